package org.photic.instruments.satlantic.log;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Ocr507;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Timestamps;

/**
 * A row of an OOI coastal profiler's export: the profiler's time and pressure, and an OCR-507's frame in decimal.
 *
 * @param frame as the radiometer sent it, with the row's checksum, so that damage shows when it is decoded
 */
record ProfilerRow(long time, double dbar, byte[] frame) {
    private static final int CELLS = 19;
    private static final Pattern TAG = Pattern.compile("(?i)([\t;|, ])\"?SATDI7\"?[\t;|, ]+\"?\\d");
    private static final Map<Integer, InstrumentFile> LAYOUTS = new ConcurrentHashMap<>();

    static boolean isMeantAsOne(String line) {
        return TAG.matcher(line).find();
    }

    /** Empty if the line is no whole row. */
    static Optional<ProfilerRow> parse(String line) {

        List<String> cells = Cells.DELIMITERS
                .chars()
                .mapToObj(delimiter -> Cells.split(line, (char) delimiter).stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(split -> split.size() == CELLS)
                .findFirst()
                .orElse(List.of());
        if (!isMeantAsOne(line)
                || cells.isEmpty()
                || !cells.get(4).matches("\\d{1,4}")
                || !cells.get(CELLS - 1).matches("\\p{XDigit}{1,2}")) {
            return Optional.empty();
        }
        OptionalLong time = Timestamps.tryParse(cells.get(0), Timestamps.DateOrder.UNKNOWN);
        double dbar = Decimals.parse(cells.get(1));
        if (time.isEmpty() || Double.isNaN(dbar)) {
            return Optional.empty();
        }
        Iterator<String> counts = cells.listIterator(5);
        byte[] frame = Encoder.encode(
                LAYOUTS.computeIfAbsent(Integer.parseInt(cells.get(4)), Ocr507::layout),
                (Field field) -> Decimals.parse(counts.next()));
        frame[frame.length - 3] = (byte) Integer.parseInt(counts.next(), 16);
        return Optional.of(new ProfilerRow(time.getAsLong(), dbar, frame));
    }
}
