package org.photic.sinks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.Recipe;

/** A recipe's setups as a file keeps them. Writing needs only Jackson's small core, which starts fast. */
final class RecipeJson {
    private static final JsonFactory JSON = new JsonFactory();

    private RecipeJson() {}

    static byte[] write(Recipe recipe) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            for (Map.Entry<String, RawBody.Setup> setup : recipe.setups().entrySet()) {
                json.writeFieldName(setup.getKey());
                write(setup.getValue(), json);
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Map<String, RawBody.Setup> read(byte[] bytes, Path path) {
        Map<String, RawBody.Setup> setups = new LinkedHashMap<>();
        try {
            new ObjectMapper()
                    .readTree(bytes)
                    .properties()
                    .forEach(setup -> setups.put(setup.getKey(), setup(setup.getValue())));
        } catch (IOException e) {
            throw new BadInputException(path + " is damaged: its recipe cannot be read.", e);
        }
        return setups;
    }

    private static void write(RawBody.Setup setup, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", setup.type());
        json.writeNumberField("latitude", setup.latitude());
        json.writeNumberField("longitude", setup.longitude());
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, String> setting : setup.settings().entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("files");
        for (RawBody.FileUse use : setup.files()) {
            json.writeStartObject();
            json.writeStringField("role", use.role());
            json.writeStringField("name", use.name());
            json.writeStringField("sha256", use.sha256());
            if (use.from() != null) {
                json.writeNumberField("from", use.from());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static RawBody.Setup setup(JsonNode json) {
        SortedMap<String, String> settings = new TreeMap<>();
        json.path("settings")
                .properties()
                .forEach(setting ->
                        settings.put(setting.getKey(), setting.getValue().asText()));
        List<RawBody.FileUse> files = new ArrayList<>();
        for (JsonNode use : json.path("files")) {
            files.add(new RawBody.FileUse(
                    use.path("role").asText(),
                    use.path("name").asText(),
                    use.path("sha256").asText(),
                    use.has("from") ? use.path("from").asLong() : null));
        }
        return new RawBody.Setup(
                json.path("type").asText(),
                json.path("latitude").asDouble(Double.NaN),
                json.path("longitude").asDouble(Double.NaN),
                settings,
                files);
    }
}
