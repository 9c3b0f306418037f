package dev.lookback.protocol.flow;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.Fact;
import dev.lookback.protocol.spi.FactFields;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.protocol.spi.MessageEncoding.Fit;
import dev.lookback.support.Times;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code <flow>} element of a definition. No payload is a message of such a protocol, so none {@link #fits}. */
public final class FlowLayout implements MessageEncoding {
    private static final int MAX_BITS = 32;

    /** A silence of this many nanoseconds is a pause. */
    final long pause;
    /** A silence of this many nanoseconds ends the flow. */
    final long end;
    /** How often a running flow yields a message. */
    final long report;
    /** How many packets it takes to believe in a flow. */
    final int confirm;

    final boolean tunnel;
    final FactFields facts;
    final FlowAnalysis.@Nullable Kind analysis;

    @Nullable
    HeaderNumber key;

    @Nullable
    HeaderNumber sequence;

    @Nullable
    Field keyField;

    private final HeaderNumber[] checked;
    private int headerBits;

    /** Reads the element. It may name one of these analyses. */
    public FlowLayout(XmlElement flow, Map<String, FlowAnalysis.Kind> analyses) {
        flow.allow("pause end report confirm tunnel analysis", "int field");
        pause = duration(flow, "pause", 3 * Times.SECOND);
        end = duration(flow, "end", 30 * Times.SECOND);
        report = duration(flow, "report", 10 * Times.SECOND);
        confirm = flow.natural("confirm", 1);
        if (confirm < 1 || confirm > Flow.MAX_HELD) {
            throw flow.required("confirm").error("this is out of range", "give 1 to " + Flow.MAX_HELD);
        }
        tunnel = flow.flag("tunnel", false);
        if (tunnel && confirm > 1) {
            throw flow.required("confirm").error("a tunnel is known by its port", "remove 'confirm'");
        }
        analysis = flow.has("analysis")
                ? requireNonNull(analyses.get(flow.required("analysis").oneOf(analyses.keySet(), "analysis")))
                : null;
        checked = flow.children("int").stream()
                .map(this::readNumber)
                .filter(number -> !number.required().isAny())
                .toArray(HeaderNumber[]::new);
        List<Fact> known = new ArrayList<>(List.of(FlowFact.values()));
        known.addAll(analysis == null ? List.of() : analysis.facts());
        facts = FactFields.read(flow.children("field"), known);
    }

    private static long duration(XmlElement flow, String attribute, long usual) {
        long duration = flow.has(attribute) ? flow.required(attribute).duration() : usual;
        if (duration <= 0 || duration > 3600 * Times.SECOND) {
            throw flow.required(attribute).error("this is out of range", "give more than 0s, and at most 1h");
        }
        return duration;
    }

    private HeaderNumber readNumber(XmlElement element) {
        boolean isKey = element.string("role", "").equals("key");
        element.allow(isKey ? "bits is role name alias single varies" : "bits is role", "");
        int bits = element.natural("bits", 8);
        if (bits < 1 || bits > MAX_BITS) {
            throw element.required("bits").error("this is out of range", "give 1 to " + MAX_BITS + " bits");
        }
        HeaderNumber number = new HeaderNumber(headerBits, bits, ranges(element.words("is")));
        headerBits += bits;
        if (element.has("role")) {
            String role = element.required("role").oneOf(List.of("key", "sequence"), "role");
            if ((isKey ? key : sequence) != null) {
                throw element.required("role").error("a flow has only one " + role, "remove one");
            }
            key = isKey ? number : key;
            sequence = isKey ? sequence : number;
        }
        if (element.has("name")) {
            keyField = FieldDefinitionReader.named(
                    element.required("name").stripped(), element, Field.Type.NUMBER, Field.Depth.START, false);
        }
        return number;
    }

    private static NumberRanges ranges(List<SourceText> words) {
        return new NumberRanges(words.stream()
                .map(word -> new NumberRanges.Range(
                        NumberRanges.number(word.before("..")),
                        NumberRanges.number(word.value().contains("..") ? word.after("..") : word)))
                .toList());
    }

    /** Whether a payload starts with the header of this protocol's packets. */
    boolean hasHeader(Payload payload) {
        if (payload.length() << 3 < headerBits) {
            return false;
        }
        for (HeaderNumber number : checked) {
            if (!number.required().contains(number.read(payload))) {
                return false;
            }
        }
        return true;
    }

    long keyOf(Payload payload) {
        return key == null ? 0 : key.read(payload);
    }

    public boolean isTunnel() {
        return tunnel;
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(keyField == null ? List.of() : List.of(keyField));
        fields.addAll(facts.fields());
        return fields;
    }

    @Override
    public Fit fit(Payload payload) {
        return Fit.NO;
    }

    @Override
    public boolean resembles(Payload payload) {
        return false;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return ApplicationProtocol.NOT_A_START;
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return ~to;
    }

    @Override
    public Dissector compile(FieldSlots slots) {
        return (message, variant, told, into) -> new Dissector.Result(Field.Depth.NOTHING);
    }

    /** The field that tells a flow's start from its other messages, if the definition has one. */
    public @Nullable Field eventField() {
        return facts.byFact().get(FlowFact.EVENT);
    }
}
