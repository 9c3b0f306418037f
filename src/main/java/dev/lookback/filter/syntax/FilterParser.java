package dev.lookback.filter.syntax;

import dev.lookback.event.address.PointCode;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Expr.Literal;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.syntax.Token.Kind;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.Problem;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses display filters. Errors point at the token in the file that the filter came from. */
public final class FilterParser {
    private static final Map<String, Relation> RELATIONS = new HashMap<>();

    static {
        addSpellings(Relation.EQUAL, "== eq any_eq === all_eq");
        addSpellings(Relation.UNEQUAL, "!= ne all_ne !== any_ne");
        addSpellings(Relation.LESS, "< lt");
        addSpellings(Relation.AT_MOST, "<= le");
        addSpellings(Relation.GREATER, "> gt");
        addSpellings(Relation.AT_LEAST, ">= ge");
        addSpellings(Relation.CONTAINS, "contains");
        addSpellings(Relation.MATCHES, "matches ~");
    }

    private static final Set<String> OF_ALL_VALUES = Set.of("===", "all_eq", "!=", "ne", "all_ne");

    private final TokenCursor tokens;
    private final NameResolver names;
    private final ExprParser values;

    private FilterParser(SourceText source, NameResolver names) {
        this.tokens = new TokenCursor(source);
        this.names = names;
        this.values = new ExprParser(tokens, names);
    }

    private static void addSpellings(Relation relation, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            RELATIONS.put(spelling, relation);
        }
    }

    public static Filter filter(SourceText source, NameResolver names) {
        FilterParser parser = new FilterParser(source, names);
        Filter filter = parser.or();
        parser.end();
        return filter;
    }

    /** Parses a field, or a function of one. */
    public static Expr expression(SourceText source, NameResolver names) {
        FilterParser parser = new FilterParser(source, names);
        Expr value = parser.values.value(false);
        parser.end();
        return value;
    }

    private void end() {
        Token token = tokens.peek();
        if (token.is("=")) {
            throw tokens.error(token, "'=' is no operator", "did you mean '=='?");
        }
        if (token.kind() != Kind.END) {
            List<String> words = List.of("and", "or", "not", "in", "contains", "matches");
            String closest = NameSuggester.closest(token.text(), words);
            throw tokens.error(
                    token,
                    "unexpected " + token.shown(),
                    closest != null
                            ? "did you mean '" + closest + "'?"
                            : "join terms with 'and' or 'or', and put text with spaces in double quotes");
        }
    }

    private Filter or() {
        List<Filter> terms = new ArrayList<>();
        do {
            terms.add(xor());
        } while (tokens.take("or", "||"));
        return terms.size() == 1 ? terms.get(0) : new Filter.Or(List.copyOf(terms));
    }

    private Filter xor() {
        Filter left = and();
        return tokens.take("xor", "^^") ? new Filter.Xor(left, nested(this::xor)) : left;
    }

    private Filter and() {
        List<Filter> terms = new ArrayList<>();
        do {
            terms.add(term());
        } while (tokens.take("and", "&&"));
        return Filter.allOf(terms);
    }

    private Filter nested(Supplier<Filter> parse) {
        tokens.descend();
        Filter filter = parse.get();
        tokens.ascend(1);
        return filter;
    }

    private Filter term() {
        if (tokens.take("not", "!")) {
            return new Filter.Not(nested(this::term));
        }
        Token first = tokens.peek();
        if (first.is("(") && !continuesValue(tokens.afterParentheses())) {
            tokens.next();
            Filter inner = nested(this::or);
            tokens.expect(")", "close the parenthesis");
            return inner;
        }
        if (first.kind() == Kind.WORD && names.isProtocol(first.text()) && !continuesValue(tokens.peek(1))) {
            Expr protocol = new Expr.Ref(BuiltinField.PROTOCOL.field(), false);
            return new Filter.Compare(
                    protocol, Relation.EQUAL, new Literal(tokens.next().text(), null, true), false);
        }
        return comparison();
    }

    private static boolean continuesValue(Token token) {
        return ExprParser.isOperator(token) || relation(token) != null || token.is("in") || token.is("not");
    }

    private static @Nullable Relation relation(Token token) {
        return token.is(token.text()) ? RELATIONS.get(token.text()) : null;
    }

    private Filter comparison() {
        boolean quantified = (tokens.peek().is("all") || tokens.peek().is("any"))
                && tokens.peek(1).kind() == Kind.WORD;
        boolean all = quantified && tokens.next().is("all");
        Token start = tokens.peek();
        Expr left = values.value(false);
        if (tokens.peek().is("not") && tokens.peek(1).is("in")) {
            tokens.next();
            return new Filter.Not(membership(left, start, all));
        }
        if (tokens.peek().is("in")) {
            return membership(left, start, all);
        }
        if (relation(tokens.peek()) == null) {
            if (left instanceof Literal) {
                throw tokens.error(start, start.shown() + " is a value, not a test", "compare a field with it");
            }
            return new Filter.Present(left);
        }
        List<Filter> chain = new ArrayList<>();
        for (Relation relation; (relation = relation(tokens.peek())) != null; ) {
            boolean ofAll = OF_ALL_VALUES.contains(tokens.next().text());
            Token second = tokens.peek();
            Expr right = relation == Relation.MATCHES ? values.regularExpression() : values.comparedWith(left);
            chain.add(compare(left, start, relation, right, second, quantified ? all : ofAll));
            left = right;
            start = second;
        }
        return Filter.allOf(chain);
    }

    private Filter compare(Expr left, Token leftAt, Relation relation, Expr right, Token rightAt, boolean all) {

        if (relation.isOrder()) {
            boolean textOnLeft = left.type() == Field.Type.TEXT;
            warnIfOrderedAsText(textOnLeft ? left : right, textOnLeft ? leftAt : rightAt, textOnLeft ? right : left);
        }
        List<Literal> codes = right instanceof Literal literal ? pointCodes(literal, left) : List.of();
        if (!codes.isEmpty() && relation.isEquality()) {
            Filter in = new Filter.In(
                    left,
                    codes.stream()
                            .map(code -> member(code, left, tokens.text(rightAt)))
                            .toList(),
                    false);
            return relation == Relation.EQUAL
                    ? in
                    : Filter.allOf(List.of(new Filter.Present(left), new Filter.Not(in)));
        }
        Filter compare = new Filter.Compare(
                fit(left, leftAt, relation, right), relation, fit(right, rightAt, relation, left), all);
        if (relation.isEquality()
                && left instanceof Expr.Slice slice
                && right instanceof Literal literal
                && isPartOfText(slice, literal, rightAt)) {
            Expr text = new Expr.Slice(new Expr.Call(Expr.Function.STRING, slice.whole()), slice.ranges());
            List<Filter> both =
                    List.of(compare, new Filter.Compare(text, relation, new Literal(literal.text(), null, true), all));
            return relation == Relation.EQUAL ? new Filter.Or(both) : new Filter.And(both);
        }
        return compare;
    }

    /** Whether a slice may count the characters of the text of bytes or of an address, as in {@code ip.src[0:3] == "10."}. */
    private boolean isPartOfText(Expr.Slice slice, Literal literal, Token at) {
        int width = slice.ranges().stream().mapToInt(Expr.Range::length).sum();
        boolean fits = slice.mayHoldBytes()
                && width == literal.text().length()
                && literal.text().matches("[0-9a-f.:]{2,}");
        if (fits && !literal.quoted() && slice.type() == Field.Type.BYTES) {
            throw tokens.error(
                    at,
                    "the slice has " + width + " bytes, and " + at.shown() + " has fewer",
                    "a slice counts bytes, not hexadecimal digits");
        }
        return fits;
    }

    /** As text, "1800" is less than 90. A quoted constant shows that the order of text is meant. */
    private void warnIfOrderedAsText(Expr text, Token at, Expr other) {
        boolean number = other instanceof Literal literal
                ? !literal.quoted() && literal.number() != null
                : other.type() == Field.Type.NUMBER || values.numberIn(other) != null;
        if (number && text.type() == Field.Type.TEXT && !text.isByteString()) {
            names.warn(new Problem(
                    tokens.text(at).locate(0),
                    Problem.Severity.WARNING,
                    FilterPrinter.of(text)
                            + " is text, so it is not ordered as a number: as text, 1800 is less than 90",
                    values.asNumber(text)));
        }
    }

    private Expr fit(Expr side, Token at, Relation relation, Expr other) {
        return side instanceof Literal literal ? Literals.fit(literal, relation, other, tokens.text(at)) : side;
    }

    private Filter membership(Expr value, Token valueAt, boolean all) {
        tokens.next();
        tokens.expect("{", "a set is written {1, 2, 200..299}");
        List<Filter.Member> members = new ArrayList<>();
        do {
            Token token = tokens.peek();
            SourceText at = tokens.text(token);
            if (token.kind() == Kind.REFERENCE || (token.kind() == Kind.WORD && names.isField(token.text()))) {
                throw at.error("a set holds constants only", "compare with the field by ==, or quote it if it is text");
            }
            Literal low = values.literal();
            if (tokens.take("..")) {
                warnIfOrderedAsText(value, valueAt, low);
                members.add(new Filter.Member(
                        Literals.fit(low, Relation.AT_LEAST, value, at),
                        Literals.fit(values.literal(), Relation.AT_MOST, value, at)));
                continue;
            }
            for (Literal literal : token.kind() == Kind.PARAMETER ? listed(low) : List.of(low)) {
                List<Literal> codes = pointCodes(literal, value);
                (codes.isEmpty() ? List.of(literal) : codes).forEach(one -> members.add(member(one, value, at)));
            }
        } while (tokens.take(","));
        tokens.expect("}", "separate the members of a set with commas, and close it");
        return new Filter.In(value, List.copyOf(members), all);
    }

    private static Filter.Member member(Literal literal, Expr value, SourceText at) {
        Literal fitted = Literals.fit(literal, Relation.EQUAL, value, at);
        return new Filter.Member(fitted, fitted);
    }

    /** The point codes that a constant stands for. 2-100-3 is one for a number or an address; a node's name only for a number. */
    private List<Literal> pointCodes(Literal literal, Expr other) {
        List<Integer> codes = literal.number() != null
                ? List.of()
                : other.type() == Field.Type.NUMBER
                        ? names.pointCodes(literal.text())
                        : other.type() == Field.Type.ADDRESS ? PointCode.readings(literal.text()) : List.of();
        return codes.isEmpty()
                ? List.of()
                : codes.stream().map(code -> Literals.bare(code.toString())).toList();
    }

    /** In a set, a parameter may hold several members, separated by commas. */
    private static List<Literal> listed(Literal parameter) {
        return Arrays.stream(parameter.text().split(",", -1))
                .map(member -> Literals.bare(member.strip()))
                .toList();
    }
}
