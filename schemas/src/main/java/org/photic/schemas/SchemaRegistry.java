package org.photic.schemas;

import java.util.Optional;
import org.apache.avro.Schema;

/** Gives schemas their ids. Implementations are thread-safe, and may throw {@link RegistryUnavailableException}. */
public interface SchemaRegistry {
    /**
     * The id of a schema, which is added to the subject if it is new there.
     *
     * @throws org.photic.model.BadInputException if the registry refuses it
     */
    int register(String subject, Schema schema);

    /** The Avro schema with this id, if the registry has one. */
    Optional<Schema> byId(int id);

    /** A client of Confluent's REST API. A {@code user:password@} in the URL is sent as basic authentication. */
    static SchemaRegistry at(String url) {
        return new HttpSchemaRegistry(url, null);
    }

    /** The same, with credentials that need no escaping. */
    static SchemaRegistry at(String url, String user, String password) {
        return new HttpSchemaRegistry(url, user + ":" + password);
    }

    /** A registry that needs no server, and accepts every schema. */
    static SchemaRegistry inMemory() {
        return new InMemorySchemaRegistry();
    }
}
