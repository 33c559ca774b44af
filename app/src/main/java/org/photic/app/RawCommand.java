package org.photic.app;

import java.nio.file.Path;
import org.photic.agent.history.RawExport;
import org.photic.agent.history.RawHistory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code photic raw}. */
@Command(
        name = "raw",
        description =
                "Write an instrument's frames from the raw topic as files in its own format, with its calibrations.",
        footer = {
            "",
            "Example:",
            "  photic raw mooring.yaml shelf/acs --from 2024-05-01 --to 2024-05-02 --out for-the-vendor"
        })
final class RawCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    @Mixin
    private SelectionFlags frames = new SelectionFlags();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the files go.")
    private Path out = Path.of("");

    RawCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        site.use(
                terminal,
                cluster -> RawExport.write(new RawHistory(cluster, frames.selection()), out)
                        .forEach((file, count) -> terminal.result(file + " (" + Summary.count(count, "frame") + ")")));
    }
}
