package dev.lookback.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SipHashTest {
    /** The digests are CPython's, from {@code hash(bytes(range(length)))} with PYTHONHASHSEED=0, which is a key of zeros. */
    @ParameterizedTest
    @CsvSource({
        "8, -1525574692105212182",
        "16, -8542738587087157833",
        "40, -7657190176164314618",
        "248, 64054485858843776"
    })
    void agreesWithAnotherImplementation(int length, long digest) {
        SipHash hash = new SipHash();
        for (long at = 0; at < length; at += 8) {
            hash.add(0x0706050403020100L + at * 0x0101010101010101L);
        }
        assertThat(hash.finish(0, 0)).isEqualTo(digest);
    }

    @Test
    void partsDoNotRunIntoEachOther() {
        SipHash hash = new SipHash();
        assertThat(hash.add("ab").add("c").finish())
                .isEqualTo(hash.add("ab").add("c").finish())
                .isNotEqualTo(hash.add("a").add("bc").finish())
                .isNotEqualTo(hash.add("ab").add("c\0").finish());
    }
}
