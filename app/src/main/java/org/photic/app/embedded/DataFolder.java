package org.photic.app.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.model.BadInputException;

/**
 * The folder of an embedded cluster, held by one process at a time.
 *
 * <p>The holder locks one byte of a lock file from the start, and a second once its servers answer. The system drops
 * both when the process dies, so nothing stale is ever left to clean up.
 */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "1";
    private static final String DESCRIPTION = "cluster.properties";
    private static final String LOCK = "cluster.lock";
    private static final long HELD_BYTE = 0;
    private static final long SERVING_BYTE = 1;

    /** POSIX drops a process's locks on a file when it closes any handle to it, so ours are never opened twice. */
    private static final Map<Path, DataFolder> HELD_HERE = new HashMap<>();

    private final Path path;
    private final FileChannel lock;
    private volatile boolean serving;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if need be, and holds it until {@link #close}. */
    static DataFolder claim(Path folder) {
        synchronized (HELD_HERE) {
            try {
                Path path = Files.isDirectory(folder)
                        ? folder.toRealPath()
                        : Files.createDirectories(folder).toRealPath();
                if (!HELD_HERE.containsKey(path)) {
                    FileChannel lock =
                            FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (lock.tryLock(HELD_BYTE, 1, false) != null) {
                        DataFolder claimed = new DataFolder(path, lock);
                        HELD_HERE.put(path, claimed);
                        return claimed;
                    }
                    lock.close();
                }
            } catch (IOException e) {
                throw BadInputException.cannot("keep data in", folder, e);
            }
        }
        throw new BadInputException(
                "Another Photic is using " + folder + ". Stop it, or give this one another folder with --data.");
    }

    /** The ports of the folder's cluster, if some process is serving it. */
    static Optional<Ports> portsInService(Path folder) {
        try {
            boolean serving = Files.exists(folder.resolve(LOCK)) && isServed(folder.toRealPath());
            return serving ? Optional.of(readPorts(folder)) : Optional.empty();
        } catch (IOException e) {
            throw BadInputException.cannot("read", folder, e);
        }
    }

    static boolean hasBeenUsed(Path folder) {
        return Files.exists(folder.resolve(DESCRIPTION));
    }

    Path brokerFolder() {
        return path.resolve("kafka");
    }

    Ports lastPorts() {
        return Files.exists(path.resolve(DESCRIPTION)) ? readPorts(path) : Ports.ANY;
    }

    void save(Ports ports) {
        String text = String.join(
                "\n",
                "# Photic's embedded cluster. It writes this file at each start.",
                "format=" + FORMAT,
                "bootstrap=" + ports.bootstrap(),
                "controller=" + Ports.HOST + ":" + ports.controller(),
                "registry=" + ports.registryUrl(),
                "");
        Path draft = path.resolve(DESCRIPTION + ".new");
        try {
            Files.writeString(
                    draft,
                    text,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, path.resolve(DESCRIPTION), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw BadInputException.cannot("write", path.resolve(DESCRIPTION), e);
        }
    }

    /** Lets others know that the saved ports now answer. */
    void announce() {
        try {
            lock.lock(SERVING_BYTE, 1, false);
            serving = true;
        } catch (IOException e) {
            throw BadInputException.cannot("lock", path.resolve(LOCK), e);
        }
    }

    @Override
    public void close() {
        synchronized (HELD_HERE) {
            HELD_HERE.remove(path, this);
            try {
                lock.close();
            } catch (IOException e) {
                throw BadInputException.cannot("unlock", path.resolve(LOCK), e);
            }
        }
    }

    private static boolean isServed(Path path) throws IOException {
        synchronized (HELD_HERE) {
            DataFolder ours = HELD_HERE.get(path);
            if (ours != null) {
                return ours.serving;
            }
            try (FileChannel lock = FileChannel.open(path.resolve(LOCK));
                    FileLock probe = lock.tryLock(SERVING_BYTE, 1, true)) {
                return probe == null;
            }
        }
    }

    private static Ports readPorts(Path folder) {
        Path file = folder.resolve(DESCRIPTION);
        Properties description = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            description.load(in);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + " is damaged. Delete it, and Photic will write it anew.", e);
        }
        String format = description.getProperty("format", "none");
        if (!format.equals(FORMAT)) {
            throw new BadInputException(file + " gives the data's format as " + format + ", but this Photic reads "
                    + FORMAT + ". Use the version that wrote it, or another folder.");
        }
        return new Ports(
                portOf(description, "bootstrap"), portOf(description, "controller"), portOf(description, "registry"));
    }

    /** The port that ends an address; 0, for any, if there is none. */
    private static int portOf(Properties description, String address) {
        Matcher port = Pattern.compile(":(\\d{1,5})$").matcher(description.getProperty(address, ""));
        int number = port.find() ? Integer.parseInt(port.group(1)) : 0;
        return number <= 0xFFFF ? number : 0;
    }
}
