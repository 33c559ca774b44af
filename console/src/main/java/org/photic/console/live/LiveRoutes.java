package org.photic.console.live;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.photic.console.web.Json;
import org.photic.model.Acknowledgement;
import org.photic.model.BadInputException;

/** The routes of the live pages, and {@code /metrics}. */
record LiveRoutes(
        Supplier<Overview> overview,
        EventStream events,
        Observatory observatory,
        AlarmBook alarms,
        Acknowledgements topic) {
    private static final int MAX_NAME = 100;
    private static final int MAX_COMMENT = 1000;

    private record Alarms(List<Episode> open, List<Episode> cleared) {}

    private record Seen(
            @Nullable String platform,
            @Nullable String instrument,
            @Nullable String alarm,
            @Nullable String by,
            @Nullable String comment) {}

    void addTo(RoutesConfig routes) {
        routes.get("/api/overview", request -> request.json(overview.get()));
        routes.sse("/api/events", events::serve);
        routes.get("/api/instruments/{platform}/{instrument}", this::details);
        routes.get("/api/instruments/{platform}/{instrument}/{product}", this::rows);
        routes.get("/api/alarms", request -> request.json(new Alarms(alarms.open(), alarms.cleared())));
        routes.post("/api/acknowledgements", this::acknowledge);
        routes.get(
                "/metrics",
                request -> request.contentType(Metrics.MEDIA_TYPE)
                        .result(Metrics.of(overview.get(), observatory.bytes())));
    }

    private void details(Context request) {
        request.json(observatory
                .details(request.pathParam("platform"), request.pathParam("instrument"))
                .orElseThrow(() -> new NotFoundResponse("Nothing has been heard of this instrument.")));
    }

    private void rows(Context request) {
        String cursor = Objects.requireNonNullElse(request.queryParam("after"), "");
        request.json(observatory
                .rows(
                        request.pathParam("platform"),
                        request.pathParam("instrument"),
                        request.pathParam("product"),
                        cursor)
                .orElseThrow(() -> new NotFoundResponse("There are no recent rows of this product.")));
    }

    private void acknowledge(Context request) throws InterruptedException {
        Seen body = Json.read(request.bodyAsBytes(), Seen.class);
        Acknowledgement seen = new Acknowledgement(
                orEmpty(body.platform()),
                orEmpty(body.instrument()),
                orEmpty(body.alarm()),
                System.currentTimeMillis(),
                orEmpty(body.by()),
                orEmpty(body.comment()));
        if (seen.by().length() > MAX_NAME || seen.comment().length() > MAX_COMMENT) {
            throw new BadInputException(
                    "A name may have " + MAX_NAME + " characters, and a comment " + MAX_COMMENT + ".");
        }
        if (!alarms.has(seen.key())) {
            throw new NotFoundResponse("There is no such alarm.");
        }
        topic.write(seen);
        alarms.record(seen);
        request.json(seen);
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
