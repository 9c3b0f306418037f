package dev.lookback.input.log;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.input.capture.DamagedStreamException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a log in order of time, each with its messages. */
public final class SipLogReader {
    /** How many packets of other connections may stand between two parts of a message. */
    private static final int MAX_BETWEEN_PARTS = 64;

    private static final int MAX_CARRIED_LINES = 2000;
    private static final long MAX_AHEAD_BYTES = 16 << 20;

    /** sngrep saves one call after another, so its entries are sorted, as many as fit. */
    private static final long MAX_SORTED_BYTES = 256 << 20;

    /** How many lines of other threads may stand between a heading and its message. */
    private static final int MAX_LINES_TO_START = 8;

    private static final Pattern OF_MESSAGE = Pattern.compile("SIP/2\\.0|(?i:^\\s*(call-id|cseq|content-length) *:)");

    private final LogLines lines;
    private final EntrySplitter splitter;
    private final List<LogEntry> ahead = new ArrayList<>();
    private final PriorityQueue<LogEntry> sorted = new PriorityQueue<>(
            Comparator.comparingLong((LogEntry entry) -> entry.when.time()).thenComparingLong(entry -> entry.line));
    private final long maxSortedBytes =
            Math.min(MAX_SORTED_BYTES, Runtime.getRuntime().maxMemory() / 4);
    private long sortedBytes;
    private long missingSince = -1;

    public SipLogReader(Reader text) {
        lines = new LogLines(text);
        splitter = new EntrySplitter(lines);
    }

    /** The next entry as it stands in the log, up to the end of its messages; null at the end. */
    public @Nullable String nextText() throws IOException {
        LogEntry entry = next();
        return entry == null ? null : String.join("\n", entry.source);
    }

    @Nullable
    LogEntry next() throws IOException {
        for (LogEntry entry; sortedBytes < maxSortedBytes && (entry = nextInFile()) != null; ) {
            sorted.add(entry);
            sortedBytes += entry.weight();
            if (entry.heading.tool() != Heading.Tool.SNGREP) {
                break;
            }
        }
        LogEntry first = sorted.poll();
        sortedBytes -= first == null ? 0 : first.weight();
        return first;
    }

    private @Nullable LogEntry nextInFile() throws IOException {
        LogEntry entry = ahead.isEmpty() ? splitter.next() : ahead.remove(0);
        if (entry != null) {
            entry.missingSince = missingSince;
            missingSince = -1;
            if (entry.heading.tool() == Heading.Tool.NGREP_OTHER || isInTunnel(entry)) {
                entry.unreadable = holdsPartOfMessage(entry.lines);
            } else if (entry.heading.tool() != Heading.Tool.NGREP_ICMP) {
                findMessages(entry);
            }
            entry.lines = List.of();
        }
        return entry;
    }

    /** ngrep opens no tunnel, so it prints the inner headers as noise before the message. */
    private static boolean isInTunnel(LogEntry entry) {
        String first =
                entry.lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        return entry.heading.tool() == Heading.Tool.NGREP
                && entry.heading.transport() == Transport.UDP
                && LineKinds.start(first.strip()) != 0;
    }

    private void findMessages(LogEntry entry) throws IOException {
        List<String> text = entry.lines;
        boolean isStream = entry.heading.mayBePart() && entry.heading.transport() == Transport.TCP;
        int end = 0;
        for (int start = findStart(text, 0); start >= 0; start = isStream ? findStart(text, end) : -1) {
            entry.unreadable |= holdsPartOfMessage(text.subList(end, start));
            MessageText.Rebuilt message = MessageText.at(text, start, entry.heading.size());
            if (!message.isWhole() && carryOver(entry, start, true)) {
                return;
            }
            entry.messages.add(message);
            end = message.end();
        }
        List<String> rest = text.subList(end, text.size());
        if (isStream && !isFiller(rest) && rest.size() == 1 && carryOver(entry, end, false)) {
            return;
        }
        if (entry.messages.isEmpty()) {
            entry.unreadable = entry.heading.size() > 16 || holdsPartOfMessage(rest);
        } else if (showsOmission(rest)) {
            missingSince = entry.when.time();
        }
        dropOtherLines(entry, rest.size());
    }

    private static int findStart(List<String> text, int from) {
        for (int at = from, others = 0; at < text.size() && others < MAX_LINES_TO_START; at++) {
            if (LineKinds.start(text.get(at)) >= 0) {
                return at;
            }
            others += text.get(at).isBlank() ? 0 : 1;
        }
        return -1;
    }

    private static boolean holdsPartOfMessage(List<String> text) {
        return text.stream().limit(50).anyMatch(line -> OF_MESSAGE.matcher(line).find());
    }

    /** Keep-alives, and the padding of short frames. */
    private static boolean isFiller(List<String> text) {
        return text.stream().allMatch(line -> line.chars().allMatch(c -> c <= ' ' || c == '.'));
    }

    /** Whether the lines between two entries have a mark such as "[...]", or a message that has lost its heading. */
    private static boolean showsOmission(List<String> text) {
        for (int i = 0; i < text.size(); i++) {
            String line = text.get(i).strip();
            if (LineKinds.isOmission(line) || (LineKinds.start(line) == 0 && i + 1 < text.size())) {
                return true;
            }
        }
        return false;
    }

    /** Moves the end of a packet to the front of the next one of its stream or datagram, if that goes on with it. */
    private boolean carryOver(LogEntry entry, int from, boolean hasStart) throws IOException {
        LogEntry next = entry.heading.mayBePart() && entry.lines.size() < MAX_CARRIED_LINES ? nextPart(entry) : null;
        boolean nextDatagram = next != null
                && next.heading.transport() == Transport.UDP
                && next.heading.source().port() != Envelope.ABSENT;
        if (next == null
                || nextDatagram
                || (hasStart && !next.lines.isEmpty() && LineKinds.start(next.lines.get(0)) == 0)) {
            return false;
        }
        List<String> joined = NgrepText.join(entry.lines.subList(from, entry.lines.size()), next.lines);
        if (!hasStart && LineKinds.start(joined.get(0)) != 0) {
            return false;
        }
        next.lines = joined;
        next.heading = next.heading.withEndsOf(entry.heading);
        next.parts.addAll(entry.parts);
        next.parts.add(entry.line);
        entry.continued = true;
        return true;
    }

    private @Nullable LogEntry nextPart(LogEntry entry) throws IOException {
        long bytes = 0;
        for (int i = 0; i < MAX_BETWEEN_PARTS && bytes < MAX_AHEAD_BYTES; i++) {
            LogEntry later = i < ahead.size() ? ahead.get(i) : splitter.next();
            if (later == null) {
                break;
            } else if (i == ahead.size()) {
                ahead.add(later);
            }
            if (later.heading.continues(entry.heading) && !isPadding(later)) {
                return later;
            }
            bytes += later.weight();
        }
        return null;
    }

    /** ngrep prints the six bytes that pad a bare acknowledgement on Ethernet. */
    private static boolean isPadding(LogEntry entry) {
        return entry.lines.size() == 1 && entry.lines.get(0).length() == 6 && isFiller(entry.lines);
    }

    private static void dropOtherLines(LogEntry entry, int count) {
        if (entry.heading.tool() != Heading.Tool.NGREP && !entry.messages.isEmpty()) {
            entry.source
                    .subList(Math.max(1, entry.source.size() - count), entry.source.size())
                    .clear();
            entry.source.add("");
        }
    }

    /** The time of the last entry, if messages are missing after it; else negative. */
    long missingAtEnd() {
        return missingSince;
    }

    String match() {
        return splitter.match();
    }

    @Nullable
    DamagedStreamException damage() {
        return lines.damage();
    }
}
