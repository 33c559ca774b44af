package org.photic.agent;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Reads calibrations and tables from disk, as attachments. */
public final class CalibrationFiles {
    private CalibrationFiles() {}

    public static Attachment read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(Attachment.MAX_BYTES + 1);
            if (bytes.length == 0) {
                throw new BadInputException(file + " is empty.");
            }
            if (bytes.length > Attachment.MAX_BYTES) {
                throw new BadInputException(file + " is over 1 MB, which is too large for a calibration or a table.");
            }
            return Attachment.of(String.valueOf(file.getFileName()), bytes);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** Empty for a file that is of no size for a calibration. */
    public static Optional<Attachment> readIfSmall(Path file) {
        long size = file.toFile().length();
        return size > 0 && size <= Attachment.MAX_BYTES ? Optional.of(read(file)) : Optional.empty();
    }

    /** A calibration, followed by those of its companions that lie beside it. */
    public static List<Attachment> withCompanions(Family family, Path path, Attachment calibration) {
        List<Attachment> files = new ArrayList<>(List.of(calibration));
        for (String name : family.companions(calibration)) {
            beside(path, name).map(CalibrationFiles::read).ifPresent(files::add);
        }
        return files;
    }

    /** All of an instrument's, each once. */
    public static List<Configuration.CalibrationFile> of(InstrumentSpec spec, Report report) {
        Map<String, Configuration.CalibrationFile> calibrations = new LinkedHashMap<>();
        for (InstrumentSpec.CalibrationSpec entry : spec.calibrations()) {
            for (Attachment file : of(spec.family(), entry.path(), report)) {
                calibrations.putIfAbsent(
                        file.name() + file.sha256() + entry.from(),
                        new Configuration.CalibrationFile(file, entry.from()));
            }
        }
        if (calibrations.isEmpty()) {
            for (Path raw : spec.files()) {
                within(spec.family(), raw)
                        .ifPresent(file ->
                                calibrations.putIfAbsent(file.sha256(), new Configuration.CalibrationFile(file, null)));
            }
        }
        return List.copyOf(calibrations.values());
    }

    /** What a user's entry stands for. Of a folder, only the family's calibrations count, and a broken one is passed over. */
    static List<Attachment> of(Family family, Path path, Report report) {
        if (!Files.isDirectory(path)) {
            return withCompanions(family, path, read(path));
        }
        List<Attachment> files = new ArrayList<>();
        for (Path member : FileSearch.within(path)) {
            readIfSmall(member).filter(family::recognisesCalibration).ifPresent(calibration -> {
                try {
                    List<Attachment> whole = withCompanions(family, member, calibration);
                    family.describeCalibration(whole);
                    files.addAll(whole);
                } catch (BadInputException e) {
                    report.warning("A calibration in " + path + " is not used. " + e.getMessage());
                }
            });
        }
        return files;
    }

    /** That which a raw file carries in itself. A file that cannot be read is reported when it is surveyed. */
    static Optional<Attachment> within(Family family, Path raw) {
        try (InputStream bytes = Files.newInputStream(raw)) {
            return family.calibrationIn(Source.of(raw), bytes);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> beside(Path file, String name) {
        if (Files.exists(file.resolveSibling(name))) {
            return Optional.of(file.resolveSibling(name));
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try (Stream<Path> siblings = Files.list(folder)) {
            return siblings.filter(other -> name.equalsIgnoreCase(String.valueOf(other.getFileName())))
                    .findFirst();
        } catch (IOException e) {
            throw BadInputException.cannot("list", folder, e);
        }
    }
}
