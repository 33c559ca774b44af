package org.photic.lab.hydroscat;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.photic.instruments.text.Text;
import org.photic.lab.table.Column;
import org.photic.lab.table.Row;
import org.photic.lab.table.Table;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * A measurement's CSV file, read back.
 *
 * @param serial empty if the measurement was not told it
 * @param channels each one's rows, in order of gain
 */
record Results(Attachment file, String serial, Map<String, List<Row>> channels) {
    static final Column DARK = Column.required("dark");
    static final Column NOMINAL = Column.required("nominal");
    static final Column RATIO = Column.required("ratio");
    static final Column MU = Column.required("mu");
    static final Column RHO = Column.required("rho");
    static final Column K_EXP = Column.required("k_exp");
    static final Column K0 = Column.optional("k0");
    static final Column TEMPERATURE = Column.optional("temperature");

    static Results ofDarks(Attachment file) {
        return read(file, "darks", Columns.GAINS, DARK, NOMINAL);
    }

    static Results ofGains(Attachment file) {
        return read(file, "gains", Columns.GAINS, RATIO, DARK);
    }

    static Results ofMu(Attachment file) {
        return read(file, "mu", 1, MU, RHO, K_EXP, K0, TEMPERATURE);
    }

    private static Results read(Attachment file, String procedure, int rowsOfAChannel, Column... own) {
        List<Row> rows;
        try {
            rows = Table.rows(
                    file,
                    Stream.concat(Stream.of(Columns.SERIAL, Columns.CHANNEL, Columns.GAIN), Stream.of(own))
                            .toArray(Column[]::new));
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "\nGive the " + procedure + ".csv that 'photic lab hydroscat " + procedure
                            + "' writes.",
                    e);
        }
        Map<String, List<Row>> channels = rows.stream()
                .sorted(Comparator.comparingInt(Columns::gain))
                .collect(Collectors.groupingBy(Columns::channel, LinkedHashMap::new, Collectors.toList()));
        channels.forEach((channel, its) -> {
            if (its.size() != rowsOfAChannel
                    || its.stream().map(Columns::gain).distinct().count() != rowsOfAChannel) {
                throw its.get(0)
                        .problem(Text.quote(channel) + " must have "
                                + (rowsOfAChannel == 1 ? "one row" : "one row for each gain"));
            }
        });
        String serial = rows.get(0).text(Columns.SERIAL, "");
        for (Row row : rows) {
            if (!row.text(Columns.SERIAL, "").equalsIgnoreCase(serial)) {
                throw row.problem(Columns.SERIAL, "the first row is of " + Text.quote(serial));
            }
        }
        return new Results(file, serial.toUpperCase(Locale.ROOT), channels);
    }

    /** None if the channel was not measured. */
    List<Row> of(String channel) {
        return channels.getOrDefault(channel, List.of());
    }

    /** Of darks that have the channel. */
    double dark(String channel, int gain) {
        return of(channel).get(gain - 1).number(DARK);
    }

    /** Refuses results of another instrument; {@code whose} is like "baseline.cal is". */
    void requireSerial(String other, String whose) {
        if (!serial.isEmpty() && !other.isEmpty() && !serial.equals(other)) {
            throw new BadInputException(whose + " of serial " + Text.quote(other) + ", but " + file.name()
                    + " was measured on " + Text.quote(serial) + ".\nBoth must be of one instrument.");
        }
    }
}
