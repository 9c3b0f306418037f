package dev.lookback.rule.parse;

import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the input/output notation into the messages that it names, in order. */
final class SequenceParser {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[(){}=,/*]|[^\\s(){}=,/*\"]+|\"");
    private static final Set<String> OPEN = Set.of("θ", "ϑ", "Θ", "?");
    private static final Set<String> EMPTY_SET = Set.of("φ", "ϕ", "∅");

    /** {@code FIELD=VALUE} or {@code FIELD={VALUES}}; with no values, the field is absent. */
    record Argument(SourceText field, List<SourceText> values) {}

    record Named(SourceText name, List<Argument> arguments) {}

    /**
     * One side of an element that is not left open.
     *
     * @param choices one message, or those of a set of answers
     * @param adjacent whether no {@code *} stands between it and the side before
     */
    record Side(List<Named> choices, boolean input, boolean answers, boolean adjacent) {}

    private final SourceText source;
    private final Deque<SourceText> tokens = new ArrayDeque<>();
    private final List<Side> sides = new ArrayList<>();
    private boolean adjacent;

    private SequenceParser(SourceText source) {
        this.source = source;
        for (Matcher token = TOKEN.matcher(source.value()); token.find(); ) {
            tokens.add(source.part(token.start(), token.end()));
        }
    }

    static List<Side> parse(SourceText source) {
        SequenceParser parser = new SequenceParser(source);
        do {
            parser.element();
        } while (parser.take(","));
        if (!parser.tokens.isEmpty()) {
            throw parser.unexpected("',' or the end", "separate the elements with commas");
        }
        if (!parser.adjacent) {
            throw source.stripped()
                    .error("a sequence ends with the message that triggers it", "remove the * or θ/θ at its end");
        }
        return parser.sides;
    }

    private void element() {
        if (!sides.isEmpty() && sides.get(sides.size() - 1).answers()) {
            throw unexpected("the end", "a set of answers can only stand in the last element");
        }
        if (take("*")) {
            adjacent = false;
            return;
        }
        int before = sides.size();
        side(true);
        expect("/", "write each element as INPUT/OUTPUT, with θ or ? for a side that is left open");
        side(false);
        adjacent &= sides.size() > before;
    }

    private void side(boolean input) {
        if (!tokens.isEmpty() && OPEN.contains(tokens.getFirst().value())) {
            tokens.remove();
            return;
        }
        boolean answers = !input && take("{");
        List<Named> choices = new ArrayList<>();
        do {
            choices.add(named());
        } while (answers && take(","));
        if (answers) {
            expect("}", "separate the answers with commas, and close the set");
        }
        sides.add(new Side(choices, input, answers, adjacent));
        adjacent = true;
    }

    private Named named() {
        SourceText name = word("the name of a message");
        List<Argument> arguments = new ArrayList<>();
        if (take("(") && !take(")")) {
            do {
                SourceText field = word("a field");
                expect("=", "write FIELD=NAME, as in CSeq=c0");
                arguments.add(new Argument(field, values()));
            } while (take(","));
            expect(
                    ")",
                    "separate the fields with commas, put text with signs in double quotes, and close the parenthesis");
        }
        return new Named(name, arguments);
    }

    private List<SourceText> values() {
        if (!take("{")) {
            SourceText value = word("a value");
            return EMPTY_SET.contains(value.value()) ? List.of() : List.of(value);
        }
        List<SourceText> values = new ArrayList<>();
        while (!take("}")) {
            values.add(word("a member or '}'"));
            var unused = take(",");
        }
        return values;
    }

    private SourceText word(String what) {
        if (tokens.isEmpty() || tokens.getFirst().value().matches("[(){}=,/*\"]")) {
            throw unexpected(what, "an element is written like INVITE(CSeq=c0)/θ");
        }
        return tokens.remove();
    }

    private boolean take(String sign) {
        return !tokens.isEmpty() && tokens.getFirst().value().equals(sign) && tokens.poll() != null;
    }

    private void expect(String sign, String suggestion) {
        if (!take(sign)) {
            throw unexpected("'" + sign + "'", suggestion);
        }
    }

    private ProblemException unexpected(String wanted, String suggestion) {
        return tokens.isEmpty()
                ? source.locate(source.value().stripTrailing().length())
                        .error("expected " + wanted + " but the sequence ends", suggestion)
                : tokens.getFirst()
                        .error(
                                "expected " + wanted + " but found '"
                                        + tokens.getFirst().value() + "'",
                                suggestion);
    }
}
