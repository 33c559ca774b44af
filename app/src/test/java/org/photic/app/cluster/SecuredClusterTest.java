package org.photic.app.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.FileSearch;
import org.photic.app.Archives;
import org.photic.app.Cli;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.embedded.LoneRegistry;
import org.photic.instruments.SimulatedMooring;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Retry;
import org.photic.testkit.Outside;

/** A broker that wants TLS and a password, and a registry that wants another. */
@Timeout(600)
class SecuredClusterTest {
    private static final String STORE_SECRET = "store-7f3a91";
    private static final String KAFKA_SECRET = "kafka-c41d07";
    private static final String REGISTRY_SECRET = "registry/@ 9be2";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    @TempDir
    Path folder;

    @Test
    void settingsPassThroughAndNoSecretIsShownOrStored() throws Exception {
        Path store = folder.resolve("broker.p12");
        Outside.run(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "SAN=ip:127.0.0.1",
                "-keystore",
                store.toString(),
                "-storepass",
                STORE_SECRET);
        Map<String, String> security = Map.of(
                "listener.security.protocol.map",
                "CONTROLLER:PLAINTEXT,PEERS:PLAINTEXT,CLIENTS:SASL_SSL",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN + "user_photic=\"" + KAFKA_SECRET + "\";",
                "ssl.keystore.location",
                store.toString(),
                "ssl.keystore.password",
                STORE_SECRET);
        HttpServer gate = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (Brokers brokers = new LocalBrokers(folder, 1, security);
                LoneRegistry registry = new LoneRegistry()) {
            brokers.start(0);
            guard(gate, registry);
            Path file = SimulatedMooring.write(folder.resolve("mooring"));
            Files.writeString(
                    file,
                    """
                    topics: {partitions: 3, product_days: 30}
                    console: false
                    kafka:
                      bootstrap: %s
                      registry: http://127.0.0.1:%d
                      registry_user: photic
                      registry_password: ${REGISTRY}
                      properties:
                        security.protocol: SASL_SSL
                        sasl.mechanism: PLAIN
                        sasl.jaas.config: ${LOGIN}
                        ssl.truststore.location: %s
                        ssl.truststore.password: ${STORE}
                    """.formatted(brokers.bootstrap(), gate.getAddress().getPort(), store),
                    StandardOpenOption.APPEND);
            Map<String, String> right = Map.of(
                    "REGISTRY",
                    REGISTRY_SECRET,
                    "STORE",
                    STORE_SECRET,
                    "LOGIN",
                    LOGIN + "username=photic password=\"" + KAFKA_SECRET + "\";");
            Cluster cluster =
                    DeploymentFile.readKafka(file, right).orElseThrow().cluster();
            new Retry(Retry::isOutage, starting -> {}).run(cluster::prepare);

            List<Cli> runs = List.of(
                    run(file, right, "", "").succeeded(),
                    run(file, right, "LOGIN", LOGIN + "username=photic password=\"" + KAFKA_SECRET + "x\";")
                            .failedWith("Authentication failed"),
                    run(file, right, "LOGIN", LOGIN + "username=photic password " + KAFKA_SECRET + " " + KAFKA_SECRET)
                            .failedWith("kafka.properties"),
                    run(file, right, "LOGIN", LOGIN + "username=photic password=a " + KAFKA_SECRET + ";")
                            .failedWith("kafka.properties"),
                    run(file, right, "STORE", STORE_SECRET + "x").failedWith("kafka.properties"),
                    run(file, right, "REGISTRY", REGISTRY_SECRET + "x").failedWith("refuses the user and password"));

            assertThat(Archives.files(folder.resolve("out"), "acs_L2")).isNotEmpty();
            List<String> texts = new ArrayList<>(
                    runs.stream().map(cli -> cli.out() + cli.err()).toList());
            for (Path stored : FileSearch.matching(folder, "{out/**,broker-0/photic*/*.log}")) {
                texts.add(Files.readString(stored, ISO_8859_1));
            }
            assertThat(texts)
                    .hasSizeGreaterThan(30)
                    .noneMatch(text -> Stream.of(STORE_SECRET, KAFKA_SECRET, REGISTRY_SECRET)
                            .anyMatch(text::contains));
            assertThat(retention(cluster, "photic.l2")).isEqualTo("2592000000");
            assertThat(retention(cluster, "photic.raw")).isEqualTo("-1");
            assertThat(folder.resolve("broker-0/photic.raw-2")).exists();
            assertThat(folder.resolve("broker-0/photic.raw-3")).doesNotExist();
        } finally {
            gate.stop(0);
        }
    }

    private Cli run(Path file, Map<String, String> environment, String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return Cli.runIn(
                changed,
                false,
                "run",
                file,
                "--out",
                folder.resolve("out"),
                "--data",
                folder.resolve("data"),
                "--until-done");
    }

    private static String retention(Cluster cluster, String topic) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        try (Admin admin = cluster.admin()) {
            return admin.describeConfigs(List.of(resource))
                    .all()
                    .get()
                    .get(resource)
                    .get("retention.ms")
                    .value();
        }
    }

    /** Passes on to the registry the requests that have the password. */
    private static void guard(HttpServer gate, LoneRegistry registry) {
        HttpClient client = HttpClient.newHttpClient();
        gate.createContext("/", exchange -> {
                    try (exchange) {
                        HttpResponse<byte[]> answer = client.sendAsync(
                                        HttpRequest.newBuilder(URI.create(registry.url() + exchange.getRequestURI()))
                                                .header("Content-Type", "application/json")
                                                .method(
                                                        exchange.getRequestMethod(),
                                                        HttpRequest.BodyPublishers.ofByteArray(exchange.getRequestBody()
                                                                .readAllBytes()))
                                                .build(),
                                        HttpResponse.BodyHandlers.ofByteArray())
                                .join();
                        exchange.sendResponseHeaders(answer.statusCode(), answer.body().length);
                        exchange.getResponseBody().write(answer.body());
                    }
                })
                .setAuthenticator(new BasicAuthenticator("registry") {
                    @Override
                    public boolean checkCredentials(String user, String password) {
                        return user.equals("photic") && password.equals(REGISTRY_SECRET);
                    }
                });
        gate.start();
    }
}
