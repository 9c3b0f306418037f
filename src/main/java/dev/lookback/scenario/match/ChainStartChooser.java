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
 * Chooses the first message of a chain that correlations tie together. Many sessions may start alike and go on
 * differently, so the choice goes by how far the whole chain gets from each.
 */
final class ChainStartChooser {
    private static final int MAX_TRIED = 500;

    private final MessagePool pool;
    private final MessageAssigner seeker;
    private final ExpectationEvaluator evaluator;
    /** For chains that are alike, the place before which no start leads to a whole one. */
    private final Map<List<List<ScenarioItem.Wanted>>, Map<List<MessagePattern>, Integer>> searched = new HashMap<>();

    ChainStartChooser(MessagePool pool, MessageAssigner seeker, ExpectationEvaluator evaluator) {
        this.pool = pool;
        this.seeker = seeker;
        this.evaluator = evaluator;
    }

    /** Whether a node heads such a chain. */
    static boolean isStart(MatchNode node) {
        SearchContext.Sequel then = node.context.then();
        return then != null
                && then.index() == 1
                && chain(node).stream()
                        .anyMatch(expect -> !expect.pattern().key().isEmpty()
                                || !unbound(expect, node.context).isEmpty());
    }

    /** The correlations that an expectation would give a value. */
    static List<String> unbound(ScenarioItem.Expect expect, SearchContext context) {
        List<String> names = new ArrayList<>(0);
        for (ScenarioItem.Wanted wanted : expect.values()) {
            for (ScenarioItem.Term term : wanted.terms()) {
                if (term.isCorrelation() && context.correlations().get(term.text()) == null) {
                    names.add(term.text());
                }
            }
        }
        return names;
    }

    static List<ScenarioItem.Expect> chain(MatchNode node) {
        return requireNonNull(node.context.then()).chain().stream()
                .takeWhile(ScenarioItem.Expect.class::isInstance)
                .map(ScenarioItem.Expect.class::cast)
                .toList();
    }

    /** Gives the node the first start from which the whole chain is there. */
    boolean takeWhole(MatchNode node) {
        List<ScenarioItem.Expect> chain = chain(node);
        boolean independent =
                node.context.cause() == null && node.context.after() < 0 && node.context.since() == Hole.ALWAYS;
        Map<List<MessagePattern>, Integer> alike = independent
                ? searched.computeIfAbsent(
                        chain.stream().map(ScenarioItem.Expect::values).toList(), v -> new HashMap<>())
                : new HashMap<>();
        List<MessagePattern> patterns =
                chain.stream().map(ScenarioItem.Expect::pattern).toList();
        int place = Math.max(seeker.start(node.context), alike.getOrDefault(patterns, 0)) - 1;
        do {
            place = seeker.firstFree(node.expect(), node.context, place + 1, node.context.latest());
        } while (place >= 0 && found(chain, node.context, place, true) < chain.size());
        alike.put(patterns, place < 0 ? pool.messages.size() : place);
        if (place >= 0) {
            seeker.give(place, node);
        }
        return place >= 0;
    }

    /** Gives the node the start from which most of the chain is there. */
    boolean takeBest(MatchNode node) {
        int best = -1;
        int most = 0;
        int place = seeker.start(node.context) - 1;
        for (int tried = 0;
                tried < MAX_TRIED
                        && (place = seeker.firstFree(node.expect(), node.context, place + 1, node.context.latest()))
                                >= 0;
                tried++) {
            int found = found(chain(node), node.context, place, false);
            best = found > most ? place : best;
            most = Math.max(most, found);
        }
        if (best >= 0) {
            seeker.give(best, node);
        }
        return best >= 0;
    }

    /** How many of a chain's messages are there, given its first. Nothing is taken. */
    private int found(List<ScenarioItem.Expect> chain, SearchContext start, int first, boolean stopAtGap) {
        SearchContext context = start.with(new CorrelationValues(start.correlations()), null);
        int found = 0;
        for (int i = 0; i < chain.size() && (found == i || !stopAtGap); i++) {
            ScenarioItem.Expect expect = chain.get(i);
            int place = i == 0 ? first : seeker.firstFree(expect, context, context.after() + 1, context.latest());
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
