package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.model.Sha256;

/** Where in an archive a file belongs. */
final class FileNames {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** Three such words and the rest of a name stay under the usual limit of 255 bytes. */
    private static final int MAX_WORD = 64;

    private static final int HASH_DIGITS = 8;
    private static final String PREVIEW = "_open.nc";

    private FileNames() {}

    static Path of(Path out, Label label, int revision, ArchiveSettings.Format format) {
        String stem = format == ArchiveSettings.Format.HDF5 ? stem(label, "", revision) : id(label, revision);
        return folder(out, label).resolve(stem + format.extension());
    }

    static Path ofPreview(Path out, Draft draft) {
        Label label = Label.of(draft);
        return folder(out, label).resolve(id(label, label.revision()) + PREVIEW);
    }

    /** Whether it is a live sink's copy of an unfinished file. */
    static boolean isPreview(Path file) {
        return file.toString().endsWith(PREVIEW);
    }

    /** The name of a product's NetCDF file, less its extension. */
    static String id(Label label, int revision) {
        return stem(label, label.part(), revision);
    }

    /** The HDF5 files of a product's instrument and level that start within about a day of it, the nearest first. */
    static List<Path> hdf5Near(Path out, Label label) throws IOException {
        Pattern name = Pattern.compile(Pattern.quote(prefix(label, "")) + "(\\d{8}T\\d{6}Z)(_r\\d+)?\\.h5");
        Map<Path, Duration> distances = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder(out, label))) {
            files.forEach(file -> {
                Matcher start = name.matcher(String.valueOf(file.getFileName()));
                if (start.matches()) {
                    distances.put(
                            file,
                            Duration.between(label.start(), Instant.from(START.parse(start.group(1))))
                                    .abs());
                }
            });
        }
        return distances.entrySet().stream()
                .filter(file -> file.getValue().compareTo(Duration.ofHours(25)) < 0)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Path folder(Path out, Label label) {
        return out.resolve(word(label.platform())).resolve(word(label.instrument()));
    }

    private static String stem(Label label, String part, int revision) {
        return prefix(label, part) + START.format(label.start()) + (revision > 1 ? "_r" + revision : "");
    }

    private static String prefix(Label label, String part) {
        return Stream.of(label.platform(), label.instrument(), part, label.level())
                .filter(text -> !text.isEmpty())
                .map(FileNames::word)
                .collect(joining("_", "", "_"));
    }

    /** A user's text as part of a name: in ASCII, with no meaning to a file system, and unlike that of other texts. */
    private static String word(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            boolean innerDot = b == '.' && i > 0 && i < bytes.length - 1;
            if (innerDot || b == '-' || b == '_' || (b > 0 && Character.isLetterOrDigit(b))) {
                word.append((char) b);
            } else {
                word.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        if (word.length() <= MAX_WORD) {
            return word.toString();
        }
        return word.substring(0, MAX_WORD - HASH_DIGITS - 1) + "~"
                + Sha256.of(bytes).substring(0, HASH_DIGITS);
    }
}
