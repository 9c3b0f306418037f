package dev.lookback.filter.regex;

import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses an expression that RE2/J has accepted, and gives up at anything but the common syntax. Case is ignored at first. */
final class TermParser {
    static final int ASCII = 128;
    static final BitSet WORD = ranges("09AZ__az");

    private static final int MAX_LENGTH = 500;
    private static final int MAX_GROUPS = Integer.SIZE / 2;
    private static final char END = 0;

    private final String text;
    private int at;
    private int groups;
    private boolean ignoresCase = true;
    private boolean gaveUp;

    private TermParser(String text) {
        this.text = text;
    }

    /** Null if the expression is not of the common kind. */
    static @Nullable Term parse(String expression) {
        if (expression.length() > MAX_LENGTH || expression.chars().anyMatch(sign -> sign == END || sign >= ASCII)) {
            return null;
        }
        TermParser parser = new TermParser(expression);
        parser.ignoresCase = !parser.take("(?-i)");
        Term whole = parser.alternatives();
        return parser.gaveUp || parser.groups > MAX_GROUPS || parser.at < expression.length() ? null : whole;
    }

    private char peek() {
        return gaveUp || at >= text.length() ? END : text.charAt(at);
    }

    private char next() {
        char sign = peek();
        gaveUp |= sign == END;
        at++;
        return sign;
    }

    private boolean take(String expected) {
        boolean there = !gaveUp && text.startsWith(expected, at);
        at += there ? expected.length() : 0;
        return there;
    }

    private Term alternatives() {
        List<Term> terms = new ArrayList<>();
        while (peek() != END && peek() != '|' && peek() != ')') {
            terms.add(repeated(atom()));
        }
        Term first = new Term.Sequence(terms);
        return take("|") ? new Term.Either(first, alternatives()) : first;
    }

    private Term repeated(Term term) {
        if (take("?")) {
            return new Term.Repeat(term, 0, 1, !take("?"));
        } else if ("*+{".indexOf(peek()) < 0) {
            return term;
        }
        char sign = next();
        int least = sign == '{' ? count() : sign == '+' ? 1 : 0;
        int most = sign != '{' ? -1 : !take(",") ? least : peek() == '}' ? -1 : count();
        // Matchers differ in what they make of a round that matches nothing.
        gaveUp |= (sign == '{' && !take("}")) || term.mayBeEmpty();
        return new Term.Repeat(term, least, most, !take("?"));
    }

    private int count() {
        int from = at;
        while (Character.isDigit(peek())) {
            at++;
        }
        int count = at == from ? -1 : Numbers.natural(text.substring(from, at));
        gaveUp |= count < 0 || Integer.toString(count).length() != at - from;
        return count;
    }

    private Term atom() {
        if (take("(")) {
            return group();
        } else if (take("^")) {
            return Term.Boundary.START;
        } else if (take("$")) {
            return Term.Boundary.END;
        } else if (take("\\b")) {
            return Term.Boundary.WORD;
        } else if (take(".")) {
            return new Term.Sign(allBut(ranges("\n\n")));
        } else if (take("[")) {
            return new Term.Sign(take("^") ? allBut(members()) : members());
        }
        gaveUp |= "*+?{".indexOf(peek()) >= 0;
        return new Term.Sign(folded(signs()));
    }

    private Term group() {
        boolean outerCase = ignoresCase;
        boolean exact = take("?-i:");
        int number = exact || take("?:") ? -1 : groups++;
        ignoresCase &= !exact;
        Term inner = alternatives();
        ignoresCase = outerCase;
        gaveUp |= !take(")");
        return number < 0
                ? inner
                : new Term.Sequence(List.of(new Term.Mark(2 * number), inner, new Term.Mark(2 * number + 1)));
    }

    /** The rest of a class in brackets, which may start with its closing bracket. */
    private BitSet members() {
        BitSet all = new BitSet();
        do {
            gaveUp |= text.startsWith("[:", at);
            BitSet low = signs();
            if (!text.startsWith("-]", at) && take("-")) {
                BitSet high = signs();
                gaveUp |= low.cardinality() != 1 || high.cardinality() != 1;
                low.set(low.length(), Math.max(low.length(), high.length()));
            }
            all.or(low);
        } while (!gaveUp && !take("]"));
        return folded(all);
    }

    /** One character, or those that an escape stands for. */
    private BitSet signs() {
        boolean escaped = take("\\");
        char sign = next();
        if (!escaped || !Character.isLetterOrDigit(sign)) {
            return ranges("" + sign + sign);
        }
        BitSet named = switch (Character.toLowerCase(sign)) {
            case 'd' -> ranges("09");
            case 's' -> ranges("\t\n\f\r  ");
            case 'w' -> (BitSet) WORD.clone();
            default -> new BitSet();
        };
        gaveUp |= named.isEmpty();
        return Character.isUpperCase(sign) ? allBut(named) : named;
    }

    private BitSet folded(BitSet signs) {
        for (int upper = 'A'; upper <= 'Z' && ignoresCase; upper++) {
            boolean either = signs.get(upper) || signs.get(Character.toLowerCase(upper));
            signs.set(upper, either);
            signs.set(Character.toLowerCase(upper), either);
        }
        return signs;
    }

    static BitSet allBut(BitSet signs) {
        signs.flip(0, ASCII);
        return signs;
    }

    /** Each two characters are the first and the last of a range. */
    private static BitSet ranges(String ends) {
        BitSet signs = new BitSet();
        for (int i = 0; i < ends.length(); i += 2) {
            signs.set(ends.charAt(i), ends.charAt(i + 1) + 1);
        }
        return signs;
    }
}
