package org.photic.instruments.satlantic.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Head;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** The level 1 product of one tag: a device's light frames, or its dark ones. */
public final class Calibrated {
    private final Device device;
    private final InstrumentFile file;
    private final Provenance provenance;
    private final Product product;
    private final List<Spectral> spectra = new ArrayList<>();
    private final List<Scalars.Reading> readings;
    private final List<Variable> scalars;
    private final @Nullable Variable loggedPressure;

    /**
     * One head's variables.
     *
     * @param counts kept if some channel cannot be calibrated
     * @param values absent if none can
     */
    public record Spectral(
            Head head,
            Calibrator calibrator,
            Label label,
            Axis axis,
            @Nullable Variable values,
            @Nullable Variable counts,
            Variable saturation) {}

    /** {@code pressureIsLogged} is whether a profiler's pressure comes beside the frames. */
    public Calibrated(Device device, boolean dark, boolean thermal, boolean pressureIsLogged, Provenance provenance) {
        this.device = device;
        this.provenance = provenance;
        file = dark ? device.darkFile().orElseThrow() : device.file();
        ProductBuilder builder = describe(device, file, provenance);
        for (Head head : device.heads()) {
            long earlier = spectra.stream()
                    .filter(other ->
                            other.head().sensor().kind() == head.sensor().kind())
                    .count();
            Label label =
                    Label.of(head.sensor().kind(), (earlier == 0 ? "" : "_" + (earlier + 1)) + (dark ? "_dark" : ""));
            Sensor sensor = dark ? head.dark().orElseThrow() : head.sensor();
            boolean withDark = head.darkMethod() != DarkMethod.NULL && head.darkMethod() != DarkMethod.BIN;
            spectra.add(declare(builder, head, new Calibrator(file, sensor, head.wet(), withDark, thermal), label));
        }
        readings = Scalars.of(file);
        scalars = readings.stream()
                .map(reading -> reading.label().declare(builder, null))
                .toList();
        loggedPressure = pressureIsLogged ? Ancillary.PRESSURE.label("dbar").declare(builder, null) : null;
        product = builder.build(Level.L1, device.part() + (dark ? "_dark" : ""), Product.Dimension.TIME);
    }

    /** Starts a product of a device's frames, with the attributes of ProSoft's groups. */
    public static ProductBuilder describe(Device device, InstrumentFile file, Provenance provenance) {
        return provenance
                .with(Stream.of(device))
                .addTo(new ProductBuilder())
                .attribute("FrameTag", file.tag())
                .attribute("CalFileName", file.name())
                .attribute("InstrumentType", device.role().name().toLowerCase(Locale.ROOT))
                .attribute("Media", device.wet() ? "Water" : "Air")
                .attribute("MeasMode", measuringMode(device.role()))
                .attribute("FrameType", frameType(device, file));
    }

    private static String measuringMode(Role role) {
        return switch (role) {
            case PROFILER -> "FreeFall";
            case REFERENCE -> "Surface";
            case SAS -> "VesselBorne";
            case CHAIN -> "Chain";
            case UNUSED -> "Not Required";
        };
    }

    private static String frameType(Device device, InstrumentFile file) {
        if (device.darkFile().isPresent()) {
            return file.tag().equals(device.file().tag()) ? "ShutterLight" : "ShutterDark";
        }
        return device.heads().isEmpty() ? "Anc" : "LightAncCombined";
    }

    private Spectral declare(ProductBuilder builder, Head head, Calibrator calibrator, Label label) {
        String suffix = device.heads().size() == 1 ? "" : "_" + label.name().toLowerCase(Locale.ROOT);
        Axis axis = new Axis(
                "wavelength" + suffix, "Wavelength", calibrator.sensor().wavelengths());
        return new Spectral(
                head,
                calibrator,
                label,
                axis,
                calibrator.canCalibrateAny() ? label.declare(builder, axis) : null,
                calibrator.canCalibrateAll() ? null : label.counts().declare(builder, axis),
                builder.codes(
                        label.name() + "_qc_saturation",
                        Variable.Role.TEST,
                        null,
                        "Saturation test of " + label.name(),
                        Qartod.MEANINGS));
    }

    /** The level 0 product of the same frames. */
    public Decoded decoded() {
        return new Decoded(describe(device, file, provenance), product.part(), spectra, readings);
    }

    public Product product() {
        return product;
    }

    public List<Spectral> spectra() {
        return spectra;
    }

    public List<Scalars.Reading> readings() {
        return readings;
    }

    public Sample of(long time, Frame frame, double dbar) {
        Sample sample = product.newSample(time);
        for (Spectral one : spectra) {
            double[] counts = frame.counts(one.calibrator().sensor());
            if (one.values() != null) {
                sample.setValues(one.values(), one.calibrator().apply(frame, counts));
            }
            if (one.counts() != null) {
                sample.setValues(one.counts(), counts);
            }
            sample.setFlag(one.saturation(), one.calibrator().isSaturated(counts) ? Qartod.FAIL : Qartod.PASS);
        }
        for (int i = 0; i < scalars.size(); i++) {
            sample.setValue(scalars.get(i), readings.get(i).of(frame, device.wet()));
        }
        if (loggedPressure != null) {
            sample.setValue(loggedPressure, dbar);
        }
        return sample;
    }
}
