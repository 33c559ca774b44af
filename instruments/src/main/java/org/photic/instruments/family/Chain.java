package org.photic.instruments.family;

import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Sample;

/**
 * The stages that turn one instrument's frames into products, for one load.
 *
 * <p>A chain reads no clock, and keeps all that it must remember in its {@link State}. So one that is made anew from
 * that state, between any two calls, goes on to the same products.
 */
public interface Chain {
    /**
     * Takes the next frame.
     *
     * @throws BadInputException before anything has changed, if the frame cannot be used
     */
    void accept(RawBody.Frame frame);

    /** Takes a sample that a partner has shared. */
    default void hear(String partner, Product product, Sample sample) {}

    /** The instrument has sent everything up to this time, so what waits for less can go out. */
    default void advance(long time) {}

    /** One of the instrument's files has ended. */
    default void endSource() {}

    /** Nothing more will come: sends all that waits, and ends every product. */
    void finish();
}
