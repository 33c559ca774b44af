package org.photic.sinks.export;

import java.util.List;
import java.util.Optional;

/**
 * One of SeaBASS's standard fields, and the variable that fills it.
 *
 * @param hint words that the variable's description must hold, where its name does not say how it was measured
 * @param factor turns our units into the field's
 */
record SeabassField(String variable, String hint, String ourUnits, String name, String units, double factor) {
    private static final String IRRADIANCE = "uW cm-2 nm-1", RADIANCE = "uW cm-2 nm-1 sr-1", PHOTONS = "umol m-2 s-1";

    private static final List<SeabassField> ALL = List.of(
            of("latitude", "degrees_north", "lat", "degrees"),
            of("longitude", "degrees_east", "lon", "degrees"),
            of("depth", "m", "depth", "m"),
            of("logged_depth", "m", "depth", "m"),
            of("frame_count", "1", "bincount", "none"),
            of("temperature", "degree_Celsius", "Wt", "degreesC"),
            of("internal_temperature", "degree_Celsius", "It", "degreesC"),
            of("salinity", "1", "sal", "PSU"),
            of("pressure", "dbar", "pressure", "dbar"),
            of("conductivity", "mS cm-1", "cond", "mmho/cm"),
            new SeabassField("conductivity", "", "S m-1", "cond", "mmho/cm", 10),
            of("absorption", "m-1", "agp", "1/m"),
            of("attenuation", "m-1", "cgp", "1/m"),
            of("scattering", "m-1", "bp", "1/m"),
            of("poc", "mg m-3", "POC_cp", "mg/m^3"),
            new SeabassField("chlorophyll", "line height", "mg m-3", "Chl_lineheight", "mg/m^3", 1),
            new SeabassField("chlorophyll", "fluorescence", "mg m-3", "Chl_stimf", "mg/m^3", 1),
            new SeabassField("chlorophyll", "fluorescence", "ug L-1", "Chl_stimf", "mg/m^3", 1),
            of("fluorescence", "ug L-1", "Chl_stimf", "mg/m^3"),
            of("cdom", "ppb", "cdomf", "ppb"),
            of("turbidity", "1", "turbidity", "NTU"),
            of("beta", "m-1 sr-1", "VSF", "1/m/sr"),
            of("beta_particles", "m-1 sr-1", "VSFp", "1/m/sr"),
            of("bb", "m-1", "bb", "1/m"),
            of("bbp", "m-1", "bbp", "1/m"),
            of("backscattering_slope", "1", "bbp_gamma", "unitless"),
            of("backscattering_ratio", "1", "bbp_bp", "unitless"),
            of("tilt", "degree", "tilt", "degrees"),
            of("pitch", "degree", "pitch", "degrees"),
            of("roll", "degree", "roll", "degrees"),
            of("heading", "degree", "heading", "degrees"),
            of("solar_zenith", "degree", "SZA", "degrees"),
            of("solar_azimuth", "degree", "SAZ", "degrees"),
            of("relative_azimuth", "degree", "RelAz", "degrees"),
            of("velocity", "m s-1", "pvel", "m/s"),
            of("Ed", IRRADIANCE, "Ed", "uW/cm^2/nm"),
            of("Eu", IRRADIANCE, "Eu", "uW/cm^2/nm"),
            of("Es", IRRADIANCE, "Es", "uW/cm^2/nm"),
            of("F0", IRRADIANCE, "F0", "uW/cm^2/nm"),
            of("Lu", RADIANCE, "Lu", "uW/cm^2/nm/sr"),
            of("Li", RADIANCE, "Lsky", "uW/cm^2/nm/sr"),
            of("Lt", RADIANCE, "Lt", "uW/cm^2/nm/sr"),
            of("Lw", RADIANCE, "Lw", "uW/cm^2/nm/sr"),
            of("Lwn", RADIANCE, "Lwn", "uW/cm^2/nm/sr"),
            of("Rrs", "sr-1", "Rrs", "1/sr"),
            of("Rrs_profile", "sr-1", "Rl", "1/sr"),
            of("Q", "sr", "Q", "sr"),
            of("K_Ed", "m-1", "Kd", "1/m"),
            of("K_Lu", "m-1", "Kl", "1/m"),
            of("K_Eu", "m-1", "Ku", "1/m"),
            of("K_PAR", "m-1", "Kpar", "1/m"),
            new SeabassField("PAR", "", PHOTONS, "Epar", "uE/cm^2/s", 1e-4));

    static Optional<SeabassField> of(Table table) {
        return ALL.stream()
                .filter(field -> field.variable.equals(table.name())
                        && field.ourUnits.equals(table.attribute("units"))
                        && table.attribute("long_name").contains(field.hint))
                .findFirst();
    }

    private static SeabassField of(String variable, String ourUnits, String name, String units) {
        return new SeabassField(variable, "", ourUnits, name, units, 1);
    }
}
