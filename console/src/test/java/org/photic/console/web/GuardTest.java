package org.photic.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.console.Answer;
import org.photic.model.BadInputException;

class GuardTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String JSON = "Content-Type: application/json";

    private static WebServer open;
    private static WebServer locked;

    @BeforeAll
    static void start() {
        open = serverOn(OptionalInt.of(0), Optional.empty());
        locked = serverOn(OptionalInt.of(0), Optional.of(TOKEN));
    }

    @AfterAll
    static void stop() {
        open.close();
        locked.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", ""})
    void anAddressOtherThanLoopbackNeedsAToken(String host) {
        assertThatThrownBy(() -> new Binding(host, OptionalInt.empty(), Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs a token");
        assertThat(new Binding(host, OptionalInt.empty(), Optional.of(TOKEN)).toString())
                .doesNotContain(TOKEN);
    }

    @Test
    void aShortTokenIsRefusedAndNotQuoted() {
        assertThatThrownBy(() -> new Binding(Binding.LOOPBACK, OptionalInt.empty(), Optional.of("hunter2")))
                .hasMessageContaining("16")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void thePageMayLoadNothingFromElsewhere() {
        Answer page = Answer.get(open.url(), "/");

        assertThat(page.head()).contains("default-src 'none'; script-src 'self'", "frame-ancestors 'none'", "nosniff");
        assertThat(Answer.get(open.url(), "/assets/uplot.js").text()).contains("uPlot");
        assertThat(Answer.get(open.url(), "/assets/Guard.class").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"localhost:1, 200", "[::1]:1, 200", "other.example, 403", "127.0.0.1.other.example, 403"})
    void withNoTokenOnlyLoopbackNamesAreAnswered(String host, int status) {
        assertThat(Answer.get(open.url(), "/api/thing", "Host: " + host).status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin: http://localhost:1, 200",
        "Sec-Fetch-Site: same-origin, 200",
        "User-Agent: script, 200",
        "Origin: http://other.example, 403",
        "Origin: http://localhost:2, 403",
        "Origin: null, 403",
        "Sec-Fetch-Site: same-site, 403"
    })
    void onlyItsOwnPageOrAProgramMayChangeSomething(String header, int status) {
        assertThat(Answer.of(open.url(), "POST", "/api/thing", "{}", "Host: localhost:1", JSON, header)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aFormCannotChangeAnything() {
        assertThat(Answer.of(open.url(), "POST", "/api/thing", "{}", "Content-Type: text/plain")
                        .status())
                .isEqualTo(415);
    }

    @ParameterizedTest
    @CsvSource({
        "Authorization: Bearer 0123456789abcdef, 200",
        "Authorization: Basic YW55OjAxMjM0NTY3ODlhYmNkZWY=, 200",
        "Authorization: Bearer 0123456789abcdeX, 401",
        "Authorization: Basic !, 401",
        "Authorization: Bearer, 401",
        "User-Agent: script, 401"
    })
    void aTokenIsAskedFor(String header, int status) {
        assertThat(Answer.get(locked.url(), "/api/thing", header).status()).isEqualTo(status);
    }

    @Test
    void signingInGivesACookieThatAdmits() {
        assertThat(signIn("{\"token\": \"wrong\"}").status()).isEqualTo(401);
        assertThat(signIn("[").status()).isEqualTo(422);
        assertThat(signIn("null").status()).isEqualTo(422);

        Matcher cookie = Pattern.compile("Set-Cookie: ([^;]+).*HttpOnly; SameSite=Strict")
                .matcher(signIn("{\"token\": \"" + TOKEN + "\"}").head());

        assertThat(cookie.find()).isTrue();
        assertThat(Answer.get(locked.url(), "/api/thing", "Cookie: " + cookie.group(1))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aPortThatWasAskedForAndIsTakenIsAnError() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> serverOn(OptionalInt.of(taken.getLocalPort()), Optional.empty()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("port " + taken.getLocalPort());
        }
    }

    @Test
    void twoServersThatAskForNoPortBothStart() {
        try (WebServer first = serverOn(OptionalInt.empty(), Optional.empty());
                WebServer second = serverOn(OptionalInt.empty(), Optional.empty())) {
            assertThat(second.url()).isNotEqualTo(first.url());
            assertThat(Answer.get(second.url(), "/api/thing").text()).isEqualTo("seen");
        }
    }

    private static Answer signIn(String body) {
        return Answer.of(locked.url(), "POST", "/api/session", body, JSON);
    }

    private static WebServer serverOn(OptionalInt port, Optional<String> token) {
        return WebServer.start(new Binding(Binding.LOOPBACK, port, token), routes -> {
            routes.get("/api/thing", request -> request.result("seen"));
            routes.post("/api/thing", request -> request.result("changed"));
        });
    }
}
