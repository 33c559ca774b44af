package org.photic.optics.qc;

/** Consecutive samples of one variable. */
public interface Window {
    int size();

    /** In ms. */
    long time(int index);

    /** One value a channel; NaN and infinity are missing. */
    double[] values(int index);

    /** In m; NaN if unknown. */
    double depth(int index);
}
