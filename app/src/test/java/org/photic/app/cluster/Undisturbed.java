package org.photic.app.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.agent.spool.Batch;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Sha256;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.Wire;
import org.photic.sinks.Archive;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Cuts;

/** The topics and files that a spool's contents give with no Kafka and no faults. A record is kept as the hash of its bytes. */
final class Undisturbed implements ProductListener {
    private final Wire wire;
    private final Archive archive;
    private final Map<String, List<String>> topics = new TreeMap<>();

    Undisturbed(List<Batch> spooled, Wire wire, Cuts cuts, Path out) {
        this.wire = wire;
        archive = new Archive(out, ArchiveSettings.USUAL, cuts, file -> {});
        try (archive) {
            Pipeline pipeline = new Pipeline(State.inMemory(), this);
            for (Batch batch : spooled) {
                batch.records().forEach(record -> add(wire.raw(), record.platform(), record));
                batch.records().forEach(pipeline::accept);
                batch.events().forEach(this::event);
            }
        }
    }

    /** The records of each topic and key, in order. The agent and the processors take turns in photic.qc, so those are sorted. */
    Map<String, List<String>> topics() {
        return sortingEvents(topics);
    }

    /** The same of a cluster. */
    static Map<String, List<String>> topicsOf(Cluster cluster) {
        Map<String, List<String>> topics = new TreeMap<>();
        for (Topic topic :
                List.of(Topic.RAW, Topic.L1, Topic.L2, Topic.L3, Topic.L4, Topic.QC, Topic.REJECTED, Topic.CATALOG)) {
            try (TopicReader reader = new TopicReader(cluster, topic)) {
                reader.readToEnd(record -> add(topics, topic, record.key(), record.value()));
            }
        }
        return sortingEvents(topics);
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        add(wire.samples(series.product().level()), series.origin().platform(), SampleRecord.of(series, row, sample));
        archive.sample(series, row, sample);
    }

    @Override
    public void complete(Series series, long rows) {
        add(wire.catalog(), series.id(), CatalogEntry.of(series, rows));
        archive.complete(series, rows);
    }

    @Override
    public void rejection(Rejection rejection) {
        add(wire.rejected(), rejection.platform(), rejection);
    }

    @Override
    public void event(QcEvent event) {
        add(wire.qc(), event.platform(), event);
    }

    private <T> void add(Format<T> format, String key, T value) {
        add(topics, format.topic(), key, format.encode(value));
    }

    private static void add(Map<String, List<String>> topics, Topic topic, String key, byte[] value) {
        List<String> records = topics.computeIfAbsent(topic.topicName() + " " + key, unused -> new ArrayList<>());
        if (topic.isCompacted()) {
            records.clear();
        }
        records.add(Sha256.of(value).substring(0, 16));
    }

    private static Map<String, List<String>> sortingEvents(Map<String, List<String>> topics) {
        topics.forEach((name, records) -> {
            if (name.startsWith(Topic.QC.topicName())) {
                Collections.sort(records);
            }
        });
        return topics;
    }
}
