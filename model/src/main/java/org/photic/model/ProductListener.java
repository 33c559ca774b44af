package org.photic.model;

/** Takes what the pipeline makes. */
public interface ProductListener {
    /** The next sample of a series; rows count from 0. */
    void sample(Series series, long row, Sample sample);

    /** The series has no more samples. */
    void complete(Series series, long rows);

    /** Whether a level is to be made. One that is not wanted may come all the same. */
    default boolean wants(Level level) {
        return Level.USUAL.contains(level);
    }

    default void rejection(Rejection rejection) {}

    default void event(QcEvent event) {}
}
