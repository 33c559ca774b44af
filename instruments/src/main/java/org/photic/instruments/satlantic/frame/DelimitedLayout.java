package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.photic.instruments.satlantic.definition.DataType;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;

/** A line of text whose fields lie between delimiters. Fields beyond those that the file declares are passed over. */
final class DelimitedLayout implements Layout {
    /** Well above the longest real frame, a HyperNav's. */
    private static final int MAX_BYTES = 32_768;

    private final InstrumentFile file;
    private final List<Field> fields;
    private final boolean verify;
    private final boolean nmea;
    private final boolean sumsLastDelimiter;

    DelimitedLayout(InstrumentFile file, boolean verify) {
        this.file = file;
        this.verify = verify;
        fields = file.fields().stream()
                .skip(file.tagFields())
                .filter(field -> field.length() != 0 && !field.isTerminator())
                .toList();
        nmea = fields.stream().anyMatch(Field::isNmeaChecksum);
        sumsLastDelimiter = !file.isHyperNav();
    }

    @Override
    public Match match(byte[] bytes, int start, int end, boolean last) {
        int stop = start;
        while (stop < end && stop - start < MAX_BYTES && (bytes[stop] >= ' ' || bytes[stop] == '\t')) {
            stop++;
        }
        if (!last && (stop == end || (stop == end - 1 && bytes[stop] == '\r'))) {
            return Match.INCOMPLETE;
        }
        if (stop == end || (bytes[stop] != '\r' && bytes[stop] != '\n')) {
            return new Match.Damaged("its end missing");
        }
        int length = stop - start + (Layout.startsWith(bytes, stop, end, "\r\n") ? 2 : 1);
        Frame.Bounds bounds = new Frame.Bounds(
                new int[file.fields().size()], new int[file.fields().size()], length);
        if (!cut(new String(bytes, start, stop - start, ISO_8859_1), bounds)) {
            return new Match.Damaged("other fields than " + file.name() + " defines");
        }
        Frame frame = new Frame(file, bytes, start, bounds);
        for (Field field : fields) {
            if (verify && !sumsUp(frame, field, bytes, start, start + bounds.from()[field.index()])) {
                return new Match.Damaged("a wrong checksum");
            }
            if (isGarbled(frame, field)) {
                return new Match.Damaged("no number in " + field.type());
            }
        }
        return new Match.Whole(frame);
    }

    private boolean cut(String line, Frame.Bounds bounds) {
        int at = file.tag().length();
        String before = "";
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.fit() == Fit.DELIMITER) {
                before = field.units();
                if (line.startsWith(before, at)) {
                    at += before.length();
                } else if (!nmea || !line.startsWith("*", at)) {
                    return false;
                }
                continue;
            }
            int stop = field.length() == Field.VARIABLE ? endOf(line, at, i) : at + field.length();
            if (stop > line.length()) {
                return false;
            }
            int undeclared = before.isEmpty() ? -1 : line.indexOf(before, at);
            bounds.from()[field.index()] = at;
            bounds.to()[field.index()] = undeclared >= 0 && undeclared < stop ? undeclared : stop;
            at = stop;
        }
        // The tag again means that a frame which was cut short has run into the next.
        return line.indexOf(file.tag(), 1) < 0;
    }

    /** An NMEA sentence of an older version than the file's reaches its checksum early. */
    private int endOf(String line, int at, int index) {
        int next =
                index + 1 < fields.size() ? line.indexOf(fields.get(index + 1).units(), at) : -1;
        next = next < 0 && nmea ? line.indexOf('*', at) : next;
        return next < 0 ? line.length() : next;
    }

    private boolean sumsUp(Frame frame, Field field, byte[] bytes, int start, int at) {
        if (field.isNmeaChecksum()) {
            return frame.text(field)
                    .equalsIgnoreCase(HexFormat.of().toHexDigits((byte) Layout.parity(bytes, start, at - 1)));
        }
        return !field.isChecksum()
                || frame.count(field) == Layout.checksum(bytes, start, sumsLastDelimiter ? at : at - 1);
    }

    private static boolean isGarbled(Frame frame, Field field) {
        return field.hasValue()
                && field.dataType() != DataType.AS
                && Double.isNaN(frame.count(field))
                && !frame.text(field).isEmpty()
                && !frame.text(field).toLowerCase(Locale.ROOT).endsWith("nan");
    }
}
