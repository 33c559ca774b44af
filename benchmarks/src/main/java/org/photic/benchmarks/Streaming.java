package org.photic.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.KStream;
import org.photic.agent.Agent;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.processors.Processors;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;

/**
 * The processors from the raw topic to the product topics, exactly once, beside a topology that does nothing but write as
 * many records and bytes. Both share the machine with the broker, and are timed after a quarter of the input.
 */
final class Streaming implements Benchmark {
    private static final int FRAMES = 1_000_000;
    private static final String COPY = "copy";

    @Override
    public void run(Bench bench) throws Exception {
        Path file = SimulatedSite.deployment(
                bench.scratch("site.yaml"),
                "",
                List.of(SimulatedSite.withCtd(bench.scratch("raw"), "mooring", FRAMES)));
        try (EmbeddedCluster embedded = EmbeddedCluster.start(bench.scratch("kafka"));
                Admin admin = embedded.cluster().admin()) {
            Cluster cluster = embedded.cluster();
            cluster.prepare();
            new Agent(cluster, DeploymentFile.read(file, Map.of(), Bench.QUIET).platforms(), Bench.QUIET).load();
            long records = FRAMES + FRAMES / 4;

            double photic;
            try (Processors processors = new Processors(cluster, Set.of(), Bench.QUIET::warning)) {
                photic = recordsPerSecond(admin, Processors.APPLICATION, records) * FRAMES / records;
                processors.awaitCaughtUp();
            }
            Map<Topic, Long> bytes = new EnumMap<>(Topic.class);
            for (Topic topic : List.of(Topic.RAW, Topic.L1, Topic.L2, Topic.L3, Topic.L4)) {
                bytes.put(topic, Bench.bytesIn(bench.scratch("kafka"), topic.topicName() + "-"));
            }
            long raw = requireNonNull(bytes.remove(Topic.RAW));
            long products = bytes.values().stream().mapToLong(Long::longValue).sum();

            double copy;
            admin.createTopics(Stream.of("copy.1", "copy.2")
                            .map(name -> new NewTopic(name, 4, (short) 1))
                            .toList())
                    .all()
                    .get();
            try (KafkaStreams streams = copying(cluster, bench, (products - 2 * raw) / records / 2)) {
                streams.start();
                copy = recordsPerSecond(admin, COPY, records) * FRAMES / records;
            }
            bench.figure(
                    "a topology that only copies",
                    "%,.0f frames/s; %,d bytes a frame",
                    copy,
                    Bench.bytesIn(bench.scratch("kafka"), "copy.") / FRAMES);
            bench.figure(
                    "processors, ac-s with CTD, raw to L1-L4, exactly once",
                    "%,.0f frames/s; %,d bytes a frame, from %,d raw",
                    photic,
                    products / FRAMES,
                    raw / FRAMES);
            bench.figure("  against copying", "%.0f %%", 100 * photic / copy);
            bench.target("60 % of the baseline", photic >= 0.6 * copy);
        }
    }

    /** Like Photic, it writes two records for each one that it reads; padding makes up their size. */
    private static KafkaStreams copying(Cluster cluster, Bench bench, long padding) {
        StreamsBuilder builder = new StreamsBuilder();
        KStream<String, byte[]> padded = builder.<String, byte[]>stream(Topic.RAW.topicName())
                .mapValues(value -> Arrays.copyOf(value, value.length + (int) padding));
        padded.to("copy.1");
        padded.to("copy.2");
        Properties properties = cluster.commonProperties();
        properties.putAll(Processors.batching());
        properties.putAll(Map.of(
                StreamsConfig.APPLICATION_ID_CONFIG,
                COPY,
                StreamsConfig.STATE_DIR_CONFIG,
                bench.scratch("state").toString(),
                StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
                StreamsConfig.EXACTLY_ONCE_V2,
                StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG,
                Serdes.StringSerde.class,
                StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG,
                Serdes.ByteArraySerde.class));
        return new KafkaStreams(builder.build(), properties);
    }

    private static double recordsPerSecond(Admin admin, String group, long records) throws Exception {
        long from = awaitCommitted(admin, group, records / 4);
        long start = System.nanoTime();
        return (awaitCommitted(admin, group, records) - from) / ((System.nanoTime() - start) / 1e9);
    }

    private static long awaitCommitted(Admin admin, String group, long records) throws Exception {
        while (true) {
            long committed =
                    admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                            .filter(Objects::nonNull)
                            .mapToLong(OffsetAndMetadata::offset)
                            .sum();
            if (committed >= records) {
                return committed;
            }
            Thread.sleep(100);
        }
    }
}
