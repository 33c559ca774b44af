package org.photic.instruments.backscatter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.optics.qc.Qartod;

/** Takes L1 from a family, which decodes and calibrates; then joins the partners, corrects, flags, bins and derives. */
public abstract class BackscatterChain<C extends MeterCalibration, M extends Meter> implements Chain {
    private static final long NONE = -1;

    protected final History<C> calibrations;
    protected final List<M> meters;
    private final SharedSettings settings;
    private final State state;
    private final Output output;
    private final Joins joins;

    // A new calibration reaches L1 at once, and the later stages when its first sample leaves the joins.
    private final Cell<Long> ofL1;
    private final Cell<Long> ofStages;
    private @Nullable Stages stages;

    /** It keeps a meter for each calibration, in the same order. */
    protected BackscatterChain(
            History<C> calibrations, Function<C, M> meterOf, SharedSettings settings, State state, Output output) {
        this.calibrations = calibrations;
        meters = calibrations.all().stream().map(meterOf).toList();
        this.settings = settings;
        this.state = state;
        this.output = output;
        ofL1 = state.cell("calibration", Codec.LONG, NONE);
        ofStages = state.cell("calibration of stages", Codec.LONG, NONE);
        joins = new Joins(meters, settings, state.within("joins"), this::joined);
        stages = ofStages.get() == NONE ? null : new Stages(meter(ofStages), settings, state, output);
    }

    /** What the user should know when a calibration comes into force. */
    protected List<String> cautions(C calibration) {
        return List.of();
    }

    /** Takes a sample of L1, made with the calibration of this index, and the means to make its L0 if that is wanted. */
    protected final void add(int calibration, Sample calibrated, Supplier<Sample> counts) {
        add(calibration, calibrated);
        if (output.wants(Level.L0)) {
            output.emit(meter(ofL1).l0(), counts.get());
        }
    }

    /** Takes a sample of L1 that has no counts behind it. */
    protected final void add(int calibration, Sample calibrated) {
        if (calibration != ofL1.get()) {
            endL1();
            ofL1.set((long) calibration);
            calibrations
                    .doubtAbout(calibration, calibrated.time())
                    .ifPresent(doubt -> output.warn(calibrated.time(), doubt));
            cautions(calibrations.get(calibration)).forEach(caution -> output.warn(calibrated.time(), caution));
            if (settings.waterIsAssumed() && meter(ofL1).needsWater()) {
                output.warn(calibrated.time(), settings.water().describe() + ".");
            }
        }
        output.emit(meter(ofL1).l1(), calibrated);
        joins.add(calibration, calibrated);
    }

    @Override
    public final void hear(String partner, Product product, Sample sample) {
        joins.hear(partner, product, sample);
    }

    private void joined(int calibration, Sample calibrated, Surroundings around) {
        if (calibration != ofStages.get()) {
            finishStages();
            ofStages.set((long) calibration);
            stages = new Stages(meter(ofStages), settings, state, output);
        }
        if (around.water().flag() != Qartod.PASS && meter(ofStages).needsWater()) {
            output.warn(
                    calibrated.time(),
                    "Some frames have no CTD record near them. Their backscattering is worked out with the fallback, and flagged suspect.");
        }
        requireNonNull(stages).add(calibrated, around);
    }

    @Override
    public final void advance(long time) {
        joins.advance(time);
        if (stages != null && joins.isEmpty()) {
            stages.advance(time);
        }
    }

    @Override
    public void finish() {
        endL1();
        joins.flush();
        finishStages();
    }

    private void endL1() {
        if (ofL1.get() != NONE) {
            output.end(meter(ofL1).l0());
            output.end(meter(ofL1).l1());
        }
    }

    private void finishStages() {
        if (stages != null) {
            stages.finish();
        }
    }

    private Meter meter(Cell<Long> index) {
        return meters.get(index.get().intValue());
    }
}
