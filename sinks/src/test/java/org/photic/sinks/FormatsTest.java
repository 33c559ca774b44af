package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.archive;
import static org.photic.sinks.Examples.listing;
import static org.photic.sinks.Examples.row;
import static org.photic.sinks.Examples.series;
import static org.photic.sinks.Examples.spectra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.sinks.ArchiveSettings.Format;
import org.photic.testkit.Outside;

class FormatsTest {
    private static final ArchiveSettings HDF5 =
            new ArchiveSettings(Level.USUAL, Set.of(Format.HDF5), false, origin -> Map.of());

    @TempDir
    Path out;

    @Test
    void compressedFilesAreSmallerAndReadTheSameEverywhere() throws IOException {
        Series series = series("s", "acs", spectra(Level.L2));
        // Over a megabyte a spectrum, and a prime, so that there are several chunks and the last is not full.
        Sample[] rows =
                IntStream.range(0, 100_003).mapToObj(i -> row(START + i, i)).toArray(Sample[]::new);
        ArchiveSettings both = new ArchiveSettings(Level.USUAL, Set.of(Format.values()), true, origin -> Map.of());
        List<ArchivedFile> packed = archive(out.resolve("packed"), both, series, rows);
        Path plain = archive(out.resolve("plain"), series, rows).get(0).path();

        assertThat(Files.size(packed.get(0).path())).isLessThan(Files.size(plain) / 2);
        assertThat(Outside.run("ncdump", "-hs", packed.get(0).path().toString()))
                .contains("absorption:_DeflateLevel = 1 ;", "absorption:_Shuffle = \"true\" ;");
        assertThat(Outside.python(
                                """
                import sys, h5py, numpy as np, xarray as xr
                rows = np.arange(100003)[:, None]
                for d in (xr.open_dataset(sys.argv[1]), h5py.File(sys.argv[2])['acs']):
                    np.testing.assert_array_equal(d['absorption'][:], rows + np.array([0.1, 0.2, 0.3]))
                    np.testing.assert_array_equal(d['attenuation_qc'][:], 0 * rows + np.array([1, 3, 4]))
                    print('same')
                """,
                                packed.get(0).path().toString(),
                                packed.get(1).path().toString())
                        .lines())
                .containsExactly("same", "same");
        try (ProductFile file = ProductFile.open(packed.get(0).path())) {
            assertThat(file.values("absorption")[100_002]).containsExactly(100_002 + 0.1, 100_002 + 0.2, 100_002 + 0.3);
        }
    }

    @Test
    void anHdf5FileHasAGroupForEachSensorWithProSoftsNames() throws IOException {
        archiveSensor("ed", "ED", START);
        Path file = archiveSensor("lu", "RSR-(Lu/Ed)", START + 2000).path();

        assertThat(listing(out)).containsExactly("shelf/pro/shelf_pro_L3_20150809T075841Z.h5");
        assertThat(Fixity.check(out, problem -> {})).containsExactly(file);
        assertThat(Outside.run("ncdump", "-h", file.toString()))
                .contains("group: lu {", "double ED(time, wavelength_a) ;");
        assertThat(Outside.python("""
                import sys, h5py
                f = h5py.File(sys.argv[1])
                print(*f, *(f.attrs[name].decode() for name in ('PROCESSING_LEVEL', 'CRUISE-ID', 'BIN_INTERVAL')))
                print(f['ed/ED'][:].tolist(), f['ed/ED'].attrs['units'].decode(), f['ed'].attrs['FrameTag'].decode())
                print(f['lu/RSR-(Lu_over_Ed)'].dims[1][0][:].tolist(), int(f['lu/DATETAG'][0]), int(f['lu/TIMETAG2'][0]))
                """, file.toString()).lines())
                .containsExactly(
                        "ed lu 3a EN15 0.5", "[[1.0, 2.0, 3.0]] sr-1 SAT_ed", "[412.5, 532.0, 676.1] 2015221 75843250");
    }

    @Test
    void aRepeatAddsNothingToHdf5AndAnotherStationGetsAFileOfItsOwn() throws IOException {
        archiveSensor("ed", "ED", START);
        archiveSensor("lu", "LU", START);

        assertThat(archiveSensor("lu", "LU", START).written()).isFalse();
        archiveSensor("es", "ES", START + 3_600_000);
        archiveSensor("ed", "ED", START + 60_000);

        assertThat(listing(out))
                .map(name -> name.substring(name.length() - 10))
                .containsExactly("075841Z.h5", "075941Z.h5", "085841Z.h5");
    }

    @Test
    void aDamagedHdf5FileGetsNoNewGroupAndSoNoNewSum() throws IOException {
        Path damaged = archiveSensor("ed", "ED", START).path();
        Files.write(damaged, new byte[1], StandardOpenOption.APPEND);

        assertThat(archiveSensor("lu", "LU", START).path()).isNotEqualTo(damaged);
        assertThat(Fixity.check(out, problem -> {})).hasSize(1).doesNotContain(damaged);
    }

    @Test
    void hdf5TurnsBackIntoTheSameNetcdf() {
        Path hdf5 = archiveSensor("ed", "ED", START).path();
        try (ProductFile file = ProductFile.open(hdf5);
                Conversion conversion = new Conversion(out.resolve("again"), Format.NETCDF, false)) {
            assertThat(Outside.run(
                            "ncdump", conversion.add(file.products().get(0)).toString()))
                    .contains(
                            "netcdf shelf_pro_ed_L3_20150809T075841Z {",
                            "double light(time, wavelength_a) ;",
                            "1, 2, 3 ;")
                    .doesNotContain("DATETAG", ":variable");
        }
    }

    @Test
    void theMetadataFollowCfAndAcddWithTheUsersOwnOnTop() {
        ProductBuilder builder = new ProductBuilder().attribute("title", "Ours");
        builder.measurement(Quantity.DEPTH);
        builder.measurement(Quantity.SALINITY);
        builder.codes("qc_warm_up", Variable.Role.TEST, null, "Test", Examples.QARTOD);
        builder.codes("salinity_qc", Variable.Role.AGGREGATE, null, "Flag", Examples.QARTOD);
        builder.codes("salinity_qc_spike", Variable.Role.TEST, null, "Test", Examples.QARTOD);
        Sample[] rows = LongStream.of(0, 250, 500, 60_000)
                .mapToObj(millis -> new Sample(
                        START + millis,
                        new double[][] {{millis == 0 ? Double.NaN : millis / 100.0}, {33}},
                        new byte[][] {{1}, {1}, {1}}))
                .toArray(Sample[]::new);
        ArchiveSettings own = new ArchiveSettings(
                Level.USUAL, Set.of(Format.NETCDF), false, origin -> Map.of("title", "Theirs", "license", "CC0"));
        Path file = archive(out, own, series("s", "ctd", builder.build(Level.L2)), rows)
                .get(0)
                .path();

        assertThat(Outside.run("ncdump", file.toString()))
                .contains(
                        ":title = \"Theirs\" ;",
                        ":license = \"CC0\" ;",
                        ":id = \"shelf_ctd_L2_20150809T075841Z\" ;",
                        ":featureType = \"timeSeries\" ;",
                        ":geospatial_bounds = \"POINT (44.660000 -124.100000)\" ;",
                        ":geospatial_vertical_min = 2.5 ;",
                        ":geospatial_vertical_max = 600. ;",
                        ":time_coverage_duration = \"PT1M\" ;",
                        ":time_coverage_resolution = \"PT0.25S\" ;",
                        "timeseries_id:cf_role = \"timeseries_id\" ;",
                        "timeseries_id = \"shelf\" ;",
                        "latitude = 44.66 ;",
                        "salinity:coordinates = \"latitude longitude timeseries_id\" ;",
                        "salinity:ancillary_variables = \"qc_warm_up salinity_qc salinity_qc_spike\" ;",
                        "salinity:coverage_content_type = \"physicalMeasurement\" ;",
                        "salinity_qc:standard_name = \"aggregate_quality_flag\" ;",
                        "salinity_qc_spike:standard_name = \"spike_test_quality_flag\" ;");
    }

    private ArchivedFile archiveSensor(String part, String table, long time) {
        Variable light = new Variable(
                "light",
                Variable.Role.MEASUREMENT,
                Variable.Scope.SAMPLE,
                0,
                Examples.A,
                Map.of("units", "sr-1", "prosoft_table", table),
                new TreeMap<>());
        Product product = new Product(
                Level.L3,
                part,
                Product.Dimension.TIME,
                List.of(light),
                Map.of("CRUISE-ID", "EN15", "FrameTag", "SAT_" + part),
                List.of(Examples.CALIBRATION));
        Series series = series(part, "shelf", "pro", Map.of("bin_interval", "0.5"), product);
        return archive(out, HDF5, series, new Sample(time, new double[][] {{1, 2, 3}}, new byte[0][]))
                .get(0);
    }
}
