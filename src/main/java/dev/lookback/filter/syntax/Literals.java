package dev.lookback.filter.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.syntax.Token.Kind;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.xml.SourceText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads constants, and fits them to the type of what they are compared with. */
public final class Literals {
    /** The escapes of C. Any other is kept as written, so that "\d" and "\." work in a regular expression. */
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:([abfnrtv\\\\\"'])|([0-3][0-7]{2}|[0-7]{1,2})|x(\\p{XDigit}{1,2})|(u\\p{XDigit}{4}|U000\\p{XDigit}{5}))");

    private Literals() {}

    public static Literal bare(String text) {
        return new Literal(text, number(text), false);
    }

    /** Text in quotes. In a regular expression {@code \b} stays the word boundary, and elsewhere it is a backspace. */
    static Literal quoted(Token token, boolean regularExpression) {
        String written = token.text();
        StringBuilder text = new StringBuilder();
        StringBuilder hex = new StringBuilder();
        int end = 0;
        int encoded = 0;
        for (Matcher escape = ESCAPE.matcher(written);
                token.kind() != Kind.RAW_STRING && escape.find();
                end = escape.end()) {
            text.append(written, end, escape.start());
            if (escape.group(1) != null) {
                char plain = "\007\b\f\n\r\t\013\\\"'".charAt("abfnrtv\\\"'".indexOf(escape.group(1)));
                text.append(plain == '\b' && regularExpression ? escape.group() : plain);
            } else if (escape.group(4) != null) {
                text.appendCodePoint(Integer.parseInt(escape.group(4).substring(1), 16));
            } else {
                int octet = escape.group(2) != null
                        ? Integer.parseInt(escape.group(2), 8)
                        : Integer.parseInt(escape.group(3), 16);
                hex.append(hex(text.substring(encoded))).append(HexFormat.of().toHexDigits((byte) octet));
                encoded = text.append((char) octet).length();
            }
        }
        text.append(written, end, written.length());
        String bytes = hex + hex(text.substring(encoded));
        // Escaped bytes that are not UTF-8 are read as Latin-1 where text is wanted.
        String decoded = new String(HexFormat.of().parseHex(bytes), UTF_8);
        String value = hex(decoded).equals(bytes) ? decoded : text.toString();
        return new Literal(value, Numbers.undeclared(value), true, bytes);
    }

    /** A constant such as {@code 'A'}, which is also the number of its one byte. */
    static Literal character(Token token, SourceText at) {
        Literal literal = quoted(token, false);
        if (literal.bytes() == null || literal.bytes().length() != 2) {
            throw at.error("single quotes hold one byte, such as 'A'", "put text in straight double quotes");
        }
        return new Literal(
                literal.text(), new BigDecimal(Integer.parseInt(literal.bytes(), 16)), true, literal.bytes());
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(Bytes.of(text));
    }

    /** Decimal, {@code 0x} hexadecimal, {@code 0b} binary, octal with a leading zero, or a truth value. */
    static @Nullable BigDecimal number(String text) {
        if (text.startsWith("0b") && Numbers.areDigits(text, 2, text.length(), 2)) {
            return new BigDecimal(new BigInteger(text.substring(2), 2));
        }
        if (text.startsWith("0") && Numbers.areDigits(text, 1, text.length(), 8)) {
            return new BigDecimal(new BigInteger(text, 8));
        }
        BigDecimal number = Numbers.declared(text);
        return number != null ? number : Numbers.undeclaredDecimal(text.startsWith(".") ? "0" + text : text);
    }

    /** The hexadecimal digits of bytes written as {@code 7e:00}, {@code 7e.00}, {@code 7e00}, {@code 0x7e} or {@code 7}. */
    private static @Nullable String byteString(String word) {
        String digits = Field.Type.BYTES.spelling(word);
        String padded = digits.length() == 1 ? "0" + digits : digits;
        return !digits.isEmpty() && Bytes.fromHex(padded) != null ? padded : null;
    }

    static boolean isAddress(String text) {
        return Address.parse(text).isIp() || Subnet.parse(text) != null;
    }

    /** The constant with those of its readings that a value of {@code other} can have. */
    static Literal fit(Literal literal, Relation relation, Expr other, SourceText at) {
        String text = literal.text();
        // When a file is only listed or linted, a parameter may have no value. Its name then stands in for one.
        if (text.startsWith("$") && !literal.quoted()) {
            return new Literal(text, null, false);
        }
        String bytes = bytesBeside(other, literal, relation, at);
        if (relation == Relation.CONTAINS || relation == Relation.MATCHES) {
            return new Literal(text, null, literal.quoted() || bytes == null, bytes);
        }
        return switch (other.type()) {
            case UNDECLARED ->
                new Literal(literal.quoted() ? text : canonical(text), literal.number(), literal.quoted(), bytes);
            case TEXT -> new Literal(text, null, literal.quoted(), bytes);
            case BYTES -> {
                // Quoted hexadecimal digits stand for the bytes that they spell, too.
                String digits = Field.Type.BYTES.spelling(text);
                yield digits.isEmpty() || Bytes.fromHex(digits) == null
                        ? new Literal(text, null, literal.quoted(), bytes)
                        : new Literal(digits, null, false, relation.isOrder() ? digits : bytes);
            }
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
                yield new Literal(literal.quoted() ? Numbers.text(number) : text, number, false);
            }
        };
    }

    /** The constant's reading as bytes, or null if a value of {@code other} has no need of it. */
    private static @Nullable String bytesBeside(Expr other, Literal literal, Relation relation, SourceText at) {
        String text = literal.text();
        if (literal.quoted() || relation == Relation.MATCHES) {
            String bytes = requireNonNullElse(literal.bytes(), hex(text));
            return other.mayHoldBytes() || !bytes.equals(hex(text)) ? bytes : null;
        }
        String bytes = other.isByteString() || other.mayHoldBytes() ? byteString(text) : null;
        if (bytes == null
                && other.type() == Field.Type.BYTES
                && Field.Type.BYTES.spelling(text).matches("[0-9a-f]+")) {
            throw at.error(
                    "'" + text + "' is not a whole number of bytes",
                    "write two hexadecimal digits for each byte, as in 7e:00");
        }
        return bytes == null && literal.number() == null && other.mayHoldBytes() ? hex(text) : bytes;
    }

    private static String canonical(String text) {
        return Address.parse(text).toString();
    }
}
