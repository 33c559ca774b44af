package org.photic.schemas;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** Remembers the registry's answers, which never change. Failures are not remembered. */
final class KnownSchemas {
    private final SchemaRegistry registry;
    private final Map<Topic, Integer> ids = new ConcurrentHashMap<>();
    private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();

    KnownSchemas(SchemaRegistry registry) {
        this.registry = registry;
    }

    /** The id of the one schema with which we write a topic. */
    int idOf(Topic topic, Schema schema) {
        Integer id = ids.get(topic);
        if (id == null) {
            id = registry.register(topic.subject(), schema);
            schemas.putIfAbsent(id, schema);
            ids.put(topic, id);
        }
        return id;
    }

    Schema byId(int id) {
        Schema schema = schemas.get(id);
        if (schema == null) {
            schema = registry.byId(id)
                    .orElseThrow(() -> new UndecodableException(
                            "The record names schema " + id + ", but the registry has no Avro schema of that id."));
            schemas.put(id, schema);
        }
        return schema;
    }
}
