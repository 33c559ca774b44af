package org.photic.sinks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.photic.model.BadInputException;

/**
 * How far one partition is archived. Series interleave, so no single offset can say it: a restart goes back to the
 * oldest row that it needs, and must then pass over the rows of files that were closed meanwhile.
 *
 * <p>It is kept in a commit as {@code v1;starts;heads;readTo}. Each part is a list of steps in base 36, the first from
 * the committed offset.
 *
 * @param starts the offset of the first row of each open file
 * @param heads the offset of row 0 of each series that has moved on to a later file and needs that row's values in it
 * @param readTo every row before this offset is in a finished file, or follows a start of its series
 */
record Checkpoint(NavigableSet<Long> starts, NavigableSet<Long> heads, long readTo) {
    private static final String VERSION = "v1";

    /** Nothing is open, and everything before the offset is done. */
    static Checkpoint at(long offset) {
        return new Checkpoint(new TreeSet<>(), new TreeSet<>(), offset);
    }

    static Checkpoint of(OffsetAndMetadata commit) {
        long base = commit.offset();
        if (commit.metadata().isEmpty()) {
            return at(base); // An operator has set the offset.
        }
        String[] parts = commit.metadata().split(";", -1);
        if (parts.length != 4 || !parts[0].equals(VERSION)) {
            throw new BadInputException("The sink's progress in Kafka was recorded in a format that this Photic does"
                    + " not know. Use a newer Photic, or archive to a new folder.");
        }
        return new Checkpoint(
                offsets(base, parts[1]),
                offsets(base, parts[2]),
                offsets(base, parts[3]).first());
    }

    /** Where a restart begins to read. */
    long offset() {
        return Stream.concat(starts.stream(), heads.stream()).reduce(readTo, Math::min);
    }

    OffsetAndMetadata toCommit() {
        long base = offset();
        return new OffsetAndMetadata(
                base, String.join(";", VERSION, steps(base, starts), steps(base, heads), steps(base, List.of(readTo))));
    }

    private static String steps(long base, Collection<Long> rising) {
        List<String> steps = new ArrayList<>();
        long previous = base;
        for (long offset : rising) {
            steps.add(Long.toString(offset - previous, Character.MAX_RADIX));
            previous = offset;
        }
        return String.join(",", steps);
    }

    private static NavigableSet<Long> offsets(long base, String steps) {
        NavigableSet<Long> offsets = new TreeSet<>();
        long offset = base;
        for (String step : steps.isEmpty() ? new String[0] : steps.split(",", -1)) {
            offset += Long.parseLong(step, Character.MAX_RADIX);
            offsets.add(offset);
        }
        return offsets;
    }
}
