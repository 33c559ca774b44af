package org.photic.instruments.eco;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LoggerLine;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.RawBody;

/**
 * Makes a frame of each sample, in a bare capture or a logger's file. The logger's time is preferred: the meter's clock
 * drifts by minutes. Lines have no checksum, so their shape and their wavelengths are all that can be checked.
 */
final class EcoFramer {
    private static final Pattern REMAINS =
            Pattern.compile("^[#\\d\\s.,/:+-]++$|:\\d\\d\\s++\\d++\\s++\\d|\\d\\t\\d++\\t\\d|\\d, ++\\d++,|[^\\t -~]");

    /** Says why a reading of some time cannot be calibrated, if it cannot. */
    interface Fit {
        Fit ANY = (time, reading) -> Optional.empty();

        Optional<String> misfit(long time, Reading reading);
    }

    private final Source source;
    private final EcoSettings settings;
    private final Fit fit;
    private final Pieces pieces;
    private long undated;

    private EcoFramer(Source source, EcoSettings settings, Fit fit, Pieces pieces) {
        this.source = source;
        this.settings = settings;
        this.fit = fit;
        this.pieces = pieces;
    }

    static Framer open(Source source, EcoSettings settings, Fit fit, Pieces pieces) {
        EcoFramer framer = new EcoFramer(source, settings, fit, pieces);
        return Framer.ofLines(source, line -> LoggerLine.untangle(line).forEach(framer::take));
    }

    /** The samples at the start of a file. Those behind a profiler's tag belong to that profiler's log. */
    static Stream<Reading> readings(Source source) {
        return Text.lines(source.head()).stream()
                .map(line -> LoggerLine.of(line.text()).content())
                .filter(text -> !text.startsWith("SAT"))
                .flatMap(text -> Reading.parse(text).stream());
    }

    private void take(Line line) {
        LoggerLine logged = LoggerLine.of(line.text());
        Optional<Reading> reading = line.whole() ? Reading.parse(logged.content()) : Optional.empty();
        if (reading.isEmpty()) {
            boolean damage = !line.whole() || REMAINS.matcher(logged.content()).find();
            stray(line, damage ? "line that is garbled or cut short" : "status line or reply", damage);
            return;
        }
        boolean dated = logged.time().isPresent()
                || source.arrival().isPresent()
                || reading.get().clock().isPresent();
        if (!dated && !logged.content().contains(Reading.NO_DATE)) {
            stray(line, "line with no possible time, neither a logger's nor its own", true);
            return;
        }
        long time = logged.time().orElseGet(() -> unstamped(reading.get()));
        fit.misfit(time, reading.get())
                .filter(cause -> source.arrival().isEmpty())
                .ifPresentOrElse(
                        cause -> stray(line, cause, true),
                        () -> pieces.add(new RawBody.Frame(
                                time,
                                source.name(),
                                line.offset(),
                                "",
                                logged.content().getBytes(UTF_8))));
    }

    /** On a link, Photic is the logger. */
    private long unstamped(Reading reading) {
        return source.arrival()
                .map(LongSupplier::getAsLong)
                .orElseGet(() -> reading.clock().orElseGet(this::nextUndated));
    }

    private long nextUndated() {
        OptionalLong named = Timestamps.inFileName(source.name());
        OptionalLong known = named.isPresent() ? named : settings.start();
        if (undated == 0) {
            pieces.warn(
                    source.name() + " has samples with no time. They are counted on, one each sample_interval, from "
                            + (known.isPresent()
                                    ? Timestamps.format(known.getAsLong()) + "."
                                    : "when the file was last written. Set start_time."));
        }
        return known.orElse(source.modified())
                + undated++ * settings.shared().cadence().step();
    }

    private void stray(Line line, String reason, boolean damage) {
        pieces.add(new RawBody.Stray(source.name(), line.offset(), line.bytes(), reason, damage));
    }
}
