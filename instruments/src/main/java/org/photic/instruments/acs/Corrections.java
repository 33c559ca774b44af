package org.photic.instruments.acs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.iop.ScatterCorrection;
import org.photic.optics.iop.ScatterCorrection.Rottgers;
import org.photic.optics.iop.WaterCoefficients;
import org.photic.optics.qc.Span;

/**
 * The settings of the corrections that lead from L1 to L2.
 *
 * @param tableFile the user's {@code ts_table}, if any
 * @param step whether to close the step in mid-spectrum
 * @param zeroDownTo negative values from this one up become 0
 */
record Corrections(
        WaterCoefficients table,
        Optional<Attachment> tableFile,
        ScatterCorrection scatter,
        double referenceNm,
        boolean step,
        boolean residualTemperature,
        double zeroDownTo) {

    private enum Scatter {
        PROPORTIONAL,
        BASELINE,
        FIXED,
        ROTTGERS_FLAT,
        ROTTGERS_PROPORTIONAL,
        BLENDED,
        NONE
    }

    static Corrections read(Settings settings, Compat compat) {
        Optional<Attachment> file = settings.file("ts_table");
        double minScattering = settings.number("scatter_min_b", 0.02, Span.ALL);
        double fraction = settings.number("scatter_fraction", 0.14, new Span(0, 1));
        ScatterCorrection scatter = switch (settings.choice("scatter", Scatter.PROPORTIONAL)) {
            case PROPORTIONAL -> new ScatterCorrection.Proportional(minScattering);
            case BASELINE -> new ScatterCorrection.Baseline(compat == Compat.OOI ? 1 : 0);
            case FIXED -> new ScatterCorrection.Fixed(fraction);
            case ROTTGERS_FLAT -> new Rottgers(Rottgers.Variant.FLAT, minScattering);
            case ROTTGERS_PROPORTIONAL -> new Rottgers(Rottgers.Variant.PROPORTIONAL, minScattering);
            case BLENDED -> new Rottgers(Rottgers.Variant.BLENDED, minScattering);
            case NONE -> new ScatterCorrection.None();
        };
        return new Corrections(
                file.map(Corrections::readTable).orElseGet(WaterCoefficients::sullivan2006),
                file,
                scatter,
                settings.number("scatter_reference", 715, new Span(650, 770)),
                settings.isOn("discontinuity", false),
                settings.isOn("residual_temperature", false),
                settings.number("zero_negatives_from", 0, new Span(-1, 0)));
    }

    /** Rows of wavelength, Ψt, Ψs of c and Ψs of a, as in the vendor's TS4.cor, below any lines of text. */
    private static WaterCoefficients readTable(Attachment file) {
        List<double[]> rows = new ArrayList<>();
        for (Line line : Text.lines(file.bytes())) {
            double[] row = Decimals.leading(Cells.words(line.text()));
            if (row.length == 4 && (rows.isEmpty() || row[0] > rows.get(rows.size() - 1)[0])) {
                rows.add(row);
            } else if (row.length > 0 || !rows.isEmpty()) {
                throw new BadInputException(file.name() + ", line " + line.number()
                        + ": expected four numbers: a rising wavelength, psi_t, psi_s of c and psi_s of a.");
            }
        }
        if (rows.size() < 2) {
            throw new BadInputException(file.name() + " is no ts_table: it has no rows of four numbers.");
        }
        IntFunction<double[]> column =
                i -> rows.stream().mapToDouble(row -> row[i]).toArray();
        return new WaterCoefficients(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
    }
}
