package dev.lookback.scenario.record;

import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.xml.XmlEscaper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the scenario that some good runs have in common. */
public final class ScenarioRecorder {
    private ScenarioRecorder() {}

    /**
     * Records runs, each a list of messages with all their fields and without retransmissions.
     *
     * @param bySession whether sessions may interleave freely; otherwise every message keeps its place in the whole run
     */
    public static String record(
            String id, List<List<MessageWithFields>> runs, ProtocolCatalog catalog, boolean bySession) {
        Function<List<MessageWithFields>, List<List<RecordedMessage>>> sessions = run -> (bySession
                        ? SessionFinder.sessions(run, catalog)
                        : List.of(run))
                .stream().map(session -> ValueClassifier.of(session, catalog)).toList();
        RunMerger agreement = new RunMerger(sessions.apply(runs.get(0)));
        runs.stream().skip(1).map(sessions).forEach(agreement::narrow);
        if (agreement.sessions.isEmpty()) {
            throw new BadInputException(
                    "these runs have no session in common; record runs of one test, or each by itself");
        }
        List<String> protocols = runs.stream()
                .flatMap(List::stream)
                .map(listed -> listed.message().type().protocol())
                .distinct()
                .toList();
        String usual = protocols.get(0);
        Map<String, Integer> alike = new LinkedHashMap<>();
        agreement.sessions.forEach(session -> alike.merge(SessionXmlWriter.of(session, usual), 1, Integer::sum));

        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        text.append(
                "<!-- Each <in-order> is one session. A word that starts with @ stands for any value, the same throughout it. -->\n");
        text.append("<scenario id=\"" + XmlEscaper.escape(id) + "\" protocol=\"" + XmlEscaper.escape(usual) + "\">\n");
        for (String protocol : protocols) {
            if (isRetransmitted(catalog.protocol(protocol))) {
                text.append(
                        "  <ignore" + SessionXmlWriter.pattern(new RecordedMessage.Shape(protocol, "", "", ""), usual)
                                + " where=\"msg.repeat == 1\"/>\n");
            }
        }
        agreement.optional.forEach(shape -> text.append("  <allow" + SessionXmlWriter.pattern(shape, usual) + "/>\n"));
        alike.forEach((session, count) -> text.append('\n')
                .append(
                        count == 1
                                ? session.indent(2)
                                : "  <for-each var=\"session\" in=\"1.." + count + "\">\n" + session.indent(4)
                                        + "  </for-each>\n"));
        return text.append("</scenario>\n").toString();
    }

    /** Whether a protocol's messages can be retransmissions, which are not compared. */
    public static boolean isRetransmitted(@Nullable Protocol protocol) {
        return protocol != null && protocol.repeat().window() > 0;
    }
}
