package dev.lookback.protocol;

import dev.lookback.event.Bytes;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Hole;
import dev.lookback.event.Intake;
import dev.lookback.event.MessageType;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.Encoding;
import dev.lookback.transport.Application;
import dev.lookback.transport.Payload;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decodes one protocol's messages for one trace. Its plan is compiled when the first of them comes. */
public final class Decoder implements Application {
    private final Protocol protocol;
    private final Encoding encoding;
    private final Intake intake;
    private final Set<String> hides;
    private @Nullable MessageMaker maker;
    private @Nullable Dissector dissector;

    Decoder(Protocol protocol, Intake intake) {
        this.protocol = protocol;
        this.encoding = protocol.encoding();
        this.intake = intake;
        this.hides = Set.of(protocol.name());
    }

    public Protocol protocol() {
        return protocol;
    }

    public MessageMaker maker() {
        if (maker == null) {
            maker = new MessageMaker(protocol, intake);
        }
        return maker;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return encoding.length(bytes, from, to);
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return encoding.find(bytes, from, to);
    }

    @Override
    public int skipFiller(byte[] bytes, int from, int to) {
        return encoding.skipFiller(bytes, from, to);
    }

    @Override
    public Fate deliver(Envelope packet, Payload message) {
        if (message.orphan) {
            lost(Hole.Cause.FRAGMENT, packet.clock, packet.clock, packet);
            return Fate.TRUNCATED;
        }
        MessageMaker messages = maker();
        if (dissector == null) {
            dissector = encoding.compile(intake.slots());
        }
        int from = message.at;
        FieldsBuilder fields = intake.start();
        Depth intact = dissector.dissect(message, fields);
        MessageType type = messages.typeOf(fields);
        if (type == null && intact != Depth.BODY) {
            lost(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet);
            return Fate.TRUNCATED;
        }
        long digest = messages.wantsDigest() ? Bytes.hash(0, message.bytes, from, message.at) : 0;
        return messages.emit(type != null ? type : messages.unnamed(), fields, packet, intact, digest);
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        intake.hole(cause, from, until, noticed, hides);
    }
}
