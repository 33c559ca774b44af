package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.testkit.Outside;

/** Other programs read the exports of a simulated mooring, and compare them with what xarray reads in its archive. */
class ExportCommandTest {
    private static final String FORMULA = "=HYPERLINK(\"x\");=1+1,=2";

    @TempDir
    static Path folder;

    private static Path archive;
    private static Path bins;

    @TempDir
    Path out;

    @BeforeAll
    static void process() {
        archive = folder.resolve("archive");
        Cli.run(
                        "process",
                        Outside.checkout().resolve("testdata/mooring/mooring.yaml"),
                        "--out",
                        archive,
                        "--levels",
                        "L3,L4",
                        "--format",
                        "netcdf,hdf5",
                        "--attribute",
                        "project=" + FORMULA,
                        "--attribute",
                        "creator_name=Zoë Ng, Al Roe")
                .succeeded();
        bins = Archives.only(archive, "acs_L3");
    }

    @Test
    void csvHasEveryBitAndNoFormula() {
        Cli.run("export", bins, "--format", "csv", "--out", out).succeeded();

        assertInPython("""
                rows = list(csv.DictReader(open(stem + '.csv', newline='')))
                same([[float(row[f'absorption_{nm:g}'] or 'nan') for nm in d.wavelength_a.values] for row in rows], d.absorption)
                same([[int(row[f'attenuation_qc_{nm:g}']) for nm in d.wavelength_c.values] for row in rows], d.attenuation_qc)
                same(np.array([row['time'][:-1] for row in rows], 'datetime64[ns]'), d.time)
                facts = {(v, a): text for v, a, text in csv.reader(open(stem + '_attributes.csv', encoding='utf-8', newline=''))}
                assert facts['absorption', 'units'] == 'm-1' and facts['', 'geospatial_lon_min'] == '-124.1'
                assert facts['', 'project'] == '\\'=HYPERLINK("x");\\'=1+1,=2'
                """);
    }

    @Test
    void proSoftTextHasAttributesThenTablesWhichWrapOnRequest() {
        Cli.run("export", bins, "--format", "prosoft", "--wrap", "50", "--out", out)
                .succeeded();

        assertInPython("""
                head, *blocks = open(stem + '.txt', encoding='utf-8').read().split('\\n\\n')
                assert 'PROCESSING_LEVEL = 3a' in head.splitlines() and "project = '=HYPER" in head
                tables = {lines[0]: [line.split('\\t') for line in lines[1:]] for lines in map(str.splitlines, blocks)}
                first, second = tables['absorption'], tables['absorption (continued)']
                assert len(first[0]) == 50 and first[0][:2] == ['DATETAG', 'TIMETAG2'] and first[1][2] == 'm-1'
                same(np.array(first[0][2:] + second[0][2:], float), d.wavelength_a)
                same(np.hstack([np.array(table[2:], float)[:, 2:] for table in (first, second)]), d.absorption)
                assert first[2][0] == '2025152'
                """);
    }

    @Test
    void scipyReadsTheMatFile() {
        Cli.run("export", bins, "--format", "mat", "--out", out).succeeded();

        assertInPython("""
                import scipy.io
                data = scipy.io.loadmat(stem + '.mat', squeeze_me=True, struct_as_record=False)['hdfdata']
                assert data.file_level == '3a' and data.file_name == os.path.basename(sys.argv[1])
                same(data.absorption_data, d.absorption)
                same(data.absorption_fields.astype(float), d.wavelength_a)
                same(data.absorption_qc_data, d.absorption_qc)
                assert set(data.absorption_units) == {'m-1'} and set(data.absorption_datetag) == {2025152}
                assert data.attributes.creator_name == 'Zo\\u00eb Ng, Al Roe'
                """);
    }

    @Test
    void h5pyReadsTheExportAndTheSinksFileAlike() {
        Cli.run("export", bins, "--format", "hdf5", "--compress", "--out", out).succeeded();

        assertInPython("""
                import glob, h5py
                for path in (sys.argv[1][:-2] + 'h5', *glob.glob(sys.argv[2] + '/*/acs/*.h5')):
                    same(h5py.File(path)['acs/absorption'], d.absorption)
                assert path.startswith(sys.argv[2])
                """);
    }

    @Test
    void seabassFollowsItsHeaderRulesAndNamesWhatIsLacking() {
        Cli export = Cli.run("export", bins, "--format", "seabass", "--header", "cruise=EN 15", "--out", out)
                .succeeded();

        assertThat(export.err()).contains("so far: affiliations, contact, documents, water_depth.");
        assertInPython("""
                text = open(stem + '.sb', encoding='ascii').read()
                head, body = text.split('/end_header\\n')
                lines = [line for line in head.splitlines()[1:] if not line.startswith('!')]
                assert text.startswith('/begin_header\\n') and not any(' ' in line or ',=' in line for line in lines)
                h = dict(line[1:].split('=', 1) for line in lines)
                assert (h['investigators'], h['cruise'], h['contact']) == ('Zoe_Ng,Al_Roe', 'EN_15', 'NA')
                assert (h['west_longitude'], h['start_date'], h['data_type']) == ('-124.10000[DEG]', '20250601', 'mooring')
                assert h['start_time'].endswith('[GMT]') and h['data_file_name'] == os.path.basename(stem) + '.sb'
                fields = h['fields'].split(',')
                units = dict(zip(fields, h['units'].split(','), strict=True))
                rows = [dict(zip(fields, line.split(','), strict=True)) for line in body.splitlines()]
                names = [f'agp{nm:g}' for nm in d.wavelength_a.values]
                same([[float(row[name]) for name in names] for row in rows], d.absorption.fillna(float(h['missing'])))
                assert units[names[0]] == '1/m' and units['depth'] == 'm'
                """);
    }

    @Test
    void aFolderGivesEachProductOnceAndGoesOnPastADamagedFile() throws IOException {
        Path damaged = Files.write(out.resolve("cut.nc"), Arrays.copyOf(Files.readAllBytes(bins), 1000));

        Cli export = Cli.run("export", damaged, archive, "--format", "mat", "--out", out)
                .failedWith("cut.nc is damaged");

        assertThat(export.out().lines())
                .map(line -> line.replaceAll(".*_(L.)_.*\\.", "$1."))
                .containsExactly("L3.mat", "L4.mat");
    }

    private void assertInPython(String assertions) {
        String script = """
                import csv, os, sys, numpy as np, xarray as xr
                same = np.testing.assert_array_equal
                d = xr.open_dataset(sys.argv[1])
                assert d.absorption.count() > 100
                stem = os.path.join(sys.argv[2], os.path.basename(sys.argv[1])[:-3])
                """ + assertions + "print('done')";
        assertThat(Outside.python(script, bins.toString(), out.toString()).strip())
                .isEqualTo("done");
    }
}
