package dev.lookback.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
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
                default ->
                    field.startsWith("1:")
                            ? values(field.substring(2)).stream().limit(1).toList()
                            : numbers(field).stream().map(String::valueOf).toList();
            };
        }

        List<Integer> numbers(String field) {
            return fields.getOrDefault(field, List.of());
        }

        boolean mayHaveMore(String field) {
            return cut
                    && !field.contains("msg.")
                    && (!field.startsWith("1:") || values(field).isEmpty());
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

        /** The same with the first value of each field as its key, which "1:" before its name stands for. */
        Shape byFirstValues() {
            return new Shape(
                    names,
                    where,
                    same.stream()
                            .map(term -> List.of("1:" + term.get(0), "1:" + term.get(1)))
                            .toList());
        }

        /** Whether truncation leaves it open if, or under which keys, a message matches. */
        boolean isDamaged(Msg own) {
            return selects(own) != V.FAIL
                    && (selects(own) == V.INCONCLUSIVE || same.stream().anyMatch(term -> own.mayHaveMore(term.get(0))));
        }

        boolean isInDoubt(Msg own, Msg parent) {
            return isDamaged(own)
                    && same.stream().allMatch(term -> own.mayHaveMore(term.get(0)) || agree(term, own, parent));
        }

        boolean mayBeIn(Gap gap, Msg parent) {
            return gap.dst() == null
                    || same.stream().noneMatch(term -> term.get(0).endsWith("msg.dst"))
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

    /** An end of a window: so many milliseconds or, if {@code computed}, that many for each unit of the parent's q.id. */
    record End(long millis, boolean computed) {
        /** Null if the parent does not give it. */
        Long of(Msg parent) {
            if (!computed) {
                return millis < 0 ? FAR : millis;
            }
            return parent.numbers("q.id").isEmpty()
                    ? null
                    : millis * parent.numbers("q.id").get(0);
        }
    }

    /** A {@code within} of -1 ms is no bound. */
    record Look(
            boolean forward,
            boolean negated,
            Shape shape,
            End after,
            End within,
            int count,
            Shape bound,
            Shape origin,
            Condition require,
            List<Node> nested,
            List<Node> then)
            implements Node {}

    /** A measure. A limit of -1 stands for the parent's q.id. */
    record Gauge(
            String of,
            String field,
            Shape shape,
            long within,
            Integer atLeast,
            Integer atMost,
            Shape since,
            Shape origin,
            Shape endedBy)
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
        if (node instanceof Gauge gauge) {
            return measure(gauge, parent);
        }
        Look step = (Look) node;
        return step.negated() ? step(step, parent).not() : step(step, parent);
    }

    private V step(Look step, int position) {
        Msg parent = trace.get(position);
        Long after = step.after().of(parent);
        Long within = step.within().of(parent);
        if (step.shape().lacksKey(parent) || after == null || within == null) {
            return V.INCONCLUSIVE;
        }
        List<Integer> reached = window(position, step.forward(), within, step.bound());
        List<Integer> window =
                reached.stream().filter(i -> distance(i, position) >= after).toList();
        List<Integer> found = window.stream()
                .filter(i -> step.shape().matches(trace.get(i), parent) && all(step.nested(), i) != V.FAIL)
                .limit(step.count())
                .toList();
        if (found.size() < step.count()) {
            Integer end = endOf(reached, step.bound(), parent);
            boolean hidden = step.shape().mayHaveMoreKeys(parent)
                    || isInDoubt(step.shape(), step.nested(), position, window)
                    || hasGap(step.shape(), position, step.forward(), after, within, end);
            return !hidden && (end != null || isCaptured(position, step.forward(), within, step.origin()))
                    ? V.FAIL
                    : V.INCONCLUSIVE;
        }
        int nearest = found.get(0);
        if (found.stream().anyMatch(i -> all(step.nested(), i) == V.INCONCLUSIVE)
                || (step.bound() != null
                        && (step.bound().mayHaveMoreKeys(parent)
                                || mayBeNearer(
                                        step.bound(), List.of(), position, reached, 0, found.get(found.size() - 1))))) {
            return V.INCONCLUSIVE;
        }
        if (step.require() == null && step.then().isEmpty()) {
            return V.PASS;
        }
        if (step.shape().mayHaveMoreKeys(parent)
                || mayBeNearer(step.shape(), step.nested(), position, window, after, nearest)) {
            return V.INCONCLUSIVE;
        }
        V required = step.require() == null
                ? V.PASS
                : step.require().ofOwnAndParent().apply(trace.get(nearest), parent);
        return required == V.PASS ? all(step.then(), nearest) : required;
    }

    private V measure(Gauge gauge, int position) {
        Msg parent = trace.get(position);
        Shape shape = gauge.shape().byFirstValues();
        if (shape.lacksKey(parent)
                || (Arrays.asList(gauge.atLeast(), gauge.atMost()).contains(-1)
                        && parent.numbers("q.id").isEmpty())) {
            return V.INCONCLUSIVE;
        }
        Shape since = gauge.since() == null
                ? null
                : new Shape(gauge.since().names(), gauge.since().where(), shape.same());
        Shape endedBy = gauge.endedBy() == null ? null : gauge.endedBy().byFirstValues();
        List<Integer> window = window(position, false, gauge.within(), since);
        Integer end = endOf(window, since, parent);
        boolean partial = hasGap(shape, position, false, 0, gauge.within(), end)
                || (end == null && !isCaptured(position, false, gauge.within(), gauge.origin()));
        List<Integer> counted = new ArrayList<>();
        for (int i : window) {
            Msg message = trace.get(i);
            boolean matches = shape.matches(message, parent);
            if (shape.isInDoubt(message, parent)
                    || (matches
                            && ((gauge.field() != null && message.cut())
                                    || (endedBy != null && endedBy.mayHaveMoreKeys(message))))) {
                partial = true;
            } else if (matches
                    && (endedBy == null
                            || trace.subList(i + 1, position).stream()
                                    .noneMatch(later -> endedBy.matches(later, message)))) {
                counted.add(i);
            }
        }
        if (since != null
                && (hasGap(since, position, false, 0, gauge.within(), end)
                        || isInDoubt(
                                since,
                                List.of(),
                                position,
                                end == null ? window : window.subList(0, window.size() - 1)))) {
            return V.INCONCLUSIVE;
        }
        if (endedBy != null
                && !counted.isEmpty()
                && mayHaveEnded(
                        endedBy, trace.get(counted.get(counted.size() - 1)).millis(), position)) {
            return V.INCONCLUSIVE;
        }
        Double value = aggregate(gauge, counted);
        Function<Integer, Integer> limit =
                written -> written == -1 ? parent.numbers("q.id").get(0) : written;
        boolean below = value != null && gauge.atLeast() != null && value < limit.apply(gauge.atLeast());
        boolean above = value != null && gauge.atMost() != null && value > limit.apply(gauge.atMost());
        boolean rises = List.of("count", "distinct", "max").contains(gauge.of());
        boolean falls = gauge.of().equals("min");
        boolean certain = !partial
                || (value != null
                        && ((rises && (above || (!below && gauge.atMost() == null)))
                                || (falls && (below || (!above && gauge.atLeast() == null)))));
        return certain ? V.of(!below && !above) : V.INCONCLUSIVE;
    }

    private Double aggregate(Gauge gauge, List<Integer> counted) {
        if (gauge.of().equals("count")) {
            return (double) counted.size();
        }
        List<Integer> values = counted.stream()
                .flatMap(i -> trace.get(i).numbers(gauge.field()).stream())
                .toList();
        IntSummaryStatistics all = values.stream().mapToInt(i -> i).summaryStatistics();
        if (values.isEmpty() && List.of("min", "max", "mean").contains(gauge.of())) {
            return null;
        }
        return switch (gauge.of()) {
            case "distinct" -> (double) Set.copyOf(values).size();
            case "sum" -> (double) all.getSum();
            case "min" -> (double) all.getMin();
            case "max" -> (double) all.getMax();
            default -> all.getAverage();
        };
    }

    /** Whether a hole or a cut message, from some time up to the parent, could be such an ending of any message. */
    private boolean mayHaveEnded(Shape endedBy, long fromMillis, int position) {
        return gaps.stream().anyMatch(gap -> gap.before() <= position && gap.untilMillis() >= fromMillis)
                || trace.subList(0, position).stream()
                        .anyMatch(message -> message.millis() >= fromMillis && endedBy.isDamaged(message));
    }

    /** The since or until that ends a window, if one does. */
    private Integer endOf(List<Integer> window, Shape bound, Msg parent) {
        Integer last = window.isEmpty() ? null : window.get(window.size() - 1);
        return last != null && bound != null && bound.matches(trace.get(last), parent) ? last : null;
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
    private boolean mayBeNearer(
            Shape shape, List<Node> nested, int position, List<Integer> window, long after, int found) {
        return !shape.lacksKey(trace.get(position))
                && (hasGap(shape, position, found > position, after, FAR, found)
                        || isInDoubt(shape, nested, position, window.subList(0, window.indexOf(found))));
    }

    private boolean isInDoubt(Shape shape, List<Node> nested, int position, List<Integer> among) {
        return among.stream()
                .anyMatch(i -> shape.isInDoubt(trace.get(i), trace.get(position)) && all(nested, i) != V.FAIL);
    }

    /** Whether a hole that could hide a message lies in a window, which ends at the message {@code end} if there is one. */
    private boolean hasGap(Shape shape, int position, boolean forward, long after, long within, Integer end) {
        long now = trace.get(position).millis();
        long far = end == null ? within : distance(end, position);
        return after <= far
                && gaps.stream()
                        .anyMatch(gap -> shape.mayBeIn(gap, trace.get(position))
                                && (forward
                                        ? gap.untilMillis() >= now + after
                                                && (end == null ? gap.fromMillis() <= now + far : gap.before() <= end)
                                        : gap.before() <= position
                                                && gap.fromMillis() <= now - after
                                                && gap.untilMillis() >= now - far));
    }
}
