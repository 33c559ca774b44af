package org.photic.console.web;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.photic.model.BadInputException;

/** The API's JSON: names in snake case, enums in lower case, codes as numbers, and null for a missing value. */
public final class Json {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .addModule(new SimpleModule()
                    .addSerializer(float[].class, new Values())
                    .addSerializer(byte[].class, new Codes()))
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Reads a request's body, which is bad input unless it is an object with none but the record's fields. */
    public static <T extends Record> T read(byte[] body, Class<T> type) {
        try {
            return Optional.ofNullable(MAPPER.readValue(body, type)).orElseThrow(IOException::new);
        } catch (IOException e) {
            String fields = Arrays.stream(type.getRecordComponents())
                    .map(field -> field.getName())
                    .collect(joining(", "));
            throw new BadInputException("The body must be a JSON object with these texts: " + fields + ".", e);
        }
    }

    private static final class Values extends JsonSerializer<float[]> {
        @Override
        public void serialize(float[] values, JsonGenerator out, SerializerProvider unused) throws IOException {
            out.writeStartArray();
            for (float value : values) {
                if (Float.isFinite(value)) {
                    out.writeNumber(value);
                } else {
                    out.writeNull();
                }
            }
            out.writeEndArray();
        }
    }

    private static final class Codes extends JsonSerializer<byte[]> {
        @Override
        public void serialize(byte[] codes, JsonGenerator out, SerializerProvider unused) throws IOException {
            out.writeStartArray();
            for (byte code : codes) {
                out.writeNumber(code);
            }
            out.writeEndArray();
        }
    }
}
