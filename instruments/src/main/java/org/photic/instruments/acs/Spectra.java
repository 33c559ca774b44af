package org.photic.instruments.acs;

import java.util.Optional;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Variable;
import org.photic.optics.iop.WaterCoefficients;
import org.photic.optics.qc.Qartod;

/** The two spectra of L1, L2 and L3, declared in one product. */
record Spectra(Variable absorption, Variable attenuation) {
    private static final Quantity ABSORPTION =
            new Quantity("absorption", "Absorption coefficient, less pure water", "m-1");
    private static final Quantity ATTENUATION = new Quantity(
            "attenuation",
            "Beam attenuation coefficient, less pure water",
            "m-1",
            "volume_beam_attenuation_coefficient_of_radiative_flux_in_sea_water_corrected_for_pure_water_attenuance");

    static Spectra declare(ProductBuilder product, Calibration calibration) {
        return new Spectra(
                product.measurement(ABSORPTION, absorptionAxis(calibration)),
                product.measurement(ATTENUATION, attenuationAxis(calibration)));
    }

    static Axis absorptionAxis(Calibration calibration) {
        return new Axis(
                "wavelength_a", "Wavelength of absorption", calibration.a().wavelengths());
    }

    static Axis attenuationAxis(Calibration calibration) {
        return new Axis(
                "wavelength_c", "Wavelength of attenuation", calibration.c().wavelengths());
    }

    /** Starts a product that says which meter and calibration it is of. */
    static ProductBuilder product(String title, Calibration calibration) {
        return new ProductBuilder()
                .attribute("title", title)
                .attribute("serial_number", Integer.toString(calibration.serial()))
                .attribute("calibration_temperature", Decimals.format(calibration.celsius()))
                .files(calibration.files());
    }

    /** Starts a product that also says how it was corrected. */
    static ProductBuilder correctedProduct(String title, Calibration calibration, AcsSettings settings) {
        Optional<Attachment> table = settings.corrections().tableFile();
        return product(title, calibration)
                .attribute("temperature_salinity_source", settings.water().describe())
                .attribute(
                        "temperature_salinity_table",
                        table.map(Attachment::name).orElse("Sullivan et al. (2006)"))
                .files(table.stream().toList());
    }

    /** Flags the channels whose water coefficients are held from the start of the table. */
    static byte[] heldCoefficients(double[] wavelengths, WaterCoefficients table) {
        byte[] flags = new byte[wavelengths.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = table.holdsFirstRowAt(wavelengths[i]) ? Qartod.SUSPECT : Qartod.PASS;
        }
        return flags;
    }
}
