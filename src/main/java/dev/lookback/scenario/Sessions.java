package dev.lookback.scenario;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.invariant.MessagePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the first message of a chain that correlations tie together. Many sessions may start alike and go on
 * differently, so the choice goes by how far the whole chain gets from each.
 */
final class Sessions {
    private static final int MOST_TRIED = 500;

    private final Pool pool;
    private final Seeker seeker;
    private final Evaluator evaluator;
    /** For chains that are alike, the place before which no start leads to a whole one. */
    private final Map<List<List<Item.Wanted>>, Map<List<MessagePattern>, Integer>> searched = new HashMap<>();

    Sessions(Pool pool, Seeker seeker, Evaluator evaluator) {
        this.pool = pool;
        this.seeker = seeker;
        this.evaluator = evaluator;
    }

    /** Whether a node heads such a chain. */
    static boolean isStart(Node node) {
        Context.Sequel then = node.context.then();
        return then != null
                && then.index() == 1
                && chain(node).stream()
                        .anyMatch(expect -> !expect.pattern().key().isEmpty()
                                || !unbound(expect, node.context).isEmpty());
    }

    /** The correlations that an expectation would give a value. */
    static List<String> unbound(Item.Expect expect, Context context) {
        List<String> names = new ArrayList<>(0);
        for (Item.Wanted wanted : expect.values()) {
            for (Item.Term term : wanted.terms()) {
                if (term.isCorrelation() && context.correlations().get(term.text()) == null) {
                    names.add(term.text());
                }
            }
        }
        return names;
    }

    static List<Item.Expect> chain(Node node) {
        return requireNonNull(node.context.then()).chain().stream()
                .takeWhile(Item.Expect.class::isInstance)
                .map(Item.Expect.class::cast)
                .toList();
    }

    /** Gives the node the first start from which the whole chain is there. */
    boolean takeWhole(Node node) {
        List<Item.Expect> chain = chain(node);
        boolean independent =
                node.context.cause() == null && node.context.after() < 0 && node.context.since() == Hole.ALWAYS;
        Map<List<MessagePattern>, Integer> alike = independent
                ? searched.computeIfAbsent(
                        chain.stream().map(Item.Expect::values).toList(), v -> new HashMap<>())
                : new HashMap<>();
        List<MessagePattern> patterns = chain.stream().map(Item.Expect::pattern).toList();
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
    boolean takeBest(Node node) {
        int best = -1;
        int most = 0;
        int place = seeker.start(node.context) - 1;
        for (int tried = 0;
                tried < MOST_TRIED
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
    private int found(List<Item.Expect> chain, Context start, int first, boolean stopAtGap) {
        Context context = start.with(new Correlations(start.correlations()), null);
        int found = 0;
        for (int i = 0; i < chain.size() && (found == i || !stopAtGap); i++) {
            Item.Expect expect = chain.get(i);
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
