package org.photic.instruments.satlantic.log;

import java.io.ByteArrayOutputStream;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.model.RawBody;

/** Satlantic instruments send frames from power-up, unasked. */
public final class SatlanticProtocol implements Protocol {
    @Override
    public int baud() {
        return 57_600;
    }

    @Override
    public byte[] sent(RawBody.Frame frame) {
        return Packing.sent(frame);
    }

    /** As in SatView's log, or as the row that it came in. */
    @Override
    public byte[] logged(RawBody.Frame frame) {
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        logged.writeBytes(frame.bytes());
        if (Packing.of(frame) == Packing.BARE) {
            logged.writeBytes(LogTimes.tag(frame.time()));
        } else if (Packing.of(frame) == Packing.ROW) {
            logged.write('\n');
        }
        return logged.toByteArray();
    }

    @Override
    public boolean canFollow(RawBody.Frame previous, RawBody.Frame next) {
        return Packing.of(next) != Packing.HEADER
                && (Packing.of(previous) == Packing.ROW) == (Packing.of(next) == Packing.ROW);
    }
}
