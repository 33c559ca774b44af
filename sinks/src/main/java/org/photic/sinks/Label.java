package org.photic.sinks;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.photic.model.Product;
import org.photic.model.Series;
import org.photic.sinks.netcdf.Group;

/** What a product's attributes say of its place in an archive. */
record Label(
        String platform,
        String instrument,
        String part,
        String level,
        Instant start,
        Instant end,
        int revision,
        String digest) {
    static Label of(Group product) {
        Map<String, String> texts = product.attributes().asTexts();
        Function<String, String> text = name -> texts.getOrDefault(name, "");
        return new Label(
                text.apply("platform"),
                text.apply("instrument"),
                text.apply("part"),
                text.apply("processing_level"),
                Instant.parse(text.apply("time_coverage_start")),
                Instant.parse(text.apply("time_coverage_end")),
                Integer.parseInt(text.apply("revision")),
                text.apply(GlobalAttributes.DIGEST));
    }

    /** That of rows which have no digest yet. */
    static Label of(Draft draft) {
        Series series = draft.series();
        Product product = series.product();
        return new Label(
                series.origin().platform(),
                series.origin().instrument(),
                product.part(),
                product.level().name(),
                draft.start(),
                draft.end(),
                series.revision(),
                "");
    }

    /** How long after one product's end the other starts; negative if they overlap. */
    Duration gapTo(Label other) {
        return Duration.between(Collections.min(List.of(end, other.end)), Collections.max(List.of(start, other.start)));
    }
}
