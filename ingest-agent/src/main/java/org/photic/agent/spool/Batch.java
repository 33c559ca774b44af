package org.photic.agent.spool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;

/**
 * What enters the spool together, or not at all.
 *
 * @param notes what the agent must remember of these records after a restart, by key. Empty text removes a note
 */
public record Batch(List<RawRecord> records, List<QcEvent> events, Map<String, String> notes) {

    public Batch() {
        this(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    }

    public static Batch of(RawRecord record) {
        Batch batch = new Batch();
        batch.records().add(record);
        return batch;
    }

    public boolean isEmpty() {
        return records.isEmpty() && events.isEmpty() && notes.isEmpty();
    }
}
