package dev.lookback.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * A trace for tests of holes. A and B each have a request answered, send another at 1 s, and a last at 9 s. The
 * server answers A's second request in time, and never B's.
 */
public final class TwoClients {
    public static final String A = "10.0.0.1";
    public static final String B = "10.0.0.2";
    public static final String SERVER = "10.0.0.9";

    /** Only the second requests are occurrences. */
    public static final Path RULE = Scratch.invariant("sip", """
            <when message="OPTIONS" where='sip.Call-ID contains "second"'/>
            <followed-by message="200" same="sip.Call-ID msg.src=msg.dst msg.dst=msg.src" within="2s"/>""");

    /** Counts of {@link #RULE}: with nothing lost; with A's answer in a hole; with a hole that could hide both. */
    public static final String WHOLE = "1/1/0";

    public static final String ONLY_A_IN_DOUBT = "0/1/1";
    public static final String BOTH_IN_DOUBT = "0/0/2";

    private TwoClients() {}

    public static List<Sent> messages() {
        List<Sent> all = new ArrayList<>();
        for (String client : List.of(A, B)) {
            Sent first = Sent.request(0, client, SERVER, "first-" + client);
            Sent second = Sent.request(1000, client, SERVER, "second-" + client);
            Sent last = Sent.request(9000, client, SERVER, "last-" + client);
            all.addAll(List.of(first, first.answer(100), second, last, last.answer(9100)));
            all.addAll(client.equals(A) ? List.of(second.answer(1100)) : List.of());
        }
        all.sort(Comparator.comparingLong(Sent::time));
        return all;
    }

    /** Whether a packet holds the answer to A's second request. */
    public static boolean isAnswer(Capture.Captured packet) {
        return packet.holds("200 OK") && packet.holds("second-");
    }

    /** Checks with known holes only. B's lone request would otherwise be taken for a sign of a lost answer. */
    public static Run check(Object... arguments) {
        return Run.check("-i", RULE, "--trust-probe", List.of(arguments));
    }

    /** Checks the counts of {@link #RULE} and the causes of the holes. */
    public static void assertOutcome(Run run, String counts, String... holes) {
        assertThat(run.counts().get("x") + " " + new TreeSet<>(Twins.holes(run)))
                .as("%s", run.trace().get("health"))
                .isEqualTo(counts + " " + new TreeSet<>(List.of(holes)));
    }
}
