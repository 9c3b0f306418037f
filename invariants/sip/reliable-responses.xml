<?xml version="1.0" encoding="UTF-8"?>
<part title="Reliable provisional responses">
  <invariant id="sip.reliable-provisional-has-rseq" severity="major" source="RFC 3262 §3">
    <title>A reliable provisional response has both Require: 100rel and RSeq, and is not a 100</title>
    <when message="1xx" where="Require == 100rel or RSeq"/>
    <require as="a status above 100 with Require: 100rel and an RSeq from 1">
      Status gt 100 and Require == 100rel and RSeq ge 1
    </require>
    <example verdict="pass">b > a 183 Require=100rel RSeq=1</example>
    <example verdict="fail">b > a 183 Require=100rel</example>
  </invariant>

  <invariant id="sip.reliable-provisional-has-contact" severity="major" source="RFC 3261 §12.1.1; RFC 3262 §4">
    <title>A reliable provisional response to a first INVITE has a Contact to send the PRACK to</title>
    <when message="1xx" where="RSeq and Status != 199">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src=msg.dst" within="$late">
        <require>not To-tag</require>
      </preceded-by>
    </when>
    <require as="a Contact">sip.contact.uri</require>
    <example verdict="pass">
      a > b INVITE
      b > a 183 RSeq=1 sip.contact.uri=sip:b
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a 183 RSeq=1
    </example>
  </invariant>

  <invariant id="sip.reliable-only-if-supported" severity="critical" source="RFC 3262 §3">
    <title>A provisional response is reliable only if the INVITE supports 100rel</title>
    <when message="1xx" where="RSeq">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="INVITE" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="100rel in the INVITE's Supported or Require">Supported == 100rel or Require == 100rel</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Supported=timer Supported=100rel
      b > a 183 RSeq=1
    </example>
    <example verdict="fail">
      a > b INVITE Supported=timer
      ! b > a 183 RSeq=1
    </example>
  </invariant>

  <invariant id="sip.reliable-if-required" severity="major" source="RFC 3262 §3">
    <title>If the INVITE requires 100rel, ringing and progress are sent reliably</title>
    <when message="180 182 183">
      <preceded-by message="INVITE" where="Require == 100rel" same="lower(first(branch)) msg.src=msg.dst" within="$setup"/>
    </when>
    <require as="an RSeq">RSeq</require>
    <example verdict="pass">
      a > b INVITE Require=100rel
      b > a Ringing RSeq=1
    </example>
    <example verdict="fail">
      a > b INVITE Require=100rel
      ! b > a Ringing
    </example>
  </invariant>

  <invariant id="sip.only-invite-requires-100rel" severity="minor" source="RFC 3262 §4">
    <title>Only an INVITE has Require: 100rel</title>
    <description>An ACK may repeat the Require of its INVITE (RFC 3261 §8.2.2.3).</description>
    <when message="request" where="Require == 100rel"/>
    <require as="no 100rel in Require">Method in {INVITE, ACK}</require>
    <example verdict="pass">a > b INVITE Require=100rel</example>
    <example verdict="fail" at-rest="false">a > b PRACK Require=100rel</example>
  </invariant>

  <invariant id="sip.rseq-increases-by-one" severity="critical" source="RFC 3262 §3">
    <title>Each reliable provisional response has the next RSeq</title>
    <when message="1xx" where="RSeq and msg.repeat == 0">
      <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst" within="$setup"/>
    </when>
    <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst" within="$setup">
      <require as="an RSeq one higher than the last">RSeq + 1 == ${RSeq}</require>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      +500ms b > a 183 RSeq=7
      b > a Ringing RSeq=8
    </example>
    <example verdict="fail">
      b > a 183 RSeq=7
      ! b > a Ringing RSeq=9
    </example>
  </invariant>

  <invariant id="sip.prack-has-provisional" severity="critical" source="RFC 3262 §4, §7.2">
    <title>A PRACK names a reliable provisional response in its RAck</title>
    <when message="PRACK"/>
    <require as="an RAck with two numbers and INVITE">RAck-RSeq and RAck-CSeq and sip.RAck.CSeq.method == INVITE</require>
    <preceded-by message="1xx" where="RSeq" as="a reliable provisional response"
                 same="Call-ID lower(To-tag) RSeq=RAck-RSeq CSeq=RAck-CSeq" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1 sip.RAck.CSeq.method=INVITE
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 183 RSeq=7
      ! a > b PRACK CSeq=2 RAck-RSeq=8 RAck-CSeq=1 sip.RAck.CSeq.method=INVITE
      ! a > b PRACK CSeq=3
    </example>
  </invariant>

  <invariant id="sip.provisional-gets-prack" severity="critical" source="RFC 3262 §4">
    <title>A reliable provisional response gets a PRACK, unless the final response overtakes it</title>
    <when message="1xx"
          where="RSeq and Require == 100rel and Status gt 100 and msg.repeat == 0
                 and (count(branch) == 1 or Record-Route-host == first(Via-host))">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
      <!-- One that is out of order must not be acknowledged. -->
      <any-of>
        <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst" within="$setup">
          <require>RSeq + 1 == ${RSeq}</require>
        </preceded-by>
        <not-preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst"
                         within="$setup">
          <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                      within="$setup"/>
        </not-preceded-by>
      </any-of>
    </when>
    <any-of>
      <followed-by message="PRACK" same="Call-ID lower(To-tag) RAck-RSeq=RSeq RAck-CSeq=CSeq" within="$timeout"/>
      <followed-by message="final" where="CSeq-method == INVITE" as="the final response" same="Call-ID CSeq" within="1s"/>
    </any-of>
    <example verdict="pass">
      b > a 183 RSeq=7 Require=100rel
      a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1
    </example>
    <example verdict="fail">
      ! b > a 183 RSeq=7 Require=100rel
      +32s b > a 504
    </example>
  </invariant>

  <invariant id="sip.prack-reaches-callee" severity="critical" source="RFC 3262 §3, §4">
    <title>A PRACK is sent to each node that keeps sending a reliable provisional response</title>
    <description>The fifth transmission is judged, on any hop. It proves that the callee still waits.</description>
    <when message="1xx" where="RSeq and msg.repeat == 1">
      <preceded-by message="1xx" where="RSeq and msg.repeat == 1" same="Call-ID lower(To-tag) RSeq msg.src msg.dst" count="3"
                   within="$timeout"/>
      <not-preceded-by message="1xx" where="RSeq and msg.repeat == 1" same="Call-ID lower(To-tag) RSeq msg.src msg.dst" count="4"
                       within="$timeout">
        <started-by message="1xx" where="RSeq and msg.repeat == 1" same="Call-ID lower(To-tag) RSeq msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="PRACK" same="Call-ID lower(To-tag) RAck-RSeq=RSeq msg.dst=msg.src" within="$timeout">
      <started-by message="1xx" where="RSeq and msg.repeat == 1" same="Call-ID lower(To-tag) RSeq msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      +500ms b > a 183 RSeq=7
      +1s b > a 183 RSeq=7
      +2s b > a 183 RSeq=7
      a > b PRACK RAck-RSeq=7
      +4s b > a 183 RSeq=7
    </example>
    <example verdict="fail" at-rest="false">
      b > a 183 RSeq=7
      +500ms b > a 183 RSeq=7
      +1s b > a 183 RSeq=7
      +2s b > a 183 RSeq=7
      ! +4s b > a 183 RSeq=7
    </example>
  </invariant>

  <invariant id="sip.second-reliable-waits-for-prack" severity="major" source="RFC 3262 §3">
    <title>A second reliable provisional response waits for the PRACK of the first</title>
    <when message="1xx" where="RSeq and msg.repeat == 0 and (count(branch) == 1 or Record-Route-host == first(Via-host))">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
      <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst" within="$setup"/>
    </when>
    <preceded-by message="PRACK" same="Call-ID lower(To-tag)" within="$setup">
      <started-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      a > b PRACK CSeq=2 RAck-CSeq=1
      b > a Ringing RSeq=8
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 183 RSeq=7
      ! b > a Ringing RSeq=8
    </example>
  </invariant>

  <invariant id="sip.answer-waits-for-prack" severity="major" source="RFC 3262 §3, §5">
    <title>The 2xx waits for the PRACK of a reliable provisional response with SDP</title>
    <when message="2xx"
          where="CSeq-method == INVITE and msg.repeat == 0 and (count(branch) == 1 or Record-Route-host == first(Via-host))">
      <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst" within="$setup">
        <require>sdp</require>
      </preceded-by>
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
    </when>
    <preceded-by message="PRACK" same="Call-ID lower(To-tag)" within="$setup">
      <since message="1xx" where="RSeq and msg.repeat == 0" same="lower(To-tag) lower(first(branch)) msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7 sdp=1
      a > b PRACK CSeq=2 RAck-CSeq=1
      b > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 183 RSeq=7 sdp=1
      ! b > a OK
    </example>
  </invariant>

  <invariant id="sip.prack-stops-provisional" severity="major" source="RFC 3262 §3">
    <title>A reliable provisional response stops once its PRACK has been accepted</title>
    <description>One that comes within a second may have crossed the PRACK, and a repeated INVITE draws another.</description>
    <when message="1xx" where="RSeq and msg.repeat == 1">
      <preceded-by message="PRACK" where="msg.repeat == 0" same="Call-ID lower(To-tag) RAck-RSeq=RSeq RAck-CSeq=CSeq msg.dst=msg.src"
                   within="$timeout"/>
      <not-preceded-by message="request" where="msg.repeat == 1 and Method == INVITE" same="Call-ID" within="1s">
        <started-by message="PRACK" same="Call-ID lower(To-tag)" within="$timeout"/>
      </not-preceded-by>
    </when>
    <not-preceded-by message="2xx" where="CSeq-method == PRACK" as="2xx to its PRACK" same="Call-ID lower(To-tag) msg.src" after="1s"
                     within="$timeout">
      <since message="PRACK" where="msg.repeat == 0" same="Call-ID lower(To-tag) RAck-RSeq=RSeq RAck-CSeq=CSeq msg.dst=msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      +490ms a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1
      b > a OK CSeq=2 CSeq-method=PRACK
      b > a 183 RSeq=7
    </example>
    <example verdict="fail" at-rest="false">
      b > a 183 RSeq=7
      a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1
      b > a OK CSeq=2 CSeq-method=PRACK
      ! +1500ms b > a 183 RSeq=7
    </example>
  </invariant>
</part>
