package dev.lookback.protocol.binary.layout;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.protocol.binary.layout.LayoutFormula.Operator;
import dev.lookback.protocol.binary.layout.NumberRanges.Range;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a layout's formulas read, each with a place in an array. Formulas are written as filters are. */
public final class LayoutVariables implements NameResolver {
    public static final int NONE = -1;

    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, SourceText> uses = new LinkedHashMap<>();

    int size() {
        return places.size();
    }

    /** The place of a name, or {@link #NONE} if no formula reads it. */
    int find(String name) {
        return places.getOrDefault(name, NONE);
    }

    /** The places of those of these names that some formula reads. */
    public int[] find(List<String> names) {
        return names.stream()
                .mapToInt(this::find)
                .filter(place -> place != NONE)
                .toArray();
    }

    /** Reports each name that a formula reads but no part of the layout defines. */
    public void requireAmong(Set<String> defined) {
        ProblemCollector problems = new ProblemCollector();
        uses.values().forEach(use -> problems.attempt(() -> use.oneOf(defined, "number")));
        problems.throwIfAny();
    }

    public LayoutFormula test(SourceText text) {
        return compile(FilterParser.filter(text, this), text);
    }

    LayoutFormula number(SourceText text) {
        return compile(FilterParser.expression(text, this), text);
    }

    private LayoutFormula compile(Filter filter, SourceText at) {
        if (filter instanceof Filter.And and) {
            return join(and.terms(), Operator.AND, at);
        } else if (filter instanceof Filter.Or or) {
            return join(or.terms(), Operator.OR, at);
        } else if (filter instanceof Filter.Not not) {
            return compile(not.term(), at).with(Operator.EQUAL, LayoutFormula.FALSE);
        } else if (filter instanceof Filter.Present present) {
            return compile(present.value(), at);
        } else if (filter instanceof Filter.In in) {
            LayoutFormula value = compile(in.value(), at);
            List<Range> ranges = new ArrayList<>();
            in.members()
                    .forEach(member -> ranges.add(new Range(constant(member.low(), at), constant(member.high(), at))));
            return value.within(new NumberRanges(ranges));
        } else if (filter instanceof Filter.Compare compare) {
            LayoutFormula a = compile(compare.left(), at);
            LayoutFormula b = compile(compare.right(), at);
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

    private LayoutFormula join(List<Filter> terms, Operator operator, SourceText at) {
        Stream<LayoutFormula> compiled = terms.stream().map(term -> compile(term, at));
        return compiled.reduce((a, b) -> a.with(operator, b)).orElseThrow();
    }

    private LayoutFormula compile(Expr expr, SourceText at) {
        if (expr instanceof Expr.Ref ref) {
            return LayoutFormula.variable(find(ref.field().name()));
        } else if (expr instanceof Expr.Literal literal) {
            return LayoutFormula.constant(constant(literal, at));
        } else if (expr instanceof Expr.Arithmetic sum) {
            LayoutFormula a = compile(sum.left(), at);
            LayoutFormula b = compile(sum.right(), at);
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

    private static long constant(Expr.Literal literal, SourceText at) {
        BigDecimal number = literal.number();
        if (number == null || number.stripTrailingZeros().scale() > 0) {
            throw unsupported(at);
        }
        return number.longValue();
    }

    private static ProblemException unsupported(SourceText at) {
        return at.error(
                "a layout works with whole numbers only", "use + - * / % &, comparisons, 'in', 'and', 'or' and 'not'");
    }

    @Override
    public Field field(SourceText name) {
        places.putIfAbsent(name.value(), places.size());
        uses.putIfAbsent(name.value(), name);
        return new Field(name.value(), name.value(), Field.Type.NUMBER, Field.Depth.START, false);
    }

    @Override
    public Field parentField(SourceText name) {
        throw unsupported(name);
    }

    @Override
    public boolean isField(String word) {
        return Character.isLetter(word.charAt(0));
    }

    @Override
    public String parameter(SourceText name) {
        throw unsupported(name);
    }
}
