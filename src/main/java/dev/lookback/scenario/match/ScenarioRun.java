package dev.lookback.scenario.match;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Truth;
import dev.lookback.protocol.Protocol;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the messages of a scenario's protocols from one trace, and compares them with it at the end. */
public final class ScenarioRun implements EventSink {
    private final Scenario scenario;
    private final ActionLog actions;
    private final RuleSettings settings;
    private final ExpectationEvaluator evaluator;
    private final List<Message> messages = new ArrayList<>();
    private final List<Hole> holes = new ArrayList<>();
    private long ignored;
    private long first;
    private long last;

    /** Asks for a slot for each field that the scenario reads. */
    public ScenarioRun(Scenario scenario, ActionLog actions, RuleSettings settings, FieldSlots slots) {
        this.scenario = scenario;
        this.actions = actions;
        this.settings = settings;
        this.evaluator = new ExpectationEvaluator(slots, holes);
        scenario.mentions().fields().forEach(mention -> slots.want(mention.field()));
        Stream.of(BuiltinField.SRC, BuiltinField.DST, BuiltinField.FRAME_LENGTH, BuiltinField.PROTOCOL)
                .forEach(builtin -> slots.want(builtin.field()));
        for (String name : scenario.mentions().protocolNames()) {
            slots.wantProtocol(name);
            Protocol protocol = settings.catalog().protocol(name);
            (protocol == null ? List.<Field>of() : protocol.about()).forEach(slots::want);
        }
    }

    @Override
    public void begin(long clock) {
        first = clock;
    }

    @Override
    public void message(Message message) {
        if (!scenario.mentions().protocolNames().contains(message.type().protocol())) {
            return;
        }
        for (MessagePattern pattern : scenario.ignored()) {
            if (evaluator.selects(pattern, message) == Truth.TRUE) {
                ignored += message.type().carrier() ? 0 : 1;
                return;
            }
        }
        messages.add(message);
    }

    @Override
    public void hole(Hole hole) {
        // A scenario lists all that a test should produce, so the lack of one message is no reason to excuse it.
        if (hole.cause() != Hole.Cause.LOST_DATAGRAM) {
            holes.add(hole);
        }
    }

    @Override
    public void end(long clock) {
        last = clock;
    }

    /**
     * Call it after {@link #end}. With {@code toEnd}, a guard timer that is still running then has run out.
     *
     * @param warn is told if the times of the actions do not fit the trace
     */
    public ScenarioResult result(boolean toEnd, Consumer<String> warn) {
        ActionTimes times = new ActionTimes(actions, first, last);
        ActionSchedule schedule = new ActionSchedule(scenario, actions.file(), times.rows());
        holes.sort(Comparator.comparingLong(Hole::clock));
        ScenarioResult best = match(schedule, toEnd, Recovery.NONE);
        List<ScenarioResult.Entry> firstAccount = best.divergences();
        for (Recovery recovery : List.of(Recovery.COMPLETE_CHAINS_FIRST, Recovery.LONG_CHAINS_FIRST)) {
            if (best.verdict() == Verdict.FAIL && lines(best) > 1) {
                ScenarioResult other = match(schedule, toEnd, recovery);
                best = explainsBetter(other, best) ? other : best;
            }
        }
        if (best.verdict() != Verdict.PASS && !messages.isEmpty()) {
            times.misfit().ifPresent(warn);
        }
        return best.withFirstAccount(firstAccount);
    }

    /** How many events a reader has to look at. */
    private static long lines(ScenarioResult result) {
        return result.listing().stream()
                .filter(entry -> entry.status().verdict() != Verdict.PASS)
                .count();
    }

    private static boolean explainsBetter(ScenarioResult one, ScenarioResult other) {
        long moreMatched = one.count(ScenarioResult.Status.MATCHED) - other.count(ScenarioResult.Status.MATCHED);
        long fewerLines = lines(other) - lines(one);
        return one.verdict() == Verdict.FAIL && (fewerLines > 0 || (fewerLines == 0 && moreMatched > 0));
    }

    private ScenarioResult match(ActionSchedule schedule, boolean toEnd, Recovery recovery) {
        MessagePool pool = new MessagePool(messages, evaluator, settings.network());
        MismatchExplainer explainer =
                new MismatchExplainer(pool, new MessageAssigner(pool, evaluator), evaluator, last, toEnd);
        ScenarioMatcher matcher = new ScenarioMatcher(explainer, schedule, first, recovery);
        matcher.match(scenario.items());

        UnmatchedMessageClassifier unmatched = new UnmatchedMessageClassifier(scenario, pool, evaluator, settings);
        unmatched.classify(matcher.allowances, last);

        ResultListBuilder listing = new ResultListBuilder(matcher.root, explainer);
        for (ActionLog.Row row : schedule.unpaired) {
            String label = (row.name() + " " + String.join(" ", row.arguments())).strip();
            var unused =
                    listing.action(row.time(), label, "not in the scenario", () -> actions.file() + ":" + row.line());
        }
        unmatched.unexpected.forEach(place -> listing.unexpected(messages.get(place)));
        unmatched.allowed.forEach(place -> listing.allowed(messages.get(place)));
        List<ScenarioResult.Entry> entries = listing.entries();
        Set<Verdict> verdicts =
                entries.stream().map(entry -> entry.status().verdict()).collect(Collectors.toSet());
        return new ScenarioResult(
                scenario.id(),
                scenario.title(),
                Verdict.of(false, verdicts),
                entries,
                unmatched.allowed.size(),
                unmatched.outOfScope + ignored,
                matcher.unsought,
                listing.byMessage(),
                TimerSamples.statistics(matcher.timers, settings.network()),
                List.of());
    }
}
