package org.photic.agent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.photic.instruments.Families;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Settings;
import org.photic.model.Attachment;
import org.photic.model.RawBody;

/**
 * An instrument whose settings and calibrations have been read and checked.
 *
 * @param settings as they were read, so that keys which nothing asked for can be refused
 * @param attachments the files that its setup names
 */
public record Deployed(
        InstrumentSpec spec,
        Instrument instrument,
        Settings settings,
        RawBody.Setup setup,
        List<Attachment> attachments) {

    /** Latitude and longitude are in degrees, or NaN. */
    public static Deployed of(InstrumentSpec spec, double latitude, double longitude, Report report) {
        return of(
                spec,
                CalibrationFiles.of(spec, report),
                (key, name) -> CalibrationFiles.read(FileSearch.resolve(spec.folder(), name)),
                latitude,
                longitude);
    }

    /** With calibrations and tables that come from elsewhere than the spec's paths. */
    public static Deployed of(
            InstrumentSpec spec,
            List<Configuration.CalibrationFile> calibrations,
            Settings.FileFinder tables,
            double latitude,
            double longitude) {
        Settings settings = new Settings(spec.settings(), tables);
        Instrument instrument = spec.family().configure(new Configuration(settings, calibrations, latitude, longitude));

        List<RawBody.FileUse> uses = new ArrayList<>();
        List<Attachment> attachments = new ArrayList<>();
        for (Configuration.CalibrationFile one : calibrations) {
            uses.add(new RawBody.FileUse(
                    RawBody.FileUse.CALIBRATION, one.file().name(), one.file().sha256(), one.from()));
            attachments.add(one.file());
        }
        settings.files().forEach((key, file) -> {
            uses.add(new RawBody.FileUse(key, file.name(), file.sha256(), null));
            attachments.add(file);
        });
        RawBody.Setup setup = new RawBody.Setup(spec.family().type(), latitude, longitude, settings.inForce(), uses);
        return new Deployed(spec, instrument, settings, setup, attachments);
    }

    /** Its setup in a live load, where waits are shorter and alarms are raised. */
    public RawBody.Setup liveSetup() {
        return new RawBody.Setup(
                setup.type(),
                setup.latitude(),
                setup.longitude(),
                settings.inForceLive(),
                setup.files(),
                1,
                spec.live().map(LiveSpec::alarms).orElse(null));
    }

    /** An instrument as it was once set up, with these raw files. */
    public static Deployed again(String id, RawBody.Setup setup, List<Attachment> attachments, List<Path> files) {
        Family family = Families.of(setup);
        Configuration configuration = Configuration.of(id, setup, attachments);
        InstrumentSpec spec = InstrumentSpec.of(id, family, files, List.of(), Map.of());
        return new Deployed(spec, family.configure(configuration), configuration.settings(), setup, attachments);
    }

    public String id() {
        return spec.id();
    }
}
