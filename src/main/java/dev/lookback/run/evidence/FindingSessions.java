package dev.lookback.run.evidence;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.session.Session;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.MessageSummary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which messages belong with a finding, from those in the frames that it names. */
final class FindingSessions {
    private record Named(long position, Message message, Session session) {}

    final Finding finding;
    private final Set<String> rolesWithoutSession;
    private final Map<Frame, List<Named>> related = new HashMap<>();
    private @Nullable Named trigger;

    FindingSessions(Finding finding, boolean ofCounted) {
        this.finding = finding;
        rolesWithoutSession = ofCounted ? Set.of("nearest", "hole") : Set.of("nearest", "hole", "counted");
    }

    /** Takes a message of a frame that the finding names. A frame may hold messages of other sessions too. */
    void see(long position, Message message, Session session) {
        Named named = new Named(position, message, session);
        if (trigger == null && MessageSummary.of(message).equals(finding.trigger())) {
            trigger = named;
        } else if (finding.related().stream().anyMatch(other -> other.frame().equals(message.place()))) {
            related.computeIfAbsent(message.place(), same -> new ArrayList<>()).add(named);
        }
    }

    long triggerPosition() {
        return trigger == null ? Long.MAX_VALUE : trigger.position;
    }

    /** The numbers of the trigger's session, and of the sessions of witnesses that are alone in their frames. */
    Set<Long> numbers() {
        List<Named> anchors = new ArrayList<>(Stream.ofNullable(trigger).toList());
        for (Finding.Related other : finding.related()) {
            List<Named> inFrame = related.getOrDefault(other.frame(), List.of());
            if (inFrame.size() == 1 && !rolesWithoutSession.contains(other.role())) {
                anchors.addAll(inFrame);
            }
        }
        boolean byKey = !key().isEmpty();
        return anchors.stream()
                .filter(anchor -> !byKey || !anchor.session.isAnonymous())
                .flatMap(anchor -> anchor.session.current().numbers().stream())
                .collect(Collectors.toSet());
    }

    /** The messages that the finding names. Of several in a frame, those of other sessions only share its packet. */
    Set<Long> namedPositions() {
        Set<Long> numbers = numbers();
        Set<Long> positions = new HashSet<>(Set.of(triggerPosition()));
        for (List<Named> inFrame : related.values()) {
            List<Named> own = inFrame.stream()
                    .filter(named -> numbers.contains(named.session.number()))
                    .toList();
            (own.isEmpty() ? inFrame : own).forEach(named -> positions.add(named.position));
        }
        return positions;
    }

    private Map<String, List<Value>> key() {
        Map<String, List<Value>> key = new LinkedHashMap<>(finding.key());
        key.keySet().removeIf(name -> name.startsWith("msg."));
        return key;
    }

    /**
     * If the trigger has no session, as in a protocol without a definition, a test for the messages with the values that
     * the finding looked for. Otherwise null.
     */
    @Nullable
    Predicate<Message> byKey(FieldSlots slots) {
        Map<String, List<Value>> key = key();
        if (trigger == null || !trigger.session.isAnonymous() || key.isEmpty()) {
            return null;
        }
        String nodes = key.size() == finding.key().size() ? null : trigger.message.nodes();
        ValueList view = new ValueList();
        return message -> key.entrySet().stream().allMatch(term -> {
                    int slot = slots.find(term.getKey());
                    return slot != FieldSlots.NONE
                            && !Collections.disjoint(
                                    term.getValue(),
                                    message.fields().read(slot, view).toList());
                })
                && (nodes == null || nodes.equals(message.nodes()));
    }
}
