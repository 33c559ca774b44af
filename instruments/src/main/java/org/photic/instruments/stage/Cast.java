package org.photic.instruments.stage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.photic.model.Product;

/** One pass down or up through the water, in order of time. */
public record Cast<T>(Direction direction, List<T> items) {

    /** Which way the instrument went. */
    public enum Direction {
        DOWN,
        UP;

        /** The product of a cast in this direction that has the variables of a time series. */
        public Product profileOf(Product series) {
            String word = name().toLowerCase(Locale.ROOT);
            Map<String, String> attributes = new LinkedHashMap<>(series.attributes());
            attributes.put("cast_direction", word);
            String part = (series.part().isEmpty() ? "" : series.part() + "_") + word + "cast";
            return new Product(
                    series.level(), part, Product.Dimension.DEPTH, series.variables(), attributes, series.files());
        }
    }
}
