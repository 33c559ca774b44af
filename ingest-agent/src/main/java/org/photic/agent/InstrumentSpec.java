package org.photic.agent;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Family;
import org.photic.instruments.settings.Given;

/**
 * An instrument as the user describes it. None of its files has been opened yet.
 *
 * @param folder that to which the paths in its settings are relative
 */
public record InstrumentSpec(
        String id,
        Family family,

        List<Path> files,
        List<CalibrationSpec> calibrations,
        Map<String, Given> settings,
        Path folder,
        Optional<LiveSpec> live) {

    /** One that has only files, and undated calibrations. Paths are relative to the working folder. */
    public static InstrumentSpec of(
            String id, Family family, List<Path> files, List<Path> calibrations, Map<String, Given> settings) {
        List<CalibrationSpec> undated = calibrations.stream()
                .map(path -> new CalibrationSpec(path, null))
                .toList();
        return new InstrumentSpec(id, family, files, undated, settings, Path.of(""), Optional.empty());
    }

    /** A calibration file or a folder of them, and the time from which it is in force if the user says so. */
    public record CalibrationSpec(Path path, @Nullable Long from) {}
}
