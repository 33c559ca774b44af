package org.photic.lab.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Output;
import org.photic.instruments.hydroscat.CalFile;
import org.photic.instruments.hydroscat.HydroScatFamily;
import org.photic.instruments.hydroscat.HydroScatSimulator;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.state.State;
import org.photic.lab.SimulatedSensor;
import org.photic.lab.Workbench;
import org.photic.lab.report.Report;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.optics.water.Seawater;
import org.photic.testkit.Outside;

class RevisionTest {
    private static final long TIME = Instant.parse("2024-05-01T12:00:00Z").toEpochMilli();
    private static final SimulatedSensor SENSOR = new SimulatedSensor();
    private static final Attachment BASELINE = Workbench.text("baseline.cal", SimulatedSensor.baseline());
    private static final Attachment DARKS =
            Workbench.file(Workbench.read(Darks::new, SENSOR.darks(), "serial", SimulatedSensor.SERIAL), ".csv");
    private static final Attachment GAINS =
            Workbench.file(Workbench.read(settings -> new Gains(settings, Optional.of(DARKS)), SENSOR.gains()), ".csv");
    private static final Attachment MU =
            Workbench.file(Workbench.read(Mu::new, SENSOR.plaque(140), "beam_separation", "5"), ".csv");

    private static Report merge(
            Attachment baseline, Attachment darks, Attachment gains, Attachment mu, boolean convert, String... edits) {
        return Revision.merge(
                new Revision.Parts(
                        baseline,
                        Optional.ofNullable(darks),
                        Optional.ofNullable(gains),
                        Optional.ofNullable(mu),
                        convert,
                        List.of(edits)),
                TIME,
                new Comparison(Settings.none()));
    }

    private static CalFile saved(Report report) {
        return CalFile.read(Workbench.file(report, ".cal"));
    }

    private static List<String> changedKeys(Report report) {
        return report.mainSheet().rows().stream()
                .map(row -> row.get(1).toString().replaceAll("(?<=Gain|Offset)\\d", ""))
                .distinct()
                .toList();
    }

    @Test
    void aSensorThatIsCalibratedThenMeasuresAKnownBackscatteringWithinHalfAPercent() {
        Attachment revised = Workbench.file(merge(BASELINE, DARKS, GAINS, MU, false), ".cal");
        for (double chlorophyll : new double[] {0.1, 3, 30}) {
            Sea sea = new Sea(new Seawater(15, 35), chlorophyll);
            double[] measured = backscattering(revised, sea);
            double[] byTheBaseline = backscattering(BASELINE, sea);
            double[] nm = {442, 470, 510, 550, 590, 676};
            for (int i = 0; i < nm.length; i++) {
                double known = sea.backscattering(nm[i]) + 1.17e-3 * Math.pow(525 / nm[i], 4.32);
                assertThat(measured[i]).isCloseTo(known, withinPercentage(0.5));
            }
            assertThat(IntStream.range(0, nm.length))
                    .as("channels that the baseline gets wrong")
                    .anyMatch(i -> Math.abs(byTheBaseline[i] / measured[i] - 1) > 0.02);
        }
    }

    /** The true sensor's packet through the pipeline's chain, beside a perfect ac-s. */
    private static double[] backscattering(Attachment calibration, Sea sea) {
        double[] found = new double[6];
        double[] nm = {442, 470, 510, 550, 590, 676};
        byte[] packet = new HydroScatSimulator(SimulatedSensor.truth(), 0)
                .line(TIME, sea, 5)
                .getBytes(UTF_8);
        Chain chain = new HydroScatFamily()
                .configure(new Configuration(
                        Workbench.settings("spectra.from", "acs"),
                        List.of(new Configuration.CalibrationFile(calibration, null)),
                        0,
                        0))
                .chain(State.inMemory(), new Output() {
                    @Override
                    public void emit(Product product, Sample sample) {
                        if (product.level() == Level.L2) {
                            System.arraycopy(
                                    sample.values(product.variable("bb").orElseThrow()), 0, found, 0, found.length);
                        }
                    }

                    @Override
                    public void end(Product product) {}

                    @Override
                    public void share(Product product, Sample sample) {}

                    @Override
                    public void warn(long time, String text) {}
                });
        ProductBuilder acs = new ProductBuilder();
        Stream.of("absorption", "attenuation")
                .forEach(name -> acs.measurement(new Quantity(name, name, "m-1"), new Axis("nm", "nm", nm)));
        chain.hear(
                "acs",
                acs.build(Level.L2),
                new Sample(
                        TIME,
                        new double[][] {
                            DoubleStream.of(nm).map(sea::absorption).toArray(),
                            DoubleStream.of(nm).map(sea::attenuation).toArray()
                        },
                        new byte[0][]));
        chain.accept(new RawBody.Frame(TIME, "test", 0, "", packet));
        chain.finish();
        return found;
    }

    @Test
    void eachResultChangesItsOwnKeysAlone() {
        assertThat(changedKeys(merge(BASELINE, DARKS, null, null, false)))
                .containsExactlyInAnyOrder("CalTime", "Offset", "NomOffset");
        assertThat(changedKeys(merge(BASELINE, DARKS, GAINS, null, false)))
                .containsExactlyInAnyOrder("CalTime", "Offset", "NomOffset", "Gain");
        assertThat(changedKeys(merge(BASELINE, null, null, MU, false)))
                .containsExactlyInAnyOrder("CalTime", "CalTemp", "Mu", "SigmaExp", "Sigma1");
    }

    @Test
    void gIsOneOnTheGainOfTheMuInForce() {
        CalFile oldMu = saved(merge(BASELINE, DARKS, GAINS, null, false));
        assertThat(oldMu.number("Channel 1", "Gain2")).isEqualTo(1);
        assertThat(oldMu.number("Channel 1", "Gain1")).isCloseTo(1 / 9.62, withinPercentage(0.2));

        CalFile newMu = saved(merge(
                BASELINE,
                null,
                null,
                Workbench.text("mu.csv", "channel;gain;mu;rho;k_exp\nBB550;2;1,7;1,1;0,14"),
                false));
        assertThat(newMu.number("Channel 2", "Gain2")).isEqualTo(1);
        assertThat(newMu.number("Channel 2", "Gain1")).isCloseTo(1 / 9.7, within(1e-6));
        assertThat(newMu.number("Channel 2", "Gain3")).isCloseTo(9.7, within(1e-5));
    }

    @Test
    void aRealFileKeepsEveryOtherByte() {
        byte[] real = Outside.bytes("hydroscat/HS080339-2021-10-16.cal");
        Report report = merge(Attachment.of("real.cal", real), null, null, null, false, "bb420.Sigma1=.5");
        assertThat(new String(Workbench.file(report, "HS080339-2024-05-01.cal").bytes(), UTF_8))
                .isEqualTo(new String(real, UTF_8)
                        .replaceFirst("Sigma1=.999", "Sigma1=.5")
                        .replace("1634395533 (10/16/21 14:45:33)", "1714564800 (05/01/24 12:00:00)"));
    }

    @Test
    void anOldReflectivityIsConvertedOnceAndNeverSilently() {
        Attachment old = Workbench.text(
                "old.cal",
                SimulatedSensor.baseline().replace("MuRho=1.1", "MuRho=.98").replace("MuRho=0\n", "MuRho=.98\n"));
        assertThat(merge(old, DARKS, null, null, false).summary())
                .anyMatch(line -> line.startsWith("warning") && line.contains("--convert-rho"));
        Report report = merge(old, null, null, null, true);
        assertThat(saved(report).number("Channel 1", "Mu") / 14).isCloseTo(1.1224, within(5e-5));
        assertThat(saved(report).number("Channel 7", "Mu")).as("fluorescence").isEqualTo(29);
        assertThatThrownBy(() -> merge(Workbench.file(report, ".cal"), null, null, null, true))
                .hasMessageContaining("nothing to convert");
    }

    @Test
    void aBetasScatteringChannelIsRevisedOnItsOwnEpoch() {
        Attachment beta = Workbench.text(
                "cb.cal",
                "[General]\nDeviceType=c-Beta\nSerial=CB1\nCalTime=627124816\n[Scattering]\nLambda=532\nGain1=.1\nGain2=1\nGain3=10\nGain4=100\nGain5=1000\nMu=2\n[Attenuation]\nPath=.3\n");
        assertThat(CalFile.read(beta).time())
                .hasValue(Instant.parse("1999-11-15T09:20:16Z").toEpochMilli());
        CalFile revised = saved(merge(
                beta, null, null, Workbench.text("mu.csv", "channel,gain,mu,rho,k_exp\nbb532,2,2.1,1.1,0.14"), false));
        assertThat(revised.number("Scattering", "Mu")).isEqualTo(2.1);
        assertThat(revised.text("Attenuation", "Path")).hasValue(".3");
        assertThat(revised.text("General", "CalTime")).hasValue("1399032000 (05/01/24 12:00:00)");
    }

    @Test
    void aBaselineOfAnotherInstrumentIsRefused() {
        Attachment otherSerial =
                Workbench.text("other.cal", SimulatedSensor.baseline().replace("HS000001", "HS000002"));
        assertThatThrownBy(() -> merge(otherSerial, DARKS, null, null, false))
                .hasMessageContainingAll("other.cal", "HS000002", "HS000001");
        Attachment otherChannels =
                Workbench.text("other.cal", SimulatedSensor.baseline().replace("bb590", "bb620"));
        assertThatThrownBy(() -> merge(otherChannels, null, null, MU, false))
                .hasMessageContainingAll("'bb590'", "bb620");
    }

    @Test
    void gainsAreNotSavedWithoutTheDarksOfTheirSitting() {
        assertThatThrownBy(() -> merge(BASELINE, null, GAINS, null, false)).hasMessageContaining("without the darks");
        Attachment otherDarks = Workbench.file(Workbench.read(Darks::new, SENSOR.darks()), ".csv");
        assertThatThrownBy(() -> merge(BASELINE, otherDarks, GAINS, null, false))
                .hasMessageContaining("other darks");
    }

    @Test
    void anEditThatThePipelineCouldNotReadIsRefused() {
        assertThatThrownBy(() -> merge(BASELINE, null, null, null, false, "bb442.Mu=high"))
                .hasMessageContaining("Mu is 'high'");
    }

    @Test
    void aDiffListsWhatDiffersAndWhatThatDoesToBeta() {
        Attachment other = Workbench.text(
                "b.cal",
                SimulatedSensor.baseline().replace("Mu=14\n", "mu=17.5\n").replace("SigmaExp=.145", "SigmaExp=0.1450"));
        Report report = new Comparison(Settings.none()).diff(BASELINE, other);
        assertThat(report.mainSheet().rows()).containsExactly(List.of("bb442", "Mu", "14", "17.5", 25.0));
        assertThat(report.summary()).anyMatch(line -> line.startsWith("warning") && line.contains("+25.00 %"));
    }
}
