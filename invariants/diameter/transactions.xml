<?xml version="1.0" encoding="UTF-8"?>
<part title="Transactions">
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

  <invariant id="diameter.request-gets-answer" severity="critical" source="RFC 6733 §5.3, §5.5.4, §6.1.4, §7">
    <title>A request is processed or refused, and so answered, in time; only a CER may be dropped in silence</title>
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

  <invariant id="diameter.one-answer" severity="major" source="RFC 6733 §3, §6.2.1">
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

  <invariant id="diameter.hop-by-hop-id-is-unique" severity="critical" source="RFC 6733 §3">
    <title>While a request is outstanding, no other on its connection has its hop-by-hop id</title>
    <when message="request" where="diameter.cmd.code != 257">
      <preceded-by message="request" where="diameter.cmd.code != 257" same="Hop-by-Hop msg.src msg.sport msg.dst msg.dport" within="3s">
        <since message="answer" same="Hop-by-Hop msg.dst=msg.src msg.dport=msg.sport msg.sport=msg.dport"/>
      </preceded-by>
    </when>
    <preceded-by message="request" where="diameter.cmd.code != 257" same="Hop-by-Hop msg.src msg.sport msg.dst msg.dport" within="3s">
      <require as="the same request again, and no other">
        End-to-End == ${End-to-End} and diameter.cmd.code == ${diameter.cmd.code} and not Session-Id != ${Session-Id}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b CCR
      a > b CCR diameter.flags.T=1
    </example>
    <example verdict="fail">
      a > b CCR
      ! a > b CCR End-to-End=2
    </example>
  </invariant>

  <invariant id="diameter.end-to-end-id-is-unique" severity="major" source="RFC 6733 §3">
    <title>A host does not give two requests the same end-to-end id within 4 minutes, or the second is taken for a duplicate</title>
    <!-- Messages between peers are never passed on, and need no test for duplicates. -->
    <when message="request" where="not diameter.cmd.code in {257, 280, 282}">
      <preceded-by message="request" where="not diameter.cmd.code in {257, 280, 282}" same="End-to-End diameter.message.origin" within="4m"/>
    </when>
    <preceded-by message="request" where="not diameter.cmd.code in {257, 280, 282}" same="End-to-End diameter.message.origin" within="4m">
      <require as="the same request again, and no other">
        diameter.cmd.code == ${diameter.cmd.code} and not CC-Request-Number != ${CC-Request-Number}
        and (not Session-Id != ${Session-Id} or msg.src != ${msg.src})
      </require>
    </preceded-by>
    <example verdict="pass" title="an agent passes the request on">
      mme > dra ULR diameter.message.origin=mme
      dra > hss ULR diameter.message.origin=mme Hop-by-Hop=2
    </example>
    <example verdict="fail">
      mme > hss AIR diameter.message.origin=mme
      ! mme > hss ULR diameter.message.origin=mme Hop-by-Hop=2
    </example>
  </invariant>
</part>
