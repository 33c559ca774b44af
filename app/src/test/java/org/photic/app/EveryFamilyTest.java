package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.FileSearch;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** Holds every level of every family, made from real files, to what archives ask for. */
class EveryFamilyTest {
    @TempDir
    static Path folder;

    private static Path deployment;
    private static Path archive;

    @TempDir
    Path out;

    @BeforeAll
    static void process() throws IOException {
        deployment = Files.writeString(folder.resolve("real.yaml"), """
                archive: {levels: [L0, L1, L2, L2s, L3, L4]}
                platforms:
                  - id: ship
                    instruments:
                      - {id: pro, type: satlantic, source: {files: [DATA/satlantic/hyperpro/001AB.raw]}, calibration: [DATA/satlantic/hyperpro/cal]}
                      - id: sas
                        type: satlantic
                        source: {files: [DATA/satlantic/sas-solartracker/KORUS_20160520_060000_cut.raw]}
                        calibration: [DATA/satlantic/sas-solartracker/SAS045_20160203.sip]
                      - {id: hs, type: hydroscat, source: {files: [DATA/hydroscat/HS080339-cast337.raw]}, calibration: [DATA/hydroscat]}
                      - {id: eco, type: eco, source: {files: [DATA/eco/20140101.flort_real.log]}, calibration: [DATA/eco/BBFL2W-996.dev]}
                      - id: acs
                        type: ac-s
                        source: {files: [DATA/acs/20140417_222734.rebuilt.log]}
                        calibration: [DATA/acs/ooi-cal]
                        water: {from: ctd}
                        processing: {ts_table: DATA/acs/TS4.cor}
                      - {id: ctd, type: ctd, source: {files: [DATA/ctd/11079364_ctd.csv]}}
                """.replace(
                        "DATA", Outside.data("").toString()));
        archive = folder.resolve("archive");
        Cli.run("process", deployment, "--out", archive).succeeded();
    }

    @Test
    void udunitsAcceptsEveryUnitAndAStandardNameHasUnitsOfOneKind() {
        Map<String, String> unitsOfName = new HashMap<>();
        Set<List<String>> conversions = new HashSet<>();
        for (Path path : Archives.files(archive, "")) {
            try (ProductFile file = ProductFile.open(path)) {
                for (ProductFile.Entry variable : file.variables()) {
                    String units = variable.units();
                    String name = variable.attributes().get("standard_name");
                    assertThat(variable.attributes())
                            .as(path + " " + variable.name())
                            .containsKeys(
                                    "long_name", "coverage_content_type", units.isEmpty() ? "flag_meanings" : "units");
                    if (!units.isEmpty()) {
                        conversions.add(
                                List.of(units, name == null ? "" : unitsOfName.computeIfAbsent(name, first -> units)));
                    }
                }
            }
        }

        assertThat(conversions)
                .hasSizeGreaterThan(20)
                .allSatisfy(units -> assertThat(Outside.run("udunits2", "-H", units.get(0), "-W", units.get(1)))
                        .doesNotContain("recognize", "not convertible")
                        .isNotBlank());
    }

    @Test
    void everyFileIsRecomputedToTheBit() {
        int files = Archives.files(archive, "").size();

        assertThat(Cli.run("verify", archive, "--raw", deployment).succeeded().out())
                .contains("to the bit: " + files + " of " + files);
    }

    @Test
    void aCastsHdf5FilesHaveProSoftsNamesAndTheNumbersOfItsNetcdf() {
        Cli.run("export", archive.resolve("ship/pro"), "--format", "hdf5", "--out", out)
                .succeeded();

        assertThat(Outside.python(
                                """
                import glob, sys, h5py, numpy as np, xarray as xr
                files = {f.attrs['PROCESSING_LEVEL'].decode(): f for f in map(h5py.File, glob.glob(sys.argv[1] + '/*/*/*.h5'))}
                print(len(glob.glob(sys.argv[1] + '/*/*/*.h5')), *sorted(files))
                print(*(files['1b']['ed_dark'].attrs[name].decode() for name in ('FrameTag', 'FrameType', 'MeasMode')))
                print(*(files['4'].attrs[name].decode() for name in ('CRUISE-ID', 'INTEGRATION_POINTS', 'DEGLITCH_REFDAT')))
                d = xr.open_dataset(sys.argv[2])
                for table, variable in (('K_Ed', 'K_Ed'), ('Lu(0-)', 'Lu_0minus'), ('Profiler Par', 'PAR')):
                    np.testing.assert_array_equal(files['4']['downcast'][table], d[variable])
                print(d.featureType, round(d.geospatial_lat_min, 3), round(d.geospatial_lon_min, 3))
                """,
                                out.toString(),
                                Archives.only(archive, "pro_downcast_L4").toString())
                        .lines())
                .containsExactly(
                        "6 1a 1b 2 2s 3a 4",
                        "SATPED0334 ShutterDark FreeFall",
                        "HRS1604AS 5 OFF",
                        "profile 37.686 -73.709");
    }

    @Test
    void aCastsSurfaceValuesGoToSeabassWithTheLogsHeader() throws IOException {
        Cli.run("export", Archives.only(archive, "pro_downcast_L4"), "--format", "seabass", "--out", out)
                .succeeded();

        List<Path> files = FileSearch.within(out);
        assertThat(files).hasSize(2);
        assertThat(Files.readString(files.get(0))).contains(",Kd", ",Kl", ",Epar", "/data_type=cast");
        assertThat(Files.readString(files.get(1)))
                .contains(",Rrs", ",Lwn", "/cruise=HRS1604AS", "/north_latitude=37.68600[DEG]");
    }
}
