package org.photic.instruments.family;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.settings.Settings;
import org.photic.model.Attachment;

/**
 * All that a deployment says of one instrument.
 *
 * @param latitude degrees north; NaN if unknown
 * @param longitude degrees east; NaN if unknown
 */
public record Configuration(Settings settings, List<CalibrationFile> calibrations, double latitude, double longitude) {

    /** A calibration or one of its companions, and the time from which the user has put it in force, if any. */
    public record CalibrationFile(Attachment file, @Nullable Long from) {}
}
