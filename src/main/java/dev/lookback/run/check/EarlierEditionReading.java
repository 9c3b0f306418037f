package dev.lookback.run.check;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.Hole;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.scenario.match.ScenarioRun;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One more reading of a trace, for a scenario that is written for an earlier edition of the definitions. The scenario so
 * sees the messages and values that its release saw, while invariants and procedures have today's.
 */
record EarlierEditionReading(RuleSet.LoadedScenario expected, InputOptions input, EngineOptions options) {

    /** The result of the ordinary reading, with the scenario's added. {@code files} is null if they cannot be read again. */
    TraceResult addTo(TraceResult result, @Nullable List<TraceInput> files) {
        if (files == null) {
            throw new BadInputException(result.name() + ": a scenario of an earlier release needs a second reading, and"
                    + " no copy of the pipe could be kept; save the trace to a file");
        }
        Pass pass = read(files, List.of());
        if (!pass.reader().lateHoles().isEmpty()) {
            pass = read(files, pass.reader().lateHoles());
        }
        Set<String> warnings = new LinkedHashSet<>(result.warnings());
        ScenarioResult matched = pass.scenario().result(options.toEnd(), warnings::add);
        warnings.addAll(pass.reader().health().warnings());
        Verdict verdict = TraceResult.verdictOf(result.invariants(), matched, options.strict());
        BadInputException failure = pass.reader().failure();
        return new TraceResult(
                result.files(),
                result.health().partlyUnread() && verdict == Verdict.PASS ? Verdict.INCONCLUSIVE : verdict,
                result.health(),
                result.invariants(),
                result.procedures(),
                matched,
                List.copyOf(warnings),
                result.error() != null || failure == null ? result.error() : failure.getMessage(),
                result.session(),
                result.outOfMemory());
    }

    private record Pass(TraceReader reader, ScenarioRun scenario) {}

    private Pass read(List<TraceInput> files, List<Hole> known) {
        ProtocolCatalog catalog = expected.scenario().catalog();
        ReferencedNames mentions = expected.scenario().mentions();
        FieldSlots slots = new FieldSlots();
        ScenarioRun scenario = new ScenarioRun(
                expected.scenario(), expected.actions(), expected.settings().with(catalog), slots);
        UnseenNameWarner sightings = new UnseenNameWarner(scenario, mentions, slots, input.network(), List.of());
        TraceReader reader = new TraceReader(
                files, input.asInEdition(catalog), new WantedFields(mentions, false), slots, sightings, known);
        reader.run(options.fromStart(), options.toEnd());
        if (!reader.sawDecodedInput()) {
            reader.refuseWhatDissectorsLack();
        }
        sightings.report(reader.health(), catalog, reader.sawDecodedInput(), List.of());
        return new Pass(reader, scenario);
    }
}
