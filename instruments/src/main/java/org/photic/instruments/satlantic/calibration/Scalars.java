package org.photic.instruments.satlantic.calibration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.text.Decimals;

/** Names and calibrates the fields of a file that are no optical channels. */
public final class Scalars {
    /** UDUNITS' spelling of the files' labels. */
    private static final Map<String, String> UNITS = Map.ofEntries(
            Map.entry("v", "V"),
            Map.entry("volts", "V"),
            Map.entry("c", "degree_Celsius"),
            Map.entry("celsius", "degree_Celsius"),
            Map.entry("deg", "degree"),
            Map.entry("degree", "degree"),
            Map.entry("degrees", "degree"),
            Map.entry("sec", "s"),
            Map.entry("seconds", "s"),
            Map.entry("ms", "ms"),
            Map.entry("m", "m"),
            Map.entry("meters", "m"),
            Map.entry("1/m", "m-1"),
            Map.entry("%", "percent"),
            Map.entry("ug/l", "ug L-1"),
            Map.entry("1/(m*sr)", "m-1 sr-1"),
            Map.entry("umol/m^2/sec", "umol m-2 s-1"));

    /**
     * One field.
     *
     * @param factor turns the file's units into the label's
     */
    public record Reading(Field field, Label label, Optional<Ancillary> meaning, double factor) {
        public double of(Frame frame, boolean wet) {
            return field.fit().canBeApplied() ? factor * frame.value(field, wet) : frame.count(field);
        }

        /** NaN unless it is a scattering meter's channel. */
        public double scatteringNm() {
            return field.type().startsWith("BETA") && field.fit().canBeApplied()
                    ? Decimals.parse(field.id())
                    : Double.NaN;
        }
    }

    private Scalars() {}

    static List<Reading> of(InstrumentFile file) {
        BitSet optical = new BitSet();
        file.sensors().forEach(sensor -> sensor.channels().forEach(channel -> optical.set(channel.index())));
        Set<String> names = new HashSet<>(Set.of("time", "depth", "tilt", "velocity", "wavelength", "time_offset"));
        List<Reading> readings = new ArrayList<>();
        for (Field field : file.fields()) {
            if (field.hasValue() && !optical.get(field.index())) {
                Optional<Ancillary> meaning = Ancillary.of(field)
                        .filter(known -> field.fit().canBeApplied()
                                && names.add(known.label().name()));
                readings.add(meaning.map(known -> known(field, known)).orElseGet(() -> other(field, names)));
            }
        }
        return readings;
    }

    private static Reading known(Field field, Ancillary meaning) {
        double factor = switch (field.units().toLowerCase(Locale.ROOT)) {
            case "ms" -> 1e-3;
            case "s/m" -> 10;
            default -> 1;
        };
        return new Reading(field, meaning.label(), Optional.of(meaning), factor);
    }

    private static Reading other(Field field, Set<String> names) {
        String word = field.type().startsWith("BETA") && !field.name().equals(field.type())
                ? "beta_" + field.id()
                : field.name();
        String wanted = word.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_")
                + (field.fit().canBeApplied() ? "" : "_counts");
        String name = names.add(wanted) ? wanted : wanted + "_" + field.index();
        if (field.fit() == Fit.HHMMSS || field.fit() == Fit.GPSTIME || field.fit() == Fit.GPSHOURS) {
            return new Reading(field, new Label(name, "UTC time of day", "s", field.type()), Optional.empty(), 3600);
        }
        String units =
                field.fit().canBeApplied() ? UNITS.getOrDefault(field.units().toLowerCase(Locale.ROOT), "1") : "1";
        String description = field.fit() == Fit.DDMMYY
                ? "Day of the year"
                : field.name() + (units.equals("1") && !field.units().isEmpty() ? " (" + field.units() + ")" : "");
        return new Reading(field, new Label(name, description, units, field.type()), Optional.empty(), 1);
    }
}
