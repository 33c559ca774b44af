package org.photic.agent;

import java.util.List;
import org.photic.model.LedgerEntry;
import org.photic.model.RawRecord;

/** Where the agent publishes: the raw topic and the ledger, which change together or not at all. */
interface RawLog {
    void append(RawRecord record);

    /** Makes the records since the last commit, and these entries, take effect. */
    void commit(List<LedgerEntry> entries);
}
