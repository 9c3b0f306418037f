package dev.lookback.filter.eval;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Truth;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles filters, and asks for a slot for each field that they read. Equal atomic conditions become one object. */
public final class FilterCompiler {
    private static final Expr.Literal ZERO = new Expr.Literal("0", BigDecimal.ZERO, false);

    private final FieldSlots slots;
    private final Map<String, AtomicCondition> atoms = new HashMap<>();

    public FilterCompiler(FieldSlots slots) {
        this.slots = slots;
    }

    /** Compiles a filter on its own. */
    public static Condition compile(Filter filter, FieldSlots slots) {
        return new FilterCompiler(slots).compile(filter);
    }

    public Condition compile(Filter filter) {
        if (filter instanceof Filter.And and) {
            return junction(and.terms(), Truth.FALSE);
        } else if (filter instanceof Filter.Or or) {
            return junction(or.terms(), Truth.TRUE);
        } else if (filter instanceof Filter.Xor xor) {
            return new Condition.Xor(compile(xor.left()), compile(xor.right()));
        } else if (filter instanceof Filter.Not not) {
            return new Condition.Not(compile(not.term()));
        }
        return atoms.computeIfAbsent(FilterSignature.of(filter), same -> atom(filter));
    }

    private Condition junction(List<Filter> filters, Truth deciding) {
        List<Condition> terms = new ArrayList<>();
        for (Filter filter : filters) {
            terms.add(compile(filter));
        }
        return new Condition.Junction(terms, deciding);
    }

    private AtomicCondition atom(Filter filter) {
        if (filter instanceof Filter.Present present) {
            return presence(present.value());
        } else if (filter instanceof Filter.In in) {
            return membership(in);
        }
        Filter.Compare compare = (Filter.Compare) filter;
        if (compare.right() instanceof Expr.Literal literal) {
            return against(compare.left(), compare.relation(), literal, compare.all());
        }
        if (compare.left() instanceof Expr.Literal literal && compare.relation() != Relation.CONTAINS) {
            return against(compare.right(), mirrored(compare.relation()), literal, compare.all());
        }
        return new AtomicCondition.Comparison(
                operand(compare.left()), compare.relation(), operand(compare.right()), compare.all());
    }

    private CompiledExpr operand(Expr expr) {
        return new CompiledExpr(expr, slots, expr.type(), true);
    }

    /** As in Wireshark, the result of arithmetic must also differ from zero, and an empty slice does not count. */
    private AtomicCondition presence(Expr expr) {
        if (!(expr instanceof Expr.Arithmetic)) {
            return new AtomicCondition.Present(new CompiledExpr(expr, slots));
        }
        ValueTest hasOneBit = (values, i) -> new BigInteger(1, ValueComparisons.content(values, i)).signum() != 0;
        return expr.isByteString()
                ? new AtomicCondition.ValueMatches(operand(expr), hasOneBit, false)
                : against(expr, Relation.UNEQUAL, ZERO, false);
    }

    private AtomicCondition against(Expr expr, Relation relation, Expr.Literal literal, boolean all) {
        CompiledExpr operand = operand(expr);
        AtomicCondition general = relation.isEquality() && ConstantSet.canHold(literal, expr)
                ? new AtomicCondition.InSet(operand, new ConstantSet(List.of(literal)), relation == Relation.EQUAL, all)
                : new AtomicCondition.ValueMatches(operand, ValueTest.of(expr, relation, literal), all);
        ValueList value = ConstantSet.value(literal, expr.type());
        return value.isInteger(0) && (relation.isEquality() || relation.isOrder())
                ? new AtomicCondition.InRanges(operand, ranges(relation, value.integer(0)), general)
                : general;
    }

    private static long[] ranges(Relation relation, long number) {
        return switch (relation) {
            case UNEQUAL -> new long[] {Long.MIN_VALUE, number - 1, number + 1, Long.MAX_VALUE};
            case LESS -> new long[] {Long.MIN_VALUE, number - 1};
            case AT_MOST -> new long[] {Long.MIN_VALUE, number};
            case GREATER -> new long[] {number + 1, Long.MAX_VALUE};
            case AT_LEAST -> new long[] {number, Long.MAX_VALUE};
            default -> new long[] {number, number};
        };
    }

    private AtomicCondition membership(Filter.In in) {
        CompiledExpr operand = operand(in.value());
        AtomicCondition general = membership(in, operand);
        long[] ends = new long[2 * in.members().size()];
        for (int i = 0; i < ends.length; i++) {
            Filter.Member member = in.members().get(i / 2);
            ValueList end = ConstantSet.value(
                    i % 2 == 0 ? member.low() : member.high(), in.value().type());
            if (!end.isInteger(0)) {
                return general;
            }
            ends[i] = end.integer(0);
        }
        return new AtomicCondition.InRanges(operand, ends, general);
    }

    private static AtomicCondition membership(Filter.In in, CompiledExpr operand) {
        List<Expr.Literal> plain = new ArrayList<>();
        List<ValueTest> others = new ArrayList<>();
        for (Filter.Member member : in.members()) {
            if (!member.isOneValue()) {
                ValueTest low = ValueTest.of(in.value(), Relation.AT_LEAST, member.low());
                ValueTest high = ValueTest.of(in.value(), Relation.AT_MOST, member.high());
                others.add((values, i) -> low.passes(values, i) && high.passes(values, i));
            } else if (ConstantSet.canHold(member.low(), in.value())) {
                plain.add(member.low());
            } else {
                others.add(ValueTest.of(in.value(), Relation.EQUAL, member.low()));
            }
        }
        ConstantSet constants = new ConstantSet(plain);
        return others.isEmpty()
                ? new AtomicCondition.InSet(operand, constants, true, in.all())
                : new AtomicCondition.ValueMatches(
                        operand,
                        (values, i) ->
                                constants.contain(values.cell(i), values.words()) || passesAny(others, values, i),
                        in.all());
    }

    private static boolean passesAny(List<ValueTest> tests, ValueList values, int index) {
        for (int i = 0; i < tests.size(); i++) {
            if (tests.get(i).passes(values, index)) {
                return true;
            }
        }
        return false;
    }

    private static Relation mirrored(Relation relation) {
        return switch (relation) {
            case LESS -> Relation.GREATER;
            case AT_MOST -> Relation.AT_LEAST;
            case GREATER -> Relation.LESS;
            case AT_LEAST -> Relation.AT_MOST;
            default -> relation;
        };
    }
}
