package org.photic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.photic.agent.Agent;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.instruments.acs.AcsFiles;
import org.photic.processors.Processors;
import org.photic.schemas.GroupProgress;
import org.photic.schemas.Topic;

/** Two {@code photic processors} processes on one cluster, and the share of the raw log that each of them takes. */
final class Sharing implements Benchmark {
    private static final int PLATFORMS = 100;

    @Override
    public void run(Bench bench) throws Exception {
        AcsFiles acs = AcsFiles.write(bench.scratch("acs"), 1000);
        List<Process> processes = new ArrayList<>();
        try (EmbeddedCluster embedded = EmbeddedCluster.start(bench.scratch("kafka"));
                Admin admin = embedded.cluster().admin()) {
            Path file = SimulatedSite.deployment(
                    bench.scratch("site.yaml"),
                    "kafka: {bootstrap: '" + embedded.bootstrap() + "', registry: '" + embedded.registryUrl() + "'}\n",
                    IntStream.range(0, PLATFORMS)
                            .mapToObj(i ->
                                    SimulatedSite.platform("p" + i, "{files: ['" + acs.raw() + "']}", acs.device(), ""))
                            .toList());
            embedded.cluster().prepare();
            for (int i = 0; i < 2; i++) {
                processes.add(Bench.launcher("", "processors", file)
                        .redirectErrorStream(true)
                        .redirectOutput(bench.scratch(i + ".log").toFile())
                        .start());
            }
            while (members(admin).stream()
                            .filter(member ->
                                    !member.assignment().topicPartitions().isEmpty())
                            .count()
                    < 2) {
                if (!processes.stream().allMatch(Process::isAlive)) {
                    throw new IOException("A process has ended: " + Files.readString(bench.scratch("0.log"))
                            + Files.readString(bench.scratch("1.log")));
                }
                Thread.sleep(500);
            }
            double[] cpu = processes.stream().mapToDouble(Bench::cpuSeconds).toArray();
            new Agent(
                            embedded.cluster(),
                            DeploymentFile.read(file, Map.of(), Bench.QUIET).platforms(),
                            Bench.QUIET)
                    .load();
            try (GroupProgress progress = new GroupProgress(embedded.cluster(), Processors.APPLICATION, Topic.RAW)) {
                progress.awaitEnd(() -> false);
            }
            Arrays.setAll(cpu, i -> Bench.cpuSeconds(processes.get(i)) - cpu[i]);
            Map<TopicPartition, OffsetAndMetadata> done = admin.listConsumerGroupOffsets(Processors.APPLICATION)
                    .partitionsToOffsetAndMetadata()
                    .get();
            double[] records = members(admin).stream()
                    .mapToDouble(member -> member.assignment().topicPartitions().stream()
                            .map(done::get)
                            .filter(Objects::nonNull)
                            .mapToDouble(OffsetAndMetadata::offset)
                            .sum())
                    .toArray();
            bench.figure(
                    "two processors, " + PLATFORMS + " platforms: the lesser share",
                    "%.0f %% of the records, %.0f %% of the CPU time",
                    lesserShare(records),
                    lesserShare(cpu));
            bench.target("half, give or take a tenth", lesserShare(records) >= 40);
        } finally {
            processes.forEach(process -> process.destroyForcibly().onExit().join());
        }
    }

    private static double lesserShare(double[] two) {
        return 100 * Math.min(two[0], two[1]) / (two[0] + two[1]);
    }

    private static Collection<MemberDescription> members(Admin admin) throws InterruptedException {
        try {
            return admin.describeConsumerGroups(List.of(Processors.APPLICATION))
                    .all()
                    .get()
                    .values()
                    .iterator()
                    .next()
                    .members();
        } catch (ExecutionException noGroupYet) {
            return List.of();
        }
    }
}
