package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the first message of a chain: an {@code in-order} whose messages are linked by keys or correlations. Many
 * sessions may start alike, so it picks the start from which most of the chain is found.
 */
final class ChainStartChooser {
    private static final int MAX_TRIED = 500;

    private final MessagePool pool;
    private final MessageAssigner assigner;
    private final ExpectationEvaluator evaluator;
    /** For equal chains: where the last search stopped. No earlier message starts a complete chain. */
    private final Map<List<Link>, Integer> searched = new HashMap<>();

    /** What tells one message of a chain from that of another chain. */
    private record Link(MessagePattern pattern, List<ScenarioItem.ExpectedField> values) {}

    ChainStartChooser(MessagePool pool, MessageAssigner assigner, ExpectationEvaluator evaluator) {
        this.pool = pool;
        this.assigner = assigner;
        this.evaluator = evaluator;
    }

    /** Whether a node is the first of such a chain. */
    static boolean isStart(MatchNode node) {
        SearchContext.ChainPosition then = node.context.then();
        return then != null
                && then.index() == 1
                && chain(node).stream()
                        .anyMatch(expect -> !expect.pattern().key().isEmpty()
                                || !unbound(expect, node.context).isEmpty());
    }

    /** The correlations in an expectation that have no value yet. */
    static List<String> unbound(ScenarioItem.Expect expect, SearchContext context) {
        List<String> names = new ArrayList<>(0);
        for (ScenarioItem.ExpectedField wanted : expect.values()) {
            for (ScenarioItem.Term term : wanted.terms()) {
                if (term.isCorrelation() && context.correlations().get(term.text()) == null) {
                    names.add(term.text());
                }
            }
        }
        return names;
    }

    /** The expectations of a chain from a node on, up to an item of another kind. */
    static List<ScenarioItem.Expect> chain(MatchNode node) {
        SearchContext.ChainPosition then = requireNonNull(node.context.then());
        return then.chain().subList(then.index() - 1, then.chain().size()).stream()
                .takeWhile(ScenarioItem.Expect.class::isInstance)
                .map(ScenarioItem.Expect.class::cast)
                .toList();
    }

    /** Gives the node the first start from which the whole chain is there. */
    boolean takeWhole(MatchNode node) {
        List<ScenarioItem.Expect> chain = chain(node);
        boolean independent =
                node.context.cause() == null && node.context.after() < 0 && node.context.since() == Hole.ALWAYS;
        Map<List<Link>, Integer> stops = independent ? searched : new HashMap<>();
        List<Link> links = chain.stream()
                .map(expect -> new Link(expect.pattern(), expect.values()))
                .toList();
        int from = Math.max(assigner.start(node.context), stops.getOrDefault(links, 0));
        int place = assigner.candidates(node, from)
                .filter(first -> found(chain, node.context, first, true) == chain.size())
                .findFirst()
                .orElse(-1);
        stops.put(links, place < 0 ? pool.messages.size() : place);
        return assigner.give(place, node);
    }

    /** Gives the node the start from which most of the chain is there. */
    boolean takeBest(MatchNode node) {
        int best = -1;
        int most = 0;
        for (int place : assigner.candidates(node, assigner.start(node.context))
                .limit(MAX_TRIED)
                .toArray()) {
            int found = found(chain(node), node.context, place, false);
            best = found > most ? place : best;
            most = Math.max(most, found);
        }
        return assigner.give(best, node);
    }

    /** How many of a chain's messages are found, given its first. No message is assigned. */
    private int found(List<ScenarioItem.Expect> chain, SearchContext start, int first, boolean stopAtGap) {
        SearchContext context = start.with(new CorrelationValues(start.correlations()), null);
        int found = 0;
        for (int i = 0; i < chain.size() && (found == i || !stopAtGap); i++) {
            ScenarioItem.Expect expect = chain.get(i);
            int place = i == 0 ? first : assigner.firstFree(expect, context, context.after() + 1, context.latest());
            if (place >= 0) {
                Message message = pool.messages.get(place);
                var unused = evaluator.differences(expect, message, context.cause(), context.correlations());
                context = context.causedBy(place, message.clock(), true, message);
                found++;
            }
        }
        return found;
    }
}
