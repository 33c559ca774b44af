package org.photic.app;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.agent.link.Endpoint;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.text.Text;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say where a simulated instrument sends. */
final class LinkFlags {
    @ArgGroup
    private Where where = new Where();

    @Option(names = "--baud", paramLabel = "RATE", description = "Of the serial device (default: the instrument's).")
    private @Nullable Integer baud;

    private static final class Where {
        @Option(
                names = "--tcp",
                paramLabel = "[HOST:]PORT",
                converter = Address.class,
                description = "Listen here, like a terminal server (default host: 127.0.0.1).")
        private Endpoint.@Nullable Address listen;

        @Option(
                names = "--connect",
                paramLabel = "[HOST:]PORT",
                converter = Address.class,
                description = "Call an agent that listens here.")
        private Endpoint.@Nullable Address connect;

        @Option(names = "--serial", paramLabel = "DEVICE", description = "Send on this serial device.")
        private @Nullable String serial;
    }

    /** Empty if none of the options is given. */
    Optional<Endpoint> endpoint(Protocol protocol) {
        if (where.serial != null) {
            return Optional.of(new Endpoint.Serial(where.serial, Objects.requireNonNullElse(baud, protocol.baud())));
        }
        return where.listen != null
                ? Optional.of(new Endpoint.TcpServer(where.listen))
                : Optional.ofNullable(where.connect).map(Endpoint.TcpClient::new);
    }

    static final class Address implements ITypeConverter<Endpoint.Address> {
        @Override
        public Endpoint.Address convert(String text) {
            return Endpoint.Address.parse(text)
                    .orElseThrow(() -> new TypeConversionException(
                            Text.quote(text) + " is no port, nor an address like 127.0.0.1:4001"));
        }
    }
}
