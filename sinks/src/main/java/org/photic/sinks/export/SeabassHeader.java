package org.photic.sinks.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The headers of a SeaBASS file that describe its data: what the user gives, over what the product says. */
final class SeabassHeader {
    /** Those that follow from the rows, so that nobody else can give them. */
    static final Set<String> WORKED_OUT = Set.of(
            "begin_header",
            "end_header",
            "data_file_name",
            "start_date",
            "end_date",
            "start_time",
            "end_time",
            "missing",
            "delimiter",
            "fields",
            "units");

    private static final String ATTRIBUTE_PREFIX = "seabass_";
    private static final String NOT_AVAILABLE = "NA";

    /** A product whose depths span more than this, in m, is taken for a cast. */
    private static final double CAST_SPAN = 5;

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Tables product;
    private final Map<String, String> given = new TreeMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> lacking = new ArrayList<>();

    /** {@code hasDepths} is whether the rows say their depth themselves. */
    SeabassHeader(Tables product, String fileName, Map<String, String> own, boolean hasDepths) {
        this.product = product;
        product.contents().attributes().asTexts().forEach((name, value) -> {
            if (name.startsWith(ATTRIBUTE_PREFIX)) {
                given.put(name.substring(ATTRIBUTE_PREFIX.length()), value);
            }
        });
        given.putAll(own);
        given.keySet().removeAll(WORKED_OUT);

        require("investigators", first("creator_name", "INVESTIGATOR"));
        require("affiliations", first("creator_institution", "institution", "AFFILIATION"));
        require("contact", first("creator_email", "CONTACT"));
        require("experiment", first("project", "EXPERIMENT"));
        require("cruise", first("CRUISE_ID"));
        put("station", first("STATION_ID", "platform"));
        put("data_file_name", fileName);
        require("documents", first("DOCUMENT"));
        require("calibration_files", first("calibration_files").replace('\n', ','));
        put("data_type", dataType());
        put("data_status", "preliminary");
        addTimes();
        requireDegrees("north_latitude", "geospatial_lat_max");
        requireDegrees("south_latitude", "geospatial_lat_min");
        requireDegrees("east_longitude", "geospatial_lon_max");
        requireDegrees("west_longitude", "geospatial_lon_min");
        require("water_depth", "");
        if (!hasDepths) {
            require("measurement_depth", "");
        }
        given.keySet().forEach(name -> put(name, ""));
    }

    static String date(long time) {
        return DATE.format(Instant.ofEpochMilli(time));
    }

    static String time(long time) {
        return TIME.format(Instant.ofEpochMilli(time));
    }

    /** In ASCII, on one line, and with no cell that a spreadsheet could take for a formula. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_")
                .replaceAll("(?<=[,;])(?=[ \"]*[-=+@])", "_");
    }

    List<String> lines() {
        return values.entrySet().stream()
                .map(header -> "/" + header.getKey() + "=" + header.getValue())
                .toList();
    }

    /** The required headers that have no value. */
    List<String> lacking() {
        return lacking;
    }

    private void addTimes() {
        long start = Arrays.stream(product.times()).min().orElseThrow();
        long end = Arrays.stream(product.times()).max().orElseThrow();
        put("start_date", date(start));
        put("end_date", date(end));
        put("start_time", time(start) + "[GMT]");
        put("end_time", time(end) + "[GMT]");
    }

    private String dataType() {
        if (product.table("Lt").isPresent() || product.table("sky_factor").isPresent()) {
            return "above_water";
        }
        String top = product.attribute("geospatial_vertical_min");
        boolean descends = !top.isEmpty()
                && Double.parseDouble(product.attribute("geospatial_vertical_max")) - Double.parseDouble(top)
                        > CAST_SPAN;
        return product.depth().isPresent() || descends ? "cast" : "mooring";
    }

    private void requireDegrees(String name, String attribute) {
        String degrees = first(attribute);
        require(
                name,
                degrees.isEmpty()
                        ? ""
                        : BigDecimal.valueOf(Double.parseDouble(degrees))
                                .setScale(5, RoundingMode.HALF_EVEN)
                                .toPlainString());
        values.computeIfPresent(
                name, (unused, value) -> value.equals(NOT_AVAILABLE) || value.endsWith("]") ? value : value + "[DEG]");
    }

    private void require(String name, String found) {
        if (given.getOrDefault(name, found).isBlank()) {
            lacking.add(name);
        }
        put(name, found);
    }

    private void put(String name, String found) {
        String value = given.getOrDefault(name, found).strip().replaceAll("\\s*,\\s*", ",");
        values.putIfAbsent(name, value.isEmpty() ? NOT_AVAILABLE : plain(value).replace(' ', '_'));
    }

    /** The first of these attributes that says something. A log's header has "Missing" for a blank. */
    private String first(String... attributes) {
        return Stream.of(attributes)
                .map(product::attribute)
                .filter(value -> !value.isBlank() && !value.equals("Missing"))
                .findFirst()
                .orElse("");
    }
}
