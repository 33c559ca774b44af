package org.photic.app.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.photic.agent.FileSearch;
import org.photic.agent.LiveSpec;
import org.photic.agent.link.Endpoint;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Protocol;
import org.photic.model.AlarmLimits;

/** Reads where an instrument's bytes come from, and when its alarms are raised. */
final class SourceKeys {
    private static final List<String> LIVE = List.of("serial", "tcp", "udp", "watch");
    private static final double YEAR = 366 * 86_400;
    private static final double LINK_LATENESS = 5;
    private static final double LINK_SILENCE = 60;
    private static final double WATCH_LATENESS = 120;
    private static final double WATCH_SILENCE = 600;

    private SourceKeys() {}

    static Yaml.Fields fields(Yaml source) {
        Yaml.Fields fields = source.fields("files", "serial", "tcp", "udp", "watch", "start", "stop", "lateness");
        if (fields.optional("files").isEmpty() && LIVE.stream().noneMatch(fields.entries()::containsKey)) {
            throw source.problem("needs one of the keys files, serial, tcp, udp and watch");
        }
        return fields;
    }

    /** Empty for an instrument that has only files. */
    static Optional<LiveSpec> live(Yaml.Fields source, Yaml.Fields instrument, Family family, Path folder) {
        List<String> kinds = LIVE.stream().filter(source.entries()::containsKey).toList();
        if (kinds.size() > 1) {
            throw source.map()
                    .problem("has both " + kinds.get(0) + " and " + kinds.get(1) + ", but an instrument has one link");
        }
        boolean watched = kinds.contains("watch");
        if (kinds.isEmpty() || watched) {
            source.optional("start").or(() -> source.optional("stop")).ifPresent(command -> {
                throw command.problem("is a command, which needs a serial, tcp or udp link");
            });
        }
        if (kinds.isEmpty()) {
            instrument.optional("alarms").or(() -> source.optional("lateness")).ifPresent(unused -> {
                throw unused.problem("is for a live instrument, but this one has only files");
            });
            return Optional.empty();
        }
        Yaml value = source.required(kinds.get(0));
        Protocol protocol = family.protocol();
        LiveSpec.Feed feed = watched
                ? watched(value, folder)
                : new LiveSpec.Linked(
                        endpoint(kinds.get(0), value, protocol),
                        source.optional("start")
                                .map(text -> command(text, protocol))
                                .orElse(protocol.start()),
                        source.optional("stop")
                                .map(text -> command(text, protocol))
                                .orElse(protocol.stop()));
        Yaml.Fields limits =
                instrument.section("alarms", "silent_after", "failed_share", "rejected_share", "window", "partner_gap");
        AlarmLimits usual = AlarmLimits.USUAL;
        return Optional.of(new LiveSpec(
                feed,
                limits.millis("silent_after", watched ? WATCH_SILENCE : LINK_SILENCE, 1, YEAR),
                source.millis("lateness", watched ? WATCH_LATENESS : LINK_LATENESS, 0.1, YEAR),
                new AlarmLimits(
                        limits.number("failed_share", usual.failedShare(), 0.001, 1),
                        limits.number("rejected_share", usual.rejectedShare(), 0.001, 1),
                        limits.whole("window", usual.window(), 1, 100_000),
                        limits.millis("partner_gap", usual.partnerGap() / 1000.0, 1, YEAR))));
    }

    private static LiveSpec.Watched watched(Yaml pattern, Path folder) {
        FileSearch.matching(folder, pattern.text()); // A pattern that is no pattern is refused now.
        return new LiveSpec.Watched(folder, pattern.text());
    }

    private static Endpoint endpoint(String kind, Yaml value, Protocol protocol) {
        return switch (kind) {
            case "serial" ->
                value.isMap() ? serial(value, protocol) : new Endpoint.Serial(value.text(), protocol.baud());
            case "tcp" -> value.isMap() ? tcp(value) : new Endpoint.TcpClient(address(value));
            default -> value.isMap() ? udp(value) : new Endpoint.Udp(address(value), Optional.empty());
        };
    }

    private static Endpoint serial(Yaml map, Protocol protocol) {
        Yaml.Fields fields = map.fields("device", "baud", "data_bits", "parity", "stop_bits");
        return new Endpoint.Serial(
                fields.required("device").text(),
                fields.whole("baud", protocol.baud(), 50, 4_000_000),
                fields.whole("data_bits", 8, 5, 8),
                fields.choice("parity", Endpoint.Serial.Parity.NONE),
                fields.whole("stop_bits", 1, 1, 2));
    }

    private static Endpoint tcp(Yaml map) {
        Yaml.Fields fields = map.fields("host", "port", "listen");
        if (fields.optional("listen").isEmpty()) {
            String host = fields.optional("host").map(Yaml::text).orElse(Endpoint.Address.LOOPBACK);
            return new Endpoint.TcpClient(
                    new Endpoint.Address(host, fields.required("port").whole(1, 0xFFFF)));
        }
        if (fields.entries().size() > 1) {
            throw map.problem("must either listen, or call a host and a port");
        }
        return new Endpoint.TcpServer(address(fields.required("listen")));
    }

    private static Endpoint udp(Yaml map) {
        Yaml.Fields fields = map.fields("listen", "peer");
        return new Endpoint.Udp(
                address(fields.required("listen")), fields.optional("peer").map(SourceKeys::address));
    }

    private static Endpoint.Address address(Yaml value) {
        return Endpoint.Address.parse(value.text())
                .orElseThrow(() -> value.refusal("must be a port, or an address like 10.0.0.5:4001"));
    }

    /** One text is sent as it is, and each item of a list as a line. */
    private static String command(Yaml value, Protocol protocol) {
        String command = value.isList()
                ? value.items().stream().map(line -> line.text() + "\r\n").collect(joining())
                : value.text();
        if (!ISO_8859_1.newEncoder().canEncode(command)) {
            throw value.problem("has a character that is no single byte");
        }
        protocol.objectionTo(command).ifPresent(objection -> {
            throw value.problem("is refused, since " + objection);
        });
        return command;
    }
}
