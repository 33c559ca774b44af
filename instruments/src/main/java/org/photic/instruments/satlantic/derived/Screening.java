package org.photic.instruments.satlantic.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.SunPosition;

/** The tests of a SAS's geometry and weather. One whose input is missing is not evaluated, and keeps no bin out. */
final class Screening {
    private final Table bins;
    private final List<SunPosition> sun;
    private final List<Result> results = new ArrayList<>();

    private record Result(String name, String description, byte[] flags) {}

    Screening(Table bins, AboveWaterSettings limits, Site site) {
        this.bins = bins;
        sun = IntStream.range(0, bins.height())
                .mapToObj(row -> site.sun(bins, row))
                .toList();
        Column es = bins.first(Sensor.Kind.ES).orElseThrow();
        test("tilt", "Pitch and roll", new Span(0, limits.tilt()), this::lean);
        test("relative_azimuth", "Azimuth from the sun", limits.relativeAzimuth(), this::relativeAzimuth);
        test(
                "solar_zenith",
                "Zenith angle of the sun",
                limits.solarZenith(),
                row -> sun.get(row).zenith());
        test("wind", "Wind speed", new Span(0, limits.mostWind()), row -> limits.wind());
        test(
                "es_480",
                "Enough light",
                atLeast(limits.leastEs()),
                row -> es.spectrum(row).at(480));
        test(
                "es_470_680",
                "Neither dawn nor dusk",
                atLeast(limits.leastDawnRatio()),
                row -> es.spectrum(row).ratio(470, 680));
        test(
                "es_720_370",
                "Neither rain nor high humidity",
                atLeast(limits.leastHumidityRatio()),
                row -> es.spectrum(row).ratio(720, 370));
    }

    boolean passes(int row) {
        return results.stream().noneMatch(result -> result.flags()[row] == Qartod.FAIL);
    }

    void addTo(Sheet sheet) {
        addGeometry(sheet);
        results.forEach(result ->
                sheet.addTest("screen_" + result.name(), "Screening: " + result.description(), result.flags()));
    }

    void addGeometry(Sheet sheet) {
        sheet.add(
                new Label("solar_zenith", "Zenith angle of the sun", "degree"),
                Column.ofScalars(sun.stream().mapToDouble(SunPosition::zenith).toArray()));
        sheet.add(
                new Label("solar_azimuth", "Azimuth of the sun", "degree"),
                Column.ofScalars(sun.stream().mapToDouble(SunPosition::azimuth).toArray()));
        sheet.add(
                new Label("relative_azimuth", "Azimuth of the view from the sun's", "degree"),
                Column.of(null, bins.height(), (row, channel) -> relativeAzimuth(row)));
        for (Ancillary coordinate : List.of(Ancillary.LATITUDE, Ancillary.LONGITUDE)) {
            bins.scalar(coordinate).ifPresent(degrees -> sheet.add(coordinate.label(), degrees));
        }
    }

    private void test(String name, String description, Span allowed, IntToDoubleFunction values) {
        byte[] flags = new byte[bins.height()];
        for (int row = 0; row < flags.length; row++) {
            double value = values.applyAsDouble(row);
            flags[row] =
                    Double.isNaN(value) ? Qartod.NOT_EVALUATED : allowed.contains(value) ? Qartod.PASS : Qartod.FAIL;
        }
        results.add(new Result(name, description, flags));
    }

    private double lean(int row) {
        return Stream.of(Ancillary.PITCH, Ancillary.ROLL, Ancillary.TILT_X, Ancillary.TILT_Y)
                .mapToDouble(axis -> Math.abs(bins.value(axis, row)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private double relativeAzimuth(int row) {
        double heading =
                bins.value(bins.scalar(Ancillary.HEADING).isPresent() ? Ancillary.HEADING : Ancillary.COMPASS, row);
        return Math.abs(Math.IEEEremainder(heading - sun.get(row).azimuth(), 360));
    }

    private static Span atLeast(double least) {
        return new Span(least, Double.POSITIVE_INFINITY);
    }
}
