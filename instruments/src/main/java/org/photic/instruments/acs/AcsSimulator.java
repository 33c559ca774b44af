package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.stage.WaterSettings;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.optics.iop.WaterCoefficients;
import org.photic.optics.iop.WaterCorrection;

/** A simulated ac-s: a device file, and the packets that a meter with that calibration would send from a {@link Sea}. */
public final class AcsSimulator implements Simulator {
    private static final int WAVELENGTHS = 84;
    private static final int BINS = 34;
    private static final int JOINT = 41;
    private static final double CALIBRATION_CELSIUS = 20.5;
    /** The share of scattered light that the absorption tube loses. */
    private static final double SCATTER_LOSS = 0.13;

    private static final double NOISE = 0.0015; // 1/m
    private static final double CASE_WARMING = 2.5; // °C

    private final int serial;
    private final Random random;
    private final Tube c;
    private final Tube a;
    private int[] counts = {};
    private boolean stuck;

    public AcsSimulator(int serial, long seed) {
        this.serial = serial;
        random = new Random(seed);
        WaterCoefficients table = WaterCoefficients.sullivan2006();
        double[] cGrid = grid(400.6);
        double[] aGrid = grid(401.3);
        c = new Tube(cGrid, 0.9, WaterCorrection.ofAttenuation(table, cGrid, CALIBRATION_CELSIUS, true));
        a = new Tube(aGrid, 0.4, WaterCorrection.ofAbsorption(table, aGrid, CALIBRATION_CELSIUS, true));
    }

    @Override
    public long interval() {
        return 250;
    }

    @Override
    public List<Attachment> calibrations() {
        return List.of(Attachment.of(
                "acs" + serial + ".dev", deviceFile(LocalDate.of(2025, 3, 14)).getBytes(US_ASCII)));
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(WaterSettings.FROM, "ctd", "time_interval", "30");
    }

    @Override
    public byte[] frame(Moment moment) {
        random.setSeed(moment.seed());
        return packet(moment.elapsed(), moment.sea(), moment.disturbance());
    }

    /** The text of its {@code .dev} file. */
    public String deviceFile(LocalDate calibrated) {
        StringBuilder text = new StringBuilder(String.join(
                "\n",
                "ACS Meter",
                String.format(Locale.ROOT, "53%06X\t; Serial number", serial),
                "3\t; structure version number",
                "SIMULATED by Photic. tcal: " + CALIBRATION_CELSIUS + " C. Dated "
                        + DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT).format(calibrated) + ".",
                "0\t0\t; Depth calibration",
                "115200\t; Baud rate",
                Calibration.USUAL_PATH + "\t; Path length (m)",
                WAVELENGTHS + "\t; wavelengths",
                BINS + "\t; temperature bins",
                perBin(celsius -> celsius) + "\t; bin temperatures\n"));
        for (int i = 0; i < WAVELENGTHS; i++) {
            int channel = i;
            text.append("C" + c.grid()[i] + "\tA" + a.grid()[i] + "\t" + i)
                    .append("\t" + Decimals.format(c.offset(i)) + "\t" + Decimals.format(a.offset(i)))
                    .append(perBin(celsius -> c.drift(channel, celsius)))
                    .append(perBin(celsius -> a.drift(channel, celsius)))
                    .append('\n');
        }
        return text.toString();
    }

    /**
     * A packet, with its pad byte.
     *
     * @param elapsed ms since power-up
     * @param obstruction what a bubble or a large particle adds to attenuation, in 1/m
     */
    public byte[] packet(long elapsed, Sea sea, double obstruction) {
        int internal = countsOf(sea.water().celsius() + CASE_WARMING, Thermistors::internal);
        int external = countsOf(sea.water().celsius(), Thermistors::external);
        double patchiness = 1 + 0.01 * random.nextGaussian();
        double[] attenuation = c.seen(sea, nm -> sea.absorption(nm) + patchiness * sea.scattering(nm) + obstruction);
        double[] absorption = a.seen(sea, nm -> sea.absorption(nm) + SCATTER_LOSS * patchiness * sea.scattering(nm));
        counts = stuck ? counts : new int[4 * WAVELENGTHS];
        for (int i = 0; i < WAVELENGTHS && !stuck; i++) {
            int lamp = (int) (2500 + 24_000 * StrictMath.sin(Math.PI * i / (WAVELENGTHS + 12)));
            counts[4 * i] = lamp;
            counts[4 * i + 1] = lamp;
            counts[4 * i + 2] =
                    c.signal(i, lamp, attenuation[i] + NOISE * random.nextGaussian(), Thermistors.internal(internal));
            counts[4 * i + 3] =
                    a.signal(i, lamp, absorption[i] + NOISE * random.nextGaussian(), Thermistors.internal(internal));
        }
        byte[] packet = Packet.of(
                        serial,
                        elapsed,
                        new Packet.Housekeeping(460, 0xFFFF, 690, external, internal, 465, 695),
                        counts)
                .bytes();
        return Arrays.copyOf(packet, packet.length + 1);
    }

    /** From now on, it repeats the counts of its last packet. */
    public void stick() {
        stuck = true;
    }

    /** Steps of 4.1 nm, and a shorter one where the halves of the filter meet. */
    private static double[] grid(double first) {
        return IntStream.range(0, WAVELENGTHS)
                .mapToDouble(i -> Math.round(10 * first + 41 * i - (i > JOINT ? 18 : 0)) / 10.0)
                .toArray();
    }

    private static String perBin(DoubleUnaryOperator value) {
        return IntStream.rangeClosed(1, BINS)
                .mapToObj(celsius -> "\t" + Decimals.format(value.applyAsDouble(celsius)))
                .collect(joining());
    }

    /** Inverts a thermistor, whose temperature falls as its counts rise. */
    private static int countsOf(double celsius, IntToDoubleFunction thermistor) {
        int counts = 0;
        for (int bit = 1 << 15; bit > 0; bit >>= 1) {
            counts += thermistor.applyAsDouble(counts + bit) >= celsius ? bit : 0;
        }
        return counts;
    }

    private record Tube(double[] grid, double firstOffset, WaterCorrection water) {
        double offset(int channel) {
            return Math.round(1e3 * firstOffset - 9 * channel) / 1e3;
        }

        double drift(int channel, double celsius) {
            return (celsius - 20) * (WAVELENGTHS - channel) / -1e5;
        }

        /** A true spectrum, plus what the water's own temperature and salt add to it. */
        double[] seen(Sea sea, DoubleUnaryOperator truth) {
            double[] lessWater = new double[WAVELENGTHS];
            water.apply(lessWater, sea.water());
            return IntStream.range(0, WAVELENGTHS)
                    .mapToDouble(i -> truth.applyAsDouble(grid[i]) - lessWater[i])
                    .toArray();
        }

        int signal(int channel, int lamp, double value, double internalCelsius) {
            double lnRatio = Calibration.USUAL_PATH * (offset(channel) - drift(channel, internalCelsius) - value);
            return (int) Math.round(lamp * StrictMath.exp(lnRatio));
        }
    }
}
