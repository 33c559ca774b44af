package org.photic.instruments.family;

import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Sample;

/** Takes what a chain makes. */
public interface Output {
    /** Adds a sample to the open series of the product's level and part, or opens one. */
    void emit(Product product, Sample sample);

    /** Whether anyone takes a level, so that work for it alone can be spared. L2 is always to be made. */
    default boolean wants(Level level) {
        return Level.USUAL.contains(level);
    }

    /** Ends the open series of the product's level and part, if there is one. */
    void end(Product product);

    /**
     * Offers a sample, in order of time, to the instruments that have this one as a partner. A chain whose L2 comes late
     * shares its L1 too, so that they know what to wait for.
     */
    void share(Product product, Sample sample);

    /** Tells the user something, once a load, however often it is said. */
    void warn(long time, String text);
}
