package org.photic.testkit;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** Ports of this machine. */
public final class Loopback {
    private Loopback() {}

    public static int freePort() throws IOException {
        return freePorts(1).get(0);
    }

    /** Different ones, which are free now. */
    public static List<Integer> freePorts(int count) throws IOException {
        if (count == 0) {
            return new ArrayList<>();
        }
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            List<Integer> ports = freePorts(count - 1);
            ports.add(probe.getLocalPort());
            return ports;
        }
    }
}
