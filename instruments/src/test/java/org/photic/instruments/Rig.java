package org.photic.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.MemoryStorage;
import org.photic.instruments.state.State;
import org.photic.model.Attachment;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.testkit.Outside;

/** Runs raw bytes through their framers and the pipeline, as one load, and keeps all that comes out. */
public final class Rig {
    private final List<RawRecord> head = new ArrayList<>();
    private final List<RawRecord> pieces = new ArrayList<>();
    private final Map<String, Instrument> instruments = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** A file of the reference data. */
    public static Attachment reference(String name) {
        return Attachment.of(Path.of(name).getFileName().toString(), Outside.bytes(name));
    }

    public static Attachment text(String name, String text) {
        return Attachment.of(name, text.getBytes(UTF_8));
    }

    public static Source source(String name, byte[] bytes) {
        return new Source(name, Arrays.copyOf(bytes, Math.min(bytes.length, Source.HEAD_BYTES)), 1_700_000_000_000L);
    }

    /** Adds an instrument, after its partners. A setting that names a file names one of the reference data. */
    public Rig instrument(String id, String type, Map<String, String> given, Attachment... calibrations) {
        return instrument(
                id,
                type,
                given,
                Stream.of(calibrations)
                        .map(file -> new Configuration.CalibrationFile(file, null))
                        .toList());
    }

    public Rig instrument(
            String id, String type, Map<String, String> given, List<Configuration.CalibrationFile> calibrations) {
        Settings settings = Settings.of(given, "the test", (key, name) -> reference(name));
        instruments.put(
                id, Families.named(type).orElseThrow().configure(new Configuration(settings, calibrations, 45, -124)));
        settings.refuseUnknownKeys();
        List<RawBody.FileUse> uses = new ArrayList<>();
        calibrations.forEach(one -> uses.add(attach(RawBody.FileUse.CALIBRATION, one.file(), one.from())));
        settings.files().forEach((key, file) -> uses.add(attach(key, file, null)));
        head.add(record(id, new RawBody.Setup(type, 45, -124, settings.inForce(), uses)));
        return this;
    }

    public Rig file(String id, Attachment file) {
        frame(id, file, Integer.MAX_VALUE).forEach(piece -> pieces.add(record(id, piece)));
        return this;
    }

    /** What an instrument's framer finds in a file that comes in chunks of at most this size. */
    public List<RawBody.Piece> frame(String id, Attachment file, int maxChunk) {
        List<RawBody.Piece> found = new ArrayList<>();
        Framer framer = instruments.get(id).framer(source(file.name(), file.bytes()), new Pieces() {
            @Override
            public void add(RawBody.Piece piece) {
                found.add(piece);
            }

            @Override
            public void warn(String text) {
                warnings.add(text);
            }
        });
        Random random = new Random(maxChunk);
        for (int at = 0, count; at < file.bytes().length; at += count) {
            count = Math.min(file.bytes().length - at, 1 + random.nextInt(maxChunk));
            framer.feed(file.bytes(), at, count);
        }
        framer.finish();
        return found;
    }

    /** What the framers have warned of. */
    public List<String> warnings() {
        return warnings;
    }

    /** The load: strays first, then frames in order of time. */
    public List<RawRecord> log() {
        List<RawRecord> log = new ArrayList<>(head);
        pieces.stream()
                .sorted(Comparator.comparingLong(
                        record -> record.body() instanceof RawBody.Frame frame ? frame.time() : Long.MIN_VALUE))
                .forEach(log::add);
        log.add(record("", new RawBody.Mark(RawBody.Mark.Kind.LOAD_END, 0)));
        return log;
    }

    public Products run() {
        return run(log());
    }

    public static Products run(List<RawRecord> log) {
        Products products = new Products();
        log.forEach(new Pipeline(State.inMemory(), products)::accept);
        return products;
    }

    /** Runs with a pipeline that is made anew, from stored state alone, after every so many records. */
    public Products runWithRestarts(int every) {
        MemoryStorage storage = new MemoryStorage();
        Products products = new Products();
        List<RawRecord> log = log();
        for (int start = 0; start < log.size(); start += every) {
            State state = State.in(storage);
            log.subList(start, Math.min(log.size(), start + every)).forEach(new Pipeline(state, products)::accept);
            state.save();
        }
        assertThat(storage.entries().keySet()).as("state left after the load").isEmpty();
        return products;
    }

    private RawBody.FileUse attach(String role, Attachment file, @Nullable Long from) {
        head.add(record("", file));
        return new RawBody.FileUse(role, file.name(), file.sha256(), from);
    }

    private static RawRecord record(String instrument, RawBody body) {
        return new RawRecord("platform", "load", instrument, false, body);
    }
}
