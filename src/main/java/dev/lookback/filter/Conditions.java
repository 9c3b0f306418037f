package dev.lookback.filter;

import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Relations.ValueTest;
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
            return exclusive(compile(xor.left(), slots), compile(xor.right(), slots));
        } else if (filter instanceof Filter.Not not) {
            Condition term = compile(not.term(), slots);
            return (own, parent) -> term.test(own, parent).not();
        } else if (filter instanceof Filter.Present present) {
            return presence(present.value(), slots);
        } else if (filter instanceof Filter.In in) {
            return quantify(Operands.compile(in.value(), slots), membership(in.members()), in.all());
        }
        return comparison((Filter.Compare) filter, slots);
    }

    /** An {@code and} or an {@code or}: the first term with the deciding value settles it. */
    private static Condition junction(List<Filter> filters, Truth deciding, Slots slots) {
        Condition[] terms = new Condition[filters.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = compile(filters.get(i), slots);
        }
        Truth otherwise = deciding.not();
        return (own, parent) -> {
            Truth result = otherwise;
            for (Condition term : terms) {
                Truth truth = term.test(own, parent);
                if (truth == deciding) {
                    return deciding;
                }
                result = truth == Truth.UNKNOWN ? truth : result;
            }
            return result;
        };
    }

    private static Condition exclusive(Condition left, Condition right) {
        return (own, parent) -> {
            Truth a = left.test(own, parent);
            Truth b = right.test(own, parent);
            return a == Truth.UNKNOWN || b == Truth.UNKNOWN ? Truth.UNKNOWN : Truth.of(a != b);
        };
    }

    private static Condition presence(Expr expr, Slots slots) {
        Operand operand = Operands.compile(expr, slots);
        if (expr instanceof Expr.Arithmetic) {
            return quantify(operand, Relations.against(Relation.UNEQUAL, Literals.bare("0")), false);
        }
        return (own, parent) -> {
            Values values = operand.read(own, parent);
            return values.count() > 0 ? Truth.TRUE : values.doubtful() ? Truth.UNKNOWN : Truth.FALSE;
        };
    }

    private static ValueTest membership(List<Filter.Member> members) {
        ValueTest[] tests = new ValueTest[members.size()];
        for (int m = 0; m < tests.length; m++) {
            Filter.Member member = members.get(m);
            if (member.low().equals(member.high())) {
                tests[m] = Relations.against(Relation.EQUAL, member.low());
            } else {
                ValueTest low = Relations.against(Relation.AT_LEAST, member.low());
                ValueTest high = Relations.against(Relation.AT_MOST, member.high());
                tests[m] = (values, i) -> low.passes(values, i) && high.passes(values, i);
            }
        }
        return (values, i) -> {
            for (ValueTest test : tests) {
                if (test.passes(values, i)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static Condition quantify(Operand operand, ValueTest test, boolean all) {
        return (own, parent) -> {
            Values values = operand.read(own, parent);
            for (int i = 0; i < values.count(); i++) {
                if (test.passes(values, i) != all) {
                    return Truth.of(!all);
                }
            }
            return values.doubtful() ? Truth.UNKNOWN : Truth.of(all && values.count() > 0);
        };
    }

    private static Condition comparison(Filter.Compare compare, Slots slots) {
        Relation relation = compare.relation();
        boolean all = compare.all();
        Operand left = Operands.compile(compare.left(), slots);
        if (compare.right() instanceof Expr.Literal literal) {
            return quantify(left, Relations.against(relation, literal), all);
        }
        Operand right = Operands.compile(compare.right(), slots);
        if (compare.left() instanceof Expr.Literal literal && relation != Relation.CONTAINS) {
            return quantify(right, Relations.against(mirrored(relation), literal), all);
        }
        return (own, parent) -> {
            Values a = left.read(own, parent);
            Values b = right.read(own, parent);
            for (int i = 0; i < a.count(); i++) {
                for (int j = 0; j < b.count(); j++) {
                    if (Relations.holds(relation, a, i, b, j) != all) {
                        return Truth.of(!all);
                    }
                }
            }
            return a.doubtful() || b.doubtful() ? Truth.UNKNOWN : Truth.of(all && a.count() > 0 && b.count() > 0);
        };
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
