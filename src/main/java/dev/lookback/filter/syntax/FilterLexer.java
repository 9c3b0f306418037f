package dev.lookback.filter.syntax;

import dev.lookback.filter.syntax.Token.Kind;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.List;

/** Splits a filter into tokens. */
final class FilterLexer {
    /** Longest first. */
    private static final List<String> SYMBOLS = List.of(
            "===", "!==", "==", "!=", "<=", ">=", "&&", "||", "^^", "..", "=", "<", ">", "!", "~", "&", "+", "-", "*",
            "/", "%", "(", ")", "{", "}", "[", "]", ",");

    private static final String NOT_IN_WORDS = "(){}[],\"'=!<>&|~+*%$^\u201c\u201d\u2018\u2019";

    private final SourceText source;
    private final String text;
    private int at;

    private FilterLexer(SourceText source) {
        this.source = source;
        this.text = source.value();
    }

    static List<Token> tokens(SourceText source) {
        FilterLexer lexer = new FilterLexer(source);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.kind() != Kind.END);
        return tokens;
    }

    private Token next() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        int start = at;
        if (at == text.length()) {
            return new Token(Kind.END, "", start);
        }
        if (text.startsWith("r\"", at)) {
            at++;
            return new Token(Kind.RAW_STRING, quoted(), start);
        }
        if (text.charAt(at) == '"' || text.charAt(at) == '\'') {
            return new Token(text.charAt(at) == '"' ? Kind.STRING : Kind.CHARACTER, quoted(), start);
        }
        if (text.charAt(at) == '$') {
            return dollar();
        }
        for (String symbol : isAlphanumeric(text.charAt(at)) ? List.<String>of() : SYMBOLS) {
            if (symbol.charAt(0) == text.charAt(at) && text.startsWith(symbol, at)) {
                at += symbol.length();
                return new Token(Kind.SYMBOL, symbol, start);
            }
        }
        String word = word();
        if (word.isEmpty()) {
            throw source.locate(at).error("unexpected '" + text.charAt(at) + "'", "put text in straight double quotes");
        }
        return new Token(Kind.WORD, word, start);
    }

    /** ASCII letters and digits. They are always part of a word, so the slower tests can be skipped. */
    private static boolean isAlphanumeric(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (!isAlphanumeric(c) && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }

    private String word() {
        int start = at;
        while (at < text.length() && isInWord(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean isInWord(char c) {
        return isAlphanumeric(c) || !(isSpace(c) || NOT_IN_WORDS.indexOf(c) >= 0 || text.startsWith("..", at));
    }

    private Token dollar() {
        int start = at++;
        if (!text.startsWith("{", at)) {
            return new Token(Kind.PARAMETER, word(), start + 1);
        }
        int end = text.indexOf('}', at);
        if (end < 0) {
            throw source.locate(start).error("this ${ is never closed", "write ${field}");
        }
        at = end + 1;
        return new Token(Kind.REFERENCE, text.substring(start + 2, end).strip(), start + 2);
    }

    private String quoted() {
        int start = at;
        char quote = text.charAt(start);
        for (at++; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == quote) {
                return text.substring(start + 1, at++);
            }
        }
        throw source.locate(start).error("this string is never closed", "add the closing " + quote);
    }
}
