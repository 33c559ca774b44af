package org.photic.agent.history;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.photic.agent.Deployed;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.instruments.Families;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Given;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** The records of CTD files that came after the frames which needed them. */
final class LateCtd {
    static final String TYPE = "ctd";

    private final Deployed deployed;
    private final long reach;
    private final NavigableMap<Long, RawBody.Frame> frames = new TreeMap<>();
    private long sentThrough = Long.MIN_VALUE;
    private long previous = Long.MIN_VALUE;

    LateCtd(
            Instrument.Partner partner,
            Map<String, Given> settings,
            List<Path> files,
            RawBody.Setup beside,
            Selection selection,
            Report report) {
        InstrumentSpec spec =
                InstrumentSpec.of(partner.id(), Families.named(TYPE).orElseThrow(), files, List.of(), settings);
        deployed = Deployed.of(spec, beside.latitude(), beside.longitude(), report);
        reach = partner.reach();
        new Platform(selection.platform(), List.of(deployed), report)
                .read(
                        record -> {
                            if (record.body() instanceof RawBody.Frame frame
                                    && selection.reaches(frame.time(), reach)) {
                                frames.putIfAbsent(frame.time(), frame);
                            }
                        },
                        report);
        if (frames.isEmpty()) {
            throw new BadInputException(files.get(0) + " has no record near the frames of " + selection + ".");
        }
    }

    Deployed deployed() {
        return deployed;
    }

    /** The records that are still needed to have one on each side of a frame at this time. */
    Collection<RawBody.Frame> around(long time) {
        long after = Math.max(time < previous ? Long.MIN_VALUE : sentThrough, time - reach - 1);
        previous = time;
        sentThrough = Math.max(after, Objects.requireNonNullElse(frames.ceilingKey(time), time));
        return frames.subMap(after, false, sentThrough, true).values();
    }
}
