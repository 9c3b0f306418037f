package dev.lookback.cli.option;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.network.NetworkReader;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.PackParts;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.check.RuleFileFinder;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.ScenarioFile;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.support.BadInputException;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code check} that name the traces, and the invariants or scenarios to check them against. */
public final class CheckOptions {
    /**
     * The parts of a scenario that affect how invariants are loaded. Scenarios that agree on them share one rule set.
     */
    private record Context(InputOptions inputOptions, Set<String> parameters) {}

    @Parameters(
            paramLabel = "TRACE",
            description = "pcap, pcapng, Wireshark PDML or JSON, a SIP log or JSON Lines, plain or compressed.")
    public List<String> traces = new ArrayList<>();

    @Mixin
    public RuleOptions rules = new RuleOptions();

    @Option(
            names = "--scenario",
            paramLabel = "FILE|DIR",
            description =
                    "Expected behaviour to match. Without a TRACE, or in a directory, each scenario takes the trace that it names or that has its name.")
    public @Nullable Path scenario;

    @Option(
            names = "--actions",
            paramLabel = "FILE",
            description = "When a scenario's actions were done: a CSV of time, action and arguments.")
    public @Nullable Path actions;

    @Mixin
    public SessionOption session = new SessionOption();

    @Mixin
    public TraceInputOptions input = new TraceInputOptions();

    /** Reads the rules, and has {@code finder} find the traces among the files and directories that were named. */
    public List<BatchRunner.Job> jobs(StandardStreams streams, Function<List<String>, List<TraceInput>> finder) {
        if (scenario == null && (traces.isEmpty() || actions != null)) {
            throw new BadInputException(
                    traces.isEmpty()
                            ? "name a TRACE to check. Try 'lookback check --help'."
                            : "--actions gives the times for a scenario; add --scenario FILE");
        }
        InputOptions inputOptions = input.options();
        if (scenario == null) {
            List<List<TraceInput>> found = input.traces(finder.apply(traces));
            RuleSet invariants = rules.load(inputOptions, input.project);
            invariants.warnings().forEach(streams::warn);
            TraceChecker checker = rules.checker(invariants, inputOptions).forSession(session.id());
            return found.stream()
                    .map(files -> new BatchRunner.Job(checker, files))
                    .toList();
        }
        List<ScenarioFile> scenarios = ScenarioFile.at(scenario);
        if (Files.isDirectory(scenario) && !traces.isEmpty()) {
            throw new BadInputException(
                    scenario + ": the scenarios of a directory each have their own trace; leave out " + traces.get(0)
                            + ", or name one scenario");
        }
        List<BatchRunner.Job> jobs = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Map<Context, RuleSet> loaded = new HashMap<>();
        for (ScenarioFile file : scenarios) {
            TraceChecker checker = checker(file, inputOptions, loaded, warnings);
            List<Path> own = Stream.of(file.file(), networkOf(file), actionsOf(file))
                    .filter(Objects::nonNull)
                    .toList();
            for (List<TraceInput> files :
                    traces.isEmpty() ? List.of(file.trace()) : input.traces(finder.apply(traces))) {
                jobs.add(new BatchRunner.Job(checker, files, own));
            }
        }
        warnings.forEach(streams::warn);
        return jobs;
    }

    public @Nullable Path networkOf(ScenarioFile file) {
        return input.definitions.network == null ? file.companions().network() : null;
    }

    public @Nullable Path actionsOf(ScenarioFile file) {
        return actions != null ? actions : file.companions().actions();
    }

    private TraceChecker checker(
            ScenarioFile file, InputOptions given, Map<Context, RuleSet> loaded, Set<String> warnings) {
        Path network = networkOf(file);
        Path times = actionsOf(file);
        InputOptions inputOptions = network == null ? given : given.with(NetworkReader.read(SourceFile.read(network)));
        RuleSettings settings = rules.settings(inputOptions);
        Scenario expected = ScenarioReader.read(file.root(), settings);
        Set<String> own = file.root().children("param").stream()
                .flatMap(parameter -> FileParameters.namesOf(file.root(), parameter.string("name", "")).stream())
                .filter(settings.parameters()::containsKey)
                .collect(Collectors.toSet());
        RuleSet invariants = rules.sources.isEmpty()
                ? RuleSet.none()
                : loaded.computeIfAbsent(
                        new Context(inputOptions, own),
                        same -> RuleSet.load(
                                rules.sources, settings, rules.settings.choice(), own, input.project.waivers()));
        ActionLog log = times == null ? ActionLog.NONE : ActionLog.read(SourceFile.read(times));
        RuleSet all = invariants.with(new RuleSet.LoadedScenario(expected, log, settings));
        warnings.addAll(all.warnings());
        return rules.checker(all, inputOptions).forSession(session.id());
    }

    /** The rule files that all jobs share. */
    public List<Path> ruleFiles() {
        Stream<Path> files = rules.sources.stream()
                .filter(source -> !RuleFileFinder.isPack(source))
                .map(Path::of);
        return Stream.of(input.definitions.paths().stream(), files, Stream.ofNullable(input.project.file()))
                .flatMap(paths -> paths)
                .flatMap(path -> BundledFolder.filesAt(path).stream())
                .flatMap(file -> Stream.concat(Stream.of(file), PackParts.of(file).stream()))
                .toList();
    }

    /** Every file that the jobs read. */
    public List<Path> inputs(List<BatchRunner.Job> jobs) {
        List<Path> inputs = new ArrayList<>(ruleFiles());
        for (BatchRunner.Job job : jobs) {
            inputs.addAll(job.ownFiles());
            job.files().stream().map(TraceInput::path).filter(Objects::nonNull).forEach(inputs::add);
        }
        return inputs;
    }
}
