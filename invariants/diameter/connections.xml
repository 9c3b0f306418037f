<?xml version="1.0" encoding="UTF-8"?>
<part title="Connections">
  <invariant id="diameter.capabilities-come-first" severity="critical" source="RFC 6733 §5.3, §5.6">
    <title>A new connection carries other requests only after a capabilities exchange has succeeded</title>
    <when message="request" where="diameter.cmd.code != 257"/>
    <any-of>
      <preceded-by message="CEA" where="Result in {2000..2999}" same="msg.sport=msg.dport msg.dport=msg.sport" within="$connection"
                   as="a successful CEA">
        <started-by message="CER CEA" same="msg.src msg.sport msg.dst msg.dport"/>
        <started-by protocol="sctp" message="COOKIE-ECHO COOKIE-ACK" same="msg.src msg.sport msg.dst msg.dport"/>
      </preceded-by>
      <preceded-by message="CEA" where="Result in {2000..2999}" same="msg.sport msg.dport" within="$connection" as="a successful CEA">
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

  <invariant id="diameter.application-was-advertised" severity="major" source="RFC 6733 §2.4, §5.3">
    <title>A request goes only to a peer that advertised its application, or that it is a relay</title>
    <when message="request" where="Application != 0">
      <preceded-by message="CER CEA" where="not Result ge 3000" same="msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src msg.dport=msg.sport"
                   within="$connection">
        <require>not msg.malformed</require>
      </preceded-by>
    </when>
    <preceded-by message="CER CEA" where="not Result ge 3000" same="msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src msg.dport=msg.sport"
                 within="$connection">
      <require as="this application among those of the peer">
        diameter.Auth-Application-Id == ${Application} or diameter.Acct-Application-Id == ${Application}
        or diameter.Auth-Application-Id == 0xffffffff or diameter.Acct-Application-Id == 0xffffffff
      </require>
    </preceded-by>
    <example verdict="pass">
      b > a CEA diameter.Auth-Application-Id=4
      a > b CCR
    </example>
    <example verdict="pass">
      dra > a CEA diameter.Auth-Application-Id=4294967295
      a > dra CCR
    </example>
    <example verdict="fail">
      b > a CEA diameter.Auth-Application-Id=4
      ! a > b CCR Application=16777238
    </example>
  </invariant>

  <invariant id="diameter.peer-keeps-its-identity" severity="major" source="RFC 6733 §5.3, §5.5, §6.3">
    <title>Watchdog and disconnect messages have the Origin-Host of their sender's capabilities exchange</title>
    <when message="DWR DWA DPR DPA" where="diameter.message.origin">
      <preceded-by message="CER CEA" where="diameter.message.origin" same="msg.src msg.sport msg.dst msg.dport" within="$connection"/>
    </when>
    <preceded-by message="CER CEA" where="diameter.message.origin" same="msg.src msg.sport msg.dst msg.dport" within="$connection">
      <require as="the Origin-Host of the capabilities exchange">lower(diameter.message.origin) == lower(${diameter.message.origin})</require>
    </preceded-by>
    <example verdict="pass">
      a > b CER diameter.message.origin=a.example
      a > b DWR diameter.message.origin=A.example
    </example>
    <example verdict="fail">
      a > b CER diameter.message.origin=a.example
      ! a > b DWA diameter.message.origin=b.example
    </example>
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
</part>
