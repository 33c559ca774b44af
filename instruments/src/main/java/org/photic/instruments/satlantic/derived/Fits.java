package org.photic.instruments.satlantic.derived;

import java.util.Arrays;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.optics.radiometry.Attenuation;

/** An exponential fit for each row and channel of a column. */
record Fits(Column shape, Attenuation[][] fits) {
    /** Makes one fit. */
    interface Fitter {
        Attenuation at(int row, int channel);
    }

    static Fits of(Column shape, Fitter fitter) {
        Attenuation[][] fits = new Attenuation[shape.height()][shape.width()];
        for (int row = 0; row < fits.length; row++) {
            int thisRow = row;
            Arrays.setAll(fits[row], channel -> fitter.at(thisRow, channel));
        }
        return new Fits(shape, fits);
    }

    static Label label(Sensor.Kind kind) {
        return new Label("K_" + kind.symbol(), "Diffuse attenuation of " + kind.symbol(), "m-1", "K_" + kind.symbol());
    }

    Column k() {
        return shape.with((row, channel) -> fits[row][channel].k())
                .withErrors((row, channel) -> fits[row][channel].kError());
    }

    Column surface() {
        return shape.with((row, channel) -> fits[row][channel].surface())
                .withErrors((row, channel) -> fits[row][channel].surfaceError());
    }
}
