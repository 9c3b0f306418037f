<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="SIP: what the RFCs recommend, and what they require but peers do not depend on" opt-in="true">
  <example-defaults>Call-ID=c From-tag=a CSeq=1 branch=z9hG4bK1</example-defaults>
  <example-defaults message="request">CSeq-method=@msg.name</example-defaults>
  <example-defaults message="response">CSeq-method=INVITE To-tag=b</example-defaults>

  <invariant id="sip-advice.max-forwards-starts-at-70" severity="minor" source="RFC 3261 §8.1.1.6">
    <title>A new request starts with Max-Forwards 70</title>
    <when message="request" where="count(branch) == 1 and not Method in {ACK, CANCEL, OPTIONS}"/>
    <require as="Max-Forwards 70">Max-Forwards == 70</require>
    <example verdict="pass">a > b INVITE Max-Forwards=70</example>
    <example verdict="fail">a > b INVITE Max-Forwards=10</example>
  </invariant>

  <invariant id="sip-advice.has-content-length" severity="minor" source="RFC 3261 §20.14">
    <title>Every message has a Content-Length</title>
    <when/>
    <require as="a Content-Length">Content-Length</require>
    <example verdict="pass">a > b BYE Content-Length=0</example>
    <example verdict="fail">a > b BYE</example>
  </invariant>

  <invariant id="sip-advice.invite-lists-methods" severity="minor" source="RFC 3261 §13.2.1, §13.3.1.4">
    <title>An INVITE and its 2xx list the methods that their sender allows</title>
    <when message="INVITE 2xx" where="CSeq-method == INVITE"/>
    <require as="an Allow">sip.Allow</require>
    <example verdict="pass">a > b INVITE sip.Allow=INVITE,ACK,BYE</example>
    <example verdict="fail">b > a OK</example>
  </invariant>

  <invariant id="sip-advice.invite-answered-promptly" severity="minor" source="RFC 3261 §17.2.1">
    <title>An INVITE gets some response before it has to be retransmitted</title>
    <description>The server has 200 ms; a capture elsewhere sees the network's delay too.</description>
    <when message="INVITE" where="msg.repeat == 0"/>
    <followed-by message="response" as="a response" same="Call-ID CSeq-method lower(first(branch))" within="500ms"/>
    <example verdict="pass">
      a > b INVITE
      b > a Trying
    </example>
    <example verdict="fail">
      ! a > b INVITE
      +2s b > a Ringing
    </example>
  </invariant>

  <invariant id="sip-advice.early-dialog-has-contact" severity="minor" source="RFC 3261 §12.1.1">
    <title>A 180 or 183 that starts an early dialog has a Contact</title>
    <description>§12.1.1 requires it, but the table of headers in §20 has it as optional.</description>
    <when message="180 183" where="CSeq-method == INVITE and To-tag"/>
    <require as="a Contact">sip.contact.uri</require>
    <example verdict="pass">b > a Ringing sip.contact.uri=sip:b</example>
    <example verdict="fail">b > a Ringing</example>
  </invariant>

  <invariant id="sip-advice.no-provisional-after-final" severity="minor" source="RFC 3261 §16.7, §17.2.1">
    <title>No new provisional response follows the final one</title>
    <description>A network that reorders datagrams can cause this too.</description>
    <when message="1xx" where="msg.repeat == 0"/>
    <not-preceded-by message="final" as="final response" same="Call-ID CSeq-method lower(first(branch))" within="32s">
      <started-by message="request" same="Call-ID CSeq-method lower(first(branch))"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a Ringing
      b > a OK
    </example>
    <example verdict="fail">
      b > a OK
      ! b > a Ringing
    </example>
  </invariant>

  <invariant id="sip-advice.cancelled-invite-ends" severity="major" source="RFC 3261 §9.2">
    <title>An INVITE that is cancelled in time gets a 487</title>
    <when message="CANCEL" where="msg.repeat == 0">
      <not-preceded-by message="final" where="CSeq-method == INVITE" same="Call-ID lower(first(branch))" within="4m">
        <since message="INVITE" where="msg.repeat == 0" same="Call-ID lower(first(branch))"/>
      </not-preceded-by>
    </when>
    <followed-by message="final" where="CSeq-method == INVITE" as="a final response to the INVITE" same="Call-ID lower(first(branch))"
                 within="32s">
      <require as="487, or a 2xx that crossed the CANCEL">Status in {200..299, 487}</require>
    </followed-by>
    <example verdict="pass">
      a > b CANCEL
      b > a 487
    </example>
    <example verdict="fail">
      ! a > b CANCEL
      b > a OK CSeq-method=CANCEL
    </example>
  </invariant>

  <invariant id="sip-advice.only-invites-are-cancelled" severity="minor" source="RFC 3261 §9.1">
    <title>Only an INVITE is cancelled</title>
    <when message="CANCEL">
      <preceded-by message="request" where="Method != CANCEL" same="Call-ID lower(first(branch))" within="32s"/>
    </when>
    <preceded-by message="request" where="Method != CANCEL" same="Call-ID lower(first(branch))" within="32s">
      <require as="an INVITE to cancel">Method in {INVITE, ACK}</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      a > b CANCEL
    </example>
    <example verdict="fail">
      a > b OPTIONS
      ! a > b CANCEL
    </example>
  </invariant>

  <invariant id="sip-advice.challenge-offers-qop" severity="minor" source="RFC 3261 §22.4">
    <title>A Digest challenge offers a qop</title>
    <description>Servers that follow RFC 2069 leave it out, and clients must accept that.</description>
    <when message="401 407" where="sip.challenge.scheme == digest"/>
    <require as="a qop">sip.challenge.qop</require>
    <example verdict="pass">r > a 401 sip.challenge.scheme=digest sip.challenge.qop=auth</example>
    <example verdict="fail" at-rest="false">r > a 401 sip.challenge.scheme=digest</example>
  </invariant>

  <invariant id="sip-advice.digest-uri-is-request-uri" severity="minor" source="RFC 2617 §3.2.2.5">
    <title>The uri in credentials is the Request-URI</title>
    <description>A SIP server need not mind a difference (RFC 3261 §22.4).</description>
    <when message="request" where="sip.credentials.uri and count(branch) == 1 and not Method in {ACK, CANCEL}"/>
    <require as="the Request-URI as the uri">sip.credentials.uri == Request-URI-base</require>
    <example verdict="pass">a > r REGISTER Request-URI-base=sip:r sip.credentials.uri=sip:r</example>
    <example verdict="fail" at-rest="false">a > r REGISTER Request-URI-base=sip:r sip.credentials.uri=sip:other</example>
  </invariant>

  <invariant id="sip-advice.ack-repeats-credentials" severity="minor" source="RFC 3261 §13.2.2.4, §22.1">
    <title>The ACK of a 2xx has the credentials of its INVITE</title>
    <when message="ACK" where="count(branch) == 1">
      <preceded-by message="INVITE" where="sip.credentials.response" same="Call-ID CSeq msg.src" within="4m">
        <require>lower(first(branch)) != lower(first(${branch}))</require>
      </preceded-by>
    </when>
    <require as="the INVITE's credentials">sip.credentials.response</require>
    <example verdict="pass">
      a > b INVITE sip.credentials.response=0
      a > b ACK branch=z9hG4bK2 sip.credentials.response=0
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE sip.credentials.response=0
      ! a > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip-advice.response-marks-source" severity="minor" source="RFC 3261 §18.2.1">
    <title>A response's Via has received, if the request came from another address than its Via names</title>
    <when message="response" where="ip.dst and Via-host and first(Via-host) != ip.dst"/>
    <require as="received in Via">sip.Via.received</require>
    <example verdict="pass">b > a OK ip.dst=192.0.2.1 Via-host=10.0.0.1 sip.Via.received=192.0.2.1</example>
    <example verdict="fail" at-rest="false">b > a OK ip.dst=192.0.2.1 Via-host=10.0.0.1</example>
  </invariant>

  <invariant id="sip-advice.datagram-via-says-udp" severity="minor" source="RFC 3261 §18.1.1">
    <title>A request that is sent over UDP says so in its Via</title>
    <description>Tools that mirror or save SIP often write every message as UDP.</description>
    <when message="request" where="msg.transport == udp and sip.Via.transport"/>
    <require as="UDP in the top Via">lower(first(sip.Via.transport)) == udp</require>
    <example verdict="pass">a > b BYE msg.transport=udp sip.Via.transport=UDP</example>
    <example verdict="fail" at-rest="false">a > b BYE msg.transport=udp sip.Via.transport=TCP</example>
  </invariant>

  <invariant id="sip-advice.dialog-keeps-addresses" severity="minor" source="RFC 3261 §12.2.1.1">
    <title>The caller's requests in a dialog keep the From and To of its INVITE</title>
    <description>Only the tags tell the dialog, and some networks change the URIs on purpose.</description>
    <when message="request" where="To-tag and count(branch) == 1">
      <preceded-by message="INVITE" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src" within="1h"/>
    </when>
    <preceded-by message="INVITE" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src" within="1h">
      <require as="the INVITE's From and To URIs">From-party == ${From-party} and To-party == ${To-party}</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE From-party=sip:a To-party=sip:b
      a > b BYE To-tag=b From-party=sip:a To-party=sip:b
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE From-party=sip:a To-party=sip:b
      ! a > b BYE To-tag=b From-party=sip:a To-party=sip:c
    </example>
  </invariant>

  <invariant id="sip-advice.min-se-only-in-422" severity="minor" source="RFC 4028 §5">
    <title>Of the responses, only 422 has Min-SE</title>
    <when message="response" where="Min-SE"/>
    <require as="no Min-SE">Status == 422</require>
    <example verdict="pass">b > a 422 Min-SE=90</example>
    <example verdict="fail" at-rest="false">b > a OK Min-SE=90</example>
  </invariant>

  <invariant id="sip-advice.notify-says-expiry" severity="minor" source="RFC 6665 §4.2.2">
    <title>A NOTIFY for a live subscription says when it expires</title>
    <description>The older RFC 3265 only recommends it.</description>
    <when message="NOTIFY" where="State in {active, pending}"/>
    <require as="expires in Subscription-State">sip.Subscription-State.expires</require>
    <example verdict="pass">b > a NOTIFY State=active sip.Subscription-State.expires=60</example>
    <example verdict="fail" at-rest="false">b > a NOTIFY State=active</example>
  </invariant>

  <invariant id="sip-advice.no-route-without-route-set" severity="minor" source="RFC 3261 §12.2.1.1">
    <title>In a dialog without a route set, a request has no Route</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <any-of>
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID lower(From-tag)=lower(To-tag) msg.dst=msg.src"
                     within="1h">
          <require>not Record-Route-URI</require>
        </preceded-by>
        <preceded-by message="1xx 2xx" where="CSeq-method == INVITE and count(branch) == 1 and (Status ge 200 or Record-Route)"
                     same="Call-ID lower(To-tag) msg.dst=msg.src" within="1h">
          <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1"
                       same="Call-ID lower(From-tag) msg.src=msg.dst" within="1h">
            <require>CSeq == ${CSeq}</require>
          </preceded-by>
          <require>not Record-Route-URI</require>
        </preceded-by>
      </any-of>
    </when>
    <require as="no Route">not Route</require>
    <example verdict="pass">
      a > b INVITE
      b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE
      p > a OK
      ! a > p BYE CSeq=2 To-tag=b Route=sip:p
    </example>
  </invariant>

  <invariant id="sip-advice.headers-apply-to-method" severity="minor" source="RFC 3261 §20">
    <title>A request has no header that does not apply to its method</title>
    <when message="ACK BYE CANCEL OPTIONS REGISTER"/>
    <require as="no Contact in a BYE or a CANCEL">not (Method in {BYE, CANCEL} and sip.Contact)</require>
    <require as="Expires only in a REGISTER">Method == REGISTER or not Expires</require>
    <require as="no Record-Route in a REGISTER">not (Method == REGISTER and Record-Route)</require>
    <require as="no Subject">not sip.Subject</require>
    <example verdict="pass">a > r REGISTER Expires=60 sip.Contact=sip:a</example>
    <example verdict="fail" at-rest="false">a > b BYE sip.Contact=sip:a</example>
  </invariant>

  <invariant id="sip-advice.trying-copies-timestamp" severity="minor" source="RFC 3261 §8.2.6.1">
    <title>A 100 has the Timestamp of its request</title>
    <when message="Trying">
      <preceded-by message="request" where="sip.Timestamp.sent" same="Call-ID CSeq-method lower(first(branch))" within="32s"/>
    </when>
    <preceded-by message="request" where="sip.Timestamp.sent" same="Call-ID CSeq-method lower(first(branch))" within="32s">
      <require as="the request's Timestamp">sip.Timestamp.sent == ${sip.Timestamp.sent} or (msg.repeat == 1 and ${sip.Timestamp.sent})</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE sip.Timestamp.sent=54
      b > a Trying sip.Timestamp.sent=54
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE sip.Timestamp.sent=54
      ! b > a Trying
    </example>
  </invariant>

  <invariant id="sip-advice.old-cseq-is-refused" severity="minor" source="RFC 3261 §12.2.2">
    <title>A request with a lower CSeq than one that was already accepted is not accepted</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="count(branch) == 1" same="Call-ID lower(From-tag) lower(To-tag) msg.dst=msg.src" within="1h">
        <require>CSeq gt ${CSeq}</require>
      </preceded-by>
    </when>
    <not-followed-by message="2xx" same="Call-ID CSeq-method lower(first(branch))" within="32s">
      <until message="final" same="Call-ID CSeq-method lower(first(branch))"/>
    </not-followed-by>
    <example verdict="pass">
      b > a OK CSeq=5
      a > b INFO CSeq=4 To-tag=b
      b > a 500 CSeq=4 CSeq-method=INFO
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK CSeq=5
      ! a > b INFO CSeq=4 To-tag=b
      b > a OK CSeq=4 CSeq-method=INFO
    </example>
  </invariant>

  <invariant id="sip-advice.overlapping-request-gets-500" severity="minor" source="RFC 3261 §14.2; RFC 3311 §5.2">
    <title>An INVITE or UPDATE that comes while the one before is open gets a 500 with Retry-After</title>
    <description>The earlier one counts as open if it is answered only after the later one.</description>
    <when message="final" where="CSeq-method in {INVITE, UPDATE} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="final" where="CSeq-method in {INVITE, UPDATE} and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID CSeq-method lower(From-tag) lower(To-tag) msg.src" within="32s">
        <require>CSeq gt ${CSeq}</require>
      </preceded-by>
    </when>
    <preceded-by message="final" where="CSeq-method in {INVITE, UPDATE} and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID CSeq-method lower(From-tag) lower(To-tag) msg.src" within="32s">
      <require as="a 500 with Retry-After for the later request">Status == 500 and Retry-After le 10</require>
    </preceded-by>
    <example verdict="pass">
      b > a 500 CSeq=3 Retry-After=4
      b > a OK CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      b > a 491 CSeq=3
      ! b > a OK CSeq=2
    </example>
  </invariant>

  <invariant id="sip-advice.challenge-is-well-written" severity="minor" source="RFC 3261 §25.1; RFC 7616 §3.3">
    <title>In a challenge realm, nonce, opaque and qop are quoted, and algorithm and stale are not</title>
    <when message="401 407" where="sip.challenge.scheme == digest"/>
    <require as="realm, nonce, opaque and qop in quotes">
      not sip.WWW-Authenticate matches "[ ,](realm|nonce|opaque|qop) *= *[^\" ]" and not sip.Proxy-Authenticate matches "[ ,](realm|nonce|opaque|qop) *= *[^\" ]"
    </require>
    <require as="algorithm and stale without quotes">
      not sip.WWW-Authenticate matches "[ ,](algorithm|stale) *= *\"" and not sip.Proxy-Authenticate matches "[ ,](algorithm|stale) *= *\""
    </require>
    <example verdict="pass">r > a 401 sip.challenge.scheme=digest sip.WWW-Authenticate="Digest stale=true"</example>
    <example verdict="fail" at-rest="false">r > a 401 sip.challenge.scheme=digest sip.WWW-Authenticate="Digest qop=auth"</example>
  </invariant>

  <invariant id="sip-advice.timer-is-always-supported" severity="minor" source="RFC 4028 §7.1">
    <title>A caller that supports session timers says so in each request but ACK</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1">
      <preceded-by message="INVITE" where="not To-tag and Supported == timer and count(branch) == 1"
                   same="Call-ID lower(From-tag) msg.src"
                   within="1h"/>
    </when>
    <require as="timer in Supported">Supported == timer</require>
    <example verdict="pass">
      a > b INVITE Supported=timer
      a > b BYE To-tag=b Supported=timer
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Supported=timer
      ! a > b BYE To-tag=b
    </example>
  </invariant>

  <invariant id="sip-advice.refresh-keeps-min-se" severity="minor" source="RFC 4028 §7.4">
    <title>A refresh has the Min-SE that a 422 or the peer's refresh gave in its dialog</title>
    <when message="INVITE UPDATE" where="To-tag and Session-Expires and count(branch) == 1">
      <preceded-by message="INVITE UPDATE 422" where="To-tag and Min-SE" same="Call-ID min(lower(tag)) max(lower(tag)) msg.dst=msg.src"
                   within="1h"/>
    </when>
    <preceded-by message="INVITE UPDATE 422" where="To-tag and Min-SE" same="Call-ID min(lower(tag)) max(lower(tag)) msg.dst=msg.src"
                 within="1h">
      <require as="a Min-SE that is no lower">${Min-SE} ge Min-SE</require>
    </preceded-by>
    <example verdict="pass">
      b > a 422 Min-SE=600 tag=a tag=b
      +5m a > b UPDATE To-tag=b tag=a tag=b Session-Expires=600 Min-SE=600
    </example>
    <example verdict="fail" at-rest="false">
      b > a 422 Min-SE=600 tag=a tag=b
      ! +5m a > b UPDATE To-tag=b tag=a tag=b Session-Expires=600
    </example>
  </invariant>

  <invariant id="sip-advice.via-says-tcp" severity="minor" source="RFC 3261 §18.1.1">
    <title>A request that is sent over TCP does not say UDP in its Via</title>
    <when message="request" where="msg.transport == tcp and sip.Via.transport"/>
    <require as="a top Via that names the transport in use">lower(first(sip.Via.transport)) != udp</require>
    <example verdict="pass">p > b INVITE msg.transport=tcp sip.Via.transport=TCP sip.Via.transport=UDP</example>
    <example verdict="fail" at-rest="false">a > b INVITE msg.transport=tcp sip.Via.transport=UDP</example>
  </invariant>
</invariants>
