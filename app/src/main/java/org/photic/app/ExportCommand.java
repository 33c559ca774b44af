package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.photic.agent.FileSearch;
import org.photic.model.BadInputException;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.export.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic export}. */
@Command(
        name = "export",
        description = "Write products as CSV, ProSoft text, MAT, SeaBASS, HDF5 or NetCDF.",
        footer = {
            "",
            "Examples:",
            "  photic export out --format csv --out tables",
            "  photic export out/shelf/acs/*_L3_*.nc --format seabass --header cruise=EN15 --out seabass"
        })
final class ExportCommand implements Runnable {
    /** The date, time and depth of a row, and one value. */
    private static final int MIN_COLUMNS = 4;

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Product files, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"--format", "--to"},
            required = true,
            paramLabel = "FORMAT",
            description = "csv, prosoft (tab-separated), mat, seabass, hdf5 or netcdf.")
    private Export.Format format = Export.Format.CSV;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the files go (default: a folder like 'Ascii Files' beside each input).")
    private @Nullable Path out;

    @Option(names = "--all-flags", description = "In text, give the flags of the single tests too.")
    private boolean tests;

    @Option(
            names = "--wrap",
            paramLabel = "COLUMNS",
            description = "In ProSoft text, continue a wider table in a further block. ProSoft does at 256.")
    private int maxColumns = Integer.MAX_VALUE;

    @Option(names = "--header", paramLabel = "NAME=VALUE", description = "A SeaBASS header, like water_depth=80.")
    private Map<String, String> headers = new LinkedHashMap<>();

    @Option(names = "--compress", description = "Compress HDF5 or NetCDF.")
    private boolean compress;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (maxColumns < MIN_COLUMNS) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--wrap must be " + MIN_COLUMNS + " or more.");
        }
        Export export = new Export(new Export.Options(format, tests, maxColumns, headers, compress));
        for (Path input : inputs) {
            for (Path file : products(input)) {
                terminal.status("Exporting " + file.getFileName());
                try {
                    if (!export.add(file, folderFor(file, input))) {
                        terminal.warning(file + " has no variable that is among SeaBASS's fields, and is passed over.");
                    }
                } catch (BadInputException e) {
                    terminal.error(e.getMessage());
                }
            }
        }
        export.written().forEach(file -> terminal.result(file.toString()));
        if (!export.lackingHeaders().isEmpty()) {
            terminal.warning("SeaBASS requires headers that are NA so far: "
                    + String.join(", ", export.lackingHeaders()) + ". Give each as --header NAME=VALUE.");
        }
        if (export.written().isEmpty() && !terminal.hasShownErrors()) {
            throw new BadInputException("Nothing was exported.");
        }
    }

    /** HDF5 and NetCDF get folders for platforms and instruments of their own, so one export serves a whole input. */
    private Path folderFor(Path file, Path input) {
        if (out != null) {
            return out;
        }
        boolean archive = format == Export.Format.HDF5 || format == Export.Format.NETCDF;
        return archive && Files.isDirectory(input)
                ? input.resolve(format.folder())
                : file.resolveSibling(format.folder());
    }

    /** NetCDF comes first, so that the exports of an archive of both formats have its names. */
    private static List<Path> products(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        List<Path> files = FileSearch.within(input).stream()
                .filter(ArchiveSettings.Format::fitsName)
                .sorted(Comparator.comparing(file -> !file.toString().endsWith(".nc")))
                .toList();
        if (files.isEmpty()) {
            throw new BadInputException(input + " holds no .nc or .h5 file.");
        }
        return files;
    }
}
