package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
import dev.lookback.event.Builtin;
import dev.lookback.event.EventSink;
import dev.lookback.event.Field;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Value;
import dev.lookback.event.Values;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Conditions;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterParser;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.PatternReader;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.Listed;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The messages of a trace as the engine sees them, with some of their fields.
 *
 * @param fields names or aliases; with none, every field that a message's protocol declares
 * @param protocol empty for all
 * @param where a filter; empty for none
 */
public record EventListing(InputOptions input, List<String> fields, String protocol, String where) {

    /** Sends each chosen message to {@code out}, and returns the trace's health and warnings. */
    public TraceResult run(List<Input> files, Consumer<Listed> out) {
        return run(files, List.of(), out);
    }

    /** As {@link #run(List, Consumer)}, with some built-in fields besides the declared ones. */
    TraceResult run(List<Input> files, List<Builtin> extra, Consumer<Listed> out) {
        Mentions mentions = new Mentions();
        Vocabulary vocabulary = new Vocabulary(input.catalog(), protocol, EventListing::noParameter, mentions, null);
        Slots slots = new Slots();
        Map<String, Field> chosen = new LinkedHashMap<>();
        fields.forEach(name -> chosen.put(name, vocabulary.field(Text.of("-e", name))));
        Filter filter = where.isEmpty() ? Filter.any() : FilterParser.filter(Text.of("--where", where), vocabulary);
        PatternReader.refuseParent(filter, Text.of("--where", where), "only a step of an invariant has a parent");
        chosen.values().forEach(slots::want);
        if (fields.isEmpty()) {
            wantAll(input.catalog(), slots);
            extra.forEach(builtin -> slots.want(builtin.field()));
        }
        Condition condition = Conditions.compile(filter, slots);
        mentionProtocols(mentions);
        slots.wantProtocol(protocol);
        EventSink lister = message -> {
            if ((protocol.isEmpty() || message.type().protocol().equals(protocol))
                    && condition.test(message, message) == Truth.TRUE) {
                out.accept(new Listed(message, values(message, chosen, slots)));
            }
        };
        Sightings sightings = new Sightings(lister, mentions, slots, input.network(), List.of());
        Reading reading = new Reading(files, input, new Needs(mentions, fields.isEmpty()), slots, sightings, List.of());
        reading.run(false, false);
        sightings.report(reading.health(), input.catalog(), reading.sawDecodedInput());
        BadInputException failure = reading.failure();
        return new TraceResult(
                files.stream().map(Input::name).toList(),
                Verdict.INCONCLUSIVE,
                CaptureHealth.of(reading.health()),
                List.of(),
                null,
                reading.health().warnings(),
                failure == null ? null : failure.getMessage());
    }

    private static String noParameter(Text name) {
        throw name.error("there are no parameters here", "write the value itself");
    }

    static void wantAll(Catalog catalog, Slots slots) {
        for (Protocol defined : catalog.protocols()) {
            defined.fields().values().forEach(slots::want);
        }
        for (Builtin builtin : Builtin.values()) {
            if (isListed(builtin)) {
                slots.want(builtin.field());
            }
        }
    }

    static boolean isListed(Builtin builtin) {
        return builtin == Builtin.TRANSPORT || builtin.field().depth() == Field.Depth.BODY;
    }

    /** Without {@code --protocol}, a field that nothing declares says which of Wireshark's protocols is meant. */
    private void mentionProtocols(Mentions mentions) {
        if (!protocol.isEmpty()) {
            mentions.protocol(Text.of("--protocol", protocol));
            return;
        }
        for (Mentions.OfField mention : List.copyOf(mentions.fields())) {
            String prefix = mention.field().name().split("\\.", -1)[0];
            boolean carrier = Set.of("frame", "eth", "sll", "vlan", "ip", "ipv6", "udp", "tcp", "sctp", "sdp")
                    .contains(prefix);
            if (!mention.declared() && !carrier && mention.lookalike() == null) {
                mentions.protocol(mention.where().replacedBy(prefix));
            }
        }
    }

    static Map<String, List<Value>> values(Message message, Map<String, Field> chosen, Slots slots) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        Values view = new Values();
        chosen.forEach((name, field) -> values.put(
                name, message.fields().read(slots.find(field.name()), view).toList()));
        for (int slot = 0; chosen.isEmpty() && slot < slots.size(); slot++) {
            if (message.fields().has(slot)) {
                values.put(
                        slots.field(slot).name(),
                        message.fields().read(slot, view).toList());
            }
        }
        return values;
    }
}
