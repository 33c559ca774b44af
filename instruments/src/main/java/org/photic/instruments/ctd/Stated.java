package org.photic.instruments.ctd;

import java.util.List;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;

/** L0. A CTD calibrates its own readings, so these are the numbers of its line, with nothing worked out or tested. */
final class Stated {
    static final Product PRODUCT = declare();

    private Stated() {}

    static Sample of(long time, Columns.Reading line) {
        double[][] values = {
            {line.temperature()}, {line.conductivity()}, {line.pressure()}, {line.salinity()}, {line.depth()}
        };
        return new Sample(time, values, new byte[0][]);
    }

    private static Product declare() {
        ProductBuilder product = new ProductBuilder().attribute("title", "CTD readings, as stated");
        List.of(Quantity.TEMPERATURE, CtdChain.CONDUCTIVITY, CtdChain.PRESSURE, Quantity.SALINITY, Quantity.DEPTH)
                .forEach(product::measurement);
        return product.build(Level.L0);
    }
}
