package org.photic.instruments.satlantic.correction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.calibration.Calibrated;
import org.photic.instruments.satlantic.calibration.Scalars;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.Criterion;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Variable;
import org.photic.optics.qc.Span;
import org.photic.optics.water.Eos80;

/** The level 2 product of one device, and what of it goes on to the grid. */
public final class Corrected {
    /** A pressure outside these metres is no measurement. */
    private static final Span POSSIBLE_DEPTHS = new Span(-50, 12_000);

    private static final double USUAL_LATITUDE = 45;

    final Device device;
    final Calibrated lights;
    final Optional<Calibrated> darks;
    final List<Channels> heads = new ArrayList<>();
    final List<Variable> scalars = new ArrayList<>();
    final Map<Ancillary, Variable> known = new EnumMap<>(Ancillary.class);
    final Variable timeOffset;
    final Variable depth;
    final Variable editDepth;
    final Variable edit;
    final QcPlan plan;
    final Product product;
    final IdentityHashMap<Feed, Variable> feeds = new IdentityHashMap<>();

    private final List<Feed> feedsInOrder = new ArrayList<>();
    private final Optional<Scalars.Reading> pressure;
    private final boolean pressureIsLogged;
    private final double tare;

    /** One head's spectrum and tests. */
    record Channels(
            int index,
            Calibrated.Spectral source,
            Variable values,
            Variable saturation,
            Variable dead,
            Variable dark,
            Variable glitch) {}

    /** {@code tare} is in m. A pressure that is logged beside the frames needs none. */
    public Corrected(Device device, boolean thermal, boolean pressureIsLogged, double tare, Provenance provenance) {
        this.device = device;
        this.pressureIsLogged = pressureIsLogged;
        this.tare = pressureIsLogged ? 0 : tare;
        lights = new Calibrated(device, false, thermal, pressureIsLogged, provenance);
        darks = device.darkFile().map(file -> new Calibrated(device, true, thermal, false, provenance));
        pressure = lights.readings().stream()
                .filter(reading -> reading.meaning().equals(Optional.of(Ancillary.PRESSURE)))
                .findFirst();

        ProductBuilder builder = Calibrated.describe(device, device.file(), provenance);
        timeOffset = builder.measurement(new Quantity("time_offset", "Time of measurement less the time logged", "s"));
        depth = builder.measurement(Quantity.DEPTH);
        editDepth = builder.measurement(new Quantity("edit_depth", "Depth that a cast is edited by", "m"));
        plan = new QcPlan(builder, depth);
        edit = plan.sampleTest(
                "edit",
                "Profile edit",
                new Criterion(
                        editDepth.name(),
                        "Fails outside zmin to zmax, or else the depths that auto_edit keeps. Suspect within them from high_tilt up or, with no tilt sensor, up to low_velocity."));
        IntStream.range(0, device.heads().size()).forEach(i -> declareHead(builder, i));
        declareScalars(builder);
        product = builder.build(Level.L2, device.part(), Product.Dimension.TIME);
    }

    private void declareHead(ProductBuilder builder, int index) {
        Calibrated.Spectral source = lights.spectra().get(index);
        if (source.values() != null) {
            Variable values = source.label().declare(builder, source.axis());
            Checks checks = plan.check(values).all(source.head().limits());
            heads.add(
                    new Channels(
                            index,
                            source,
                            values,
                            checks.givenOnce(
                                    "saturation",
                                    "Saturation",
                                    new Criterion("", "Fails if any channel's count is at full scale.")),
                            checks.givenOnce("dead", "Dead sensor", new Criterion("", "Fails if every count is 0.")),
                            checks.givenOnce(
                                    "dark",
                                    "Shutter dark",
                                    new Criterion(
                                            "",
                                            "Suspect if a neighbouring dark had another integration time, or there was none.")),
                            checks.given(
                                    "glitch",
                                    "Ratio glitch",
                                    new Criterion(
                                            values.name(),
                                            "Fails if the ratio to the value before lies further from the median ratio than profiler_noise_threshold, or reference_noise_threshold, times the ratios' spread."))));
            feed(new Feed.Light(device, source.head()), values);
        }
    }

    private void declareScalars(ProductBuilder builder) {
        for (Scalars.Reading reading : lights.readings()) {
            Variable variable = reading.label().declare(builder, null);
            scalars.add(variable);
            reading.meaning().ifPresent(meaning -> known.put(meaning, variable));
            // The rest of a radiometer's fields, and of a GPS's, is housekeeping.
            boolean measures = reading.field().type().equals("PAR")
                    || (device.heads().isEmpty() && !device.file().tag().startsWith("$"));
            if (reading.meaning()
                    .map(Ancillary::isBinned)
                    .orElse(measures && reading.field().fit().canBeApplied())) {
                feed(new Feed.Scalar(device, reading.label(), reading.meaning(), reading.scatteringNm()), variable);
            }
        }
        if (pressureIsLogged) {
            derive(builder, Ancillary.PRESSURE, Ancillary.PRESSURE.label("dbar"));
        }
        if (!tiltAxes().isEmpty()) {
            derive(builder, Ancillary.TILT, Ancillary.TILT.label());
        }
        if (hasPressure()) {
            derive(builder, Ancillary.VELOCITY, Ancillary.VELOCITY.label());
        }
    }

    private void derive(ProductBuilder builder, Ancillary meaning, Label label) {
        Variable variable = label.declare(builder, null);
        known.put(meaning, variable);
        feed(new Feed.Scalar(device, label, Optional.of(meaning), Double.NaN), variable);
    }

    private void feed(Feed feed, Variable variable) {
        if (feed.role() != Role.UNUSED) {
            feeds.put(feed, variable);
            feedsInOrder.add(feed);
        }
    }

    public Device device() {
        return device;
    }

    public List<Feed> feeds() {
        return feedsInOrder;
    }

    /** Whether level 1 must wait for the darkest frames. */
    boolean hasBinDarks() {
        return device.heads().stream().anyMatch(head -> head.darkMethod() == DarkMethod.BIN);
    }

    public boolean hasPressure() {
        return pressureIsLogged || pressure.isPresent();
    }

    /** Less the tare, in the units of the product. */
    double pressure(Frame frame, double dbar) {
        return pressureIsLogged
                ? dbar
                : pressure.map(reading -> reading.of(frame, device.wet()) - tare)
                        .orElse(Double.NaN);
    }

    /** The tared pressure as m of water; NaN if there is none, or it is nonsense. */
    public double metres(Frame frame, double dbar) {
        double metres = pressureIsLogged ? Eos80.depth(dbar, USUAL_LATITUDE) : pressure(frame, dbar);
        return POSSIBLE_DEPTHS.contains(metres) ? metres : Double.NaN;
    }

    /** The two angles of its tilt sensor, or none. */
    List<Variable> tiltAxes() {
        return Stream.of(List.of(Ancillary.TILT_X, Ancillary.TILT_Y), List.of(Ancillary.PITCH, Ancillary.ROLL))
                .filter(known.keySet()::containsAll)
                .findFirst()
                .map(axes -> axes.stream()
                        .map(axis -> requireNonNull(known.get(axis)))
                        .toList())
                .orElse(List.of());
    }
}
