package dev.lookback.filter.syntax;

import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;

/** A cursor over a filter's tokens, which the parsers share. */
final class TokenCursor {
    private static final int MAX_DEPTH = 100;

    private final SourceText source;
    private final Token[] tokens;
    private int at;
    private int depth;

    TokenCursor(SourceText source) {
        this.source = source;
        this.tokens = FilterLexer.tokens(source).toArray(new Token[0]);
    }

    Token peek() {
        return tokens[at < tokens.length ? at : tokens.length - 1];
    }

    Token peek(int ahead) {
        return tokens[Math.max(0, Math.min(at + ahead, tokens.length - 1))];
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    /** Takes the next token if it is one of these. */
    boolean take(String... spellings) {
        for (String spelling : spellings) {
            if (peek().is(spelling)) {
                at++;
                return true;
            }
        }
        return false;
    }

    void expect(String symbol, String suggestion) {
        if (!take(symbol)) {
            throw error(peek(), "expected '" + symbol + "' but found " + peek().shown(), suggestion);
        }
    }

    /** The token after the parenthesis that closes the one at the cursor. */
    Token afterParentheses() {
        int open = 0;
        int ahead = 0;
        do {
            open += peek(ahead).is("(") ? 1 : peek(ahead).is(")") ? -1 : 0;
        } while (peek(ahead++).kind() != Token.Kind.END && open > 0);
        return peek(ahead);
    }

    void descend() {
        if (++depth > MAX_DEPTH) {
            throw error(peek(), "the filter is nested more than " + MAX_DEPTH + " deep", "simplify it");
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    SourceText text(Token token) {
        return source.part(token.offset(), token.offset()).replacedBy(token.text());
    }

    ProblemException error(Token token, String message, String suggestion) {
        return source.locate(token.offset()).error(message, suggestion);
    }
}
