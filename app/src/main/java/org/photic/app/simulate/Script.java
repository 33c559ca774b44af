package org.photic.app.simulate;

import java.util.function.Predicate;

/** All that a stand-in sends, in order. */
public interface Script {

    /** Hands on each transmission, until there are no more or the listener answers false. */
    void play(Predicate<Transmission> listener);

    /** What it sends in its first so many ms. */
    default Script until(long end) {
        return listener -> play(sent -> sent.time() < end && listener.test(sent));
    }
}
