package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.photic.app.Archives;
import org.photic.app.Cli;
import org.photic.model.Sha256;
import org.photic.sinks.Fixity;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** One product as NetCDF and as HDF5, their manifest, and a hash of each variable as it was first read. */
final class ArchiveFixture implements Fixture {
    private static final String EXPECTED = "expected.txt";

    @Override
    public void write(Path folder) throws IOException {
        Path out = folder.resolve("out");
        Path raw = Outside.checkout().resolve("testdata/eco");
        Cli.run("process", raw, "--levels", "L2", "--format", "netcdf,hdf5", "--compress", "--out", out)
                .succeeded();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getFileName().toString().matches(".*\\.(nc|h5)|SHA256SUMS")) {
                    Files.delete(file);
                }
            }
        }
        Files.writeString(folder.resolve(EXPECTED), String.join("\n", hashes(out)) + "\n");
    }

    @Override
    public void check(Path folder) throws IOException {
        Path out = folder.resolve("out");
        List<String> problems = new ArrayList<>();
        List<Path> listed = Fixity.check(out, problems::add);
        assertThat(problems).isEmpty();
        assertThat(listed).hasSize(2);

        Path hdf5 = listed.stream()
                .filter(file -> file.toString().endsWith(".h5"))
                .findFirst()
                .orElseThrow();
        Path converted = folder.resolve("converted");
        Cli.run("export", hdf5, "--format", "netcdf", "--out", converted).succeeded();
        for (Path netcdf : List.of(out, converted)) {
            assertThat(hashes(netcdf)).isEqualTo(Files.readAllLines(folder.resolve(EXPECTED)));
        }
    }

    private static List<String> hashes(Path folder) {
        List<String> lines = new ArrayList<>();
        Archives.contents(folder)
                .forEach((place, hash) -> lines.add(place.substring(place.lastIndexOf(' ') + 1) + " " + hash));
        try (ProductFile file = ProductFile.open(Archives.only(folder, "L2"))) {
            assertThat(file.files()).isNotEmpty();
            file.files().forEach(kept -> lines.add(kept.name() + " " + Sha256.of(kept.bytes())));
        }
        return lines;
    }
}
