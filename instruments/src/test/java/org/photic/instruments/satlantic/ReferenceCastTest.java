package org.photic.instruments.satlantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.photic.instruments.satlantic.Logs.at;
import static org.photic.instruments.satlantic.Logs.only;
import static org.photic.instruments.satlantic.Logs.real;
import static org.photic.instruments.satlantic.Logs.wavelengths;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.text.Cells;
import org.photic.model.Level;
import org.photic.optics.numerics.Medians;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;

/** A real HyperPro cast, against what ProSoft 7.7 made of it. */
class ReferenceCastTest {
    private static final Map<String, Products> RUNS = new HashMap<>();

    private static Products run(String... settings) {
        return RUNS.computeIfAbsent(
                String.join(" ", settings),
                key -> real("hyperpro/001AB.raw", "hyperpro/cal", settings).run());
    }

    private static Products asProSoft() {
        return run("compat=prosoft", "auto_edit=false");
    }

    private static List<Golden> proSoft(String name) {
        return Golden.rows("satlantic/hyperpro/prosoft/" + name + ".csv");
    }

    @ParameterizedTest
    @CsvSource({
        "L1b_SATHPE0334, L1, ed, Ed",
        "L1b_SATHPL0282, L1, lu, Lu",
        "L1b_SATHSE0335, L1, es, Es",
        "L1b_SATPED0334, L1, ed_dark, Ed_dark",
        "L1b_SATPLD0282, L1, lu_dark, Lu_dark",
        "L2_SATHPE0334, L2, ed, Ed",
        "L2_SATHPL0282, L2, lu, Lu"
    })
    void spectraAreProSofts(String golden, Level level, String part, String name) {
        Products.Rows rows = only(asProSoft(), level, part);

        for (Golden frame : proSoft(golden)) {
            int i = frame.integer("index");
            assertThat(rows.time(i)).isEqualTo(frame.time("time"));
            assertThat(wavelengths(rows, name)).isEqualTo(frame.wavelengths(""));
            assertThat(rows.value("timer", i)).isCloseTo(frame.number("timer_s"), within(1e-9));
            Golden.assertClose(name + " of frame " + i, rows.values(name, i), frame.spectrum(""), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "L1b_SATMPR0124, L1, satmpr0124, Pres:pressure TILT_X:tilt_x TILT_Y:tilt_y COND:conductivity T_w:temperature TIMER:timer SV-MPR:sv_mpr TEMP-MPR_PCB:temp_mpr_pcb",
        "L1b_SATBB2F576, L1, satbb2f576, BETA_BLUE_470:beta_470 BETA_RED_700:beta_700 FLUOR:fluorescence THERM:therm",
        "L2_SATMPR0124, L2, satmpr0124, Pres:pressure TIMER:timer ABS_TILT:tilt VELOCITY:velocity"
    })
    void ancillarySensorsAreProSofts(String golden, Level level, String part, String columns) {
        Products.Rows rows = only(asProSoft(), level, part);

        for (Golden frame : proSoft(golden)) {
            for (String pair : Cells.split(columns, ' ')) {
                List<String> names = Cells.split(pair, ':');
                assertThat(rows.value(names.get(1), frame.integer("index")))
                        .as("%s of frame %s", pair, frame.text("index"))
                        .isCloseTo(frame.number(names.get(0)), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"L3a_ED_downcast, Ed", "L3a_LU_downcast, Lu"})
    void binsFromTheRawFileAreProSoftsEvenWhereTheProfilerBobbed(String golden, String name) {
        Products.Rows bins = only(asProSoft(), Level.L3, "downcast");
        List<Golden> expected = proSoft(golden);

        assertThat(bins.column("depth"))
                .isEqualTo(expected.stream()
                        .mapToDouble(bin -> bin.number("Depth"))
                        .toArray());
        assertThat(wavelengths(bins, name)).isEqualTo(expected.get(0).wavelengths(""));
        for (int i = 0; i < 49; i++) {
            assertThat(at(bins, name, i, 482) / expected.get(i).number("482.1"))
                    .as("at %d m", i + 1)
                    .isCloseTo(1, within(i < 5 ? 3e-4 : 1e-5));
        }
    }

    @Test
    void ancillaryBinsAreProSoftsAtEveryDepth() {
        Products.Rows bins = only(asProSoft(), Level.L3, "downcast");

        Map.of("T", "temperature", "COND", "conductivity", "ABS_TILT", "tilt", "VELOCITY", "velocity")
                .forEach((theirs, ours) -> Golden.assertClose(
                        ours,
                        bins.column(ours),
                        proSoft("L3a_scalars_downcast").stream()
                                .mapToDouble(bin -> bin.number(theirs))
                                .toArray(),
                        1e-6));
    }

    @Test
    void surfaceRrsFromTheRawFileIsProSofts() {
        Products.Rows cast = only(asProSoft(), Level.L4, "downcast");

        for (Golden channel : proSoft("L4_surface_downcast")) {
            double nm = channel.number("wavelength");
            if (nm >= 400 && nm <= 700) {
                assertThat(at(cast, "Rrs", 0, nm) / channel.number("RSR-LU/ED"))
                        .as("at %s nm", nm)
                        .isCloseTo(1, within(2e-4));
            }
        }
    }

    @Test
    void withNothingSetItWarnsAndMakesRrsFromEd() {
        Products products = run();
        Products.Rows cast = only(products, Level.L4, "downcast");

        assertThat(products.notices())
                .anyMatch(text -> text.contains("Es") && text.contains("dead"))
                .anyMatch(text -> text.contains("swapped"));
        assertThat(cast.variable("Rrs").attributes()).containsEntry("prosoft_table", "RSR-Lu(0+)/Ed(0+)");
        assertThat(at(cast, "Rrs", 0, 490)).isBetween(0.0015, 0.003);
        assertThat(cast.series().product().attributes())
                .containsEntry("CRUISE-ID", "HRS1604AS")
                .containsEntry("cast_direction", "down");
        assertThat(only(products, Level.L3, "upcast").size()).isGreaterThan(90);
    }

    @Test
    void everyFrameIsInLevel2AndTheSaturatedAndDeadAreFlagged() {
        Products.Rows lu = only(run(), Level.L2, "lu");

        assertThat(lu.size()).isEqualTo(366);
        assertThat(IntStream.range(0, lu.size()).filter(i -> lu.flags("Lu_qc_saturation", i)[0] == Qartod.FAIL))
                .containsExactly(2, 3, 4, 297);
        assertThat(only(run(), Level.L2, "es").flagColumn("Es_qc", 40))
                .hasSize(282)
                .containsOnly((int) Qartod.FAIL);
    }

    @Test
    void exposureTimesAreLaterThanProSofts() {
        ToDoubleFunction<String> lag = part -> {
            double[] ours = only(run(), Level.L2, part).column("time_offset");
            double[] theirs = only(asProSoft(), Level.L2, part).column("time_offset");
            return Medians.of(IntStream.range(0, ours.length)
                    .mapToDouble(i -> ours[i] - theirs[i])
                    .toArray());
        };

        assertThat(lag.applyAsDouble("ed") - lag.applyAsDouble("satmpr0124")).isCloseTo(2.1, within(0.3));
        assertThat(lag.applyAsDouble("lu") - lag.applyAsDouble("satmpr0124")).isCloseTo(1.4, within(0.3));
    }

    @Test
    void aChainRebuiltFromItsStateGivesTheSameBits() {
        Rig rig = real("hyperpro/001AB.raw", "hyperpro/cal", "deglitch_profiler_data=true");

        assertThat(rig.runWithRestarts(1499).fingerprint()).isEqualTo(rig.run().fingerprint());
    }
}
