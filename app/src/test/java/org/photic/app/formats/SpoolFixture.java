package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Position;
import org.photic.agent.spool.Spool;
import org.photic.schemas.Wire;

/** A spool that Kafka has taken nothing from. */
final class SpoolFixture implements Fixture {
    private static final long LIMIT = 1 << 20;
    private static final Map<String, String> NOTES = Map.of("simulated/note", "kept");

    @Override
    public void write(Path folder) throws IOException {
        List<Batch> batches =
                List.of(new Batch(Records.raw(), List.of(), NOTES), new Batch(List.of(), Records.events(), Map.of()));
        try (Spool spool = open(folder)) {
            batches.forEach(batch -> assertThat(spool.offer(batch)).isTrue());
            spool.sync();
            Transcript.write(folder, linesOf(spool.id(), batches));
        }
        Files.delete(folder.resolve("lock"));
    }

    @Override
    public void check(Path folder) throws IOException {
        try (Spool spool = open(folder)) {
            Transcript.check(
                    folder,
                    linesOf(spool.id(), spool.read(Position.START, LIMIT).batches()));
            assertThat(spool.notesUnder("simulated/")).isEqualTo(NOTES);
        }
    }

    private static Spool open(Path folder) {
        return Spool.open(folder, LIMIT, warning -> {
            throw new AssertionError(warning);
        });
    }

    private static List<String> linesOf(String id, List<Batch> batches) {
        Wire wire = Wire.inMemory();
        List<String> lines = new ArrayList<>(List.of("{\"spool\":\"" + id + "\"}"));
        for (Batch batch : batches) {
            batch.records().forEach(record -> lines.add(wire.json(wire.raw().encode(record))));
            batch.events().forEach(event -> lines.add(wire.json(wire.qc().encode(event))));
        }
        return lines;
    }
}
