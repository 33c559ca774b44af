package org.photic.instruments.satlantic.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.model.Attachment;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

class FrameScannerTest {
    @ParameterizedTest
    @CsvSource({
        "hyperpro, 001AB.raw, cal, 27, 0",
        "sas-solartracker, KORUS_20160520_060000_cut.raw, SAS045_20160203.sip, 4, 2",
        "sas-pysas, pySAS_20210501_cut.raw, SAS045_20210306.sip, 25, 0"
    })
    void accountsForEveryByteAndFindsTheFramesOfAnIndependentScanner(
            String folder, String log, String cal, int headers, int rejects) throws IOException {
        byte[] bytes = Outside.bytes("satlantic/" + folder + "/" + log);
        Found found = scan(files(folder + "/" + cal), bytes, 997);

        assertThat(found.all.toByteArray()).isEqualTo(bytes);
        assertThat(found.headers).isEqualTo(headers);
        assertThat(found.damage).hasSize(rejects);
        assertThat(found.frames)
                .containsExactlyElementsOf(Golden.rows("satlantic/" + folder + "/golden/frames.csv").stream()
                        .filter(row -> !(row.text("tag").equals("$GPRMC") && row.integer("offset") == 955_946))
                        .map(row -> row.text("offset") + " " + row.text("tag") + " " + row.text("length") + " "
                                + row.time("time"))
                        .toList());
    }

    @Test
    void losesOnlyTheDamagedFramesHoweverTheStreamIsCut() throws IOException {
        List<InstrumentFile> files = files("hyperpro/cal");
        byte[] bytes = Arrays.copyOf(Outside.bytes("satlantic/hyperpro/001AB.raw"), 60_000);
        int whole = scan(files, bytes, bytes.length).frames.size();
        Random random = new Random(3);
        for (int i = 0; i < 10; i++) {
            bytes[4000 + random.nextInt(50_000)] ^= 0x55;
        }

        Found atOnce = scan(files, bytes, bytes.length);
        Found byteByByte = scan(files, bytes, 1);

        assertThat(atOnce.frames).hasSizeBetween(whole - 10, whole - 1).isEqualTo(byteByByte.frames);
        assertThat(atOnce.damage).isEqualTo(byteByByte.damage);
        assertThat(byteByByte.all.toByteArray()).isEqualTo(bytes);
    }

    private static List<InstrumentFile> files(String name) throws IOException {
        List<InstrumentFile> files = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Outside.data("satlantic/" + name))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                Attachment file = Attachment.of(String.valueOf(path.getFileName()), Files.readAllBytes(path));
                files.addAll(InstrumentFiles.recognises(file) ? InstrumentFiles.read(file) : List.of());
            }
        }
        return files;
    }

    private static Found scan(List<InstrumentFile> files, byte[] bytes, int chunk) {
        Found found = new Found();
        FrameScanner scanner = new FrameScanner(new Decoder(files, true), found);
        for (int at = 0; at < bytes.length; at += chunk) {
            scanner.feed(bytes, at, Math.min(chunk, bytes.length - at));
        }
        scanner.finish();
        return found;
    }

    private static final class Found implements FrameScanner.Finds {
        final ByteArrayOutputStream all = new ByteArrayOutputStream();
        final List<String> frames = new ArrayList<>();
        final List<String> damage = new ArrayList<>();
        int headers;

        @Override
        public void frame(long offset, byte[] logged, Frame frame, OptionalLong time) {
            all.writeBytes(logged);
            time.ifPresent(known -> frames.add(offset + " " + frame.file().tag() + " " + frame.length() + " " + known));
        }

        @Override
        public void header(long offset, byte[] block) {
            all.writeBytes(block);
            headers++;
        }

        @Override
        public void stray(long offset, byte[] bytes, String reason, boolean damaged) {
            all.writeBytes(bytes);
            if (damaged) {
                damage.add(offset + " " + reason);
            }
        }
    }
}
