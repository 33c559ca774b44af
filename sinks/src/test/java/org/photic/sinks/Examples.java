package org.photic.sinks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

/** Simulated products, small enough to check by eye. */
final class Examples {
    /** 2015-08-09T07:58:41.250Z. */
    static final long START = 1_439_107_121_250L;

    static final ArchiveSettings ALL_LEVELS = ArchiveSettings.USUAL.withLevels(Set.of(Level.values()));
    static final Map<Byte, String> QARTOD = Map.of((byte) 1, "pass", (byte) 3, "suspect", (byte) 4, "fail");
    static final Axis A = new Axis("wavelength_a", "Wavelength of a", new double[] {412.5, 532, 676.1});
    static final Axis C = new Axis("wavelength_c", "Wavelength of c", new double[] {413, 531.5, 677});
    static final Attachment CALIBRATION = Attachment.of("meter µ.dev", everyByte());

    private Examples() {}

    /** Two spectra, a scalar, their flags, and a value for the whole series. */
    static Product spectra(Level level) {
        ProductBuilder product = new ProductBuilder();
        product.measurement(new Quantity("absorption", "Absorption", "m-1"), A);
        product.measurement(new Quantity("attenuation", "Attenuation", "m-1"), C);
        product.measurement(new Quantity("attenuation_slope", "Slope", "1"));
        product.codes("attenuation_qc", Variable.Role.AGGREGATE, C, "Flag", QARTOD);
        product.codes("attenuation_slope_qc", Variable.Role.AGGREGATE, null, "Flag", QARTOD);
        product.scope(Variable.Scope.SERIES).measurement(new Quantity("offset", "Offset", "m-1"));
        return product.attribute("title", "Simulated spectra")
                .files(List.of(CALIBRATION))
                .build(level);
    }

    /** A row of {@link #spectra} in which every number tells its row and place. */
    static Sample row(long time, int row) {
        double[][] values = {
            {row + 0.1, row + 0.2, row + 0.3},
            {row + 0.4, Double.NaN, row + 0.6},
            row % 2 == 0 ? new double[] {-row} : new double[0],
            row == 0 ? new double[] {0.125} : new double[0]
        };
        return new Sample(time, values, new byte[][] {{1, 3, 4}, {(byte) (row % 2 == 0 ? 1 : 4)}});
    }

    static Series series(String id, String instrument, Product product) {
        return series(id, "shelf", instrument, Map.of("qc.spike.fail", "0.5"), product);
    }

    static Series series(String id, String platform, String instrument, Map<String, String> settings, Product product) {
        Series.Origin origin = new Series.Origin(platform, instrument, "meter", 44.66, -124.1, new TreeMap<>(settings));
        return new Series(id, origin, "Photic test", 1, product);
    }

    /** Archives a whole series. */
    static List<ArchivedFile> archive(Path out, Series series, Sample... samples) {
        return archive(out, ALL_LEVELS, series, samples);
    }

    static List<ArchivedFile> archive(Path out, ArchiveSettings settings, Series series, Sample... samples) {
        List<ArchivedFile> files = new ArrayList<>();
        try (Archive archive = new Archive(out, settings, files::add)) {
            for (int row = 0; row < samples.length; row++) {
                archive.sample(series, row, samples[row]);
            }
            archive.complete(series, samples.length);
        }
        return files;
    }

    /** Every file under a folder, hidden ones too but no manifest, by its relative path. */
    static List<String> listing(Path out) throws IOException {
        try (Stream<Path> paths = Files.walk(out)) {
            return paths.filter(path ->
                            Files.isRegularFile(path) && !path.toString().contains(Manifest.NAME))
                    .map(path -> out.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    private static byte[] everyByte() {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) i;
        }
        return bytes;
    }
}
