package dev.lookback.filter.eval;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.ValueComparisons.ValueTest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles filters, and asks for a slot for each field that they read. Equal atoms become one object. */
public final class FilterCompiler {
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
            return present.value() instanceof Expr.Arithmetic
                    ? against(present.value(), Relation.UNEQUAL, new Expr.Literal("0", BigDecimal.ZERO, false), false)
                    : new AtomicCondition.Present(new CompiledExpr(present.value(), slots));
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
                new CompiledExpr(compare.left(), slots),
                compare.relation(),
                new CompiledExpr(compare.right(), slots),
                compare.all());
    }

    private AtomicCondition against(Expr expr, Relation relation, Expr.Literal literal, boolean all) {
        CompiledExpr operand = new CompiledExpr(expr, slots);
        if (!ValueComparisons.isPlain(relation, literal)) {
            return new AtomicCondition.ValueMatches(operand, ValueComparisons.against(relation, literal), all);
        }
        AtomicCondition general = relation == Relation.EQUAL || relation == Relation.UNEQUAL
                ? new AtomicCondition.InSet(operand, new ConstantSet(List.of(literal)), relation == Relation.EQUAL, all)
                : new AtomicCondition.Comparison(operand, relation, new CompiledExpr(literal, slots), all);
        ValueList value = ConstantSet.value(literal);
        return value.isInteger(0) && relation != Relation.CONTAINS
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
        CompiledExpr operand = new CompiledExpr(in.value(), slots);
        AtomicCondition general = membership(in, operand);
        long[] ends = new long[2 * in.members().size()];
        for (int i = 0; i < ends.length; i++) {
            Filter.Member member = in.members().get(i / 2);
            ValueList end = ConstantSet.value(i % 2 == 0 ? member.low() : member.high());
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
                ValueTest low = ValueComparisons.against(Relation.AT_LEAST, member.low());
                ValueTest high = ValueComparisons.against(Relation.AT_MOST, member.high());
                others.add((values, i) -> low.passes(values, i) && high.passes(values, i));
            } else if (ValueComparisons.isPlain(Relation.EQUAL, member.low())) {
                plain.add(member.low());
            } else {
                others.add(ValueComparisons.against(Relation.EQUAL, member.low()));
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
