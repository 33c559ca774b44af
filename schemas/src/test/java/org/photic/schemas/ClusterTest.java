package org.photic.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.model.BadInputException;

class ClusterTest {
    private static final byte[] RECORD = {0, 0, 0, 0, 1, 6};

    private HttpServer registry;
    private String address;
    private volatile int status;
    private volatile String answer;
    private volatile String authorization;

    @BeforeEach
    void startAStandInRegistry() throws IOException {
        registry = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        registry.createContext("/", exchange -> {
            try (exchange) {
                authorization = exchange.getRequestHeaders().getFirst("Authorization");
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(answer.getBytes(UTF_8));
            }
        });
        registry.start();
        address = "127.0.0.1:" + registry.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        registry.stop(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 401, 404, 503})
    void aRegistryInTroubleIsNeverBlamedOnTheRecord(int trouble) {
        Wire wire = new Cluster(address, "http://" + address, Map.of()).wire();
        status = trouble;
        answer = "<html>Sorry</html>";
        assertThatThrownBy(() -> wire.raw().decode(RECORD)).isInstanceOf(RegistryUnavailableException.class);

        status = 200;
        answer = "{\"schema\": \"\\\"int\\\"\"}";
        assertThat(wire.json(RECORD)).isEqualTo("3");
    }

    @Test
    void secretsAreUsedButNeverShown() {
        Cluster cluster = new Cluster(
                address,
                "http://Aladdin:open%20sesame@" + address,
                Map.of("security.protocol", "SASL_PLAINTEXT", "sasl.jaas.config", "Module required sesame;"));
        status = 401;
        answer = "{}";

        assertThat(cluster).hasToString("Kafka at " + address + ", schema registry at http://" + address);
        assertThatThrownBy(() -> cluster.wire().json(RECORD)).hasMessageNotContaining("sesame");
        assertThat(authorization).isEqualTo("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThatThrownBy(cluster::prepare)
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("sesame");
    }

    @Test
    void theUsersPropertiesOverrideTuningButNotCorrectness() {
        Cluster cluster = new Cluster(
                address,
                "http://" + address,
                Map.of("batch.size", "1", "acks", "0", "isolation.level", "read_uncommitted"));

        assertThat(cluster.producerProperties())
                .containsEntry("batch.size", "1")
                .containsEntry("acks", "all");
        assertThat(cluster.consumerProperties()).containsEntry("isolation.level", "read_committed");
    }

    @Test
    void mistypedAddressesAreExplained() {
        assertThatThrownBy(() -> new Cluster(address, address, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a URL like http://host:8081");
        assertThatThrownBy(new Cluster("no-port", "http://" + address, Map.of())::prepare)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("Cannot connect to Kafka at no-port: Invalid url");
    }
}
