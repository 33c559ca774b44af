package org.photic.instruments.satlantic.table;

import java.util.Map;
import org.photic.model.Quantity;

/** The names that the CF table has for radiometry's variables. It has none for Lu below the surface, K_Lu or Lwn. */
final class StandardNames {
    private static final String IRRADIANCE_ABOVE = "surface_downwelling_radiative_flux_per_unit_wavelength_in_air";

    private static final Map<String, String> BY_VARIABLE = Map.ofEntries(
            Map.entry("Ed", "downwelling_radiative_flux_per_unit_wavelength_in_sea_water"),
            Map.entry("Eu", "upwelling_radiative_flux_per_unit_wavelength_in_sea_water"),
            Map.entry("Ld", "downwelling_radiance_per_unit_wavelength_in_sea_water"),
            Map.entry("Es", IRRADIANCE_ABOVE),
            Map.entry("Li", "downwelling_radiance_per_unit_wavelength_in_air"),
            Map.entry("Lt", "surface_upwelling_radiance_per_unit_wavelength_in_air"),
            Map.entry("Ed_0plus", IRRADIANCE_ABOVE),
            Map.entry("Ed_0minus", "surface_downwelling_radiative_flux_per_unit_wavelength_in_sea_water"),
            Map.entry("Eu_0minus", "surface_upwelling_radiative_flux_per_unit_wavelength_in_sea_water"),
            Map.entry("Lu_0minus", "surface_upwelling_radiance_per_unit_wavelength_in_sea_water"),
            Map.entry("Lw", "surface_upwelling_radiance_per_unit_wavelength_in_air_emerging_from_sea_water"),
            Map.entry(
                    "Rrs",
                    "surface_ratio_of_upwelling_radiance_emerging_from_sea_water_to_downwelling_radiative_flux_in_air"),
            Map.entry("K_Ed", "volume_attenuation_coefficient_of_downwelling_radiative_flux_in_sea_water"),
            Map.entry("PAR", "downwelling_photosynthetic_photon_flux_in_sea_water"),
            Map.entry("beta", "volume_scattering_function_of_radiative_flux_in_sea_water"),
            Map.entry("bb", "volume_backwards_scattering_coefficient_of_radiative_flux_in_sea_water"),
            Map.entry("temperature", Quantity.TEMPERATURE.standardName()),
            Map.entry("conductivity", "sea_water_electrical_conductivity"),
            Map.entry("pitch", "platform_pitch"),
            Map.entry("roll", "platform_roll"));

    private StandardNames() {}

    /** Empty if there is none. */
    static String of(String variable) {
        return variable.startsWith("chlorophyll_oc") && !variable.endsWith("_error")
                ? "mass_concentration_of_chlorophyll_a_in_sea_water"
                : BY_VARIABLE.getOrDefault(variable, "");
    }
}
