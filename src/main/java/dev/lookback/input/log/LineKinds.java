package dev.lookback.input.log;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the lines of a SIP message from those around it. All tests take a line without the white space at its ends. */
final class LineKinds {
    private static final Pattern START = Pattern.compile(
            "(?<![\\w/])SIP/2\\.0 +\\d{3}(?!\\S)|(?<![\\w-])[A-Za-z][\\w-]*+ ++<?+\\w++:\\S*+ ++SIP/2\\.0\\s*$");
    private static final Pattern HEADER = Pattern.compile("([A-Za-z][\\w.!%*+`'~-]*+)[ \\t]*+:");
    private static final Pattern SCHEME = Pattern.compile("(?i)sips?|tel|https?|urn|cid");

    /** A line that starts with a time, or one of Asterisk's console. */
    private static final Pattern OF_LOGGER =
            Pattern.compile("[^=:<]{0,64}(?<!\\d)\\d\\d:\\d\\d:\\d\\d|(--|==|>) |\\S*\\*CLI>|freeswitch@");

    /** The rules that the tools draw, and the fences of tickets. */
    private static final Pattern RULE =
            Pattern.compile("<?-{3,}>?|#+|`{3,}|\\{(code|noformat)}|</(pre|code)>|\\[/code]");

    private static final Pattern OMISSION = Pattern.compile(
            "(?i)[-\\[(<* ]*(\\.{3,6}|…|(\\.\\.\\. *)?(snip(ped)?|cut|skipped|truncated|omitted)[. ]*)[-\\])>* ]*");

    private LineKinds() {}

    /** Where in the line a request or status line starts; -1 if none does. This test takes any line. */
    static int start(String line) {
        Matcher start = line.contains("SIP/2.0") ? START.matcher(line) : null;
        return start != null && start.find() ? start.start() : -1;
    }

    /**
     * The name of the header that a line is; else empty. The rest of a wrapped line may hold a colon too, so one with no
     * space after it counts only after a capital, or if the message is written so.
     */
    static String headerName(String line, boolean withoutSpaces) {
        Matcher header = HEADER.matcher(line);
        if (!header.lookingAt()) {
            return "";
        }
        String name = header.group(1);
        boolean spaced = header.end() == line.length() || Character.isWhitespace(line.charAt(header.end()));
        boolean likely = withoutSpaces || (name.length() > 1 && Character.isUpperCase(name.charAt(0)));
        return (spaced || (likely && !SCHEME.matcher(name).matches())) ? name.toLowerCase(Locale.ROOT) : "";
    }

    static boolean isSdp(String line) {
        return line.length() > 1 && line.charAt(1) == '=' && Character.isLowerCase(line.charAt(0));
    }

    static boolean isOfLogger(String line) {
        return OF_LOGGER.matcher(line).lookingAt();
    }

    static boolean isRule(String line) {
        return RULE.matcher(line).matches();
    }

    /** Whether it says that the writer of a ticket has left something out. */
    static boolean isOmission(String line) {
        return line.length() < 60 && OMISSION.matcher(line).matches();
    }
}
