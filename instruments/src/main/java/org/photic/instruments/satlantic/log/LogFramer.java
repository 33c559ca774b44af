package org.photic.instruments.satlantic.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.frame.FrameScanner;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.instruments.settings.ClockOffset;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.RawBody;

/** Frames any of the layouts in which Satlantic instruments are logged. */
public final class LogFramer implements FrameScanner.Finds {
    private static final int MAX_HELD_PIECES = 200;
    private static final int MAX_FOREIGN_TAGS = 20;
    private static final int TAGS_IN_A_MESSAGE = 8;

    /**
     * How frames are dated.
     *
     * @param clockOffset how far the logger's clock is ahead of UTC, in ms
     * @param start dates a file that has no time of its own
     */
    public record Timing(long clockOffset, OptionalLong start) {
        public static Timing read(Settings settings) {
            return new Timing(ClockOffset.read(settings), settings.time("start_time"));
        }
    }

    private final Source source;
    private final Decoder decoder;
    private final String givenTags;
    private final Pieces pieces;
    private final FrameClock clock;
    private final Set<String> foreignTags = new HashSet<>();

    // A header has no time of its own that can be trusted, so it waits for the first frame, as does what lies between.
    private final ByteArrayOutputStream header = new ByteArrayOutputStream();
    private final List<RawBody.Piece> held = new ArrayList<>();
    private long headerOffset;

    private LogFramer(Source source, Decoder decoder, List<String> tags, Timing timing, Pieces pieces) {
        this.source = source;
        this.decoder = decoder;
        this.pieces = pieces;
        givenTags = tags.stream().limit(TAGS_IN_A_MESSAGE).collect(joining(", "))
                + (tags.size() > TAGS_IN_A_MESSAGE ? " and more" : "");
        clock = new FrameClock(source, timing, pieces);
    }

    /** {@code tags} are those of the user's files, for messages. */
    public static Framer open(Source source, Decoder decoder, List<String> tags, Timing timing, Pieces pieces) {
        LogFramer log = new LogFramer(source, decoder, tags, timing, pieces);
        if (isProfilerExport(source)) {
            return Framer.ofLines(source, log::row);
        }
        Framer scanner = new FrameScanner(decoder, log, source.arrival().isEmpty());
        return new Framer() {
            @Override
            public void feed(byte[] bytes, int from, int count) {
                scanner.feed(bytes, from, count);
            }

            @Override
            public void finish() {
                scanner.finish();
                log.dropHeader();
            }
        };
    }

    static boolean isProfilerExport(Source source) {
        return Text.lines(source.head()).stream().anyMatch(line -> ProfilerRow.isMeantAsOne(line.text()));
    }

    @Override
    public void header(long offset, byte[] block) {
        if (header.size() >= Source.HEAD_BYTES) {
            dropHeader();
        }
        headerOffset = header.size() == 0 ? offset : headerOffset;
        header.writeBytes(block);
    }

    @Override
    public void frame(long offset, byte[] logged, Frame frame, OptionalLong loggedTime) {
        if (loggedTime.isEmpty() && frame.file().fields().stream().noneMatch(Field::hasValue)) {
            stray(offset, logged, "status message", false);
            return;
        }
        if (header.size() > 0) {
            clock.read(LogHeader.of(header.toByteArray()));
        }
        long time = clock.timeOf(frame, loggedTime);
        if (header.size() > 0) {
            release(Packing.HEADER.frame(time, source.name(), headerOffset, header.toByteArray()));
        }
        Packing packing = LogTimes.isStampAt(logged, 0, logged.length)
                ? Packing.STAMPED
                : loggedTime.isPresent() ? Packing.TAGGED : Packing.BARE;
        pieces.add(packing.frame(time, source.name(), offset, logged));
    }

    @Override
    public void stray(long offset, byte[] bytes, String reason, boolean damage) {
        String cause = damage && reason.endsWith(FrameScanner.NO_FILE)
                ? reason + "; those given are for " + givenTags
                : reason;
        RawBody.Stray stray = new RawBody.Stray(source.name(), offset, bytes, cause, damage);
        if (header.size() > 0 && held.size() < MAX_HELD_PIECES) {
            held.add(stray);
        } else {
            pieces.add(stray);
        }
    }

    @Override
    public void foreign(String tag) {
        if (foreignTags.size() < MAX_FOREIGN_TAGS && foreignTags.add(tag)) {
            pieces.warn(source.name() + " holds frames of " + tag + FrameScanner.NO_FILE
                    + ". Give its .cal or .tdf file to use them.");
        }
    }

    private void row(Line line) {
        if (!ProfilerRow.isMeantAsOne(line.text())) {
            stray(line.offset(), line.bytes(), "header or status line", false);
            return;
        }
        Optional<ProfilerRow> row = ProfilerRow.parse(line.text());
        Optional<String> fault = row.isEmpty()
                ? Optional.of("row that holds no whole frame")
                : decoder.faultOf(row.get().frame());
        if (fault.isPresent()) {
            stray(line.offset(), line.bytes(), fault.get(), true);
        } else {
            pieces.add(Packing.ROW.frame(
                    row.orElseThrow().time(),
                    source.name(),
                    line.offset(),
                    line.text().getBytes(UTF_8)));
        }
    }

    private void dropHeader() {
        if (header.size() > 0) {
            release(new RawBody.Stray(
                    source.name(), headerOffset, header.toByteArray(), "header that no frame follows", false));
        }
    }

    private void release(RawBody.Piece first) {
        pieces.add(first);
        held.forEach(pieces::add);
        held.clear();
        header.reset();
    }
}
