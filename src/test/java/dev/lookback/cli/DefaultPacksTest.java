package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DefaultPacksTest {
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-traces"))) {
            return files.filter(file -> file.toString().contains(".pcap"))
                    .sorted()
                    .toList();
        }
    }

    /** Any --only makes it load every pack. */
    @ParameterizedTest
    @MethodSource("samples")
    void loadingOnlyThePacksThatATraceNeedsChangesNothing(Path trace) {
        assertThat(Run.check(trace).trace().toString())
                .isEqualTo(Run.check(trace, "--only", "*").trace().toString())
                .contains("\"id\"");
    }

    @Test
    void eachPackListsTheProtocolsOfItsPatterns() {
        RuleSettings settings =
                new RuleSettings(ProtocolCatalog.load(List.of()), Network.EMPTY, List.of(), Map.of(), true);
        for (String name : BundledFolder.INVARIANTS.names()) {
            XmlElement root = InvariantFile.parse(BundledFolder.INVARIANTS.read(name));
            InvariantFile pack = new InvariantFile(root, settings);
            if (!InvariantFile.isOptIn(root) && !pack.invariants(id -> true).isEmpty()) {
                assertThat(InvariantFile.protocols(root))
                        .as(name)
                        .isEqualTo(pack.mentions().protocolNames());
                for (Invariant invariant : pack.invariants(id -> true)) {
                    assertThat(pack.protocolsOf(invariant.definition()))
                            .as(invariant.id())
                            .isEqualTo(invariant.patterns().stream()
                                    .map(pattern -> pattern.selection().protocol())
                                    .collect(Collectors.toSet()));
                }
            }
        }
    }

    @Test
    void aBatchChecksTheLayersThatOnlyCarryMessages(@TempDir Path folder) {
        Tools.need("tshark");
        Path trace = folder.resolve("data-only.pcap");
        Tools.text("tshark", "-r", "sample-traces/tcap-dialogues.pcap", "-Y", "tcap", "-F", "pcap", "-w", trace);
        Run batch = Run.check(trace, "sample-traces/sip-call.pcap");
        assertThat(batch.json().at("/traces/0")).isEqualTo(Run.check(trace).trace());
        assertThat(batch.out()).contains("ss7.m3ua.well-formed", "ss7.sccp.well-formed");
    }
}
