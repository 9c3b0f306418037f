package dev.lookback.packs;

import static dev.lookback.packs.CoreBytes.gtpv2;
import static dev.lookback.packs.CoreBytes.host;
import static dev.lookback.packs.CoreBytes.ie;
import static dev.lookback.packs.CoreBytes.pfcp;
import static dev.lookback.packs.CoreBytes.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Kinds of fault that users of mobile cores have reported, each beside the same exchange done right. */
class CoreFaultsTest {
    private static final String ACCEPTED = ie(19, "01");
    private static final String FORWARD = ie(44, "02") + ie(4, ie(42, "01"));
    private static final String BY_ADDRESS = ie(20, "01") + ie(93, "060a2d0002");
    private static final String RULES = pdr(1, BY_ADDRESS, 1) + ie(3, far(1) + FORWARD);

    @Test
    void aPgwGivesAnAddressThatCanBeReached() {
        assertThat(createSession(bearer(5), fTeid(1, 7, host(2)))).isEmpty();
        assertThat(createSession(bearer(5), fTeid(1, 7, "00000000"))).containsExactly("gtpv2.tunnel-end-is-usable@2");
    }

    @Test
    void aNewConnectionAsksForOneBearer() {
        assertThat(createSession(bearer(5) + bearer(6), fTeid(1, 7, host(2))))
                .contains("gtpv2.new-connection-has-one-bearer@1");
    }

    @Test
    void anFTeidHasAnAddressAndTheInterfaceOfItsInstance() {
        String qos = ie(80, 0, "2409" + "00".repeat(20));
        String noAddress = ie(93, 0, ie(73, 0, "05") + qos + ie(87, 2, "0400000001"));
        assertThat(createSession(noAddress, fTeid(1, 7, host(2))))
                .containsExactly("gtpv2.other-ies-correct@1", "gtpv2.tunnel-end-is-usable@1");
        assertThat(createSession(bearer(5), fTeid(1, 6, host(2)))).containsExactly("gtpv2.f-teid-fits-instance@2");
    }

    @Test
    void aHeaderThatAnnouncesATeidHasOne() {
        String request = "4820000d00000100" + ie(82, 0, "06") + ie(3, 0, "");
        assertThat(Run.check(new CoreBytes().send(1, 2, 2123, request).file()).failures())
                .isNotEmpty();
    }

    @Test
    void aResponseHasOnlyItsOwnIes() {
        assertThat(modify(ie(10, far(1)), ACCEPTED)).isEmpty();
        assertThat(modify(ie(10, far(1)), node(2) + ACCEPTED)).containsExactly("pfcp.ies-belong@4");
        assertThat(modify(ie(10, far(1)), ACCEPTED + pdr(1, BY_ADDRESS, 1))).containsExactly("pfcp.ies-belong@4");
    }

    @Test
    void rulesThatAreChangedOrUsedExist() {
        assertThat(modify(ie(10, far(1)) + ie(10, far(2)), ACCEPTED)).containsExactly("pfcp.changed-far-exists@4");
        assertThat(modify(ie(9, ie(56, "0007")), ACCEPTED)).containsExactly("pfcp.changed-pdr-exists@4");
        assertThat(modify(pdr(2, BY_ADDRESS, 3), ACCEPTED)).containsExactly("pfcp.used-far-exists@4");
        assertThat(modify(ie(77, ie(81, "00000001")), ACCEPTED)).containsExactly("pfcp.used-urr-exists@4");
        // A predefined rule needs no creation, and an empty id removes the references.
        assertThat(modify(ie(9, ie(56, "0001") + ie(108, "80000003") + ie(81, "")), ACCEPTED))
                .isEmpty();
    }

    @Test
    void aRuleHasWhatItsActionNeeds() {
        assertThat(modify(ie(3, far(2) + FORWARD), ACCEPTED)).isEmpty();
        Run run = Run.check(modification(ie(3, far(2) + ie(44, "02")), ACCEPTED).file());
        assertThat(run.failures()).containsExactly("pfcp.conditional-ies-present@3");
        assertThat(run.out()).contains("no Create-FAR/Forwarding-Parameters (its action is to forward)");
    }

    @Test
    void aFarForwardsToAnAddress() {
        assertThat(modify(forwardTo("00000008" + host(3)), ACCEPTED)).isEmpty();
        assertThat(modify(forwardTo("0000000800000000"), ACCEPTED)).containsExactly("pfcp.endpoint-is-usable@3");
    }

    @Test
    void aPdrIdentifiesItsSession() {
        String flow = text("permit out 17 from any to assigned 5201");
        String filter = ie(23, "0100%04x".formatted(flow.length() / 2) + flow);
        assertThat(modify(pdr(2, BY_ADDRESS + filter, 1), ACCEPTED)).isEmpty();
        assertThat(modify(pdr(2, ie(20, "01") + filter, 1), ACCEPTED)).containsExactly("pfcp.pdr-identifies-session@3");
    }

    @Test
    void aDeletedSessionIsGone() {
        CoreBytes trace = established()
                .send(1, 2, 8805, pfcp(54, 9, 2, ""))
                .send(2, 1, 8805, pfcp(55, 7, 2, ACCEPTED))
                .send(1, 2, 8805, pfcp(52, 9, 3, ie(10, far(1))))
                .send(2, 1, 8805, pfcp(53, 7, 3, ACCEPTED));
        assertThat(Run.check(trace.file()).failures())
                .containsExactlyInAnyOrder("pfcp.seid-is-not-deleted@5", "pfcp.deleted-session-is-unknown@6");
    }

    /** An SGW asks a PGW for a session. */
    private static List<String> createSession(String bearers, String pgw) {
        String address = ie(79, 0, "010a2d0002");
        String request = ie(1, 0, "00010100000000f1") + ie(82, 0, "06") + fTeid(0, 6, host(1)) + ie(71, 0, "03696d73");
        String created = ie(93, 0, ie(73, 0, "05") + ie(2, 0, "1000") + fTeid(2, 5, host(2)));
        CoreBytes trace = new CoreBytes()
                .send(1, 2, 2123, gtpv2(32, 0, 1, request + bearers))
                .send(2, 1, 2123, gtpv2(33, 7, 1, ie(2, 0, "1000") + pgw + address + created));
        return Run.check(trace.file()).failures();
    }

    private static String bearer(int id) {
        return ie(93, 0, ie(73, 0, "0" + id) + ie(80, 0, "2409" + "00".repeat(20)) + fTeid(2, 4, host(1)));
    }

    private static String fTeid(int instance, int interfaceType, String address) {
        return ie(87, instance, "%02x00000007".formatted(0x80 | interfaceType) + address);
    }

    private static CoreBytes established() {
        return new CoreBytes()
                .send(1, 2, 8805, pfcp(50, 0, 1, node(1) + ie(57, "020000000000000007" + host(1)) + RULES))
                .send(2, 1, 8805, pfcp(51, 7, 1, node(2) + ACCEPTED + ie(57, "020000000000000009" + host(2))));
    }

    private static CoreBytes modification(String request, String response) {
        return established().send(1, 2, 8805, pfcp(52, 9, 2, request)).send(2, 1, 8805, pfcp(53, 7, 2, response));
    }

    private static List<String> modify(String request, String response) {
        return Run.check(modification(request, response).file()).failures();
    }

    private static String forwardTo(String tunnel) {
        return ie(10, far(1) + ie(44, "02") + ie(11, ie(84, "0100" + tunnel)));
    }

    private static String pdr(int id, String match, int far) {
        return ie(1, ie(56, "%04x".formatted(id)) + ie(29, "000000ff") + ie(2, match) + far(far));
    }

    private static String far(int id) {
        return ie(108, "%08x".formatted(id));
    }

    private static String node(int number) {
        return ie(60, "00" + host(number));
    }
}
