package dev.lookback.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private static final String LONG_TEXT =
            IntStream.range(0, 400_000).mapToObj(Integer::toString).collect(joining(" "));

    @Test
    void aLongTextComesWholeAndInOrder() throws IOException {
        StringWriter copy = new StringWriter();
        try (Reader text = ReadAhead.of(new StringReader(LONG_TEXT))) {
            text.transferTo(copy);
            assertThat(text.read()).isEqualTo(-1);
        }
        assertThat(copy.toString()).isEqualTo(LONG_TEXT);
    }

    @Test
    void aFailureComesAfterAllThatWasReadBeforeIt() throws IOException {
        Reader failing = new StringReader(LONG_TEXT) {
            @Override
            public int read(char[] chars, int offset, int length) throws IOException {
                int count = super.read(chars, offset, length);
                if (count < 0) {
                    throw new IOException("the disk is gone");
                }
                return count;
            }
        };
        StringWriter copy = new StringWriter();
        try (Reader text = ReadAhead.of(failing)) {
            assertThatThrownBy(() -> text.transferTo(copy)).hasMessage("the disk is gone");
        }
        assertThat(copy.toString()).isEqualTo(LONG_TEXT);
    }

    @Test
    void bytesComeInTheirOrder() throws IOException {
        byte[] bytes = new byte[3_000_001];
        new Random(1).nextBytes(bytes);
        try (InputStream in = ReadAhead.of(new ByteArrayInputStream(bytes))) {
            assertThat(in.read()).isEqualTo(bytes[0] & 0xff);
            assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(bytes, 1, bytes.length));
            assertThat(in.read()).isEqualTo(-1);
        }
    }
}
