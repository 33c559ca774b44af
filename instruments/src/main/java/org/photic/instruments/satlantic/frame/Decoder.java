package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.text.Text;

/** Reads the frames of a set of instrument files. */
public final class Decoder {
    private static final int USUAL_TAG_BYTES = 10;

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

    /** The frame that an instrument sent as these bytes, if it is whole and of one of the files. */
    public Optional<Frame> decode(byte[] sent) {
        String tag = tagAt(sent, 0, sent.length);
        return tag != null && match(tag, sent, 0, sent.length, true) instanceof Match.Whole whole
                ? Optional.of(whole.frame())
                : Optional.empty();
    }

    /** Why some bytes cannot be {@link #decode decoded}, if they cannot. */
    public Optional<String> faultOf(byte[] sent) {
        String tag = tagAt(sent, 0, sent.length);
        if (tag == null) {
            return Optional.of(
                    "frame of " + Text.quote(new String(sent, 0, Math.min(sent.length, USUAL_TAG_BYTES), ISO_8859_1))
                            + FrameScanner.NO_FILE);
        }
        return match(tag, sent, 0, sent.length, true) instanceof Match.Damaged damaged
                ? Optional.of("frame of " + tag + " with " + damaged.cause())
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
