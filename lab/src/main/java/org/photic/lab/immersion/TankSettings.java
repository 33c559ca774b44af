package org.photic.lab.immersion;

import org.photic.instruments.settings.Settings;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.water.Seawater;

/**
 * How a tank's runs are judged. Limits are in per cent.
 *
 * @param tank the theory of the water in the tank, against which results are judged
 * @param field that of the water in which the sensor will work, to which they are then moved
 */
record TankSettings(
        ImmersionTheory tank,
        ImmersionTheory field,
        Limits limits,
        double repeatability,
        double lampVariation,
        double residual) {
    static TankSettings read(Settings settings) {
        ImmersionTheory tank = TheorySettings.read(settings, 0);
        Seawater field = new Seawater(
                settings.number("field_temperature", 20, TheorySettings.CELSIUS),
                settings.number("field_salinity", TheorySettings.SEA_SALINITY, TheorySettings.SALINITY));
        return new TankSettings(
                tank,
                new ImmersionTheory(ImmersionTheory.WaterIndex.QUAN_FRY, field, tank.window()),
                Limits.read(settings),
                settings.number("limit_repeatability", 1, Settings.POSITIVE),
                settings.number("limit_lamp", 0.5, Settings.POSITIVE),
                settings.number("limit_residual", 0.5, Settings.POSITIVE));
    }
}
