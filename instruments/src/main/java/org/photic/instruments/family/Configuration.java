package org.photic.instruments.family;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.settings.Settings;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/**
 * All that a deployment says of one instrument.
 *
 * @param latitude degrees north; NaN if unknown
 * @param longitude degrees east; NaN if unknown
 */
public record Configuration(Settings settings, List<CalibrationFile> calibrations, double latitude, double longitude) {

    /** A calibration or one of its companions, and the time from which the user has put it in force, if any. */
    public record CalibrationFile(Attachment file, @Nullable Long from) {}

    /** That which a setup was made from, given the files that it names. */
    public static Configuration of(String instrument, RawBody.Setup setup, List<Attachment> attachments) {
        Function<String, BadInputException> absent = name ->
                new BadInputException("the raw log lacks " + name + ", which the setup of '" + instrument + "' names");
        Map<String, Attachment> tables = new HashMap<>();
        List<CalibrationFile> calibrations = new ArrayList<>();
        for (RawBody.FileUse use : setup.files()) {
            Attachment file = attachments.stream()
                    .filter(attachment -> attachment.sha256().equals(use.sha256()))
                    .map(attachment -> new Attachment(use.name(), use.sha256(), attachment.bytes()))
                    .findFirst()
                    .orElseThrow(() -> absent.apply(use.name()));
            if (use.role().equals(RawBody.FileUse.CALIBRATION)) {
                calibrations.add(new CalibrationFile(file, use.from()));
            } else {
                tables.put(use.role(), file);
            }
        }
        Settings settings = Settings.of(
                setup.settings(),
                "the setup of '" + instrument + "'",
                (key, name) -> Optional.ofNullable(tables.get(key)).orElseThrow(() -> absent.apply(name)));
        return new Configuration(settings, calibrations, setup.latitude(), setup.longitude());
    }
}
