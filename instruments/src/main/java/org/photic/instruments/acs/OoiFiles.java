package org.photic.instruments.acs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.OoiCalibration;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Reads OOI's form of a calibration: a CSV file, and beside it an {@code .ext} table of drifts for each channel. */
final class OoiFiles {
    private static final String C_DRIFT = "CC_tcarray";
    private static final String A_DRIFT = "CC_taarray";
    private static final Pattern SERIAL = Pattern.compile("\\D*(\\d{1,7})");

    private final Attachment main;
    private final OoiCalibration csv;
    private final List<Attachment> available;
    private final List<Attachment> used = new ArrayList<>();

    private OoiFiles(Attachment main, OoiCalibration csv, List<Attachment> available) {
        this.main = main;
        this.csv = csv;
        this.available = available;
        used.add(main);
    }

    static boolean recognises(Attachment file) {
        return OoiCalibration.read(file)
                .filter(csv -> csv.has("CC_cwlngth") || csv.has("CC_awlngth"))
                .isPresent();
    }

    static List<String> companions(Attachment file) {
        return List.of(companion(file, C_DRIFT), companion(file, A_DRIFT));
    }

    static boolean isCompanion(Attachment file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".ext");
    }

    static Calibration read(Attachment file, List<Attachment> available) {
        return new OoiFiles(file, OoiCalibration.read(file).orElseThrow(), available).read();
    }

    private static String companion(Attachment file, String table) {
        return file.name().replaceFirst("\\.[^.]*$", "") + "__" + table + ".ext";
    }

    private Calibration read() {
        Matcher serial = SERIAL.matcher(csv.serial("CC_cwlngth"));
        if (!serial.matches()) {
            throw csv.problem("CC_cwlngth", "has no serial like ACS-123 beside it");
        }
        int n = csv.numbers("CC_cwlngth").length;
        double[] bins = csv.numbers("CC_tbins");
        Calibration.Channel c =
                new Calibration.Channel(list("CC_cwlngth", n), list("CC_ccwo", n), drift(C_DRIFT, n, bins.length));
        Calibration.Channel a =
                new Calibration.Channel(list("CC_awlngth", n), list("CC_acwo", n), drift(A_DRIFT, n, bins.length));
        return new Calibration(
                used,
                Integer.parseInt(serial.group(1)),
                csv.date(),
                csv.number("CC_tcal"),
                Calibration.USUAL_PATH,
                Calibration.DepthScale.NONE,
                bins,
                c,
                a);
    }

    private double[] list(String name, int n) {
        double[] values = csv.numbers(name);
        if (values.length != n) {
            throw csv.problem(name, "has " + values.length + " values, but CC_cwlngth has " + n);
        }
        return values;
    }

    private double[][] drift(String table, int n, int m) {
        String name = companion(main, table);
        Attachment file = available.stream()
                .filter(other -> other.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(main.name() + " needs " + name + ". Put that file beside it."));
        used.add(file);
        List<double[]> rows = new ArrayList<>();
        for (Line line : Text.lines(file.bytes())) {
            double[] row = Decimals.leading(Cells.words(line.text()));
            if (row.length == m) {
                rows.add(row);
            } else if (row.length > 0 || !rows.isEmpty()) {
                throw new BadInputException(name + ", line " + line.number() + ": expected " + m
                        + " numbers, one for each temperature bin, but found " + row.length + ".");
            }
        }
        if (rows.size() != n) {
            throw new BadInputException(
                    name + " has " + rows.size() + " rows, but " + main.name() + " has " + n + " wavelengths.");
        }
        return rows.toArray(double[][]::new);
    }
}
