package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Makes a frame of each row of HydroSoft's {@code .dat} file: a header, {@code [ColumnHeadings]}, names, {@code [Data]}, rows. */
final class DatFramer {
    private static final Pattern HEADINGS = Pattern.compile("(?i)\\W*\\[ColumnHeadings]\\W*");
    private static final Pattern SECTION = Pattern.compile("\\W*\\[\\w+]\\W*");

    private final Source source;
    private final long clockOffset;
    private final List<Calibration> calibrations;
    private final Pieces pieces;
    private boolean atHeadings;
    private @Nullable DatColumns columns;

    private DatFramer(Source source, long clockOffset, List<Calibration> calibrations, Pieces pieces) {
        this.source = source;
        this.clockOffset = clockOffset;
        this.calibrations = calibrations;
        this.pieces = pieces;
    }

    static boolean recognises(Source source) {
        return Text.lines(source.head()).stream()
                .anyMatch(line -> HEADINGS.matcher(line.text()).matches());
    }

    /** With no calibrations, every sound row is taken. */
    static Framer open(Source source, long clockOffset, List<Calibration> calibrations, Pieces pieces) {
        return Framer.ofLines(source, new DatFramer(source, clockOffset, calibrations, pieces)::take);
    }

    private void take(Line line) {
        String text = line.text();
        if (Cells.areEmpty(text)) {
            return;
        }
        if (atHeadings) {
            columns = headings(line);
        } else if (columns != null && !SECTION.matcher(text).matches()) {
            pieces.add(row(line, columns));
            return;
        }
        atHeadings = HEADINGS.matcher(text).matches();
        pieces.add(new RawBody.Stray(source.name(), line.offset(), line.bytes(), "header or message", false));
    }

    private DatColumns headings(Line line) {
        String place = source.name() + ", line " + line.number() + ": ";
        String serial =
                HydroScatFramer.header(source).getOrDefault("serial", "").toUpperCase(Locale.ROOT);
        DatColumns found = DatColumns.ofHeadings(serial, line.text())
                .orElseThrow(
                        () -> new BadInputException(
                                place
                                        + "there are no columns like Time and betabb420uncorr. Save it from HydroSoft with beta, or give the .raw file."));
        if (!calibrations.isEmpty() && calibrations.stream().noneMatch(found::fits)) {
            throw new BadInputException(place + "its serial or channels are not those of "
                    + calibrations.get(0).file().name() + ". Give that meter's calibration.");
        }
        return found;
    }

    private RawBody.Piece row(Line line, DatColumns layout) {
        try {
            long time = layout.read(line.text()).time() - clockOffset;
            return new RawBody.Frame(
                    time,
                    source.name(),
                    line.offset(),
                    layout.format(),
                    line.text().getBytes(UTF_8));
        } catch (BadInputException e) {
            return new RawBody.Stray(source.name(), line.offset(), line.bytes(), e.getMessage(), true);
        }
    }
}
