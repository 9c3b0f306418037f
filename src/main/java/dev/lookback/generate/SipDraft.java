package dev.lookback.generate;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A SIP message: a start line, headers in order, and perhaps a body. */
public final class SipDraft implements GeneratedMessage {
    private static final List<String> MANDATORY = List.of("Via", "From", "To", "Call-ID", "CSeq");

    private final String startLine;
    private final List<String> headers = new ArrayList<>();
    private String body = "";
    private int lengthError;

    public SipDraft(String startLine) {
        this.startLine = startLine;
    }

    /** Adds a header, unless its value is empty. */
    public SipDraft header(String name, String value) {
        if (!value.isEmpty()) {
            headers.add(name + ": " + value);
        }
        return this;
    }

    /** Gives it a body, whose lines may end in a bare line feed. */
    public SipDraft body(String type, String text) {
        body = text.replace("\r\n", "\n").replace("\n", "\r\n");
        return header("Content-Type", type);
    }

    /** The value of the first header of this name; empty if there is none. */
    public String value(String name) {
        for (String header : headers) {
            if (nameOf(header).equals(name)) {
                return header.substring(name.length() + 2);
            }
        }
        return "";
    }

    private static String nameOf(String header) {
        return header.substring(0, header.indexOf(':'));
    }

    private boolean isResponse() {
        return startLine.startsWith("SIP/");
    }

    @Override
    public String name() {
        return isResponse()
                ? startLine.substring(startLine.indexOf(' ') + 1)
                : startLine.substring(0, startLine.indexOf(' '));
    }

    @Override
    public boolean isRepeatedUntilAnswered() {
        return isResponse() ? value("CSeq").endsWith("INVITE") && !name().startsWith("1") : !name().equals("ACK");
    }

    @Override
    public boolean isAnsweredBy(GeneratedMessage other) {
        String sequence = isResponse() ? value("CSeq").replace("INVITE", "ACK") : value("CSeq");
        return other instanceof SipDraft answer
                && answer.isResponse() != isResponse()
                && answer.value("Call-ID").equals(value("Call-ID"))
                && answer.value("CSeq").equals(sequence);
    }

    @Override
    public byte[] encode(ProtocolCatalog catalog) {
        int length = Bytes.of(body).length + lengthError;
        return Bytes.of(startLine + "\r\n" + String.join("\r\n", headers) + "\r\nContent-Length: " + length + "\r\n\r\n"
                + body);
    }

    @Override
    public @Nullable Damage plant(FaultKind fault, ProtocolCatalog catalog, Random random) {
        int index = random.nextInt(headers.size());
        String name = nameOf(headers.get(index));
        boolean mandatory = MANDATORY.contains(name) || (name.equals("Max-Forwards") && !isResponse());
        return switch (fault) {
            case ELEMENT_MISSING -> new Damage(nameOf(headers.remove(index)), mandatory);
            case REPEATED -> {
                headers.add(index, headers.get(index));
                yield new Damage(name, mandatory);
            }
            case SHUFFLED -> {
                Collections.shuffle(headers, random);
                yield new Damage("", false);
            }
            case BAD_LENGTH -> {
                lengthError = 1 + random.nextInt(50);
                yield new Damage("Content-Length", true);
            }
            case BAD_CONTENT -> replace("CSeq", "\\d+", "one");
            case WRONG_ID -> replace(random.nextBoolean() ? "Call-ID" : "CSeq", ": ", ": 9");
            case LOST, LATE, REORDERED -> null;
        };
    }

    private Damage replace(String name, String pattern, String replacement) {
        headers.replaceAll(header -> nameOf(header).equals(name) ? header.replaceFirst(pattern, replacement) : header);
        return new Damage(name, true);
    }
}
