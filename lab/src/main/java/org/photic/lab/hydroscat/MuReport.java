package org.photic.lab.hydroscat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.optics.laboratory.PlaqueCurve;

/** Each channel's μ and σ coefficients, with its curve. */
final class MuReport {
    private final MuSettings settings;
    private final double celsius;
    private final Sheet sheet = new Sheet(
            "",
            "Sensitivity and σ coefficients",
            new Heading("serial", ""),
            new Heading("channel", "Channel"),
            new Heading("gain", "Gain"),
            new Heading("baseline", "Baseline", 4),
            new Heading("integral_cm", "Integral (cm)", 3),
            new Heading("rho", "ρ", 3),
            new Heading("mu", "μ", 3),
            new Heading("k_exp", "k_exp (m)", 4),
            new Heading("k0", "k0", 3),
            new Heading("range_cm", "Range (cm)", 2),
            new Heading("tail_pct", "Tail slope (% per cm)", 3),
            new Heading("temperature", "Inside (°C)", 1));
    private final Plot curves = new Plot("Plaque curves", "Distance (cm)", "Normalised signal Sn");
    private final Plot misfits =
            new Plot("Error of the exponential σ", "K above that of the tank's water (1/m)", "exp(k_exp K) over σ (%)");

    private MuReport(MuSettings settings, double celsius) {
        this.settings = settings;
        this.celsius = celsius;
    }

    /** No sweep has a flaw. {@code celsius} is the instrument's internal temperature, or NaN. */
    static Report of(MuSettings settings, Map<String, Sweep> channels, double celsius) {
        MuReport mu = new MuReport(settings, celsius);
        channels.forEach(mu::tabulate);
        channels.forEach(mu::plot);
        double peak = channels.values().stream()
                .flatMapToDouble(sweep -> Arrays.stream(sweep.means()))
                .max()
                .orElseThrow();
        double[] firstValid = {settings.firstValid(), settings.firstValid()};
        mu.curves.add("first valid range", Plot.Style.LIMIT, firstValid, new double[] {0, peak});
        Report report = new Report("mu", "μ and σ" + Columns.of(settings.serial()))
                .find(
                        Verdict.PASS,
                        "The curves of " + Figures.count(channels.size(), "channel")
                                + " are long enough, and their tails are flat.")
                .add(mu.curves)
                .add(mu.misfits)
                .add(mu.sheet);
        return Double.isNaN(celsius)
                ? report.find(
                        Verdict.WARNING,
                        "The instrument's internal temperature is not known, so a merge cannot set CalTemp. Give --temperature.")
                : report;
    }

    private void tabulate(String channel, Sweep sweep) {
        PlaqueCurve curve = sweep.curve();
        double rho = settings.reflectivityOf(channel);
        double nm = Columns.wavelength(channel);
        sheet.add(
                settings.serial(),
                channel,
                sweep.gain(),
                curve.baseline(),
                100 * curve.integral(),
                rho,
                PlaqueCurve.mu(rho, curve.integral()),
                curve.sigmaExponent(),
                Double.isNaN(nm) ? Double.NaN : curve.sigmaFactor(PlaqueCurve.tankAttenuation(nm)),
                sweep.range(),
                100 * curve.tailSlope(),
                celsius);
    }

    private void plot(String channel, Sweep sweep) {
        PlaqueCurve curve = sweep.curve();
        double exponent = curve.sigmaExponent();
        double[] k = IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();
        double[] errors = Arrays.stream(k)
                .map(added -> Figures.percentAbove(Math.exp(exponent * added), curve.sigma(added)))
                .toArray();
        curves.add(channel, Plot.Style.LINE, sweep.distances(), sweep.means());
        misfits.add(channel, Plot.Style.LINE, k, errors);
    }
}
