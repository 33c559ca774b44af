package org.photic.instruments;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.instruments.ctd.CtdSimulator;
import org.photic.instruments.simulation.Sea;

/**
 * The files of a simulated mooring, as an OOI logger would leave them: four hourly bursts of an ac-s, and a CTD. The
 * first burst is healthy, the second has bubbles, the third a noisy cable, and in the fourth the meter sticks.
 */
public final class SimulatedMooring {
    private static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
    private static final long HOUR = 3_600_000;
    private static final int BURSTS = 4;
    private static final int FRAMES = 600;
    private static final long SPIN_UP = 10_250;
    private static final double DEPTH = 7;
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss.SSS ", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String DEPLOYMENT = """
            # A simulated mooring. Nothing in its files was measured.
            platforms:
              - id: simulated-mooring
                latitude: 44.66
                longitude: -124.10
                instruments:
                  - id: acs
                    type: ac-s
                    source: {files: ["raw/*.optaa.log"]}
                    calibration: [cal/acs999.dev]
                    water: {from: ctd}
                  - id: ctd
                    type: ctd
                    source: {files: ["raw/*.ctdbp.log"]}
            """;

    private SimulatedMooring() {}

    /** Writes the files, the same ones each time, and returns the deployment file among them. */
    public static Path write(Path folder) throws IOException {
        AcsSimulator meter = new AcsSimulator(999, 1);
        Path raw = Files.createDirectories(folder.resolve("raw"));
        Files.writeString(
                Files.createDirectories(folder.resolve("cal")).resolve("acs999.dev"),
                meter.deviceFile(LocalDate.of(2025, 3, 14)));
        StringBuilder ctd = new StringBuilder();
        for (int burst = 0; burst < BURSTS; burst++) {
            long start = START + burst * HOUR + 60_000;
            Files.write(
                    raw.resolve(NAME.format(Instant.ofEpochMilli(start)) + ".optaa.log"),
                    acsBurst(meter, burst, start));
            ctd.append(ctdBurst(burst, start));
        }
        Files.writeString(raw.resolve("20250601.ctdbp.log"), ctd);
        return Files.writeString(folder.resolve("mooring.yaml"), DEPLOYMENT);
    }

    private static byte[] acsBurst(AcsSimulator meter, int burst, long start) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.writeBytes("Simulated ac-s\r\nSpinning up\r\n".getBytes(US_ASCII));
        for (int frame = 0; frame < FRAMES; frame++) {
            boolean bubble = burst == 1 && (frame == 180 || frame == 240);
            if (burst == 3 && frame == 500) {
                meter.stick();
            }
            byte[] packet = meter.packet(SPIN_UP + 250L * frame, Sea.at(start + 250L * frame, DEPTH), bubble ? 3 : 0);
            if (burst == 2 && frame == 200) {
                packet[100] ^= 0x10;
            }
            log.write(packet, 0, burst == 2 && frame == 250 ? packet.length / 2 : packet.length);
        }
        return log.toByteArray();
    }

    private static String ctdBurst(int burst, long start) {
        StringBuilder log = new StringBuilder(stamp(start - 20_000) + "[ctdbp:DLOGP3]:Simulated instrument started\n");
        for (int record = 0; record < 18; record++) {
            long time = start + 10_000L * (record - 1);
            String line =
                    CtdSimulator.line(time, Sea.at(time, DEPTH).water(), DEPTH + 0.3 * StrictMath.sin(record * 2.0));
            boolean losesPressure = burst == 2 && record == 5;
            log.append(stamp(time))
                    .append(losesPressure ? line.replaceFirst(", +[0-9.]+(, \\d\\d )", "$1") : line)
                    .append("\r\n");
        }
        return log.toString();
    }

    private static String stamp(long time) {
        return STAMP.format(Instant.ofEpochMilli(time));
    }
}
