package dev.lookback.verdict;

import dev.lookback.event.Frame;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.PacketOutcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Counts of a trace's packets and messages, and of what the capture lost.
 *
 * @param packets by what happened to them, such as decoded or encrypted
 * @param messages by protocol
 * @param holes by cause
 * @param partlyUnread whether a part of the file could not be read, which keeps the trace from passing
 */
public record CaptureHealth(List<Count> packets, List<Count> messages, List<Count> holes, boolean partlyUnread) {
    public static final CaptureHealth EMPTY = new CaptureHealth(List.of(), List.of(), List.of());

    /**
     * One row.
     *
     * @param kind a fate of packets, a protocol or a cause of holes, as machine-readable reports name it
     * @param label more about it, for people; may be empty
     */
    public record Count(String kind, String label, long count, Frame first) {}

    public CaptureHealth(List<Count> packets, List<Count> messages, List<Count> holes) {
        this(packets, messages, holes, false);
    }

    public CaptureHealth withUnreadPart() {
        return new CaptureHealth(packets, messages, holes, true);
    }

    public static CaptureHealth of(HealthCounter health) {
        List<Count> packets = new ArrayList<>();
        health.packets().entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<PacketOutcome, HealthCounter.Counter> row) ->
                                row.getKey().kind())
                        .thenComparingLong(row -> -row.getValue().count()))
                .forEach(row ->
                        packets.add(count(row.getKey().kind().id(), row.getKey().label(), row.getValue())));
        List<Count> messages = new ArrayList<>();
        health.messages().forEach((protocol, tally) -> messages.add(count(protocol, "", tally)));
        List<Count> holes = new ArrayList<>();
        health.holes().forEach((cause, tally) -> holes.add(count(cause.id(), cause.description(), tally)));
        return new CaptureHealth(List.copyOf(packets), List.copyOf(messages), List.copyOf(holes));
    }

    private static Count count(String kind, String label, HealthCounter.Counter tally) {
        return new Count(kind, label, tally.count(), tally.first());
    }

    public long packetCount() {
        return packets.stream().mapToLong(Count::count).sum();
    }

    public long messageCount() {
        return messages.stream().mapToLong(Count::count).sum();
    }
}
