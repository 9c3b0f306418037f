package dev.lookback.run.check;

import dev.lookback.engine.Engine;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.probe.ProbeSurvey;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.procedure.ProcedureTracker;
import dev.lookback.rule.Invariant;
import dev.lookback.scenario.match.ScenarioRun;
import dev.lookback.stream.AsyncEventSink;
import dev.lookback.stream.Corrections;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.TeeEventSink;
import dev.lookback.support.BadInputException;
import dev.lookback.support.HeapWatch;
import dev.lookback.support.InternalErrors;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks one trace at a time against the rules of a run. Several threads may use it at once. */
public record TraceChecker(RuleSet rules, InputOptions input, EngineOptions options, List<String> iut, String session) {
    /** How many attempts of each trouble are kept at first, since one that is not listed may lie behind one that is. */
    private static final int TROUBLES_KEPT = 2000;

    /** What to do about a lack of memory. */
    public static final String MEMORY_CURE =
            "allow more (JAVA_OPTS=-Xmx4g), give every step a 'within', or lower --max-findings or --jobs";

    public TraceChecker {
        ProcedureReader.checkOwn(input.catalog());
    }

    /** A checker that lists the findings of all sessions. */
    public TraceChecker(RuleSet rules, InputOptions input, EngineOptions options, List<String> iut) {
        this(rules, input, options, iut, "");
    }

    /** The same, but it lists only what is in the sessions with this identifier; all, if that is empty. */
    public TraceChecker forSession(String id) {
        return new TraceChecker(rules, input, options, iut, id);
    }

    /**
     * Checks a trace of one or more files.
     *
     * @param threads how many it may keep busy, which changes no result
     * @throws BadInputException if the trace cannot be opened, or cannot supply what the rules ask for
     */
    public TraceResult check(List<TraceInput> files, int threads) {
        if (files.size() != 1 || files.get(0).isRepeatable()) {
            return diagnose(files, threads, () -> files);
        }
        try (CopiedPipe pipe = new CopiedPipe(files.get(0))) {
            return diagnose(List.of(pipe), threads, pipe::copy);
        }
    }

    private TraceResult diagnose(List<TraceInput> files, int threads, Supplier<@Nullable List<TraceInput>> again) {
        TraceResult result = session.isEmpty() && options.maxFindings() > 0
                ? readWhatFits(files, threads, Math.max(options.maxFindings(), TROUBLES_KEPT), again)
                : listingAll().readWhatFits(files, threads, 0, again);
        RuleSet.LoadedScenario expected = rules.expected();
        if (expected != null && expected.isOfEarlierEdition()) {
            result = new EarlierEditionReading(expected, input, options).addTo(result, again.get());
        }
        return result.troubleCount() == 0 && session.isEmpty()
                ? result
                : new SessionDiagnosis(this, result, again.get()).complete(threads > 1);
    }

    /** A checker that lists every finding and trouble. */
    public TraceChecker listingAll() {
        return new TraceChecker(
                rules, input, new EngineOptions(options.fromStart(), options.toEnd(), options.strict(), 0), iut);
    }

    /** As {@link #check}, but it does not read the trace again to tell what lies behind each trouble. */
    public TraceResult checkWithoutSessions(List<TraceInput> files, int threads) {
        return read(
                files,
                threads,
                options.maxFindings(),
                Follower.NONE,
                Follower.NONE,
                () -> files.stream().allMatch(TraceInput::isRepeatable) ? files : null);
    }

    /**
     * Some state cannot be dropped, such as findings that must all be listed. If that fills the heap, the trace is read again
     * as far as it fits, so that the verdicts up to there are kept. But if several lanes ran short, one is tried first.
     */
    private TraceResult readWhatFits(
            List<TraceInput> first, int maxThreads, int maxTroubles, Supplier<@Nullable List<TraceInput>> again) {
        List<TraceInput> files = first;
        int threads = maxThreads;
        for (long fitting = Long.MAX_VALUE; ; ) {
            long limit = fitting;
            AtomicReference<@Nullable TraceReader> reader = new AtomicReference<>();
            Follower limiter = (reading, engine, tracker) -> {
                reader.set(reading);
                reading.stopAfter(limit, "out of memory; " + MEMORY_CURE);
            };
            boolean several = CheckLanes.areSeveral(threads);
            int shortages = HeapWatch.shortages();
            try {
                TraceResult result = read(files, threads, maxTroubles, limiter, limiter, again);
                files = several && HeapWatch.shortages() != shortages ? again.get() : null;
                if (files == null) {
                    return limit == Long.MAX_VALUE ? result : result.ranOutOfMemory();
                }
            } catch (OutOfMemoryError | InternalError e) {
                if (!InternalErrors.isOutOfMemory(e)) {
                    throw e;
                }
                long half = halfOfPackets(reader.getAndSet(null));
                fitting = several ? fitting : half;
                files = again.get();
                if (fitting == 0 || files == null) {
                    throw e;
                }
            }
            threads = Math.min(threads, 2);
        }
    }

    private static long halfOfPackets(@Nullable TraceReader reader) {
        return reader == null ? 0 : reader.packets() / 2;
    }

    /** Reads a trace, and reads it again if the end showed holes or flaws of the probe that bear on earlier verdicts. */
    private TraceResult read(
            List<TraceInput> files,
            int threads,
            int maxTroubles,
            Follower first,
            Follower second,
            Supplier<@Nullable List<TraceInput>> again) {
        Pass pass = new Pass(files, threads, maxTroubles, null, first);
        Hindsight hindsight = pass.hindsight();
        if (hindsight.isEmpty()) {
            return pass.result();
        }
        List<TraceInput> copy = again.get();
        if (copy == null || (pass.reading.failure() != null && !copy.equals(files))) {
            hindsight.warnThatItIsTooLate(pass.reading.health());
            return pass.result();
        }
        // The first pass must not fill the heap of the second.
        pass = null;
        return new Pass(copy, threads, maxTroubles, hindsight, second).result();
    }

    /** Hooks into a pass before it starts. */
    public interface Follower {
        Follower NONE = (reader, engine, procedures) -> {};

        void attach(TraceReader reader, Engine engine, ProcedureTracker procedures);
    }

    /**
     * Makes a pass on one thread, which the {@code follower} may hook into before it starts.
     *
     * @param again gives the same trace for a second reading, which may withdraw failures; or null if there is no copy
     */
    public TraceResult follow(TraceInput live, Follower follower, Supplier<@Nullable List<TraceInput>> again) {
        return read(List.of(live), 1, options.maxFindings(), follower, Follower.NONE, again);
    }

    /** One pass over the trace. */
    private final class Pass {
        final TraceReader reading;
        private final List<String> names;
        private final List<InvariantResult> results;
        private final ProcedureTracker procedures;

        /** Null unless this is the first pass, and flaws of the probe may be inferred. */
        private final @Nullable ProbeSurvey survey;

        /** Whether a part of the trace was not read, or was forgotten before it was judged. */
        private final boolean incomplete;

        private final @Nullable ScenarioRun scenario;

        Pass(List<TraceInput> files, int threads, int maxTroubles, @Nullable Hindsight known, Follower follower) {
            names = files.stream().map(TraceInput::name).toList();
            FieldSlots slots = new FieldSlots();
            rules.wantFields(slots);
            CheckLanes lanes = new CheckLanes(threads, rules, slots, options, names, input.catalog());
            RuleSet.LoadedScenario expected = rules.expected();
            scenario = expected == null || expected.isOfEarlierEdition()
                    ? null
                    : new ScenarioRun(expected.scenario(), expected.actions(), expected.settings(), slots);
            procedures = new ProcedureTracker(input.catalog(), slots, options.toEnd(), maxTroubles);
            if (input.infersFlaws()) {
                ProbeSurvey.wantFields(slots);
                procedures.wantClues();
            }
            survey = known == null && input.infersFlaws() ? new ProbeSurvey(slots) : null;
            if (survey != null) {
                procedures.onExchange(survey);
            }
            List<EventSink> sinks = lanes.sinks(procedures, this::forget);
            UnseenNameWarner sightings = new UnseenNameWarner(
                    scenario == null ? sinks.get(0) : new TeeEventSink(sinks.get(0), scenario),
                    rules.ownMentions(),
                    slots,
                    input.network(),
                    iut);
            sinks.set(0, sightings);
            try (AsyncEventSink relay = new AsyncEventSink(sinks)) {
                reading = new TraceReader(
                        files,
                        input,
                        new WantedFields(rules.mentions(), false),
                        slots,
                        threads > 1 ? relay : sightings,
                        known == null ? List.of() : known.lateHoles());
                if (known != null) {
                    reading.output().correct(known.corrections());
                }
                if (threads > 1) {
                    reading.allowReadingAhead();
                }
                follower.attach(reading, lanes.engine(), procedures);
                reading.run(options.fromStart(), options.toEnd());
            }
            if (!reading.sawDecodedInput()) {
                reading.refuseWhatDissectorsLack();
            }
            lanes.report(reading.health());
            incomplete = reading.leftUnread() || lanes.hasForgotten();
            List<Invariant> checked = rules.invariantsFor(slots.protocolsFound());
            sightings.report(reading.health(), input.catalog(), reading.sawDecodedInput(), checked);
            results = checked.stream().map(lanes::result).toList();
        }

        private void forget(Hole hole) {
            procedures.forget(hole);
            if (survey != null) {
                survey.forgetUntil(hole.until());
            }
        }

        Hindsight hindsight() {
            return new Hindsight(
                    reading.lateHoles(),
                    survey != null && reading.allowsInference()
                            ? survey.conclude(reading.output(), names)
                            : Corrections.NONE);
        }

        TraceResult result() {
            HealthCounter health = reading.health();
            List<InvariantResult> listed = results.stream()
                    .filter(result -> !rules.byDefault()
                            || result.exercised()
                            || health.messages().containsKey(result.protocol()))
                    .toList();
            ScenarioResult matched = scenario == null ? null : scenario.result(options.toEnd(), health::warn);
            Verdict verdict = TraceResult.verdictOf(listed, matched, options.strict());
            BadInputException failure = reading.failure();
            return new TraceResult(
                    names,
                    incomplete && verdict == Verdict.PASS ? Verdict.INCONCLUSIVE : verdict,
                    incomplete ? CaptureHealth.of(health).withUnreadPart() : CaptureHealth.of(health),
                    listed,
                    procedures.results(),
                    matched,
                    health.warnings(),
                    failure == null ? null : failure.getMessage());
        }
    }
}
