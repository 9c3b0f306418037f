package dev.lookback.input.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the lines of a body together again. Logs and tickets change how lines end, and Content-Length tells how they did. */
final class BodyText {
    private static final String CRLF = "\r\n";

    /** How the lines of a body may have ended before they were logged. */
    private enum Ending {
        AS_LOGGED,
        CRLF,
        LF,
        TRIMMED_CRLF
    }

    private BodyText() {}

    static String withCrlf(List<String> lines) {
        return join(lines, Ending.CRLF);
    }

    /** The first lines of a body that has not its length: all but the last, which may be cut, and less than the length. */
    static String startOf(List<String> lines, int declaredLength) {
        int count = 0;
        for (int size = 0; count < lines.size() - 1; count++) {
            size += length(lines.get(count).strip()) + CRLF.length();
            if (size >= declaredLength) {
                break;
            }
        }
        return join(lines.subList(0, count), Ending.TRIMMED_CRLF);
    }

    /** The body with the line ends that give it its declared length; null if none do. */
    static @Nullable String ofLength(List<String> body, int declaredLength) {
        for (Ending ending : Ending.values()) {
            String text = join(body, ending);
            int surplus = length(text) - declaredLength;
            int lastBreak = text.endsWith(CRLF) ? 2 : 1;
            if (surplus == 0 || (surplus == lastBreak && !text.isEmpty())) {
                return text.substring(0, text.length() - surplus);
            } else if (surplus == -lastBreak && !text.isEmpty()) {
                return text + text.substring(text.length() - lastBreak);
            }
        }
        return null;
    }

    private static String join(List<String> lines, Ending ending) {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(
                    switch (ending) {
                        case AS_LOGGED -> line + "\n";
                        case CRLF -> withoutReturn(line) + CRLF;
                        case LF -> withoutReturn(line) + "\n";
                        case TRIMMED_CRLF -> line.strip() + CRLF;
                    });
        }
        return text.toString();
    }

    static String withoutReturn(String line) {
        return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
    }

    /** In bytes. */
    static int length(String text) {
        return text.getBytes(UTF_8).length;
    }
}
