package org.photic.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.photic.app.embedded.RegistryRoutes.Request;
import org.photic.console.web.Binding;
import org.photic.model.BadInputException;

/** Carries the registry's routes over HTTP. */
final class RegistryServer implements AutoCloseable {
    /** Some fifty times our largest schema, and within what one Kafka record holds. */
    static final int MAX_BODY_BYTES = 256 * 1024;

    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Pattern JSON_TYPES = Pattern.compile("(?i)application/([\\w.]+\\+)?json\\s*(;.*)?");
    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private final HttpServer server;
    private final Binding binding;
    private final RegistryRoutes routes;
    /** A thread a request, so that a client that stalls holds up no other. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "schema-registry"));

    private RegistryServer(HttpServer server, Binding binding, RegistryRoutes routes) {
        this.binding = binding;
        this.server = server;
        this.routes = routes;
    }

    /** On loopback. Port 0 takes any that is free. */
    static RegistryServer start(int port, RegistryRoutes routes) {
        return start(Binding.DEFAULT, port, routes);
    }

    static RegistryServer start(Binding binding, int port, RegistryRoutes routes) {
        // Or else each answer waits 40 ms for the acknowledgement of its headers.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getAllByName(binding.host())[0], port);
            RegistryServer registry = new RegistryServer(HttpServer.create(address, 0), binding, routes);
            registry.server.createContext("/", registry::serve);
            registry.server.setExecutor(registry.threads);
            registry.server.start();
            return registry;
        } catch (IOException e) {
            throw new BadInputException("Cannot start the schema registry on port " + port + ": " + e.getMessage(), e);
        }
    }

    InetSocketAddress address() {
        return server.getAddress();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                admit(exchange);
                reply(exchange, 200, routes.answer(read(exchange)));
            } catch (RegistryError e) {
                reply(exchange, e.status(), Map.of("error_code", e.code(), "message", String.valueOf(e.getMessage())));
            } catch (RuntimeException e) {
                reply(exchange, 500, Map.of("error_code", 500, "message", e.toString()));
            }
        }
    }

    private void admit(HttpExchange exchange) {
        if (!binding.answersTo(exchange.getRequestHeaders().getFirst("Host"))) {
            throw new RegistryError(RegistryError.FORBIDDEN, "With no token, the registry answers only to localhost.");
        }
        if (!binding.admits(exchange.getRequestHeaders().getFirst("Authorization"))) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
            throw new RegistryError(RegistryError.UNAUTHORIZED, "The registry needs its token.");
        }
    }

    private static Request read(HttpExchange exchange) throws IOException {
        URI uri = exchange.getRequestURI();
        List<String> path = Arrays.stream(uri.getRawPath().split("/"))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
                .toList();
        Set<String> switches = Arrays.stream(
                        Objects.requireNonNullElse(uri.getQuery(), "").split("&"))
                .filter(parameter -> parameter.endsWith("=true"))
                .map(parameter -> parameter.substring(0, parameter.indexOf('=')))
                .collect(Collectors.toSet());
        return new Request(exchange.getRequestMethod(), path, switches, body(exchange));
    }

    private static JsonNode body(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (bytes.length == 0) {
            return MissingNode.getInstance();
        }
        if (bytes.length > MAX_BODY_BYTES) {
            throw new RegistryError(RegistryError.TOO_LARGE, "The body is over " + MAX_BODY_BYTES + " bytes.");
        }
        // A page in the user's browser can post a form to loopback, but not JSON.
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type == null || !JSON_TYPES.matcher(type).matches()) {
            throw new RegistryError(RegistryError.NOT_JSON, "The Content-Type must be " + MEDIA_TYPE + ".");
        }
        try {
            return JSON.readTree(bytes);
        } catch (JsonProcessingException e) {
            throw new RegistryError(RegistryError.BAD_REQUEST, "The body is not JSON: " + e.getOriginalMessage());
        }
    }

    private static void reply(HttpExchange exchange, int status, Object answer) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", MEDIA_TYPE);
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
            return;
        }
        byte[] body = JSON.writeValueAsBytes(answer);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
