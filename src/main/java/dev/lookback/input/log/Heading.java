package dev.lookback.input.log;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.support.Numbers;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line with which a tool announces a message.
 *
 * @param transport {@link Transport#NONE} if the line does not say
 * @param size the message's length in bytes; 0 if the line does not say
 * @param stamp the part of the line that may hold the time
 * @param fragmentId the id of the IP datagram that this is a fragment of; else empty
 * @param rest what follows on the same line
 */
record Heading(
        Tool tool,
        End source,
        End destination,
        Transport transport,
        int size,
        String stamp,
        String fragmentId,
        String rest) {

    enum Tool {
        SNGREP,
        NGREP,

        /** What an ICMP error quotes is no message. */
        NGREP_ICMP,

        /** What ngrep prints of SCTP, GRE and other protocols that it does not open. */
        NGREP_OTHER,
        ASTERISK,
        FREESWITCH;

        /** Whether it sees packets, as against the messages of one node. */
        boolean captures() {
            return this != ASTERISK && this != FREESWITCH;
        }
    }

    /** An address or any other name, and a port or {@link Envelope#ABSENT}. */
    record End(String host, int port) {
        /** Reads {@code host}, {@code host:port} or {@code [host]:port}. An IPv6 host without brackets has a port. */
        static End of(String text) {
            int colon = text.lastIndexOf(':');
            int port = colon < 0 ? -1 : Numbers.natural(text.substring(colon + 1));
            boolean hasPort = port >= 0 && port <= 0xffff;
            String host = hasPort ? text.substring(0, colon) : text;
            return new End(host.replace("[", "").replace("]", ""), hasPort ? port : Envelope.ABSENT);
        }
    }

    private static final int MAX_LENGTH = 1000;
    private static final String DATE_TIME = "\\d{4}[/-]\\d\\d[/-]\\d\\d +\\d\\d:\\d\\d:\\d\\d\\.\\d+";
    private static final Pattern NGREP = Pattern.compile("^[\\s>#]*+(?<kind>[UTIG?])(?:\\(\\d+\\))? +"
            + "(?:(?<time>" + DATE_TIME + ") +|\\+\\d+\\.\\d+ +)?(?<from>\\S+[.:]\\w+) +-> +(?<to>\\S+[.:]\\w+)"
            + "(?: \\[[A-Z]*])?(?: \\d+:\\d+)?(?: (?<later>\\+)?(?<id>\\d+)@\\d+:\\d+)?(?: #\\d+)?(?: |\\s*$)");
    private static final Pattern SNGREP =
            Pattern.compile("(?<time>" + DATE_TIME + ") +(?<from>\\S+) +-> +(?<to>\\S+)\\s*$");
    private static final Pattern PJSIP = Pattern.compile("<-+ (?:(?<in>Received)|Transmitting) SIP re\\w+"
            + " \\((?<size>\\d{1,9}) bytes\\) (?:from|to) (?<transport>\\w+):(?<peer>\\S+) -+>");
    private static final Pattern CHAN_SIP_READ = Pattern.compile(
            "<-+ (?<in>SIP read) from (?:(?<transport>UDP|TCP|TLS|WSS?):(?://)?)?(?<peer>\\S+?)(?: -+>|:\\s*$)");
    private static final Pattern CHAN_SIP_SENT =
            Pattern.compile("(?:Transmitting|Retransmitting #\\d+) \\((?:no )?NAT\\) to (?<peer>\\S+?)(?: -+>|:\\s*$)");
    private static final Pattern SOFIA =
            Pattern.compile("\\b(?:(?<in>recv)|sen[dt]) (?<size>\\d{1,9}) bytes (?:from|to)"
                    + " (?<transport>\\w+)/(?<peer>\\[[^]\\s]*]:\\d+)\\S* at (?<time>[\\d-]* ?\\d\\d:[\\d:.]+\\d)");

    /** The heading that a line is; null if it is none. */
    static @Nullable Heading of(String whole) {
        String line = whole.length() > MAX_LENGTH ? whole.substring(0, MAX_LENGTH) : whole;
        Matcher parts = find(NGREP, " -> ", line);
        if (parts != null) {
            return ofNgrep(parts, whole.substring(parts.end()));
        }
        parts = find(SNGREP, " -> ", line);
        if (parts != null) {
            End from = End.of(parts.group("from"));
            End to = End.of(parts.group("to"));
            return new Heading(Tool.SNGREP, from, to, Transport.NONE, 0, parts.group("time"), "", "");
        }
        parts = find(SOFIA, " bytes", line);
        return parts != null
                ? ofNode(Tool.FREESWITCH, parts, parts.group("size"), parts.group("time"))
                : ofAsterisk(line);
    }

    /** Most lines are no headings, and looking for a piece of text is the quicker test. */
    private static @Nullable Matcher find(Pattern heading, String piece, String line) {
        Matcher parts = line.contains(piece) ? heading.matcher(line) : null;
        return parts != null && parts.find() ? parts : null;
    }

    private static @Nullable Heading ofAsterisk(String line) {
        Matcher parts = find(PJSIP, " bytes", line);
        if (parts != null) {
            return ofNode(Tool.ASTERISK, parts, parts.group("size"), line.substring(0, parts.start()));
        }
        parts = find(CHAN_SIP_READ, "SIP read", line);
        if (parts != null) {
            return ofNode(Tool.ASTERISK, parts, "0", line.substring(0, parts.start()));
        }
        parts = find(CHAN_SIP_SENT, "NAT) to", line);
        if (parts == null) {
            return null;
        }
        End peer = End.of(parts.group("peer"));
        String stamp = line.substring(0, parts.start());
        return new Heading(Tool.ASTERISK, own(Tool.ASTERISK), peer, Transport.NONE, 0, stamp, "", "");
    }

    private static Heading ofNgrep(Matcher parts, String rest) {
        String kind = parts.group("kind");
        Transport transport = kind.equals("U") ? Transport.UDP : kind.equals("T") ? Transport.TCP : Transport.NONE;
        boolean hasPorts = parts.group("later") == null;
        return new Heading(
                kind.equals("I") ? Tool.NGREP_ICMP : transport == Transport.NONE ? Tool.NGREP_OTHER : Tool.NGREP,
                hasPorts ? End.of(parts.group("from")) : new End(parts.group("from"), Envelope.ABSENT),
                hasPorts ? End.of(parts.group("to")) : new End(parts.group("to"), Envelope.ABSENT),
                transport,
                0,
                Objects.requireNonNullElse(parts.group("time"), ""),
                Objects.requireNonNullElse(parts.group("id"), ""),
                rest);
    }

    private static Heading ofNode(Tool tool, Matcher parts, String size, String stamp) {
        End peer = End.of(parts.group("peer"));
        boolean in = parts.group("in") != null;
        return new Heading(
                tool,
                in ? peer : own(tool),
                in ? own(tool) : peer,
                transport(Objects.requireNonNullElse(parts.group("transport"), "")),
                Integer.parseInt(size),
                stamp,
                "",
                "");
    }

    /** A node does not log its own address, so it goes by its program's name. */
    private static End own(Tool tool) {
        return new End(tool.name().toLowerCase(Locale.ROOT), Envelope.ABSENT);
    }

    /** The transport under what a log or a Via header calls UDP, TLS, WSS, TCP6 and so on. */
    static Transport transport(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.contains("SCTP")) {
            return Transport.SCTP;
        }
        return upper.startsWith("UDP")
                ? Transport.UDP
                : upper.matches("(TCP|TLS|WS).*") ? Transport.TCP : Transport.NONE;
    }

    /** Whether a message may go on in a later packet. Not every version of ngrep marks a first fragment. */
    boolean mayBePart() {
        return tool == Tool.NGREP;
    }

    /** Whether this is a later packet of the same TCP stream or IP datagram. */
    boolean continues(Heading earlier) {
        if (tool != earlier.tool || transport != earlier.transport) {
            return false;
        } else if (source.port == Envelope.ABSENT) {
            return source.host.equals(earlier.source.host)
                    && destination.host.equals(earlier.destination.host)
                    && (earlier.fragmentId.isEmpty() || fragmentId.equals(earlier.fragmentId));
        }
        return source.equals(earlier.source) && destination.equals(earlier.destination);
    }

    /** The same with the ends of another, as only the first fragment has ports. */
    Heading withEndsOf(Heading other) {
        return new Heading(tool, other.source, other.destination, transport, size, stamp, fragmentId, rest);
    }
}
