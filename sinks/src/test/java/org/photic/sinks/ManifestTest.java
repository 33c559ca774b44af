package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.row;
import static org.photic.sinks.Examples.series;
import static org.photic.sinks.Examples.spectra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.model.Level;
import org.photic.testkit.Outside;

class ManifestTest {
    @TempDir
    Path out;

    private final List<String> problems = new ArrayList<>();

    @Test
    void sha256sumAcceptsIt() {
        archive(0);
        archive(1);

        assertThat(Outside.run("sh", "-c", "cd \"$0\" && sha256sum --strict -c SHA256SUMS", folder().toString())
                        .lines())
                .containsExactly("shelf_acs_L2_20150809T075841Z.nc: OK", "shelf_acs_L2_20150809T075842Z.nc: OK");
    }

    @Test
    void aChangedAMissingAndAnUnlistedFileAreEachNamed() throws IOException {
        Path changed = archive(0);
        Path missing = archive(1);
        Path sound = archive(2);
        byte[] bytes = Files.readAllBytes(changed);
        bytes[bytes.length / 2] ^= 1;
        Files.write(changed, bytes);
        Path unlisted = Files.move(missing, folder().resolve("z.nc"));

        assertThat(Fixity.check(out, problems::add)).containsExactly(sound);
        assertThat(problems)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith(changed + " has changed"),
                        second -> assertThat(second).startsWith(missing + " is missing"),
                        third -> assertThat(third).startsWith(unlisted + " is not listed"));
    }

    /** What a kill leaves: the pending line, the file or not, and none, some or all of its line in the list. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "true, 30", "true, 80", "true, 99"})
    void aKillAtAnyStepLeavesNoFaultAndIsMendedByTheNextWriter(boolean placed, int listed) throws IOException {
        archive(0);
        Path interrupted = archive(1);
        List<String> lines = Files.readAllLines(list());
        String pending = lines.get(1) + "\n";
        Files.writeString(folder().resolve(".SHA256SUMS.lock"), pending);
        Files.writeString(list(), lines.get(0) + "\n" + pending.substring(0, listed));
        if (!placed) {
            Files.delete(interrupted);
        }

        assertThat(Fixity.check(out, problems::add)).hasSize(placed ? 2 : 1);
        archive(2);
        assertThat(Fixity.check(out, problems::add)).hasSize(placed ? 3 : 2);
        assertThat(Files.readAllLines(list())).hasSize(placed ? 3 : 2);
        assertThat(problems).isEmpty();
    }

    @Test
    void aFileThatIsMadeAgainHasOneLineAndALostManifestComesBack() throws IOException {
        Files.delete(archive(0));
        archive(0);
        assertThat(Files.readAllLines(list())).hasSize(1);

        Files.delete(list());
        assertThat(Fixity.check(out, unlisted -> {})).isEmpty();
        archive(0);
        assertThat(Fixity.check(out, problems::add)).hasSize(1);
        assertThat(problems).isEmpty();
    }

    @Test
    void writersThatShareAFolderListEachFileOnce() throws IOException {
        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 12).forEach(this::archive), work -> new Thread(work).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(Fixity.check(out, problems::add)).hasSize(12);
        assertThat(Files.readAllLines(list())).hasSize(12);
        assertThat(problems).isEmpty();
    }

    private Path archive(int second) {
        return Examples.archive(out, series("s", "acs", spectra(Level.L2)), row(START + second * 1000L, 0))
                .get(0)
                .path();
    }

    private Path folder() {
        return out.resolve("shelf/acs");
    }

    private Path list() {
        return folder().resolve("SHA256SUMS");
    }
}
