package dev.lookback.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WorkerThreadTest {
    @Test
    void aFailureComesAfterTheResultsBeforeItAndStopsTheTasksAfterIt() throws IOException {
        AtomicBoolean ranOn = new AtomicBoolean();
        try (WorkerThread<Boolean> worker = new WorkerThread<>("test")) {
            worker.submit(() -> true);
            worker.submit(() -> {
                throw new OutOfMemoryError("full");
            });
            worker.submit(() -> ranOn.getAndSet(true));

            assertThat(worker.take()).isTrue();
            assertThatThrownBy(worker::take).isInstanceOf(OutOfMemoryError.class);
            assertThatThrownBy(worker::take).hasMessage("full");
        }
        assertThat(ranOn).isFalse();
    }

    @Test
    void aResultThatIsNotReadyCanBeAskedForAgain() throws IOException {
        CompletableFuture<String> later = new CompletableFuture<>();
        try (WorkerThread<String> worker = new WorkerThread<>("test")) {
            worker.submit(later::join);
            assertThat(worker.awaitNext(1000)).isFalse();

            later.complete("done");
            assertThat(worker.awaitNext(Long.MAX_VALUE)).isTrue();
            assertThat(worker.take()).isEqualTo("done");
            assertThat(worker.pending()).isZero();
        }
    }
}
