package org.photic.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * An unbroken run of samples of one product, such as a cast or one load of files under one calibration. It is what an
 * entry of the catalog describes.
 *
 * @param id unique among all series, and the same when the raw log is replayed
 * @param software the name and version of the program that made it
 * @param revision 1 for the first processing
 */
public record Series(String id, Origin origin, String software, int revision, Product product, Recipe recipe) {
    /** A series that cannot be made again. */
    public Series(String id, Origin origin, String software, int revision, Product product) {
        this(id, origin, software, revision, product, Recipe.UNKNOWN);
    }

    /** The files of its product and of its recipe, each once. */
    public List<Attachment> attachments() {
        Set<String> seen = new HashSet<>();
        return Stream.concat(product.files().stream(), recipe.files().stream())
                .filter(file -> seen.add(file.sha256()))
                .toList();
    }

    /**
     * The instrument behind a series, as it was deployed.
     *
     * @param latitude degrees north; NaN if unknown
     * @param longitude degrees east; NaN if unknown
     * @param settings every setting in force, defaults included
     */
    public record Origin(
            String platform,
            String instrument,
            String type,
            double latitude,
            double longitude,
            SortedMap<String, String> settings) {}
}
