package org.photic.instruments.acs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Output;
import org.photic.instruments.stage.Binning;
import org.photic.instruments.stage.Cast;
import org.photic.instruments.stage.QualityControl;
import org.photic.instruments.stage.WaterJoin;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.optics.qc.Qartod;

/** Decode, calibrate, join the CTD, correct, flag, bin, derive. */
final class AcsChain implements Chain {
    private static final long NONE = -1;

    private final Calibrations calibrations;
    private final AcsSettings settings;
    private final State state;
    private final Output output;
    private final Cell<Long> inForce;
    private final Cell<Long> sincePowerUp;
    private final Cell<Boolean> anyBinned;
    private final WaterJoin water;
    private @Nullable Stages stages;

    /** The stages that depend on the calibration's wavelengths. */
    private record Stages(Levels levels, QualityControl qc, Binning binning) {}

    AcsChain(Calibrations calibrations, AcsSettings settings, State state, Output output) {
        this.calibrations = calibrations;
        this.settings = settings;
        this.state = state;
        this.output = output;
        inForce = state.cell("calibration", Codec.LONG, NONE);
        sincePowerUp = state.cell("elapsed", Codec.LONG, 0L);
        anyBinned = state.cell("binned", Codec.BOOLEAN, false);
        water = new WaterJoin(
                settings.water(), state.within("water"), sample -> sample.value(levels().l1().external), this::correct);
        stages = inForce.get() == NONE ? null : stagesOf(inForce.get().intValue());
    }

    @Override
    public void accept(RawBody.Frame frame) {
        Reading reading = Reading.of(frame);
        chooseCalibration(reading.scan(), frame.time());
        long step = PacketClock.step(sincePowerUp.get(), reading.scan().elapsed());
        sincePowerUp.set(step < 0 ? reading.scan().elapsed() : sincePowerUp.get() + step);

        if (output.wants(Level.L0) && reading.scan() instanceof Packet packet) {
            output.emit(levels().l0().product, levels().l0().of(frame.time(), packet));
        }
        Sample calibrated = levels().l1().of(frame.time(), reading, sincePowerUp.get());
        if (output.wants(Level.L1)) {
            output.emit(levels().l1().product, levels().l1().flag(calibrated));
        }
        output.share(levels().l1().product, calibrated);
        water.add(calibrated);
    }

    @Override
    public void hear(String ctd, Product product, Sample record) {
        water.hear(record);
    }

    private void correct(Sample calibrated, WaterJoin.Water around) {
        Corrected l2 = levels().l2();
        Sample corrected = l2.of(calibrated, around);
        if (around.flag() != Qartod.PASS) {
            output.warn(
                    corrected.time(),
                    "Some frames have no CTD record near them. They are corrected with the fallback, and flagged suspect.");
        }
        QualityControl qc = stages().qc();
        boolean restarted = qc.last()
                .filter(last -> corrected.value(l2.elapsed) < last.value(l2.elapsed))
                .isPresent();
        if (restarted || !qc.continuesBurst(corrected.time(), settings.cadence().burstGap())) {
            endBurst();
        }
        qc.add(corrected);
    }

    private void flagged(Sample sample) {
        Levels levels = levels();
        output.emit(levels.l2().product, sample);
        output.share(levels.l2().product, sample);
        if (settings.derivation().input() == Derivation.Input.FRAMES && output.wants(Level.L4)) {
            output.emit(levels.l4().product, levels.l4().of(sample));
        }
        if (levels.l2().tests.passedBy(sample)) {
            stages().binning().add(levels.l3().of(sample));
        }
    }

    private void binned(Product l3, Product l4, Sample bin) {
        output.emit(l3, levels().l3().flag(bin));
        if (settings.derivation().input() == Derivation.Input.BINS && output.wants(Level.L4)) {
            output.emit(l4, levels().l4().of(bin));
        }
        anyBinned.set(true);
    }

    @Override
    public void advance(long time) {
        water.advance(time);
        if (stages != null
                && water.isEmpty()
                && stages.qc().isQuietAt(time, settings.cadence().burstGap())) {
            endBurst();
            stages().binning().advance(time);
        }
    }

    @Override
    public void finish() {
        if (stages != null) {
            water.flush();
            long end = stages().qc().last().map(Sample::time).orElse(0L);
            endBurst();
            stages().binning().flush();
            levels().products().forEach(output::end);
            if (!anyBinned.get()) {
                output.warn(
                        end,
                        "There are no bins: no frame came after warm_up with all its counts, or binning is 'depth' and no cast was found.");
            }
        }
    }

    private void endBurst() {
        stages().qc().endBurst();
        stages().binning().endBurst();
    }

    private void chooseCalibration(Scan scan, long time) {
        int index = calibrations.indexFor(scan, time);
        if (index < 0) {
            throw new BadInputException(calibrations.misfit(scan).orElseThrow());
        }
        if (index != inForce.get()) {
            finish();
            stages = stagesOf(index);
            inForce.set((long) index);
            calibrations.doubtAbout(index, time).ifPresent(doubt -> output.warn(time, doubt));
            if (settings.water().ctd().isEmpty()
                    && settings.water().temperature().isEmpty()) {
                output.warn(time, settings.water().describe() + ".");
            }
        }
    }

    private Stages stagesOf(int index) {
        Levels levels = Levels.of(calibrations.get(index), settings);
        Product l3 = levels.l3().product;
        Product l4 = levels.l4().product;
        Binning.Bins bins = new Binning.Bins() {
            @Override
            public void timeBin(Sample bin) {
                binned(l3, l4, bin);
            }

            @Override
            public void profile(Cast.Direction direction, List<Sample> cast) {
                Product l3OfCast = direction.profileOf(l3);
                Product l4OfCast = direction.profileOf(l4);
                cast.forEach(bin -> binned(l3OfCast, l4OfCast, bin));
                output.end(l3OfCast);
                output.end(l4OfCast);
            }
        };
        return new Stages(
                levels,
                new QualityControl(levels.l2().plan, state.within("qc"), this::flagged),
                new Binning(settings.bins(), levels.l3().depth, levels.l3().count, state.within("bins"), bins));
    }

    private Stages stages() {
        return requireNonNull(stages, "No frame has come yet");
    }

    private Levels levels() {
        return stages().levels();
    }
}
