package org.photic.agent.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** Calls a terminal server. */
final class TcpClientLink extends TcpLink {
    private static final long CONNECT_MILLIS = 15_000;

    private @Nullable SocketChannel calling;

    TcpClientLink(Endpoint.Address address, Reactor reactor, Listener listener) {
        super(address, reactor, listener);
    }

    @Override
    void open(InetSocketAddress resolved) throws IOException {
        SocketChannel channel = SocketChannel.open();
        calling = channel;
        reactor.whenReady(channel, SelectionKey.OP_CONNECT, guarded(() -> connected(channel)));
        if (channel.connect(resolved)) {
            connected(channel);
        }
        reactor.later(CONNECT_MILLIS, guarded(() -> {
            if (channel.isOpen() && channel.isConnectionPending()) {
                throw new IOException("no answer in " + CONNECT_MILLIS / 1000 + " s");
            }
        }));
    }

    private void connected(SocketChannel channel) throws IOException {
        if (channel.finishConnect()) {
            // Calling a closed port of this machine often enough, a socket is at last given that very port.
            if (channel.getLocalAddress().equals(channel.getRemoteAddress())) {
                throw new IOException("connection refused");
            }
            adopt(channel);
        }
    }

    @Override
    void lost(IOException cause) throws IOException {
        throw cause;
    }

    @Override
    void release() {
        hangUp();
        discard(calling);
    }
}
