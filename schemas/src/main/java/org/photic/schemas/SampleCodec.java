package org.photic.schemas;

import java.io.IOException;

/** The records of the four product topics. */
final class SampleCodec {
    static final Codec<SampleRecord> CODEC = Codec.of("sample.avsc", SampleCodec::write, SampleCodec::read);

    private SampleCodec() {}

    private static void write(SampleRecord sample, AvroOutput out) throws IOException {
        out.writeString(sample.platform());
        out.writeString(sample.instrument());
        out.writeString(sample.series());
        out.writeLong(sample.row());
        out.writeLong(sample.time());
        out.writeMap(sample.values(), (values, to) -> to.writeDoubles(values));
        out.writeMap(sample.flags(), (flags, to) -> to.writeBytes(flags));
    }

    private static SampleRecord read(AvroInput in) throws IOException {
        return new SampleRecord(
                in.readString(),
                in.readString(),
                in.readString(),
                in.readLong(),
                in.readLong(),
                in.readMap(AvroInput::readDoubles),
                in.readMap(AvroInput::readBytes));
    }
}
