package org.photic.instruments.satlantic.correction;

import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.photic.instruments.family.Output;
import org.photic.instruments.satlantic.calibration.Calibrated;
import org.photic.instruments.satlantic.calibration.Decoded;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.stage.QualityControl;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Sample;

/** One device in a chain: it sends each frame out at level 1, keeps it until its turn, and then sends it at level 2. */
public final class Station {
    /** The velocity looks this far back. */
    private static final int LIGHTS_KEPT = 6;

    /** Enough for a spline to forget its end, and for a lone spike to stand out. */
    private static final int DARKS_KEPT = 256;

    final Corrected levels;
    final CorrectionSettings settings;
    final Track lights;
    final Track darks;
    final Cell<Sample> darkest;
    final Output output;
    final QualityControl qc;

    private final IdentityHashMap<Calibrated, Decoded> level0 = new IdentityHashMap<>();

    public Station(Corrected levels, CorrectionSettings settings, State state, Output output) {
        this.levels = levels;
        this.settings = settings;
        this.output = output;
        lights = new Track(levels.device.file(), state.within("lights"));
        darks = new Track(levels.device.darkFile().orElse(levels.device.file()), state.within("darks"));
        darkest = state.cell("darkest", Codec.SAMPLE, noDarks());
        qc = new QualityControl(levels.plan, state.within("qc"), sample -> output.emit(levels.product, sample));
    }

    public Corrected levels() {
        return levels;
    }

    /** Takes a light or a dark frame. {@code dbar} is the pressure logged beside it, or NaN. */
    public void add(long time, Frame frame, byte[] sent, double dbar) {
        boolean light = frame.file().tag().equals(levels.device.file().tag());
        Calibrated level1 = light ? levels.lights : levels.darks.orElseThrow();
        if (output.wants(Level.L0)) {
            Decoded decoded = level0.computeIfAbsent(level1, Calibrated::decoded);
            output.emit(decoded.product(), decoded.of(time, frame));
        }
        if (!light || !levels.hasBinDarks()) {
            output.emit(level1.product(), level1.of(time, frame, dbar));
        }
        (light ? lights : darks).add(time, frame, sent, dbar);
    }

    public boolean hasFrames() {
        return !lights.isEmpty();
    }

    public long latest() {
        return lights.latest();
    }

    /** Whether light frames from up to this time have yet to be followed by a dark. */
    public boolean awaitsDark(long time) {
        return levels.darks.isPresent() && hasFrames() && darks.latest() < Math.min(time, lights.latest());
    }

    /** Drops what the frames from this time on will not need. */
    public void forget(long before) {
        boolean longMemory = settings.darks().deglitch() || settings.hasSplineDarks();
        lights.forget(before, LIGHTS_KEPT, true);
        darks.forget(before, longMemory ? DARKS_KEPT : LIGHTS_KEPT, false);
    }

    /** All frames have gone out, and those to come have nothing to do with them. */
    public void endBurst() {
        qc.endBurst();
        lights.clear();
        darks.clear();
    }

    public void endProducts() {
        if (levels.hasBinDarks()) {
            darkest.set(noDarks());
        }
        Stream.concat(Stream.of(levels.lights), levels.darks.stream()).forEach(level1 -> {
            if (output.wants(Level.L0)) {
                output.end(level1.decoded().product());
            }
            output.end(level1.product());
        });
        output.end(levels.product);
    }

    private Sample noDarks() {
        return new Sample(0, new double[levels.device.heads().size()][0], new byte[0][]);
    }
}
