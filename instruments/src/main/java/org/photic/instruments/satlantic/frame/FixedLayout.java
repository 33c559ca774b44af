package org.photic.instruments.satlantic.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;

/** A frame whose fields have fixed lengths, except that the timer's text grows after months of running. */
final class FixedLayout implements Layout {
    private static final int MAX_TIMER_GROWTH = 2;

    private final InstrumentFile file;
    private final List<Frame.Bounds> byGrowth;
    private final @Nullable Field checksum;
    private final @Nullable Field terminator;

    FixedLayout(InstrumentFile file, boolean verify) {
        this.file = file;
        int timer = file.field("TIMER")
                .filter(field -> !field.dataType().isBinary())
                .map(Field::index)
                .orElse(-1);
        byGrowth = IntStream.rangeClosed(0, timer < 0 ? 0 : MAX_TIMER_GROWTH)
                .mapToObj(growth -> bounds(file, timer, growth))
                .toList();
        // A composite frame has several checksums, and what each of them spans is not published.
        List<Field> checksums = file.fields().stream().filter(Field::isChecksum).toList();
        checksum = verify && checksums.size() == 1 && checksums.get(0).length() == 1 ? checksums.get(0) : null;
        terminator = file.fields().stream()
                .filter(field -> field.isTerminator() && field.length() == 2)
                .reduce((first, second) -> second)
                .orElse(null);
    }

    private static Frame.Bounds bounds(InstrumentFile file, int timer, int growth) {
        int[] from = new int[file.fields().size()];
        int[] to = new int[from.length];
        int length = 0;
        for (Field field : file.fields()) {
            from[field.index()] = length;
            length += field.length() + (field.index() == timer ? growth : 0);
            to[field.index()] = length;
        }
        return new Frame.Bounds(from, to, length);
    }

    @Override
    public Match match(byte[] bytes, int start, int end, boolean last) {
        for (Frame.Bounds bounds : byGrowth) {
            if (start + bounds.length() > end) {
                return last ? new Match.Damaged("its end missing") : Match.INCOMPLETE;
            }
            if (terminator == null
                    || Layout.startsWith(bytes, start + bounds.from()[terminator.index()], end, "\r\n")) {
                return checksum == null || Layout.checksum(bytes, start, start + bounds.to()[checksum.index()]) == 0
                        ? new Match.Whole(new Frame(file, bytes, start, bounds))
                        : new Match.Damaged("a wrong checksum");
            }
        }
        return new Match.Damaged(
                "no terminator after the " + byGrowth.get(0).length() + " bytes that " + file.name() + " defines");
    }
}
