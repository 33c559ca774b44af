package org.photic.console.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Series;
import org.photic.schemas.SampleRecord;

/** Every instrument that the topics have spoken of. It is thread-safe, and what it hands out never changes. */
final class Observatory {
    private final long budget;
    private final long started;
    private final Map<String, Watch> watches = new HashMap<>();
    private long bytes;

    /** {@code budget} is the bytes that all histories together may take. The largest gives way first. */
    Observatory(long budget, long started) {
        this.started = started;
        this.budget = budget;
    }

    synchronized void link(LinkStatus status) {
        watch(status.platform(), status.instrument()).link(status, started);
    }

    synchronized void sample(Series series, SampleRecord sample, long arrived) {
        bytes += watch(sample.platform(), sample.instrument()).sample(series, sample, arrived);
        while (bytes > budget) {
            History largest = watches.values().stream()
                    .flatMap(watch -> watch.products().values().stream())
                    .max(Comparator.comparingLong(History::bytes))
                    .orElseThrow();
            bytes -= largest.bytes();
            largest.shrink();
            bytes += largest.bytes();
        }
    }

    synchronized void rejection(Rejection rejection, long arrived) {
        if (rejection.stray().damage()) {
            watch(rejection.platform(), rejection.instrument()).reject(rejection.stray(), arrived);
        }
    }

    synchronized void notice(QcEvent event, String text) {
        if (!event.instrument().isEmpty()) {
            watch(event.platform(), event.instrument()).notice(event.time(), text);
        }
    }

    synchronized List<Overview.Instrument> instruments(List<Episode> open, long now) {
        return watches.values().stream()
                .map(watch -> watch.summary(open, now))
                .sorted(Overview.Instrument.WORST_FIRST)
                .toList();
    }

    synchronized Optional<Watch.Details> details(String platform, String instrument) {
        return find(platform, instrument).map(Watch::details);
    }

    synchronized Optional<History.Page> rows(String platform, String instrument, String product, String cursor) {
        return find(platform, instrument)
                .map(watch -> watch.products().get(product))
                .map(history -> history.after(cursor));
    }

    synchronized long bytes() {
        return bytes;
    }

    private Optional<Watch> find(String platform, String instrument) {
        return Optional.ofNullable(watches.get(platform + "/" + instrument));
    }

    private Watch watch(String platform, String instrument) {
        return watches.computeIfAbsent(platform + "/" + instrument, unused -> new Watch(platform, instrument));
    }
}
