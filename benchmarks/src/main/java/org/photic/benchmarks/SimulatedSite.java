package org.photic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.photic.instruments.acs.AcsFiles;
import org.photic.instruments.ctd.CtdSimulator;
import org.photic.instruments.simulation.Sea;
import org.photic.optics.water.Seawater;

/** Simulated files and deployment files for the benchmarks of the whole pipeline. */
final class SimulatedSite {
    private SimulatedSite() {}

    /** Writes an ac-s log and a CTD log at 1 Hz beside it, and returns a platform of a deployment file that names them. */
    static String withCtd(Path folder, String id, int frames) throws IOException {
        AcsFiles acs = AcsFiles.write(folder.resolve(id), frames);
        Seawater water = Sea.at(AcsFiles.START, 12).water();
        Path ctd = Files.write(
                folder.resolve(id).resolve("ctd.log"),
                IntStream.rangeClosed(0, frames / 4)
                        .mapToObj(second ->
                                CtdSimulator.line(AcsFiles.START + 1000L * second, water, 12 + second % 7 / 10.0))
                        .toList());
        return platform(id, "{files: ['" + acs.raw() + "']}", acs.device(), "{files: ['" + ctd + "']}");
    }

    /** A platform with an ac-s, and a CTD unless its source is empty. */
    static String platform(String id, String acsSource, Path device, String ctdSource) {
        String acs = "{id: acs, type: ac-s, source: " + acsSource + ", calibration: ['" + device + "']";
        return "  - {id: " + id + ", instruments: ["
                + (ctdSource.isEmpty()
                        ? acs + "}"
                        : acs + ", water: {from: ctd}}, {id: ctd, type: ctd, source: " + ctdSource + "}")
                + "]}\n";
    }

    static Path deployment(Path file, String head, List<String> platforms) throws IOException {
        return Files.writeString(file, head + "platforms:\n" + String.join("", platforms));
    }
}
