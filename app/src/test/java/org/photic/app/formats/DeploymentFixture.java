package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Operations;
import org.photic.app.deployment.Servers;
import org.photic.instruments.Families;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Level;

/** Two deployment files, since one cannot have both an outside cluster and the embedded registry. They are only read. */
final class DeploymentFixture implements Fixture {
    private static final Map<String, String> ENVIRONMENT = Map.of("SECRET", "simulated-0123456789");

    private static final String EMBEDDED = """
            # A simulated mooring.
            console: {host: 127.0.0.1, port: 8491, token: "${SECRET}", webhook: "http://127.0.0.1:8492/alarms"}
            registry: {host: 127.0.0.1, port: 8493, token: "${SECRET}"}
            spool: {limit_mb: 500}
            archive: {levels: [L1, L2], formats: [netcdf, hdf5], compress: true, period: day, max_file_mb: 50, flush: 30}
            attributes: {project: Simulated}
            platforms:
              - id: mooring
                latitude: 44.66
                longitude: -124.10
                attributes: {site: Shelf}
                instruments:
                  - id: eco
                    type: eco
                    attributes: {comment: Simulated}
                    source:
                      serial: {device: simulated-port, baud: 19200, data_bits: 8, parity: none, stop_bits: 1}
                      start: [$run]
                      stop: "!!!!!"
                      lateness: 10
                    calibration: [{file: eco.dev, from: 2025-01-01}]
                    water: {from: ctd, max_gap: 600, temperature: 10, salinity: 33}
                    alarms: {silent_after: 120, failed_share: 0.5, rejected_share: 0.2, window: 100, partner_gap: 900}
                    processing:
                      time_interval: 600
                      beta:
                        spike_fail: 0.005
                        climatology: [{months: [6, 8], suspect: [0, 0.01]}]
                  - {id: ctd, type: ctd, source: {files: [ctd.csv], tcp: {host: 127.0.0.1, port: 4001}}}
                  - {id: caller, type: ctd, source: {tcp: {listen: 4002}}}
                  - {id: datagrams, type: ctd, source: {udp: {listen: 4003, peer: "127.0.0.1:4004"}}}
                  - {id: logged, type: ctd, source: {watch: "*.log"}}
            """;

    private static final String CLUSTER = """
            # A simulated ship.
            kafka:
              bootstrap: ["127.0.0.1:9092", "127.0.0.1:9093"]
              registry: "http://127.0.0.1:8081"
              registry_user: photic
              registry_password: ${SECRET}
              properties: {client.id: shore}
            topics: {partitions: 8, replicas: 2, raw_days: forever, product_days: 30}
            platforms:
              - id: ship
                instruments: [{id: ctd, type: ctd, source: {files: [ctd.csv]}}]
            """;

    private static final Report NO_COMPLAINT = new Report() {
        @Override
        public void warning(String text) {
            throw new AssertionError(text);
        }

        @Override
        public void error(String text) {
            throw new AssertionError(text);
        }
    };

    @Override
    public void write(Path folder) throws IOException {
        Simulator eco = Families.named("eco").orElseThrow().simulator(Simulator.Mount.MOORING);
        Files.write(folder.resolve("eco.dev"), eco.calibrations().get(0).bytes());
        Files.writeString(folder.resolve("ctd.csv"), "time,temperature,salinity\n2025-06-01T00:00:00Z,12,33\n");
        Files.writeString(folder.resolve("embedded.yaml"), EMBEDDED);
        Files.writeString(folder.resolve("cluster.yaml"), CLUSTER);
    }

    @Override
    public void check(Path folder) {
        Path embedded = folder.resolve("embedded.yaml");
        Platform mooring = DeploymentFile.read(embedded, ENVIRONMENT, NO_COMPLAINT)
                .platforms()
                .get(0);
        assertThat(mooring.instruments()).hasSize(5);
        assertThat(mooring.instruments())
                .anySatisfy(eco -> assertThat(eco.settings().inForce())
                        .containsEntry("water.from", "ctd")
                        .containsEntry("beta.spike_fail", "0.005")
                        .containsEntry("beta.climatology.1.months", "[6, 8]"));
        Operations operations = Operations.read(embedded, ENVIRONMENT);
        assertThat(operations.spoolLimit()).isEqualTo(500_000_000);
        assertThat(operations.archive().levels()).containsExactlyInAnyOrder(Level.L1, Level.L2);
        assertThat(operations.cuts().flush()).hasSeconds(30);
        Servers servers = Servers.read(embedded, ENVIRONMENT);
        assertThat(servers.console().orElseThrow().webhook()).isPresent();
        assertThat(servers.registry().orElseThrow().port()).hasValue(8493);

        Deployment.Kafka kafka = DeploymentFile.read(folder.resolve("cluster.yaml"), ENVIRONMENT, NO_COMPLAINT)
                .kafka()
                .orElseThrow();
        assertThat(kafka.bootstrap()).isEqualTo("127.0.0.1:9092,127.0.0.1:9093");
        assertThat(kafka.login()).hasValue(Map.entry("photic", ENVIRONMENT.get("SECRET")));
        assertThat(kafka.properties()).isEqualTo(Map.of("client.id", "shore"));
        assertThat(kafka.topics().partitions()).isEqualTo(8);
    }
}
