package org.photic.agent.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.photic.agent.live.Station.START;
import static org.photic.agent.live.Station.line;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.LiveSpec;
import org.photic.agent.link.Endpoint;
import org.photic.instruments.settings.Given;
import org.photic.model.LinkStatus;
import org.photic.model.LinkStatus.State;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.testkit.Await;
import org.photic.testkit.Loopback;

@Timeout(300)
class LinkFeedTest {
    private static final InetAddress HERE = InetAddress.getLoopbackAddress();

    private Station station;

    @BeforeEach
    void makeStation(@TempDir Path folder) {
        station = new Station(folder);
    }

    @AfterEach
    void stop() {
        station.close();
    }

    @Test
    void aClientCallsUntilItIsAnsweredAndSendsItsCommandsWhileAnotherLinkIsDown() throws IOException {
        int port = Loopback.freePort();
        station.with("ctd", new LiveSpec.Linked(new Endpoint.TcpClient(address(port)), "GO\r", "HALT\r"))
                .with("broken", plain(new Endpoint.Serial("/no/such/device", 9600)))
                .start();
        station.awaitState("ctd", State.DOWN);
        station.awaitState("broken", State.DOWN);
        assertThat(station.status("ctd").text()).contains("connection refused");
        assertThat(station.status("broken").text()).contains("there is no such device");

        try (ServerSocket server = new ServerSocket(port, 1, HERE)) {
            try (Socket first = server.accept()) {
                assertThat(first.getInputStream().readNBytes(3)).asString(UTF_8).isEqualTo("GO\r");
                send(first, line(1) + line(2).substring(0, 12));
            }
            try (Socket second = server.accept()) {
                station.clock.addAndGet(1000);
                send(second, line(3));
                station.awaitFrames("ctd", 2);
                assertThat(station.status("ctd").traffic()).isEqualTo(new LinkStatus.Traffic(2, 1, START + 1000));
                assertThat(station.bodies(RawBody.Frame.class, "ctd"))
                        .extracting(RawBody.Frame::time)
                        .containsExactly(START, START + 1000);
                station.close();
                assertThat(second.getInputStream().readAllBytes())
                        .asString(UTF_8)
                        .isEqualTo("GO\rHALT\r");
            }
        }
    }

    @Test
    void aNewCallerReplacesOneThatHasGoneWithoutAWord() throws IOException {
        try (Socket first = call()) {
            send(first, line(1));
            station.awaitFrames("ctd", 1);
            try (Socket second = new Socket(HERE, first.getPort())) {
                send(second, line(2));
                station.awaitFrames("ctd", 2);
                assertThat(first.getInputStream().read()).isEqualTo(-1);
            }
        }
        assertThat(station.numbers("ctd")).containsExactly(1, 2);
    }

    @Test
    void datagramsAreOneStreamAndCommandsGoToThePeer() throws IOException {
        int port = Loopback.freePort();
        try (DatagramSocket peer = new DatagramSocket(0, HERE)) {
            Endpoint udp = new Endpoint.Udp(address(port), Optional.of(address(peer.getLocalPort())));
            station.with("ctd", new LiveSpec.Linked(udp, "GO", "")).start();
            DatagramPacket command = new DatagramPacket(new byte[2], 2);
            peer.receive(command);
            assertThat(command.getData()).asString(UTF_8).isEqualTo("GO");

            for (String part : List.of(line(1) + line(2).substring(0, 9), line(2).substring(9))) {
                peer.send(new DatagramPacket(part.getBytes(UTF_8), part.length(), HERE, port));
            }
            station.awaitFrames("ctd", 2);
        }
        assertThat(station.numbers("ctd")).containsExactly(1, 2);
    }

    @Test
    void silenceGivesMarksAndAnAlarmThatOutlastsARestartAndOneFrame() throws IOException {
        int port;
        try (Socket instrument = call()) {
            port = instrument.getPort();
            send(instrument, "2014/04/17 00:00:00.000 " + line(1));
            station.awaitFrames("ctd", 1);
            station.clock.addAndGet(65_000);
            Await.until("an alarm", () -> !station.alarms().isEmpty());
            assertThat(station.status("ctd").state()).isEqualTo(State.SILENT);
            assertThat(station.bodies(RawBody.Mark.class, "ctd"))
                    .last()
                    .isEqualTo(new RawBody.Mark(
                            RawBody.Mark.Kind.PROGRESS,
                            Instant.parse("2014-04-17T00:01:00Z").toEpochMilli()));
            send(instrument, line(2));
            station.awaitFrames("ctd", 2);
        }
        station.start();
        Await.until("the port", () -> station.status("ctd").text().startsWith("Waiting"));
        assertThat(station.alarms()).hasSize(1);
        try (Socket instrument = new Socket(HERE, port)) {
            send(instrument, line(3) + line(4) + line(5));
            Await.until("its clearing", () -> station.alarms().size() == 2);
        }
        String id = station.alarms().get(0).id();
        assertThat(station.alarms())
                .extracting(Alarm::id, Alarm::kind, Alarm::raised)
                .containsExactly(tuple(id, Alarm.Kind.SILENT, true), tuple(id, Alarm.Kind.SILENT, false));
    }

    @Test
    void aLoadLastsThroughARestartAndEndsWhenASettingChanges() throws IOException {
        station.with("ctd", plain(new Endpoint.TcpServer(address(Loopback.freePort()))))
                .start();
        station.start();
        assertThat(station.records().stream().map(RawRecord::load).distinct()).hasSize(1);
        String first = station.records().get(0).load();

        station.start(Map.of("burst_gap", new Given("100", "the test")));

        assertThat(station.records())
                .contains(RawRecord.endOf("p", first, START))
                .last()
                .extracting(RawRecord::load)
                .isNotEqualTo(first);
    }

    @Test
    void aFillingSpoolWarnsAndAFullOneSaysExactlyWhatWasLost() throws IOException {
        try (Socket instrument = call()) {
            send(instrument, line(1).repeat(4500));
            Await.until("a warning", () -> !station.alarms().isEmpty());
            assertThat(station.alarms()).extracting(Alarm::kind).containsExactly(Alarm.Kind.SPOOL_FILLING);

            send(instrument, line(1).repeat(15_500));
            Await.until(
                    "all frames",
                    () -> station.status("ctd").traffic().frames() == 20_000
                            && station.alarms().size() == 2);
            assertThat(station.status("ctd").text()).contains("The spool takes no more: it has reached its limit.");
            int kept = station.numbers("ctd").size();

            station.release();
            send(instrument, line(2));
            Await.until("both cleared", () -> station.alarms().size() == 4);
            assertThat(station.alarms())
                    .filteredOn(alarm -> alarm.kind() == Alarm.Kind.SPOOL_FULL)
                    .last()
                    .extracting(Alarm::text)
                    .asString()
                    .contains("Frames lost: " + (20_000 - kept) + ",");
            assertThat(station.numbers("ctd")).hasSize(kept + 1).endsWith(2);
        }
    }

    @Test
    void aLineWithoutEndIsRejectedInBoundedPieces() throws IOException {
        try (Socket instrument = call()) {
            send(instrument, "7".repeat(200_000) + "\n" + line(1));
            station.awaitFrames("ctd", 1);
        }
        assertThat(station.bodies(RawBody.Stray.class, "ctd")).hasSize(4).allSatisfy(stray -> {
            assertThat(stray.reason()).isEqualTo("line that is far too long");
            assertThat(stray.bytes().length).isLessThanOrEqualTo(65_536);
        });
    }

    private Socket call() throws IOException {
        int port = Loopback.freePort();
        station.with("ctd", plain(new Endpoint.TcpServer(address(port)))).start();
        Await.until("the port", () -> station.status("ctd").text().startsWith("Waiting"));
        return new Socket(HERE, port);
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private static LiveSpec.Feed plain(Endpoint endpoint) {
        return new LiveSpec.Linked(endpoint, "", "");
    }

    private static Endpoint.Address address(int port) {
        return new Endpoint.Address(Endpoint.Address.LOOPBACK, port);
    }
}
