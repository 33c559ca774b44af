package org.photic.instruments.eco;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.OoiCalibration;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.optics.qc.Span;

/** Reads OOI's CSV of a FLORT or a FLORD, whose lines hold pairs of wavelength and counts, then the thermistor. */
final class OoiFile {
    private static final String SCALE = "CC_scale_factor_";
    private static final String DARK = "CC_dark_counts_";
    private static final List<Map.Entry<Kind, String>> CHANNELS = List.of(
            Map.entry(Kind.SCATTERING, "volume_scatter"),
            Map.entry(Kind.CHLOROPHYLL, "chlorophyll_a"),
            Map.entry(Kind.CDOM, "cdom"));

    private OoiFile() {}

    static boolean recognises(Attachment file) {
        return OoiCalibration.read(file).filter(csv -> !present(csv).isEmpty()).isPresent();
    }

    private static List<Map.Entry<Kind, String>> present(OoiCalibration csv) {
        return CHANNELS.stream()
                .filter(channel -> csv.has(SCALE + channel.getValue()) || csv.has(DARK + channel.getValue()))
                .toList();
    }

    static Calibration read(Attachment file) {
        OoiCalibration csv = OoiCalibration.read(file).orElseThrow();
        List<Calibration.Channel> channels = new ArrayList<>();
        for (Map.Entry<Kind, String> channel : present(csv)) {
            Kind kind = channel.getKey();
            channels.add(new Calibration.Channel(
                    kind,
                    Calibration.BY_LABEL,
                    kind == Kind.SCATTERING
                            ? inside(csv, "CC_measurement_wavelength", 700, Reading.WAVELENGTHS)
                            : kind.label,
                    true,
                    inside(csv, SCALE + channel.getValue(), Settings.POSITIVE),
                    csv.number(DARK + channel.getValue())));
        }
        boolean twoChannels =
                channels.size() == 2 && !file.name().toUpperCase(Locale.ROOT).contains("FLORDD");
        Calibration.Geometry usual =
                twoChannels ? Calibration.Geometry.TWO_CHANNELS : Calibration.Geometry.THREE_CHANNELS;
        return new Calibration(
                file,
                channels.size() == 3 ? "FLORT" : "FLORD",
                csv.serial(SCALE + present(csv).get(0).getValue()).replaceFirst("^(.*-)?0*", ""),
                csv.date(),
                Reading.FIRST_NUMBER + 2 * channels.size(),
                channels,
                new Calibration.Geometry(
                        inside(csv, "CC_scattering_angle", usual.degrees(), BackscatterMethod.DEGREES),
                        // OOI's name for χ.
                        inside(csv, "CC_angular_resolution", usual.chi(), BackscatterMethod.CHI),
                        inside(csv, "CC_depolarization_ratio", usual.depolarization(), EcoSettings.DEPOLARIZATION)));
    }

    private static double inside(OoiCalibration csv, String name, double fallback, Span possible) {
        return csv.has(name) ? inside(csv, name, possible) : fallback;
    }

    private static double inside(OoiCalibration csv, String name, Span possible) {
        if (!possible.contains(csv.number(name))) {
            throw csv.problem(name, "cannot be " + Text.quote(csv.text(name)));
        }
        return csv.number(name);
    }
}
