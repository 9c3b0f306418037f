package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lines up a chain that is not all there with the trace. It finds the most expectations that have a fitting message in
 * the right order, and reserves those messages: the <em>anchors</em>. What went wrong lies between them.
 *
 * <p>Taking each first message that fits is not enough. If one of two like messages is lost, the other would stand in
 * for it, and all between them would seem out of order. So this is a beam search over both choices, taking and skipping.
 */
final class ChainAligner {
    static final int NO_MESSAGE = -1;
    static final int NOT_ALIGNED = -2;

    /** The work grows with the square of a chain's length. A longer chain is matched message by message. */
    private static final int LONGEST_CHAIN = 2000;

    private static final int WIDEST_BEAM = 64;
    private static final int PATHS_PER_CHAIN = 10_000;
    /** A path that has this many fewer anchors than the best is given up. */
    private static final int MAX_LAG = 6;
    /** Before its first anchor, a chain may be any of many sessions. */
    private static final int FIRST_CHOICES = 32;

    private static final int LATER_CHOICES = 3;

    private final MessagePool pool;
    private final MessageAssigner assigner;
    private final ExpectationEvaluator evaluator;
    /** For the node of each {@code in-order}, the anchor of each of its items. */
    private final IdentityHashMap<MatchNode, int[]> anchors = new IdentityHashMap<>();

    /** One way through the first expectations of a chain. {@code place} is the last one's anchor. */
    private record Path(@Nullable Path before, int place, int found, SearchContext context) {}

    /** Paths that agree on this have the same future. */
    private record Outlook(int after, Map<String, String> correlations) {}

    ChainAligner(MessagePool pool, MessageAssigner assigner, ExpectationEvaluator evaluator) {
        this.pool = pool;
        this.assigner = assigner;
        this.evaluator = evaluator;
    }

    /** Whether a node is the first of two or more expectations in a row of an {@code in-order}. */
    static boolean isStart(MatchNode node) {
        SearchContext.ChainPosition then = node.context.then();
        if (then == null || !node.isLink()) {
            return false;
        }
        boolean first = then.index() == 1 || !(then.chain().get(then.index() - 2) instanceof ScenarioItem.Expect);
        int length = first ? ChainStartChooser.chain(node).size() : 0;
        return length > 1 && length <= LONGEST_CHAIN;
    }

    /**
     * Aligns the chain that starts at a node, unless that leaves too many of its expectations without a message. It also
     * gives the correlations their values, so that the others are compared with the right ones.
     */
    boolean align(MatchNode start, int maxSkipped) {
        List<ScenarioItem.Expect> chain = ChainStartChooser.chain(start);
        SearchContext context = requireNonNull(start.outer);
        Path best = search(chain, context.with(new CorrelationValues(context.correlations()), null));
        if (chain.size() - best.found() > maxSkipped) {
            return false;
        }
        best.context().correlations().own().forEach(context.correlations()::bind);
        SearchContext.ChainPosition then = requireNonNull(context.then());
        int[] places = anchors.computeIfAbsent(
                then.parent(),
                block -> IntStream.generate(() -> NOT_ALIGNED)
                        .limit(then.chain().size())
                        .toArray());
        MatchNode reserved = new MatchNode(null, context);
        // With this status, no other search can move it.
        reserved.status = ScenarioResult.Status.HIDDEN;
        Path path = best;
        for (int i = chain.size() - 1; i >= 0; i--, path = requireNonNull(path.before())) {
            places[then.index() - 1 + i] = path.place();
            assigner.give(path.place(), reserved);
        }
        return true;
    }

    private Path search(List<ScenarioItem.Expect> chain, SearchContext start) {
        int width = Math.min(WIDEST_BEAM, PATHS_PER_CHAIN / chain.size());
        List<Path> beam = List.of(new Path(null, NO_MESSAGE, 0, start));
        for (ScenarioItem.Expect expect : chain) {
            List<Path> longer = new ArrayList<>();
            beam.forEach(path -> extend(path, expect, longer));
            longer.sort(Comparator.comparingInt((Path path) -> -path.found())
                    .thenComparingInt(path -> path.context().after()));
            int least = longer.get(0).found() - MAX_LAG;
            Set<Outlook> seen = new HashSet<>();
            beam = longer.stream()
                    .filter(path -> path.found() >= least
                            && seen.add(new Outlook(
                                    path.context().after(),
                                    path.context().correlations().own())))
                    .limit(width)
                    .toList();
        }
        return beam.get(0);
    }

    /** Guard timers are left aside, as a late message is still the right one. */
    private void extend(Path path, ScenarioItem.Expect expect, List<Path> longer) {
        SearchContext context = path.context();
        int choices = path.found() == 0 ? FIRST_CHOICES : LATER_CHOICES;
        assigner.nearest(expect, context, context.unguarded().latest(), choices).forEach(place -> {
            Message message = pool.messages.get(place);
            CorrelationValues bound = context.correlations().copy();
            var unused = evaluator.differences(expect, message, context.cause(), bound);
            longer.add(new Path(
                    path,
                    place,
                    path.found() + 1,
                    context.causedBy(place, message.clock(), true, message).with(bound, null)));
        });
        longer.add(new Path(path, NO_MESSAGE, path.found(), context.afterGap()));
    }

    /** The place of a node's anchor, {@link #NO_MESSAGE} or {@link #NOT_ALIGNED}. */
    int anchorOf(MatchNode node) {
        SearchContext.ChainPosition then = node.context.then();
        int[] places = then == null || !node.isLink() ? null : anchors.get(then.parent());
        return then == null || places == null ? NOT_ALIGNED : places[then.index() - 1];
    }

    /** The place of the first anchor after an aligned node; {@link Integer#MAX_VALUE} if there is none. */
    int nextAnchor(MatchNode node) {
        SearchContext.ChainPosition then = requireNonNull(node.context.then());
        int[] places = requireNonNull(anchors.get(then.parent()));
        return Arrays.stream(places, then.index(), places.length)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }
}
