package dev.lookback.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.EventLister;
import dev.lookback.support.BadInputException;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Twins;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The product below its command line, set up once. Whatever it is given, it may throw only {@link BadInputException}. */
final class Subject {
    static final ProtocolCatalog CATALOG = ProtocolCatalog.load(List.of());
    static final RuleSettings SETTINGS = new RuleSettings(CATALOG, Network.EMPTY, List.of(), Map.of(), true);
    static final byte[] CALL = Capture.udp(Twins.CALLS.subList(0, 6)).pcap();

    private Subject() {}

    /** Reads every field of a trace, as far as it can be read. */
    static void read(byte[] trace) {
        mayRefuse(() -> list(InputOptions.plain(CATALOG), "", trace));
    }

    static TraceResult list(InputOptions options, String where, byte[] trace) {
        List<MessageWithFields> listed = new ArrayList<>();
        TraceResult result = new EventLister(options, List.of(), "", where).run(input(trace), listed::add);
        assertThat(listed).extracting(one -> one.message().clock()).isSorted();
        return result;
    }

    static List<TraceInput> input(byte[] trace) {
        return List.of(TraceInput.of("-", new ByteArrayInputStream(trace)));
    }

    static void mayRefuse(Runnable work) {
        try {
            work.run();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    /** The names of a capture's messages, and of the fields that they have. */
    static Set<String> namesIn(Capture capture) {
        Set<String> names = new TreeSet<>();
        new EventLister(InputOptions.plain(CATALOG), List.of(), "", "").run(input(capture.pcap()), one -> {
            names.addAll(one.message().type().names());
            names.addAll(one.fields().keySet());
        });
        return names;
    }

    static Stream<Arguments> seeds(Stream<byte[]> inputs) {
        return inputs.map(input -> Arguments.of((Object) input));
    }
}
