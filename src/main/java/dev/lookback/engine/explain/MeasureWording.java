package dev.lookback.engine.explain;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.rule.Clause;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Numbers;
import dev.lookback.support.Plurals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the limits of a measure, and what it came to. */
final class MeasureWording {
    private static final int MAX_FRAMES = 8;

    private MeasureWording() {}

    /** "no live session", or the limits and ", over each live session". */
    static String expected(Clause.Measure measure, Message parent, FactFormatter facts) {
        String what = RulePhrases.withoutArticle(RulePhrases.message(measure.pattern()));
        boolean none = measure.of() == Clause.Aggregate.COUNT
                && measure.atLeast() == null
                && measure.atMost() instanceof Expr.Literal most
                && most.text().equals("0");
        return none ? "no " + what : limits(measure, parent, facts) + ", over each " + what;
    }

    /** "a count of at most 10", or "a sum of Used of at least 1 and at most 500 (it has Granted 500)". */
    private static String limits(Clause.Measure measure, Message parent, FactFormatter facts) {
        return RulePhrases.measure(measure, limit -> {
            BigDecimal number = facts.number(limit, parent);
            return number == null ? FilterPrinter.label(limit) : Numbers.text(number) + facts.origin(limit, parent);
        });
    }

    /** "3, in frames 3, 5 and 9", or "1500, from 2 messages, in frames 3 and 5". */
    static String seen(
            Clause.Measure measure,
            int count,
            @Nullable BigDecimal value,
            List<MessageRef> oldestFirst,
            FactFormatter facts) {
        if (count == 0) {
            return "no such message";
        }
        String result = value == null
                ? "no value"
                : Numbers.text(value.scale() > 9 ? value.setScale(9, RoundingMode.HALF_EVEN) : value);
        if (value != null && (measure.of() == Clause.Aggregate.MIN || measure.of() == Clause.Aggregate.MAX)) {
            return result + ", in " + facts.message(oldestFirst.get(0));
        }
        List<MessageRef> shown = oldestFirst.subList(Math.max(0, oldestFirst.size() - MAX_FRAMES), oldestFirst.size());
        List<String> frames = shown.stream()
                .map(ref -> facts.frame(ref.frame()).substring("frame ".length()))
                .distinct()
                .toList();
        return result
                + (measure.of() == Clause.Aggregate.COUNT ? "" : ", from " + Plurals.count(count, "message"))
                + (shown.size() < count ? ", the latest in " : ", in ")
                + (frames.size() == 1 ? "frame " : "frames ")
                + RulePhrases.list(frames, "and");
    }
}
