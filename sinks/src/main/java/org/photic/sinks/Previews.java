package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.photic.model.BadInputException;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.NetcdfWriter;

/**
 * Shows the rows of unfinished files under names that end in {@code _open}. Each is replaced whole as it grows, and
 * removed when its file is finished. They are copies for readers: nothing depends on them.
 */
final class Previews {
    private final Path out;
    private final Scratch scratch;

    Previews(Path out, Scratch scratch) {
        this.out = out;
        this.scratch = scratch;
    }

    void show(Draft draft) {
        Path path = pathOf(draft);
        try {
            List<Field> fields = ProductFields.of(draft);
            String digest = ContentDigest.of(GlobalAttributes.lasting(draft), fields);
            Path temporary = scratch.newFile();
            try {
                try (FileChannel file =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    NetcdfWriter.write(
                            file,
                            GlobalAttributes.complete(draft, draft.series().revision(), digest),
                            fields);
                    file.force(true);
                }
                Files.createDirectories(requireNonNull(path.getParent()));
                replace(temporary, path);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", path, e);
        }
    }

    /** An earlier run may have shown it, so this is for every file that is finished. */
    void remove(Draft draft) {
        try {
            Files.deleteIfExists(pathOf(draft));
        } catch (IOException e) {
            throw BadInputException.cannot("remove", pathOf(draft), e);
        }
    }

    private Path pathOf(Draft draft) {
        Path finished =
                FileNames.of(out, draft.series(), draft.start(), draft.series().revision());
        return finished.resolveSibling(finished.getFileName().toString().replaceFirst("\\.nc$", "_open.nc"));
    }

    private static void replace(Path temporary, Path path) throws IOException {
        try {
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException onAnotherDisk) {
            Path beside = Files.move(
                    temporary,
                    path.resolveSibling("." + path.getFileName() + ".tmp"),
                    StandardCopyOption.REPLACE_EXISTING);
            Files.move(beside, path, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
