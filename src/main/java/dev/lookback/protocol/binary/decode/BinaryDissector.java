package dev.lookback.protocol.binary.decode;

import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.PathField;
import dev.lookback.protocol.binary.template.TemplateRecorder;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.support.Plurals;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a compiled layout over one message after another. */
public final class BinaryDissector implements Dissector {
    /** How many bytes are assumed to be missing when a carrier holds only the start of a message. */
    private static final int UNKNOWN_REST = 1 << 16;

    private final MessageStructure structure;
    private final DecodeCursor cursor;
    private final DecodePlan header;
    private final DecodePlan body;
    private final PathFieldDecoder[] paths;
    private final MandatoryElementChecker mandatoryElements;
    private final MandatoryElementChecker conditionalElements;
    private final SurplusElementChecker surplusElements;
    /** Whether the last message was read to its end, so that an element that was not found is really missing. */
    private boolean readToEnd;

    private List<Enclosed> enclosed = List.of();

    public BinaryDissector(
            MessageStructure structure, List<PathField> pathFields, ElementGrammar grammar, FieldSlots slots) {
        this.structure = structure;
        this.surplusElements = new SurplusElementChecker(grammar, slots);
        this.cursor = new DecodeCursor(structure);
        ConditionTester conditions = new ConditionTester(structure, cursor);
        this.mandatoryElements = MandatoryElementChecker.ofMandatory(grammar, structure, conditions, slots);
        this.conditionalElements = MandatoryElementChecker.ofConditional(grammar, structure, conditions, slots);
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
    public Result dissect(Payload message, String variant, long[] told, FieldValuesBuilder into) {
        int wireEnd = message.end + message.missing;
        cursor.into = into;
        cursor.told = told;
        boolean headerCut = readHeader(message.bytes, message.at, message.end, wireEnd, variant).state == State.CUT;
        boolean hasLength = cursor.state == State.READING || cursor.state == State.IGNORED;
        int to = hasLength ? applyLength(message.at, wireEnd) : wireEnd;
        if (cursor.state == State.READING) {
            cursor.end = 8 * to;
            body.run(cursor);
        }
        boolean whole = cursor.state != State.CUT && 8 * to <= cursor.captured;
        readToEnd = whole && cursor.state == State.READING;
        // The rest of the datagram is padding, unless another message may follow.
        int next = structure.padding() == MessageStructure.ANY_PADDING && !mayGoOn() ? wireEnd : to;
        boolean addressed = cursor.source >= 0 && cursor.destination >= 0;
        Result result = new Result(
                headerCut ? Depth.NOTHING : whole ? Depth.BODY : Depth.START,
                cursor.faults,
                cursor.doubts,
                cursor.state == State.IGNORED,
                next < wireEnd && cursor.state != State.FOREIGN,
                addressed ? Address.ofPointCode(cursor.source, variant.equals("ansi")) : null,
                addressed ? Address.ofPointCode(cursor.destination, variant.equals("ansi")) : null,
                findCarried(message.end));
        // Path fields read some elements again. That must not change what the first walk found.
        cursor.peeking = true;
        for (PathFieldDecoder path : paths) {
            path.run(cursor);
        }
        cursor.peeking = false;
        enclosed = findEnclosed();
        message.at = Math.min(next, message.end);
        message.missing = wireEnd - Math.max(next, message.end);
        return result;
    }

    /** Has the next message recorded, which must be this one. */
    TemplateRecorder record(Payload message, int[] namingSlots) {
        cursor.recorder = new TemplateRecorder(message.bytes, message.at, message.end, cursor.variables, namingSlots);
        return cursor.recorder;
    }

    void stopRecording() {
        cursor.recorder = null;
    }

    /** Reads only the fixed header. The state of the returned cursor says whether that worked. */
    public DecodeCursor readHeader(byte[] bytes, int from, int capturedTo, int wireTo, String variant) {
        cursor.start(bytes, from, capturedTo, wireTo);
        structure.reset(cursor.variables, variant);
        header.run(cursor);
        return cursor;
    }

    /** Returns where the message ends. If its length field is wrong, it ends with its datagram. */
    private int applyLength(int from, int wireEnd) {
        long length = cursor.length;
        boolean anyPadding = structure.padding() == MessageStructure.ANY_PADDING;
        if (!anyPadding && length > 0 && length + Math.floorMod(-length, structure.padding()) == wireEnd - from) {
            length = (long) wireEnd - from;
        }
        boolean mayEndEarly = anyPadding || mayGoOn();
        boolean fits = length == wireEnd - from
                || (mayEndEarly && length < wireEnd - from && 8 * (from + length) >= cursor.at);
        if (length >= 0 && !fits) {
            cursor.fault("its length says " + Plurals.count(length, "byte") + ", and it has " + (wireEnd - from));
            cursor.elements.leaveUnfinished(ElementTable.TOP);
        }

        return fits ? from + (int) length : wireEnd;
    }

    private boolean mayGoOn() {
        return cursor.test(structure.more());
    }

    @Override
    public void review(MessageType type, FieldValuesBuilder into) {
        cursor.into = into;
        if (mandatoryElements.isWanted()) {
            mandatoryElements.check(type, cursor.elements, readToEnd, cursor);
        }
        if (conditionalElements.isWanted()) {
            conditionalElements.check(type, cursor.elements, readToEnd, cursor);
        }
        if (surplusElements.isWanted()) {
            surplusElements.check(type, cursor.elements, cursor);
        }
    }

    @Override
    public @Nullable Segment segment() {
        LayoutPart.Segment part = cursor.segment;
        long[] variables = cursor.variables;
        if (part == null || part.when().of(variables) == 0) {
            return null;
        }
        int to = Math.min(cursor.segmentTo, cursor.captured >> 3);
        int from = Math.min(cursor.segmentFrom, to);
        return new Segment(
                Payload.of(cursor.bytes, from, to, cursor.segmentTo - cursor.segmentFrom - (to - from)),
                Arrays.stream(evaluate(part.key())).boxed().toList(),
                part.first().of(variables) != 0,
                part.more().of(variables) != 0,
                part.remaining() == null ? -1 : part.remaining().of(variables),
                part.field());
    }

    @Override
    public List<Enclosed> enclosed() {
        return enclosed;
    }

    private List<Enclosed> findEnclosed() {
        if (cursor.enclosed.isEmpty()) {
            return List.of();
        }
        List<Enclosed> all = new ArrayList<>(cursor.enclosed.size());
        for (DecodeCursor.Span span : cursor.enclosed) {
            int to = Math.min(span.to(), cursor.captured >> 3);
            int from = Math.min(span.from(), to);
            Payload bytes = Payload.of(cursor.bytes, from, to, span.to() - span.from() - (to - from));
            all.add(new Enclosed(
                    span.part().protocol(), bytes, evaluate(span.part().tells())));
        }
        return all;
    }

    private long[] evaluate(List<LayoutFormula> formulas) {
        long[] values = new long[formulas.size()];
        Arrays.setAll(values, i -> cursor.evaluate(formulas.get(i)));
        return values;
    }

    @Override
    public Ciphering ciphering() {
        return cursor.ciphered == 0 && cursor.cipher < 0
                ? Ciphering.NONE
                : new Ciphering(cursor.ciphered, readToEnd && cursor.doubts == 0, cursor.cipher);
    }

    @Override
    public void dissectClearPart(Payload message, long[] told, FieldValuesBuilder into) {
        cursor.stopsAtCiphered = true;
        var unused = dissect(message, "", told, into);
        cursor.stopsAtCiphered = false;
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
        return new Carried(
                part.protocols(),
                Payload.of(cursor.bytes, from, to, part.partial().of(variables) != 0 ? UNKNOWN_REST : missing),
                part.sequence() == null ? -1 : part.sequence().of(variables),
                evaluate(part.tells()));
    }
}
