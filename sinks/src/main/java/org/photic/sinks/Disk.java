package org.photic.sinks;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The steps by which a file comes to its place whole, and outlasts a power cut. */
final class Disk {
    private Disk() {}

    /** Makes an instrument's folder, two below the archive's own. */
    static void makeFolder(Path folder, Path out) throws IOException {
        if (!Files.isDirectory(folder)) {
            // Only so is a file that is in the way of the archive itself named.
            Files.createDirectories(out);
            Files.createDirectories(folder);
            sync(requireNonNull(folder.getParent()));
            sync(out);
        }
    }

    /** False if the name is taken. */
    static boolean placeNew(Path temporary, Path path) throws IOException {
        try {
            try {
                // Unlike a rename, a link fails if the name is taken.
                Files.createLink(path, temporary);
            } catch (FileSystemException | UnsupportedOperationException noLinks) {
                move(temporary, path);
            }
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    static boolean replace(Path temporary, Path path) throws IOException {
        move(temporary, path, ATOMIC_MOVE);
        return true;
    }

    /** Makes a folder's new entries last. */
    static void sync(Path folder) {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot do this, and offer nothing in its place.
        }
    }

    /** In two steps, since the folder may be on another disk than the archive's root. */
    private static void move(Path temporary, Path path, CopyOption... how) throws IOException {
        Path beside = path.resolveSibling("." + path.getFileName() + ".tmp");
        try {
            Files.move(temporary, beside, REPLACE_EXISTING);
            try (FileChannel file = FileChannel.open(beside, WRITE)) {
                file.force(true);
            }
            Files.move(beside, path, how);
        } finally {
            Files.deleteIfExists(beside);
        }
    }
}
