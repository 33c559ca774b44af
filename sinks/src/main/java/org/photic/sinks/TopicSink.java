package org.photic.sinks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;
import org.photic.model.ProductListener;
import org.photic.schemas.Cluster;
import org.photic.schemas.Wire;

/**
 * Archives the product topics. Progress is committed only for rows whose file is in place, so a kill or a rebalance at
 * any moment neither loses nor doubles a row, and gives the same files. Sinks with the same folder share the work.
 */
public final class TopicSink {
    private static final Duration COMMIT_INTERVAL = Duration.ofSeconds(1);

    private final Supplier<Connection> connect;
    private final Wire wire;
    private final Path out;
    private final ArchiveSettings settings;
    private final Cuts cuts;
    private final Consumer<ArchivedFile> onFile;
    private final ProductListener observer;
    private final Duration commitInterval;
    private volatile boolean draining;
    private volatile boolean stopped;
    private @Nullable Thread runner;

    /**
     * Connects to nothing until it is run. The listeners are called on the thread that runs it.
     *
     * @param settings with at least one level, whose topic is read
     * @param observer sees each row that goes to the archive and the end of each series. A record that is skipped comes
     *     to it as a {@link org.photic.model.QcEvent.Notice}
     */
    public TopicSink(
            Cluster cluster,
            Path out,
            ArchiveSettings settings,
            Cuts cuts,
            Consumer<ArchivedFile> onFile,
            ProductListener observer) {
        this(
                () -> new KafkaConnection(cluster, out),
                cluster.wire(),
                out,
                settings,
                cuts,
                onFile,
                observer,
                COMMIT_INTERVAL);
    }

    TopicSink(
            Supplier<Connection> connect,
            Wire wire,
            Path out,
            ArchiveSettings settings,
            Cuts cuts,
            Consumer<ArchivedFile> onFile,
            ProductListener observer,
            Duration commitInterval) {
        this.connect = connect;
        this.wire = wire;
        this.out = out;
        this.settings = settings;
        this.cuts = cuts;
        this.onFile = onFile;
        this.observer = observer;
        this.commitInterval = commitInterval;
    }

    /** Whether some sink is archiving to this folder. */
    public static boolean isAtWork(Cluster cluster, Path out) {
        return cluster.hasMembers(KafkaConnection.groupId(out));
    }

    /**
     * Archives until it is stopped or drained. The files that are open then are left as previews, and made anew by the
     * next run. After a failure it can be run again.
     */
    public void run() {
        try (Connection connection = connect.get();
                Archive archive = new Archive(out, settings, cuts, onFile);
                GroupMember member =
                        new GroupMember(connection, wire, settings.levels(), archive, isEmpty(out), observer)) {
            archiveUntilStopped(member, archive);
            archive.flush(Duration.ZERO);
        }
    }

    /** Makes {@link #run} return soon, from another thread. */
    public synchronized void stop() {
        stopped = true;
        if (runner != null) {
            runner.interrupt();
        }
    }

    /**
     * Makes {@link #run} return once all that is in the topics now has been read, every complete series is in its
     * files, and that is committed. It does not itself wait. A series that is not complete keeps its last rows in the
     * topic, for the next run.
     */
    public void drain() {
        draining = true;
    }

    private void archiveUntilStopped(GroupMember member, Archive archive) {
        setRunner(Thread.currentThread());
        try {
            archive(member, archive);
        } catch (RuntimeException e) {
            // Kafka and file channels each answer an interrupt with an exception of their own.
            if (!stopped) {
                // Kafka wraps what is thrown during a rebalance.
                throw e.getCause() instanceof BadInputException fault ? fault : e;
            }
        } finally {
            setRunner(null);
            if (stopped) {
                Thread.interrupted();
            }
        }
    }

    private void archive(GroupMember member, Archive archive) {
        member.join();
        Map<TopicPartition, Long> ends = null;
        long committedAt = System.nanoTime();
        while (!stopped) {
            member.poll();
            archive.flush(cuts.flush());
            if (draining && (ends == null || !ends.keySet().containsAll(member.partitions()))) {
                ends = member.ends().orElse(null);
            }
            if (ends != null && member.hasReached(ends) && member.commit()) {
                return;
            }
            if (System.nanoTime() - committedAt >= commitInterval.toNanos()) {
                member.boundWaits();
                member.commit();
                committedAt = System.nanoTime();
            }
        }
    }

    private synchronized void setRunner(@Nullable Thread thread) {
        runner = thread;
    }

    /** Whether a folder is absent, or has only hidden files. */
    private static boolean isEmpty(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.getFileName().toString().startsWith("."));
        } catch (NoSuchFileException e) {
            return true;
        } catch (IOException e) {
            throw BadInputException.cannot("read the folder", folder, e);
        }
    }
}
