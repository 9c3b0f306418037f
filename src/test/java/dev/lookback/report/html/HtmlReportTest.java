package dev.lookback.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Browser;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TwoClients;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HtmlReportTest {
    private static final String FAULTY = "sample-traces/sip-faulty.pcap";

    private @Nullable Browser browser;

    private Browser open(Object... arguments) throws IOException {
        browser = browser == null ? new Browser() : browser;
        browser.open(Run.of(List.of(arguments), "--format", "html").out());
        return browser;
    }

    @AfterEach
    void thePageLoggedAndRequestedNothing() {
        assertThat(browser == null ? List.<String>of() : browser.complaints()).isEmpty();
    }

    @AfterAll
    void closeBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void invariantsCanBeSearchedAndFiltered() throws IOException {
        Browser page = open("check", FAULTY);
        assertThat(page.visible(".verdict")).containsExactly("✕Fail");
        assertThat(page.visible("[data-status]")).hasSizeGreaterThan(20);
        page.click("[data-show=fail]");
        assertThat(page.visible("[data-status] code"))
                .containsExactly("sip.cseq-above-initial", "sip.answer-mirrors-offer", "sip.ack-follows-final");
        page.click("input");
        page.type("MEDIA 3264");
        assertThat(page.visible("[data-status] code")).containsExactly("sip.answer-mirrors-offer");
    }

    @Test
    void aLadderShowsItsOwnCallAndFieldsOnClick() throws IOException {
        Browser page = open("check", FAULTY, "--only", "sip.ack-follows-final");
        assertThat(page.visible(".label"))
                .containsExactly("INVITE", "180 Ringing", "200 OK", "final response to INVITE", "ACK", "BYE", "200 OK");
        assertThat(page.visible("text.tag")).containsExactly("near miss", "✕ missing", "trigger");
        assertThat(page.evaluate("getComputedStyle(document.querySelector('.absent .line')).strokeDasharray")
                        .asText())
                .isEqualTo("6px, 4px");
        assertThat(page.visible(".fields dd")).contains("11 ACK");
        page.click(".rung.related");
        assertThat(page.visible(".fields dd"))
                .contains("10 INVITE", "call-2@example.com")
                .doesNotContain("11 ACK");
    }

    @Test
    void theMissingArrowPointsWhereTheKeySays() throws IOException {
        Browser page = open("check", Capture.udp(TwoClients.messages()).file(), "-i", TwoClients.RULE);
        assertThat(page.visible(".name")).containsExactly(TwoClients.B, TwoClients.SERVER);
        assertThat(page.visible(".label")).containsExactly("OPTIONS", "200");
        assertThat(page.evaluate(
                                "document.querySelector('.absent .head').getBBox().x - document.querySelector('.ladder .life').getBBox().x")
                        .asInt())
                .isZero();
    }

    @Test
    void markupInATraceStaysText() throws IOException {
        String markup = "</svg></script>'\"><img/src=x/onerror=console.log(1)>{}";
        Path trace = Capture.udp(List.of(Sent.request(0, TwoClients.A, TwoClients.B, markup + "\033")))
                .file("<b>'x.pcap");
        Path rule = Scratch.invariant("sip", """
                <title>&lt;u>title</title><when message="OPTIONS"/><followed-by message="200" same="sip.Call-ID" within="1s"/>""");
        for (List<Object> command :
                List.of(List.<Object>of("check", trace, "-i", rule, "--to-end"), List.<Object>of("events", trace))) {
            Browser page = open(command);
            page.click(".rung.seen");
            assertThat(page.visible(".fields dd")).contains(markup + "\\x1b");
            assertThat(page.visible("h1")).containsExactly(trace.toString());
            assertThat(page.evaluate("document.querySelectorAll('img, u, h1 b, body script').length")
                            .asInt())
                    .isZero();
            assertThat(page.complaints()).isEmpty();
        }
    }

    @Test
    void theMatrixLeadsToAFinding() throws IOException {
        Browser page = open(
                "check",
                "sample-traces/sip-call.pcap",
                FAULTY,
                Scratch.file("empty.pcap", "?"),
                "--only",
                "sip.cseq-above-initial");
        assertThat(page.visible(".matrix .badge")).containsExactly("✓Pass", "✕Fail", "!Error");
        assertThat(page.visible(".matrix td:nth-child(3)")).containsExactly("✓", "✕1", "");
        assertThat(page.visible("article")).isEmpty();
        page.click(".matrix td.fail a");
        assertThat(page.visible(".finding summary b")).containsExactly("✕ frame 17", "BYE");
    }

    @Test
    void aBaselineSaysWhatIsKnown() throws IOException {
        List<String> check = List.of("check", FAULTY, "--only", "sip.cseq-above-initial");
        Browser page = open(
                check,
                "--baseline",
                Scratch.file("old.json", Run.of(check, "--format", "json").out()));
        assertThat(page.visible(".baseline .badge")).hasSize(1).doesNotContain("✕Fail");
        assertThat(page.visible(".baseline td")).startsWith("known", "sip.cseq-above-initial");
    }

    @Test
    void aScenarioIsDrawnAgainstWhatHappened() throws IOException {
        Sent first = Sent.request(0, TwoClients.A, TwoClients.B, "first-call");
        Sent other = Sent.request(5000, TwoClients.B, TwoClients.A, "other-call");
        Path scenario = Scratch.file("s.xml", """
                <scenario id="s" protocol="sip"><expect message="OPTIONS" from="10.0.0.1" to="10.0.0.2">
                <expect message="200" from="10.0.0.2" to="10.0.0.1"/></expect></scenario>""");
        Browser page = open("check", Capture.udp(List.of(first, other)).file(), "--scenario", scenario, "--to-end");
        assertThat(page.visible("text.tag")).containsExactly("✓ matched", "✕ missing", "✕ unexpected");
        assertThat(page.visible(".absent .label")).containsExactly("200");
        assertThat(page.visible("p")).anyMatch(text -> text.endsWith("severity 3.00"));
    }

    @Test
    void itIsLightOrDarkAndPrintsUnfolded() throws IOException {
        Browser page = open("check", FAULTY);
        String background = "getComputedStyle(document.body).backgroundColor";
        String before = page.evaluate(background).asText();
        page.click("#theme");
        assertThat(page.evaluate(background).asText()).isNotEqualTo(before);
        String folded = "document.querySelectorAll('details:not([open])').length";
        assertThat(page.evaluate(folded).asInt()).isPositive();
        page.evaluate("addEventListener('beforeprint', () => window.foldedInPrint = " + folded + ")");
        page.call("Page.printToPDF", Map.of());
        assertThat(page.evaluate("window.foldedInPrint").toString()).isEqualTo("0");
    }

    @Test
    void aPipeAndAReportFileGiveTheSamePage(@TempDir Path directory) throws IOException {
        Path report = directory.resolve("report.html");
        assertThat(Run.of("check", FAULTY, "--report", report).status()).isEqualTo(1);
        byte[] trace = Files.readAllBytes(Path.of(FAULTY));
        assertThat(Run.withInput(trace, "check", "-", "--format", "html").out())
                .contains("Ladder diagram")
                .isEqualTo(Files.readString(report).replace(FAULTY, "-"));
    }

    @Test
    void aLongSessionIsCutAroundTheTriggerAndSaysSo() throws IOException {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            Sent request = Sent.request(10L * i, TwoClients.A, TwoClients.B, "one-long-session");
            messages.add(request.withText(request.latin1().replace("CSeq: 1", "CSeq: " + (i + 1))));
        }
        Path rule = Scratch.invariant("sip", "<when message=\"OPTIONS\"/><require>sip.CSeq.seq != 50</require>");
        Browser page = open("check", Capture.udp(messages).file(), "-i", rule);
        assertThat(page.visible(".seen")).hasSize(30);
        assertThat(page.visible(".words"))
                .containsExactly("34 earlier messages left out", "36 later messages left out");
    }
}
