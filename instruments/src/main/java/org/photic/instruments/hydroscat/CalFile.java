package org.photic.instruments.hydroscat;

import static org.photic.instruments.hydroscat.Sections.fold;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** A HOBI Labs {@code .cal} file: the instrument, its date and its channels, with their values to read or revise. */
public final class CalFile {
    public static final String GENERAL = "General";

    private static final Pattern CHANNEL = Pattern.compile("channel(\\d{1,3})");
    private static final String SCATTERING = "Scattering";

    /** An a-Beta or c-Beta counts its seconds from 1980. */
    private static final long BETA_EPOCH = 315_532_800;

    private static final DateTimeFormatter CAL_TIME =
            DateTimeFormatter.ofPattern("MM/dd/uu HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final String name;
    private final Sections sections;

    /**
     * One optical channel.
     *
     * @param slot its place in a packet, from 0
     * @param name like {@code bb420} or {@code fl676}
     */
    public record Channel(String section, int slot, String name) {
        public boolean isScattering() {
            return name.startsWith("bb");
        }
    }

    private CalFile(String name, Sections sections) {
        this.name = name;
        this.sections = sections;
    }

    /** Whether a file is meant as the calibration of a HydroScat, an a-Beta or a c-Beta. */
    static boolean recognises(Attachment file) {
        List<String> titles = Sections.titlesIn(file);
        return !titles.contains("header")
                && titles.stream()
                        .anyMatch(title -> CHANNEL.matcher(title).matches() || title.equals(fold(SCATTERING)));
    }

    public static CalFile read(Attachment file) {
        if (!recognises(file)) {
            throw new BadInputException(
                    file.name()
                            + " is no HydroScat calibration: it has no section like [Channel 1]. Give the .cal file that HydroSoft saves.");
        }
        return new CalFile(file.name(), Sections.read(file));
    }

    public String name() {
        return name;
    }

    /** Empty if the file states none. */
    public String serial() {
        return text(GENERAL, "Serial").orElse("").toUpperCase(Locale.ROOT);
    }

    String deviceType() {
        return text(GENERAL, "DeviceType").orElse("HydroScat");
    }

    /** Whether it is of an a-Beta or a c-Beta. */
    public boolean isBeta() {
        return Model.isBeta(deviceType()) || sections.has(SCATTERING);
    }

    /** When it was made, in ms since 1970. */
    public OptionalLong time() {
        String seconds = text(GENERAL, "CalTime").orElse("").replaceFirst("\\s*\\(.*", "");
        return seconds.matches("\\d{1,10}")
                ? OptionalLong.of(1000 * (Long.parseLong(seconds) + epoch()))
                : OptionalLong.empty();
    }

    public List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        for (String title : sections.titles()) {
            Matcher number = CHANNEL.matcher(fold(title));
            if (number.matches()) {
                channels.add(
                        new Channel(title, Integer.parseInt(number.group(1)) - 1, fold(sections.value(title, "Name"))));
            } else if (fold(title).equals(fold(SCATTERING))) {
                channels.add(new Channel(title, 0, "bb" + Decimals.format(number(SCATTERING, "Lambda"))));
            }
        }
        channels.sort(Comparator.comparingInt(Channel::slot));
        return channels;
    }

    /** The titles of the sections, in their order. */
    public List<String> sections() {
        return sections.titles();
    }

    /** The keys of a section, in their order; none if there is no such section. */
    public List<String> keys(String section) {
        return sections.keys(section);
    }

    public Optional<String> text(String section, String key) {
        return sections.find(section, key).filter(value -> !value.isEmpty());
    }

    public double number(String section, String key) {
        double value = Decimals.parse(sections.value(section, key));
        if (Double.isNaN(value)) {
            throw problem(section, key, "must be a number");
        }
        return value;
    }

    public double number(String section, String key, double fallback) {
        return text(section, key).isPresent() ? number(section, key) : fallback;
    }

    public double positive(String section, String key) {
        double value = number(section, key);
        if (value <= 0) {
            throw problem(section, key, "must be above 0");
        }
        return value;
    }

    BadInputException problem(String section, String key, String cause) {
        return sections.problem(section, key, cause);
    }

    /** A copy with one value changed, or added at the end of its section. */
    public CalFile with(String section, String key, String value) {
        return new CalFile(name, sections.with(section, key, value));
    }

    /** A copy dated at a time in ms since 1970. */
    public CalFile withTime(long time) {
        return with(
                GENERAL, "CalTime", (time / 1000 - epoch()) + " (" + CAL_TIME.format(Instant.ofEpochMilli(time)) + ")");
    }

    public byte[] bytes() {
        return sections.bytes();
    }

    private long epoch() {
        return isBeta() ? BETA_EPOCH : 0;
    }
}
