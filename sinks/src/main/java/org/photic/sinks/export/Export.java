package org.photic.sinks.export;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.photic.model.BadInputException;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Conversion;
import org.photic.sinks.ProductFile;

/** Writes product files in another form. A product that is in several of them, as NetCDF and as HDF5, is written once. */
public final class Export {
    /** The forms, each with the folder that it goes to unless the user names one. */
    public enum Format {
        CSV("Csv Files"),
        /** Tab-separated text. */
        PROSOFT("Ascii Files"),
        MAT("Mat Files"),
        SEABASS("SeaBASS Files"),
        HDF5("HDF5 Files"),
        NETCDF("NetCDF Files");

        private final String folder;

        Format(String folder) {
            this.folder = folder;
        }

        /** The name that ProSoft uses, or one like it. */
        public String folder() {
            return folder;
        }
    }

    /**
     * How to write.
     *
     * @param tests whether text has the flags of the single tests, beside their aggregates
     * @param maxColumns for ProSoft's text: the width at which a table goes on in a further block
     * @param headers for SeaBASS, by name
     * @param compress for HDF5 and NetCDF
     */
    public record Options(Format format, boolean tests, int maxColumns, Map<String, String> headers, boolean compress) {
        public Options {
            for (String name : headers.keySet()) {
                if (!name.matches("[a-z0-9_]+") || SeabassHeader.WORKED_OUT.contains(name)) {
                    throw new BadInputException(
                            "'" + name + "' is no SeaBASS header that can be given. Use a name like water_depth.");
                }
            }
        }
    }

    private final Options options;
    private final Set<Path> written = new LinkedHashSet<>();
    private final Set<String> digests = new HashSet<>();
    private final Set<String> lackingHeaders = new LinkedHashSet<>();
    private final Map<Path, Set<String>> namesIn = new HashMap<>();

    public Export(Options options) {
        this.options = options;
    }

    /** Exports a file into a folder. False if the format has no place for anything in it. */
    public boolean add(Path path, Path to) {
        try (ProductFile file = ProductFile.open(path)) {
            List<ProductFile> fresh = file.products().stream()
                    .filter(product -> digests.add(product.attributes().get("content_digest")
                            + product.attributes().get("revision")))
                    .toList();
            return fresh.isEmpty() || write(fresh, String.valueOf(path.getFileName()), new Folder(to, written::add));
        }
    }

    public List<Path> written() {
        return List.copyOf(written);
    }

    /** The headers that SeaBASS requires and that some file still lacks. */
    public List<String> lackingHeaders() {
        return List.copyOf(lackingHeaders);
    }

    private boolean write(List<ProductFile> products, String fileName, Folder folder) {
        String stem = fileName.replaceFirst("\\.[^.]*$", "");
        switch (options.format()) {
            case HDF5 -> convert(products, ArchiveSettings.Format.HDF5, folder);
            case NETCDF -> convert(products, ArchiveSettings.Format.NETCDF, folder);
            case PROSOFT ->
                ProSoftText.write(
                        tables(products, options.tests()), unique(stem, folder), options.maxColumns(), folder);
            case MAT -> Mat.write(tables(products, true), unique(stem, folder), fileName, folder);
            case CSV ->
                tables(products, options.tests())
                        .forEach(product -> Csv.write(product, nameOf(product, stem, products, folder), folder));
            case SEABASS -> {
                boolean any = false;
                for (Tables product : tables(products, false)) {
                    any |= Seabass.write(
                            product,
                            nameOf(product, stem, products, folder),
                            options.headers(),
                            folder,
                            lackingHeaders::add);
                }
                return any;
            }
        }
        return true;
    }

    private void convert(List<ProductFile> products, ArchiveSettings.Format format, Folder folder) {
        try (Conversion conversion = new Conversion(folder.path(), format, options.compress())) {
            products.forEach(product -> written.add(conversion.add(product)));
        }
    }

    private static List<Tables> tables(List<ProductFile> products, boolean tests) {
        return products.stream().map(product -> Tables.of(product, tests)).toList();
    }

    private String nameOf(Tables product, String stem, List<ProductFile> all, Folder folder) {
        return unique(
                all.size() == 1 ? stem : stem + "_" + product.attribute("part").replaceAll("[^\\w-]", "_"), folder);
    }

    /** Files of different archives can have the same name. */
    private String unique(String name, Folder folder) {
        Set<String> taken = namesIn.computeIfAbsent(folder.path(), unused -> new HashSet<>());
        String free = name;
        for (int copy = 2; !taken.add(free); copy++) {
            free = name + "_" + copy;
        }
        return free;
    }
}
