package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.photic.schemas.TopicSettings;

/** Reads the maps {@code kafka} and {@code topics}. */
final class KafkaKeys {
    private static final long DAY_MILLIS = 86_400_000;

    private KafkaKeys() {}

    /** Empty for the embedded one. */
    static Optional<Deployment.Kafka> cluster(Yaml.Fields top) {
        return top.optional("kafka").map(map -> cluster(map, topics(top)));
    }

    static TopicSettings topics(Yaml.Fields top) {
        Yaml.Fields fields = top.section("topics", "partitions", "replicas", "raw_days", "product_days");
        return new TopicSettings(
                fields.whole("partitions", TopicSettings.DEFAULT.partitions(), 1, 10_000),
                fields.optional("replicas").map(value -> value.whole(1, 9)),
                fields.optional("raw_days").map(KafkaKeys::retention),
                fields.optional("product_days").map(KafkaKeys::retention));
    }

    private static Deployment.Kafka cluster(Yaml map, TopicSettings topics) {
        Yaml.Fields fields = map.fields("bootstrap", "registry", "registry_user", "registry_password", "properties");
        Map<String, String> properties = new LinkedHashMap<>();
        fields.optional("properties")
                .ifPresent(given -> given.entries().forEach((key, value) -> properties.put(key, value.text())));
        Yaml registry = fields.required("registry");
        if (!registry.text().matches("https?://\\S+")) {
            throw registry.problem("must be an address like http://host:8081");
        }
        String bootstrap =
                fields.required("bootstrap").items().stream().map(Yaml::text).collect(joining(","));
        Optional<Map.Entry<String, String>> login = fields.optional("registry_user")
                .or(() -> fields.optional("registry_password"))
                .map(either -> Map.entry(
                        fields.required("registry_user").text(),
                        fields.required("registry_password").text()));
        return new Deployment.Kafka(bootstrap, registry.text(), login, properties, topics);
    }

    /** Less than two days could take rows away before their day's file is closed. */
    private static long retention(Yaml days) {
        return days.text().equalsIgnoreCase("forever")
                ? TopicSettings.FOREVER
                : Math.round(DAY_MILLIS * days.number(2, 100_000));
    }
}
