package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.photic.model.Product;
import org.photic.model.Series;
import org.photic.model.Sha256;

/** Where in an archive a file belongs. */
final class FileNames {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** Three such words and the rest of a name stay under the usual limit of 255 bytes. */
    private static final int MAX_WORD = 64;

    private static final int HASH_DIGITS = 8;

    private FileNames() {}

    static Path of(Path out, Series series, Instant start, int revision) {
        String platform = word(series.origin().platform());
        String instrument = word(series.origin().instrument());
        Product product = series.product();
        List<String> words = new ArrayList<>(List.of(platform, instrument));
        if (!product.part().isEmpty()) {
            words.add(word(product.part()));
        }
        words.add(product.level().name());
        words.add(START.format(start));
        if (revision > 1) {
            words.add("r" + revision);
        }
        return out.resolve(platform).resolve(instrument).resolve(String.join("_", words) + ".nc");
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
