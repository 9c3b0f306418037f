package dev.lookback.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.generate.flow.FlowCatalog;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.run.evidence.SessionLister;
import dev.lookback.verdict.session.SessionListing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generator knows which frames it wrote for each of its interleaved sessions. */
class SessionTruthTest {
    private static final int SESSIONS = 150;
    private static final ProtocolCatalog CATALOG = ProtocolCatalog.load(List.of());

    /** Flows that would use the same IMSIs or addresses are in separate traces. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "epc",
                "5gc",
                "gtpv2 sip",
                "pfcp s1ap",
                "diameter f1ap",
                "ngap e2ap wimax",
                "isup tcap",
                "isup-ansi tcap-ansi"
            })
    void sessionsAreThoseThatWereGeneratedThoughIdentifiersAreUsedAgain(String names) throws IOException {
        Map<String, SessionFlow.Factory> flows = new TreeMap<>(FlowCatalog.all());
        flows.keySet().retainAll(List.of(names.split(" ")));
        ByteArrayOutputStream capture = new ByteArrayOutputStream();
        List<List<Long>> truth = CaptureGenerator.writeSessions(
                new GeneratorOptions(flows, SESSIONS, Long.MAX_VALUE, 3, 7, 0, List.of(), true), CATALOG, capture);
        InputOptions input = InputOptions.plain(CATALOG);
        TraceChecker checker =
                new TraceChecker(RuleSet.none(), input, new EngineOptions(false, false, false, 0), List.of());
        List<TraceInput> files = List.of(new TraceInput.InMemory("generated", capture.toByteArray()));

        SessionListing listing =
                new SessionLister(checker, files, checker.check(files, 1)).withExcerpts(2 * SESSIONS, 1000);

        assertThat(listing.sessions().stream()
                        .map(session -> session.excerpt().messages().stream()
                                .map(item -> item.summary().frame().number())
                                .distinct()
                                .toList()))
                .containsExactlyInAnyOrderElementsOf(truth);
        assertThat(listing.sessions())
                .allMatch(session -> session.summary().messages()
                        == session.excerpt().messages().size())
                .isSortedAccordingTo(
                        Comparator.comparing(session -> !session.summary().hasProblems()));
        List<String> ids = listing.sessions().stream()
                .flatMap(session -> session.summary().ids().entrySet().stream())
                .filter(id -> !Set.of("from", "to").contains(id.getKey()))
                .map(Object::toString)
                .toList();
        assertThat(new HashSet<>(ids)).as("identifiers are used again").hasSizeLessThan(ids.size() - 10);
    }
}
