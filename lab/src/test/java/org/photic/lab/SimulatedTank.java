package org.photic.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.water.PureWater;
import org.photic.optics.water.Seawater;

/** A radiance sensor with known immersion factors over a tank of fresh water, under a lamp that drifts. */
public final class SimulatedTank {
    private static final long START = Instant.parse("2025-03-04T09:00:00Z").toEpochMilli();
    private static final ImmersionTheory FRESH = new ImmersionTheory(
            ImmersionTheory.WaterIndex.QUAN_FRY, new Seawater(20, 0), ImmersionTheory.Window.SILICA);
    private static final ImmersionTheory SEA = new ImmersionTheory(FRESH.index(), new Seawater(20, 35), FRESH.window());
    private static final int DARK = 900;

    private final Random random = new Random(11);
    private final double drift;

    /** {@code drift} is the share by which the lamp dims during a run. */
    public SimulatedTank(double drift) {
        this.drift = drift;
    }

    /** Up to 0.4 % from theory. */
    public static double factor(double nm) {
        return FRESH.factor(nm) * (1 + 0.004 * Math.sin(nm / 60));
    }

    /** What a wet sensor reads is the radiance over its factor; a dry one reads what leaves through the surface. */
    private double counts(double nm, int gap) {
        double radiance = 75_000
                * (1 - Math.pow((nm - 640) / 420, 2))
                * lamp(gap)
                * Math.exp((0.03 + PureWater.absorption(nm)) * (gap - 28) / 100);
        double n = FRESH.waterIndex(nm);
        double reflected = Math.pow((n - 1) / (n + 1), 2);
        return DARK
                + (gap == 0 ? radiance / factor(nm) : radiance * (1 - reflected) / (n * n))
                + 4 * random.nextGaussian();
    }

    private double lamp(int gap) {
        return 1 - drift * gap / 28;
    }

    private static long time(int run, int gap) {
        return START + (run - 1) * 86_400_000L + gap * 300_000L;
    }

    public String table(int runs) {
        StringBuilder table = new StringBuilder(
                "# Simulated: no such instrument exists\nrun,gap_cm,time,wavelength_nm,light,dark,monitor,monitor_dark\n");
        for (int run = 1; run <= runs; run++) {
            for (int gap = 0; gap <= 28; gap += 2) {
                double monitor = 700 + 20_000 * lamp(gap) + random.nextGaussian();
                for (int nm = 350; nm <= 900; nm += 50) {
                    table.append(String.format(
                            Locale.ROOT,
                            "%d,%d,%s,%d,%.1f,%d,%.1f,700\n",
                            run,
                            gap,
                            Timestamps.format(time(run, gap)),
                            nm,
                            counts(nm, gap),
                            DARK,
                            monitor));
                }
            }
        }
        return table.toString();
    }

    /** A HyperOCR's file, with the factors of theory for sea water. */
    public static Attachment calibration(String model, String type, int channels) {
        StringBuilder text = new StringBuilder("# Simulated: no such instrument exists\r\nINSTRUMENT SAT" + model
                + " '' 6 AS 0 NONE\r\nSN 0001 '' 4 AI 0 COUNT\r\n");
        text.append("INTTIME ").append(type).append(" 'sec' 2 BU 1 POLYU\r\n0 0.001\r\n");
        for (int i = 0; i < channels; i++) {
            double nm = 350 + 550.0 * i / (channels - 1);
            text.append(String.format(
                    Locale.ROOT,
                    "%s %.2f '' 2 BU 1 OPTIC3\r\n%d\t2.5e-005\t%.3f\t0.256\r\n",
                    type,
                    nm,
                    DARK,
                    type.equals("LU") ? SEA.factor(nm) : 1));
        }
        return Workbench.text(
                model + "0001.cal", text + "CHECK SUM '' 1 BU 0 COUNT\r\nCRLF TERMINATOR '' 2 BU 0 NONE\r\n");
    }

    /** The files of one run: the calibrations, a log of each level with the lamp's monitor in it, and their list. */
    public Map<String, byte[]> logs(int channels) {
        Map<String, InstrumentFile> layouts = new HashMap<>();
        Map<String, byte[]> files = new TreeMap<>();
        for (Attachment file : List.of(
                calibration("HPL", "LU", channels),
                calibration("PLD", "LU", channels),
                calibration("HSE", "ES", 4),
                calibration("HED", "ES", 4))) {
            layouts.put(file.name().substring(0, 3), InstrumentFiles.read(file).get(0));
            if (file.name().matches("(HPL|HSE).*")) {
                files.put(file.name(), file.bytes());
            }
        }
        StringBuilder list = new StringBuilder("# Simulated: no such instrument exists\ngap,file\n");
        for (int level = 0; level <= 14; level++) {
            int gap = 2 * level;
            ByteArrayOutputStream log = new ByteArrayOutputStream();
            // The first frame is taken while the integration time still adapts, and saturates.
            write(log, layouts.get("HPL"), 512, time(1, gap), nm -> 65_535);
            for (int i = 0; i < 4; i++) {
                write(log, layouts.get("HPL"), 256, time(1, gap) + 1000L * i, nm -> counts(nm, gap));
                write(
                        log,
                        layouts.get("HSE"),
                        64,
                        time(1, gap) + 1000L * i,
                        nm -> 700 + 20_000 * lamp(gap) + 4 * random.nextGaussian());
            }
            write(log, layouts.get("PLD"), 256, time(1, gap) + 5000, nm -> DARK + random.nextGaussian());
            write(log, layouts.get("HED"), 64, time(1, gap) + 5000, nm -> 700 + random.nextGaussian());
            String name = String.format(Locale.ROOT, "gap%02d.raw", gap);
            files.put(name, log.toByteArray());
            list.append(gap).append(',').append(name).append('\n');
        }
        files.put("levels.csv", list.toString().getBytes(UTF_8));
        return files;
    }

    private static void write(
            ByteArrayOutputStream log, InstrumentFile layout, int millis, long time, DoubleUnaryOperator counts) {
        log.writeBytes(Encoder.encode(
                layout,
                (Field field) -> field.type().equals("INTTIME")
                        ? millis
                        : counts.applyAsDouble(Double.parseDouble(field.id()))));
        log.writeBytes(LogTimes.tag(time));
    }
}
