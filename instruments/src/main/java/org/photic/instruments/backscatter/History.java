package org.photic.instruments.backscatter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;

/**
 * The calibrations given for a meter. A frame gets, of those that fit it, the latest that was in force at its time; if
 * none was yet, the earliest.
 */
public final class History<C extends MeterCalibration> {

    private record Dated<C>(C calibration, long from) {}

    /** Earliest first. */
    private final List<Dated<C>> all = new ArrayList<>();

    public History(List<Configuration.CalibrationFile> given, Function<Attachment, C> reader) {
        for (Configuration.CalibrationFile one : given) {
            C calibration = reader.apply(one.file());
            all.add(new Dated<>(
                    calibration,
                    Objects.requireNonNullElse(one.from(), calibration.date().orElse(Long.MIN_VALUE))));
        }
        all.sort(Comparator.<Dated<C>>comparingLong(Dated::from)
                .thenComparing(dated -> dated.calibration().file().name()));
    }

    public List<C> all() {
        return all.stream().map(Dated::calibration).toList();
    }

    public C get(int index) {
        return all.get(index).calibration();
    }

    /** -1 if none fits. */
    public int indexAt(long time, Predicate<C> fits) {
        int chosen = -1;
        for (int i = 0; i < all.size(); i++) {
            if ((chosen < 0 || all.get(i).from() <= time) && fits.test(get(i))) {
                chosen = i;
            }
        }
        return chosen;
    }

    /** A warning, if a calibration is used before its time, or another has the same. */
    Optional<String> doubtAbout(int index, long time) {
        Dated<C> chosen = all.get(index);
        Attachment file = chosen.calibration().file();
        if (chosen.from() > time) {
            return Optional.of(file.name() + " dates from " + Timestamps.formatDate(chosen.from())
                    + ", after some of the data. It is used for them too, as there is no earlier one.");
        }
        return all.stream()
                .filter(other -> other.from() == chosen.from()
                        && other.calibration()
                                .serial()
                                .equals(chosen.calibration().serial()))
                .map(other -> other.calibration().file())
                .filter(other -> !other.sha256().equals(file.sha256()))
                .map(other -> file.name() + " and " + other.name() + " have the same date. The first is used; "
                        + "say from when each holds, or give only one.")
                .findFirst();
    }

    /** The serials that the files state, each once. */
    public List<String> serials() {
        return all.stream()
                .map(dated -> dated.calibration().serial())
                .filter(serial -> !serial.isEmpty())
                .distinct()
                .toList();
    }
}
