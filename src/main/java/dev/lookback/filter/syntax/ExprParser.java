package dev.lookback.filter.syntax;

import com.google.re2j.PatternSyntaxException;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Regex;
import dev.lookback.filter.syntax.Token.Kind;
import dev.lookback.support.Numbers;
import dev.lookback.xml.SourceText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the sides of a comparison: fields, constants, functions, slices and arithmetic. */
final class ExprParser {
    /** The operators of each level of precedence, loosest first. */
    private static final List<String> LEVELS = List.of("&", "+-", "*/%");

    private static final Set<String> KEYWORDS = Set.of("and", "or", "xor", "not", "in", "contains", "matches");

    private static final Set<String> LAYERS = Set.of("frame", "eth", "vlan", "ip", "ipv6", "udp", "tcp", "sctp", "sdp");

    private final TokenCursor tokens;
    private final NameResolver names;
    private final Set<String> prefixes = new HashSet<>();

    ExprParser(TokenCursor tokens, NameResolver names) {
        this.tokens = tokens;
        this.names = names;
    }

    static boolean isOperator(Token token) {
        return token.kind() == Kind.SYMBOL && token.text().length() == 1 && "&+-*/%[".contains(token.text());
    }

    /** Parses a value. Where {@code bareStrings}, a word that is no field is a string. */
    Expr value(boolean bareStrings) {
        return level(0, bareStrings);
    }

    /** Parses the right side of a comparison. A dotted name that no definition has is a field where text makes no sense. */
    Expr comparedWith(Expr left) {
        Token token = tokens.peek();
        String prefix = token.kind() == Kind.WORD ? prefix(token.text()) : "";
        boolean field = left.type() == Field.Type.NUMBER
                ? !prefix.isEmpty() && names.pointCodes(token.text()).isEmpty()
                : left.type() != Field.Type.TEXT && LAYERS.contains(prefix.replace(".", ""));
        return value(!field);
    }

    private Expr level(int level, boolean bareStrings) {
        if (level == LEVELS.size()) {
            return sliced(primary(bareStrings));
        }
        Token start = tokens.peek();
        Expr left = level(level + 1, bareStrings);
        int depth = 0;
        for (;
                isOperator(tokens.peek())
                        && LEVELS.get(level).contains(tokens.peek().text());
                depth++) {
            tokens.descend();
            char operator = tokens.next().text().charAt(0);
            Token second = tokens.peek();
            left = operator == '&' && left.isByteString()
                    ? new Expr.Arithmetic(operator, left, mask(left, level(level + 1, true), second))
                    : new Expr.Arithmetic(operator, numeric(left, start), numeric(level(level + 1, false), second));
        }
        tokens.ascend(depth);
        return left;
    }

    private Expr mask(Expr masked, Expr mask, Token at) {
        String bytes = mask instanceof Literal literal
                ? Literals.fit(literal, Relation.EQUAL, masked, tokens.text(at)).bytes()
                : null;
        if (bytes == null && !mask.isByteString()) {
            throw tokens.error(
                    at, "the mask of bytes must be bytes, and " + at.shown() + " is not", "write it like 0f:ff");
        }
        return bytes == null ? mask : new Literal(bytes, null, false);
    }

    private Expr numeric(Expr operand, Token at) {
        boolean text = operand instanceof Literal literal
                ? literal.number() == null && !literal.text().startsWith("$")
                : operand.type() != Field.Type.NUMBER && operand.type() != Field.Type.UNDECLARED;
        if (text) {
            throw tokens.error(
                    at,
                    "arithmetic needs numbers, and " + at.shown() + " is "
                            + (operand.type() == Field.Type.BYTES ? "bytes" : "text"),
                    operand instanceof Literal
                            ? "if it is all one string, quote it"
                            : asNumber(operand) + "; if it is all one string, quote it");
        }
        return operand;
    }

    /** Advice on how to get the number in some text. */
    String asNumber(Expr text) {
        Field number = numberIn(text);
        return "for its number, write " + (number != null ? number.label() : "number(" + FilterPrinter.of(text) + ")");
    }

    @Nullable
    Field numberIn(Expr text) {
        return text instanceof Expr.Ref ref ? names.numberIn(ref.field()) : null;
    }

    private Expr primary(boolean bareStrings) {
        Token token = tokens.peek();
        if (token.kind() == Kind.REFERENCE) {
            return new Expr.Ref(names.parentField(tokens.text(tokens.next())), true);
        }
        if (tokens.take("(", "{")) {
            return enclosed(token.is("(") ? ")" : "}");
        }
        if (token.kind() == Kind.WORD && !KEYWORDS.contains(token.text())) {
            if (tokens.peek(1).is("(")) {
                return call();
            }
            if (isField(token.text(), bareStrings)) {
                refuseBytesOfProtocol(token);
                prefixes.add(prefix(token.text()));
                return new Expr.Ref(names.field(tokens.text(tokens.next())), false);
            }
        }
        if (token.is("-") && Literals.number(tokens.peek(1).text()) == null) {
            tokens.next();
            tokens.descend();
            Expr negated = new Expr.Arithmetic('-', Literals.bare("0"), numeric(primary(false), token));
            tokens.ascend(1);
            return negated;
        }
        return literal();
    }

    /** Wireshark can search the bytes of a whole layer. lookback does not keep them, so such a test could never hold. */
    private void refuseBytesOfProtocol(Token name) {
        Token next = tokens.peek(1);
        boolean readsBytes = next.is("contains")
                || next.is("matches")
                || next.is("~")
                || next.is("[")
                || tokens.peek(-2).is("len");
        if (readsBytes && (LAYERS.contains(name.text()) || names.isProtocol(name.text()))) {
            throw tokens.error(
                    name,
                    name.shown() + " is a whole protocol, whose bytes a filter cannot read",
                    "test one of its fields; with --tshark there are also udp.payload and tcp.payload");
        }
    }

    private boolean isField(String word, boolean bareStrings) {
        if (names.isField(word) || (!prefix(word).isEmpty() && prefixes.contains(prefix(word)))) {
            return true;
        }
        return !bareStrings && Literals.number(word) == null && !Literals.isAddress(word);
    }

    private static String prefix(String name) {
        return name.substring(0, name.indexOf('.') + 1);
    }

    /** Parses a constant or a parameter. */
    Literal literal() {
        Token token = tokens.next();
        if (token.kind() == Kind.STRING || token.kind() == Kind.RAW_STRING) {
            return Literals.quoted(token, false);
        }
        if (token.kind() == Kind.CHARACTER) {
            return Literals.character(token, tokens.text(token));
        }
        if (token.kind() == Kind.PARAMETER) {
            return Literals.bare(names.parameter(tokens.text(token)));
        }
        if (token.kind() == Kind.WORD && !KEYWORDS.contains(token.text())) {
            return Literals.bare(token.text());
        }
        if (token.is("-") && tokens.peek().kind() == Kind.WORD) {
            return Literals.bare("-" + tokens.next().text());
        }
        throw tokens.error(
                token,
                "expected a field or a value but found " + token.shown(),
                "complete the comparison; put text with spaces or signs in double quotes");
    }

    /** Parses a regular expression, and checks it. */
    Literal regularExpression() {
        Token token = tokens.peek();
        Expr written = token.kind() == Kind.STRING ? Literals.quoted(tokens.next(), true) : value(true);
        if (!(written instanceof Literal literal)) {
            throw tokens.error(token, "a regular expression is needed here", "write it in double quotes");
        }
        try {
            var unused = new Regex(literal.text());
        } catch (PatternSyntaxException e) {
            throw tokens.error(
                    token,
                    "bad regular expression: " + e.getDescription(),
                    "the syntax is RE2's, which has no back-references or look-around, and limits size and depth");
        }
        return literal;
    }

    private Expr enclosed(String closing) {
        tokens.descend();
        Expr inner = value(false);
        tokens.ascend(1);
        tokens.expect(closing, "close the bracket");
        return inner;
    }

    private Expr call() {
        Expr.Function function = tokens.text(tokens.next()).oneOf(Expr.Function.class, "function");
        tokens.next();
        tokens.descend();
        Token start = tokens.peek();
        Expr first = value(false);
        List<Expr> arguments = new ArrayList<>(List.of(function == Expr.Function.SUM ? numeric(first, start) : first));
        if (function == Expr.Function.NTH || function == Expr.Function.EXTRACT) {
            tokens.expect(",", "write nth(field, 2) or extract(field, \"a=(.*)\")");
            arguments.add(function == Expr.Function.NTH ? position() : expressionWithGroup());
        }
        if (function == Expr.Function.WITHOUT) {
            tokens.expect(",", "write without(field, other)");
        }
        while ((function == Expr.Function.WITHOUT && arguments.size() == 1)
                || ((function == Expr.Function.MIN || function == Expr.Function.MAX) && tokens.take(","))) {
            SourceText at = tokens.text(tokens.peek());
            Expr next = value(arguments.get(0).isByteString());
            arguments.add(
                    next instanceof Literal literal
                            ? Literals.fit(literal, Relation.LESS, arguments.get(0), at)
                            : next);
        }
        tokens.ascend(1);
        tokens.expect(")", "close the bracket");
        return new Expr.Call(function, List.copyOf(arguments));
    }

    private Literal position() {
        Token token = tokens.peek();
        Literal position = literal();
        if (token.kind() == Kind.PARAMETER && position.text().startsWith("$")) {
            return new Literal(position.text(), BigDecimal.ONE, false);
        }
        int number = Numbers.natural(position.text());
        if (number < 1) {
            throw tokens.error(
                    token,
                    token.shown() + " is no position",
                    "values are counted from 1; for the end, use last() or reverse()");
        }
        return Literals.bare(Integer.toString(number));
    }

    private Literal expressionWithGroup() {
        Token token = tokens.peek();
        Literal expression = regularExpression();
        boolean unsetParameter =
                token.kind() == Kind.PARAMETER && expression.text().startsWith("$");
        if (!unsetParameter && !new Regex(expression.text()).hasGroup()) {
            throw tokens.error(
                    token, "the regular expression has no group", "put parentheses round the part to extract");
        }
        return new Literal(expression.text(), null, !unsetParameter);
    }

    private Expr sliced(Expr whole) {
        if (!tokens.take("[")) {
            return whole;
        }
        List<Expr.Range> ranges = new ArrayList<>();
        do {
            ranges.add(range());
        } while (tokens.take(","));
        tokens.expect("]", "a slice is written [start:length]");
        tokens.descend();
        Expr slice = sliced(new Expr.Slice(whole, List.copyOf(ranges)));
        tokens.ascend(1);
        return slice;
    }

    /** {@code i}, {@code i:length}, {@code i-j}, {@code :length} or {@code i:}. */
    private Expr.Range range() {
        Token at = tokens.peek();
        String range = literal().text();
        int colon = range.indexOf(':');
        int split = colon >= 0 ? colon : range.indexOf('-', 1);
        Integer start = split == 0 ? Integer.valueOf(0) : offset(split < 0 ? range : range.substring(0, split));
        Integer second = split < 0 ? start : offset(range.substring(split + 1));
        if (start != null && colon >= 0 && colon == range.length() - 1) {
            return new Expr.Range(start, -1);
        }
        if (start == null
                || second == null
                || (colon < 0 ? second < start || (start < 0) != (second < 0) : second <= 0)) {
            throw tokens.error(at, "'" + range + "' is no range of bytes", "a slice is written [start:length]");
        }
        return new Expr.Range(start, colon < 0 ? second - start + 1 : second);
    }

    private static @Nullable Integer offset(String text) {
        BigDecimal number = Literals.number(text);
        return number != null && number.scale() == 0 && number.precision() <= 9 ? number.intValue() : null;
    }
}
