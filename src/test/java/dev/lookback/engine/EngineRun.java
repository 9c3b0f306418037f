package dev.lookback.engine;

import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.support.Times;
import dev.lookback.xml.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Runs the engine on a made-up trace with holes and truncated messages, which no text format can express. */
final class EngineRun {
    private static final Map<String, MessageType> TYPES = new ConcurrentHashMap<>();

    private EngineRun() {}

    /** How many occurrences passed, and the verdict of each other one by its frame. */
    record Verdicts(long passed, Map<Integer, Naive.V> others) {
        static Verdicts of(Map<Integer, Naive.V> all) {
            Map<Integer, Naive.V> others = new TreeMap<>(all);
            others.values().removeIf(verdict -> verdict == Naive.V.PASS);
            return new Verdicts(all.size() - others.size(), others);
        }
    }

    static List<Verdicts> check(List<Naive.Rule> rules, Naive.Trace trace, boolean atRest, int parkAbove) {
        return check(
                rules.stream().map(rule -> RandomRules.xml("r", rule)).collect(joining()), trace, atRest, parkAbove);
    }

    static List<Verdicts> check(String xml, Naive.Trace trace, boolean atRest, int parkAbove) {
        List<Invariant> invariants = new InvariantFile(
                        InvariantFile.parse(
                                new SourceFile("r.xml", "<invariants protocol=\"q\">" + xml + "</invariants>")),
                        new RuleSettings(ProtocolCatalog.load(List.of()), Network.EMPTY, List.of(), Map.of(), false))
                .invariants(id -> true);
        FieldSlots slots = new FieldSlots();
        Engine engine = new Engine(invariants, slots, new EngineOptions(atRest, atRest, false, 0, parkAbove));
        List<Naive.Msg> messages = trace.messages();
        engine.begin(messages.get(0).millis() * Times.MILLISECOND);
        for (int i = 0; i < messages.size(); i++) {
            for (Naive.Gap gap : trace.gaps()) {
                if (gap.before() == i) {
                    Message shadow = message(
                            new Naive.Msg(gap.fromMillis(), "", null, gap.dst(), Map.of(), true),
                            0,
                            Depth.NOTHING,
                            slots);
                    engine.hole(new Hole(
                            Hole.Cause.TCP_GAP,
                            shadow.clock(),
                            gap.untilMillis() * Times.MILLISECOND,
                            Set.of("q"),
                            shadow));
                }
            }
            engine.message(message(messages.get(i), i + 1, messages.get(i).cut() ? Depth.HEADERS : Depth.BODY, slots));
        }
        engine.end(messages.get(messages.size() - 1).millis() * Times.MILLISECOND);
        return invariants.stream()
                .map(engine::result)
                .map(result -> new Verdicts(
                        result.passed(),
                        result.findings().stream()
                                .collect(Collectors.toMap(
                                        finding ->
                                                (int) finding.trigger().frame().number(),
                                        finding -> Naive.V.valueOf(
                                                finding.verdict().name()),
                                        (a, b) -> a,
                                        TreeMap::new))))
                .toList();
    }

    private static Message message(Naive.Msg m, int frame, Depth intact, FieldSlots slots) {
        FieldValuesBuilder fields = new FieldValuesBuilder();
        m.fields().forEach((name, values) -> values.forEach(value -> fields.add(slots.find(name), value)));
        Endpoint source = end(m.src(), slots.find(BuiltinField.SRC), fields);
        Endpoint destination = end(m.dst(), slots.find(BuiltinField.DST), fields);
        long clock = m.millis() * Times.MILLISECOND;
        return new Message(
                TYPES.computeIfAbsent(m.name(), name -> MessageType.of("q", name)),
                0,
                frame,
                clock,
                clock,
                frame,
                source,
                destination,
                0,
                0,
                intact,
                fields.build());
    }

    private static Endpoint end(String name, int slot, FieldValuesBuilder fields) {
        if (name != null) {
            fields.add(slot, name);
        }
        return new Endpoint(null, Endpoint.NO_PORT, name);
    }
}
