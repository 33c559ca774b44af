package org.photic.instruments.stage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.optics.qc.Span;

/**
 * Where an optical instrument gets the water's temperature and salinity.
 *
 * @param ctd the id of a CTD on the same platform
 * @param temperature a constant in °C, used where there is no CTD record
 * @param salinity a constant, used where there is no CTD record
 * @param maxGap how far from a frame, in ms, a CTD record may be
 * @param maxWait how long, in ms, a frame waits for the CTD's next record
 */
public record WaterSettings(
        Optional<String> ctd, OptionalDouble temperature, double salinity, long maxGap, long maxWait) {
    public static final String FROM = "water.from";

    public static WaterSettings read(Settings settings) {
        Span day = new Span(0, 86_400);
        long maxGap = settings.millis("water.max_gap", 3600, day);
        return new WaterSettings(
                settings.text(FROM),
                settings.number("water.temperature", new Span(-3, 45)),
                settings.number("water.salinity", 34, new Span(0, 50)),
                maxGap,
                settings.patience("water.max_wait", maxGap / 1000.0, 60, day));
    }

    public List<Instrument.Partner> partners() {
        return ctd.map(id -> new Instrument.Partner(FROM, id, "ctd", maxGap)).stream()
                .toList();
    }

    /** The rule in words, for the product's attributes. */
    public String describe() {
        String fallback = (temperature.isPresent()
                        ? "a constant " + Decimals.format(temperature.getAsDouble()) + " degC"
                        : "the instrument's own external temperature")
                + " and a constant salinity of " + Decimals.format(salinity);
        return ctd.map(id -> "CTD '" + id + "', interpolated in time; where it has no record within "
                        + Decimals.format(maxGap / 1000.0) + " s, the fallback: " + fallback)
                .orElse("No CTD; the fallback: " + fallback);
    }
}
