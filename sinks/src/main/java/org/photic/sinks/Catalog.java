package org.photic.sinks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.photic.model.Series;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Format;
import org.photic.schemas.Topic;
import org.photic.schemas.UndecodableException;
import org.photic.schemas.Wire;

/** The catalog and its attachments, as far as they have been read. They grow for years, so they are kept on disk. */
final class Catalog implements AutoCloseable {
    private static final int MAX_UNKNOWN = 10_000;

    private final Connection connection;
    private final Wire wire;
    private final RecordDecoder decoder;
    private final Stash entries = new Stash();
    private final Stash attachments = new Stash();

    /** Of each complete series. */
    private final Map<String, Long> rows = new HashMap<>();

    /** Series that were waited for in vain, so that their other rows cost no wait. */
    private final Set<String> unknown = new HashSet<>();

    Catalog(Connection connection, Wire wire, RecordDecoder decoder) {
        this.connection = connection;
        this.wire = wire;
        this.decoder = decoder;
    }

    /** Takes in what has come, with no waiting. */
    void follow() {
        read(connection::poll);
    }

    void catchUp() {
        read(connection::readToEnd);
    }

    /**
     * The series of a sample that has been read. Its entry was written no later than the sample, though it may be read
     * later.
     *
     * @throws UndecodableException if the topics do not describe it
     */
    Series series(String id) {
        if (!describes(id) && !unknown.contains(id)) {
            catchUp();
        }
        if (describes(id)) {
            return entry(id)
                    .orElseThrow()
                    .toSeries(sha256 -> attachments.get(sha256).orElseThrow());
        }
        if (unknown.size() == MAX_UNKNOWN) {
            unknown.clear();
        }
        unknown.add(id);
        throw new UndecodableException(
                entries.has(id)
                        ? "A file of its series, " + id + ", is not in " + Topic.ATTACHMENTS.topicName() + "."
                        : "Its series, " + id + ", is not in " + Topic.CATALOG.topicName() + ".");
    }

    /** How many rows a series has; null until it is complete. */
    @Nullable
    Long rows(Series series) {
        return rows.get(series.id());
    }

    @Override
    public void close() {
        try (attachments) {
            entries.close();
        }
    }

    private Optional<CatalogEntry> entry(String id) {
        return entries.get(id).map(wire.catalog()::decode);
    }

    private boolean describes(String id) {
        return entry(id)
                .filter(entry -> entry.attachmentKeys().stream().allMatch(attachments::has))
                .isPresent();
    }

    private void read(Function<Topic, List<ConsumerRecord<String, byte[]>>> source) {
        decodeEach(source.apply(Topic.CATALOG), wire.catalog(), this::keep);
        decodeEach(
                source.apply(Topic.ATTACHMENTS),
                wire.attachments(),
                file -> attachments.put(file.sha256(), file.bytes()));
    }

    /** The second entry of a series differs from the first only in its count of rows. */
    private void keep(CatalogEntry entry) {
        if (entry.rows() == null || !entries.has(entry.id())) {
            entries.put(entry.id(), wire.catalog().encode(entry));
        }
        rows.compute(entry.id(), (id, old) -> entry.rows());
    }

    private <T> void decodeEach(List<ConsumerRecord<String, byte[]>> records, Format<T> format, Consumer<T> keep) {
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                keep.accept(decoder.decode(format, record));
            } catch (UndecodableException e) {
                decoder.reportSkipped(record, e);
            }
        }
    }
}
