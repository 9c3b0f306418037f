<?xml version="1.0" encoding="UTF-8"?>
<part title="Offer and answer">
  <invariant id="sip.offer-gets-answer" severity="critical" source="RFC 3261 §13.3.1.4; RFC 3262 §5; RFC 3311 §5.2">
    <title>An accepted offer is answered, in the 2xx or in a reliable provisional response</title>
    <when message="2xx">
      <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method lower(first(branch)) msg.src=msg.dst"
                   within="$late"/>
    </when>
    <any-of>
      <require as="an SDP answer in the 2xx">sdp</require>
      <preceded-by message="1xx" where="RSeq and sdp" as="a reliable provisional response with SDP"
                   same="Call-ID CSeq CSeq-method lower(To-tag)" within="$late">
        <started-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method lower(first(branch)) msg.src=msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b INVITE sdp=1
      b > a 183 RSeq=1 sdp=1
      b > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE sdp=1
      b > a 183 sdp=1
      ! b > a OK
    </example>
  </invariant>

  <invariant id="sip.answer-mirrors-offer" severity="critical" source="RFC 3264 §6">
    <title>An answer has as many media lines as its offer, of the same kinds</title>
    <when message="1xx 2xx" where="count(sdp) == 1">
      <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method lower(first(branch)) msg.src=msg.dst"
                   within="$late"/>
      <not-preceded-by message="1xx" where="RSeq and sdp" same="Call-ID CSeq CSeq-method lower(To-tag)" within="$late">
        <started-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method lower(first(branch)) msg.src=msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method lower(first(branch)) msg.src=msg.dst"
                 within="$late">
      <require as="one media line for each in the offer, in the same order">
        count(Media) == count(${Media}) and not join(Media) != join(${Media})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE sdp=1 Media=audio Media=video
      b > a OK sdp=1 Media=audio Media=video
    </example>
    <example verdict="fail">
      a > b INVITE sdp=1 Media=audio Media=video
      ! b > a OK sdp=1 Media=audio
    </example>
  </invariant>

  <invariant id="sip.ack-carries-answer" severity="critical" source="RFC 3261 §13.2.2.4">
    <title>If the offer came in the 2xx, the ACK carries the answer</title>
    <when message="ACK">
      <preceded-by message="2xx" where="CSeq-method == INVITE and sdp" same="Call-ID CSeq lower(To-tag) msg.dst=msg.src"
                   within="$timeout">
        <preceded-by message="INVITE" where="not sdp" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
        <not-preceded-by message="1xx" where="RSeq and sdp" same="Call-ID CSeq CSeq-method lower(To-tag)" within="$late">
          <started-by message="INVITE" where="not sdp" same="lower(first(branch)) msg.src=msg.dst"/>
        </not-preceded-by>
      </preceded-by>
    </when>
    <require as="an SDP answer in the ACK">sdp</require>
    <example verdict="pass">
      a > b INVITE
      b > a OK sdp=1
      a > b ACK sdp=1
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a OK sdp=1
      ! a > b ACK
    </example>
  </invariant>

  <invariant id="sip.offer-keeps-media-lines" severity="major" source="RFC 3264 §8">
    <title>A new offer has at least as many media lines as the session had</title>
    <when message="INVITE UPDATE" where="To-tag and count(sdp) == 1 and msg.repeat == 0 and count(branch) == 1">
      <preceded-by message="2xx" where="count(Media) gt 1 and count(sdp) == 1 and CSeq-method in {INVITE, UPDATE} and count(branch) == 1"
                   same="Call-ID min(lower(tag)) max(lower(tag))" within="$ringing"/>
    </when>
    <preceded-by message="2xx" where="count(Media) gt 1 and count(sdp) == 1 and CSeq-method in {INVITE, UPDATE} and count(branch) == 1"
                 same="Call-ID min(lower(tag)) max(lower(tag))" within="$ringing">
      <require as="a media line for each that the session had; one that is dropped gets port 0">count(Media) le count(${Media})</require>
    </preceded-by>
    <example verdict="pass">
      b > a OK sdp=1 Media=audio Media=video
      b > a INVITE From-tag=b To-tag=a sdp=1 Media=audio Media=video
    </example>
    <example verdict="fail">
      b > a OK sdp=1 Media=audio Media=video
      ! a > b UPDATE CSeq=2 sdp=1 Media=audio
    </example>
  </invariant>

  <invariant id="sip.offerless-invite-gets-offer" severity="critical" source="RFC 3261 §13.2.1, §13.3.1.4; RFC 3262 §5">
    <title>If an INVITE has no offer, the first reliable response has one</title>
    <!-- A log that leaves out the bodies has no Content-Length either. -->
    <when message="1xx 2xx" where='sdp.due == "offer" and Content-Length'/>
    <require as="an SDP offer">sdp.text or Content-Length gt 0</require>
    <example verdict="pass">
      a > b INVITE
      b > a 180
      b > a OK Content-Length=90 SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE
      ! b > a OK Content-Length=0
    </example>
  </invariant>

  <invariant id="sip.prack-completes-exchange" severity="critical" source="RFC 3262 §5">
    <title>An offer in a reliable provisional response is answered in the PRACK, and one in a PRACK in its 2xx</title>
    <when where='sdp.due == "answer" and CSeq-method == PRACK and Content-Length'/>
    <require as="an SDP answer">sdp.text or Content-Length gt 0</require>
    <example verdict="pass">
      a > b INVITE
      b > a 183 RSeq=1 SDP="m=audio 5000 RTP/AVP 0"
      a > b PRACK CSeq=2 RAck-RSeq=1 RAck-CSeq=1 Content-Length=90 SDP="m=audio 4000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE
      b > a 183 RSeq=1 SDP="m=audio 5000 RTP/AVP 0"
      ! a > b PRACK CSeq=2 RAck-RSeq=1 RAck-CSeq=1 Content-Length=0
    </example>
  </invariant>

  <invariant id="sip.one-offer-at-a-time" severity="major" source="RFC 3264 §4; RFC 3311 §5.1">
    <title>No new offer is sent while an earlier one waits for its answer</title>
    <!-- A later response proves that the offer was waiting, and not that the probe missed its answer. -->
    <when message="INVITE UPDATE PRACK" where='sdp.role == "offer" and To-tag and count(branch) == 1 and msg.repeat == 0'/>
    <any-of>
      <require as="no offer that still waits for its answer">not sdp.unanswered</require>
      <not-followed-by message="final" where="msg.repeat == 0 and CSeq-method in {INVITE, UPDATE, PRACK}"
                       same="Call-ID CSeq=sdp.unanswered" within="$timeout" as="the end of that earlier exchange"/>
    </any-of>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a 183 RSeq=1 SDP="m=audio 5000 RTP/AVP 0"
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a OK
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a 183 SDP="m=audio 5000 RTP/AVP 0"
      ! a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.glare-is-rejected" severity="critical" source="RFC 3261 §14.2; RFC 3311 §5.2; RFC 6337 §4.3">
    <title>A party whose own offer or INVITE is waiting rejects one that crosses it, with 491</title>
    <when message="2xx" where="CSeq-method in {INVITE, UPDATE} and msg.repeat == 0"/>
    <any-of>
      <require as="no request of its own that crossed this one and still waits">not sdp.crossed</require>
      <not-followed-by message="final" where="msg.repeat == 0 and CSeq-method in {INVITE, UPDATE, PRACK}"
                       same="Call-ID lower(From-tag)=lower(To-tag) CSeq=sdp.crossed msg.dst=msg.src" within="$timeout"
                       as="the response to its own request"/>
    </any-of>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a INVITE From-tag=b To-tag=a branch=z9hG4bK3 SDP="m=audio 5000 RTP/AVP 0"
      a > b 491 From-tag=b To-tag=a branch=z9hG4bK3
      b > a 491 CSeq=2 CSeq-method=UPDATE
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a INVITE From-tag=b To-tag=a branch=z9hG4bK3 SDP="m=audio 5000 RTP/AVP 0"
      ! a > b OK From-tag=b To-tag=a branch=z9hG4bK3 SDP="m=audio 4000 RTP/AVP 0"
      b > a 491 CSeq=2 CSeq-method=UPDATE
    </example>
  </invariant>

  <invariant id="sip.glare-gets-491" severity="minor" source="RFC 3261 §14.2; RFC 3311 §5.2">
    <title>An offer or INVITE that crosses one of its receiver is rejected with 491, and no other status</title>
    <when message="400 403 486 488 491 500 603 606" where="CSeq-method in {INVITE, UPDATE} and count(branch) == 1 and sdp.crossed"/>
    <any-of>
      <require as="491, so that the sender tries again">Status == 491</require>
      <not-followed-by message="final" where="msg.repeat == 0 and CSeq-method in {INVITE, UPDATE, PRACK}"
                       same="Call-ID lower(From-tag)=lower(To-tag) CSeq=sdp.crossed msg.dst=msg.src" within="$timeout"
                       as="the response to its own request"/>
    </any-of>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a UPDATE From-tag=b To-tag=a branch=z9hG4bK3 SDP="m=audio 5000 RTP/AVP 0"
      a > b 491 CSeq-method=UPDATE From-tag=b To-tag=a branch=z9hG4bK3
      b > a 491 CSeq=2 CSeq-method=UPDATE
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0"
      b > a UPDATE From-tag=b To-tag=a branch=z9hG4bK3 SDP="m=audio 5000 RTP/AVP 0"
      ! a > b 500 CSeq-method=UPDATE From-tag=b To-tag=a branch=z9hG4bK3
      b > a 491 CSeq=2 CSeq-method=UPDATE
    </example>
  </invariant>
</part>
