package dev.lookback.input.log;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.LogGap;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.input.capture.DamagedStreamException;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Bytes;
import dev.lookback.transport.AddressCache;
import dev.lookback.transport.Payload;
import java.io.IOException;
import java.io.Reader;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A SIP log as a source of messages. The number of a frame is that of the line of its heading. */
public final class SipLogSource implements TraceSource {
    private static final PacketOutcome NO_MESSAGE = PacketOutcome.other("keep-alives and other traffic");
    private static final PacketOutcome UNREADABLE =
            PacketOutcome.undecoded("a message that the log does not show whole");
    private static final int MAX_REMEMBERED = 1024;

    /** A method or the name of a header, by which a match splits calls. */
    private static final Pattern SELECTIVE =
            Pattern.compile("(?i)invite|ack|bye|cancel|register|options|notify|subscribe"
                    + "|refer|update|info|message|publish|^\\^|^\\d{3}( |$)|2\\.0 \\d|user-agent|sdp");

    private final String name;
    private final Reader text;
    private final SipLogReader reader;
    private final StreamBuilder output;
    private final ProtocolDecoder sip;
    private final AddressCache addresses = new AddressCache();
    private final Set<String> warned = new HashSet<>();
    private final Set<Long> requestsOnTcp = new LinkedHashSet<>();
    private @Nullable LogEntry entry;

    public SipLogSource(String name, Reader text, StreamBuilder output, ProtocolDispatcher dispatcher) {
        this.name = name;
        this.text = text;
        this.reader = new SipLogReader(text);
        this.output = output;
        this.sip = requireNonNull(dispatcher.decoder("sip"));
    }

    @Override
    public boolean advance() throws IOException {
        LogEntry next = reader.next();
        if (next == null && entry == null && reader.damage() == null) {
            throw new BadInputException(name + ": no line says who sent a SIP message to whom; keep the lines"
                    + " that sngrep, ngrep, Asterisk or FreeSWITCH writes before each message");
        }
        entry = next != null ? next : entry;
        return next != null;
    }

    @Override
    public long frame() {
        return requireNonNull(entry).line;
    }

    @Override
    public long time() {
        return requireNonNull(entry).when.time();
    }

    @Override
    public PacketOutcome decode(Envelope packet) {
        LogEntry current = requireNonNull(entry);
        reportOmissions(current, packet);
        if (current.unreadable) {
            // Its ends are not set yet, as they may be those of a tunnel.
            sip.lost(Hole.Cause.UNDECODABLE, packet);
        }
        address(current.heading, packet);
        current.parts.forEach(line -> output.part(packet.file, line, packet));
        PacketOutcome outcome =
                current.unreadable ? UNREADABLE : current.continued ? PacketOutcome.DECODED : NO_MESSAGE;
        for (MessageText.Rebuilt message : current.messages) {
            outcome = deliver(current, message, packet);
        }
        return outcome;
    }

    private void reportOmissions(LogEntry current, Envelope packet) {
        if (current.missingSince >= 0) {
            reportOmission(packet.clock - (packet.time - current.missingSince), packet.clock, "before", packet);
        }
        String match = reader.match();
        if (!match.isEmpty() && warned.add("match") && SELECTIVE.matcher(match).find()) {
            output.holeAnywhere(Hole.Cause.UNMONITORED, Hole.ALWAYS, Hole.FOREVER, packet);
            output.warn(
                    packet.file,
                    "ngrep printed only the packets that match '" + match + "', so any message may be missing;"
                            + " run it with '' as the expression");
        }
    }

    private void reportOmission(long from, long until, String side, Envelope packet) {
        output.holeAnywhere(Hole.Cause.INCOMPLETE, from, until, packet);
        output.warn(
                packet.file,
                "a part of the log is left out, or has lost its headings, " + side + " line " + packet.frame);
    }

    private void address(Heading heading, Envelope packet) {
        Address source = requireNonNull(addresses.parse(heading.source().host()));
        Address destination =
                requireNonNull(addresses.parse(heading.destination().host()));
        packet.addresses(source.isIp() ? source : null, destination.isIp() ? destination : null);
        packet.source = source;
        packet.destination = destination;
        packet.ports(
                heading.transport(),
                heading.source().port(),
                heading.destination().port());
    }

    private PacketOutcome deliver(LogEntry current, MessageText.Rebuilt message, Envelope packet) {
        Payload payload = message.payload();
        packet.transport =
                current.heading.transport() != Transport.NONE ? current.heading.transport() : message.transport();
        if (current.heading.tool().captures() && isCopy(current, payload, packet)) {
            return PacketOutcome.DUPLICATE;
        }
        if (!message.isWhole() && warned.add("edited")) {
            output.warn(
                    packet.file,
                    "messages such as that at line " + packet.frame + " are cut, wrapped or edited;"
                            + " rules that need the changed parts are inconclusive");
        }
        Set<LogGap> gaps = EnumSet.noneOf(LogGap.class);
        gaps.addAll(current.when.gaps());
        if (message.edited()) {
            gaps.add(LogGap.TEXT);
        }
        if (packet.ipSource == null || packet.ipDestination == null) {
            gaps.add(LogGap.ADDRESS);
        }
        if (gaps.contains(LogGap.TIME) && warned.add("time")) {
            output.warn(
                    packet.file,
                    "messages such as that at line " + packet.frame + " have no time, so no timer can be checked;"
                            + " use ngrep's -t, or Asterisk's log file");
        }
        output.supplement((type, fields) -> {
            gaps.forEach(gap -> fields.add(output.slots().find(BuiltinField.UNLOGGED), gap.id()));
            nameUnknownPort(current.heading.source(), BuiltinField.SPORT, fields);
            nameUnknownPort(current.heading.destination(), BuiltinField.DPORT, fields);
        });
        PacketOutcome outcome = sip.deliver(packet, payload);
        output.supplement(null);
        return outcome.equals(PacketOutcome.TRUNCATED) ? PacketOutcome.DECODED : outcome;
    }

    /** The node's name stands for its unknown port too, so that a key can still compare one end with another. */
    private void nameUnknownPort(Heading.End end, BuiltinField port, FieldValuesBuilder fields) {
        if (end.port() == Envelope.ABSENT) {
            fields.add(output.slots().find(port), end.host());
        }
    }

    /** A packet seen on two interfaces, or a request that TCP sent again. The text has no sequence numbers to tell. */
    private boolean isCopy(LogEntry current, Payload payload, Envelope packet) {
        if (packet.transport == Transport.TCP && payload.i32(0) != Bytes.i32(Bytes.of("SIP/"), 0) && !isAck(payload)) {
            long digest = output.digest(payload.bytes, payload.at, payload.end)
                    + Objects.hash(current.heading.source(), current.heading.destination());
            if (requestsOnTcp.size() == MAX_REMEMBERED) {
                requestsOnTcp.remove(requestsOnTcp.iterator().next());
            }
            return !requestsOnTcp.add(digest);
        }
        return !current.when.gaps().contains(LogGap.TIME)
                && output.isDuplicate(packet, payload.bytes, payload.at, payload.end);
    }

    /** SIP itself repeats an ACK on any transport. */
    private static boolean isAck(Payload payload) {
        return payload.i32(0) == Bytes.i32(Bytes.of("ACK "), 0);
    }

    @Override
    public void finish(Envelope last) {
        if (reader.missingAtEnd() >= 0) {
            reportOmission(last.clock - (last.time - reader.missingAtEnd()), Hole.FOREVER, "after", last);
        }
    }

    @Override
    public @Nullable String damage() {
        DamagedStreamException damage = reader.damage();
        return damage == null ? null : damage.getMessage();
    }

    @Override
    public boolean leftUnread() {
        DamagedStreamException damage = reader.damage();
        return damage != null && damage.isCorrupt();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
