package org.photic.instruments.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Climatology;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Ooi;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.SeriesTest;
import org.photic.optics.qc.Sieve;
import org.photic.optics.qc.StepTest;

/**
 * The quality tests of one variable and their aggregate. Each call declares a variable of flags: {@code X_qc} for the
 * aggregate of {@code X}, and {@code X_qc_name} for a test.
 */
public final class Checks {

    private final ProductBuilder product;
    private final Variable variable;
    private final Variable aggregate;
    private final List<Run> runs = new ArrayList<>();
    private final FlagSlate slate;
    private final Sieve sieve;
    private final List<Variable> sieved = new ArrayList<>();
    private final List<Variable> aggregated = new ArrayList<>();
    private @Nullable Share share;
    private int constantChannel = Sieve.NO_CHANNEL;

    /** A test, the variable that it reads, and the flags that it writes. */
    private record Run(SeriesTest test, Variable input, Variable flags, FlagSlate slate) {}

    private record Share(Variable flags, double suspect, double fail) {}

    Checks(ProductBuilder product, Variable variable, List<Variable> sampleTests) {
        this.product = product;
        this.variable = variable;
        slate = new FlagSlate(variable.width());
        sieve = new Sieve(variable.width());
        aggregated.addAll(sampleTests);
        aggregate = product.codes(
                variable.name() + "_qc",
                Variable.Role.AGGREGATE,
                variable.axis(),
                "QARTOD aggregate flag of " + variable.name(),
                Qartod.MEANINGS);
    }

    public Variable aggregate() {
        return aggregate;
    }

    /** The tests that need no neighbours: gross range, and climatology if it has rules. */
    public Checks ranges(QcLimits limits) {
        range(limits.range());
        Axis axis = variable.axis();
        if (!limits.climatology().isEmpty()) {
            double[] wavelengths = axis == null ? new double[] {Double.NaN} : axis.wavelengths();
            test("climatology", "QARTOD climatology", new Climatology(limits.climatology(), wavelengths));
        }
        return this;
    }

    public Checks range(GrossRange range) {
        return test("gross_range", "QARTOD gross range", range);
    }

    /** Every test that the limits do not switch off. OOI's stand beside the aggregate and do not enter it. */
    public Checks all(QcLimits limits) {
        ranges(limits);
        if (Math.min(limits.spike().suspect(), limits.spike().fail()) < QcLimits.OFF) {
            test("spike", "QARTOD spike", limits.spike());
        }
        if (Math.min(limits.rate().suspect(), limits.rate().fail()) < QcLimits.OFF) {
            test("rate_of_change", "QARTOD rate of change", limits.rate());
        }
        if (limits.flatLine().tolerance() > 0) {
            test("flat_line", "QARTOD flat line", limits.flatLine());
        }
        limits.ooi().ifPresent(ooi -> {
            ooiTest("glblrng", ooi.range());
            ooiTest("spketst", ooi.spike());
            ooiTest("stuckvl", ooi.stuck());
        });
        return this;
    }

    public Checks test(String name, String title, SeriesTest test) {
        return test(name, title, test, variable);
    }

    /** A test of another variable, whose flags count for this one. */
    public Checks test(String name, String title, SeriesTest test, Variable input) {
        Variable flags = declare(name, title, Criterion.of(test, input), input.axis(), Qartod.MEANINGS);
        aggregated.add(flags);
        schedule(test, input, flags);
        return this;
    }

    /** A test whose flags, one a channel, the chain sets itself. */
    public Variable given(String name, String title) {
        return given(name, title, Criterion.UNSTATED);
    }

    /** The same, for a test whose flags can explain themselves. */
    public Variable given(String name, String title, Criterion criterion) {
        Variable flags = declare(name, title, criterion, variable.axis(), Qartod.MEANINGS);
        aggregated.add(flags);
        return flags;
    }

    /** Makes the aggregate at least as bad as that of a variable from which this one is worked out. */
    public Checks follows(Checks earlier) {
        aggregated.add(earlier.aggregate);
        return this;
    }

    /** A test whose one flag, which the chain sets itself, counts for every channel. */
    public Variable givenOnce(String name, String title, Criterion criterion) {
        Variable flags = declare(name, title, criterion, null, Qartod.MEANINGS);
        aggregated.add(flags);
        return flags;
    }

    /** Flags the whole spectrum when the share of its values that fail is over a limit. */
    public Checks share(double suspect, double fail) {
        if (Math.min(suspect, fail) < QcLimits.OFF) {
            Criterion criterion = Criterion.graded("", "Share of the spectrum's values that fail", suspect, fail);
            share = new Share(
                    declare("spectrum", "Share of failed values", criterion, null, Qartod.MEANINGS), suspect, fail);
        }
        return this;
    }

    /** Spares a channel that a correction makes constant from the tests for a stuck sensor. */
    public Checks constantAt(int channel) {
        constantChannel = channel;
        return this;
    }

    Stream<SeriesTest> tests() {
        return Stream.concat(runs.stream().map(Run::test), sieve.tests().stream());
    }

    void flag(SampleWindow samples, int index) {
        Sample sample = samples.get(index);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            run.test().flag(samples.of(run.input()), index, run.slate().draft());
            sample.setFlags(run.flags(), run.slate().result());
        }
        if (!sieved.isEmpty()) {
            byte[][] flags = sieve.flag(samples.of(variable), index, constantChannel);
            for (int i = 0; i < flags.length; i++) {
                sample.setFlags(sieved.get(i), flags[i]);
            }
        }
        sample.setFlags(aggregate, aggregateOf(sample));
    }

    private void schedule(SeriesTest test, Variable input, Variable flags) {
        if (test instanceof StepTest ofSteps && input.equals(variable)) {
            sieve.add(ofSteps);
            sieved.add(flags);
        } else {
            runs.add(new Run(test, input, flags, new FlagSlate(flags.width())));
        }
    }

    private byte[] aggregateOf(Sample sample) {
        double[] values = sample.values(variable);
        byte[] worst = values.length == 0 ? new byte[0] : slate.draft();
        // In the usual case, only the few flags that are no pass can change anything.
        boolean usual = anyTestPassesThroughout(sample);
        Arrays.fill(worst, usual ? Qartod.PASS : Qartod.NOT_EVALUATED);
        for (int i = 0; i < aggregated.size(); i++) {
            byte[] flags = sample.flags(aggregated.get(i));
            if (!usual) {
                Qartod.aggregateInto(worst, flags);
            } else if (!sieve.hasPassedAll(flags)) {
                Qartod.raise(worst, flags);
            }
        }
        if (share != null) {
            long failed = IntStream.range(0, worst.length)
                    .filter(i -> worst[i] == Qartod.FAIL)
                    .count();
            sample.setFlag(share.flags(), Qartod.grade(failed / (double) worst.length, share.suspect(), share.fail()));
            Qartod.aggregateInto(worst, sample.flags(share.flags()));
        }
        for (int i = 0; i < worst.length; i++) {
            if (!Double.isFinite(values[i])) {
                worst[i] = Qartod.MISSING;
            }
        }
        return values.length == 0 ? worst : slate.result();
    }

    private boolean anyTestPassesThroughout(Sample sample) {
        for (Variable test : aggregated) {
            if (Qartod.nextNotPassing(sample.flags(test), 0) == test.width()) {
                return true;
            }
        }
        return false;
    }

    private void ooiTest(String name, SeriesTest test) {
        String title = "OOI " + name.toUpperCase(Locale.ROOT);
        schedule(test, variable, declare(name, title, Criterion.of(test, variable), variable.axis(), Ooi.MEANINGS));
    }

    private Variable declare(
            String name, String title, Criterion criterion, @Nullable Axis axis, Map<Byte, String> meanings) {
        return product.codes(
                aggregate.name() + "_" + name,
                Variable.Role.TEST,
                axis,
                criterion.attributes(title + " test of " + variable.name()),
                meanings);
    }
}
