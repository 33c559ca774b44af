package org.photic.app.embedded;

import java.util.List;

/** A schema registry that is apart from any broker, as an outside cluster's is. */
public final class LoneRegistry implements AutoCloseable {
    private final int port = Ports.free(Ports.ANY).registry();
    private final RegistryServer server =
            RegistryServer.start(port, new RegistryRoutes(new Subjects(List.of(), change -> {})));

    public String url() {
        return "http://" + Ports.HOST + ":" + port;
    }

    @Override
    public void close() {
        server.close();
    }
}
