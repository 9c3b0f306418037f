package dev.lookback.engine;

import dev.lookback.event.Builtin;
import dev.lookback.event.Message;
import dev.lookback.event.Times;
import dev.lookback.filter.Expr;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.MessagePattern;
import dev.lookback.invariant.Phrases;
import dev.lookback.verdict.Finding;
import java.util.List;

/** Describes the message that a step did not find, with its two ends where the step's key tells them. */
final class Absence {
    private Absence() {}

    static Finding.Absent of(Clause.Step step, Message trigger) {
        MessagePattern pattern = step.pattern();
        List<String> names = pattern.selection().names();
        return new Finding.Absent(
                pattern.phrase().isEmpty() && !names.isEmpty()
                        ? Phrases.list(names, "or")
                        : Phrases.message(pattern).replaceFirst("^(an?|the) ", ""),
                end(pattern, Builtin.SRC, trigger),
                end(pattern, Builtin.DST, trigger),
                step.forward(),
                step.within() == Times.UNBOUNDED ? -1 : step.within());
    }

    private static String end(MessagePattern pattern, Builtin end, Message trigger) {
        for (MessagePattern.KeyTerm term : pattern.key()) {
            if (is(term.own(), end) && Explainer.isEnd(term.parent())) {
                return (is(term.parent(), Builtin.SRC) ? trigger.source() : trigger.destination()).shown();
            }
        }
        return "";
    }

    private static boolean is(Expr term, Builtin end) {
        return term instanceof Expr.Ref ref && ref.field().equals(end.field());
    }
}
