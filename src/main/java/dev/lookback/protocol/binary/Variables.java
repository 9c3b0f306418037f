package dev.lookback.protocol.binary;

import dev.lookback.event.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterParser;
import dev.lookback.filter.Names;
import dev.lookback.protocol.binary.Formula.Operator;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that a layout's formulas read, each with a place in an array. Formulas are written as filters are. */
final class Variables implements Names {
    static final int NONE = -1;

    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Text> uses = new LinkedHashMap<>();

    int size() {
        return places.size();
    }

    /** The place of a name, or {@link #NONE} if no formula reads it. */
    int find(String name) {
        return places.getOrDefault(name, NONE);
    }

    /** The places of those of these names that some formula reads. */
    int[] find(List<String> names) {
        return names.stream()
                .mapToInt(this::find)
                .filter(place -> place != NONE)
                .toArray();
    }

    /** Refuses any name that formulas read and nothing gives a value. */
    void requireAmong(Set<String> defined) {
        Problems problems = new Problems();
        uses.values().forEach(use -> problems.attempt(() -> use.oneOf(defined, "number")));
        problems.throwIfAny();
    }

    Formula test(Text text) {
        return compile(FilterParser.filter(text, this), text);
    }

    Formula number(Text text) {
        return compile(FilterParser.expression(text, this), text);
    }

    private Formula compile(Filter filter, Text at) {
        if (filter instanceof Filter.And and) {
            return and.terms().stream()
                    .map(term -> compile(term, at))
                    .reduce((a, b) -> a.with(Operator.AND, b))
                    .orElseThrow();
        } else if (filter instanceof Filter.Or or) {
            return or.terms().stream()
                    .map(term -> compile(term, at))
                    .reduce((a, b) -> a.with(Operator.OR, b))
                    .orElseThrow();
        } else if (filter instanceof Filter.Not not) {
            return compile(not.term(), at).with(Operator.EQUAL, Formula.FALSE);
        } else if (filter instanceof Filter.Present present) {
            return compile(present.value(), at);
        } else if (filter instanceof Filter.In in) {
            return compile(in.value(), at)
                    .within(new Ranges(in.members().stream()
                            .map(member -> new Ranges.Range(constant(member.low(), at), constant(member.high(), at)))
                            .toList()));
        } else if (filter instanceof Filter.Compare compare) {
            Formula a = compile(compare.left(), at);
            Formula b = compile(compare.right(), at);
            return switch (compare.relation()) {
                case EQUAL -> a.with(Operator.EQUAL, b);
                case UNEQUAL -> a.with(Operator.UNEQUAL, b);
                case LESS -> a.with(Operator.LESS, b);
                case AT_MOST -> a.with(Operator.AT_MOST, b);
                case GREATER -> b.with(Operator.LESS, a);
                case AT_LEAST -> b.with(Operator.AT_MOST, a);
                case CONTAINS, MATCHES -> throw unsupported(at);
            };
        }
        throw unsupported(at);
    }

    private Formula compile(Expr expr, Text at) {
        if (expr instanceof Expr.Ref ref) {
            return Formula.variable(find(ref.field().name()));
        } else if (expr instanceof Expr.Literal literal) {
            return Formula.constant(constant(literal, at));
        } else if (expr instanceof Expr.Arithmetic sum) {
            Formula a = compile(sum.left(), at);
            Formula b = compile(sum.right(), at);
            return switch (sum.operator()) {
                case '+' -> a.with(Operator.PLUS, b);
                case '-' -> a.with(Operator.MINUS, b);
                case '*' -> a.with(Operator.TIMES, b);
                case '/' -> a.with(Operator.QUOTIENT, b);
                case '%' -> a.with(Operator.REMAINDER, b);
                default -> a.with(Operator.BITS, b);
            };
        }
        throw unsupported(at);
    }

    private static long constant(Expr.Literal literal, Text at) {
        BigDecimal number = literal.number();
        if (number == null || number.stripTrailingZeros().scale() > 0) {
            throw unsupported(at);
        }
        return number.longValue();
    }

    private static ProblemException unsupported(Text at) {
        return at.error(
                "a layout works with whole numbers only", "use + - * / % &, comparisons, 'in', 'and', 'or' and 'not'");
    }

    @Override
    public Field field(Text name) {
        places.putIfAbsent(name.value(), places.size());
        uses.putIfAbsent(name.value(), name);
        return new Field(name.value(), name.value(), Field.Type.NUMBER, Field.Depth.START, false);
    }

    @Override
    public Field parentField(Text name) {
        throw unsupported(name);
    }

    @Override
    public boolean isField(String word) {
        return Character.isLetter(word.charAt(0));
    }

    @Override
    public boolean isProtocol(String word) {
        return false;
    }

    @Override
    public String parameter(Text name) {
        throw unsupported(name);
    }
}
