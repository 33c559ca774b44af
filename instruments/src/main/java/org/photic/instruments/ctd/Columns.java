package org.photic.instruments.ctd;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.model.BadInputException;

/** Where a CTD's line has what. Written as text it is a frame's format, so each frame can be read by itself. */
record Columns(char delimiter, Unit unit, List<Field> fields) {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern MISSING =
            Pattern.compile("(?i)|nan|n/?a|#n/a|null|none|-+|-9+(?<=999)([.,][09]*)?|-9\\.990?e-29");

    /** The unit of conductivity. */
    enum Unit {
        /** As the header says; S/m if it does not. */
        AUTO(1),
        S_M(1),
        MS_CM(10),
        US_CM(10_000);

        private final double perSiemensPerMetre;

        Unit(double perSiemensPerMetre) {
            this.perSiemensPerMetre = perSiemensPerMetre;
        }

        static Unit inHeading(String heading) {
            String text = heading.toLowerCase(Locale.ROOT)
                    .replaceAll("[\u00B5\u03BC]", "u")
                    .replaceAll("[^a-z]", "");
            return text.matches(".*m(s|mho)cm.*") ? MS_CM : text.contains("uscm") ? US_CM : S_M;
        }
    }

    /** A line's measurements, in °C, S/m, dbar and m; NaN where it has none. */
    record Reading(double temperature, double conductivity, double pressure, double salinity, double depth) {}

    static Columns ofFormat(String format) {
        try {
            String[] words = format.substring(1).split(" ", -1);
            return new Columns(
                    format.charAt(0),
                    Unit.valueOf(words[0]),
                    Stream.of(words).skip(1).map(Field::valueOf).toList());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException("unknown format of a CTD line", e);
        }
    }

    /** The delimiter, then the unit and the fields between spaces. */
    String format() {
        return delimiter
                + unit.name()
                + fields.stream().map(field -> " " + field.name()).collect(joining());
    }

    boolean has(Field field) {
        return fields.contains(field);
    }

    List<String> split(String line) {
        return Cells.split(line, delimiter);
    }

    /** Empty if there is no such column. */
    String cell(List<String> cells, Field field) {
        int index = fields.indexOf(field);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /**
     * Reads a line's cells.
     *
     * @throws BadInputException with the cause alone
     */
    Reading read(List<String> cells) {
        for (int i = cells.size(); i < fields.size(); i++) {
            if (fields.get(i) != Field.SKIP) {
                throw new BadInputException("line with too few fields");
            }
        }
        return new Reading(
                number(cells, Field.TEMPERATURE),
                number(cells, Field.CONDUCTIVITY) / unit.perSiemensPerMetre,
                number(cells, Field.PRESSURE),
                number(cells, Field.SALINITY),
                number(cells, Field.DEPTH));
    }

    /** A reading's pressure. Without one, depth in m stands in; without either, the CTD is taken to be at the surface. */
    double dbar(Reading reading) {
        return has(Field.PRESSURE) ? reading.pressure() : has(Field.DEPTH) ? reading.depth() : 0;
    }

    private double number(List<String> cells, Field field) {
        String cell = cell(cells, field);
        if (MISSING.matcher(cell).matches()) {
            return Double.NaN;
        }
        double value = Decimals.parse(cell);
        if (Double.isNaN(value)) {
            throw new BadInputException("line whose " + field.key() + " is no number");
        }
        if (MAYBE_THOUSANDS.matcher(cell).matches()
                && cell(cells, Field.TEMPERATURE).contains(".")) {
            return Decimals.parse(cell.replace(",", ""));
        }
        return value;
    }
}
