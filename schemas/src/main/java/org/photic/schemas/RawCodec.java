package org.photic.schemas;

import java.io.IOException;
import org.photic.model.AlarmLimits;
import org.photic.model.Attachment;
import org.photic.model.RawBody;
import org.photic.model.RawBody.FileUse;
import org.photic.model.RawBody.Frame;
import org.photic.model.RawBody.Mark;
import org.photic.model.RawBody.Setup;
import org.photic.model.RawBody.Stray;
import org.photic.model.RawRecord;

/** The records of {@link Topic#RAW}. */
final class RawCodec {
    static final Codec<RawRecord> CODEC = Codec.of("raw-record.avsc", RawCodec::write, RawCodec::read);

    private static final int FRAME = 0;
    private static final int STRAY = 1;
    private static final int MARK = 2;
    private static final int SETUP = 3;
    private static final int ATTACHMENT = 4;

    private RawCodec() {}

    private static void write(RawRecord record, AvroOutput out) throws IOException {
        out.writeString(record.platform());
        out.writeString(record.load());
        out.writeString(record.instrument());
        out.writeBoolean(record.context());
        writeBody(record.body(), out);
    }

    private static RawRecord read(AvroInput in) throws IOException {
        return new RawRecord(in.readString(), in.readString(), in.readString(), in.readBoolean(), readBody(in));
    }

    private static void writeBody(RawBody body, AvroOutput out) throws IOException {
        if (body instanceof Frame frame) {
            out.writeBranch(FRAME);
            out.writeLong(frame.time());
            out.writeString(frame.source());
            out.writeLong(frame.offset());
            out.writeString(frame.format());
            out.writeBytes(frame.bytes());
        } else if (body instanceof Stray stray) {
            out.writeBranch(STRAY);
            out.writeString(stray.source());
            out.writeLong(stray.offset());
            out.writeBytes(stray.bytes());
            out.writeString(stray.reason());
            out.writeBoolean(stray.damage());
        } else if (body instanceof Mark mark) {
            out.writeBranch(MARK);
            out.writeEnum(mark.kind());
            TimeBound.write(mark.time(), out);
        } else if (body instanceof Setup setup) {
            out.writeBranch(SETUP);
            writeDeployed(setup, out);
            out.writeInt(setup.revision());
            out.writeOptional(setup.alarms(), RawCodec::writeAlarmLimits);
        } else if (body instanceof Attachment attachment) {
            out.writeBranch(ATTACHMENT);
            AttachmentCodec.write(attachment, out);
        } else {
            throw new IllegalArgumentException("The schema has no branch for " + body);
        }
    }

    private static RawBody readBody(AvroInput in) throws IOException {
        return switch (in.readInt()) {
            case FRAME -> new Frame(in.readLong(), in.readString(), in.readLong(), in.readString(), in.readBytes());
            case STRAY -> new Stray(in.readString(), in.readLong(), in.readBytes(), in.readString(), in.readBoolean());
            case MARK -> new Mark(in.readEnum(Mark.Kind.values()), TimeBound.read(in));
            case SETUP ->
                new Setup(
                        in.readString(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readSortedStringMap(),
                        in.readArray(RawCodec::readFileUse),
                        in.readInt(),
                        in.readOptional(RawCodec::readAlarmLimits));
            case ATTACHMENT -> AttachmentCodec.read(in);
            default -> throw new IOException("its body is of no known kind");
        };
    }

    /** The fields of a setup that bear on the products' values. */
    static void writeDeployed(Setup setup, AvroOutput out) throws IOException {
        out.writeString(setup.type());
        out.writeDouble(setup.latitude());
        out.writeDouble(setup.longitude());
        out.writeStringMap(setup.settings());
        out.writeArray(setup.files(), RawCodec::writeFileUse);
    }

    static Setup readDeployed(AvroInput in) throws IOException {
        return new Setup(
                in.readString(),
                in.readDouble(),
                in.readDouble(),
                in.readSortedStringMap(),
                in.readArray(RawCodec::readFileUse));
    }

    private static void writeFileUse(FileUse use, AvroOutput out) throws IOException {
        out.writeString(use.role());
        out.writeString(use.name());
        out.writeString(use.sha256());
        out.writeOptional(use.from(), TimeBound::write);
    }

    private static FileUse readFileUse(AvroInput in) throws IOException {
        return new FileUse(in.readString(), in.readString(), in.readString(), in.readOptional(TimeBound::read));
    }

    private static void writeAlarmLimits(AlarmLimits limits, AvroOutput out) throws IOException {
        out.writeDouble(limits.failedShare());
        out.writeDouble(limits.rejectedShare());
        out.writeInt(limits.window());
        out.writeLong(limits.partnerGap());
    }

    private static AlarmLimits readAlarmLimits(AvroInput in) throws IOException {
        return new AlarmLimits(in.readDouble(), in.readDouble(), in.readInt(), in.readLong());
    }
}
