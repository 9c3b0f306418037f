package dev.lookback.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.api.Lookback;
import dev.lookback.api.Result;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.run.batch.ResultCodec;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import dev.lookback.verdict.TraceResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each log is written as "second sender receiver message field=value…", with semicolons between the messages. */
class ProcedureTest {
    private static final Map<String, String> USUAL_FIELDS =
            Map.of("sip", "Call-ID=c CSeq=1 CSeq-method=INVITE From-tag=f branch=1");

    private static Path log(String protocol, String messages) {
        return Scratch.file(
                "log.jsonl",
                Arrays.stream(messages.split(";"))
                        .map(one -> line(protocol, one.strip()))
                        .collect(Collectors.joining()));
    }

    private static String line(String protocol, String message) {
        List<String> words = List.of(message.split(" +"));
        if (words.size() == 1) {
            return "{\"time\": %s, \"protocol\": \"other\"}\n".formatted(message);
        }
        String fields = Arrays.stream((USUAL_FIELDS.getOrDefault(protocol, "") + " "
                                + String.join(" ", words.subList(4, words.size())))
                        .split(" "))
                .filter(field -> !field.isEmpty())
                .map(field -> field.split("="))
                .collect(Collectors.toMap(field -> field[0], field -> field[1], (usual, given) -> given))
                .entrySet()
                .stream()
                .map(field -> "\"%s\": \"%s\"".formatted(field.getKey(), field.getValue()))
                .collect(Collectors.joining(", "));
        String name = words.get(3);
        String naming = !protocol.equals("sip")
                ? ""
                : (name.matches("\\d+") ? ", \"Status\": \"" : ", \"Method\": \"") + name + "\"";
        return "{\"time\": %s, \"protocol\": \"%s\", \"src\": \"%s\", \"dst\": \"%s\", \"name\": \"%s\", \"fields\": {%s%s}}\n"
                .formatted(
                        words.get(0),
                        protocol,
                        words.get(1),
                        words.get(2),
                        naming.isEmpty() ? name : "",
                        fields,
                        naming);
    }

    /** Such as "Call 1 rejected [486 Busy Here @3]". */
    private static String outcomes(Object... arguments) {
        List<String> procedures = new ArrayList<>();
        for (JsonNode procedure : Run.check(arguments).trace().get("procedures")) {
            StringBuilder text = new StringBuilder(procedure.get("name").asText());
            for (String outcome : List.of("succeeded", "rejected", "unanswered", "normal", "open")) {
                text.append(procedure.get(outcome).asLong() == 0 ? "" : " " + procedure.get(outcome) + " " + outcome);
            }
            for (JsonNode trouble : procedure.get("troubles")) {
                text.append(" [" + (trouble.get("cause").isNull() ? "" : trouble.get("cause") + " ")
                        + trouble.get("text").asText() + " @"
                        + trouble.get("frames").toString().replaceAll("[\\[\\]]", "") + "]");
            }
            procedures.add(text.toString());
        }
        return String.join(" + ", procedures);
    }

    @Test
    void requestsThatWaitAmongThousandsEndLikeAnyOther() {
        StringBuilder messages = new StringBuilder();
        for (int call = 0; call < 5000; call++) {
            messages.append("0 10.0.%d.1 p INVITE Call-ID=call-%d@host From=sip:u%d@x To=sip:b@x;"
                    .formatted(call % 200, call, call));
        }
        messages.append("""
                1 p 10.0.1.1 200 Call-ID=call-1@host; 1 p 10.0.2.1 180 Call-ID=call-2@host;
                1 p q INVITE Call-ID=call-3@host branch=2; 2 q p 486 Call-ID=call-3@host branch=2;
                2 p 10.0.3.1 486 Call-ID=call-3@host; 2 p 10.0.4.1 407 Call-ID=call-4@host; 99""");
        assertThat(outcomes(log("sip", messages.toString()), "--max-findings", "1"))
                .isEqualTo("Call 1 succeeded 2 rejected 4996 unanswered 1 open [no answer in 32 s @1]"
                        + " [486 Busy Here @5004]"
                        + " [407 Proxy Authentication Required: the request was not sent again @5006]");
    }

    @Test
    void whatLiesBehindATroubleIsFoundAfterALongStretchWithoutAny() {
        Path log = log(
                "sip",
                "0 a b INVITE;" + "1 x y ACK Call-ID=other CSeq-method=ACK;".repeat(26_000)
                        + "9 b a 403 CSeq=2 CSeq-method=INFO; 99");
        assertThat(Run.check(log, "--only", "sip.response-has-request")
                        .trace()
                        .at("/procedures/0/troubles/0")
                        .toString())
                .contains("Call-ID c", "INFO rejected: 403 Forbidden");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            answered          | 0 a b INVITE; 1 b a 180; 2 b a 200; 2 a b ACK CSeq-method=ACK | Call 1 succeeded
            challenged        | 0 a b INVITE; 1 b a 407; 2 a b INVITE CSeq=2 branch=2; 3 b a 200 CSeq=2 branch=2 | Call 1 succeeded 1 normal
            case of a branch  | 0 a b INVITE branch=z9hG4bKAbCdEf; 1 b a 200 branch=Z9HG4BKaBcDeF; 2 a b INVITE CSeq=2 branch=Äb; 3 b a 200 CSeq=2 branch=äB | Call 2 succeeded
            not only its case | 0 a b INVITE branch=z9hG4bK[1; 1 b a 180 branch=z9hG4bK{1; 99 | Call 1 unanswered [no answer in 32 s @1]
            redirected        | 0 a b INVITE; 1 b a 302 | Call 1 normal
            all sent twice    | 0 a b INVITE; 1 a b INVITE; 2 b a 486; 2 a b INVITE; 3 b a 486; 99 | Call 1 rejected [486 Busy Here @3]
            request crosses   | 0 a b INVITE; 1 b a 200; 1 a b INVITE; 99 | Call 1 succeeded
            no request        | 0 p a 403 CSeq-method=MESSAGE; 1 p a 403 CSeq-method=MESSAGE | MESSAGE 1 rejected [403 Forbidden @1]
            relayed alone     | 0 b p 404 branch=2; 0 p a 404 | Call 1 rejected [404 Not Found @1]
            two proxies       | 0 a p INVITE; 0 p q INVITE branch=2; 0 q b INVITE branch=3; 1 b q 486 branch=3; 1 q p 486 branch=2; 1 p a 486 | Call 1 rejected [486 Busy Here @4]
            cause of a proxy  | 0 a p INVITE; 0 p b INVITE branch=2; 1 b p 503 branch=2; 1 p a 500 | Call 1 rejected [500 Server Internal Error @4]
            one fork answers  | 0 a p INVITE; 0 p b INVITE branch=2; 0 p c INVITE branch=3; 0 p d INVITE branch=4; 1 b p 486 branch=2; 2 c p 200 branch=3; 2 p a 200; 3 d p 480 branch=4; 99 | Call 1 succeeded
            only the forks    | 0 p b INVITE; 0 p c INVITE branch=2; 1 b p 486; 2 c p 200 branch=2 | Call 1 succeeded
            one fork rings    | 0 p b INVITE; 0 p c INVITE branch=2; 1 b p 486; 2 c p 180 branch=2; 99 | Call 1 open
            failover          | 0 a p INVITE; 1 p a 503; 1 a q INVITE branch=2; 2 q a 200 branch=2 | Call 1 succeeded 1 rejected [503 Service Unavailable @2]
            rings on          | 0 a b INVITE; 1 b a 180; 9999 | Call 1 open
            timer B           | 0 a b INVITE; 32 | Call 1 unanswered [no answer in 32 s @1]
            ends too early    | 0 a b INVITE; 31.9 | Call 1 open
            just in time      | 0 a b INVITE; 32 b a 200 | Call 1 succeeded
            timer F runs on   | 0 a b BYE CSeq-method=BYE; 1 b a 100 CSeq-method=BYE; 40 | BYE 1 unanswered [no answer in 32 s @1]
            multicast         | 0 10.0.0.1 224.0.1.75 SUBSCRIBE CSeq-method=SUBSCRIBE; 99 | Subscription 1 normal
            skewed probes     | 0 b a 200; 0.001 a b INVITE; 99 | Call 1 open
            """)
    void sipFollowsItsTransactions(String name, String messages, String expected) {
        assertThat(outcomes(log("sip", messages))).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            gtpv2 | 0 a b Create-Session-Request Seq=1; 1 b a Create-Session-Response Seq=1 Cause=18 | Create Session 1 succeeded
            gtpv2 | 0 a b Modify-Bearer-Request Seq=1; 1 b a Modify-Bearer-Response Seq=1 Cause=64 | Modify Bearer 1 rejected [64 Context Not Found @2]
            gtpv2 | 0 a b Delete-Bearer-Command Seq=1; 1 b a Delete-Bearer-Request Seq=1; 2 a b Delete-Bearer-Response Seq=1 Cause=16 | Delete Bearer Command 1 succeeded + Delete Bearer 1 succeeded
            gtpv2 | 0 a b Echo-Request Seq=1 gtpv2.message_type=1; 1 c a Echo-Response Seq=1 gtpv2.message_type=2; 99 | Echo 1 open
            pfcp | 0 a b Heartbeat-Request Seq=1; 1 b a Heartbeat-Response Seq=2; 99 | Heartbeat 1 unanswered [no answer in 30 s @1]
            diameter | 0 a b Update-Location-Request Hop-by-Hop=1 End-to-End=1 diameter.cmd.code=316 diameter.flags.request=1; 1 b a Update-Location-Answer Hop-by-Hop=1 End-to-End=1 diameter.cmd.code=316 diameter.flags.request=0 Experimental-Result=5001 | Update Location 1 rejected [5001 ERROR_USER_UNKNOWN @2]
            ngap | 0 a b NG-Setup-Request Procedure=21; 1 b a NG-Setup-Failure Procedure=21 ngap.misc=4 | NG Setup 1 rejected [4 misc: unknown-PLMN-or-SNPN @2]
            ngap | 0 a b Initial-Context-Setup-Request Procedure=14 AMF-UE-ID=1; 1 b a UE-Context-Release-Request AMF-UE-ID=1; 99 | Initial Context Setup 1 normal + UE Context Release Request 1 unanswered [no answer in 30 s @2]
            ngap | 0 a b Initial-Context-Setup-Request Procedure=14 AMF-UE-ID=1; 1 b a UE-Context-Release-Request AMF-UE-ID=2; 99 | Initial Context Setup 1 unanswered [no answer in 30 s @1] + UE Context Release Request 1 unanswered [no answer in 30 s @2]
            s1ap | 0 a b E-RAB-Setup-Request Procedure=5 MME-UE-ID=1; 0 a b E-RAB-Setup-Request Procedure=5 MME-UE-ID=1; 1 b a E-RAB-Setup-Response Procedure=5 MME-UE-ID=1; 1 b a E-RAB-Setup-Response Procedure=5 MME-UE-ID=1 IE=29 | E-RAB Setup 1 succeeded 1 rejected [an E-RAB could not be set up or modified @4]
            f1ap | 0 a b Error-Indication f1ap.protocol=0 | Error Indication 1 rejected [0 protocol: transfer-syntax-error @1]
            e2ap | 0 a b RIC-Control-Request Procedure=4 Requestor=1; 99 | RIC Control 1 normal
            wimaxasncp | 0 a b Path-Reg-Req Function=3 Transaction=1; 1 b a Path-Reg-Rsp Function=3 Transaction=1 Failure=51 | Path Reg 1 rejected [51 No resources @2]
            isup | 0 a b IAM cic=1; 1 b a ACM cic=1; 50 a b REL cic=1 cause=16; 51 b a RLC cic=1 | Call 1 normal + Release 1 succeeded
            isup | 0 a b IAM cic=1; 1 b a REL cic=1 cause=34; 2 a b RLC cic=1 | Call 1 rejected [34 No circuit/channel available @2] + Release 1 succeeded
            isup | 0 a b IAM cic=1; 1 b a ANM cic=1; 9 b a REL cic=1 cause=41 | Call 1 succeeded + Abnormal Release 1 rejected [41 Temporary failure @3] + Release 1 open
            tcap | 0 a b Begin otid=01 operation=2; 1 b a End dtid=01 tcap.component=163 tcap.error=1 | Dialogue 1 rejected [1 Return Error @2]
            tcap | 0 a b Begin otid=01 tcap.map.operation=2; 1 b a Continue otid=02 dtid=01 tcap.component=161 tcap.map.operation=7; 2 a b Continue otid=01 dtid=02 tcap.component=162; 3 b a End dtid=01 tcap.component=163 tcap.map.error=8 | MAP updateLocation 1 rejected [8 roamingNotAllowed @4] + MAP insertSubscriberData 1 succeeded
            tcap | 0 a b Begin otid=01 tcap.map.operation=45; 0 a b Begin otid=02 tcap.map.operation=44; 99 | MAP sendRoutingInfoForSM 1 unanswered [no answer in 30 s @1] + MAP mt-ForwardSM 1 open
            tcap | 0 b a Continue otid=02 dtid=01 tcap.cap.operation=35 tcap.invoked_id=3; 1 a b End dtid=02 tcap.component=163 tcap.answered_id=3 tcap.cap.error=7 | CAMEL applyCharging 1 rejected [7 missingParameter @2]
            sccp | 0 a b CR slr=1; 1 b a CREF dlr=1 sccp.refusal_cause=10; 2 b a UDTS sccp.return_cause=12 | Connection 1 rejected [10 Subsystem failure @2] + Message Returned 1 rejected [12 Hop counter violation @3]
            ngap | 0 a b PDU-Session-Resource-Modify-Request AMF-UE-ID=1 Procedure=26; 1 b a PDU-Session-Resource-Modify-Response AMF-UE-ID=1 Procedure=26 ngap.qos.failed=5 ngap.radioNetwork=36 | PDU Session Resource Modify 1 normal
            ngap | 0 a b PDU-Session-Resource-Modify-Request AMF-UE-ID=1 Procedure=26; 1 b a PDU-Session-Resource-Modify-Response AMF-UE-ID=1 Procedure=26 ngap.qos.failed=5 ngap.radioNetwork=34 | PDU Session Resource Modify 1 rejected [34 radioNetwork: not-supported-5QI-value @2]
            s1ap | 0 a b UE-Context-Release-Request MME-UE-ID=1 s1ap.radioNetwork=26; 1 b a UE-Context-Release-Command MME-UE-ID=1 | Abnormal Release 1 rejected [26 radioNetwork: failure-in-radio-interface-procedure @1] + UE Context Release Request 1 succeeded + UE Context Release 1 open
            f1ap | 0 a b Initial-UL-RRC-Message-Transfer DU-UE-ID=1; 99 | RRC Connection 1 unanswered [no answer in 30 s @1]
            m3ua | 0 a b ASPAC m3ua.message_type=1; 1 b a ERR m3ua.error_code=25; 99 | ASP Active 1 normal + Error 1 rejected [25 Invalid Routing Context @2]
            """)
    void eachProtocolTellsItsOutcomes(String protocol, String messages, String expected) {
        assertThat(outcomes(log(protocol, messages))).isEqualTo(expected);
    }

    @Test
    void aResetExcusesARequestInALogWithoutEnds() {
        String log = """
                {"time": 0, "protocol": "isup", "name": "IAM", "fields": {"cic": 1}}
                {"time": 1, "protocol": "isup", "name": "GRS", "fields": {"cic": 1}}
                {"time": 2, "protocol": "isup", "name": "GRA", "fields": {"cic": 1}}
                {"time": 99, "protocol": "other"}
                """;

        assertThat(outcomes(Scratch.file("log.jsonl", log))).startsWith("Call 1 normal");
    }

    @Test
    void theEndOfTheCaptureLeavesARequestOpenUnlessNothingMoreCanCome() {
        String six = "0 a b INVITE; 0.5 a b INVITE; 1.5 a b INVITE; 3.5 a b INVITE; 7.5 a b INVITE; 15.5 a b INVITE";

        assertThat(outcomes(log("sip", six))).isEqualTo("Call 1 open");
        assertThat(outcomes(log("sip", six + "; 31.5 a b INVITE")))
                .isEqualTo("Call 1 unanswered [no answer to 7 transmissions @1]");
        assertThat(outcomes(log("sip", six), "--to-end")).startsWith("Call 1 unanswered");
    }

    @Test
    void aCutPacketLeavesOpenTheRequestsThatWaitedAtItsTime() {
        Sent hidden = Sent.request(0, "10.0.0.1", "10.0.0.2", "hidden");
        Sent ignored = Sent.request(10, "10.0.0.1", "10.0.0.2", "ignored");
        Sent later = Sent.request(60_000, "10.0.0.1", "10.0.0.2", "later");
        Sent again = ignored.withTime(Sent.at(510));
        Capture whole = Capture.udp(List.of(hidden, ignored, hidden.answer(20), again, later, later.answer(60_010)));
        long cutAt = Sent.at(20);

        assertThat(outcomes(whole.file())).contains("2 succeeded 1 unanswered");
        assertThat(outcomes(whole.map(packet -> packet.time() == cutAt ? packet.snapped(50) : packet)
                        .file()))
                .endsWith("1 succeeded 2 open");
        assertThat(outcomes(whole.map(packet -> packet.time() >= later.time() ? packet.snapped(50) : packet)
                        .file()))
                .contains("1 succeeded 1 unanswered");
    }

    @Test
    void icmpErrorsAboutOneDestinationAreOneRejectionAndNoMessages() {
        List<Capture.Captured> packets = new ArrayList<>();
        for (int port : new int[] {5060, 5060, 53}) {
            byte[] quoted = Wire.ip("10.0.0.1", "10.0.0.2", Wire.UDP, 1, Wire.udp(40000, port, new byte[0]));
            byte[] error = Wire.join(Wire.hex("0303000000000000"), quoted);
            packets.add(new Capture.Captured(
                    Sent.at(500L * packets.size()), Wire.ip("10.0.0.2", "10.0.0.1", 1, packets.size(), error)));
        }
        Path file = new Capture(Capture.RAW_IP, packets).file();

        assertThat(outcomes(file)).isEqualTo("SIP Delivery 1 rejected [3 Port Unreachable @1]");
        assertThat(Run.check(file).trace().get("messages").asInt()).isZero();
    }

    @Test
    void groupsAreBoundedButCountsAreWhole() {
        Path log = log(
                "sip",
                IntStream.range(0, 100)
                        .mapToObj(n -> "0 n" + n + " a 486 Call-ID=" + n)
                        .collect(Collectors.joining(";")));

        JsonNode call = Run.of("check", "--format", "json", "--max-findings", 2, log)
                .trace()
                .get("procedures")
                .get(0);

        assertThat(call.get("troubles").size()).isLessThan(50);
        assertThat(call.get("troubles").findValues("count").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum())
                .isEqualTo(100);
        assertThat(call.get("troubles").get(0).get("frames")).hasSize(2);
    }

    @Test
    void theDelayRunsFromTheFirstTransmissionToTheFinalAnswer() {
        JsonNode call = Run.check(log("sip", "0 a b INVITE; 0.5 a b INVITE; 1 b a 180; 2.5 b a 200"))
                .trace()
                .get("procedures")
                .get(0);

        assertThat(call.get("delays").get("max").asDouble()).isEqualTo(2.5);
    }

    @Test
    void anExtensionChangesOutcomesTimeoutsAndCauses() {
        Path extension = Scratch.file("mine.xml", """
                <protocol extends="sip">
                  <procedures>
                    <procedure id="invite" timeout="8s"/>
                    <answer message="486" outcome="normal"/>
                    <cause field="sip.Status-Code">499 Out of credit</cause>
                  </procedures>
                </protocol>""");
        Path log = log(
                "sip", "0 a b INVITE; 1 b a 486; 2 a b INVITE Call-ID=2; 3 b a 499 Call-ID=3; 4 b a 404 Call-ID=4; 11");

        assertThat(outcomes(log, "--protocol-defs", extension))
                .isEqualTo(
                        "Call 2 rejected 1 unanswered 1 normal [499 Out of credit @4] [404 Not Found @5] [no answer in 8 s @3]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <answer message="486" outcome="busy"/> | 2:32 | unknown outcome 'busy'
            <answer message="Bussy" outcome="normal"/> | 2:18 | unknown sip message 'Bussy'
            <error where="sip.Reasn"/> | 2:15 | sip.Reason
            <answer outcome="normal" same="Call-ID"/> | 2:32 | the same fields of the request
            <procedure id="mine" request="INFO" same="Call-ID"/> | 2:1 | 'timeout'
            <cause field="Status">1 one; two</cause> | 2:30 | a number and a name
            """)
    void aMistakeIsShownInItsPlace(String declaration, String place, String message) {
        Path file = Scratch.file(
                "mine.xml", "<protocol extends=\"sip\"><procedures>\n" + declaration + "\n</procedures></protocol>");

        Run lint = Run.of("lint", file);
        Run check = Run.of("check", log("sip", "0"), "--protocol-defs", file);

        assertThat(lint.out() + lint.err()).contains("mine.xml:" + place, message);
        assertThat(check.err()).contains("mine.xml:" + place, message);
        assertThat(check.status()).isEqualTo(2);
    }

    @Test
    void watchTellsOfEachTroubleBeforeItsSummary() throws Exception {
        byte[] log = Files.readAllBytes(log("sip", "0 a b INVITE; 1 b a 486; 2 a b INVITE Call-ID=2; 99"));

        List<JsonNode> events = Run.withInput(log, "watch", "-", "--format", "jsonl")
                .out()
                .lines()
                .map(Run::parse)
                .toList();

        assertThat(events)
                .filteredOn(event -> event.get("event").asText().equals("trouble"))
                .map(event -> event.get("outcome").asText() + " " + event.get("cause") + " @" + event.get("frame"))
                .containsExactly("rejected 486 @2", "unanswered null @3");
        assertThat(events.get(events.size() - 1)
                        .at("/traces/0/procedures/0/attempts")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.withInput(log, "watch", "-").out())
                .contains("TROUBLE  sip Call  rejected: cause 486, Busy Here\n      frame 2 ");
    }

    @Test
    void aBatchSumsTroubleByCauseAndItsJournalKeepsIt() {
        Path one = log("sip", "0 b a 486; 1 c a 486 Call-ID=2; 2 b a 404 Call-ID=3");
        Path other = Scratch.file("other.jsonl", line("sip", "0 b a 486"));
        TraceResult result = new TraceChecker(
                        RuleSet.none(),
                        InputOptions.plain(ProtocolCatalog.load(List.of())),
                        new EngineOptions(false, false, false, 0),
                        List.of())
                .check(List.of(TraceInput.of(one)), 1);

        assertThat(Run.check(one, other).json().at("/summary/troubles/0")).hasToString("""
        {"protocol":"sip","name":"Call","outcome":"rejected","cause":486,"text":"Busy Here","count":3,"traces":2}""");
        assertThat(result.troubleCount()).isEqualTo(3);
        assertThat(ResultCodec.decode(ResultCodec.encode(result, text -> text)).procedures())
                .isEqualTo(result.procedures());
    }

    @Test
    void theJavaApiHasTheTroubles() {
        Result result = new Lookback().check(log("sip", "0 a b INVITE; 1 b a 603"));

        assertThat(result.procedures()).map(String::valueOf).containsExactly("sip Call: 0 of 1 succeeded");
        assertThat(result.troubles().get(0).cause()).hasValue(603);
        assertThat(result.troubles().get(0).frames()).containsExactly(2L);
    }

    @Test
    void listShowsEveryBundledDeclaration() {
        Run run = Run.of("list", "procedures");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Procedures of sip", "Procedures of tcap", "waits 32 s");
    }

    @Test
    void bundledDeclarationsReadOnlyDeclaredFields() throws Exception {
        try (var files = Files.list(Path.of("protocol-defs"))) {
            // A changed copy is checked as strictly as a user's own file.
            for (Path file : files.toList()) {
                Run lint = Run.of("lint", Scratch.file("copy.xml", Files.readString(file) + "\n"));
                assertThat(lint.status()).as(file + lint.out() + lint.err()).isZero();
            }
        }
    }
}
