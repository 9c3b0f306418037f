package dev.lookback.run.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.verdict.TraceResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultCodecTest {
    @Test
    void textsAreEditedAndOtherwiseKeptWhole() {
        TraceResult stored = TraceResult.unreadable(List.of("/copy/a.pcap"), "/copy/a.pcap: \0 \ud800 é");
        assertThat(ResultCodec.decode(ResultCodec.encode(stored, text -> text.replace("/copy/", ""))))
                .isEqualTo(TraceResult.unreadable(List.of("a.pcap"), "a.pcap: \0 \ud800 é"));
    }
}
