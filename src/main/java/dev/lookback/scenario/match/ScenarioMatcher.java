package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.scenario.match.SearchContext.ChainPosition;
import dev.lookback.verdict.ScenarioResult.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Matches a run against a scenario.
 *
 * <p>Expectations whose causes have been found are matched together, as a wave, so that a loose one can give up a
 * message to a strict one. The items that they cause form the next wave. Less certain work runs only when no wave is
 * left, so it cannot take a message from a certain match. Its order is: incomplete chains, further rounds of repeats,
 * the search for messages that are present but wrong, and what follows a missing one.
 */
final class ScenarioMatcher {
    final MatchNode root;
    /** The {@code allow} and {@code load} items, in the places where they apply. */
    final List<MatchNode> allowances = new ArrayList<>();

    final List<TimerSamples> timers = new ArrayList<>();
    long unsought;

    private final MessagePool pool;
    private final ExpectationEvaluator evaluator;
    private final ActionSchedule schedule;

    private final MessageAssigner assigner;
    private final ChainStartChooser chainStarts;
    private final ChainAligner aligner;
    private final MismatchExplainer explainer;
    private final Recovery recovery;
    private List<MatchNode> wave = new ArrayList<>();
    private final Deque<MatchNode> brokenChains = new ArrayDeque<>();
    private final Deque<MatchNode> badlyBrokenChains = new ArrayDeque<>();
    private final Deque<MatchNode> repetitions = new ArrayDeque<>();
    private final Deque<MatchNode> unmatched = new ArrayDeque<>();
    private final Deque<MatchNode> gaps = new ArrayDeque<>();
    private final Deque<Runnable> steps = new ArrayDeque<>();

    ScenarioMatcher(MismatchExplainer explainer, ActionSchedule schedule, long firstPacket, Recovery recovery) {
        this.recovery = recovery;
        this.pool = explainer.pool();
        this.evaluator = explainer.evaluator();
        this.assigner = explainer.assigner();
        this.schedule = schedule;
        this.chainStarts = new ChainStartChooser(pool, assigner, evaluator);
        this.aligner = new ChainAligner(pool, assigner, evaluator);
        this.explainer = explainer;
        this.root = new MatchNode(null, SearchContext.atStart(firstPacket, schedule.next(firstPacket, "")));
    }

    void match(List<ScenarioItem> items) {
        addNodes(items, root, root.context);
        while (true) {
            if (!steps.isEmpty()) {
                steps.remove().run();
            } else if (!wave.isEmpty()) {
                matchWave();
            } else if (!brokenChains.isEmpty()) {
                startBrokenChain(brokenChains.remove());
            } else if (!badlyBrokenChains.isEmpty()) {
                var unused = align(badlyBrokenChains.remove(), Integer.MAX_VALUE);
            } else if (!repetitions.isEmpty()) {
                repeat(repetitions.remove());
            } else if (!unmatched.isEmpty()) {
                MatchNode node = unmatched.remove();
                explainer.diagnose(node);
                addConsequences(node);
            } else if (!gaps.isEmpty()) {
                MatchNode node = gaps.remove();
                goOnFrom(node, requireNonNull(node.outer).afterGap());
            } else {
                return;
            }
        }
    }

    /** Adds a node for each item. Only the last one continues the enclosing chain. */
    private void addNodes(List<ScenarioItem> items, MatchNode parent, SearchContext context) {
        for (int i = 0; i < items.size(); i++) {
            ChainPosition then = i == items.size() - 1 ? context.then() : null;
            addNode(items.get(i), parent, context.with(context.correlations(), then));
        }
        if (items.isEmpty()) {
            resume(context, context.then());
        }
    }

    private void addNode(ScenarioItem item, MatchNode parent, SearchContext given) {
        SearchContext context = item instanceof ScenarioItem.Expect expect ? given.guarded(expect.within(), "") : given;
        if (item instanceof ScenarioItem.Action action) {
            context = context.under(schedule.timeOf(action), schedule.next(schedule.timeOf(action), ""));
        }
        MatchNode node = new MatchNode(item, context);
        parent.children.add(node);
        if (item instanceof ScenarioItem.Expect) {
            node.outer = given;
            if (aligner.anchorOf(node) == ChainAligner.NOT_ALIGNED) {
                wave.add(node);
            } else {
                steps.add(() -> takeAnchor(node));
            }
        } else if (item instanceof ScenarioItem.Timed timed) {
            timers.add(new TimerSamples(timed, new ArrayList<>()));
            long limit = timed.until().isEmpty() ? context.limit() : schedule.next(context.clock(), timed.until());
            addNodes(item.inside(), node, context.measuring(timers.get(timers.size() - 1), limit));
        } else if (item instanceof ScenarioItem.Guard guard) {
            addNodes(item.inside(), node, context.guarded(guard.within(), guard.name()));
        } else if (item instanceof ScenarioItem.Block block && block.ordered()) {
            SearchContext own = context.with(new CorrelationValues(context.correlations()), context.then());
            startNextInChain(new ChainPosition(block.inside(), 0, node, own), own);
        } else if (item instanceof ScenarioItem.Block) {
            addNodes(item.inside(), node, context.with(new CorrelationValues(context.correlations()), context.then()));
        } else {
            allowances.addAll(item instanceof ScenarioItem.Action ? List.of() : List.of(node));
            node.status = item instanceof ScenarioItem.Action ? Status.ACTION : null;
            addNodes(item.inside(), node, context);
        }
    }

    /** Starts the next item of a chain or, at its end, goes on with the chain around it. */
    private void startNextInChain(ChainPosition position, SearchContext context) {
        if (position.index() == position.chain().size()) {
            resume(context, position.context().then());
        } else {
            SearchContext own = context.with(position.context().correlations(), position.next());
            addNode(position.chain().get(position.index()), position.parent(), own);
        }
    }

    private void resume(SearchContext reached, @Nullable ChainPosition position) {
        if (position != null) {
            // A guard timer runs out once: what follows a late message is not late again.
            SearchContext chain = reached.clock() > position.context().deadline()
                    ? position.context().unguarded()
                    : position.context();
            SearchContext next = reached.continuing(chain);
            steps.add(() -> startNextInChain(
                    position, next.limit() <= reached.clock() ? next.until(schedule.next(reached.clock(), "")) : next));
        }
    }

    private void matchWave() {
        List<MatchNode> now = wave;
        wave = new ArrayList<>();
        Set<Map.Entry<CorrelationValues, String>> beingBound = new HashSet<>();
        List<MatchNode> starts = new ArrayList<>();
        List<MatchNode> plain = new ArrayList<>();
        for (MatchNode node : now) {
            List<Map.Entry<CorrelationValues, String>> binds = new ArrayList<>(0);
            ChainStartChooser.unbound(node.expect(), node.context)
                    .forEach(name -> binds.add(Map.entry(node.context.correlations(), name)));
            // Of two siblings that would give one correlation its value, the second waits for the first.
            boolean isStart =
                    ChainStartChooser.isStart(node) || (recovery != Recovery.NONE && ChainAligner.isStart(node));
            (!Collections.disjoint(beingBound, binds) ? wave : isStart ? starts : plain).add(node);
            beingBound.addAll(binds);
        }
        // Long chains go first, because a short one could also match the start of a long one's session.
        Map<Integer, List<MatchNode>> byLength = starts.stream()
                .collect(Collectors.groupingBy(
                        node -> -requireNonNull(node.context.then()).chain().size(),
                        TreeMap::new,
                        Collectors.toList()));
        for (List<MatchNode> sameLength : byLength.values()) {
            List<MatchNode> broken =
                    sameLength.stream().filter(start -> !startChain(start)).toList();
            broken.stream()
                    .filter(start ->
                            recovery != Recovery.LONG_CHAINS_FIRST || !ChainAligner.isStart(start) || !align(start, 1))
                    .forEach(brokenChains::add);
        }
        // A node that causes others cannot give its message up later, so those with the fewest choices go first.
        IdentityHashMap<MatchNode, Integer> choices = new IdentityHashMap<>();
        if (!plain.stream().allMatch(node -> node.expect().inside().isEmpty() && node.context.then() == null)) {
            plain.forEach(node -> choices.put(node, assigner.choices(node)));
            plain.sort(Comparator.comparingInt(node -> choices.getOrDefault(node, 0)));
        }
        plain.stream().filter(node -> !assigner.takeFree(node)).toList().forEach(assigner::displace);
        plain.forEach(node -> conclude(node, node.message >= 0));
    }

    /** A whole chain is taken at once, before another can take any of its messages. */
    private boolean startChain(MatchNode start) {
        if (!chainStarts.takeWhole(start)) {
            return false;
        }
        int before = wave.size();
        conclude(start, true);
        for (int left = ChainStartChooser.chain(start).size() - 1; left > 0 && !steps.isEmpty(); left--) {
            steps.removeLast().run();
            MatchNode next = wave.size() > before ? wave.get(wave.size() - 1) : null;
            if (next == null || !assigner.takeFree(next)) {
                break;
            }
            conclude(wave.remove(wave.size() - 1), true);
        }
        return true;
    }

    /** Chains that lack only one message are aligned first, as it is clearer which sessions are theirs. */
    private void startBrokenChain(MatchNode start) {
        if (recovery == Recovery.NONE || !ChainAligner.isStart(start)) {
            conclude(start, chainStarts.takeBest(start));
        } else if (!align(start, 1)) {
            badlyBrokenChains.add(start);
        }
    }

    private boolean align(MatchNode start, int maxSkipped) {
        boolean aligned = aligner.align(start, maxSkipped);
        if (aligned) {
            takeAnchor(start);
        }
        return aligned;
    }

    private void takeAnchor(MatchNode node) {
        if (assigner.give(aligner.anchorOf(node), node)) {
            explainer.judgeTime(node);
            addConsequences(node);
        } else {
            node.before = aligner.nextAnchor(node);
            conclude(node, false);
        }
    }

    private void conclude(MatchNode node, boolean found) {
        if (found) {
            node.status = Status.MATCHED;
        } else if (!explainer.isHidden(node)) {
            unmatched.add(node);
            return;
        }
        addConsequences(node);
    }

    private void repeat(MatchNode round) {
        if (assigner.takeFree(round)) {
            requireNonNull(round.listedIn).children.add(round);
            conclude(round, true);
        }
    }

    /** Adds the searches for the items that an event causes, unless the event is missing and there is no recovery. */
    private void addConsequences(MatchNode node) {
        SearchContext context = requireNonNull(node.outer);
        if (node.message < 0 && node.context.gap() != null) {
            // Only the first of several missing messages in a row gets a line.
            node.status = null;
            unsought++;
            gaps.add(node);
            return;
        }
        if (node.status == Status.MISSING && recovery != Recovery.NONE) {
            gaps.add(node);
            return;
        }
        if (node.status == Status.MISSING || node.status == Status.OPEN) {
            List<ScenarioItem> lost = new ArrayList<>(node.expect().inside());
            for (ChainPosition rest = context.then();
                    rest != null;
                    rest = rest.context().then()) {
                lost.addAll(rest.chain().subList(rest.index(), rest.chain().size()));
            }
            unsought += ScenarioItem.all(ScenarioItem.Expect.class, lost).size();
            return;
        }
        SearchContext reached = context.causedBy(context.after(), context.clock(), false, null);
        if (node.message >= 0 && node.message < node.before && node.status != Status.HIDDEN) {
            Message message = pool.messages.get(node.message);
            var unused = evaluator.differences(node.expect(), message, context.cause(), context.correlations());
            reached = context.causedBy(
                    Math.max(node.message, context.after()), Math.max(message.clock(), context.clock()), true, message);
            reached = node.status == Status.LATE ? reached.unguarded() : reached;
            measure(node, message);
        }
        goOnFrom(node, reached);
    }

    private void goOnFrom(MatchNode node, SearchContext reached) {
        addNodes(node.expect().inside(), node, reached);
        resume(reached, requireNonNull(node.outer).then());
    }

    private void measure(MatchNode node, Message message) {
        TimerSamples measure = node.context.measure();
        if (measure == null) {
            return;
        }
        if (node.context.exact() && node.status != Status.OUT_OF_ORDER) {
            measure.delays().add(new TimerSamples.Delay(message.clock() - node.context.clock(), message));
        }
        if (measure.timed().repeats()) {
            SearchContext next = node.context
                    .causedBy(node.message, message.clock(), true, node.context.cause())
                    .unguarded()
                    .measuring(measure, node.context.limit());
            MatchNode round = new MatchNode(node.item, next);
            round.outer = next;
            round.listedIn = node.listedIn != null ? node.listedIn : node;
            repetitions.add(round);
        }
    }
}
