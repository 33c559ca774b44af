package org.photic.instruments.stage;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;

/** Gives each sample the absorption and attenuation that an ac-s measured at its time, at some wavelengths. */
public final class SpectraJoin {
    /** The setting that names the ac-s. */
    public static final String FROM = "spectra.from";

    /**
     * Which ac-s is joined.
     *
     * @param maxGap how far from a sample, in ms, a spectrum may be
     */
    public record Rules(Optional<String> acs, long maxGap) {
        public static Rules read(Settings settings) {
            return new Rules(settings.text(FROM), settings.millis("spectra.max_gap", 2, new Span(0, 86_400)));
        }

        public List<Instrument.Partner> partners() {
            return acs.map(id -> new Instrument.Partner(FROM, id, "ac-s", maxGap)).stream()
                    .toList();
        }
    }

    /** Takes the samples, in their order. Values are in 1/m and less pure water; NaN where none was measured. */
    public interface Joined {
        void accept(Sample sample, double[] absorption, double[] attenuation);
    }

    private final double[] wavelengths;
    private final double[] unknown;
    private final PartnerJoin join;
    private final Joined next;
    private @Nullable Layout layout;

    public SpectraJoin(long maxGap, double[] wavelengths, State state, Joined next) {
        this.wavelengths = wavelengths;
        this.next = next;
        unknown = new double[2 * wavelengths.length];
        Arrays.fill(unknown, Double.NaN);
        join = new PartnerJoin(maxGap, state, this::send);
    }

    public void add(Sample sample) {
        join.add(sample);
    }

    /**
     * Takes what the ac-s shares. Its L2 waits for a CTD and for its tests' neighbours, so each L1 sample counts as the
     * promise of one: the result is then the same however long that takes.
     */
    public void hear(Product product, Sample sample) {
        if (product.level() == Level.L1) {
            join.expect(sample.time());
            return;
        }
        Layout known = layout;
        if (known == null || !known.product().equals(product)) {
            known = Layout.of(product, wavelengths);
            layout = known;
        }
        double[] values = unknown.clone();
        if (known.frameTests().stream().noneMatch(test -> sample.flag(test) == Qartod.FAIL)) {
            known.absorption().read(sample, values, 0);
            known.attenuation().read(sample, values, wavelengths.length);
        }
        join.hear(sample.time(), values);
    }

    public void advance(long time) {
        join.advance(time);
    }

    public void flush() {
        join.flush();
    }

    private void send(Sample sample, PartnerJoin.Match match, double[] joined) {
        double[] values = match == PartnerJoin.Match.NONE ? unknown : joined;
        next.accept(
                sample,
                Arrays.copyOf(values, wavelengths.length),
                Arrays.copyOfRange(values, wavelengths.length, values.length));
    }

    /** Where the ac-s's product has what is needed. A frame that fails one of its {@code frameTests} is no measurement. */
    private record Layout(Product product, Spectrum absorption, Spectrum attenuation, List<Variable> frameTests) {
        static Layout of(Product product, double[] wavelengths) {
            return new Layout(
                    product,
                    Spectrum.of(product.variable("absorption").orElseThrow(), wavelengths),
                    Spectrum.of(product.variable("attenuation").orElseThrow(), wavelengths),
                    product.variables().stream()
                            .filter(variable -> variable.name().startsWith("qc_"))
                            .toList());
        }
    }

    private record Spectrum(Variable variable, Regridding regridding, int[] inRange) {
        static Spectrum of(Variable variable, double[] wavelengths) {
            double[] grid = requireNonNull(variable.axis()).wavelengths();
            Span range = new Span(grid[0], grid[grid.length - 1]);
            return new Spectrum(
                    variable,
                    new Regridding(grid, wavelengths),
                    IntStream.range(0, wavelengths.length)
                            .filter(i -> range.contains(wavelengths[i]))
                            .toArray());
        }

        void read(Sample sample, double[] values, int offset) {
            for (int i : inRange) {
                values[offset + i] = regridding.at(i, sample.values(variable));
            }
        }
    }
}
