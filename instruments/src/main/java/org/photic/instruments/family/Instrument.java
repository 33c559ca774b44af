package org.photic.instruments.family;

import java.util.List;
import org.photic.instruments.state.State;

/** One configured instrument. It holds no state of its own: the agent asks it for framers, the processors for chains. */
public interface Instrument {

    /**
     * Makes the framer of one file or link. It passes on only frames that the chain can use, but on a link
     * also those that do not fit the calibration, which then keep their times for reprocessing.
     *
     * @throws BadInputException here or from the framer, if the source as a whole cannot be read
     */
    Framer framer(Source source, Pieces pieces);

    Chain chain(State state, Output output);

    /** The platform's other instruments that the chain listens to. */
    default List<Partner> partners() {
        return List.of();
    }

    /** Whether each frame stands alone with its time, so that a file which is out of order can be sorted. */
    default boolean sortsByTime() {
        return false;
    }

    /**
     * Another instrument whose samples are joined to this one's.
     *
     * @param setting the key that names it
     * @param type the family that it must be of
     * @param reach how far in time, in ms, one of its samples can be from the frame that uses it
     */
    record Partner(String setting, String id, String type, long reach) {}
}
