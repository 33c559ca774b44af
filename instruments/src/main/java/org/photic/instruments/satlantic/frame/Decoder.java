package org.photic.instruments.satlantic.frame;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.definition.InstrumentFile;

/** Reads the frames of a set of instrument files. */
public final class Decoder {
    private final List<Known> known;
    private final boolean[] opensATag = new boolean[256];
    private final int longestTag;

    private record Known(String tag, Layout layout) {}

    /** Of files with one tag, the first whose layout fits a frame is used. Checksums count only if {@code verify}. */
    public Decoder(List<InstrumentFile> files, boolean verify) {
        known = files.stream()
                .sorted(Comparator.comparingInt(file -> -file.tag().length()))
                .map(file -> new Known(file.tag(), Layout.of(file, verify)))
                .toList();
        known.forEach(one -> opensATag[one.tag().charAt(0) & 0xFF] = true);
        longestTag = known.isEmpty() ? 0 : known.get(0).tag().length();
    }

    /** The frame in some bytes that a {@link FrameScanner} has found, if it is whole and of one of the files. */
    public Optional<Frame> decode(byte[] logged) {
        int start = LogTimes.isStampAt(logged, 0, logged.length) ? LogTimes.STAMP_BYTES : 0;
        String tag = tagAt(logged, start, logged.length);
        return tag != null && match(tag, logged, start, logged.length, true) instanceof Match.Whole whole
                ? Optional.of(whole.frame())
                : Optional.empty();
    }

    int longestTag() {
        return longestTag;
    }

    @Nullable
    String tagAt(byte[] bytes, int at, int end) {
        if (at < end && opensATag[bytes[at] & 0xFF]) {
            for (Known one : known) {
                if (Layout.startsWith(bytes, at, end, one.tag())) {
                    return one.tag();
                }
            }
        }
        return null;
    }

    Match match(String tag, byte[] bytes, int at, int end, boolean last) {
        Match match = Match.INCOMPLETE;
        for (Known one : known) {
            if (one.tag().equals(tag)) {
                match = one.layout().match(bytes, at, end, last);
                if (!(match instanceof Match.Damaged)) {
                    break;
                }
            }
        }
        return match;
    }
}
