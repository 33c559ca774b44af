package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.photic.model.BadInputException;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.GrowingFile;

/**
 * Shows the rows of unfinished files under names that end in {@code _open}. Each grows in place, and is
 * removed when its file is finished. They are copies for readers: nothing depends on them.
 */
final class Previews {
    private final Path out;
    private final Scratch scratch;
    private final ArchiveSettings settings;
    private final Cuts cuts;
    private final Map<Draft, GrowingFile> shown = new ConcurrentHashMap<>();

    Previews(Path out, Scratch scratch, ArchiveSettings settings, Cuts cuts) {
        this.cuts = cuts;
        this.settings = settings;
        this.out = out;
        this.scratch = scratch;
    }

    void show(Draft draft) {
        Path path = FileNames.ofPreview(out, draft);
        try {
            Group contents = ProductFields.preview(
                    draft, settings.attributes().apply(draft.series().origin()));
            GrowingFile file = shown.remove(draft);
            if (file == null || !file.update(path, contents)) {
                file = create(path, contents, draft.rowsToExpect(cuts));
            }
            shown.put(draft, file);
        } catch (IOException e) {
            throw BadInputException.cannot("write", path, e);
        }
    }

    /** Its preview stays, as it is. */
    void forget(Draft draft) {
        shown.remove(draft);
    }

    private GrowingFile create(Path path, Group contents, long rows) throws IOException {
        Path temporary = scratch.newFile();
        try {
            GrowingFile file = GrowingFile.create(temporary, contents, rows);
            Files.createDirectories(requireNonNull(path.getParent()));
            Disk.replace(temporary, path);
            return file;
        } finally {
            Files.deleteIfExists(temporary);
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
