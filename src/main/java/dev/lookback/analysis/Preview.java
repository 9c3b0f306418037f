package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
import dev.lookback.event.EventSink;
import dev.lookback.event.Slots;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Protocol;
import dev.lookback.xml.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For one small trace, reading it an extra time to see its protocols is much quicker than loading every pack. */
final class Preview {
    private static final long SMALL = 2 << 20;
    private static final long TINY = 128 << 10;

    private Preview() {}

    /** The bundled packs that may apply. */
    static List<RuleFiles.Found> packsFor(List<List<Input>> traces, InputOptions input) {
        Set<String> protocols = traces.size() == 1 && traces.get(0).size() == 1
                ? protocolsIn(traces.get(0).get(0), input, SMALL)
                : null;
        List<RuleFiles.Found> packs = new ArrayList<>();
        for (String name : Bundle.INVARIANTS.names()) {
            if (protocols == null || mayApply(Bundle.INVARIANTS.peek(name), protocols)) {
                packs.add(RuleFiles.pack(name));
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
    static Checker narrow(Batch.Job job) {
        Checker checker = job.checker();
        Rules rules = checker.rules();
        Set<String> protocols = rules.byDefault() && job.files().size() == 1
                ? protocolsIn(job.files().get(0), checker.input(), TINY)
                : null;
        if (protocols == null) {
            return checker;
        }
        // An outer layer, such as M3UA around ISUP, is not counted as a message, but it triggers invariants.
        Catalog catalog = checker.input().catalog();
        Set<String> layers = catalog.protocols().stream()
                .filter(outer ->
                        catalog.withCarried(outer).stream().anyMatch(inner -> protocols.contains(inner.name())))
                .map(Protocol::name)
                .collect(Collectors.toSet());
        Rules fewer = rules.only(
                invariant -> layers.contains(invariant.when().selection().protocol()));
        return new Checker(fewer, checker.input(), checker.options(), checker.iut());
    }

    /** Null if it is not worth finding out, or if the trace has a fault, which the check itself will report. */
    private static @Nullable Set<String> protocolsIn(Input trace, InputOptions input, long largest) {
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
            Reading reading = new Reading(
                    List.of(trace), input, new Needs(new Mentions(), false), new Slots(), EventSink.NOBODY, List.of());
            reading.run(false, false);
            return reading.sawDecodedInput()
                    ? null
                    : reading.health().messages().keySet();
        } catch (IOException | BadInputException e) {
            return null;
        }
    }
}
