package org.photic.model;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a record of the raw log holds. A load is its attachments, its setups, its frames and strays, and an end. */
public sealed interface RawBody permits Attachment, RawBody.Setup, RawBody.Piece, RawBody.Mark {

    /**
     * How an instrument's frames are to be processed. A partner's setup comes before that of any instrument that needs
     * it.
     *
     * @param latitude degrees north; NaN if unknown
     * @param longitude degrees east; NaN if unknown
     * @param settings every setting in force, defaults included
     * @param files the attachments that it uses, which came before it
     * @param revision of its products: 1 for the first processing
     * @param alarms null unless the instrument is live
     */
    record Setup(
            String type,
            double latitude,
            double longitude,
            SortedMap<String, String> settings,
            List<FileUse> files,
            int revision,
            @Nullable AlarmLimits alarms)
            implements RawBody {

        /** For the first processing of files. */
        public Setup(
                String type,
                double latitude,
                double longitude,
                SortedMap<String, String> settings,
                List<FileUse> files) {
            this(type, latitude, longitude, settings, files, 1, null);
        }
    }

    /**
     * What an attachment is for.
     *
     * @param role {@link #CALIBRATION}, or the setting that names the file
     * @param from the time from which the user has put a calibration in force, if any
     */
    record FileUse(
            String role,
            String name,
            String sha256,
            @Nullable Long from) {
        public static final String CALIBRATION = "calibration";
    }

    /** A stretch of an instrument's bytes. */
    sealed interface Piece extends RawBody {
        /** The name of the file or link. */
        String source();

        /** Where the stretch starts in its source, in bytes from 0. */
        long offset();

        byte[] bytes();

        /** Its turn in a merge by time. A frame is due no later than the next, so one wild date holds up nothing. */
        default long due(@Nullable Piece following) {
            long time = this instanceof Frame frame ? frame.time() : Long.MIN_VALUE;
            return following instanceof Frame next ? Math.min(time, next.time()) : time;
        }
    }

    /**
     * One whole frame.
     *
     * @param time when it was measured
     * @param format tells the instrument's decoder how to read the bytes, where a family has several layouts
     */
    record Frame(long time, String source, long offset, String format, byte[] bytes) implements Piece {
        public Stray rejected(String reason) {
            return new Stray(source, offset, bytes, reason, true);
        }
    }

    /**
     * Bytes that are no frame, or a frame that cannot be used.
     *
     * @param damage false for an instrument's ordinary talk, such as a start-up banner or a logger's status line
     */
    record Stray(String source, long offset, byte[] bytes, String reason, boolean damage) implements Piece {}

    /** Says how far the input has come, so that no stage needs a clock. */
    record Mark(Kind kind, long time) implements RawBody {

        /** What has ended. */
        public enum Kind {
            /** The instrument has sent everything up to the mark's time. */
            PROGRESS,
            /** One of the instrument's files has ended. */
            SOURCE_END,
            /** The load has ended: all that waits goes out. */
            LOAD_END,
            /** The instrument has long been silent: all that waits goes out, and its series end. */
            IDLE
        }
    }
}
