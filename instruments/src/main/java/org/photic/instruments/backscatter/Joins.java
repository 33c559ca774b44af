package org.photic.instruments.backscatter;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.stage.SpectraJoin;
import org.photic.instruments.stage.WaterJoin;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.optics.numerics.Grid;
import org.photic.optics.water.Seawater;

/**
 * Joins each sample to the CTD and to the ac-s. The two joins run side by side, since each keeps few of its partner's
 * records, and so must see a sample before those of its time are gone.
 */
final class Joins {
    private static final Codec<WaterJoin.Water> WATER = Codec.of(Joins::writeWater, Joins::readWater);

    /** Takes the samples in their order, each with the index of the calibration that it was made with. */
    interface Joined {
        void accept(int calibration, Sample sample, Surroundings around);
    }

    private final Optional<String> acs;
    private final WaterJoin water;
    private final SpectraJoin spectra;
    private final Backlog<Long> calibrations;
    private final Backlog<Sample> samples;
    private final Backlog<WaterJoin.Water> waters;
    private final Backlog<Sample> absorptionsAndAttenuations;
    private final Joined next;

    /** The ac-s is read at the wavelengths of all calibrations; these are the places of each one's among them. */
    private final int[][] places;

    private final double[][] unknown;

    Joins(List<? extends Meter> meters, SharedSettings settings, State state, Joined next) {
        this.next = next;
        acs = settings.spectra().acs();
        calibrations = state.backlog("calibrations", Codec.LONG);
        samples = state.backlog("samples", Codec.SAMPLE);
        waters = state.backlog("waters", WATER);
        absorptionsAndAttenuations = state.backlog("spectra", Codec.SAMPLE);
        double[] wavelengths = meters.stream()
                .flatMapToDouble(meter -> Arrays.stream(meter.wavelengths()))
                .distinct()
                .sorted()
                .toArray();
        places = meters.stream()
                .map(meter -> Arrays.stream(meter.wavelengths())
                        .mapToInt(nm -> Grid.floor(wavelengths, nm))
                        .toArray())
                .toArray(int[][]::new);
        unknown = Stream.of(places)
                .map(own -> Arrays.stream(own).mapToDouble(place -> Double.NaN).toArray())
                .toArray(double[][]::new);
        water = new WaterJoin(
                settings.water(), state.within("ctd"), tick -> Double.NaN, (tick, found) -> waters.add(found));
        spectra = new SpectraJoin(
                settings.spectra().maxGap(),
                wavelengths,
                state.within("acs"),
                (tick, a, c) -> absorptionsAndAttenuations.add(sampleOf(tick.time(), a, c)));
    }

    void add(int calibration, Sample sample) {
        calibrations.add((long) calibration);
        samples.add(sample);
        Sample tick = sampleOf(sample.time());
        water.add(tick);
        if (acs.isPresent()) {
            spectra.add(tick);
        }
        release();
    }

    void hear(String partner, Product product, Sample sample) {
        if (acs.equals(Optional.of(partner))) {
            spectra.hear(product, sample);
        } else {
            water.hear(sample);
        }
        release();
    }

    void advance(long time) {
        water.advance(time);
        spectra.advance(time);
        release();
    }

    void flush() {
        water.flush();
        spectra.flush();
        release();
    }

    /** Whether no sample waits. */
    boolean isEmpty() {
        return samples.isEmpty();
    }

    private void release() {
        while (!waters.isEmpty() && (acs.isEmpty() || !absorptionsAndAttenuations.isEmpty())) {
            int calibration = calibrations.take().intValue();
            double[] a = unknown[calibration];
            double[] c = a;
            if (acs.isPresent()) {
                double[][] measured = absorptionsAndAttenuations.take().values();
                a = Arrays.stream(places[calibration])
                        .mapToDouble(place -> measured[0][place])
                        .toArray();
                c = Arrays.stream(places[calibration])
                        .mapToDouble(place -> measured[1][place])
                        .toArray();
            }
            next.accept(calibration, samples.take(), new Surroundings(waters.take(), a, c));
        }
    }

    private static Sample sampleOf(long time, double[]... values) {
        return new Sample(time, values, new byte[0][]);
    }

    private static void writeWater(DataOutput out, WaterJoin.Water water) throws IOException {
        out.writeDouble(water.seawater().celsius());
        out.writeDouble(water.seawater().salinity());
        out.writeDouble(water.depth());
        out.writeUTF(water.origin().name());
        out.writeByte(water.flag());
    }

    private static WaterJoin.Water readWater(DataInput in) throws IOException {
        return new WaterJoin.Water(
                new Seawater(in.readDouble(), in.readDouble()),
                in.readDouble(),
                WaterJoin.Origin.valueOf(in.readUTF()),
                in.readByte());
    }
}
