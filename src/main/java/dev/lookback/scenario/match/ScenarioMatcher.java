package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.scenario.ScenarioItem;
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
import org.jspecify.annotations.Nullable;

/**
 * Matches a run against a scenario.
 *
 * <p>Expectations whose causes are known are matched together, as a wave, so that a loose one can give way to a strict
 * one; their consequences make the next wave. Whatever is less sure waits until no sure work is left, so that it cannot
 * take a message from something surer: first chains that are not whole, then further rounds of repeats, and last the
 * search for messages that are there but wrong.
 */
final class ScenarioMatcher {
    final MatchNode root;
    /** The {@code allow} and {@code load} items, in the places where they apply. */
    final List<MatchNode> allowances = new ArrayList<>();

    final List<TimerSamples> measures = new ArrayList<>();
    long unsought;

    private final MessagePool pool;
    private final ExpectationEvaluator evaluator;
    private final ActionSchedule schedule;

    private final MessageAssigner seeker;
    private final ChainStartChooser sessions;
    private final MismatchExplainer diagnosis;
    private List<MatchNode> wave = new ArrayList<>();
    private final Deque<MatchNode> brokenChains = new ArrayDeque<>();
    private final Deque<MatchNode> repetitions = new ArrayDeque<>();
    private final Deque<MatchNode> unmatched = new ArrayDeque<>();
    private final Deque<Runnable> steps = new ArrayDeque<>();

    ScenarioMatcher(
            MessagePool pool,
            ExpectationEvaluator evaluator,
            ActionSchedule schedule,
            MismatchExplainer diagnosis,
            long firstPacket) {
        this.pool = pool;
        this.evaluator = evaluator;
        this.schedule = schedule;

        this.seeker = diagnosis.seeker();
        this.sessions = new ChainStartChooser(pool, seeker, evaluator);
        this.diagnosis = diagnosis;
        long firstAction = schedule.next(firstPacket, "");
        this.root = new MatchNode(
                null,
                new SearchContext(
                        -1,
                        firstPacket,
                        true,
                        null,
                        Hole.ALWAYS,
                        firstAction,
                        Long.MAX_VALUE,
                        "",
                        null,
                        new CorrelationValues(null),
                        null));
    }

    void match(List<ScenarioItem> items) {
        spawnAll(items, root, root.context);
        while (true) {
            if (!steps.isEmpty()) {
                steps.remove().run();
            } else if (!wave.isEmpty()) {
                matchWave();
            } else if (!brokenChains.isEmpty()) {
                MatchNode node = brokenChains.remove();
                settle(node, sessions.takeBest(node));
            } else if (!repetitions.isEmpty()) {
                repeat(repetitions.remove());
            } else if (!unmatched.isEmpty()) {
                MatchNode node = unmatched.remove();
                diagnosis.diagnose(node);
                proceed(node);
            } else {
                return;
            }
        }
    }

    /** Only the last of some siblings leads on to the rest of a chain. */
    private void spawnAll(List<ScenarioItem> items, MatchNode parent, SearchContext context) {
        for (int i = 0; i < items.size(); i++) {
            spawn(
                    items.get(i),
                    parent,
                    context.with(context.correlations(), i == items.size() - 1 ? context.then() : null));
        }
        if (items.isEmpty()) {
            resume(context, context.then());
        }
    }

    private void spawn(ScenarioItem item, MatchNode parent, SearchContext given) {
        SearchContext context = item instanceof ScenarioItem.Expect expect ? given.guarded(expect.within(), "") : given;
        if (item instanceof ScenarioItem.Action action) {
            context = context.under(schedule.timeOf(action), schedule.next(schedule.timeOf(action), ""));
        }
        MatchNode node = new MatchNode(item, context);
        parent.children.add(node);
        if (item instanceof ScenarioItem.Expect) {
            node.outer = given;
            wave.add(node);
        } else if (item instanceof ScenarioItem.Timed timed) {
            measures.add(new TimerSamples(timed, new ArrayList<>()));
            long limit = timed.until().isEmpty() ? context.limit() : schedule.next(context.clock(), timed.until());
            spawnAll(item.inside(), node, context.measuring(measures.get(measures.size() - 1), limit));
        } else if (item instanceof ScenarioItem.Guard guard) {
            spawnAll(item.inside(), node, context.guarded(guard.within(), guard.name()));
        } else if (item instanceof ScenarioItem.Block block && block.ordered()) {
            SearchContext own = context.with(new CorrelationValues(context.correlations()), context.then());
            link(new SearchContext.Sequel(block.inside(), 0, node, own), own);
        } else if (item instanceof ScenarioItem.Block) {
            spawnAll(item.inside(), node, context.with(new CorrelationValues(context.correlations()), context.then()));
        } else {
            allowances.addAll(item instanceof ScenarioItem.Action ? List.of() : List.of(node));
            node.status = item instanceof ScenarioItem.Action ? Status.ACTION : null;
            spawnAll(item.inside(), node, context);
        }
    }

    /** Starts the next item of a chain or, at its end, goes on with the chain around it. */
    private void link(SearchContext.Sequel sequel, SearchContext context) {
        if (sequel.index() == sequel.chain().size()) {
            resume(context, sequel.context().then());
        } else {
            SearchContext.Sequel rest =
                    new SearchContext.Sequel(sequel.chain(), sequel.index() + 1, sequel.parent(), sequel.context());
            spawn(
                    sequel.chain().get(sequel.index()),
                    sequel.parent(),
                    context.with(sequel.context().correlations(), rest));
        }
    }

    private void resume(SearchContext reached, SearchContext.@Nullable Sequel sequel) {
        if (sequel != null) {
            // A guard timer runs out once: what follows a late message is not late again.
            SearchContext chain = reached.clock() > sequel.context().deadline()
                    ? sequel.context().unguarded()
                    : sequel.context();
            SearchContext next = chain.causedBy(reached.after(), reached.clock(), reached.exact(), reached.cause());
            steps.add(() -> link(
                    sequel, next.limit() <= reached.clock() ? next.until(schedule.next(reached.clock(), "")) : next));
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
            (!Collections.disjoint(beingBound, binds) ? wave : ChainStartChooser.isStart(node) ? starts : plain)
                    .add(node);
            beingBound.addAll(binds);
        }
        // A short chain would also fit the start of a long one's session.
        starts.sort(Comparator.comparingInt(
                node -> -requireNonNull(node.context.then()).chain().size()));
        starts.forEach(this::startChain);
        // One with consequences cannot give its message up later, so those with the least choice go first.
        IdentityHashMap<MatchNode, Integer> choices = new IdentityHashMap<>();
        if (!plain.stream().allMatch(node -> node.expect().inside().isEmpty() && node.context.then() == null)) {
            plain.forEach(node -> choices.put(node, seeker.choices(node)));
            plain.sort(Comparator.comparingInt(node -> choices.getOrDefault(node, 0)));
        }
        plain.stream().filter(node -> !seeker.takeFree(node)).toList().forEach(seeker::displace);
        plain.forEach(node -> settle(node, node.message >= 0));
    }

    /** A whole chain is taken at once, before another can take any of its messages. */
    private void startChain(MatchNode start) {
        if (!sessions.takeWhole(start)) {
            brokenChains.add(start);
            return;
        }
        int before = wave.size();
        settle(start, true);
        for (int left = ChainStartChooser.chain(start).size() - 1; left > 0 && !steps.isEmpty(); left--) {
            steps.removeLast().run();
            MatchNode next = wave.size() > before ? wave.get(wave.size() - 1) : null;
            if (next == null || !seeker.takeFree(next)) {
                return;
            }
            settle(wave.remove(wave.size() - 1), true);
        }
    }

    private void settle(MatchNode node, boolean found) {
        Hole.Cause hole = found
                ? null
                : seeker.takeTruncated(node)
                        ? Hole.Cause.SNAP_LENGTH
                        : evaluator.holeOver(
                                node.expect().pattern(),
                                node.context.cause(),
                                node.context.clock(),
                                node.context.latest());
        if (!found && hole == null) {
            unmatched.add(node);
            return;
        }
        node.status = found ? Status.MATCHED : Status.HIDDEN;
        node.note = hole == null ? "" : hole.description();
        proceed(node);
    }

    private void repeat(MatchNode round) {
        if (seeker.takeFree(round)) {
            requireNonNull(round.listedIn).children.add(round);
            settle(round, true);
        }
    }

    /** Seeks an event's consequences, unless it is missing. */
    private void proceed(MatchNode node) {
        SearchContext context = requireNonNull(node.outer);
        if (node.status == Status.MISSING || node.status == Status.OPEN) {
            unsought += expectations(node.expect().inside());
            for (SearchContext.Sequel rest = context.then();
                    rest != null;
                    rest = rest.context().then()) {
                unsought += expectations(
                        rest.chain().subList(rest.index(), rest.chain().size()));
            }
            return;
        }
        SearchContext reached = context.causedBy(context.after(), context.clock(), false, null);
        if (node.message >= 0 && node.status != Status.HIDDEN) {
            Message message = pool.messages.get(node.message);
            var unused = evaluator.differences(node.expect(), message, context.cause(), context.correlations());
            reached = context.causedBy(
                    Math.max(node.message, context.after()), Math.max(message.clock(), context.clock()), true, message);
            reached = node.status == Status.LATE ? reached.unguarded() : reached;
            measure(node, message);
        }
        spawnAll(node.expect().inside(), node, reached);
        resume(reached, context.then());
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

    private static long expectations(List<ScenarioItem> items) {
        return ScenarioItem.all(items)
                .filter(ScenarioItem.Expect.class::isInstance)
                .count();
    }
}
