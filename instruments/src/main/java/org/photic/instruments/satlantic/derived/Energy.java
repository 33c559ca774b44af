package org.photic.instruments.satlantic.derived;

import java.util.Optional;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.optics.qc.Qartod;
import org.photic.optics.radiometry.SeaSurface;
import org.photic.optics.radiometry.VisibleBand;

/** PAR and the fluxes of energy, for each bin. */
final class Energy {
    static final String PAR_UNITS = "umol m-2 s-1";

    private Energy() {}

    static Column par(Column irradiance, DerivedSettings settings) {
        VisibleBand band = new VisibleBand(irradiance.wavelengths());
        return irradiance.reduce(spectrum ->
                band.par(spectrum.values(), settings.asProSoft() ? VisibleBand.PROSOFT_HC : VisibleBand.HC));
    }

    static void add(Sheet sheet, Table table, DerivedSettings settings) {
        Optional<Column> ed = table.first(Sensor.Kind.ED);
        Optional<Column> es = table.first(Sensor.Kind.ES);
        Optional<Column> eu = table.first(Sensor.Kind.EU)
                .or(() -> table.first(Sensor.Kind.LU).map(lu -> lu.times(SeaSurface.USUAL_Q)));
        ed.ifPresent(light -> add(
                sheet,
                new Label("PAR", "Photosynthetically available radiation, from Ed", PAR_UNITS, "Profiler Par"),
                par(light, settings),
                light));
        es.ifPresent(light -> add(
                sheet,
                new Label(
                        ed.isPresent() ? "PAR_Es" : "PAR",
                        "Photosynthetically available radiation, from Es",
                        PAR_UNITS,
                        "Reference PAR"),
                par(light, settings),
                light));
        ed.ifPresent(light -> add(sheet, fluxLabel("Ed", "Profiler Flux Ed"), flux(light), light));
        es.ifPresent(light -> add(sheet, fluxLabel("Es", "Reference Flux"), flux(light), light));
        eu.ifPresent(light -> add(sheet, fluxLabel("Eu", "Profiler Flux Eu"), flux(light), light));
        if (ed.isPresent() && eu.isPresent()) {
            Column down = flux(ed.get());
            Column up = flux(eu.get());
            sheet.add(
                    new Label(
                            "flux_net",
                            "Energy flux of Ed less that of Eu, 400 to 700 nm",
                            "W m-2",
                            "Profiler Flux Ed - Eu"),
                    down.with((row, channel) -> down.at(row) - up.at(row)));
        }
    }

    /** Suspect where a missing channel was counted as 0. */
    private static void add(Sheet sheet, Label label, Column integral, Column light) {
        VisibleBand band = new VisibleBand(light.wavelengths());
        sheet.add(label, integral, (row, channel) -> band.isComplete(light.rows()[row]) ? Qartod.PASS : Qartod.SUSPECT);
    }

    private static Column flux(Column irradiance) {
        VisibleBand band = new VisibleBand(irradiance.wavelengths());
        return irradiance.reduce(spectrum -> band.flux(spectrum.values()));
    }

    private static Label fluxLabel(String symbol, String table) {
        return new Label("flux_" + symbol, "Energy flux of " + symbol + ", 400 to 700 nm", "W m-2", table);
    }
}
