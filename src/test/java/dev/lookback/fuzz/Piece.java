package dev.lookback.fuzz;

import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One payload of an input that is a series of them. In the input, each follows a byte of flags and a byte of length. */
record Piece(int flags, Sent sent) {
    static final int BACK = 1;
    static final int LOST = 2;
    static final int CUT = 4;
    /** It comes three seconds after the last, and not 20 ms. */
    static final int LATE = 8;
    /** It goes between the next higher ports, as RTCP does. */
    static final int NEXT_PORTS = 16;

    static final int MAX_LENGTH = 255;

    static byte[] of(int flags, byte[] payload) {
        return Wire.join(Wire.u8(flags), Wire.u8(payload.length), payload);
    }

    static byte[] of(int flags, String hex) {
        return of(flags, Wire.hex(hex));
    }

    /** The pieces of an input. They have the ends of {@code first}, and come after it. */
    static List<Piece> split(byte[] input, Sent first) {
        List<Piece> pieces = new ArrayList<>();
        long time = first.time();
        for (int at = 0, end; at + 2 <= input.length; at = end) {
            int flags = Bytes.u8(input, at);
            end = Math.min(input.length, at + 2 + Bytes.u8(input, at + 1));
            time += Sent.at((flags & LATE) != 0 ? 3000 : 20) - Sent.START;
            Sent sent = first.withTime(time).withBytes(Arrays.copyOfRange(input, at + 2, end));
            pieces.add(new Piece(flags, (flags & BACK) != 0 ? sent.reversed() : sent));
        }
        return pieces;
    }

    /** A datagram for each piece of an input. */
    static Capture datagrams(byte[] input, Sent first) {
        List<Piece> pieces = split(input, first);
        return damaged(Capture.udp(pieces.stream().map(Piece::datagram).toList()), 0, pieces);
    }

    private Sent datagram() {
        return (flags & NEXT_PORTS) == 0 ? sent : sent.withPorts(sent.sourcePort() + 1, sent.destinationPort() + 1);
    }

    /** Loses and cuts the packets of the pieces, which start at the index {@code first}, as their flags say. */
    static Capture damaged(Capture capture, int first, List<Piece> pieces) {
        return capture.edit(packets -> {
            for (int i = pieces.size() - 1; i >= 0; i--) {
                Piece piece = pieces.get(i);
                Capture.Captured packet = packets.get(first + i);
                if ((piece.flags & LOST) != 0) {
                    packets.remove(first + i);
                } else if ((piece.flags & CUT) != 0) {
                    packets.set(
                            first + i,
                            packet.snapped(
                                    packet.wireLength() - piece.sent.latin1().length() / 2));
                }
            }
        });
    }
}
