<?xml version="1.0" encoding="UTF-8"?>
<part title="ACK">
  <invariant id="sip.ack-follows-final" severity="major" source="RFC 3261 §13.2.2.4, §17.1.1.3">
    <title>An ACK acknowledges a final response to its INVITE</title>
    <when message="ACK"/>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE"
                 same="Call-ID CSeq From-tag" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! a > b ACK
      b > a OK
      ! a > b ACK CSeq=2
    </example>
  </invariant>

  <invariant id="sip.ack-has-tag-of-response" severity="critical" source="RFC 3261 §12.2.1.1, §17.1.1.3">
    <title>An ACK has the To tag of the response that it acknowledges</title>
    <when message="ACK">
      <preceded-by message="final" where="CSeq-method == INVITE and To-tag" same="Call-ID CSeq msg.dst=msg.src" within="$timeout"/>
    </when>
    <require as="the response's tag in To">To-tag</require>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID To-tag" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass" title="two forks answer">
      p > a OK
      p > a OK To-tag=c
      a > p ACK
      a > p ACK To-tag=c
    </example>
    <example verdict="fail">
      b > a OK
      ! a > b ACK To-tag=x
      ! a > b ACK To-tag=
    </example>
  </invariant>

  <invariant id="sip.ack-of-failure-keeps-branch" severity="major" source="RFC 3261 §17.1.1.3">
    <title>The ACK of a failure response has the INVITE's branch</title>
    <when message="ACK">
      <preceded-by message="failure" where="CSeq-method == INVITE"
                   same="Call-ID CSeq To-tag msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="failure" where="CSeq-method == INVITE" as="a failure response" same="Call-ID CSeq first(branch)" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      b > a 486
      ! a > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.failure-gets-ack" severity="major" source="RFC 3261 §17.1.1.3">
    <title>A failure response to INVITE is acknowledged</title>
    <when message="failure" where="CSeq-method == INVITE and msg.repeat == 0"/>
    <followed-by message="ACK" same="Call-ID CSeq msg.src=msg.dst" within="$timeout"/>
    <example verdict="pass">
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      b > p 486 branch=z9hG4bK2 branch=z9hG4bK1
      ! p > a 486
      p > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.answer-gets-ack" severity="critical" source="RFC 3261 §13.2.2.4">
    <title>A 2xx response to INVITE is acknowledged</title>
    <when message="2xx" where="CSeq-method == INVITE and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID To-tag" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
      </not-preceded-by>
    </when>
    <followed-by message="ACK" same="Call-ID CSeq To-tag" within="$timeout"/>
    <example verdict="pass">
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail">
      ! b > a OK
      +500ms b > a OK
    </example>
    <example verdict="inconclusive" title="the ACK goes around the proxy">
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
  </invariant>
</part>
