package dev.lookback.packs.media;

import static dev.lookback.packs.media.Script.MS;
import static dev.lookback.packs.media.Script.PCMU;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.packs.media.Script.Request;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A call is judged in the same way among very many others. */
class CrowdedTraceTest {
    private final List<Captured> packets = new ArrayList<>();
    private long now = 1_700_000_000_000L * MS;

    private void add(Consumer<Script> steps) {
        Script script = new Script("call" + packets.size(), now);
        steps.accept(script);
        packets.addAll(script.packets);
        now = script.now;
    }

    private void addUnanswered(int count) {
        for (int i = 0; i < count; i++) {
            int port = 10_000 + i;
            add(s -> s.a.send("INVITE", s.a.sdp("m=audio " + port + " " + PCMU)));
            now -= 9 * MS;
        }
    }

    private Path file() {
        return new Capture(Capture.RAW_IP, packets).file();
    }

    private List<String> failedIds(Run run) {
        return run.failures().stream().map(one -> one.split("@", -1)[0]).toList();
    }

    @Test
    void anOfferOutlastsAFloodOfInvites() {
        addUnanswered(2500);
        Script call = new Script("own", now);
        Request invite = call.a.send("INVITE", call.a.audio(PCMU));
        packets.addAll(call.packets);
        call.packets.clear();
        now = call.now;
        addUnanswered(31_000);
        call.now = now;
        call.respond(invite, 200, call.b.audio("RTP/AVP 8"));
        packets.addAll(call.packets);

        Run run = Run.check(file(), "-i", "invariants/sip/answers.xml");
        assertThat(run.failures()).containsExactly("sip.answer-has-offered-codec@" + packets.size());
        assertThat(run.out()).doesNotContain("not followed");
    }

    @Test
    void inAFloodARetransmissionIsACopyAndEarlyMediaFindsItsCall() {
        addUnanswered(2500);
        add(s -> {
            s.a.send("INVITE", s.a.audio(PCMU));
            s.now += 500 * MS;
            s.packets.add(s.packets.get(0).later(500 * MS));
            s.play(1, s.b.stream());
        });

        Path file = file();
        List<JsonNode> own = Run.events(file, "--where", "sip.Call-ID == \"call2500\"", "-e", "sdp.role");
        assertThat(own).hasSize(2);
        assertThat(own.get(0).toString()).contains("offer");
        assertThat(own.get(1).toString()).contains("copy");
        assertThat(Run.events(file, "--protocol", "media", "-e", "media.call_id"))
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message.toString()).contains("call2500"));
    }

    @Test
    void mediaIsJudgedIfItFirstComesAfterManyCallsWithoutAny() {
        for (int i = 0; i < 1100; i++) {
            add(s -> s.call().play(3).bye(s.a));
        }
        add(s -> s.call().play(3, s.a.stream().type(8), s.b.stream()).bye(s.a));

        assertThat(failedIds(Run.check(file(), "-i", "invariants/sip/media.xml")))
                .containsExactly("sip.media-has-agreed-payload-type");
    }
}
