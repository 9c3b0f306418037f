package dev.lookback.filter.regex;

import java.util.BitSet;
import java.util.List;

/** A part of a regular expression. */
sealed interface Term {
    /** One character out of a set. */
    record Sign(BitSet among) implements Term {}

    record Sequence(List<Term> terms) implements Term {}

    /** The first is preferred. */
    record Either(Term first, Term second) implements Term {}

    /** {@code most} is -1 if there is no limit. */
    record Repeat(Term term, int least, int most, boolean greedy) implements Term {}

    /** Notes the position: mark 0 is the start of the first group, and mark 1 its end. */
    record Mark(int number) implements Term {}

    /** A place between two characters. */
    enum Boundary implements Term {
        START,
        END,
        WORD
    }

    default boolean mayBeEmpty() {
        if (this instanceof Sequence sequence) {
            return sequence.terms().stream().allMatch(Term::mayBeEmpty);
        } else if (this instanceof Either either) {
            return either.first().mayBeEmpty() || either.second().mayBeEmpty();
        } else if (this instanceof Repeat repeat) {
            return repeat.least() == 0 || repeat.term().mayBeEmpty();
        }
        return !(this instanceof Sign);
    }
}
