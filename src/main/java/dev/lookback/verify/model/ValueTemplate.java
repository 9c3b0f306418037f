package dev.lookback.verify.model;

import dev.lookback.filter.Expr;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with expressions in braces. If these have several values, the text has one for each combination. */
public record ValueTemplate(List<Expr> pieces) {

    /** Splits text at the spaces outside braces. */
    static List<SourceText> words(SourceText text) {
        List<SourceText> words = new ArrayList<>();
        for (Matcher word = Pattern.compile("(?:\\{[^}]*+}|\\S)++").matcher(text.value()); word.find(); ) {
            words.add(text.part(word.start(), word.end()));
        }
        return words;
    }

    static ValueTemplate read(SourceText word, NameResolver names) {
        List<Expr> pieces = new ArrayList<>();
        for (Matcher piece =
                        Pattern.compile("\\{([^}]*)}|\\$([\\w-]+)|[^{$]+|.").matcher(word.value());
                piece.find(); ) {
            if (piece.group(1) != null) {
                pieces.add(FilterParser.expression(word.part(piece.start(1), piece.end(1)), names));
            } else if (piece.group().equals("{")) {
                throw word.locate(piece.start()).error("this { is never closed", "write {expression}");
            } else {
                String text = piece.group(2) == null
                        ? piece.group()
                        : names.parameter(word.part(piece.start(2), piece.end(2)));
                pieces.add(new Expr.Literal(text, null, true));
            }
        }
        return new ValueTemplate(List.copyOf(pieces));
    }

    public static List<String> values(List<ValueTemplate> templates, Function<Expr, List<String>> evaluate) {
        List<String> all = new ArrayList<>();
        for (ValueTemplate template : templates) {
            List<String> values = List.of("");
            for (Expr piece : template.pieces) {
                List<String> next = evaluate.apply(piece);
                values = values.stream()
                        .flatMap(start -> next.stream().map(start::concat))
                        .toList();
            }
            all.addAll(values);
        }
        return all;
    }
}
