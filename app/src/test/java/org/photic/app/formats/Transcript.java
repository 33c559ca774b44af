package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a fixture's records said when they were written, as lines of JSON. */
final class Transcript {
    private static final String NAME = "expected.jsonl";

    private Transcript() {}

    static void write(Path folder, List<String> lines) throws IOException {
        Files.writeString(folder.resolve(NAME), String.join("\n", lines) + "\n");
    }

    /** A record may have gained fields since, but has lost none. */
    static void check(Path folder, List<String> lines) throws IOException {
        List<String> expected = Files.readAllLines(folder.resolve(NAME));
        assertThat(lines).isNotEmpty().hasSameSizeAs(expected);
        ObjectMapper json = new ObjectMapper();
        for (int i = 0; i < lines.size(); i++) {
            assertHolds("line " + (i + 1), json.readTree(lines.get(i)), json.readTree(expected.get(i)));
        }
    }

    private static void assertHolds(String place, JsonNode now, JsonNode then) {
        if (then.isObject() && now.isObject()) {
            then.fieldNames().forEachRemaining(name -> assertHolds(place + "." + name, now.path(name), then.get(name)));
        } else if (then.isArray() && now.isArray() && now.size() == then.size()) {
            for (int i = 0; i < then.size(); i++) {
                assertHolds(place + "[" + i + "]", now.get(i), then.get(i));
            }
        } else {
            assertThat((Object) now).as(place).isEqualTo(then);
        }
    }
}
