package org.photic.instruments.stage;

import java.util.Arrays;

/**
 * Where one variable's flags are worked out, sample after sample. They seldom change, so samples share an array for as
 * long as they do not, which spares memory and all later comparing.
 */
public final class FlagSlate {
    private final byte[] draft;
    private byte[] result = {};

    public FlagSlate(int width) {
        draft = new byte[width];
    }

    /** To be overwritten whole. */
    public byte[] draft() {
        return draft;
    }

    /** What the draft holds now, in an array that will never change. */
    public byte[] result() {
        if (!Arrays.equals(draft, result)) {
            result = draft.clone();
        }
        return result;
    }
}
