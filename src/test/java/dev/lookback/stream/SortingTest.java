package dev.lookback.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sorter's tables, each against a plain collection. */
class SortingTest {
    private final Random random = new Random(1);

    @Test
    void messagesComeOutAsFromAStableSort() {
        ReorderBuffer buffer = new ReorderBuffer();
        List<Message> waiting = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            long clock = i / 3L - (random.nextInt(4) == 0 ? random.nextInt(60) : 0);
            Message message = Message.of(new FieldValuesBuilder().build()).at(clock);
            buffer.add(message);
            waiting.add(message);
            waiting.sort(Comparator.comparingLong(Message::clock));
            while (waiting.size() > (i == 4999 ? 0 : 100)) {
                assertThat(buffer.firstClock()).isEqualTo(waiting.get(0).clock());
                assertThat(buffer.removeFirst()).isSameAs(waiting.remove(0));
            }
        }
        assertThat(buffer.size()).isZero();
    }

    @Test
    void aDigestIsKnownUntilItExpires() {
        RecentDigests digests = new RecentDigests();
        Map<Long, Long> expiries = new HashMap<>();
        long[] pool = random.longs(20_000).toArray();
        List<Long> wrong = new ArrayList<>();
        for (long now = 0; now < 200_000; now++) {
            long digest = pool[random.nextInt(pool.length)];
            // The table has to grow and to shrink.
            long expiry = now + (now / 50_000 % 2 == 0 ? 8000 : 300);
            Long before = expiries.put(digest, expiry);
            if (digests.put(digest, expiry, now) != (before != null && before >= now)) {
                wrong.add(now);
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1_000_000})
    void aFloodOfLossesIsCoveredByFewHoles(int hosts) {
        HoleJoiner joiner = new HoleJoiner(new TraceClock(), new HealthCounter());
        record Made(Endpoint source, long from, long until) {}
        List<Made> made = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            Endpoint source = new Endpoint(Address.parse("host" + random.nextInt(hosts)), 5060, null);
            long from = (i - random.nextInt(2000)) * Times.MILLISECOND;
            long until = i * Times.MILLISECOND;
            HoleJoiner.Joined joined = joiner.join(
                    new HoleJoiner.Reach(Hole.Cause.TCP_GAP, Set.of("sip"), source, Endpoint.LINK), from, until, i);
            if (joined != null) {
                made.add(0, new Made(joined.reach().source(), from, joined.until()));
                // Losses between a few ends never spread to others.
                assertThat(hosts > 3 || joined.reach().source().equals(source)).isTrue();
            }
            for (long clock : new long[] {from, (from + until) / 2, until}) {
                assertThat(made.stream()
                                .anyMatch(hole -> hole.from() <= clock
                                        && hole.until() >= clock
                                        && (hole.source().equals(source)
                                                || hole.source().equals(Endpoint.UNKNOWN))))
                        .isTrue();
            }
        }
        assertThat(made).hasSizeBetween(2500, 2700);
    }
}
