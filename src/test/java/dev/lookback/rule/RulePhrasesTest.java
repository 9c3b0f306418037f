package dev.lookback.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulePhrasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "an INVITE",
                "an UPDATE",
                "an Uplink-NAS-Transport",
                "a UE-Context-Release-Command",
                "a Unitdata",
                "a ULA",
                "a BYE",
                "a 2xx",
                "an NG-Reset",
                "an S1-Setup-Request",
                "an RLC",
                "an sctp message",
                "a sip message",
                "a Stream-End",
                "a SHUTDOWN",
                "a Ringing"
            })
    void theArticleGoesByTheSound(String phrase) {
        assertThat(RulePhrases.withArticle(RulePhrases.withoutArticle(phrase))).isEqualTo(phrase);
    }
}
