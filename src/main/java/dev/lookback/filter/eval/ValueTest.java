package dev.lookback.filter.eval;

import static dev.lookback.filter.eval.ValueComparisons.contains;
import static dev.lookback.filter.eval.ValueComparisons.content;
import static dev.lookback.filter.eval.ValueComparisons.isInOrder;
import static dev.lookback.filter.eval.ValueComparisons.order;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Regex;
import dev.lookback.support.Bytes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test of one value against a constant. Where the constant has several readings, one that fits is enough. */
@FunctionalInterface
interface ValueTest {
    boolean passes(ValueList values, int index);

    static ValueTest of(Expr operand, Relation relation, Literal literal) {
        byte[] bytes = literal.bytes() == null ? null : Bytes.fromHex(literal.bytes());
        if (relation == Relation.MATCHES) {
            return matches(literal.text(), operand.mayHoldBytes() ? bytes : null);
        }
        // Compared with a whole text field, a bare 41 is never the byte 0x41.
        byte[] bytesInText = literal.quoted() || operand instanceof Expr.Slice ? bytes : null;
        ValueTest onText = onText(relation, literal, bytesInText, operand.type());
        ValueTest onBytes = bytes == null ? onText : onBytes(relation, literal.text(), bytes);
        return (values, i) ->
                (values.byteString(i) != null ? onBytes : onText).passes(values, i) != (relation == Relation.UNEQUAL);
    }

    /** Here and in {@link #onText}, the test for {@code !=} is that for {@code ==}. */
    private static ValueTest onBytes(Relation relation, String text, byte[] bytes) {
        byte[] spelled = Bytes.fromHex(text);
        if (relation == Relation.CONTAINS) {
            return (values, i) -> contains(content(values, i), bytes) || contains(content(values, i), spelled);
        }
        return relation.isOrder()
                ? (values, i) -> isInOrder(relation, order(content(values, i), bytes))
                : (values, i) -> Arrays.equals(content(values, i), bytes) || Arrays.equals(content(values, i), spelled);
    }

    private static ValueTest onText(Relation relation, Literal literal, byte @Nullable [] bytes, Field.Type type) {
        if (relation == Relation.CONTAINS) {
            byte[] text = Bytes.of(literal.text());
            return (values, i) -> contains(values.bytes(i), text) || contains(values.bytes(i), bytes);
        }
        Subnet subnet = ConstantSet.subnet(literal, relation);
        if (subnet != null) {
            return (values, i) -> {
                Address address = Address.parse(values.string(i));
                int order = subnet.contains(address) ? 0 : order(address, subnet.network());
                return relation.isOrder() ? isInOrder(relation, order) : order == 0;
            };
        }
        ValueList constant = ConstantSet.value(literal, literal.quoted() ? Field.Type.TEXT : type);
        if (relation.isOrder()) {
            // user[0:2] gt 49 is about the text "49", and user[0] gt 49 about the byte.
            boolean colons = literal.text().contains(":");
            return (values, i) -> {
                if (bytes != null && !values.isNumber(i) && (colons || values.length(i) == bytes.length)) {
                    return isInOrder(relation, order(values.bytes(i), bytes));
                }
                return isInOrder(relation, order(values, i, constant, 0));
            };
        }
        ConstantSet exact = new ConstantSet(List.of(literal));
        return (values, i) -> exact.contain(values.cell(i), values.words())
                || (bytes != null && Arrays.equals(values.bytes(i), bytes))
                || (!constant.isText(0) && values.isNumber(i) && order(values, i, constant, 0) == 0);
    }

    /** On bytes, an expression that is written in hexadecimal digits is also tried on their hexadecimal text. */
    private static ValueTest matches(String expression, byte @Nullable [] expressionBytes) {
        Regex onText = new Regex(expression);
        if (expressionBytes == null) {
            return (values, i) -> onText.isFoundIn(values.string(i));
        }
        Regex onBytes = Regex.ofBytes(expressionBytes);
        boolean hexadecimal =
                expression.replace("\\d", "00").matches("(?i)(?=.*[0-9a-f]{2})[-0-9a-f:^$.*+?|(){},\\[\\]]+");
        return (values, i) -> {
            byte[] binary = values.byteString(i);
            return (binary != null && onBytes.isFoundIn(binary))
                    || ((binary == null || hexadecimal) && onText.isFoundIn(values.string(i)));
        };
    }
}
