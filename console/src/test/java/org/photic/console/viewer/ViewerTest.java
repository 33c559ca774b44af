package org.photic.console.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.console.Answer;
import org.photic.console.Console;
import org.photic.console.Simulated;
import org.photic.console.web.Binding;
import org.photic.model.Level;
import org.photic.model.Series;
import org.photic.sinks.Archive;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.ArchivedFile;

class ViewerTest {
    private static final String FILE = "shelf/lamp/shelf_lamp_L2_20240501T120000Z.nc";

    private static final Binding ANY_PORT = new Binding(Binding.LOOPBACK, OptionalInt.of(0), Optional.empty());

    @TempDir
    static Path home;

    private static Path out;
    private static Console viewer;

    @BeforeAll
    static void start() throws IOException {
        out = home.resolve("out");
        Path product = Simulated.archive(out, Simulated.series("lamp", Level.L2, "s"), 3)
                .path();
        Path outside = Files.copy(product, home.resolve("outside.nc"));
        Files.createSymbolicLink(out.resolve("link.nc"), outside);
        Files.createSymbolicLink(out.resolve("up"), home);
        Files.copy(product, out.resolve(".hidden.nc"));
        Files.writeString(out.resolve("notes.txt"), "private");
        Files.write(out.resolve("cut \"short\".nc"), Arrays.copyOf(Files.readAllBytes(product), 500));
        viewer = Console.view(out, ANY_PORT);
    }

    @AfterAll
    static void stop() {
        viewer.close();
    }

    @Test
    void listsOnlyTheFoldersOwnProductFiles() throws IOException {
        assertThat(get("/api/files").json().findValuesAsText("path")).containsExactly("cut \"short\".nc", FILE);
        assertThat(get("/api/files?filter=l2+LAMP").json().findValuesAsText("path"))
                .containsExactly(FILE);
    }

    @Test
    void aTableHasEveryVariableAndTheValuesThatWereAskedFor() throws IOException {
        JsonNode table = get("/api/files/table?variables=glow,glow_qc&path=" + FILE)
                .json()
                .get("table");

        assertThat(table.get("dimension").asText()).isEqualTo("time");
        assertThat(table.get("times")).hasToString("[1714564800000,1714564801000,1714564802000]");
        assertThat(table.at("/attributes/setting_gain").asText()).isEqualTo("2");
        assertThat(table.at("/variables/0/wavelengths")).hasToString("[400.0,500.0,600.0]");
        assertThat(table.at("/variables/0/values/2")).hasToString("[2.0,0.5,null]");
        assertThat(table.at("/variables/1/values")).hasToString("[[1],[1,1,4],[1]]");
        assertThat(table.at("/variables/1/meanings/4").asText()).isEqualTo("fail");
        assertThat(table.at("/variables/2/per_row").asBoolean()).isFalse();
        assertThat(table.at("/variables/2/values").isNull()).isTrue();
    }

    @Test
    void eachProductOfAnHdf5FileOpensByItsPart(@TempDir Path run) throws IOException {
        ArchiveSettings hdf5 =
                new ArchiveSettings(Level.USUAL, Set.of(ArchiveSettings.Format.HDF5), false, origin -> Map.of());
        List<ArchivedFile> files = new ArrayList<>();
        try (Archive archive = new Archive(run, hdf5, files::add)) {
            for (String part : List.of("left", "right")) {
                Series series = Simulated.part(Simulated.series("lamp", Level.L2, part), part);
                archive.sample(series, 0, Simulated.sample(part.length(), Simulated.NOON, 1, 1, 1));
                archive.complete(series, 1);
            }
        }
        QuickLook.write(run.resolve("report.html"), run, files, List.of());

        try (Console other = Console.view(run, ANY_PORT)) {
            String path = Answer.get(other.url(), "/api/files")
                    .json()
                    .at("/files/0/path")
                    .asText();
            JsonNode right = Answer.get(other.url(), "/api/files/table?variables=glow&part=right&path=" + path)
                    .json();

            assertThat(right.get("parts")).hasToString("[\"left\",\"right\"]");
            assertThat(right.at("/table/variables/0/values")).hasToString("[[5.0,0.5,null]]");
        }
        assertThat(Files.readString(run.resolve("report.html"))).contains("[[4.0,0.5,null]]", "[[5.0,0.5,null]]");
    }

    @Test
    void aDownloadIsTheFile() {
        assertThat(out.resolve(FILE))
                .hasBinaryContent(get("/api/files/download?path=" + FILE).bytes());
        assertThat(get("/api/files/download?path=cut+%22short%22.nc").head())
                .contains("filename*=UTF-8''cut%20%22short%22.nc");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.nc",
                "shelf/../../outside.nc",
                "HOME/outside.nc",
                "link.nc",
                "up/outside.nc",
                ".hidden.nc",
                "notes.txt",
                "shelf",
                "",
                "a\0.nc"
            })
    void nothingElseIsServed(String path) {
        String query = "?path=" + URLEncoder.encode(path.replace("HOME", home.toString()), UTF_8);

        assertThat(get("/api/files/download" + query).status()).isEqualTo(404);
        assertThat(get("/api/files/table" + query).status()).isEqualTo(404);
    }

    @Test
    void aDamagedFileIsExplained() throws IOException {
        Answer answer = get("/api/files/table?path=cut+%22short%22.nc");

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.json().get("error").asText()).startsWith("cut \"short\".nc is damaged");
    }

    @Test
    void theViewerAloneIsAlwaysReady() {
        assertThat(get("/health").status()).isEqualTo(200);
        assertThat(get("/ready").status()).isEqualTo(200);
    }

    @Test
    void aReportKeepsTextAsTextAndNamesNoOtherFile(@TempDir Path run) throws IOException {
        ArchivedFile file = Simulated.archive(run, Simulated.series("lamp", Level.L2, "s", "</script><b>"), 3);

        QuickLook.write(run.resolve("report.html"), run, List.of(file), List.of("<!--<script>"));

        assertThat(Files.readString(run.resolve("report.html")))
                .contains("\\u003c/script>\\u003cb>", "[2.0,0.5,null]")
                .doesNotContain("<b>", "<!--")
                .doesNotContainPattern("(src|href)=\"(?!data:)");
    }

    @Test
    void aReportThinsALongFile(@TempDir Path run) throws IOException {
        List<ArchivedFile> files = IntStream.range(0, 61)
                .mapToObj(i -> Simulated.archive(run, Simulated.series("lamp" + i, Level.L2, "s"), i == 0 ? 5000 : 1))
                .toList();

        QuickLook.write(run.resolve("report.html"), run, files, List.of());

        assertThat(Files.readString(run.resolve("report.html")))
                .contains("\"total_files\":61", "\"stride\":2", "[4998.0,")
                .doesNotContain("[4999.0,");
    }

    private static Answer get(String target) {
        return Answer.get(viewer.url(), target);
    }
}
