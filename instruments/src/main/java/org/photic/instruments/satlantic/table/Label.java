package org.photic.instruments.satlantic.table;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Variable;

/**
 * What a column is.
 *
 * @param table ProSoft's name for it; empty if it has none
 */
public record Label(Quantity quantity, String table) {
    /** The attribute that holds {@link #table}. */
    private static final String PROSOFT_TABLE = "prosoft_table";

    public static final String IRRADIANCE = "uW cm-2 nm-1";
    public static final String RADIANCE = "uW cm-2 nm-1 sr-1";

    public Label(String name, String description, String units, String table) {
        this(new Quantity(name, description, units, StandardNames.of(name)), table);
    }

    public Label(String name, String description, String units) {
        this(name, description, units, "");
    }

    public static Label of(Sensor.Kind kind, String suffix) {
        return new Label(
                kind.symbol() + suffix,
                kind.description(),
                kind.isRadiance() ? RADIANCE : IRRADIANCE,
                kind.name() + suffix.toUpperCase(Locale.ROOT));
    }

    public String name() {
        return quantity.name();
    }

    public String units() {
        return quantity.units();
    }

    /** The same before it is calibrated. */
    public Label counts() {
        return new Label(Quantity.counts(name(), name()), table);
    }

    public Variable declare(ProductBuilder product, @Nullable Axis axis) {
        return product.measurement(quantity, axis, table.isEmpty() ? Map.of() : Map.of(PROSOFT_TABLE, table));
    }
}
