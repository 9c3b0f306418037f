package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.DescriptionParser;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.support.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the fields of the SIP message that is being built, and adds the facts about its SDP to them. */
@SuppressWarnings("EnumOrdinal") // The arrays are built from the same enums.
final class SipMessageReader implements SdpFact.Sink {
    private static final int MAX_VALUES = 64;

    private final int[] inputs;
    private final int[] outputs;
    private final int[] written = new int[SdpFact.values().length];
    private final ValueList view = new ValueList();
    private FieldValuesBuilder fields = new FieldValuesBuilder();

    SipMessageReader(NegotiationRules rules, FieldSlots slots) {
        inputs = rules.inputs().values().stream().mapToInt(slots::want).toArray();
        outputs = Arrays.stream(SdpFact.values())
                .mapToInt(fact -> rules.facts().slot(fact, slots))
                .toArray();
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

    boolean has(SipField field) {
        return fields.has(inputs[field.ordinal()]);
    }

    String text(SipField field) {
        return has(field) ? fields.first(inputs[field.ordinal()]) : "";
    }

    /** Tags and branches compare without case (RFC 3261 §7.3.1). */
    private String token(SipField field) {
        return text(field).toLowerCase(Locale.ROOT);
    }

    /** FNV-1a. It only tells apart the transactions of one call. */
    private static long digest(String text) {
        long digest = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            digest = (digest ^ text.charAt(i)) * 0x100000001b3L;
        }
        return digest;
    }

    long number(SipField field) {
        String text = text(field);
        return text.length() <= 18 && Numbers.areDigits(text, 0, text.length(), 10) ? Long.parseLong(text) : -1;
    }

    SipMessage read(Envelope packet, Depth intact) {
        Description sdp = has(SipField.SDP) && intact == Depth.BODY ? description() : null;
        // An early session is negotiated apart from the session itself (RFC 3959).
        boolean beside = sdp != null && text(SipField.DISPOSITION).startsWith("early-session");
        boolean hasBody =
                intact != Depth.BODY || has(SipField.BODY_TYPE) || has(SipField.HAS_SDP) || number(SipField.LENGTH) > 0;
        return new SipMessage(
                packet,
                token(SipField.FROM_TAG),
                token(SipField.TO_TAG),
                number(SipField.CSEQ),
                text(SipField.METHOD),
                (int) Math.min(999, number(SipField.STATUS)),
                digest(token(SipField.BRANCH)),
                number(SipField.RSEQ),
                number(SipField.RACK_RSEQ),
                number(SipField.RACK_CSEQ),
                beside ? null : sdp,
                beside || (sdp == null && hasBody),
                this);
    }

    /** A log may give each line as a value. Null if there are several descriptions. */
    private @Nullable Description description() {
        String text = text(SipField.SDP);
        boolean whole = text.indexOf('\n') >= 0;
        if (!whole || !text(SipField.BODY_TYPE).equals("application/sdp")) {
            ValueList values = fields.build().read(inputs[SipField.SDP.ordinal()], view);
            if (whole && values.count() > 1) {
                return null;
            }
            text = values.toList().stream().map(Value::text).collect(Collectors.joining("\n"));
        }
        Description sdp = DescriptionParser.parse(text, this);
        if (sdp != null) {
            sdp.lines().forEach(this::describe);
        }
        return sdp;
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
