package dev.lookback.run.check;

import dev.lookback.event.EventSink;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.support.BadInputException;
import dev.lookback.xml.BundledFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For one small trace, reading it an extra time to see its protocols is much quicker than loading every pack. */
public final class Preview {
    private static final long SMALL = 2 << 20;
    private static final long TINY = 128 << 10;

    private Preview() {}

    /** The bundled packs that may apply. */
    static List<RuleFileFinder.RuleFile> packsFor(List<List<TraceInput>> traces, InputOptions input) {
        Set<String> protocols = traces.size() == 1 && traces.get(0).size() == 1
                ? protocolsIn(traces.get(0).get(0), input, SMALL)
                : null;
        List<RuleFileFinder.RuleFile> packs = new ArrayList<>();
        for (String name : BundledFolder.INVARIANTS.names()) {
            if (protocols == null || mayApply(BundledFolder.INVARIANTS.peek(name), protocols)) {
                packs.add(RuleFileFinder.pack(name));
            }
        }
        return packs;
    }

    private static boolean mayApply(String pack, Set<String> protocols) {
        for (String protocol : protocols) {
            if (pack.contains("protocol=\"" + protocol + "\"")) {
                int root = pack.indexOf("<invariants ");
                return !pack.substring(root, pack.indexOf('>', root)).contains("opt-in=\"true\"");
            }
        }
        return false;
    }

    /** In a batch of tiny traces, most of the time would go to setting up default invariants that nothing triggers. */
    public static TraceChecker narrow(TraceChecker checker, List<TraceInput> files) {
        RuleSet rules = checker.rules();
        Set<String> protocols =
                rules.byDefault() && files.size() == 1 ? protocolsIn(files.get(0), checker.input(), TINY) : null;
        if (protocols == null) {
            return checker;
        }
        // An outer layer, such as M3UA around ISUP, is not counted as a message, but it triggers invariants.
        ProtocolCatalog catalog = checker.input().catalog();
        Set<String> layers = catalog.protocols().stream()
                .filter(outer ->
                        catalog.withCarried(outer).stream().anyMatch(inner -> protocols.contains(inner.name())))
                .map(Protocol::name)
                .collect(Collectors.toSet());
        RuleSet fewer = rules.only(
                invariant -> layers.contains(invariant.when().selection().protocol()));
        return new TraceChecker(fewer, checker.input(), checker.options(), checker.iut());
    }

    /** Null if it is not worth finding out, or if the trace has a fault, which the check itself will report. */
    private static @Nullable Set<String> protocolsIn(TraceInput trace, InputOptions input, long largest) {
        Path path = trace.path();
        try {
            // A user's protocol may travel inside a bundled one, whose pack then applies though it has no message of
            // its own.
            if (path == null
                    || !trace.isRepeatable()
                    || input.tshark()
                    || !input.catalog().isAsBundled()
                    || Files.size(path) > largest) {
                return null;
            }
            TraceReader reading = new TraceReader(
                    List.of(trace),
                    input,
                    new WantedFields(new ReferencedNames(), false),
                    new FieldSlots(),
                    EventSink.NOBODY,
                    List.of());
            reading.run(false, false);
            return reading.sawDecodedInput()
                    ? null
                    : reading.health().messages().keySet();
        } catch (IOException | BadInputException e) {
            return null;
        }
    }
}
