package org.photic.sinks;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.photic.model.Level;
import org.photic.model.Series;

/**
 * What goes into an archive, and in what form.
 *
 * @param levels those to keep; samples of the others are passed over
 * @param formats at least one
 * @param attributes gives the user's own attributes for an instrument's files
 */
public record ArchiveSettings(
        Set<Level> levels,
        Set<Format> formats,
        boolean compress,
        Function<Series.Origin, Map<String, String>> attributes) {
    public static final ArchiveSettings USUAL =
            new ArchiveSettings(Level.USUAL, Set.of(Format.NETCDF), false, origin -> Map.of());

    /** A form in which products are archived. */
    public enum Format {
        NETCDF(".nc"),
        HDF5(".h5");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        /** Whether a file is named like a product of any format. */
        public static boolean fitsName(Path file) {
            return Stream.of(values()).anyMatch(format -> file.toString().endsWith(format.extension));
        }

        String extension() {
            return extension;
        }
    }

    /** Whether an attribute states a fact that Photic works out itself, so that the user cannot give it. */
    public static boolean isReserved(String attribute) {
        return GlobalAttributes.isReserved(attribute);
    }

    public ArchiveSettings withLevels(Set<Level> others) {
        return new ArchiveSettings(others, formats, compress, attributes);
    }
}
