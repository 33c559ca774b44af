package org.photic.instruments.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a mistyped word. */
public final class Spelling {
    private static final int FEW_ENOUGH_TO_LIST = 8;

    private Spelling() {}

    /** A sentence that suggests the nearest known word or, if none is near and there are few, lists them all. */
    public static String suggestion(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> unlikeness =
                other -> LevenshteinDistance.getDefaultInstance().apply(typed, other)
                        / (double) Math.max(typed.length(), other.length())
                        * (other.contains(typed) || typed.contains(other) ? 0.5 : 1);
        Optional<String> nearest = known.stream().sorted().min(Comparator.comparingDouble(unlikeness));
        if (nearest.isEmpty()) {
            return "There are none to choose from.";
        }
        if (unlikeness.applyAsDouble(nearest.get()) > 0.5 && known.size() <= FEW_ENOUGH_TO_LIST) {
            return "Choose from " + String.join(", ", known) + ".";
        }
        return "Did you mean '" + nearest.get() + "'?";
    }
}
