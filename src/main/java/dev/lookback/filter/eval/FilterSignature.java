package dev.lookback.filter.eval;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.util.List;

/**
 * Text that two filters or expressions share exactly if they are equal. It stands in for them as the key of a map, since
 * the JVM takes some milliseconds to set up {@code equals} for each kind of record, which shows in a short run.
 */
public final class FilterSignature {
    private final StringBuilder text = new StringBuilder();

    private FilterSignature() {}

    public static String of(Filter filter) {
        return new FilterSignature().add(filter).text.toString();
    }

    public static String of(List<Expr> expressions) {
        FilterSignature signature = new FilterSignature();
        for (Expr expr : expressions) {
            signature.add(expr);
        }
        return signature.text.toString();
    }

    private FilterSignature add(Filter filter) {
        if (filter instanceof Filter.And and) {
            return add("and", and.terms());
        } else if (filter instanceof Filter.Or or) {
            return add("or", or.terms());
        } else if (filter instanceof Filter.Xor xor) {
            return add("xor", List.of(xor.left(), xor.right()));
        } else if (filter instanceof Filter.Not not) {
            return word("not").add(not.term());
        } else if (filter instanceof Filter.Present present) {
            return word("has").add(present.value());
        } else if (filter instanceof Filter.In in) {
            word(in.all() ? "all in" : "in").add(in.value());
            for (Filter.Member member : in.members()) {
                add(member.low()).add(member.high());
            }
            return word("end");
        }
        Filter.Compare compare = (Filter.Compare) filter;
        return word(compare.all() ? "all" : "any")
                .word(compare.relation().name())
                .add(compare.left())
                .add(compare.right());
    }

    private FilterSignature add(String junction, List<Filter> terms) {
        word(junction);
        for (Filter term : terms) {
            add(term);
        }
        return word("end");
    }

    private FilterSignature add(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            Field field = ref.field();
            return word(ref.ofParent() ? "parent" : "own")
                    .word(field.name())
                    .word(field.depth().name())
                    .word(field.many() ? "*" : "");
        } else if (expr instanceof Expr.Literal literal) {
            return word(literal.quoted() ? "quoted" : "bare")
                    .word(literal.text())
                    .word(String.valueOf(literal.number()));
        } else if (expr instanceof Expr.Call call) {
            return word(call.function().name()).add(call.argument());
        } else if (expr instanceof Expr.Slice slice) {
            return word("slice").word(slice.start() + ":" + slice.length()).add(slice.text());
        }
        Expr.Arithmetic sum = (Expr.Arithmetic) expr;
        return word(String.valueOf(sum.operator())).add(sum.left()).add(sum.right());
    }

    private FilterSignature word(String word) {
        // Each word comes after its length, so that no text can pass for anything else.
        text.append((char) (word.length() >>> 8))
                .append((char) (word.length() & 0xff))
                .append(word);
        return this;
    }
}
