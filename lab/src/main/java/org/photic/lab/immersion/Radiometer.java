package org.photic.lab.immersion;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.definition.Shutters;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.FrameScanner;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Takes the mean counts of one Satlantic radiometer from raw logs. Its calibration only tells how frames are laid out. */
final class Radiometer {
    private final InstrumentFile light;
    private final Sensor sensor;
    private final Optional<String> darkTag;
    private final Decoder decoder;

    /**
     * The means of a log's frames, a value for each channel.
     *
     * @param signals light less dark, over the integration time
     * @param time in ms since 1970; NaN if no logger stamped the frames
     */
    record Exposure(double[] light, double[] dark, double[] signals, double time, int saturated) {}

    private record Shot(double[] counts, double seconds, OptionalLong time) {}

    /** {@code option} names the files in messages. Shutter darks are laid out like the light frames, so need no file. */
    Radiometer(List<Attachment> calibrations, Predicate<Sensor> wanted, boolean verify, String option) {
        List<InstrumentFile> lights = calibrations.stream()
                .flatMap(file -> InstrumentFiles.read(file).stream())
                .filter(file ->
                        !Shutters.isDark(file) && file.sensors().stream().anyMatch(wanted))
                .toList();
        if (lights.size() != 1) {
            throw new BadInputException(option + " must describe the light frames of one sensor, but "
                    + calibrations.get(0).name()
                    + (calibrations.size() > 1 ? " and the others describe " : " describes ") + lights.size()
                    + ". Only radiance sensors can be measured in this tank.");
        }
        light = lights.get(0);
        sensor = light.sensors().stream().filter(wanted).findFirst().orElseThrow();
        darkTag = Shutters.darkTag(light);
        Stream<InstrumentFile> dark = darkTag.stream()
                .map(tag -> new InstrumentFile(
                        light.name(),
                        light.source(),
                        tag,
                        light.tagFields(),
                        light.fields(),
                        light.sensors(),
                        light.date()));
        decoder = new Decoder(Stream.concat(Stream.of(light), dark).toList(), verify);
    }

    boolean hasShutter() {
        return darkTag.isPresent();
    }

    double[] wavelengths() {
        return sensor.wavelengths();
    }

    /** Darks are the log's shutter darks, or all frames of a log taken with the cap on; always of the same integration time. */
    Exposure read(Path log, Optional<Path> capped, double saturation) {
        Map<String, List<Shot>> shots = scan(log);
        List<Shot> lights = shots.getOrDefault(light.tag(), List.of());
        if (lights.isEmpty()) {
            throw new BadInputException(log + " holds no whole frame of " + light.tag() + ".");
        }
        List<Shot> darks = capped.isPresent()
                ? scan(capped.get()).values().stream().flatMap(List::stream).toList()
                : darkTag.map(shots::get).orElse(List.of());
        Map<Double, double[]> darkAt = darks.stream()
                .collect(Collectors.groupingBy(
                        Shot::seconds,
                        Collectors.collectingAndThen(Collectors.toList(), same -> mean(same, Shot::counts))));
        if (Shutters.isNetOfDarks(light)) {
            lights.forEach(shot -> darkAt.put(shot.seconds(), new double[shot.counts().length]));
        }
        // The counts of filter radiometers have 32 bits, and no known limit.
        List<Shot> clear = lights.stream()
                .filter(shot -> sensor.integrationTime().isEmpty()
                        || Arrays.stream(shot.counts()).noneMatch(count -> count >= saturation))
                .toList();
        List<Shot> usable = clear.stream()
                .filter(shot -> shot.seconds() > 0 && darkAt.containsKey(shot.seconds()))
                .toList();
        if (usable.isEmpty()) {
            throw new BadInputException(log
                    + (clear.isEmpty()
                            ? " holds only saturated frames of " + light.tag() + "."
                            : " holds no dark frame of " + light.tag()
                                    + " with the integration time of its light frames. Give a dark_file."));
        }
        Function<Shot, double[]> dark = shot -> requireNonNull(darkAt.get(shot.seconds()));
        return new Exposure(
                mean(usable, Shot::counts),
                mean(usable, dark),
                mean(usable, shot -> signals(shot, dark.apply(shot))),
                usable.stream()
                        .flatMapToLong(shot -> shot.time().stream())
                        .average()
                        .orElse(Double.NaN),
                lights.size() - clear.size());
    }

    private static double[] signals(Shot shot, double[] dark) {
        return IntStream.range(0, dark.length)
                .mapToDouble(i -> (shot.counts()[i] - dark[i]) / shot.seconds())
                .toArray();
    }

    private double[] mean(List<Shot> shots, Function<Shot, double[]> values) {
        double[] mean = new double[wavelengths().length];
        shots.stream().map(values).forEach(spectrum -> Arrays.setAll(mean, i -> mean[i] + spectrum[i] / shots.size()));
        return mean;
    }

    /** By tag. */
    private Map<String, List<Shot>> scan(Path log) {
        Map<String, List<Shot>> shots = new TreeMap<>();
        FrameScanner scanner = new FrameScanner(
                decoder,
                (offset, logged, frame, time) -> shots.computeIfAbsent(
                                frame.file().tag(), unused -> new ArrayList<>())
                        .add(new Shot(
                                frame.counts(sensor),
                                sensor.integrationTime().isEmpty() ? 1 : frame.integrationTime(sensor),
                                time)));
        try (InputStream bytes = Files.newInputStream(log)) {
            scanner.read(bytes);
        } catch (IOException e) {
            throw BadInputException.cannot("read", log, e);
        }
        return shots;
    }
}
