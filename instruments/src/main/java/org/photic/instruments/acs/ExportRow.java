package org.photic.instruments.acs;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/**
 * A row of the text that OOI's coastal profiler exports: Unix time, depth, a doubt about the time, serial, seconds since
 * power-up, N, four groups of a dark and N counts, and the counts of two temperatures and pressure.
 *
 * @param depth in m; NaN where the export has 0, as it does when depth was not merged in
 */
record ExportRow(long time, double depth, Packet packet) {
    private static final int LEADING = 6;
    private static final int TRAILING = 3;
    /** For each group, in the export's order (c ref, c sig, a ref, a sig): its place in a packet. */
    private static final int[] PLACE_IN_PACKET = {0, 2, 1, 3};

    /** Whether a line is a row, damaged or not, and not a header or the meter's start-up text. */
    static boolean isMeantAsRow(String line) {
        return line.chars().filter(Character::isDigit).count() > 100;
    }

    /**
     * Reads a row.
     *
     * @throws BadInputException with the cause alone
     */
    static ExportRow parse(String line) {
        List<String> words = Cells.words(line);
        int n = words.size() < LEADING ? 0 : whole(words.get(5), 255);
        if (n == 0 || words.size() != LEADING + 4 * (n + 1) + TRAILING) {
            throw new BadInputException("row with the wrong number of fields");
        }
        int[] darks = new int[4];
        int[] counts = new int[4 * n];
        Iterator<String> rest = words.listIterator(LEADING);
        for (int group = 0; group < 4; group++) {
            darks[group] = count(rest);
            for (int i = 0; i < n; i++) {
                counts[4 * i + PLACE_IN_PACKET[group]] = count(rest);
            }
        }
        int external = count(rest);
        int internal = count(rest);
        Packet.Housekeeping header =
                new Packet.Housekeeping(darks[2], count(rest), darks[3], external, internal, darks[0], darks[1]);
        double seconds = Decimals.parse(words.get(4));
        OptionalLong time = Timestamps.tryParse(words.get(0), Timestamps.DateOrder.UNKNOWN);
        if (time.isEmpty() || !(seconds >= 0)) {
            throw new BadInputException("row with an unreadable time");
        }
        double depth = Decimals.parse(words.get(1));
        return new ExportRow(
                time.getAsLong(),
                depth == 0 ? Double.NaN : depth,
                Packet.of(whole(words.get(3), 0xFFFFFF), Math.round(1000 * seconds), header, counts));
    }

    private static int count(Iterator<String> words) {
        return whole(words.next(), 0xFFFF);
    }

    private static int whole(String word, int max) {
        try {
            int value = Integer.parseInt(word);
            if (value >= 0 && value <= max) {
                return value;
            }
            throw new BadInputException("row with a count out of range");
        } catch (NumberFormatException e) {
            throw new BadInputException("row with a count that is no whole number", e);
        }
    }
}
