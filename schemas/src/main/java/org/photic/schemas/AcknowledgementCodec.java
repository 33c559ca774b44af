package org.photic.schemas;

import java.io.IOException;
import org.photic.model.Acknowledgement;

/** The records of {@link Topic#ACKNOWLEDGEMENTS}. */
final class AcknowledgementCodec {
    static final Codec<Acknowledgement> CODEC =
            Codec.of("acknowledgement.avsc", AcknowledgementCodec::write, AcknowledgementCodec::read);

    private AcknowledgementCodec() {}

    private static void write(Acknowledgement seen, AvroOutput out) throws IOException {
        out.writeString(seen.platform());
        out.writeString(seen.instrument());
        out.writeString(seen.alarm());
        out.writeLong(seen.time());
        out.writeString(seen.by());
        out.writeString(seen.comment());
    }

    private static Acknowledgement read(AvroInput in) throws IOException {
        return new Acknowledgement(
                in.readString(), in.readString(), in.readString(), in.readLong(), in.readString(), in.readString());
    }
}
