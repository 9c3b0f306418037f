package dev.lookback.filter;

import dev.lookback.event.value.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Something that has zero or more values. */
public sealed interface Expr {
    /** A field of the message itself or, written {@code ${field}}, of its parent. */
    record Ref(Field field, boolean ofParent) implements Expr {}

    /** A constant. One with a number stands for that beside a number, and for its text beside text. */
    record Literal(String text, @Nullable BigDecimal number, boolean quoted) implements Expr {}

    record Call(Function function, Expr argument) implements Expr {}

    /** One of {@code + - * / % &}. */
    record Arithmetic(char operator, Expr left, Expr right) implements Expr {}

    /** Bytes of text. A negative start counts from the end, and a negative length runs to the end. */
    record Slice(Expr text, int start, int length) implements Expr {}

    /** The functions of the filter language. */
    enum Function {
        COUNT,
        LEN,
        LOWER,
        UPPER,
        STRING,
        FIRST,
        LAST,
        MIN,
        MAX,
        ABS;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Every field that this reads. */
    default List<Ref> refs() {
        List<Ref> refs = new ArrayList<>();
        Expr unused = mapRefs(ref -> {
            refs.add(ref);
            return ref;
        });
        return refs;
    }

    /** The same expression, reading the message itself wherever this one reads the parent. */
    default Expr onOwn() {
        return mapRefs(ref -> new Ref(ref.field(), false));
    }

    private Expr mapRefs(UnaryOperator<Ref> change) {
        if (this instanceof Ref ref) {
            return change.apply(ref);
        } else if (this instanceof Call call) {
            return new Call(call.function(), call.argument().mapRefs(change));
        } else if (this instanceof Arithmetic sum) {
            return new Arithmetic(
                    sum.operator(), sum.left().mapRefs(change), sum.right().mapRefs(change));
        } else if (this instanceof Slice slice) {
            return new Slice(slice.text().mapRefs(change), slice.start(), slice.length());
        }
        return this;
    }

    default Field.Type type() {
        if (this instanceof Ref ref) {
            return ref.field().type();
        } else if (this instanceof Call call) {
            return switch (call.function()) {
                case COUNT, LEN, ABS -> Field.Type.NUMBER;
                case LOWER, UPPER, STRING -> Field.Type.TEXT;
                case FIRST, LAST, MIN, MAX -> call.argument().type();
            };
        } else if (this instanceof Literal) {
            return Field.Type.UNDECLARED;
        }
        return this instanceof Slice ? Field.Type.TEXT : Field.Type.NUMBER;
    }
}
