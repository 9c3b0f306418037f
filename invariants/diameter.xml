<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="diameter" other-protocols="sctp" title="Diameter: what RFC 6733, RFC 8506, TS 29.272 (S6a) and TS 29.212 (Gx) require">
  <description>
    A transaction is told by its hop-by-hop id on its connection, so each hop through an agent is judged by itself.
    An SCTP association may answer over another pair of addresses; there the two ids and the ports are enough.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its answer</param>
  <param name="late" default="60s">how late an answer may still be matched</param>
  <param name="ended" default="10m">how long an ended session is watched</param>
  <param name="session" default="24h">the longest that a session lasts</param>

  <example-defaults>
    Hop-by-Hop=1 End-to-End=1 Application=4 Session-Id=s msg.sport=3868 msg.dport=3868 msg.transport=tcp
    diameter.flags.proxyable=1 diameter.flags.error=0 diameter.flags.T=0 diameter.flags.reserved=0
  </example-defaults>
  <example-defaults message="answer">Result=2001</example-defaults>

  <!-- The form of a message -->

  <invariant id="diameter.well-formed" severity="critical" source="RFC 6733 §3, §4">
    <title>A message's length is a multiple of 4, and agrees with the lengths of its AVPs</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b CCR</example>
    <example verdict="fail">a > b CCR msg.malformed="the element Session-Id has the length 90, and 12 bytes are left"</example>
  </invariant>

  <invariant id="diameter.mandatory-avps-present" severity="critical" source="RFC 6733 §3.2, §6.3, §6.4, §7.2">
    <title>A message has every AVP that its command requires; an error answer at least its origin</title>
    <when/>
    <require as="every required AVP">
      not msg.missing or (diameter.flags.error == 1 and diameter.flags.request == 0 and not msg.missing in {"Origin-Host", "Origin-Realm"})
    </require>
    <example verdict="pass">b > a CCA diameter.flags.error=1 msg.missing=CC-Request-Type</example>
    <example verdict="fail">b > a CCA msg.missing=CC-Request-Type</example>
    <example verdict="fail">b > a CCA diameter.flags.error=1 msg.missing=Origin-Host</example>
  </invariant>

  <invariant id="diameter.single-avps-once" severity="major" source="RFC 6733 §3.2, §10">
    <title>A message has at most one Session-Id, Origin-Host, Origin-Realm, Destination-Realm and Result-Code</title>
    <when/>
    <require as="at most one of each, outside grouped AVPs">
      count(diameter.message.session) le 1 and count(diameter.message.origin_host) le 1
      and count(diameter.message.origin_realm) le 1 and count(diameter.message.destination_realm) le 1 and count(Result) le 1
    </require>
    <example verdict="pass">b > a CCA diameter.message.origin_host=1</example>
    <example verdict="fail">b > a CCA diameter.message.origin_host=1 diameter.message.origin_host=1</example>
  </invariant>

  <invariant id="diameter.avps-correct" severity="major" source="RFC 6733 §4.2, §4.3">
    <title>Every AVP has its type's length and a legal value, but for the copies in a Failed-AVP</title>
    <when/>
    <require as="a valid form in every AVP">not msg.incorrect and (not msg.invalid or diameter.message.failed_avp)</require>
    <example verdict="pass">b > a CCA msg.invalid=Failed-AVP/CC-Request-Type diameter.message.failed_avp=279</example>
    <example verdict="fail">a > b CCR msg.invalid=CC-Request-Type msg.incorrect=CC-Request-Type</example>
  </invariant>

  <invariant id="diameter.flags-fit-message" severity="minor" source="RFC 6733 §3">
    <title>No request has the E bit, no answer the T bit, and no message a reserved bit</title>
    <when/>
    <require as="the E bit clear in a request">diameter.flags.error == 0 or diameter.flags.request == 0</require>
    <require as="the T bit clear in an answer">diameter.flags.T == 0 or diameter.flags.request == 1</require>
    <require as="the reserved bits clear">not diameter.flags.reserved != 0</require>
    <example verdict="pass">a > b CCR diameter.flags.T=1</example>
    <example verdict="fail">a > b CCR diameter.flags.error=1</example>
    <example verdict="fail">b > a CCA diameter.flags.T=1</example>
  </invariant>

  <invariant id="diameter.peer-message-stays-local" severity="minor" source="RFC 6733 §2.4, §5.3, §5.4, §5.5">
    <title>Capabilities, watchdog and disconnect messages are of application 0, and not proxiable</title>
    <when message="CER CEA DWR DWA DPR DPA"/>
    <require as="the application id 0">Application == 0</require>
    <require as="the P bit clear">diameter.flags.proxyable == 0</require>
    <example verdict="pass">a > b DWR Application=0 diameter.flags.proxyable=0</example>
    <example verdict="fail">a > b DWR Application=0</example>
  </invariant>

  <invariant id="diameter.application-ids-agree" severity="major" source="RFC 6733 §6.8">
    <title>Auth-Application-Id is the header's application, except in a capabilities exchange</title>
    <when where="diameter.message.application and diameter.cmd.code != 257"/>
    <require as="the header's application in Auth-Application-Id">diameter.message.application == Application</require>
    <example verdict="pass">a > b CCR diameter.message.application=4</example>
    <example verdict="fail">a > b CCR diameter.message.application=16777238</example>
  </invariant>

  <invariant id="diameter.answer-has-result" severity="critical" source="RFC 6733 §7.1, §7.6">
    <title>An answer has a Result-Code or an Experimental-Result</title>
    <when message="answer" where="not msg.malformed"/>
    <require as="a Result-Code or an Experimental-Result">Result or Experimental-Result</require>
    <example verdict="pass">b > a ULA Result= Experimental-Result=5001</example>
    <example verdict="fail">b > a ULA Result=</example>
  </invariant>

  <invariant id="diameter.error-bit-fits-result" severity="minor" source="RFC 6733 §7.1.3, §7.2">
    <title>A protocol error (3xxx) has the E bit, and a success does not</title>
    <when message="answer" where="Result lt 4000"/>
    <require as="the E bit with a 3xxx result, and not with a lower one">
      (Result lt 3000 and diameter.flags.error == 0) or (Result ge 3000 and diameter.flags.error == 1)
    </require>
    <example verdict="pass">b > a CCA Result=3002 diameter.flags.error=1</example>
    <example verdict="fail">b > a CCA Result=3002</example>
    <example verdict="fail">b > a CCA diameter.flags.error=1</example>
  </invariant>

  <invariant id="diameter.rejection-names-the-avp" severity="minor" source="RFC 6733 §7.1.5">
    <title>A rejection for an unsupported, invalid, forbidden or repeated AVP has a Failed-AVP</title>
    <when message="answer" where="Result in {5001, 5004, 5008, 5009, 5014}"/>
    <require as="a Failed-AVP">diameter.message.failed_avp</require>
    <example verdict="pass">b > a CCA Result=5004 diameter.message.failed_avp=279</example>
    <example verdict="fail">b > a CCA Result=5004</example>
  </invariant>

  <!-- Transactions -->

  <invariant id="diameter.answer-has-request" severity="major" source="RFC 6733 §3, §6.2">
    <title>An answer has the hop-by-hop id of a request that came over its connection</title>
    <when message="answer"/>
    <any-of>
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late" as="a request">
        <started-by message="CER CEA" same="msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src msg.dport=msg.sport"/>
        <started-by message="CCR" where="CC-Request-Type == 1 and diameter.flags.T == 0" same="Session-Id msg.src=msg.dst"/>
      </preceded-by>
      <all-of>
        <require as="SCTP, which may use another path">msg.transport == sctp</require>
        <preceded-by message="request" where="msg.transport == sctp" same="Hop-by-Hop End-to-End msg.sport=msg.dport msg.dport=msg.sport"
                     within="$late" as="a request over another path">
          <started-by message="CER CEA" same="msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src msg.dport=msg.sport"/>
          <started-by message="CCR" where="CC-Request-Type == 1 and diameter.flags.T == 0" same="Session-Id msg.src=msg.dst"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b ULR msg.transport=sctp
      b2 > a2 ULA msg.transport=sctp
    </example>
    <example verdict="fail">
      a > b ULR
      ! b > a ULA Hop-by-Hop=2
      ! c > a ULA
    </example>
    <example verdict="fail" at-rest="false" title="the connection began in the capture">
      a > b CER
      b > a CEA
      ! b > a ULA Hop-by-Hop=2
    </example>
    <example verdict="inconclusive" at-rest="false">b > a ULA</example>
  </invariant>

  <invariant id="diameter.request-gets-answer" severity="critical" source="RFC 6733 §6.1, §6.2">
    <title>A request gets an answer; only a CER may be dropped in silence</title>
    <when message="request" where="diameter.cmd.code != 257 and not msg.malformed"/>
    <followed-by message="answer" same="Hop-by-Hop msg.dport=msg.sport msg.sport=msg.dport End-to-End" within="$timeout" as="an answer"/>
    <example verdict="pass">
      a > b DWR
      b > a DWA
    </example>
    <example verdict="fail">
      ! a > b DWR
      b > a DWA Hop-by-Hop=2
    </example>
  </invariant>

  <invariant id="diameter.answer-echoes-request" severity="major" source="RFC 6733 §3, §6.2">
    <title>An answer repeats its request's command, application, end-to-end id, P bit and Session-Id</title>
    <when message="answer">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the request's command, application, end-to-end id, P bit and Session-Id">
        diameter.cmd.code == ${diameter.cmd.code} and Application == ${Application} and End-to-End == ${End-to-End}
        and diameter.flags.proxyable == ${diameter.flags.proxyable} and (not Session-Id or Session-Id == ${Session-Id})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b ULR
      b > a ULA
    </example>
    <example verdict="fail">
      a > b ULR
      ! b > a AIA
      ! b > a ULA End-to-End=2
      ! b > a ULA Session-Id=t
      ! b > a ULA diameter.flags.proxyable=0
    </example>
  </invariant>

  <invariant id="diameter.one-answer" severity="major" source="RFC 6733 §6.2">
    <title>A request that was sent once gets one answer</title>
    <when message="answer">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <any-of>
      <not-preceded-by message="answer" same="Hop-by-Hop msg.dst msg.dport msg.src" within="$late" as="other answer">
        <since message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src"/>
      </not-preceded-by>
      <preceded-by message="request" count="2" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <started-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b CCR
      a > b CCR diameter.flags.T=1
      b > a CCA
      b > a CCA
    </example>
    <example verdict="fail">
      a > b CCR
      b > a CCA
      ! b > a CCA
    </example>
  </invariant>

  <invariant id="diameter.invalid-request-does-not-succeed" severity="major" source="RFC 6733 §7, §7.1.5">
    <title>A request that is malformed, or has a required AVP missing or incorrect, does not succeed</title>
    <when message="answer" where="Result in {2000..2999}">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a valid request behind a success">not msg.missing and not msg.incorrect and not msg.malformed</require>
    </preceded-by>
    <example verdict="pass">
      a > b ULR
      b > a ULA
    </example>
    <example verdict="fail">
      a > b ULR msg.missing=Visited-PLMN-Id
      ! b > a ULA
    </example>
  </invariant>

  <!-- Connections -->

  <invariant id="diameter.capabilities-come-first" severity="critical" source="RFC 6733 §5.3, §5.6">
    <title>A new connection carries other requests only after a capabilities exchange has succeeded</title>
    <when message="request" where="diameter.cmd.code != 257"/>
    <any-of>
      <preceded-by message="CEA" where="Result in {2000..2999}" same="msg.sport=msg.dport msg.dport=msg.sport" within="$session"
                   as="a successful CEA">
        <started-by message="CER CEA" same="msg.src msg.sport msg.dst msg.dport"/>
        <started-by protocol="sctp" message="COOKIE-ECHO COOKIE-ACK" same="msg.src msg.sport msg.dst msg.dport"/>
      </preceded-by>
      <preceded-by message="CEA" where="Result in {2000..2999}" same="msg.sport msg.dport" within="$session" as="a successful CEA">
        <started-by message="CER CEA" same="msg.src msg.sport msg.dst msg.dport"/>
        <started-by protocol="sctp" message="COOKIE-ECHO COOKIE-ACK" same="msg.src msg.sport msg.dst msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b CER msg.sport=40000
      b > a CEA msg.dport=40000
      a > b ULR msg.sport=40000
      b > a CLR msg.dport=40000
    </example>
    <example verdict="fail" at-rest="false">
      a > b CER
      ! a > b AIR
      b > a CEA Result=5010
      ! a > b ULR
    </example>
    <example verdict="fail" at-rest="false">
      a > b sctp/COOKIE-ECHO msg.sport=3868 msg.dport=3868
      ! a > b ULR
    </example>
    <example verdict="fail">a > b ULR</example>
    <example verdict="inconclusive" at-rest="false">a > b ULR</example>
  </invariant>

  <invariant id="diameter.nothing-after-disconnect" severity="major" source="RFC 6733 §5.4, §5.6">
    <title>A peer that has sent a DPR sends no more requests until the next capabilities exchange</title>
    <when message="request" where="diameter.cmd.code != 257">
      <preceded-by message="DPR" same="msg.src msg.sport msg.dst msg.dport" within="$timeout"/>
    </when>
    <preceded-by message="CER CEA" same="msg.src msg.sport msg.dst msg.dport" within="$timeout" as="a new capabilities exchange">
      <since message="DPR" same="msg.src msg.sport msg.dst msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b DPR
      a > b CER
      a > b ULR
    </example>
    <example verdict="fail">
      a > b DPR
      ! a > b ULR
    </example>
  </invariant>

  <!-- Credit control, on Gy and Gx -->

  <invariant id="diameter.cc-request-has-service-context" severity="minor" source="RFC 8506 §3.1">
    <title>A CCR of the credit-control application has a Service-Context-Id</title>
    <when message="CCR" where="Application == 4 and not msg.malformed"/>
    <require as="a Service-Context-Id">diameter.Service-Context-Id</require>
    <example verdict="pass">a > b CCR diameter.Service-Context-Id=32251@3gpp.org</example>
    <example verdict="fail">a > b CCR</example>
  </invariant>

  <invariant id="diameter.cc-answer-echoes-request" severity="critical" source="RFC 8506 §3.2, §8.2, §8.3">
    <title>A CCA repeats its request's type and number</title>
    <when message="CCA" where="diameter.flags.error == 0">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the request's CC-Request-Type and CC-Request-Number">
        not CC-Request-Type != ${CC-Request-Type} and not CC-Request-Number != ${CC-Request-Number}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b CCR CC-Request-Type=1 CC-Request-Number=0
      b > a CCA CC-Request-Type=1 CC-Request-Number=0
    </example>
    <example verdict="fail">
      a > b CCR CC-Request-Type=2 CC-Request-Number=1
      ! b > a CCA CC-Request-Type=1 CC-Request-Number=1
      ! b > a CCA CC-Request-Type=2 CC-Request-Number=2
    </example>
  </invariant>

  <invariant id="diameter.cc-session-starts-with-initial" severity="critical" source="RFC 8506 §5.2, §7; TS 29.212 §4.5.1">
    <title>An update or termination belongs to a session that an initial request began</title>
    <when message="CCR" where="CC-Request-Type in {2, 3}"/>
    <preceded-by message="CCR" where="CC-Request-Type == 1" same="Session-Id" within="$session" as="an initial CCR"/>
    <example verdict="pass">
      a > b CCR CC-Request-Type=1
      a > b CCR CC-Request-Type=3
    </example>
    <example verdict="fail">
      a > b CCR CC-Request-Type=1
      ! a > b CCR CC-Request-Type=2 Session-Id=t
    </example>
  </invariant>

  <invariant id="diameter.cc-request-number-is-new" severity="major" source="RFC 8506 §8.2">
    <title>An update or termination has a number that its session has not used, unless it is sent again</title>
    <when message="CCR" where="CC-Request-Type in {2, 3} and diameter.flags.T == 0"/>
    <any-of>
      <not-preceded-by message="CCR" same="Session-Id CC-Request-Number msg.src msg.dst" within="$ended" as="CCR with this number">
        <started-by message="CCR" where="CC-Request-Type == 1" same="Session-Id"/>
      </not-preceded-by>
      <preceded-by message="CCR" same="Session-Id CC-Request-Number msg.src msg.dst" within="$ended">
        <require as="the end-to-end id of the request that this repeats">End-to-End == ${End-to-End}</require>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="an agent passes the request on">
      a > dra CCR CC-Request-Type=2 CC-Request-Number=1
      dra > b CCR CC-Request-Type=2 CC-Request-Number=1 Hop-by-Hop=2
    </example>
    <example verdict="fail">
      a > b CCR CC-Request-Type=1 CC-Request-Number=0
      ! a > b CCR CC-Request-Type=2 CC-Request-Number=0 End-to-End=2
    </example>
  </invariant>

  <invariant id="diameter.cc-termination-is-last" severity="major" source="RFC 8506 §5.4, §7">
    <title>No update follows a session's termination</title>
    <when message="CCR" where="CC-Request-Type == 2 and diameter.flags.T == 0"/>
    <not-preceded-by message="CCR" where="CC-Request-Type == 3" same="Session-Id msg.src" within="$ended" as="termination">
      <since message="CCR" where="CC-Request-Type == 1" same="Session-Id"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b CCR CC-Request-Type=1
      a > b CCR CC-Request-Type=2
    </example>
    <example verdict="fail">
      a > b CCR CC-Request-Type=3
      ! a > b CCR CC-Request-Type=2
    </example>
  </invariant>

  <invariant id="diameter.gx-push-has-session" severity="major" source="TS 29.212 §4.5.2, §5.6.4">
    <title>A PCRF sends an RAR only in a session that an initial CCR began</title>
    <when message="RAR" where="Application == 16777238"/>
    <preceded-by message="CCR" where="CC-Request-Type == 1" same="Session-Id" within="$session" as="an initial CCR"/>
    <example verdict="pass">
      pgw > pcrf CCR CC-Request-Type=1 Application=16777238
      pcrf > pgw RAR Application=16777238
    </example>
    <example verdict="fail">pcrf > pgw RAR Application=16777238</example>
  </invariant>

  <!-- S6a -->

  <invariant id="diameter.s6a-keeps-no-state" severity="minor" source="TS 29.272 §7.1.4">
    <title>Auth-Session-State on S6a is NO_STATE_MAINTAINED</title>
    <when where="Application == 16777251 and Auth-Session-State"/>
    <require as="NO_STATE_MAINTAINED (1)">Auth-Session-State == 1</require>
    <example verdict="pass">mme > hss ULR Application=16777251 Auth-Session-State=1</example>
    <example verdict="fail">mme > hss ULR Application=16777251 Auth-Session-State=0</example>
  </invariant>

  <invariant id="diameter.s6a-location-answer-is-complete" severity="critical" source="TS 29.272 §5.2.1.1">
    <title>A successful ULA has ULA-Flags, and the subscription unless the request said to skip it</title>
    <when message="ULA" where="Result == 2001 and Application == 16777251 and not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <require as="ULA-Flags">diameter.ULA-Flags</require>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="Subscription-Data, or Skip Subscriber Data in the request">${diameter.message.subscription} or diameter.ULR-Flags &amp; 4</require>
    </preceded-by>
    <example verdict="pass">
      mme > hss ULR diameter.ULR-Flags=6
      hss > mme ULA Application=16777251 diameter.ULA-Flags=1
    </example>
    <example verdict="fail">
      mme > hss ULR diameter.ULR-Flags=2
      ! hss > mme ULA Application=16777251 diameter.ULA-Flags=1
      ! hss > mme ULA Application=16777251 diameter.message.subscription=1400
    </example>
  </invariant>

  <invariant id="diameter.s6a-vectors-fit-request" severity="critical" source="TS 29.272 §5.2.3.1">
    <title>A successful AIA has a vector, and no more than the request asked for</title>
    <when message="AIA" where="Result == 2001 and Application == 16777251 and not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>count(diameter.Number-Of-Requested-Vectors) == 1</require>
      </preceded-by>
    </when>
    <require as="an authentication vector">diameter.vectors</require>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="no more vectors than were requested">diameter.Number-Of-Requested-Vectors ge count(${diameter.vectors})</require>
    </preceded-by>
    <example verdict="pass">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=2
      hss > mme AIA Application=16777251 diameter.vectors=1414
    </example>
    <example verdict="fail">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=1
      ! hss > mme AIA Application=16777251
      ! hss > mme AIA Application=16777251 diameter.vectors=1414 diameter.vectors=1414
    </example>
  </invariant>
</invariants>
