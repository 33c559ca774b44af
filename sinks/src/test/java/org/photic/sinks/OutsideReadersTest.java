package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.archive;
import static org.photic.sinks.Examples.row;
import static org.photic.sinks.Examples.series;
import static org.photic.sinks.Examples.spectra;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.testkit.Outside;

class OutsideReadersTest {
    @TempDir
    Path out;

    @Test
    void ncdumpShowsNamedDimensionsAndAttributes() {
        assertThat(Outside.run("ncdump", timeSeries().toString()))
                .contains(
                        "time = 2 ;",
                        "int64 time(time) ;",
                        "double absorption(time, wavelength_a) ;",
                        "double attenuation(time, wavelength_c) ;",
                        "byte attenuation_qc(time, wavelength_c) ;",
                        "double offset ;",
                        "byte calibration_1(calibration_1_byte) ;",
                        "attenuation:ancillary_variables = \"attenuation_qc\" ;",
                        "attenuation_slope:ancillary_variables = \"attenuation_slope_qc\" ;",
                        "attenuation_qc:flag_values = 1b, 3b, 4b ;",
                        "attenuation_qc:flag_meanings = \"pass suspect fail\" ;",
                        ":Conventions = \"CF-1.10, ACDD-1.3\" ;",
                        ":setting_qc_spike_fail = \"0.5\" ;",
                        ":geospatial_lon_min = -124.1 ;",
                        ":time_coverage_end = \"2015-08-09T07:58:41.501Z\" ;",
                        ":revision = 1 ;",
                        "time = 1439107121250, 1439107121501 ;")
                .doesNotContain("phony", "calibration_1_byte(");
    }

    @Test
    void xarrayReadsATimeSeriesExactly() {
        assertInXarray(timeSeries(), """
                assert d.absorption.dims == ('time', 'wavelength_a') and d.attenuation.dims == ('time', 'wavelength_c')
                same(d.time, np.array(['2015-08-09T07:58:41.250', '2015-08-09T07:58:41.501'], 'datetime64[ns]'))
                same(d.wavelength_a, [412.5, 532, 676.1])
                same(d.absorption, [[0.1, 0.2, 0.3], [1.1, 1.2, 1.3]])
                same(d.attenuation, [[0.4, np.nan, 0.6], [1.4, np.nan, 1.6]])
                same(d.attenuation_slope, [0, np.nan])
                same(d.attenuation_qc, [[1, 3, 4], [1, 3, 4]])
                assert d.attenuation_qc.dtype == np.int8
                assert d.offset.dims == () and d.offset == 0.125
                assert d.absorption.units == 'm-1' and d.wavelength_c.units == 'nm'
                assert d.title == 'Simulated spectra' and d.processing_level == 'L2'
                assert d.calibration_1.values.tobytes() == bytes(range(256))
                assert d.calibration_1.attrs['name'] == d.calibration_files == 'meter \\u00b5.dev'
                assert d.calibration_1.sha256 == d.calibration_sha256 == hashlib.sha256(bytes(range(256))).hexdigest()
                """);
    }

    @Test
    void xarrayReadsAPreviewThatHasGrown() {
        Series series = series("id", "acs", spectra(Level.L2));
        try (Archive archive = new Archive(out, Examples.ALL_LEVELS, file -> {})) {
            for (int i = 0; i < 6; i++) {
                archive.sample(series, i, row(START + 1000L * i, i));
                archive.flush(Duration.ZERO);
            }
        }

        assertInXarray(out.resolve("shelf/acs/shelf_acs_L2_20150809T075841Z_open.nc"), """
                same(d.absorption[:, 1], np.arange(6) + 0.2)
                same(d.attenuation_slope_qc, [1, 4] * 3)
                assert d.offset == 0.125 and d.time_coverage_end == '2015-08-09T07:58:46.250Z'
                """);
    }

    @Test
    void flagsThatSeldomChangeAreCompressedUnasked() {
        Sample[] rows =
                IntStream.range(0, 50_001).mapToObj(i -> row(START + i, i)).toArray(Sample[]::new);
        rows[30_000].flags()[0][2] = 1;

        assertInXarray(
                archive(out, series("id", "acs", spectra(Level.L2)), rows)
                        .get(0)
                        .path(),
                """
                expected = np.tile([1, 3, 4], (50_001, 1))
                expected[30_000, 2] = 1
                same(d.attenuation_qc, expected)
                assert d.attenuation_qc.encoding['zlib'] and not d.absorption.encoding.get('zlib')
                """);
    }

    @Test
    void aProfileRunsAlongDepthWithTimeBesideIt() {
        ProductBuilder builder = new ProductBuilder().attribute("cast_direction", "up");
        builder.measurement(Quantity.DEPTH);
        builder.measurement(new Quantity("Ed", "Irradiance", "W m-2 nm-1"), Examples.A);
        builder.codes("Ed_qc", Variable.Role.AGGREGATE, null, "Flag", Examples.QARTOD);
        builder.scope(Variable.Scope.SERIES).measurement(new Quantity("Rrs", "Reflectance", "sr-1"), Examples.A);
        builder.codes("Rrs_qc", Variable.Role.AGGREGATE, Examples.A, "Flag", Examples.QARTOD);
        Path file = archive(
                        out,
                        series("cast", "pro", builder.build(Level.L3, "upcast", Product.Dimension.DEPTH)),
                        new Sample(START, new double[][] {{1}, {9, 8, 7}, {0.1, 0.2, 0.3}}, new byte[][] {{3}, {}}),
                        new Sample(START - 86_400_000, new double[][] {{2}, {}, {}}, new byte[][] {{}, {}}))
                .get(0)
                .path();

        assertThat(file).hasFileName("shelf_pro_upcast_L3_20150808T075841Z.nc");
        assertInXarray(file, """
                assert d.Ed.dims == ('depth', 'wavelength_a') and d.Rrs.dims == ('wavelength_a',)
                assert 'time' in d.coords and d.time.dims == ('depth',) and d.cast_direction == 'up'
                same(d.time, np.array(['2015-08-09T07:58:41.250', '2015-08-08T07:58:41.250'], 'datetime64[ns]'))
                same(d.Ed.sel(depth=1), [9, 8, 7])
                same(d.Ed.sel(depth=2), [np.nan] * 3)
                same(d.Ed_qc, [3, np.nan])
                same(d.Rrs, [0.1, 0.2, 0.3])
                same(d.Rrs_qc, [np.nan] * 3)
                assert d.depth.units == 'm' and d.depth.positive == 'down'
                """);
    }

    @Test
    void hundredsOfVariablesKeepTheirDimensions() {
        ProductBuilder builder = new ProductBuilder();
        double[][] values = new double[200][];
        for (int i = 0; i < values.length; i++) {
            builder.measurement(new Quantity("v" + i, "Value", "1"), new Axis("w" + i % 20, "W", new double[] {1, 2}));
            values[i] = new double[] {i, -i};
        }
        Series series = series("many", "meter", builder.build(Level.L1));

        assertInXarray(
                archive(out, series, new Sample(START, values, new byte[0][]))
                        .get(0)
                        .path(),
                """
                for i in range(200):
                    assert d[f'v{i}'].dims == ('time', f'w{i % 20}')
                same(d.v199, [[199, -199]])
                """);
    }

    @Test
    void usersTextOfAnyKindLeavesTheFileReadable() {
        ProductBuilder builder = new ProductBuilder()
                .attribute("header", "€".repeat(40_000))
                .attribute("revision", "theirs")
                .attribute("NAME", "a\0b")
                .attribute("_NCProperties", "mine")
                .attribute("", "nameless")
                .attribute("k".repeat(1000), "long name")
                .files(List.of(Attachment.of("../empty.cal", new byte[0])));
        builder.measurement(new Quantity("time", "The instrument's clock", "s"));
        builder.measurement(new Quantity("T/i (°C)", "", ""));
        Map<String, String> settings = Map.of("a.b", "dot", "a/b", "slash", "blank", "");
        Series series = series("odd", "../up", "é: 1", settings, builder.build(Level.L1));
        Path file = archive(out, series, new Sample(START, new double[][] {{5}, {6}}, new byte[0][]))
                .get(0)
                .path();

        assertThat(out.relativize(file))
                .hasToString("%2E.%2Fup/%C3%A9%3A%201/%2E.%2Fup_%C3%A9%3A%201_L1_20150809T075841Z.nc");
        assertThat(Outside.run("ncdump", file.toString())).contains(":setting_blank = \"\" ;");
        assertInXarray(file, """
                assert d.header == '\\u20ac' * 10662 + ' [cut short]'
                assert d.revision == 1 and d.revision_2 == 'theirs' and d.NAME_2 == 'a\\ufffdb'
                assert (d.setting_a_b, d.setting_a_b_2, d.setting_blank) == ('dot', 'slash', '')
                assert d.platform == '../up' and d.instrument == '\\u00e9: 1' and d.attrs['k' * 200] == 'long name'
                assert d.time_2 == 5 and d.T_i___C_ == 6
                assert d.calibration_1.size == 0
                """);
    }

    private Path timeSeries() {
        return archive(out, series("s", "acs", spectra(Level.L2)), row(START, 0), row(START + 251, 1))
                .get(0)
                .path();
    }

    private static void assertInXarray(Path file, String assertions) {
        String script = """
                import hashlib, sys, numpy as np, xarray as xr
                same = np.testing.assert_array_equal
                for engine in ('netcdf4', 'h5netcdf'):
                    print(engine)
                    d = xr.open_dataset(sys.argv[1], engine=engine)
                """ + assertions.indent(4);
        assertThat(Outside.python(script, file.toString()).lines()).containsExactly("netcdf4", "h5netcdf");
    }
}
