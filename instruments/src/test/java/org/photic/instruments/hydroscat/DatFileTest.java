package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.Families;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Family;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.testkit.Golden;

/** No real {@code .dat} file was at hand, so one is put together from another program's β for a real cast. */
class DatFileTest {
    private static final List<String> CHANNELS = List.of("420", "550", "442", "676", "488", "852");
    private static final int ROWS = 40;

    private static Rig rig() {
        return new Rig().instrument("hs", "hydroscat", Map.of(), Rig.reference("hydroscat/HS080339-2021-10-16.cal"));
    }

    private static String dat() {
        StringBuilder text = new StringBuilder(
                "[Header]\r\nFileType=dat\r\nDeviceType=HydroScat-6\r\nSerial=HS080339\r\nbb0=1.17e-3\r\n[ColumnHeadings]\r\nTime,Depth");
        CHANNELS.forEach(nm -> text.append(",bb%1$s,betabb%1$s,betabb%1$suncorr".formatted(nm)));
        text.append("\r\n[Data]");
        for (Golden row : Golden.rows("hydroscat/HS080339-cast337.beta.csv").subList(0, ROWS)) {
            text.append("\r\n")
                    .append(row.number("time_s") / 86_400 + 25_569)
                    .append(',')
                    .append(row.text("depth_m"));
            CHANNELS.forEach(nm -> text.append(",9,9,").append(row.text("beta_bb" + nm)));
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesTheBackscatteringOfTheRawFile(boolean withDecimalCommas) {
        String text = withDecimalCommas ? dat().replace(',', ';').replace('.', ',') : dat();
        Products.Rows fromDat =
                rig().file("hs", Rig.text("cast.dat", text)).runWithRestarts(7).only("hs", Level.L2);
        Products.Rows fromRaw = rig().file("hs", Rig.reference("hydroscat/HS080339-cast337.raw"))
                .run()
                .only("hs", Level.L2);

        assertThat(Families.ofRaw(Rig.source("cast.dat", text.getBytes(UTF_8))))
                .map(Family::type)
                .hasValue("hydroscat");
        assertThat(fromDat.size()).isEqualTo(ROWS);
        for (int row = 0; row < ROWS; row++) {
            assertThat(fromDat.time(row)).isEqualTo(fromRaw.time(row));
            assertThat(fromDat.value("depth", row)).isCloseTo(fromRaw.value("depth", row), within(1e-12));
            assertThat(fromDat.values("bb", row)).containsExactly(fromRaw.values("bb", row), within(1e-12));
        }
    }

    @Test
    void aCutRowIsRejectedAndAnotherMetersFileRefused() {
        String text = dat();
        assertThat(rig().file("hs", Rig.text("cut.dat", text.substring(0, text.length() - 60)))
                        .run()
                        .strays())
                .filteredOn(RawBody.Stray::damage)
                .extracting(RawBody.Stray::reason)
                .containsExactly("row with the wrong number of fields");
        assertThatThrownBy(() -> rig().file("hs", Rig.text("other.dat", text.replace("bb852", "bb700"))))
                .hasMessageContaining("other.dat, line 7: its serial or channels are not those of HS080339");
    }
}
