package dev.lookback.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Endpoint;
import dev.lookback.event.Field;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static Message ofSession(int session) {
        return new Message(
                MessageType.of("p", "A"),
                0,
                0,
                0,
                0,
                0,
                Endpoint.UNKNOWN,
                Endpoint.UNKNOWN,
                session,
                0,
                Field.Depth.BODY,
                new FieldsBuilder().build());
    }

    @Test
    void farFromAMessageOnlyItsOwnSessionIsLookedAt() {
        History history = new History();
        // The sessions 3 and 5 differ only in bits that their bucket does not depend on.
        history.add(ofSession(3), 0);
        history.add(ofSession(5), 1);
        LongStream.range(2, 1000).forEach(position -> history.add(ofSession(0x701), position));
        history.add(ofSession(3), 1000);

        assertThat(history.around(ofSession(3), 1000).stream()
                        .map(History.Entry::position)
                        .filter(position -> position < 900))
                .containsExactly(0L);
    }
}
