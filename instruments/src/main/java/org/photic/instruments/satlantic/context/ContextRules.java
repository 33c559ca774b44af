package org.photic.instruments.satlantic.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.definition.Shutters;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;

/** What cannot be so in a context, and what is probably a slip. */
final class ContextRules {
    private ContextRules() {}

    static void refuseMismatch(InstrumentFile light, InstrumentFile dark) {
        Function<InstrumentFile, List<Integer>> widths = file -> file.sensors().stream()
                .map(sensor -> sensor.wavelengths().length)
                .toList();
        if (!widths.apply(light).equals(widths.apply(dark))) {
            throw new BadInputException(
                    light.name() + " has " + widths.apply(light) + " calibrated channels, but its dark file "
                            + dark.name() + " has " + widths.apply(dark) + ". Give both from the same calibration.");
        }
    }

    static void refuseContradictions(List<Device> devices, boolean taredInWater) {
        List<Head> heads = devices.stream()
                .flatMap(device -> device.heads().stream())
                .filter(head -> head.role() != Role.UNUSED)
                .toList();
        for (Sensor.Kind kind : List.of(Sensor.Kind.ES, Sensor.Kind.LS)) {
            List<String> sources = heads.stream()
                    .filter(head -> head.kind() == kind)
                    .map(Head::id)
                    .toList();
            if (sources.size() > 1) {
                throw new BadInputException("There are several sources of " + kind.symbol() + ": "
                        + String.join(", ", sources) + ". Leave out the files of all but one, or set " + sources.get(1)
                        + ".role to unused.");
            }
        }
        boolean profilerHasShutter = heads.stream()
                .anyMatch(head -> head.role() == Role.PROFILER && head.darkMethod() == DarkMethod.SHUTTER);
        for (Device device : devices) {
            for (Head head : device.heads()) {
                if (taredInWater && head.toPressure() != 0) {
                    throw new BadInputException(
                            head.id() + ".distance_to_pressure is " + Decimals.format(head.toPressure())
                                    + ", but must be 0 when the pressure is tared in the water.");
                }
                boolean needsShutter =
                        head.darkMethod() == DarkMethod.SHUTTER || (profilerHasShutter && head.role() == Role.PROFILER);
                if (needsShutter && lacksDarkFile(device)) {
                    throw new BadInputException(missingDark(device)
                            + ", which shutter darks need. Give it, or set auto_dark_correction to cal.");
                }
            }
        }
    }

    static void noteDoubts(List<Device> devices, DarkMethod asked, Map<String, List<String>> doubts) {
        for (Device device : devices) {
            List<String> own = doubts.computeIfAbsent(device.file().tag(), tag -> new ArrayList<>());
            if (asked == DarkMethod.AUTO && lacksDarkFile(device)) {
                own.add(missingDark(device) + ", so the calibration's dark counts are used instead of the shutter's.");
            }
            device.file().fields().stream()
                    .filter(field -> field.hasValue() && !field.fit().canBeApplied())
                    .collect(Collectors.groupingBy(Field::fitName, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(fields -> own.add(refusal(device.file(), fields.get(0))));
            device.heads().forEach(head -> doubtOfDistance(head).ifPresent(own::add));
        }
    }

    private static Optional<String> doubtOfDistance(Head head) {
        boolean top = head.kind() == Sensor.Kind.ED;
        if (head.role() == Role.PROFILER && (top ? head.toSurface() : head.toPressure()) != 0) {
            return Optional.of(head.kind().symbol() + " has a distance to " + (top ? "surface" : "pressure") + " of "
                    + Decimals.format(top ? head.toSurface() : head.toPressure())
                    + " m. On a profiler only Ed has a distance to pressure, and only the others"
                    + " one to surface: are the distances swapped? Set " + head.id() + ".distance_to_surface and "
                    + head.id() + ".distance_to_pressure.");
        }
        if ((head.kind() == Sensor.Kind.LU || head.kind() == Sensor.Kind.LS) && head.wet() && head.toSurface() == 0) {
            return Optional.of("No depth below the surface or the Ed head is given for "
                    + head.kind().symbol() + ", so it is taken as 0. Set " + head.id() + ".distance_to_surface.");
        }
        return Optional.empty();
    }

    private static String refusal(InstrumentFile file, Field field) {
        String cause = field.fit() == Fit.OPTIC1
                ? "OPTIC1, and how a frame states its gain is unknown"
                : Text.quote(field.fitName()) + ", which is unknown";
        return file.name() + ": " + field.type() + " has the fit " + cause
                + ". Its counts are kept, but it is not calibrated.";
    }

    private static boolean lacksDarkFile(Device device) {
        return device.darkFile().isEmpty()
                && !device.heads().isEmpty()
                && Shutters.darkTag(device.file()).isPresent();
    }

    private static String missingDark(Device device) {
        return device.file().name() + " has no dark file (for the tag "
                + Shutters.darkTag(device.file()).orElseThrow() + ")";
    }
}
