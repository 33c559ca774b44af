package org.photic.instruments.hydroscat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.instruments.ctd.CtdSimulator;
import org.photic.instruments.simulation.Sea;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.optics.qc.Qartod;

/** A simulated HydroScat beside a simulated ac-s, which in turn may wait for a CTD. */
class WithAnAcsTest {
    private static final long START = Instant.parse("2024-05-01T12:00:00Z").toEpochMilli();
    private static final Attachment CAL = Rig.text("sim.cal", HydroScatSimulator.calibrationFile("HS1", 0));
    private static final Sea SEA = Sea.at(START, 11);
    private static final int SECONDS = 120;

    /** The ac-s runs for the first 90 s. The CTD reports the same water at every given second. */
    private static Rig platform(Map<String, String> ofAcs, Map<String, String> ofHydroScat, int... ctdSeconds) {
        AcsSimulator acs = new AcsSimulator(1, 1);
        Map<String, String> joined = new HashMap<>(ofAcs);
        joined.put("water.from", "ctd");
        Map<String, String> own = new HashMap<>(ofHydroScat);
        own.put("spectra.from", "acs");
        Rig rig = new Rig()
                .instrument("ctd", "ctd", Map.of())
                .instrument("acs", "ac-s", joined, Rig.text("acs.dev", acs.deviceFile(LocalDate.of(2024, 1, 1))))
                .instrument("hs", "hydroscat", own, CAL);
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        IntStream.range(0, 360).forEach(i -> packets.writeBytes(acs.packet(30_000 + 250L * i, SEA, 0)));
        HydroScatSimulator meter = new HydroScatSimulator(CAL, 0.001);
        return rig.file(
                        "ctd",
                        Rig.text(
                                "ctd.log",
                                IntStream.of(ctdSeconds)
                                        .mapToObj(s -> CtdSimulator.line(START + 1000L * s, SEA.water(), 11))
                                        .collect(joining("\n"))))
                .file("acs", Attachment.of("20240501_120000.log", packets.toByteArray()))
                .file(
                        "hs",
                        Rig.text(
                                "hs.raw",
                                IntStream.range(0, 2 * SECONDS)
                                        .mapToObj(i -> meter.line(START + 500L * i + 100, SEA, 11))
                                        .collect(joining("\n"))));
    }

    private static int[] everySecond() {
        return IntStream.rangeClosed(0, SECONDS).toArray();
    }

    @Test
    void sigmaFollowsTheAcsAndFallsBackToTheModelWithoutIt() {
        Products products = platform(Map.of(), Map.of(), everySecond()).run();
        Products.Rows l2 = products.only("hs", Level.L2);
        assertThat(l2.state("sigma_method", 10)).as("the ac-s is warming up").isEqualTo("model");
        assertThat(l2.state("sigma_method", 100)).isEqualTo("acs");
        assertThat(l2.state("sigma_method", 200)).as("the ac-s has stopped").isEqualTo("model");
        assertThat(l2.flags("bbp_qc", 100)).containsOnly(Qartod.PASS);
        assertThat(l2.flags("bbp_qc", 200)).containsOnly(Qartod.SUSPECT);

        double k = SEA.absorption(442) + 0.4 * SEA.scattering(442);
        assertThat(l2.values("sigma", 100)[0]).isCloseTo(Math.exp(0.145 * k), withinPercentage(0.3));
        assertThat(l2.values("bbp", 100)[0]).isCloseTo(SEA.backscattering(442), withinPercentage(0.6));
    }

    @Test
    void theSlopeAndTheRatioAreThoseOfTheSea() {
        Products.Rows l4 = platform(Map.of(), Map.of("time_interval", "30"), everySecond())
                .run()
                .only("hs", Level.L4);
        assertThat(l4.value("backscattering_slope", 2)).isCloseTo(0.8, within(0.02));
        for (double ratio : l4.values("backscattering_ratio", 2)) {
            assertThat(ratio).isCloseTo(0.012, withinPercentage(2));
        }
        assertThat(l4.values("backscattering_ratio", 4)).containsOnly(Double.NaN);
    }

    @Test
    void theResultIsTheSameHoweverLongTheAcsWaits() {
        Map<String, String> zhang = Map.of("backscatter_method", "zhang", "water.from", "ctd");
        Products.Rows prompt = platform(Map.of(), zhang, everySecond()).run().only("hs", Level.L2);
        Products.Rows forItsCtd = platform(Map.of(), zhang, 0, 3000).run().only("hs", Level.L2);
        Products.Rows forItsWindow = platform(Map.of("variance_test", "true"), zhang, everySecond())
                .run()
                .only("hs", Level.L2);
        assertThat(prompt.size()).isEqualTo(2 * SECONDS);
        for (int row = 0; row < prompt.size(); row++) {
            assertThat(forItsCtd.values("bb", row)).isEqualTo(prompt.values("bb", row));
            assertThat(forItsWindow.values("bb", row)).isEqualTo(prompt.values("bb", row));
            assertThat(forItsWindow.state("water_source", row)).isEqualTo("ctd_interpolated");
        }
    }

    @Test
    void aRestartAnywhereChangesNothing() {
        Rig rig = platform(
                Map.of(), Map.of("k_bb", "doxaran", "backscatter_method", "zhang", "water.from", "ctd"), 0, 60, 3000);
        assertThat(rig.run().only("hs", Level.L2).state("sigma_method", 100)).isEqualTo("doxaran_with_acs");
        assertThat(rig.runWithRestarts(13).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void aCastIsBinnedByDepth() {
        HydroScatSimulator meter = new HydroScatSimulator(CAL, 0.001);
        String cast = IntStream.range(0, 300)
                .mapToObj(i -> meter.line(START + 500L * i, Sea.at(START, i / 10.0), i / 10.0))
                .collect(joining("\n"));
        Products.Rows l3 = HydroScatTest.rig(Map.of("bin_interval", "1"), CAL)
                .file("hs", Rig.text("cast.raw", cast))
                .run()
                .only("hs", Level.L3);
        assertThat(l3.series().product().attributes()).containsEntry("cast_direction", "down");
        assertThat(l3.value("depth", 20)).isEqualTo(20);
        assertThat(l3.values("bbp", 20)[3]).isCloseTo(Sea.at(START, 20).backscattering(550), withinPercentage(3));
    }
}
