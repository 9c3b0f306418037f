package dev.lookback.protocol;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.support.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ports, SCTP payload ids or link types, from {@code low} to {@code high}, that stand for a protocol. */
public record PortBinding(Kind kind, int low, int high, String protocol) {

    /** What the numbers are: ports of some transport, payload ids or link types. */
    public enum Kind {
        UDP,
        TCP,
        SCTP,
        /** An SCTP payload protocol identifier. */
        PPID,
        /** A capture's link type. */
        DLT,
        /** A port on which the protocol runs inside TLS. */
        TLS;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads the value of {@code --decode-as}, such as {@code udp:5080=sip}. */
    public static PortBinding parse(String text) {
        Matcher parts = Pattern.compile("(udp|tcp|sctp|ppid|dlt):(\\d{1,9})(?:-(\\d{1,9}))?=([\\w.-]+)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            Kind kind = Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
            int low = Integer.parseInt(parts.group(2));
            int high = parts.group(3) == null ? low : Integer.parseInt(parts.group(3));
            if (low <= high && (high <= 0xffff || kind == Kind.PPID)) {
                return new PortBinding(kind, low, high, parts.group(4));
            }
        }
        throw new BadInputException("--decode-as: cannot read '" + text
                + "'; write udp:5080=sip, tcp:5080-5090=sip, sctp:3869=diameter, ppid:46=diameter or dlt:152=ngap");
    }

    boolean covers(long number) {
        return number >= low && number <= high;
    }

    /** Whether the packet is on this transport and port, or has this payload id. */
    boolean covers(Envelope packet) {
        return switch (kind) {
            case UDP -> packet.transport == Transport.UDP && coversPort(packet);
            case TCP -> packet.transport == Transport.TCP && coversPort(packet);
            case SCTP -> packet.transport == Transport.SCTP && coversPort(packet);
            case PPID -> covers(packet.payloadId);
            case DLT, TLS -> false;
        };
    }

    boolean coversPort(Envelope packet) {
        return covers(packet.sourcePort) || covers(packet.destinationPort);
    }
}
