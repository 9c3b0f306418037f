package dev.lookback.filter;

import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Relations.ValueTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles filters, and asks for a slot for each field that they read. Equal atoms become one object. */
public final class Conditions {
    private final Slots slots;
    private final Map<String, Atom> atoms = new HashMap<>();

    public Conditions(Slots slots) {
        this.slots = slots;
    }

    /** Compiles a filter on its own. */
    public static Condition compile(Filter filter, Slots slots) {
        return new Conditions(slots).compile(filter);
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
        return atoms.computeIfAbsent(Signature.of(filter), same -> atom(filter));
    }

    private Condition junction(List<Filter> filters, Truth deciding) {
        List<Condition> terms = new ArrayList<>();
        for (Filter filter : filters) {
            terms.add(compile(filter));
        }
        return new Condition.Junction(terms, deciding);
    }

    private Atom atom(Filter filter) {
        if (filter instanceof Filter.Present present) {
            return present.value() instanceof Expr.Arithmetic
                    ? against(present.value(), Relation.UNEQUAL, Literals.bare("0"), false)
                    : new Atom.Present(new Operand(present.value(), slots));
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
        return new Atom.Pairs(
                new Operand(compare.left(), slots),
                compare.relation(),
                new Operand(compare.right(), slots),
                compare.all());
    }

    private Atom against(Expr expr, Relation relation, Expr.Literal literal, boolean all) {
        Operand operand = new Operand(expr, slots);
        if (!Relations.isPlain(relation, literal)) {
            return new Atom.Passes(operand, Relations.against(relation, literal), all);
        }
        Atom general = relation == Relation.EQUAL || relation == Relation.UNEQUAL
                ? new Atom.Among(operand, new Constants(List.of(literal)), relation == Relation.EQUAL, all)
                : new Atom.Pairs(operand, relation, new Operand(literal, slots), all);
        Values value = Constants.value(literal);
        return value.isInteger(0) && relation != Relation.CONTAINS
                ? new Atom.Ranges(operand, ranges(relation, value.integer(0)), general)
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

    private Atom membership(Filter.In in) {
        Operand operand = new Operand(in.value(), slots);
        Atom general = membership(in, operand);
        long[] ends = new long[2 * in.members().size()];
        for (int i = 0; i < ends.length; i++) {
            Filter.Member member = in.members().get(i / 2);
            Values end = Constants.value(i % 2 == 0 ? member.low() : member.high());
            if (!end.isInteger(0)) {
                return general;
            }
            ends[i] = end.integer(0);
        }
        return new Atom.Ranges(operand, ends, general);
    }

    private static Atom membership(Filter.In in, Operand operand) {
        List<Expr.Literal> plain = new ArrayList<>();
        List<ValueTest> others = new ArrayList<>();
        for (Filter.Member member : in.members()) {
            if (!member.isOneValue()) {
                ValueTest low = Relations.against(Relation.AT_LEAST, member.low());
                ValueTest high = Relations.against(Relation.AT_MOST, member.high());
                others.add((values, i) -> low.passes(values, i) && high.passes(values, i));
            } else if (Relations.isPlain(Relation.EQUAL, member.low())) {
                plain.add(member.low());
            } else {
                others.add(Relations.against(Relation.EQUAL, member.low()));
            }
        }
        Constants constants = new Constants(plain);
        return others.isEmpty()
                ? new Atom.Among(operand, constants, true, in.all())
                : new Atom.Passes(
                        operand,
                        (values, i) ->
                                constants.contain(values.cell(i), values.words()) || passesAny(others, values, i),
                        in.all());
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
