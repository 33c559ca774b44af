package org.photic.agent.history;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.photic.instruments.Families;
import org.photic.instruments.family.Protocol;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** Writes a selection's frames as raw files that Photic and the vendors' programs read. A file is named by its first frame. */
public final class RawExport implements AutoCloseable {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final long DAY = 86_400_000;

    private final RawHistory history;
    private final List<String> loads;
    private final Path out;
    private final Map<String, Open> open = new HashMap<>();
    private final Map<Path, Long> written = new LinkedHashMap<>();

    /** The file that a load's frames are going to. */
    private static final class Open {
        final Path path;
        final OutputStream stream;
        RawBody.Frame last;

        Open(Path path, RawBody.Frame first) throws IOException {
            this.path = path;
            stream = new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.CREATE_NEW));
            last = first;
        }
    }

    private RawExport(RawHistory history, Path out) {
        this.history = history;
        this.out = out;
        loads = history.bases(1).stream().map(Edition::load).toList();
    }

    /** Writes the frames, and below {@code cal} the calibrations that were in force. Gives each raw file's count of frames. */
    public static Map<Path, Long> write(RawHistory history, Path out) {
        try (RawExport export = new RawExport(history, out)) {
            Files.createDirectories(out);
            history.replay(export.loads, export::accept);
            export.writeCalibrations();
            return export.written;
        } catch (IOException e) {
            throw BadInputException.cannot("write to", out, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.cannot("write to", out, requireNonNull(e.getCause()));
        }
    }

    @Override
    public void close() throws IOException {
        for (Open file : open.values()) {
            file.stream.close();
        }
    }

    private void accept(RawRecord record) {
        try {
            if (history.selection().holds(record)) {
                add(record.load(), (RawBody.Frame) record.body());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(String load, RawBody.Frame frame) throws IOException {
        Protocol protocol = Families.of(history.setup(load, history.selection().instrument()))
                .protocol();
        Open file = open.get(load);
        if (file == null
                || Math.floorDiv(file.last.time(), DAY) != Math.floorDiv(frame.time(), DAY)
                || !protocol.canFollow(file.last, frame)) {
            if (file != null) {
                file.stream.close();
            }
            file = new Open(freeName(frame), frame);
            open.put(load, file);
        }
        file.stream.write(protocol.logged(frame));
        file.last = frame;
        written.merge(file.path, 1L, Long::sum);
    }

    private Path freeName(RawBody.Frame first) {
        String stem = START.format(Instant.ofEpochMilli(first.time())) + "."
                + safe(history.selection().instrument());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> out.resolve(stem + (number == 1 ? "" : "-" + number) + ".raw"))
                .filter(path -> !written.containsKey(path))
                .findFirst()
                .orElseThrow();
    }

    /** Two loads can have different files of one name, so each set has a folder. */
    private void writeCalibrations() throws IOException {
        List<List<RawBody.FileUse>> sets = loads.stream()
                .map(load ->
                        history.setup(load, history.selection().instrument()).files())
                .distinct()
                .toList();
        for (int i = 0; i < sets.size(); i++) {
            for (RawBody.FileUse use : sets.get(i)) {
                Path folder = Files.createDirectories(out.resolve(i == 0 ? "cal" : "cal-" + (i + 1)));
                Path path = folder.resolve(safe(use.name()));
                byte[] bytes = history.file(use).bytes();
                if (Files.exists(path) && !Arrays.equals(Files.readAllBytes(path), bytes)) {
                    throw new FileAlreadyExistsException(path.toString());
                }
                Files.write(path, bytes);
            }
        }
    }

    /** Anyone who can write to the topic chooses these names. */
    private static String safe(String name) {
        return name.replaceAll("[/\\\\:\\p{Cc}]|^\\.", "_");
    }
}
