package dev.lookback.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionTrackerTest {
    private static final Endpoint A = new Endpoint(null, Endpoint.NO_PORT, "a");
    private static final Endpoint B = new Endpoint(null, Endpoint.NO_PORT, "b");

    @Test
    void idleSessionsAreForgotten() {
        FieldSlots slots = new FieldSlots();
        SessionTracker tracker = SessionTracker.of(ProtocolCatalog.load(List.of()), slots);
        slots.found(List.of("f1ap"));
        MessageType type = MessageType.of("f1ap", "Initial-UL-RRC-Message-Transfer");
        List<Session> sessions = new ArrayList<>();
        for (int second = 0; second < 50_000; second++) {
            FieldValuesBuilder fields = new FieldValuesBuilder();
            fields.add(slots.find("f1ap.GNB_DU_UE_F1AP_ID"), second);
            long clock = second * Times.SECOND;
            sessions.add(tracker.add(
                    new Message(type, 0, second, clock, clock, second, A, B, 0, 0, Field.Depth.BODY, fields.build())));
        }

        // An hour's identifiers are open, and at most as many again wait for the next sweep.
        assertThat(tracker.identifiers().size()).isBetween(3600, 8000);
        assertThat(sessions.stream().filter(session -> !session.isOver()))
                .hasSize(tracker.identifiers().size());
        assertThat(tracker.warnings()).isEmpty();

        int before = tracker.identifiers().size();
        tracker.identifiers().forgetQuieterHalf();
        assertThat(tracker.identifiers().size()).isBetween(before / 2 - 1, before / 2);
        assertThat(sessions.get(sessions.size() - 1).isOver()).isFalse();
        assertThat(tracker.warnings()).hasSize(1);
    }
}
