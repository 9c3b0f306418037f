package dev.lookback.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.engine.EngineOptions;
import dev.lookback.event.Frame;
import dev.lookback.protocol.Mentions;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Sighting;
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

/** Makes a small trace of each listed failure's session, and checks it to learn what it takes to show the failure. */
public final class Exhibits {
    private static final int MOST_MESSAGES = 2000;
    /** The trace is read again for each so many failures, so that memory does not grow with their number. */
    private static final int AT_ONCE = 1000;

    private static final List<String> FLAGS = List.of("", " --from-start", " --to-end", " --from-start --to-end");

    /** Takes the trace of one failure. */
    public interface Taker {
        void take(InvariantResult invariant, Finding failure, String extension, byte[] trace);
    }

    private record Failure(InvariantResult invariant, Finding finding) {}

    private final Checker checker;
    private final List<Input> files;

    /** The job's files must be repeatable. */
    public Exhibits(Batch.Job job) {
        checker = job.checker();
        files = job.files();
    }

    public void make(TraceResult result, Taker taker) throws IOException {
        List<Failure> failures = result.invariants().stream()
                .flatMap(invariant -> invariant.findings().stream()
                        .filter(finding -> finding.verdict() == Verdict.FAIL)
                        .map(finding -> new Failure(invariant, finding)))
                .toList();
        for (int from = 0; from < failures.size(); from += AT_ONCE) {
            makeSome(failures.subList(from, Math.min(failures.size(), from + AT_ONCE)), taker);
        }
    }

    private void makeSome(List<Failure> failures, Taker taker) throws IOException {
        Map<Finding, Carriage.Load> loads = new HashMap<>();
        new Excerpts(checker, MOST_MESSAGES)
                .gather(files, failures.stream().map(Failure::finding).toList())
                .forEach((finding, excerpt) -> {
                    Set<Frame> frames = new HashSet<>(finding.frames());
                    excerpt.messages()
                            .forEach(item -> frames.add(item.sighting().frame()));
                    loads.put(finding, new Carriage.Load(frames));
                });
        // tshark does not say which packets a message was made of.
        InputOptions options =
                checker.input().tshark() ? InputOptions.plain(checker.input().catalog()) : checker.input();
        Carriage carriage = new Carriage(files, options, new Needs(new Mentions(), false), loads.values());
        Set<Frame> wanted = new HashSet<>();
        loads.values().forEach(load -> wanted.addAll(places(load.unbroken, carriage)));
        Clippings clippings = new Clippings(files, wanted);
        for (Failure failure : failures) {
            Carriage.Load load = requireNonNull(loads.get(failure.finding()));
            Frame trigger = places(Set.of(failure.finding().trigger().frame()), carriage)
                    .get(0);
            List<Frame> chosen = places(load.own, carriage);
            String flags = flagsToShow(failure, clippings.trace(chosen, trigger, ""));
            if (flags == null && load.unbroken.size() > load.own.size()) {
                chosen = places(load.unbroken, carriage);
                flags = flagsToShow(failure, clippings.trace(chosen, trigger, ""));
            }
            taker.take(
                    failure.invariant(),
                    failure.finding(),
                    clippings.extension(trigger),
                    clippings.trace(chosen, trigger, comment(failure, flags)));
        }
    }

    private static List<Frame> places(Set<Frame> frames, Carriage carriage) {
        return frames.stream()
                .flatMap(frame -> carriage.records(frame).stream().map(record -> new Frame(frame.file(), record)))
                .toList();
    }

    /** The fewest flags with which a check of this trace finds the failure; null if none will do. */
    private @Nullable String flagsToShow(Failure failure, byte[] trace) {
        Sighting trigger = failure.finding().trigger();
        Rules only = checker.rules().only(failure.invariant().id());
        for (String flags : FLAGS) {
            EngineOptions options = new EngineOptions(flags.contains("start"), flags.contains("end"), false, 0);
            Checker again = new Checker(only, checker.input(), options, checker.iut());
            if (again.check(List.of(new Input.Memory("evidence", trace)), false).invariants().stream()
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
        InvariantResult invariant = failure.invariant();
        List<String> lines = new ArrayList<>();
        lines.add(("FAIL " + invariant.id() + "  " + invariant.title()).strip()
                + (invariant.source().isEmpty() ? "" : "  (" + invariant.source() + ")"));
        failure.finding().notes().forEach(note -> lines.add(note.label() + ": " + note.text()));
        lines.add("This is frame " + frame.number() + " of "
                + files.get(frame.file()).name() + ", whose frame numbers are those above.");
        lines.add(
                flags == null
                        ? "It takes more than this excerpt to judge this message; check the whole trace."
                        : "To see it again, check this file with the same rules and: --only " + invariant.id() + flags);
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", "\uFFFD")).collect(joining("\n"));
    }
}
