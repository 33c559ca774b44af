package org.photic.console.live;

import io.javalin.config.RoutesConfig;
import java.net.URI;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.photic.model.Level;
import org.photic.model.QcEvent;
import org.photic.schemas.Cluster;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

/** Feeds the live pages from the topics. It keeps nothing of its own, so a restart shows what the last run showed. */
public final class Live implements AutoCloseable {
    private static final long HISTORY_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);
    /** Enough for a full history of a few instruments that share a partition, commit markers included. */
    private static final long HISTORY_OFFSETS = 8L * History.MAX_ROWS;

    private final Wire wire;
    private final Observatory observatory = new Observatory(HISTORY_BYTES, System.currentTimeMillis());
    private final AlarmBook alarms = new AlarmBook();
    private final EventStream events = new EventStream(this::overview);
    private final SeriesIndex catalog;
    private final Acknowledgements acknowledgements;
    private final Optional<Webhook> webhook;
    private final Feed states;
    private final Feed samples;
    private final Optional<Feed> posts;

    public Live(Cluster cluster, Optional<URI> webhookAddress, Consumer<String> warnings) {
        wire = cluster.wire();
        catalog = new SeriesIndex(cluster);
        acknowledgements = new Acknowledgements(cluster);
        webhook = webhookAddress.map(address -> new Webhook(address, warnings));
        posts = webhook.map(receiver -> new Feed(
                cluster,
                "webhook",
                new Feed.Resumed(receiver.group()),
                Map.of(Topic.QC, record -> post(receiver, record))));
        states = new Feed(cluster, "states", new Feed.Whole(), stateListeners());
        samples = new Feed(cluster, "samples", new Feed.Latest(HISTORY_OFFSETS), sampleListeners());
    }

    public void addTo(RoutesConfig routes) {
        new LiveRoutes(this::overview, events, observatory, alarms, acknowledgements).addTo(routes);
    }

    /** That of the two feeds behind the pages. A webhook that lags does not make them stale. */
    public FeedState state() {
        return Collections.min(List.of(states.state(), samples.state()));
    }

    @Override
    public void close() {
        try (catalog;
                acknowledgements;
                events;
                states;
                samples) {
            posts.ifPresent(Feed::close);
        }
    }

    private Overview overview() {
        long now = System.currentTimeMillis();
        List<Episode> open = alarms.open();
        return new Overview(
                now,
                state(),
                observatory.instruments(open, now),
                open,
                webhook.map(Webhook::trouble).orElse(null));
    }

    private Map<Topic, Feed.Listener> stateListeners() {
        return Map.of(
                Topic.STATUS, record -> observatory.link(wire.status().decode(record.value())),
                Topic.ACKNOWLEDGEMENTS,
                        record -> alarms.record(wire.acknowledgements().decode(record.value())),
                Topic.QC, record -> take(wire.qc().decode(record.value())));
    }

    private Map<Topic, Feed.Listener> sampleListeners() {
        Map<Topic, Feed.Listener> listeners = new EnumMap<>(Topic.class);
        for (Level level : Level.USUAL) {
            listeners.put(Topic.of(level), record -> {
                SampleRecord sample = wire.samples(level).decode(record.value());
                catalog.find(sample.series())
                        .ifPresent(series -> observatory.sample(series, sample, record.timestamp()));
            });
        }
        listeners.put(
                Topic.REJECTED,
                record -> observatory.rejection(wire.rejected().decode(record.value()), record.timestamp()));
        return listeners;
    }

    private void take(QcEvent event) {
        if (event.detail() instanceof QcEvent.Alarm alarm) {
            alarms.record(event, alarm);
        } else if (event.detail() instanceof QcEvent.Notice notice) {
            observatory.notice(event, notice.text());
        }
    }

    private void post(Webhook receiver, ConsumerRecord<String, byte[]> record) throws InterruptedException {
        QcEvent event = wire.qc().decode(record.value());
        if (event.detail() instanceof QcEvent.Alarm alarm) {
            receiver.deliver(event, alarm);
        }
    }
}
