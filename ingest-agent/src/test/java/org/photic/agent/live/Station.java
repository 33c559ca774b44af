package org.photic.agent.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.photic.agent.Deployed;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.LiveSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Position;
import org.photic.agent.spool.Spool;
import org.photic.instruments.Families;
import org.photic.instruments.settings.Given;
import org.photic.model.AlarmLimits;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.testkit.Await;

/** An agent of one platform with CTDs, on a clock that the test sets, and what it has spooled. */
final class Station implements Report, AutoCloseable {
    static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();

    final AtomicLong clock = new AtomicLong(START);
    private final Path folder;
    private final Map<String, LiveSpec.Feed> feeds = new LinkedHashMap<>();
    private final List<Batch> spooled = new ArrayList<>();
    private Position position = Position.START;
    private Acquisition acquisition;

    Station(Path folder) {
        this.folder = folder;
    }

    /** The line of a CTD whose temperature tells which it is. */
    static String line(int number) {
        return String.format(Locale.ROOT, "# %d.0000, 3.50000, 7.000\r\n", number);
    }

    Station with(String id, LiveSpec.Feed feed) {
        feeds.put(id, feed);
        return this;
    }

    void start() {
        start(Map.of());
    }

    /** Stops the agent first, if it is running. */
    void start(Map<String, Given> settings) {
        close();
        List<Deployed> instruments = new ArrayList<>();
        feeds.forEach((id, feed) -> instruments.add(Deployed.of(
                new InstrumentSpec(
                        id,
                        Families.named("ctd").orElseThrow(),
                        List.of(),
                        List.of(),
                        settings,
                        folder,
                        Optional.of(new LiveSpec(feed, 60_000, 5000, AlarmLimits.USUAL))),
                45,
                -124,
                this)));
        acquisition = new Acquisition(
                List.of(new Platform("p", instruments, this)),
                new Acquisition.Options(folder.resolve(".spool"), 1_000_000, clock::get, false),
                this);
    }

    LinkStatus status(String id) {
        return acquisition.statuses(1).stream()
                .filter(status -> status.instrument().equals(id))
                .findFirst()
                .orElseThrow();
    }

    void awaitState(String id, LinkStatus.State state) {
        Await.until(id + " " + state, () -> status(id).state() == state);
    }

    void awaitFrames(String id, int count) {
        Await.until(count + " frames of " + id, () -> numbers(id).size() >= count);
    }

    /** Of the lines that have been spooled; for all instruments if the id is empty. */
    List<Integer> numbers(String id) {
        return bodies(RawBody.Frame.class, id).stream()
                .map(frame -> Integer.parseInt(new String(frame.bytes(), UTF_8).split("\\.", 2)[0]))
                .toList();
    }

    <T> List<T> bodies(Class<T> kind, String id) {
        return records().stream()
                .filter(record -> record.instrument().startsWith(id))
                .map(RawRecord::body)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    List<RawRecord> records() {
        return batches().stream().flatMap(batch -> batch.records().stream()).toList();
    }

    List<QcEvent.Alarm> alarms() {
        return batches().stream()
                .flatMap(batch -> batch.events().stream())
                .map(event -> (QcEvent.Alarm) event.detail())
                .toList();
    }

    /** As if Kafka had taken all. */
    void release() {
        batches();
        acquisition.spool().release(position);
    }

    @Override
    public void warning(String text) {}

    @Override
    public void error(String text) {
        throw new AssertionError(text);
    }

    @Override
    public void close() {
        if (acquisition != null) {
            acquisition.close();
        }
    }

    private List<Batch> batches() {
        for (Position before = null; !position.equals(before); ) {
            before = position;
            Spool.Reading reading = acquisition.spool().read(position, 1 << 20);
            spooled.addAll(reading.batches());
            position = reading.next();
        }
        return spooled;
    }
}
