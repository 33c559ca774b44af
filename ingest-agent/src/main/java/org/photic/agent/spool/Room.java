package org.photic.agent.spool;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much a spool may hold, and why it takes no more if it does not. Sizes are in bytes. */
final class Room {
    /** What is left free on the disk for the alarms that say that it is full. */
    private static final long DISK_RESERVE = 4 << 20;

    /** Once full, it takes more when down to this share, so that the loss is one gap and not many. */
    private static final double RESUME_SHARE = 0.9;

    private final File disk;
    private final long limit;
    private long size;
    private @Nullable String refusal;

    Room(Path folder, long limit) {
        this.limit = limit;
        disk = folder.toFile();
    }

    long limit() {
        return limit;
    }

    /** The limit, or as much of it as the disk allows. */
    long size() {
        return size;
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** What the disk can still take. It may be slow to answer, and may be asked from any thread. */
    long freeOnDisk() {
        return disk.getTotalSpace() == 0 ? limit : disk.getUsableSpace() - DISK_RESERVE;
    }

    void resize(long held, long freeOnDisk) {
        size = Math.max(1, Math.min(limit, held + freeOnDisk));
    }

    /** Whether a spool that holds so much may take more. The answer stands as the refusal, or ends it. */
    boolean admits(long held) {
        boolean full = held >= (refusal == null ? size : RESUME_SHARE * size);
        refusal = !full ? null : size < limit ? "its disk is full" : "it has reached its limit";
        return !full;
    }

    void refuse(String cause) {
        refusal = cause;
    }
}
