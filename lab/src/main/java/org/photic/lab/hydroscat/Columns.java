package org.photic.lab.hydroscat;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.lab.table.Column;
import org.photic.lab.table.Row;

/** The columns that the tables of all three measurements share. */
final class Columns {
    static final int GAINS = 5;

    /** In counts. */
    static final double USUAL_SATURATION = 30_000;

    static final Column SERIAL = Column.optional("serial");
    static final Column CHANNEL = Column.required("channel");
    static final Column GAIN = Column.required("gain");
    static final Column S = Column.required("s", "signal", "sig");
    static final Column S_OFF = Column.required("s_off", "signal_off", "sig_off");

    private static final Pattern NAME = Pattern.compile("[a-z][\\w.-]{0,39}");

    private Columns() {}

    /** As a {@code .cal} file's names are compared. */
    static String channel(Row row) {
        String name = row.text(CHANNEL).replace(" ", "").toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches()) {
            throw row.problem(CHANNEL, "must be a name as in the .cal file, like bb470");
        }
        return name;
    }

    static int gain(Row row) {
        return row.whole(GAIN, 1, GAINS);
    }

    /** The instrument's serial, if the user has given it; else empty. */
    static String serial(Settings settings) {
        return settings.text("serial").orElse("").toUpperCase(Locale.ROOT);
    }

    /** The end of a report's title. */
    static String of(String serial) {
        return serial.isEmpty() ? "" : " of " + serial;
    }

    /** From a name like {@code bb470}; NaN if it has none. */
    static double wavelength(String channel) {
        return Decimals.parse(channel.replaceFirst("^\\D*(\\d{3}).*", "$1"));
    }

    static double[] gainNumbers(int first) {
        return IntStream.rangeClosed(first, GAINS).asDoubleStream().toArray();
    }
}
