package dev.lookback.protocol.binary.template;

import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.support.Bytes;
import java.util.BitSet;
import java.util.List;

/** What a message must be like for a template to hold for it. */
final class Guard {
    /** The values that a number of at most eight bits may have. */
    record Choice(BitField number, BitSet allowed) {}

    /** A message, and masks of the bits that must stay as they are and of its decimal digits. All are padded to whole words. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Pattern(byte[] example, byte[] pinned, byte[] decimal) {}

    private static final long LOW_BITS = 0x1111111111111111L;

    /** For each word: the bits that are pinned, the recorded message, and the half bytes that must be decimal digits. */
    private final long[] words;

    private final Choice[] choices;
    private final BitField[] inputs;
    private final LayoutFormula[] tests;

    /** {@code inputs} are the numbers that the tests and the template's other formulas read. */
    Guard(Pattern pattern, List<Choice> choices, List<BitField> inputs, List<LayoutFormula> tests) {
        words = new long[3 * (pattern.pinned().length / 8)];
        for (int i = 0, at = 0; i < words.length; i += 3, at += 8) {
            words[i] = Bytes.word(pattern.pinned(), at);
            words[i + 1] = Bytes.word(pattern.example(), at);
            words[i + 2] = Bytes.word(pattern.decimal(), at) & LOW_BITS;
        }
        this.choices = choices.toArray(new Choice[0]);
        this.inputs = inputs.toArray(new BitField[0]);
        this.tests = tests.toArray(new LayoutFormula[0]);
    }

    /** If a message is admitted, the inputs are left in {@code variables}. */
    boolean admits(byte[] message, long[] variables) {
        for (int i = 0, at = 0; i < words.length; i += 3, at += 8) {
            long word = Bytes.word(message, at);
            long aboveNine = word >>> 3 & (word >>> 2 | word >>> 1);
            if ((((word ^ words[i + 1]) & words[i]) | (aboveNine & words[i + 2])) != 0) {
                return false;
            }
        }
        for (Choice choice : choices) {
            if (!choice.allowed().get((int) choice.number().in(message))) {
                return false;
            }
        }
        for (BitField input : inputs) {
            variables[input.index()] = input.in(message);
        }
        for (LayoutFormula test : tests) {
            if (test.of(variables) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Which bits of a byte are pinned. */
    int pinnedAt(int at) {
        return (int) (words[3 * (at >> 3)] >>> (8 * (at & 7))) & 0xff;
    }

    /** A byte of the message that was recorded. */
    int exampleAt(int at) {
        return (int) (words[3 * (at >> 3) + 1] >>> (8 * (at & 7))) & 0xff;
    }

    int heldBytes() {
        return 8 * words.length + 96 * (1 + choices.length + inputs.length + tests.length);
    }
}
