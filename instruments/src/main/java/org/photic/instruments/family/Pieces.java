package org.photic.instruments.family;

import org.photic.model.RawBody;

/** Takes what a framer finds, in the order of the stream. */
public interface Pieces {
    void add(RawBody.Piece piece);

    /** Tells the user something about the source as a whole, in a sentence that names it. */
    void warn(String text);
}
