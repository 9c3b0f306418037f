package dev.lookback.report.common;

import dev.lookback.event.Frame;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Endpoint;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Numbers;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.TraceResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The wording that reports share. */
public final class ReportPhrases {
    private ReportPhrases() {}

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** With thousands separated from five digits on. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; number >= 10_000 && at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** "11 passed, 1 failed". */
    public static String counts(InvariantResult result) {
        return number(result.passed()) + " passed, " + number(result.failed()) + " failed" + share(result)
                + (result.waived() == 0 ? "" : ", " + number(result.waived()) + " waived")
                + (result.inconclusive() == 0 ? "" : ", " + number(result.inconclusive()) + " inconclusive");
    }

    /** "vendor ticket 4711 (until 2027-06-30)". */
    public static String waiverReason(String reason, String until) {
        return reason + (until.isEmpty() ? "" : " (until " + until + ")");
    }

    /** Shortens a text to {@code max} characters, ending it with an ellipsis. */
    public static String cut(String text, int max) {
        return text.codePointCount(0, text.length()) <= max
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(0, max - 1))) + "…";
    }

    /** The length of the longest text; 0 if there is none. */
    public static int longest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    public static String socket(String node, int port) {
        return port == Endpoint.NO_PORT ? node : (node.contains(":") ? "[" + node + "]" : node) + ":" + port;
    }

    /** "amf → gnb"; empty if neither end is known. Ends with one address, as on loopback, are told apart by their ports. */
    public static String ends(MessageSummary message) {
        String source = message.source();
        if (!source.equals(message.destination())) {
            return source + " → " + message.destination();
        }
        return source.equals("?")
                ? ""
                : socket(source, message.sourcePort()) + " → " + socket(source, message.destinationPort());
    }

    public static String frame(TraceResult trace, Frame frame) {
        return "frame " + frame.number()
                + (trace.files().size() > 1 ? " of " + trace.files().get(frame.file()) : "");
    }

    /** A display filter that shows a finding's frames; one for each file if the trace has several. */
    public static String wiresharkFilter(TraceResult trace, Finding finding) {
        return wiresharkFilter(trace, finding.frames());
    }

    public static String wiresharkFilter(TraceResult trace, List<Frame> frames) {
        Map<Integer, List<String>> byFile = new TreeMap<>();
        for (Frame frame : frames.stream()
                .distinct()
                .sorted(Comparator.comparingLong(Frame::number))
                .toList()) {
            byFile.computeIfAbsent(frame.file(), file -> new ArrayList<>()).add(Long.toString(frame.number()));
        }
        StringJoiner filters = new StringJoiner("; ");
        byFile.forEach((file, numbers) -> filters.add("frame.number in {" + String.join(", ", numbers) + "}"
                + (trace.files().size() > 1 ? " in " + trace.files().get(file) : "")));
        return filters.toString();
    }

    /** What to do about packets of some fate, after a semicolon; empty if there is nothing to do. */
    public static String hint(String fate) {
        return fate.equals(PacketOutcome.Kind.ENCRYPTED.id())
                ? "; " + Hole.Cause.ENCRYPTED.cure()
                : fate.equals(PacketOutcome.Kind.TRUNCATED.id()) ? "; " + Hole.Cause.SNAP_LENGTH.cure() : "";
    }

    /** " (2.5%; 5% tolerated)", for an invariant that tolerates failures. It is rounded up, so it never looks within the limit if it is not. */
    private static String share(InvariantResult result) {
        if (result.tolerate().signum() == 0 || result.failed() == 0) {
            return "";
        }
        BigDecimal percent = BigDecimal.valueOf(100 * result.failed())
                .divide(
                        BigDecimal.valueOf(result.passed() + result.waived() + result.failed()),
                        Math.max(2, result.tolerate().scale()),
                        RoundingMode.UP);
        return " (" + Numbers.text(percent) + "%; " + Numbers.text(result.tolerate()) + "% tolerated)";
    }
}
