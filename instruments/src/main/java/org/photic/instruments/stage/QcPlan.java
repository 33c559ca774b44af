package org.photic.instruments.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.model.ProductBuilder;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.SeriesTest;
import org.photic.optics.qc.TimeGap;

/**
 * The quality tests of one product. It declares their flags while the product is built,
 * and sets them afterwards, on one thread.
 */
public final class QcPlan {
    private final ProductBuilder product;
    private final @Nullable Variable depth;
    private final List<Variable> sampleTests = new ArrayList<>();
    private final List<Checks> checks = new ArrayList<>();
    private @Nullable Gap gap;

    private record Gap(TimeGap test, Variable flags) {}

    /** {@code depth} is what climatology goes by; null if the product has none. */
    public QcPlan(ProductBuilder product, @Nullable Variable depth) {
        this.product = product;
        this.depth = depth;
    }

    /**
     * Declares {@code qc_name}, a test of the whole sample whose flag the chain sets itself. It counts for the variables
     * that are checked from here on.
     */
    public Variable sampleTest(String name, String description) {
        return sampleTest(name, description, Criterion.UNSTATED);
    }

    /** The same, for a test whose flags can explain themselves. */
    public Variable sampleTest(String name, String description, Criterion criterion) {
        Variable flags = product.codes(
                "qc_" + name, Variable.Role.TEST, null, criterion.attributes(description), Qartod.MEANINGS);
        sampleTests.add(flags);
        return flags;
    }

    /** Declares the gap test. It enters no aggregate, since the sample after a gap is as good as any other. */
    public void gap(TimeGap test) {
        Map<String, String> attributes = Criterion.of(test).attributes("QARTOD gap test");
        gap = new Gap(test, product.codes("time_qc_gap", Variable.Role.TEST, null, attributes, Qartod.MEANINGS));
    }

    public Checks check(Variable variable) {
        Checks added = new Checks(product, variable, sampleTests);
        checks.add(added);
        return added;
    }

    /** Flags a sample that stands alone. */
    public Sample flag(Sample sample) {
        return flag(List.of(sample), 0);
    }

    /** Flags one sample of a series, or of a part of it that holds the tests' reach, and returns it. */
    public Sample flag(List<Sample> samples, int index) {
        SampleWindow window = new SampleWindow(samples, depth);
        for (Checks variable : checks) {
            variable.flag(window, index);
        }
        if (gap != null) {
            byte[] flag = new byte[1];
            gap.test().flag(window.of(gap.flags()), index, flag);
            samples.get(index).setFlag(gap.flags(), flag[0]);
        }
        return samples.get(index);
    }

    Stream<SeriesTest> tests() {
        return Stream.concat(
                Stream.ofNullable(gap).map(Gap::test), checks.stream().flatMap(Checks::tests));
    }
}
