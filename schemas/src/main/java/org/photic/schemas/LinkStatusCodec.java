package org.photic.schemas;

import java.io.IOException;
import org.photic.model.LinkStatus;

/** The records of {@link Topic#STATUS}. */
final class LinkStatusCodec {
    static final Codec<LinkStatus> CODEC = Codec.of("link-status.avsc", LinkStatusCodec::write, LinkStatusCodec::read);

    private LinkStatusCodec() {}

    private static void write(LinkStatus status, AvroOutput out) throws IOException {
        out.writeString(status.platform());
        out.writeString(status.instrument());
        out.writeString(status.type());
        out.writeString(status.link());
        out.writeEnum(status.state());
        out.writeString(status.text());
        out.writeLong(status.time());
        out.writeLong(status.heartbeat());
        out.writeLong(status.traffic().frames());
        out.writeLong(status.traffic().rejected());
        out.writeOptional(status.traffic().lastFrame(), TimeBound::write);
        out.writeLong(status.spool().bytes());
        out.writeLong(status.spool().limit());
    }

    private static LinkStatus read(AvroInput in) throws IOException {
        return new LinkStatus(
                in.readString(),
                in.readString(),
                in.readString(),
                in.readString(),
                in.readEnum(LinkStatus.State.values()),
                in.readString(),
                in.readLong(),
                in.readLong(),
                new LinkStatus.Traffic(in.readLong(), in.readLong(), in.readOptional(TimeBound::read)),
                new LinkStatus.SpoolUse(in.readLong(), in.readLong()));
    }
}
