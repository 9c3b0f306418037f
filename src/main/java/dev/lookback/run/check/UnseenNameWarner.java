package dev.lookback.run.check;

import dev.lookback.event.EventSink;
import dev.lookback.event.ForwardingSink;
import dev.lookback.event.Message;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RulePhrases;
import dev.lookback.stream.HealthCounter;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Watches the stream for the nodes and the undeclared fields that the rules name, to warn of those that never appear. */
public final class UnseenNameWarner extends ForwardingSink {
    private static final int MAX_NAMED = 3;

    private record Awaited(ReferencedNames.FieldReference mention, int slot) {}

    private final List<Awaited> fields = new ArrayList<>();
    private final Map<String, NodeSet> nodes = new LinkedHashMap<>();

    public UnseenNameWarner(
            EventSink next, ReferencedNames mentions, FieldSlots slots, Network network, List<String> iut) {
        super(next);
        for (ReferencedNames.FieldReference mention : mentions.fields()) {
            int slot = slots.find(mention.field().name());
            if (slot != FieldSlots.NONE && !mention.declared()) {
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
        super.message(message);
    }

    /**
     * Warns of what never turned up. A field is worth that only if something else decoded the trace, and if the
     * {@code invariants} do more with it than test that it is absent.
     *
     * @throws ProblemException for a field that looks like a slip for a declared one
     */
    public void report(
            HealthCounter health, ProtocolCatalog catalog, boolean decodedInput, List<Invariant> invariants) {
        if (health.messages().isEmpty()) {
            return;
        }
        nodes.keySet().forEach(node -> health.warn("no message is from or to " + node));
        List<ReferencedNames.FieldReference> unseen = new ArrayList<>();
        for (Awaited awaited : decodedInput ? fields : List.<Awaited>of()) {
            ReferencedNames.FieldReference mention = awaited.mention();
            if (mention.protocol().isEmpty() || health.messages().containsKey(mention.protocol())) {
                if (mention.lookalike() != null && catalog.protocol(mention.protocol()) != null) {
                    throw ReferencedNames.unknown(mention, "It is not declared, and never occurs in the trace.");
                }
                if (!isOnlyToBeAbsent(mention.field(), invariants)) {
                    unseen.add(mention);
                }
            }
        }
        if (!unseen.isEmpty()) {
            health.warn(warning(unseen));
        }
    }

    private static String warning(List<ReferencedNames.FieldReference> unseen) {
        ReferencedNames.FieldReference first = unseen.get(0);
        String place = first.protocol().isEmpty() ? "" : " (" + first.where().locate(0) + ")";
        if (unseen.size() == 1) {
            return "the field " + first.field().name() + " never occurs in this trace; check its spelling" + place;
        }
        List<String> names = new ArrayList<>(List.of(first.field().name() + place));
        unseen.stream()
                .limit(MAX_NAMED)
                .skip(1)
                .forEach(mention -> names.add(mention.field().name()));
        if (unseen.size() > MAX_NAMED) {
            names.add((unseen.size() - MAX_NAMED) + " more");
        }
        return "the fields " + RulePhrases.list(names, "and") + " never occur in this trace; check their spelling";
    }

    private static boolean isOnlyToBeAbsent(Field field, List<Invariant> invariants) {
        List<Filter> filters = new ArrayList<>();
        List<Expr.Ref> reads = new ArrayList<>();
        for (Invariant invariant : invariants) {
            filters.addAll(invariant.filters());
            for (MessagePattern pattern : invariant.patterns()) {
                pattern.ownKey().forEach(term -> reads.addAll(term.refs()));
                pattern.parentKey().forEach(term -> reads.addAll(term.refs()));
            }
        }
        filters.forEach(filter -> reads.addAll(filter.refs()));
        long absences = filters.stream()
                .mapToLong(filter -> absenceTests(filter, field))
                .sum();
        return absences > 0
                && absences
                        == reads.stream()
                                .filter(ref -> ref.field().equals(field))
                                .count();
    }

    /** How often the filter says {@code not FIELD}. */
    private static long absenceTests(Filter filter, Field field) {
        if (filter instanceof Filter.Not not) {
            return not.term() instanceof Filter.Present present
                            && present.value() instanceof Expr.Ref ref
                            && ref.field().equals(field)
                    ? 1
                    : 0;
        }
        List<Filter> terms = filter instanceof Filter.And and
                ? and.terms()
                : filter instanceof Filter.Or or ? or.terms() : List.of();
        return terms.stream().mapToLong(term -> absenceTests(term, field)).sum();
    }
}
