package org.photic.console.web;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.model.Product;

/**
 * Rows of a product as the page draws them, whether they come from a file or a topic.
 *
 * @param dimension what the rows run along
 * @param attributes named as in a product file
 */
public record Table(Product.Dimension dimension, Map<String, String> attributes, long[] times, List<Column> variables) {
    private static final byte[][] LONE_CODES =
            IntStream.range(0, 256).mapToObj(code -> new byte[] {(byte) code}).toArray(byte[][]::new);

    /**
     * One variable.
     *
     * @param perRow false if the whole table has one row of it, as a cast has of its surface values
     * @param meanings of each code; empty for a measurement
     * @param values each row's {@link #rounded} values or {@link #packed} codes; null if they were not asked for
     */
    public record Column(
            String name,
            boolean perRow,
            double @Nullable [] wavelengths,
            Map<String, String> attributes,
            Map<Byte, String> meanings,
            @Nullable List<?> values) {}

    /** Seven digits are more than a plot shows, and take half the room. */
    public static float[] rounded(double[] values) {
        float[] rounded = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            rounded[i] = (float) values[i];
        }
        return rounded;
    }

    /** A code that every channel has is given once. */
    public static byte[] packed(byte[] codes) {
        for (byte code : codes) {
            if (code != codes[0]) {
                return codes;
            }
        }
        return codes.length == 0 ? codes : LONE_CODES[Byte.toUnsignedInt(codes[0])];
    }
}
