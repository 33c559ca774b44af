package org.photic.instruments.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Window;

/** Consecutive samples, as the quality tests see them. {@code depth} is null if the product has none. */
record SampleWindow(List<Sample> samples, @Nullable Variable depth) {

    Sample get(int index) {
        return samples.get(index);
    }

    Window of(Variable variable) {
        return new Window() {
            @Override
            public int size() {
                return samples.size();
            }

            @Override
            public long time(int index) {
                return get(index).time();
            }

            @Override
            public double[] values(int index) {
                return get(index).values(variable);
            }

            @Override
            public double depth(int index) {
                return depth == null ? Double.NaN : get(index).value(depth);
            }
        };
    }
}
