package dev.lookback.generate.flow.core;

import dev.lookback.generate.SbiDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import dev.lookback.generate.flow.access.Nas5gsFlow;

/**
 * A registration, a PDU session and a deregistration as N1, N2, the service-based interface and N4 see them together
 * (TS 23.502 §4.2.2.2, §4.3.2.2, §4.2.2.3). The UDM does not know some subscribers, who are then rejected.
 */
public final class FiveGCoreFlow implements SessionFlow {
    private static final String AMF = "10.0.0.10";
    private static final String AUSF = "10.6.0.2";
    private static final String UDM = "10.6.0.3";
    private static final String SMF = "10.2.0.3";
    /** The address of the UP function in {@link PfcpFlow}, in hexadecimal. */
    private static final String UPF = "0a020006";

    private static final String AMF_ID = "6f0c1f52-5a1e-4c60-9d3b-000000000011";
    private static final String AUSF_ID = "6f0c1f52-5a1e-4c60-9d3b-000000000012";
    private static final String NETWORK = "5G:mnc001.mcc001.3gppnetwork.org";
    private static final String PLMN = "{'mcc':'001','mnc':'01'}";
    private static final String NAS = "application/vnd.3gpp.5gnas";
    private static final int SERVICES_NOT_ALLOWED = 7;

    private final SessionScript script;
    private final Subscriber subscriber;
    private final Nas5gsFlow radio;
    private final PfcpFlow pfcp;
    private final String supi;
    private final long id;

    /** A request that waits for its response. */
    private record Call(SessionScript script, SocketPair hop, SbiDraft request) {
        SbiDraft response(int status) {
            return request.answer(status);
        }

        void end(SbiDraft response) {
            script.send(hop.back(), response);
        }
    }

    public FiveGCoreFlow(SessionScript script) {
        this.script = script;
        this.subscriber = new Subscriber(script);
        this.radio = new Nas5gsFlow(script, subscriber.imsi());
        this.pfcp = new PfcpFlow(script);
        this.supi = "imsi-" + subscriber.imsi();
        this.id = script.slot() + 1;
    }

    @Override
    public void prologue() {
        pfcp.prologue();
        radio.prologue();
    }

    @Override
    public void session() {
        radio.requestRegistration();
        if (!authenticate()) {
            radio.rejectRegistration(SERVICES_NOT_ALLOWED);
            return;
        }
        radio.startSecurity();
        register();
        radio.acceptRegistration();
        String context = "/nsmf-pdusession/v1/sm-contexts/" + id;
        establish(context);
        script.pause(2000, 20_000);
        radio.requestDeregistration();
        Call release =
                call(AMF, SMF, SbiDraft.request("POST", context + "/release").list("{}"));
        pfcp.delete();
        release.end(release.response(204));
        radio.acceptDeregistration();
    }

    /** Returns whether the subscriber is known. */
    private boolean authenticate() {
        String suci = "suci-0-001-01-0-0-0-" + subscriber.imsi().substring(5);
        Call start = call(
                AMF,
                AUSF,
                SbiDraft.request("POST", "/nausf-auth/v1/ue-authentications")
                        .text("supiOrSuci", suci)
                        .text("servingNetworkName", NETWORK));
        Call vector = call(
                AUSF,
                UDM,
                SbiDraft.request("POST", "/nudm-ueau/v1/" + suci + "/security-information/generate-auth-data")
                        .text("servingNetworkName", NETWORK)
                        .text("ausfInstanceId", AUSF_ID));
        if (script.random().nextInt(10) == 0) {
            vector.end(vector.response(404).member("status", "404").text("cause", "USER_NOT_FOUND"));
            start.end(start.response(404).member("status", "404").text("cause", "USER_NOT_FOUND"));
            return false;
        }
        String rand = script.randomHex(16);
        String autn = radio.randomAutn();
        String result = script.randomHex(16);
        String challenge = "'rand':'" + rand + "','autn':'" + autn + "'";
        String keys = "'xresStar':'" + result + "','kausf':'" + script.randomHex(32) + "'";
        vector.end(vector.response(200)
                .text("authType", "5G_AKA")
                .member("authenticationVector", "{'avType':'5G_HE_AKA'," + challenge + "," + keys + "}")
                .text("supi", supi));
        String context = "/nausf-auth/v1/ue-authentications/" + id;
        start.end(start.response(201)
                .header("location", uri(AUSF, context))
                .text("authType", "5G_AKA")
                .member("5gAuthData", "{" + challenge + ",'hxresStar':'" + script.randomHex(16) + "'}")
                .member("_links", "{'5g-aka':{'href':'" + uri(AUSF, context) + "/5g-aka-confirmation'}}"));
        radio.authenticate(rand, autn, result);
        Call confirm = call(
                AMF,
                AUSF,
                SbiDraft.request("PUT", context + "/5g-aka-confirmation").text("resStar", result));
        confirm.end(confirm.response(200)
                .text("authResult", "AUTHENTICATION_SUCCESS")
                .text("supi", supi)
                .text("kseaf", script.randomHex(32)));
        return true;
    }

    private void register() {
        Call registration = call(
                AMF,
                UDM,
                SbiDraft.request("PUT", "/nudm-uecm/v1/" + supi + "/registrations/amf-3gpp-access")
                        .text("amfInstanceId", AMF_ID)
                        .text("deregCallbackUri", uri(AMF, "/namf-callback/v1/" + supi + "/dereg-notify"))
                        .member("guami", "{'plmnId':" + PLMN + ",'amfId':'020040'}")
                        .text("ratType", "NR"));
        registration.end(registration.response(204));
    }

    private void establish(String context) {
        radio.requestSession();
        Call create = call(
                AMF,
                SMF,
                SbiDraft.request("POST", "/nsmf-pdusession/v1/sm-contexts")
                        .text("supi", supi)
                        .member("pduSessionId", "1")
                        .text("dnn", "internet")
                        .member("sNssai", "{'sst':1}")
                        .text("servingNfId", AMF_ID)
                        .member("servingNetwork", PLMN)
                        .text("anType", "3GPP_ACCESS")
                        .text("smContextStatusUri", uri(AMF, "/namf-callback/v1/" + supi + "/sm-context-status/1"))
                        .member("n1SmMsg", "{'contentId':'n1'}")
                        .part("n1", NAS, radio.sessionRequest()));
        create.end(create.response(201).header("location", uri(SMF, context)).list("{}"));
        pfcp.request();
        pfcp.accept();
        Call transfer = call(
                SMF,
                AMF,
                SbiDraft.request("POST", "/namf-comm/v1/ue-contexts/" + supi + "/n1-n2-messages")
                        .member("n1MessageContainer", "{'n1MessageClass':'SM','n1MessageContent':{'contentId':'n1'}}")
                        .member("pduSessionId", "1")
                        .part("n1", NAS, radio.sessionAccept(subscriber.address())));
        transfer.end(transfer.response(200).text("cause", "N1_N2_TRANSFER_INITIATED"));
        radio.acceptSession(subscriber.address(), UPF, id);
        Call update = call(
                AMF,
                SMF,
                SbiDraft.request("POST", context + "/modify")
                        .member("n2SmInfo", "{'contentId':'n2'}")
                        .text("n2SmInfoType", "PDU_RES_SETUP_RSP")
                        .part("n2", "application/vnd.3gpp.ngap", Nas5gsFlow.responseTransfer(id)));
        pfcp.forwardDownlink();
        update.end(update.response(204));
    }

    private Call call(String client, String server, SbiDraft request) {
        SocketPair hop = SocketPair.tcp(client, 41_000 + Math.floorMod(server.hashCode(), 1000), server, 80);
        script.send(hop, request);
        return new Call(script, hop, request);
    }

    private static String uri(String server, String path) {
        return "http://" + server + ":80" + path;
    }
}
