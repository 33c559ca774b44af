package org.photic.schemas;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.model.AlarmLimits;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.RawBody;
import org.photic.model.RawBody.FileUse;
import org.photic.model.RawBody.Mark;
import org.photic.model.RawRecord;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

/** Records with a different value in every field, so that two fields cannot change places unseen. */
final class Examples {
    /** 2014-04-17T22:27:34.250Z. */
    static final long TIME = 1_397_773_654_250L;

    static final Attachment FILE = new Attachment("acs.dev", "ab12", new byte[] {0x41, (byte) 0xff});
    static final RawBody.Stray STRAY = new RawBody.Stray("a.log", 700, new byte[] {1, 2}, "bad checksum", true);
    static final Series SERIES = series();

    private Examples() {}

    static RawRecord raw(RawBody body) {
        return new RawRecord("shelf", "load-1", "acs", true, body);
    }

    static List<RawBody> bodies() {
        return List.of(
                new RawBody.Frame(TIME, "a.log", 9, "packet", new byte[] {(byte) 0xff, 0}),
                STRAY,
                new Mark(Mark.Kind.SOURCE_END, TIME),
                new RawBody.Setup(
                        "ac-s",
                        44.5,
                        Double.NaN,
                        new TreeMap<>(Map.of("scatter", "flat")),
                        List.of(new FileUse("calibration", "acs.dev", "ab12", 0L), new FileUse("ts", "t", "cd", null)),
                        2,
                        new AlarmLimits(0.5, 0.25, 7, 8)),
                FILE);
    }

    static Sample sample() {
        Product product = SERIES.product();
        Sample sample = product.newSample(TIME);
        sample.setValues(product.variable("absorption").orElseThrow(), new double[] {1.5, Double.NaN});
        sample.setFlags(product.variable("absorption_qc").orElseThrow(), new byte[] {1, 9});
        return sample;
    }

    private static Series series() {
        Axis axis = new Axis("wavelength_a", "Wavelength", new double[] {400.5, 700});
        ProductBuilder product = new ProductBuilder();
        product.measurement(new Quantity("absorption", "Absorption", "m-1"), axis);
        product.codes("absorption_qc", Variable.Role.AGGREGATE, axis, "Flag", Map.of((byte) 1, "pass", (byte) -1, "x"));
        product.scope(Variable.Scope.SERIES).measurement(Quantity.DEPTH);
        product.attribute("title", "µ \"spectra\"\n").attribute("b", "2").attribute("a", "1");
        product.files(List.of(FILE));
        return new Series(
                "s1",
                new Series.Origin("shelf", "acs", "ac-s", 44.5, -124.25, new TreeMap<>(Map.of("scatter", "flat"))),
                "Photic 1",
                3,
                product.build(Level.L2, "down", Product.Dimension.DEPTH));
    }
}
