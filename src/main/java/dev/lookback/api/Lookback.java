package dev.lookback.api;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.project.ProjectFile;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.protocol.PortBinding;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.InvariantIdFilter;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.RunSetup;
import dev.lookback.verdict.TraceResult;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks traces as {@code lookback check} does. Each method stands for the option of the same name.
 *
 * <pre>{@code
 * new Lookback().invariants("sip").toEnd().check(Path.of("call.pcap")).assertPass();
 * }</pre>
 *
 * <p>The methods change this object and return it; those that take several values add to the earlier ones. Once it is
 * set up, several threads may call {@link #check} at once.
 */
public final class Lookback {
    private final List<String> invariants = new ArrayList<>();
    private final List<String> only = new ArrayList<>();
    private final List<String> skip = new ArrayList<>();
    private final List<String> iut = new ArrayList<>();
    private final List<String> decodeAs = new ArrayList<>();
    private final List<Path> protocolDefs = new ArrayList<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private @Nullable Path network;
    private @Nullable Path projectFile;
    private boolean fromStart;
    private boolean toEnd;
    private boolean strict;
    private int maxFindings = EngineOptions.USUAL_FINDINGS;

    /** Starts with every bundled pack that needs no setting. */
    public Lookback() {}

    /** Checks these files, directories or bundled packs (such as {@code sip}) instead of the default packs. */
    public Lookback invariants(String... sources) {
        invariants.addAll(List.of(sources));
        return this;
    }

    /** Takes only the invariants whose ids match one of these globs. */
    public Lookback only(String... globs) {
        only.addAll(List.of(globs));
        return this;
    }

    /** Leaves out the invariants whose ids match one of these globs. */
    public Lookback skip(String... globs) {
        skip.addAll(List.of(globs));
        return this;
    }

    /** Names the implementation under test, by {@code ADDRESS[:PORT]} or by its name in the network file. */
    public Lookback iut(String... nodes) {
        iut.addAll(List.of(nodes));
        return this;
    }

    /** Sets a parameter of all invariants or, with a name such as {@code sip.timeout}, of one pack. */
    public Lookback param(String name, String value) {
        parameters.put(name, value);
        return this;
    }

    /** Reads node names, groups, links and monitors from a network file. */
    public Lookback network(Path file) {
        network = file;
        return this;
    }

    /** Applies the waivers of a project file. Its options are for the command line, and are not taken. */
    public Lookback waivers(Path projectFile) {
        this.projectFile = projectFile;
        return this;
    }

    /** Adds the protocol definitions in these files or directories. */
    public Lookback protocolDefs(Path... paths) {
        protocolDefs.addAll(List.of(paths));
        return this;
    }

    /** Forces protocols on ports or link types, each written like {@code udp:5080=sip}. */
    public Lookback decodeAs(String... bindings) {
        decodeAs.addAll(List.of(bindings));
        return this;
    }

    /** Says that the capture began with the system at rest. */
    public Lookback fromStart() {
        fromStart = true;
        return this;
    }

    /** Says that the capture ended with the system at rest. */
    public Lookback toEnd() {
        toEnd = true;
        return this;
    }

    /** Lets one inconclusive occurrence make Inconclusive what would have been Pass. */
    public Lookback strict() {
        strict = true;
        return this;
    }

    /** Keeps this many findings for each invariant, failures first, instead of 20; 0 keeps all. */
    public Lookback maxFindings(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("maxFindings takes a number from 0, not " + count);
        }
        maxFindings = count;
        return this;
    }

    /**
     * Checks one trace: pcap, pcapng, PDML or JSON Lines, plain or compressed.
     *
     * @param trace the trace's file
     * @param more its other files (rotated, or from other probes), which are merged with the first by time
     * @throws LookbackException where the command would exit with status 2
     */
    public Result check(Path trace, Path... more) {
        try {
            List<WrittenWaiver> waivers = projectFile == null
                    ? List.of()
                    : ProjectFile.read(projectFile).waivers();
            TraceChecker checker = checker(waivers);
            List<TraceInput> files = Stream.concat(Stream.of(trace), Stream.of(more))
                    .distinct()
                    .map(TraceInput::of)
                    .toList();
            TraceResult result = checker.check(files, 1);
            String error = result.error();
            if (error != null) {
                throw new BadInputException(error);
            }
            RunSetup setup = checker.rules()
                    .setup(Objects.toString(projectFile, ""), List.of(), new TreeMap<>(parameters), waivers);
            return new Result(
                    RunResult.of(List.of(result), List.of(), strict, setup),
                    checker.rules().warnings());
        } catch (BadInputException e) {
            throw new LookbackException(e);
        }
    }

    private TraceChecker checker(List<WrittenWaiver> waivers) {
        ProtocolCatalog catalog = ProtocolCatalog.load(BundledFolder.documentsAt(protocolDefs));
        Network nodes = network == null ? Network.EMPTY : NetworkReader.read(SourceFile.read(network));
        List<PortBinding> bindings = decodeAs.stream().map(PortBinding::parse).toList();
        return new TraceChecker(
                RuleSet.load(
                        invariants,
                        new RuleSettings(catalog, nodes, iut, parameters, false),
                        new InvariantIdFilter(only, skip),
                        Set.of(),
                        waivers),
                new InputOptions(catalog, nodes, bindings, false, List.of(), "", true),
                new EngineOptions(fromStart, toEnd, strict, maxFindings),
                iut);
    }
}
