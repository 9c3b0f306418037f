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
import java.util.Collections;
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
        assertThat(page.visible(".invariants [data-status]")).hasSize(6);
        page.click(".invariants .rest");
        assertThat(page.visible(".invariants [data-status]")).hasSizeGreaterThan(20);
        page.click(".invariants [data-show=fail]");
        assertThat(page.visible(".invariants [data-status] code"))
                .containsExactly("sip.cseq-above-initial", "sip.answer-mirrors-offer", "sip.ack-follows-final");
        page.click(".invariants input");
        page.type("MEDIA 3264");
        assertThat(page.visible(".invariants [data-status] code")).containsExactly("sip.answer-mirrors-offer");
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
        // Without --trust-probe, a request that is never sent again shows that the probe lost its answer.
        Browser page = open("check", Capture.udp(TwoClients.messages()).file(), "-i", TwoClients.RULE, "--trust-probe");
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
        page.click(".part:has(.matrix) summary");
        assertThat(page.visible(".matrix .badge")).containsExactly("!Error", "✕Fail", "✓Pass");
        assertThat(page.visible(".matrix td:nth-child(3)")).containsExactly("", "✕1", "✓");
        assertThat(page.visible("article")).isEmpty();
        page.click(".matrix td.fail a");
        assertThat(page.visible(".finding summary b")).containsExactly("frame 17", "BYE");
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
    void itIsLightOrDarkAndPrintsWhatWentWrongUnfolded() throws IOException {
        Browser page = open("check", FAULTY);
        String background = "getComputedStyle(document.body).backgroundColor";
        String before = page.evaluate(background).asText();
        page.click("#theme");
        assertThat(page.evaluate(background).asText()).isNotEqualTo(before);
        String folded = "document.querySelectorAll('.session[data-status~=fail]:not([open])').length";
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
                .isEqualTo(Files.readString(report)
                        .replace(FAULTY, "-")
                        .replace("<small>sample-traces/</small>sip-faulty.pcap", "-"));
    }

    @Test
    void aFaultInOneMessageGetsAFewRowsAndItsSessionMore() throws IOException {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            Sent request = Sent.request(10L * i, TwoClients.A, TwoClients.B, "one-long-session");
            messages.add(request.withText(request.latin1().replace("CSeq: 1", "CSeq: " + (i + 1))));
        }
        Path rule = Scratch.invariant("sip", "<when message=\"OPTIONS\"/><require>sip.CSeq.seq != 50</require>");
        Browser page = open("check", Capture.udp(messages).file(), "-i", rule);
        assertThat(page.visible(".finding .seen")).hasSize(5);
        assertThat(page.visible(".finding .words"))
                .containsExactly("47 earlier messages left out", "48 later messages left out");
        assertThat(page.visible(".session .seen")).hasSize(60);
        assertThat(page.visible(".session .rung.fail .at")).startsWith("50");
    }

    /** An OPTIONS for each status, each in a session of its own, a second apart. */
    private static Path answered(String name, List<String> statuses) {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i < statuses.size(); i++) {
            Sent request = Sent.request(1000L * i, TwoClients.A, TwoClients.SERVER, "call-" + i + "-x");
            Sent answer = request.answer(1000L * i + 5);
            messages.addAll(List.of(request, answer.withText(answer.latin1().replace("200 OK", statuses.get(i)))));
        }
        return Capture.udp(messages).file(name);
    }

    @Test
    void itOpensWithWhatFailedAndWhoBrokeARule() throws IOException {
        Browser page = open("check", FAULTY);
        assertThat(page.visible("h2"))
                .map(heading -> heading.replaceFirst(" .*", ""))
                .startsWith("What", "Who", "Procedures", "Sessions");
        assertThat(page.visible(".troubles .behind"))
                .singleElement()
                .asString()
                .contains("frame 17", "sip.cseq-above-initial");
        assertThat(page.visible(".failures .severity")).containsExactly("critical", "critical", "major");
        assertThat(page.evaluate("document.querySelector('.failures .finding dl').getBoundingClientRect().bottom")
                        .asInt())
                .isLessThan(900);
        assertThat(page.evaluate("[...document.links].filter(link => !document.querySelector(link.hash)).length")
                        .asInt())
                .isZero();
    }

    @Test
    void troubleInAPassingTraceLeadsToItsMessageOnTheLadder() throws IOException {
        Browser page = open("check", answered("t.pcap", List.of("200 OK", "403 Forbidden", "403 Forbidden")));
        assertThat(page.visible(".verdict")).containsExactly("✓Passwith trouble");
        assertThat(page.visible(".tally")).first().isEqualTo("Attempts2 rejected1 succeeded");
        assertThat(page.visible(".troubles .share")).containsExactly("2 of 3 attempts rejected");
        assertThat(page.visible(".procedures td"))
                .startsWith("sip OPTIONS", "3", "1", "2", "0", "0", "0", "5 ms", "5 ms");
        assertThat(page.visible(".label")).isEmpty();
        page.click(".troubles dd a");
        assertThat(page.visible(".label")).containsExactly("OPTIONS", "403 Forbidden");
        assertThat(page.visible(".rung:target .at")).startsWith("4");
    }

    @Test
    void sessionsAreLimitedAndSearchableAndMarkTroubleThatIsNotListed() throws IOException {
        List<String> statuses = new ArrayList<>(Collections.nCopies(250, "200 OK"));
        statuses.addAll(Collections.nCopies(3, "403 Forbidden"));
        Browser page = open("check", answered("t.pcap", statuses), "--max-findings", 1);
        assertThat(page.visible(".sessions h2 small"))
                .singleElement()
                .asString()
                .startsWith("200 of 253, ");
        assertThat(page.visible(".sessions [data-show]")).containsExactly("All 200", "Trouble 3", "None found 197");
        page.click(".sessions input");
        page.type("call-252-x");
        page.click(".session:not([hidden]) summary");
        assertThat(page.visible(".session .rung.trouble .label")).containsExactly("403 Forbidden");
    }

    @Test
    void aSessionsLadderNamesItsProtocols() throws IOException {
        Browser page = open("check", "sample-traces/epc-generated.pcap");
        page.evaluate("document.querySelector('.session').open = true");
        assertThat(page.visible(".session .rung .at")).contains("gtpv2", "diameter");
    }

    @Test
    void oneFaultIsOneFindingThatCountsItsRepeats() throws IOException {
        Path rules = Scratch.file("r.xml", """
                <invariants protocol="sip">
                <invariant id="lesser" severity="minor"><when message="OPTIONS"/><require>Max-Forwards lt 10</require></invariant>
                <invariant id="worse" severity="critical"><when message="OPTIONS"/><require>Max-Forwards lt 20</require></invariant>
                </invariants>""");
        Browser page = open("check", answered("t.pcap", Collections.nCopies(30, "200 OK")), "-i", rules);
        assertThat(page.visible(".finding .reason")).containsExactly("30 times");
        assertThat(page.visible(".finding dd code")).contains("lesser");
        page.click(".finding dd a");
        assertThat(page.visible(".other .finding")).hasSize(20);
    }

    @Test
    void aMeasureMarksWhatItCountedAndAToleratedFailureIsNoFail() throws IOException {
        Path rule = Scratch.file("r.xml", """
                <invariants protocol="sip"><invariant id="rate" tolerate="50%"><when message="OPTIONS"/>
                <measure of="count" message="OPTIONS" same="msg.src" within="10s" at-most="1"/></invariant></invariants>""");
        Browser page = open("check", answered("t.pcap", Collections.nCopies(3, "200 OK")), "-i", rule, "--from-start");
        assertThat(page.visible(".verdict")).containsExactly("✓Pass");
        assertThat(page.visible(".failures .badge")).containsExactly("~Tolerated");
        assertThat(page.visible(".finding text.tag")).containsExactly("counted", "counted", "trigger");
        assertThat(page.visible(".session .badge")).containsExactly("~Tolerated", "–None found", "–None found");
    }

    @Test
    void aHistogramNeedsTwentyDelays() {
        Path rule = Scratch.invariant(
                "sip", "<when message='OPTIONS'/><followed-by message='200' same='Call-ID' within='1s'/>");
        for (int count : List.of(19, 20)) {
            String page = Run.of(
                            "check",
                            answered("t.pcap", Collections.nCopies(count, "200 OK")),
                            "-i",
                            rule,
                            "--format",
                            "html")
                    .out();
            assertThat(page.contains("Histogram of delays")).isEqualTo(count == 20);
        }
    }

    @Test
    void aBatchListsItsWorstTracesFirstAndSumsTroubleByCause() throws IOException {
        Browser page = open(
                "check",
                answered("a.pcap", List.of("200 OK")),
                answered("b.pcap", List.of("403 Forbidden")),
                answered("c.pcap", List.of("403 Forbidden", "403 Forbidden")),
                FAULTY);
        assertThat(page.visible(".trace > summary b"))
                .map(name -> Path.of(name).getFileName().toString())
                .containsExactly("sip-faulty.pcap", "c.pcap", "b.pcap", "a.pcap");
        assertThat(page.visible(".causes td"))
                .startsWith("sip OPTIONS", "rejected: cause 403, Forbidden", "3", "2", "c.pcap");
        page.click(".traces > .filters [data-show=trouble]");
        assertThat(page.visible(".trace")).hasSize(3);
        page.click(".causes .example a");
        assertThat(page.visible(".session")).hasSize(2);
    }

    @Test
    void troubleBeyondItsSessionsLadderStillLeadsToTheSession() throws IOException {
        List<Sent> messages = new ArrayList<>();
        for (int i = 1; i <= 50; i++) {
            Sent first = Sent.request(10L * i, TwoClients.A, TwoClients.B, "long");
            Sent request = first.withText(
                    first.latin1().replace("CSeq: 1", "CSeq: " + i).replace("bKlong", "bK" + i));
            Sent answer = request.answer(10L * i + 1);
            String status = i == 1 ? "403 Forbidden" : i == 50 ? "404 Not Found" : "200 OK";
            messages.addAll(List.of(request, answer.withText(answer.latin1().replace("200 OK", status))));
        }
        Browser page = open("check", Capture.udp(messages).file());
        assertThat(page.evaluate(
                                "[...document.querySelectorAll('.troubles dd a')].map(link => document.querySelector(link.hash).localName).join()")
                        .asText())
                .isEqualTo("g,details");
    }
}
