package org.photic.agent.history;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;

/** What the raw topic holds of a selection: its loads, with their setups and files. */
public final class RawHistory {
    private final Cluster cluster;
    private final Selection selection;
    private final Map<String, Map<String, RawBody.Setup>> setups = new HashMap<>();
    private final Map<String, Attachment> attachments = new HashMap<>();

    /** How many selected frames each has, of those that have any. */
    private final Map<Edition, Long> frames = new LinkedHashMap<>();

    private final Set<String> unfinished = new TreeSet<>();
    private final Set<String> platforms = new TreeSet<>();
    private final Set<String> instruments = new TreeSet<>();
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private int revision = 1;

    /**
     * Reads the topic through.
     *
     * @throws BadInputException if it has none of the frames
     */
    public RawHistory(Cluster cluster, Selection selection) {
        this.cluster = cluster;
        this.selection = selection;
        read(this::note);
        if (bases(1).isEmpty()) {
            throw new BadInputException(Topic.RAW.topicName() + " has no frame of " + selection + ". " + hint());
        }
    }

    Selection selection() {
        return selection;
    }

    /** For each load that has selected frames, its latest edition up to a revision that has them all. */
    List<Edition> bases(int lastRevision) {
        return frames.keySet().stream()
                .filter(Edition::isFirst)
                .map(first -> editionsOf(first, lastRevision)
                        .filter(edition -> count(edition) >= count(first))
                        .max(Comparator.comparingInt(Edition::revision))
                        .orElseThrow())
                .toList();
    }

    /** The editions of the same load, up to a revision, that have any of the selected frames. */
    Stream<Edition> editionsOf(Edition one, int lastRevision) {
        return frames.keySet().stream()
                .filter(other -> other.original().equals(one.original()) && other.revision() <= lastRevision);
    }

    /** The loads of a reprocessing that was interrupted. */
    Set<String> unfinished() {
        return unfinished;
    }

    int nextRevision() {
        return revision + 1;
    }

    /** Whether a load has an instrument of this id and type. */
    boolean has(String load, String instrument, String type) {
        RawBody.Setup setup = setups.getOrDefault(load, Map.of()).get(instrument);
        return setup != null && setup.type().equals(type);
    }

    RawBody.Setup setup(String load, String instrument) {
        return Optional.ofNullable(setups.getOrDefault(load, Map.of()).get(instrument))
                .orElseThrow(() -> expired("the setup of '" + instrument + "' in load " + load));
    }

    Attachment file(RawBody.FileUse use) {
        Attachment file = Optional.ofNullable(attachments.get(use.sha256())).orElseThrow(() -> expired(use.name()));
        return new Attachment(use.name(), use.sha256(), file.bytes());
    }

    /** Hands over the platform's records in some loads, in order. */
    void replay(Collection<String> loads, Consumer<RawRecord> listener) {
        read(record -> {
            if (loads.contains(record.load())) {
                listener.accept(record);
            }
        });
    }

    private long count(Edition edition) {
        return frames.getOrDefault(edition, 0L);
    }

    private void read(Consumer<RawRecord> listener) {
        try (TopicReader reader = new TopicReader(cluster, Topic.RAW)) {
            reader.readToEnd(record -> {
                Optional.ofNullable(record.key()).ifPresent(platforms::add);
                if (selection.platform().equals(record.key())) {
                    decode(record).ifPresent(listener);
                }
            });
        }
    }

    private Optional<RawRecord> decode(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.of(cluster.wire().raw().decode(record.value()));
        } catch (UndecodableException rejectedByTheProcessors) {
            return Optional.empty();
        }
    }

    private void note(RawRecord record) {
        Edition edition = Edition.of(record.load());
        boolean own = record.instrument().equals(selection.instrument());
        if (!edition.isFirst()) {
            unfinished.add(record.load());
        }
        if (record.body() instanceof Attachment file) {
            attachments.putIfAbsent(file.sha256(), file);
        } else if (record.body() instanceof RawBody.Setup setup) {
            setups.computeIfAbsent(record.load(), load -> new HashMap<>()).put(record.instrument(), setup);
            instruments.add(record.instrument());
            revision = own ? Math.max(revision, setup.revision()) : revision;
        } else if (record.body() instanceof RawBody.Mark mark && mark.kind() == RawBody.Mark.Kind.LOAD_END) {
            unfinished.remove(record.load());
        } else if (record.body() instanceof RawBody.Frame frame && own) {
            earliest = Math.min(earliest, frame.time());
            latest = Math.max(latest, frame.time());
            if (selection.holds(record)) {
                frames.merge(edition, 1L, Long::sum);
            }
        }
    }

    private String hint() {
        if (earliest <= latest) {
            return "Its frames are from " + Timestamps.format(earliest) + " to " + Timestamps.format(latest) + ".";
        }
        if (platforms.isEmpty() || instruments.contains(selection.instrument())) {
            return "None has come yet.";
        }
        return instruments.isEmpty()
                ? Spelling.suggestion(selection.platform(), platforms)
                : Spelling.suggestion(selection.instrument(), instruments);
    }

    private static BadInputException expired(String what) {
        return new BadInputException(Topic.RAW.topicName() + " no longer has " + what
                + ": its retention has passed. Process the raw files instead.");
    }
}
