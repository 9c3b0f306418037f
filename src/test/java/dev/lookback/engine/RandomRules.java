package dev.lookback.engine;

import static java.util.stream.Collectors.joining;

import dev.lookback.engine.Naive.Condition;
import dev.lookback.engine.Naive.End;
import dev.lookback.engine.Naive.Gauge;
import dev.lookback.engine.Naive.Junction;
import dev.lookback.engine.Naive.Look;
import dev.lookback.engine.Naive.Msg;
import dev.lookback.engine.Naive.Need;
import dev.lookback.engine.Naive.Node;
import dev.lookback.engine.Naive.Rule;
import dev.lookback.engine.Naive.Shape;
import dev.lookback.engine.Naive.V;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws traces and rules over a made-up protocol, and writes them as files for lookback. Unless {@code timed}, no rule needs a clock. */
record RandomRules(Random random, boolean timed) {
    private static final List<String> NAMES = List.of("A", "B", "C");
    private static final List<Condition> OWN = List.of(
            new Condition("q.n gt 1", (own, parent) -> own.any("q.n", n -> n > 1)),
            new Condition(
                    "q.set != 2",
                    (own, parent) -> own.any("q.set", n -> true)
                            .and(own.any("q.set", n -> n == 2).not())),
            new Condition(
                    "not q.set in {1..2}",
                    (own, parent) -> own.any("q.set", n -> n == 1 || n == 2).not()),
            new Condition(
                    "q.id and count(q.set) le 1",
                    (own, parent) -> own.any("q.id", n -> true)
                            .and(
                                    own.cut()
                                            ? V.INCONCLUSIVE
                                            : V.of(own.numbers("q.set").size() <= 1))));

    private static final List<Condition> WITH_PARENT = List.of(
            new Condition("q.n ge ${q.n}", (own, parent) -> anyPair(own, "q.n", parent, (a, b) -> a >= b)),
            new Condition("q.set == ${q.n} + 1", (own, parent) -> anyPair(own, "q.set", parent, (a, b) -> a == b + 1)));

    private static final List<List<String>> TERMS = List.of(
            List.of("q.id", "q.id"),
            List.of("q.set", "q.set"),
            List.of("q.set", "q.id"),
            List.of("q.id", "q.set"),
            List.of("msg.dst", "msg.src"));

    RandomRules(Random random) {
        this(random, true);
    }

    private static V anyPair(Msg own, String field, Msg parent, BiPredicate<Integer, Integer> test) {
        return own.any(field, a -> parent.numbers("q.n").stream().anyMatch(b -> test.test(a, b)))
                .or(parent.cut() ? V.INCONCLUSIVE : V.FAIL);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T maybe(int oneIn, Supplier<T> value) {
        return random.nextInt(oneIn) == 0 ? value.get() : null;
    }

    private <T> List<T> some(int least, int most, Supplier<T> value) {
        return Stream.generate(value).limit(random.nextInt(least, most + 1)).toList();
    }

    List<Msg> trace(int length, int ids) {
        List<Msg> trace = new ArrayList<>();
        for (long millis = 0; trace.size() < length; millis += pick(List.of(0, 0, 100, 100, 200, 1000))) {
            Map<String, List<Integer>> fields = Map.of(
                    "q.n", List.of(random.nextInt(4)),
                    "q.id", random.nextInt(12) == 0 ? List.of() : List.of(1 + random.nextInt(ids)),
                    "q.set", some(0, 3, () -> 1 + random.nextInt(4)));
            trace.add(new Msg(millis, pick(NAMES), pick(List.of("x", "y")), pick(List.of("x", "y")), fields, false));
        }
        return trace;
    }

    /** A capture of some traffic, and for each of its messages the index of the one that was sent. */
    record Damaged(Naive.Trace trace, List<Integer> sent) {}

    /** Loses some messages in holes and truncates others. The first and the last stay, so that the trace is as long. */
    Damaged damage(List<Msg> whole) {
        List<Msg> kept = new ArrayList<>();
        List<Naive.Gap> gaps = new ArrayList<>();
        List<Integer> sent = new ArrayList<>();
        for (int i = 0; i < whole.size(); i++) {
            Msg m = whole.get(i);
            if (i > 0 && i < whole.size() - 1 && random.nextInt(20) == 0) {
                gaps.add(new Naive.Gap(
                        kept.size(), m.millis(), m.millis() + pick(List.of(0, 0, 100, 700)), maybe(2, m::dst)));
                continue;
            }
            boolean cut = random.nextInt(20) == 0;
            Map<String, List<Integer>> fields = new TreeMap<>(m.fields());
            fields.replaceAll((name, values) -> cut ? values.subList(0, random.nextInt(values.size() + 1)) : values);
            kept.add(new Msg(m.millis(), m.name(), m.src(), m.dst(), fields, cut));
            sent.add(i);
        }
        return new Damaged(new Naive.Trace(kept, gaps), sent);
    }

    Rule rule(int depth) {
        return new Rule(
                shape(0),
                random.nextInt(4) == 0 ? List.of(node(depth, false)) : List.of(),
                some(1, 2, () -> node(depth, true)));
    }

    private Shape shape(int maxTerms) {
        return new Shape(
                some(0, 2, () -> pick(NAMES)), maybe(3, () -> pick(OWN)), some(0, maxTerms, () -> pick(TERMS)));
    }

    private Node node(int depth, boolean top) {
        int kind = random.nextInt(8);
        if (kind == 0 && top) {
            return new Need(pick(OWN));
        }
        if (kind == 1 && depth > 0) {
            return new Junction(random.nextBoolean(), some(1, 3, () -> node(depth - 1, top)));
        }
        if ((kind == 2 || kind == 3) && top && timed) {
            return gauge();
        }
        boolean forward = top && random.nextInt(5) < 2;
        boolean negated = random.nextInt(3) == 0;
        return new Look(
                forward,
                negated,
                shape(2),
                timed ? end(List.of(0, 0, 0, 100, 300), forward) : new End(0, false),
                end(timed ? List.of(-1, 0, 200, 1000, 5000) : List.of(-1, 1000), forward && (timed || !negated)),
                pick(List.of(1, 1, 1, 2, 3)),
                maybe(3, () -> shape(2)),
                forward ? null : maybe(5, () -> shape(1)),
                negated ? null : maybe(3, () -> pick(WITH_PARENT)),
                forward || depth == 0 ? List.of() : some(0, 1, () -> node(depth - 1, false)),
                !forward || negated || depth == 0 ? List.of() : some(0, 2, () -> node(depth - 1, true)));
    }

    private End end(List<Integer> choices, boolean forward) {
        int millis = pick(choices);
        return new End(millis, forward && millis > 0 && random.nextInt(3) == 0);
    }

    private Gauge gauge() {
        String of = pick(List.of("count", "count", "sum", "distinct", "min", "max", "mean"));
        Integer atLeast = maybe(2, () -> pick(List.of(-1, 1, 2)));
        return new Gauge(
                of,
                of.equals("count") ? null : pick(List.of("q.n", "q.set")),
                shape(2),
                pick(List.of(0, 200, 1000, 5000)),
                atLeast,
                maybe(atLeast == null ? 1 : 2, () -> pick(List.of(-1, 2, 3, 6))),
                maybe(4, () -> shape(0)),
                maybe(5, () -> shape(1)),
                of.startsWith("m") ? null : maybe(3, () -> shape(2)));
    }

    static String jsonLines(List<Msg> trace) {
        return trace.stream()
                .map(m -> String.format(
                        Locale.ROOT,
                        "{\"time\": %d.%03d, \"protocol\": \"q\", \"name\": \"%s\", \"src\": \"%s\", \"dst\": \"%s\", \"fields\": {%s}}%n",
                        1000 + m.millis() / 1000,
                        m.millis() % 1000,
                        m.name(),
                        m.src(),
                        m.dst(),
                        m.fields().entrySet().stream()
                                .map(f -> "\"" + f.getKey() + "\": " + f.getValue())
                                .collect(joining(", "))))
                .collect(joining());
    }

    static String xml(String id, Rule rule) {
        return "<invariant id=\"" + id + "\"><when" + xml(rule.when()) + ">" + xml(rule.guards()) + "</when>"
                + xml(rule.clauses()) + "</invariant>\n";
    }

    private static String xml(Shape shape) {
        return (shape.names().isEmpty() ? "" : " message=\"" + String.join(" ", shape.names()) + "\"")
                + (shape.where() == null ? "" : " where=\"" + shape.where().text() + "\"")
                + (shape.same().isEmpty()
                        ? ""
                        : " same=\""
                                + shape.same().stream()
                                        .map(term -> String.join("=", term))
                                        .collect(joining(" ")) + "\"");
    }

    private static String xml(List<Node> nodes) {
        return nodes.stream().map(RandomRules::xml).collect(joining());
    }

    private static String xml(Node node) {
        if (node instanceof Need need) {
            return "<require>" + need.condition().text() + "</require>";
        }
        if (node instanceof Junction junction) {
            String tag = junction.any() ? "any-of" : "all-of";
            return "<" + tag + ">" + xml(junction.parts()) + "</" + tag + ">";
        }
        if (node instanceof Gauge gauge) {
            return "<measure of=\"" + gauge.of() + "\""
                    + (gauge.field() == null ? "" : " value=\"" + gauge.field() + "\"") + xml(gauge.shape())
                    + xml("within", new End(gauge.within(), false)) + limit("at-least", gauge.atLeast())
                    + limit("at-most", gauge.atMost()) + ">"
                    + xml("since", gauge.since()) + xml("started-by", gauge.origin()) + xml("ended-by", gauge.endedBy())
                    + "</measure>";
        }
        Look step = (Look) node;
        String tag = (step.negated() ? "not-" : "") + (step.forward() ? "followed-by" : "preceded-by");
        return "<" + tag + xml(step.shape()) + " count=\"" + step.count() + "\"" + xml("after", step.after())
                + xml("within", step.within()) + ">"
                + xml(step.forward() ? "until" : "since", step.bound()) + xml("started-by", step.origin())
                + (step.require() == null ? "" : xml(new Need(step.require()))) + xml(step.nested())
                + (step.then().isEmpty() ? "" : "<then>" + xml(step.then()) + "</then>") + "</" + tag + ">";
    }

    private static String xml(String tag, Shape shape) {
        return shape == null ? "" : "<" + tag + xml(shape) + "/>";
    }

    private static String xml(String attribute, End end) {
        return end.millis() < 0
                ? ""
                : " " + attribute + "=\""
                        + (end.computed() ? "(${q.id} * " + end.millis() + ") ms" : end.millis() + "ms") + "\"";
    }

    private static String limit(String attribute, Integer limit) {
        return limit == null ? "" : " " + attribute + "=\"" + (limit == -1 ? "${q.id}" : limit) + "\"";
    }
}
