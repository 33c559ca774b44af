package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.photic.model.BadInputException;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.NetcdfWriter;

/**
 * Shows the rows of unfinished files under names that end in {@code _open}. Each is replaced whole as it grows, and
 * removed when its file is finished. They are copies for readers: nothing depends on them.
 */
final class Previews {
    private final Path out;
    private final Scratch scratch;
    private final ArchiveSettings settings;

    Previews(Path out, Scratch scratch, ArchiveSettings settings) {
        this.settings = settings;
        this.out = out;
        this.scratch = scratch;
    }

    void show(Draft draft) {
        Path path = FileNames.ofPreview(out, draft);
        try {
            Group contents = ProductFields.file(
                    draft, settings.attributes().apply(draft.series().origin()));
            Path temporary = scratch.newFile();
            try {
                try (FileChannel file =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    NetcdfWriter.write(contents, false, Channels.newOutputStream(file));
                    file.force(true);
                }
                Files.createDirectories(requireNonNull(path.getParent()));
                Disk.replace(temporary, path);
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
            Files.deleteIfExists(FileNames.ofPreview(out, draft));
        } catch (IOException e) {
            throw BadInputException.cannot("remove", FileNames.ofPreview(out, draft), e);
        }
    }
}
