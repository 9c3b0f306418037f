package dev.lookback.filter;

import dev.lookback.event.Slots;
import dev.lookback.event.Values;

/** Compiles expressions. */
public final class Operands {
    private Operands() {}

    /** Compiles an expression, and asks for a slot for each field that it reads. */
    public static Operand compile(Expr expr, Slots slots) {
        return new Operand(expr, slots);
    }

    static Values constant(Expr.Literal literal) {
        Values constant = new Values();
        if (literal.number() == null) {
            constant.add(literal.text());
        } else {
            constant.add(literal.number());
        }
        return constant;
    }
}
