package dev.lookback.verify;

import dev.lookback.engine.Engine;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.json.InMemoryTrace;
import dev.lookback.input.json.MessageLine;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.WindowLimit;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import dev.lookback.verify.VerificationResult.Proof;
import dev.lookback.verify.VerificationResult.Status;
import dev.lookback.verify.VerificationResult.Trouble;
import dev.lookback.verify.model.Model;
import dev.lookback.verify.model.ModelMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Explores a model once, and then together with each invariant. */
public final class Verifier {
    private static final long START = 1_700_000_000 * Times.SECOND;

    private final RuleSettings settings;
    private final StateSpace space;
    private final int maxStates;

    private Verifier(Model model, RuleSettings settings, int maxStates) {
        this.settings = settings;
        this.maxStates = maxStates;
        this.space = new StateSpace(model, settings.catalog(), maxStates);
    }

    public static VerificationResult verify(
            Model model, List<Invariant> invariants, RuleSettings settings, int maxStates) {
        Verifier verifier = new Verifier(model, settings, maxStates);
        StateGraph graph = verifier.space.graph();
        List<Integer> deadlocks = new ArrayList<>();
        List<Integer> livelocks = new ArrayList<>();
        TrapStateFinder.forEach(graph, trap -> {
            if (Arrays.stream(trap)
                    .noneMatch(state -> verifier.space.whyNotAtRest(state).isEmpty())) {
                (graph.firstEdge(trap[0]) == graph.endEdge(trap[0]) ? deadlocks : livelocks).add(trap[0]);
            }
        });
        List<Model.Transition> declared = model.roles().stream()
                .flatMap(role -> role.transitions().stream())
                .toList();
        return new VerificationResult(
                model.name(),
                verifier.space.isComplete(),
                graph.size(),
                graph.edges(),
                declared.size(),
                declared.stream()
                        .filter(one -> !verifier.space.wasTaken(one))
                        .map(one -> one.location() + ": " + one.label())
                        .toList(),
                verifier.space.blocked(),
                verifier.trouble(deadlocks),
                verifier.trouble(livelocks),
                invariants.stream().map(verifier::prove).toList());
    }

    /** A run as the lines of a trace. They are a nanosecond apart, so that every window holds them all. */
    public static List<MessageLine> lines(List<ModelMessage> run) {
        return IntStream.range(0, run.size())
                .mapToObj(i -> run.get(i).toLine(i + 1, START + i))
                .toList();
    }

    private Trouble trouble(List<Integer> states) {
        if (states.isEmpty()) {
            return new Trouble(0, List.of(), List.of());
        }
        int nearest = Collections.min(states);
        List<Integer> run = space.graph().pathTo(nearest).stream()
                .flatMap(label -> space.observed(label).stream())
                .toList();
        return new Trouble(states.size(), space.whyNotAtRest(nearest), signals(run));
    }

    private List<ModelMessage> signals(List<Integer> numbers) {
        return numbers.stream().map(space.signals()::get).toList();
    }

    private Proof prove(Invariant invariant) {
        List<Field> fields = invariant.fields();
        if (fields.stream()
                .anyMatch(field -> field.name().startsWith("frame.") || field.equals(BuiltinField.TIME.field()))) {
            return new Proof(
                    invariant.id(),
                    invariant.title(),
                    Status.UNDECIDED,
                    0,
                    "it reads frame numbers or times, which a model does not have",
                    List.of(),
                    null);
        }
        ProductSearch product = new ProductSearch(
                space,
                new InvariantAutomaton(invariant, new ModelMessageMatcher(lines(space.signals()), fields, settings)),
                maxStates);
        if (product.verdicts().contains(Verdict.FAIL)) {
            return violation(invariant, signals(product.counterexample()), product.states());
        }
        // A guard that cannot be decided hides occurrences.
        boolean undecided = product.verdicts().contains(Verdict.INCONCLUSIVE)
                || invariant.guards().stream().anyMatch(Verifier::needsClock);
        Status status = !product.isComplete()
                ? Status.LIMIT_REACHED
                : undecided
                        ? Status.UNDECIDED
                        : product.verdicts().isEmpty() ? Status.NEVER_TRIGGERED : Status.VERIFIED;
        List<String> bounds = invariant.steps().stream()
                .map(Clause.Step::within)
                .filter(within -> !within.isUnbounded())
                .map(WindowLimit::describe)
                .distinct()
                .toList();
        String remark = switch (status) {
            case LIMIT_REACHED -> "no violation so far; raise --max-states";
            case UNDECIDED ->
                invariant.everyClause().stream().anyMatch(Verifier::needsClock)
                        ? "a measure or an 'after' in it depends on when messages are sent, and a model has no clock; no run fails its other clauses"
                        : "some occurrence has no value for a step's key; give the model's messages those fields";
            default ->
                status == Status.VERIFIED && !bounds.isEmpty()
                        ? "its time bounds (" + String.join(", ", bounds) + ") aside"
                        : "";
        };
        return new Proof(invariant.id(), invariant.title(), status, product.states(), remark, List.of(), null);
    }

    /** The engine itself judges the counterexample, so that the explanation is the one that {@code check} gives. */
    private Proof violation(Invariant invariant, List<ModelMessage> run, long states) {
        FieldSlots slots = new FieldSlots();
        Engine engine = new Engine(List.of(invariant), slots, new EngineOptions(true, true, false, 0));
        InMemoryTrace.feed(
                lines(run),
                slots,
                engine,
                settings.catalog(),
                settings.network().topology());
        Finding finding = engine.result(invariant).findings().stream()
                .filter(one -> one.verdict() == Verdict.FAIL)
                .findFirst()
                .orElse(null);
        boolean aboutPace = finding == null
                || (finding.reason() == Reason.FORBIDDEN
                        && invariant.steps().stream()
                                .anyMatch(
                                        step -> step.negated() && !step.within().isUnbounded()));
        String remark = aboutPace
                ? "this run fails it only if its messages come close enough in time, and a model has no clock"
                : invariant.tolerate().signum() > 0
                        ? "an occurrence can fail, as in this run, but a model cannot say how often, which 'tolerate' is about"
                        : "";
        return new Proof(
                invariant.id(),
                invariant.title(),
                remark.isEmpty() ? Status.VIOLATED : Status.UNDECIDED,
                states,
                remark,
                run,
                finding);
    }

    private static boolean needsClock(Clause clause) {
        return clause instanceof Clause.Measure
                || (clause instanceof Clause.Step step && !step.after().isZero())
                || clause.children().stream().anyMatch(Verifier::needsClock);
    }
}
