package org.photic.instruments.acs;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.photic.instruments.simulation.Sea;

/** A simulated ac-s log of any length, at four frames a second, and its device file. */
public record AcsFiles(Path raw, Path device, int frames) {
    public static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();

    /** Simulating is slow, so the counts repeat after this many frames; the time runs on. */
    private static final int DISTINCT_FRAMES = 4096;

    public static AcsFiles write(Path folder, int frames) throws IOException {
        Path device = Files.writeString(
                Files.createDirectories(folder).resolve("acs999.dev"), meter().deviceFile(LocalDate.of(2025, 1, 1)));
        List<byte[]> packets = packets(Math.min(frames, DISTINCT_FRAMES));
        Path raw = folder.resolve("20250601_000000.optaa.log");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(raw), 1 << 20)) {
            for (int i = 0; i < frames; i++) {
                out.write(withElapsed(packets.get(i % packets.size()), 10_000 + 250 * i));
            }
        }
        return new AcsFiles(raw, device, frames);
    }

    /** Packets whose counters are all 0. */
    public static List<byte[]> packets(int count) {
        AcsSimulator meter = meter();
        return IntStream.range(0, count)
                .mapToObj(i -> meter.packet(0, Sea.at(START + 10_000L * i, 12), 0))
                .toList();
    }

    private static AcsSimulator meter() {
        return new AcsSimulator(999, 1);
    }

    /** The packet's own counter is 0, so the new bytes are simply added to its checksum. */
    public static byte[] withElapsed(byte[] packet, int elapsed) {
        ByteBuffer copy = ByteBuffer.wrap(packet.clone()).putInt(26, elapsed);
        int sum = copy.getChar(packet.length - 3)
                + IntStream.range(26, 30).map(at -> copy.get(at) & 0xFF).sum();
        return copy.putChar(packet.length - 3, (char) sum).array();
    }
}
