package org.photic.console.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.photic.console.Simulated;
import org.photic.model.QcEvent;

@Timeout(60)
class WebhookTest {
    private static final int HANG_UP = 0;

    private final List<String> bodies = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void anAlarmIsPostedUntilItIsTaken() throws Exception {
        Webhook webhook = deliverTo(503, HANG_UP, 429, 500, 204);

        assertThat(bodies).hasSize(5).containsOnly("""
                {"event":"raised","platform":"shelf","instrument":"lamp","id":"a","kind":"silent","severity":"critical",\
                "time":5,"text":"CRITICAL shelf/lamp: No frames."}""");
        assertThat(webhook.trouble()).isNull();
    }

    @Test
    void aReceiverThatRefusesAnAlarmHoldsUpNoOthers() throws Exception {
        Webhook webhook = deliverTo(400, 400, 400);

        assertThat(webhook.trouble()).contains("refused", "400");
        assertThat(warnings).hasSize(3).noneMatch(warning -> warning.contains("secret"));
    }

    private Webhook deliverTo(int... statuses) throws IOException, InterruptedException {
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            try (exchange) {
                bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                int status = statuses[bodies.size() - 1];
                if (status != HANG_UP) {
                    exchange.sendResponseHeaders(status, -1);
                }
            }
        });
        receiver.start();
        try {
            URI address = URI.create("http://localhost:" + receiver.getAddress().getPort() + "/secret");
            Webhook webhook = new Webhook(address, warnings::add);
            QcEvent event = Simulated.alarm("lamp", "a", 5, QcEvent.Alarm.Severity.CRITICAL, true);
            webhook.deliver(event, (QcEvent.Alarm) event.detail());
            return webhook;
        } finally {
            receiver.stop(0);
        }
    }
}
