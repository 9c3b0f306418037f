package dev.lookback.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.EventSink;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldValuesBuilder;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AsyncEventSinkTest {
    /** A reading that ran out of memory is made again, which needs the memory of the first. */
    @Test
    void noSinkIsAtWorkOnceItIsClosed() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        AtomicInteger taken = new AtomicInteger();
        EventSink slow = message -> {
            begun.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            taken.incrementAndGet();
        };
        Message message = Message.of(new FieldValuesBuilder().build());
        try (AsyncEventSink relay = new AsyncEventSink(List.of(slow))) {
            IntStream.range(0, 300).forEach(i -> relay.message(message));
            begun.await();
        }
        // The whole first batch.
        assertThat(taken).hasValue(256);
    }
}
