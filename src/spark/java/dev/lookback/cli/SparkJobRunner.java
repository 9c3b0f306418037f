package dev.lookback.cli;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.CheckOptions;
import dev.lookback.cli.option.DefinitionOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.report.common.Terminal;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.batch.ResultCodec;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.spark.HadoopFile;
import dev.lookback.spark.ShippedRuleFiles;
import dev.lookback.verdict.TraceResult;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What an executor does: reads the driver's command line over its own copies of the rule files, and checks traces. */
final class SparkJobRunner {
    private static final StandardStreams SILENT = new StandardStreams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            Terminal.PLAIN);

    /** The runner of this executor. An executor serves one application, so one runner is enough. */
    private static @Nullable SparkJobRunner current;

    private final SharedSetup setup;
    private final ShippedRuleFiles.Unpacked files;
    private @Nullable ScenarioFiles loadedFor;
    private @Nullable TraceChecker loaded;

    /** What all tasks have in common. {@code packs} are the words after {@code -i} that name no file. */
    record SharedSetup(
            List<String> arguments, @Nullable String projectFile, List<String> packs, ShippedRuleFiles shipped)
            implements Serializable {}

    /** A scenario and what goes with it, by the driver's names. */
    record ScenarioFiles(
            String scenario,
            @Nullable String network,
            @Nullable String actions) implements Serializable {}

    /** One trace. */
    record Task(List<HadoopFile> files, @Nullable ScenarioFiles test) implements Serializable {}

    private SparkJobRunner(SharedSetup setup) {
        this.setup = setup;
        this.files = setup.shipped().unpack(Path.of(SparkFiles.getRootDirectory()));
    }

    static synchronized SparkJobRunner of(SharedSetup setup) {
        if (current == null) {
            current = new SparkJobRunner(setup);
        }
        return current;
    }

    byte[] check(Task task) {
        List<TraceInput> trace = List.copyOf(task.files());
        TraceResult result = BatchRunner.check(new BatchRunner.Job(checker(task.test(), trace), trace));
        return ResultCodec.encode(result, files::restoreNames);
    }

    private synchronized TraceChecker checker(@Nullable ScenarioFiles test, List<TraceInput> trace) {
        if (loaded == null || !Objects.equals(test, loadedFor)) {
            loaded = test == null ? forInvariants(options()) : forScenario(options(), test, trace);
            loadedFor = test;
        }
        return loaded;
    }

    private CheckOptions options() {
        CommandLine parser = Main.parser(SILENT, "check");
        parser.parseArgs(setup.arguments().toArray(String[]::new));
        CheckOptions check = SparkCheck.commandOf(parser).check;
        check.rules.sources.replaceAll(source -> setup.packs().contains(source)
                ? source
                : files.copyOf(Path.of(source)).toString());
        if (setup.projectFile() != null) {
            check.input.project.read(files.copyOf(Path.of(setup.projectFile())));
        }
        DefinitionOptions definitions = check.input.definitions;
        definitions.protocolDefinitions.replaceAll(files::copyOf);
        definitions.network = definitions.network == null ? null : files.copyOf(definitions.network);
        return check;
    }

    private static TraceChecker forInvariants(CheckOptions check) {
        InputOptions inputOptions = check.input.options();
        return check.rules
                .checker(check.rules.load(inputOptions, check.input.project), inputOptions)
                .forSession(check.session.id());
    }

    private TraceChecker forScenario(CheckOptions check, ScenarioFiles test, List<TraceInput> trace) {
        check.scenario = files.copyOf(Path.of(test.scenario()));
        if (test.network() != null) {
            check.input.definitions.network = files.copyOf(Path.of(test.network()));
        }
        check.actions = test.actions() == null ? null : files.copyOf(Path.of(test.actions()));
        check.traces = trace.stream().map(TraceInput::name).toList();
        return check.jobs(SILENT, named -> trace).get(0).checker();
    }
}
