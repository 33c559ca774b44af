package org.photic.optics.radiometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.numerics.Polynomial;
import org.photic.optics.qc.Qartod;

/**
 * The Quality Water Index Polynomial of Dierssen et al. (2022), which scores the shape of a spectrum of Rrs.
 *
 * @param apparentWavelength the harmonic mean of the visible wavelengths, weighted by Rrs
 * @param difference of red and blue-green, normalised
 */
public record Qwip(double apparentWavelength, double difference) {
    private static final Polynomial EXPECTED =
            new Polynomial(-544.9532, 4.357838, -1.301670e-2, 1.715532e-5, -8.399885e-9);

    /** NaN unless the spectrum covers 400 to 700 nm. */
    public static Qwip of(Spectrum rrs) {
        double[] nm = VisibleBand.EACH_NM;
        double[] values = Interpolation.LINEAR.at(rrs.wavelengths(), rrs.values(), nm);
        double weighted = IntStream.range(0, nm.length)
                .mapToDouble(i -> values[i] / nm[i])
                .sum();
        double red = values[Grid.floor(nm, 665)];
        double blueGreen = values[Grid.floor(nm, 492)];
        return new Qwip(Arrays.stream(values).sum() / weighted, (red - blueGreen) / (red + blueGreen));
    }

    public double score() {
        return difference - EXPECTED.at(apparentWavelength);
    }

    public byte flag() {
        return Double.isNaN(score()) ? Qartod.MISSING : Qartod.grade(Math.abs(score()), 0.1, 0.2);
    }
}
