package dev.lookback.report.common;

import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.verdict.CaptureHealth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The packets of a trace that are probably signalling, and were not read. Media, web traffic and background noise do
 * not count.
 *
 * @param total these and the packets that were decoded
 * @param kinds what they are, the most frequent first
 */
public record UnreadSignalling(long packets, long total, List<String> kinds) {
    private static final int MUCH_PERCENT = 10;

    public static UnreadSignalling of(CaptureHealth health) {
        // TLS makes a hole only where it hides a known protocol.
        long hiddenByTls = health.holes().stream()
                .filter(row -> row.kind().equals(Hole.Cause.ENCRYPTED.id()))
                .count();
        Map<String, Long> unread = new LinkedHashMap<>();
        long decoded = 0;
        for (CaptureHealth.Count row : health.packets()) {
            PacketOutcome.Kind fate = PacketOutcome.Kind.valueOf(row.kind().toUpperCase(Locale.ROOT));
            decoded += fate == PacketOutcome.Kind.DECODED ? row.count() : 0;
            String kind = switch (fate) {
                case TRUNCATED, UNDECODED -> fate.id();
                case ENCRYPTED -> hiddenByTls > 0 || row.label().equals("ESP") ? fate.id() : "";
                case OTHER -> unknownProtocol(row.label());
                case DECODED, DUPLICATE, IGNORED -> "";
            };
            if (!kind.isEmpty()) {
                unread.merge(kind, row.count(), Long::sum);
            }
        }
        long packets = unread.values().stream().mapToLong(Long::longValue).sum();
        return new UnreadSignalling(
                packets,
                packets + decoded,
                unread.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private static String unknownProtocol(String label) {
        if (label.equals(PacketOutcome.HTTP2.label()) || label.equals("exported http2")) {
            return "HTTP/2";
        }
        return label.startsWith("SCTP port") || label.equals("SCTP fragments") ? "an unknown protocol over SCTP" : "";
    }

    /** Whether a verdict would mislead without it. */
    public boolean isMuch() {
        return packets > 0 && 100 * packets >= MUCH_PERCENT * total;
    }

    /** "312 of 400 signalling packets were not read (HTTP/2)". */
    public String sentence() {
        return ReportPhrases.number(packets) + " of " + ReportPhrases.count(total, "signalling packet")
                + (packets == 1 ? " was" : " were") + " not read (" + String.join(", ", kinds) + ")";
    }
}
