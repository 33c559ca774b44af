package org.photic.instruments.stage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.optics.qc.Span;

/**
 * Finds casts in a stream of items that have a time and a depth.
 *
 * <p>A cast starts at the turning point from which the instrument has moved by the least span. It ends at its furthest
 * point, once the instrument has come back by that span, has gone no further for the timeout, or has stopped sending.
 * Waves move less than the span, and tides take longer than the timeout.
 */
public final class CastFinder<T> {
    /** Over three hours at 4 Hz. A longer cast is cut in two. */
    private static final int MAX_ITEMS = 50_000;

    private static final long SEARCHING = 0;
    private static final long DOWN = 1;
    private static final long UP = -1;

    /** The least span of a cast in m, and the timeout in ms. */
    public record Limits(double span, long timeout) {
        public static Limits read(Settings settings) {
            return new Limits(
                    settings.number("cast_min_span", 5, Settings.POSITIVE),
                    settings.millis("cast_timeout", 300, new Span(1, 3600)));
        }
    }

    private final Limits limits;
    private final ToLongFunction<T> time;
    private final ToDoubleFunction<T> depth;
    private final Consumer<Cast<T>> casts;
    private final Backlog<T> items;
    private final Cell<Long> heading;
    // Indices into items, which follow from them.
    private int shallowest;
    private int deepest;

    public CastFinder(
            Limits limits,
            State state,
            Codec<T> codec,
            ToLongFunction<T> time,
            ToDoubleFunction<T> depth,
            Consumer<Cast<T>> casts) {
        this.limits = limits;
        this.time = time;
        this.depth = depth;
        this.casts = casts;
        items = state.backlog("items", codec);
        heading = state.cell("heading", Codec.LONG, SEARCHING);
        drop(0);
    }

    /** Takes the next item, whose depth is known. */
    public void add(T item) {
        items.add(item);
        int newest = items.size() - 1;
        noteExtremes(newest);
        if (isInCast()) {
            int furthest = furthest();
            if (Math.abs(depthAt(furthest) - depthAt(newest)) >= limits.span()
                    || timeAt(newest) - timeAt(furthest) > limits.timeout()
                    || items.size() >= MAX_ITEMS) {
                endCast();
            }
        }
        if (!isInCast()) {
            search();
        }
    }

    /** The items that may yet be part of a cast. */
    List<T> candidates() {
        return items;
    }

    public boolean isInCast() {
        return heading.get() != SEARCHING;
    }

    /** The instrument has stopped sending. */
    public void flush() {
        if (isInCast()) {
            endCast();
        }
        drop(items.size());
    }

    private void search() {
        int newest = items.size() - 1;
        if (depthAt(newest) - depthAt(shallowest) >= limits.span()) {
            heading.set(DOWN);
            drop(shallowest);
        } else if (depthAt(deepest) - depthAt(newest) >= limits.span()) {
            heading.set(UP);
            drop(deepest);
        } else if (timeAt(newest) - timeAt(0) > limits.timeout() || items.size() >= MAX_ITEMS) {
            // By halves, so that the extremes are seldom looked for anew.
            drop(items.size() / 2);
        }
    }

    private void endCast() {
        int furthest = furthest();
        Cast.Direction direction = heading.get() == DOWN ? Cast.Direction.DOWN : Cast.Direction.UP;
        casts.accept(new Cast<>(direction, List.copyOf(items.subList(0, furthest + 1))));
        heading.set(SEARCHING);
        drop(furthest);
    }

    private int furthest() {
        return heading.get() == DOWN ? deepest : shallowest;
    }

    private void drop(int count) {
        items.drop(count);
        shallowest = 0;
        deepest = 0;
        for (int i = 1; i < items.size(); i++) {
            noteExtremes(i);
        }
    }

    private void noteExtremes(int index) {
        shallowest = depthAt(index) < depthAt(shallowest) ? index : shallowest;
        deepest = depthAt(index) > depthAt(deepest) ? index : deepest;
    }

    private double depthAt(int index) {
        return depth.applyAsDouble(items.get(index));
    }

    private long timeAt(int index) {
        return time.applyAsLong(items.get(index));
    }
}
