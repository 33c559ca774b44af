package org.photic.instruments.acs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * All the calibrations given for an instrument. A frame gets, of those for its serial and number of wavelengths, the
 * latest that was in force at its time; if none was yet, the earliest.
 */
final class Calibrations {
    private static final int NAMED_IN_A_MESSAGE = 2;

    /** A calibration, and the time from which it is in force. */
    private record Dated(Calibration calibration, long from) {}

    /** Earliest first. */
    private final List<Dated> all = new ArrayList<>();

    Calibrations(List<Configuration.CalibrationFile> given) {
        List<Attachment> files =
                given.stream().map(Configuration.CalibrationFile::file).toList();
        for (Configuration.CalibrationFile one : given) {
            if (!OoiFiles.isCompanion(one.file())) {
                Calibration calibration = read(one.file(), files);
                all.add(new Dated(
                        calibration,
                        Objects.requireNonNullElse(
                                one.from(), calibration.date().orElse(Long.MIN_VALUE))));
            }
        }
        if (all.isEmpty()) {
            throw new BadInputException(
                    "An ac-s needs a calibration. Give its .dev file, or OOI's .csv with its two .ext files.");
        }
        all.sort(Comparator.comparingLong(Dated::from)
                .thenComparing(dated -> dated.calibration().name()));
    }

    /** Reads either form; {@code available} holds any companions. */
    static Calibration read(Attachment file, List<Attachment> available) {
        if (OoiFiles.recognises(file)) {
            return OoiFiles.read(file, available);
        }
        if (DeviceFile.recognises(file)) {
            return DeviceFile.read(file);
        }
        throw new BadInputException(file.name() + " is no ac-s calibration: neither a .dev file nor OOI's CSV.");
    }

    Calibration get(int index) {
        return all.get(index).calibration();
    }

    List<Calibration> all() {
        return all.stream().map(Dated::calibration).toList();
    }

    /** The index of the calibration for a scan at a time; -1 if none fits. */
    int indexFor(Scan scan, long time) {
        int chosen = -1;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).calibration().fits(scan) && (chosen < 0 || all.get(i).from() <= time)) {
                chosen = i;
            }
        }
        return chosen;
    }

    /** A warning, if a calibration is used before its time, or another with other figures has as good a claim. */
    Optional<String> doubtAbout(int index, long time) {
        Dated chosen = all.get(index);
        String name = chosen.calibration().name();
        if (chosen.from() > time) {
            return Optional.of(name + " dates from " + Timestamps.formatDate(chosen.from())
                    + ", after some of the data. It is used for them too, as there is no earlier one.");
        }
        return all.stream()
                .filter(other -> other.from() == chosen.from())
                .map(Dated::calibration)
                .filter(other -> other.serial() == chosen.calibration().serial())
                .filter(other -> !Arrays.equals(
                                other.a().offsets(), chosen.calibration().a().offsets())
                        || !Arrays.equals(
                                other.c().offsets(), chosen.calibration().c().offsets()))
                .map(other -> name + " and " + other.name() + " have the same date and differ. The first is used; "
                        + "say from when each holds, or give only one.")
                .findFirst();
    }

    /** Why a scan cannot be calibrated, if it cannot. */
    Optional<String> misfit(Scan scan) {
        if (indexFor(scan, 0) >= 0) {
            return Optional.empty();
        }
        String given = all.stream()
                .map(Dated::calibration)
                .sorted(Comparator.comparing(calibration -> calibration.serial() != scan.serial()))
                .limit(NAMED_IN_A_MESSAGE)
                .map(one -> one.name() + " is for serial " + one.serial() + " (" + one.wavelengths() + ")")
                .collect(joining(", "));
        return Optional.of("packet of serial " + scan.serial() + " (" + scan.wavelengths() + " wavelengths), but "
                + given + (all.size() > NAMED_IN_A_MESSAGE ? ", and no other fits" : "")
                + "; give that meter's calibration");
    }
}
