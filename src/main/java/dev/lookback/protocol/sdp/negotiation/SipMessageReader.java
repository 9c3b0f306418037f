package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.DescriptionReader;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.support.SipHash;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the fields of the SIP message that is being built, and adds the facts about its SDP to them. */
@SuppressWarnings("EnumOrdinal") // The arrays are built from the same enums.
final class SipMessageReader implements SdpFact.Sink {
    private static final int MAX_VALUES = 64;
    private static final Method[] METHODS = Method.values();

    /** The bit in which each small letter differs from its capital. No two other characters of a token differ only so. */
    private static final long CASE_BITS = 0x2020202020202020L;

    private static final long EMPTY = digestOf("");
    private static final long SDP_TYPE = digestOf("application/sdp");

    private final int[] inputs;
    private final int[] outputs;
    private final int[] written = new int[SdpFact.values().length];
    private final long[] methodDigests = new long[METHODS.length];
    private final SipHash digester = new SipHash();
    private final DescriptionReader descriptions;
    private final ValueList view = new ValueList();
    private final ValueList lowered = new ValueList();
    private FieldValuesBuilder fields = new FieldValuesBuilder();
    private long[] words = new long[64];

    /** The description of the message that was read last. */
    private byte[] body = {};

    private int bodyLength;

    SipMessageReader(NegotiationRules rules, FieldSlots slots, DescriptionReader descriptions) {
        this.descriptions = descriptions;
        inputs = rules.inputs().values().stream().mapToInt(slots::want).toArray();
        outputs = Arrays.stream(SdpFact.values())
                .mapToInt(fact -> rules.facts().slot(fact, slots))
                .toArray();
        for (Method method : METHODS) {
            methodDigests[method.ordinal()] = digestOf(method.name());
        }
    }

    private static long digestOf(String text) {
        FieldValuesBuilder one = new FieldValuesBuilder();
        one.add(0, text);
        return one.digest(0);
    }

    /** Turns to the next message. */
    void start(FieldValuesBuilder next) {
        fields = next;
        Arrays.fill(written, 0);
    }

    @Override
    public void add(SdpFact fact, String value) {
        int slot = outputs[fact.ordinal()];
        int count = written[fact.ordinal()];
        // A log may already have the fact.
        if (slot != FieldSlots.NONE && count < MAX_VALUES && (count > 0 || !fields.has(slot))) {
            written[fact.ordinal()]++;
            fields.parse(slot, fact.type(), value);
        }
    }

    private int slot(SipField field) {
        return inputs[field.ordinal()];
    }

    boolean has(SipField field) {
        return fields.has(slot(field));
    }

    Method method() {
        long digest = fields.digest(slot(SipField.METHOD));
        for (int i = 0; i < METHODS.length; i++) {
            if (methodDigests[i] == digest) {
                return METHODS[i];
            }
        }
        return Method.OTHER;
    }

    /** A digest that stands for the Call-ID. */
    long callKey() {
        fields.addFirstTo(digester, slot(SipField.CALL_ID));
        return digester.finish();
    }

    byte[] callId() {
        ValueList id = first(SipField.CALL_ID);
        return id.count() == 0 ? new byte[0] : id.bytes(0);
    }

    byte[] body() {
        return body;
    }

    int bodyLength() {
        return bodyLength;
    }

    SipMessage read(Method method, Envelope packet, Depth intact) {
        Description sdp = has(SipField.SDP) && intact == Depth.BODY ? description() : null;
        // An early session is negotiated apart from the session itself (RFC 3959).
        boolean beside = sdp != null
                && has(SipField.DISPOSITION)
                && fields.first(slot(SipField.DISPOSITION)).startsWith("early-session");
        boolean hasBody =
                intact != Depth.BODY || has(SipField.BODY_TYPE) || has(SipField.HAS_SDP) || number(SipField.LENGTH) > 0;
        return new SipMessage(
                packet,
                token(SipField.FROM_TAG),
                token(SipField.TO_TAG),
                number(SipField.CSEQ),
                method,
                (int) Math.min(999, number(SipField.STATUS)),
                method.negotiates() ? token(SipField.BRANCH) : SipMessage.NO_TOKEN,
                number(SipField.RSEQ),
                number(SipField.RACK_RSEQ),
                number(SipField.RACK_CSEQ),
                beside ? null : sdp,
                beside || (sdp == null && hasBody),
                this);
    }

    /** The first value of a field, if it has any. */
    private ValueList first(SipField field) {
        return fields.readFirst(slot(field), view);
    }

    private long number(SipField field) {
        ValueList value = first(field);
        if (value.count() == 0) {
            return -1;
        } else if (value.isInteger(0)) {
            return Math.max(-1, value.integer(0));
        }
        byte[] text = value.bytes(0);
        return Numbers.natural(text, 0, text.length);
    }

    /** A digest that only tells apart the tags and branches of one call. They compare without case (RFC 3261 §7.3.1). */
    private long token(SipField field) {
        ValueList token = first(field);
        if (token.count() == 0) {
            return SipMessage.NO_TOKEN;
        } else if (ValueCell.longLength(token.cell(0)) == 0) {
            return shortToken(token);
        }
        long digest = ValueCell.longLength(token.cell(0));
        for (int i = 0, count = copyWords(token); i < count; i++) {
            digest = Bytes.mix(digest, Bytes.mix(0, words[i] | CASE_BITS));
        }
        return digest;
    }

    private long shortToken(ValueList token) {
        if (ValueCell.digest(token.cell(0), token.words()) == EMPTY) {
            return SipMessage.NO_TOKEN;
        }
        lowered.clear();
        lowered.addLowerCase(token, 0);
        return ValueCell.digest(lowered.cell(0), lowered.words());
    }

    /** Copies a long text to {@link #words}, and returns how many it takes. */
    private int copyWords(ValueList text) {
        long cell = text.cell(0);
        if (ValueCell.size(cell) + ValueCell.SLACK > words.length) {
            words = new long[2 * (ValueCell.size(cell) + ValueCell.SLACK)];
        }
        return ValueCell.appendToKey(cell, text.words(), false, words, 0);
    }

    /** Null if there are several descriptions. */
    private @Nullable Description description() {
        ValueList texts = fields.read(slot(SipField.SDP), view);
        long cell = texts.cell(0);
        if (texts.count() == 1 && ValueCell.longLength(cell) > 0) {
            int count = copyWords(texts);
            body = Bytes.room(body, Long.BYTES * (count + 1));
            for (int i = 0; i < count; i++) {
                Bytes.setWord(body, Long.BYTES * i, words[i]);
            }
            bodyLength = ValueCell.longLength(cell);
        } else if (!join(texts)) {
            return null;
        }
        Description sdp = descriptions.read(body, bodyLength, ValueCell.digest(cell, texts.words()), this);
        for (int i = 0; sdp != null && i < sdp.size(); i++) {
            describe(sdp.line(i));
        }
        return sdp;
    }

    /** A log may give each line as a value. Returns false if the values are several descriptions. */
    private boolean join(ValueList texts) {
        String text = texts.string(0);
        if (text.indexOf('\n') < 0) {
            text = texts.toList().stream().map(Value::text).collect(Collectors.joining("\n"));
        } else if (texts.count() > 1 && fields.digest(slot(SipField.BODY_TYPE)) != SDP_TYPE) {
            return false;
        }
        body = Bytes.of(text);
        bodyLength = body.length;
        return true;
    }

    private void describe(MediaLine line) {
        add(SdpFact.DIRECTION, line.direction().toString());
        if (outputs[SdpFact.SOCKET.ordinal()] != FieldSlots.NONE) {
            Socket socket = line.socket();
            add(SdpFact.SOCKET, socket == null ? "-" : socket.toString());
        }
        if (outputs[SdpFact.CODECS.ordinal()] != FieldSlots.NONE) {
            String codecs = line.formats().stream().map(Format::codec).collect(Collectors.joining(" "));
            add(SdpFact.CODECS, codecs.isEmpty() ? "-" : codecs);
        }
    }
}
