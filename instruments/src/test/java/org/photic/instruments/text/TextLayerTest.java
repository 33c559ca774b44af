package org.photic.instruments.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextLayerTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingAndLineEndGivesTheSameLines(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "T (°C);µS\r\n;;\r\n1;2\r3;4\n").getBytes(Charset.forName(charset));

        assertThat(Text.lines(bytes))
                .map(line -> line.number() + " " + line.text())
                .containsExactly("1 T (°C);µS", "3 1;2", "4 3;4");
    }

    @Test
    void aTerminalsColourCodesAreNoPartOfTheText() {
        byte[] bytes = "\u001B[1;32mMu\u001B[0m\u001B[K=2\n\u001B[m\n".getBytes(UTF_8);

        assertThat(Text.of(bytes)).isEqualTo("Mu=2\n\n");
        assertThat(Text.lines(bytes)).map(Line::text).containsExactly("Mu=2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1234.5", " -1234,5 ", "-1,234.5", "-1.234,5", "-1.2345E+3", "\u22121234.5", "－１２３４．５"})
    void aNumberReadsTheSameHoweverItIsSpelt(String text) {
        assertThat(Decimals.parse(text)).isEqualTo(-1234.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(0.5)", "0.5-", "#DIV/0!", "10²", "1,2,3", "1e999", "0x10", "5d"})
    void whatIsNoPlainNumberIsNeverTakenForOne(String text) {
        assertThat(Decimals.parse(text)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-2.25,remark",
                "1.5, -2.25",
                "1,5;-2,25",
                "\"1,5\"\t-2,25\t\t; offsets, and drifts",
                "1.5 | -2.25"
            })
    void aCommaSeparatesOrIsDecimalByTheNumbersAround(String line) {
        assertThat(Decimals.leading(Cells.words(line))).containsExactly(1.5, -2.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-13T14:30:00Z",
                "2024/05/13 14:30",
                "13 May 2024 14:30:00",
                "May 13, 2024 2:30 PM",
                "13.05.2024 14:30:00,000",
                "5/13/24 14:30",
                "2024-05-13T16:30+02:00",
                "1715610600",
                "２０２４-05-13 14:30"
            })
    void aTimeReadsTheSameHoweverItIsSpelt(String text) {
        assertThat(Timestamps.parse(text, Timestamps.DateOrder.UNKNOWN))
                .isEqualTo(Instant.parse("2024-05-13T14:30:00Z").toEpochMilli());
    }

    @Test
    void aDateThatCouldMeanTwoDaysIsRefusedForThatCause() {
        assertThat(Timestamps.tryParse("01/02/2024", Timestamps.DateOrder.UNKNOWN))
                .isEmpty();
        assertThat(Timestamps.objectionTo("01/02/2024")).contains("the day or the month first");
        assertThat(Timestamps.objectionTo("soon")).contains("must be a date");
    }
}
