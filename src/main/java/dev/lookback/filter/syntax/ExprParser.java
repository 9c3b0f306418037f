package dev.lookback.filter.syntax;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.syntax.Token.Kind;
import dev.lookback.support.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses the sides of a comparison: fields, constants, functions, slices and arithmetic. */
final class ExprParser {
    /** The operators of each level of precedence, loosest first. */
    private static final List<String> LEVELS = List.of("&", "+-", "*/%");

    private static final Set<String> KEYWORDS = Set.of("and", "or", "xor", "not", "in", "contains", "matches");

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

    /** Parses a value. Where {@code stringsBare}, a word that is no field is a string. */
    Expr value(boolean stringsBare) {
        return level(0, stringsBare);
    }

    private Expr level(int level, boolean stringsBare) {
        if (level == LEVELS.size()) {
            return sliced(primary(stringsBare));
        }
        Token start = tokens.peek();
        Expr left = level(level + 1, stringsBare);
        int depth = 0;
        for (;
                isOperator(tokens.peek())
                        && LEVELS.get(level).contains(tokens.peek().text());
                depth++) {
            tokens.descend();
            char operator = tokens.next().text().charAt(0);
            Token second = tokens.peek();
            left = new Expr.Arithmetic(operator, numeric(left, start), numeric(level(level + 1, false), second));
        }
        tokens.ascend(depth);
        return left;
    }

    private Expr numeric(Expr operand, Token at) {
        boolean text = operand instanceof Literal literal
                ? literal.number() == null && !literal.text().startsWith("$")
                : operand.type() != Field.Type.NUMBER && operand.type() != Field.Type.UNDECLARED;
        if (text) {
            throw tokens.error(
                    at,
                    "arithmetic needs numbers, and " + at.shown() + " is text",
                    "if it is all one string, quote it");
        }
        return operand;
    }

    private Expr primary(boolean stringsBare) {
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
            if (isField(token.text(), stringsBare)) {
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

    private boolean isField(String word, boolean stringsBare) {
        if (names.isField(word) || (!prefix(word).isEmpty() && prefixes.contains(prefix(word)))) {
            return true;
        }
        return !stringsBare && Literals.number(word) == null && !Literals.isAddress(word);
    }

    private static String prefix(String name) {
        return name.substring(0, name.indexOf('.') + 1);
    }

    /** Parses a constant or a parameter. */
    Literal literal() {
        Token token = tokens.next();
        if (token.kind() == Kind.STRING) {
            return Literals.quoted(token.text());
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

    private Expr enclosed(String closing) {
        tokens.descend();
        Expr inner = value(false);
        tokens.ascend(1);
        tokens.expect(closing, "close the bracket");
        return inner;
    }

    private Expr call() {
        List<String> known = Arrays.stream(Expr.Function.values())
                .map(Expr.Function::spelling)
                .toList();
        String name = tokens.text(tokens.next()).oneOf(known, "function");
        tokens.next();
        return new Expr.Call(Expr.Function.valueOf(name.toUpperCase(Locale.ROOT)), enclosed(")"));
    }

    /** {@code [i]}, {@code [i:length]}, {@code [i-j]}, {@code [:length]} and {@code [i:]}. */
    private Expr sliced(Expr text) {
        Token open = tokens.peek();
        if (!tokens.take("[")) {
            return text;
        }
        String range = literal().text();
        tokens.expect("]", "a slice is written [start:length]");
        int colon = range.indexOf(':');
        int split = colon >= 0 ? colon : range.indexOf('-', 1);
        String first = split < 0 ? range : range.substring(0, split);
        String second = split < 0 ? "1" : range.substring(split + 1);
        int distance = first.isEmpty() ? 0 : Numbers.natural(first.replaceFirst("^-", ""));
        int start = first.startsWith("-") ? -distance : distance;
        int length = Numbers.natural(second) + (colon < 0 && split > 0 ? 1 - start : 0);
        if (distance < 0 || (length <= 0 && !second.isEmpty())) {
            throw tokens.error(open, "'" + range + "' is no range of bytes", "a slice is written [start:length]");
        }
        return new Expr.Slice(text, start, second.isEmpty() ? -1 : length);
    }
}
