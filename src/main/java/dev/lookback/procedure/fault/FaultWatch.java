package dev.lookback.procedure.fault;

import dev.lookback.event.Message;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which messages show one declared fault. */
public final class FaultWatch {
    private static final int MAX_PATHS = 10_000;

    /** A node that sends its clock in place of a constant never keeps a value this long. */
    private static final long STEADY = 2 * Times.SECOND;

    /** A value, with the clocks of the first and the last message that had it. */
    private record Said(List<String> value, long first, long last) {}

    private final Fault fault;
    private final PatternCompiler compiler;
    private final Condition where;
    private final @Nullable EarlierMessages earlier;

    /** By sender and receiver, and then by the kind of message, since some nodes give another value in each kind. */
    private final Map<List<String>, Map<String, Said>> latest = new HashMap<>();

    public FaultWatch(Fault fault, PatternCompiler compiler) {
        this.fault = fault;
        this.compiler = compiler;
        where = compiler.condition(fault.pattern().selection().where());
        Fault.After after = fault.after();
        earlier = after == null ? null : new EarlierMessages(after, compiler);
    }

    public Fault fault() {
        return fault;
    }

    /** Null if the fault needs no earlier message. */
    public @Nullable EarlierMessages earlier() {
        return earlier;
    }

    /** For a message of a type that the fault's pattern admits. */
    public boolean isShownBy(Message message) {
        Expr changes = fault.changes();
        return (earlier == null || !earlier.isEmpty())
                && where.test(message, message) == Truth.TRUE
                && (earlier == null || earlier.haveOneBefore(message))
                && (changes == null || isNew(compiler.texts(changes, message), message));
    }

    private boolean isNew(List<String> value, Message message) {
        if (value.isEmpty()) {
            return false;
        } else if (latest.size() > MAX_PATHS) {
            latest.clear();
        }
        MessageSummary summary = MessageSummary.of(message);
        Map<String, Said> byKind =
                latest.computeIfAbsent(List.of(summary.source(), summary.destination()), same -> new HashMap<>());
        boolean known = byKind.values().stream().anyMatch(said -> said.value.equals(value));
        Said before = byKind.get(message.type().name());
        long first = before != null && before.value.equals(value) ? before.first : message.clock();
        byKind.put(message.type().name(), new Said(value, first, message.clock()));
        return before != null && before.last - before.first >= STEADY && !known;
    }
}
