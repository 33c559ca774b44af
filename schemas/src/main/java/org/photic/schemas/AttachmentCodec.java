package org.photic.schemas;

import java.io.IOException;
import org.photic.model.Attachment;

/** The records of {@link Topic#ATTACHMENTS}. The raw log holds attachments in the same form. */
final class AttachmentCodec {
    static final Codec<Attachment> CODEC = Codec.of("attachment.avsc", AttachmentCodec::write, AttachmentCodec::read);

    private AttachmentCodec() {}

    static void write(Attachment attachment, AvroOutput out) throws IOException {
        out.writeString(attachment.name());
        out.writeString(attachment.sha256());
        out.writeBytes(attachment.bytes());
    }

    static Attachment read(AvroInput in) throws IOException {
        return new Attachment(in.readString(), in.readString(), in.readBytes());
    }
}
