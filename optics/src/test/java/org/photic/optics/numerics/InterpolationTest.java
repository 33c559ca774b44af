package org.photic.optics.numerics;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.photic.testkit.Golden;

class InterpolationTest {
    private static final double NAN = Double.NaN;

    @Test
    void aNotAKnotSplineGivesBackAnyCubicOnAnUnevenGrid() {
        Polynomial cubic = new Polynomial(2, -1, 0.5, 0.25);
        double[] points = {7.9, 0, 0.3, 1.1, 2.6, 5, 8};
        for (double[] x : List.of(new double[] {0, 1, 2.5, 8}, new double[] {0, 0.5, 2, 2.2, 4, 7, 8})) {
            double[] found =
                    Interpolation.SPLINE.at(x, Arrays.stream(x).map(cubic::at).toArray(), points);

            Golden.assertClose(
                    "spline", found, Arrays.stream(points).map(cubic::at).toArray(), 1e-11);
        }
    }

    @Test
    void passesOverMissingValuesButNeitherExtrapolatesNorBridgesALongGap() {
        double[] found = Interpolation.LINEAR.at(
                new double[] {0, 1, 2, 10}, new double[] {0, NAN, 4, 5}, new double[] {-1, 1, NAN, 2, 6, 10, 11}, 3);

        Golden.assertClose("line", found, new double[] {NAN, 2, NAN, 4, NAN, 5, NAN}, 0);
    }
}
