package dev.lookback.run;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.flow.FlowLayout;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.scenario.record.RecordingOptions;
import dev.lookback.scenario.record.ScenarioRecorder;
import dev.lookback.session.Session;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records a scenario from traces, and makes sure that they pass it. */
public record ScenarioRecordingRun(InputOptions input, Consumer<String> warn) {

    /** The scenario's text. Each trace is a list of files. */
    public String record(
            String id, List<List<TraceInput>> traces, RecordingOptions asked, Consumer<TraceResult> whenRead) {
        RecordingOptions options = startsOnly(asked);
        Set<String> leftOut = new TreeSet<>();
        List<List<InSession>> runs = traces.stream()
                .map(files -> read(files, options, leftOut, whenRead))
                .toList();
        if (runs.stream().allMatch(List::isEmpty)
                && !leftOut.isEmpty()
                && traces.stream().flatMap(List::stream).allMatch(TraceInput::isRepeatable)) {
            // There is nothing but what is usually left out, so that must be what the user wants.
            return record(
                    id,
                    traces,
                    new RecordingOptions(leftOut.iterator().next(), asked.where(), asked.margin(), asked.noNewFields()),
                    again -> {});
        }
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).isEmpty()) {
                throw new BadInputException(traces.get(i).get(0).name()
                        + ": there is no message to record; see what it holds with 'lookback check'");
            }
        }
        String text = ScenarioRecorder.record(id, runs.stream().map(this::parts).toList(), input.catalog(), options);
        // Sessions without a distinct id can be mixed up. Then record the whole run as one sequence, which always
        // passes.
        boolean checkable = options.where().isEmpty()
                && traces.stream().flatMap(List::stream).allMatch(TraceInput::isRepeatable);
        if (checkable && !traces.stream().allMatch(files -> passes(text, files))) {
            warn.accept(
                    "some sessions cannot be told apart, so the run is recorded as one sequence, which the next run must keep to;"
                            + " leave out periodic traffic with --protocol or --where");
            List<List<List<MessageWithFields>>> whole = runs.stream()
                    .map(run -> List.of(run.stream().map(InSession::listed).toList()))
                    .toList();
            return ScenarioRecorder.record(id, whole, input.catalog(), options);
        }
        return text;
    }

    /** Of flows, only the starts are the same in each run. Their other messages depend on how long they last. */
    private RecordingOptions startsOnly(RecordingOptions options) {
        Protocol protocol = input.catalog().protocol(options.protocol());
        Field event = protocol != null && protocol.encoding() instanceof FlowLayout flow ? flow.eventField() : null;
        if (event == null) {
            return options;
        }
        String where = event.name() + " == start" + (options.where().isEmpty() ? "" : " and (" + options.where() + ")");
        return new RecordingOptions(options.protocol(), where, options.margin(), options.noNewFields());
    }

    private record InSession(MessageWithFields listed, Session session) {}

    private record Part(Session session, String protocol, List<Value> transaction) {}

    /** The sequences of a run. A message inside another, as NAS is inside NGAP, is in the sequence of that one. */
    private List<List<MessageWithFields>> parts(List<InSession> run) {
        Map<Part, List<MessageWithFields>> byPart = new HashMap<>();
        List<List<MessageWithFields>> parts = new ArrayList<>();
        List<MessageWithFields> last = List.of();
        for (InSession one : run) {
            Message message = one.listed.message();
            Protocol protocol = input.catalog().protocol(message.type().protocol());
            boolean enclosed = protocol != null
                    && protocol.sessions().withCarrier()
                    && !last.isEmpty()
                    && last.get(last.size() - 1).message().place().equals(message.place());
            if (protocol != null && protocol.encoding() instanceof FlowLayout) {
                last = new ArrayList<>();
            } else if (!enclosed) {
                last = byPart.computeIfAbsent(partOf(one, protocol), same -> new ArrayList<>());
            }
            if (last.isEmpty()) {
                parts.add(last);
            }
            last.add(one.listed);
        }
        return parts;
    }

    /**
     * What is recorded as one sequence. The protocols of a session are apart, and so are the transactions that belong to
     * no session, since their order among each other varies from run to run.
     */
    private static Part partOf(InSession one, @Nullable Protocol protocol) {
        Field field = protocol == null || !one.session.isAnonymous()
                ? null
                : protocol.sessions().transactionField();
        return new Part(
                one.session.current(),
                one.listed.message().type().protocol(),
                field == null ? List.of() : one.listed.fields().getOrDefault(field.name(), List.of()));
    }

    /** The protocols that are only recorded on request are added to {@code leftOut}. */
    private List<InSession> read(
            List<TraceInput> files, RecordingOptions options, Set<String> leftOut, Consumer<TraceResult> whenRead) {
        List<InSession> run = new ArrayList<>();
        TraceResult trace = new EventLister(input, List.of(), options.protocol(), options.where())
                .runWithSessions(files, (listed, session) -> {
                    Protocol protocol =
                            input.catalog().protocol(listed.message().type().protocol());
                    boolean repeated = listed.fields()
                            .getOrDefault(BuiltinField.REPEAT.field().name(), List.of())
                            .contains(new Value("1", true));
                    if (protocol != null
                            && !protocol.recorded()
                            && options.protocol().isEmpty()) {
                        leftOut.add(protocol.name());
                    } else if (!(repeated && ScenarioRecorder.isRetransmitted(protocol))) {
                        run.add(new InSession(listed, session));
                    }
                });
        whenRead.accept(trace);
        if (trace.error() != null) {
            throw new BadInputException(trace.error());
        }

        return run;
    }

    private boolean passes(String text, List<TraceInput> files) {
        RuleSettings settings = new RuleSettings(input.catalog(), input.network(), List.of(), Map.of(), false);
        Scenario scenario =
                ScenarioReader.read(ScenarioReader.parse(new SourceFile("the recorded scenario", text)), settings);
        RuleSet rules = RuleSet.none().with(new RuleSet.LoadedScenario(scenario, ActionLog.NONE, settings));
        return new TraceChecker(rules, input, new EngineOptions(false, false, false, 1), List.of())
                        .checkWithoutSessions(files, 1)
                        .verdict()
                == Verdict.PASS;
    }
}
