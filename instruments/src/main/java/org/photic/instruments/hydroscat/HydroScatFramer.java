package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LoggerLine;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/**
 * Makes a frame of each packet of a HydroSoft {@code .raw} file, a bare capture or a logger's file. Packets carry no
 * serial, so each frame has that of the header above it, if any, as its format.
 */
final class HydroScatFramer {
    private static final Pattern HEADER_ENTRY = Pattern.compile("\\W*(\\w+)\\s*=\\s*(.*)");
    private static final Pattern PACKET = Pattern.compile("\\*[TDH][0-9A-F]{23}");
    private static final Pattern REMAINS = Pattern.compile("[0-9A-F]{12}|^[0-9A-F]+$|[^\\t -~]");
    private static final Pattern OTHER_PACKET = Pattern.compile("\\*[A-Z][0-9A-F]{16,}");

    private final Source source;
    private final PacketClock clock;
    private final List<Calibration> calibrations;
    private final Pieces pieces;
    private String serial = "";
    private boolean serialsChecked;
    private int slots = Packet.MAX_SLOTS;

    private HydroScatFramer(Source source, long clockOffset, List<Calibration> calibrations, Pieces pieces) {
        this.source = source;
        clock = new PacketClock(source, clockOffset);
        this.calibrations = calibrations;
        this.pieces = pieces;
    }

    /** With no calibrations, every sound packet is taken. */
    static Framer open(Source source, long clockOffset, List<Calibration> calibrations, Pieces pieces) {
        if (DatFramer.recognises(source)) {
            return DatFramer.open(source, clockOffset, calibrations, pieces);
        }
        return Framer.ofLines(source, new HydroScatFramer(source, clockOffset, calibrations, pieces)::take);
    }

    /** The files of an a-Beta or c-Beta count too, so that their user is told why they cannot be read. */
    static boolean recognises(Source source) {
        Map<String, String> header = header(source);
        String type = header.getOrDefault("devicetype", "");
        return (header.getOrDefault("filetype", "").equalsIgnoreCase("raw")
                        && (Model.isHydroScat(type) || Model.isBeta(type)))
                || Text.lines(source.head()).stream()
                        .anyMatch(line -> PACKET.matcher(line.text()).find()
                                || OTHER_PACKET.matcher(line.text()).matches());
    }

    /** The entries of the file's header, by keys in lower case. */
    static Map<String, String> header(Source source) {
        Map<String, String> entries = new HashMap<>();
        Text.lines(source.head()).stream()
                .takeWhile(line -> !line.text().startsWith("*"))
                .forEach(line ->
                        entry(line.text()).ifPresent(entry -> entries.putIfAbsent(entry.getKey(), entry.getValue())));
        return entries;
    }

    private static Optional<Map.Entry<String, String>> entry(String text) {
        Matcher entry = HEADER_ENTRY.matcher(text);
        return text.length() < 200 && !text.startsWith("'") && entry.matches()
                ? Optional.of(Map.entry(
                        entry.group(1).toLowerCase(Locale.ROOT), entry.group(2).replaceFirst("[\\s,;\"]+$", "")))
                : Optional.empty();
    }

    private void take(Line line) {
        String text = line.text();
        int start = text.indexOf('*');
        if (start < 0 || (text.charAt(0) == '\'' && !PACKET.matcher(text).find())) {
            other(line, 0, text);
            return;
        }
        OptionalLong logged = start == 0 ? OptionalLong.empty() : prefix(line, text.substring(0, start));
        while (start >= 0) {
            int end = text.indexOf('*', start + 1);
            packet(line, start, text.substring(start, end < 0 ? text.length() : end), logged);
            start = end;
        }
    }

    /** What stands before a packet is a logger's stamp, or what is left of a line that lost its end. */
    private OptionalLong prefix(Line line, String text) {
        LoggerLine logged = LoggerLine.of(text);
        if (!Cells.areEmpty(logged.content())) {
            other(line, 0, text);
        }
        return logged.time();
    }

    /** A packet that lost its line end runs into whatever comes next, so it is cut to the length of the one before. */
    private void packet(Line line, int at, String text, OptionalLong logged) {
        int usual = text.length() < 2 ? 0 : Packet.length(text.charAt(1), slots);
        boolean runsOn = usual > 0 && text.length() > usual && !HexFormat.isHexDigit(text.charAt(usual));
        Packet packet;
        try {
            packet = Packet.checked((runsOn ? text.substring(0, usual) : text.strip()).getBytes(ISO_8859_1));
            if (source.arrival().isEmpty()) {
                requireFit(packet);
            }
        } catch (BadInputException e) {
            stray(line, at, text, e.getMessage(), true);
            return;
        }
        slots = packet.slots();
        requireOneInstrument();
        long time = logged.isPresent() ? logged.getAsLong() : clock.timeOf(packet);
        pieces.add(new RawBody.Frame(time, source.name(), offset(line, at), serial, packet.bytes()));
        if (runsOn && !Cells.areEmpty(text.substring(usual))) {
            other(line, at + usual, text.substring(usual));
        }
    }

    private void requireFit(Packet packet) {
        Calibration unfit = null;
        for (Calibration calibration : calibrations) {
            if (calibration.isFor(serial)) {
                if (calibration.fits(packet)) {
                    return;
                }
                unfit = calibration;
            }
        }
        if (unfit != null) {
            throw new BadInputException(
                    "packet of " + packet.bytes().length + " characters, with " + packet.slots() + " channels, but "
                            + unfit.file().name() + " is for " + unfit.channels() + "; give that meter's calibration");
        }
    }

    private void requireOneInstrument() {
        if (!serialsChecked
                && serial.isEmpty()
                && calibrations.stream().map(Calibration::serial).distinct().count() > 1) {
            throw new BadInputException(
                    source.name()
                            + " has no header with a serial, and the calibrations are for several HydroScats. Give only that meter's.");
        }
        serialsChecked = true;
    }

    private void other(Line line, int at, String text) {
        entry(text).ifPresent(entry -> note(entry.getKey(), entry.getValue()));
        boolean speaks =
                text.startsWith("'") || text.startsWith("!") || entry(text).isPresent();
        boolean damage = !speaks && REMAINS.matcher(text).find();
        stray(line, at, text, damage ? "noise, or the remains of a packet" : "header or message", damage);
    }

    private void note(String key, String value) {
        if (key.equals("devicetype") && Model.isBeta(value)) {
            throw new BadInputException(source.name() + " is from an instrument of type " + Text.quote(value) + ", but "
                    + Model.UNKNOWN_LAYOUT + ".");
        }
        if (key.equals("serial")) {
            serial = value.toUpperCase(Locale.ROOT);
            if (!calibrations.isEmpty() && calibrations.stream().noneMatch(calibration -> calibration.isFor(serial))) {
                Calibration given = calibrations.get(calibrations.size() - 1);
                throw new BadInputException(
                        given.file().name() + " is for serial " + Text.quote(given.serial()) + ", but " + source.name()
                                + " holds serial " + Text.quote(serial) + ".\nGive that meter's calibration.");
            }
        }
    }

    private void stray(Line line, int at, String text, String reason, boolean damage) {
        boolean whole = text.length() == line.text().length();
        int unit = line.bytes().length / line.text().length();
        byte[] bytes = whole ? line.bytes() : Arrays.copyOfRange(line.bytes(), at * unit, (at + text.length()) * unit);
        pieces.add(new RawBody.Stray(source.name(), offset(line, at), bytes, reason, damage));
    }

    private static long offset(Line line, int at) {
        return line.offset() + (long) at * (line.bytes().length / line.text().length());
    }
}
