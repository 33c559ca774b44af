package org.photic.instruments.backscatter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Binning;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.QcLimits;
import org.photic.instruments.stage.SpectraJoin;
import org.photic.instruments.stage.WaterSettings;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Span;

/**
 * What a user can set for any backscattering meter.
 *
 * @param range of bbp and bb
 * @param leastScattering in 1/m: below this bp, the backscattering ratio would be noise over noise
 */
public record SharedSettings(
        WaterSettings water,
        boolean waterIsAssumed,
        SpectraJoin.Rules spectra,
        Cadence cadence,
        GrossRange range,
        Binning.Rules bins,
        double leastScattering) {
    /** These meters have no thermistor in the water. Between 0 and 30 °C, water's scattering varies by a few per cent. */
    private static final double CELSIUS_IF_UNKNOWN = 20;

    private static final GrossRange USUAL_RANGE = new GrossRange(new Span(-0.005, 10), new Span(0, 3));

    public static SharedSettings read(Settings settings, Cadence cadence) {
        WaterSettings given = WaterSettings.read(settings);
        OptionalDouble celsius = OptionalDouble.of(given.temperature().orElse(CELSIUS_IF_UNKNOWN));
        return new SharedSettings(
                new WaterSettings(given.ctd(), celsius, given.salinity(), given.maxGap(), given.maxWait()),
                given.ctd().isEmpty() && given.temperature().isEmpty(),
                SpectraJoin.Rules.read(settings),
                cadence,
                QcLimits.range(settings.section("bbp"), USUAL_RANGE),
                Binning.Rules.read(settings),
                settings.number("ratio_min_b", 0.02, Settings.NOT_NEGATIVE));
    }

    public List<Instrument.Partner> partners() {
        return Stream.concat(water.partners().stream(), spectra.partners().stream())
                .toList();
    }

    boolean hasAcs() {
        return spectra.acs().isPresent();
    }
}
