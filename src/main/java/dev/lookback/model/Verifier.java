package dev.lookback.model;

import dev.lookback.engine.Engine;
import dev.lookback.engine.EngineOptions;
import dev.lookback.event.Field;
import dev.lookback.event.Slots;
import dev.lookback.event.Times;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.Settings;
import dev.lookback.jsonl.Line;
import dev.lookback.jsonl.LineFeed;
import dev.lookback.model.Verification.Proof;
import dev.lookback.model.Verification.Status;
import dev.lookback.model.Verification.Trouble;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Explores a model once, and then together with each invariant. */
public final class Verifier {
    private static final long START = 1_700_000_000 * Times.SECOND;

    private final Settings settings;
    private final StateSpace space;
    private final int mostStates;

    private Verifier(Model model, Settings settings, int mostStates) {
        this.settings = settings;
        this.mostStates = mostStates;
        this.space = new StateSpace(model, settings.catalog(), mostStates);
    }

    public static Verification verify(Model model, List<Invariant> invariants, Settings settings, int mostStates) {
        Verifier verifier = new Verifier(model, settings, mostStates);
        StateGraph graph = verifier.space.graph();
        List<Integer> deadlocks = new ArrayList<>();
        List<Integer> livelocks = new ArrayList<>();
        Traps.forEach(graph, trap -> {
            if (Arrays.stream(trap)
                    .noneMatch(state -> verifier.space.unrest(state).isEmpty())) {
                (graph.firstEdge(trap[0]) == graph.endEdge(trap[0]) ? deadlocks : livelocks).add(trap[0]);
            }
        });
        List<Model.Transition> declared = model.roles().stream()
                .flatMap(role -> role.transitions().stream())
                .toList();
        return new Verification(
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
    public static List<Line> lines(List<Signal> run) {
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
        return new Trouble(states.size(), space.unrest(nearest), signals(run));
    }

    private List<Signal> signals(List<Integer> numbers) {
        return numbers.stream().map(space.signals()::get).toList();
    }

    private Proof prove(Invariant invariant) {
        List<Field> fields = invariant.fields();
        if (fields.stream().anyMatch(field -> field.name().startsWith("frame."))) {
            return new Proof(
                    invariant.id(),
                    invariant.title(),
                    Status.UNDECIDED,
                    0,
                    "it reads frame numbers or times, which a model does not have",
                    List.of(),
                    null);
        }
        Product product = new Product(
                space, new Observer(invariant, new Matching(lines(space.signals()), fields, settings)), mostStates);
        if (product.verdicts().contains(Verdict.FAIL)) {
            return violation(invariant, signals(product.counterexample()), product.states());
        }
        Status status = !product.isComplete()
                ? Status.LIMIT_REACHED
                : product.verdicts().contains(Verdict.INCONCLUSIVE)
                        ? Status.UNDECIDED
                        : product.verdicts().isEmpty() ? Status.NEVER_TRIGGERED : Status.VERIFIED;
        List<String> bounds = invariant.steps().stream()
                .map(Clause.Step::within)
                .filter(within -> within != Times.UNBOUNDED)
                .distinct()
                .map(Times::describe)
                .toList();
        String remark = switch (status) {
            case LIMIT_REACHED -> "no violation so far; raise --max-states";
            case UNDECIDED -> "some occurrence has no value for a step's key; give the model's messages those fields";
            default ->
                status == Status.VERIFIED && !bounds.isEmpty()
                        ? "its time bounds (" + String.join(", ", bounds) + ") aside"
                        : "";
        };
        return new Proof(invariant.id(), invariant.title(), status, product.states(), remark, List.of(), null);
    }

    /** The engine itself judges the counterexample, so that the explanation is the one that {@code check} gives. */
    private Proof violation(Invariant invariant, List<Signal> run, long states) {
        Slots slots = new Slots();
        Engine engine = new Engine(List.of(invariant), slots, new EngineOptions(true, true, false, 0), List.of());
        LineFeed.feed(
                lines(run),
                slots,
                engine,
                settings.catalog(),
                settings.network().topology());
        Finding finding = engine.results().get(0).findings().stream()
                .filter(one -> one.verdict() == Verdict.FAIL)
                .findFirst()
                .orElse(null);
        boolean aboutPace = finding == null
                || (finding.reason() == Reason.FORBIDDEN
                        && invariant.steps().stream()
                                .anyMatch(step -> step.negated() && step.within() != Times.UNBOUNDED));
        return new Proof(
                invariant.id(),
                invariant.title(),
                aboutPace ? Status.UNDECIDED : Status.VIOLATED,
                states,
                aboutPace
                        ? "this run fails it only if its messages come close enough in time, and a model has no clock"
                        : "",
                run,
                finding);
    }
}
