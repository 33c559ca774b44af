package org.photic.app;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.photic.app.deployment.ArchiveKeys;
import org.photic.model.Level;
import org.photic.sinks.ArchiveSettings;
import picocli.CommandLine.Option;

/** The options of the commands that write an archive. Each comes before what the deployment file says. */
final class ArchiveFlags {
    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "LEVEL",
            description = "The levels to write, of L0, L1, L2, L2s, L3 and L4 (default: L1,L2,L3,L4).")
    private Set<Level> levels = EnumSet.noneOf(Level.class);

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "netcdf (the default), hdf5, or both.")
    private Set<ArchiveSettings.Format> formats = EnumSet.noneOf(ArchiveSettings.Format.class);

    @Option(names = "--compress", description = "Compress the files, which takes longer.")
    private boolean compress;

    @Option(
            names = "--attribute",
            paramLabel = "NAME=VALUE",
            description = "An attribute of your own for every file, like license=CC-BY-4.0.")
    private Map<String, String> attributes = new LinkedHashMap<>();

    ArchiveSettings over(ArchiveSettings given) {
        attributes.keySet().forEach(name -> ArchiveKeys.checkAttribute("--attribute", name));
        return new ArchiveSettings(
                levels.isEmpty() ? given.levels() : levels,
                formats.isEmpty() ? given.formats() : formats,
                compress || given.compress(),
                origin -> {
                    Map<String, String> all = new HashMap<>(given.attributes().apply(origin));
                    all.putAll(attributes);
                    return all;
                });
    }
}
