package dev.lookback.protocol.binary.decode;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.PathField;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a compiled layout over one message after another. */
public final class BinaryDissector implements Dissector {
    /** The bytes taken to be missing from a message of which only the start is carried. */
    private static final int UNKNOWN_REST = 1 << 16;

    private final MessageStructure structure;
    private final DecodeCursor cursor;
    private final DecodePlan header;
    private final DecodePlan body;
    private final PathFieldDecoder[] paths;
    private final MandatoryElementChecker grammar;
    private String variant = "";
    private State ended = State.GOING;
    private boolean whole;
    private boolean more;
    private int faults;
    private int doubts;
    private long source;
    private long destination;
    private @Nullable Carried carried;

    public BinaryDissector(
            MessageStructure structure, List<PathField> pathFields, MandatoryElementChecker grammar, FieldSlots slots) {
        this.structure = structure;
        this.grammar = grammar;
        this.cursor = new DecodeCursor(structure);
        cursor.malformedSlot = slots.find(BuiltinField.MALFORMED);
        List<PathFieldDecoder> wanted = new ArrayList<>();
        for (PathField field : pathFields) {
            int slot = slots.find(field.field().name());
            if (slot != FieldSlots.NONE) {
                wanted.add(new PathFieldDecoder(field, slot, structure));
            }
        }
        paths = wanted.toArray(new PathFieldDecoder[0]);
        DecodePlanCompiler compiler = new DecodePlanCompiler(structure, slots::find, true);
        header = compiler.compile(structure.header());
        body = compiler.compile(structure.body());
    }

    @Override
    public Depth dissect(Payload message, FieldValuesBuilder into) {
        int from = message.at;
        int wireEnd = message.end + message.missing;
        cursor.into = into;
        more = false;
        readHeader(message.bytes, from, message.end, wireEnd);
        boolean headerCut = cursor.state == State.CUT;
        int to = cursor.state == State.GOING || cursor.state == State.IGNORED ? applyLength(from, wireEnd) : wireEnd;
        if (cursor.state == State.GOING) {
            cursor.end = 8 * to;
            body.run(cursor);
        }
        ended = cursor.state;
        whole = ended != State.CUT && 8 * to <= cursor.captured;
        faults = cursor.faults;
        doubts = cursor.doubts;
        carried = findCarried(message.end);
        source = cursor.source;
        destination = cursor.destination;
        // Path fields read some elements again. That must not change what the first walk found.
        cursor.peeking = true;
        for (PathFieldDecoder path : paths) {
            path.run(cursor);
        }
        cursor.peeking = false;
        message.at = Math.min(to, message.end);
        message.missing = wireEnd - Math.max(to, message.end);
        return headerCut ? Depth.NOTHING : whole ? Depth.BODY : Depth.START;
    }

    /** Reads the fixed header alone, and returns the cursor that says how that went. */
    public DecodeCursor readHeader(byte[] bytes, int from, int capturedTo, int wireTo) {
        cursor.start(bytes, from, capturedTo, wireTo);
        structure.reset(cursor.variables, variant);
        header.run(cursor);
        return cursor;
    }

    /** Returns where the message ends. One whose length is wrong is taken to fill its datagram. */
    private int applyLength(int from, int wireEnd) {
        long length = cursor.length;
        if (length > 0 && length + Math.floorMod(-length, structure.padding()) == wireEnd - from) {
            length = (long) wireEnd - from;
        }
        boolean mayGoOn = structure.more().of(cursor.variables) != 0;
        boolean fits =
                length == wireEnd - from || (mayGoOn && length < wireEnd - from && 8 * (from + length) >= cursor.at);
        if (length >= 0 && !fits) {
            cursor.fault("its length says " + length + " bytes, and it has " + (wireEnd - from));
            cursor.elements.leaveUnfinished(ElementTable.TOP);
        }
        more = fits && length < wireEnd - from;
        return fits ? from + (int) length : wireEnd;
    }

    @Override
    public void review(MessageType type, FieldValuesBuilder into) {
        if (grammar.isWanted()) {
            grammar.check(type, cursor.elements, whole && ended == State.GOING, into);
        }
    }

    @Override
    public void use(String chosen) {
        variant = chosen;
    }

    @Override
    public int faults() {
        return faults;
    }

    @Override
    public int doubts() {
        return doubts;
    }

    @Override
    public void tell(long[] numbers) {
        cursor.told = numbers;
    }

    @Override
    public boolean isIgnored() {
        return ended == State.IGNORED;
    }

    @Override
    public boolean hasMore() {
        return more && ended != State.FOREIGN;
    }

    @Override
    public void address(Envelope packet) {
        if (source >= 0 && destination >= 0) {
            packet.source = Address.ofPointCode(source, variant.equals("ansi"));
            packet.destination = Address.ofPointCode(destination, variant.equals("ansi"));
        }
    }

    @Override
    public @Nullable Carried carried() {
        return carried;
    }

    private @Nullable Carried findCarried(int capturedEnd) {
        LayoutPart.Carries part = cursor.carries;
        long[] variables = cursor.variables;
        if (part == null
                || cursor.carriedFrom == cursor.carriedTo
                || part.unless().of(variables) != 0) {
            return null;
        }
        int to = Math.min(cursor.carriedTo, capturedEnd);
        int from = Math.min(cursor.carriedFrom, to);
        int missing = cursor.carriedTo - cursor.carriedFrom - (to - from);
        long[] told = new long[part.tells().size()];
        Arrays.setAll(told, i -> part.tells().get(i).of(variables));
        return new Carried(
                part.protocols(),
                Payload.of(cursor.bytes, from, to, part.partial().of(variables) != 0 ? UNKNOWN_REST : missing),
                part.sequence() == null ? -1 : part.sequence().of(variables),
                told);
    }
}
