package org.photic.agent.history;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.photic.agent.CalibrationFiles;
import org.photic.agent.Deployed;
import org.photic.agent.FileSearch;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Report;
import org.photic.instruments.Families;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Configures instruments again from the setups of one load. */
final class Setups {
    /** The place of a setting that the amendment gives. */
    private static final String CHANGED = "--set";

    private final RawHistory history;
    private final Edition edition;
    private final Report report;

    Setups(RawHistory history, Edition edition, Report report) {
        this.history = history;
        this.edition = edition;
        this.report = report;
    }

    Deployed asItWas(String id) {
        return configure(id, given(id), List.of());
    }

    /** An instrument, after its partners and theirs. Those are as they were, but for a {@code newcomer}. */
    List<Deployed> withPartners(Deployed instrument, Optional<Deployed> newcomer) {
        Map<String, Deployed> all = new LinkedHashMap<>();
        for (Instrument.Partner needed : instrument.instrument().partners()) {
            Deployed partner =
                    newcomer.filter(one -> one.id().equals(needed.id())).orElseGet(() -> partner(instrument, needed));
            withPartners(partner, newcomer).forEach(one -> all.putIfAbsent(one.id(), one));
        }
        all.put(instrument.id(), instrument);
        return List.copyOf(all.values());
    }

    /** {@code forgotten} are settings that go back to their defaults. */
    Deployed amended(String id, List<Path> calibrations, Map<String, String> changes, Set<String> forgotten) {
        Map<String, Given> settings = changes.isEmpty() ? given(id) : chosen(id);
        // A key for all variables, like spike_fail, takes the place of those for each, like absorption.spike_fail.
        settings.keySet()
                .removeIf(key -> forgotten.contains(key)
                        || changes.keySet().stream().anyMatch(changed -> key.endsWith("." + changed)));
        changes.forEach((key, text) -> settings.put(key, new Given(text, CHANGED)));
        Deployed amended = configure(id, settings, calibrations);
        changes.keySet().stream()
                .filter(key -> !amended.settings().knownKeys().contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw Settings.unknownKey(CHANGED, key, amended.settings().knownKeys());
                });
        return amended;
    }

    private Deployed partner(Deployed instrument, Instrument.Partner needed) {
        if (!history.has(edition.load(), needed.id(), needed.type())) {
            throw instrument
                    .settings()
                    .problem(
                            needed.setting(),
                            "revision " + edition.revision() + " has no " + needed.type()
                                    + " with that id beside these frames");
        }
        return asItWas(needed.id());
    }

    private Map<String, Given> given(String id) {
        Map<String, Given> settings = new LinkedHashMap<>();
        history.setup(edition.load(), id)
                .settings()
                .forEach((key, text) -> settings.put(key, new Given(text, "revision " + edition.revision())));
        return settings;
    }

    /**
     * The settings that were no defaults. A setup lists both kinds alike, but a default must be free to follow a changed
     * setting, as many follow {@code compat}.
     */
    private Map<String, Given> chosen(String id) {
        Map<String, Given> settings = given(id);
        Map<String, String> inForce = configure(id, settings, List.of()).setup().settings();
        for (String key : List.copyOf(settings.keySet())) {
            Given removed = requireNonNull(settings.remove(key));
            if (!gives(id, settings, inForce)) {
                settings.put(key, removed);
            }
        }
        return settings;
    }

    private boolean gives(String id, Map<String, Given> settings, Map<String, String> inForce) {
        try {
            return configure(id, settings, List.of()).setup().settings().equals(inForce);
        } catch (BadInputException needed) {
            return false;
        }
    }

    private Deployed configure(String id, Map<String, Given> settings, List<Path> calibrations) {
        RawBody.Setup setup = history.setup(edition.load(), id);
        InstrumentSpec spec = InstrumentSpec.of(id, Families.of(setup), List.of(), calibrations, settings);
        List<Configuration.CalibrationFile> files = calibrations.isEmpty()
                ? uses(setup, RawBody.FileUse.CALIBRATION)
                        .map(use -> new Configuration.CalibrationFile(history.file(use), use.from()))
                        .toList()
                : CalibrationFiles.of(spec, report);
        Settings.FileFinder finder = (key, name) -> uses(setup, key)
                .filter(use -> !requireNonNull(settings.get(key)).place().equals(CHANGED))
                .findFirst()
                .map(history::file)
                .orElseGet(() -> CalibrationFiles.read(FileSearch.resolve(spec.folder(), name)));
        return Deployed.of(spec, files, finder, setup.latitude(), setup.longitude());
    }

    private static Stream<RawBody.FileUse> uses(RawBody.Setup setup, String role) {
        return setup.files().stream().filter(use -> use.role().equals(role));
    }
}
