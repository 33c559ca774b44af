package org.photic.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.util.Map;
import java.util.function.Consumer;
import org.photic.model.BadInputException;

/** Serves the page, and the routes that it is given, behind the {@link Guard}. */
public final class WebServer implements AutoCloseable {
    private static final int USUAL_PORT = 8490;
    private static final int MAX_BODY_BYTES = 16 * 1024;
    private static final int FASTEST_GZIP = 1;

    private final Javalin javalin;
    private final Binding binding;

    private WebServer(Javalin javalin, Binding binding) {
        this.javalin = javalin;
        this.binding = binding;
    }

    /** Where no port is asked for and the usual one is taken, any other will do. */
    public static WebServer start(Binding binding, Consumer<RoutesConfig> routes) {
        try {
            return listen(binding, binding.port().orElse(USUAL_PORT), routes);
        } catch (BadInputException taken) {
            if (binding.port().isPresent()) {
                throw taken;
            }
            return listen(binding, 0, routes);
        }
    }

    public String url() {
        return binding.url(javalin.port());
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private static WebServer listen(Binding binding, int port, Consumer<RoutesConfig> routes) {
        Javalin javalin = Javalin.create(config -> {
            configure(config);
            new Guard(binding).addTo(config.routes);
            addPage(config.routes);
            routes.accept(config.routes);
        });
        try {
            return new WebServer(javalin.start(binding.host(), port), binding);
        } catch (JavalinException e) {
            throw new BadInputException(
                    "Cannot listen on port " + port + " of " + binding.host()
                            + ". The port may be taken or reserved, or the address may not be this machine's.",
                    e);
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.maxRequestSize = MAX_BODY_BYTES;
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(FASTEST_GZIP));
        config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
        config.routes.exception(
                HttpResponseException.class, (refusal, request) -> refuse(request, refusal.getStatus(), refusal));
        config.routes.exception(
                BadInputException.class,
                (fault, request) -> refuse(request, HttpStatus.UNPROCESSABLE_CONTENT.getCode(), fault));
    }

    private static void addPage(RoutesConfig routes) {
        routes.get("/", request -> asset(request, "index.html"));
        routes.get("/assets/{name}", request -> asset(request, request.pathParam("name")));
    }

    private static void asset(Context request, String name) {
        String text = Assets.text(name).orElseThrow(() -> new NotFoundResponse("The page has no such file."));
        request.contentType(Assets.mediaType(name)).result(text.getBytes(UTF_8));
    }

    private static void refuse(Context request, int status, Exception cause) {
        request.status(status).json(Map.of("error", String.valueOf(cause.getMessage())));
    }
}
