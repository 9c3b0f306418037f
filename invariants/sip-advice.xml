<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="SIP: what RFC 3261 recommends, or requires more strictly than a capture can judge" opt-in="true">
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
    <followed-by message="response" as="a response" same="Call-ID CSeq-method first(branch)" within="500ms"/>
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
    <not-preceded-by message="final" as="final response" same="Call-ID CSeq-method first(branch)" within="32s">
      <started-by message="request" same="Call-ID CSeq-method first(branch)"/>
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
      <not-preceded-by message="final" where="CSeq-method == INVITE" same="Call-ID first(branch)" within="4m">
        <since message="INVITE" where="msg.repeat == 0" same="Call-ID first(branch)"/>
      </not-preceded-by>
    </when>
    <followed-by message="final" where="CSeq-method == INVITE" as="a final response to the INVITE" same="Call-ID first(branch)" within="32s">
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
      <preceded-by message="request" where="Method != CANCEL" same="Call-ID first(branch)" within="32s"/>
    </when>
    <preceded-by message="request" where="Method != CANCEL" same="Call-ID first(branch)" within="32s">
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
</invariants>
