package org.photic.instruments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.state.State;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.AlarmLimits;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Sample;
import org.photic.model.Series;

/** The pipeline on a load that never ends. */
class LiveLoadTest implements ProductListener {
    private static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();

    private final Pipeline pipeline = new Pipeline(State.inMemory(), this);
    private final Map<String, Simulator> simulators = new HashMap<>();
    private final Map<String, Framer> framers = new HashMap<>();
    private final Map<Level, List<Long>> times = new EnumMap<>(Level.class);
    private final List<String> alarms = new ArrayList<>();
    private final List<String> completed = new ArrayList<>();
    private long now = START;

    @BeforeEach
    void setUp() {
        for (String type : List.of("ctd", "ac-s")) {
            Family family = Families.named(type).orElseThrow();
            Simulator simulator = family.simulator(Simulator.Mount.MOORING);
            Settings settings = Settings.of(simulator.settings(), "the test", (key, name) -> null);
            Instrument instrument = family.configure(new Configuration(
                    settings,
                    simulator.calibrations().stream()
                            .map(file -> new Configuration.CalibrationFile(file, null))
                            .toList(),
                    45,
                    -124));
            simulator.calibrations().forEach(file -> send("", file));
            List<RawBody.FileUse> uses = simulator.calibrations().stream()
                    .map(file -> new RawBody.FileUse(RawBody.FileUse.CALIBRATION, file.name(), file.sha256(), null))
                    .toList();
            for (int repeat = 0; repeat < 2; repeat++) {
                send(type, new RawBody.Setup(type, 45, -124, settings.inForceLive(), uses, 1, AlarmLimits.USUAL));
            }
            simulators.put(type, simulator);
            framers.put(type, instrument.framer(Source.ofLink("link", () -> now), new Pieces() {
                @Override
                public void add(RawBody.Piece piece) {
                    send(type, piece);
                }

                @Override
                public void warn(String text) {}
            }));
        }
    }

    @Test
    void theLastBinComesOutWhenTheInstrumentGoesQuietAndItsSeriesEndMuchLater() {
        measure(60, true, 0, false);
        assertThat(times.get(Level.L3)).containsExactly(START, START + 30_000);

        send("ac-s", new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, now + 61_000));
        assertThat(times.get(Level.L3)).containsExactly(START, START + 30_000, START + 60_000);
        assertThat(times.get(Level.L2)).hasSize(240);
        assertThat(completed).isEmpty();

        send("ac-s", new RawBody.Mark(RawBody.Mark.Kind.IDLE, now + 100_000_000));
        measure(5, true, 0, false);
        assertThat(completed).containsExactlyInAnyOrder("L1 240", "L2 240", "L3 3", "L4 3");
        assertThat(times.get(Level.L1)).hasSize(260);
        assertThat(alarms).as("none for the warm-up").isEmpty();
    }

    @Test
    void aSilentCtdHoldsFramesForAMinuteAndRaisesAnAlarmThatOneRecordDoesNotClear() {
        measure(10, true, 0, false);
        measure(299, false, 0, false);
        // The quality tests then wait for a few more frames.
        assertThat(times.get(Level.L2))
                .last()
                .satisfies(time -> assertThat(now - time).isBetween(60_000L, 65_000L));
        measure(2, false, 0, false);
        measure(1, true, 0, false);
        assertThat(alarms).containsExactly("MISSING_PARTNER true");

        measure(2, true, 0, false);
        assertThat(alarms).containsExactly("MISSING_PARTNER true", "MISSING_PARTNER false");
    }

    @Test
    void failedValuesAndRejectedFramesEachRaiseOneAlarmAndClearIt() {
        measure(30, true, 12, false);
        measure(5, true, 0, false);
        assertThat(alarms).containsExactly("FAILED_VALUES true");

        measure(60, true, 0, false);
        measure(10, true, 0, true);
        measure(60, true, 0, false);
        assertThat(alarms)
                .containsExactly(
                        "FAILED_VALUES true", "FAILED_VALUES false", "REJECTED_FRAMES true", "REJECTED_FRAMES false");
    }

    @Test
    void framesDated2099ExpireNothing() {
        long wild = Instant.parse("2099-01-01T00:00:00Z").toEpochMilli();
        measure(20, true, 0, false);
        byte[] packet = frame("ac-s", 0);
        send("ac-s", new RawBody.Frame(wild, "link", 0, "packet", Arrays.copyOf(packet, packet.length - 1)));
        byte[] line = LoggerLine.stamped(wild, frame("ctd", 0));
        framers.get("ctd").feed(line, 0, line.length);
        measure(20, true, 0, false);
        send("ac-s", new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, now + 61_000));

        assertThat(times.get(Level.L2)).hasSize(161).contains(wild, START, now - 250);
        assertThat(times.get(Level.L3)).endsWith(START + 30_000);
        assertThat(alarms).isEmpty();
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        if (series.origin().type().equals("ac-s")) {
            times.computeIfAbsent(series.product().level(), level -> new ArrayList<>())
                    .add(sample.time());
        }
    }

    @Override
    public void complete(Series series, long rows) {
        completed.add(series.product().level() + " " + rows);
    }

    @Override
    public void event(QcEvent event) {
        if (event.detail() instanceof Alarm alarm) {
            alarms.add(alarm.kind() + " " + alarm.raised());
        }
    }

    private void measure(int seconds, boolean withCtd, double disturbance, boolean damaged) {
        for (long end = now + 1000L * seconds; now < end; now += 250) {
            if (withCtd && now % 1000 == 0) {
                byte[] line = frame("ctd", 0);
                framers.get("ctd").feed(line, 0, line.length);
            }
            byte[] packet = frame("ac-s", disturbance);
            packet[100] ^= (byte) (damaged ? 1 : 0);
            framers.get("ac-s").feed(packet, 0, packet.length);
        }
    }

    /** The meter is in its warm-up for the first 10 s. */
    private byte[] frame(String type, double disturbance) {
        return simulators
                .get(type)
                .frame(new Simulator.Moment(now, 35_000 + now - START, 7, Sea.at(now, 7), disturbance, 31 * now));
    }

    private void send(String instrument, RawBody body) {
        pipeline.accept(new RawRecord("p", "live", instrument, false, body));
    }
}
