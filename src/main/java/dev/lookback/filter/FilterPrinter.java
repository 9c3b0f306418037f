package dev.lookback.filter;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Writes filters back as text. */
public final class FilterPrinter {
    private static final Pattern BARE = Pattern.compile("\\$?[\\w.:/-]+");

    private FilterPrinter() {}

    public static String of(Filter filter) {
        if (filter instanceof Filter.And and) {
            return and.terms().stream().map(FilterPrinter::enclosed).collect(joining(" and "));
        } else if (filter instanceof Filter.Or or) {
            return or.terms().stream().map(FilterPrinter::enclosed).collect(joining(" or "));
        } else if (filter instanceof Filter.Xor xor) {
            return enclosed(xor.left()) + " xor " + enclosed(xor.right());
        } else if (filter instanceof Filter.Not not) {
            return "not " + enclosed(not.term());
        } else if (filter instanceof Filter.Present present) {
            return of(present.value());
        } else if (filter instanceof Filter.In in) {
            String members = in.members().stream().map(FilterPrinter::of).collect(joining(", "));
            return (in.all() ? "all " : "") + of(in.value()) + " in {" + members + "}";
        }
        Filter.Compare compare = (Filter.Compare) filter;
        boolean usual = compare.all() == (compare.relation() == Filter.Relation.UNEQUAL);
        return (usual ? "" : compare.all() ? "all " : "any ") + of(compare.left()) + " "
                + compare.relation().spelling() + " " + of(compare.right());
    }

    private static String enclosed(Filter filter) {
        boolean compound = filter instanceof Filter.And || filter instanceof Filter.Or || filter instanceof Filter.Xor;
        return compound ? "(" + of(filter) + ")" : of(filter);
    }

    private static String of(Filter.Member member) {
        return member.isOneValue() ? of(member.low()) : of(member.low()) + ".." + of(member.high());
    }

    public static String of(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return ref.ofParent()
                    ? "${" + ref.field().name() + "}"
                    : ref.field().name();
        } else if (expr instanceof Expr.Literal literal) {
            boolean bare = !literal.quoted() && BARE.matcher(literal.text()).matches();
            return bare ? literal.text() : quote(literal.text());
        } else if (expr instanceof Expr.Call call) {
            return call.function().spelling()
                    + call.arguments().stream().map(FilterPrinter::of).collect(joining(", ", "(", ")"));
        } else if (expr instanceof Expr.Slice slice) {
            return enclosed(slice.whole()) + slice.ranges();
        }
        Expr.Arithmetic sum = (Expr.Arithmetic) expr;
        return enclosed(sum.left()) + " " + sum.operator() + " " + enclosed(sum.right());
    }

    private static String enclosed(Expr expr) {
        return expr instanceof Expr.Arithmetic ? "(" + of(expr) + ")" : of(expr);
    }

    /** A short name for an expression in a sentence. It uses the aliases of fields, and leaves out {@code first}. */
    public static String label(Expr expr) {
        if (expr instanceof Expr.Call call) {
            String argument =
                    call.arguments().stream().map(FilterPrinter::label).collect(joining(", "));
            if (call.function() == Expr.Function.LOWER) {
                return argument;
            }
            return call.function() == Expr.Function.FIRST
                            && !(call.argument() instanceof Expr.Call inner
                                    && inner.function() == Expr.Function.REVERSE)
                    ? argument
                    : call.function().spelling() + "(" + argument + ")";
        }
        return expr instanceof Expr.Ref ref ? ref.field().label() : of(expr.onOwn());
    }

    /** Text as a filter's string. */
    public static String quote(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
