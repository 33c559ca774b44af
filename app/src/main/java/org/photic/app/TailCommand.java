package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;
import org.photic.schemas.Wire;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic tail}. */
@Command(
        name = "tail",
        description = "Print a topic's records, from its beginning, as lines of JSON.",
        footer = {"", "Example:", "  photic tail photic.rejected --data photic-data"})
final class TailCommand implements Runnable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "TOPIC", description = "Such as photic.l2, or l2 for short.")
    private String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE.yaml",
            description = "A deployment file, if it names an outside cluster.")
    private @Nullable Path deployment;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The embedded Kafka's folder, whether or not a run is using it (default: photic-data, or else the demo's).")
    private @Nullable Path data;

    @Option(
            names = {"-f", "--follow"},
            description = "Do not stop at the end, but wait for more.")
    private boolean follow;

    @Option(
            names = {"-n", "--limit"},
            paramLabel = "COUNT",
            description = "Stop after so many records.")
    private long left = Long.MAX_VALUE;

    TailCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Topic topic = Topic.named(name)
                .orElseThrow(() -> new ParameterException(
                        requireNonNull(spec).commandLine(),
                        "There is no topic " + Text.quote(name) + ". "
                                + Spelling.suggestion(
                                        name,
                                        Stream.of(Topic.values())
                                                .map(Topic::topicName)
                                                .toList())));
        Clusters.use(deployment, folder(), terminal, cluster -> print(cluster, topic));
    }

    private Path folder() {
        if (data != null) {
            return data;
        }
        boolean onlyTheDemos = !Files.exists(Site.DEFAULT_DATA) && Files.exists(DemoCommand.DEFAULT_DATA);
        return onlyTheDemos ? DemoCommand.DEFAULT_DATA : Site.DEFAULT_DATA;
    }

    private void print(Cluster cluster, Topic topic) {
        try (TopicReader reader = new TopicReader(cluster, topic)) {
            Consumer<ConsumerRecord<String, byte[]>> printer = record -> {
                if (left > 0) {
                    print(cluster.wire(), record);
                }
                // A reader such as head may have closed the pipe.
                if (left <= 0 || terminal.out().checkError()) {
                    reader.wakeup();
                }
            };
            reader.readToEnd(printer);
            while (follow) {
                reader.poll(POLL, printer);
            }
        } catch (WakeupException enough) {
            terminal.out().flush();
        }
    }

    private void print(Wire wire, ConsumerRecord<String, byte[]> record) {
        try {
            terminal.out().println(wire.json(record.value()));
            left--;
        } catch (UndecodableException e) {
            terminal.warning("Offset " + record.offset() + " of " + record.topic() + "-" + record.partition()
                    + " is passed over: " + e.getMessage());
        }
    }
}
