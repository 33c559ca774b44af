package org.photic.instruments.ctd;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.photic.instruments.simulation.Simulator;
import org.photic.optics.water.Pss78;
import org.photic.optics.water.Seawater;

/** A simulated Sea-Bird 16plus. */
public final class CtdSimulator implements Simulator {
    private static final DateTimeFormatter OWN_CLOCK =
            DateTimeFormatter.ofPattern("dd MMM uuuu HH:mm:ss", Locale.US).withZone(ZoneOffset.UTC);

    private static final double NOISE = 0.002; // °C

    CtdSimulator() {}

    @Override
    public long interval() {
        return 1000;
    }

    /** What gets into the cell lowers its conductivity. */
    @Override
    public byte[] frame(Moment moment) {
        Seawater water = moment.sea().water();
        Seawater seen = new Seawater(
                water.celsius() + NOISE * new Random(moment.seed()).nextGaussian(),
                Math.max(0, water.salinity() - 2 * moment.disturbance()));
        return (line(moment.time(), seen, moment.depth()) + "\r\n").getBytes(US_ASCII);
    }

    /** The instrument's line for some water at a pressure in dbar, without its line end. */
    public static String line(long time, Seawater water, double dbar) {
        return line(time, water.celsius(), conductivity(water, dbar), dbar);
    }

    static String line(long time, double celsius, double conductivity, double dbar) {
        return String.format(
                Locale.ROOT,
                "# %7.4f, %8.5f, %8.3f, %s",
                celsius,
                conductivity,
                dbar,
                OWN_CLOCK.format(Instant.ofEpochMilli(time)));
    }

    private static double conductivity(Seawater water, double dbar) {
        double conductivity = 0;
        for (double step = 4; step > 1e-7; step /= 2) {
            conductivity += Pss78.salinity(conductivity + step, water.celsius(), dbar) <= water.salinity() ? step : 0;
        }
        return conductivity;
    }
}
