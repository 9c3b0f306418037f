package dev.lookback.scenario.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Truth;
import dev.lookback.protocol.Protocol;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.support.Times;
import dev.lookback.verdict.ScenarioResult.Status;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Classifies the messages that no expectation took: allowed, part of a load, out of scope, or unexpected. */
final class UnmatchedMessageClassifier {
    final List<Integer> unexpected = new ArrayList<>();
    final List<Integer> allowed = new ArrayList<>();
    long outOfScope;

    private final MessagePool pool;
    private final ExpectationEvaluator evaluator;
    private final RuleSettings settings;
    private final Set<NodeSet> named = new HashSet<>();
    private final Set<String> pointCodes = new HashSet<>();
    private final Map<Endpoint, Boolean> inTest = new HashMap<>();
    private final Set<String> protocols = new HashSet<>();
    /** Whether every expectation says who it is from and to. */
    private boolean allNamed = true;

    UnmatchedMessageClassifier(
            Scenario scenario, MessagePool pool, ExpectationEvaluator evaluator, RuleSettings settings) {
        this.pool = pool;
        this.evaluator = evaluator;
        this.settings = settings;
        Set<MessagePattern> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ScenarioItem.Expect expect : ScenarioItem.all(ScenarioItem.Expect.class, scenario.items())) {
            if (seen.add(expect.pattern())) {
                MessagePattern.Selection selection = expect.pattern().selection();
                protocols.add(selection.protocol());
                named.addAll(selection.from());
                named.addAll(selection.to());
                allNamed &= !selection.from().isEmpty() && !selection.to().isEmpty();
            }
        }
        for (String node : settings.network().nodes().keySet()) {
            settings.pointCodes(node).forEach(code -> pointCodes.add(code.toString()));
        }
    }

    void classify(List<MatchNode> allowances, long lastPacket) {
        BitSet taken = new BitSet();

        for (MatchNode node : allowances) {
            if (node.item instanceof ScenarioItem.Load load) {
                measure(load, node, taken, lastPacket);
            } else if (node.item instanceof ScenarioItem.Allow allow) {
                // Outside any action, it holds for the whole run.
                long since = node.context.since();
                during(allow.pattern(), since, since == Hole.ALWAYS ? Long.MAX_VALUE : node.context.limit())
                        .forEach(taken::set);
            }
        }
        for (int place = 0; place < pool.messages.size(); place++) {
            Message message = pool.messages.get(place);
            if (pool.owners[place] != null || message.type().carrier()) {
                continue;
            }
            if (taken.get(place)) {
                allowed.add(place);
            } else if (isInScope(message)) {
                unexpected.add(place);
            } else {
                outOfScope++;
            }
        }
    }

    private IntStream during(MessagePattern pattern, long from, long until) {
        MessagePool.Bucket bucket = pool.bucket(pattern, null, List.of(), new CorrelationValues(null));
        return IntStream.range(bucket.from(pool.firstAt(from)), bucket.from(pool.firstAt(until)))
                .map(bucket::place)
                .filter(place -> evaluator.selects(pattern, pool.messages.get(place)) != Truth.FALSE);
    }

    private void measure(ScenarioItem.Load load, MatchNode node, BitSet taken, long lastPacket) {
        long from = node.context.clock();
        long until = Math.min(node.context.limit(), lastPacket);
        double amount = 0;
        Hole.Cause hole = null;
        for (MessagePattern pattern : load.patterns()) {
            hole = hole != null ? hole : evaluator.holeOver(pattern, null, from, until);
            for (int place : during(pattern, from, node.context.limit()).toArray()) {
                taken.set(place);
                amount += load.inBytes() ? uncountedBytes(place, taken) : 1;
            }
        }
        double rate = until > from ? amount * Times.SECOND / (until - from) : 0;
        boolean right = Math.abs(rate - load.perSecond()) <= load.tolerance();
        boolean unseen = until <= from || (hole != null && rate < load.perSecond());
        node.status = right ? Status.MATCHED : unseen ? Status.HIDDEN : Status.DIFFERENT;
        node.note =
                String.format(Locale.ROOT, "%.1f per second over %s", rate, Times.describe(Math.max(0, until - from)))
                        + (node.status == Status.HIDDEN && hole != null ? "; " + hole.description() : "");
    }

    /** The length of a message's frame, or 0 if the frame was counted with the message before. */
    private long uncountedBytes(int place, BitSet taken) {
        Message message = pool.messages.get(place);
        ValueList length = evaluator.read(BuiltinField.FRAME_LENGTH.field(), message);
        boolean sameFrame = place > 0
                && taken.get(place - 1)
                && message.place().equals(pool.messages.get(place - 1).place());
        return length.count() == 0 || !length.isInteger(0) || sameFrame ? 0 : length.integer(0);
    }

    /** The test's nodes are those of the network file and those that the scenario names. */
    private boolean isInScope(Message message) {
        Protocol protocol = settings.catalog().protocol(message.type().protocol());
        for (Field about : protocol == null || pointCodes.isEmpty() ? List.<Field>of() : protocol.about()) {
            if (!pointCodes.containsAll(evaluator.texts(about, message))) {
                return false;
            }
        }
        int ends = (isInTest(message.source()) ? 1 : 0) + (isInTest(message.destination()) ? 1 : 0);
        return protocols.contains(message.type().protocol())
                && (!allNamed || ends >= (settings.network().nodes().isEmpty() ? 1 : 2));
    }

    private boolean isInTest(Endpoint endpoint) {
        return endpoint.name() != null
                || inTest.computeIfAbsent(endpoint, e -> named.stream().anyMatch(nodes -> nodes.contains(e)));
    }
}
