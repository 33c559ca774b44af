package org.photic.agent.link;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a link leads. Each prints as an operator would name it. */
public sealed interface Endpoint {

    /** A host's name or number, and a port. */
    record Address(String host, int port) {
        public static final String LOOPBACK = "127.0.0.1";

        private static final Pattern FORM = Pattern.compile("(?:(?:\\[([0-9A-Fa-f:.]+)]|([\\w.-]+)):)?(\\d{1,5})");

        /** Reads {@code host:port}, {@code [::1]:port}, or a bare port, which is on loopback. */
        public static Optional<Address> parse(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (!parts.matches()) {
                return Optional.empty();
            }
            String host =
                    Objects.requireNonNullElse(parts.group(1), Objects.requireNonNullElse(parts.group(2), LOOPBACK));
            return Optional.of(new Address(host, Integer.parseInt(parts.group(3))))
                    .filter(address -> address.port() > 0 && address.port() <= 0xFFFF);
        }

        @Override
        public String toString() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    /** A terminal server, which is called. */
    record TcpClient(Address address) implements Endpoint {
        @Override
        public String toString() {
            return "tcp " + address;
        }
    }

    /** A port on which the other side calls. */
    record TcpServer(Address address) implements Endpoint {
        @Override
        public String toString() {
            return "tcp listen " + address;
        }
    }

    /** A port for datagrams. What is sent goes to the peer, or without one to whoever was last heard. */
    record Udp(Address address, Optional<Address> peer) implements Endpoint {
        @Override
        public String toString() {
            return "udp " + address;
        }
    }

    /** A serial port, with no flow control. */
    record Serial(String device, int baud, int dataBits, Parity parity, int stopBits) implements Endpoint {
        /** The bit that checks each character. */
        public enum Parity {
            NONE,
            ODD,
            EVEN
        }

        /** With 8 data bits, no parity and 1 stop bit. */
        public Serial(String device, int baud) {
            this(device, baud, 8, Parity.NONE, 1);
        }

        @Override
        public String toString() {
            return "serial " + device + " at " + baud + " baud";
        }
    }
}
