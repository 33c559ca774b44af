package org.photic.instruments.satlantic.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.optics.radiometry.OceanColour;
import org.photic.optics.radiometry.Qwip;

/** All that follows from a spectrum of remote-sensing reflectance. */
final class Colour {
    static final String CHLOROPHYLL = "mg m-3";

    private Colour() {}

    /**
     * Names one way of making Rrs.
     *
     * @param suffix of its variables; empty for the preferred way
     * @param inputs such as {@code Lu(0+)/Es}
     */
    record Variant(String suffix, String inputs) {
        Label label(String name, String description, String units, String table) {
            return new Label(
                    name + suffix, description + ", from " + inputs, units, table.isEmpty() ? "" : table + inputs);
        }
    }

    /** Adds Rrs with these flags, and the rest. {@code lwnFactor} is 1 but for a slip of ProSoft's. */
    static void add(
            Sheet sheet, Column rrs, Sheet.Codes flags, Variant variant, double lwnFactor, DerivedSettings settings) {
        double[] f0 = Arrays.stream(rrs.wavelengths()).map(settings.sun()::at).toArray();
        Column lwn = rrs.times((row, channel) -> f0[channel] * lwnFactor);
        sheet.add(variant.label("Rrs", "Remote-sensing reflectance", "sr-1", "RSR-"), rrs, flags);
        sheet.add(variant.label("Lwn", "Normalised water-leaving radiance", Label.RADIANCE, "Lwn-"), lwn);
        sheet.addConstant(
                new Label("F0" + variant.suffix(), "Solar irradiance at the mean distance", Label.IRRADIANCE, "F0"),
                new Column(rrs.axis(), new double[][] {f0}));

        sheet.addPositive(
                variant.label(
                        "chlorophyll_oc2", "Chlorophyll by SeaBAM OC2", CHLOROPHYLL, "SeaBAM OC2 Surface Chlorophyll "),
                rrs.reduce(OceanColour::oc2));
        sheet.add(
                variant.label(
                        "chlorophyll_gordon88",
                        "Chlorophyll by Gordon et al. (1988)",
                        CHLOROPHYLL,
                        "Gordon 88 Surface Chlorophyll "),
                lwn.reduce(OceanColour::gordon88));
        sheet.addState(
                "chlorophyll_gordon88" + variant.suffix() + "_bands",
                "The ratio that gave chlorophyll_gordon88" + variant.suffix(),
                Map.of((byte) 0, "443_over_560", (byte) 1, "500_over_560"),
                lwn.height(),
                (row, channel) -> (byte) (OceanColour.gordon88UsesGreen(lwn.spectrum(row)) ? 1 : 0));
        sheet.add(
                variant.label(
                        "chlorophyll_oc4", "Chlorophyll by NASA's band ratio " + settings.bandRatio(), CHLOROPHYLL, ""),
                rrs.reduce(settings.bandRatio()::chlorophyll));
        sheet.add(
                variant.label("chlorophyll_oci", "Chlorophyll by OCI", CHLOROPHYLL, ""),
                rrs.reduce(spectrum -> OceanColour.oci(spectrum, settings.bandRatio())));
        sheet.add(
                variant.label("Kd490", "Diffuse attenuation at 490 nm by NASA's band ratio", "m-1", ""),
                rrs.reduce(settings.kd490()::of));

        List<Qwip> shapes = IntStream.range(0, rrs.height())
                .mapToObj(rrs::spectrum)
                .map(Qwip::of)
                .toList();
        sheet.add(
                variant.label("qwip", "QWIP score", "1", ""),
                Column.ofScalars(shapes.stream().mapToDouble(Qwip::score).toArray()),
                (row, channel) -> shapes.get(row).flag());
        sheet.add(
                variant.label("apparent_wavelength", "Apparent visible wavelength", "nm", ""),
                Column.ofScalars(
                        shapes.stream().mapToDouble(Qwip::apparentWavelength).toArray()));
    }
}
