package org.photic.app;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;
import org.photic.sinks.ArchivedFile;

/** Counts what a run reads, rejects, flags and writes, and says so at its end. It is thread-safe. */
final class Summary implements ProductListener {
    private static final int MAX_FILES_LISTED = 24;
    private static final int MAX_REASONS_LISTED = 8;
    private static final int MAX_FILES_REMEMBERED = 10_000;

    private final Terminal terminal;
    private final Map<String, Map<String, Tally>> platforms = new TreeMap<>();
    /** The first by name, whatever order they come in, with the rows of each part. */
    private final TreeMap<String, Map<String, Long>> listed = new TreeMap<>();
    /** Whether each of the latest files was written. An HDF5 file comes once for each of its parts. */
    private final Map<Path, Boolean> recent = new LinkedHashMap<>();

    private long files;
    private long written;

    Summary(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void frameRead(String platform, String instrument) {
        tally(platform, instrument).frames++;
    }

    @Override
    public synchronized void sample(Series series, long row, Sample sample) {
        if (series.product().level() == Level.L2) {
            tally(series.origin().platform(), series.origin().instrument()).countFlags(series.product(), sample);
        }
    }

    @Override
    public void complete(Series series, long rows) {}

    @Override
    public synchronized void rejection(Rejection rejection) {
        tally(rejection.platform(), rejection.instrument()).countStray(rejection.stray());
    }

    @Override
    public void event(QcEvent event) {
        if (event.detail() instanceof QcEvent.Notice notice) {
            terminal.warning(event.subject() + ": " + notice.text());
        }
    }

    synchronized void file(ArchivedFile file) {
        Path path = file.path();
        files += recent.containsKey(path) ? 0 : 1;
        written += file.written() && !recent.getOrDefault(path, false) ? 1 : 0;
        recent.merge(path, file.written(), Boolean::logicalOr);
        if (recent.size() > MAX_FILES_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        listed.computeIfAbsent(path.toString(), unused -> new HashMap<>())
                .put(file.series().product().part(), file.rows());
        if (listed.size() > MAX_FILES_LISTED) {
            listed.pollLastEntry();
        }
    }

    /** What each instrument's frames came to, line by line. */
    synchronized List<String> ofInstruments() {
        List<String> lines = new ArrayList<>();
        platforms.forEach((platform, instruments) ->
                instruments.forEach((instrument, tally) -> tally.describe(name(platform, instrument), lines)));
        return lines;
    }

    synchronized void print(Path out) {
        ofInstruments().forEach(terminal::result);
        terminal.result(count(written, "file") + " written to " + out
                + (files == written ? "" : "; " + (files - written) + " there already, unchanged"));
        listed.forEach((path, parts) -> {
            long rows = parts.values().stream().mapToLong(Long::longValue).sum();
            terminal.result("  " + path + " (" + count(rows, "row") + ")");
        });
        if (files > listed.size()) {
            terminal.result("  and " + (files - listed.size()) + " more");
        }
    }

    private Tally tally(String platform, String instrument) {
        return platforms
                .computeIfAbsent(platform, unused -> new TreeMap<>())
                .computeIfAbsent(instrument, unused -> new Tally());
    }

    private static String name(String platform, String instrument) {
        return instrument.isEmpty() ? platform : platform + "/" + instrument;
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static final class Tally {
        private final long[] valuesByFlag = new long[Qartod.MISSING + 1];
        private final Map<String, Long> reasons = new LinkedHashMap<>();
        private long frames;
        private long flagged;
        private long rejected;
        private long talk;

        void countFlags(Product product, Sample sample) {
            long before = raised();
            for (Variable variable : product.variables()) {
                if (variable.role() == Variable.Role.AGGREGATE) {
                    byte[] flags = sample.flags(variable);
                    valuesByFlag[Qartod.PASS] += flags.length;
                    for (int i = Qartod.nextNotPassing(flags, 0);
                            i < flags.length;
                            i = Qartod.nextNotPassing(flags, i + 1)) {
                        valuesByFlag[Qartod.PASS]--;
                        valuesByFlag[flags[i]]++;
                    }
                }
            }
            flagged += raised() > before ? 1 : 0;
        }

        void countStray(RawBody.Stray stray) {
            if (stray.damage()) {
                rejected++;
                boolean room = reasons.size() < MAX_REASONS_LISTED || reasons.containsKey(stray.reason());
                reasons.merge(room ? stray.reason() : "other reasons", 1L, Long::sum);
            } else {
                talk++;
            }
        }

        private long raised() {
            return valuesByFlag[Qartod.SUSPECT] + valuesByFlag[Qartod.FAIL];
        }

        void describe(String name, List<String> lines) {
            lines.add(name + ": " + count(frames, "frame") + " read, " + rejected + " rejected, " + flagged + " flagged"
                    + (talk == 0 ? "" : "; " + count(talk, "status message") + " set aside"));
            reasons.forEach((reason, times) -> lines.add("  rejected " + times + ": " + reason));
            long values = Arrays.stream(valuesByFlag).sum();
            if (values > 0) {
                lines.add(new TreeMap<>(Qartod.MEANINGS)
                        .entrySet().stream()
                                .filter(flag -> valuesByFlag[flag.getKey()] > 0)
                                .map(flag -> String.format(
                                        Locale.ROOT,
                                        "%.1f %% %s",
                                        100.0 * valuesByFlag[flag.getKey()] / values,
                                        flag.getValue().replace('_', ' ')))
                                .collect(joining(", ", "  L2 values: ", "")));
            }
        }
    }
}
