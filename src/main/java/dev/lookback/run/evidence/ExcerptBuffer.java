package dev.lookback.run.evidence;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.SessionExcerpt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects one finding's messages: those in the frames that it names, and the session's others nearest to the trigger.
 */
final class ExcerptBuffer {
    final Finding finding;
    private final int maxMessages;
    private final TreeMap<Long, Message> named = new TreeMap<>();
    private final TreeMap<Long, Message> before = new TreeMap<>();
    private final TreeMap<Long, Message> after = new TreeMap<>();
    private final Set<Long> confirmed = new HashSet<>();
    private final Map<String, List<Value>> key;
    private @Nullable Message trigger;
    private long triggerPosition = Long.MAX_VALUE;
    private long earlier;
    private long later;

    ExcerptBuffer(Finding finding, int maxMessages) {
        this.finding = finding;
        this.maxMessages = maxMessages;
        key = new LinkedHashMap<>(finding.key());
        key.keySet().removeIf(name -> name.startsWith("msg."));
    }

    /** Takes a message of a frame that the finding names. A frame may hold messages of other sessions too. */
    void addNamed(long position, Message message, SessionIdentifiers identifiers) {
        if (MessageSummary.of(message).equals(finding.trigger())) {
            if (trigger == null || (!hasKeyValues(trigger, identifiers) && hasKeyValues(message, identifiers))) {
                named.remove(triggerPosition);
                trigger = message;
                triggerPosition = position;
                named.put(position, message);
                return;
            }
        }
        if (finding.related().stream().anyMatch(related -> related.frame().equals(message.place()))) {
            named.put(position, message);
        }
    }

    /** The named messages that are surely of the session: not a near miss, and not one of several in a frame. */
    List<Message> anchors() {
        List<Message> anchors = new ArrayList<>(Stream.ofNullable(trigger).toList());
        for (Finding.Related related : finding.related()) {
            List<Message> inFrame = named.values().stream()
                    .filter(message -> message.place().equals(related.frame()))
                    .toList();
            if (inFrame.size() == 1 && !Set.of("nearest", "hole").contains(related.role())) {
                anchors.addAll(inFrame);
            }
        }
        return anchors;
    }

    /** The values that the finding looked for, without sender and receiver. */
    Map<String, List<Value>> key() {
        return key;
    }

    boolean hasKey(Message message, SessionIdentifiers identifiers) {
        boolean betweenItsEnds = key.size() == finding.key().size()
                || (trigger != null && trigger.nodes().equals(message.nodes()));
        return betweenItsEnds && hasKeyValues(message, identifiers);
    }

    private boolean hasKeyValues(Message message, SessionIdentifiers identifiers) {
        return key.entrySet().stream()
                .noneMatch(term -> Collections.disjoint(term.getValue(), identifiers.values(message, term.getKey())));
    }

    void add(long position, Message message) {
        if (named.containsKey(position)) {
            confirmed.add(position);
        } else {
            (position < triggerPosition ? before : after).put(position, message);
            trim(maxMessages, maxMessages);
        }
    }

    private void trim(int maxBefore, int maxAfter) {
        for (; before.size() > maxBefore; earlier++) {
            before.pollFirstEntry();
        }
        for (; after.size() > maxAfter; later++) {
            after.pollLastEntry();
        }
    }

    SessionExcerpt excerpt(Function<Message, SessionExcerpt.Item> item) {
        // Of several messages in a named frame, those of other sessions only share its packet.
        confirmed.add(triggerPosition);
        Set<Frame> settled = confirmed.stream()
                .map(named::get)
                .filter(Objects::nonNull)
                .map(Message::place)
                .collect(Collectors.toSet());
        named.entrySet().removeIf(one -> settled.contains(one.getValue().place()) && !confirmed.contains(one.getKey()));
        int room = Math.max(0, maxMessages - named.size());
        int maxAfter = Math.min(after.size(), Math.max(room / 2, room - before.size()));
        trim(room - maxAfter, maxAfter);
        TreeMap<Long, Message> all = new TreeMap<>(named);
        all.putAll(before);
        all.putAll(after);
        return new SessionExcerpt(all.values().stream().map(item).toList(), earlier, later);
    }
}
