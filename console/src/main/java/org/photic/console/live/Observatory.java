package org.photic.console.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Series;
import org.photic.schemas.SampleRecord;

/** Every instrument that the topics have spoken of. It is thread-safe, and what it hands out never changes. */
final class Observatory {
    private final long budget;
    private final long started;
    private final Map<String, Dossier> dossiers = new HashMap<>();
    private long bytes;

    /** {@code budget} is the bytes that all histories together may take. The largest gives way first. */
    Observatory(long budget, long started) {
        this.started = started;
        this.budget = budget;
    }

    synchronized void link(LinkStatus status) {
        dossier(status.platform(), status.instrument()).link(status, started);
    }

    synchronized void sample(Series series, SampleRecord sample, long arrived) {
        bytes += dossier(sample.platform(), sample.instrument()).sample(series, sample, arrived);
        if (bytes > budget) {
            trim();
        }
    }

    synchronized void rejection(Rejection rejection, long arrived) {
        if (rejection.stray().damage()) {
            dossier(rejection.platform(), rejection.instrument()).reject(rejection.stray(), arrived);
        }
    }

    synchronized void notice(QcEvent event, String text) {
        if (!event.instrument().isEmpty()) {
            dossier(event.platform(), event.instrument()).notice(event.time(), text);
        }
    }

    synchronized List<Overview.Instrument> instruments(List<Episode> open, long now) {
        return dossiers.values().stream()
                .map(dossier -> dossier.summary(open, now))
                .sorted(Overview.Instrument.WORST_FIRST)
                .toList();
    }

    synchronized Optional<Dossier.Details> details(String platform, String instrument) {
        return find(platform, instrument).map(Dossier::details);
    }

    synchronized Optional<History.Page> rows(String platform, String instrument, String product, String cursor) {
        return find(platform, instrument)
                .map(dossier -> dossier.products().get(product))
                .map(history -> history.after(cursor));
    }

    synchronized long bytes() {
        return bytes;
    }

    /** It frees a sixteenth of the budget, since it has to look at every history. */
    private void trim() {
        Queue<History> largestFirst =
                new PriorityQueue<>(Comparator.comparingLong(History::bytes).reversed());
        dossiers.values()
                .forEach(dossier -> largestFirst.addAll(dossier.products().values()));
        while (bytes > budget / 16 * 15) {
            History largest = largestFirst.remove();
            bytes -= largest.bytes();
            largest.shrink();
            bytes += largest.bytes();
            largestFirst.add(largest);
        }
    }

    private Optional<Dossier> find(String platform, String instrument) {
        return Optional.ofNullable(dossiers.get(platform + "/" + instrument));
    }

    private Dossier dossier(String platform, String instrument) {
        return dossiers.computeIfAbsent(platform + "/" + instrument, unused -> new Dossier(platform, instrument));
    }
}
