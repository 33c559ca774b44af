package org.photic.app.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.photic.instruments.Families;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** The raw log of a short simulated downcast of one family's instrument, with a CTD beside it. */
final class SimulatedLoad {
    static final String PLATFORM = "simulated";
    static final long START = Instant.parse("2025-06-01T12:00:00Z").toEpochMilli();
    private static final int MOMENTS = 24;

    /** Enough for the frames of its bins to fill a page. */
    private static final int MOMENTS_OF_AN_ACS = 88;

    private static final double METRES = 12;
    private static final long WARM = 100_000;

    private final List<RawRecord> log = new ArrayList<>();
    private final List<RawRecord> frames = new ArrayList<>();
    private final long duration;
    private long now = START;

    private SimulatedLoad(long duration) {
        this.duration = duration;
    }

    static List<RawRecord> of(String type) {
        Family family = Families.named(type).orElseThrow();
        SimulatedLoad load = new SimulatedLoad((type.equals("ac-s") ? MOMENTS_OF_AN_ACS : MOMENTS)
                * family.simulator(Simulator.Mount.PROFILER).interval());
        load.add(Families.named("ctd").orElseThrow());
        if (!type.equals("ctd")) {
            load.add(family);
        }
        load.frames.sort(Comparator.comparingLong(record -> ((RawBody.Frame) record.body()).time()));
        load.log.addAll(load.frames);
        load.log.add(record("", new RawBody.Mark(RawBody.Mark.Kind.LOAD_END, START + load.duration)));
        return load.log;
    }

    static RawRecord record(String instrument, RawBody body) {
        return new RawRecord(PLATFORM, "load", instrument, false, body);
    }

    private void add(Family family) {
        Simulator simulator = family.simulator(Simulator.Mount.PROFILER);
        Framer link = setUp(family, simulator).framer(Source.ofLink("simulator", () -> now), new Pieces() {
            @Override
            public void add(RawBody.Piece piece) {
                (piece instanceof RawBody.Frame ? frames : log).add(record(family.type(), piece));
            }

            @Override
            public void warn(String text) {}
        });
        for (long elapsed = 0; elapsed < duration; elapsed += simulator.interval()) {
            now = START + elapsed;
            double depth = 1 + METRES * elapsed / duration;
            byte[] bytes =
                    simulator.frame(new Simulator.Moment(now, WARM + elapsed, depth, Sea.at(now, depth), 0, elapsed));
            link.feed(bytes, 0, bytes.length);
        }
        link.finish();
    }

    private Instrument setUp(Family family, Simulator simulator) {
        Settings settings = Settings.of(simulator.settings(), "the simulator", (key, name) -> null);
        List<Configuration.CalibrationFile> calibrations = new ArrayList<>();
        List<RawBody.FileUse> uses = new ArrayList<>();
        for (Attachment file : simulator.calibrations()) {
            log.add(record("", file));
            calibrations.add(new Configuration.CalibrationFile(file, null));
            uses.add(new RawBody.FileUse(RawBody.FileUse.CALIBRATION, file.name(), file.sha256(), null));
        }
        Instrument instrument = family.configure(new Configuration(settings, calibrations, 45, -124));
        log.add(record(family.type(), new RawBody.Setup(family.type(), 45, -124, settings.inForce(), uses)));
        return instrument;
    }
}
