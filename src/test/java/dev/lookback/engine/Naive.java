package dev.lookback.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * The language read as literally as can be: every step looks at every message and hole. It shares no code with the engine.
 * A filter's value is a verdict too, and is inconclusive if it depends on what truncation removed.
 */
final class Naive {
    enum V {
        PASS,
        FAIL,
        INCONCLUSIVE;

        static V of(boolean pass) {
            return pass ? PASS : FAIL;
        }

        V not() {
            return this == INCONCLUSIVE ? this : of(this == FAIL);
        }

        V and(V other) {
            return this == FAIL || other == PASS ? this : other;
        }

        V or(V other) {
            return not().and(other.not()).not();
        }
    }

    /** A message. If it is {@code cut}, any of its own fields may have had more values. */
    record Msg(long millis, String name, String src, String dst, Map<String, List<Integer>> fields, boolean cut) {
        List<String> values(String field) {
            return switch (field) {
                case "msg.src" -> List.of(src);
                case "msg.dst" -> List.of(dst);
                default -> numbers(field).stream().map(String::valueOf).toList();
            };
        }

        List<Integer> numbers(String field) {
            return fields.getOrDefault(field, List.of());
        }

        boolean mayHaveMore(String field) {
            return cut && !field.startsWith("msg.");
        }

        V any(String field, Predicate<Integer> test) {
            return numbers(field).stream().anyMatch(test) ? V.PASS : cut ? V.INCONCLUSIVE : V.FAIL;
        }
    }

    /** A hole that starts just before the message with the index {@code before}. Its receiver may be unknown. */
    record Gap(int before, long fromMillis, long untilMillis, String dst) {}

    record Trace(List<Msg> messages, List<Gap> gaps) {}

    /** A filter, as text for the engine and as code for this evaluator. */
    record Condition(String text, BiFunction<Msg, Msg, V> ofOwnAndParent) {}

    /** Each key term is the message's field and the parent's. */
    record Shape(List<String> names, Condition where, List<List<String>> same) {
        V selects(Msg own) {
            return V.of(names.isEmpty() || names.contains(own.name()))
                    .and(where == null ? V.PASS : where.ofOwnAndParent().apply(own, own));
        }

        boolean matches(Msg own, Msg parent) {
            return selects(own) == V.PASS && same.stream().allMatch(term -> agree(term, own, parent));
        }

        /** Whether truncation leaves it open if, or under which keys, a message matches. */
        boolean isInDoubt(Msg own, Msg parent) {
            return selects(own) != V.FAIL
                    && (selects(own) == V.INCONCLUSIVE || same.stream().anyMatch(term -> own.mayHaveMore(term.get(0))))
                    && same.stream().allMatch(term -> own.mayHaveMore(term.get(0)) || agree(term, own, parent));
        }

        boolean mayBeIn(Gap gap, Msg parent) {
            return gap.dst() == null
                    || !same.contains(List.of("msg.dst", "msg.src"))
                    || gap.dst().equals(parent.src());
        }

        boolean lacksKey(Msg parent) {
            return same.stream().anyMatch(term -> parent.values(term.get(1)).isEmpty());
        }

        boolean mayHaveMoreKeys(Msg parent) {
            return same.stream().anyMatch(term -> parent.mayHaveMore(term.get(1)));
        }

        private static boolean agree(List<String> term, Msg own, Msg parent) {
            return !Collections.disjoint(own.values(term.get(0)), parent.values(term.get(1)));
        }
    }

    sealed interface Node {}

    record Need(Condition condition) implements Node {}

    record Junction(boolean any, List<Node> parts) implements Node {}

    /** {@code withinMillis} is -1 for no bound. */
    record Look(
            boolean forward,
            boolean negated,
            Shape shape,
            long withinMillis,
            int count,
            Shape bound,
            Shape origin,
            Condition require,
            List<Node> nested)
            implements Node {}

    record Rule(Shape when, List<Node> guards, List<Node> clauses) {}

    private static final long FAR = 1L << 40;

    private final List<Msg> trace;
    private final List<Gap> gaps;
    private final boolean atRest;

    Naive(Trace trace, boolean atRest) {
        this.trace = trace.messages();
        this.gaps = trace.gaps();
        this.atRest = atRest;
    }

    /** The verdict of each occurrence, by its frame. */
    Map<Integer, V> verdicts(Rule rule) {
        Map<Integer, V> verdicts = new TreeMap<>();
        for (int i = 0; i < trace.size(); i++) {
            V selected = rule.when().selects(trace.get(i));
            if (selected != V.FAIL && all(rule.guards(), i) == V.PASS) {
                verdicts.put(i + 1, selected == V.PASS ? all(rule.clauses(), i) : V.INCONCLUSIVE);
            }
        }
        return verdicts;
    }

    private V all(List<Node> nodes, int parent) {
        return verdict(new Junction(false, nodes), parent);
    }

    private V verdict(Node node, int parent) {
        if (node instanceof Need need) {
            return need.condition().ofOwnAndParent().apply(trace.get(parent), trace.get(parent));
        }
        if (node instanceof Junction junction) {
            return junction.parts().stream()
                    .map(part -> verdict(part, parent))
                    .reduce(V.of(!junction.any()), junction.any() ? V::or : V::and);
        }
        Look step = (Look) node;
        return step.negated() ? step(step, parent).not() : step(step, parent);
    }

    private V step(Look step, int position) {
        Msg parent = trace.get(position);
        if (step.shape().lacksKey(parent)) {
            return V.INCONCLUSIVE;
        }
        long within = step.withinMillis() < 0 ? FAR : step.withinMillis();
        List<Integer> window = window(position, step.forward(), within, step.bound());
        List<Integer> found = window.stream()
                .filter(i -> step.shape().matches(trace.get(i), parent) && all(step.nested(), i) != V.FAIL)
                .limit(step.count())
                .toList();
        if (found.size() < step.count()) {
            int last = window.isEmpty() ? position : window.get(window.size() - 1);
            boolean ended =
                    last != position && step.bound() != null && step.bound().matches(trace.get(last), parent);
            boolean hidden = step.shape().mayHaveMoreKeys(parent)
                    || isInDoubt(step.shape(), step.nested(), position, window)
                    || (ended
                            ? hasGap(step.shape(), position, last)
                            : hasGap(step.shape(), position, step.forward(), within));
            return !hidden && (ended || isCaptured(position, step.forward(), within, step.origin()))
                    ? V.FAIL
                    : V.INCONCLUSIVE;
        }
        int nearest = found.get(0);
        if (found.stream().anyMatch(i -> all(step.nested(), i) == V.INCONCLUSIVE)
                || (step.bound() != null
                        && (step.bound().mayHaveMoreKeys(parent)
                                || mayBeNearer(
                                        step.bound(), List.of(), position, window, found.get(found.size() - 1))))) {
            return V.INCONCLUSIVE;
        }
        if (step.require() == null) {
            return V.PASS;
        }
        return step.shape().mayHaveMoreKeys(parent)
                        || mayBeNearer(step.shape(), step.nested(), position, window, nearest)
                ? V.INCONCLUSIVE
                : step.require().ofOwnAndParent().apply(trace.get(nearest), parent);
    }

    /** The messages of a window, nearest first. */
    private List<Integer> window(int position, boolean forward, long within, Shape bound) {
        List<Integer> window = new ArrayList<>();
        int direction = forward ? 1 : -1;
        for (int i = position + direction;
                i >= 0 && i < trace.size() && distance(i, position) <= within;
                i += direction) {
            window.add(i);
            if (bound != null && bound.matches(trace.get(i), trace.get(position))) {
                break;
            }
        }
        return window;
    }

    private long distance(int a, int b) {
        return Math.abs(trace.get(a).millis() - trace.get(b).millis());
    }

    private boolean isCaptured(int position, boolean forward, long within, Shape origin) {
        return atRest
                || distance(forward ? trace.size() - 1 : 0, position) >= within
                || (origin != null
                        && window(position, false, within, null).stream()
                                .anyMatch(i -> origin.matches(trace.get(i), trace.get(position))));
    }

    /** Whether a message of some shape may lie unseen between the parent and one that was found. */
    private boolean mayBeNearer(Shape shape, List<Node> nested, int position, List<Integer> window, int found) {
        return !shape.lacksKey(trace.get(position))
                && (hasGap(shape, position, found)
                        || isInDoubt(shape, nested, position, window.subList(0, window.indexOf(found))));
    }

    private boolean isInDoubt(Shape shape, List<Node> nested, int position, List<Integer> among) {
        return among.stream()
                .anyMatch(i -> shape.isInDoubt(trace.get(i), trace.get(position)) && all(nested, i) != V.FAIL);
    }

    /** Whether a hole that could hide a message lies between the parent and another message. */
    private boolean hasGap(Shape shape, int position, int other) {
        return gaps.stream()
                .anyMatch(gap -> shape.mayBeIn(gap, trace.get(position))
                        && gap.before() <= Math.max(position, other)
                        && gap.untilMillis()
                                >= trace.get(Math.min(position, other)).millis());
    }

    /** Whether one lies within some time of the parent. */
    private boolean hasGap(Shape shape, int position, boolean forward, long within) {
        long now = trace.get(position).millis();
        return gaps.stream()
                .anyMatch(gap -> shape.mayBeIn(gap, trace.get(position))
                        && (forward
                                ? gap.fromMillis() <= now + within && gap.untilMillis() >= now
                                : gap.before() <= position && gap.untilMillis() >= now - within));
    }
}
