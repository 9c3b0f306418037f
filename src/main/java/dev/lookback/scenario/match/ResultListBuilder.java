package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import dev.lookback.verdict.ScenarioResult.Expected;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Lists the results in the scenario's order. Each unexpected message goes under the last action before it. */
final class ResultListBuilder {
    private final MessagePool pool;
    private final MismatchExplainer explainer;
    /** Runs of entries, each but the first headed by an action. */
    private final List<List<Entry>> sections = new ArrayList<>(List.of(new ArrayList<>()));

    private final TreeMap<Long, List<Entry>> byActionTime = new TreeMap<>();
    private final IdentityHashMap<MessagePattern, Expected> byPattern = new IdentityHashMap<>();
    private final Map<String, long[]> counts = new TreeMap<>();

    ResultListBuilder(MatchNode root, MismatchExplainer explainer) {
        this.pool = explainer.pool();
        this.explainer = explainer;
        byActionTime.put(Long.MIN_VALUE, sections.get(0));
        add(root, 0, sections.get(0));
    }

    private void add(MatchNode node, int depth, List<Entry> section) {
        List<Entry> own = section;
        if (node.item instanceof ScenarioItem.Action action) {
            own = action(node.context.clock(), action.label(), "", action.location()::toString);
        } else if (node.status != null) {
            own.add(entry(node, depth));
        }
        for (MatchNode child : node.children) {
            boolean sibling = child.listedIn != null || node.status == null;
            add(child, node.item instanceof ScenarioItem.Action ? 1 : sibling ? depth : depth + 1, own);
        }
    }

    List<Entry> action(long time, String label, String note, Supplier<String> place) {
        List<Entry> section = new ArrayList<>(List.of(new Entry(
                Status.ACTION, 0, time, new Expected(label, "", "", "", place), null, List.of(), note, null)));
        sections.add(section);
        byActionTime.put(time, section);
        return section;
    }

    private Entry entry(MatchNode node, int depth) {
        Status status = requireNonNull(node.status);
        Message message = node.message < 0 ? null : pool.messages.get(node.message);
        Expected expected = node.item instanceof ScenarioItem.Load load ? expected(load) : shown(node);
        if (node.item instanceof ScenarioItem.Expect) {
            int column = status == Status.MATCHED
                    ? 0
                    : status == Status.MISSING ? 1 : status.verdict() == Verdict.INCONCLUSIVE ? 2 : 3;
            count(message == null ? expected.label() : message.type().name(), column);
        }
        int place = status == Status.MISSING ? explainer.inPlaceOf(node) : -1;
        Message other = place < 0 ? null : pool.messages.get(place);
        String note = other == null
                ? node.note
                : "in its place: frame " + other.frame() + ", " + other.type().label();
        long time = message == null ? node.context.clock() : message.time();
        MessageSummary actual = message == null ? null : MessageSummary.of(message);
        Message neighbour = message == null && status.verdict() == Verdict.FAIL ? explainer.neighbour(node) : null;
        return new Entry(
                status,
                depth,
                time,
                expected,
                actual,
                node.differences,
                note,
                neighbour == null ? null : MessageSummary.of(neighbour));
    }

    private Expected shown(MatchNode node) {
        ScenarioItem.Expect expect = node.expect();
        return expect.values().isEmpty()
                ? byPattern.computeIfAbsent(expect.pattern(), same -> expected(expect, node.context.correlations()))
                : expected(expect, node.context.correlations());
    }

    private static Expected expected(ScenarioItem.Expect expect, CorrelationValues correlations) {
        MessagePattern.Selection selection = expect.pattern().selection();
        String label = !expect.pattern().phrase().isEmpty()
                ? expect.pattern().phrase()
                : selection.names().isEmpty() ? selection.protocol() : String.join(" or ", selection.names());
        return new Expected(
                label,
                end(selection.from(), BuiltinField.SRC, expect, correlations),
                end(selection.to(), BuiltinField.DST, expect, correlations),
                selection.where().equals(Filter.any()) ? "" : FilterPrinter.of(selection.where()),
                expect.location()::toString);
    }

    private static String end(
            List<NodeSet> sets, BuiltinField end, ScenarioItem.Expect expect, CorrelationValues correlations) {
        for (ScenarioItem.ExpectedField wanted : expect.values()) {
            if (wanted.field().equals(end.field()) && wanted.terms().size() == 1) {
                String text = wanted.terms().get(0).text();
                return Objects.requireNonNullElse(correlations.get(text), text);
            }
        }
        return label(sets);
    }

    private static String label(List<NodeSet> sets) {
        return sets.isEmpty() ? "" : sets.get(0).label();
    }

    private static Expected expected(ScenarioItem.Load load) {
        MessagePattern.Selection selection = load.patterns().get(0).selection();
        String level = String.format(Locale.ROOT, "%.1f ± %.1f", load.perSecond(), load.tolerance());
        String label = "a load of " + level + (load.inBytes() ? " bytes" : " messages") + " per second";
        return new Expected(label, label(selection.from()), label(selection.to()), "", load.location()::toString);
    }

    void unexpected(Message message) {
        List<Entry> section = byActionTime.floorEntry(message.clock()).getValue();
        int depth = !section.isEmpty() && section.get(0).status() == Status.ACTION ? 1 : 0;
        section.add(new Entry(
                Status.UNEXPECTED, depth, message.time(), null, MessageSummary.of(message), List.of(), "", null));
        count(message.type().name(), 4);
    }

    void allowed(Message message) {
        count(message.type().name(), 5);
    }

    private void count(String name, int column) {
        counts.computeIfAbsent(name, n -> new long[6])[column]++;
    }

    List<Entry> entries() {
        return sections.stream().flatMap(List::stream).toList();
    }

    List<ScenarioResult.MessageCount> byMessage() {
        List<ScenarioResult.MessageCount> rows = new ArrayList<>();
        counts.forEach(
                (name, n) -> rows.add(new ScenarioResult.MessageCount(name, n[0], n[1], n[2], n[3], n[4], n[5])));
        return rows;
    }
}
