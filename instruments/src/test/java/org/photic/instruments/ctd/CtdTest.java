package org.photic.instruments.ctd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

class CtdTest {
    private static final String CSV = """
            time,temperature,conductivity,pressure
            2024-05-13T12:00:00Z,11.5,3.75,1007.25
            2024-05-13T12:00:10.5Z,11.25,3.5,7.5
            """;

    private static Products run(Attachment file, Map<String, String> settings) {
        return new Rig().instrument("ctd", "ctd", settings).file("ctd", file).run();
    }

    private static Products run(String text) {
        return run(Rig.text("ctd.txt", text), Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "11079364_PPB_CTD.txt, 11079364_PPB_CTD, 3531",
        "11079364_ctd.csv, 11079364_PPB_CTD, 3531",
        "20131123.ctdbp1.log, 20131123.ctdbp1, 3389",
        "20140918.ctdbp.log, 20140918.ctdbp, 291",
        "20140930.ctdbp1_corr1stVariant.log, 20140930.ctdbp1_corr1stVariant, 18",
        "20141017.ctdbp3_3rec_w_1hash.log, 20141017.ctdbp3_3rec_w_1hash, 3",
        "20150409.ctdbp1.log, 20150409.ctdbp1, 136",
        "20161005.ctdbp2.log, 20161005.ctdbp2, 24",
        "20161025.ctdbp3_damagedRec.log, 20161025.ctdbp3_damagedRec, 18"
    })
    void readsRealLogsAsGswAndSeawaterDo(String file, String golden, int records) {
        Products.Rows l2 = run(Rig.reference("ctd/" + file), Map.of()).only("ctd", Level.L2);
        List<Long> times = l2.samples().stream().map(Sample::time).toList();
        assertThat(times).hasSize(records);
        for (Golden row : Golden.rows("ctd/" + golden + ".golden.csv")) {
            int i = times.indexOf(row.time(row.has("time") ? "time" : "logger_time"));
            for (String name : List.of("temperature", "conductivity", "pressure")) {
                assertThat(l2.value(name, i)).isEqualTo(row.number(name));
            }
            if (Double.isNaN(row.number("salinity"))) {
                assertThat(l2.flags("salinity_qc", i)).as("in air").containsExactly(Qartod.SUSPECT);
            } else {
                assertThat(l2.value("salinity", i)).isCloseTo(row.number("salinity"), within(1e-9));
                assertThat(l2.value("density", i)).isCloseTo(row.number("density_eos80"), within(1e-9));
            }
        }
    }

    @Test
    void bareLinesAreDatedByTheInstrumentsOwnClock() {
        String bare = Text.of(Outside.bytes("ctd/20150409.ctdbp1.log")).replaceAll("(?m)^.{24}", "");
        assertThat(run(bare).only("ctd", Level.L1).samples().stream().map(Sample::time))
                .containsExactlyElementsOf(Golden.rows("ctd/20150409.ctdbp1.golden.csv").stream()
                        .map(row -> row.time("instrument_time"))
                        .toList());
    }

    @Test
    void rejectsTheRealLineThatLostItsPressure() {
        assertThat(run(Rig.reference("ctd/20161025.ctdbp3_damagedRec.log"), Map.of())
                        .strays())
                .filteredOn(stray -> stray.reason().equals("line that has lost a field"))
                .singleElement()
                .satisfies(stray -> assertThat(new String(stray.bytes(), UTF_8)).endsWith("22:30:22"));
    }

    @Test
    void aLostFieldIsNotTakenFromTheNextOne() {
        String whole = "12.1000, 3.90000, 6.500, 33.4000, 1500.100, 02 Mar 2024 00:00:2%d\n";
        Products products = run(whole.formatted(1) + whole.formatted(2).replace(" 6.500,", "") + whole.formatted(3));
        assertThat(products.only("ctd", Level.L1).column("pressure")).containsExactly(6.5, 6.5);
        assertThat(products.strays()).extracting(RawBody.Stray::reason).containsExactly("line that has lost a field");
    }

    @Test
    void aStatusMessageIsNoHeader() {
        Products products = run("S> set time and pressure offset\n12.1000, 3.90000, 6.500, 02 Mar 2024 00:00:21\n");
        assertThat(products.only("ctd", Level.L1).column("pressure")).containsExactly(6.5);
    }

    @Test
    void readsAnSbe37AndAStampedSbe45() {
        Products.Rows sbe37 = run(
                        Rig.text("37.txt", "15.0000, 42.9140, 0.000, 07 Jan 2020, 04:51:39, 12\n"),
                        Map.of("conductivity_unit", "mS/cm"))
                .only("ctd", Level.L2);
        assertThat(Instant.ofEpochMilli(sbe37.time(0))).isEqualTo("2020-01-07T04:51:39Z");
        assertThat(sbe37.value("salinity", 0)).isCloseTo(35, within(0.005));

        Products.Rows sbe45 = run(
                        Rig.text("45.txt", "[power on]2020/01/07 04:51:60.000 15.0000, 33.1000\n"),
                        Map.of("columns", "[temperature, salinity]"))
                .only("ctd", Level.L2);
        assertThat(Instant.ofEpochMilli(sbe45.time(0))).isEqualTo("2020-01-07T04:52:00Z");
        assertThat(sbe45.column("salinity")).containsExactly(33.1);
    }

    static Stream<byte[]> savedOtherwise() {
        return Stream.of(
                ("\uFEFF" + CSV.replace("\n", "\r\n")).getBytes(UTF_8),
                CSV.replace(',', '\t').getBytes(UTF_16LE),
                CSV.replace(',', ';').replace('.', ',').getBytes(UTF_8),
                ("Time and temperature at the pier,,,\n,,,\n"
                                + CSV.toUpperCase(Locale.ROOT).replace(",", " , ") + ",,,\n")
                        .getBytes(UTF_8),
                CSV.replace("2024-05-13T", "13/05/2024 ").replace("Z", "").getBytes(UTF_8),
                CSV.replace("time,", "Date,Time,")
                        .replace("2024-05-13T", "5/13/24,")
                        .replace("Z", " PM")
                        .getBytes(UTF_8),
                CSV.replace("T12", "T14")
                        .replace("Z", "+02:00")
                        .replace("1007.25", "\"1,007.25\"")
                        .getBytes(UTF_8),
                CSV.replace("temperature,conductivity", "Temp (\u00B0C),Cond [mS/cm]")
                        .replace("3.75", "37.5")
                        .replace("3.5,", "35,")
                        .getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void aTableReadsTheSameHoweverItWasSaved(byte[] bytes) {
        Products.Rows l1 = run(Attachment.of("ctd.csv", bytes), Map.of()).only("ctd", Level.L1);
        assertThat(l1.samples().stream().map(sample -> Timestamps.format(sample.time())))
                .containsExactly("2024-05-13T12:00:00Z", "2024-05-13T12:00:10.500Z");
        assertThat(List.of(l1.column("temperature"), l1.column("conductivity"), l1.column("pressure")))
                .containsExactly(new double[] {11.5, 11.25}, new double[] {3.75, 3.5}, new double[] {1007.25, 7.5});
    }

    @Test
    void doesNotGuessAtADateOrAColumn() {
        Attachment ambiguous = Rig.text("ctd.csv", CSV.replace("2024-05-13T", "01/02/2024 "));
        assertThatThrownBy(() -> run(ambiguous, Map.of()))
                .hasMessageContainingAll("ctd.csv, line 2", "01/02/2024", "date_order");
        assertThat(Timestamps.format(run(ambiguous, Map.of("date_order", "day_first"))
                        .only("ctd", Level.L1)
                        .time(0)))
                .startsWith("2024-02-01");

        Attachment renamed = Rig.text("ctd.csv", CSV.replace("temperature", "warmth"));
        assertThatThrownBy(() -> run(renamed, Map.of()))
                .hasMessageContainingAll("ctd.csv, line 1", "temperature_column");
        assertThat(run(renamed, Map.of("temperature_column", "Warmth"))
                        .only("ctd", Level.L1)
                        .column("temperature"))
                .containsExactly(11.5, 11.25);
    }

    @Test
    void aMissingValueIsKeptAsMissing() {
        Products.Rows l2 =
                run(CSV.replace("3.75", "").replace("11.25", "-9999")).only("ctd", Level.L2);
        assertThat(l2.flagColumn("conductivity_qc", 0)).containsExactly(9, 1);
        assertThat(l2.flagColumn("temperature_qc", 0)).containsExactly(1, 9);
    }
}
