package dev.lookback.protocol.binary;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.decode.BinaryDissector;
import dev.lookback.protocol.binary.decode.DecodeCursor;
import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.decode.TemplateDissector;
import dev.lookback.protocol.binary.encode.BinaryEncoder;
import dev.lookback.protocol.binary.encode.ValueSource;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementSet;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A protocol whose messages are declared bit by bit. The same layout recognises, frames, decodes and encodes them. */
public final class BinaryLayout implements MessageEncoding {
    /** When framing a stream, a header may claim up to this many bytes. */
    private static final int MAX_HEADER_BYTES = 1 << 16;
    /** A search waits only for an incomplete message up to this long. A longer one is probably a chance match. */
    private static final int MAX_AWAITED_BYTES = 16 << 10;

    private final MessageStructure structure;
    private final List<Field> fields;
    private final List<PathField> pathFields;
    private final ElementGrammar grammar;
    private final List<SourceText> carried;
    private final List<SourceText> enclosed;

    /** What comes of reading a header of which there is only one byte. Threads that race for an entry find the same. */
    private final @Nullable State[] afterFirstByte = new State[256];

    /** A dissector that wants no fields, with its scratch objects. It is used to recognise and frame messages. */
    private record Recogniser(
            BinaryDissector dissector, FieldValuesBuilder noFields, Payload rest, BitSet firstBytes) {}

    @SuppressWarnings("ThreadLocalUsage") // Each layout has plans of its own.
    private final ThreadLocal<Recogniser> recognisers = ThreadLocal.withInitial(this::newRecogniser);

    BinaryLayout(
            MessageStructure structure,
            List<Field> fields,
            List<PathField> pathFields,
            ElementGrammar grammar,
            List<SourceText> carried,
            List<SourceText> enclosed) {
        this.structure = structure;
        this.fields = List.copyOf(fields);
        this.pathFields = pathFields;
        this.grammar = grammar;
        this.carried = List.copyOf(carried);
        this.enclosed = List.copyOf(enclosed);
    }

    private Recogniser newRecogniser() {

        return new Recogniser(
                new BinaryDissector(structure, List.of(), ElementGrammar.NONE, new FieldSlots()),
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
    public List<SourceText> encloses() {
        return enclosed;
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

    public ElementSet elementSet(String name) {
        return structure.set(name);
    }

    public ElementGrammar grammar() {
        return grammar;
    }

    @Override
    public Fit fit(Payload payload) {
        return !fits(payload) ? Fit.NO : isUnmistakable(payload) ? Fit.CERTAIN : Fit.PLAUSIBLE;
    }

    @Override
    public boolean fits(Payload payload) {
        if (payload.length() > 1 && isForeignStart(payload.u8(0))) {
            return false;
        }
        DecodeCursor header = readHeader(payload);
        return header.state == State.READING
                || header.state == State.CUT
                || (header.state == State.IGNORED && isUnmistakable(payload));
    }

    /** Protocols that share a port, as the versions of GTP do, mostly differ in their first byte. */
    private boolean isForeignStart(int first) {
        State state = afterFirstByte[first];
        if (state == null) {
            state = readHeader(Payload.of(new byte[] {(byte) first}, 0, 1, MAX_HEADER_BYTES)).state;
            afterFirstByte[first] = state;
        }
        return state == State.FOREIGN;
    }

    /** Whether every length agrees, every value is valid, and no bytes are left over. */
    private boolean isUnmistakable(Payload payload) {
        Recogniser recogniser = recognisers.get();
        DecodeCursor header = readHeader(payload);
        if (header.faults > 0 || header.state == State.CUT) {
            return false;
        }
        Payload rest = recogniser.rest().set(payload.bytes, payload.at, payload.end, payload.missing);
        boolean any = false;
        Dissector.Result result;
        do {
            result = recogniser.dissector().dissect(rest, "", new long[0], recogniser.noFields());
            // An invalid element is a fault to report, and no sign of another protocol.
            if ((header.faults > 0 && !header.elements.hasOnlyInvalidValues())
                    || header.state == State.FOREIGN
                    || header.elements.areAllUnknown()) {
                return false;
            }
            any |= !result.ignored() && result.intact() != Field.Depth.NOTHING;
        } while (result.hasMore() && rest.length() > 0);
        return any;
    }

    /** True if the payload starts like a header, but is too short for one. */
    @Override
    public boolean resembles(Payload payload) {
        return readHeader(payload).state == State.BROKEN;
    }

    private DecodeCursor readHeader(Payload payload) {
        BinaryDissector dissector = recognisers.get().dissector();
        return dissector.readHeader(payload.bytes, payload.at, payload.end, payload.end + payload.missing, "");
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        DecodeCursor header = recognisers.get().dissector().readHeader(bytes, from, to, from + MAX_HEADER_BYTES, "");
        if (header.state == State.CUT) {
            return ApplicationProtocol.NEED_MORE;
        }
        boolean read = header.state == State.READING || header.state == State.IGNORED;
        return read && 8 * (from + header.length) >= header.at
                ? (int) Math.min(header.length, Integer.MAX_VALUE)
                : ApplicationProtocol.NOT_A_START;
    }

    /** A header alone is too little, so this waits for the whole message. */
    @Override
    public int lengthOffItsPort(byte[] bytes, int from, int to) {
        int length = length(bytes, from, to);
        if (length <= 0) {
            return length;
        }
        int there = Math.min(length, to - from);
        if (length > MAX_HEADER_BYTES || !standsOutInStream(bytes, from, there, length)) {
            return ApplicationProtocol.NOT_A_START;
        }
        return there == length ? length : ApplicationProtocol.NEED_MORE;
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
                            && (whole || length <= MAX_AWAITED_BYTES || at == from)
                            && standsOutInStream(bytes, at, there, length))) {
                if (whole && awaited == to) {
                    return at;
                }
                // A match inside an earlier, incomplete message is probably part of that message.
                awaited = Math.min(awaited, at);
            }
        }
        return ~awaited;
    }

    /** In a stream no outer length confirms a message's own, so a header with nothing after it is too little. */
    private boolean standsOutInStream(byte[] bytes, int from, int captured, int length) {
        Payload message = Payload.of(bytes, from, from + captured, length - captured);
        return (structure.body().isEmpty() || readHeader(message).at < 8L * (from + length)) && isUnmistakable(message);
    }

    /** The possible first bytes of a message. With them, a search skips most offsets of other traffic. */
    private BitSet firstBytes() {
        BitSet known = recognisers.get().firstBytes();
        if (known.isEmpty()) {
            for (int first = 0; first < 256; first++) {
                known.set(first, length(new byte[] {(byte) first}, 0, 1) != ApplicationProtocol.NOT_A_START);
            }
        }
        return known;
    }

    @Override
    public Dissector compile(FieldSlots slots) {
        BinaryDissector decoder = compileWithoutTemplates(slots);
        return structure.reachable(parts()).stream().allMatch(TemplateDissector::supports)
                ? new TemplateDissector(decoder)
                : decoder;
    }

    BinaryDissector compileWithoutTemplates(FieldSlots slots) {
        return new BinaryDissector(structure, pathFields, grammar, slots);
    }

    /** Encodes a message with values from the source, in the named variant or else the first. */
    public byte[] encode(ValueSource source, String variant) {
        return new BinaryEncoder(structure, variant).message(source);
    }
}
