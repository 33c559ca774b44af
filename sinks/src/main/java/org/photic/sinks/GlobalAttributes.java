package org.photic.sinks;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Series;
import org.photic.sinks.netcdf.Attributes;

/** Says what a file is and how it was made, by CF and ACDD. */
final class GlobalAttributes {
    static final String FORMAT = "photic_format_version";
    static final int FORMAT_VERSION = 1;
    static final String DIGEST = "content_digest";

    private GlobalAttributes() {}

    /** What is the same whenever, and under whatever name, these rows are written. */
    static Attributes lasting(Draft draft) {
        return describe(draft, new Attributes());
    }

    /** All that a file written now has. */
    static Attributes complete(Draft draft, int revision, String digest) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return describe(
                draft,
                new Attributes()
                        .text("date_created", now)
                        .text("history", now + " written by " + draft.series().software())
                        .text("series", draft.series().id())
                        .integer("revision", revision)
                        .text(DIGEST, digest));
    }

    private static Attributes describe(Draft draft, Attributes attributes) {
        Series series = draft.series();
        Series.Origin origin = series.origin();
        Product product = series.product();
        attributes
                .integer(FORMAT, FORMAT_VERSION)
                .text("Conventions", "CF-1.10, ACDD-1.3")
                .text("processing_level", product.level().name())
                .text("platform", origin.platform())
                .text("instrument", origin.instrument())
                .text("instrument_type", origin.type())
                .text("software", series.software())
                .text("time_coverage_start", draft.start().toString())
                .text("time_coverage_end", draft.end().toString());
        if (!product.part().isEmpty()) {
            attributes.text("part", product.part());
        }
        addPosition("geospatial_lat", origin.latitude(), "degrees_north", attributes);
        addPosition("geospatial_lon", origin.longitude(), "degrees_east", attributes);
        if (!product.files().isEmpty()) {
            attributes
                    .text("calibration_files", lines(product.files(), Attachment::name))
                    .text("calibration_sha256", lines(product.files(), Attachment::sha256));
        }
        return attributes.texts("setting_", origin.settings()).texts("", prose(series));
    }

    /** The product's own attributes, with plain words for those that ACDD asks for and it lacks. */
    private static Map<String, String> prose(Series series) {
        Series.Origin origin = series.origin();
        Level level = series.product().level();
        String subject = origin.instrument() + " (" + origin.type() + ") on " + origin.platform();
        String contents = switch (level) {
            case L0 -> "Uncalibrated readings";
            case L1 -> "Calibrated measurements";
            case L2 -> "Corrected and quality-flagged measurements";
            case L2s -> "Gridded measurements";
            case L3 -> "Binned measurements";
            case L4 -> "Quantities derived from the measurements";
        };
        Map<String, String> prose = new HashMap<>(series.product().attributes());
        prose.putIfAbsent("title", level + " data of " + subject);
        prose.putIfAbsent("summary", contents + " of " + subject + ".");
        prose.putIfAbsent("source", origin.type() + ", processed by " + series.software());
        prose.putIfAbsent("keywords", "ocean optics, " + origin.type());
        return prose;
    }

    private static void addPosition(String name, double degrees, String units, Attributes attributes) {
        if (!Double.isNaN(degrees)) {
            attributes
                    .number(name + "_min", degrees)
                    .number(name + "_max", degrees)
                    .text(name + "_units", units);
        }
    }

    private static String lines(List<Attachment> files, Function<Attachment, String> line) {
        return files.stream().map(line).collect(joining("\n"));
    }
}
