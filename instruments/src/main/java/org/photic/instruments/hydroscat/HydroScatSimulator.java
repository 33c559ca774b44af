package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.SigmaCorrection;
import org.photic.optics.backscatter.WaterScattering;

/** A simulated HydroScat: the packets that a meter with some true calibration would send. */
public final class HydroScatSimulator implements Simulator {
    private static final int LARGEST_SIGNAL = 25_000;
    private static final double CELSIUS_INSIDE = 18;

    private static final double FLUORESCENCE_PER_CHLOROPHYLL = 2e-4;

    private final Calibration truth;
    private final double noise;

    HydroScatSimulator() {
        this(
                Attachment.of(
                        "simulated-hydroscat.cal",
                        calibrationFile("HS000001", 0).getBytes(US_ASCII)),
                0.01);
    }

    /** {@code noise} is the standard deviation of a value, as a share of it. */
    public HydroScatSimulator(Attachment calibration, double noise) {
        truth = Calibration.read(calibration);
        this.noise = noise;
    }

    @Override
    public long interval() {
        return 500;
    }

    @Override
    public List<Attachment> calibrations() {
        return List.of(truth.file());
    }

    @Override
    public byte[] frame(Moment moment) {
        return (line(moment) + "\r\n").getBytes(US_ASCII);
    }

    /** The text of the {@code .cal} file of a made-up HydroScat-6. */
    public static String calibrationFile(String serial, long calibrated) {
        StringBuilder text = new StringBuilder("""
                [General]  //Simulated: no such instrument exists
                DeviceType=HydroScat-6
                Serial=%s
                CalTime=%s
                DepthCal=.0125
                DepthOff=25
                CalTemp=21
                """.formatted(serial, Long.toString(calibrated / 1000)));
        List<String> names = List.of("bb442", "bb550", "bb470", "bb676", "bb510", "bb590", "fl510", "fl676");
        for (int i = 0; i < names.size(); i++) {
            boolean scatters = names.get(i).startsWith("bb");
            text.append("\n[Channel ")
                    .append(i + 1)
                    .append("]\nName=")
                    .append(names.get(i))
                    .append('\n');
            for (int gain = 1; gain <= Packet.GAINS; gain++) {
                text.append(String.format(Locale.ROOT, "Gain%d=%.3f\n", gain, StrictMath.pow(9.6 + 0.1 * i, gain - 1)));
            }
            text.append("Mu=")
                    .append(Decimals.format(14 + 2.5 * i))
                    .append("\nRNominal=8000\nTempCoeff=")
                    .append(scatters ? "-.0008" : "-.004");
            text.append(scatters ? "\nMuRho=1.1\nSigmaExp=.145\n" : "\nMuRho=0\nSigmaExp=0\n");
        }
        return text.append("[End]\n").toString();
    }

    /** What HydroSoft puts at the top of a {@code .raw} file, with CR LF after each line. */
    public String header() {
        return String.join(
                "\r\n",
                "[Header]",
                "FileType=raw",
                "DataSource=simulated",
                "DeviceType=" + truth.model(),
                "Serial=" + truth.serial(),
                "[EndHeader]",
                "");
    }

    /** A T packet from a sea, at a depth in m, without its line end. */
    public String line(long time, Sea sea, double depth) {
        return line(new Moment(time, 0, depth, sea, 0, Long.hashCode(time * 0x9E3779B97F4A7C15L)));
    }

    private String line(Moment moment) {
        Sea sea = moment.sea();
        long time = moment.time();
        Random random = new Random(moment.seed());
        DoubleUnaryOperator seen = value -> value * (1 + moment.disturbance() + noise * random.nextGaussian());
        int[] snorms = new int[truth.slots()];
        int[] gains = new int[truth.slots()];
        for (Calibration.Channel channel : truth.scattering()) {
            double nm = channel.nm();
            WaterScattering water =
                    Morel1974.hydroSoft(nm, Morel1974.Medium.SEA).of(sea.water());
            double sigma = new SigmaCorrection(channel.sigmaExponent(), Sigma.USUAL_CHI)
                    .of(sea.absorption(nm), sea.scattering(nm));
            double beta = water.beta() + sea.backscattering(nm) / (2 * Math.PI * Sigma.USUAL_CHI);
            measure(channel, seen.applyAsDouble(Double.isNaN(sigma) ? beta : beta / sigma), snorms, gains);
        }
        truth.fluorescence()
                .forEach(channel -> measure(
                        channel, seen.applyAsDouble(FLUORESCENCE_PER_CHLOROPHYLL * sea.chlorophyll()), snorms, gains));

        HexFormat hex = HexFormat.of().withUpperCase();
        StringBuilder body = new StringBuilder("T")
                .append(hex.toHexDigits(time / 1000, 8))
                .append(hex.toHexDigits(time % 1000 / 10, 2));
        Arrays.stream(snorms).forEach(snorm -> body.append(hex.toHexDigits(snorm, 4)));
        Arrays.stream(gains).forEach(body::append);
        body.append(hex.toHexDigits(Math.round((moment.depth() + truth.depthOffset()) / truth.metresPerCount()), 4));
        body.append(hex.toHexDigits(Math.round(5 * (CELSIUS_INSIDE + 10)), 2)).append("00");
        return "*" + body + hex.toHexDigits(body.chars().sum(), 2);
    }

    /** On the highest gain that does not saturate. */
    private void measure(Calibration.Channel channel, double seen, int[] snorms, int[] gains) {
        double warming = CELSIUS_INSIDE - truth.celsius();
        int gain = Packet.GAINS;
        while (gain > 1 && seen / channel.perCount(gain, warming) > LARGEST_SIGNAL) {
            gain--;
        }
        gains[channel.slot()] = gain;
        snorms[channel.slot()] = (int) Math.min(Short.MAX_VALUE, Math.round(seen / channel.perCount(gain, warming)));
    }
}
