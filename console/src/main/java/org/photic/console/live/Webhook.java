package org.photic.console.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.photic.console.web.Json;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.Sha256;
import org.photic.schemas.role.Backoff;

/** Posts each raising and clearing of an alarm, and tries until it is taken. Those behind it wait in the topic. */
final class Webhook {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** A receiver that says no this often means it, and must not keep back the alarms that follow. */
    private static final int MAX_REFUSALS = 3;

    private static final Set<Integer> TRY_LATER = Set.of(408, 425, 429);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final URI address;

    private final Consumer<String> warnings;
    private volatile @Nullable String trouble;

    /** {@code text} is a whole message, in the field that chat services show. */
    private record Message(
            String event,
            String platform,
            String instrument,
            String id,
            Alarm.Kind kind,
            Alarm.Severity severity,
            long time,
            String text) {}

    Webhook(URI address, Consumer<String> warnings) {
        this.address = address;

        this.warnings = warnings;
    }

    /** The consumer group that remembers how far this receiver has been served. */
    String group() {
        return "photic-webhook-" + Sha256.of(address.toString().getBytes(UTF_8)).substring(0, 16);
    }

    /** Why the last attempt failed, if it did. It never names the address, which may be a secret. */
    @Nullable
    String trouble() {
        return trouble;
    }

    void deliver(QcEvent event, Alarm alarm) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(message(event, alarm))))
                .build();
        int refusals = 0;
        Backoff pauses = new Backoff();
        while (true) {
            try {
                int status = http.send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode();
                if (status / 100 == 2) {
                    trouble = null;
                    return;
                }
                if (status < 500 && !TRY_LATER.contains(status) && ++refusals == MAX_REFUSALS) {
                    report("The webhook refused an alarm with status " + status + ". Check console.webhook.");
                    return;
                }
                report("The webhook answers with status " + status + ". Photic keeps trying.");
            } catch (IOException e) {
                report("The webhook cannot be reached. Photic keeps trying.");
            }
            Thread.sleep(pauses.next());
        }
    }

    private static Message message(QcEvent event, Alarm alarm) {
        String where = event.subject();
        String text = (alarm.raised() ? alarm.severity().name() : "CLEARED") + " " + where + ": " + alarm.text();
        return new Message(
                alarm.raised() ? "raised" : "cleared",
                event.platform(),
                event.instrument(),
                alarm.id(),
                alarm.kind(),
                alarm.severity(),
                event.time(),
                text);
    }

    private void report(String text) {
        trouble = text;
        warnings.accept(text);
    }
}
