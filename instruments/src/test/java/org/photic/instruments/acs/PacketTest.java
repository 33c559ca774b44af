package org.photic.instruments.acs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PacketTest {
    @Test
    void theChecksumOfTheLongestPacketOfFullCountsIsThePlainSumOfItsBytes() {
        int[] counts = new int[4 * 255];
        Arrays.fill(counts, 0xFFFF);
        Packet.Housekeeping header = new Packet.Housekeeping(0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF);
        byte[] bytes = Packet.of(0xFFFFFF, 0xFFFFFFFFL, header, counts).bytes();

        int sum = IntStream.range(0, bytes.length - 2).map(i -> bytes[i] & 0xFF).sum();

        assertThat((int) ByteBuffer.wrap(bytes).getChar(bytes.length - 2)).isEqualTo(sum & 0xFFFF);
    }
}
