package dev.lookback.protocol.binary.template;

import dev.lookback.event.MessageType;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Watches the decoding of one message, and makes a {@link Template} of it.
 *
 * <p>Bits that steer the decoding, such as types and lengths, are <em>pinned</em>: the template holds only for messages
 * that have the same. Any other number has an <em>origin</em>, a formula over places in the message. A test of such numbers
 * must come out the same way. Positions are in bits, in the array that holds the message.
 */
public final class TemplateRecorder {
    static final int MAX_NUMBERS = 4096;

    /** A larger origin is replaced by its value, so that a loop cannot grow one without end. */
    private static final int MAX_ORIGIN_SIZE = 64;

    /** A value for a field: a number with its origin, or else data. */
    private record Stored(int slot, LayoutFormula origin, boolean unsigned, Extraction.@Nullable Data data) {}

    private final int start;
    private final Guard.Pattern pattern;
    private final long[] variables;
    private final int[] namingSlots;

    /** The origin of each variable of the layout; null if its value follows from pinned bits. */
    private final @Nullable LayoutFormula[] origins;

    private final List<BitField> numbers = new ArrayList<>();

    /** The index of each number by its place, as many are read more than once. */
    private final Map<Integer, Integer> indexes = new HashMap<>();

    private final Map<Integer, BitSet> choices = new LinkedHashMap<>();
    private final List<LayoutFormula> tests = new ArrayList<>();
    private final List<Stored> values = new ArrayList<>();
    private final List<Stored> review = new ArrayList<>();
    private @Nullable MessageType reviewedAs;
    private boolean abandoned;

    /** {@code variables} are the decoder's own. What goes to a naming slot is pinned, as the review depends on it. */
    public TemplateRecorder(byte[] bytes, int from, int to, long[] variables, int[] namingSlots) {
        int padded = (to - from + 7) & ~7;
        this.start = 8 * from;
        this.pattern = new Guard.Pattern(new byte[padded + 8], new byte[padded], new byte[padded]);
        this.variables = variables;
        this.namingSlots = namingSlots;
        this.origins = new LayoutFormula[variables.length];
        System.arraycopy(bytes, from, pattern.example(), 0, to - from);
    }

    /** The index of the message's first byte. */
    public int firstByte() {
        return start >> 3;
    }

    /** Says that no template can stand for this message. */
    public void abandon() {
        abandoned = true;
    }

    public void pin(int at, int bits) {
        mark(pattern.pinned(), at - start, bits);
    }

    /** Pins all that an origin is made of. */
    public void pin(LayoutFormula origin) {
        origin.places().stream().mapToObj(numbers::get).forEach(number -> pin(start + number.at(), number.bits()));
    }

    /** Says that a half byte may be any decimal digit if it is one now. Otherwise it is pinned. */
    public void digit(int at, int value) {
        mark(value <= 9 ? pattern.decimal() : pattern.pinned(), at - start, 4);
    }

    private static void mark(byte[] mask, int at, int bits) {
        for (int bit = at; bit < at + bits; bit++) {
            mask[bit >> 3] |= (byte) (0x80 >> (bit & 7));
        }
    }

    private boolean isPinned(BitField number) {
        for (int bit = number.at(); bit < number.at() + number.bits(); bit++) {
            if ((pattern.pinned()[bit >> 3] & (0x80 >> (bit & 7))) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The origin of a number that is read, highest bit first; null if it had to be pinned. */
    public @Nullable LayoutFormula read(int at, int bits, boolean signed) {
        if (bits == 0 || (at & 7) + bits > Long.SIZE || numbers.size() == MAX_NUMBERS) {
            pin(at, bits);
            return null;
        }
        int index = indexes.computeIfAbsent((at - start) << 8 | bits << 1 | (signed ? 1 : 0), place -> numbers.size());
        if (index == numbers.size()) {
            numbers.add(new BitField(index, at - start, bits, signed));
        }
        return LayoutFormula.variable(index);
    }

    /** The origin of the value that a formula of the layout has now. */
    public LayoutFormula originOf(LayoutFormula formula) {
        LayoutFormula origin = formula.substituting(place -> {
            LayoutFormula known = origins[place];
            return known == null ? LayoutFormula.constant(variables[place]) : simplified(known);
        });
        if (origin.size() <= MAX_ORIGIN_SIZE) {
            return origin;
        }
        pin(origin);
        return simplified(origin);
    }

    /** The same with the values of the numbers that are pinned by now. */
    private LayoutFormula simplified(LayoutFormula origin) {
        return origin.substituting(index -> isPinned(numbers.get(index))
                ? LayoutFormula.constant(numbers.get(index).in(pattern.example()))
                : LayoutFormula.variable(index));
    }

    public void assigned(int place, @Nullable LayoutFormula origin) {
        origins[place] = origin;
    }

    /** Notes how a test came out. */
    public void tested(LayoutFormula origin, boolean outcome) {
        LayoutFormula test = outcome ? origin : origin.negated();
        BitSet read = test.places();
        BitField only = read.cardinality() == 1 ? numbers.get(read.nextSetBit(0)) : null;
        if (only != null && only.bits() <= Byte.SIZE && !only.signed()) {
            narrow(only, test);
        } else if (!read.isEmpty()) {
            tests.add(test);
        }
    }

    /** All tests of one small number come down to the values that it may have. */
    private void narrow(BitField number, LayoutFormula test) {
        BitSet allowed = choices.get(number.index());
        if (allowed == null) {
            allowed = new BitSet();
            allowed.set(0, 1 << number.bits());
            choices.put(number.index(), allowed);
        }
        LayoutFormula ofFirst = test.substituting(index -> LayoutFormula.variable(0));
        long[] tried = new long[1];
        for (int value = allowed.nextSetBit(0); value >= 0; value = allowed.nextSetBit(value + 1)) {
            tried[0] = value;
            allowed.set(value, ofFirst.of(tried) != 0);
        }
        if (allowed.cardinality() == 1) {
            pin(start + number.at(), number.bits());
        }
    }

    /** Notes that a number went to a field. */
    public void stored(int slot, long value, @Nullable LayoutFormula origin, boolean unsigned) {
        if (origin != null && Arrays.stream(namingSlots).anyMatch(naming -> naming == slot)) {
            pin(origin);
        }
        store(new Stored(slot, origin != null ? origin : LayoutFormula.constant(value), unsigned, null));
    }

    /** Notes how to add a value that is no number. */
    public void stored(Extraction.Data data) {
        store(new Stored(0, LayoutFormula.FALSE, false, data));
    }

    private void store(Stored value) {
        (reviewedAs == null ? values : review).add(value);
    }

    /** Says that the values from here on depend on the message's type. */
    public void reviewing(MessageType type) {
        abandoned |= reviewedAs != null;
        reviewedAs = type;
    }

    /** Null if it was abandoned. */
    public @Nullable Template finish(Template.Outcome outcome) {
        if (abandoned) {
            return null;
        }
        BitSet inputs = new BitSet();
        List<LayoutFormula> open = new ArrayList<>();
        for (LayoutFormula test : tests) {
            LayoutFormula rest = simplified(test);
            if (!rest.places().isEmpty()) {
                inputs.or(rest.places());
                open.add(rest);
            }
        }
        Extraction[] ofValues = steps(values, inputs);
        Extraction[] ofReview = steps(review, inputs);
        List<Guard.Choice> openChoices = openChoices();
        Guard guard = new Guard(
                pattern, openChoices, inputs.stream().mapToObj(numbers::get).toList(), open);
        return new Template(guard, outcome, ofValues, ofReview, reviewedAs);
    }

    /** The choices that neither pins nor the marks of digits can express. */
    private List<Guard.Choice> openChoices() {
        List<Guard.Choice> open = new ArrayList<>();
        choices.forEach((index, allowed) -> {
            BitField number = numbers.get(index);
            if (number.bits() == 4 && number.at() % 4 == 0 && allowed.length() == 10 && allowed.cardinality() == 10) {
                mark(pattern.decimal(), number.at(), 4);
            } else if (!isPinned(number) && allowed.cardinality() < 1 << number.bits()) {
                open.add(new Guard.Choice(number, allowed));
            }
        });
        return open;
    }

    /** Adds the numbers that the steps' formulas read to {@code inputs}. */
    private Extraction[] steps(List<Stored> all, BitSet inputs) {
        Extraction[] steps = new Extraction[all.size()];
        for (int i = 0; i < steps.length; i++) {
            Stored value = all.get(i);
            LayoutFormula origin = simplified(value.origin());
            if (value.data() != null) {
                steps[i] = Extraction.of(value.data());
            } else if (origin.isConstant()) {
                steps[i] = Extraction.of(value.slot(), origin.constant(), value.unsigned());
            } else if (origin.size() == 1) {
                steps[i] = Extraction.of(value.slot(), numbers.get(origin.place()), value.unsigned());
            } else {
                inputs.or(origin.places());
                steps[i] = Extraction.of(value.slot(), origin);
            }
        }
        return steps;
    }
}
