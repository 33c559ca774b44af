package org.photic.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.RawBody;
import org.photic.model.Sha256;

/** What every family owes to links, to the simulator and to the export of raw files. */
class LiveContractTest {
    private static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
    private static final int MOMENTS = 40;

    private long now = START;

    static List<String> types() {
        return Families.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void framesOnALinkAreDatedByArrivalAndReadBackTheSameWhenLogged(String type) {
        Family family = Families.named(type).orElseThrow();
        Simulator simulator = family.simulator(Simulator.Mount.MOORING);
        Instrument instrument = family.configure(new Configuration(
                Settings.of(simulator.settings(), "the test", (key, name) -> null),
                simulator.calibrations().stream()
                        .map(file -> new Configuration.CalibrationFile(file, null))
                        .toList(),
                45,
                -124));
        List<RawBody.Frame> frames = new ArrayList<>();
        Framer link = instrument.framer(Source.ofLink("link", () -> now), into(frames));
        for (int i = -1; i < MOMENTS; i++) {
            now = START + i * simulator.interval();
            // The instrument's own clock is a year out, and the link opens in the middle of a frame.
            byte[] bytes = simulator.frame(
                    new Simulator.Moment(now - 31_536_000_000L, 100_000 + now - START, 7, Sea.at(now, 7), 0, i));
            for (int at = i < 0 ? bytes.length - 9 : 0; at < bytes.length; at++) {
                link.feed(bytes, at, 1);
            }
        }
        link.finish();
        assertThat(frames).hasSizeGreaterThanOrEqualTo(MOMENTS);
        assertThat(frames.get(0).time()).isCloseTo(START, within(1000L));
        assertThat(frames.get(frames.size() - 1).time()).isCloseTo(now, within(1000L));

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        frames.forEach(frame -> file.writeBytes(family.protocol().logged(frame)));
        List<RawBody.Frame> again = new ArrayList<>();
        Framer reader = instrument.framer(Rig.source("20250601_000000.raw", file.toByteArray()), into(again));
        reader.feed(file.toByteArray(), 0, file.size());
        reader.finish();
        Function<RawBody.Frame, String> asSent =
                frame -> frame.time() + " " + Sha256.of(family.protocol().sent(frame));
        List<String> expected = frames.stream().map(asSent).toList();
        assertThat(again.stream().map(asSent)).containsExactlyElementsOf(expected);
    }

    private static Pieces into(List<RawBody.Frame> frames) {
        return new Pieces() {
            @Override
            public void add(RawBody.Piece piece) {
                if (piece instanceof RawBody.Frame frame) {
                    frames.add(frame);
                }
            }

            @Override
            public void warn(String text) {}
        };
    }
}
