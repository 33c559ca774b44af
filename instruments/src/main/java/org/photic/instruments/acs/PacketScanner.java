package org.photic.instruments.acs;

import java.util.Arrays;
import org.photic.instruments.family.Framer;

/**
 * Finds whole packets in a stream.
 *
 * <p>The sync can occur inside the counts, a checksum that ends in FF makes a false one, and after a cut the next packet
 * starts inside the span that the cut one claimed. So only a checksum proves a packet, and after any failure the search
 * goes on from the very next byte.
 */
final class PacketScanner implements Framer {
    private static final int MAX_STRAY_BYTES = 16_384;
    private static final int SYNC_BYTES = 4;
    private static final double SHARE_PRINTABLE_IN_TEXT = 0.9;

    /** Takes what is found. Offsets count from the start of the stream. */
    interface Finds {
        void packet(long offset, Packet packet);

        void stray(long offset, byte[] bytes, String reason, boolean damage);
    }

    private final Finds finds;
    private final byte[] buffer = new byte[4 * MAX_STRAY_BYTES];
    private long bufferOffset;
    private int strayStart;
    private int position;
    private int end;
    private boolean padDue;

    PacketScanner(Finds finds) {
        this.finds = finds;
    }

    @Override
    public void feed(byte[] bytes, int from, int count) {
        for (int done = 0; done < count; ) {
            if (end == buffer.length) {
                compact();
            }
            int taken = Math.min(count - done, buffer.length - end);
            System.arraycopy(bytes, from + done, buffer, end, taken);
            end += taken;
            done += taken;
            scan(false);
        }
    }

    @Override
    public void finish() {
        scan(true);
        position = end;
        endStray(true);
    }

    private void scan(boolean last) {
        while (skipPad(last) && end - position >= Packet.HEADER_BYTES) {
            int length = Packet.lengthAt(buffer, position);
            if (length > end - position && !last) {
                return;
            }
            if (length > 0 || position - strayStart == MAX_STRAY_BYTES) {
                endStray(false);
            }
            if (length > 0 && length <= end - position && Packet.sumsUp(buffer, position, length)) {
                finds.packet(
                        bufferOffset + position, new Packet(Arrays.copyOfRange(buffer, position, position + length)));
                position += length;
                strayStart = position;
                padDue = true;
            } else {
                position++;
            }
        }
    }

    /** A packet is followed by one byte of any value, or by none. False if more bytes must come to tell which. */
    private boolean skipPad(boolean last) {
        if (padDue) {
            boolean canTell = end - position >= SYNC_BYTES;
            if (position == end || !(canTell || last)) {
                return false;
            }
            if (!(canTell && Packet.isSyncAt(buffer, position))) {
                strayStart = ++position;
            }
            padDue = false;
        }
        return true;
    }

    private void endStray(boolean last) {
        if (strayStart < position) {
            byte[] bytes = Arrays.copyOfRange(buffer, strayStart, position);
            long offset = bufferOffset + strayStart;
            boolean text = isText(bytes);
            finds.stray(offset, bytes, text ? "text between packets" : damage(bytes, offset == 0, last), !text);
            strayStart = position;
        }
    }

    private static String damage(byte[] bytes, boolean first, boolean last) {
        if (bytes.length < SYNC_BYTES || !Packet.isSyncAt(bytes, 0)) {
            return first ? "bytes before the first packet" : "bytes that are no packet";
        }
        int claimed = bytes.length < Packet.HEADER_BYTES ? 0 : Packet.lengthAt(bytes, 0);
        if (last && bytes.length < Math.max(claimed, Packet.HEADER_BYTES)) {
            return "packet cut short by the end of the input";
        }
        if (claimed == 0) {
            return "packet with an impossible length";
        }
        return bytes.length < claimed ? "packet cut short" : "packet with a wrong checksum";
    }

    private static boolean isText(byte[] bytes) {
        int printable = 0;
        for (byte b : bytes) {
            printable += b >= ' ' || Character.isWhitespace(b) ? 1 : 0;
        }
        return printable >= SHARE_PRINTABLE_IN_TEXT * bytes.length;
    }

    private void compact() {
        System.arraycopy(buffer, strayStart, buffer, 0, end - strayStart);
        bufferOffset += strayStart;
        position -= strayStart;
        end -= strayStart;
        strayStart = 0;
    }
}
