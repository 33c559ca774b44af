package org.photic.instruments.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.photic.instruments.state.MemoryStorage;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;

class BinningTest implements Binning.Bins {
    private final MemoryStorage storage = new MemoryStorage();
    private final List<Long> timeBins = new ArrayList<>();
    private final List<Integer> profiles = new ArrayList<>();

    @Override
    public void timeBin(Sample bin) {
        timeBins.add(bin.time());
    }

    @Override
    public void profile(Cast.Direction direction, List<Sample> bins) {
        profiles.add(bins.size());
    }

    @Test
    void aCastWhoseDepthIsLostEndsAndTimeBinsGoOn() {
        ProductBuilder builder = new ProductBuilder();
        Variable depth = builder.measurement(Quantity.DEPTH);
        Variable count = builder.measurement(new Quantity("count", "Count", "1"));
        Product product = builder.build(Level.L3);
        State state = State.in(storage);
        Binning.Rules rules = new Binning.Rules(Binning.Mode.AUTO, 100_000, 1, new CastFinder.Limits(5, 60_000));
        Binning binning = new Binning(rules, depth, count, state, this);

        for (int second = 0; second < 10_000; second++) {
            Sample sample = product.newSample(1000L * second);
            sample.setValue(depth, second < 10 ? second : Double.NaN);
            sample.setValue(count, 1);
            binning.add(sample);
            state.save();
        }

        assertThat(profiles).containsExactly(10);
        // The bins at 0 and 100 s saw the cast, which timed out at 70 s.
        assertThat(timeBins).hasSize(98).startsWith(200_000L);
        assertThat(storage.entries().values().stream()
                        .mapToInt(value -> value.length)
                        .sum())
                .isLessThan(10_000);
    }
}
