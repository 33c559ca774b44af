package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.photic.sinks.Examples.ALL_LEVELS;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.archive;
import static org.photic.sinks.Examples.listing;
import static org.photic.sinks.Examples.row;
import static org.photic.sinks.Examples.series;
import static org.photic.sinks.Examples.spectra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Sample;
import org.photic.model.Series;

class ArchiveTest {
    private static final long MIDNIGHT = Instant.parse("2015-08-10T00:00:00Z").toEpochMilli();
    /** A time, seven doubles and four flags. */
    private static final int ROW_BYTES = 68;

    private final Series series = series("first", "acs", spectra(Level.L2));
    private final List<ArchivedFile> files = new ArrayList<>();

    @TempDir
    Path out;

    @Test
    void startsAFileAtMidnightAndWhereTimeStepsBack() throws IOException {
        List<ArchivedFile> made = archive(
                out,
                series,
                row(START, 0),
                row(MIDNIGHT - 1, 1),
                row(MIDNIGHT, 2),
                row(MIDNIGHT + 9000, 3),
                row(MIDNIGHT + 9000, 4),
                row(MIDNIGHT + 5000, 5));

        assertThat(made).extracting(ArchivedFile::rows).containsExactly(2L, 3L, 1L);
        assertThat(listing(out))
                .containsExactly(
                        "shelf/acs/shelf_acs_L2_20150809T075841Z.nc",
                        "shelf/acs/shelf_acs_L2_20150810T000000Z.nc",
                        "shelf/acs/shelf_acs_L2_20150810T000005Z.nc");
    }

    @Test
    void cutsAtTheSizeCapAndRepeatsTheSeriesOwnValuesInEachFile() {
        try (Archive archive = new Archive(out, ALL_LEVELS, files::add, limits(4L * ROW_BYTES, 1 << 20))) {
            for (int row = 0; row < 9; row++) {
                archive.sample(series, row, row(START + row * 1000L, row));
            }
            archive.complete(series, 9);
        }

        assertThat(files).extracting(ArchivedFile::rows).containsExactly(4L, 4L, 1L);
        try (ProductFile last = ProductFile.open(files.get(2).path())) {
            assertThat(last.values("offset")).isDeepEqualTo(new double[][] {{0.125}});
        }
    }

    @Test
    void writesNothingForTheSameContentUnderAnotherSeriesId() throws IOException {
        ArchivedFile first = archive(out, series, row(START, 0)).get(0);
        byte[] before = Files.readAllBytes(first.path());

        ArchivedFile again = archive(out, series("second", "acs", spectra(Level.L2)), row(START, 0))
                .get(0);

        assertThat(first.written()).isTrue();
        assertThat(again.written()).isFalse();
        assertThat(again.path()).isEqualTo(first.path()).hasBinaryContent(before);
        assertThat(listing(out)).hasSize(1);
    }

    @Test
    void otherValuesOrSettingsTakeTheNextRevision() {
        archive(out, series, row(START, 0));
        Path otherValues = archive(out, series, row(START, 2)).get(0).path();
        Series retuned = series("first", "shelf", "acs", Map.of("qc.spike.fail", "0.6"), spectra(Level.L2));
        Path otherSettings = archive(out, retuned, row(START, 0)).get(0).path();

        assertThat(otherValues).hasFileName("shelf_acs_L2_20150809T075841Z_r2.nc");
        assertThat(otherSettings).hasFileName("shelf_acs_L2_20150809T075841Z_r3.nc");
        try (ProductFile file = ProductFile.open(otherSettings)) {
            assertThat(file.attributes()).containsEntry("revision", "3");
        }
        assertThat(archive(out, series, row(START, 2)))
                .containsExactly(new ArchivedFile(otherValues, series, 1, false));
    }

    @Test
    void startsFromTheRevisionOfTheSeriesAndLeavesAForeignFileAlone() throws IOException {
        Path foreign = Files.createDirectories(out.resolve("shelf/acs")).resolve("shelf_acs_L2_20150809T075841Z_r4.nc");
        Files.writeString(foreign, "notes");
        Series fourth = new Series("id", series.origin(), series.software(), 4, series.product());

        assertThat(archive(out, fourth, row(START, 0)).get(0).path())
                .hasFileName("shelf_acs_L2_20150809T075841Z_r5.nc");
        assertThat(foreign).hasContent("notes");
    }

    @Test
    void spillsToDiskPastItsBudgetAndLosesNothing() {
        List<Series> open = IntStream.range(0, 7)
                .mapToObj(i -> series("s" + i, "acs" + i, spectra(Level.L2)))
                .toList();
        Sample[] rows = IntStream.range(0, 500).mapToObj(i -> row(START + i, i)).toArray(Sample[]::new);
        try (Archive archive = new Archive(out, ALL_LEVELS, files::add, limits(1 << 20, 10_000))) {
            for (int row = 0; row < rows.length; row++) {
                for (Series each : open) {
                    archive.sample(each, row, rows[row]);
                    assertThat(archive.bytesInMemory()).isLessThanOrEqualTo(10_000);
                }
            }
            open.forEach(each -> archive.complete(each, rows.length));
        }

        assertThat(files).hasSize(7).allSatisfy(archived -> {
            try (ProductFile file = ProductFile.open(archived.path())) {
                assertThat(file.times())
                        .isEqualTo(LongStream.range(START, START + 500).toArray());
                assertThat(file.values("absorption"))
                        .isDeepEqualTo(
                                Stream.of(rows).map(row -> row.values()[0]).toArray(double[][]::new));
                assertThat(file.flags("attenuation_slope_qc"))
                        .isDeepEqualTo(
                                Stream.of(rows).map(row -> row.flags()[1]).toArray(byte[][]::new));
            }
        });
        assertThat(archive(out, open.get(0), rows).get(0).written()).isFalse();
    }

    @Test
    void aPreviewGrowsInPlaceUntilItIsFullOrHasBeenTouched() throws IOException {
        Path preview = out.resolve("shelf/acs/shelf_acs_L2_20150809T075841Z_open.nc");
        List<Sample> rows = new ArrayList<>();
        List<Object> keys = new ArrayList<>();
        try (Archive archive = new Archive(out, ALL_LEVELS, files::add, limits(1 << 20, 2000))) {
            // Hourly rows make room for about twenty; then they come faster.
            for (int count : new int[] {2, 3, 4, 60, 70, 1, 9}) {
                for (int i = 0; i < count; i++) {
                    rows.add(row(START + (rows.isEmpty() ? 0 : 3_600_000 + rows.size()), rows.size()));
                    archive.sample(series, rows.size() - 1, rows.get(rows.size() - 1));
                }
                if (count == 1) {
                    Files.writeString(preview, "notes");
                }
                archive.flush(Duration.ZERO);

                keys.add(
                        Files.readAttributes(preview, BasicFileAttributes.class).fileKey());
                try (ProductFile file = ProductFile.open(preview)) {
                    assertThat(file.times())
                            .isEqualTo(rows.stream().mapToLong(Sample::time).toArray());
                    assertThat(file.values("absorption"))
                            .isDeepEqualTo(
                                    rows.stream().map(row -> row.values()[0]).toArray(double[][]::new));
                    assertThat(file.flags("attenuation_slope_qc"))
                            .isDeepEqualTo(
                                    rows.stream().map(row -> row.flags()[1]).toArray(byte[][]::new));
                }
            }
        }

        assertThat(IntStream.range(1, keys.size()).mapToObj(i -> keys.get(i).equals(keys.get(i - 1))))
                .as("the same file as at the flush before")
                .containsExactly(true, true, false, true, false, true);
    }

    @Test
    void closingDiscardsWhatIsUnfinished() throws IOException {
        try (Archive archive = new Archive(out, ALL_LEVELS, files::add, limits(1 << 20, 1))) {
            archive.sample(series, 0, row(START, 0));
            assertThat(listing(out)).isNotEmpty().allMatch(name -> name.startsWith("."));
        }

        assertThat(listing(out)).isEmpty();
    }

    @Test
    void clearsAwayWhatAKilledRunLeftButNotWhatALiveOneUses() throws IOException {
        try (Archive live = new Archive(out, ALL_LEVELS, files::add, limits(1 << 20, 1))) {
            live.sample(series, 0, row(START, 0));
            List<String> inUse = listing(out);
            Files.createFile(out.resolve(".photic-tmp-00000000000000ff.lock"));
            Files.createFile(out.resolve(".photic-tmp-00000000000000ff-7"));

            new Archive(out, ALL_LEVELS, files::add).close();

            assertThat(listing(out)).isEqualTo(inUse);
        }
    }

    @Test
    void keepsOnlyTheLevelsAskedFor() {
        try (Archive archive = new Archive(out, Set.of(Level.L3), files::add)) {
            archive.sample(series, 0, row(START, 0));
            archive.complete(series, 1);
        }

        assertThat(out).isEmptyDirectory();
    }

    @Test
    void namesTheFileThatIsInTheWay() throws IOException {
        Path notAFolder = Files.createFile(out.resolve("taken"));

        assertThatThrownBy(() -> archive(notAFolder, series, row(START, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("Cannot write ")
                .hasMessageEndingWith("the file " + notAFolder + " is in the way.");
    }

    private static Archive.Limits limits(long file, long memory) {
        return new Archive.Limits(new Cuts(Cuts.DAILY.period(), file, Cuts.DAILY.flush()), memory);
    }
}
