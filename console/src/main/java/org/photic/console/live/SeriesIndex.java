package org.photic.console.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.photic.model.Level;
import org.photic.model.Series;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;

/** The latest few series of each product in the catalog, without the bytes of their files. For one thread. */
final class SeriesIndex implements AutoCloseable {
    private static final int KEPT_OF_A_KIND = 4;
    private static final int MAX_UNKNOWN = 10_000;
    private static final byte[] LEFT_OUT = {};

    private final TopicReader reader;
    private final Format<CatalogEntry> format;
    private final Map<String, Series> byId = new HashMap<>();
    private final Map<Kind, Set<String>> latest = new HashMap<>();
    private final Set<String> unknown = new HashSet<>();

    /** Open series are kept apart, so that a load of many old casts does not push out the live one. */
    private record Kind(String platform, String instrument, Level level, String part, boolean open) {
        static Kind of(Series series, boolean open) {
            return new Kind(
                    series.origin().platform(),
                    series.origin().instrument(),
                    series.product().level(),
                    series.product().part(),
                    open);
        }
    }

    SeriesIndex(Cluster cluster) {
        reader = new TopicReader(cluster, Topic.CATALOG);
        format = cluster.wire().catalog();
    }

    /** The series of a sample that has been read; empty if it is an old one, or the catalog lacks it. */
    Optional<Series> find(String id) {
        if (!byId.containsKey(id) && !unknown.contains(id)) {
            reader.readToEnd(this::take);
            if (unknown.size() == MAX_UNKNOWN) {
                unknown.clear();
            }
            unknown.add(id);
        }
        return Optional.ofNullable(byId.get(id));
    }

    @Override
    public void close() {
        reader.close();
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        try {
            keep(format.decode(record.value()));
        } catch (UndecodableException notOurs) {
            // The samples of such a series are passed over.
        }
    }

    private void keep(CatalogEntry entry) {
        Series series = byId.computeIfAbsent(entry.id(), id -> entry.toSeries(sha256 -> LEFT_OUT));
        idsOf(Kind.of(series, true)).remove(entry.id());
        Set<String> ids = idsOf(Kind.of(series, entry.rows() == null));
        ids.add(entry.id());
        if (ids.size() > KEPT_OF_A_KIND) {
            String oldest = ids.iterator().next();
            ids.remove(oldest);
            byId.remove(oldest);
        }
    }

    private Set<String> idsOf(Kind kind) {
        return latest.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
    }
}
