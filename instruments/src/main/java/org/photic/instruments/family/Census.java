package org.photic.instruments.family;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.text.Timestamps;
import org.photic.model.RawBody;

/** Counts what a framer finds in a file. */
public final class Census implements Pieces {
    private static final int MAX_REASONS = 100;

    private final Map<String, Tally> damage = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private RawBody.@Nullable Frame first;
    private long frames;
    private long talk;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private boolean inOrder = true;

    private record Tally(RawBody.Stray first, long count) {}

    @Override
    public void add(RawBody.Piece piece) {
        if (piece instanceof RawBody.Frame frame) {
            first = first == null ? frame : first;
            frames++;
            inOrder &= frame.time() >= latest;
            earliest = Math.min(earliest, frame.time());
            latest = Math.max(latest, frame.time());
        } else if (piece instanceof RawBody.Stray stray) {
            if (!stray.damage()) {
                talk++;
            } else {
                String kind = damage.size() < MAX_REASONS ? stray.reason() : "";
                damage.merge(kind, new Tally(stray, 1), (old, one) -> new Tally(old.first(), old.count() + 1));
            }
        }
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    public Optional<RawBody.Frame> firstFrame() {
        return Optional.ofNullable(first);
    }

    public Set<String> warnings() {
        return warnings;
    }

    public long earliest() {
        return earliest;
    }

    public boolean isInOrder() {
        return inOrder;
    }

    /** The first case of the commonest kind of damage. */
    public Optional<RawBody.Stray> commonestDamage() {
        return damage.values().stream()
                .max(Comparator.comparingLong(Tally::count))
                .map(Tally::first);
    }

    /** The counts and the span of time, by name. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("frames", Long.toString(frames));
        if (frames > 0) {
            facts.put("time", Timestamps.format(earliest) + " to " + Timestamps.format(latest));
        }
        facts.put(
                "damaged pieces",
                Long.toString(damage.values().stream().mapToLong(Tally::count).sum()));
        commonestDamage()
                .ifPresent(
                        stray -> facts.put("commonest damage", stray.reason() + ", first at byte " + stray.offset()));
        facts.put("status messages", Long.toString(talk));
        if (!warnings.isEmpty()) {
            facts.put("warning", String.join(" ", warnings));
        }
        return facts;
    }
}
