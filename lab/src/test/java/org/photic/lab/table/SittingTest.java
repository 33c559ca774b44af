package org.photic.lab.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.photic.lab.SimulatedSensor;
import org.photic.lab.Workbench;
import org.photic.lab.hydroscat.Darks;
import org.photic.lab.hydroscat.Mu;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.model.BadInputException;

class SittingTest {
    private static final String DARKS = new SimulatedSensor().darks();
    private static final String PLAQUE = new SimulatedSensor().plaque(140);

    private static List<List<Object>> mu(byte[] table) {
        return Workbench.read(Mu::new, table, "beam_separation", "5")
                .mainSheet()
                .rows();
    }

    static Stream<byte[]> savedBySpreadsheets() {
        String german = PLAQUE.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
        return Stream.of(
                german.getBytes(UTF_8),
                ("Plaque run, channel and gain as noted;;;;\r\n;;;;\r\n" + german + ";;;;\r\n")
                        .getBytes(StandardCharsets.UTF_16),
                PLAQUE.replace(',', '\t').getBytes(UTF_16LE),
                ("\uFEFF" + PLAQUE.toUpperCase(Locale.ROOT).replace("\n", "\r")).getBytes(UTF_8),
                PLAQUE.replace("temperature", "Temp (°C)").replace(",", " , ").getBytes(ISO_8859_1),
                PLAQUE.replace(",", "   ").getBytes(UTF_8),
                PLAQUE.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ',').getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedBySpreadsheets")
    void aTableAsASpreadsheetSavesItReadsLikeTheCleanOne(byte[] table) {
        assertThat(mu(table)).isEqualTo(mu(PLAQUE.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bb470,1,16x0,1600 | line 2: s is '16x0', but must be a number",
                "bb470,6,1610,1600 | gain is '6', but must be a whole number from 1 to 5",
                "bb470,1,1610 | s_off is missing",
                "bb470,1,1610,5,1600,5 | more cells than headings",
                "bb470,1,\"1,610\",1600 | separator of thousands",
                "bb/470,1,1610,1600 | must be a name as in the .cal file",
                "quit | was quit"
            })
    void aBadLineOfAFileIsRefusedWithItsPlace(String line, String message) {
        assertThatThrownBy(() -> Workbench.read(Darks::new, "channel,gain,s,s_off\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("table.csv", message);
    }

    @Test
    void aMissingColumnIsNamed() {
        assertThatThrownBy(() -> Workbench.read(Darks::new, "channel,gain,s\nbb470,1,1610"))
                .hasMessageContaining("line 1: the header lacks s_off");
    }

    @Test
    void aStepCanBeUndoneAndTheRecordGivesTheSameResult() {
        String spoilt = DARKS.replaceFirst("bb442,3,", "bb442,3,9000,1600\nbb550,3,1610,1600\nundo\nnonsense\nbb442,3,")
                + "finish\nbb442,1,9000,1600\n";
        Workbench operator = new Workbench();
        Report report = operator.live(Darks::new, spoilt);
        assertThat(report.mainSheet().rows())
                .isEqualTo(Workbench.read(Darks::new, DARKS).mainSheet().rows());
        assertThat(operator.told)
                .contains("Undone: gain 3.")
                .anyMatch(message -> message.startsWith("Not taken. standard input, line"));
        assertThat(Workbench.read(Darks::new, String.join("\n", operator.recorded))
                        .mainSheet()
                        .rows())
                .isEqualTo(report.mainSheet().rows());
    }

    @Test
    void aLimitCanBeRaisedDuringTheSitting() {
        assertThatThrownBy(() -> Workbench.read(Darks::new, DARKS, "max_uncertainty", "1"))
                .hasMessageContaining("not finished on gain 5");
        Workbench operator = new Workbench();
        assertThat(operator.live(
                                Darks::new,
                                DARKS + "set max_uncertainy 3\nset max-uncertainty 3\n",
                                "max_uncertainty",
                                "1")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(operator.told)
                .anyMatch(message -> message.contains("Did you mean 'max_uncertainty'"))
                .endsWith("All gains are done. Say finish.");
    }

    @Test
    void aUsersTextStaysTextInTheCsvAndOnThePage() {
        Report report = Workbench.read(Darks::new, DARKS, "serial", "=1+<script>");
        assertThat(new String(Workbench.file(report, ".csv").bytes(), UTF_8)).contains("\n'=1+<SCRIPT>,");
        assertThat(new String(Workbench.file(report, ".html").bytes(), UTF_8))
                .contains("<svg", "=1+&lt;SCRIPT&gt;")
                .doesNotContain("<script", "<SCRIPT", "http", "NaN");
    }
}
