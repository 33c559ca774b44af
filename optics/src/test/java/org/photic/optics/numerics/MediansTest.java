package org.photic.optics.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MediansTest {
    @Test
    void keepsEachOfManyColumnsInItsPlace() {
        for (int width : new int[] {63, 64, 65, 200}) {
            List<double[]> rows = IntStream.range(0, 601)
                    .mapToObj(row -> IntStream.range(0, width)
                            .mapToDouble(column -> row * 7 % 601 + column)
                            .toArray())
                    .toList();

            assertThat(Medians.ofColumns(rows))
                    .isEqualTo(
                            IntStream.range(300, 300 + width).asDoubleStream().toArray());
        }
    }

    @Test
    void agreesWithSortingOnLongColumnsOfAnyShape() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            List<double[]> rows = IntStream.range(0, 500 + random.nextInt(4000))
                    .mapToObj(i -> new double[] {
                        random.nextGaussian(),
                        1e300 * random.nextGaussian(),
                        random.nextInt(3),
                        7,
                        i,
                        i % 20,
                        random.nextInt(50) == 0 ? Double.NaN : random.nextDouble()
                    })
                    .toList();

            double[] medians = Medians.ofColumns(rows);

            for (int i = 0; i < medians.length; i++) {
                int column = i;
                double[] sorted = rows.stream()
                        .mapToDouble(row -> row[column])
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
                assertThat(medians[i]).isEqualTo((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
            }
        }
    }

    @Test
    void agreesWithSortingOnRandomValuesWithTiesAndGaps() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double[] values = random.ints(1 + random.nextInt(200), -12, 12)
                    .mapToDouble(n -> n == 0 ? Double.NaN : n)
                    .toArray();
            double[] sorted =
                    Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
            int n = sorted.length;
            double expected = n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;

            List<double[]> rows =
                    Arrays.stream(values).mapToObj(x -> new double[] {x}).toList();
            assertThat(new double[] {Medians.of(values), Medians.ofColumns(rows)[0]})
                    .containsExactly(expected, expected);
        }
    }
}
