package org.photic.model;

/**
 * One entry of the raw log, from which all products follow.
 *
 * @param load names one batch of a platform's files. Loads share no state, so old files can be loaded beside new ones
 * @param instrument empty in a record that concerns the whole load
 * @param context true for a frame that an earlier load has made products of, sent again only for its partners' sake
 */
public record RawRecord(String platform, String load, String instrument, boolean context, RawBody body) {

    /** The last record of a load. */
    public static RawRecord endOf(String platform, String load, long time) {
        return new RawRecord(platform, load, "", false, new RawBody.Mark(RawBody.Mark.Kind.LOAD_END, time));
    }
}
