package dev.lookback.protocol.rtp;

import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compound RTCP packet (RFC 3550 §6.1). Of SRTCP, only the first type and the sender can be read.
 *
 * @param whole whether its parts add up to the datagram, so that it is neither encrypted nor cut
 */
record RtcpPacket(long sender, List<Integer> types, boolean whole, boolean hasCname, List<Report> reports) {
    private static final int SENDER_REPORT = 200;
    private static final int RECEIVER_REPORT = 201;
    private static final int SOURCE_DESCRIPTION = 202;
    private static final int LAST_TYPE = 207;
    private static final int BLOCK = 24;
    private static final int CNAME = 1;

    /** A report block: the share of a source's packets that was lost, in 256ths. */
    record Report(long source, int fractionLost) {}

    /** Null if the payload does not start as RTCP does. */
    static @Nullable RtcpPacket parse(Payload data) {
        if (data.length() < 8 || !startsPart(data, 0) || 4 + 4 * data.u16(2) > data.wireLength()) {
            return null;
        }
        List<Integer> types = new ArrayList<>();
        List<Report> reports = new ArrayList<>();
        boolean cname = false;
        int at = 0;
        while (at + 4 <= data.length() && startsPart(data, at)) {
            int type = data.u8(at + 1);
            int end = at + 4 + 4 * data.u16(at + 2);
            types.add(type);
            if (end <= data.length() && (type == SENDER_REPORT || type == RECEIVER_REPORT)) {
                int block = at + (type == SENDER_REPORT ? 28 : 8);
                for (int i = 0; i < (data.u8(at) & 0x1f) && block + BLOCK <= end; i++, block += BLOCK) {
                    reports.add(new Report(data.i32(block) & 0xffffffffL, data.u8(block + 4)));
                }
            }
            cname |= end <= data.length() && type == SOURCE_DESCRIPTION && hasCname(data, at + 8, end);
            at = end;
        }
        boolean whole = at == data.length() && data.missing == 0;
        return new RtcpPacket(data.i32(4) & 0xffffffffL, whole ? types : types.subList(0, 1), whole, cname, reports);
    }

    private static boolean startsPart(Payload data, int at) {
        return data.u8(at) >> 6 == 2 && data.u8(at + 1) >= SENDER_REPORT && data.u8(at + 1) <= LAST_TYPE;
    }

    private static boolean hasCname(Payload data, int from, int to) {
        for (int at = from; at + 1 < to && data.u8(at) != 0; at += 2 + data.u8(at + 1)) {
            if (data.u8(at) == CNAME) {
                return true;
            }
        }
        return false;
    }
}
