package org.photic.sinks;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.photic.model.BadInputException;
import org.photic.model.Series;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.NetcdfWriter;

/** Puts finished files in their places: whole or not at all, and never over another. */
final class Shelf {
    private final Path out;
    private final Scratch scratch;

    Shelf(Path out, Scratch scratch) {
        this.out = out;
        this.scratch = scratch;
    }

    /** Gives the file that holds these rows: the first revision that has them already or is free. */
    ArchivedFile put(Draft draft) {
        Series series = draft.series();
        int revision = series.revision();
        Path path = FileNames.of(out, series, draft.start(), revision);
        try {
            List<Field> fields = ProductFields.of(draft);
            String digest = ContentDigest.of(GlobalAttributes.lasting(draft), fields);
            while (true) {
                if (!Files.exists(path, NOFOLLOW_LINKS)
                        && write(path, GlobalAttributes.complete(draft, revision, digest), fields)) {
                    return new ArchivedFile(path, series, draft.rows().count(), true);
                }
                if (holds(path, digest)) {
                    return new ArchivedFile(path, series, draft.rows().count(), false);
                }
                path = FileNames.of(out, series, draft.start(), ++revision);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", path, e);
        }
    }

    private static boolean holds(Path path, String digest) throws IOException {
        try (ProductFile file = ProductFile.open(path)) {
            return digest.equals(file.attributes().get(GlobalAttributes.DIGEST));
        } catch (BadInputException e) {
            if (e.getCause() instanceof IOException unreadable) {
                throw unreadable; // It may well hold these rows, which must not be doubled.
            }
            return false; // A damaged or foreign file is left alone, like any other.
        }
    }

    /** False if another process has taken the name meanwhile. */
    private boolean write(Path path, Attributes global, List<Field> fields) throws IOException {
        Path temporary = scratch.newFile();
        try {
            try (FileChannel file = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
                NetcdfWriter.write(file, global, fields);
                file.force(true);
            }
            Path folder = requireNonNull(path.getParent());
            boolean newFolder = !Files.isDirectory(folder);
            Files.createDirectories(folder);
            boolean placed = place(temporary, path);
            sync(folder);
            if (newFolder) {
                sync(requireNonNull(folder.getParent()));
                sync(out);
            }
            return placed;
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static boolean place(Path temporary, Path path) throws IOException {
        try {
            // Unlike a rename, a link fails if the name is taken.
            Files.createLink(path, temporary);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (FileSystemException | UnsupportedOperationException e) {
            return move(temporary, path);
        }
    }

    /** For a file system with no links, or a folder that is on another disk than the archive's root. */
    private static boolean move(Path temporary, Path path) throws IOException {
        Path beside = path.resolveSibling("." + path.getFileName() + ".tmp");
        try {
            Files.move(temporary, beside, REPLACE_EXISTING);
            try (FileChannel file = FileChannel.open(beside, WRITE)) {
                file.force(true);
            }
            Files.move(beside, path);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    /** Makes a folder's new entries outlast a power cut. */
    private static void sync(Path folder) {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot do this, and offer nothing in its place.
        }
    }
}
