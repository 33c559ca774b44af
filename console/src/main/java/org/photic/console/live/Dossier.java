package org.photic.console.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Series;
import org.photic.schemas.SampleRecord;

/** All that the console knows of one instrument. */
final class Dossier {
    private static final int KEPT_MESSAGES = 12;
    private static final int KEPT_BYTES = 96;

    private final String platform;
    private final String instrument;
    private final Vitals vitals = new Vitals();
    private final SortedMap<String, History> products = new TreeMap<>();
    private final Deque<Rejected> rejected = new ArrayDeque<>();
    private final Deque<Notice> notices = new ArrayDeque<>();
    private String type = "";
    private @Nullable LinkStatus link;

    /** What an instrument's page shows besides its rows. The lists have the newest first. */
    record Details(List<Held> products, List<Rejected> rejected, List<Notice> notices) {}

    /** A product, named by its level and part as in {@code L3} or {@code L3-upcast}. */
    record Held(String name, Level level, String part, int rows) {}

    /** Damaged bytes: when they arrived, how many there were, and the first of them. */
    record Rejected(long time, String source, long offset, String reason, int length, String hex) {}

    record Notice(long time, String text) {}

    Dossier(String platform, String instrument) {
        this.platform = platform;
        this.instrument = instrument;
    }

    /** The samples of frames from before {@code since} may be too old to have been read. */
    void link(LinkStatus status, long since) {
        Long heard = status.traffic().lastFrame();
        if (status.state() == LinkStatus.State.UP && heard != null && heard >= since) {
            vitals.expectFrame(heard);
        }
        link = status;
        type = status.type();
    }

    /** Returns how many bytes more, or fewer, its histories now take. */
    long sample(Series series, SampleRecord sample, long arrived) {
        Product product = series.product();
        String name = product.level() + (product.part().isEmpty() ? "" : "-" + product.part());
        History history = products.computeIfAbsent(name, unused -> new History(series));
        long before = history.bytes();
        if (history.add(series, sample, arrived)) {
            type = series.origin().type();
            if (product.level() == Level.L1) {
                vitals.countFrame(sample.time(), arrived);
            } else if (product.level() == Level.L2) {
                vitals.countFlags(product, sample);
            }
        }
        return history.bytes() - before;
    }

    void reject(RawBody.Stray stray, long arrived) {
        byte[] bytes = stray.bytes();
        String hex = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, KEPT_BYTES));
        keep(rejected, new Rejected(arrived, stray.source(), stray.offset(), stray.reason(), bytes.length, hex));
    }

    void notice(long time, String text) {
        notices.removeIf(earlier -> earlier.text().equals(text));
        keep(notices, new Notice(time, text));
    }

    Map<String, History> products() {
        return products;
    }

    Details details() {
        List<Held> held = new ArrayList<>();
        products.forEach((name, history) -> {
            Product product = history.series().product();
            held.add(new Held(name, product.level(), product.part(), history.size()));
        });
        return new Details(held, List.copyOf(rejected), List.copyOf(notices));
    }

    Overview.Instrument summary(List<Episode> open, long now) {
        List<Episode> own = open.stream()
                .filter(alarm -> alarm.concerns(platform, instrument))
                .toList();
        List<Health> signs = new ArrayList<>(List.of(link == null ? Health.IDLE : Health.of(link, now)));
        own.forEach(alarm -> signs.add(Health.of(alarm.severity())));
        if (vitals.isStalled(now)) {
            signs.add(Health.WARNING);
        }
        Long heard = link == null ? null : link.traffic().lastFrame();
        return new Overview.Instrument(
                platform,
                instrument,
                type,
                Collections.min(signs),
                vitals.isStalled(now),
                link == null ? null : Overview.Link.of(link, now),
                lastFrame(heard, now),
                vitals.rate(now),
                vitals.shares(),
                own.size(),
                (int) own.stream()
                        .filter(alarm -> alarm.acknowledgement() == null)
                        .count());
    }

    /** The agent's word is only as fresh as its last heartbeat, and an instrument's own clock may be wrong. */
    private @Nullable Long lastFrame(@Nullable Long heard, long now) {
        Long measured = vitals.lastFrame();
        return heard == null || (measured != null && measured > heard && measured <= now) ? measured : heard;
    }

    private static <T> void keep(Deque<T> newestFirst, T message) {
        newestFirst.addFirst(message);
        if (newestFirst.size() > KEPT_MESSAGES) {
            newestFirst.removeLast();
        }
    }
}
