package org.photic.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.model.BadInputException;
import org.photic.schemas.SchemaRegistry;

/** The routes over real HTTP, with a list in the topic's place. */
class RegistryTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String A = "{'name':'a','type':'int'}";
    private static final String B = "{'name':'b','type':'int'}";
    private static final String OPTIONAL_A = "{'name':'a','type':'int','default':0}";
    private static final String OPTIONAL_B = "{'name':'b','type':'int','default':0}";

    private final List<Change> stored = new ArrayList<>();
    private volatile boolean storeWorks = true;
    private final RegistryServer server = RegistryServer.start(0, new RegistryRoutes(new Subjects(List.of(), change -> {
        if (!storeWorks) {
            throw new RegistryError(RegistryError.STORE_FAILED, "down");
        }
        stored.add(change);
    })));
    private final String url = "http://127.0.0.1:" + server.address().getPort();

    private record Answer(int status, JsonNode body) {
        String error() {
            return status + " " + body.path("error_code");
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void listensOnLoopbackOnly() {
        assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
    }

    @Test
    void aSchemaHasOneIdUnderAllSubjectsAndIsStoredOnce() throws Exception {
        assertThat(register("s", A).body()).hasToString("{\"id\":1}");
        assertThat(register("s", A, OPTIONAL_B).body()).hasToString("{\"id\":2}");
        assertThat(register("s", A).body()).hasToString("{\"id\":1}");
        assertThat(register("t%2Fu+v", A, OPTIONAL_B).body()).hasToString("{\"id\":2}");

        assertThat(stored).hasSize(3);
        assertThat(get("/subjects").body()).hasToString("[\"s\",\"t/u+v\"]");
        assertThat(get("/subjects/s/versions").body()).hasToString("[1,2]");
    }

    @Test
    void findsASchemaByIdByVersionAndByItsText() throws Exception {
        register("s", A);
        register("s", A, OPTIONAL_B);
        JsonNode first = JSON.valueToTree(Map.of("subject", "s", "id", 1, "version", 1, "schema", record(A)));

        assertThat(get("/schemas/ids/1?subject=s").body()).isEqualTo(JSON.readTree(body(A)));
        assertThat(get("/subjects/s/versions/1").body()).isEqualTo(first);
        assertThat(send("POST", "/subjects/s?normalize=false", body(A)).body()).isEqualTo(first);
        assertThat(get("/subjects/s/versions/latest").body().path("schema").asText())
                .isEqualTo(record(A, OPTIONAL_B));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET    | /subjects/x/versions        |                                             | 404 40401
            GET    | /subjects/x/versions/latest |                                             | 404 40401
            POST   | /subjects/x                 | {"schema":"{\\"type\\":\\"int\\"}"}         | 404 40401
            GET    | /subjects/s/versions/2      |                                             | 404 40402
            GET    | /schemas/ids/2              |                                             | 404 40403
            POST   | /subjects/s                 | {"schema":"{\\"type\\":\\"int\\"}"}         | 404 40403
            GET    | /config/s                   |                                             | 404 40408
            GET    | /associations/resources/-/t |                                             | 404 404
            DELETE | /subjects/s                 |                                             | 405 405
            POST   | /subjects/s/versions        | {"schema":                                  | 400 400
            POST   | /subjects/s/versions        | {"schema":"{"}                              | 422 42201
            POST   | /subjects/s/versions        | {"schema":"\\"Unknown\\""}                  | 422 42201
            POST   | /subjects/s/versions        | {"schema":"\\"int\\"","schemaType":"JSON"}  | 422 42201
            POST   | /subjects/s/versions        |                                             | 422 42201
            GET    | /subjects/s/versions/0      |                                             | 422 42202
            PUT    | /config                     | {"compatibility":"SIDEWAYS"}                | 422 42203
            """)
    void answersWithConfluentsErrorCodes(String method, String path, String body, String error) throws Exception {
        register("s", A);

        assertThat(send(method, path, body == null ? "" : body).error()).isEqualTo(error);
    }

    @Test
    void refusesByDefaultASchemaThatCannotReadOlderRecords() throws Exception {
        register("s", A);
        Answer refusal = register("s", A, B);

        assertThat(refusal.error()).isEqualTo("409 40901");
        assertThat(refusal.body().path("message").asText()).contains("BACKWARD", "MISSING_DEFAULT", "(b)");
        assertThat(get("/subjects/s/versions").body()).hasToString("[1]");
    }

    @ParameterizedTest
    @CsvSource({
        "NONE,                true,  true,  true,  true",
        "BACKWARD,            false, true,  true,  true",
        "BACKWARD_TRANSITIVE, false, true,  false, true",
        "FORWARD,             true,  false, true,  true",
        "FORWARD_TRANSITIVE,  true,  false, true,  false",
        "FULL,                false, false, true,  true",
        "FULL_TRANSITIVE,     false, false, false, false"
    })
    void eachLevelAllowsItsOwnChanges(
            String level, boolean add, boolean remove, boolean addInTwoSteps, boolean removeInTwoSteps)
            throws Exception {
        send("PUT", "/config", "{\"compatibility\":\"" + level + "\"}");
        register("add", A);
        register("remove", A, B);
        register("add2", A);
        register("add2", A, OPTIONAL_B);
        register("remove2", A, B);
        register("remove2", OPTIONAL_A, B);

        assertThat(Stream.of(
                                register("add", A, B),
                                register("remove", B),
                                register("add2", A, B),
                                register("remove2", B))
                        .map(answer -> answer.status() == 200))
                .containsExactly(add, remove, addInTwoSteps, removeInTwoSteps);
    }

    @Test
    void aSubjectsLevelOverridesTheGlobalOne() throws Exception {
        register("s", A);

        assertThat(get("/config").body()).hasToString("{\"compatibilityLevel\":\"BACKWARD\"}");
        assertThat(get("/config/s?defaultToGlobal=true").body())
                .isEqualTo(get("/config").body());
        assertThat(send("PUT", "/config/s", "{\"compatibility\":\"NONE\"}").body())
                .hasToString("{\"compatibility\":\"NONE\"}");
        assertThat(get("/config/s").body()).hasToString("{\"compatibilityLevel\":\"NONE\"}");
        assertThat(register("s", A, B).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions", "versions/1", "versions/latest"})
    void checksCompatibilityWithoutRegistering(String route) throws Exception {
        register("s", A);
        String path = "/compatibility/subjects/s/" + route;

        assertThat(send("POST", path, body(A, OPTIONAL_B)).body().get("is_compatible"))
                .hasToString("true");
        assertThat(send("POST", path, body(A, B)).body().get("is_compatible")).hasToString("false");
        assertThat(stored).hasSize(1);
    }

    @Test
    void refusesABodyThatIsTooLargeOrNotDeclaredAsJson() throws Exception {
        String large = " ".repeat(RegistryServer.MAX_BODY_BYTES) + body(A);

        assertThat(send("POST", "/subjects/s/versions", large).status()).isEqualTo(413);
        assertThat(send("POST", "/subjects/s/versions", body(A), "text/plain").status())
                .isEqualTo(415);
        assertThat(stored).isEmpty();
    }

    @Test
    void whatTheStoreDidNotTakeIsNotServed() throws Exception {
        storeWorks = false;

        assertThat(register("s", A).error()).isEqualTo("500 50001");
        assertThat(get("/schemas/ids/1").status()).isEqualTo(404);
    }

    @Test
    void ourClientRegistersFetchesAndReportsARefusal() {
        SchemaRegistry client = SchemaRegistry.at(url + "/");
        Schema schema = new Schema.Parser().parse(record(A));

        assertThat(client.byId(client.register("s", schema))).contains(schema);
        assertThat(client.byId(99)).isEmpty();
        assertThatThrownBy(() -> client.register("s", new Schema.Parser().parse(record(A, B))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("refuses this version's schema for s");
    }

    private static String record(String... fields) {
        return ("{'type':'record','name':'R','fields':[" + String.join(",", fields) + "]}").replace('\'', '"');
    }

    private static String body(String... fields) {
        return JSON.createObjectNode().put("schema", record(fields)).toString();
    }

    private Answer register(String subject, String... fields) throws Exception {
        return send("POST", "/subjects/" + subject + "/versions", body(fields));
    }

    private Answer get(String path) throws Exception {
        return send("GET", path, "");
    }

    private Answer send(String method, String path, String body) throws Exception {
        return send(method, path, body, "application/vnd.schemaregistry.v1+json");
    }

    private Answer send(String method, String path, String body, String type) throws Exception {
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(URI.create(url + path))
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), JSON.readTree(response.body()));
    }
}
