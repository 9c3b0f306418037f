package dev.lookback.protocol.binary.decode;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.template.TemplateRecorder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Plurals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The position and state while one binary message is decoded. Positions are counted in bits. */
public final class DecodeCursor {
    /** Whether decoding can continue. */
    public enum State {
        READING,
        /** The enclosing part is too short, or too damaged to read further. */
        BROKEN,
        /** The captured bytes have ended. */
        CUT,
        /** These bytes are not a message of the protocol. */
        FOREIGN,
        IGNORED
    }

    final long[] variables;
    public final ElementTable elements = new ElementTable();
    byte[] bytes = {};
    /** The message's first byte. */
    int first;

    public int at;
    /** The end of the enclosing part, and of what was captured. */
    int end;

    int captured;
    /** The furthest position that was read through a pointer. */
    int farthest;

    boolean lsbFirst;
    public State state = State.READING;
    FieldValuesBuilder into = new FieldValuesBuilder();
    int malformedSlot = FieldSlots.NONE;
    public int faults;
    /** The number of faults found while peeking. */
    int doubts;

    boolean peeking;
    /** The numbers from the carrying message, and how many of them have been read. */
    long[] told = {};

    int toldTaken;
    /** The element whose value is being read; -1 outside any. */
    int element = -1;

    /** The last value read for each role. The length is in bytes, and is -1 until one is read. */
    public long length;

    long type;
    long instance;
    long flags;
    long vendor;
    long source;
    long destination;

    /** The bytes that end a BER value of indefinite length. */
    int trailer;

    LayoutPart.@Nullable Carries carries;
    int carriedFrom;
    int carriedTo;

    LayoutPart.@Nullable Segment segment;
    int segmentFrom;
    int segmentTo;

    /** Where an enclosed message is, in bytes. */
    record Span(LayoutPart.Encloses part, int from, int to) {}

    final List<Span> enclosed = new ArrayList<>();

    /** How many bytes are marked as ciphered, and whether to stop at them. */
    int ciphered;

    boolean stopsAtCiphered;
    long cipher;

    /**
     * Set while the message is recorded as a template. All that depends on the message's bytes must then be told to it,
     * which {@link #take}, {@link #test}, {@link #evaluate} and {@link #add} do.
     */
    @Nullable
    TemplateRecorder recorder;

    DecodeCursor(MessageStructure structure) {
        variables = structure.newVariables();
    }

    void start(byte[] message, int from, int capturedTo, int wireTo) {
        bytes = message;
        first = from;
        at = 8 * from;
        captured = 8 * capturedTo;
        end = 8 * wireTo;
        farthest = 0;
        lsbFirst = false;
        state = State.READING;
        faults = 0;
        doubts = 0;
        toldTaken = 0;
        element = -1;
        length = -1;
        source = -1;
        destination = -1;
        carries = null;
        segment = null;
        enclosed.clear();
        ciphered = 0;
        cipher = -1;
        elements.clear();
    }

    void set(LayoutPart.Role role, long value) {
        switch (role) {
            case LENGTH -> length = value;
            case TYPE -> type = value;
            case FLAGS -> flags = value;
            case INSTANCE -> instance = value;
            case VENDOR -> vendor = value;
            case SOURCE -> source = value;
            case DESTINATION -> destination = value;
            case CIPHER -> cipher = value;
            case NONE, HAS_VENDOR, COUNT -> {}
        }
    }

    /** Whether that many more bits can be read. If not, the state changes and decoding stops. */
    boolean has(long bits, String what) {
        if (bits < 0 || at + bits > end) {
            broken(what + " needs " + Plurals.count((bits + 7) / 8, "byte") + ", and " + Plurals.are((end - at) / 8)
                    + " left");
        } else if (at + bits > captured) {
            state = State.CUT;
        }
        return state == State.READING;
    }

    /** Whether a formula is true. */
    boolean test(LayoutFormula formula) {
        boolean outcome = formula.of(variables) != 0;
        if (recorder != null) {
            recorder.tested(recorder.originOf(formula), outcome);
        }
        return outcome;
    }

    /** The value of a formula that steers the decoding, such as a size. */
    long evaluate(LayoutFormula formula) {
        if (recorder != null) {
            recorder.pin(recorder.originOf(formula));
        }
        return formula.of(variables);
    }

    /** Adds a number that follows from the structure of the message alone. */
    void add(int slot, long number) {
        into.add(slot, number);
        if (recorder != null && slot != FieldSlots.NONE) {
            recorder.stored(slot, number, null, false);
        }
    }

    /** The same for a text. */
    void add(int slot, String text) {
        into.add(slot, text);
        if (recorder != null && slot != FieldSlots.NONE) {
            byte[] encoded = Bytes.of(text);
            recorder.stored((message, fields) -> fields.add(slot, encoded, 0, encoded.length));
        }
    }

    /** Says that these bits steer the decoding. */
    void pin(int from, int bits) {
        if (recorder != null) {
            recorder.pin(from, bits);
        }
    }

    /** Takes up to 64 bits that are known to be there, and that steer the decoding. */
    long take(int bits) {
        // Bits that are taken from the low end are not at their position, but they are in its bytes.
        pin(lsbFirst ? at & ~7 : at, lsbFirst ? ((at + bits + 7) & ~7) - (at & ~7) : bits);
        return takeValue(bits);
    }

    /** The same for bits of which the caller tells the recorder. */
    long takeValue(int bits) {
        long value = 0;
        if (((at | bits) & 7) == 0 && !lsbFirst) {
            value = Bytes.number(bytes, at >> 3, (at + bits) >> 3);
            at += bits;
            return value;
        }
        for (int done = 0, step; done < bits; done += step, at += step) {
            step = Math.min(bits - done, 8 - (at & 7));
            int shift = lsbFirst ? at & 7 : 8 - (at & 7) - step;
            long piece = bytes[at >> 3] >> shift & ((1 << step) - 1);
            value = lsbFirst ? value | piece << done : value << step | piece;
        }
        return value;
    }

    void align() {
        at = (at + 7) & ~7;
    }

    /** Inside an element a fault makes that element invalid; outside any, it makes the message malformed. */
    void fault(String what) {
        if (peeking) {
            doubts++;
            return;
        }
        faults++;
        if (element >= 0) {
            elements.invalidate(element, what);
        } else {
            into.add(malformedSlot, what);
        }
    }

    void expectEnd() {
        int left = (end - Math.max(at, farthest)) >> 3;
        if (left > 0) {
            fault(Plurals.countAre(left, "byte") + " left over at the end");
        }
    }

    void broken(String what) {
        fault(what);
        state = State.BROKEN;
    }

    /** Runs a plan on the bits up to {@code to}, then continues at {@code to} even if the plan stopped early. */
    void within(int to, DecodePlan plan) {
        int outerEnd = end;
        int outerFarthest = farthest;
        boolean order = lsbFirst;
        end = to;
        farthest = 0;
        lsbFirst = false;
        plan.run(this);
        lsbFirst = order;
        farthest = outerFarthest;
        end = outerEnd;
        at = to;
        state = state == State.BROKEN ? State.READING : state;
    }
}
