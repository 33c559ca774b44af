package org.photic.agent;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;

/** Finds the files that a user means. */
public final class FileSearch {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private FileSearch() {}

    /** The files of a path, a folder or a pattern like {@code raw/*.log}, relative to a folder, in order of name. */
    public static List<Path> matching(Path folder, String pattern) {
        String slashed = pattern.replace('\\', '/');
        Matcher wildcard = WILDCARD.matcher(slashed);
        if (!wildcard.find() || Files.exists(resolve(folder, pattern))) {
            Path path = resolve(folder, pattern);
            return Files.isDirectory(path) ? within(path) : Files.exists(path) ? List.of(path) : List.of();
        }
        int split = slashed.lastIndexOf('/', wildcard.start()) + 1;
        Path root = resolve(folder, slashed.substring(0, split));
        String glob = slashed.substring(split);
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        // "**/" also stands for no folder at all, as in a shell.
        PathMatcher matcher = matcher(glob.replace("**/", "{**/,}"), pattern);
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        return walk(root, depth).stream()
                .filter(file -> matcher.matches(root.relativize(file)))
                .toList();
    }

    /** The files in a folder and below it, hidden ones aside, in order of name. */
    public static List<Path> within(Path folder) {
        return walk(folder, Integer.MAX_VALUE);
    }

    /** A path that may have been written on Windows. */
    public static Path resolve(Path folder, String path) {
        try {
            Path literal = folder.resolve(path);
            return Files.exists(literal) ? literal : folder.resolve(path.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInputException(Text.quote(path) + " is no possible path: " + e.getReason() + ".", e);
        }
    }

    private static PathMatcher matcher(String glob, String asWritten) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Text.quote(asWritten) + " is no pattern of file names: check its brackets.", e);
        }
    }

    private static List<Path> walk(Path root, int depth) {
        try (Stream<Path> paths = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> Files.isRegularFile(path) && !isHidden(root.relativize(path)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("list", root, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.cannot("list", root, requireNonNull(e.getCause()));
        }
    }

    private static boolean isHidden(Path relative) {
        for (Path name : relative) {
            if (name.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }
}
