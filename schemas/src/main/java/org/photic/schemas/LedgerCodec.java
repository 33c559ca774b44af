package org.photic.schemas;

import java.io.IOException;
import org.photic.model.LedgerEntry;
import org.photic.model.LedgerEntry.FileProgress;
import org.photic.model.LedgerEntry.LoadProgress;

/** The records of {@link Topic#LEDGER}. */
final class LedgerCodec {
    static final Codec<LedgerEntry> CODEC = Codec.of("ledger-entry.avsc", LedgerCodec::write, LedgerCodec::read);

    private static final int LOAD = 0;
    private static final int FILE = 1;
    private static final int SPOOL = 2;

    private LedgerCodec() {}

    private static void write(LedgerEntry entry, AvroOutput out) throws IOException {
        out.writeString(entry.platform());
        if (entry instanceof LoadProgress load) {
            out.writeBranch(LOAD);
            out.writeString(load.load());
            out.writeLong(load.records());
            out.writeBoolean(load.ended());
        } else if (entry instanceof FileProgress file) {
            out.writeBranch(FILE);
            out.writeString(file.instrument());
            out.writeString(file.name());
            out.writeLong(file.size());
            out.writeString(file.sha256());
            out.writeString(file.load());
            out.writeLong(file.before());
            out.writeLong(file.published());
            out.writeLong(file.throughLastFrame());
            out.writeBoolean(file.whole());
        } else if (entry instanceof LedgerEntry.SpoolProgress spool) {
            out.writeBranch(SPOOL);
            out.writeString(spool.spool());
            out.writeLong(spool.segment());
            out.writeLong(spool.offset());
        } else {
            throw new IllegalArgumentException("The schema has no branch for " + entry);
        }
    }

    private static LedgerEntry read(AvroInput in) throws IOException {
        String platform = in.readString();
        return switch (in.readInt()) {
            case LOAD -> new LoadProgress(platform, in.readString(), in.readLong(), in.readBoolean());
            case FILE ->
                new FileProgress(
                        platform,
                        in.readString(),
                        in.readString(),
                        in.readLong(),
                        in.readString(),
                        in.readString(),
                        in.readLong(),
                        in.readLong(),
                        in.readLong(),
                        in.readBoolean());
            case SPOOL -> new LedgerEntry.SpoolProgress(in.readString(), in.readLong(), in.readLong());
            default -> throw new IOException("its progress is of no known kind");
        };
    }
}
