package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.LogGap;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.WindowLimit;
import dev.lookback.support.Times;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps an invariant from failing because of what a log does not tell. It goes by what the invariant reads and by the
 * lengths of its windows, so no rule has to allow for logs itself.
 */
public final class LogAllowance {
    /** In a longer window, a second more or less decides only borderline cases. */
    private static final long SHORT = 10 * Times.SECOND;

    /** A step that looks this far back or further is after a message's request or dialog, however old that is. */
    private static final long LOOK_UP = 30 * Times.SECOND;

    /** A longer window only bounds memory, and is no timer. */
    private static final long LONGEST_TIMER = 600 * Times.SECOND;

    private static final Set<String> TIMES = Set.of("msg.time", "frame.time_epoch");
    private static final Pattern BELOW_MESSAGE = Pattern.compile("(ip|ipv6|udp|tcp|sctp)\\..*|msg\\.[sd]port");

    private final Invariant invariant;
    private final int slot;
    private final Map<LogGap, Boolean> needed = new EnumMap<>(LogGap.class);

    /** {@code slot} is that of {@link BuiltinField#UNLOGGED}. */
    public LogAllowance(Invariant invariant, int slot) {
        this.invariant = invariant;
        this.slot = slot;
    }

    /** The outcome, or an inconclusive one if it is a failure that a fuller trace might not show. */
    public ClauseOutcome allowFor(Message trigger, ClauseOutcome outcome) {
        if (outcome.verdict() != Verdict.FAIL || !trigger.fields().has(slot)) {
            return outcome;
        }
        List<String> unlogged = trigger.fields().read(slot, new ValueList()).toList().stream()
                .map(Value::text)
                .toList();
        for (LogGap gap : LogGap.values()) {
            if (unlogged.contains(gap.id())
                    && (needed.computeIfAbsent(gap, this::needs)
                            || isBorderline(gap, trigger, outcome)
                            || restsOnOwnPort(gap, trigger, outcome))) {
                return ClauseOutcome.inconclusive(Reason.UNLOGGED, outcome.clause())
                        .with(null, 0, new ClauseOutcome.Unlogged(gap));
            }
        }
        return outcome;
    }

    private boolean needs(LogGap gap) {
        boolean readsTime = invariant.fields().stream().anyMatch(field -> TIMES.contains(field.name()));
        return switch (gap) {
            case ADDRESS -> testsAddresses();
            case TEXT -> invariant.fields().contains(BuiltinField.MALFORMED.field()) || testsAddresses();
            case DATE -> readsTime;
            case FRACTION, TIME ->
                readsTime
                        || needsFinerTimes(gap, invariant.guards(), true)
                        || needsFinerTimes(gap, invariant.clauses(), false);
        };
    }

    /** A key is safe: it compares one end with another, and one that a parent lacks is inconclusive anyway. */
    private boolean testsAddresses() {
        List<List<Expr.Ref>> tests = new ArrayList<>();
        for (MessagePattern pattern : invariant.patterns()) {
            tests.add(pattern.selection().where().refs());
            pattern.key().stream()
                    .map(term -> Stream.concat(term.own().refs().stream(), term.parent().refs().stream())
                            .toList())
                    .filter(refs -> !refs.stream().allMatch(ref -> isBuiltin(ref.field())))
                    .forEach(tests::add);
        }
        for (Clause clause : invariant.everyClause()) {
            Clause.Require require = clause instanceof Clause.Step step
                    ? step.require()
                    : clause instanceof Clause.Require own ? own : null;
            tests.add(require == null ? List.of() : require.filter().refs());
        }
        return tests.stream().anyMatch(LogAllowance::readsAddress);
    }

    /** The logging node has a name for an address, which may be compared with the other end, but not with a header. */
    private static boolean readsAddress(List<Expr.Ref> refs) {
        return refs.stream()
                        .anyMatch(
                                ref -> BELOW_MESSAGE.matcher(ref.field().name()).matches())
                || (refs.stream().anyMatch(MessagePattern::isEnd)
                        && refs.stream()
                                .anyMatch(ref ->
                                        !isBuiltin(ref.field()) && ref.field().type() != Field.Type.NUMBER));
    }

    private static boolean isBuiltin(Field field) {
        return BuiltinField.named(field.name()) != null;
    }

    /**
     * Rounding both times down keeps a message inside a window of whole seconds, but may bring one more into it. That does no
     * harm where a message is asked for. It does where finding one makes the trigger an occurrence.
     */
    private static boolean needsFinerTimes(LogGap gap, List<Clause> clauses, boolean selects) {
        long safe = gap == LogGap.TIME ? LONGEST_TIMER : SHORT;
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Measure measure && measure.within().nanos() < Math.max(safe, 6 * SHORT)) {
                return true;
            }
            if (clause instanceof Clause.Step step) {
                boolean nearEnd = !step.after().isZero() && (gap == LogGap.TIME || isShort(step.after()));
                long within = step.within().nanos();
                boolean widensChoice =
                        selects && !step.negated() && (gap == LogGap.TIME ? within < LOOK_UP : isShort(step.within()));
                boolean farEnd = widensChoice || (isShort(step.within()) && within % Times.SECOND != 0);
                if (nearEnd || farEnd) {
                    return true;
                }
            }
            boolean nested = clause instanceof Clause.Step step && !step.forward();
            if (needsFinerTimes(gap, clause.children(), selects || nested)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isShort(WindowLimit limit) {
        return limit.nanos() < (limit.count() == null ? SHORT : Times.SECOND);
    }

    /** A node may have several ports, so two messages that it sent or got need not have had the same one. */
    private static boolean restsOnOwnPort(LogGap gap, Message trigger, ClauseOutcome outcome) {
        if (gap != LogGap.ADDRESS || outcome.found() == null || !(outcome.clause() instanceof Clause.Step step)) {
            return false;
        }
        Field port = (trigger.source().port() == Endpoint.NO_PORT ? BuiltinField.SPORT : BuiltinField.DPORT).field();
        return step.pattern().key().stream()
                .anyMatch(term -> isField(term.own(), port) && isField(term.parent(), port));
    }

    private static boolean isField(Expr expr, Field field) {
        return expr instanceof Expr.Ref ref && ref.field().equals(field);
    }

    /** Whether a forbidden message may really lie outside its window. */
    private static boolean isBorderline(LogGap gap, Message trigger, ClauseOutcome outcome) {
        if (gap != LogGap.FRACTION && gap != LogGap.TIME) {
            return false;
        }
        if ((outcome.detail() instanceof ClauseOutcome.Then then && isBorderline(gap, then.trigger(), then.outcome()))
                || (outcome.alternative() != null && isBorderline(gap, trigger, outcome.alternative()))) {
            return true;
        }
        if (!(outcome.clause() instanceof Clause.Step step) || !step.negated() || outcome.found() == null) {
            return false;
        }
        long within = step.within().nanos();
        long distance = Math.abs(outcome.found().clock() - trigger.clock());
        if (step.within().count() != null || step.after().count() != null) {
            return true;
        }
        return gap == LogGap.TIME
                ? within < LONGEST_TIMER
                : (distance > within - Times.SECOND
                        || (step.count() > 1 && within < SHORT)
                        || (!step.after().isZero() && distance < step.after().nanos() + Times.SECOND));
    }
}
