package dev.lookback.filter;

import dev.lookback.event.Field;
import java.util.List;

/**
 * Text that two filters or expressions share exactly if they are equal. It stands in for them as the key of a map, since
 * the JVM takes some milliseconds to set up {@code equals} for each kind of record, which shows in a short run.
 */
public final class Signature {
    private final StringBuilder text = new StringBuilder();

    private Signature() {}

    public static String of(Filter filter) {
        return new Signature().add(filter).text.toString();
    }

    public static String of(List<Expr> expressions) {
        Signature signature = new Signature();
        for (Expr expr : expressions) {
            signature.add(expr);
        }
        return signature.text.toString();
    }

    private Signature add(Filter filter) {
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

    private Signature add(String junction, List<Filter> terms) {
        word(junction);
        for (Filter term : terms) {
            add(term);
        }
        return word("end");
    }

    private Signature add(Expr expr) {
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

    private Signature word(String word) {
        // Each word comes after its length, so that no text can pass for anything else.
        text.append((char) (word.length() >>> 8))
                .append((char) (word.length() & 0xff))
                .append(word);
        return this;
    }
}
