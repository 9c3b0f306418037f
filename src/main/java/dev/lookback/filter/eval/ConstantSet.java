package dev.lookback.filter.eval;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constants that are compared cell by cell, which is fast. A number is compared with their numbers, and text with their text. */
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
    static ValueList value(Expr.Literal literal, Field.Type type) {
        ValueList value = new ValueList(type);
        add(literal, value);
        return value;
    }

    /** The subnet that a constant is; for an order, a single address is one too. */
    static @Nullable Subnet subnet(Expr.Literal literal, Filter.Relation relation) {
        if (literal.quoted()) {
            return null;
        }
        Address address = Address.parse(literal.text());
        return relation.isOrder() && address.isIp()
                ? new Subnet(address, address.isIpv6() ? 128 : 32)
                : Subnet.parse(literal.text());
    }

    /** Whether comparing cells is all that it takes to tell if a value of the operand equals the constant. */
    static boolean canHold(Expr.Literal literal, Expr operand) {
        return literal.bytes() == null && !operand.mayHoldBytes() && subnet(literal, Filter.Relation.EQUAL) == null;
    }

    private static void add(Expr.Literal literal, ValueList values) {
        if (literal.number() == null) {
            values.add(literal.text());
        } else {
            values.add(literal.number());
        }
    }

    boolean contain(long cell, long[] words) {
        ValueList candidates = ValueCell.isText(cell) ? texts : numbers;
        for (int i = 0; i < candidates.count(); i++) {
            if (ValueCell.equal(cell, words, candidates.cell(i), candidates.words())) {
                return true;
            }
        }
        return false;
    }
}
