package dev.lookback.protocol.sdp.negotiation;

/** The fields of a SIP message that decide the role of its SDP. */
public enum SipField {
    CALL_ID("sip.Call-ID"),
    FROM_TAG("sip.from.tag"),
    TO_TAG("sip.to.tag"),
    CSEQ("sip.CSeq.seq"),
    METHOD("sip.CSeq.method"),
    STATUS("sip.Status-Code"),
    BRANCH("sip.Via.branch"),
    RSEQ("sip.RSeq"),
    RACK_RSEQ("sip.RAck.RSeq.seq"),
    RACK_CSEQ("sip.RAck.CSeq.seq"),
    LENGTH("sip.Content-Length"),
    BODY_TYPE("sip.body.type"),
    DISPOSITION("sip.Content-Disposition"),
    HAS_SDP("sdp"),
    SDP("sdp.text");

    final String fieldName;

    SipField(String fieldName) {
        this.fieldName = fieldName;
    }
}
