package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.model.Sha256;

/**
 * The SHA-256 sums of one folder's files, as {@code sha256sum -c} reads them, held open for a change.
 *
 * <p>A hidden lock file keeps other processes out meanwhile. It also holds the line of the file that is being put in
 * place, so that after a kill between the two steps the next writer, or a check, still knows that file's sum.
 */
final class Manifest implements Closeable {
    static final String NAME = "SHA256SUMS";

    private static final String LOCK = "." + NAME + ".lock";
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *]([^/\\\\\\x00]+)");

    /** A lock on a file belongs to the whole process, and is lost if any thread closes that file. */
    private static final List<Lock> TURNS =
            Stream.<Lock>generate(ReentrantLock::new).limit(64).toList();

    private final Path folder;
    private final FileChannel lock;

    /** A change that is made under the lock. */
    interface Change<T> {
        T makeWith(Manifest manifest) throws IOException;
    }

    /** Puts a file in place, or says that it has not. */
    interface Placing {
        boolean place() throws IOException;
    }

    /**
     * What a manifest says.
     *
     * @param sums by file name
     * @param pending the same for a file that may or may not be in place yet
     * @param unreadable the lines that say nothing
     */
    record Entries(SortedMap<String, String> sums, Map<String, String> pending, List<String> unreadable) {}

    private Manifest(Path folder) throws IOException {
        this.folder = folder;
        lock = FileChannel.open(folder.resolve(LOCK), CREATE, READ, WRITE);
    }

    static <T> T change(Path folder, Change<T> change) throws IOException {
        Lock turn = turn(folder);
        turn.lock();
        try (Manifest manifest = new Manifest(folder)) {
            manifest.lock.lock();
            manifest.settle();
            return change.makeWith(manifest);
        } finally {
            turn.unlock();
        }
    }

    /** Needs no right to write. The pending line is read first, since it moves from there to the list. */
    static Entries read(Path folder) throws IOException {
        Lock turn = turn(folder);
        turn.lock();
        try {
            Map<String, String> pending = parse(text(folder.resolve(LOCK)), new ArrayList<>());
            List<String> unreadable = new ArrayList<>();
            return new Entries(parse(whole(text(folder.resolve(NAME)), pending), unreadable), pending, unreadable);
        } finally {
            turn.unlock();
        }
    }

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(NAME)) || Files.exists(folder.resolve(LOCK));
    }

    static String sha256(Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, out);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    boolean lists(Path file) throws IOException {
        return text(folder.resolve(NAME)).contains("  " + file.getFileName() + "\n");
    }

    /** Whether a file is still as it was listed. */
    boolean vouchesFor(Path file) throws IOException {
        return text(folder.resolve(NAME)).contains(line(String.valueOf(file.getFileName()), sha256(file)));
    }

    /** Puts a file in place and lists it, in place of any earlier line of that name. False if it was not placed. */
    boolean enter(Path file, String sha256, Placing placing) throws IOException {
        String name = String.valueOf(file.getFileName());
        lock.write(UTF_8.encode(line(name, sha256)), 0);
        lock.force(false);
        boolean placed = placing.place();
        if (placed) {
            list(name, sha256);
        }
        lock.truncate(0);
        return placed;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Finishes what a killed writer has begun. */
    private void settle() throws IOException {
        if (lock.size() == 0) {
            return;
        }
        String line = new String(Channels.newInputStream(lock).readAllBytes(), UTF_8);
        for (Map.Entry<String, String> pending : parse(line, new ArrayList<>()).entrySet()) {
            Path file = folder.resolve(pending.getKey());
            if (Files.isRegularFile(file) && sha256(file).equals(pending.getValue())) {
                list(pending.getKey(), pending.getValue());
            }
        }
        lock.truncate(0);
    }

    private void list(String name, String sha256) throws IOException {
        Path list = folder.resolve(NAME);
        String before = text(list);
        if (!before.contains(name) && (before.isEmpty() || before.endsWith("\n"))) {
            write(list, line(name, sha256), APPEND);
        } else {
            String others = whole(before, Map.of(name, sha256))
                    .lines()
                    .filter(line -> !line.endsWith("  " + name))
                    .map(line -> line + "\n")
                    .collect(joining());
            Path next = folder.resolve("." + NAME + ".next");
            write(next, others + line(name, sha256), TRUNCATE_EXISTING);
            Files.move(next, list, ATOMIC_MOVE);
        }
        Disk.sync(folder);
    }

    /** The list, less the start of a pending line that a power cut has torn. */
    private static String whole(String list, Map<String, String> pending) {
        int end = list.lastIndexOf('\n') + 1;
        boolean torn = pending.entrySet().stream()
                .anyMatch(entry -> line(entry.getKey(), entry.getValue()).startsWith(list.substring(end)));
        return torn ? list.substring(0, end) : list;
    }

    private static SortedMap<String, String> parse(String text, List<String> unreadable) {
        SortedMap<String, String> sums = new TreeMap<>();
        for (String line : text.lines().toList()) {
            Matcher entry = LINE.matcher(line);
            if (entry.matches()) {
                sums.put(entry.group(2), entry.group(1).toLowerCase(Locale.ROOT));
            } else if (!line.isBlank()) {
                unreadable.add(line);
            }
        }
        return sums;
    }

    private static String line(String name, String sha256) {
        return sha256 + "  " + name + "\n";
    }

    private static String text(Path file) throws IOException {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    private static void write(Path file, String text, OpenOption how) throws IOException {
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE, how)) {
            Channels.newOutputStream(channel).write(text.getBytes(UTF_8));
            channel.force(false);
        }
    }

    private static Lock turn(Path folder) throws IOException {
        return TURNS.get(Math.floorMod(folder.toRealPath().hashCode(), TURNS.size()));
    }
}
