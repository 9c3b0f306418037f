package dev.lookback.filter.eval;

import dev.lookback.event.address.Address;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.support.Bytes;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compares two values by their types: numbers as numbers, bytes as bytes, addresses as addresses, and else as text. */
final class ValueComparisons {
    /** The result of {@link #order} for values such as a number and a word, or an IPv4 and an IPv6 address. */
    static final int UNORDERED = 2;

    private ValueComparisons() {}

    static boolean holds(Relation relation, ValueList a, int i, ValueList b, int j) {
        if (relation.isEquality()) {
            return equal(a, i, b, j) == (relation == Relation.EQUAL);
        }
        return relation == Relation.CONTAINS
                ? contains(content(a, i), content(b, j))
                : isInOrder(relation, order(a, i, b, j));
    }

    /** Values with the same text are equal, so a number equals the text of its digits. */
    private static boolean equal(ValueList a, int i, ValueList b, int j) {
        if (ValueCell.equal(a.cell(i), a.words(), b.cell(j), b.words())) {
            return true;
        }
        return ((a.isNumber(i) && b.isNumber(j)) || a.byteString(i) != null || b.byteString(j) != null)
                && order(a, i, b, j) == 0;
    }

    /** -1, 0, 1 or {@link #UNORDERED}. */
    static int order(ValueList a, int i, ValueList b, int j) {
        if (a.isInteger(i) && b.isInteger(j)) {
            return Long.compare(a.integer(i), b.integer(j));
        }
        if (a.isNumber(i) || b.isNumber(j)) {
            BigDecimal left = a.decimal(i);
            BigDecimal right = b.decimal(j);
            if (left != null && right != null) {
                return left.compareTo(right);
            } else if (!a.isText(i) || !b.isText(j)) {
                return UNORDERED;
            }
        } else if (a.byteString(i) != null || b.byteString(j) != null) {
            return order(content(a, i), content(b, j));
        } else if (a.type() == Field.Type.ADDRESS
                || b.type() == Field.Type.ADDRESS
                || (a.type() != Field.Type.TEXT && b.type() != Field.Type.TEXT)) {
            Address left = Address.parse(a.string(i));
            Address right = Address.parse(b.string(j));
            if (left.isIp() && right.isIp()) {
                return order(left, right);
            }
        }
        return Integer.signum(ValueCell.compare(a.cell(i), a.words(), b.cell(j), b.words()));
    }

    static int order(Address a, Address b) {
        return a.isIp() && a.isIpv6() == b.isIpv6() ? order(a.toBytes(), b.toBytes()) : UNORDERED;
    }

    static int order(byte[] a, byte[] b) {
        return Integer.signum(Arrays.compareUnsigned(a, b));
    }

    static boolean isInOrder(Relation relation, int order) {
        return switch (order) {
            case -1 -> relation == Relation.LESS || relation == Relation.AT_MOST;
            case 0 -> relation == Relation.AT_MOST || relation == Relation.AT_LEAST;
            case 1 -> relation == Relation.GREATER || relation == Relation.AT_LEAST;
            default -> false;
        };
    }

    /** The bytes of a byte string, or else of the value's text. */
    static byte[] content(ValueList values, int index) {
        byte[] bytes = values.byteString(index);
        return bytes != null ? bytes : values.bytes(index);
    }

    /** As in Wireshark, nothing contains an empty value. */
    static boolean contains(byte[] whole, byte @Nullable [] part) {
        return part != null && part.length > 0 && Bytes.search(whole, 0, whole.length, part) >= 0;
    }
}
