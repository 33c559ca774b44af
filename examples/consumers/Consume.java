import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.util.Utf8;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Prints each sample's first measurement. It needs Kafka's client and Avro, and nothing of Photic's.
 *
 * <p>Arguments: BOOTSTRAP REGISTRY TOPIC [COUNT]
 */
@SuppressWarnings("DefaultPackage") // It is run as a single file.
public class Consume {
    private static final Duration POLL = Duration.ofMillis(200);

    private static final Map<Integer, Schema> schemas = new HashMap<>();
    private static final Map<String, GenericRecord> entries = new HashMap<>();
    private static String registry;

    public static void main(String[] arguments) throws IOException {
        // Kafka's client logs hundreds of lines by default, which would bury the samples.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        registry = arguments[1];
        long left = arguments.length > 3 ? Long.parseLong(arguments[3]) : Long.MAX_VALUE;
        try (var catalog = fromTheBeginning(arguments[0], "photic.catalog");
                var samples = fromTheBeginning(arguments[0], arguments[2])) {
            while (true) {
                for (ConsumerRecord<String, byte[]> record : samples.poll(POLL)) {
                    GenericRecord sample = decode(record.value());
                    String series = sample.get("series").toString();
                    // A series' entry is written with its first sample, but may be read after it.
                    while (!entries.containsKey(series)) {
                        for (ConsumerRecord<String, byte[]> entry : catalog.poll(POLL)) {
                            entries.put(entry.key(), decode(entry.value()));
                        }
                    }
                    print(sample, entries.get(series));
                    if (--left == 0) {
                        return;
                    }
                }
            }
        }
    }

    private static KafkaConsumer<String, byte[]> fromTheBeginning(String bootstrap, String topic) {
        var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", bootstrap, "isolation.level", "read_committed"),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList());
        consumer.seekToBeginning(consumer.assignment());
        return consumer;
    }

    /** A zero byte, the id of the schema, and the Avro body. */
    private static GenericRecord decode(byte[] value) throws IOException {
        int id = ByteBuffer.wrap(value).getInt(1);
        if (!schemas.containsKey(id)) {
            try (InputStream answer =
                    URI.create(registry + "/schemas/ids/" + id).toURL().openStream()) {
                schemas.put(
                        id,
                        new Schema.Parser()
                                .parse(new ObjectMapper()
                                        .readTree(answer)
                                        .get("schema")
                                        .asText()));
            }
        }
        return new GenericDatumReader<GenericRecord>(schemas.get(id))
                .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null));
    }

    private static void print(GenericRecord sample, GenericRecord entry) {
        Map<?, ?> values = (Map<?, ?>) sample.get("values");
        for (Object item : (List<?>) entry.get("variables")) {
            GenericRecord variable = (GenericRecord) item;
            if (values.get(variable.get("name")) instanceof List<?> numbers) {
                Object units = ((Map<?, ?>) variable.get("attributes")).get(new Utf8("units"));
                System.out.printf(
                        "%s %s/%s %s[0] = %s %s%n",
                        Instant.ofEpochMilli((Long) sample.get("time")),
                        sample.get("platform"),
                        sample.get("instrument"),
                        variable.get("name"),
                        numbers.get(0),
                        units);
                return;
            }
        }
    }
}
