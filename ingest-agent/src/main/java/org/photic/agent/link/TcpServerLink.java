package org.photic.agent.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** Waits to be called. A new caller replaces the old, which is most likely the same one after a power cut. */
final class TcpServerLink extends TcpLink {
    private @Nullable ServerSocketChannel server;

    TcpServerLink(Endpoint.Address address, Reactor reactor, Listener listener) {
        super(address, reactor, listener);
    }

    @Override
    void open(InetSocketAddress resolved) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        server = channel;
        channel.bind(resolved);
        reactor.whenReady(channel, SelectionKey.OP_ACCEPT, guarded(() -> answer(channel)));
        listener.listening();
    }

    private void answer(ServerSocketChannel channel) throws IOException {
        SocketChannel caller = channel.accept();
        if (caller != null) {
            if (hangUp()) {
                listener.down("another caller has taken its place");
            }
            adopt(caller);
        }
    }

    @Override
    void lost(IOException cause) {
        hangUp();
        listener.down(causeOf(cause));
        listener.listening();
    }

    @Override
    void release() {
        hangUp();
        discard(server);
    }
}
