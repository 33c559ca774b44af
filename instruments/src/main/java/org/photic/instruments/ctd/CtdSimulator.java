package org.photic.instruments.ctd;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.photic.optics.water.Pss78;
import org.photic.optics.water.Seawater;

/** A simulated Sea-Bird 16plus. */
public final class CtdSimulator {
    private static final DateTimeFormatter OWN_CLOCK =
            DateTimeFormatter.ofPattern("dd MMM uuuu HH:mm:ss", Locale.US).withZone(ZoneOffset.UTC);

    private CtdSimulator() {}

    /** The instrument's line for some water at a pressure in dbar, without its line end. */
    public static String line(long time, Seawater water, double dbar) {
        return String.format(
                Locale.ROOT,
                "# %7.4f, %8.5f, %8.3f, %s",
                water.celsius(),
                conductivity(water, dbar),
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
