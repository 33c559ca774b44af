package org.photic.optics.water;

import org.photic.optics.numerics.ConstantTable;
import org.photic.optics.numerics.Regridding;

/** Absorption by pure water, from 380 to 800 nm. The end values are held beyond that. */
public final class PureWater {
    private static final double[][] TABLE = ConstantTable.columns(PureWater.class, "pure-water-absorption.txt");

    private PureWater() {}

    /** In 1/m. */
    public static double absorption(double nm) {
        return new Regridding(TABLE[0], nm).at(0, TABLE[1]);
    }
}
