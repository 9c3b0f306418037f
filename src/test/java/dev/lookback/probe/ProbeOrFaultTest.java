package dev.lookback.probe;

import static dev.lookback.support.Times.MILLISECOND;
import static dev.lookback.support.Times.SECOND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small captures on both sides of the line between a flaw of the probe and a fault of the system. */
class ProbeOrFaultTest {
    private static final String CLIENT = "10.0.0.1";
    private static final String SERVER = "10.0.0.2";
    private static final String UNANSWERED = "sip.request-gets-final-response";
    private static final String UNASKED = "sip.response-has-request";

    /** Some messages from 70 s on, between two whole transactions that make their windows observed. */
    private static Capture amidOthers(Sent... messages) {
        Sent first = Sent.request(0, CLIENT, SERVER, "first");
        Sent last = Sent.request(200_000, CLIENT, SERVER, "last");
        List<Sent> all = new ArrayList<>(List.of(first, first.answer(2)));
        all.addAll(List.of(messages));
        all.addAll(List.of(last, last.answer(200_002)));
        return Capture.udp(all);
    }

    private static Sent request(String callId) {
        return Sent.request(70_000, CLIENT, SERVER, callId);
    }

    private static Sent[] repeated(Sent request) {
        return IntStream.of(0, 500, 1500, 3500, 7500, 11_500, 15_500, 19_500, 23_500, 27_500, 31_500)
                .mapToObj(after -> request.withTime(request.time() + after * MILLISECOND))
                .toArray(Sent[]::new);
    }

    private static void assertExcused(Run run, String... named) {
        assertThat(run.failures()).isEmpty();
        assertThat(run.trace().get("warnings").toString()).contains(named);
    }

    @Test
    void aRequestThatIsNotRepeatedWasAnswered() {
        Path capture = amidOthers(request("a")).file();
        Run run = Run.check(capture);
        assertExcused(run, "missed the answer to frame 3 (OPTIONS)");
        assertThat(run.findings("inconclusive")).contains(UNANSWERED + "@3");
        assertThat(run.trace().at("/procedures/0/unanswered").asInt(-1)).isZero();
        assertThat(Run.check(capture, "--trust-probe").failures()).contains(UNANSWERED + "@3");
    }

    @Test
    void aLostAnswerExcusesNoOtherCall() {
        List<Sent> messages = new ArrayList<>(List.of(request("lost")));
        messages.addAll(List.of(repeated(request("ignored"))));
        assertThat(Run.check(amidOthers(messages.toArray(Sent[]::new)).file()).failures())
                .contains(UNANSWERED + "@4")
                .doesNotContain(UNANSWERED + "@3");
    }

    @Test
    void aDeadPeerIsAFaultThoughOnlyOneDirectionHasMessages() {
        List<Sent> messages = new ArrayList<>(List.of(repeated(request("a"))));
        messages.add(Sent.request(200_000, CLIENT, SERVER, "b"));
        Run run = Run.check(Capture.udp(messages).file());
        assertThat(run.failures()).contains(UNANSWERED + "@1");
        assertThat(run.trace().get("warnings")).isEmpty();
    }

    /** INVITEs that nobody repeats, 10 ms apart, from one sender or from many. */
    private static List<Sent> invites(int count, int senders) {
        return IntStream.range(0, count)
                .mapToObj(i -> Sent.request(70_000 + 10L * i, "10.0.9." + (1 + i % senders), SERVER, "flood" + i))
                .map(request -> request.withText(request.latin1().replace("OPTIONS", "INVITE")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"20, 1, 20", "40, 40, 40", "19, 1, 0"})
    void manyInvitesWithNeitherAnswerNorAckShowASilentNode(int count, int senders, int unanswered) {
        Run run = Run.check(
                amidOthers(invites(count, senders).toArray(Sent[]::new)).file());
        assertThat(run.trace().get("procedures").findValues("unanswered").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(unanswered);
        assertThat(run.failures().contains("sip.invite-gets-response@3")).isEqualTo(unanswered > 0);
        assertThat(Twins.holes(run).isEmpty()).isEqualTo(unanswered > 0);
    }

    @Test
    void theAcksOfSomeInvitesShowThatTheProbeLostTheAnswers() {
        List<Sent> messages = new ArrayList<>(invites(40, 1));
        for (Sent invite : invites(3, 1)) {
            messages.add(invite.withTime(invite.time() + 5 * SECOND)
                    .withText(invite.latin1().replace("INVITE", "ACK").replaceFirst("To: .*", "$0;tag=2")));
        }
        assertThat(Run.check(amidOthers(messages.toArray(Sent[]::new)).file()).failures())
                .noneMatch(failure -> failure.startsWith("sip.invite-gets-response"));
    }

    @Test
    void aCaptureOfNothingButInvitesMayHaveBeenFiltered() {
        List<Sent> messages = new ArrayList<>(invites(40, 1));
        messages.add(Sent.request(200_000, CLIENT, SERVER, "last"));
        assertThat(Run.check(Capture.udp(messages).file()).failures())
                .noneMatch(failure -> failure.startsWith("sip.invite-gets-response"));
    }

    @Test
    void aRequestThatTheNetworkCouldNotDeliverWasNotAnswered() {
        byte[] quoted = Wire.ip(CLIENT, SERVER, Wire.UDP, 1, Wire.udp(5060, 5060, new byte[0]));
        byte[] unreachable = Wire.ip(SERVER, CLIENT, 1, 2, Wire.join(Wire.hex("0303000000000000"), quoted));
        Run run = Run.check(amidOthers(request("a"))
                .edit(packets -> packets.add(3, new Captured(Sent.at(70_001), unreachable)))
                .file());
        assertThat(Twins.holes(run)).isEmpty();
        assertThat(run.trace().at("/procedures/0/unanswered").asInt()).isOne();
    }

    @Test
    void anAnswerWithoutARequestOnAWholeLinkIsAFault() {
        assertThat(Run.check(amidOthers(request("a").answer(70_002)).file()).failures())
                .contains(UNASKED + "@3");
    }

    @Test
    void aRequestThatAProxyMustHavePassedOnWasLostButAChangedBranchIsAFault() {
        Sent request = request("a");
        Sent onward = new Sent(
                Sent.at(70_001),
                SERVER,
                5060,
                "10.0.0.3",
                5060,
                request.latin1().replace("bKa", "bKp"));
        Sent answer = onward.answer(70_002);
        assertExcused(
                Run.check(amidOthers(request, answer, request.answer(70_003)).file()),
                "missed the request that frame 4 (200 OK) answers");
        Sent changed = answer.withText(answer.latin1().replace("bKp", "bKq"));
        assertThat(Run.check(amidOthers(request, onward, changed, request.answer(70_003))
                                .file())
                        .failures())
                .contains(UNASKED + "@5");
    }

    @ParameterizedTest
    @CsvSource({"90, false", "150, true"})
    void anAnswerWithoutARequestIsAFaultUnlessTheProbeLostPacketsNearIt(int gapAt, boolean fails) {
        List<Sent> exchanges = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Sent request = Sent.request(1000L * gapAt + 10L * i, "10.0.1.1", "10.0.1.2", "sctp" + i);
            exchanges.addAll(List.of(request, request.answer(1000L * gapAt + 10L * i + 1)));
        }
        SctpPackets association = new SctpPackets(0, 60_000).send(exchanges);
        List<Captured> withGap = association.capture().packets().stream()
                .filter(packet -> !new String(packet.bytes(), UTF_8).contains("Call-ID: sctp1"))
                .toList();
        Run run = Run.check(amidOthers(request("a").answer(70_002))
                .edit(packets -> packets.addAll(withGap))
                .sorted()
                .file());
        assertThat(run.failures().contains(UNASKED + "@3")).isEqualTo(fails);
    }

    @Test
    void aLoneClockIsPlacedSoThatARequestStaysAfterTheAnswerBeforeIt() {
        List<Sent> messages = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            // The client's packets are stamped 20 ms early. It answers in 4 ms, and acts on an answer in 1 ms.
            long at = 70_000 + 1000L * round;
            Sent poll = Sent.request(at, SERVER, CLIENT, "poll" + round);
            Sent first = register(at + 80, round, 1);
            Sent second = register(at + 85, round, 2);
            messages.addAll(List.of(
                    poll, poll.answer(at - 16), first, first.answer(at + 104), second, second.answer(at + 109)));
        }
        assertExcused(Run.check(Capture.udp(messages).sorted().file()), "two clocks");
    }

    private static Sent register(long millisecond, int call, int sequence) {
        Sent request = Sent.request(millisecond, CLIENT, SERVER, "register" + call);
        return request.withText(request.latin1()
                .replace("OPTIONS sip:b@", "REGISTER sip:")
                .replace("1 OPTIONS", sequence + " REGISTER")
                .replace("z9hG4bK", "z9hG4bK" + sequence));
    }

    @Test
    void aLoneSilenceInsideASlowExchangeIsTheProbes() {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Sent request = Sent.request(70_000 + 100L * i, CLIENT, SERVER, "before" + i);
            messages.addAll(List.of(request, request.answer(70_001 + 100L * i)));
        }
        Sent cut = Sent.request(70_850, CLIENT, SERVER, "cut");
        Sent other = Sent.request(191_200, CLIENT, SERVER, "after");
        messages.addAll(List.of(cut, other, other.answer(191_201), cut.answer(191_500)));
        assertExcused(Run.check(Capture.udp(messages).sorted().file()), "the clock jumped forward");
    }

    @Test
    void aScannerPutsNoOtherLinkInDoubt() {
        List<Sent> messages = new ArrayList<>(List.of(
                Sent.request(69_000, "203.0.113.9", SERVER, "scan1"),
                Sent.request(69_500, "203.0.113.9", SERVER, "scan2")));
        messages.addAll(List.of(repeated(request("ignored"))));
        Run run = Run.check(amidOthers(messages.toArray(Sent[]::new)).file());
        assertThat(Twins.holes(run)).containsExactly("one-way");
        assertThat(run.failures()).contains(UNANSWERED + "@5").doesNotContain(UNANSWERED + "@3");
    }

    @Test
    void answersToAWrongAddressAreAFault() throws IOException {
        Capture clean = ProbeFlaw.generated(List.of("gtpv2"), 20);
        int client = ProbeFlaw.source(clean.packets().get(0));
        Capture misdirected = clean.map(packet -> ProbeFlaw.destination(packet) == client
                ? packet.with(ByteBuffer.wrap(packet.bytes().clone())
                        .putInt(30, client + 100)
                        .array())
                : packet);
        assertThat(Run.check(misdirected.file(), "--from-start", "--to-end").failures())
                .anyMatch(failure -> failure.startsWith("gtpv2.request-gets-response"));
    }

    @ParameterizedTest
    @CsvSource({"gtpv2, true", "gtpv2, false", "pfcp, true", "pfcp, false"})
    void onlyRequestsOrOnlyAnswers(String flow, boolean requests) throws IOException {
        Capture clean = ProbeFlaw.generated(List.of(flow), 30);
        List<Captured> kept = Run.events(clean.file()).stream()
                .filter(message -> message.get("name").asText().matches(".*(Response|Acknowledge)") != requests)
                .map(message -> clean.packets().get(message.get("frame").asInt() - 1))
                .toList();
        assertExcused(Run.check(new Capture(1, kept).file(), "--from-start", "--to-end"), "captured");
    }

    @Test
    void anAnswerJustBeforeItsRequestIsPutAfterIt() {
        Sent request = request("a");
        Run run = Run.check(amidOthers(request.answer(69_999), request).file());
        assertExcused(run, "two clocks", "frame 3 (200 OK) is stamped 1 ms before its request, frame 4");
        assertThat(run.counts().get(UNANSWERED)).isEqualTo("3/0/0");
    }

    @Test
    void sctpDataThatIsStampedAfterItsAcknowledgementIsKept() {
        Sent request = request("a");
        Capture whole = SctpPackets.of(List.of(request, request.answer(70_002)));
        long client = ByteBuffer.wrap(Wire.address(CLIENT)).getInt();
        Capture skewed = whole.map(packet ->
                        ByteBuffer.wrap(packet.bytes()).getInt(12) == client ? packet.later(50 * MILLISECOND) : packet)
                .sorted();
        assertThat(Run.events(skewed.file(), "--protocol", "sip")).hasSize(2);
    }

    @Test
    void aSmallStepBackKeepsTheOrderOfTheFile() {
        Sent request = request("a");
        assertExcused(Run.check(amidOthers(request, request.answer(69_500)).file()), "steps back by 500 ms at frame 4");
    }

    @Test
    void oneStepBackIsReportedOnce() {
        List<Sent> messages = new ArrayList<>();
        for (long at : new long[] {10_000, 6000, 6100, 6200, 8000, 9400, 9500, 11_600, 13_500, 13_600}) {
            Sent request = Sent.request(at, CLIENT, SERVER, "at" + at);
            messages.addAll(List.of(request, request.answer(at + 5)));
        }
        Run run = Run.check(Capture.udp(messages).file());
        assertExcused(run, "steps back by 4.005 s at frame 3");
        assertThat(run.trace().get("warnings")).hasSize(1);
    }

    @Test
    void aSlowAnswerInAQuietCaptureIsAFaultButOneADayLaterIsNot() throws IOException {
        Capture clean = ProbeFlaw.generated(List.of("gtpv2"), 1);
        long asked = clean.packets().get(clean.size() - 2).time();
        Function<Long, Run> answeredAfter =
                delay -> Run.check(clean.map(packet -> packet.time() > asked ? packet.later(delay) : packet)
                        .file());
        assertThat(answeredAfter.apply(90 * SECOND).failures())
                .contains("gtpv2.request-gets-response@" + (clean.size() - 1));
        assertExcused(answeredAfter.apply(86_400 * SECOND), "the clock jumped forward");
    }

    /** Leaves out some messages of an association as if they had taken another one, which leaves no gap in its TSNs. */
    private static Capture overTwoLinks(Capture clean, Predicate<JsonNode> onTheOther) {
        Set<Integer> gone = Run.events(clean.file(), "--protocol", "isup", "-e", "isup.cic").stream()
                .filter(onTheOther)
                .map(message -> message.get("frame").asInt() - 1)
                .collect(Collectors.toSet());
        Map<Integer, Integer> skipped = new HashMap<>();
        List<Captured> kept = new ArrayList<>();
        for (int i = 0; i < clean.size(); i++) {
            Captured packet = clean.packets().get(i);
            int before = skipped.merge(ProbeFlaw.source(packet), gone.contains(i) ? 1 : 0, Integer::sum);
            ByteBuffer bytes = ByteBuffer.wrap(packet.bytes().clone());
            if (!gone.contains(i)) {
                kept.add(
                        before == 0
                                ? packet
                                : packet.with(bytes.putInt(50, bytes.getInt(50) - before)
                                        .array()));
            }
        }
        return new Capture(1, kept);
    }

    @Test
    void answersThatTakeAnotherLinkForSomeCircuits() throws IOException {
        Capture clean = ProbeFlaw.generated(List.of("isup"), 60);
        String caller =
                Run.events(clean.file(), "--protocol", "isup").get(0).get("src").asText();
        Capture seen = overTwoLinks(
                clean,
                message -> !message.get("src").asText().equals(caller)
                        && message.at("/fields/isup.cic/0").asInt() % 8 == 3);
        Run run = Run.check(seen.file(), "--from-start", "--to-end");
        assertExcused(run, "only for some values");
        assertThat(Twins.holes(run)).containsOnly("other-link");
    }

    @Test
    void messagesThatTakeTwoLinksInTurn() throws IOException {
        Random random = new Random(1);
        Capture seen = overTwoLinks(ProbeFlaw.generated(List.of("isup"), 100), message -> random.nextBoolean());
        assertExcused(Run.check(seen.file(), "--from-start", "--to-end"), "both requests and answers have no partner");
    }

    @Test
    void aCopyBehindANatIsDroppedButARelayedOneIsNot() {
        Sent request = request("a");
        Sent relayed = new Sent(request.time() + MILLISECOND, SERVER, 5060, "10.0.0.3", 5060, request.latin1());
        assertThat(Run.events(Capture.udp(List.of(request, relayed)).file())).hasSize(2);
        Sent translated = new Sent(request.time() + MILLISECOND, "203.0.113.1", 4000, SERVER, 5060, request.latin1());
        Path both = Capture.of(
                        Capture.RAW_IP,
                        List.of(request, translated),
                        sent -> sent.ip(Wire.UDP, 77, Wire.udp(sent.sourcePort(), 5060, sent.bytes())))
                .file();
        assertThat(Run.events(both)).hasSize(1);
        assertThat(Run.events(both, "--trust-probe")).hasSize(2);
    }

    @Test
    void pdmlAndAPipeAreReadLikeTheCaptureButJsonLinesIsTakenAsGiven() {
        Capture capture = amidOthers(request("a"));
        Map<String, String> expected = Run.check(capture.file()).counts();
        Path pdml = Scratch.file("flawed.pdml", Tools.bytes("tshark", "-r", capture.file(), "-T", "pdml"));
        assertThat(Run.check(pdml).counts()).isEqualTo(expected);
        assertThat(Run.withInput(capture.pcap(), "check", "-", "--format", "json")
                        .counts())
                .isEqualTo(expected);

        String lines = Run.of(
                        "events",
                        capture.file(),
                        "--format",
                        "jsonl",
                        "-e",
                        "msg.transport",
                        "-e",
                        "sip.Call-ID",
                        "-e",
                        "sip.Method",
                        "-e",
                        "sip.CSeq.seq",
                        "-e",
                        "sip.CSeq.method",
                        "-e",
                        "sip.Via.branch")
                .out();
        Run log = Run.check(Scratch.file("flawed.jsonl", lines.getBytes(UTF_8)));
        assertThat(log.trace().at("/procedures/0/unanswered").asInt()).isOne();
    }
}
