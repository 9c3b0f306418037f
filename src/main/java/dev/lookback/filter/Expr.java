package dev.lookback.filter;

import dev.lookback.event.value.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression of a filter: a field, a constant, or something computed from them. It has zero or more values. */
public sealed interface Expr {
    /** A field of the message itself or, written {@code ${field}}, of its parent. */
    record Ref(Field field, boolean ofParent) implements Expr {}

    /**
     * A constant. It can have three readings, and the value that it is compared with decides which one counts.
     *
     * @param bytes its reading as bytes, in hexadecimal; null if it has none, or if its text says the same
     */
    record Literal(
            String text,
            @Nullable BigDecimal number,
            boolean quoted,
            @Nullable String bytes) implements Expr {
        public Literal(String text, @Nullable BigDecimal number, boolean quoted) {
            this(text, number, quoted, null);
        }
    }

    record Call(Function function, List<Expr> arguments) implements Expr {
        public Call(Function function, Expr argument) {
            this(function, List.of(argument));
        }

        /** The first argument. */
        public Expr argument() {
            return arguments.get(0);
        }
    }

    /** One of {@code + - * / % &}. */
    record Arithmetic(char operator, Expr left, Expr right) implements Expr {}

    /** Some ranges of each value's bytes, joined. */
    record Slice(Expr whole, List<Range> ranges) implements Expr {}

    /** A negative start counts from the end, and a negative length runs to the end. */
    record Range(int start, int length) {
        public int from(int size) {
            return start < 0 ? size + start : start;
        }

        public int to(int size) {
            return length < 0 ? size : from(size) + length;
        }

        public boolean fits(int size) {
            return from(size) >= 0 && from(size) < to(size) && to(size) <= size;
        }

        @Override
        public String toString() {
            return start + ":" + (length < 0 ? "" : length);
        }
    }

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
        ABS,
        NTH,
        REVERSE,
        JOIN,
        SUM,
        EXTRACT,
        WITHOUT,
        REPEATED,
        NUMBER;

        private final String spelling = name().toLowerCase(Locale.ROOT);

        public String spelling() {
            return spelling;
        }
    }

    /** The expressions directly inside this one. */
    default List<Expr> operands() {
        if (this instanceof Call call) {
            return call.arguments();
        } else if (this instanceof Arithmetic sum) {
            return List.of(sum.left(), sum.right());
        }
        return this instanceof Slice slice ? List.of(slice.whole()) : List.of();
    }

    /** Every field that this reads. */
    default List<Ref> refs() {
        List<Ref> refs = new ArrayList<>();
        addRefsTo(refs);
        return refs;
    }

    default void addRefsTo(List<Ref> refs) {
        if (this instanceof Ref ref) {
            refs.add(ref);
        } else {
            for (Expr operand : operands()) {
                operand.addRefsTo(refs);
            }
        }
    }

    /** The same expression with each {@code ${field}} replaced by {@code field}. */
    default Expr onOwn() {
        return mapRefs(ref -> new Ref(ref.field(), false));
    }

    /** The same expression without {@code lower} and {@code upper}, which gives the values as they were written. */
    default Expr asWritten() {
        if (!(this instanceof Call call)) {
            return this;
        }
        return call.function() == Function.LOWER || call.function() == Function.UPPER
                ? call.argument().asWritten()
                : new Call(
                        call.function(),
                        call.arguments().stream().map(Expr::asWritten).toList());
    }

    private Expr mapRefs(UnaryOperator<Ref> change) {
        if (this instanceof Ref ref) {
            return change.apply(ref);
        } else if (this instanceof Call call) {
            return new Call(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> argument.mapRefs(change))
                            .toList());
        } else if (this instanceof Arithmetic sum) {
            return new Arithmetic(
                    sum.operator(), sum.left().mapRefs(change), sum.right().mapRefs(change));
        } else if (this instanceof Slice slice) {
            return new Slice(slice.whole().mapRefs(change), slice.ranges());
        }
        return this;
    }

    default Field.Type type() {
        if (this instanceof Ref ref) {
            return ref.field().type();
        } else if (this instanceof Call call) {
            return switch (call.function()) {
                case COUNT, LEN, ABS, SUM, NUMBER -> Field.Type.NUMBER;
                case LOWER, UPPER, STRING, JOIN -> Field.Type.TEXT;
                case EXTRACT -> Field.Type.UNDECLARED;
                case FIRST, LAST, NTH, MIN, MAX, REVERSE, WITHOUT, REPEATED ->
                    call.argument().type();
            };
        } else if (this instanceof Slice slice) {
            return slice.whole().type() == Field.Type.BYTES ? Field.Type.BYTES : Field.Type.TEXT;
        } else if (this instanceof Arithmetic sum) {
            return sum.left().isByteString() ? Field.Type.BYTES : Field.Type.NUMBER;
        }
        return Field.Type.UNDECLARED;
    }

    /** Whether Wireshark takes its values as bytes, as it does with a slice of anything. */
    default boolean isByteString() {
        return this instanceof Slice || type() == Field.Type.BYTES;
    }

    /** Whether a value can be bytes. For a field with no declared type, only the trace tells. */
    default boolean mayHoldBytes() {
        return this instanceof Slice slice
                ? slice.whole().type() == Field.Type.ADDRESS || slice.whole().mayHoldBytes()
                : type() == Field.Type.BYTES || type() == Field.Type.UNDECLARED;
    }
}
