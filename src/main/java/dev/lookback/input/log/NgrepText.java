package dev.lookback.input.log;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what ngrep prints of a packet back into lines. It prints a dot for each control character. */
final class NgrepText {
    private static final String NAME = "[A-Za-z][\\w-]*:";
    private static final Pattern FLAT_REQUEST = Pattern.compile("SIP/2\\.0\\.\\." + NAME);
    private static final Pattern FLAT_RESPONSE = Pattern.compile("SIP/2\\.0 \\d{3}.{0,200}?\\.\\." + NAME);

    // A Call-ID or a tag may hold dots too, so among the headers only what follows tells a line break.
    private static final Pattern BEFORE_HEADER = Pattern.compile("\\.\\.(?=" + NAME + "[ .])");
    private static final Pattern END_OF_HEADERS = Pattern.compile("\\.{4}(?!\\.|" + NAME + " |[@;>])");
    private static final Pattern IN_BODY = Pattern.compile("\\.\\.(?=(\\.\\.)?(?!\\.))");

    /** Whether the last message was printed without {@code -W byline}. */
    private boolean flat;

    /** The lines of a packet, the last of which has no line break. {@code printed} runs up to the next heading. */
    List<String> lines(List<String> printed) {
        List<String> lines = new ArrayList<>();
        for (String line : printed) {
            lines.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
        }
        if (!lines.isEmpty() && isBetweenPackets(lines.get(lines.size() - 1))) {
            lines.remove(lines.size() - 1);
        }
        String start = unwrap(lines.subList(0, Math.min(lines.size(), 4)));
        if (start.contains("SIP/2.0")) {
            flat = FLAT_REQUEST.matcher(start).find()
                    || FLAT_RESPONSE.matcher(lines.get(0)).find()
                    || (flat && lines.stream().noneMatch(line -> line.strip().equals(".")));
        }
        if (flat) {
            return split(unwrap(lines));
        }
        lines.replaceAll(line -> {
            String text = line.stripTrailing();
            return text.endsWith(".") ? text.substring(0, text.length() - 1) + '\r' : line;
        });
        return lines;
    }

    /** ngrep prints a hash mark for each packet that it sees. */
    private static boolean isBetweenPackets(String line) {
        return line.strip().chars().allMatch(c -> c == '#');
    }

    /** Joins lines that ngrep has indented and wrapped. Spaces that were trimmed off their ends are put back. */
    private static String unwrap(List<String> lines) {
        int count = 0;
        int width = 0;
        for (; count < lines.size() && !isBetweenPackets(lines.get(count)); count++) {
            width = Math.max(width, lines.get(count).length());
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String line = i < count - 1 ? lines.get(i) : lines.get(i).stripTrailing();
            text.append(line, line.startsWith("  ") ? 2 : 0, line.length());
            text.append(" ".repeat(i < count - 1 ? Math.min(width - line.length(), 2) : 0));
        }
        return text.toString();
    }

    private static List<String> split(String text) {
        Matcher end = END_OF_HEADERS.matcher(text);
        int body = end.find() ? end.start() : text.length();
        String headers = text.substring(0, body);
        Pattern lineBreak = headers.contains(": ") ? BEFORE_HEADER : IN_BODY;
        String lines = lineBreak.matcher(headers).replaceAll("\r\n")
                + IN_BODY.matcher(text.substring(body)).replaceAll("\r\n");
        return new ArrayList<>(List.of(lines.split("\n", -1)));
    }

    /** The lines of a packet, after the end of the one before it. */
    static List<String> join(List<String> before, List<String> after) {
        List<String> joined = new ArrayList<>(before);
        String first = after.isEmpty() ? "" : after.get(0);
        String last = joined.remove(joined.size() - 1);
        joined.add(first.isEmpty() ? last : last.replace('\r', '.') + first);
        joined.addAll(after.subList(Math.min(1, after.size()), after.size()));
        return joined;
    }
}
