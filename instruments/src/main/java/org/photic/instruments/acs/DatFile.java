package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/**
 * Frames the {@code .dat} file of WETView or Compass: a line with the program and the starting time, a copy of the
 * device file, a line of labels like C400.1 and A401.4, and then {@link DatRow}s.
 */
final class DatFile {
    private static final Pattern START = Pattern.compile(
            "(?i)(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4})[\\s;,|\"T]+(\\d{1,2}:\\d\\d(?::\\d\\d)?)[\\s\"]*([ap]m)?");
    private static final Pattern LABEL = Pattern.compile("(?i)[ca]\\d{3}([.,]\\d+)?");
    private static final int LINES_OF_TITLE = 10;
    private static final long USUAL_STEP = 250;

    private final Source source;
    private final Function<Scan, Optional<String>> misfit;
    private final Pieces pieces;
    private final long start;
    private OptionalInt serial = OptionalInt.empty();
    private @Nullable String format;

    /** What turns the counter into a time: now, and before it last jumped back. */
    private long offset, earlierOffset;

    private long latest = Long.MIN_VALUE;

    private DatFile(Source source, OptionalLong start, Function<Scan, Optional<String>> misfit, Pieces pieces) {
        this.source = source;
        this.misfit = misfit;
        this.pieces = pieces;
        this.start = start.orElseGet(this::statedStart);
    }

    /** A device file has no time above its serial number, unless someone has typed one there. */
    static boolean recognises(Source source) {
        return startIn(source.head()).isPresent()
                && !source.name().toLowerCase(Locale.ROOT).endsWith(".dev");
    }

    /** {@code start} is the user's, which comes before the file's own. */
    static Framer open(Source source, OptionalLong start, Function<Scan, Optional<String>> misfit, Pieces pieces) {
        return Framer.ofLines(source, new DatFile(source, start, misfit, pieces)::line);
    }

    /** The copy of the device file, from the start of a {@code .dat} file. It is the same for all that have that copy. */
    static Attachment deviceFile(byte[] head) {
        List<Line> lines = Text.lines(head).stream()
                .dropWhile(line -> DeviceFile.serial(line).isEmpty())
                .toList();
        String text = lines.stream()
                .map(Line::text)
                .takeWhile(line ->
                        labels(line).isEmpty() && !line.toLowerCase(Locale.ROOT).contains("binsize"))
                .collect(joining("\n", "ACS Meter\n", "\n"));
        return Attachment.of(
                "acs" + DeviceFile.serial(lines.get(0)).orElseThrow() + "_from_dat.dev", text.getBytes(UTF_8));
    }

    private static Optional<String> startIn(byte[] head) {
        Optional<String> start = Optional.empty();
        for (Line line : Text.lines(Arrays.copyOf(head, Math.min(head.length, 4096))).stream()
                .limit(LINES_OF_TITLE)
                .toList()) {
            if (DeviceFile.serial(line).isPresent()) {
                return start;
            }
            Matcher time = START.matcher(line.text());
            if (time.find()) {
                start = Optional.of(
                        time.group(1) + " " + time.group(2) + Objects.requireNonNullElse(time.group(3), ""));
            }
        }
        return Optional.empty();
    }

    /** The first letters of a line's labels. A device file's row has two, and counts for none. */
    private static String labels(String line) {
        String letters = Cells.words(line).stream()
                .filter(LABEL.asMatchPredicate())
                .map(label -> label.substring(0, 1))
                .collect(joining());
        return letters.length() > 2 ? letters.toLowerCase(Locale.ROOT) : "";
    }

    private long statedStart() {
        String text = startIn(source.head()).orElseThrow();
        try {
            return Timestamps.parse(text, Timestamps.DateOrder.UNKNOWN);
        } catch (Timestamps.AmbiguousDateException e) {
            return Timestamps.inFileName(source.name()).orElseGet(() -> {
                pieces.warn("In " + source.name() + ", " + e.getMessage()
                        + ". It is read with the month first; if that is wrong, set start_time.");
                return Timestamps.parse(text, Timestamps.DateOrder.MONTH_FIRST);
            });
        } catch (DateTimeException e) {
            throw new BadInputException(
                    source.name() + ": " + e.getMessage() + ". Mend its first line, or set start_time.", e);
        }
    }

    private void line(Line line) {
        if (Cells.areEmpty(line.text())) {
            return;
        }
        if (format == null) {
            header(line);
            return;
        }
        RawBody.Stray stray;
        try {
            DatRow row = DatRow.parse(format, line.text());
            Optional<String> reason = misfit.apply(row);
            if (reason.isEmpty()) {
                pieces.add(new RawBody.Frame(
                        timeOf(row),
                        source.name(),
                        line.offset(),
                        format,
                        line.text().getBytes(UTF_8)));
                return;
            }
            stray = stray(line, reason.get(), true);
        } catch (BadInputException e) {
            stray = stray(line, e.getMessage(), true);
        }
        pieces.add(stray);
    }

    private void header(Line line) {
        serial = serial.isPresent() ? serial : DeviceFile.serial(line);
        String letters = labels(line.text());
        int n = letters.length() / 2;
        if (n > 0 && serial.isPresent()) {
            if (!letters.equals("c".repeat(n) + "a".repeat(n))) {
                throw new BadInputException(source.name() + ", line " + line.number()
                        + ": the labels must be all of c and then as many of a.");
            }
            format = DatRow.format(serial.getAsInt(), n);
        }
        pieces.add(stray(line, "header or status line", false));
    }

    /** Time goes on where the counter jumps back, and follows the counter again if that returns to where it was. */
    private long timeOf(DatRow row) {
        if (latest == Long.MIN_VALUE) {
            offset = start - row.elapsed();
            earlierOffset = offset;
        } else if (row.elapsed() + earlierOffset > latest) {
            offset = earlierOffset;
        } else if (row.elapsed() + offset < latest) {
            pieces.warn(
                    "The ms column of " + source.name() + " jumps back. The rows there are dated as if it had run on.");
            earlierOffset = offset;
            offset = latest + USUAL_STEP - row.elapsed();
        }
        latest = row.elapsed() + offset;
        return latest;
    }

    private RawBody.Stray stray(Line line, String reason, boolean damage) {
        return new RawBody.Stray(source.name(), line.offset(), line.bytes(), reason, damage);
    }
}
