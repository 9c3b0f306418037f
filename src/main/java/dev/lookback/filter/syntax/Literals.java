package dev.lookback.filter.syntax;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.support.Numbers;
import dev.lookback.xml.SourceText;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads constants, and fits them to the type of what they are compared with. */
public final class Literals {
    private Literals() {}

    public static Literal bare(String text) {
        return new Literal(text, number(text), false);
    }

    static Literal quoted(String text) {
        return new Literal(text, Numbers.undeclared(text), true);
    }

    /** Decimal, {@code 0x} hexadecimal, {@code 0b} binary, octal with a leading zero, or a truth value. */
    static @Nullable BigDecimal number(String text) {
        if (text.startsWith("0b") && Numbers.areDigits(text, 2, text.length(), 2)) {
            return new BigDecimal(new BigInteger(text.substring(2), 2));
        }
        if (text.startsWith("0") && Numbers.areDigits(text, 1, text.length(), 8)) {
            return new BigDecimal(new BigInteger(text, 8));
        }
        return Numbers.declared(text);
    }

    static boolean isAddress(String text) {
        return Address.parse(text).isIp() || Subnet.parse(text) != null;
    }

    /** The constant as a value of {@code other}'s type. */
    static Literal fit(Literal literal, Expr other, SourceText at) {
        String text = literal.text();
        // A file that is only being looked at shows a parameter that has no value by its name.
        if (text.startsWith("$") && !literal.quoted()) {
            return new Literal(text, null, false);
        }
        return switch (other.type()) {
            case UNDECLARED -> literal.quoted() ? literal : new Literal(canonical(text), literal.number(), false);
            case TEXT -> new Literal(text, null, literal.quoted());
            case BYTES -> new Literal(Field.Type.BYTES.spelling(text), null, false);
            case ADDRESS -> {
                if (other instanceof Expr.Ref ref && ref.field().name().startsWith("ip") && !isAddress(text)) {
                    throw at.error(
                            "'" + text + "' is not an IP address or subnet",
                            "write it like 10.0.0.1 or 10.0.0.0/8; to use a node's name, compare msg.src or msg.dst");
                }
                yield new Literal(canonical(text), null, false);
            }
            case NUMBER -> {
                BigDecimal number = literal.number() != null ? literal.number() : Numbers.declared(text);
                if (number == null) {
                    throw at.error(
                            FilterPrinter.of(other) + " is a number, and '" + text + "' is not",
                            "compare it with a number, or check the spelling if this was meant as a field");
                }
                yield new Literal(text, number, false);
            }
        };
    }

    private static String canonical(String text) {
        return Address.parse(text).toString();
    }
}
