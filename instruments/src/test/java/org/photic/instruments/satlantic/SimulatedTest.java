package org.photic.instruments.satlantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.photic.instruments.satlantic.Logs.ID;
import static org.photic.instruments.satlantic.Logs.START;
import static org.photic.instruments.satlantic.Logs.all;
import static org.photic.instruments.satlantic.Logs.assertShare;
import static org.photic.instruments.satlantic.Logs.at;
import static org.photic.instruments.satlantic.Logs.only;
import static org.photic.instruments.satlantic.Logs.rig;
import static org.photic.instruments.satlantic.Logs.simulated;
import static org.photic.instruments.satlantic.Logs.wavelengths;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.simulation.LightField;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator.Platform;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;
import org.photic.optics.radiometry.SelfShading;
import org.photic.optics.radiometry.SunPosition;

/** Simulated instruments in light whose K and Rrs are known. */
class SimulatedTest {
    private static final SatlanticSimulator PROFILER = new SatlanticSimulator(Platform.PROFILER);
    private static final SatlanticSimulator BUOY = new SatlanticSimulator(Platform.BUOY);

    /** Down to 20 m and back every 100 s, with rests at the surface. */
    private static double yoyo(double seconds) {
        return Math.max(0, 20 - 0.5 * Math.abs(seconds % 100 - 50));
    }

    private static Products cast(String... settings) {
        return simulated(PROFILER, PROFILER.log(START, 100_000, SimulatedTest::yoyo), settings)
                .run();
    }

    private static Products moored(Platform platform, String... settings) {
        SatlanticSimulator simulator = new SatlanticSimulator(platform);
        return simulated(simulator, simulator.log(START, 30_000, seconds -> 0), settings)
                .run();
    }

    /** Up to 570 nm, beyond which little light is left at depth. */
    private static void assertKnown(Products.Rows rows, String name, int row, DoubleUnaryOperator truth, double share) {
        double[] nm = Arrays.stream(wavelengths(rows, name))
                .filter(each -> each < 570)
                .toArray();
        assertShare(
                name,
                Arrays.copyOf(rows.values(name, row), nm.length),
                Arrays.stream(nm).map(truth).toArray(),
                share);
    }

    @ParameterizedTest
    @ValueSource(strings = {"downcast", "upcast"})
    void aProfilerWithLiveEsGivesBackKAndRrs(String part) {
        Products.Rows cast = only(cast(), Level.L4, part);

        assertKnown(cast, "K_Ed", 8, LightField::k, 0.003);
        assertKnown(cast, "K_Lu", 8, LightField::k, 0.003);
        assertKnown(cast, "Rrs", 0, LightField::rrs, 0.005);
        assertKnown(cast, "Rrs_Lu_Ed", 0, LightField::rrs, 0.005);
        assertKnown(cast, "Es_0plus", 0, LightField::es, 0.001);
        assertThat(cast.variable("Rrs").attributes()).containsEntry("prosoft_table", "RSR-Lu(0+)/Es");
        assertThat(at(cast, "chlorophyll_morel_spectral", 8, 490)).isCloseTo(0.5, within(0.005));
        assertThat(at(cast, "Rrs_standard_error", 0, 490) / at(cast, "Rrs", 0, 490))
                .isBetween(1e-7, 0.003);
    }

    @Test
    void aBuoyGivesBackRrsForEachBinAndFromTheMedians() {
        Products products = moored(Platform.BUOY);

        assertKnown(only(products, Level.L4, ""), "Rrs", 5, LightField::rrs, 0.005);
        assertKnown(only(products, Level.L4, "median"), "Rrs", 0, LightField::rrs, 0.005);
    }

    @Test
    void aChainGivesBackKBetweenItsDepthsAndRrs() {
        Products.Rows chain = only(moored(Platform.CHAIN), Level.L4, "");

        for (String k : List.of("K_Ed", "K_Ed_1_2", "K_Ed_2_3")) {
            assertKnown(chain, k, 5, LightField::k, 0.003);
        }
        assertKnown(chain, "Rrs", 5, LightField::rrs, 0.003);
    }

    @Test
    void aSasGivesBackRrsForEachBinAndEnsemble() {
        Products products = moored(Platform.SAS);
        Products.Rows ensemble = only(products, Level.L4, "ensemble");

        assertKnown(only(products, Level.L4, ""), "Rrs", 5, LightField::rrs, 0.002);
        assertKnown(ensemble, "Rrs", 0, LightField::rrs, 0.002);
        assertThat(ensemble.column("count")).containsExactly(2);
    }

    @Test
    void aSasUnderTooLowASunHasFlaggedBinsAndNoEnsemble() {
        Products products = moored(Platform.SAS, "screen_solar_zenith=[0, 20]");

        assertThat(only(products, Level.L4, "").flagColumn("Rrs_qc", 3)).containsOnly((int) Qartod.FAIL);
        assertThat(all(products, Level.L4, "ensemble")).isEmpty();
        assertThat(products.notices()).anyMatch(text -> text.contains("screening"));
    }

    @Test
    void windRaisesTheSkyFactorAndResidualGlintIsTakenOut() {
        Products.Rows sas =
                only(moored(Platform.SAS, "sky_glint=ruddick", "wind_speed=5", "residual_glint=true"), Level.L4, "");

        assertThat(sas.value("sky_factor", 3)).isCloseTo(0.0284, within(1e-12));
        assertThat(at(sas, "Rrs", 3, 780)).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFloatingProfilerIsABuoyWhoseEdAndLuBecomeEsAndLs() {
        Attachment[] withoutEs = PROFILER.calibrations().stream()
                .filter(file -> !file.name().contains("9003"))
                .toArray(Attachment[]::new);

        Products products = rig(
                        Attachment.of("afloat.raw", PROFILER.log(START, 20_000, seconds -> 0)),
                        withoutEs,
                        "deployment=buoy",
                        "lu.distance_to_surface=0.3")
                .run();

        assertThat(only(products, Level.L3, "").series().product().variables())
                .extracting(Variable::name)
                .contains("Es", "Ls")
                .doesNotContain("Ed", "Lu");
    }

    @Test
    void castsAreFoundInAContinuousStreamWhateverRestartsIntervene() {
        Rig rig = simulated(PROFILER, PROFILER.log(START, 300_000, SimulatedTest::yoyo));
        Products products = rig.runWithRestarts(53);

        assertThat(all(products, Level.L4, "downcast"))
                .hasSize(3)
                .allSatisfy(cast -> assertKnown(cast, "Rrs", 0, LightField::rrs, 0.005));
        assertThat(all(products, Level.L4, "upcast")).hasSize(3);
        assertThat(only(products, Level.L2, "ed").size()).isEqualTo(601);
        assertThat(products.fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void aDowncastStartsAfterTheSoak() {
        DoubleUnaryOperator soakFirst = seconds -> seconds < 60
                ? Math.max(0.5, 4 - 0.2 * Math.abs(seconds - 20)) - (seconds < 2 ? 0.5 : 0)
                : 0.5 + 0.5 * (seconds - 60);

        Products.Rows bins = only(
                simulated(PROFILER, PROFILER.log(START, 100_000, soakFirst)).run(), Level.L3, "downcast");

        assertThat(bins.time(0) - START).isBetween(60_000L, 62_000L);
    }

    @Test
    void aMooringThatNeverStopsComesOutAWindowAtATimeWithEveryBinOnce() {
        Rig rig = simulated(BUOY, BUOY.log(START, 400_000, seconds -> 0), "window=60");
        List<RawRecord> log = rig.log();

        Products.Rows sofar = only(Rig.run(log.subList(0, log.size() - 1)), Level.L3, "");
        Products.Rows whole = only(rig.runWithRestarts(97), Level.L3, "");

        assertThat(sofar.time(sofar.size() - 1)).isEqualTo(START + 358_000);
        assertThat(IntStream.range(0, whole.size()).mapToObj(whole::time))
                .containsExactlyElementsOf(
                        LongStream.range(0, 200).mapToObj(i -> START + 2000 * i).toList());
    }

    @Test
    void theLastCastComesOutWhenTheInstrumentGoesQuiet() {
        List<RawRecord> log = simulated(PROFILER, PROFILER.log(START, 50_000, SimulatedTest::yoyo))
                .log();
        log.remove(log.size() - 1);
        assertThat(Rig.run(log).all(ID, Level.L4)).isEmpty();

        log.add(new RawRecord(
                "platform", "load", ID, false, new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, START + 111_000)));

        assertKnown(only(Rig.run(log), Level.L4, "downcast"), "Rrs", 0, LightField::rrs, 0.005);
    }

    @Test
    void manualEditingKeepsOnlyItsDepthsAndFlagsTheRestWithTheirReference() {
        Products products = cast("zmin=4", "zmax=15");
        Products.Rows ed = only(products, Level.L2, "ed");

        assertThat(only(products, Level.L3, "downcast").column("depth"))
                .startsWith(5)
                .endsWith(14);
        for (int i = 22; i < 100; i++) {
            int expected = ed.value("depth", i) < 4 || ed.value("depth", i) > 15 ? Qartod.FAIL : Qartod.PASS;
            assertThat(ed.flagColumn("qc_edit", 0).get(i))
                    .isEqualTo(expected)
                    .isEqualTo(only(products, Level.L2, "es")
                            .flagColumn("qc_edit", 0)
                            .get(i));
        }
    }

    @Test
    void automaticEditingCutsOffAZoneThatIsTiltedThroughout() {
        Products products = cast("high_tilt=0.001");

        assertThat(only(products, Level.L3, "downcast").column("depth"))
                .startsWith(3)
                .endsWith(17);
        assertThat(only(products, Level.L2, "ed").flagColumn("qc_edit", 0).get(60))
                .isEqualTo(Qartod.SUSPECT);
        assertThat(products.notices()).anyMatch(text -> text.contains("top tenth"));
    }

    @Test
    void onDeckTarePutsTheHeadsAboveThePressurePort() {
        Products products = simulated(
                        PROFILER,
                        PROFILER.log(START, 5000, seconds -> 5),
                        "ed.distance_to_pressure=0.786",
                        "lu.distance_to_surface=0.316")
                .run();

        assertThat(only(products, Level.L2, "ed").value("depth", 4)).isCloseTo(4.214, within(1e-9));
        assertThat(only(products, Level.L2, "lu").value("depth", 4)).isCloseTo(4.530, within(1e-9));
        assertThat(products.notices()).anyMatch(text -> text.contains("no cast"));
    }

    @Test
    void aGlitchIsFlaggedAndLeftOutOfItsBinOnlyBetweenTheDepthLevels() {
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        for (long ms = 0; ms <= 50_000; ms += 500) {
            double depth = yoyo(ms / 1000.0);
            bare.writeBytes(PROFILER.frame(
                    new Simulator.Moment(START + ms, ms, depth, Sea.at(START, depth), depth == 10 ? 1 : 0, ms)));
        }
        Function<String, Products> run = level -> simulated(
                        PROFILER,
                        bare.toByteArray(),
                        "start_time=2024-06-01T17:30:00Z",
                        "deglitch_profiler_data=true",
                        "upper_depth_level=" + level)
                .run();
        ToDoubleFunction<Products> error = products -> at(only(products, Level.L3, "downcast"), "Ed", 9, 490.3)
                        / (0.957 * LightField.es(490.3) * Math.exp(-10 * LightField.k(490.3)))
                - 1;

        assertThat(only(run.apply("2"), Level.L2, "ed").flagColumn("Ed_qc", 11).subList(59, 63))
                .containsExactly(1, 4, 4, 1);
        assertThat(error.applyAsDouble(run.apply("2"))).isCloseTo(0, within(0.002));
        assertThat(error.applyAsDouble(run.apply("12"))).isLessThan(-0.1);
    }

    @ParameterizedTest
    @CsvSource({"shutter, 0", "bin, 0", "cal, 50", "null, 900"})
    void eachDarkMethodLeavesItsOwnCountsInTheDark(String method, double counts) {
        InstrumentFile file =
                InstrumentFiles.read(PROFILER.calibrations().get(2)).get(0);
        double[] fit = file.sensors().get(0).channels().get(41).coefficients();

        Products products = cast("auto_dark_correction=" + method);

        assertThat(only(products, Level.L2, "ed").values("Ed", 100)[41] / (fit[1] * fit[2]))
                .isCloseTo(counts, within(2.5));
        assertThat(only(products, Level.L1, "ed").size()).isEqualTo(201);
    }

    @Test
    void wavelengthInterpolationGivesAllHeadsWholeSteps() {
        Products.Rows cast =
                only(cast("wavelength_interpolation=5", "wavelength_matching=nearest"), Level.L4, "downcast");

        assertThat(wavelengths(cast, "Rrs")).startsWith(385, 390).endsWith(790);
        assertKnown(cast, "Rrs", 0, LightField::rrs, 0.01);
    }

    @Test
    void headsWhoseChannelsDoNotPairAreNamedIfTheyMayNotBeInterpolated() {
        Products products = cast("wavelength_matching=nearest");

        assertThat(products.notices()).anyMatch(text -> text.startsWith("Lu and Es have no wavelengths in common"));
        assertThat(wavelengths(only(products, Level.L4, "downcast"), "Rrs")[0]).isEqualTo(380.15);
    }

    @Test
    void selfShadingRaisesLuByWhatTheShadowTook() {
        Products.Rows shaded = only(cast(), Level.L4, "downcast");
        Products.Rows corrected = only(cast("self_shading=true", "total_absorption=0.1"), Level.L4, "downcast");
        double zenith = SunPosition.at(shaded.time(0) / 1000.0, 45, -124).zenith();

        assertThat(at(shaded, "Lu_0minus", 0, 490) / at(corrected, "Lu_0minus", 0, 490))
                .isCloseTo(1 - new SelfShading(0.045, 0.25).ofRadiance(0.1, zenith), within(1e-7));
    }
}
