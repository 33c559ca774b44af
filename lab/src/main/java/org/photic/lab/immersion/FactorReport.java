package org.photic.lab.immersion;

import java.util.List;
import java.util.stream.Stream;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.model.Attachment;

/** A report on the factors in calibration files: a row for each channel, and plots of them and of how far from theory they are. */
final class FactorReport {
    final Report report;
    final Sheet sheet;
    final Plot factors = new Plot("Immersion factors", "Wavelength (nm)", "Factor");
    final Plot differences;

    /** The files' names end its title. A row starts with sensor and wavelength, and goes on with these columns. */
    FactorReport(String name, String title, List<Attachment> files, Limits limits, Heading... columns) {
        report = new Report(
                name,
                title + " " + Figures.some(files.stream().map(Attachment::name).toList()));
        Stream<Heading> first =
                Stream.of(new Heading("sensor", "Sensor"), new Heading("wavelength_nm", "Wavelength (nm)", 2));
        sheet = new Sheet(
                "", "Channels", Stream.concat(first, Stream.of(columns)).toArray(Heading[]::new));
        differences = limits.plot();
    }

    /** Plots a sensor's factors and their differences from theory, in per cent. */
    void plot(String series, Coefficients sensor, double[] percent) {
        factors.add(series, Plot.Style.POINTS, sensor.wavelengths(), sensor.factors());
        differences.add(series, Plot.Style.POINTS, sensor.wavelengths(), percent);
    }
}
