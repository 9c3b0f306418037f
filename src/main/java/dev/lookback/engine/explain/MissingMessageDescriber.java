package dev.lookback.engine.explain;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.filter.Expr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the message that a step did not find, with its two ends where they can be told. */
final class MissingMessageDescriber {
    private MissingMessageDescriber() {}

    /** If the key does not give the two ends, they are taken from a near miss between the trigger's nodes. */
    static Finding.Absent of(
            Clause.Step step, Message trigger, @Nullable Message nearMiss, long within, @Nullable Frame reached) {
        MessagePattern pattern = step.pattern();
        List<String> names = pattern.selection().names();
        String source = end(pattern, BuiltinField.SRC, trigger);
        String destination = end(pattern, BuiltinField.DST, trigger);
        if (source.isEmpty()
                && destination.isEmpty()
                && nearMiss != null
                && !names.isEmpty()
                && pattern.selection().admits(nearMiss.type())
                && pattern.selection().isBetweenItsNodes(nearMiss)
                && nodes(nearMiss).equals(nodes(trigger))) {
            source = nearMiss.source().shown();
            destination = nearMiss.destination().shown();
        }
        return new Finding.Absent(
                pattern.phrase().isEmpty() && !names.isEmpty()
                        ? RulePhrases.list(names, "or")
                        : RulePhrases.withoutArticle(RulePhrases.message(pattern)),
                source,
                destination,
                step.forward(),
                within == Times.UNBOUNDED ? -1 : within,
                reached);
    }

    private static String end(MessagePattern pattern, BuiltinField end, Message trigger) {
        for (MessagePattern.KeyTerm term : pattern.key()) {
            if (is(term.own(), end) && MessagePattern.isEnd(term.parent())) {
                return (is(term.parent(), BuiltinField.SRC) ? trigger.source() : trigger.destination()).shown();
            }
        }
        List<NodeSet> sets = end == BuiltinField.SRC
                ? pattern.selection().from()
                : pattern.selection().to();
        List<Endpoint> fitting = Stream.of(trigger.source(), trigger.destination())
                .filter(node -> sets.stream().allMatch(set -> set.contains(node)))
                .toList();
        return fitting.size() == 1 ? fitting.get(0).shown() : "";
    }

    private static Set<String> nodes(Message message) {
        return Set.copyOf(
                List.of(message.source().shown(), message.destination().shown()));
    }

    private static boolean is(Expr term, BuiltinField end) {
        return term instanceof Expr.Ref ref && ref.field().equals(end.field());
    }
}
