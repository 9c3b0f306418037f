package dev.lookback.filter.eval;

import com.google.re2j.Pattern;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.support.Bytes;
import java.math.BigDecimal;
import java.util.Arrays;

/** Compares single values. A number equals text that is its decimal spelling. */
public final class ValueComparisons {
    private ValueComparisons() {}

    /** A test of one value against constants. */
    @FunctionalInterface
    interface ValueTest {
        boolean passes(ValueList values, int index);
    }

    /** As in Wireshark, case is ignored unless the expression starts with {@code (?-i)}. */
    public static Pattern regularExpression(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    }

    /** Whether a literal is just a value here, and no pattern, subnet or address. */
    static boolean isPlain(Relation relation, Expr.Literal literal) {
        boolean equality = relation == Relation.EQUAL || relation == Relation.UNEQUAL;
        return relation != Relation.MATCHES
                && (literal.quoted()
                        || (equality
                                ? Subnet.parse(literal.text()) == null
                                : !Address.parse(literal.text()).isIp()));
    }

    /** For equality, the literal must not be {@linkplain #isPlain plain}. */
    static ValueTest against(Relation relation, Expr.Literal literal) {
        if (relation == Relation.MATCHES) {
            Pattern pattern = regularExpression(literal.text());
            return (values, i) -> pattern.matcher(values.string(i)).find();
        }
        Subnet subnet = literal.quoted() ? null : Subnet.parse(literal.text());
        if (subnet != null && (relation == Relation.EQUAL || relation == Relation.UNEQUAL)) {
            return (values, i) -> subnet.contains(Address.parse(values.string(i))) == (relation == Relation.EQUAL);
        }
        ValueList number = ConstantSet.value(literal);
        Address address = Address.parse(literal.text());
        if (address.isIp() && !literal.quoted()) {
            byte[] bound = address.toBytes();
            return (values, i) -> {
                byte[] other = Address.parse(values.string(i)).toBytes();
                return other.length == bound.length && inOrder(relation, Arrays.compareUnsigned(other, bound));
            };
        }
        return (values, i) -> holds(relation, values, i, number, 0);
    }

    static boolean holds(Relation relation, ValueList a, int i, ValueList b, int j) {
        if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
            return ValueCell.equal(a.cell(i), a.words(), b.cell(j), b.words()) == (relation == Relation.EQUAL);
        }
        if (relation == Relation.CONTAINS) {
            return Bytes.search(a.bytes(i), 0, a.length(i), b.bytes(j)) >= 0;
        }
        if (a.isInteger(i) && b.isInteger(j)) {
            return inOrder(relation, Long.compare(a.integer(i), b.integer(j)));
        }
        if (a.isText(i) && b.isText(j)) {
            return inOrder(relation, ValueCell.compare(a.cell(i), a.words(), b.cell(j), b.words()));
        }
        BigDecimal left = a.decimal(i);
        BigDecimal right = b.decimal(j);
        return left != null && right != null && inOrder(relation, left.compareTo(right));
    }

    private static boolean inOrder(Relation relation, int comparison) {
        return switch (relation) {
            case LESS -> comparison < 0;
            case AT_MOST -> comparison <= 0;
            case GREATER -> comparison > 0;
            case AT_LEAST -> comparison >= 0;
            default -> throw new IllegalArgumentException(relation + " is no order");
        };
    }
}
