package org.photic.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.photic.agent.FileSearch;
import org.photic.model.Sha256;
import org.photic.sinks.ProductFile;

/** Looks into folders of product files. */
public final class Archives {
    private Archives() {}

    /** The NetCDF files whose names hold some text, in order of name. */
    public static List<Path> files(Path folder, String nameHolds) {
        return FileSearch.within(folder).stream()
                .filter(file -> file.toString().endsWith(".nc")
                        && file.getFileName().toString().contains(nameHolds))
                .toList();
    }

    public static Path only(Path folder, String nameHolds) {
        assertThat(files(folder, nameHolds)).hasSize(1);
        return files(folder, nameHolds).get(0);
    }

    /** For each variable of each file, a hash of all its bits. */
    public static SortedMap<String, String> contents(Path folder) {
        SortedMap<String, String> contents = new TreeMap<>();
        for (Path path : files(folder, "")) {
            try (ProductFile file = ProductFile.open(path)) {
                for (ProductFile.Entry variable : file.variables()) {
                    contents.put(folder.relativize(path) + " " + variable.name(), hash(file, variable));
                }
            }
        }
        assertThat(contents).isNotEmpty();
        return contents;
    }

    private static String hash(ProductFile file, ProductFile.Entry variable) {
        MessageDigest digest = Sha256.digest();
        if (variable.name().equals("time")) {
            digest.update(Arrays.toString(file.times()).getBytes(UTF_8));
        } else if (variable.attributes().containsKey("flag_meanings")) {
            Stream.of(file.flags(variable.name())).forEach(digest::update);
        } else {
            for (double[] row : file.values(variable.name())) {
                ByteBuffer bits = ByteBuffer.allocate(Double.BYTES * row.length);
                Arrays.stream(row).forEach(value -> bits.putLong(Double.doubleToLongBits(value)));
                digest.update(bits.array());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
