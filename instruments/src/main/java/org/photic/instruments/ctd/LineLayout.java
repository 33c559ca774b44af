package org.photic.instruments.ctd;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.text.Line;

/** How the lines of one CTD file are read. */
interface LineLayout {
    String description();

    Columns columns();

    /**
     * Reads a line.
     *
     * @return empty for a header or a status line
     * @throws BadInputException with the cause alone, if the line is a damaged record
     * @throws Timestamps.AmbiguousDateException if the file's dates cannot be read without the user's help
     */
    Optional<Entry> read(Line line);

    /** A record: its time, and the text that holds its {@link #columns}. */
    record Entry(long time, String text) {}

    /** The lines to read, where one line of the file can hold several. */
    default List<Line> untangle(Line line) {
        return List.of(line);
    }
}
