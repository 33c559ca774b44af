package org.photic.agent.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

/** How the products of the same frames differ between two processings that run side by side. */
public final class Changes {
    /** One processing is never further ahead than a partner is waited for. Rows beyond this have no counterpart. */
    private static final int MAX_WAITING = 30_000;

    private final Map<String, Tally> products = new TreeMap<>();
    private final Side before = new Side();
    private final Side after = new Side();

    private record Row(Product product, Sample sample) {}

    Changes() {}

    ProductListener before() {
        return before;
    }

    ProductListener after() {
        return after;
    }

    /** A line for each product, and an indented one for each of its variables that has changed. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        products.forEach((name, tally) -> {
            long old = before.rows.getOrDefault(name, 0L);
            long revised = after.rows.getOrDefault(name, 0L);
            List<String> changed = tally.variables.entrySet().stream()
                    .filter(variable -> variable.getValue().hasChanged())
                    .map(variable -> "  " + variable.getKey() + ": " + variable.getValue())
                    .toList();
            boolean samePlaces = old == tally.paired && revised == tally.paired;
            lines.add(name + ": " + revised + (revised == 1 ? " row" : " rows")
                    + (samePlaces
                            ? (changed.isEmpty() ? ", unchanged" : "")
                            : ", where there were " + old + "; " + tally.paired + " are at the same times"));
            lines.addAll(changed);
        });
        if (before.rejected + after.rejected > 0) {
            lines.add("Rejected frames: " + after.rejected + ", where there were " + before.rejected + ". "
                    + after.reason);
        }
        return lines;
    }

    /** The rows of one processing that wait for those of the other. */
    private final class Side implements ProductListener {
        private final Map<List<Object>, Deque<Row>> waiting = new LinkedHashMap<>();
        private final Map<String, Long> rows = new HashMap<>();
        private long rejected;
        private String reason = "";

        @Override
        public void sample(Series series, long number, Sample sample) {
            Product product = series.product();
            String name = (product.level() + " " + product.part()).strip();
            Tally tally = products.computeIfAbsent(name, unused -> new Tally());
            rows.merge(name, 1L, Long::sum);
            List<Object> key = List.of(name, sample.time());
            Row row = new Row(product, sample);
            Side other = this == before ? after : before;
            Deque<Row> counterparts = other.waiting.get(key);
            if (counterparts == null) {
                waiting.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(row);
                if (waiting.size() > MAX_WAITING) {
                    waiting.remove(waiting.keySet().iterator().next());
                }
                return;
            }
            Row counterpart = counterparts.remove();
            if (counterparts.isEmpty()) {
                other.waiting.remove(key);
            }
            tally.compare(this == before ? row : counterpart, this == before ? counterpart : row);
        }

        @Override
        public void complete(Series series, long count) {}

        @Override
        public void rejection(Rejection rejection) {
            rejected++;
            reason = rejection.stray().reason();
        }
    }

    private static final class Tally {
        private final Map<String, Difference> variables = new LinkedHashMap<>();
        private long paired;

        void compare(Row old, Row revised) {
            paired++;
            for (Variable variable : revised.product().variables()) {
                if (variable.role() != Variable.Role.TEST) {
                    Difference difference =
                            variables.computeIfAbsent(variable.name(), name -> new Difference(variable));
                    old.product()
                            .variable(variable.name())
                            .filter(was -> was.width() == variable.width())
                            .ifPresentOrElse(
                                    was -> difference.add(
                                            numbers(old.sample(), was), numbers(revised.sample(), variable)),
                                    difference::addIncomparable);
                }
            }
        }

        private static double[] numbers(Sample sample, Variable variable) {
            double[] numbers = new double[variable.width()];
            if (variable.isMeasurement()) {
                double[] values = sample.values(variable);
                Arrays.setAll(numbers, i -> values.length == 0 ? Double.NaN : values[i]);
            } else {
                byte[] flags = sample.flags(variable);
                Arrays.setAll(numbers, i -> flags.length == 0 ? Double.NaN : flags[i]);
            }
            return numbers;
        }
    }
}
