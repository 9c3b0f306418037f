package dev.lookback.packs.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** No two calls have the same statistics, so a recording keeps none. */
class RecordedCallTest {

    private static Path call(Consumer<Script> media) {
        Script script = new Script("call", 1_700_000_000_000L * Script.MS).call();
        media.accept(script);
        script.bye(script.a);
        return new Capture(Capture.RAW_IP, script.packets).file();
    }

    @Test
    void aLongerCallPassesAndOnlyARecordingOfMediaMissesAStream() {
        Path good = call(script -> script.talk(2));
        Path longer = call(script -> script.talk(25));
        Path oneWay = call(script -> script.play(2, script.a.stream()));
        Path signalling = Scratch.file("sip.xml", Run.of("record", good).out());
        Path media = Scratch.file(
                "media.xml", Run.of("record", good, "--protocol", "media").out());

        assertThat(Run.check(longer, "--scenario", signalling).status()).isZero();
        assertThat(Run.check(oneWay, "--scenario", signalling).status()).isZero();
        assertThat(Run.check(longer, "--scenario", media).status()).isZero();
        assertThat(Run.check(oneWay, "--scenario", media)
                        .trace()
                        .at("/scenario/missing")
                        .asInt())
                .isOne();
    }
}
