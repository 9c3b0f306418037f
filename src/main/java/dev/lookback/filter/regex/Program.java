package dev.lookback.filter.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as a graph of instructions, in which a match is a way from {@link #start} to {@link #MATCH}. */
final class Program {
    static final int MATCH = 0;
    private static final int MAX_SIZE = 600;

    /** Passes a character, a mark or a boundary. With none of them it is a fork, which prefers {@code next}. */
    record Instruction(@Nullable Term term, int next, int otherwise) {}

    final List<Instruction> instructions = new ArrayList<>();
    final int start;

    /** A match may start anywhere, and an earlier start is preferred. */
    Program(Term whole) {
        instructions.add(new Instruction(null, MATCH, MATCH));
        Term anything = new Term.Repeat(new Term.Sign(TermParser.allBut(new BitSet())), 0, -1, false);
        int first = compile(whole, MATCH);
        start = instructions.get(first).term() == Term.Boundary.START ? first : compile(anything, first);
    }

    /** If it is, it was not compiled whole. */
    boolean isTooLarge() {
        return instructions.size() > MAX_SIZE;
    }

    /** Returns the first instruction of a term that is followed by {@code next}. */
    private int compile(Term term, int next) {
        if (isTooLarge()) {
            return next;
        } else if (term instanceof Term.Sequence sequence) {
            int first = next;
            for (int i = sequence.terms().size() - 1; i >= 0; i--) {
                first = compile(sequence.terms().get(i), first);
            }
            return first;
        } else if (term instanceof Term.Either either) {
            return add(new Instruction(null, compile(either.first(), next), compile(either.second(), next)));
        }
        return term instanceof Term.Repeat repeat ? repeat(repeat, next) : add(new Instruction(term, next, next));
    }

    private int repeat(Term.Repeat repeat, int next) {
        int first = next;
        if (repeat.most() < 0) {
            first = add(fork(repeat, next, next));
            instructions.set(first, fork(repeat, compile(repeat.term(), first), next));
        }
        for (int i = repeat.least(); i < repeat.most(); i++) {
            first = add(fork(repeat, compile(repeat.term(), first), next));
        }
        for (int i = 0; i < repeat.least(); i++) {
            first = compile(repeat.term(), first);
        }
        return first;
    }

    private static Instruction fork(Term.Repeat repeat, int again, int next) {
        return repeat.greedy() ? new Instruction(null, again, next) : new Instruction(null, next, again);
    }

    private int add(Instruction instruction) {
        instructions.add(instruction);
        return instructions.size() - 1;
    }
}
