package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.photic.model.RawBody;

/**
 * A frame, decoded.
 *
 * @param depth in m, if the logger gave one; otherwise NaN
 */
record Reading(Packet packet, double depth) {
    static Reading of(RawBody.Frame frame) {
        if (frame.format().equals(AcsFramer.EXPORT)) {
            ExportRow row = ExportRow.parse(new String(frame.bytes(), UTF_8));
            return new Reading(row.packet(), row.depth());
        }
        return new Reading(Packet.checked(frame.bytes()), Double.NaN);
    }
}
