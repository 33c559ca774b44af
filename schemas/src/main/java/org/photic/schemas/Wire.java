package org.photic.schemas;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.photic.model.Acknowledgement;
import org.photic.model.Attachment;
import org.photic.model.LedgerEntry;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;
import org.photic.model.Rejection;
import org.photic.model.Series;

/** The format of each topic's values, on one schema registry. It is thread-safe. */
public final class Wire {
    private final KnownSchemas schemas;
    private final Format<RawRecord> raw;
    private final Map<Level, Format<SampleRecord>> samples = new EnumMap<>(Level.class);
    private final Format<QcEvent> qc;
    private final Format<CatalogEntry> catalog;
    private final Format<Attachment> attachments;
    private final Format<Rejection> rejected;
    private final Format<LedgerEntry> ledger;
    private final Format<LinkStatus> status;
    private final Format<Acknowledgement> acknowledgements;

    public Wire(SchemaRegistry registry) {
        schemas = new KnownSchemas(registry);
        raw = new Format<>(Topic.RAW, RawCodec.CODEC, schemas);
        for (Level level : Level.values()) {
            samples.put(level, new Format<>(Topic.of(level), SampleCodec.CODEC, schemas));
        }
        qc = new Format<>(Topic.QC, QcEventCodec.CODEC, schemas);
        catalog = new Format<>(Topic.CATALOG, CatalogCodec.CODEC, schemas);
        attachments = new Format<>(Topic.ATTACHMENTS, AttachmentCodec.CODEC, schemas);
        rejected = new Format<>(Topic.REJECTED, RejectionCodec.CODEC, schemas);
        ledger = new Format<>(Topic.LEDGER, LedgerCodec.CODEC, schemas);
        status = new Format<>(Topic.STATUS, LinkStatusCodec.CODEC, schemas);
        acknowledgements = new Format<>(Topic.ACKNOWLEDGEMENTS, AcknowledgementCodec.CODEC, schemas);
    }

    /** A wire that needs no server. Any two of them can read each other's records. */
    public static Wire inMemory() {
        Wire wire = new Wire(SchemaRegistry.inMemory());
        wire.registerAll();
        return wire;
    }

    public Format<RawRecord> raw() {
        return raw;
    }

    public Format<SampleRecord> samples(Level level) {
        return requireNonNull(samples.get(level));
    }

    /**
     * The quick way to write the many samples of one series.
     *
     * @throws RegistryUnavailableException as {@link Format#encode} does
     */
    public SampleEncoder encoderOf(Series series) {
        return new SampleEncoder(samples(series.product().level()).register(), series);
    }

    public Format<QcEvent> qc() {
        return qc;
    }

    public Format<CatalogEntry> catalog() {
        return catalog;
    }

    public Format<Attachment> attachments() {
        return attachments;
    }

    public Format<Rejection> rejected() {
        return rejected;
    }

    public Format<LedgerEntry> ledger() {
        return ledger;
    }

    public Format<LinkStatus> status() {
        return status;
    }

    public Format<Acknowledgement> acknowledgements() {
        return acknowledgements;
    }

    /**
     * A record of any topic as one line of JSON. Unions are unwrapped, numbers that are not finite are null, times are
     * ISO 8601 in UTC, flags are arrays of numbers, and other bytes are hex.
     *
     * @throws UndecodableException as {@link Format#decode} does
     */
    public String json(byte @Nullable [] record) {
        return Envelope.open(record, (id, bytes) -> PlainJson.render(schemas.byId(id), bytes, Envelope.BODY_OFFSET));
    }

    void registerAll() {
        raw.register();
        samples.values().forEach(Format::register);
        List.of(qc, catalog, attachments, rejected, ledger, status, acknowledgements)
                .forEach(Format::register);
    }
}
