package dev.lookback.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small logs, each with one thing that must join two messages or keep them apart. */
class SessionJoiningTest {
    private static final String ALICE = "001010000000001";
    private static final String BOB = "001010000000002";

    @TempDir
    Path directory;

    private final List<String> lines = new ArrayList<>();
    private double time = 1000;

    /** Takes "protocol name sender receiver", and then each field as "name=value" or "name=value,value". */
    private void send(String head, String... fields) {
        String[] words = head.split(" ", -1);
        String values = Stream.of(fields)
                .map(field -> "\"" + field.replace(",", "\", \"").replaceFirst("=", "\": [\"") + "\"]")
                .collect(Collectors.joining(", "));
        time += 0.01;
        lines.add(
                "{\"time\": %s, \"protocol\": \"%s\", \"name\": \"%s\", \"src\": \"%s\", \"dst\": \"%s\", \"fields\": {%s}}"
                        .formatted(time, words[0], words[1], words[2], words[3], values));
    }

    private Path trace() throws IOException {
        return Files.write(directory.resolve("trace.jsonl"), lines);
    }

    private List<JsonNode> sessions(Object... more) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("sessions", trace(), "--format", "jsonl"), Stream.of(more))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().map(Run::parse).toList();
    }

    /** Each session as "kind first-last messages". */
    private List<String> spans(Object... more) throws IOException {
        return sessions(more).stream()
                .filter(one -> !one.get("kind").asText().equals(Session.NODES))
                .map(one -> one.get("kind").asText() + " " + one.get("first") + "-" + one.get("last") + " "
                        + one.get("messages"))
                .toList();
    }

    private void createSession(String imsi, int number, int tunnel, String address) {
        send(
                "gtpv2 Create-Session-Request mme sgw",
                "e212.imsi=" + imsi,
                "gtpv2.teid=0",
                "gtpv2.seq=" + number,
                "gtpv2.sender.teid=" + number);
        send(
                "gtpv2 Create-Session-Response sgw mme",
                "gtpv2.teid=" + number,
                "gtpv2.seq=" + number,
                "gtpv2.message.cause=16",
                "gtpv2.core_tunnel.teid=" + tunnel,
                "gtpv2.core_tunnel.ipv4=10.0.0.9",
                "gtpv2.pdn_addr_and_prefix.ipv4=" + address);
    }

    private void connect(String enb, int enbId, int mmeId, int tunnel) {
        send("s1ap Initial-UE-Message " + enb + " mme", "s1ap.ENB_UE_S1AP_ID=" + enbId);
        send(
                "s1ap Initial-Context-Setup-Request mme " + enb,
                "s1ap.ENB_UE_S1AP_ID=" + enbId,
                "s1ap.MME_UE_S1AP_ID=" + mmeId,
                "s1ap.uplink.teid=" + tunnel,
                "s1ap.uplink.ipv4=10.0.0.9");
    }

    private void invite(String hop, String callId, String... more) {
        send(
                "sip INVITE " + hop,
                Stream.concat(
                                Stream.of("sip.Call-ID=" + callId, "sip.CSeq.method=INVITE", "sip.CSeq.seq=1"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void aTunnelJoinsTheRadioSideToItsSubscriberAgainAndAgain() throws IOException {
        createSession(ALICE, 1, 71, "10.45.0.1");
        createSession(BOB, 2, 72, "10.45.0.2");
        connect("enb", 1, 1, 72);
        connect("enb", 2, 2, 71);
        connect("enb", 3, 3, 71);

        assertThat(spans()).containsExactly("subscriber 1-10 6", "subscriber 3-6 4");
        assertThat(Run.of("sessions", trace()).out()).contains("joined by tunnel 71 in frame 8");
    }

    @Test
    void withoutTheCoreATunnelMayBeAnothersByNow() throws IOException {
        connect("enb", 1, 1, 71);
        connect("enb", 2, 2, 71);

        assertThat(spans()).containsExactly("subscriber 1-2 2", "subscriber 3-4 2");
    }

    @Test
    void aUeIdBelongsToOneAssociationAndToItsLatestUse() throws IOException {
        connect("enb1", 1, 1, 71);
        connect("enb2", 1, 2, 72);
        connect("enb1", 2, 1, 73);
        send("s1ap Reset mme enb1", "s1ap.ENB_UE_S1AP_ID=1,2");

        assertThat(spans()).containsExactly("subscriber 1-2 2", "subscriber 3-4 2", "subscriber 5-6 2");
    }

    @Test
    void aTeidAlsoCountsAtTheAddressThatItsNodeNames() throws IOException {
        send(
                "gtpv2 Create-Session-Request 10.0.0.1 sgw",
                "gtpv2.seq=1",
                "gtpv2.sender.teid=5",
                "gtpv2.sender.ipv4=10.0.0.2");
        send("gtpv2 Delete-Bearer-Request sgw 10.0.0.2", "gtpv2.seq=8", "gtpv2.teid=5");
        send("gtpv2 Delete-Bearer-Request sgw 10.0.0.3", "gtpv2.seq=9", "gtpv2.teid=5");

        assertThat(spans()).containsExactly("subscriber 1-2 2", "subscriber 3-3 1");
    }

    @Test
    void soDoesThatOfAPgwWhichSendsNoSenderTeid() throws IOException {
        send("gtpv2 Create-Session-Request sgw 10.0.0.1", "gtpv2.seq=1", "e212.imsi=" + ALICE);
        send(
                "gtpv2 Create-Session-Response 10.0.0.1 sgw",
                "gtpv2.seq=1",
                "gtpv2.pgw.teid=5",
                "gtpv2.pgw.ipv6=2001:db8::2");
        send("gtpv2 Delete-Session-Request sgw 2001:db8::2", "gtpv2.seq=2", "gtpv2.teid=5");

        assertThat(spans()).containsExactly("subscriber 1-3 3");
    }

    @Test
    void anEndMarkerBelongsToTheLatestUeWithItsTunnel() throws IOException {
        for (int ue = 1; ue <= 2; ue++) {
            connect("enb", ue, ue, 70 + ue);
            send(
                    "s1ap Initial-Context-Setup-Response enb mme",
                    "s1ap.ENB_UE_S1AP_ID=" + ue,
                    "s1ap.downlink.teid=8",
                    "s1ap.downlink.ipv4=10.0.0.4");
        }
        send("s1ap UE-Context-Release-Complete enb mme", "s1ap.ENB_UE_S1AP_ID=2");
        send("gtp End-Marker sgw 10.0.0.4", "gtp.header.teid=8");

        assertThat(spans()).containsExactly("subscriber 1-3 3", "subscriber 4-8 5");
        assertThat(sessions().get(1).get("ids").get("tunnel")).hasToString("[\"72\"]");
    }

    @Test
    void aConfirmationFindsItsUeByTheAnswerToTheChallenge() throws IOException {
        send("nas-5gs Authentication-Response gnb amf", "e212.imsi=" + ALICE, "nas_eps.emm.res=ab:cd");
        send("sbi Nausf-Confirm5gAka amf ausf", "sbi.stream=1", "sbi.auth.res_star=ABCD");
        send("sbi Nausf-Confirm5gAka amf ausf", "sbi.stream=3", "sbi.auth.res_star=ABCE");

        assertThat(spans()).containsExactly("subscriber 1-2 2");
    }

    @Test
    void theCopiesOfARequestOnAnUnknownResourceAreOneSession() throws IOException {
        for (String hop : List.of("amf scp", "scp smf")) {
            send(
                    "sbi Nsmf-ReleaseSMContext " + hop,
                    "sbi.stream=1",
                    "sbi.relay=4",
                    "sbi.service=nsmf-pdusession",
                    "sbi.effect=ends",
                    "sbi.resource=nsmf-pdusession/sm-contexts/1");
        }

        assertThat(spans()).containsExactly("subscriber 1-2 2");
    }

    @Test
    void rxFindsItsSubscriberByAddressThoughItSendsNoRealImsi() throws IOException {
        createSession(ALICE, 1, 71, "10.45.0.1");
        createSession(BOB, 2, 72, "10.45.0.2");
        for (int host = 1; host <= 2; host++) {
            send(
                    "diameter AAR pcscf pcrf",
                    "diameter.Session-Id=rx" + host,
                    "e212.imsi=0123456789012345",
                    "diameter.Framed-IP-Address.IPv4=10.45.0." + host);
        }

        assertThat(spans()).containsExactly("subscriber 1-5 3", "subscriber 3-6 3");
    }

    @Test
    void aNearMissIsFoundFarAwayByTheOtherIdentifierOfItsSession() throws IOException {
        Path rules = Files.writeString(directory.resolve("rules.xml"), """
                <invariants protocol="s1ap">
                  <invariant id="set-up">
                    <when message="Initial-UE-Message" where="eNB-UE-ID == 1"/>
                    <followed-by message="Handover-Failure" same="eNB-UE-ID" within="10s"/>
                  </invariant>
                </invariants>""");
        for (int ue = 1; ue < 100; ue++) {
            connect("enb", ue, ue, ue);
        }
        send("s1ap Handover-Failure enb mme", "s1ap.MME_UE_S1AP_ID=1");

        assertThat(Run.of("check", trace(), "-i", rules, "--to-end").out()).containsPattern("nearest +frame 199");
    }

    @Test
    void twoImsisNeverJoinThoughTheyShareAnAddress() throws IOException {
        createSession(ALICE, 1, 71, "10.45.0.1");
        send(
                "pfcp Session-Establishment-Request smf upf",
                "e212.imsi=" + BOB,
                "pfcp.seqno=1",
                "pfcp.ue_ip_addr_ipv4=10.45.0.1");

        assertThat(spans()).containsExactly("subscriber 1-2 2", "subscriber 3-3 1");
    }

    @Test
    void placeholdersJoinNothing() throws IOException {
        createSession("000000000000000", 1, 0, "0.0.0.0");
        createSession("000000000000000", 2, 0, "0.0.0.0");
        send(
                "pfcp Session-Establishment-Request smf upf",
                "pfcp.sender.seid=1",
                "pfcp.seqno=1",
                "pfcp.ue_ip_addr_ipv4=0.0.0.0");

        assertThat(spans()).containsExactly("subscriber 1-2 2", "subscriber 3-4 2", "subscriber 5-5 1");
    }

    @Test
    void anAnswerWithoutIdentifiersFollowsItsRequest() throws IOException {
        send("gtpv2 Modify-Bearer-Request mme sgw", "gtpv2.teid=5", "gtpv2.seq=1");
        send("gtpv2 Update-Bearer-Request sgw mme", "gtpv2.teid=5", "gtpv2.seq=1");
        send("gtpv2 Modify-Bearer-Response sgw mme", "gtpv2.teid=0", "gtpv2.seq=1", "gtpv2.message.cause=64");

        assertThat(spans()).containsExactly("subscriber 1-3 2", "subscriber 2-2 1");
    }

    @Test
    void anImsiIsItsDigitsAndACallJoinsNeitherParty() throws IOException {
        createSession(ALICE, 1, 71, "10.45.0.1");
        createSession(BOB, 2, 72, "10.45.0.2");
        String identity = ALICE + "@ims.mnc001.mcc001.3gppnetwork.org";
        send("sip REGISTER ue pcscf", "sip.Call-ID=r", "sip.CSeq.method=REGISTER", "sip.private_identity=" + identity);
        send("diameter MAR scscf hss", "diameter.Session-Id=s", "diameter.User-Name=" + identity);
        invite("ue pcscf", "c", "sip.contact.address=10.45.0.1");
        send(
                "sip 200 pcscf ue",
                "sip.Call-ID=c",
                "sip.CSeq.method=INVITE",
                "sip.CSeq.seq=1",
                "sip.contact.address=10.45.0.2");

        assertThat(spans()).containsExactly("subscriber 1-6 4", "subscriber 3-4 2", "call 7-8 2");
        assertThat(spans("--session", "imsi-" + BOB)).containsExactly("subscriber 3-4 2", "call 7-8 2");
    }

    @Test
    void aHeaderTiesTheLegsOfACall() throws IOException {
        String nil = "sip.session_uuid=" + "0".repeat(32);
        invite("a b2bua", "1a", "sip.icid_value=x", nil);
        invite("b2bua b", "1b", "sip.icid_value=x");
        invite("a b2bua", "2a", nil, "sip.related_call_id=customer-7");
        invite("b2bua b", "2b", "sip.related_call_id=2a");
        invite("a b2bua", "3a", "sip.related_call_id=customer-7");

        assertThat(spans()).containsExactly("call 1-2 2", "call 3-4 2", "call 5-5 1");
    }

    @Test
    void anIdleIdentifierExpiresThoughItsSessionGoesOn() throws IOException {
        invite("a b", "1", "sip.icid_value=x");
        time += 100;
        send("sip CANCEL a b", "sip.Call-ID=1", "sip.CSeq.method=CANCEL");
        invite("a b", "2", "sip.icid_value=x");

        assertThat(spans()).containsExactly("call 1-2 2", "call 3-3 1");
    }

    private void rejectedAttach() {
        send(
                "gtpv2 Create-Session-Request mme sgw",
                "e212.imsi=" + ALICE,
                "gtpv2.teid=0",
                "gtpv2.seq=1",
                "gtpv2.sender.teid=1");
        for (String imsi : List.of(BOB, ALICE)) {
            String[] ids = {
                "diameter.Session-Id=" + imsi,
                "diameter.hopbyhopid=" + imsi.charAt(14),
                "diameter.endtoendid=" + imsi.charAt(14),
                "diameter.applicationId=16777238"
            };
            send(
                    "diameter CCR pgw pcrf",
                    Stream.concat(Stream.of(ids), Stream.of("e212.imsi=" + imsi))
                            .toArray(String[]::new));
            send(
                    "diameter CCA pcrf pgw",
                    Stream.concat(
                                    Stream.of(ids),
                                    Stream.of("diameter.message.result=5030", "diameter.Result-Code=5030"))
                            .toArray(String[]::new));
        }
        send("gtpv2 Create-Session-Response sgw mme", "gtpv2.teid=1", "gtpv2.seq=1", "gtpv2.message.cause=73");
    }

    private static JsonNode trouble(Run run, String protocol) {
        return run.trace()
                .get("procedures")
                .valueStream()
                .filter(procedure -> procedure.get("protocol").asText().equals(protocol))
                .findFirst()
                .orElseThrow()
                .at("/troubles/0");
    }

    @Test
    void behindATroubleAreThoseOfItsOwnSessionEvenIfTheyAreNotListed() throws IOException {
        rejectedAttach();
        Run file = Run.check(trace(), "--only", "sip.*", "--max-findings", 1);
        Run pipe = Run.withInput(
                Files.readAllBytes(trace()), "check", "-", "--format", "json", "--only", "sip.*", "--max-findings", 1);

        assertThat(trouble(file, "gtpv2").get("behind").findValuesAsText("frame"))
                .containsExactly("5");
        assertThat(trouble(file, "diameter").get("frames")).hasToString("[3]");
        assertThat(pipe.trace().get("procedures")).isEqualTo(file.trace().get("procedures"));
        assertThat(sessions("--only", "sip.*").get(0)).isEqualTo(Run.parse("""
                {"kind": "subscriber", "ids": {"imsi": ["001010000000001"], "teid": ["1"], "session-id": ["001010000000001"]},
                 "protocols": ["gtpv2", "diameter"], "first": 1, "last": 6, "messages": 4, "troubles": 2, "failures": 0,
                 "outcome": "Create Session rejected: 73"}"""));
    }

    @Test
    void oneSessionIsShownAndNoVerdictChanges() throws IOException {
        rejectedAttach();
        Run all = Run.check(trace());
        Run alice = Run.check(trace(), "--session", ALICE);
        Run nobody = Run.check(trace(), "--session", "4711");

        assertThat(trouble(alice, "diameter").get("frames")).hasToString("[5]");
        assertThat(List.of(alice.counts(), nobody.counts())).containsOnly(all.counts());
        assertThat(List.of(alice.status(), nobody.status())).containsOnly(all.status());
        assertThat(Run.of("check", trace(), "--session", ALICE).out())
                .contains("IMSI " + ALICE, "and 1 more in the whole trace")
                .doesNotContain(BOB);
        assertThat(nobody.err()).contains("no session has the identifier '4711'");
        assertThat(Run.events(trace(), "--session", BOB))
                .extracting(event -> event.get("frame").asInt())
                .containsExactly(2, 3);
    }

    @Test
    void aDefinitionWithOnlySessionFieldsHasSessions() throws IOException {
        Path definition = Files.writeString(directory.resolve("locker.xml"), """
                <protocol name="locker" session="locker.ticket">
                  <binary><int name="locker.ticket"/></binary>
                </protocol>""");
        List.of(1, 2, 1).forEach(ticket -> send("locker locker a b", "locker.ticket=" + ticket));

        assertThat(spans("--protocol-defs", definition)).containsExactly("session 1-3 2", "session 2-2 1");
    }

    @Test
    void everyMistakeInADeclarationHasItsPlace() throws IOException {
        Path definition = Files.writeString(directory.resolve("more.xml"), """
                <protocol extends="sip">
                  <sessions>
                    <id name="a" value="Call-Id"/>
                    <id name="b" value="Call-ID" role="lnk"/>
                    <id name="c" value="Call-ID" assigned-by="INVIT"/>
                  </sessions>
                </protocol>""");
        Run run = Run.of("lint", definition);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains("more.xml:3:", "more.xml:4:", "more.xml:5:", "'link'", "'INVITE'");
    }
}
