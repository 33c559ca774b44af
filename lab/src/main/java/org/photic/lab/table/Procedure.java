package org.photic.lab.table;

import java.util.List;
import org.photic.lab.report.Report;

/** A measurement that is made reading by reading. It follows from its settings and rows alone, so it can be replayed. */
public interface Procedure {
    List<Column> columns();

    /**
     * Takes a reading.
     *
     * @return the step that it belongs to, in words like "gain 3". Undoing takes back the last rows of one step
     * @throws BadInputException before anything has changed, if the row cannot be used
     */
    String add(Row row);

    /** What the operator should do next, in words that change only when that does. */
    String advice();

    /**
     * The result.
     *
     * @throws BadInputException if the readings do not yet give one; the message goes on from the name of their source
     */
    Report report();
}
