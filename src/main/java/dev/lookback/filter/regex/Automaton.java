package dev.lookback.filter.regex;

import static dev.lookback.filter.regex.TermParser.ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matches with one look-up for each character. RE2/J follows all ways through an expression anew for each, which takes
 * several times as long. Here a state is the list of those ways, and a step from one state to the next is worked out when
 * a text first needs it. Several threads may use one automaton.
 */
public final class Automaton {
    /** What a search finds. It cannot tell if the text is not ASCII, or needs too many states. */
    public enum Answer {
        FOUND,
        NOT_FOUND,
        UNKNOWN
    }

    private static final int MAX_STATES = 500;

    /** Stands for a character after the last. */
    private static final int END = 256;

    /** The class from which no step leads. */
    private static final int BEYOND_ASCII = 0;

    /** What comes before a position, as far as boundaries ask. */
    private static final int NOTHING = -1;

    private static final int WORD_SIGN = -2;
    private static final int OTHER_SIGN = -3;

    private static final class State {
        /** The instruction that each way has come to, the preferred first; and last, what comes before the position. */
        final List<Integer> key;

        /** By the class of the next character. */
        final @Nullable Step[] steps;

        State(List<Integer> key, int classes) {
            this.key = key;
            this.steps = new Step[classes];
        }
    }

    /** Which way of the state before a way continues, and the marks that it passed before the character, as bits. */
    private record Origin(int way, int marks) {}

    /**
     * One character further.
     *
     * @param onward the steps of the state that it leads to
     * @param origins of that state's ways; with none, nothing more can match
     * @param match the best way that ends before the character, if any does
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Step(
            State to,
            @Nullable Step[] onward,
            Origin[] origins,
            @Nullable Origin match) {}

    private final Program program;

    /** Characters that the expression does not tell apart have the same class. */
    private final int[] classOf = new int[END + 1];

    private final int classes;
    private final Map<List<Integer>, State> states = new HashMap<>();
    private final Step entry;

    private Automaton(Program program) {
        this.program = program;
        Map<BitSet, Integer> numbers = new HashMap<>();
        for (int sign = 0; sign < ASCII; sign++) {
            BitSet takers = new BitSet();
            takers.set(0, TermParser.WORD.get(sign));
            for (int i = 1; i < program.instructions.size(); i++) {
                takers.set(
                        i,
                        program.instructions.get(i).term() instanceof Term.Sign one
                                && one.among().get(sign));
            }
            classOf[sign] = numbers.computeIfAbsent(takers, same -> numbers.size() + 1);
        }
        classOf[END] = numbers.size() + 1;
        classes = numbers.size() + 2;
        State first = new State(List.of(program.start, NOTHING), classes);
        entry = new Step(first, first.steps, new Origin[] {new Origin(0, 0)}, null);
    }

    /** For an expression that RE2/J accepts, and that ignores case unless it says otherwise. Null if it is of a rare kind. */
    public static @Nullable Automaton of(String expression) {
        Term whole = TermParser.parse(expression);
        Program program = whole == null ? null : new Program(whole);
        return program == null || program.isTooLarge() ? null : new Automaton(program);
    }

    public Answer find(byte[] text, int from, int to) {
        Step step = entry;
        for (int at = from; step != null && step.match == null && step.origins.length > 0; at++) {
            step = after(step, at < to ? text[at] & 0xff : END);
        }
        return step == null ? Answer.UNKNOWN : step.match != null ? Answer.FOUND : Answer.NOT_FOUND;
    }

    /** Finds the first match, and gives the start and the end of each of its groups; -1 for one that has no part in it. */
    public Answer find(byte[] text, int[] marks) {
        Step[] taken = new Step[text.length + 1];
        Step step = entry;
        Origin origin = null;
        int end = 0;
        for (int at = 0; step.origins.length > 0; at++) {
            step = after(step, at < text.length ? text[at] & 0xff : END);
            if (step == null) {
                return Answer.UNKNOWN;
            } else if (step.match != null) {
                origin = step.match;
                end = at;
            }
            taken[at] = step;
        }
        if (origin == null) {
            return Answer.NOT_FOUND;
        }
        // The way is followed backward, so a mark in a loop is met first where it was passed last.
        Arrays.fill(marks, -1);
        for (int at = end, seen = 0; at >= 0; at--) {
            for (int fresh = origin.marks() & ~seen; fresh != 0; fresh &= fresh - 1) {
                marks[Integer.numberOfTrailingZeros(fresh)] = at;
            }
            seen |= origin.marks();
            origin = at == 0 ? origin : taken[at - 1].origins[origin.way()];
        }
        return Answer.FOUND;
    }

    private @Nullable Step after(Step step, int sign) {
        Step known = step.onward[classOf[sign]];
        return known != null ? known : workOut(step.to, sign);
    }

    /** Other threads see a step without the lock, which is safe as all its fields are final. */
    private synchronized @Nullable Step workOut(State state, int sign) {
        if (states.size() == MAX_STATES || classOf[sign] == BEYOND_ASCII) {
            return null;
        }
        int ways = state.key.size() - 1;
        Ways next = new Ways(state.key.get(ways), sign);
        for (int way = 0; way < ways; way++) {
            next.follow(state.key.get(way), way, 0);
        }
        next.reached.add(next.after);
        State to = states.computeIfAbsent(next.reached, key -> new State(key, classes));
        Step step = new Step(to, to.steps, next.origins.toArray(new Origin[0]), next.match);
        state.steps[classOf[sign]] = step;
        return step;
    }

    /** The ways that lead over one character. */
    private final class Ways {
        final List<Integer> reached = new ArrayList<>();
        final List<Origin> origins = new ArrayList<>();
        final BitSet visited = new BitSet();
        final int before;
        final int sign;
        final int after;

        @Nullable
        Origin match;

        Ways(int before, int sign) {
            this.before = before;
            this.sign = sign;
            this.after = sign == END ? NOTHING : TermParser.WORD.get(sign) ? WORD_SIGN : OTHER_SIGN;
        }

        /** The ways that are less preferred than a match are dropped. */
        void follow(int index, int way, int marks) {
            if (match != null || visited.get(index)) {
                return;
            }
            visited.set(index);
            Program.Instruction instruction = program.instructions.get(index);
            Term term = instruction.term();
            if (index == Program.MATCH) {
                match = new Origin(way, marks);
            } else if (term == null) {
                follow(instruction.next(), way, marks);
                follow(instruction.otherwise(), way, marks);
            } else if (term instanceof Term.Mark mark) {
                follow(instruction.next(), way, marks | 1 << mark.number());
            } else if (term instanceof Term.Boundary boundary && isAt(boundary)) {
                follow(instruction.next(), way, marks);
            } else if (term instanceof Term.Sign one && one.among().get(sign)) {
                reached.add(instruction.next());
                origins.add(new Origin(way, marks));
            }
        }

        private boolean isAt(Term.Boundary boundary) {
            return switch (boundary) {
                case START -> before == NOTHING;
                case END -> after == NOTHING;
                case WORD -> (before == WORD_SIGN) != (after == WORD_SIGN);
            };
        }
    }
}
