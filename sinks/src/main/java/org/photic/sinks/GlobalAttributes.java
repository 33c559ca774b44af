package org.photic.sinks;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    private static final Pattern RESERVED = Pattern.compile(
            "Conventions|featureType|cdm_data_type|id|date_created|history"
                    + "|platform|instrument|instrument_type|part|processing_level|software|series|revision|content_digest"
                    + "|standard_name_vocabulary|calibration_files|calibration_sha256|(time_coverage|geospatial|setting|photic)_.*");

    private GlobalAttributes() {}

    static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    /** What is the same whenever, and under whatever name, a series' rows are written. {@code own} is the user's. */
    static Attributes lasting(Series series, Coverage coverage, Map<String, String> own) {
        Series.Origin origin = series.origin();
        Product product = series.product();
        Attributes attributes = new Attributes()
                .integer(FORMAT, FORMAT_VERSION)
                .text("Conventions", "CF-1.10, ACDD-1.3")
                .text("standard_name_vocabulary", "CF Standard Name Table v72")
                .text("processing_level", product.level().name())
                .text("platform", origin.platform())
                .text("instrument", origin.instrument())
                .text("instrument_type", origin.type())
                .text("software", series.software());
        if (!product.part().isEmpty()) {
            attributes.text("part", product.part());
        }
        coverage.addTo(attributes);
        if (!product.files().isEmpty()) {
            attributes
                    .text("calibration_files", lines(product.files(), Attachment::name))
                    .text("calibration_sha256", lines(product.files(), Attachment::sha256));
        }
        // These are held for complete(), so that no text of the product's takes their names.
        Stream.of("id", "date_created", "history", "series", "revision", DIGEST)
                .forEach(name -> attributes.text(name, ""));
        return attributes.texts("setting_", origin.settings()).texts("", prose(series, own));
    }

    /** All that a file written now has, but for what follows from its name. */
    static Attributes complete(Attributes lasting, Series series, String digest) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return lasting.copy()
                .set("date_created", now)
                .set("history", now + " written by " + series.software())
                .set("series", series.id())
                .set("revision", series.revision())
                .set(DIGEST, digest);
    }

    /** The user's attributes, over the product's own, over plain words for those that ACDD asks for. */
    private static Map<String, String> prose(Series series, Map<String, String> own) {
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
        Map<String, String> prose = new HashMap<>();
        prose.put("title", level + " data of " + subject);
        prose.put("summary", contents + " of " + subject + ".");
        prose.put("source", origin.type() + ", processed by " + series.software());
        prose.put("keywords", "ocean optics, " + origin.type());
        prose.put("comment", "The setting_ attributes and the embedded calibrations say how these values were made.");
        prose.putAll(series.product().attributes());
        prose.putAll(own);
        return prose;
    }

    private static String lines(List<Attachment> files, Function<Attachment, String> line) {
        return files.stream().map(line).collect(joining("\n"));
    }
}
