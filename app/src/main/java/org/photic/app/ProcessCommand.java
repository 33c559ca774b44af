package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.LooseFiles;
import org.photic.console.viewer.QuickLook;
import org.photic.sinks.ArchivedFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic process}. */
@Command(
        name = "process",
        description = "Turn raw files into products, with no broker.",
        footer = {
            "",
            "Examples:",
            "  photic process mooring.yaml --out out",
            "  photic process raw/*.optaa.log --cal acs138.dev --ctd ctd.csv --out out"
        })
final class ProcessCommand implements Runnable {
    private static final String QUICK_LOOK = "report.html";
    private static final List<String> FOR_LOOSE_FILES =
            List.of("--cal", "--ctd", "--set", "--platform", "--latitude", "--longitude");

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "One deployment file (.yaml), or raw files and folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the files go.")
    private Path out = Path.of("");

    @Mixin
    private ArchiveFlags archive = new ArchiveFlags();

    @Option(
            names = "--cal",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Calibration files, or folders of them.")
    private List<Path> calibrations = new ArrayList<>();

    @Option(
            names = "--ctd",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CTD files that give temperature, salinity and depth.")
    private List<Path> ctd = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting, like scatter=baseline or water.salinity=33.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--platform",
            paramLabel = "ID",
            description = "The platform's name in the products (default: ${DEFAULT-VALUE}).")
    private String platform = "local";

    @Option(names = "--latitude", paramLabel = "DEGREES", description = "Where it was, north of the equator.")
    private double latitude = Double.NaN;

    @Option(names = "--longitude", paramLabel = "DEGREES", description = "Where it was, east of Greenwich.")
    private double longitude = Double.NaN;

    @Option(
            names = "--report",
            description = "Also write " + QUICK_LOOK + ", a page that shows the run, in the --out folder.")
    private boolean quickLook;

    ProcessCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Summary summary = new Summary(terminal);
        Progress progress = new Progress(terminal, summary);
        List<ArchivedFile> files = Collections.synchronizedList(new ArrayList<>());
        Consumer<ArchivedFile> archived = summary::file;
        Deployment deployment = deployment(progress);
        DirectRun.process(
                deployment,
                out,
                archive.over(deployment.archive()),
                summary,
                progress,
                quickLook ? archived.andThen(files::add) : archived);
        summary.print(out);
        if (quickLook) {
            List<String> said = new ArrayList<>(summary.ofInstruments());
            terminal.warnings().forEach(warning -> said.add("warning: " + warning));
            files.sort(Comparator.comparing(ArchivedFile::path));
            QuickLook.write(out.resolve(QUICK_LOOK), out, files, said);
            terminal.result("The report is " + out.resolve(QUICK_LOOK));
        }
    }

    private Deployment deployment(Report report) {
        CommandLine command = requireNonNull(spec).commandLine();
        if (inputs.stream().noneMatch(DeploymentFile::hasItsExtension)) {
            if (Math.abs(latitude) > 90 || longitude < -180 || longitude > 360) {
                throw new ParameterException(
                        command, "--latitude must be from -90 to 90, and --longitude from -180 to 360.");
            }
            return new LooseFiles(platform, inputs, calibrations, ctd, settings, latitude, longitude).deploy(report);
        }
        if (inputs.size() > 1 || FOR_LOOSE_FILES.stream().anyMatch(command.getParseResult()::hasMatchedOption)) {
            throw new ParameterException(
                    command,
                    "A deployment file says everything itself: give it alone, with only the options that concern the output.");
        }
        Deployment deployment = DeploymentFile.read(inputs.get(0), terminal.environment(), report);
        if (deployment.platforms().stream().anyMatch(Platform::isLive)) {
            report.warning("Links and watched folders are passed over. To read them, use photic run.");
        }
        return deployment;
    }
}
