package org.photic.instruments.satlantic.definition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.photic.instruments.text.Decimals;

/**
 * The optical channels of one type in an instrument file.
 *
 * @param channels by rising wavelength, without those whose fit is {@code NONE}
 * @param integrationTime the field that governs them, if they have one
 */
public record Sensor(Kind kind, List<Field> channels, double[] wavelengths, Optional<Field> integrationTime) {
    private static final Pattern TYPE = Pattern.compile("(E[DUSVF]|L[UDSTI])[-_]?\\d*");
    private static final int MOST_FILTERS = 32;

    /** What a sensor measures. */
    public enum Kind {
        ED("Downwelling irradiance"),
        EU("Upwelling irradiance"),
        LU("Upwelling radiance"),
        LD("Downwelling radiance"),
        ES("Downwelling irradiance above the surface"),
        LS("Upwelling radiance near the surface"),
        EV("Upwelling irradiance near the surface"),
        EF("Diffuse irradiance above the surface"),
        LI("Sky radiance"),
        LT("Total radiance from the sea");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        /** Such as {@code Ed}. */
        public String symbol() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }

        public boolean isRadiance() {
            return name().startsWith("L");
        }
    }

    /** A wavelength that comes again starts another sensor, as on a chain whose heads share one frame. */
    static List<Sensor> among(List<Field> fields) {
        Map<String, List<SortedMap<Double, Field>>> byType = new LinkedHashMap<>();
        for (Field field : fields) {
            double nm = field.hasValue() && TYPE.matcher(field.type()).matches() ? Decimals.parse(field.id()) : 0;
            if (nm > 0) {
                List<SortedMap<Double, Field>> heads =
                        byType.computeIfAbsent(field.type(), unused -> new ArrayList<>());
                if (heads.isEmpty() || heads.get(heads.size() - 1).containsKey(nm)) {
                    heads.add(new TreeMap<>());
                }
                heads.get(heads.size() - 1).put(nm, field);
            }
        }
        List<Sensor> sensors = new ArrayList<>();
        byType.forEach((type, heads) -> heads.forEach(channels -> sensors.add(new Sensor(
                Kind.valueOf(type.substring(0, 2)),
                List.copyOf(channels.values()),
                channels.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                fields.stream()
                        .filter(field -> field.type().equals("INTTIME") && field.length() != 0)
                        .min(Comparator.comparing(field -> !field.id().equalsIgnoreCase(type)))))));
        return List.copyOf(sensors);
    }

    /** Whether these are a spectrometer's wavelengths, as opposed to those of a few filtered detectors. */
    public static boolean isHyperspectral(double[] wavelengths) {
        return wavelengths.length > MOST_FILTERS;
    }
}
