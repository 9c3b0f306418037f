<?xml version="1.0" encoding="UTF-8"?>
<part title="Credit control, on Gy and Gx">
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
    <!-- The first interrogation may be part of an AA-Request (§5.2.2). -->
    <preceded-by message="CCR AAR" where="CC-Request-Type == 1 or diameter.cmd.code == 265" same="Session-Id" within="$session"
                 as="an initial CCR"/>
    <example verdict="pass">
      a > b CCR CC-Request-Type=1
      a > b CCR CC-Request-Type=3
    </example>
    <example verdict="fail">
      a > b CCR CC-Request-Type=1
      ! a > b CCR CC-Request-Type=2 Session-Id=t
    </example>
    <example verdict="pass">
      a > b AAR
      a > b CCR CC-Request-Type=2
    </example>
  </invariant>

  <invariant id="diameter.cc-session-id-is-new" severity="major" source="RFC 6733 §8.8; RFC 8506 §5.2">
    <title>An initial request does not use the Session-Id of a session that has been accepted</title>
    <when message="CCR" where="CC-Request-Type == 1 and diameter.flags.T == 0">
      <preceded-by message="CCA" where="CC-Request-Type == 1 and Result == 2001" same="Session-Id Application msg.dst=msg.src" within="$ended"/>
    </when>
    <preceded-by message="CCA" where="CC-Request-Type == 1 and Result == 2001" same="Session-Id Application msg.dst=msg.src" within="$ended">
      <require as="the first request again, and no new session">End-to-End == ${End-to-End}</require>
    </preceded-by>
    <example verdict="pass">
      b > a CCA CC-Request-Type=1
      a > b CCR CC-Request-Type=1
    </example>
    <example verdict="fail">
      b > a CCA CC-Request-Type=1
      ! a > b CCR CC-Request-Type=1 End-to-End=2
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

  <invariant id="diameter.cc-refused-session-gets-no-update" severity="major" source="RFC 8506 §7">
    <title>No update follows an initial request that was refused</title>
    <when message="CCR" where="CC-Request-Type == 2">
      <preceded-by message="CCA" where="CC-Request-Type == 1" same="Session-Id msg.dst=msg.src" within="$ended"/>
    </when>
    <preceded-by message="CCA" where="CC-Request-Type == 1" same="Session-Id msg.dst=msg.src" within="$ended">
      <!-- After a protocol error or "unable to comply", a client may go on with another server. -->
      <require as="an initial request that was not refused">not Result in {4010, 4011, 5003, 5030}</require>
    </preceded-by>
    <example verdict="pass">
      b > a CCA CC-Request-Type=1
      a > b CCR CC-Request-Type=2
    </example>
    <example verdict="fail">
      b > a CCA CC-Request-Type=1 Result=5030
      ! a > b CCR CC-Request-Type=2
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

  <invariant id="diameter.ended-session-gets-no-push" severity="minor" source="RFC 6733 §8.1, §8.4; RFC 8506 §7">
    <title>A server sends no RAR or ASR in a session whose end it has confirmed</title>
    <when message="RAR ASR">
      <preceded-by message="CCA STA AAA" where="Result == 2001" same="Session-Id msg.src" within="$ended"/>
    </when>
    <preceded-by message="CCA STA AAA" where="Result == 2001" same="Session-Id msg.src" within="$ended">
      <!-- An agent may pass on a request that crossed the end of the session. -->
      <require as="a session that has not ended">
        not (CC-Request-Type == 3 or diameter.cmd.code == 275) or ${msg.time} - msg.time lt 1
      </require>
    </preceded-by>
    <example verdict="pass">
      pcrf > pgw CCA CC-Request-Type=1
      +5s pcrf > pgw RAR
    </example>
    <example verdict="fail">
      pcrf > pgw CCA CC-Request-Type=3
      ! +5s pcrf > pgw RAR
    </example>
  </invariant>
</part>
