package org.photic.app.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.MemoryStorage;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.RawRecord;
import org.photic.schemas.OfflineFormat;

/** A family's state in the middle of a cast, with the raw log before and after that moment. */
record StateFixture(String type) implements Fixture {
    private static final String STATE = "state.gz";
    private static final String BEFORE = "log-before.gz";
    private static final String AFTER = "log-after.gz";
    private static final String SCHEMA = "schema";
    private static final int COMMIT = 4;

    @Override
    public void write(Path folder) throws IOException {
        List<RawRecord> log = SimulatedLoad.of(type);
        int cut = log.size() * 3 / 4;
        MemoryStorage store = new MemoryStorage();
        run(log.subList(0, cut), store, new Made());
        Bundle.write(folder.resolve(STATE), store.entries());
        writeLog(folder.resolve(BEFORE), log.subList(0, cut));
        writeLog(folder.resolve(AFTER), log.subList(cut, log.size()));
    }

    /** The restored pipeline must finish the load just as one does that never stopped. */
    @Override
    public void check(Path folder) throws IOException {
        List<RawRecord> rest = readLog(folder.resolve(AFTER));
        Made expected = new Made();
        Pipeline unbroken = new Pipeline(State.inMemory(), expected);
        readLog(folder.resolve(BEFORE)).forEach(unbroken::accept);
        assertThat(expected.drain()).as("made before the stop").isNotEmpty();
        rest.forEach(unbroken::accept);

        MemoryStorage store = new MemoryStorage(new TreeMap<>(Bundle.read(folder.resolve(STATE))));
        Made made = new Made();
        run(rest, store, made);

        assertThat(made.rows)
                .filteredOn(row -> row.series().origin().instrument().equals(type))
                .extracting(row -> row.series().product().level())
                .contains(type.equals("ctd") ? Level.L2 : Level.L3);
        assertThat(made.drain()).containsExactlyElementsOf(expected.drain());
        assertThat(store.entries()).as("state left after the load").isEmpty();
    }

    /** It saves every few records, as commits do, so that a backlog lies in several pages. */
    private static void run(List<RawRecord> log, MemoryStorage store, Made made) {
        State state = State.in(store);
        Pipeline pipeline = new Pipeline(state, made);
        for (int start = 0; start < log.size(); start += COMMIT) {
            log.subList(start, Math.min(log.size(), start + COMMIT)).forEach(pipeline::accept);
            state.save();
        }
    }

    private static void writeLog(Path file, List<RawRecord> log) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(SCHEMA, OfflineFormat.RAW.schema().getBytes(UTF_8));
        log.forEach(record -> entries.put(Integer.toString(entries.size()), OfflineFormat.RAW.encode(record)));
        Bundle.write(file, entries);
    }

    private static List<RawRecord> readLog(Path file) throws IOException {
        Map<String, byte[]> entries = Bundle.read(file);
        OfflineFormat.Reader<RawRecord> reader = OfflineFormat.RAW.readerOf(new String(entries.remove(SCHEMA), UTF_8));
        List<RawRecord> log = new ArrayList<>();
        for (byte[] body : entries.values()) {
            log.add(reader.read(body));
        }
        return log;
    }
}
