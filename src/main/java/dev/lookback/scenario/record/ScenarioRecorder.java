package dev.lookback.scenario.record;

import dev.lookback.protocol.DefinitionEditions;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.xml.XmlWriter;
import dev.lookback.xml.XmlWriter.Element;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the scenario that some good runs have in common. */
public final class ScenarioRecorder {
    private static final String HEADER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- An <in-order> is one session. A word that starts with @ stands for any value, the same throughout it. -->
            """;

    private ScenarioRecorder() {}

    /**
     * Records runs, each a list of sessions that may interleave freely. The messages have all their fields, and no
     * retransmissions are among them.
     */
    public static String record(
            String id, List<List<List<MessageWithFields>>> runs, ProtocolCatalog catalog, RecordingOptions options) {
        String where = options.where();
        Function<List<List<MessageWithFields>>, List<List<RecordedMessage>>> sessions = run -> run.stream()
                .map(session -> ValueClassifier.of(session, catalog, options.noNewFields()))
                .toList();
        RunMerger merger = new RunMerger(sessions.apply(runs.get(0)));
        runs.stream().skip(1).map(sessions).forEach(merger::add);
        if (merger.sessions.isEmpty()) {
            throw new BadInputException(
                    "these runs have no session in common; record runs of one test, or each by itself");
        }
        List<String> protocols = runs.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(listed -> listed.message().type().protocol())
                .distinct()
                .toList();
        String usual = protocols.get(0);
        List<Element> items = new ArrayList<>();
        for (String protocol : protocols) {
            // What the filter left out of the recording must be left out of later runs too.
            if (!where.isEmpty()) {
                items.add(new Element("ignore").set("protocol", protocol).set("where", "not (" + where + ")"));
            }
            if (isRetransmitted(catalog.protocol(protocol))) {
                items.add(new Element("ignore")
                        .setUnlessEmpty("protocol", protocol.equals(usual) ? "" : protocol)
                        .set("where", "msg.repeat == 1"));
            }
        }
        merger.optional.forEach(shape -> items.add(SessionXmlWriter.withPattern(new Element("allow"), shape, usual)));
        Map<Element, List<RunMerger.Session>> alike = merger.sessions.stream()
                .collect(Collectors.groupingBy(
                        session -> SessionXmlWriter.of(session, usual), LinkedHashMap::new, Collectors.toList()));
        alike.forEach((inOrder, same) -> {
            if (options.margin() != Times.UNBOUNDED) {
                GuardTimers.add(inOrder, same, options.margin());
            }
            items.add(
                    same.size() == 1
                            ? inOrder
                            : new Element("for-each", List.of(inOrder))
                                    .set("var", "session")
                                    .set("in", "1.." + same.size()));
        });
        items.addAll(0, FieldLists.finish(items));

        return text(new Element("scenario", items)
                .set("id", id)
                .set("protocol", usual)
                .set("definitions", Integer.toString(DefinitionEditions.CURRENT)));
    }

    private static String text(Element scenario) {
        StringWriter xml = new StringWriter();
        try {
            XmlWriter.write(scenario, xml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // People edit the file, so long attributes get real line breaks, and each session a blank line before it.
        return HEADER + xml.toString().replace("&#xa;", "\n").replaceAll("\n  <(in-order|for-each)", "\n$0");
    }

    /** Whether a protocol's messages can be retransmissions, which are not compared. */
    public static boolean isRetransmitted(@Nullable Protocol protocol) {
        return protocol != null && protocol.repeat().window() > 0;
    }
}
