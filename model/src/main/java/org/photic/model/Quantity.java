package org.photic.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a measurement is.
 *
 * @param units in UDUNITS spelling; {@code 1} for none
 * @param standardName from the CF table; empty where that has none
 */
public record Quantity(String name, String description, String units, String standardName) {
    public static final Quantity DEPTH = new Quantity("depth", "Depth below the surface", "m", "depth");
    public static final Quantity TEMPERATURE =
            new Quantity("temperature", "Water temperature (ITS-90)", "degree_Celsius", "sea_water_temperature");
    public static final Quantity SALINITY =
            new Quantity("salinity", "Practical salinity (PSS-78)", "1", "sea_water_practical_salinity");

    public Quantity(String name, String description, String units) {
        this(name, description, units, "");
    }

    /** What an instrument's converter read, named like {@code pressure_counts}. */
    public static Quantity counts(String name, String of) {
        return new Quantity(name + "_counts", "Counts of " + of, "count");
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("long_name", description);
        attributes.put("units", units);
        if (!standardName.isEmpty()) {
            attributes.put("standard_name", standardName);
        }
        return Collections.unmodifiableMap(attributes);
    }
}
