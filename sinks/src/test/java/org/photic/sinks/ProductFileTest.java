package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Series;
import org.photic.testkit.Outside;

class ProductFileTest {
    @TempDir
    Path out;

    private Path path;

    @BeforeEach
    void write() {
        Series series = Examples.series("s", "acs", Examples.spectra(Level.L2));
        path = Examples.archive(out, series, row(START, 0), row(START + 250, 1))
                .get(0)
                .path();
    }

    @Test
    void givesBackWhatWasArchived() throws IOException {
        assertThat(ProductFile.looksLike(Files.readAllBytes(path))).isTrue();
        try (ProductFile file = ProductFile.open(path)) {
            assertThat(file.attributes())
                    .containsEntry("platform", "shelf")
                    .containsEntry("geospatial_lat_min", "44.66");
            assertThat(file.variables())
                    .extracting(ProductFile.Entry::name, ProductFile.Entry::dimensions, ProductFile.Entry::units)
                    .containsExactly(
                            tuple("time", List.of("time"), "milliseconds since 1970-01-01 00:00:00"),
                            tuple("wavelength_a", List.of("wavelength_a"), "nm"),
                            tuple("wavelength_c", List.of("wavelength_c"), "nm"),
                            tuple("absorption", List.of("time", "wavelength_a"), "m-1"),
                            tuple("attenuation", List.of("time", "wavelength_c"), "m-1"),
                            tuple("attenuation_slope", List.of("time"), "1"),
                            tuple("attenuation_qc", List.of("time", "wavelength_c"), ""),
                            tuple("attenuation_slope_qc", List.of("time"), ""),
                            tuple("offset", List.of(), "m-1"));
            assertThat(file.times()).containsExactly(START, START + 250);
            assertThat(file.values("absorption")).isDeepEqualTo(new double[][] {{0.1, 0.2, 0.3}, {1.1, 1.2, 1.3}});
            assertThat(file.values("wavelength_a")).isDeepEqualTo(new double[][] {{412.5, 532, 676.1}});
            assertThat(file.flags("attenuation_slope_qc")).isDeepEqualTo(new byte[][] {{1}, {4}});
            assertThat(file.files()).usingRecursiveComparison().isEqualTo(List.of(Examples.CALIBRATION));
            assertThatThrownBy(() -> file.values("bb")).hasMessage(path + " has no variable bb.");
        }
    }

    @Test
    void saysThatAFileIsCutShort() throws IOException {
        byte[] whole = Files.readAllBytes(path);
        for (int length : new int[] {8, 40, whole.length - 1}) {
            Files.write(path, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ProductFile.open(path)).hasMessageContaining("its end is missing");
        }
    }

    @Test
    void saysThatAHeaderIsDamaged() throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        bytes[bytes.length - 200] ^= 1;
        Files.write(path, bytes);

        assertThatThrownBy(() -> ProductFile.open(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(path + " is damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d.isel(time=0)",
                "d.assign(absorption=d.absorption.astype('float32'))",
                "d.assign_coords(time=d.time.values)"
            })
    void doesNotMisreadAFileThatAnotherProgramHasChanged(String change) {
        Path changed = out.resolve("changed.nc");
        Outside.python(
                "import sys, xarray; d = xarray.open_dataset(sys.argv[1]); " + change + ".to_netcdf(sys.argv[2])",
                path.toString(),
                changed.toString());

        try (ProductFile file = ProductFile.open(changed)) {
            assertThatThrownBy(file::variables)
                    .hasMessageStartingWith(changed + " has been changed by another program");
        }
    }

    @Test
    void saysThatAFileIsForeign() throws IOException {
        Path text = Files.writeString(out.resolve("notes.nc"), "CDF");
        assertThatThrownBy(() -> ProductFile.open(text)).hasMessage(text + " is not a NetCDF-4 file.");

        Path other = out.resolve("other.nc");
        Outside.python("import netCDF4, sys; netCDF4.Dataset(sys.argv[1], 'w').close()", other.toString());
        assertThatThrownBy(() -> ProductFile.open(other)).hasMessageEndingWith("but not one that Photic wrote.");
    }
}
