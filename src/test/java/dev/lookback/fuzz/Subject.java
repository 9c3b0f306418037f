package dev.lookback.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.analysis.EventListing;
import dev.lookback.analysis.Input;
import dev.lookback.analysis.InputOptions;
import dev.lookback.event.BadInputException;
import dev.lookback.invariant.Settings;
import dev.lookback.network.Network;
import dev.lookback.protocol.Catalog;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Twins;
import dev.lookback.verdict.Listed;
import dev.lookback.verdict.TraceResult;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The product below its command line, set up once. Whatever it is given, it may throw only {@link BadInputException}. */
final class Subject {
    static final Catalog CATALOG = Catalog.load(List.of());
    static final Settings SETTINGS = new Settings(CATALOG, Network.EMPTY, List.of(), Map.of(), true);
    static final byte[] CALL = Capture.udp(Twins.CALLS.subList(0, 6)).pcap();

    private Subject() {}

    /** Reads every field of a trace, as far as it can be read. */
    static void read(byte[] trace) {
        mayRefuse(() -> list(InputOptions.plain(CATALOG), "", trace));
    }

    static TraceResult list(InputOptions options, String where, byte[] trace) {
        List<Listed> listed = new ArrayList<>();
        TraceResult result = new EventListing(options, List.of(), "", where).run(input(trace), listed::add);
        assertThat(listed).extracting(one -> one.message().clock()).isSorted();
        return result;
    }

    static List<Input> input(byte[] trace) {
        return List.of(Input.of("-", new ByteArrayInputStream(trace)));
    }

    static void mayRefuse(Runnable work) {
        try {
            work.run();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    static Stream<Arguments> seeds(Stream<byte[]> inputs) {
        return inputs.map(input -> Arguments.of((Object) input));
    }
}
