package org.photic.schemas;

import java.io.IOException;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.QcEvent.FlagChange;
import org.photic.model.QcEvent.Notice;

/** The records of {@link Topic#QC}. */
final class QcEventCodec {
    static final Codec<QcEvent> CODEC = Codec.of("qc-event.avsc", QcEventCodec::write, QcEventCodec::read);

    private static final int FLAG_CHANGE = 0;
    private static final int NOTICE = 1;
    private static final int ALARM = 2;

    private QcEventCodec() {}

    private static void write(QcEvent event, AvroOutput out) throws IOException {
        out.writeString(event.platform());
        out.writeString(event.instrument());
        TimeBound.write(event.time(), out);
        if (event.detail() instanceof FlagChange change) {
            out.writeBranch(FLAG_CHANGE);
            out.writeString(change.series());
            out.writeString(change.flags());
            out.writeInt(change.from());
            out.writeInt(change.to());
            out.writeArray(change.tests(), (test, to) -> to.writeString(test));
        } else if (event.detail() instanceof Notice notice) {
            out.writeBranch(NOTICE);
            out.writeString(notice.text());
        } else if (event.detail() instanceof Alarm alarm) {
            out.writeBranch(ALARM);
            out.writeString(alarm.id());
            out.writeEnum(alarm.kind());
            out.writeEnum(alarm.severity());
            out.writeBoolean(alarm.raised());
            out.writeString(alarm.text());
        } else {
            throw new IllegalArgumentException("The schema has no branch for " + event.detail());
        }
    }

    private static QcEvent read(AvroInput in) throws IOException {
        return new QcEvent(in.readString(), in.readString(), TimeBound.read(in), readDetail(in));
    }

    private static QcEvent.Detail readDetail(AvroInput in) throws IOException {
        return switch (in.readInt()) {
            case FLAG_CHANGE ->
                new FlagChange(
                        in.readString(),
                        in.readString(),
                        in.readCode(),
                        in.readCode(),
                        in.readArray(AvroInput::readString));
            case NOTICE -> new Notice(in.readString());
            case ALARM ->
                new Alarm(
                        in.readString(),
                        in.readEnum(Alarm.Kind.values()),
                        in.readEnum(Alarm.Severity.values()),
                        in.readBoolean(),
                        in.readString());
            default -> throw new IOException("its detail is of no known kind");
        };
    }
}
