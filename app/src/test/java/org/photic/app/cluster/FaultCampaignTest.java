package org.photic.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.spool.Batch;
import org.photic.app.Archives;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Operations;
import org.photic.app.embedded.LoneRegistry;
import org.photic.instruments.Families;
import org.photic.instruments.family.Protocol;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.schemas.Cluster;
import org.photic.sinks.Cuts;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Await;

/**
 * Kills the processes of a live observatory at random, and holds the outcome to that of an undisturbed run. The system
 * properties {@code faults} and {@code seed} make it longer, or another.
 */
class FaultCampaignTest {
    private static final int FAULTS = Integer.getInteger("faults", 12);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int NODES = 3;
    private static final int LONGEST_PAUSE_MILLIS = 1500;
    private static final long OUTAGE_MILLIS = 15_000;

    /**
     * What befalls the brokers in one volley after another; null for nothing. The short campaign ends before the outage,
     * after which Kafka 4.4 can itself leave a transaction open for ever; see docs/faults.md.
     */
    private static final List<Fault> OF_BROKERS =
            Arrays.asList(Fault.LOST_BROKER, Fault.BROKER, null, Fault.OUTAGE, null, Fault.BROKER, null);

    private final Random random = new Random(SEED);
    private final Map<Fault, Integer> dealt = new EnumMap<>(Fault.class);
    private final Map<Fault, List<Child>> roles = new EnumMap<>(Fault.class);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private enum Fault {
        AGENT,
        PROCESSORS,
        SINK,
        /** It is started again at once. */
        BROKER,
        /** It stays away until the others have carried new data to the archive. */
        LOST_BROKER,
        /** All brokers are killed, and stay away for a while. */
        OUTAGE
    }

    @AfterEach
    void killAll() {
        roles.values().forEach(children -> children.forEach(Child::kill));
    }

    @Test
    void topicsAndFilesEqualThoseOfAnUndisturbedRun() throws Exception {
        Path data = folder.resolve("data");
        Path file = folder.resolve("observatory.yaml");
        try (Brokers brokers = Brokers.start(folder, NODES);
                LoneRegistry registry = new LoneRegistry();
                SpoolCopy spool = new SpoolCopy(data.resolve("spool"), folder.resolve("spool-copy"));
                Instruments instruments = new Instruments(folder, SEED)) {
            Files.writeString(file, """
                    kafka: {bootstrap: "%s", registry: "%s"}
                    topics: {partitions: 2, replicas: 3}
                    archive: {period: hour, max_file_mb: 1, flush: 1}
                    """.formatted(brokers.bootstrap(), registry.url()) + instruments.platforms());
            Cluster cluster =
                    DeploymentFile.readKafka(file, Map.of()).orElseThrow().cluster();
            start(Fault.AGENT, 1, "64m", "agent", file, "--data", data);
            start(Fault.PROCESSORS, 2, "256m", "processors", file);
            start(Fault.SINK, 2, "256m", "sink", file, "--out", out());

            awaitFreshDataInTheArchive();
            for (int number = 0; faultsDealt() < FAULTS; number++) {
                volley(number, brokers, cluster);
            }
            for (int node = 0; node < NODES; node++) {
                brokers.start(node);
            }

            instruments.stop();
            roles.get(Fault.AGENT).get(0).stop();
            // It reads the files to their ends. The other platform is left out, which ends its load too.
            try (Child last = Child.photic(
                    folder.resolve("last.log"),
                    "64m",
                    "agent",
                    file,
                    "--data",
                    data,
                    "--platform",
                    "filed",
                    "--until-done")) {
                assertThat(last.start().exitStatus()).as(last.output()).isZero();
            }
            compare(
                    cluster,
                    spool.batches(),
                    instruments,
                    Operations.read(file, Map.of()).cuts());
        }
    }

    /** Kills each role's processes in quick succession, so that some die during the others' recovery, and at times brokers. */
    private void volley(int number, Brokers brokers, Cluster cluster) throws Exception {
        for (int node = 0; node < NODES; node++) {
            brokers.start(node);
        }
        List<Map.Entry<Fault, Child>> victims = new ArrayList<>();
        roles.forEach((role, children) -> children.forEach(child -> victims.add(Map.entry(role, child))));
        Collections.shuffle(victims, random);
        Fault ofBrokers = OF_BROKERS.get(number % OF_BROKERS.size());
        int moment = random.nextInt(victims.size());
        if (ofBrokers == Fault.LOST_BROKER) {
            // Until every copy has caught up, the lost one may hold the only whole log, and Kafka rightly waits for it.
            Await.until("three copies of everything", () -> isWhole(cluster));
        }
        for (int i = 0; i < victims.size(); i++) {
            Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
            if (i == moment && ofBrokers != null) {
                deal(ofBrokers, brokers);
                dealt.merge(ofBrokers, 1, Integer::sum);
            }
            victims.get(i).getValue().kill();
            victims.get(i).getValue().start();
            dealt.merge(victims.get(i).getKey(), 1, Integer::sum);
        }
        awaitFreshDataInTheArchive();
        System.out.println(Instant.now() + " recovered from " + dealt);
    }

    private static boolean isWhole(Cluster cluster) throws InterruptedException {
        try (Admin admin = cluster.admin()) {
            Set<String> topics = admin.listTopics(new ListTopicsOptions().listInternal(true))
                    .names()
                    .get();
            return admin.describeTopics(topics).allTopicNames().get().values().stream()
                    .flatMap(topic -> topic.partitions().stream())
                    .allMatch(partition -> partition.isr().size() == NODES);
        } catch (ExecutionException notYet) {
            return false;
        }
    }

    private void deal(Fault fault, Brokers brokers) throws Exception {
        int[] nodes = fault == Fault.OUTAGE ? IntStream.range(0, NODES).toArray() : new int[] {random.nextInt(NODES)};
        IntStream.of(nodes).forEach(brokers::kill);
        Thread.sleep(fault == Fault.OUTAGE ? OUTAGE_MILLIS : 0);
        for (int node : fault == Fault.LOST_BROKER ? new int[0] : nodes) {
            brokers.start(node);
        }
    }

    private void awaitFreshDataInTheArchive() {
        long now = System.currentTimeMillis();
        Path ctd = out().resolve("wired/ctd");
        Await.until("new data in the archive; the logs are in " + folder, () -> {
            assertThat(roles.values().stream().flatMap(List::stream))
                    .as("the roles, whose logs are in " + folder)
                    .allMatch(Child::isAlive);
            try {
                return Archives.files(ctd, "_L1_").stream().anyMatch(file -> {
                    try (ProductFile product = ProductFile.open(file)) {
                        return LongStream.of(product.times()).anyMatch(time -> time > now);
                    }
                });
            } catch (BadInputException notThereJustNow) {
                return false;
            } finally {
                Thread.sleep(300);
            }
        });
    }

    private void compare(Cluster cluster, List<Batch> spooled, Instruments instruments, Cuts cuts) {
        for (String instrument : List.of("acs", "ctd")) {
            Protocol protocol = Families.named(instrument.equals("acs") ? "ac-s" : "ctd")
                    .orElseThrow()
                    .protocol();
            assertThat(frames(spooled, "filed", instrument)
                            .map(frame -> Instruments.describe(frame.time(), protocol.sent(frame)))
                            .toList())
                    .as("the frames that " + instrument + " has logged")
                    .isEqualTo(instruments.logged(instrument));
        }
        Path expected = folder.resolve("undisturbed");
        Map<String, List<String>> topics = new Undisturbed(spooled, cluster.wire(), cuts, expected).topics();
        Await.until(
                "the last files; the logs are in " + folder,
                () -> names(out()).containsAll(names(expected))
                        && names(out()).stream().noneMatch(name -> name.contains("_open")));

        Map<String, List<String>> found = Undisturbed.topicsOf(cluster);
        assertThat(found.keySet()).isEqualTo(topics.keySet());
        topics.forEach((name, records) ->
                assertThat(found.get(name)).as(name).hasSameSizeAs(records).isEqualTo(records));
        assertThat(Archives.contents(out())).isEqualTo(Archives.contents(expected));
        System.out.println("Seed " + SEED + ": " + faultsDealt() + " faults " + dealt + "; equal in "
                + topics.values().stream().mapToInt(List::size).sum() + " records and "
                + names(expected).size() + " files, from "
                + frames(spooled, "wired", "").count() + " frames of links and "
                + frames(spooled, "filed", "").count() + " of files");
    }

    private static Stream<RawBody.Frame> frames(List<Batch> spooled, String platform, String instrument) {
        return spooled.stream()
                .flatMap(batch -> batch.records().stream())
                .filter(record -> record.platform().equals(platform)
                        && record.instrument().startsWith(instrument))
                .map(RawRecord::body)
                .filter(RawBody.Frame.class::isInstance)
                .map(RawBody.Frame.class::cast);
    }

    private static List<String> names(Path archive) {
        try {
            return Archives.files(archive, "").stream()
                    .map(file -> archive.relativize(file).toString())
                    .toList();
        } catch (BadInputException changedWhileListed) {
            return List.of("_open");
        }
    }

    private void start(Fault role, int count, String heap, Object... arguments) throws IOException {
        List<Child> children = roles.computeIfAbsent(role, unused -> new ArrayList<>());
        for (int i = 0; i < count; i++) {
            children.add(Child.photic(folder.resolve(arguments[0] + "-" + i + ".log"), heap, arguments)
                    .start());
        }
    }

    private int faultsDealt() {
        return dealt.values().stream().mapToInt(Integer::intValue).sum();
    }

    private Path out() {
        return folder.resolve("out");
    }
}
