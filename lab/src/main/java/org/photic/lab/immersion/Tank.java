package org.photic.lab.immersion;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Report;
import org.photic.lab.table.Column;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Row;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.qc.Span;

/** Immersion factors from a tank: a reading with the window wet, and then several as the water is lowered below it. */
public final class Tank implements Procedure {
    private static final Column RUN = Column.optional("run");
    private static final Column GAP = Column.required("gap", "air_gap");
    static final Column WAVELENGTH = Column.required("wavelength", "lambda", "nm");
    private static final Column LIGHT = Column.required("light", "counts", "dn");
    private static final Column DARK = Column.optional("dark");
    private static final Column INTEGRATION = Column.optional("integration_time", "int_time");
    private static final Column MONITOR = Column.optional("monitor", "lamp");
    private static final Column MONITOR_DARK = Column.optional("monitor_dark", "lamp_dark");
    private static final Column TIME = Column.optional("time");
    private static final Column FILE = Column.required("file", "log");
    private static final Column DARK_FILE = Column.optional("dark_file");
    private static final Column MONITOR_FILE = Column.optional("monitor_file");

    private final TankSettings settings;
    private final double saturation;
    private final double gapStep;
    private final double lastGap;
    private final Logs logs;
    private final Optional<Radiometer> sensor;
    private final Optional<Radiometer> monitor;
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private @Nullable Run latest;

    /**
     * What is needed to read raw logs. With no calibration of the sensor, the table holds the readings themselves.
     *
     * @param folder that the table's file names are relative to
     */
    public record Logs(List<Attachment> sensor, List<Attachment> monitor, Path folder) {}

    public Tank(Settings settings, Logs logs) {
        this.settings = TankSettings.read(settings);
        saturation = settings.number("saturation", 65_535, Settings.POSITIVE);
        gapStep = settings.number("gap_step", 2, new Span(0.1, 100));
        lastGap = settings.number("last_gap", 28, new Span(0.1, 1000));
        boolean verify = settings.isOn("verify_checksums", true);
        this.logs = logs;
        if (logs.sensor().isEmpty() && !logs.monitor().isEmpty()) {
            throw new BadInputException("--monitor-cal is for raw logs, so --cal must be given too.");
        }
        sensor = logs.sensor().isEmpty()
                ? Optional.empty()
                : Optional.of(new Radiometer(logs.sensor(), one -> one.kind().isRadiance(), verify, "--cal"));
        monitor = logs.monitor().isEmpty()
                ? Optional.empty()
                : Optional.of(new Radiometer(logs.monitor(), any -> true, verify, "--monitor-cal"));
    }

    @Override
    public List<Column> columns() {
        return sensor.isPresent()
                ? List.of(RUN, GAP, FILE, DARK_FILE, MONITOR_FILE)
                : List.of(RUN, GAP, WAVELENGTH, LIGHT, DARK, INTEGRATION, MONITOR, MONITOR_DARK, TIME);
    }

    @Override
    public String add(Row row) {
        double gap = Math.rint(1e6 * row.centimetres(GAP)) / 1e6;
        Consumer<WaterLevel> reading = sensor.isPresent() ? fromLogs(row, sensor.get()) : fromCells(row);
        latest = runs.computeIfAbsent(
                row.text(RUN, latest == null ? "1" : latest.name()), name -> new Run(name, new TreeMap<>()));
        reading.accept(latest.levels().computeIfAbsent(gap, unused -> new WaterLevel()));
        return "gap " + Decimals.format(gap) + " cm of run " + latest.name();
    }

    private Consumer<WaterLevel> fromCells(Row row) {
        double nm = row.positive(WAVELENGTH);
        double light = row.meanCounts(LIGHT);
        double dark = row.hasColumn(DARK) ? row.meanCounts(DARK) : 0;
        double signal = (light - dark) / (row.hasColumn(INTEGRATION) ? row.positive(INTEGRATION) : 1);
        double lamp = row.has(MONITOR) ? row.meanCounts(MONITOR) : Double.NaN;
        double lampDark = row.has(MONITOR) && row.hasColumn(MONITOR_DARK) ? row.meanCounts(MONITOR_DARK) : 0;
        OptionalLong time = Timestamps.tryParse(row.text(TIME, ""), Timestamps.DateOrder.UNKNOWN);
        return level -> {
            if (light >= saturation) {
                level.saturated++;
            } else {
                level.add(nm, signal);
            }
            if (!Double.isNaN(lamp)) {
                level.addLamp(lamp, lampDark, lamp - lampDark);
            }
            time.ifPresent(known -> level.time.add((double) known));
        };
    }

    private Consumer<WaterLevel> fromLogs(Row row, Radiometer radiometer) {
        Path log = path(row, FILE);
        Optional<Path> capped = row.has(DARK_FILE) ? Optional.of(path(row, DARK_FILE)) : Optional.empty();
        Radiometer.Exposure exposure = radiometer.read(log, capped, saturation);
        Optional<Radiometer.Exposure> lamp = monitor.map(watcher -> watcher.read(
                row.has(MONITOR_FILE) ? path(row, MONITOR_FILE) : log,
                watcher.hasShutter() ? Optional.empty() : capped,
                saturation));
        return level -> {
            IntStream.range(0, exposure.signals().length)
                    .forEach(i -> level.add(radiometer.wavelengths()[i], exposure.signals()[i]));
            level.saturated += exposure.saturated();
            lamp.ifPresent(seen -> level.addLamp(mean(seen.light()), mean(seen.dark()), mean(seen.signals())));
            DoubleStream.of(exposure.time()).filter(Double::isFinite).forEach(level.time::add);
        };
    }

    private Path path(Row row, Column column) {
        try {
            return logs.folder().resolve(row.text(column).replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw row.problem(column, "no file can have that name");
        }
    }

    private static double mean(double[] spectrum) {
        return Arrays.stream(spectrum).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    @Override
    public String advice() {
        if (latest == null || !latest.levels().containsKey(0.0)) {
            return "Fill the tank until the water just wets the window, let it settle, and read at gap 0.";
        }
        double next = latest.levels().lastKey() + gapStep;
        return next <= lastGap + gapStep / 2
                ? "Then siphon down to a gap of " + Figures.significant(next, 4)
                        + " cm, and read with the window dry. If the siphon runs on, say undo."
                : "That is the last level of run " + latest.name()
                        + ". Say finish, or refill the tank for another run.";
    }

    @Override
    public Report report() {
        for (Run run : runs.values()) {
            run.flaw().ifPresent(flaw -> {
                throw new BadInputException("gives no factors: run " + Text.quote(run.name()) + " " + flaw + ".");
            });
        }
        Report report = new TankReport(settings, List.copyOf(runs.values())).report();
        Stream.concat(logs.sensor().stream(), logs.monitor().stream()).forEach(report::source);
        return report;
    }
}
