package dev.lookback.protocol.sdp.negotiation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Bytes;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineDeltaTest {
    private static ByteBuffer written(String text, String model) {
        byte[] bytes = Bytes.of(text);
        ByteBuffer delta = ByteBuffer.allocate(LineDelta.bound(bytes.length));
        LineDelta.write(bytes, bytes.length, Bytes.of(model), delta);
        return delta.flip();
    }

    private static String randomText(Random random, int length, int lineLength) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(random.nextInt(lineLength) == 0 ? '\n' : "abé".charAt(random.nextInt(3)));
        }
        return text.toString();
    }

    @Test
    void anyTextComesBackWhateverItsModel() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int lineLength = 1 << random.nextInt(10);
            String model = randomText(random, random.nextInt(900), lineLength);
            StringBuilder text = new StringBuilder(model);
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(9), randomText(random, random.nextInt(9), lineLength));
            }
            ByteBuffer delta = written(text.toString(), model);
            assertThat(LineDelta.read(delta, Bytes.of(model))).isEqualTo(Bytes.of(text.toString()));
            assertThat(delta.remaining()).isZero();
        }
    }

    @Test
    void anOfferLikeItsModelTakesFewBytes() {
        String offer = """
                v=0
                o=- %d 1 IN IP4 192.0.2.1
                s=-
                c=IN IP4 192.0.2.1
                t=0 0
                m=audio %d RTP/AVP 0 101
                a=rtpmap:101 telephone-event/8000
                a=fmtp:101 0-15
                """;
        assertThat(written(offer.formatted(123_456, 4000), offer.formatted(987_654, 5112))
                        .remaining())
                .isLessThan(25);
    }
}
