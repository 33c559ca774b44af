package org.photic.agent.history;

import java.math.BigDecimal;
import java.math.MathContext;
import org.photic.instruments.text.Decimals;
import org.photic.model.Variable;

/** By how much one variable has changed. */
final class Difference {
    private static final MathContext DIGITS = new MathContext(3);

    private final Variable variable;
    private long values;
    private long changed;
    private long gained;
    private long lost;
    private double sum;
    private double largest;
    private boolean incomparable;

    Difference(Variable variable) {
        this.variable = variable;
    }

    void add(double[] old, double[] revised) {
        for (int i = 0; i < old.length; i++) {
            values++;
            gained += !Double.isFinite(old[i]) && Double.isFinite(revised[i]) ? 1 : 0;
            lost += Double.isFinite(old[i]) && !Double.isFinite(revised[i]) ? 1 : 0;
            double change = revised[i] - old[i];
            if (change != 0 && Double.isFinite(change)) {
                changed++;
                sum += change;
                largest = Math.abs(change) > Math.abs(largest) ? change : largest;
            }
        }
    }

    void addIncomparable() {
        incomparable = true;
    }

    boolean hasChanged() {
        return incomparable || changed + gained + lost > 0;
    }

    @Override
    public String toString() {
        if (incomparable) {
            return "new, or on other wavelengths";
        }
        String units = variable.attributes().getOrDefault("units", "1");
        String size = variable.isMeasurement() && changed > 0
                ? ", by " + signed(sum / changed) + " on average and " + signed(largest) + " at most"
                        + (units.equals("1") ? "" : " (" + units + ")")
                : "";
        return changed + " of " + values + (variable.isMeasurement() ? " values" : " flags") + " changed" + size
                + (gained > 0 ? "; " + gained + " no longer missing" : "")
                + (lost > 0 ? "; " + lost + " now missing" : "");
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "")
                + Decimals.format(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }
}
