package dev.lookback.filter;

import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Relations.ValueTest;
import java.util.ArrayList;
import java.util.List;

/** Compiles filters to Kleene's logic of three values. */
public final class Conditions {
    private Conditions() {}

    /** Compiles a filter, and asks for a slot for each field that it reads. */
    public static Condition compile(Filter filter, Slots slots) {
        if (filter instanceof Filter.And and) {
            return junction(and.terms(), Truth.FALSE, slots);
        } else if (filter instanceof Filter.Or or) {
            return junction(or.terms(), Truth.TRUE, slots);
        } else if (filter instanceof Filter.Xor xor) {
            return new Condition.Xor(compile(xor.left(), slots), compile(xor.right(), slots));
        } else if (filter instanceof Filter.Not not) {
            return new Condition.Not(compile(not.term(), slots));
        } else if (filter instanceof Filter.Present present) {
            return present.value() instanceof Expr.Arithmetic
                    ? against(present.value(), Relation.UNEQUAL, Literals.bare("0"), false, slots)
                    : new Condition.Present(Operands.compile(present.value(), slots));
        } else if (filter instanceof Filter.In in) {
            return membership(in, slots);
        }
        Filter.Compare compare = (Filter.Compare) filter;
        if (compare.right() instanceof Expr.Literal literal) {
            return against(compare.left(), compare.relation(), literal, compare.all(), slots);
        }
        if (compare.left() instanceof Expr.Literal literal && compare.relation() != Relation.CONTAINS) {
            return against(compare.right(), mirrored(compare.relation()), literal, compare.all(), slots);
        }
        return new Condition.Pairs(
                Operands.compile(compare.left(), slots),
                compare.relation(),
                Operands.compile(compare.right(), slots),
                compare.all());
    }

    private static Condition junction(List<Filter> filters, Truth deciding, Slots slots) {
        List<Condition> terms = new ArrayList<>();
        for (Filter filter : filters) {
            terms.add(compile(filter, slots));
        }
        return new Condition.Junction(terms, deciding);
    }

    private static Condition against(Expr expr, Relation relation, Expr.Literal literal, boolean all, Slots slots) {
        Operand operand = Operands.compile(expr, slots);
        if (!Relations.isPlain(relation, literal)) {
            return new Condition.Passes(operand, Relations.against(relation, literal), all);
        }
        return relation == Relation.EQUAL || relation == Relation.UNEQUAL
                ? new Condition.Among(operand, new Constants(List.of(literal)), relation == Relation.EQUAL, all)
                : new Condition.Pairs(operand, relation, Operands.compile(literal, slots), all);
    }

    private static Condition membership(Filter.In in, Slots slots) {
        List<Expr.Literal> plain = new ArrayList<>();
        List<ValueTest> others = new ArrayList<>();
        for (Filter.Member member : in.members()) {
            if (!member.low().equals(member.high())) {
                ValueTest low = Relations.against(Relation.AT_LEAST, member.low());
                ValueTest high = Relations.against(Relation.AT_MOST, member.high());
                others.add((values, i) -> low.passes(values, i) && high.passes(values, i));
            } else if (Relations.isPlain(Relation.EQUAL, member.low())) {
                plain.add(member.low());
            } else {
                others.add(Relations.against(Relation.EQUAL, member.low()));
            }
        }
        Operand operand = Operands.compile(in.value(), slots);
        Constants constants = new Constants(plain);
        return others.isEmpty()
                ? new Condition.Among(operand, constants, true, in.all())
                : new Condition.Passes(
                        operand, (values, i) -> constants.contain(values, i) || passesAny(others, values, i), in.all());
    }

    private static boolean passesAny(List<ValueTest> tests, Values values, int index) {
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
