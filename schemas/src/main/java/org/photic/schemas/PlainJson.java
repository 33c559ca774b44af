package org.photic.schemas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Renders Avro of any schema as the JSON that a person or {@code jq} expects, which Avro's JSON encoding is not. */
final class PlainJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private final AvroInput in;
    private final JsonGenerator json;

    private PlainJson(AvroInput in, JsonGenerator json) {
        this.in = in;
        this.json = json;
    }

    static String render(Schema schema, byte[] bytes, int offset) throws IOException {
        AvroInput trial = new AvroInput(bytes, offset);
        trial.check(schema);
        trial.expectEnd();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            new PlainJson(new AvroInput(bytes, offset), json).value(schema);
        }
        return text.toString();
    }

    private void value(Schema schema) throws IOException {
        switch (schema.getType()) {
            case RECORD -> record(schema);
            case ARRAY -> array(schema.getElementType());
            case MAP -> map(schema.getValueType());
            case UNION -> value(in.readOneOf(schema.getTypes()));
            case ENUM -> json.writeString(in.readOneOf(schema.getEnumSymbols()));
            case STRING -> json.writeString(in.readString());
            case BYTES -> bytes(schema, in.readBytes());
            case FIXED -> bytes(schema, in.readFixed(schema.getFixedSize()));
            case INT -> json.writeNumber(in.readInt());
            case LONG -> whole(schema, in.readLong());
            case FLOAT -> real(in.readFloat());
            case DOUBLE -> real(in.readDouble());
            case BOOLEAN -> json.writeBoolean(in.readBoolean());
            case NULL -> json.writeNull();
        }
    }

    private void record(Schema schema) throws IOException {
        json.writeStartObject();
        for (Schema.Field field : schema.getFields()) {
            json.writeFieldName(field.name());
            value(field.schema());
        }
        json.writeEndObject();
    }

    private void array(Schema items) throws IOException {
        json.writeStartArray();
        in.forEachItem(() -> value(items));
        json.writeEndArray();
    }

    private void map(Schema values) throws IOException {
        json.writeStartObject();
        in.forEachItem(() -> {
            json.writeFieldName(in.readString());
            value(values);
        });
        json.writeEndObject();
    }

    private void bytes(Schema schema, byte[] bytes) throws IOException {
        if ("codes".equals(schema.getProp("content"))) {
            json.writeStartArray();
            for (byte code : bytes) {
                json.writeNumber(code);
            }
            json.writeEndArray();
        } else {
            json.writeString(HexFormat.of().formatHex(bytes));
        }
    }

    private void whole(Schema schema, long number) throws IOException {
        if (schema.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
            json.writeString(TIME.format(Instant.ofEpochMilli(number)));
        } else {
            json.writeNumber(number);
        }
    }

    private void real(double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number);
        } else {
            json.writeNull();
        }
    }
}
