package org.photic.instruments.satlantic.derived;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.model.Axis;
import org.photic.model.Quantity;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.WaterModel;
import org.photic.optics.backscatter.WaterScattering;
import org.photic.optics.backscatter.Zhang2009;
import org.photic.optics.qc.Qartod;
import org.photic.optics.water.Eos80;
import org.photic.optics.water.Pss78;
import org.photic.optics.water.Seawater;

/** Salinity, density and backscattering, for each bin that has the sensors for them. */
final class WaterProperties {
    private static final String TABLE = "Water Properties";
    private static final double SEA_SALINITY = 35;
    private static final double PER_MILLISIEMENS = 0.1; // S/m in a mS/cm

    private final Table table;
    private final DerivedSettings settings;
    private final Site site;
    private final double[] dbar;
    private final List<Seawater> water;

    /** {@code dbar} is each bin's pressure, for which its depth in m is near enough. */
    WaterProperties(Table table, double[] dbar, DerivedSettings settings, Site site) {
        this.table = table;
        this.dbar = dbar;
        this.settings = settings;
        this.site = site;
        water = IntStream.range(0, table.height()).mapToObj(this::measured).toList();
    }

    private Seawater measured(int row) {
        // ProSoft leaves out the step to the temperature scale of 1968, which these formulas take.
        double celsius =
                table.value(Ancillary.TEMPERATURE, row) / (settings.asProSoft() ? Seawater.IPTS68_PER_ITS90 : 1);
        return new Seawater(
                celsius,
                Pss78.salinity(table.value(Ancillary.CONDUCTIVITY, row) * PER_MILLISIEMENS, celsius, dbar[row]));
    }

    void addTo(Sheet sheet) {
        table.scalar(Ancillary.TEMPERATURE)
                .ifPresent(temperature -> table.scalar(Ancillary.CONDUCTIVITY).ifPresent(conductivity -> {
                    sheet.add(new Label(Quantity.TEMPERATURE, TABLE), temperature);
                    sheet.add(new Label(Ancillary.CONDUCTIVITY.label().quantity(), TABLE), conductivity);
                    sheet.add(
                            new Label("conductivity_ratio", "Conductivity over that of standard sea water", "1", TABLE),
                            conductivity.times(PER_MILLISIEMENS / Pss78.STANDARD_CONDUCTIVITY));
                    sheet.add(
                            new Label(Quantity.SALINITY, TABLE),
                            temperature.with((row, channel) -> water.get(row).salinity()));
                    sheet.add(
                            new Label(
                                    "density",
                                    "In-situ density (EOS-80)" + (settings.asProSoft() ? ", less 1000" : ""),
                                    "kg m-3",
                                    TABLE),
                            temperature.with((row, channel) ->
                                    Eos80.density(water.get(row), dbar[row]) - (settings.asProSoft() ? 1000 : 0)));
                }));
        SortedMap<Double, Column> meters = new TreeMap<>();
        for (Table.Entry entry : table.entries()) {
            if (entry.feed() instanceof Feed.Scalar scalar && scalar.scatteringNm() > 0) {
                meters.putIfAbsent(scalar.scatteringNm(), entry.column());
            }
        }
        if (!meters.isEmpty()) {
            addBackscattering(sheet, meters);
        }
    }

    private void addBackscattering(Sheet sheet, SortedMap<Double, Column> meters) {
        Axis axis = new Axis(
                "wavelength_bb",
                "Wavelength of scattering",
                meters.keySet().stream().mapToDouble(Double::doubleValue).toArray());
        List<Column> channels = List.copyOf(meters.values());
        List<WaterModel> models = meters.keySet().stream().map(this::model).toList();
        Column beta = Column.of(
                axis, table.height(), (row, channel) -> channels.get(channel).at(row));
        WaterScattering[][] own = water.stream()
                .map(this::orAssumed)
                .map(around -> models.stream().map(model -> model.of(around)).toArray(WaterScattering[]::new))
                .toArray(WaterScattering[][]::new);
        Column bbp = beta.with((row, channel) -> own[row][channel].particulate(
                beta.at(row, channel), settings.scattering().chi()));
        Sheet.Codes flags = (row, channel) ->
                bbp.at(row, channel) < 0 || Double.isNaN(water.get(row).salinity()) ? Qartod.SUSPECT : Qartod.PASS;
        String perAngle = "m-1 sr-1";
        sheet.add(new Label("beta", "Volume scattering", perAngle, "Total_Volume_Scattering"), beta);
        sheet.add(
                new Label("beta_water", "Volume scattering of water", perAngle, "Water_Volume_Scattering"),
                beta.with((row, channel) -> own[row][channel].beta()));
        sheet.add(
                new Label("beta_particles", "Volume scattering of particles", perAngle, "Particle_Volume_Scattering"),
                beta.with((row, channel) -> beta.at(row, channel) - own[row][channel].beta()));
        sheet.add(
                new Label("bbp", "Backscattering of particles", "m-1", "Particulate_Backscattering_Coefficient"),
                bbp,
                flags);
        sheet.add(
                new Label("bb", "Backscattering of water and particles", "m-1", "Total_Backscattering_Coefficient"),
                beta.with((row, channel) -> bbp.at(row, channel) + own[row][channel].backscattering()),
                flags);
    }

    private WaterModel model(double nm) {
        DerivedSettings.Scattering meter = settings.scattering();
        return meter.method().water(nm, meter.degrees(), Zhang2009.USUAL_DEPOLARIZATION, site.medium());
    }

    private Seawater orAssumed(Seawater measured) {
        DerivedSettings.Scattering meter = settings.scattering();
        return new Seawater(
                Double.isNaN(measured.celsius()) ? meter.celsius() : measured.celsius(),
                Double.isNaN(measured.salinity())
                        ? meter.salinity().orElse(site.medium() == Morel1974.Medium.SEA ? SEA_SALINITY : 0)
                        : measured.salinity());
    }
}
