package org.photic.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic run}. */
@Command(
        name = "run",
        description = "Run the agent, the processors, the sink and the console of a deployment, on Kafka.",
        footer = {"", "Example:", "  photic run mooring.yaml --out archive --until-done"})
final class RunCommand implements Runnable {
    static final String DEFAULT_DATA = "photic-data";

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.yaml", description = "The deployment file.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("photic-out");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the embedded Kafka keeps its topics (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of(DEFAULT_DATA);

    @Option(names = "--until-done", description = "Exit once all files are archived.")
    private boolean untilDone;

    @Mixin
    private ArchiveFlags archive = new ArchiveFlags();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Runnable goOn = () -> terminal.say("All files are archived. Running until Ctrl-C.");
        new StreamingRun(terminal, new StreamingRun.Options(out, data, archive, untilDone, goOn)).run(file);
    }
}
