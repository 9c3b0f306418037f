package dev.lookback.input.capture;

import dev.lookback.support.Times;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a pcapng file says about one interface, and the count of its drops so far. */
final class PcapngInterface {
    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(Times.SECOND);

    final int linkType;
    final long snapLength;
    private final long offsetSeconds;
    private BigInteger unitsPerSecond = BigInteger.valueOf(1_000_000);
    /** 0 if a unit is no whole number of nanoseconds. */
    private long nanosPerUnit = 1000;

    private long lastPacketTime = -1;
    private long lastStatisticsTime = -1;
    private long dropsReported;

    PcapngInterface(int linkType, long snapLength, long offsetSeconds) {
        this.linkType = linkType;
        this.snapLength = snapLength;
        this.offsetSeconds = offsetSeconds;
    }

    /** Takes if_tsresol: a negative power of ten or, with the top bit set, of two. */
    void resolution(int option) {
        unitsPerSecond = (option < 0x80 ? BigInteger.TEN : BigInteger.TWO).pow(option & 0x7f);
        BigInteger[] division = NANOS_PER_SECOND.divideAndRemainder(unitsPerSecond);
        nanosPerUnit = division[1].signum() == 0 ? division[0].longValue() : 0;
    }

    /** Nanoseconds since 1970, or -1 for a time out of range. */
    long time(long units) {
        if (nanosPerUnit > 0 && offsetSeconds == 0) {
            return units >= 0 && units <= Times.LATEST / nanosPerUnit ? units * nanosPerUnit : -1;
        }
        BigInteger nanos = new BigInteger(Long.toUnsignedString(units))
                .multiply(NANOS_PER_SECOND)
                .divide(unitsPerSecond)
                .add(BigInteger.valueOf(offsetSeconds).multiply(NANOS_PER_SECOND));
        return Times.ofSeconds(new BigDecimal(nanos, 9));
    }

    /** Notes a packet, and returns the drops that its record says came just before it. */
    @Nullable
    DroppedPackets packet(long time, long dropped) {
        DroppedPackets drops = dropped > 0 ? new DroppedPackets(dropped, lastPacketTime, time) : null;
        dropsReported += Math.max(0, dropped);
        lastPacketTime = time;
        return drops;
    }

    /** Notes a statistics block, and returns the drops in its total that have not been reported yet. */
    @Nullable
    DroppedPackets statistics(long totalDropped) {
        DroppedPackets drops = totalDropped > dropsReported
                ? new DroppedPackets(totalDropped - dropsReported, lastStatisticsTime, -1)
                : null;
        dropsReported = Math.max(dropsReported, totalDropped);
        lastStatisticsTime = lastPacketTime;
        return drops;
    }
}
