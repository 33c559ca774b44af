package org.photic.optics.radiometry;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.photic.optics.numerics.ConstantTable;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.qc.Span;

/**
 * K = Kw + χ C^e, after Morel and Maritorena (2001), J. Geophys. Res. 106:7163. Their table covers 350 to 700 nm. From
 * there to 800 nm Kw is that of Smith and Baker (1981), and χ and e fall to 0.
 *
 * @param water Kw, in 1/m
 */
public record Morel2001(double water, double chi, double exponent) {
    public static final Span TABULATED_NM = new Span(350, 700);

    /** The factor of K(490) in {@link #chlorophyllFromRatio}, as ProSoft's manual prints it. */
    public static final double USUAL_K490_FACTOR = 0.0833;

    private static final double LAST_NM = 800;
    private static final double[][] TABLE = ConstantTable.columns(Morel2001.class, "morel-maritorena-2001.txt");
    private static final double[][] CLEAREST = ConstantTable.columns(Morel2001.class, "smith-baker-1981.txt");
    private static final double[] WATER_NM = DoubleStream.concat(Arrays.stream(TABLE[0]), Arrays.stream(CLEAREST[0]))
            .toArray();
    private static final double[] WATER = DoubleStream.concat(
                    Arrays.stream(TABLE[1]),
                    IntStream.range(0, CLEAREST[0].length).mapToDouble(i -> CLEAREST[1][i] + CLEAREST[2][i] / 2))
            .toArray();

    /** The coefficients at a wavelength; NaN outside 350 to 800 nm. */
    public static Morel2001 at(double nm) {
        if (!(nm >= TABULATED_NM.min() && nm <= LAST_NM)) {
            return new Morel2001(Double.NaN, Double.NaN, Double.NaN);
        }
        Regridding table = new Regridding(TABLE[0], nm);
        double fade = Math.min(1, (LAST_NM - nm) / (LAST_NM - TABULATED_NM.max()));
        return new Morel2001(
                new Regridding(WATER_NM, nm).at(0, WATER), fade * table.at(0, TABLE[2]), fade * table.at(0, TABLE[3]));
    }

    /** Chlorophyll in mg/m³ from upwelling radiance at 443 nm over that at 550 nm, by way of K at 490 and 520 nm. */
    public static double chlorophyllFromRatio(double ratio, double k490Factor) {
        double k490 = 0.022 + k490Factor * StrictMath.pow(ratio, -1.491);
        double k520 = 0.044 + 0.0663 * StrictMath.pow(ratio, -1.398);
        return (at(490).chlorophyll(k490) + at(520).chlorophyll(k520)) / 2;
    }

    /** In mg/m³; NaN for a K that is no more than water's own. */
    public double chlorophyll(double k) {
        return k > water ? StrictMath.pow((k - water) / chi, 1 / exponent) : Double.NaN;
    }

    public double k(double chlorophyll) {
        return water + chi * StrictMath.pow(chlorophyll, exponent);
    }
}
