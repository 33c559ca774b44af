package org.photic.instruments.ctd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Makes a frame of each record of a CTD file, whatever its layout. */
final class CtdFramer {
    private static final double MAX_SIEMENS_PER_METRE = 9;

    private final Source source;
    private final LineLayout layout;
    private final String format;
    private final Pieces pieces;

    private CtdFramer(Source source, LineLayout layout, Pieces pieces) {
        this.source = source;
        this.layout = layout;
        this.pieces = pieces;
        format = layout.columns().format();
    }

    static LineLayout layout(Source source, CtdSettings settings) {
        List<Line> head = Text.lines(source.head());
        Optional<Table> table = Table.find(source.name(), head, settings);
        return table.isPresent() ? table.get() : new SeaBirdLines(head, settings, source.arrival());
    }

    static Framer open(Source source, CtdSettings settings, Pieces pieces) {
        CtdFramer framer = new CtdFramer(source, layout(source, settings), pieces);
        return Framer.ofLines(source, line -> framer.layout.untangle(line).forEach(framer::take));
    }

    private void take(Line line) {
        try {
            if (!line.whole()) {
                stray(line, "line that is far too long", true);
            } else if (!Cells.areEmpty(line.text())) {
                layout.read(line)
                        .ifPresentOrElse(
                                entry -> frame(line, entry), () -> stray(line, "header or status line", false));
            }
        } catch (BadInputException e) {
            stray(line, e.getMessage(), true);
        } catch (Timestamps.AmbiguousDateException e) {
            throw new BadInputException(
                    source.name() + ", line " + line.number() + ": " + e.getMessage()
                            + ". Set date_order to day_first or month_first.",
                    e);
        }
    }

    private void frame(Line line, LineLayout.Entry entry) {
        Columns columns = layout.columns();
        if (columns.read(columns.split(entry.text())).conductivity() > MAX_SIEMENS_PER_METRE) {
            pieces.warn(
                    source.name()
                            + " has conductivities above 9 S/m, which no sea has. If they are in mS/cm, set conductivity_unit.");
        }
        pieces.add(new RawBody.Frame(
                entry.time(), source.name(), line.offset(), format, entry.text().getBytes(UTF_8)));
    }

    private void stray(Line line, String reason, boolean damage) {
        pieces.add(new RawBody.Stray(source.name(), line.offset(), line.bytes(), reason, damage));
    }
}
