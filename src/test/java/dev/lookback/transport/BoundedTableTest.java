package dev.lookback.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import dev.lookback.transport.BoundedTable.Stage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundedTableTest {
    private final List<String> closed = new ArrayList<>();
    private final BoundedTable<String, Item> table = new BoundedTable<>(16);

    private final class Item extends BoundedTable.Entry<String> {
        Stage stage;

        Item(String key, Stage stage) {
            super(key);
            this.stage = stage;
            table.advance(0);
            table.put(this);
        }

        @Override
        protected int weightInBytes() {
            return 1;
        }

        @Override
        protected Stage stage() {
            return stage;
        }

        @Override
        protected long idleNanos() {
            return 10 * Times.SECOND;
        }

        @Override
        protected void close(boolean atLimit) {
            closed.add(key + (atLimit ? " at the limit" : ""));
        }
    }

    @Test
    void aFloodPushesOutItsOwnKindOldestFirst() {
        Item old = new Item("old", Stage.ESTABLISHED);
        for (int i = 0; i < 17; i++) {
            var unused = new Item("new" + i, Stage.NEW);
        }

        assertThat(table.get("old", 0)).isSameAs(old);
        assertThat(closed).containsExactly("new0 at the limit", "new1 at the limit");
    }

    @Test
    void handshakesHaveASmallShareButOneThatHasFinishedStays() {
        Item finished = new Item("finished", Stage.OPENING);
        finished.stage = Stage.NEW;
        for (int i = 0; i < 3; i++) {
            var unused = new Item("opening" + i, Stage.OPENING);
        }

        assertThat(table.get("finished", 0)).isSameAs(finished);
        assertThat(closed).containsExactly("opening0 at the limit");
    }

    @Test
    void anIdleEntryIsClosedOnce() {
        Item busy = new Item("busy", Stage.NEW);
        var unused = new Item("idle", Stage.NEW);

        assertThat(table.get("busy", 8 * Times.SECOND)).isSameAs(busy);
        assertThat(table.get("busy", 16 * Times.SECOND)).isSameAs(busy);
        assertThat(closed).containsExactly("idle");
        table.closeAll();
        assertThat(closed).containsExactly("idle", "busy");
    }
}
