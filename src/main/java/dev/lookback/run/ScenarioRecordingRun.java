package dev.lookback.run;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.Protocol;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Records a scenario from traces, and makes sure that they pass it. */
public record ScenarioRecordingRun(InputOptions input) {

    /** The scenario's text. Each trace is a list of files. */
    public String record(
            String id, List<List<TraceInput>> traces, RecordingOptions options, Consumer<TraceResult> whenRead) {
 String where = options.where();
 List<List<InSession>> runs = traces.stream()
                .map(files -> read(files, options.protocol(), where, whenRead))
                .toList();
        String text = ScenarioRecorder.record(
                id, runs.stream().map(run -> split(run, this::partOf)).toList(), input.catalog(), options);
        // Sessions without a distinct id can be mixed up. Then record the whole run as one sequence, which always
        // passes.
        boolean checkable =
                where.isEmpty() && traces.stream().flatMap(List::stream).allMatch(TraceInput::isRepeatable);
        if (checkable && !traces.stream().allMatch(files -> passes(text, files))) {
            return ScenarioRecorder.record(
                    id, runs.stream().map(run -> split(run, one -> 0)).toList(), input.catalog(), options);
        }
        return text;
    }

    private record InSession(MessageWithFields listed, Session session) {}

    private record Part(Session session, String protocol, List<Value> transaction) {}

    /**
     * What is recorded as one sequence. The protocols of a session are apart, and so are the transactions that belong to
     * no session, since their order among each other varies from run to run.
     */
    private Part partOf(InSession one) {
        String name = one.listed.message().type().protocol();
        Protocol protocol = input.catalog().protocol(name);
        Field field = protocol == null || !one.session.isAnonymous()
                ? null
                : protocol.sessions().transactionField();
        return new Part(
                one.session.current(),
                name,
                field == null ? List.of() : one.listed.fields().getOrDefault(field.name(), List.of()));
    }

    private static <K> List<List<MessageWithFields>> split(List<InSession> run, Function<InSession, K> key) {
        Map<K, List<MessageWithFields>> parts = new LinkedHashMap<>();
        run.forEach(one ->
                parts.computeIfAbsent(key.apply(one), same -> new ArrayList<>()).add(one.listed));
        return List.copyOf(parts.values());
    }

    private List<InSession> read(
            List<TraceInput> files, String protocol, String where, Consumer<TraceResult> whenRead) {
        List<InSession> run = new ArrayList<>();
        TraceResult trace = new EventLister(input, List.of(), protocol, where)
                .runWithSessions(files, (listed, session) -> {
                    String name = listed.message().type().protocol();
                    boolean repeated = listed.fields()
                            .getOrDefault(BuiltinField.REPEAT.field().name(), List.of())
                            .contains(new Value("1", true));
                    if ((!name.equals("sctp") || protocol.equals(name))
                            && !(repeated
                                    && ScenarioRecorder.isRetransmitted(
                                            input.catalog().protocol(name)))) {
                        run.add(new InSession(listed, session));
                    }
                });
        whenRead.accept(trace);
        if (trace.error() != null) {
            throw new BadInputException(trace.error());
        }
        if (run.isEmpty() && protocol.isEmpty() && trace.health().messageCount() > 0 && where.isEmpty()) {
            // The run has only SCTP's own control messages, so record those.
            return read(files, "sctp", where, again -> {});
        }
        if (run.isEmpty()) {
            throw new BadInputException(
                    trace.name() + ": there is no message to record; see what it holds with 'lookback check'");
        }
        return run;
    }

    private boolean passes(String text, List<TraceInput> files) {
        RuleSettings settings = new RuleSettings(input.catalog(), input.network(), List.of(), Map.of(), false);
        Scenario scenario =
                ScenarioReader.read(ScenarioReader.parse(new SourceFile("the recorded scenario", text)), settings);
        RuleSet rules = RuleSet.none().with(new RuleSet.LoadedScenario(scenario, ActionLog.NONE, settings));
        return new TraceChecker(rules, input, new EngineOptions(false, false, false, 1), List.of())
                        .checkWithoutSessions(files, false)
                        .verdict()
                == Verdict.PASS;
    }
}
