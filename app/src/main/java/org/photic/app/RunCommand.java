package org.photic.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code photic run}. */
@Command(
        name = "run",
        description = "Run the agent, the processors, the sink and the console of a deployment, on Kafka.",
        footer = {"", "Example:", "  photic run mooring.yaml --out archive --until-done"})
final class RunCommand implements Runnable {

    static final String DEFAULT_OUT = "photic-out";

    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of(DEFAULT_OUT);

    @Option(names = "--until-done", description = "Exit once all files are archived, and any links have ended.")
    private boolean untilDone;

    @Mixin
    private ArchiveFlags archive = new ArchiveFlags();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {

        new StreamingRun(
                        terminal,
                        new StreamingRun.Options(
                                out, site.data(), archive, untilDone, System::currentTimeMillis, () -> {}))
                .run(site.file());
    }
}
