package dev.lookback.support;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a mistyped name was meant to be. */
public final class NameSuggester {
    private static final int MAX_LISTED = 12;
    private static final Pattern SEPARATORS = Pattern.compile("[-._*]+");

    private NameSuggester() {}

    /** The known name that is closest to {@code word}, if one is close enough for a typing mistake. */
    public static @Nullable String closest(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = lower.length() <= 4 ? 2 : lower.length() <= 10 ? 3 : 4;
        for (String name : new TreeSet<>(known)) {
            int distance = distance(lower, name.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** "did you mean …?", or else a list of the first choices: those that have the word as a part, if any do. */
    public static String suggest(String word, Collection<String> known) {
        String closest = closest(word, known);
        if (closest != null) {
            return "did you mean '" + closest + "'?";
        }
        if (known.isEmpty()) {
            return "there are none to choose from here";
        }
        String part = delimited(word);
        List<String> having =
                known.stream().filter(name -> delimited(name).contains(part)).toList();
        if (having.size() == 1) {
            return "did you mean '" + having.get(0) + "'?";
        }
        Collection<String> choices = having.isEmpty() ? known : having;
        return "choose from " + choices.stream().limit(MAX_LISTED).collect(joining(", "))
                + (choices.size() > MAX_LISTED ? ", …" : "");
    }

    /** The parts of a name in lower case, with a hyphen before and after each. */
    private static String delimited(String name) {
        return SEPARATORS.matcher("-" + name.toLowerCase(Locale.ROOT) + "-").replaceAll("-");
    }

    /** Edits between two words, where swapping neighbours is one edit. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 4) {
            return Integer.MAX_VALUE;
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
