package org.photic.lab;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.photic.instruments.hydroscat.CalFile;
import org.photic.instruments.hydroscat.HydroScatSimulator;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;

/** A HydroScat-6 on the bench, whose true μ, gains and darks are known. Its readings have noise, and are whole counts. */
public final class SimulatedSensor {
    public static final String SERIAL = "HS000001";
    public static final List<String> CHANNELS = List.of("bb442", "bb550", "bb470", "bb676", "bb510", "bb590");
    private static final String TITLE = "# Simulated: no such instrument exists\n";
    private static final double CELSIUS = 24;
    private static final int LED_OFF = 1600;

    private final Random random = new Random(7);

    public static double mu(int channel) {
        return (14 + 2.5 * channel) * (1.03 + 0.008 * channel);
    }

    /** The first channel's μ is measured on gain 2, the others' on gain 1. */
    public static double g(int channel, int gain) {
        return Math.pow(9.62 + 0.1 * channel, gain - muGain(channel)) * (gain == 5 ? 1.02 : 1);
    }

    private static int muGain(int channel) {
        return channel == 0 ? 2 : 1;
    }

    public static int dark(int channel, int gain) {
        return 3 + 2 * channel + (gain - 1) * (gain - 1) * (channel - 2);
    }

    /** Its calibration of a year before, from which it has drifted. */
    public static String baseline() {
        return HydroScatSimulator.calibrationFile(SERIAL, 1_680_000_000_000L)
                .replace(
                        "Gain1=1.000\nGain2=9.600\nGain3=92.160\nGain4=884.736\nGain5=8493.466",
                        "Gain1=.104167\nGain2=1\nGain3=9.6\nGain4=92.16\nGain5=884.736")
                .replace("CalTemp=21\n", "CalTemp=21\nLabel=spare\t//kept as it is\n");
    }

    /** Its true calibration. */
    public static Attachment truth() {
        CalFile file = CalFile.read(Workbench.text("truth.cal", baseline()))
                .with(CalFile.GENERAL, "CalTemp", Decimals.format(CELSIUS));
        for (int channel = 0; channel < CHANNELS.size(); channel++) {
            String section = "Channel " + (channel + 1);
            file = file.with(section, "Mu", Decimals.format(mu(channel)))
                    .with(section, "SigmaExp", Decimals.format(sigmaExponent()));
            for (int gain = 1; gain <= 5; gain++) {
                file = file.with(section, "Gain" + gain, Decimals.format(g(channel, gain)));
            }
        }
        return Attachment.of("truth.cal", file.bytes());
    }

    /** The weighting function at a distance in m, with an integral of 1: a bell at 6.5 cm. */
    private static double weight(double z) {
        return Math.exp(-Math.pow((z - 0.065) / 0.016, 2)) / (0.016 * Math.sqrt(Math.PI));
    }

    private static double sigmaExponent() {
        return -Math.log(IntStream.range(0, 2000)
                        .mapToDouble(i -> 1e-4 * weight(1e-4 * i) * Math.exp(-6 * Math.hypot(1e-4 * i, 0.025)))
                        .sum())
                / 3;
    }

    public String darks() {
        StringBuilder table = new StringBuilder(TITLE + "channel,gain,s,s_off\n");
        for (int gain = 1; gain <= 5; gain++) {
            for (int i = 0; i < 6 * (gain == 5 ? 32 : 16); i++) {
                table.append(reading(i % 6, gain, 0));
            }
        }
        return table.toString();
    }

    /** The channels differ too much in signal for one position of the target, so each ratio takes two. */
    public String gains() {
        StringBuilder table = new StringBuilder(TITLE + "position,channel,gain,s,s_off\n");
        double[][] signals = {{26_000, 21_000, 15_000, 3900, 3300, 2400}, {0, 0, 0, 25_500, 21_600, 15_700}};
        for (int position = 0; position < 8; position++) {
            int high = 5 - position / 2;
            for (int i = 0; i < 6 * 32; i++) {
                int channel = i % 6;
                int gain = i < 6 * 16 ? high : high - 1;
                double signal = signals[position % 2][channel];
                if (signal > 0) {
                    table.append(position + 1)
                            .append(',')
                            .append(reading(channel, gain, signal * g(channel, gain) / g(channel, high)));
                }
            }
        }
        return table.toString();
    }

    private String reading(int channel, int gain, double signal) {
        long off = LED_OFF + 10L * channel + Math.round(random.nextGaussian());
        double noise = (gain == 5 ? 8 : 2) * random.nextGaussian();
        return CHANNELS.get(channel) + "," + gain + "," + (off + Math.round(signal + dark(channel, gain) + noise)) + ","
                + off + "\n";
    }

    /** With H = 5 cm, a plaque of reflectivity 1.1 and steps of 1.27 mm. Close up, it sees multiple reflections. */
    public String plaque(int steps) {
        StringBuilder table = new StringBuilder(TITLE + "step,channel,gain,sn,temperature\n");
        for (int i = 0; i < 6 * (steps + 1); i++) {
            int channel = i % 6;
            int step = i / 6;
            double z = 0.00127 * step;
            double direct = 1.1 / (Math.PI * mu(channel)) * weight(z) * z / Math.hypot(z, 0.025);
            double sn = 0.002 + direct + 0.15 * Math.exp(-Math.pow(z / 0.008, 2)) + 1e-5 * random.nextGaussian();
            table.append(String.format(
                    Locale.ROOT, "%d,%s,%d,%.5f,%.0f\n", step, CHANNELS.get(channel), muGain(channel), sn, CELSIUS));
        }
        return table.toString();
    }
}
