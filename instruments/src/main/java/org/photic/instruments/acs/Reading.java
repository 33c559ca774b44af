package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/**
 * A frame, decoded.
 *
 * @param depth in m, if the logger gave one; otherwise NaN
 */
record Reading(Scan scan, double depth) {
    static Reading of(RawBody.Frame frame) {
        if (frame.format().equals(AcsFramer.EXPORT)) {
            ExportRow row = ExportRow.parse(new String(frame.bytes(), UTF_8));
            return new Reading(row.packet(), row.depth());
        }
        if (DatRow.hasFormat(frame.format())) {
            return new Reading(DatRow.parse(frame.format(), new String(frame.bytes(), UTF_8)), Double.NaN);
        }
        return new Reading(Packet.checked(frame.bytes()), Double.NaN);
    }

    Packet packet() {
        if (scan instanceof Packet packet) {
            return packet;
        }
        throw new BadInputException("A .dat file holds calibrated values, not the meter's packets. Give a raw file.");
    }
}
