package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Frames any of the layouts in which an ac-s is logged, and dates the frames. */
final class AcsFramer implements PacketScanner.Finds {
    /** The format of a frame that is a {@link Packet}. */
    static final String PACKET = "packet";
    /** The format of a frame that is an {@link ExportRow}, in UTF-8. */
    static final String EXPORT = "export";

    /** Which clock dates the frames of a profiler's raw file. */
    enum TimeSource {
        LOGGER,
        FILE_NAME
    }

    /** {@code start} dates a file that has no time of its own. */
    record Timing(TimeSource source, OptionalLong start) {
        static final Timing USUAL = new Timing(TimeSource.LOGGER, OptionalLong.empty());

        static Timing read(Settings settings) {
            return new Timing(settings.choice("time_source", USUAL.source()), settings.time("start_time"));
        }
    }

    /** The layouts, in words. */
    enum Layout {
        PACKETS("bare packets, as in an OOI mooring's log"),
        PROFILER("OOI profiler raw file"),
        TEXT("OOI profiler text export"),
        DAT("calibrated .dat file of WETView or Compass");

        final String description;

        Layout(String description) {
            this.description = description;
        }

        static Optional<Layout> of(Source source) {
            byte[] head = source.head();
            if (IntStream.rangeClosed(0, head.length - Packet.HEADER_BYTES)
                    .anyMatch(at -> Packet.lengthAt(head, at) > 0)) {
                return Optional.of(ProfilerRecords.detect(head).isPresent() ? PROFILER : PACKETS);
            }
            if (DatFile.recognises(source)) {
                return Optional.of(DAT);
            }
            boolean export = Text.lines(head).stream()
                    .limit(50)
                    .anyMatch(line -> line.text().toLowerCase(Locale.ROOT).contains("num wvl") || isRow(line.text()));
            return export ? Optional.of(TEXT) : Optional.empty();
        }

        private static boolean isRow(String line) {
            try {
                return ExportRow.parse(line).packet().isFromAcs();
            } catch (BadInputException none) {
                return false;
            }
        }
    }

    private final Source source;
    private final Timing timing;
    private final Function<Scan, Optional<String>> misfit;
    private final Pieces pieces;
    private final PacketClock clock;
    private @Nullable ProfilerRecords records;
    private long stampedStretch = -1;

    private AcsFramer(Source source, Timing timing, Function<Scan, Optional<String>> misfit, Pieces pieces) {
        this.source = source;
        this.timing = timing;
        this.misfit = misfit;
        this.pieces = pieces;
        clock = new PacketClock(source, timing.start(), pieces);
    }

    /** {@code misfit} gives the reason why a whole packet cannot be used, if there is one. */
    static Framer open(Source source, Timing timing, Function<Scan, Optional<String>> misfit, Pieces pieces) {
        AcsFramer framer = new AcsFramer(source, timing, misfit, pieces);
        return switch (Layout.of(source).orElse(Layout.PACKETS)) {
            case PACKETS -> new PacketScanner(framer);
            case PROFILER ->
                framer.unwrapping(ProfilerRecords.detect(source.head()).orElseThrow());
            case TEXT -> Framer.ofLines(source, framer::row);
            case DAT -> DatFile.open(source, timing.start(), misfit, pieces);
        };
    }

    static Framer ofAnyMeter(Source source, Pieces pieces) {
        return open(source, Timing.USUAL, packet -> Optional.empty(), pieces);
    }

    private Framer unwrapping(long firstTime) {
        records = new ProfilerRecords(firstTime, new PacketScanner(this));
        return records;
    }

    @Override
    public void packet(long offset, Packet packet) {
        OptionalLong stamp = OptionalLong.empty();
        long inFile = offset;
        if (records != null) {
            ProfilerRecords.Stretch stretch = records.stretchAt(offset);
            inFile += stretch.shift();
            // A record's stamp dates only the first packet in it.
            if (timing.source() == TimeSource.LOGGER && stretch.start() != stampedStretch) {
                stamp = stretch.time();
            }
            stampedStretch = stretch.start();
        }
        add(inFile, PACKET, packet.bytes(), packet, stamp);
    }

    @Override
    public void stray(long offset, byte[] bytes, String reason, boolean damage) {
        long shift = records == null ? 0 : records.stretchAt(offset).shift();
        pieces.add(new RawBody.Stray(source.name(), offset + shift, bytes, reason, damage));
    }

    private void row(Line line) {
        if (!ExportRow.isMeantAsRow(line.text())) {
            if (!Cells.areEmpty(line.text())) {
                stray(line.offset(), line.bytes(), "header or status line", false);
            }
            return;
        }
        ExportRow row;
        try {
            row = ExportRow.parse(line.text());
        } catch (BadInputException e) {
            stray(line.offset(), line.bytes(), e.getMessage(), true);
            return;
        }
        add(line.offset(), EXPORT, line.text().getBytes(UTF_8), row.packet(), OptionalLong.of(row.time()));
    }

    private void add(long offset, String format, byte[] bytes, Packet packet, OptionalLong stamp) {
        Optional<String> reason =
                packet.isFromAcs() ? misfit.apply(packet) : Optional.of("packet of a meter that is no ac-s");
        pieces.add(
                reason.isPresent()
                        ? new RawBody.Stray(source.name(), offset, bytes, reason.get(), true)
                        : new RawBody.Frame(clock.timeOf(packet, stamp), source.name(), offset, format, bytes));
    }
}
