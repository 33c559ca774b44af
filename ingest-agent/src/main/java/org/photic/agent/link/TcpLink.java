package org.photic.agent.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.concurrent.locks.LockSupport;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** A link with one TCP connection at a time. */
abstract class TcpLink extends SocketLink {
    /** A peer that has lost power says nothing. Probes find that out in about a minute, not the system's two hours. */
    private static final int KEEP_ALIVE_IDLE_SECONDS = 30;

    private static final int KEEP_ALIVE_INTERVAL_SECONDS = 5;
    private static final long SEND_PAUSE_NANOS = 1_000_000;

    private volatile @Nullable SocketChannel connection;

    TcpLink(Endpoint.Address address, Reactor reactor, Listener listener) {
        super(address, reactor, listener);
    }

    /** The connection has ended. */
    abstract void lost(IOException cause) throws IOException;

    final void adopt(SocketChannel channel) throws IOException {
        connection = channel;
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, KEEP_ALIVE_IDLE_SECONDS);
            channel.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, KEEP_ALIVE_INTERVAL_SECONDS);
        }
        reactor.whenReady(channel, SelectionKey.OP_READ, guarded(() -> read(channel)));
        listener.opened();
    }

    /** False if there was no connection. */
    final boolean hangUp() {
        SocketChannel channel = connection;
        connection = null;
        discard(channel);
        return channel != null;
    }

    @Override
    public final boolean send(byte[] bytes) {
        SocketChannel channel = connection;
        if (channel == null) {
            return false;
        }
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                if (channel.write(rest) == 0) {
                    LockSupport.parkNanos(SEND_PAUSE_NANOS);
                }
            }
            return true;
        } catch (IOException reportedByTheReader) {
            return false;
        }
    }

    private void read(SocketChannel channel) throws IOException {
        if (!channel.isOpen()) {
            return;
        }
        ByteBuffer buffer = reactor.buffer();
        try {
            if (channel.read(buffer) < 0) {
                throw new EOFException("the other side has hung up");
            }
        } catch (IOException e) {
            lost(e);
            return;
        }
        deliver(buffer);
    }
}
