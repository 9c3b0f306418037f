package dev.lookback.protocol.binary;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.decode.BinaryDissector;
import dev.lookback.protocol.binary.decode.DecodeCursor;
import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.decode.MandatoryElementChecker;
import dev.lookback.protocol.binary.encode.BinaryEncoder;
import dev.lookback.protocol.binary.encode.ValueSource;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.PathField;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A protocol whose messages are declared bit by bit. The same layout recognises, frames, decodes and encodes them. */
public final class BinaryLayout implements MessageEncoding {
    /** While a stream's length is not known, its header may be this long. */
    private static final int LONGEST_HEADER = 1 << 16;
    /** A longer message that is not all there yet is more likely a chance match, which would hold up the search. */
    private static final int LONGEST_AWAITED = 16 << 10;

    private final MessageStructure structure;
    private final List<Field> fields;
    private final List<PathField> pathFields;
    private final Map<String, List<ElementPath>> mandatory;
    private final List<SourceText> carried;

    /** Walks messages for their form alone. */
    private record Probe(BinaryDissector dissector, FieldValuesBuilder nothing, Payload rest, BitSet firstBytes) {}

    @SuppressWarnings("ThreadLocalUsage") // Each layout has plans of its own.
    private final ThreadLocal<Probe> probes = ThreadLocal.withInitial(this::newProbe);

    BinaryLayout(
            MessageStructure structure,
            List<Field> fields,
            List<PathField> pathFields,
            Map<String, List<ElementPath>> mandatory,
            List<SourceText> carried) {
        this.structure = structure;
        this.fields = List.copyOf(fields);
        this.pathFields = pathFields;
        this.mandatory = mandatory;
        this.carried = List.copyOf(carried);
    }

    private Probe newProbe() {
        FieldSlots none = new FieldSlots();
        return new Probe(
                new BinaryDissector(structure, List.of(), new MandatoryElementChecker(Map.of(), none), none),
                new FieldValuesBuilder(),
                new Payload(),
                new BitSet());
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<SourceText> carries() {
        return carried;
    }

    @Override
    public List<String> variants() {
        return structure.variants();
    }

    @Override
    public boolean hasOwnAddresses() {
        return MessageStructure.hasRole(structure.reachable(parts()), LayoutPart.Role.SOURCE);
    }

    /** The parts of a message, in order. */
    public List<LayoutPart> parts() {
        return Stream.concat(structure.header().stream(), structure.body().stream())
                .toList();
    }

    /** The elements that a message of this name or class must have. */
    public List<ElementPath> mandatory(String message) {
        return mandatory.getOrDefault(message, List.of());
    }

    @Override
    public Fit fit(Payload payload) {
        return !fits(payload) ? Fit.NO : isUnmistakable(payload) ? Fit.CERTAIN : Fit.PLAUSIBLE;
    }

    @Override
    public boolean fits(Payload payload) {
        DecodeCursor header = probes.get()
                .dissector()
                .readHeader(payload.bytes, payload.at, payload.end, payload.end + payload.missing);
        return header.state == State.GOING
                || header.state == State.CUT
                || (header.state == State.IGNORED && isUnmistakable(payload));
    }

    /** Every length agrees, every value is valid, and the bytes are used up exactly. */
    private boolean isUnmistakable(Payload payload) {
        Probe probe = probes.get();
        DecodeCursor header =
                probe.dissector().readHeader(payload.bytes, payload.at, payload.end, payload.end + payload.missing);
        if (header.faults > 0 || header.state == State.CUT) {
            return false;
        }
        Payload rest = probe.rest().set(payload.bytes, payload.at, payload.end, payload.missing);
        boolean any = false;
        do {
            Field.Depth intact = probe.dissector().dissect(rest, probe.nothing());
            // An invalid element is a fault to report, and no sign of another protocol.
            if (header.faults > 0 && !header.elements.anyInvalid()) {
                return false;
            }
            any |= !probe.dissector().isIgnored() && intact != Field.Depth.NOTHING;
        } while (probe.dissector().hasMore() && rest.length() > 0);
        return any;
    }

    /** Too short for a header, though it starts as one. */
    @Override
    public boolean resembles(Payload payload) {
        DecodeCursor header = probes.get()
                .dissector()
                .readHeader(payload.bytes, payload.at, payload.end, payload.end + payload.missing);
        return header.state == State.BROKEN;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        DecodeCursor header = probes.get().dissector().readHeader(bytes, from, to, from + LONGEST_HEADER);
        if (header.state == State.CUT) {
            return ApplicationProtocol.NEED_MORE;
        }
        boolean read = header.state == State.GOING || header.state == State.IGNORED;
        return read && 8 * (from + header.length) >= header.at
                ? (int) Math.min(header.length, Integer.MAX_VALUE)
                : ApplicationProtocol.NOT_A_START;
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        int awaited = to;
        BitSet firstBytes = firstBytes();
        for (int at = from; at < to; at++) {
            if (!firstBytes.get(bytes[at] & 0xff)) {
                continue;
            }
            int length = length(bytes, at, to);
            int there = Math.min(length, to - at);
            boolean whole = length > 0 && there == length;
            if (length == ApplicationProtocol.NEED_MORE
                    || (length > 0
                            && (whole || length <= LONGEST_AWAITED || at == from)
                            && isUnmistakable(Payload.of(bytes, at, at + there, length - there)))) {
                if (whole && awaited == to) {
                    return at;
                }
                // What looks like a message inside one that is not all there yet is more likely a part of that.
                awaited = Math.min(awaited, at);
            }
        }
        return ~awaited;
    }

    /** The bytes that a message can start with, which spares trying a header at nearly every place of other traffic. */
    private BitSet firstBytes() {
        BitSet known = probes.get().firstBytes();
        if (known.isEmpty()) {
            for (int first = 0; first < 256; first++) {
                known.set(first, length(new byte[] {(byte) first}, 0, 1) != ApplicationProtocol.NOT_A_START);
            }
        }
        return known;
    }

    @Override
    public Dissector compile(FieldSlots slots) {
        return new BinaryDissector(structure, pathFields, new MandatoryElementChecker(mandatory, slots), slots);
    }

    /** Writes a message with the values that the supplier gives, in the named variant or else the first. */
    public byte[] encode(ValueSource supply, String variant) {
        return new BinaryEncoder(structure, variant).message(supply);
    }
}
