package org.photic.console.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.photic.console.web.Binding;
import org.photic.console.web.WebServer;

class EventStreamTest {
    /** More than the system will buffer for a socket that nobody reads. */
    private static final String BALLAST = "x".repeat(8_000_000);

    @Test
    @Timeout(120)
    void aBrowserThatReadsNothingHoldsUpNoOther() throws IOException {
        AtomicLong clock = new AtomicLong();
        Binding anyPort = new Binding(Binding.LOOPBACK, OptionalInt.of(0), Optional.empty());
        try (EventStream events = new EventStream(
                        () -> new Overview(clock.incrementAndGet(), FeedState.CURRENT, List.of(), List.of(), BALLAST));
                WebServer server = WebServer.start(anyPort, routes -> routes.sse("/api/events", events::serve));
                Socket stalled = subscribe(server);
                Socket reading = subscribe(server)) {
            Stream<String> times = new BufferedReader(new InputStreamReader(reading.getInputStream(), UTF_8))
                    .lines()
                    .filter(line -> line.startsWith("data: "))
                    .map(line -> line.substring(0, line.indexOf(',')));

            assertThat(times.limit(3).toList()).hasSize(3).doesNotHaveDuplicates();
            assertThat(stalled.getInputStream().available()).isBetween(1, BALLAST.length());
        }
    }

    private static Socket subscribe(WebServer server) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort());
        socket.getOutputStream()
                .write("GET /api/events HTTP/1.0\r\nHost: localhost\r\nAccept: text/event-stream\r\n\r\n"
                        .getBytes(UTF_8));
        return socket;
    }
}
