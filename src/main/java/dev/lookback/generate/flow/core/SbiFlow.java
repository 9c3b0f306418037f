package dev.lookback.generate.flow.core;

import dev.lookback.generate.SbiDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the network functions of a 5G core ask of each other for one subscriber, from authentication to release. */
public final class SbiFlow implements SessionFlow {
    private static final int PORT = 80;
    private static final String AMF = "10.5.0.1";
    private static final String AUSF = "10.5.0.2";
    private static final String UDM = "10.5.0.3";
    private static final String SMF = "10.5.0.4";
    private static final String PCF = "10.5.0.5";
    private static final String AMF_ID = "6f0c1f52-5a1e-4c60-9d3b-000000000001";
    private static final String AUSF_ID = "6f0c1f52-5a1e-4c60-9d3b-000000000002";
    private static final String NETWORK = "5G:mnc001.mcc001.3gppnetwork.org";
    private static final String PLMN = "{'mcc':'001','mnc':'01'}";
    private static final String NAS = "application/vnd.3gpp.5gnas";
    private static final String NGAP = "application/vnd.3gpp.ngap";

    private final SessionScript script;
    private final Subscriber subscriber;
    private final String supi;
    private final String id;

    public SbiFlow(SessionScript script) {
        this.script = script;
        this.subscriber = new Subscriber(script);
        this.supi = "imsi-" + subscriber.imsi();
        this.id = Long.toString(script.slot() + 1);
    }

    @Override
    public void session() {
        authenticate();
        register();
        String context = "/nsmf-pdusession/v1/sm-contexts/" + id;
        String policy = "/npcf-smpolicycontrol/v1/sm-policies/" + id;
        establish(context, policy);
        script.pause(2000, 20_000);
        SbiDraft release =
                ask(AMF, SMF, SbiDraft.request("POST", context + "/release").text("cause", "REL_DUE_TO_HO"));
        answer(
                PCF,
                SMF,
                ask(SMF, PCF, SbiDraft.request("POST", policy + "/delete").list("{}"))
                        .answer(204));
        answer(SMF, AMF, release.answer(204));
    }

    private void authenticate() {
        String suci = "suci-0-001-01-0000-0-0-" + subscriber.imsi().substring(5);
        String context = "/nausf-auth/v1/ue-authentications/" + id;
        String challenge = "'rand':'" + script.randomHex(16) + "','autn':'" + script.randomHex(16) + "'";
        String result = script.randomHex(16);
        SbiDraft start = ask(
                AMF,
                AUSF,
                SbiDraft.request("POST", "/nausf-auth/v1/ue-authentications")
                        .text("supiOrSuci", suci)
                        .text("servingNetworkName", NETWORK));
        SbiDraft vector = ask(
                AUSF,
                UDM,
                SbiDraft.request("POST", "/nudm-ueau/v1/" + suci + "/security-information/generate-auth-data")
                        .text("servingNetworkName", NETWORK)
                        .text("ausfInstanceId", AUSF_ID));
        answer(
                UDM,
                AUSF,
                vector.answer(200)
                        .text("authType", "5G_AKA")
                        .member(
                                "authenticationVector",
                                "{'avType':'5G_HE_AKA'," + challenge + ",'xresStar':'" + result + "','kausf':'"
                                        + script.randomHex(32) + "'}")
                        .text("supi", supi));
        answer(
                AUSF,
                AMF,
                start.answer(201)
                        .header("location", uri(AUSF, context))
                        .text("authType", "5G_AKA")
                        .member("5gAuthData", "{" + challenge + ",'hxresStar':'" + script.randomHex(16) + "'}")
                        .member("_links", "{'5g-aka':{'href':'" + uri(AUSF, context) + "/5g-aka-confirmation'}}"));
        SbiDraft confirm = ask(
                AMF,
                AUSF,
                SbiDraft.request("PUT", context + "/5g-aka-confirmation").text("resStar", result));
        answer(
                AUSF,
                AMF,
                confirm.answer(200)
                        .text("authResult", "AUTHENTICATION_SUCCESS")
                        .text("supi", supi)
                        .text("kseaf", script.randomHex(32)));
    }

    private void register() {
        SbiDraft registration = ask(
                AMF,
                UDM,
                SbiDraft.request("PUT", "/nudm-uecm/v1/" + supi + "/registrations/amf-3gpp-access")
                        .text("amfInstanceId", AMF_ID)
                        .text("deregCallbackUri", uri(AMF, "/namf-callback/v1/" + supi + "/dereg-notify"))
                        .member("guami", "{'plmnId':" + PLMN + ",'amfId':'020040'}")
                        .text("ratType", "NR"));
        answer(UDM, AMF, registration.answer(204));
        SbiDraft data = ask(AMF, UDM, SbiDraft.request("GET", "/nudm-sdm/v2/" + supi + "/am-data"));
        answer(
                UDM,
                AMF,
                data.answer(200)
                        .member("gpsis", "['msisdn-" + subscriber.msisdn() + "']")
                        .member("subscribedUeAmbr", "{'uplink':'1 Gbps','downlink':'2 Gbps'}")
                        .member("nssai", "{'defaultSingleNssais':[{'sst':1}]}"));
    }

    private void establish(String context, String policy) {
        SbiDraft create = ask(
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
                        // A PDU Session Establishment Request for IPv4
                        .part("n1", NAS, "2e0101c1ffff91"));
        answer(
                SMF,
                AMF,
                create.answer(201).header("location", uri(SMF, context)).list("{}"));
        SbiDraft association = ask(
                SMF,
                PCF,
                SbiDraft.request("POST", "/npcf-smpolicycontrol/v1/sm-policies")
                        .text("supi", supi)
                        .member("pduSessionId", "1")
                        .text("pduSessionType", "IPV4")
                        .text("dnn", "internet")
                        .text("notificationUri", uri(SMF, "/nsmf-callback/v1/sm-policies/" + id))
                        .text("ipv4Address", subscriber.address())
                        .member("sliceInfo", "{'sst':1}"));
        answer(
                PCF,
                SMF,
                association.answer(201).header("location", uri(PCF, policy)).text("suppFeat", "0"));
        SbiDraft transfer = ask(
                SMF,
                AMF,
                SbiDraft.request("POST", "/namf-comm/v1/ue-contexts/" + supi + "/n1-n2-messages")
                        .member("n1MessageContainer", "{'n1MessageClass':'SM','n1MessageContent':{'contentId':'n1'}}")
                        .member("pduSessionId", "1")
                        // A PDU Session Establishment Accept with one QoS rule, the session's bit rates and the address
                        .part("n1", NAS, "2e0101c211000901000631310101ff01060b00010b0001290501" + addressInHex()));
        answer(AMF, SMF, transfer.answer(200).text("cause", "N1_N2_TRANSFER_INITIATED"));
        SbiDraft update = ask(
                AMF,
                SMF,
                SbiDraft.request("POST", context + "/modify")
                        .member("n2SmInfo", "{'contentId':'n2'}")
                        .text("n2SmInfoType", "PDU_RES_SETUP_RSP")
                        // A PDU Session Resource Setup Response Transfer with the radio node's end of the tunnel
                        .part("n2", NGAP, "0003e00a050009000000010001"));
        answer(SMF, AMF, update.answer(204));
    }

    private SbiDraft ask(String client, String server, SbiDraft request) {
        script.send(hop(client, server), request);
        return request;
    }

    private void answer(String server, String client, SbiDraft response) {
        script.send(hop(client, server).back(), response);
    }

    private static SocketPair hop(String client, String server) {
        return SocketPair.tcp(client, 40_000 + server.charAt(server.length() - 1), server, PORT);
    }

    private static String uri(String server, String path) {
        return "http://" + server + ":" + PORT + path;
    }

    private String addressInHex() {
        return Stream.of(subscriber.address().split("\\."))
                .map(octet -> "%02x".formatted(Integer.parseInt(octet)))
                .collect(Collectors.joining());
    }
}
