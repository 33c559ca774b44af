package org.photic.instruments.acs;

import java.util.Arrays;
import org.photic.instruments.settings.Compat;
import org.photic.optics.numerics.Grid;

/**
 * Counts to a and c in 1/m, after OOI's specification 1341-00700: x = offset - ln(signal / reference) / path - ΔT, with
 * ΔT interpolated between the bins on either side of the internal temperature.
 */
final class Calibrator {
    /** Counts have 16 bits, so all their logarithms fit in a table. A count of 0 measures nothing. */
    private static final double[] LN = new double[1 << 16];

    static {
        Arrays.setAll(LN, count -> count == 0 ? Double.NaN : StrictMath.log(count));
    }

    private final double[] bins;
    private final boolean holdEndBins;
    private final Channel c;
    private final Channel a;

    /** OOI fixes the path at 0.25 m, and has no value outside the bins. */
    Calibrator(Calibration calibration, Compat compat) {
        bins = calibration.bins();
        holdEndBins = compat != Compat.OOI;
        double path = compat == Compat.OOI ? Calibration.USUAL_PATH : calibration.path();
        c = new Channel(calibration.c(), bins.length, path);
        a = new Channel(calibration.a(), bins.length, path);
    }

    boolean covers(double internalCelsius) {
        return internalCelsius >= bins[0] && internalCelsius <= bins[bins.length - 1];
    }

    void calibrate(Packet packet, double internalCelsius, double[] attenuation, double[] absorption) {
        for (int i = 0; i < attenuation.length; i++) {
            long counts = packet.counts(i);
            int references = (int) (counts >>> 32);
            int signals = (int) counts;
            attenuation[i] = LN[signals >>> 16] - LN[references >>> 16];
            absorption[i] = LN[signals & 0xFFFF] - LN[references & 0xFFFF];
        }
        int bin = Math.max(0, Math.min(bins.length - 2, Grid.floor(bins, internalCelsius)));
        double fraction = Math.max(0, Math.min(1, (internalCelsius - bins[bin]) / (bins[bin + 1] - bins[bin])));
        if (!holdEndBins && !covers(internalCelsius)) {
            fraction = Double.NaN;
        }
        c.scale(attenuation, bin, fraction);
        a.scale(absorption, bin, fraction);
    }

    /** One channel's coefficients, laid out by bin so that a spectrum is one pass over adjacent memory. */
    private static final class Channel {
        private final double[][] offsetLessDrift;
        private final double[][] driftToNextBin;
        private final double perPath;

        Channel(Calibration.Channel channel, int bins, double path) {
            int n = channel.offsets().length;
            offsetLessDrift = new double[bins - 1][n];
            driftToNextBin = new double[bins - 1][n];
            perPath = 1 / path;
            for (int bin = 0; bin < bins - 1; bin++) {
                for (int i = 0; i < n; i++) {
                    offsetLessDrift[bin][i] = channel.offsets()[i] - channel.drift()[i][bin];
                    driftToNextBin[bin][i] = channel.drift()[i][bin + 1] - channel.drift()[i][bin];
                }
            }
        }

        void scale(double[] lnRatios, int bin, double fraction) {
            double[] base = offsetLessDrift[bin];
            double[] step = driftToNextBin[bin];
            for (int i = 0; i < lnRatios.length; i++) {
                lnRatios[i] = base[i] - lnRatios[i] * perPath - step[i] * fraction;
            }
        }
    }
}
