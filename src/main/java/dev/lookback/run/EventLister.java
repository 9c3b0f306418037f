package dev.lookback.run;

import dev.lookback.event.EventSink;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.run.check.SessionReader;
import dev.lookback.run.check.UnseenNameWarner;
import dev.lookback.session.Session;
import dev.lookback.session.SessionTracker;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.SourceText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The messages of a trace as the engine sees them, with some of their fields.
 *
 * @param fields names or aliases; with none, every field that a message's protocol declares
 * @param protocol empty for all
 * @param where a filter; empty for none
 */
public record EventLister(InputOptions input, List<String> fields, String protocol, String where) {

    /** Sends each chosen message to {@code out}, and returns the trace's health and warnings. */
    public TraceResult run(List<TraceInput> files, Consumer<MessageWithFields> out) {
        return run(files, (slots, wanted) -> message -> true, out);
    }

    /**
     * The same for the messages of the sessions that have an identifier. The files must be repeatable.
     *
     * @param warn is told if there is no such session
     */
    public TraceResult runForSession(
            List<TraceInput> files, String id, Consumer<String> warn, Consumer<MessageWithFields> out) {
        return run(
                files,
                (slots, wanted) -> {
                    SessionReader first = new SessionReader(input, wanted, slots.withProtocolsOnly());
                    Set<Long> numbers = first.numbersOf(id, files);
                    first.tracker().warnings().forEach(warn);
                    if (numbers.isEmpty()) {
                        warn.accept(SessionReader.noSuchSession(id));
                    }
                    SessionTracker tracker = SessionTracker.of(input.catalog(), slots);
                    return message -> numbers.contains(tracker.add(message).number());
                },
                listed -> {
                    listed.fields()
                            .keySet()
                            .removeIf(name -> fields.isEmpty()
                                    && name.equals(BuiltinField.REPEAT.field().name()));
                    out.accept(listed);
                });
    }

    /** Sends each chosen message with its session, and with the field {@code msg.repeat}. */
    TraceResult runWithSessions(List<TraceInput> files, BiConsumer<MessageWithFields, Session> out) {
        Session[] latest = new Session[1];
        return run(
                files,
                (slots, wanted) -> {
                    SessionTracker tracker = SessionTracker.of(input.catalog(), slots);
                    return message -> {
                        latest[0] = tracker.add(message);
                        return true;
                    };
                },
                listed -> out.accept(listed, latest[0]));
    }

    /** {@code gate} makes a test that sees every message, and that a listed one must pass. */
    private TraceResult run(
            List<TraceInput> files,
            BiFunction<FieldSlots, WantedFields, Predicate<Message>> gate,
            Consumer<MessageWithFields> out) {
        ReferencedNames mentions = new ReferencedNames();
        ProtocolNameResolver resolver =
                new ProtocolNameResolver(input.catalog(), protocol, EventLister::noParameter, mentions, null);
        FieldSlots slots = new FieldSlots();
        EventSelection selection = new EventSelection(resolver, fields, where, slots);
        if (fields.isEmpty()) {
            wantAll(input.catalog(), slots);
        }
        mentionProtocols(mentions);
        slots.wantProtocol(protocol);
        WantedFields wanted = new WantedFields(mentions, fields.isEmpty());
        Predicate<Message> admitted = gate.apply(slots, wanted);
        EventSink lister = message -> {
            if (admitted.test(message)
                    && (protocol.isEmpty() || message.type().protocol().equals(protocol))
                    && selection.passes(message)) {
                out.accept(new MessageWithFields(message, values(message, selection.fieldsOf(message), slots)));
            }
        };
        UnseenNameWarner nameWarner = new UnseenNameWarner(lister, mentions, slots, input.network(), List.of());
        TraceReader reader = new TraceReader(files, input, wanted, slots, nameWarner, List.of());
        reader.run(false, false);
        mentions.warningLines().forEach(reader.health()::warn);
        nameWarner.report(reader.health(), input.catalog(), reader.sawDecodedInput(), List.of());
        BadInputException failure = reader.failure();
        return new TraceResult(
                files.stream().map(TraceInput::name).toList(),
                Verdict.INCONCLUSIVE,
                CaptureHealth.of(reader.health()),
                List.of(),
                List.of(),
                null,
                reader.health().warnings(),
                failure == null ? null : failure.getMessage());
    }

    private static String noParameter(SourceText name) {
        throw name.error("there are no parameters here", "write the value itself");
    }

    public static void wantAll(ProtocolCatalog catalog, FieldSlots slots) {
        for (Protocol defined : catalog.protocols()) {
            defined.fields().values().forEach(slots::want);
        }
        for (BuiltinField builtin : BuiltinField.values()) {
            if (isListed(builtin)) {
                slots.want(builtin.field());
            }
        }
    }

    public static boolean isListed(BuiltinField builtin) {
        return builtin == BuiltinField.TRANSPORT
                || builtin == BuiltinField.UNLOGGED
                || builtin.field().depth() == Field.Depth.PACKED_BODY;
    }

    /** Without {@code --protocol}, a field that nothing declares says which of Wireshark's protocols is meant. */
    private void mentionProtocols(ReferencedNames mentions) {
        if (!protocol.isEmpty()) {
            mentions.protocol(SourceText.of("--protocol", protocol));
            return;
        }
        for (ReferencedNames.FieldReference mention : List.copyOf(mentions.fields())) {
            String prefix = mention.field().name().split("\\.", -1)[0];
            boolean carrier = Set.of("frame", "eth", "sll", "vlan", "ip", "ipv6", "udp", "tcp", "sctp", "sdp")
                    .contains(prefix);
            if (!mention.declared() && !carrier && mention.lookalike() == null) {
                mentions.protocol(mention.where().replacedBy(prefix));
            }
        }
    }

    public static Map<String, List<Value>> values(Message message, Map<String, Field> chosen, FieldSlots slots) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        ValueList view = new ValueList();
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
