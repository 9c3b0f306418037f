package dev.lookback.packs.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Nobody rejects anything when audio goes one way, so reports have another word for it. */
class TroubleWordsTest {
    @Test
    void troubleOfMediaIsAFault() {
        Script script = new Script("call", 1_700_000_000_000L * Script.MS);
        script.call().play(3, script.a.stream());
        script.bye(script.a);
        Capture capture = new Capture(Capture.RAW_IP, script.packets);
        Path trace = capture.file();

        assertThat(Run.of("check", trace).out())
                .contains("1 fault: one-way audio", "passed; trouble: one-way audio", "(Audio, 1 fault)")
                .doesNotContain("1 rejection");
        assertThat(Run.of("check", trace, capture.file()).out()).contains("fault: one-way audio");
        assertThat(Run.of("check", trace, "--format", "html").out())
                .contains("1 fault")
                .doesNotContain("1 rejection", "Audio rejected");
        assertThat(Run.check(trace).trace().get("procedures").toString()).contains("\"outcome\":\"rejected\"");
    }
}
