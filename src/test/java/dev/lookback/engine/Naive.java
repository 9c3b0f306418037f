package dev.lookback.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** The language read as literally as can be: every step looks at every message. It shares no code with the engine. */
final class Naive {
    enum V {
        PASS,
        FAIL,
        INCONCLUSIVE
    }

    record Msg(long millis, String name, String src, String dst, Map<String, List<Integer>> fields) {
        List<String> values(String field) {
            return switch (field) {
                case "msg.src" -> List.of(src);
                case "msg.dst" -> List.of(dst);
                default ->
                    fields.getOrDefault(field, List.of()).stream()
                            .map(String::valueOf)
                            .toList();
            };
        }

        List<Integer> numbers(String field) {
            return fields.getOrDefault(field, List.of());
        }
    }

    /** A filter, as text for the engine and as code for this evaluator. */
    record Condition(String text, BiPredicate<Msg, Msg> ofOwnAndParent) {}

    /** Each key term is the message's field and the parent's. */
    record Shape(List<String> names, Condition where, List<List<String>> same) {
        boolean matches(Msg own, Msg parent) {
            return (names.isEmpty() || names.contains(own.name()))
                    && (where == null || where.ofOwnAndParent().test(own, own))
                    && same.stream()
                            .allMatch(
                                    term -> !Collections.disjoint(own.values(term.get(0)), parent.values(term.get(1))));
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

    private final List<Msg> trace;
    private final boolean atRest;

    Naive(List<Msg> trace, boolean atRest) {
        this.trace = trace;
        this.atRest = atRest;
    }

    /** The verdict of each occurrence, by its frame. */
    Map<Integer, V> verdicts(Rule rule) {
        Map<Integer, V> verdicts = new TreeMap<>();
        for (int i = 0; i < trace.size(); i++) {
            if (rule.when().matches(trace.get(i), trace.get(i)) && all(rule.guards(), i) == V.PASS) {
                verdicts.put(i + 1, all(rule.clauses(), i));
            }
        }
        return verdicts;
    }

    private V all(List<Node> nodes, int parent) {
        return verdict(new Junction(false, nodes), parent);
    }

    private V verdict(Node node, int parent) {
        if (node instanceof Need need) {
            return need.condition().ofOwnAndParent().test(trace.get(parent), trace.get(parent)) ? V.PASS : V.FAIL;
        }
        if (node instanceof Junction junction) {
            List<V> parts =
                    junction.parts().stream().map(part -> verdict(part, parent)).toList();
            V deciding = junction.any() ? V.PASS : V.FAIL;
            return parts.contains(deciding)
                    ? deciding
                    : parts.contains(V.INCONCLUSIVE) ? V.INCONCLUSIVE : junction.any() ? V.FAIL : V.PASS;
        }
        V plain = step((Look) node, parent);
        return !((Look) node).negated() || plain == V.INCONCLUSIVE ? plain : plain == V.PASS ? V.FAIL : V.PASS;
    }

    private V step(Look step, int position) {
        Msg parent = trace.get(position);
        if (step.shape().same().stream()
                .anyMatch(term -> parent.values(term.get(1)).isEmpty())) {
            return V.INCONCLUSIVE;
        }
        List<Integer> candidates = new ArrayList<>();
        Msg edge = trace.get(step.forward() ? trace.size() - 1 : 0);
        boolean observed = atRest
                || (step.withinMillis() >= 0 && Math.abs(edge.millis() - parent.millis()) >= step.withinMillis());
        boolean ended = false;
        int direction = step.forward() ? 1 : -1;
        for (int i = position + direction;
                i >= 0 && i < trace.size() && !ended && candidates.size() < step.count();
                i += direction) {
            Msg other = trace.get(i);
            if (step.withinMillis() >= 0 && Math.abs(other.millis() - parent.millis()) > step.withinMillis()) {
                break;
            }
            if (step.shape().matches(other, parent) && all(step.nested(), i) != V.FAIL) {
                candidates.add(i);
            }
            ended |= step.bound() != null && step.bound().matches(other, parent);
            observed |= ended || (step.origin() != null && step.origin().matches(other, parent));
        }
        if (candidates.size() < step.count()) {
            return observed ? V.FAIL : V.INCONCLUSIVE;
        }
        if (candidates.subList(0, step.count()).stream().anyMatch(i -> all(step.nested(), i) == V.INCONCLUSIVE)) {
            return V.INCONCLUSIVE;
        }
        return step.require() == null || step.require().ofOwnAndParent().test(trace.get(candidates.get(0)), parent)
                ? V.PASS
                : V.FAIL;
    }
}
