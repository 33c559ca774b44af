package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.photic.model.Sha256;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;

/**
 * Tells whether two files hold the same. The data go through two CRCs of different polynomials, which give 64 bits at
 * the speed of memory; those and the description go through SHA-256. It guards against accident, not forgery.
 */
final class ContentDigest {
    private static final int BYTES = 16;

    private final MessageDigest digest = Sha256.digest();

    private ContentDigest() {}

    static String of(Attributes global, List<Field> fields) throws IOException {
        ContentDigest content = new ContentDigest();
        content.add(global);
        for (Field field : fields) {
            content.add(field);
        }
        return HexFormat.of().formatHex(content.digest.digest(), 0, BYTES);
    }

    private void add(Field field) throws IOException {
        add(field.name());
        add(field.type().name());
        for (Dimension dimension : field.dimensions()) {
            add(dimension.name());
            add(dimension.length());
        }
        add(field.attributes());
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        field.content()
                .writeTo(new CheckedOutputStream(
                        new CheckedOutputStream(OutputStream.nullOutputStream(), first), second));
        add(first.getValue() << Integer.SIZE | second.getValue());
    }

    private void add(Attributes attributes) {
        for (Map.Entry<String, Object> attribute : attributes.asMap().entrySet()) {
            add(attribute.getKey());
            Object value = attribute.getValue();
            if (value instanceof Number number) {
                // Not its text, which differs between Java versions.
                add(Double.doubleToLongBits(number.doubleValue()));
            } else {
                add(value instanceof byte[] codes ? Arrays.toString(codes) : value.toString());
            }
        }
    }

    private void add(String text) {
        add(text.length());
        digest.update(text.getBytes(UTF_8));
    }

    private void add(long number) {
        digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }
}
