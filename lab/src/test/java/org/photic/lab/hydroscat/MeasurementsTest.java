package org.photic.lab.hydroscat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.photic.instruments.settings.Settings;
import org.photic.lab.SimulatedSensor;
import org.photic.lab.Workbench;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Procedure;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.SignalBands;

class MeasurementsTest {
    private final SimulatedSensor sensor = new SimulatedSensor();
    private final Workbench operator = new Workbench();

    private Function<Settings, Procedure> gains() {
        Attachment darks = Workbench.file(Workbench.read(Darks::new, sensor.darks()), ".csv");
        return settings -> new Gains(settings, Optional.of(darks));
    }

    @Test
    void darksComeBackWithinTheirUncertaintyAndTheOperatorIsLedThroughTheGains() {
        Sheet sheet = operator.live(Darks::new, sensor.darks()).mainSheet();
        for (int i = 0; i < 30; i++) {
            assertThat(sheet.column("dark")[i])
                    .isCloseTo(SimulatedSensor.dark(i / 5, i % 5 + 1), within(4 * sheet.column("uncertainty")[i]));
        }
        assertThat(operator.told)
                .containsSubsequence(
                        "Stay on gain 1: every channel needs at least 16 readings.",
                        "Gain 1 is done. Switch to gain 2.",
                        "Gain 4 is done. Switch to gain 5.",
                        "All gains are done. Say finish.");
    }

    @Test
    void aGainIsDoneOnlyWhenItsNoisiestChannelIsBelowTheLimit() {
        // Values of ±12 have a standard error of 12/√(N − 1): 2.50 at N = 24, and 2.4 at 26.
        String pair = "quiet,1,1600,1600\nnoisy,1,1612,1600\nquiet,1,1600,1600\nnoisy,1,1588,1600\n";
        assertThatThrownBy(() -> Workbench.read(Darks::new, "channel,gain,s,s_off\n" + pair.repeat(12)))
                .hasMessageContaining("gain 1: the uncertainty of noisy is not below 2.5");
        assertThatThrownBy(() -> Workbench.read(Darks::new, "channel,gain,s,s_off\n" + pair.repeat(13)))
                .hasMessageContaining("not finished on gain 2");
    }

    @Test
    void gainRatiosComeBackFromGreenAndYellowChannelsAlone() {
        Sheet sheet = operator.live(gains(), sensor.gains()).mainSheet();
        for (int i = 0; i < 30; i++) {
            assertThat(sheet.column("g")[i])
                    .isCloseTo(
                            SimulatedSensor.g(i / 5, i % 5 + 1) / SimulatedSensor.g(i / 5, 1), withinPercentage(0.3));
        }
        assertThat(sheet.rows().get(4)).contains("1", SignalBands.Colour.GREEN);
        assertThat(sheet.rows().get(29)).as("it was white at position 1").contains("2", SignalBands.Colour.YELLOW);
        assertThat(operator.told)
                .containsSubsequence(
                        "Keep reading on gain 5.",
                        "Leave the target where it is, and read on gain 4.",
                        "Position 1 is done. Move the target for the ratio 5/4 of bb676, bb510, bb590.",
                        "Every channel has its four ratios. Say finish.");
    }

    @Test
    void aMovingTargetGetsColoursAndASaturatedPositionGivesNoRatio() {
        String moving = "position,channel,gain,s,s_off\n,bb442,5,14728,1600\n,bb550,5,0,1600\n,bb550,5,27148,1600\n";
        String red =
                "1,bb442,5,27000,1600\n1,bb550,5,31000,1600\n1,bb442,4,4000,1600\n1,bb550,4,4500,1600\n".repeat(16);
        assertThatThrownBy(() -> operator.live(gains(), moving + red))
                .hasMessageContaining("lacks the ratio 5/4 of bb442, bb550");
        assertThat(operator.told)
                .containsSubsequence(
                        "bb442 yellow. Move the target for more signal.",
                        "bb442 yellow, bb550 red. Move the target for less signal.",
                        "bb442 yellow, bb550 green. Stop here, and number this position 1.",
                        "bb442 green, bb550 red. Move the target for less signal.");
    }

    @Test
    void gainsWithoutDarksAreRefused() {
        assertThatThrownBy(() -> Workbench.read(settings -> new Gains(settings, Optional.empty()), sensor.gains()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("without the dark offsets");
    }

    @Test
    void theWorkedCurveGivesItsMuFromRawCountsAndMillimetres() {
        String table = IntStream.rangeClosed(0, 192)
                .mapToObj(i -> 1.27 * i + ",bb676,1,"
                        + (1600 + 20_000 * (0.002 + Math.exp(-Math.pow((0.00127 * i - 0.06) / 0.025, 2))) + 1e-9)
                        + ",1600,21500,1500")
                .collect(joining("\n", "Distance (mm),channel,gain,s,s_off,r,r_off\n", ""));
        Report report = Workbench.read(Mu::new, table, "beam_separation", "5");
        assertThat(report.mainSheet().column("mu")[0]).isCloseTo(7.342381997, within(1e-8));
        assertThat(report.mainSheet().column("k_exp")[0]).isCloseTo(0.1295364223, within(1e-9));
        assertThat(report.verdict()).as("there is no temperature").isEqualTo(Verdict.WARNING);
        assertThat(Workbench.read(Mu::new, table, "beam_separation", "5", "channel_rho", "bb676:0.55")
                        .mainSheet()
                        .column("mu")[0])
                .isCloseTo(7.342381997 / 2, within(1e-8));
    }

    @Test
    void aCurveThatIsTooShortOrHasAHoleIsRefused() {
        assertThatThrownBy(() -> operator.live(Mu::new, sensor.plaque(100), "beam_separation", "5"))
                .hasMessageContainingAll("bb442 is too short", "12.7 cm of the 15");
        assertThat(operator.told).endsWith("Keep moving outward: 12 of at least 15 cm are covered.");
        assertThatThrownBy(() -> Workbench.read(Mu::new, sensor.plaque(80), "beam_separation", "5", "min_range", "10"))
                .hasMessageContaining("last cm still changes mu");
        assertThatThrownBy(() -> Workbench.read(
                        Mu::new, sensor.plaque(140).replaceAll("\n[45]\\d,.*", ""), "beam_separation", "5"))
                .hasMessageContaining("no reading from 4.953 to 7.62 cm");
    }
}
