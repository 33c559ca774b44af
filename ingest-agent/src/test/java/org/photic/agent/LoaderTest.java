package org.photic.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.instruments.Families;
import org.photic.instruments.Pipeline;
import org.photic.instruments.SimulatedMooring;
import org.photic.instruments.family.Family;
import org.photic.instruments.settings.Given;
import org.photic.instruments.state.State;
import org.photic.model.LedgerEntry;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Sha256;

/** The agent on a log that can be made to fail at any commit. */
class LoaderTest {
    private static final String DEVICE = "cal/acs999.dev";

    @TempDir
    Path folder;

    private final MemoryLog log = new MemoryLog();
    private final List<String> messages = new ArrayList<>();
    private final Report report = new Report() {
        @Override
        public void warning(String text) {
            messages.add(text);
        }

        @Override
        public void error(String text) {
            messages.add(text);
        }
    };

    private static final class MemoryLog implements RawLog {
        final List<RawRecord> records = new ArrayList<>();
        final List<LedgerEntry> ledger = new ArrayList<>();
        final List<RawRecord> uncommitted = new ArrayList<>();
        int commitsLeft = Integer.MAX_VALUE;

        @Override
        public void append(RawRecord record) {
            uncommitted.add(record);
        }

        @Override
        public void commit(List<LedgerEntry> entries) {
            if (commitsLeft-- == 0) {
                uncommitted.clear();
                throw new IllegalStateException("killed");
            }
            records.addAll(uncommitted);
            ledger.addAll(entries);
            uncommitted.clear();
        }

        List<String> frames(boolean context) {
            return records.stream()
                    .filter(record -> record.body() instanceof RawBody.Frame && record.context() == context)
                    .map(LoaderTest::describe)
                    .toList();
        }
    }

    private static String describe(RawRecord record) {
        return record.instrument() + " "
                + (record.body() instanceof RawBody.Frame frame
                        ? frame.time() + " " + Sha256.of(frame.bytes())
                        : record.body().getClass().getSimpleName());
    }

    @BeforeEach
    void simulate() throws IOException {
        SimulatedMooring.write(folder);
    }

    private Platform platform(String acsFiles, Map<String, Given> more) {
        Map<String, Given> settings = new HashMap<>(more);
        settings.put("water.from", new Given("ctd", "test"));
        return new Platform(
                "mooring",
                List.of(
                        deployed(
                                "acs",
                                "ac-s",
                                acsFiles,
                                List.of(new InstrumentSpec.CalibrationSpec(folder.resolve(DEVICE), null)),
                                settings),
                        deployed("ctd", "ctd", "raw/*.ctdbp.log", List.of(), Map.of())),
                report);
    }

    private Platform platform() {
        return platform("raw/*optaa*", Map.of());
    }

    private Deployed deployed(
            String id,
            String type,
            String files,
            List<InstrumentSpec.CalibrationSpec> calibrations,
            Map<String, Given> settings) {
        Family family = Families.named(type).orElseThrow();
        return Deployed.of(
                new InstrumentSpec(
                        id,
                        family,
                        FileSearch.matching(folder, files),
                        calibrations,
                        settings,
                        folder,
                        Optional.empty()),
                45,
                -124,
                report);
    }

    /** As a new process would, which knows only the ledger. */
    private long load(Platform platform, MemoryLog into) {
        Ledger ledger = new Ledger();
        into.ledger.forEach(ledger::note);
        return new Loader(ledger, into, 300, report).load(platform);
    }

    private MemoryLog undisturbed() {
        MemoryLog whole = new MemoryLog();
        load(platform(), whole);
        return whole;
    }

    private void interrupt(Platform platform, int afterCommits) {
        log.commitsLeft = afterCommits;
        assertThatThrownBy(() -> load(platform, log)).hasMessage("killed");
    }

    private Path firstBurst() {
        return folder.resolve("raw/20250601_000100.optaa.log");
    }

    @Test
    void sendsCalibrationsThenSetupsThenFramesInOrderOfTime() {
        load(platform(), log);
        assertThat(log.records.stream().map(LoaderTest::describe))
                .startsWith(" Attachment", "ctd Setup", "acs Setup")
                .endsWith(" Mark");
        assertThat(log.records.stream()
                        .flatMap(record ->
                                record.body() instanceof RawBody.Frame frame ? Stream.of(frame.time()) : Stream.empty())
                        .toList())
                .hasSize(4 * 600 - 2 + 4 * 18 - 1)
                .isSorted();
    }

    @Test
    void loadingAFileTwiceAddsNothingEvenUnderAnotherName() throws IOException {
        Files.copy(firstBurst(), folder.resolve("raw/copy of optaa.bin"));
        load(platform(), log);
        int records = log.records.size();
        assertThat(messages).anyMatch(message -> message.contains("copy of optaa.bin is a copy of"));

        Files.delete(firstBurst());
        assertThat(load(platform(), log)).isEqualTo(5);
        assertThat(log.records).hasSize(records);
        assertThat(log.frames(false)).doesNotHaveDuplicates();
    }

    @Test
    void framesThatTwoFilesShareAreSentOnce() throws IOException {
        List<String> expected = undisturbed().frames(false);
        Files.write(
                folder.resolve("raw/20250601_000100.optaa.part"),
                Arrays.copyOf(Files.readAllBytes(firstBurst()), 100_000));
        load(platform(), log);
        assertThat(log.frames(false)).isEqualTo(expected);
    }

    @Test
    void anInterruptedLoadGoesOnToTheSameLog() {
        interrupt(platform(), 1);
        interrupt(platform(), 0);
        interrupt(platform(), 4);
        load(platform(), log);

        Function<RawRecord, String> withLoad = record -> record.load() + describe(record);
        assertThat(log.records.stream().map(withLoad))
                .containsExactlyElementsOf(
                        undisturbed().records.stream().map(withLoad).toList());
    }

    @Test
    void afterAChangeOfSettingsAnInterruptedLoadIsEndedAndTheRestFollows() {
        interrupt(platform(), 3);
        load(platform("raw/*optaa*", Map.of("scatter", new Given("fixed", "test"))), log);

        assertThat(log.frames(false)).isEqualTo(undisturbed().frames(false));
        assertThat(log.records)
                .filteredOn(record ->
                        record.body() instanceof RawBody.Mark mark && mark.kind() == RawBody.Mark.Kind.LOAD_END)
                .hasSize(2);
    }

    @Test
    void aFileThatHasGrownAddsOnlyItsNewFrames() throws IOException {
        byte[] whole = Files.readAllBytes(firstBurst());
        Files.write(firstBurst(), Arrays.copyOf(whole, 100_000));
        load(platform(), log);
        Files.write(firstBurst(), whole);
        load(platform(), log);

        assertThat(log.frames(false))
                .containsExactlyInAnyOrderElementsOf(undisturbed().frames(false));
    }

    @Test
    void filesLoadedOneAfterAnotherStillMeetTheirCtd() {
        load(platform("raw/*_000100.optaa.log", Map.of()), log);
        load(platform(), log);

        assertThat(log.frames(true)).isNotEmpty().allMatch(frame -> frame.startsWith("ctd"));
        assertThat(absorption(log)).hasSize(4 * 600 - 2).isEqualTo(absorption(undisturbed()));
    }

    private static Map<Long, String> absorption(MemoryLog log) {
        Map<Long, String> spectra = new TreeMap<>();
        log.records.forEach(new Pipeline(State.inMemory(), new ProductListener() {
            @Override
            public void sample(Series series, long row, Sample sample) {
                if (series.product().level() == Level.L2) {
                    series.product()
                            .variable("absorption")
                            .ifPresent(
                                    variable -> spectra.put(sample.time(), Arrays.toString(sample.values(variable))));
                }
            }

            @Override
            public void complete(Series series, long rows) {}
        })::accept);
        return spectra;
    }

    @Test
    void aCtdFileThatRunsBackwardsIsSorted() throws IOException {
        List<String> expected = undisturbed().frames(false);
        Path ctd = folder.resolve("raw/20250601.ctdbp.log");
        List<String> lines = new ArrayList<>(Files.readAllLines(ctd));
        Collections.reverse(lines);
        Files.write(ctd, lines);

        load(platform(), log);
        assertThat(log.frames(false)).isEqualTo(expected);
    }

    @Test
    void oneBadFileIsReportedAndTheOthersAreLoaded() throws IOException {
        Files.createFile(folder.resolve("raw/empty.optaa.log"));
        load(platform(), log);

        assertThat(messages).singleElement().asString().endsWith("empty.optaa.log is empty.");
        assertThat(log.frames(false)).hasSize(4 * 600 - 2 + 4 * 18 - 1);
    }
}
