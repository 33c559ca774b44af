package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.photic.instruments.hydroscat.HydroScatTest.CAL;
import static org.photic.instruments.hydroscat.HydroScatTest.CAST;
import static org.photic.instruments.hydroscat.HydroScatTest.rig;
import static org.photic.instruments.hydroscat.HydroScatTest.text;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Source;
import org.photic.instruments.simulation.Sea;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.RawBody;

class HydroScatFramerTest {
    private static final long TIME = 1_700_000_000_000L;
    private static final Attachment SIMULATED = Rig.text("sim.cal", HydroScatSimulator.calibrationFile("HS1", 0));
    private static final String PACKET = new HydroScatSimulator(SIMULATED, 0).line(TIME, Sea.at(TIME, 5), 5);

    private static List<RawBody.Piece> pieces(String text) {
        return rig(Map.of(), SIMULATED).frame("hs", Rig.text("log", text), 7);
    }

    private static List<RawBody.Frame> frames(List<RawBody.Piece> pieces) {
        return pieces.stream()
                .filter(RawBody.Frame.class::isInstance)
                .map(RawBody.Frame.class::cast)
                .toList();
    }

    private static String withChecksum(String body) {
        return "*" + body + String.format(Locale.ROOT, "%02X", body.chars().sum() % 256);
    }

    @Test
    void damageCostsOnlyTheDamagedPacket() {
        String text = PACKET.substring(40) + "\r\n" + PACKET.substring(0, 30) + PACKET + PACKET
                + "'Sampling stopped.\r\n'HS6" + PACKET + "\r\n";
        List<RawBody.Piece> pieces = pieces(text);
        assertThat(frames(pieces)).hasSize(3);
        assertThat(pieces)
                .filteredOn(piece -> piece instanceof RawBody.Stray stray && stray.damage())
                .hasSize(2);
        assertThat(pieces.stream()
                        .map(piece -> new String(piece.bytes(), UTF_8))
                        .collect(joining()))
                .isEqualTo(text.replace("\r\n", ""));
        assertThat(pieces).allMatch(piece -> text.startsWith(new String(piece.bytes(), UTF_8), (int) piece.offset()));
    }

    @Test
    void noSingleWrongCharacterBecomesAMeasurement() {
        for (int at = 0; at < PACKET.length(); at++) {
            for (String other : List.of("", "7", "E", "*", "\u0001", "00")) {
                String damaged = PACKET.substring(0, at) + other + PACKET.substring(at + 1);
                assertThat(frames(pieces(damaged))).allMatch(frame -> new String(frame.bytes(), UTF_8).equals(PACKET));
            }
        }
    }

    @Test
    void aLoggersStampComesBeforeThePacketsClock() {
        assertThat(frames(pieces("2024/05/01 12:00:00.250 " + PACKET)).get(0).time())
                .isEqualTo(Instant.parse("2024-05-01T12:00:00.250Z").toEpochMilli());
    }

    @Test
    void aLinkIsDatedByItsFirstArrivalAndThenByThePacketsClock() {
        Census census = new Census();
        Framer framer = new HydroScatProtocol()
                .framer(Source.ofLink("link", () -> 5000), census)
                .orElseThrow();
        byte[] two = (PACKET + "\r\n" + new HydroScatSimulator(SIMULATED, 0).line(TIME + 500, Sea.at(TIME, 5), 5)
                        + "\r\n")
                .getBytes(UTF_8);
        framer.feed(two, 0, two.length);
        assertThat(census.facts()).containsEntry("time", "1970-01-01T00:00:05Z to 1970-01-01T00:00:05.500Z");
    }

    @Test
    void theCommandsThatEraseTheLogAreObjectedTo() {
        assertThat(new HydroScatProtocol().objectionTo("STOP\rclearLog\r")).isPresent();
        assertThat(new HydroScatProtocol().objectionTo("CLEARRAM")).isPresent();
        assertThat(new HydroScatProtocol().objectionTo(new HydroScatProtocol().start()))
                .isEmpty();
    }

    @Test
    void aClockOnLocalTimeIsSetBack() {
        Rig rig = rig(Map.of("clock_offset", "36000"), SIMULATED);
        assertThat(frames(rig.frame("hs", Rig.text("log", PACKET), 9)).get(0).time())
                .isEqualTo(TIME - 36_000_000);
    }

    @Test
    void aHydroScat2MaySendThreeSlotsOrEight() {
        String cal = HydroScatSimulator.calibrationFile("HS2", 0)
                .replace("HydroScat-6", "HydroScat-2")
                .replace("bb470", "fl676")
                .replaceAll("(?s)\\[Channel 4.*", "");
        String three = withChecksum("D6553F100" + "03E807D00BB8" + "333" + "08F5CD00");
        String eight = withChecksum("D6553F101" + "03E807D00BB8" + "0000".repeat(5) + "33300000" + "08F5CD00");
        Products products = rig(Map.of(), Rig.text("hs2.cal", cal))
                .file("hs", Rig.text("log", three + "\n" + eight + "\n" + PACKET))
                .run();
        Products.Rows l1 = products.only("hs", Level.L1);
        assertThat(l1.size()).isEqualTo(2);
        assertThat(l1.values("beta", 0)).hasSize(2).isEqualTo(l1.values("beta", 1));
        assertThat(l1.values("beta", 0)[0]).isCloseTo(1000 * 14 / ((1 - 0.0008 * 10) * 92.16 * 8000), within(1e-15));
        assertThat(products.strays())
                .singleElement()
                .extracting(RawBody.Stray::reason)
                .asString()
                .contains("8 channels", "hs2.cal is for 3");
        assertThat(pieces(three)).singleElement().isInstanceOf(RawBody.Stray.class);
    }

    @Test
    void theCalibrationOfAnotherSerialIsRefused() {
        assertThatThrownBy(() -> rig(Map.of(), SIMULATED).file("hs", Rig.reference(CAST)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("sim.cal", "HS1", "HS080339");
    }

    @Test
    void theHeaderPicksOneOfSeveralInstrumentsCalibrations() {
        Rig rig = rig(Map.of(), SIMULATED, Rig.reference(CAL));
        assertThat(rig.file("hs", Rig.reference(CAST))
                        .run()
                        .only("hs", Level.L1)
                        .values("beta", 0)[0])
                .isCloseTo(0.0257549, within(1e-7));
        assertThatThrownBy(() -> rig.file("hs", Rig.text("bare", PACKET))).hasMessageContaining("several HydroScats");
    }

    @Test
    void theFilesAndPacketsOfABetaAreRefusedWithTheReason() {
        String reason = "layout is not known";
        assertThatThrownBy(() -> pieces("[Header]\nFileType=raw\nDeviceType=c-Beta\n[EndHeader]\n"))
                .hasMessageContainingAll("c-Beta", reason);
        assertThatThrownBy(() ->
                        rig(Map.of(), Rig.text("cb.cal", "[General]\nDeviceType=c-Beta\n[Scattering]\nLambda=532\n")))
                .hasMessageContainingAll("cb.cal", reason);
        assertThat(((RawBody.Stray) pieces(withChecksum("A251A748C29FFFB1FFFA24001015D"))
                                .get(0))
                        .reason())
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "Mu=21.23, Mu=2l.23, line 19: Mu is '2l.23'",
        "Gain3=95.976, Gain3=0, must be above 0",
        "CalTemp=22.4, '', no CalTemp",
        "Name=bb550, Name=bb420, another channel has that wavelength",
        "Channel 3, Channel 9, none left out"
    })
    void aBrokenCalibrationIsRefusedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> rig(Map.of(), Rig.text("x.cal", text(CAL).replace(good, bad))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("x.cal", message);
    }
}
