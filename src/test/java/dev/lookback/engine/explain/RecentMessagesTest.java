package dev.lookback.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RecentMessagesTest {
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
                new FieldValuesBuilder().build());
    }

    @Test
    void farFromAMessageOnlyItsOwnSessionIsLookedAt() {
        RecentMessages history = new RecentMessages();
        // The sessions 3 and 5 differ only in bits that their bucket does not depend on.
        history.add(ofSession(3), 0);
        history.add(ofSession(5), 1);
        LongStream.range(2, 1000).forEach(position -> history.add(ofSession(0x701), position));
        history.add(ofSession(3), 1000);

        assertThat(history.around(ofSession(3), 1000).stream()
                        .map(RecentMessages.Entry::position)
                        .filter(position -> position < 900))
                .containsExactly(0L);
    }
}
