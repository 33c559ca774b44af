package org.photic.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;

/** A client of the two routes of Confluent's REST API that reading and writing records takes. */
final class HttpSchemaRegistry implements SchemaRegistry {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int NO_SUCH_SCHEMA = 40403;
    private static final Set<Integer> REFUSALS = Set.of(409, 422);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    /** Without the credentials, so that it can be shown. */
    private final String address;

    private final @Nullable String credentials;

    private record Answer(int status, JsonNode body) {}

    HttpSchemaRegistry(String url, @Nullable String credentials) {
        URI uri = parse(url);
        address = uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort())
                + uri.getRawPath().replaceFirst("/+$", "");
        this.credentials = credentials == null ? uri.getUserInfo() : credentials;
    }

    @Override
    public int register(String subject, Schema schema) {
        String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
        Answer answer = send(request("/subjects/" + URLEncoder.encode(subject, UTF_8) + "/versions")
                .header("Content-Type", MEDIA_TYPE)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
        if (REFUSALS.contains(answer.status())) {
            throw new BadInputException("The schema registry at " + address + " refuses this version's schema for "
                    + subject + ": " + answer.body().path("message").asText().replaceAll("\\s+", " "));
        }
        if (answer.status() != 200 || !answer.body().path("id").isInt()) {
            throw unexpected(answer);
        }
        return answer.body().path("id").intValue();
    }

    @Override
    public Optional<Schema> byId(int id) {
        Answer answer = send(request("/schemas/ids/" + id));
        // A bare 404 may come from a proxy or a wrong URL, and says nothing of the schema.
        if (answer.body().path("error_code").asInt() == NO_SUCH_SCHEMA) {
            return Optional.empty();
        }
        if (answer.status() != 200 || !answer.body().path("schema").isTextual()) {
            throw unexpected(answer);
        }
        try {
            return Optional.of(
                    new Schema.Parser().parse(answer.body().path("schema").textValue()));
        } catch (AvroRuntimeException notAvro) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return address;
    }

    private static URI parse(String url) {
        // Neither the URL nor the parser's message is shown, since they may hold a password.
        String complaint = "The schema registry's address is not a URL like http://host:8081.";
        try {
            URI uri = new URI(url);
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            if (!web || uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw new BadInputException(complaint);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new BadInputException(complaint);
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(TIMEOUT)
                .header("Accept", MEDIA_TYPE);
        if (credentials != null) {
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
        return request;
    }

    private Answer send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), jsonOrNothing(response.body()));
        } catch (IOException e) {
            String reason = e instanceof ConnectException ? "nothing answers there" : e.getMessage();
            throw new RegistryUnavailableException(
                    "Cannot reach the schema registry at " + address + ": " + reason + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RegistryUnavailableException("Interrupted while asking the schema registry at " + address, e);
        }
    }

    private static JsonNode jsonOrNothing(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    private RegistryUnavailableException unexpected(Answer answer) {
        if (answer.status() == 401 || answer.status() == 403) {
            return new RegistryUnavailableException("The schema registry at " + address + " refuses "
                    + (credentials == null ? "a client with no" : "the") + " user and password (HTTP " + answer.status()
                    + ").");
        }
        return new RegistryUnavailableException(
                "The schema registry at " + address + " gave no usable answer (HTTP " + answer.status() + ").");
    }
}
