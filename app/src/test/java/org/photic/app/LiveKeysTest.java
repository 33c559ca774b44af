package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.schemas.role.Threads;

/** The keys of a live deployment, and the options of the simulator. */
class LiveKeysTest {
    @TempDir
    Path folder;

    private Cli check(String type, String keys) throws IOException {
        Cli.run("simulate", type, "--write-cal", folder.resolve("cal")).succeeded();
        return Cli.run(
                "check",
                Files.writeString(
                        folder.resolve("live.yaml"),
                        "platforms: [{id: p, instruments: [{id: i, type: " + type
                                + (type.equals("ctd") ? "" : ", calibration: cal") + ", " + keys + "}]}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ac-s | serial: /dev/ttyS0                             | serial /dev/ttyS0 at 115200 baud
            ctd  | serial: {device: COM3, baud: 1200, parity: Even} | serial COM3 at 1200 baud
            ctd  | tcp: "nport.example:4001"                      | tcp nport.example:4001
            ctd  | tcp: {host: "::1", port: 4001}                 | tcp [::1]:4001
            ctd  | tcp: {listen: 4001}                            | tcp listen 127.0.0.1:4001
            ctd  | udp: 4001                                      | udp 127.0.0.1:4001
            ctd  | watch: not-yet/*.log                           | watch not-yet/*.log
            """)
    void everyKindOfLinkIsUnderstoodAndListensOnLoopbackUnlessTold(String type, String source, String shown)
            throws IOException {
        assertThat(check(type, "source: {" + source + "}").succeeded().out()).contains(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctd       | source: {}                                    | needs one of the keys
            ctd       | source: {tcp: 1, udp: 2}                      | has both tcp and udp
            ctd       | source: {tcp: 70000}                          | must be a port
            ctd       | source: {serial: {device: a, parity: mark}}   | must be one of none, odd, even
            ctd       | source: {watch: a, start: go}                 | needs a serial, tcp or udp link
            ctd       | source: {tcp: 1}, alarms: {silent: 5}         | silent_after
            ctd       | source: {tcp: 1, start: !rate 5}              | Put it in quotes
            ctd       | source: {tcp: 1, lateness: "3,600"}           | may mark thousands or decimals
            hydroscat | source: {tcp: 1, start: [clearlog, START]}    | erase
            hydroscat | source: {tcp: 1, stop: "STOP\\rClearRam\\r"}  | erase
            """)
    void aMistakeIsNamed(String type, String keys, String words) throws IOException {
        check(type, keys).failedWith("live.yaml, line 1", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tcp x:y                                | error: Invalid value for option '--tcp': 'x:y' is no port
            --tcp 1 --serial a                       | error: --tcp=[HOST:]PORT, --serial=DEVICE are mutually exclusive
            --tcp 1 --fault-from 9 --fault-until 8   | error: --speed and the faults' strengths cannot be negative
            """)
    void theSimulatorsBadUsageIsNamed(String options, String message) {
        Cli run = Cli.run((Object[]) ("simulate ctd " + options).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith(message);
    }

    @Test
    void eachFaultShowsInTheFlagsOrTheRejections() throws IOException {
        assertThat(summaryWith("--fault", "spikes=0")).contains("480 frames read, 0 rejected, 0 flagged");
        assertThat(summaryWith("--fault", "spikes")).containsPattern("480 frames read, 0 rejected, [1-9]\\d flagged");
        assertThat(summaryWith("--fault", "stuck", "--fault-from", "60"))
                .containsPattern("0 rejected, [12]\\d\\d flagged");
        assertThat(summaryWith("--fault", "fouling=600")).containsPattern("0 rejected, [23]\\d\\d flagged");
        assertThat(summaryWith("--fault", "dropouts=0.1")).contains("360 frames read, 0 rejected");
        assertThat(summaryWith("--fault", "garbage=1", "--fault-from", "10", "--fault-until", "20"))
                .contains("440 frames read, 40 rejected");
    }

    /** Captures two minutes of a simulated ac-s, and processes them. */
    private String summaryWith(String... faults) throws IOException {
        Path run = Files.createTempDirectory(folder, "run");
        Path capture = run.resolve("20250601_000000.bin");
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Stream<Object> command = Stream.of(
                    "simulate",
                    "ac-s",
                    "--connect",
                    server.getLocalPort(),
                    "--speed",
                    0,
                    "--duration",
                    120,
                    "--write-cal",
                    run.resolve("cal"));
            CompletableFuture<Void> simulator = Threads.start(
                    "simulator",
                    () -> Cli.run(Stream.concat(command, Stream.of(faults)).toArray())
                            .succeeded());
            try (Socket link = server.accept()) {
                Files.copy(link.getInputStream(), capture);
            }
            simulator.join();
        }
        return Cli.run(
                        "process",
                        capture,
                        "--cal",
                        run.resolve("cal"),
                        "--set",
                        "water.salinity=32.3",
                        "--levels",
                        "L2",
                        "--out",
                        run.resolve("out"))
                .succeeded()
                .out();
    }
}
