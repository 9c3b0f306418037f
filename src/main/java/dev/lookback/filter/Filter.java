package dev.lookback.filter;

import java.util.ArrayList;
import java.util.List;

/** A parsed display filter. Equal filters are equal objects, which lets the engine evaluate them once. */
public sealed interface Filter {
    /** The filter that is always true. */
    static Filter any() {
        return new And(List.of());
    }

    record And(List<Filter> terms) implements Filter {}

    record Or(List<Filter> terms) implements Filter {}

    record Xor(Filter left, Filter right) implements Filter {}

    record Not(Filter term) implements Filter {}

    /** True if there is a value or, for arithmetic, a value that is not zero. */
    record Present(Expr value) implements Filter {}

    /** True if some pair of values is in the relation or, with {@code all}, if there is a pair and every pair is. */
    record Compare(Expr left, Relation relation, Expr right, boolean all) implements Filter {}

    record In(Expr value, List<Member> members, boolean all) implements Filter {}

    /** A range of a set; a single value is a range from itself to itself. */
    record Member(Expr.Literal low, Expr.Literal high) {
        public boolean isOneValue() {
            return low.text().equals(high.text()) && low.quoted() == high.quoted();
        }
    }

    /** How two values compare. */
    enum Relation {
        EQUAL("=="),
        UNEQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        CONTAINS("contains"),
        MATCHES("matches");

        private final String spelling;

        Relation(String spelling) {
            this.spelling = spelling;
        }

        public boolean isEquality() {
            return this == EQUAL || this == UNEQUAL;
        }

        public boolean isOrder() {
            return !isEquality() && this != CONTAINS && this != MATCHES;
        }

        public String spelling() {
            return spelling;
        }
    }

    static Filter allOf(List<Filter> terms) {
        return terms.size() == 1 ? terms.get(0) : new And(List.copyOf(terms));
    }

    /** The terms that are joined by {@code and} at the top. */
    default List<Filter> conjuncts() {
        if (!(this instanceof And and)) {
            return List.of(this);
        }
        List<Filter> terms = new ArrayList<>();
        for (Filter term : and.terms()) {
            terms.addAll(term.conjuncts());
        }
        return terms;
    }

    /** The expressions that it tests or compares, in order. */
    default List<Expr> operands() {
        if (this instanceof Present present) {
            return List.of(present.value());
        } else if (this instanceof Compare compare) {
            return List.of(compare.left(), compare.right());
        } else if (this instanceof In in) {
            return List.of(in.value());
        } else if (this instanceof Not not) {
            return not.term().operands();
        } else if (this instanceof Xor xor) {
            return new And(List.of(xor.left(), xor.right())).operands();
        }
        List<Expr> operands = new ArrayList<>();
        for (Filter term : this instanceof And and ? and.terms() : ((Or) this).terms()) {
            operands.addAll(term.operands());
        }
        return operands;
    }

    /** Every field that it reads. */
    default List<Expr.Ref> refs() {
        List<Expr.Ref> refs = new ArrayList<>();
        for (Expr operand : operands()) {
            operand.addRefsTo(refs);
        }
        return refs;
    }
}
