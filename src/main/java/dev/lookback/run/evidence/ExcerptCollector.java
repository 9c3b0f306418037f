package dev.lookback.run.evidence;

import dev.lookback.event.Frame;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.TraceInput;
import dev.lookback.input.WantedFields;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.check.SessionReader;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.SessionExcerpt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gathers the sessions of findings by reading their trace again, so that a plain check need keep none. It reads once
 * to a little after the last frame that a finding names, to learn the sessions, and then once to the end.
 *
 * @param checker what found them
 * @param maxMessages how many messages an excerpt may have; those that its finding names are never left out
 * @param ofCounted whether the messages that a measure counted bring their own sessions, which would crowd a ladder
 */
public record ExcerptCollector(TraceChecker checker, int maxMessages, boolean ofCounted) {
    private static final int MAX_ON_A_LADDER = 30;

    /**
     * An excerpt for each of some findings of one trace. A pipe must have gone through a {@link PipeSpool}.
     *
     * @throws BadInputException if the trace can no longer be opened
     */
    public Map<Finding, SessionExcerpt> gather(List<TraceInput> files, List<Finding> findings) {
        if (findings.isEmpty()) {
            return Map.of();
        }
        List<FindingSessions> all = findings.stream()
                .distinct()
                .map(finding -> new FindingSessions(finding, ofCounted))
                .toList();
        SessionReader first = findSessions(files, all);
        ExcerptReading reading = new ExcerptReading(checker, first);
        Map<Finding, ExcerptBuffer> buffers = new LinkedHashMap<>();
        for (FindingSessions one : all) {
            ExcerptBuffer buffer = new ExcerptBuffer(one.triggerPosition(), maxMessages);
            reading.subscribe(buffer, one.numbers(), one.namedPositions(), one.byKey(reading.slots()));
            buffers.put(one.finding, buffer);
        }
        reading.read(files);
        Map<Finding, SessionExcerpt> excerpts = new LinkedHashMap<>();
        buffers.forEach((finding, buffer) -> excerpts.put(finding, reading.excerpt(buffer)));
        return excerpts;
    }

    private SessionReader findSessions(List<TraceInput> files, List<FindingSessions> all) {
        Map<Frame, List<FindingSessions>> byFrame = new HashMap<>();
        all.forEach(one -> one.finding
                .frames()
                .forEach(frame -> byFrame.computeIfAbsent(frame, same -> new ArrayList<>())
                        .add(one)));
        Set<Frame> awaited = new HashSet<>(byFrame.keySet());
        FieldSlots slots = new FieldSlots();
        checker.rules().mentions().protocolNames().forEach(slots::wantProtocol);
        checker.rules().wantFields(slots);
        SessionReader reader = new SessionReader(
                checker.input(), new WantedFields(checker.rules().mentions(), false), slots);
        long[] position = {0};
        reader.readUntil(files, awaited::isEmpty, (message, session) -> {
            position[0]++;
            awaited.remove(message.place());
            byFrame.getOrDefault(message.place(), List.of()).forEach(one -> one.see(position[0], message, session));
        });
        return reader;
    }

    /** Excerpts of a run's traces that are short enough to draw. */
    public static SessionExcerpt.Source forLadders(List<BatchRunner.Job> jobs) {
        return (trace, findings) -> new ExcerptCollector(jobs.get(trace).checker(), MAX_ON_A_LADDER, false)
                .gather(jobs.get(trace).files(), findings);
    }
}
