package dev.lookback.run.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class WrappedShortageTest {
    @Test
    void aLackOfMemoryThatTheJvmWrapsIsNoInternalError() {
        TraceInput input = new TraceInput() {
            @Override
            public String name() {
                return "t.pcap";
            }

            @Override
            public boolean isRepeatable() {
                return true;
            }

            @Override
            public InputStream open() {
                throw new InternalError(new OutOfMemoryError("Java heap space"));
            }
        };
        TraceChecker checker = new TraceChecker(
                RuleSet.none(),
                InputOptions.plain(ProtocolCatalog.BUNDLED),
                new EngineOptions(false, false, false, 1),
                List.of());

        assertThat(BatchRunner.check(new BatchRunner.Job(checker, List.of(input), List.of()))
                        .error())
                .startsWith("t.pcap: out of memory");
    }
}
