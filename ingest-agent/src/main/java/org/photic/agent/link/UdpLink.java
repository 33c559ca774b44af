package org.photic.agent.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.UnresolvedAddressException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes datagrams as one stream, in the order in which they arrive. */
final class UdpLink extends SocketLink {
    private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

    private final Optional<Endpoint.Address> peer;
    private volatile @Nullable DatagramChannel socket;
    private volatile @Nullable SocketAddress lastHeard;

    UdpLink(Endpoint.Udp endpoint, Reactor reactor, Listener listener) {
        super(endpoint.address(), reactor, listener);
        peer = endpoint.peer();
    }

    @Override
    void open(InetSocketAddress resolved) throws IOException {
        DatagramChannel channel = DatagramChannel.open();
        socket = channel;
        channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES).bind(resolved);
        reactor.whenReady(channel, SelectionKey.OP_READ, guarded(() -> read(channel)));
        if (peer.isPresent()) {
            listener.opened();
        } else {
            listener.listening();
        }
    }

    private void read(DatagramChannel channel) throws IOException {
        ByteBuffer buffer = reactor.buffer();
        SocketAddress sender = channel.receive(buffer);
        if (sender != null) {
            boolean first = lastHeard == null && peer.isEmpty();
            lastHeard = sender;
            if (first) {
                listener.opened();
            }
            deliver(buffer);
        }
    }

    @Override
    public boolean send(byte[] bytes) {
        DatagramChannel channel = socket;
        SocketAddress to = peer.isPresent()
                ? new InetSocketAddress(peer.get().host(), peer.get().port())
                : lastHeard;
        try {
            return channel != null && to != null && channel.send(ByteBuffer.wrap(bytes), to) > 0;
        } catch (IOException | UnresolvedAddressException unreachable) {
            return false;
        }
    }

    @Override
    void release() {
        discard(socket);
        socket = null;
        lastHeard = null;
    }
}
