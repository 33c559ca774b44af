package org.photic.console.viewer;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.photic.model.BadInputException;
import org.photic.sinks.ArchiveSettings;

/** The product files under one folder. Nothing else can be reached through it: no hidden file, and no link that leads out. */
final class ProductFolder {
    static final int MAX_LISTED = 2000;

    private final Path folder;

    /** A file, by its path below the folder with {@code /} between the names. */
    record Item(String path, long bytes, long modified) {}

    /** The newest of the files that match, in the order of their paths, and how many match in all. */
    record Listing(List<Item> files, long total) {}

    /** The folder need not exist yet. */
    ProductFolder(Path folder) {
        this.folder = folder;
    }

    /** The files whose path holds each of the filter's words, in any letter case. */
    Listing list(String filter) {
        if (!Files.isDirectory(folder)) {
            return new Listing(List.of(), 0);
        }
        try {
            Search search = new Search(folder.toRealPath(), filter);
            Files.walkFileTree(search.root, search);
            return new Listing(
                    search.newest.stream()
                            .sorted(Comparator.comparing(Item::path))
                            .toList(),
                    search.total);
        } catch (IOException e) {
            throw BadInputException.cannot("list", folder, e);
        }
    }

    Optional<Path> find(String path) {
        try {
            Path root = folder.toRealPath();
            Path file = root.resolve(path).toRealPath();
            boolean inside = file.startsWith(root) && isProductName(root.relativize(file));
            return inside && Files.isRegularFile(file) ? Optional.of(file) : Optional.empty();
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    static String slashed(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }

    private static boolean isProductName(Path relative) {
        String path = slashed(relative);
        return ArchiveSettings.Format.fitsName(relative) && !path.startsWith(".") && !path.contains("/.");
    }

    private static final class Search extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<String> words;
        private final Queue<Item> newest = new PriorityQueue<>(Comparator.comparingLong(Item::modified));
        private long total;

        Search(Path root, String filter) {
            this.root = root;
            words = List.of(filter.toLowerCase(Locale.ROOT).split("\\s+"));
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
            Path relative = root.relativize(file);
            String path = slashed(relative);
            if (facts.isRegularFile()
                    && isProductName(relative)
                    && words.stream().allMatch(path.toLowerCase(Locale.ROOT)::contains)) {
                total++;
                newest.add(new Item(path, facts.size(), facts.lastModifiedTime().toMillis()));
                if (newest.size() > MAX_LISTED) {
                    newest.remove();
                }
            }
            return FileVisitResult.CONTINUE;
        }

        /** A running sink's drafts vanish while they are being listed. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
        }
    }
}
