package org.photic.agent.link;

import java.util.concurrent.CompletableFuture;

/** Opens links. All sockets share one thread, and each serial port has its own. */
public final class Links implements AutoCloseable {
    private final Reactor reactor = new Reactor();

    /** Returns at once; the listener hears how it goes. */
    public Link open(Endpoint endpoint, Link.Listener listener) {
        if (endpoint instanceof Endpoint.Serial serial) {
            return SerialLink.open(serial, listener);
        }
        SocketLink link;
        if (endpoint instanceof Endpoint.TcpClient client) {
            link = new TcpClientLink(client.address(), reactor, listener);
        } else if (endpoint instanceof Endpoint.TcpServer server) {
            link = new TcpServerLink(server.address(), reactor, listener);
        } else {
            link = new UdpLink((Endpoint.Udp) endpoint, reactor, listener);
        }
        reactor.execute(link::attempt);
        return link;
    }

    /** Completes exceptionally if the sockets' thread dies, as when memory runs out. */
    public CompletableFuture<Void> ended() {
        return reactor.ended();
    }

    /** Returns once the sockets are closed and their listeners will hear no more. */
    @Override
    public void close() {
        reactor.close();
    }
}
