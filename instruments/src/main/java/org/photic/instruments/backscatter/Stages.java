package org.photic.instruments.backscatter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.family.Output;
import org.photic.instruments.stage.Binning;
import org.photic.instruments.stage.Cast;
import org.photic.instruments.stage.QualityControl;
import org.photic.instruments.state.State;
import org.photic.model.Product;
import org.photic.model.Sample;

/** The stages that depend on a calibration's channels: correct, flag, bin, derive. */
final class Stages implements Binning.Bins {
    private final Output output;
    private final long burstGap;
    private final Corrected l2;
    private final Binned l3;
    private final Optional<Derived> l4;
    private final QualityControl qc;
    private final Binning binning;

    Stages(Meter meter, SharedSettings settings, State state, Output output) {
        this.output = output;
        burstGap = settings.cadence().burstGap();
        l2 = new Corrected(meter, settings);
        l3 = new Binned(meter, l2, settings);
        l4 = Derived.of(meter, l3, settings);
        qc = new QualityControl(l2.plan, state.within("qc"), this::flagged);
        binning = new Binning(settings.bins(), l3.depth, l3.count, state.within("bins"), this);
    }

    void add(Sample calibrated, Surroundings around) {
        if (!qc.continuesBurst(calibrated.time(), burstGap)) {
            endBurst();
        }
        qc.add(l2.of(calibrated, around));
    }

    private void flagged(Sample sample) {
        output.emit(l2.product, sample);
        binning.add(l3.of(sample));
    }

    @Override
    public void timeBin(Sample bin) {
        output.emit(l3.product, l3.flag(bin));
        l4.ifPresent(derived -> output.emit(derived.product, derived.of(bin)));
    }

    @Override
    public void profile(Cast.Direction direction, List<Sample> bins) {
        emitWhole(direction.profileOf(l3.product), bins.stream().map(l3::flag));
        l4.ifPresent(derived ->
                emitWhole(direction.profileOf(derived.product), bins.stream().map(derived::of)));
    }

    private void emitWhole(Product product, Stream<Sample> samples) {
        samples.forEachOrdered(sample -> output.emit(product, sample));
        output.end(product);
    }

    /** No sample from before this time is still to come. */
    void advance(long time) {
        if (qc.isQuietAt(time, burstGap)) {
            endBurst();
            binning.advance(time);
        }
    }

    void finish() {
        endBurst();
        binning.flush();
        output.end(l2.product);
        output.end(l3.product);
        l4.ifPresent(derived -> output.end(derived.product));
    }

    private void endBurst() {
        qc.endBurst();
        binning.endBurst();
    }
}
