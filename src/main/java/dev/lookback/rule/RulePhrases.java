package dev.lookback.rule;

import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.rule.MessagePattern.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Puts parts of invariants into English. */
public final class RulePhrases {
    /**
     * A word that is spoken with a vowel first: "INVITE" and "Update", but not "Unit" or "UE". So is a name that is spelt out from a
     * letter such as N or S, as in "NG-Reset" or "sctp". Two consonants and a later vowel, as in "Status", are a word.
     */
    private static final Pattern VOWEL_SOUND = Pattern.compile(
            "(?!U[A-Z]{1,3}\\b)(?i:[aeio]|u(?![a-z][aeiou])|(?!(s[chklnpqtw]|f[lr])[a-z]*[aeiouy])[fhlmnrsx][0-9b-df-hj-np-tv-xz])");

    private static final Pattern ARTICLE = Pattern.compile("^(an?|the) ");

    private RulePhrases() {}

    /** What a message must be like, its key aside: "an INVITE to the IUT where …". */
    public static String message(MessagePattern pattern) {
        return pattern.phrase().isEmpty() ? literally(pattern.selection()) : pattern.phrase();
    }

    public static String literally(Selection selection) {
        StringBuilder text = new StringBuilder(withArticle(
                selection.names().isEmpty() ? selection.protocol() + " message" : list(selection.names(), "or")));
        selection.from().forEach(nodes -> text.append(" from ").append(nodes.label()));
        selection.to().forEach(nodes -> text.append(" to ").append(nodes.label()));
        if (!selection.where().conjuncts().isEmpty()) {
            text.append(" where ").append(FilterPrinter.of(selection.where()));
        }
        return text.toString();
    }

    public static String requirement(Clause.Require require) {
        return require.phrase().isEmpty() ? FilterPrinter.of(require.filter()) : require.phrase();
    }

    public static String withArticle(String noun) {
        return (VOWEL_SOUND.matcher(noun).lookingAt() ? "an " : "a ") + noun;
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "INVITE to the IUT", from "an INVITE to the IUT". */
    public static String withoutArticle(String phrase) {
        return ARTICLE.matcher(phrase).replaceFirst("");
    }

    /** What a measure asks for: "a count of at most 10", "a sum of Used of at least 1 and at most 500". */
    public static String measure(Clause.Measure measure, Function<Expr, String> limitInWords) {
        List<String> bounds = new ArrayList<>();
        if (measure.atLeast() != null) {
            bounds.add("at least " + limitInWords.apply(measure.atLeast()));
        }
        if (measure.atMost() != null) {
            bounds.add("at most " + limitInWords.apply(measure.atMost()));
        }
        String limits = list(bounds, "and");
        String value = measure.value() == null ? "" : FilterPrinter.label(measure.value());
        return switch (measure.of()) {
            case COUNT -> "a count of " + limits;
            case DISTINCT -> "a count of different " + value + " values of " + limits;
            case SUM -> "a sum of " + value + " of " + limits;
            case MIN -> "a lowest " + value + " of " + limits;
            case MAX -> "a highest " + value + " of " + limits;
            case MEAN -> "a mean " + value + " of " + limits;
        };
    }
}
