package dev.lookback.report.common;

import static java.util.stream.Collectors.joining;

import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Colours and wraps text for a terminal, and escapes the control characters in text from a trace.
 *
 * @param interactive whether the text goes to a terminal, and not to a pipe or a file
 * @param columns the terminal's width; 0 if it is not known
 */
public record Terminal(boolean interactive, boolean colour, int columns) {
    public static final Terminal PLAIN = new Terminal(false, false, 0);

    private static final int MIN_COLUMNS = 60;
    private static final Pattern COLOUR = Pattern.compile("\033\\[[\\d;]*m");

    /**
     * Breaks a line to fit the width, and indents what follows the first break. Two spaces separate the parts of a line.
     * A part is broken, between words, only if it is too long for a line of its own.
     */
    public List<String> wrap(String text, int indent) {
        if (columns < MIN_COLUMNS) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String part : text.split("(?<=  )(?! )", -1)) {
            for (String piece :
                    indent + width(part) <= columns ? List.of(part) : List.of(part.split("(?<= )(?! )", -1))) {
                if (width(line) > indent && width(line + piece) > columns) {
                    lines.add(line.stripTrailing());
                    line = " ".repeat(indent);
                }
                line += piece;
            }
        }
        lines.add(line);
        return lines;
    }

    /** Shortens a line without colours to the width. */
    public String cut(String text) {
        return columns < MIN_COLUMNS || text.codePointCount(0, text.length()) <= columns
                ? text
                : text.substring(0, text.offsetByCodePoints(0, columns - 1)) + "…";
    }

    private static int width(String text) {
        return COLOUR.matcher(text).replaceAll("").stripTrailing().length();
    }

    /** Spells out control and direction characters, which could move the cursor or disguise the line. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else if (isUnsafe(c)) {
                safe.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Whether it is a control or direction character. */
    public static boolean isUnsafe(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** As {@link #safe}, for a message of several lines. */
    public static String safeLines(String text) {
        return text.lines().map(Terminal::safe).collect(joining("\n"));
    }

    public String verdict(Verdict verdict) {
        return as(verdict, verdict.name());
    }

    /** Text in a verdict's colour. */
    public String as(Verdict verdict, String text) {
        return paint(verdict == Verdict.PASS ? "1;32" : verdict == Verdict.FAIL ? "1;31" : "1;33", text);
    }

    public String trouble(String text) {
        return paint("1;35", text);
    }

    public String alarm(String text) {
        return paint("1;31", text);
    }

    public String bold(String text) {
        return paint("1", text);
    }

    public String faint(String text) {
        return paint("2", text);
    }

    private String paint(String code, String text) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
