package org.photic.instruments.satlantic.definition;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.photic.optics.numerics.Polynomial;

/** How a field's number becomes a physical value. */
public enum Fit {
    /** For gain-switching systems. How a frame states its gain is not published, so it is never applied. */
    OPTIC1(0),
    OPTIC2(3),
    OPTIC3(4),
    POW10(3),
    POLYU(1),
    POLYF(1),
    THERM1(5),
    COUNT(0),
    NONE(0),
    DELIMITER(0),
    /** To decimal hours, like {@link #GPSHOURS} and {@link #HHMMSS}. */
    GPSTIME(0),
    GPSHOURS(0),
    HHMMSS(0),
    /** To degrees, like {@link #DDMM}. */
    GPSPOS(0),
    DDMM(0),
    GPSHEMI(0),
    GPSMODE(0),
    GPSSTATUS(0),
    /** To the day of the year. */
    DDMMYY(0),
    /** Seconds since 1970. */
    TIME2(0),
    /** Any other word. */
    UNKNOWN(0);

    final int leastCoefficients;

    Fit(int leastCoefficients) {
        this.leastCoefficients = leastCoefficients;
    }

    static Fit named(String name) {
        return Stream.of(values())
                .filter(fit -> fit.name().equals(name))
                .findFirst()
                .orElse(UNKNOWN);
    }

    public boolean canBeApplied() {
        return this != OPTIC1 && this != UNKNOWN;
    }

    /** Whether the fit reads a letter, which {@link #apply} then takes as its character code. */
    public boolean readsALetter() {
        return this == GPSHEMI || this == GPSMODE || this == GPSSTATUS;
    }

    /**
     * The physical value, or NaN if there is none.
     *
     * @param wet whether the immersion coefficient applies
     * @param seconds the frame's integration time, which only {@link #OPTIC3} uses
     */
    public double apply(double x, double[] a, boolean wet, double seconds) {
        return switch (this) {
            case OPTIC2 -> (wet ? a[2] : 1) * a[1] * (x - a[0]);
            case OPTIC3 -> seconds > 0 ? (wet ? a[2] : 1) * a[1] * (x - a[0]) * a[3] / seconds : Double.NaN;
            case POW10 -> (wet ? a[2] : 1) * StrictMath.pow(10, (x - a[0]) / a[1]);
            case POLYU -> new Polynomial(a).at(x);
            case POLYF -> Arrays.stream(a, 1, a.length).reduce(a[0], (product, root) -> product * (x - root));
            case COUNT, TIME2 -> x;
            case GPSTIME, GPSHOURS, HHMMSS -> Math.floor(x / 10_000) + Math.floor(x / 100) % 100 / 60 + x % 100 / 3600;
            case GPSPOS, DDMM -> Math.floor(x / 100) + x % 100 / 60;
            case GPSHEMI -> x == 'N' || x == 'E' ? 1 : x == 'S' || x == 'W' ? -1 : 0;
            case GPSMODE -> "ADEMSN".indexOf((int) x) + 1;
            case GPSSTATUS -> x == 'A' ? 1 : 0;
            case DDMMYY -> dayOfYear((int) x);
            case OPTIC1, THERM1, NONE, DELIMITER, UNKNOWN -> Double.NaN;
        };
    }

    private static double dayOfYear(int ddmmyy) {
        try {
            return LocalDate.of(2000 + ddmmyy % 100, ddmmyy / 100 % 100, ddmmyy / 10_000)
                    .getDayOfYear();
        } catch (DateTimeException noDate) {
            return Double.NaN;
        }
    }
}
