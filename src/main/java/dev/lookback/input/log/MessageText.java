package dev.lookback.input.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.event.Transport;
import dev.lookback.support.Numbers;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds one SIP message from the lines of a log. Line ends and white space are put right. What may have been cut,
 * wrapped or edited is marked as not captured, so that it leaves fields in doubt and cannot make the message malformed.
 */
final class MessageText {
    private static final String CRLF = "\r\n";
    private static final Set<String> WITH_URI =
            Set.of("from", "f", "to", "t", "contact", "m", "route", "record-route", "refer-to", "r");
    /** What people put in place of an address or a number that they do not want to show. */
    private static final Pattern MASK = Pattern.compile(
            "(?i)\\bx+\\.x+\\b|xxx|\\*\\*|###|redacted|hidden|removed|[:@] ?[<\\[{](?!sips?:)\\w+[ _-]?(ip|host|domain|number|address)|(@|sips?:)[<{$(]|@\\[[^]:]*]");

    /** A mask in place of a host. It is plain even if the message still has its size. */
    private static final Pattern MASKED_HOST =
            Pattern.compile("(?i)(@|/(udp|tcp|tls|wss?) )([<{%…]|\\[[^]:]*]|(\\w+\\.){0,3}[*#?])");

    /** Where no size vouches for the text, any host that cannot be one is more likely a mask than a fault. */
    private static final Pattern ODD_HOST =
            Pattern.compile("(?i)(@|/(udp|tcp|tls|wss?) )(?![\\w.-]+([:;>,?\"\\r]| SIP/)|\\[[\\da-f:.]+])");

    /** A mask such as {@code <IP>}, whose brackets would end the URI around it. */
    private static final Pattern BRACKETED_MASK = Pattern.compile("(?<=[@:])<[\\w .-]+>");

    private static final Pattern VIA = Pattern.compile("(?i)SIP */ *2\\.0 */ *([\\w-]+)");

    /**
     * A message.
     *
     * @param end the index of the first line after it
     * @param transport what its top Via says
     * @param edited whether its text is plainly not what was sent
     */
    record Rebuilt(Payload payload, int end, Transport transport, boolean edited) {
        boolean isWhole() {
            return payload.missing == 0;
        }
    }

    private final List<String> lines;
    private final String prefix;
    private final boolean doubleSpaced;
    private int at;

    /** The start line and the headers that can be trusted. */
    private final List<String> headers = new ArrayList<>();

    /** The same with every odd line kept. */
    private final List<String> written = new ArrayList<>();

    private final BitSet odd = new BitSet();
    private boolean headersInDoubt;
    private boolean edited;
    private int declaredLength = -1;
    private @Nullable Transport transport;

    private MessageText(List<String> lines, int start) {
        this.lines = lines;
        this.prefix = lines.get(start).substring(0, LineKinds.start(lines.get(start)));
        this.doubleSpaced = text(start + 1).isEmpty()
                && !LineKinds.headerName(text(start + 2), true).isEmpty();
        this.at = start;
    }

    /**
     * Rebuilds the message whose start line has this index.
     *
     * @param size its length as the log gives it, or 0. A text of that length is the message, whatever is wrong with it
     */
    static Rebuilt at(List<String> lines, int start, int size) {
        return new MessageText(lines, start).rebuild(size);
    }

    private String raw(int index) {
        return index < lines.size() ? LogLines.withoutPrefix(lines.get(index), prefix) : "";
    }

    private String text(int index) {
        return raw(index).strip();
    }

    private int after(int index) {
        return Math.min(lines.size(), index + ((doubleSpaced && text(index + 1).isEmpty()) ? 2 : 1));
    }

    private Rebuilt rebuild(int size) {
        boolean ended = readHeaders();
        List<String> bodyLines = !ended || declaredLength == 0 ? List.of() : readBody();
        String body = declaredLength < 0 ? BodyText.withCrlf(bodyLines) : BodyText.ofLength(bodyLines, declaredLength);
        for (String glue : size == 0 ? List.<String>of() : List.of(CRLF, "", " ")) {
            String exact = asWritten(glue) + CRLF + (body != null ? body : BodyText.withCrlf(bodyLines));
            int surplus = BodyText.length(exact) - size;
            if (surplus == 0 || (surplus == CRLF.length() && declaredLength < 0 && !bodyLines.isEmpty())) {
                edited = MASKED_HOST.matcher(asWritten(glue)).find();
                return result(exact.substring(0, exact.length() - surplus), 0);
            }
        }
        String head = String.join(CRLF, headers) + CRLF;
        edited = size > 0 || MASK.matcher(head).find() || ODD_HOST.matcher(head).find();
        if (headersInDoubt || !ended) {
            // The dissector trusts a header only if it sees how the next line starts.
            return result(ended ? head + "X" : head, 1);
        } else if (declaredLength < 0
                && !bodyLines.isEmpty()
                && !LineKinds.isSdp(bodyLines.get(0).strip())) {
            // Nothing tells where such a body ends, or whether these lines are one.
            return result(head + CRLF, 1);
        } else if (body != null) {
            return result(head + CRLF + body, 0);
        }
        String kept = BodyText.startOf(bodyLines, declaredLength);
        return result(head + CRLF + kept, declaredLength - BodyText.length(kept));
    }

    private Rebuilt result(String text, int missing) {
        byte[] bytes = (edited ? withoutBrackets(text) : text).getBytes(UTF_8);
        return new Rebuilt(
                Payload.of(bytes, 0, bytes.length, Math.min(missing, Payload.MAX_MESSAGE_BYTES)),
                at,
                Objects.requireNonNullElse(transport, Transport.NONE),
                edited);
    }

    /** Turns {@code <my ip>} into {@code _my_ip_}, in the start line and the headers. */
    private static String withoutBrackets(String text) {
        int end = text.contains(CRLF + CRLF) ? text.indexOf(CRLF + CRLF) : text.length();
        return BRACKETED_MASK
                        .matcher(text.substring(0, end))
                        .replaceAll(mask -> mask.group().replaceAll("[<> ]", "_"))
                + text.substring(end);
    }

    /** The start line and all header lines, with {@code glue} before each odd one. */
    private String asWritten(String glue) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < written.size(); i++) {
            text.append(i == 0 ? "" : odd.get(i) ? glue : CRLF).append(written.get(i));
        }
        return text.append(CRLF).toString();
    }

    /** Returns whether the headers have a clear end. */
    private boolean readHeaders() {
        headers.add(text(at).replaceAll("[ \\t]{2,}", " "));
        written.add(BodyText.withoutReturn(raw(at)));
        at = after(at);
        boolean withoutSpaces = !text(at).contains(": ");
        boolean afterLength = false;
        for (; at < lines.size(); at = after(at)) {
            String line = text(at);
            String name = LineKinds.headerName(line, withoutSpaces);
            if (line.isEmpty()) {
                // An empty line may also be where a packet or a pasted text ends. Its carriage return shows that it is
                // not.
                boolean endsPacket = at == lines.size() - 1 && raw(at - 1).endsWith("\r");
                boolean own = raw(at).endsWith("\r") || (declaredLength >= 0 && !endsPacket);
                at = after(at);
                return own;
            } else if (!name.isEmpty()) {
                addHeader(name, line);
                afterLength = name.equals("content-length") || name.equals("l");
            } else if (line.startsWith("v=0") || LineKinds.isRule(line) || LineKinds.start(line) == 0) {
                return afterLength || line.startsWith("v=0");
            } else if (afterLength && !isHeader(after(at))) {
                return true;
            } else if (!LineKinds.isOfLogger(line)) {
                addOddLine(line);
            }
        }
        return afterLength && declaredLength == 0;
    }

    private boolean isHeader(int index) {
        return !LineKinds.headerName(text(index), false).isEmpty();
    }

    private void addHeader(String name, String line) {
        headers.add(line);
        written.add(BodyText.withoutReturn(raw(at)).stripLeading());
        String value = line.substring(line.indexOf(':') + 1).strip();
        if (name.equals("content-length") || name.equals("l")) {
            declaredLength = Numbers.natural(value);
            if (declaredLength < 0) {
                dropLastHeader();
            }
        } else if ((name.equals("via") || name.equals("v")) && transport == null) {
            Matcher via = VIA.matcher(value);
            transport = via.lookingAt() ? Heading.transport(via.group(1)) : Transport.NONE;
        }
        // A web page takes <sip:…> for a tag, and shows nothing of it.
        if (WITH_URI.contains(name) && !value.contains(":") && !value.equals("*") && !isFolded(after(at))) {
            dropLastHeader();
        }
    }

    private boolean isFolded(int index) {
        return (raw(index).startsWith(" ") || raw(index).startsWith("\t"))
                && !text(index).isEmpty()
                && !isHeader(index);
    }

    /** A folded line, or else the rest of a line that was wrapped, perhaps at a space that is gone. */
    private void addOddLine(String line) {
        boolean afterOdd = odd.get(written.size() - 1);
        if (isFolded(at) && !afterOdd && headers.size() > 1 && !LineKinds.isOmission(line)) {
            headers.add(headers.remove(headers.size() - 1) + " " + line);
        } else {
            odd.set(written.size());
            if (!afterOdd) {
                dropLastHeader();
            }
        }
        written.add(BodyText.withoutReturn(raw(at)));
    }

    private void dropLastHeader() {
        headersInDoubt = true;
        if (headers.size() > 1) {
            headers.remove(headers.size() - 1);
        }
    }

    /** The lines of an SDP body; of any other, those that make up its length, or that may be it if it declares none. */
    private List<String> readBody() {
        List<String> body = new ArrayList<>();
        int first = text(at).isEmpty() && declaredLength > 0 && text(after(at)).startsWith("v=0") ? after(at) : at;
        if (text(first).startsWith("v=")) {
            for (at = first; at < lines.size(); at = after(at)) {
                if (LineKinds.isSdp(text(at))) {
                    body.add(raw(at));
                } else if (!LineKinds.isOfLogger(text(at)) || !LineKinds.isSdp(text(after(at)))) {
                    break;
                }
            }
            return body;
        }
        for (int next = at; declaredLength < 0 && !text(next).isEmpty() && !endsBody(next); next = after(next)) {
            body.add(raw(next));
        }
        if (declaredLength < 0) {
            return body;
        }
        int least = 0;
        for (int next = at; next < lines.size() && least <= declaredLength && !endsBody(next); next = after(next)) {
            body.add(raw(next));
            least += BodyText.length(text(next)) + 1;
            int following = after(next);
            boolean last = text(following).isEmpty() || endsBody(following) || LineKinds.start(text(following)) == 0;
            if (last && BodyText.ofLength(body, declaredLength) != null) {
                at = following;
                return body;
            }
        }
        // A body may quote a status line, which must not be taken for another message.
        at = LineKinds.start(text(at)) == 0 && declaredLength > 0 ? after(at) : at;
        return List.of();
    }

    private boolean endsBody(int index) {
        String line = text(index);
        return LineKinds.isRule(line) || (LineKinds.isOfLogger(line) && !isHeader(index));
    }
}
