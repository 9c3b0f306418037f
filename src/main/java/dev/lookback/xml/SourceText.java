package dev.lookback.xml;

import dev.lookback.support.NameSuggester;
import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An attribute's value or an element's content, with the position of each of its characters in the file.
 *
 * @param start where the value starts, or for an attribute where its element does
 * @param attribute the attribute's name; empty for content
 * @param shift how far into the whole value this part of it starts
 */
public record SourceText(String value, Location start, String attribute, int shift) {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s+([^\\s=]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");

    /** Text that the user gave outside any file, such as the value of an option. */
    public static SourceText of(String origin, String value) {
        return new SourceText(value, new Location(new SourceFile(origin, value), 0), "", 0);
    }

    /** The words between white space. */
    public List<SourceText> words() {
        List<SourceText> words = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= value.length(); i++) {
            char c = i == value.length() ? ' ' : value.charAt(i);
            if (c == ' ' || ((c < ' ' || c > '~') && Character.isWhitespace(c))) {
                if (i > from) {
                    words.add(part(from, i));
                }
                from = i + 1;
            }
        }
        return words;
    }

    public List<String> wordValues() {
        List<String> values = new ArrayList<>();
        for (SourceText word : words()) {
            values.add(word.value);
        }
        return Collections.unmodifiableList(values);
    }

    public SourceText part(int from, int to) {
        return new SourceText(value.substring(from, to), start, attribute, shift + from);
    }

    /** The text before the first separator, or all of it if there is none. */
    public SourceText before(String separator) {
        return value.contains(separator) ? part(0, value.indexOf(separator)) : this;
    }

    /** The text after the first separator, which is empty if there is none. */
    public SourceText after(String separator) {
        return part(Math.min(before(separator).value.length() + separator.length(), value.length()), value.length());
    }

    public SourceText stripped() {
        int length = value.strip().length();
        if (length == value.length()) {
            return this;
        }
        int from = value.length() - value.stripLeading().length();
        return part(from, from + length);
    }

    /** Other text with the same position, such as the value of a parameter. */
    public SourceText replacedBy(String other) {
        return new SourceText(other, start, attribute, shift);
    }

    public int natural() {
        BigDecimal number = Numbers.declared(value.strip());
        if (number == null
                || number.signum() < 0
                || number.scale() != 0
                || number.toBigInteger().bitLength() > 31) {
            throw error("'" + value + "' is not a whole number", "write digits, such as 3 or 0x1f");
        }
        return number.intValue();
    }

    public boolean truth() {
        return List.of("true", "1").contains(oneOf(List.of("true", "false", "1", "0"), "truth value"));
    }

    /** In nanoseconds. */
    public long duration() {
        long nanos = Times.duration(value.strip());
        if (nanos < 0) {
            throw error(
                    "'" + value + "' is not a duration",
                    "write a number and one of us, ms, s, m or min, h, d, such as 32s or 2 min");
        }
        return nanos;
    }

    /** The value, which must be one of the choices. */
    public String oneOf(Collection<String> choices, String what) {
        String word = value.strip();
        if (!choices.contains(word)) {
            throw unknown(what, choices);
        }
        return word;
    }

    /** The constant that the value names, written in lower case and with - for _. */
    public <E extends Enum<E>> E oneOf(Class<E> type, String what) {
        String word = value.strip();
        String constant = word.toUpperCase(Locale.ROOT).replace('-', '_');
        for (E choice : type.getEnumConstants()) {
            if (choice.name().equals(constant) && spelling(choice).equals(word)) {
                return choice;
            }
        }
        throw unknown(
                what,
                Stream.of(type.getEnumConstants()).map(SourceText::spelling).toList());
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private ProblemException unknown(String what, Collection<String> choices) {
        return error("unknown " + what + " '" + value.strip() + "'", NameSuggester.suggest(value.strip(), choices));
    }

    public ProblemException error(String message, String suggestion) {
        return locate(0).error(message, suggestion);
    }

    /** Where a character of the value stands, allowing for entities, comments and CDATA sections before it. */
    public Location locate(int index) {
        String source = start.document().text();
        int at = attribute.isEmpty() ? start.offset() : attributeOffset(true);
        boolean literal = false;
        for (int left = shift + index; at < source.length(); ) {
            if (!literal && source.startsWith("<!--", at)) {
                at = Math.max(at + 1, source.indexOf("-->", at) + 3);
            } else if (source.startsWith(literal ? "]]>" : "<![CDATA[", at)) {
                at += literal ? 3 : 9;
                literal = !literal;
            } else if (left-- == 0) {
                break;
            } else {
                boolean entity = !literal && start.offset() > 0 && source.charAt(at) == '&';
                at = entity ? Math.max(at, source.indexOf(';', at)) + 1 : at + 1;
            }
        }
        return new Location(start.document(), at);
    }

    Location locateName() {
        return new Location(start.document(), attributeOffset(false));
    }

    private int attributeOffset(boolean ofValue) {
        String source = start.document().text();
        int at = start.offset();
        while (at < source.length() && !Character.isWhitespace(source.charAt(at))) {
            at++;
        }
        Matcher matcher = ATTRIBUTE.matcher(source).region(at, source.length());
        while (matcher.find()) {
            if (matcher.group(1).equals(attribute)) {
                return ofValue ? matcher.start(2) + 1 : matcher.start(1);
            }
        }
        return start.offset();
    }
}
