package org.photic.lab.hydroscat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.photic.optics.laboratory.Average;
import org.photic.optics.laboratory.SignalBands;
import org.photic.optics.laboratory.SignalBands.Colour;

/** The readings taken with the target in one place: of each channel on a high gain, and on the one below it. */
final class Position {
    final String name;
    private final Map<String, NavigableMap<Integer, Readings>> channels = new LinkedHashMap<>();

    /** Those of one channel on one gain. */
    static final class Readings {
        final Average signal = new Average();

        /** S − S_off − S_D. */
        final Average net = new Average();

        private boolean saturated;

        double relativeUncertainty() {
            return net.uncertainty() / Math.abs(net.mean());
        }
    }

    /** What the position shows of one channel; {@code gain} is the higher of the two. */
    record View(String position, String channel, int gain, Colour colour, Readings high, Readings low) {
        boolean isMeasured() {
            return colour == Colour.GREEN || colour == Colour.YELLOW;
        }

        double ratio() {
            return high.net.mean() / low.net.mean();
        }

        double relativeUncertainty() {
            return Math.hypot(high.relativeUncertainty(), low.relativeUncertainty());
        }
    }

    Position(String name) {
        this.name = name;
    }

    void add(String channel, int gain, double signal, double net, SignalBands bands) {
        Readings readings = channels.computeIfAbsent(channel, unused -> new TreeMap<>())
                .computeIfAbsent(gain, unused -> new Readings());
        readings.signal.add(signal);
        readings.net.add(net);
        readings.saturated |= bands.colourOf(signal, gain) == Colour.RED;
    }

    void forget(String channel) {
        Optional.ofNullable(channels.get(channel)).ifPresent(Map::clear);
    }

    /** A channel whose ratio is known already is white, whatever its signal. */
    List<View> views(SignalBands bands, BiPredicate<String, Integer> known) {
        List<View> views = new ArrayList<>();
        channels.forEach((channel, gains) -> {
            int gain = gains.lastKey();
            Readings high = gains.lastEntry().getValue();
            Readings low = gains.getOrDefault(gain - 1, new Readings());
            Colour colour = gain == 1 || known.test(channel, gain)
                    ? Colour.WHITE
                    : high.saturated || low.saturated ? Colour.RED : bands.colourOf(high.signal.mean(), gain);
            views.add(new View(name, channel, gain, colour, high, low));
        });
        return views;
    }

    /** A position counts if some channel is green and none is red. */
    static boolean isUsable(List<View> views) {
        return has(views, Colour.GREEN) && !has(views, Colour.RED);
    }

    static boolean has(List<View> views, Colour colour) {
        return views.stream().anyMatch(view -> view.colour() == colour);
    }
}
