package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of fault from public bug reports, each beside the correct exchange. */
class SipBugKindsTest {
    private static final String CHALLENGE = "Proxy-Authenticate: Digest realm=\"r\", nonce=\"n\"";
    private static final String CREDENTIALS =
            "Proxy-Authorization: Digest username=\"a\", realm=\"r\", nonce=\"n\", uri=\"sip:b@10.0.0.2\", response=\"0\"";

    private final List<Sent> sent = new ArrayList<>();
    private long now;

    private Sent add(Sent message) {
        now += 20;
        sent.add(message.withTime(Sent.at(now)));
        return message;
    }

    private Sent request(String method, int cseq, boolean inDialog, String... headers) {
        String text = String.join(
                "\r\n",
                method + " sip:b@10.0.0.2 SIP/2.0",
                "Via: SIP/2.0/UDP 10.0.0.1;branch=z9hG4bKx" + cseq,
                "Max-Forwards: 70",
                "From: <sip:a@example.net>;tag=Ta",
                "To: <sip:b@example.net>" + (inDialog ? ";tag=Tb" : ""),
                "Call-ID: c",
                "CSeq: " + cseq + " " + method,
                "Contact: <sip:a@10.0.0.1>");
        return add(new Sent(0, "10.0.0.1", 5060, "10.0.0.2", 5060, text + rest(headers)));
    }

    private Sent respond(Sent request, int status, String... headers) {
        String head = request.latin1().substring(0, request.latin1().indexOf("Contact:"));
        return add(request.reversed()
                .withText(head.replaceFirst(".*", "SIP/2.0 " + status + " -").replaceFirst("(To: <.*>).*", "$1;tag=Tb")
                        + "Contact: <sip:b@10.0.0.2>" + rest(headers)));
    }

    private static String rest(String... headers) {
        return "\r\n" + String.join("\r\n", headers) + (headers.length > 0 ? "\r\n" : "") + "Content-Length: 0\r\n\r\n";
    }

    private void refusedInvite(int cseq, int status, String reason, String... headers) {
        respond(request("INVITE", cseq, false, headers), status, reason);
        request("ACK", cseq, true);
    }

    /** Other traffic shows that the capture went on. */
    private void waitAMinute() {
        now += 60_000;
        add(add(Sent.request(0, "10.0.0.3", "10.0.0.4", "other" + now)).answer(0));
    }

    private Run check() {
        return Run.check(Capture.udp(sent).file(), "-i", "sip");
    }

    /** The rules that fail, and the causes of trouble. */
    private List<String> found() {
        Run run = check();
        List<String> found = new ArrayList<>();
        run.failures().forEach(failure -> found.add(failure.replaceAll("^sip\\.|@.*", "")));
        for (JsonNode procedure : run.trace().get("procedures")) {
            procedure
                    .get("troubles")
                    .forEach(trouble -> found.add(trouble.get("text").asText()));
        }
        return found;
    }

    @Test
    void aWrongPasswordOnAnInviteIsTroubleEvenAtTheEndOfTheCapture() {
        refusedInvite(1, 407, CHALLENGE);
        assertThat(found()).isEmpty();

        refusedInvite(2, 407, CHALLENGE, CREDENTIALS);
        assertThat(found()).containsExactly("Proxy Authentication Required: the credentials were refused");
    }

    @Test
    void cachedCredentialsMayBeChallengedAgain() {
        refusedInvite(1, 407, CHALLENGE, CREDENTIALS);
        respond(request("INVITE", 2, false, CREDENTIALS), 180);
        waitAMinute();

        assertThat(found()).isEmpty();
    }

    @Test
    void aStaleNonceIsNoWrongPassword() {
        refusedInvite(1, 407, CHALLENGE + ", stale=true", CREDENTIALS);

        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            407 | Proxy-Authenticate: Digest realm="r", nonce="n" | Proxy Authentication Required
            422 | Min-SE: 3600                                    | Session Interval Too Small
            """)
    void aSenderThatGivesUpIsTrouble(int status, String header, String cause) {
        refusedInvite(1, status, header);
        waitAMinute();

        assertThat(found()).containsExactly(cause + ": the request was not sent again");
    }

    @Test
    void aChallengedPingNeedsNoRetry() {
        respond(request("OPTIONS", 1, false), 407, CHALLENGE);
        waitAMinute();

        assertThat(found()).isEmpty();
    }

    @Test
    void aRetryThatTheCaptureLacksShowsInItsAnswer() {
        respond(request("MESSAGE", 1, false), 407, CHALLENGE);
        respond(request("MESSAGE", 2, false, CREDENTIALS), 200);
        sent.remove(2);
        waitAMinute();

        assertThat(found()).noneMatch(text -> text.contains("not sent again"));
    }

    @ParameterizedTest
    @CsvSource({"true, ''", "false, resubscribe-has-to-tag"})
    void aRefreshStaysInItsDialog(boolean inDialog, String rule) {
        respond(request("SUBSCRIBE", 1, false, "Event: presence"), 200, "Expires: 60");
        request("SUBSCRIBE", 2, inDialog, "Event: presence");

        assertThat(String.join(" ", found())).isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            active;expires=60  | ''
            active, expires=60 | well-formed
            """)
    void theStateOfASubscriptionHasAGrammar(String state, String rule) {
        request("NOTIFY", 1, false, "Event: presence", "Subscription-State: " + state);

        assertThat(String.join(" ", found())).isEqualTo(rule);
    }

    @Test
    void branchesAndTagsCompareWithoutCase() {
        refusedInvite(1, 302, "Expires: 1");
        Sent answer = sent.get(1);
        String text = answer.latin1();
        for (String token : List.of("z9hG4bKx1", "=Ta", "=Tb")) {
            text = text.replace(token, token.toUpperCase(Locale.ROOT));
        }
        sent.set(1, answer.withText(text.replace("<sip:b@10.0.0.2>", "<sip:c@10.0.0.2>")));
        waitAMinute();

        assertThat(Run.check(Capture.udp(sent).file(), "-i", "sip", "--from-start", "--trust-probe")
                        .failures())
                .isEmpty();
        assertThat(found()).isEmpty();
    }

    @Test
    void aKeyThatIgnoresCaseKeepsTheNameAndSpellingOfItsField() {
        request("ACK", 1, true);

        JsonNode invariants = Run.check(Capture.udp(sent).file(), "-i", "sip", "--from-start")
                .trace()
                .get("invariants");
        assertThat(invariants.findValues("key").toString())
                .contains("\"sip.from.tag\":", "Ta")
                .doesNotContain("lower");
    }
}
