package dev.lookback.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangesTest {
    @Test
    void itHoldsWhatABitSetHolds() {
        Random random = new Random(1);
        Ranges ranges = new Ranges();
        BitSet bits = new BitSet();
        for (int i = 0; i < 5000; i++) {
            int from = random.nextInt(100);
            int to = from + random.nextInt(6);
            boolean add = random.nextBoolean();
            bits.set(from, to, add);
            if (add) {
                ranges.add(from, to);
            } else {
                ranges.remove(from, to);
            }
            int asked = random.nextInt(110);
            assertThat(ranges.endOf(asked)).isEqualTo(bits.nextClearBit(asked));
            if (bits.get(asked)) {
                assertThat(ranges.startOf(asked)).isEqualTo(bits.previousClearBit(asked) + 1);
            }
        }
    }
}
