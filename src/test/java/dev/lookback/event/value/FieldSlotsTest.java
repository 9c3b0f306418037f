package dev.lookback.event.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FieldSlotsTest {
    @Test
    void aFieldIsFoundWhileAnotherThreadAddsMore() {
        FieldSlots slots = new FieldSlots();
        int slot = slots.want(Field.undeclared("first"));
        CompletableFuture<Void> adding = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 200_000; i++) {
                slots.want(Field.undeclared("field" + i));
            }
        });

        int misses = 0;
        while (!adding.isDone()) {
            misses += slots.find("first") == slot ? 0 : 1;
        }
        assertThat(misses).isZero();
    }
}
