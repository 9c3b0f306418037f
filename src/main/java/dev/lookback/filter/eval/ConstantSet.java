package dev.lookback.filter.eval;

import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import java.util.List;

/** Literals to compare values with. One that has a number stands for that beside a number, and for its text beside text. */
final class ConstantSet {
    private final ValueList texts = new ValueList();
    private final ValueList numbers = new ValueList();

    ConstantSet(List<Expr.Literal> literals) {
        for (Expr.Literal literal : literals) {
            texts.add(literal.text());
            add(literal, numbers);
        }
    }

    /** A literal's number or, if it has none, its text. */
    static ValueList value(Expr.Literal literal) {
        ValueList value = new ValueList();
        add(literal, value);
        return value;
    }

    private static void add(Expr.Literal literal, ValueList values) {
        if (literal.number() == null) {
            values.add(literal.text());
        } else {
            values.add(literal.number());
        }
    }

    boolean contain(long cell, long[] words) {
        ValueList own = ValueCell.isText(cell) ? texts : numbers;
        for (int i = 0; i < own.count(); i++) {
            if (ValueCell.equal(cell, words, own.cell(i), own.words())) {
                return true;
            }
        }
        return false;
    }
}
