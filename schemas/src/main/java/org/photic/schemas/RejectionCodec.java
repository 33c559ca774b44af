package org.photic.schemas;

import java.io.IOException;
import org.photic.model.RawBody;
import org.photic.model.Rejection;

/** The records of {@link Topic#REJECTED}. */
final class RejectionCodec {
    static final Codec<Rejection> CODEC = Codec.of("rejection.avsc", RejectionCodec::write, RejectionCodec::read);

    private RejectionCodec() {}

    private static void write(Rejection rejection, AvroOutput out) throws IOException {
        RawBody.Stray stray = rejection.stray();
        out.writeString(rejection.platform());
        out.writeString(rejection.instrument());
        out.writeString(stray.source());
        out.writeLong(stray.offset());
        out.writeString(stray.reason());
        out.writeBoolean(stray.damage());
        out.writeBytes(stray.bytes());
    }

    private static Rejection read(AvroInput in) throws IOException {
        String platform = in.readString();
        String instrument = in.readString();
        String source = in.readString();
        long offset = in.readLong();
        String reason = in.readString();
        boolean damage = in.readBoolean();
        return new Rejection(platform, instrument, new RawBody.Stray(source, offset, in.readBytes(), reason, damage));
    }
}
