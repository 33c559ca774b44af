package org.photic.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.acs.AcsFiles;
import org.photic.instruments.ctd.CtdSimulator;
import org.photic.optics.water.Seawater;

/** Simulated ac-s at 4 Hz and their CTDs at 1 Hz, each behind a TCP port on loopback, evenly spread in time. */
final class Wires implements AutoCloseable {
    private static final long STEP_NANOS = 250_000_000;
    private static final int WARM = 60_000;

    private final List<Port> meters = new ArrayList<>();
    private final List<Port> ctds = new ArrayList<>();
    private final List<byte[]> packets = AcsFiles.packets(64);
    private final Map<Long, Long> sent = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::send, "wires");
    private volatile boolean closed;

    Wires(int count, boolean withCtds) throws IOException {
        for (int i = 0; i < count; i++) {
            meters.add(new Port());
            if (withCtds) {
                ctds.add(new Port());
            }
        }
        thread.start();
    }

    boolean hasCtds() {
        return !ctds.isEmpty();
    }

    /** The platforms of a deployment file, named p0, p1 and so on. */
    List<String> platforms(Path device) {
        return IntStream.range(0, meters.size())
                .mapToObj(i -> SimulatedSite.platform(
                        "p" + i, meters.get(i).source, device, ctds.isEmpty() ? "" : ctds.get(i).source))
                .toList();
    }

    /** The ms since the last byte of a frame was written. Ask with {@code last} once it is no longer needed. */
    double millisSince(String platform, long elapsed, boolean last) {
        long key = key(Integer.parseInt(platform.substring(1)), elapsed);
        Long nanos = last ? sent.remove(key) : sent.get(key);
        return nanos == null ? Double.NaN : (System.nanoTime() - nanos) / 1e6;
    }

    private static long key(int meter, long elapsed) {
        return (long) meter << 32 | elapsed;
    }

    private void send() {
        long start = System.nanoTime();
        for (int frame = 0; !closed; frame++) {
            int elapsed = WARM + 250 * frame;
            byte[] packet = AcsFiles.withElapsed(packets.get(frame % packets.size()), elapsed);
            byte[] line = (CtdSimulator.line(System.currentTimeMillis(), new Seawater(11, 33), 12) + "\r\n")
                    .getBytes(US_ASCII);
            for (int i = 0; i < meters.size(); i++) {
                LockSupport.parkNanos(start + frame * STEP_NANOS + i * STEP_NANOS / meters.size() - System.nanoTime());
                long now = System.nanoTime();
                if (meters.get(i).write(packet)) {
                    sent.put(key(i, elapsed), now);
                }
                if (!ctds.isEmpty() && frame % 4 == i % 4) {
                    ctds.get(i).write(line);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        for (Port port : Stream.concat(meters.stream(), ctds.stream()).toList()) {
            port.server.close();
        }
    }

    private static final class Port {
        final ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        final String source = "{tcp: '127.0.0.1:" + server.socket().getLocalPort() + "'}";
        private @Nullable SocketChannel client;

        Port() throws IOException {
            server.configureBlocking(false);
        }

        /** False if nobody is connected. */
        boolean write(byte[] bytes) {
            try {
                client = client == null ? server.accept() : client;
                return client != null && client.write(ByteBuffer.wrap(bytes)) > 0;
            } catch (IOException gone) {
                client = null;
                return false;
            }
        }
    }
}
