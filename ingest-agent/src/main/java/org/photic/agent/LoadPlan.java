package org.photic.agent;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.photic.instruments.family.Instrument;
import org.photic.model.RawRecord;

/** The files that make up one load. Its records follow from them alone, so an interrupted load can be taken up again. */
record LoadPlan(Platform platform, List<Part> parts) {

    /**
     * A file, of which earlier loads have published the first {@code skip} pieces. Those are sent again, as context, only
     * where a partner needs them.
     */
    record Part(RawFile file, long skip) {
        static final long ALL = Long.MAX_VALUE;

        boolean hasFreshPieces() {
            return skip != ALL;
        }
    }

    /** Takes a load's records. */
    interface Log {
        void append(RawRecord record);

        /** A piece has been taken from a file, and whatever it gave has been appended. */
        default void moved(Cursor cursor) {}
    }

    void write(String load, Log log, Report report) {
        platform.attachments().forEach(file -> log.append(new RawRecord(platform.id(), load, "", false, file)));
        platform.instruments()
                .forEach(one -> log.append(new RawRecord(platform.id(), load, one.id(), false, one.setup())));
        try (Merge merge = new Merge(this, load, log, report)) {
            log.append(RawRecord.endOf(platform.id(), load, merge.run()));
        }
    }

    /** The ids of the instruments on which those with fresh pieces rely. */
    Set<String> neededPartners() {
        Set<String> wanted = parts.stream()
                .filter(Part::hasFreshPieces)
                .map(part -> part.file().owner().id())
                .collect(Collectors.toSet());
        Set<String> needed = new HashSet<>();
        for (int i = platform.instruments().size() - 1; i >= 0; i--) {
            Deployed one = platform.instruments().get(i);
            if (wanted.contains(one.id()) || needed.contains(one.id())) {
                one.instrument().partners().forEach(partner -> needed.add(partner.id()));
            }
        }
        return needed;
    }

    /** How far in time, in ms, a frame can be from a fresh one and still bear on it. */
    long reach() {
        return platform.instruments().stream()
                .flatMap(one -> one.instrument().partners().stream())
                .mapToLong(Instrument.Partner::reach)
                .sum();
    }
}
