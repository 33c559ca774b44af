package org.photic.optics.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.testkit.Golden;

class SeriesTestsTest {
    private static final Map<String, SeriesTest> GOLDEN_SETTINGS = Map.of(
            "glblrng", new GlobalRange(new Span(0, 100)),
            "spketst", new OoiSpike(0.0078125, 2, 5),
            "spketst_n5_l7", new OoiSpike(0.0078125, 5, 7),
            "stuckvl", new StuckValue(0.0009765625, 5, Ooi.BAD),
            "gross_range", new GrossRange(new Span(0, 100), new Span(0.125, 8.5)),
            "spike_average", new Spike(Spike.Method.AVERAGE, 0.25, 1),
            "spike_differential", new Spike(Spike.Method.DIFFERENTIAL, 0.25, 1),
            "rate_of_change", new RateOfChange(0.25, 2),
            "flat_line", FlatLine.lasting(3000, 6000, 1000, 0.0009765625),
            "time_gap", new TimeGap(5000));

    private record Point(long time, double value, double depth) {}

    private record Points(List<Point> points) implements Window {
        static Points of(List<Golden> rows) {
            return new Points(rows.stream()
                    .map(row -> new Point(
                            row.time("time"), row.number("value"), row.has("depth") ? row.number("depth") : 0))
                    .toList());
        }

        static Points of(double... values) {
            return new Points(IntStream.range(0, values.length)
                    .mapToObj(i -> new Point(i * 1000L, values[i], 0))
                    .toList());
        }

        @Override
        public int size() {
            return points.size();
        }

        @Override
        public long time(int index) {
            return points.get(index).time();
        }

        @Override
        public double[] values(int index) {
            return new double[] {points.get(index).value()};
        }

        @Override
        public double depth(int index) {
            return points.get(index).depth();
        }

        int flag(SeriesTest test, int index) {
            byte[] flag = new byte[1];
            test.flag(this, index, flag);
            return flag[0];
        }

        List<Integer> flags(SeriesTest test) {
            return IntStream.range(0, size()).mapToObj(i -> flag(test, i)).toList();
        }
    }

    private static List<Integer> column(List<Golden> rows, String name) {
        return rows.stream().map(row -> row.integer(name)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"spikes", "limits", "flat", "missing", "gaps", "short2", "short4"})
    void flagsAsIonFunctionsAndIoosQcDo(String name) {
        List<Golden> rows = Golden.rows("qc/series.csv").stream()
                .filter(row -> row.text("case").equals(name))
                .toList();
        Points series = Points.of(rows);
        assertThat(rows).isNotEmpty();
        GOLDEN_SETTINGS.forEach(
                (column, test) -> assertThat(series.flags(test)).as(column).isEqualTo(column(rows, column)));

        for (int i = 0; i < rows.size(); i++) {
            byte aggregate = Qartod.MISSING;
            for (String test : List.of("gross_range", "spike_average", "rate_of_change", "flat_line")) {
                aggregate = Qartod.aggregate(aggregate, (byte) series.flag(GOLDEN_SETTINGS.get(test), i));
            }
            assertThat((int) aggregate).isEqualTo(rows.get(i).integer("aggregate"));
        }
    }

    @Test
    void usesExactTimesAtFourSamplesASecond() {
        List<Golden> rows = Golden.rows("qc/series-4hz.csv");
        assertThat(Points.of(rows).flags(new RateOfChange(0.25, 2))).isEqualTo(column(rows, "rate_of_change"));
        assertThat(Points.of(rows).flags(FlatLine.lasting(1000, 2000, 250, 0.0009765625)))
                .isEqualTo(column(rows, "flat_line"));
    }

    @Test
    void theLastClimatologyRuleThatAppliesDecides() {
        Climatology.Season summer = new Climatology.Yearly(ChronoField.MONTH_OF_YEAR, new Span(6, 8));
        Climatology.Season spring = new Climatology.Between(
                Instant.parse("2024-03-10T00:00:00Z").toEpochMilli(),
                Instant.parse("2024-03-20T00:00:00Z").toEpochMilli());
        List<Climatology.Rule> rules = List.of(
                rule(
                        new Climatology.Yearly(ChronoField.MONTH_OF_YEAR, new Span(1, 3)),
                        Span.ALL,
                        new Span(0.25, 1),
                        new Span(0, 4)),
                rule(summer, new Span(0, 10), new Span(0.5, 2), Span.ALL),
                rule(summer, new Span(10, 100), new Span(0.125, 0.5), new Span(0, 1)),
                rule(spring, Span.ALL, new Span(1, 3), Span.ALL));
        List<Golden> rows = Golden.rows("qc/climatology.csv");

        assertThat(Points.of(rows).flags(new Climatology(rules, new double[] {Double.NaN})))
                .isEqualTo(column(rows, "climatology"));
    }

    private static Climatology.Rule rule(Climatology.Season season, Span depths, Span suspect, Span fail) {
        return new Climatology.Rule(season, depths, Span.ALL, new GrossRange(fail, suspect));
    }

    @Test
    void aggregatesEveryPairAsIoosQcDoes() {
        for (Golden row : Golden.rows("qc/aggregate.csv")) {
            assertThat((int) Qartod.aggregate((byte) row.integer("flag_1"), (byte) row.integer("flag_2")))
                    .isEqualTo(row.integer("aggregate"));
        }
    }

    @Test
    void varianceIsJudgedAgainstTheMeanOfAWholeWindow() {
        // The windows of three have means 1, 2, 2 and variances 0, 2, 2.
        assertThat(Points.of(1, 1, 1, 4, 1).flags(new Variance(3, 0.25))).containsExactly(2, 1, 3, 3, 2);
    }

    @Test
    void aStepIsJudgedAgainstTheMedianStep() {
        assertThat(Points.of(0.01, -0.04, 0.01, 11, Double.NaN, 0.01).flags(new Discontinuity(3, 10, 9)))
                .containsExactly(1, 3, 1, 4, 9, 1);
    }

    @Test
    void theSieveGivesTheFlagsThatEachTestGivesAlone() {
        List<StepTest> tests = GOLDEN_SETTINGS.values().stream()
                .filter(StepTest.class::isInstance)
                .map(StepTest.class::cast)
                .toList();
        double[] steps = {0, 0.0009, 0.001, 0.003, 0.01, 0.02, 0.05, 0.125, 0.25, 0.5, 3};
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            Sieve sieve = new Sieve(1);
            tests.stream().filter(test -> random.nextBoolean()).forEach(sieve::add);
            List<Point> points = new ArrayList<>(List.of(new Point(0, 1, 0)));
            double level = 1;
            for (int n = random.nextInt(30), kinds = 1 + random.nextInt(steps.length); n > 0; n--) {
                level += steps[random.nextInt(kinds)] * (random.nextBoolean() ? 1 : -1);
                double value =
                        random.nextInt(15) > 0 ? level : random.nextBoolean() ? Double.NaN : Double.POSITIVE_INFINITY;
                points.add(new Point(points.get(points.size() - 1).time() + 250L * random.nextInt(6), value, 0));
            }
            Points series = new Points(points);
            for (int i = 0; i < points.size(); i++) {
                byte[][] flags = sieve.flag(series, i, Sieve.NO_CHANNEL);
                for (int test = 0; test < flags.length; test++) {
                    assertThat((int) flags[test][0])
                            .as("%s", sieve.tests().get(test))
                            .isEqualTo(series.flag(sieve.tests().get(test), i));
                }
            }
        }
    }

    @Test
    void aWindowOfATestsReachGivesTheFlagsOfTheWholeSeries() {
        List<SeriesTest> tests = new ArrayList<>(GOLDEN_SETTINGS.values());
        tests.addAll(List.of(new Variance(6, 0.25), new Discontinuity(2, 10, 4)));
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            List<Point> points = new ArrayList<>();
            Point last = new Point(0, 1, 0);
            for (int n = 1 + random.nextInt(30); n > 0; n--) {
                double[] choices = {Double.NaN, 12 * random.nextDouble(), 1 + random.nextDouble() / 100};
                int choice = random.nextInt(9);
                last = new Point(
                        last.time() + 1 + random.nextInt(6000), choice < 3 ? choices[choice] : last.value(), 0);
                points.add(last);
            }
            for (SeriesTest test : tests) {
                for (int i = 0; i < points.size(); i++) {
                    int start = Math.max(0, i - test.lookBack());
                    Points window =
                            new Points(points.subList(start, Math.min(points.size(), i + test.lookAhead() + 1)));
                    assertThat(window.flag(test, i - start)).as("%s", test).isEqualTo(new Points(points).flag(test, i));
                }
            }
        }
    }
}
