package org.photic.optics.qc;

/** QARTOD's gross range test. */
public record GrossRange(Span fail, Span suspect) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        for (int i = 0; i < flags.length; i++) {
            flags[i] = flag(x[i]);
        }
    }

    public byte flag(double x) {
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        return !fail.contains(x) ? Qartod.FAIL : !suspect.contains(x) ? Qartod.SUSPECT : Qartod.PASS;
    }
}
