package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** A real HydroScat-6, against HydroSoft, aquasense and MBARI's auv-python. */
class HydroScatTest {
    static final String CAST = "hydroscat/HS080339-cast337.raw";
    static final String CAL = "hydroscat/HS080339-2021-10-16.cal";
    private static final int[] NM = {420, 442, 488, 550, 676, 852};

    static Rig rig(Map<String, String> settings, Attachment... calibrations) {
        return new Rig().instrument("hs", "hydroscat", settings, calibrations);
    }

    static String text(String name) {
        return new String(Outside.bytes(name), UTF_8);
    }

    private static Products cast(Map<String, String> settings) {
        return rig(settings, Rig.reference(CAL)).file("hs", Rig.reference(CAST)).run();
    }

    @Test
    void theFirstPacketGivesHydroSoftsFigures() {
        Products.Rows l1 = cast(Map.of()).only("hs", Level.L1);
        assertThat(l1.variable("beta").axis().wavelengths()).containsExactly(420, 442, 488, 550, 676, 852);
        double[] hydroSoft = {0.0257549, 0.02971508, 0.02967847, 0.0307396, 0.02912047, 0.02286279};
        for (int i = 0; i < NM.length; i++) {
            assertThat(l1.values("beta", 0)[i]).isCloseTo(hydroSoft[i], within(1e-6 * hydroSoft[i]));
        }
        assertThat(l1.value("depth", 0)).isCloseTo(0.7031408, within(1e-5));
        assertThat(l1.flags("beta_qc", 0)).as("its error byte is set").containsOnly(Qartod.SUSPECT);
        assertThat(l1.flags("beta_qc", 1)).containsOnly(Qartod.PASS);
    }

    @Test
    void everyPacketGivesTheBetaOfAquasense() {
        Products products = cast(Map.of());
        Products.Rows l1 = products.only("hs", Level.L1);
        assertCalibrated(l1, Golden.rows("hydroscat/HS080339-cast337.beta.csv"));
        assertThat(l1.size()).isEqualTo(675);
        assertThat(l1.values("fluorescence", 0)).containsOnly(Double.NaN);
        assertThat(products.strays()).hasSize(12).noneMatch(RawBody.Stray::damage);
    }

    @Test
    void everyPacketGivesTheBackscatteringOfAuvPython() {
        Products.Rows l2 = cast(Map.of()).only("hs", Level.L2);
        List<Golden> golden = Golden.rows("hydroscat/HS080339-cast337.bb.csv");
        assertThat(l2.size()).isEqualTo(golden.size());
        for (int row = 0; row < l2.size(); row++) {
            for (int i = 0; i < 5; i++) {
                assertSame(l2.values("bb_uncorrected", row)[i], golden.get(row).number("bb" + NM[i] + "_uncorr"));
                assertSame(l2.values("bb", row)[i], golden.get(row).number("bb" + NM[i]));
                assertSame(l2.values("bbp", row)[i], golden.get(row).number("bbp" + NM[i]));
            }
        }
        assertThat(l2.variable("sigma_method").meanings().get(l2.flags("sigma_method", 0)[5]))
                .isEqualTo("model_beyond_its_table");
    }

    @Test
    void housekeepingMatchesAquasense() {
        List<Products.Rows> l1 = cast(Map.of("housekeeping", "true")).all("hs", Level.L1);
        Products.Rows rows = l1.get(1);
        List<Golden> golden = Golden.rows("hydroscat/HS080339-cast337.housekeeping.csv");
        assertThat(rows.size()).isEqualTo(golden.size());
        Map<String, String> counts =
                Map.of("signal_off_", "SigOff", "reference_", "Ref", "reference_off_", "RefOff", "background_", "Back");
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            Golden expected = golden.get(row);
            assertThat(rows.time(row)).isEqualTo(1000L * expected.integer("Time"));
            Map.of("supply_a", "VsupA", "supply_b", "VsupB", "supply_backup", "Vback")
                    .forEach((ours, theirs) -> assertSame(10 * rows.value(ours, row), expected.number(theirs)));
            assertThat(rows.value("auxiliary", row)).isEqualTo(expected.number("VAux"));
            IntStream.rangeClosed(1, 8)
                    .forEach(channel -> counts.forEach((ours, theirs) ->
                            assertThat(rows.value(ours + channel, row)).isEqualTo(expected.number(theirs + channel))));
        }
        assertThat(l1.get(0).value("supply_voltage", 10)).isEqualTo(11.1);
    }

    @Test
    void everyGainAndStatusBitIsDecoded() {
        Products products = rig(Map.of(), Rig.reference(CAL))
                .file("hs", Rig.reference("hydroscat/constructed-gains.txt"))
                .run();
        Products.Rows l1 = products.only("hs", Level.L1);
        List<Golden> golden = Golden.rows("hydroscat/constructed-gains.beta.csv");
        assertCalibrated(l1, golden);
        int[] slots = {1, 3, 5, 2, 4, 6};
        for (int row = 0; row < l1.size(); row++) {
            assertSame(l1.values("fluorescence", row)[0], golden.get(row).number("beta_fl550"));
            assertSame(l1.values("fluorescence", row)[1], golden.get(row).number("beta_fl676"));
            for (int i = 0; i < slots.length; i++) {
                assertThat((int) l1.flags("beta_gain", row)[i])
                        .isEqualTo(golden.get(row).integer("gain" + slots[i]));
            }
        }
        assertThat(l1.flags("beta_qc_status", 4)).containsOnly(Qartod.SUSPECT);
        assertThat(l1.flags("beta_qc_status", 6)).containsExactly(9, 4, 1, 9, 4, 1);
        assertThat(products.strays())
                .extracting(RawBody.Stray::reason)
                .containsExactly(
                        "packet with a wrong checksum", "T packet of 40 characters, which fits no number of channels");
    }

    @Test
    void doxaransMethodGivesItsWorkedExampleAndFailsWhereItHasNoSolution() {
        Products.Rows l2 =
                cast(Map.of("k_bb", "doxaran", "doxaran_absorption", "0.5")).only("hs", Level.L2);
        assertThat(l2.values("sigma", 0)[0]).isCloseTo(1.2236183569, within(1e-10));
        assertThat(l2.values("bb", 0)[0]).isCloseTo(0.2130390863, within(1e-10));

        l2 = cast(Map.of("k_bb", "doxaran", "doxaran_absorption", "20")).only("hs", Level.L2);
        assertThat(l2.values("bb", 0)[0]).isNaN();
        assertThat(l2.flags("beta_qc_sigma", 0)[0]).isEqualTo(Qartod.FAIL);
        assertThat(l2.values("bb_uncorrected", 0)[0]).isCloseTo(0.17395760581, within(1e-11));
    }

    @Test
    void anOldCalibrationWithoutSigmaExpGivesUncorrectedValuesAndSaysSo() {
        Attachment old = Rig.text(
                "old.cal",
                text(CAL)
                        .replaceAll("SigmaExp=.*\\s+", "")
                        .replace("[Channel ", "[channel")
                        .replace("[End]", "")
                        .replace("MuRho=1.1", "murho=.98"));
        Products products = rig(Map.of(), old).file("hs", Rig.reference(CAST)).run();
        Products.Rows l2 = products.only("hs", Level.L2);
        assertThat(l2.values("bb", 0)[0]).isCloseTo(0.17395760581, within(1e-11));
        assertThat(l2.flags("bb_qc", 5)).containsOnly(Qartod.SUSPECT);
        assertThat(products.notices())
                .anyMatch(text -> text.contains("Set sigma_exp"))
                .anyMatch(text -> text.contains("--convert-rho"));

        l2 = rig(Map.of("sigma_exp", "0.143"), old)
                .file("hs", Rig.reference(CAST))
                .run()
                .only("hs", Level.L2);
        assertThat(l2.values("bb", 0)[0]).isCloseTo(0.3356519053, within(1e-10));
    }

    @Test
    void eachPacketGetsTheCalibrationInForceAtItsTime() {
        Attachment later = Rig.text(
                "later.cal", text(CAL).replace("1634395533", "1668072100").replace("Mu=21.23", "Mu=42.46"));
        Rig rig = rig(Map.of(), later, Rig.reference(CAL)).file("hs", Rig.reference(CAST));
        List<Products.Rows> l2 = rig.run().all("hs", Level.L2);
        List<Golden> golden = Golden.rows("hydroscat/HS080339-cast337.beta.csv");
        assertThat(l2).hasSize(2);
        assertSame(l2.get(0).values("beta_uncorrected", 0)[0], golden.get(0).number("beta_bb420"));
        assertSame(
                l2.get(1).values("beta_uncorrected", 0)[0],
                2 * golden.get(l2.get(0).size()).number("beta_bb420"));
        assertThat(rig.runWithRestarts(3).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void theLastBinComesOutWhenTheInstrumentGoesQuiet() {
        List<RawRecord> log = new ArrayList<>(rig(Map.of(), Rig.reference(CAL))
                .file("hs", Rig.reference(CAST))
                .log());
        log.set(
                log.size() - 1,
                new RawRecord(
                        "platform",
                        "load",
                        "hs",
                        false,
                        new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, 1_668_080_000_000L)));
        Products products = Rig.run(log);
        assertThat(products.only("hs", Level.L2).size()).isEqualTo(675);
        assertThat(DoubleStream.of(products.only("hs", Level.L3).column("frame_count"))
                        .sum())
                .isEqualTo(675);
    }

    private static void assertCalibrated(Products.Rows l1, List<Golden> golden) {
        assertThat(l1.size()).isEqualTo(golden.size());
        for (int row = 0; row < l1.size(); row++) {
            Golden expected = golden.get(row);
            assertThat(l1.time(row)).isEqualTo(Math.round(1000 * expected.number("time_s")));
            assertSame(l1.value("depth", row), expected.number("depth_m"));
            assertSame(l1.value("internal_temperature", row), expected.number("temp_C"));
            for (int i = 0; i < NM.length; i++) {
                assertSame(l1.values("beta", row)[i], expected.number("beta_bb" + NM[i]));
            }
        }
    }

    private static void assertSame(double actual, double expected) {
        Golden.assertClose("value", new double[] {actual}, new double[] {expected}, 1e-12 * Math.abs(expected));
    }
}
