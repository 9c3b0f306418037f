package dev.lookback.run.check;

import dev.lookback.input.TraceInput;
import dev.lookback.session.Incidents;
import dev.lookback.session.Session;
import dev.lookback.support.InternalErrors;
import dev.lookback.support.Times;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a check's result what sessions tell: whose each trouble is, and what lies behind it. It also cuts the result's
 * lists down to one identifier's sessions, and to the length that the user asked for.
 */
final class SessionDiagnosis {
    /**
     * How many messages are read after the last incident that can matter, if an attempt is still waiting. They can only join
     * its session to a subscriber, and in an outage there are very many.
     */
    private static final int MAX_WITHOUT_INCIDENT = 20_000;

    /** How far the repair of a flawed capture may have moved a message. */
    private static final long LEEWAY = 10 * Times.SECOND;

    private final TraceChecker checker;
    private final TraceResult result;
    private final Incidents incidents;
    private final List<String> warnings;
    private final long limit;
    private final @Nullable List<TraceInput> files;

    /** The identifier to narrow the lists to; empty for none. */
    private final String id;

    /** {@code files} is null if the trace cannot be read again. */
    SessionDiagnosis(TraceChecker checker, TraceResult result, @Nullable List<TraceInput> files) {
        this.files = files;
        this.id = files == null ? "" : checker.session();
        this.checker = checker;
        this.result = result;
        this.incidents = new Incidents(result);
        this.warnings = new ArrayList<>(result.warnings());
        this.limit = checker.options().maxFindings() == 0
                ? Long.MAX_VALUE
                : checker.options().maxFindings();
    }

    TraceResult complete(boolean twoThreads) {
        if (files == null) {
            warnings.add("sessions are not shown, because no copy of the pipe could be kept to read again;"
                    + " save the capture to a file and check that");
        } else if (id.isEmpty()) {
            try {
                readListedTroubles(files, twoThreads);
            } catch (OutOfMemoryError | InternalError e) {
                if (!InternalErrors.isOutOfMemory(e)) {
                    throw e;
                }
                warnings.add("some sessions are not shown, because memory ran out; " + TraceChecker.MEMORY_CURE);
            }
        } else {
            readSelected(files);
        }
        return new TraceResult(
                result.files(),
                result.verdict(),
                result.health(),
                result.invariants().stream().map(this::narrow).toList(),
                result.procedures().stream().map(this::explain).toList(),
                result.scenario(),
                List.copyOf(warnings),
                result.error(),
                id,
                result.outOfMemory());
    }

    /** Reads only as far as the listed troubles go, which in a long trace is mostly a small part. */
    private void readListedTroubles(List<TraceInput> files, boolean twoThreads) {
        long lastEnd = result.procedures().stream()
                .flatMap(procedure -> procedure.troubles().stream())
                .flatMap(trouble -> trouble.attempts().stream().limit(limit))
                .mapToLong(attempt -> attempt.end().clock())
                .max()
                .orElse(Long.MIN_VALUE);
        long[] now = {Long.MIN_VALUE};
        long[] withoutIncident = {0};
        SessionReader reader = SessionReader.forLabels(checker, result);
        BooleanSupplier done = () -> now[0] > lastEnd || withoutIncident[0] > MAX_WITHOUT_INCIDENT;
        reader.readUntil(files, twoThreads, done, (message, session) -> {
            now[0] = message.clock();
            incidents.see(message, session);
            boolean awaits = incidents.awaitsOneUntil(message.time() + lastEnd - message.clock() + LEEWAY);
            withoutIncident[0] = awaits ? 0 : withoutIncident[0] + 1;
        });
        warnings.addAll(reader.tracker().warnings());
    }

    private void readSelected(List<TraceInput> files) {
        SessionReader reader = SessionReader.after(checker, result);
        reader.tracker().select(id);
        boolean[] found = {false};
        reader.read(files, (message, session) -> {
            found[0] |= session.isSelected();
            incidents.see(message, session);
        });
        warnings.addAll(reader.tracker().warnings());
        warnings.add(
                found[0]
                        ? "only the findings and troubles of '" + id
                                + "' are listed; counts and verdicts are the whole trace's"
                        : SessionReader.noSuchSession(id));
    }

    private boolean isShown(MessageSummary message) {
        Session session = incidents.sessionOf(message);
        return id.isEmpty() || (session != null && session.isSelected());
    }

    private InvariantResult narrow(InvariantResult invariant) {
        return checker.session().isEmpty()
                ? invariant
                : invariant.withFindings(invariant.findings().stream()
                        .filter(finding -> isShown(finding.trigger()))
                        .sorted(Comparator.comparing(finding -> finding.verdict() != Verdict.FAIL))
                        .limit(limit)
                        .toList());
    }

    private ProcedureResult explain(ProcedureResult procedure) {
        List<Trouble> troubles = new ArrayList<>();
        for (Trouble trouble : procedure.troubles()) {
            List<Trouble.Attempt> shown = trouble.attempts().stream()
                    .filter(attempt -> isShown(attempt.message()))
                    .toList();
            if (id.isEmpty() || !shown.isEmpty()) {
                troubles.add(new Trouble(
                        trouble.outcome(),
                        trouble.rejection(),
                        trouble.cause(),
                        trouble.text(),
                        trouble.sender(),
                        trouble.receiver(),
                        id.isEmpty() ? trouble.count() : shown.size(),
                        shown.stream().limit(limit).map(incidents::explain).toList(),
                        shown.isEmpty() ? List.of() : incidents.failedBefore(shown.get(0))));
            }
        }
        return procedure.withTroubles(troubles);
    }
}
