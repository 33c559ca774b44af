package org.photic.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.instruments.ctd.CtdSimulator;
import org.photic.instruments.family.Family;
import org.photic.instruments.simulation.Sea;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.Sha256;
import org.photic.optics.water.Seawater;

/** What holds for any bytes, in every layout. */
class FramerPropertiesTest {
    private static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
    private static final AcsSimulator METER = new AcsSimulator(7, 1);

    static Stream<Arguments> layouts() {
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        StringBuilder logged = new StringBuilder();
        StringBuilder table = new StringBuilder("time;temperature;conductivity;pressure\r\n");
        for (int i = 0; i < 30; i++) {
            byte[] packet = METER.packet(60_000 + 250 * i, Sea.at(START, 5), 0);
            packets.writeBytes(packet);
            records.writeBytes(ByteBuffer.allocate(9)
                    .put((byte) 'S')
                    .putInt((int) (START / 1000) + i)
                    .putShort((short) 0)
                    .putShort((short) packet.length)
                    .array());
            records.writeBytes(packet);
            logged.append("2025/06/01 00:00:" + (10 + i) + ".000 " + CtdSimulator.line(START, new Seawater(11, 33), 5)
                    + "\r\n");
            table.append("2025-06-01 00:00:" + (10 + i) + ";11,5;3,7;\"5,25\"\r\n");
        }
        return Stream.of(
                Arguments.of("acs", packets.toByteArray()),
                Arguments.of("acs", records.toByteArray()),
                Arguments.of("ctd", logged.toString().getBytes(UTF_8)),
                Arguments.of("ctd", table.toString().getBytes(StandardCharsets.UTF_16)));
    }

    private static Rig rig() {
        return new Rig()
                .instrument("ctd", "ctd", Map.of())
                .instrument(
                        "acs",
                        "ac-s",
                        Map.of("water.from", "ctd"),
                        Rig.text("7.dev", METER.deviceFile(LocalDate.of(2025, 1, 1))));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void anyChunkingGivesTheSamePieces(String id, byte[] clean) {
        Rig rig = rig();
        assertThat(rig.frame(id, file(clean), 7))
                .filteredOn(RawBody.Frame.class::isInstance)
                .hasSize(30);
        Random random = new Random(3);
        for (int trial = 0; trial < 25; trial++) {
            Attachment file = file(damage(clean, random));
            List<String> whole = pieces(rig, id, file, Integer.MAX_VALUE);
            for (int chunk : new int[] {1, 5, 900}) {
                assertThat(pieces(rig, id, file, chunk)).isEqualTo(whole);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    @Timeout(120)
    void everyFrameThatSurvivesDamageCanBeProcessed(String id, byte[] clean) {
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            Attachment file = file(damage(clean, random));
            Families.ofRaw(Rig.source(file.name(), file.bytes()));
            Families.ofCalibration(file);
            Rig rig = rig();
            try {
                rig.file(id, file);
            } catch (BadInputException headerDamaged) {
                assertThat(headerDamaged).hasMessageContaining(file.name());
            }
            long frames = rig.log().stream()
                    .filter(record -> record.body() instanceof RawBody.Frame)
                    .count();
            assertThat(rig.run().all(id, Level.L2).stream()
                            .mapToLong(Products.Rows::size)
                            .sum())
                    .isEqualTo(frames);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ff00ff00",
                "ff00ff00081805015300000700000000000000000000000000000000000001ff",
                "00",
                "22",
                "31",
                "312e2c",
                "20",
                "53"
            })
    @Timeout(120)
    void aMegabyteOfOnePatternIsRejectedInBoundedPieces(String hex) {
        Attachment file = file(HexFormat.of().parseHex(hex.repeat(2_000_000 / hex.length())));
        assertThat(Families.ofRaw(Rig.source(file.name(), file.bytes()))
                        .map(Family::type)
                        .orElse("none"))
                .isIn("none", "ac-s");
        for (String id : List.of("acs", "ctd")) {
            assertThat(rig().frame(id, file, 50_000))
                    .allMatch(piece -> piece instanceof RawBody.Stray && piece.bytes().length <= 65_536);
        }
    }

    @Test
    void everyByteOfAPacketStreamIsAFrameItsPadOrAStray() {
        byte[] clean = (byte[]) layouts().findFirst().orElseThrow().get()[1];
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            byte[] bytes = damage(clean, random);
            long end = 0;
            int pad = 0;
            for (RawBody.Piece piece : rig().frame("acs", file(bytes), 2000)) {
                assertThat(piece.offset()).isBetween(end, end + pad);
                end = piece.offset() + piece.bytes().length;
                assertThat(piece.bytes()).isEqualTo(Arrays.copyOfRange(bytes, (int) piece.offset(), (int) end));
                pad = piece instanceof RawBody.Frame ? 1 : 0;
            }
            assertThat((long) bytes.length).isBetween(end, end + pad);
        }
    }

    @Test
    void aDamagedCalibrationIsReadOrRefusedByName() {
        byte[] clean = METER.deviceFile(LocalDate.of(2025, 1, 1)).getBytes(UTF_8);
        Family acs = Families.named("ac-s").orElseThrow();
        Random random = new Random(6);
        for (int trial = 0; trial < 40; trial++) {
            byte[] bytes = clean.clone();
            bytes[random.nextInt(trial % 2 == 0 ? 400 : bytes.length)] = (byte) random.nextInt();
            try {
                assertThat(acs.describeCalibration(List.of(Attachment.of("7.dev", bytes))))
                        .containsKey("serial");
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("7.dev");
            }
        }
    }

    private static Attachment file(byte[] bytes) {
        return Attachment.of("20250601_000000.log", bytes);
    }

    private static List<String> pieces(Rig rig, String id, Attachment file, int chunk) {
        try {
            return rig.frame(id, file, chunk).stream()
                    .map(piece ->
                            (piece instanceof RawBody.Stray stray ? stray.reason() : ((RawBody.Frame) piece).time())
                                    + " at " + piece.offset() + ": " + Sha256.of(piece.bytes()))
                    .toList();
        } catch (BadInputException refused) {
            return List.of(refused.getMessage());
        }
    }

    /** Cuts, repeats and replaces a few stretches. */
    private static byte[] damage(byte[] clean, Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < clean.length; ) {
            int run = Math.min(clean.length - at, 1 + random.nextInt(clean.length / 3));
            out.write(clean, at, run);
            byte[] noise = new byte[random.nextInt(3) * random.nextInt(20)];
            random.nextBytes(noise);
            out.writeBytes(noise);
            at += run + (random.nextInt(3) - 1) * random.nextInt(1 + run / 2);
        }
        return out.toByteArray();
    }
}
