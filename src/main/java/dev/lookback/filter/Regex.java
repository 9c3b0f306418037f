package dev.lookback.filter;

import static java.util.regex.Matcher.quoteReplacement;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.lookback.filter.regex.Automaton;
import dev.lookback.filter.regex.Automaton.Answer;
import dev.lookback.support.Bytes;
import dev.lookback.support.Futures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression of a filter. As in Wireshark, it ignores case unless it starts with {@code (?-i)}.
 *
 * <p>RE2/J matches in linear time, but it writes out every counted repeat and it recurses over the expression. So the size
 * and the depth are limited here, and work that overflows the stack is done again on a larger one.
 */
public final class Regex {
    private static final int MAX_DEPTH = 1000;
    private static final int MAX_SIZE = 100_000;
    private static final long LARGE_STACK = 256L << 20;

    /** A quotation, an escape, a class, a counted repeat with its largest count, or one character. */
    private static final java.util.regex.Pattern PART = java.util.regex.Pattern.compile(
            "(?s)(\\\\Q.*?(?:\\\\E|$))|\\\\[xpP]\\{\\w*}|\\\\.|\\[\\^?]?(?:\\[:\\^?\\w+:]|\\\\.|[^]])*+]|\\{(?:\\d+,)?(\\d{1,4}),?}|.");

    private static final java.util.regex.Pattern CODE_POINT =
            java.util.regex.Pattern.compile("\\\\x(\\{0*\\p{XDigit}{1,5}}|\\p{XDigit}{2})");

    /** An automaton is made only for an expression that has been used this often. */
    private static final int USES_BEFORE_AUTOMATON = 100;

    private final Pattern pattern;

    /** Threads may race for these two. At worst, the automaton is made twice. */
    private int uses;

    private @Nullable Automaton automaton;

    /** Throws a {@link PatternSyntaxException} if the expression is wrong or too large. */
    public Regex(String expression) {
        checkSize(expression);
        pattern = withEnoughStack(() -> Pattern.compile(expression, Pattern.CASE_INSENSITIVE));
    }

    /** An expression for {@link #isFoundIn(byte[])}, in which {@code \xf1} and the like stand for one byte. */
    public static Regex ofBytes(byte[] expression) {
        try {
            return new Regex(caseless(expression).replaceAll("\\\\x([89a-fA-F]\\p{XDigit})", "\\\\x{12$1}"));
        } catch (PatternSyntaxException e) {
            // A range that ends in a character of several bytes has no reading as bytes.
            return new Regex(Bytes.string(expression, 0, expression.length));
        }
    }

    /** One character for each byte. Those above ASCII go to U+1280 and up, where no letter has another case. */
    private static String caseless(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte octet : bytes) {
            text.append((char) (octet < 0 ? 0x1200 | (octet & 0xff) : octet));
        }
        return text.toString();
    }

    public boolean isFoundIn(byte[] bytes) {
        return isFoundIn(caseless(bytes));
    }

    public boolean isFoundIn(String text) {
        byte[] bytes = Bytes.of(text);
        return isFoundInText(bytes, 0, bytes.length);
    }

    /** The same for a text in UTF-8. */
    public boolean isFoundInText(byte[] bytes, int from, int to) {
        Automaton fast = automaton();
        Answer answer = fast == null ? Answer.UNKNOWN : fast.find(bytes, from, to);
        return answer == Answer.UNKNOWN
                ? withEnoughStack(
                        () -> pattern.matcher(Bytes.string(bytes, from, to)).find())
                : answer == Answer.FOUND;
    }

    private @Nullable Automaton automaton() {
        if (uses < USES_BEFORE_AUTOMATON && ++uses >= USES_BEFORE_AUTOMATON) {
            automaton = Automaton.of(pattern.pattern());
        }
        return automaton;
    }

    public boolean hasGroup() {
        return pattern.groupCount() > 0;
    }

    /** What the first group holds in the first match; null if there is no match, or the group has no part in it. */
    public @Nullable String firstGroup(String text) {
        int[] marks = new int[2 * pattern.groupCount()];
        return hasGroup() && find(text, marks) && marks[0] >= 0 ? text.substring(marks[0], marks[1]) : null;
    }

    /** What all groups hold in the first match, joined; null if there is no match. */
    public @Nullable String groups(String text) {
        int[] marks = new int[2 * pattern.groupCount()];
        if (!find(text, marks)) {
            return null;
        }
        String joined = "";
        for (int i = 0; i < marks.length; i += 2) {
            if (marks[i] >= 0) {
                String group = text.substring(marks[i], marks[i + 1]);
                joined = joined.isEmpty() ? group : joined.concat(group);
            }
        }
        return joined;
    }

    /** Finds the first match, and gives the start and the end of each group; -1 for one that has no part in it. */
    private boolean find(String text, int[] marks) {
        Automaton fast = automaton();
        Answer answer = fast == null ? Answer.UNKNOWN : fast.find(Bytes.of(text), marks);
        if (answer != Answer.UNKNOWN) {
            return answer == Answer.FOUND;
        }
        return withEnoughStack(() -> {
            var match = pattern.matcher(text);
            boolean found = match.find();
            for (int i = 0; found && i < marks.length; i += 2) {
                marks[i] = match.start(i / 2 + 1);
                marks[i + 1] = match.end(i / 2 + 1);
            }
            return found;
        });
    }

    private static void checkSize(String expression) {
        Deque<Long> groupStarts = new ArrayDeque<>();
        long size = 0;
        long lastItem = 0;
        for (var part = PART.matcher(expression); part.find(); ) {
            if (!expression.startsWith("(?-i)") && hasEndlessCaseFolding(part.group())) {
                throw new PatternSyntaxException("case cannot be ignored for U+1C80 to U+1C88, so start it with (?-i)");
            }
            if (part.group(2) != null) {
                long more = lastItem * Math.max(0, Integer.parseInt(part.group(2)) - 1);
                size += more;
                lastItem += more;
            } else if (part.group().equals("(")) {
                groupStarts.push(size++);
            } else if (part.group().equals(")") && !groupStarts.isEmpty()) {
                lastItem = ++size - groupStarts.pop();
            } else {
                lastItem = "*+?".contains(part.group()) ? lastItem + 1 : 1;
                size += part.group(1) != null ? part.group().length() : 1;
            }
            if (size > MAX_SIZE || groupStarts.size() > MAX_DEPTH) {
                throw new PatternSyntaxException(
                        size > MAX_SIZE
                                ? "with its repeats written out it has over " + MAX_SIZE + " parts"
                                : "it is nested more than " + MAX_DEPTH + " deep");
            }
        }
    }

    /** RE2/J 1.8 loops for ever when it looks for the other cases of these nine Cyrillic letters. */
    private static boolean hasEndlessCaseFolding(String part) {
        if (part.length() == 1 && part.charAt(0) < 0x80) {
            return false;
        }
        int[] points = CODE_POINT
                .matcher(part)
                .replaceAll(escape -> quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group().replaceAll("[\\\\x{}]", ""), 16))))
                .codePoints()
                .toArray();
        for (int i = 0; i < points.length; i++) {
            int last = i + 2 < points.length && points[i + 1] == '-' ? Math.max(points[i], points[i + 2]) : points[i];
            // A range that holds every letter is not folded.
            if (points[i] <= 0x1c88 && last >= 0x1c80 && (points[i] > 'A' || last < 0x1044f)) {
                return true;
            }
        }
        return false;
    }

    private static <T> T withEnoughStack(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            FutureTask<T> again = new FutureTask<>(work::get);
            new Thread(null, again, "lookback-regex", LARGE_STACK).start();
            return Futures.result(again);
        }
    }
}
