package org.photic.agent.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.photic.schemas.role.Backoff;
import org.photic.schemas.role.Threads;

/** A serial port. It is found anew at each attempt, since a USB adapter comes back as another device. */
final class SerialLink implements Link {
    private static final int READ_MILLIS = 200;
    private static final int BUFFER_BYTES = 4096;

    private final Endpoint.Serial endpoint;
    private final Listener listener;
    private final Backoff backoff = new Backoff();
    private final CompletableFuture<Void> closing = new CompletableFuture<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile @Nullable SerialPort open;

    private SerialLink(Endpoint.Serial endpoint, Listener listener) {
        this.endpoint = endpoint;
        this.listener = listener;
    }

    static SerialLink open(Endpoint.Serial endpoint, Listener listener) {
        SerialLink link = new SerialLink(endpoint, listener);
        Threads.fire("photic-" + endpoint.device(), link::keepOpen);
        return link;
    }

    @Override
    public boolean send(byte[] bytes) {
        SerialPort port = open;
        return port != null && port.writeBytes(bytes, bytes.length) == bytes.length;
    }

    @Override
    public void close() {
        closing.complete(null);
        Threads.awaitEnd(ended);
    }

    private void keepOpen() {
        while (!closing.isDone()) {
            try {
                use(openPort());
            } catch (IOException | RuntimeException | LinkageError e) {
                listener.down(e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString());
                Threads.await(closing, backoff.next());
            }
        }
        ended.complete(null);
    }

    private SerialPort openPort() throws IOException {
        String device = endpoint.device();
        // The library would try a missing path's last name under /dev, and so might open some other port.
        if (device.startsWith("/") && !Files.exists(Path.of(device))) {
            throw new IOException("there is no such device");
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such device", e);
        }
        int parity = switch (endpoint.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
        };
        int stopBits = endpoint.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
        port.setComPortParameters(endpoint.baud(), endpoint.dataBits(), stopBits, parity);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
        if (!port.openPort()) {
            throw new IOException(
                    device.startsWith("/") && !Files.isWritable(Path.of(device))
                            ? "permission denied; add the user to the device's group, usually dialout"
                            : "it is in use, or no serial port (system error " + port.getLastErrorCode() + ")");
        }
        return port;
    }

    private void use(SerialPort port) throws IOException {
        open = port;
        ExitHold.LINKS.add(this);
        try {
            listener.opened();
            byte[] buffer = new byte[BUFFER_BYTES];
            while (!closing.isDone()) {
                int count = port.readBytes(buffer, buffer.length);
                if (count < 0) {
                    throw new IOException("the device has gone");
                }
                if (count > 0) {
                    backoff.reset();
                    listener.received(buffer, count);
                }
            }
        } finally {
            open = null;
            port.closePort();
            ExitHold.LINKS.remove(this);
        }
    }

    /** The library closes its ports as soon as the process is told to end, which is before the stop commands are sent. */
    private static final class ExitHold {
        static final Set<SerialLink> LINKS = ConcurrentHashMap.newKeySet();

        static {
            SerialPort.addShutdownHook(
                    new Thread(() -> LINKS.forEach(link -> Threads.awaitEnd(link.ended)), "photic-serial-exit"));
        }
    }
}
