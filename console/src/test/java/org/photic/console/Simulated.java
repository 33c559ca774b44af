package org.photic.console;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.QcEvent;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.sinks.Archive;
import org.photic.sinks.ArchivedFile;

/** A small simulated instrument: a spectrum of three wavelengths, with flags. */
public final class Simulated {
    public static final long NOON = Instant.parse("2024-05-01T12:00:00Z").toEpochMilli();

    private Simulated() {}

    public static Series series(String instrument, Level level, String id) {
        return series(instrument, level, id, "Simulated");
    }

    public static Series series(String instrument, Level level, String id, String title) {
        ProductBuilder product = new ProductBuilder().attribute("title", title);
        Axis axis = new Axis("wavelength", "Wavelength", new double[] {400, 500, 600});
        product.measurement(new Quantity("glow", "Glow", "m-1"), axis);
        product.codes(
                "glow_qc",
                Variable.Role.AGGREGATE,
                axis,
                "Flags",
                Map.of((byte) 1, "pass", (byte) 3, "suspect", (byte) 4, "fail"));
        product.scope(Variable.Scope.SERIES).measurement(new Quantity("offset", "Offset", "m"));
        Series.Origin origin =
                new Series.Origin("shelf", instrument, "lamp", 44, -124, new TreeMap<>(Map.of("gain", "2")));
        return new Series(id, origin, "Photic test", 1, product.build(level));
    }

    public static Series part(Series series, String part) {
        Product whole = series.product();
        Product product = new Product(
                whole.level(), part, whole.dimension(), whole.variables(), whole.attributes(), whole.files());
        return new Series(series.id(), series.origin(), series.software(), series.revision(), product);
    }

    /** The values are the row's number, a half, and a missing one. Row 0 has an offset of 7. */
    public static Sample sample(long row, long time, int... flags) {
        byte[] codes = {(byte) flags[0], (byte) flags[1], (byte) flags[2]};
        double[] offset = row == 0 ? new double[] {7} : new double[0];
        return new Sample(time, new double[][] {{(double) row, 0.5, Double.NaN}, offset}, new byte[][] {codes});
    }

    /** Archives so many rows, a second apart. Only the second has flags that differ between its channels. */
    public static ArchivedFile archive(Path out, Series series, int rows) {
        List<ArchivedFile> files = new ArrayList<>();
        try (Archive archive = new Archive(out, EnumSet.allOf(Level.class), files::add)) {
            for (int row = 0; row < rows; row++) {
                archive.sample(series, row, sample(row, NOON + 1000L * row, 1, 1, row == 1 ? 4 : 1));
            }
            archive.complete(series, rows);
        }
        return files.get(0);
    }

    public static QcEvent alarm(
            String instrument, String id, long time, QcEvent.Alarm.Severity severity, boolean raised) {
        return new QcEvent(
                "shelf",
                instrument,
                time,
                new QcEvent.Alarm(id, QcEvent.Alarm.Kind.SILENT, severity, raised, "No frames."));
    }

    public static LinkStatus link(String instrument, LinkStatus.State state) {
        return new LinkStatus(
                "shelf",
                instrument,
                "lamp",
                "udp 9",
                state,
                "",
                NOON,
                5000,
                new LinkStatus.Traffic(12, 3, null),
                new LinkStatus.SpoolUse(1, 4));
    }
}
