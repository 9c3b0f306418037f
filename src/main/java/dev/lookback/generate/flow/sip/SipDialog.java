package dev.lookback.generate.flow.sip;

import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SipDraft;
import dev.lookback.generate.SocketPair;
import java.util.HexFormat;
import java.util.List;

/** Writes the requests and responses of one SIP dialog between two user agents, with no proxy between them. */
final class SipDialog {
    private final SessionScript script;
    private final String callId;
    final UserAgent caller;
    final UserAgent callee;
    private boolean established;

    /** One of the two user agents. It returns each message that it sends, so that headers and a body can be added. */
    final class UserAgent {
        private final String uri;
        private final SocketPair hop;
        private final String tag = token();
        private int sequence = 1 + script.random().nextInt(1000);

        private UserAgent(String uri, SocketPair hop) {
            this.uri = uri;
            this.hop = hop;
        }

        private UserAgent peer() {
            return this == caller ? callee : caller;
        }

        private String contact() {
            return uri.substring(0, uri.indexOf('@') + 1) + hop.from() + ":" + hop.fromPort();
        }

        /** Sends a new request. An ACK has the number of the INVITE before it. */
        SipDraft request(String method) {
            String via = "SIP/2.0/" + hop.transport().name() + " " + hop.from() + ":" + hop.fromPort()
                    + ";branch=z9hG4bK" + token();
            return send(method + " " + (established ? peer().contact() : peer().uri) + " SIP/2.0")
                    .header("Via", via)
                    .header("Max-Forwards", "70")
                    .header("From", "<" + uri + ">;tag=" + tag)
                    .header("To", "<" + peer().uri + ">" + (established ? ";tag=" + peer().tag : ""))
                    .header("Call-ID", callId)
                    .header("CSeq", (method.equals("ACK") ? sequence : ++sequence) + " " + method)
                    .header("Contact", method.equals("BYE") ? "" : "<" + contact() + ">");
        }

        /** Sends a request of the same transaction as an INVITE: its CANCEL, or the ACK of a failure. */
        SipDraft sameTransaction(String method, SipDraft invite) {
            return send(method + " " + peer().uri + " SIP/2.0")
                    .header("Via", invite.value("Via"))
                    .header("Max-Forwards", "70")
                    .header("From", invite.value("From"))
                    .header("To", invite.value("To") + (method.equals("ACK") ? ";tag=" + peer().tag : ""))
                    .header("Call-ID", callId)
                    .header("CSeq", invite.value("CSeq").replace("INVITE", method));
        }

        /** Sends a response, whose status is given as in {@code "180 Ringing"}. */
        SipDraft respond(SipDraft request, String status) {
            String to = request.value("To");
            boolean trying = status.startsWith("100");
            boolean opens = !trying
                    && status.compareTo("3") < 0
                    && !List.of("BYE", "CANCEL").contains(request.name());
            established |= opens;
            return send("SIP/2.0 " + status)
                    .header("Via", request.value("Via"))
                    .header("From", request.value("From"))
                    .header("To", trying || to.contains(";tag=") ? to : to + ";tag=" + tag)
                    .header("Call-ID", callId)
                    .header("CSeq", request.value("CSeq"))
                    .header("Contact", opens ? "<" + contact() + ">" : "");
        }

        private SipDraft send(String startLine) {
            SipDraft message = new SipDraft(startLine);
            script.send(hop, message);
            return message;
        }

        /** A description of one audio stream at this side's address. */
        String sdp(int port) {
            return "v=0\no=- " + (script.number() + 1) + " 1 IN IP4 " + hop.from() + "\ns=-\nc=IN IP4 " + hop.from()
                    + "\nt=0 0\nm=audio " + port
                    + " RTP/AVP 0 8 101\na=rtpmap:0 PCMU/8000\na=rtpmap:8 PCMA/8000\na=rtpmap:101 telephone-event/8000\na=fmtp:101 0-16\n";
        }
    }

    /** {@code hop} leads from the caller to the callee. */
    SipDialog(SessionScript script, SocketPair hop, String callerUri, String calleeUri) {
        this.script = script;
        this.callId = token() + "-" + script.number() + "@" + hop.from();
        this.caller = new UserAgent(callerUri, hop);
        this.callee = new UserAgent(calleeUri, hop.back());
    }

    private String token() {
        return HexFormat.of().toHexDigits(script.random().nextLong()).substring(4);
    }
}
