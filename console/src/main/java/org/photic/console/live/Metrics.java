package org.photic.console.live;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** An overview in Prometheus's text format. Each scrape has a registry of its own, so no series outlives its cause. */
final class Metrics {
    static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    private Metrics() {}

    static String of(Overview overview, long historyBytes) {
        Metrics metrics = new Metrics();
        try {
            new JvmMemoryMetrics().bindTo(metrics.registry);
            metrics.state(
                    "console.ready",
                    "1 if the console is up to date with Kafka",
                    Tags.empty(),
                    overview.feed() == FeedState.CURRENT);
            metrics.state(
                    "webhook.failing",
                    "1 if the last post to the webhook failed",
                    Tags.empty(),
                    overview.webhook() != null);
            metrics.gauge("console.history.bytes", "Memory that recent rows take", Tags.empty(), (double) historyBytes);
            overview.instruments().forEach(metrics::add);
            overview.alarms().forEach(metrics::add);
            return metrics.registry.scrape();
        } finally {
            metrics.registry.close();
            // Counters hold their sources weakly.
            Reference.reachabilityFence(overview);
        }
    }

    private void add(Overview.Instrument instrument) {
        Tags tags = Tags.of("platform", instrument.platform(), "instrument", instrument.instrument());
        gauge("frame.rate", "Frames a second over the last 30 s", tags, instrument.rate());
        Long lastFrame = instrument.lastFrame();
        if (lastFrame != null) {
            gauge("last.frame.timestamp.seconds", "When the latest frame came", tags, lastFrame / 1000.0);
        }
        Overview.Shares shares = instrument.shares();
        if (shares != null) {
            Map.of("pass", shares.pass(), "suspect", shares.suspect(), "fail", shares.fail())
                    .forEach((flag, share) ->
                            gauge("values.ratio", "Share of the latest L2 values", tags.and("flag", flag), share));
        }
        Overview.Link link = instrument.link();
        if (link != null) {
            state("link.state", "1 for the state that the link is in", tags.and("state", link.state()), true);
            counter("frames", "Frames since the agent started", tags, link, Overview.Link::frames);
            counter(
                    "rejected",
                    "Stretches of damaged bytes since the agent started",
                    tags,
                    link,
                    Overview.Link::rejected);
            if (link.spoolLimit() > 0) {
                gauge(
                        "spool.ratio",
                        "How full the agent's spool is",
                        tags,
                        link.spoolBytes() / (double) link.spoolLimit());
            }
        }
    }

    private void add(Episode alarm) {
        Tags tags = Tags.of("platform", alarm.platform(), "instrument", alarm.instrument())
                .and("kind", alarm.kind().name().toLowerCase(Locale.ROOT))
                .and("severity", alarm.severity().name().toLowerCase(Locale.ROOT))
                .and("acknowledged", Boolean.toString(alarm.acknowledgement() != null));
        state("alarm.open", "1 for each open alarm", tags, true);
    }

    private void state(String name, String description, Tags tags, boolean on) {
        gauge(name, description, tags, on ? 1 : 0);
    }

    private void gauge(String name, String description, Tags tags, double value) {
        Gauge.builder("photic." + name, () -> value)
                .description(description)
                .tags(tags)
                .register(registry);
    }

    private void counter(
            String name, String description, Tags tags, Overview.Link link, ToDoubleFunction<Overview.Link> count) {
        FunctionCounter.builder("photic." + name, link, count)
                .description(description)
                .tags(tags)
                .register(registry);
    }
}
