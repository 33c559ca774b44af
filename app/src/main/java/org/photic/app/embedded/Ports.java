package org.photic.app.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;

/** Where the embedded servers listen, all on loopback. */
record Ports(int broker, int controller, int registry) {
    static final String HOST = "127.0.0.1";

    /** No preference. */
    static final Ports ANY = new Ports(0, 0, 0);

    /** Three ports that are free now: the preferred ones where possible. */
    static Ports free(Ports preferred) {
        try (ServerSocket broker = bind(preferred.broker);
                ServerSocket controller = bind(preferred.controller);
                ServerSocket registry = bind(preferred.registry)) {
            return new Ports(broker.getLocalPort(), controller.getLocalPort(), registry.getLocalPort());
        } catch (IOException e) {
            throw new BadInputException("Cannot listen on " + HOST + ": " + e.getMessage() + ".", e);
        }
    }

    @SuppressWarnings("AddressSelection") // Clients are given this very address.
    static InetSocketAddress onLoopback(int port) {
        return new InetSocketAddress(HOST, port);
    }

    String bootstrap() {
        return HOST + ":" + broker;
    }

    String registryUrl() {
        return "http://" + HOST + ":" + registry;
    }

    Cluster cluster() {
        return new Cluster(bootstrap(), registryUrl(), Map.of());
    }

    private static ServerSocket bind(int port) throws IOException {
        ServerSocket socket = new ServerSocket();
        try {
            socket.bind(onLoopback(port));
            return socket;
        } catch (IOException taken) {
            socket.close();
            if (port == 0) {
                throw taken;
            }
            return bind(0);
        }
    }
}
