package org.photic.console.viewer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.photic.console.web.Table;
import org.photic.model.BadInputException;
import org.photic.model.Software;
import org.photic.sinks.ArchivedFile;
import org.photic.sinks.ProductFile;

/** One HTML file that shows a run: its summary, and the viewer with a thinned copy of the run's products inside. */
public final class QuickLook {
    private static final int MAX_FILES = 60;
    /** About 10 MB of JSON, shared evenly among the files. */
    private static final long MAX_VALUES = 800_000;

    /** The page's field that {@code report.js} reads. */
    private record Run(String software, List<String> summary, int totalFiles, List<Embedded> files) {}

    private record Embedded(String path, int stride, List<String> parts, List<Table> tables) {}

    private QuickLook() {}

    /**
     * Writes the report. Of many files it takes those of the highest levels, and of two formats NetCDF.
     *
     * @param files of the run, all below {@code out}
     * @param summary what the run said of itself, line by line
     */
    public static void write(Path report, Path out, List<ArchivedFile> files, List<String> summary) {
        Comparator<ArchivedFile> byLevel =
                Comparator.comparing(file -> file.series().product().level());
        List<ArchivedFile> netcdf = files.stream()
                .filter(file -> file.path().toString().endsWith(".nc"))
                .toList();
        List<Path> all = (netcdf.isEmpty() ? files : netcdf)
                .stream()
                        .sorted(byLevel.reversed().thenComparing(ArchivedFile::path))
                        .map(ArchivedFile::path)
                        .distinct()
                        .toList();
        List<Path> chosen = all.stream().limit(MAX_FILES).sorted().toList();
        List<Embedded> embedded = chosen.stream()
                .map(file -> embed(out, file, MAX_VALUES / chosen.size()))
                .toList();
        String page = SinglePage.of("report.js", new Run(Software.NAME_AND_VERSION, summary, all.size(), embedded));
        try {
            Path folder = requireNonNull(report.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(report, page);
        } catch (IOException e) {
            throw BadInputException.cannot("write", report, e);
        }
    }

    private static Embedded embed(Path out, Path path, long room) {
        try (ProductFile file = ProductFile.open(path)) {
            List<FileTable> products =
                    file.products().stream().map(FileTable::new).toList();
            int stride = (int) (1 + products.stream().mapToLong(FileTable::size).sum() / room);
            Path relative = out.toAbsolutePath()
                    .normalize()
                    .relativize(path.toAbsolutePath().normalize());
            return new Embedded(
                    ProductFolder.slashed(relative),
                    stride,
                    FileTable.partsOf(file),
                    products.stream()
                            .map(product -> product.read(name -> true, stride))
                            .toList());
        }
    }
}
