package dev.lookback.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TwoClients;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelaysAndLaddersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<when message='OPTIONS'/><followed-by message='200'",
                "<when message='200'/><preceded-by message='OPTIONS'"
            })
    void percentilesAreThoseOfTheDelaysSent(String step) {
        List<Sent> messages = new ArrayList<>();
        for (int i = 1; i <= 100; i++) {
            Sent request = Sent.request(1000L * i, TwoClients.A, TwoClients.B, "call-" + i);
            messages.addAll(List.of(request, request.answer(1001L * i)));
        }
        JsonNode delays = Run.check(
                        Capture.udp(messages).file(),
                        "-i",
                        Scratch.invariant("sip", step + " same='sip.Call-ID' within='1s'/>"))
                .invariant("x")
                .get("delays")
                .get(0);
        assertThat(delays.get("count").asInt()).isEqualTo(100);
        Map.of("min", 0.001, "p50", 0.05, "p90", 0.09, "p99", 0.099, "max", 0.1)
                .forEach((name, seconds) ->
                        assertThat(delays.get(name).asDouble()).isBetween(seconds * 0.968, seconds * 1.032));
    }

    @Test
    void aTerminalLadderTellsLoopbackPartiesApartByPort() {
        Sent request = Sent.request(0, "127.0.0.1", "127.0.0.1", "a").withPorts(5070, 5060);
        assertThat(Run.of(
                                "events",
                                Capture.udp(List.of(request, request.answer(20)))
                                        .file(),
                                "--format",
                                "ladder",
                                "-e",
                                "Call-ID")
                        .out())
                .isEqualTo("""
                         frame  time          127.0.0.1:5070  127.0.0.1:5060
                             1  15:06:40.000         │── OPTIONS ───>│  Call-ID=a
                             2  15:06:40.020         │<─── 200 OK ───│  Call-ID=a
                        """);
    }

    @Test
    void aNewLadderStartsWhenOneHasTooManyNodes() {
        List<Sent> messages = IntStream.range(0, 20)
                .mapToObj(i -> Sent.request(i, "10.1.0." + i, TwoClients.SERVER, "call-" + i))
                .toList();
        List<String> lines = Run.of("events", Capture.udp(messages).file(), "--format", "ladder")
                .out()
                .lines()
                .toList();
        assertThat(lines).filteredOn(line -> line.contains("OPTIONS")).hasSize(20);
        assertThat(lines).filteredOn(line -> line.contains("frame")).hasSize(3);
    }
}
