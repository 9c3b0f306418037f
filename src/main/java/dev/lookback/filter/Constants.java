package dev.lookback.filter;

import dev.lookback.event.Cell;
import dev.lookback.event.Values;
import java.util.List;

/** Literals to compare values with. One that has a number stands for that beside a number, and for its text beside text. */
final class Constants {
    private final Values texts = new Values();
    private final Values numbers = new Values();

    Constants(List<Expr.Literal> literals) {
        for (Expr.Literal literal : literals) {
            texts.add(literal.text());
            add(literal, numbers);
        }
    }

    /** A literal's number or, if it has none, its text. */
    static Values value(Expr.Literal literal) {
        Values value = new Values();
        add(literal, value);
        return value;
    }

    private static void add(Expr.Literal literal, Values values) {
        if (literal.number() == null) {
            values.add(literal.text());
        } else {
            values.add(literal.number());
        }
    }

    boolean contain(long cell, long[] words) {
        Values own = Cell.isText(cell) ? texts : numbers;
        for (int i = 0; i < own.count(); i++) {
            if (Cell.equal(cell, words, own.cell(i), own.words())) {
                return true;
            }
        }
        return false;
    }
}
