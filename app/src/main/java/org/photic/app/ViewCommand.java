package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.photic.console.Console;
import org.photic.console.web.Binding;
import org.photic.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic view}. */
@Command(
        name = "view",
        description = "Browse a folder of product files in a web browser.",
        footer = {"", "Example:", "  photic view photic-out"})
final class ViewCommand implements Runnable {
    private static final String TOKEN = "PHOTIC_TOKEN";

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder, such as the --out of a run.")
    private Path folder = Path.of("");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "Where to listen (default: ${DEFAULT-VALUE}). Any but loopback needs a token in $" + TOKEN + ".")
    private String host = Binding.LOOPBACK;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port (default: 8490, or any other if that is taken).")
    private @Nullable Integer port;

    ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (port != null && (port < 0 || port > 0xFFFF)) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--port must be from 0 to 65535.");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is not a folder. Give one that holds product files.");
        }
        try (Shutdown shutdown = new Shutdown();
                Console viewer = Console.view(folder, binding())) {
            terminal.result("The viewer is at " + viewer.url());
            terminal.say("Running until Ctrl-C.");
            shutdown.requested().join();
        }
    }

    private Binding binding() {
        Optional<String> token =
                Optional.ofNullable(terminal.environment().get(TOKEN)).filter(text -> !text.isEmpty());
        try {
            return new Binding(host, port == null ? OptionalInt.empty() : OptionalInt.of(port), token);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "\nThe viewer takes its token from the environment variable " + TOKEN + ".", e);
        }
    }
}
