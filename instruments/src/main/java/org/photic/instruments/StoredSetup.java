package org.photic.instruments;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.state.Codec;
import org.photic.model.AlarmLimits;
import org.photic.model.Attachment;
import org.photic.model.RawBody;

/** An instrument's setup, kept for as long as its load lasts. */
record StoredSetup(String instrument, RawBody.Setup setup) {
    static final Codec<StoredSetup> CODEC = Codec.of((out, stored) -> stored.write(out), StoredSetup::read);
    static final Codec<Attachment> ATTACHMENT = Codec.of(
            (out, file) -> {
                out.writeUTF(file.name());
                Codec.BYTES.write(out, file.bytes());
            },
            in -> Attachment.of(in.readUTF(), Codec.BYTES.read(in)));

    private static final long NO_TIME = Long.MIN_VALUE;

    /** The same instrument that the agent configured from the user's files. */
    Instrument configure(List<Attachment> attachments) {
        return Families.of(setup).configure(Configuration.of(instrument, setup, attachments));
    }

    private void write(DataOutput out) throws IOException {
        out.writeUTF(instrument);
        out.writeUTF(setup.type());
        out.writeDouble(setup.latitude());
        out.writeDouble(setup.longitude());
        out.writeInt(setup.settings().size());
        for (Map.Entry<String, String> setting : setup.settings().entrySet()) {
            out.writeUTF(setting.getKey());
            Codec.STRING.write(out, setting.getValue());
        }
        out.writeInt(setup.files().size());
        for (RawBody.FileUse use : setup.files()) {
            out.writeUTF(use.role());
            out.writeUTF(use.name());
            out.writeUTF(use.sha256());
            out.writeLong(Objects.requireNonNullElse(use.from(), NO_TIME));
        }
        out.writeInt(setup.revision());
        AlarmLimits alarms = setup.alarms();
        out.writeBoolean(alarms != null);
        if (alarms != null) {
            out.writeDouble(alarms.failedShare());
            out.writeDouble(alarms.rejectedShare());
            out.writeInt(alarms.window());
            out.writeLong(alarms.partnerGap());
        }
    }

    private static StoredSetup read(DataInput in) throws IOException {
        String instrument = in.readUTF();
        String type = in.readUTF();
        double latitude = in.readDouble();
        double longitude = in.readDouble();
        SortedMap<String, String> settings = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(in.readUTF(), Codec.STRING.read(in));
        }
        List<RawBody.FileUse> files = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.add(new RawBody.FileUse(in.readUTF(), in.readUTF(), in.readUTF(), time(in.readLong())));
        }
        int revision = in.readInt();
        AlarmLimits alarms = in.readBoolean()
                ? new AlarmLimits(in.readDouble(), in.readDouble(), in.readInt(), in.readLong())
                : null;
        return new StoredSetup(
                instrument, new RawBody.Setup(type, latitude, longitude, settings, files, revision, alarms));
    }

    private static @Nullable Long time(long stored) {
        return stored == NO_TIME ? null : stored;
    }
}
