package org.photic.app.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * What a simulator measures in the simulated sea.
 *
 * @param clock the time at which it starts, asked for then
 */
public record MadeData(Simulator simulator, Simulator.Mount mount, Faults faults, LongSupplier clock, long seed)
        implements Script {
    /** It has been on for this long, in ms, so that its first frames are good. */
    private static final long WARM = 120_000;

    /** Writes the calibrations that go with the data, and gives their paths. */
    public List<Path> writeCalibrations(Path folder) {
        try {
            Files.createDirectories(folder);
            List<Path> files = new ArrayList<>();
            for (Attachment file : simulator.calibrations()) {
                files.add(Files.write(folder.resolve(file.name()), file.bytes()));
            }
            return files;
        } catch (IOException e) {
            throw BadInputException.cannot("write to", folder, e);
        }
    }

    @Override
    public void play(Predicate<Transmission> listener) {
        Random random = new Random(seed);
        long start = clock.getAsLong();
        Simulator.Moment last = null;
        for (long time = 0; ; time += simulator.interval()) {
            double depth = mount.depthAt(time);
            last = last != null && faults.isStuck(time)
                    ? new Simulator.Moment(
                            start + time, WARM + time, last.depth(), last.sea(), last.disturbance(), last.seed())
                    : new Simulator.Moment(
                            start + time,
                            WARM + time,
                            depth,
                            Sea.at(start + time, depth),
                            faults.disturbance(time, random),
                            random.nextLong());
            if (!listener.test(new Transmission(time, simulator.frame(last)))) {
                return;
            }
        }
    }
}
