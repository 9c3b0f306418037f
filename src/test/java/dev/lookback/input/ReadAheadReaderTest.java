package dev.lookback.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadAheadReaderTest {
    private static final String LONG_TEXT =
            IntStream.range(0, 400_000).mapToObj(Integer::toString).collect(joining(" "));

    @Test
    void aLongTextComesWholeAndInOrder() throws IOException {
        StringWriter copy = new StringWriter();
        try (Reader text = new ReadAheadReader(new StringReader(LONG_TEXT))) {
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
        try (Reader text = new ReadAheadReader(failing)) {
            assertThatThrownBy(() -> text.transferTo(copy)).hasMessage("the disk is gone");
        }
        assertThat(copy.toString()).isEqualTo(LONG_TEXT);
    }
}
