package dev.lookback.packs;

import static dev.lookback.testing.HttpTalk.frame;
import static dev.lookback.testing.Wire.hex;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.http.HttpLayout;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.testing.Capture;
import dev.lookback.testing.HttpTalk;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The SBI definition and pack, on kinds of fault that users of open-source cores have reported. */
class SbiTest {
    private static final String ID = "4947a69a-0000-4000-8000-000000000001";
    private static final String INSTANCE = "/nnrf-nfm/v1/nf-instances/" + ID;
    private static final String PROFILE = "{'nfInstanceId':'" + ID + "','nfType':'SCP','nfStatus':'REGISTERED'";
    private static final String SUBSCRIPTIONS = "/nnrf-nfm/v1/subscriptions";
    private static final String SUBSCRIPTION = "{'nfStatusNotificationUri':'http://smf/notify'}";
    private static final String SUPI = "imsi-001010000000007";
    private static final String AM_DATA = "/nudm-sdm/v2/" + SUPI + "/am-data";
    private static final String CONTEXTS = "/nsmf-pdusession/v1/sm-contexts";
    private static final String PROBLEM = "content-type: application/problem+json";

    private static HttpTalk registration(String more) {
        return new HttpTalk().request("PUT", INSTANCE, PROFILE + more + "}");
    }

    /** An SM context that came from EPS, with its policy, and then its release. */
    private static HttpTalk released() {
        String session = "'supi':'" + SUPI + "','pduSessionId':5,'dnn':'internet',";
        HttpTalk amf = new HttpTalk()
                .request(
                        "POST",
                        CONTEXTS,
                        "{" + session + "'ueEpsPdnConnection':'AA==','servingNfId':'" + ID
                                + "','servingNetwork':{},'anType':'3GPP_ACCESS','smContextStatusUri':'http://amf/status'}")
                .answer(201, "{}", "location: " + CONTEXTS + "/7");
        amf.between("10.0.0.2", "10.0.0.3")
                .request(
                        "POST",
                        "/npcf-smpolicycontrol/v1/sm-policies",
                        "{" + session
                                + "'pduSessionType':'IPV4','notificationUri':'http://smf/policy','sliceInfo':{'sst':1}}")
                .answer(201, "{}", "location: /npcf-smpolicycontrol/v1/sm-policies/9");
        return amf.request("POST", CONTEXTS + "/7/release", "{}").answer(204, "");
    }

    /** The members and their types are those of UpfInfo in TS 29.510. */
    @Test
    void aListInAProfileMayHoldObjects() {
        String upf =
                ",'fqdn':'a','nfDomains':['a'],'perPlmnSnssaiList':[{'plmnId':{'mcc':'001','mnc':'01'},'sNssaiList':[{'sst':1}]}],"
                        + "'upfInfo':{'interfaceUpfInfoList':[{'interfaceType':'N3','ipv4EndpointAddresses':['192.0.2.2']}],"
                        + "'sNssaiUpfInfoList':[{'sNssai':{'sst':1},'dnnUpfInfoList':[{'dnn':'a','ipv4IndexList':[1,'b']}]}]}";
        assertThat(Run.check(registration(upf).capture().file(), "--only", "sbi.*members*")
                        .failures())
                .isEmpty();
    }

    @Test
    void whatAVendorAddsIsNotJudged() {
        String own = ",'fqdn':'a','vendorSpecific-032473':{'cause':5,'load':'high','plmnId':{}}";
        assertThat(Run.check(registration(own).capture().file(), "--only", "sbi.*members*")
                        .failures())
                .isEmpty();
    }

    @Test
    void aWrongMethodIsTroubleThoughTheServerTakesIt() {
        String events = "/nudm-ueau/v1/" + SUPI + "/auth-events";
        HttpTalk wrong = new HttpTalk().request("PUT", events, "{}").answer(204, "");
        HttpTalk right = new HttpTalk().request("PUT", events + "/1", "{}").answer(204, "");

        assertThat(Run.of("check", wrong.capture().file()).out())
                .contains("not with this method", "the path takes POST");
        assertThat(Run.of("check", right.capture().file()).out()).doesNotContain("TROUBLE");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(
                        "sbi.other-members-correct",
                        registration(",'fqdn':'a','upfInfo':{'interfaceUpfInfoList':['N3']}")),
                arguments("sbi.nrf.profile-is-complete", registration("")),
                arguments("sbi.other-members-correct", registration(",'fqdn':'a','nfServiceList':{}")),
                arguments(
                        "sbi.other-members-correct", registration(",'fqdn':'a','scpInfo':{'scpPorts':{'http':1.5e9}}")),
                arguments("sbi.required-members-present", registration(",'fqdn':'a','nfServiceList':{'x':{}}")),
                arguments("sbi.well-formed", registration(",'fqdn':'a','fqdn':'b'")),
                arguments(
                        "sbi.nrf.registration-gives-heartbeat",
                        registration(",'fqdn':'a'").answer(201, PROFILE + "}", "location: " + INSTANCE)),
                arguments(
                        "sbi.required-members-correct",
                        new HttpTalk()
                                .request(
                                        "PUT",
                                        "/nnrf-nfm/v1/nf-instances/x",
                                        PROFILE.replace(ID, "x") + ",'fqdn':'a'}")),
                arguments(
                        "sbi.required-members-present",
                        new HttpTalk().request("POST", CONTEXTS, "", "content-type: multipart/related; boundary=b")),
                arguments(
                        "sbi.required-members-present",
                        new HttpTalk().request("GET", "/nnrf-disc/v1/nf-instances?target-nf-type=SMF", "")),
                arguments(
                        "sbi.required-members-present",
                        new HttpTalk().request("POST", CONTEXTS + "/1/modify", "{'n1SmMsg':{'contentId':'gone'}}")),
                arguments(
                        "sbi.callback-uri-is-absolute",
                        new HttpTalk().request("POST", SUBSCRIPTIONS, SUBSCRIPTION.replace("/notify", ":80"))),
                arguments(
                        "sbi.only-callback-is-marked",
                        new HttpTalk().request("POST", SUBSCRIPTIONS, SUBSCRIPTION, "3gpp-sbi-callback: x")),
                arguments(
                        "sbi.delegated-discovery-names-client",
                        new HttpTalk().request("GET", AM_DATA, "", "3gpp-sbi-discovery-target-nf-type: UDM")),
                arguments(
                        "sbi.content-is-json",
                        new HttpTalk()
                                .request("GET", AM_DATA, "")
                                .answer(404, "page not found", "content-type: text/plain")),
                arguments(
                        "sbi.operation-exists",
                        new HttpTalk().request("DELETE", AM_DATA, "").answer(404, "")),
                arguments(
                        "sbi.success-status-fits-operation",
                        new HttpTalk().request("GET", AM_DATA, "").answer(201, "{}")),
                // The client cancels after five seconds, and the capture ends there.
                arguments(
                        "sbi.request-is-answered",
                        new HttpTalk()
                                .request("POST", SUBSCRIPTIONS, SUBSCRIPTION)
                                .after(5)
                                .client(frame(3, 0, 1, hex("00000008")))),
                arguments("sbi.resource-is-not-deleted", released().request("POST", CONTEXTS + "/7/modify", "{}")),
                arguments("sbi.smf.release-ends-policy", released().after(40).ping()));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsItsRuleAndNoOther(String rule, HttpTalk talk) {
        assertThat(Run.check(talk.capture().file()).failures())
                .singleElement()
                .asString()
                .startsWith(rule + "@");
    }

    private static List<String> troubles(Run run) {
        List<String> troubles = new ArrayList<>();
        for (JsonNode procedure : run.trace().get("procedures")) {
            procedure
                    .get("troubles")
                    .forEach(trouble -> troubles.add(procedure.get("name").asText() + ": " + trouble.get("count")
                            + " of " + procedure.get("attempts") + ", " + trouble.get("cause") + " "
                            + trouble.get("text").asText()));
        }
        return troubles;
    }

    @Test
    void aServerThatClosesTheConnectionHasNotAnswered() {
        Capture open = new HttpTalk().request("GET", AM_DATA, "").capture();
        // The server's SETTINGS again, as an RST with no data.
        Capture reset = open.edit(packets -> {
            byte[] bytes = packets.get(4).bytes().clone();
            bytes[33] = 0x04;
            packets.add(packets.get(4).with(bytes).later(5_000_000));
        });

        Run run = Run.check(reset.file());

        assertThat(run.failures()).containsExactly("sbi.request-is-answered@6");
        assertThat(troubles(run))
                .containsExactly("Nudm GetAmData: 1 of 1, null the server closed the connection without an answer");
    }

    @Test
    void aGoAwayAndAResetAreAnswers() {
        HttpTalk talk = new HttpTalk()
                .request("GET", AM_DATA, "")
                .server(frame(3, 0, 1, hex("00000002")))
                .request("GET", AM_DATA, "")
                .server(frame(7, 0, 0, hex("00000001 00000000")))
                .after(40)
                .ping();

        Run run = Run.check(talk.capture().file());

        assertThat(run.counts()).containsEntry("sbi.request-is-answered", "2/0/0");
        assertThat(troubles(run)).containsExactly("Nudm GetAmData: 1 of 2, 2 HTTP/2: INTERNAL_ERROR");
    }

    @Test
    void aRejectionThatAnScpPassesOnIsOneTroubleAndIsShownWhereItBegan() {
        String problem = "{'status':404,'cause':'USER_NOT_FOUND'}";
        HttpTalk toScp = new HttpTalk().request("GET", "/scp" + AM_DATA, "", "3gpp-sbi-target-apiroot: http://udm");
        toScp.between("10.0.0.2", "10.0.0.3").request("GET", AM_DATA, "").answer(404, problem, PROBLEM);
        Capture capture = toScp.answer(404, problem, PROBLEM).capture();

        assertThat(troubles(Run.check(capture.file())))
                .containsExactly("Nudm GetAmData: 1 of 1, 404 Not Found: USER_NOT_FOUND");
        assertThat(Run.of("check", capture.file()).out())
                .contains("10.0.0.3 → 10.0.0.2  404 Not Found  IMSI 001010000000007");
    }

    @Test
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    void theDefinitionHasEveryOperationOfTheTableAndAsksNoMore() throws IOException {
        Api api = ((HttpLayout) requireNonNull(ProtocolCatalog.load(List.of()).protocol("sbi"))
                        .encoding())
                .api();
        List<String[]> rows = Files.readAllLines(Outside.path("standards/sbi.tsv")).stream()
                .skip(2)
                .map(line -> line.split("\t", -1))
                .toList();

        assertThat(api.services().values().stream()
                        .mapToInt(service -> service.operations().size())
                        .sum())
                .isEqualTo(rows.size());
        assertThat(rows).allSatisfy(row -> {
            Route route = api.route(row[2], (row[0].equals("-") ? "" : "/" + row[0]) + row[3]);
            Operation operation = requireNonNull(route.operation(), row[3]);
            assertThat(route.hasDeclaredVersion()).isTrue();
            assertThat("/" + String.join("/", operation.segments())).isEqualTo(row[3]);
            assertThat(operation.statuses().stream().map(String::valueOf))
                    .as(row[3])
                    .contains(row[4].split(",", -1));
            assertThat(operation.needsLocation()).as(row[3]).isEqualTo(row[5].equals("yes"));
            assertThat(operation.mediaTypes()).as(row[3]).containsAll(listed(row[6].replace(":", "")));
            assertThat(listed(row[7]).containsAll(operation.requires()))
                    .as(row[3])
                    .isTrue();
            operation
                    .returns()
                    .forEach((status, members) -> assertThat(Stream.of(row[8].split(";", -1))
                                    .filter(part -> part.startsWith(status + ":"))
                                    .flatMap(part -> listed(part.substring(4)).stream()))
                            .as(row[3])
                            .containsAll(members));
        });
    }

    private static List<String> listed(String cell) {
        return cell.equals("-") ? List.of() : List.of(cell.split(",", -1));
    }
}
