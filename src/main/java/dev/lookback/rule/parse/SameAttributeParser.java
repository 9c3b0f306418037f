package dev.lookback.rule.parse;

import dev.lookback.filter.Expr;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.MessagePattern.KeyTerm;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.List;

/** Reads the attribute {@code same}: terms {@code a} or {@code a=b}, between spaces or commas. */
final class SameAttributeParser {
    private SameAttributeParser() {}

    static List<KeyTerm> read(SourceText same, ProtocolNameResolver own, ProtocolNameResolver parent) {
        return ProblemCollector.readEach(split(same), term -> term(term, own, parent));
    }

    static List<SourceText> split(SourceText same) {
        List<SourceText> terms = new ArrayList<>();
        String text = withoutNested(same.value());
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i == text.length() ? ',' : text.charAt(i);

            if (c != ',' && !Character.isWhitespace(c)) {
                continue;
            }
            String term = text.substring(from, i).strip();
            boolean goesOn = i < text.length()
                    && (term.endsWith("=") || text.substring(i).strip().startsWith("="));
            if (!term.isEmpty() && !goesOn) {
                terms.add(same.part(from, i).stripped());
                from = i + 1;
            }
        }
        if (terms.isEmpty()) {
            throw same.error("'same' is empty", "list the fields that tie the two messages together");
        }
        return terms;
    }

    /** The text with everything inside quotes or brackets blanked out by dots, as nothing there separates terms. */
    private static String withoutNested(String text) {
        char[] blanked = text.toCharArray();
        int depth = 0;
        char quote = 0;
        boolean escaped = false;
        for (int i = 0; i < blanked.length; i++) {
            char c = blanked[i];
            if (quote != 0) {
                quote = c == quote && !escaped ? 0 : quote;
                escaped = c == '\\' && !escaped;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
            blanked[i] = depth > 0 || quote != 0 ? '.' : c;
        }
        return new String(blanked);
    }

    private static KeyTerm term(SourceText term, ProtocolNameResolver own, ProtocolNameResolver parent) {
        int equals = withoutNested(term.value()).indexOf('=');
        int length = term.value().length();
        return new KeyTerm(
                side(term.part(0, equals < 0 ? length : equals), own), side(term.part(equals + 1, length), parent));
    }

    private static Expr side(SourceText text, ProtocolNameResolver vocabulary) {
        Expr side = FilterParser.expression(text, vocabulary);
        if (!PatternReader.readsOnly(side, false)) {

            throw text.error(
                    "'" + text.value() + "' is not a field",
                    "'same' lists fields, as 'a' or 'a=b'; a comparison with a value goes in 'where'");
        }
        return side;
    }
}
