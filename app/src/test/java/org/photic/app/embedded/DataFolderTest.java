package org.photic.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.model.BadInputException;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void isInServiceFromItsAnnouncementToItsClosing() {
        Ports ports = new Ports(1001, 1002, 1003);
        assertThat(DataFolder.portsInService(folder.resolve("absent"))).isEmpty();
        try (DataFolder held = DataFolder.claim(folder)) {
            held.save(ports);
            assertThat(DataFolder.portsInService(folder)).isEmpty();
            held.announce();
            assertThat(DataFolder.portsInService(folder)).contains(ports);
        }
        assertThat(DataFolder.portsInService(folder)).isEmpty();
    }

    @Test
    void aFileInTheFoldersPlaceIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("data"));

        assertThatThrownBy(() -> EmbeddedCluster.start(file))
                .isInstanceOf(BadInputException.class)
                .hasMessage("Cannot keep data in " + file + ": the file " + file + " is in the way.");
    }

    @Test
    void aPathThatKafkaWouldSplitIsRefused() {
        assertThatThrownBy(() -> EmbeddedCluster.start(folder.resolve("cruise, leg 2")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("split the path at its comma");
    }

    @Test
    void dataOfAnotherFormatAreRefusedAndLeftAlone() throws IOException {
        Path description = Files.writeString(folder.resolve("cluster.properties"), "format=2\n");

        assertThatThrownBy(() -> EmbeddedCluster.start(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("format as 2, but this Photic reads 1");
        assertThat(description).hasContent("format=2");
        assertThatCode(() -> DataFolder.claim(folder).close()).doesNotThrowAnyException();
    }

    @Test
    void onlyAPortThatIsTakenIsReplaced() throws IOException {
        Ports last = Ports.free(Ports.ANY);
        try (ServerSocket other = new ServerSocket()) {
            other.bind(Ports.onLoopback(last.registry()));
            Ports next = Ports.free(last);

            assertThat(next.broker()).isEqualTo(last.broker());
            assertThat(next.registry()).isNotIn(0, last.registry());
        }
    }
}
