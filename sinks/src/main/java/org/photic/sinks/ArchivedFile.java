package org.photic.sinks;

import java.nio.file.Path;
import org.photic.model.Series;

/**
 * A file that is in place.
 *
 * @param written false if it was there already, with the same content
 */
public record ArchivedFile(Path path, Series series, long rows, boolean written) {}
