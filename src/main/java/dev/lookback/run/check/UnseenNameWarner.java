package dev.lookback.run.check;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.stream.HealthCounter;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Watches the stream for the fields and nodes that the rules name, to warn of those that never appear. */
public final class UnseenNameWarner implements EventSink {
    private record Awaited(ReferencedNames.FieldReference mention, int slot) {}

    private final EventSink next;
    private final List<Awaited> fields = new ArrayList<>();
    private final Map<String, NodeSet> nodes = new LinkedHashMap<>();

    public UnseenNameWarner(
            EventSink next, ReferencedNames mentions, FieldSlots slots, Network network, List<String> iut) {
        this.next = next;
        for (ReferencedNames.FieldReference mention : mentions.fields()) {
            int slot = slots.find(mention.field().name());
            if (slot != FieldSlots.NONE && BuiltinField.named(mention.field().name()) == null) {
                fields.add(new Awaited(mention, slot));
            }
        }
        iut.forEach(name -> nodes.put("--iut " + name, network.select(name, List.of(name))));
        for (SourceText node : mentions.nodes()) {
            nodes.put(
                    "the node " + node.value() + " (" + node.locate(0) + ")",
                    network.select(node.value(), List.of(node.value())));
        }
    }

    @Override
    public void message(Message message) {
        for (int i = fields.size() - 1; i >= 0; i--) {
            if (message.fields().has(fields.get(i).slot())) {
                fields.remove(i);
            }
        }
        if (!nodes.isEmpty()) {
            nodes.values().removeIf(set -> set.contains(message.source()) || set.contains(message.destination()));
        }
        next.message(message);
    }

    /**
     * Warns of what never turned up. A field is worth that only if something else decoded the trace.
     *
     * @throws ProblemException for a field that looks like a slip for a declared one
     */
    public void report(HealthCounter health, ProtocolCatalog catalog, boolean decodedInput) {
        if (health.messages().isEmpty()) {
            return;
        }
        nodes.keySet().forEach(node -> health.warn("no message is from or to " + node));
        for (Awaited awaited : decodedInput ? fields : List.<Awaited>of()) {
            ReferencedNames.FieldReference mention = awaited.mention();
            if (mention.protocol().isEmpty() || health.messages().containsKey(mention.protocol())) {
                if (mention.lookalike() != null && catalog.protocol(mention.protocol()) != null) {
                    throw ReferencedNames.unknown(mention, "It is not declared, and never occurs in the trace.");
                }
                health.warn("the field " + mention.field().name() + " never occurs in this trace; check its spelling"
                        + (mention.protocol().isEmpty()
                                ? ""
                                : " (" + mention.where().locate(0) + ")"));
            }
        }
    }

    @Override
    public void begin(long clock) {
        next.begin(clock);
    }

    @Override
    public void hole(Hole hole) {
        next.hole(hole);
    }

    @Override
    public void tick(long clock) {
        next.tick(clock);
    }

    @Override
    public void end(long clock) {
        next.end(clock);
    }
}
