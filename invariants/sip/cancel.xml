<?xml version="1.0" encoding="UTF-8"?>
<part title="CANCEL">
  <invariant id="sip.cancel-has-invite" severity="critical" source="RFC 3261 §9.1">
    <title>A CANCEL has the Call-ID, CSeq number and branch of an INVITE that its sender sent</title>
    <when message="CANCEL"/>
    <any-of>
      <preceded-by message="INVITE" same="Call-ID CSeq lower(first(branch)) msg.src" within="$ringing">
        <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
      </preceded-by>
      <preceded-by message="request" where="not Method in {INVITE, ACK, CANCEL, BYE}" as="another request"
                   same="Call-ID CSeq lower(first(branch)) msg.src" within="$timeout">
        <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b INVITE
      a > b CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! a > b CANCEL branch=z9hG4bK2
      ! a > b CANCEL CSeq=2
    </example>
  </invariant>

  <invariant id="sip.cancel-copies-invite" severity="major" source="RFC 3261 §9.1">
    <title>A CANCEL has the Request-URI, From, To and Route of its INVITE</title>
    <when message="CANCEL">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup"/>
    </when>
    <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup">
      <require as="the same Request-URI, From, To and Route as the INVITE">
        (Request-URI == ${Request-URI}
         or (Request-URI-base == ${Request-URI-base} and not without(Request-URI-params, ${Request-URI-params})))
        and (not Route-URI or join(Route-URI) == join(${Route-URI}))
        and not lower(From-tag) != lower(${From-tag}) and not From-party != ${From-party} and not To-party != ${To-party}
        and count(To-tag) == count(${To-tag}) and not lower(To-tag) != lower(${To-tag})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      a > b CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! a > b CANCEL To-tag=b
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Route-URI=sip:p;lr
      ! a > b CANCEL
    </example>
  </invariant>

  <invariant id="sip.cancel-and-ack-follow-invite" severity="major" source="RFC 3261 §9.1, §17.1.1.2">
    <title>A CANCEL, and the ACK of a failure response, go to the address and port that the INVITE went to</title>
    <when message="CANCEL ACK">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup"/>
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst=msg.src" within="$setup">
        <require>Status ge 300 or ${Method} == CANCEL</require>
      </preceded-by>
    </when>
    <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup">
      <require as="the INVITE's destination and transport">
        msg.dst == ${msg.dst} and not msg.transport != ${msg.transport} and (msg.dport == ${msg.dport} or msg.transport != udp)
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! a > c CANCEL
    </example>
  </invariant>

  <invariant id="sip.cancel-requires-nothing" severity="minor" source="RFC 3261 §9.1">
    <title>A CANCEL has no Require and no Proxy-Require</title>
    <when message="CANCEL"/>
    <require as="neither Require nor Proxy-Require">not Require and not sip.Proxy-Require</require>
    <example verdict="pass">a > b CANCEL</example>
    <example verdict="fail" at-rest="false">a > b CANCEL Require=100rel</example>
  </invariant>

  <invariant id="sip.cancel-waits-for-provisional" severity="minor" source="RFC 3261 §9.1">
    <title>A CANCEL is not sent before the INVITE has had a response</title>
    <when message="CANCEL">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$late"/>
    </when>
    <preceded-by message="response" where="CSeq-method == INVITE" as="a response to the INVITE"
                 same="lower(first(branch)) msg.dst=msg.src"
                 within="$late">
      <started-by message="INVITE" same="lower(first(branch)) msg.src"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a Trying
      a > b CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! a > b CANCEL
    </example>
  </invariant>

  <invariant id="sip.cancel-is-accepted" severity="critical" source="RFC 3261 §9.2, §16.10, §22.1">
    <title>The CANCEL of an INVITE that has no final response yet gets a 200</title>
    <when message="final" where="CSeq-method == CANCEL and msg.repeat == 0">
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst" within="$setup">
        <require>Status lt 200 and CSeq == ${CSeq}</require>
      </preceded-by>
      <not-preceded-by message="final" where="CSeq-method == INVITE" same="Call-ID CSeq lower(From-tag)" within="$late">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$setup"/>
      </not-preceded-by>
    </when>
    <any-of>
      <require as="a 200">Status lt 300</require>
      <followed-by message="final" where="CSeq-method == INVITE" as="a final response that the CANCEL crossed"
                   same="Call-ID lower(first(branch)) msg.dst" within="1s"/>
    </any-of>
    <example verdict="pass">
      a > b INVITE
      b > a Ringing
      a > b CANCEL
      b > a OK CSeq-method=CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      a > b CANCEL
      ! b > a 481 CSeq-method=CANCEL
      +5s b > a OK
    </example>
  </invariant>

  <invariant id="sip.cancel-ends-invite" severity="major" source="RFC 3261 §9.2, §16.10">
    <title>Once a CANCEL is accepted, its INVITE is ended</title>
    <description>The 487 is a SHOULD, but without a final response the caller waits for its timer.</description>
    <when message="2xx" where="CSeq-method == CANCEL and msg.repeat == 0">
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst" within="$setup">
        <require>Status lt 200</require>
      </preceded-by>
    </when>
    <any-of>
      <followed-by message="failure" where="CSeq-method == INVITE" as="a 487" same="Call-ID lower(first(branch)) msg.dst"
                   within="$timeout"/>
      <followed-by message="2xx" where="CSeq-method == INVITE" as="a 2xx that crossed the CANCEL"
                   same="Call-ID lower(first(branch)) msg.dst"
                   within="$prompt"/>
      <preceded-by message="final" where="CSeq-method == INVITE" as="an earlier final response" same="Call-ID CSeq lower(From-tag)"
                   within="$timeout">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$setup"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a Ringing
      b > a OK CSeq-method=CANCEL
      b > a 487
    </example>
    <example verdict="fail">
      b > a Ringing
      ! b > a OK CSeq-method=CANCEL
    </example>
    <example verdict="fail" title="the phone rings on, and is answered">
      a > b INVITE
      b > a Ringing
      ! b > a OK CSeq-method=CANCEL
      +10s b > a OK
    </example>
  </invariant>

  <invariant id="sip.no-cancel-after-failure" severity="minor" source="RFC 3261 §9.1">
    <title>An INVITE is not cancelled once its sender has acknowledged a failure response</title>
    <description>This is a SHOULD. A CANCEL that only crosses the response, or is sent again, is no fault.</description>
    <when message="CANCEL" where="msg.repeat == 0">
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst=msg.src" within="$setup">
        <require>Status ge 300 and Status != 487</require>
      </preceded-by>
    </when>
    <not-preceded-by message="ACK" same="lower(first(branch)) msg.src" within="$prompt">
      <started-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 503
      a > b CANCEL
      a > b ACK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 503
      a > b ACK
      ! a > b CANCEL
    </example>
  </invariant>
</part>
