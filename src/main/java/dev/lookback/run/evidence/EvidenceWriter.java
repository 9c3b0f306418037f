package dev.lookback.run.evidence;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.Frame;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.WantedFields;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a small trace of each listed failure's session, and checks it to find the options that show the failure again.
 */
public final class EvidenceWriter {
    private static final int MAX_MESSAGES = 2000;
    /** The trace is read again for each so many failures, so that memory does not grow with their number. */
    private static final int GROUP_SIZE = 1000;

    private static final List<String> FLAGS = List.of("", " --from-start", " --to-end", " --from-start --to-end");

    /** Takes the trace of one failure. */
    public interface EvidenceConsumer {
        void accept(String id, Finding failure, String extension, byte[] trace);
    }

    /** The heading is what a report says after the id. */
    private record Failure(String id, String heading, boolean ofScenario, Finding finding) {}

    private final TraceChecker checker;
    private final List<TraceInput> files;

    /** The job's files must be repeatable. */
    public EvidenceWriter(BatchRunner.Job job) {
        checker = job.checker();
        files = job.files();
    }

    public void write(TraceResult result, EvidenceConsumer consumer) throws IOException {
        List<Failure> failures = new ArrayList<>();
        ScenarioResult scenario = result.scenario();
        if (scenario != null) {
            ScenarioFindings.of(scenario, checker.options().maxFindings())
                    .forEach(finding -> failures.add(new Failure(scenario.id(), scenario.title(), true, finding)));
        }
        for (InvariantResult invariant : result.invariants()) {
            String heading = (invariant.title()
                            + (invariant.source().isEmpty() ? "" : "  (" + invariant.source() + ")"))
                    .strip();
            invariant.findings().stream()
                    .filter(finding -> finding.verdict() == Verdict.FAIL)
                    .forEach(finding -> failures.add(new Failure(invariant.id(), heading, false, finding)));
        }

        for (int from = 0; from < failures.size(); from += GROUP_SIZE) {
            writeGroup(failures.subList(from, Math.min(failures.size(), from + GROUP_SIZE)), consumer);
        }
    }

    private void writeGroup(List<Failure> failures, EvidenceConsumer consumer) throws IOException {
        Map<Finding, SessionPacketFinder.SessionPackets> sessions = new HashMap<>();
        new ExcerptCollector(checker, MAX_MESSAGES, true)
                .gather(files, failures.stream().map(Failure::finding).toList())
                .forEach((finding, excerpt) -> {
                    Set<Frame> frames = new HashSet<>(finding.frames());
                    excerpt.messages().forEach(item -> frames.add(item.summary().frame()));
                    sessions.put(finding, new SessionPacketFinder.SessionPackets(frames));
                });
        // tshark does not say which packets a message was made of.
        InputOptions options =
                checker.input().tshark() ? InputOptions.plain(checker.input().catalog()) : checker.input();
        SessionPacketFinder packetFinder = new SessionPacketFinder(
                files, options, new WantedFields(new ReferencedNames(), false), sessions.values());
        Set<Frame> wanted = new HashSet<>();
        sessions.values().forEach(session -> wanted.addAll(places(session.withConnections, packetFinder)));
        RecordExtractor extractor = new RecordExtractor(files, wanted);
        for (Failure failure : failures) {
            SessionPacketFinder.SessionPackets session = requireNonNull(sessions.get(failure.finding()));
            Frame trigger = places(Set.of(failure.finding().trigger().frame()), packetFinder)
                    .get(0);
            List<Frame> chosen = places(session.own, packetFinder);
            String flags = failure.ofScenario() ? null : flagsToShow(failure, extractor.trace(chosen, trigger, ""));
            if (flags == null && !failure.ofScenario() && session.withConnections.size() > session.own.size()) {
                chosen = places(session.withConnections, packetFinder);
                flags = flagsToShow(failure, extractor.trace(chosen, trigger, ""));
            }
            consumer.accept(
                    failure.id(),
                    failure.finding(),
                    extractor.extension(trigger),
                    extractor.trace(chosen, trigger, comment(failure, flags)));
        }
    }

    private static List<Frame> places(Set<Frame> frames, SessionPacketFinder packetFinder) {
        return frames.stream()
                .flatMap(frame -> packetFinder.records(frame).stream().map(record -> new Frame(frame.file(), record)))
                .toList();
    }

    /** The fewest flags with which a check of this trace finds the failure; null if none will do. */
    private @Nullable String flagsToShow(Failure failure, byte[] trace) {
        MessageSummary trigger = failure.finding().trigger();
        RuleSet only = checker.rules().only(failure.id());
        for (String flags : FLAGS) {
            EngineOptions options = new EngineOptions(flags.contains("start"), flags.contains("end"), false, 0);
            TraceChecker again = new TraceChecker(only, checker.input(), options, checker.iut());
            if (again.checkWithoutSessions(List.of(new TraceInput.InMemory("evidence", trace)), 1).invariants().stream()
                    .flatMap(invariant -> invariant.findings().stream())
                    .anyMatch(found -> found.verdict() == Verdict.FAIL
                            && found.reason() == failure.finding().reason()
                            && found.trigger().time() == trigger.time()
                            && found.trigger().label().equals(trigger.label()))) {
                return flags;
            }
        }
        return null;
    }

    private String comment(Failure failure, @Nullable String flags) {
        Frame frame = failure.finding().trigger().frame();

        List<String> lines = new ArrayList<>();
        lines.add(("FAIL " + failure.id() + "  " + failure.heading()).strip());
        failure.finding().notes().forEach(note -> lines.add(note.label() + ": " + note.text()));
        lines.add("This is frame " + frame.number() + " of "
                + files.get(frame.file()).name() + ", whose frame numbers are those above.");
        lines.add(
                flags == null
                        ? "It takes more than this excerpt to judge this message; check the whole trace."
                        : "To see it again, check this file with the same rules and: --only " + failure.id() + flags);
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", "\uFFFD")).collect(joining("\n"));
    }
}
