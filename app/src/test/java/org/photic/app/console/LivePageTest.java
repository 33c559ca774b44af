package org.photic.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.testkit.Await.eventually;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.app.Cli;

/** A browser on the whole pipeline, fed over TCP by a simulated meter whose counts are stuck. */
class LivePageTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String COMMENT = "<img src=x onerror=alert(1)> Diver goes on Monday";

    private final HttpClient http = HttpClient.newHttpClient();
    private final List<String> posted = new CopyOnWriteArrayList<>();
    private final AtomicBoolean webhookIsUp = new AtomicBoolean();

    @TempDir
    Path folder;

    private Browser browser;
    private HttpServer webhook;

    @BeforeEach
    void start() throws IOException {
        browser = Browser.shared();
        webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        webhook.createContext("/", exchange -> {
            try (exchange) {
                boolean up = webhookIsUp.get();
                if (up) {
                    posted.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                }
                exchange.sendResponseHeaders(up ? 204 : 503, -1);
            }
        });
        webhook.start();
    }

    @AfterEach
    void stop() {
        if (webhook != null) {
            webhook.stop(0);
        }
    }

    @Test
    void aFaultBecomesAFlagAndAnAlarmWhoseAcknowledgementSurvivesARestart() throws IOException {
        int meter = freePort();
        Object[] run = {"run", deployment(meter), "--out", folder.resolve("out"), "--data", folder.resolve("data")};

        try (Running first = Running.start(folder, run);
                Running simulator = Running.start(folder, "simulate", "ac-s", "--tcp", meter, "--fault", "stuck")) {
            signIn(first.address("The console is at"));
            theFaultShowsAsAnAlarmAndAsAFlagThatExplainsItself();
            acknowledge();
            machinesNeedTheToken(first);
            assertThat(simulator.process().isAlive()).as(simulator.said()).isTrue();
        }
        browser.awaitText(".notice", "Photic does not answer");
        webhookIsUp.set(true);

        try (Running second = Running.start(folder, run)) {
            second.address("The console is at");
            thePageComesBackWithItsHistory();
            eventually(() ->
                    assertThat(posted).anyMatch(body -> body.contains("\"raised\"") && body.contains("failed_values")));
            aConsoleOfItsOwnShowsTheSame();
            assertThat(second.said()).doesNotContain(TOKEN, "/secret");
        }
        assertThat(browser.leave()).allMatch(line -> line.matches(".*Failed to load resource: (net::ERR_|.* 401 ).*"));
    }

    private Path deployment(int meter) throws IOException {
        Cli.run("simulate", "ac-s", "--write-cal", folder.resolve("cal")).succeeded();
        return Files.writeString(folder.resolve("shelf.yaml"), """
                console: {port: %d, token: %s, webhook: "http://127.0.0.1:%d/secret"}
                registry: {port: 0, token: %2$s}
                platforms:
                  - id: Shelf mooring
                    instruments:
                      - id: acs
                        type: ac-s
                        source: {tcp: "127.0.0.1:%d"}
                        calibration: cal
                        water: {temperature: 10, salinity: 33}
                        processing: {warm_up: 0, flat_line_suspect: 1, flat_line_fail: 2}
                        alarms: {window: 10, silent_after: 600}
                """.formatted(
                        freePort(), TOKEN, webhook.getAddress().getPort(), meter));
    }

    private void signIn(String address) {
        browser.open(address);
        browser.find("[type=password]").sendKeys("wrong\n");
        browser.awaitText(".problem", "not the console's token");
        browser.find("[type=password]").clear();
        browser.find("[type=password]").sendKeys(TOKEN + "\n");
    }

    private void theFaultShowsAsAnAlarmAndAsAFlagThatExplainsItself() {
        browser.awaitText(".verdict", "1 instrument needs attention", "webhook answers with status 503");
        browser.awaitText(".instruments", "Shelf mooring / acs", "Up", "Failed values");

        browser.find(".instruments a").click();

        eventually(() -> assertThat(browser.text(".why"))
                .containsPattern(
                        "Fail\\s+QARTOD flat line test of absorption.*\\s.*\\sabsorption at [\\d.]+ nm: [\\d.]+ m⁻¹")
                .contains("suspect from 4, fails from 8"));
        browser.awaitText(".legend", "fail");
        browser.awaitText("main", ".dev", "SHA-256");
        browser.awaitPicture();
    }

    private void acknowledge() {
        browser.press("Alarms");
        browser.awaitText("main", "Open alarms", "Failed values");
        browser.press("Acknowledge");
        browser.find("dialog textarea").sendKeys(COMMENT);
        browser.find("dialog input").sendKeys("Night watch\n");
        browser.awaitText(".seen", "Night watch", COMMENT);
    }

    private void machinesNeedTheToken(Running run) {
        String console = run.address("The console is at");
        String registry = run.address("The schema registry is also at");

        assertThat(get(console + "ready", "").statusCode()).isEqualTo(200);
        assertThat(get(console + "metrics", "").statusCode()).isEqualTo(401);
        assertThat(get(console + "metrics", TOKEN).body()).contains("photic_alarm_open{acknowledged=\"true\"");
        assertThat(get(registry + "subjects", "").statusCode()).isEqualTo(401);
        assertThat(get(registry + "subjects", TOKEN).body()).contains("photic.acknowledgements-value");
    }

    /** The simulator has stopped, so all that is shown was read back from the topics. */
    private void thePageComesBackWithItsHistory() {
        browser.awaitText(".connection", "Live");
        browser.awaitText(".seen", "Night watch", COMMENT);
        assertThat(browser.count(".seen img")).isZero();

        browser.press("Shelf mooring / acs");

        browser.awaitText(".why", "flat line");
        browser.awaitPicture();
    }

    private void aConsoleOfItsOwnShowsTheSame() throws IOException {
        Path file = Files.writeString(folder.resolve("console.yaml"), "console: {port: 0}");
        try (Running alone = Running.start(folder, "console", file, "--data", folder.resolve("data"))) {
            String address = alone.address("The console is at");

            eventually(() -> assertThat(get(address + "api/alarms", "").body()).contains(COMMENT));
        }
    }

    private HttpResponse<String> get(String address, String token) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header("Authorization", "Bearer " + token)
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
