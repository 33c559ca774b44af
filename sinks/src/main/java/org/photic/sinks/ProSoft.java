package org.photic.sinks;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Content;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;

/** The names that ProSoft gives to a product's attributes and tables, which HDF5 files and two of the exports use. */
public final class ProSoft {
    /** The attribute by which a variable gives the name of its table. */
    private static final String TABLE = "prosoft_table";

    private static final Map<String, String> LEVELS =
            Map.of("L0", "1a", "L1", "1b", "L2", "2", "L2s", "2s", "L3", "3a", "L4", "4");

    /** The names in a log's header that NetCDF cannot spell. */
    private static final List<String> HYPHENATED =
            List.of("CRUISE-ID", "STATION-ID", "TIME-STAMP", "PRESSURE-TARE", "PRO-DARK", "REF-DARK", "PRO-ID");

    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("2", "DEGLITCH_PRODAT", "setting_deglitch_profiler_data"),
            new Parameter("2", "DEGLITCH_REFDAT", "setting_deglitch_reference_data"),
            new Parameter("2", "PRESS_TARE_CORRECTION", "PRES_TARE_CORRECTED"),
            new Parameter("2s", "DEPTH_RESOLUTION", "setting_depth_resolution"),
            new Parameter("3a", "BIN_INTERVAL", "setting_bin_interval"),
            new Parameter("3a", "BIN_WIDTH", "setting_bin_width"),
            new Parameter("3a", "TIME_INTERVAL", "setting_time_interval"),
            new Parameter("3a", "TIME_WIDTH", "setting_time_width"),
            new Parameter("3a", "WAVEL_INTERP", "setting_wavelength_interpolation"),
            new Parameter("4", "INTEGRATION_POINTS", "setting_integration_points"),
            new Parameter("4", "REFLECTION_ALBEDO", "setting_reflection_albedo"),
            new Parameter("4", "REFLECTANCE_INDEX", "setting_reflectance_index"),
            new Parameter("4", "REFRACTIVE_INDEX", "setting_refractive_index"),
            new Parameter("4", "WATER_MEDIUM", "setting_water_medium"),
            new Parameter("4", "ET_SOLAR_SPECTRUM", "setting_solar_spectrum"));

    /** One of ProSoft's attributes, the level from which it is there, and our attribute that has its value. */
    private record Parameter(String from, String name, String ours) {}

    private ProSoft() {}

    /** The attributes of a file that holds these products, which are of one level. */
    public static Map<String, String> fileAttributes(List<Group> products) {
        Map<String, String> ours = new TreeMap<>();
        Set<String> calibrations = new LinkedHashSet<>();
        for (Group product : products) {
            product.attributes().asTexts().forEach(ours::putIfAbsent);
            product.attributes()
                    .get("calibration_files")
                    .ifPresent(names -> calibrations.addAll(names.lines().toList()));
        }
        String level = LEVELS.getOrDefault(ours.get("processing_level"), "");
        Map<String, String> theirs = new LinkedHashMap<>();
        theirs.put("PROSOFT", ours.getOrDefault("software", ""));
        theirs.put("PROCESSING_LEVEL", level);
        theirs.put("FILE_CREATION_TIME", ours.getOrDefault("date_created", ""));
        theirs.put("CAL_FILE_NAMES", String.join(",", calibrations));
        theirs.put("WAVELENGTH_UNITS", "nm");
        for (String sensor : List.of("Ed", "Es", "Lu")) {
            products.stream()
                    .flatMap(
                            product -> product
                                    .field(sensor)
                                    .flatMap(field -> field.attributes().get("units"))
                                    .stream())
                    .forEach(units -> theirs.put(sensor.toUpperCase(Locale.ROOT) + "_UNITS", units));
        }
        ours.forEach((name, value) -> {
            if (name.equals(name.toUpperCase(Locale.ROOT))) {
                theirs.putIfAbsent(
                        HYPHENATED.stream()
                                .filter(known -> known.replace('-', '_').equals(name))
                                .findFirst()
                                .orElse(name),
                        value);
            }
        });
        for (Parameter parameter : PARAMETERS) {
            String value = ours.get(parameter.ours());
            if (value != null && parameter.from().compareTo(level) <= 0) {
                theirs.putIfAbsent(
                        parameter.name(), value.equals("true") ? "ON" : value.equals("false") ? "OFF" : value);
            }
        }
        return theirs;
    }

    /**
     * The name of each variable's table, by the variable's name. One that ProSoft does not have keeps its own, and
     * those that ProSoft keeps in one table have their own after its name, as in {@code Water Properties salinity}.
     */
    public static Map<String, String> tableNames(Group product) {
        List<String> wanted = product.fields().stream()
                .map(field -> field.attributes()
                        .get(TABLE)
                        .filter(table -> !field.isCoordinate())
                        .orElse(field.name()))
                .toList();
        Map<String, String> tables = new HashMap<>();
        for (int i = 0; i < wanted.size(); i++) {
            String own = product.fields().get(i).name();
            String table = wanted.get(i);
            tables.put(own, table.equals(own) || Collections.frequency(wanted, table) == 1 ? table : table + " " + own);
        }
        return tables;
    }

    /** A time's year and day of the year, as in 2016122. */
    public static long dateTag(long time) {
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli(time), ZoneOffset.UTC);
        return day.getYear() * 1000L + day.getDayOfYear();
    }

    /** A time of day, as in 181935250 for 18:19:35.250. */
    public static long timeTag(long time) {
        long millis = Math.floorMod(time, 86_400_000L);
        return millis / 3_600_000 * 10_000_000 + millis / 60_000 % 60 * 100_000 + millis % 60_000;
    }

    /** The tables DATETAG and TIMETAG2, unless the instrument's frames have fields of those names. */
    static List<Field> tags(Group product) {
        Field time = product.field(ProductFields.TIME).orElseThrow();
        Collection<String> taken = tableNames(product).values();
        return Stream.of(
                        tag("DATETAG", "UTC date, as YYYYDDD", time, ProSoft::dateTag),
                        tag("TIMETAG2", "UTC time of day, as HHMMSSsss", time, ProSoft::timeTag))
                .filter(tag -> !taken.contains(tag.name()))
                .toList();
    }

    private static Field tag(String name, String description, Field time, LongUnaryOperator tag) {
        double[] tags = Arrays.stream(time.numbers())
                .map(millis -> (double) tag.applyAsLong((long) millis))
                .toArray();
        Attributes attributes = new Attributes().text("long_name", description).text("units", "1");
        return new Field(name, Field.Type.DOUBLE, time.dimensions(), attributes, Content.of(tags));
    }
}
