package dev.lookback.cli;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.DefinitionOptions;
import dev.lookback.cli.option.RuleSettingOptions;
import dev.lookback.report.VerificationReport;
import dev.lookback.report.common.Terminal;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.RuleSet;
import dev.lookback.support.AtomicFile;
import dev.lookback.verify.VerificationResult;
import dev.lookback.verify.Verifier;
import dev.lookback.verify.model.Model;
import dev.lookback.verify.model.ModelReader;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookback verify}. */
@Command(
        description =
                "Proves that invariants hold in every run of a model, or gives a shortest run in which one does not.",
        footer = {
            "",
            "Exit status: 0 verified, 1 violated, 2 a bad file, 3 undecided or stopped at the limit.",
            "",
            "Examples:",
            "  lookback verify --model poc -i poc",
            "  lookback verify --model poc -i poc-literal --param presence=1 --counterexamples runs/"
        })
final class VerifyCommand extends Subcommand {
    /** The forms of the report. */
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--model",
            paramLabel = "FILE|NAME",
            required = true,
            description = "A model file, or the name of a bundled one.")
    String model = "";

    @Option(
            names = {"-i", "--invariants"},
            paramLabel = "FILE|DIR|PACK",
            description = "Invariants to prove. With none, only the model is explored.")
    List<String> sources = new ArrayList<>();

    @Mixin
    RuleSettingOptions settings = new RuleSettingOptions();

    @Option(
            names = "--counterexamples",
            paramLabel = "DIR",
            description = "Write each counterexample there as a JSON Lines trace.")
    @Nullable
    Path counterexamples;

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "Stop exploring at this many states. Default: 5000000.")
    int maxStates = 5_000_000;

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    @Mixin
    DefinitionOptions definitions = new DefinitionOptions();

    @Override
    public Integer call() throws IOException {
        RuleSettings given = settings.settings(definitions.catalog(), definitions.network(), false);
        boolean bundled = !Files.isRegularFile(Path.of(model))
                && BundledFolder.MODELS.names().contains(model);
        Model machines =
                ModelReader.read(bundled ? BundledFolder.MODELS.read(model) : SourceFile.read(Path.of(model)), given);
        machines.warnings().forEach(warning -> streams.err().println(Terminal.safeLines(warning.render())));
        RuleSettings joint = given.with(machines.iut(), machines.parameters());
        List<Invariant> invariants = sources.isEmpty()
                ? List.of()
                : RuleSet.load(sources, joint, settings.choice()).invariants();
        VerificationResult result = Verifier.verify(machines, invariants, joint, Math.max(2, maxStates));
        Map<String, Path> files = new HashMap<>();
        for (VerificationResult.Proof proof : result.proofs()) {
            if (counterexamples != null && !proof.counterexample().isEmpty()) {
                Path file = counterexamples.resolve(AtomicFile.safeName(proof.id()) + ".jsonl");
                AtomicFile.refuseToReplace(file, inputsWith(definitions.files()));
                AtomicFile.writeText(file, out -> VerificationReport.trace(proof.counterexample(), out));
                files.put(proof.id(), file);
            }
        }
        if (format == Format.JSON) {
            VerificationReport.json(result, streams.out());
        } else {
            VerificationReport.text(result, files, streams.out(), streams.terminal());
        }
        return ExitStatus.of(result.verdict());
    }
}
