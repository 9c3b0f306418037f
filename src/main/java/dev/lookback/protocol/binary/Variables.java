package dev.lookback.protocol.binary;

import dev.lookback.event.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterParser;
import dev.lookback.filter.Names;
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
                    .reduce((a, b) -> v -> a.of(v) != 0 ? b.of(v) : 0)
                    .orElseThrow();
        } else if (filter instanceof Filter.Or or) {
            return or.terms().stream()
                    .map(term -> compile(term, at))
                    .reduce((a, b) -> v -> a.of(v) != 0 ? 1 : b.of(v))
                    .orElseThrow();
        } else if (filter instanceof Filter.Not not) {
            Formula term = compile(not.term(), at);
            return v -> term.of(v) == 0 ? 1 : 0;
        } else if (filter instanceof Filter.Present present) {
            Formula value = compile(present.value(), at);
            return v -> value.of(v) != 0 ? 1 : 0;
        } else if (filter instanceof Filter.In in) {
            return within(
                    compile(in.value(), at),
                    new Ranges(in.members().stream()
                            .map(member -> new Ranges.Range(constant(member.low(), at), constant(member.high(), at)))
                            .toList()));
        } else if (filter instanceof Filter.Compare compare) {
            Formula a = compile(compare.left(), at);
            Formula b = compile(compare.right(), at);
            return switch (compare.relation()) {
                case EQUAL -> v -> a.of(v) == b.of(v) ? 1 : 0;
                case UNEQUAL -> v -> a.of(v) != b.of(v) ? 1 : 0;
                case LESS -> v -> a.of(v) < b.of(v) ? 1 : 0;
                case AT_MOST -> v -> a.of(v) <= b.of(v) ? 1 : 0;
                case GREATER -> v -> a.of(v) > b.of(v) ? 1 : 0;
                case AT_LEAST -> v -> a.of(v) >= b.of(v) ? 1 : 0;
                case CONTAINS, MATCHES -> throw unsupported(at);
            };
        }
        throw unsupported(at);
    }

    static Formula within(Formula value, Ranges ranges) {
        return v -> ranges.contains(value.of(v)) ? 1 : 0;
    }

    private Formula compile(Expr expr, Text at) {
        if (expr instanceof Expr.Ref ref) {
            int place = find(ref.field().name());
            return v -> v[place];
        } else if (expr instanceof Expr.Literal literal) {
            long constant = constant(literal, at);
            return v -> constant;
        } else if (expr instanceof Expr.Arithmetic sum) {
            Formula a = compile(sum.left(), at);
            Formula b = compile(sum.right(), at);
            return switch (sum.operator()) {
                case '+' -> v -> a.of(v) + b.of(v);
                case '-' -> v -> a.of(v) - b.of(v);
                case '*' -> v -> a.of(v) * b.of(v);
                case '/' -> v -> b.of(v) == 0 ? 0 : a.of(v) / b.of(v);
                case '%' -> v -> b.of(v) == 0 ? 0 : a.of(v) % b.of(v);
                default -> v -> a.of(v) & b.of(v);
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
