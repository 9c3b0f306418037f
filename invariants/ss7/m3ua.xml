<?xml version="1.0" encoding="UTF-8"?>
<part title="M3UA">
  <!-- A multi-homed peer may answer from any of its addresses, so the ports alone tie an answer to its request. -->

  <invariant id="ss7.m3ua.well-formed" severity="critical" source="RFC 4666 §3">
    <title>An M3UA message has a true length and its mandatory parameters</title>
    <when protocol="m3ua"/>
    <require as="a well-formed message">not msg.malformed</require>
    <require as="every mandatory parameter, and valid">not msg.missing and not msg.incorrect</require>
    <example verdict="pass">a > b DUNA</example>
    <example verdict="fail">a > b DUNA msg.malformed="a length runs past the end"</example>
    <example verdict="fail">a > b DUNA msg.missing=Affected-Point-Code</example>
  </invariant>

  <invariant id="ss7.m3ua.response-has-request" severity="major" source="RFC 4666 §4.3.4, §4.4">
    <title>An acknowledgement that may not come unasked follows its request</title>
    <when protocol="m3ua" message="ASPUP-ACK ASPAC-ACK BEAT-ACK REG-RSP DEREG-RSP"/>
    <any-of>
      <all-of>
        <require>msg.name == ASPUP-ACK</require>
        <preceded-by protocol="m3ua" message="ASPUP" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="an ASPUP"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPAC-ACK</require>
        <preceded-by protocol="m3ua" message="ASPAC" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="an ASPAC"/>
      </all-of>
      <all-of>
        <require>msg.name == BEAT-ACK</require>
        <preceded-by protocol="m3ua" message="BEAT" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a BEAT"/>
      </all-of>
      <all-of>
        <require>msg.name == REG-RSP</require>
        <preceded-by protocol="m3ua" message="REG-REQ" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a REG-REQ"/>
      </all-of>
      <all-of>
        <require>msg.name == DEREG-RSP</require>
        <preceded-by protocol="m3ua" message="DEREG-REQ" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a DEREG-REQ"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b ASPUP
      b > a ASPUP-ACK
      a > b BEAT
      b > a BEAT-ACK
    </example>
    <example verdict="fail">
      a > b ASPUP
      ! b > a ASPAC-ACK
    </example>
  </invariant>

  <invariant id="ss7.m3ua.request-answered" severity="critical" source="RFC 4666 §4.3.4">
    <title>A change of an ASP's state, or a heartbeat, is acknowledged or refused</title>
    <when protocol="m3ua" message="ASPUP ASPDN ASPAC ASPIA BEAT"/>
    <any-of>
      <all-of>
        <require>msg.name == ASPUP</require>
        <followed-by protocol="m3ua" message="ASPUP-ACK ERR" same="msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPUP-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPDN</require>
        <followed-by protocol="m3ua" message="ASPDN-ACK ERR" same="msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPDN-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPAC</require>
        <followed-by protocol="m3ua" message="ASPAC-ACK ERR" same="msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPAC-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPIA</require>
        <followed-by protocol="m3ua" message="ASPIA-ACK ERR" same="msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPIA-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == BEAT</require>
        <followed-by protocol="m3ua" message="BEAT-ACK ERR" same="msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="a BEAT-ACK"/>
      </all-of>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN SHUTDOWN-ACK INIT INIT-ACK" within="$ack"
                   same="msg.sport=msg.dport msg.dport=msg.sport" as="the peer's ending or restarting the association"/>
    </any-of>
    <example verdict="pass">
      a > b ASPUP
      b > a ASPUP-ACK
      a > b ASPAC
      b > a ERR
    </example>
    <example verdict="fail">
      ! a > b ASPAC
      b > a ASPUP-ACK
    </example>
  </invariant>

  <invariant id="ss7.m3ua.heartbeat-echoed" severity="major" source="RFC 4666 §3.5.6, §4.3.4.6">
    <title>A BEAT-ACK has the data of its BEAT</title>
    <when protocol="m3ua" message="BEAT-ACK">
      <preceded-by protocol="m3ua" message="BEAT" where="m3ua.heartbeat_data" within="$ack" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
    </when>
    <require as="the heartbeat data">m3ua.heartbeat_data</require>
    <preceded-by protocol="m3ua" message="BEAT" same="m3ua.heartbeat_data msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a BEAT with this data">
      <started-by protocol="m3ua" message="BEAT-ACK ASPUP-ACK" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b BEAT m3ua.heartbeat_data=01
      b > a BEAT-ACK m3ua.heartbeat_data=01
    </example>
    <example verdict="fail">
      a > b BEAT m3ua.heartbeat_data=01
      ! b > a BEAT-ACK m3ua.heartbeat_data=02
      ! b > a BEAT-ACK
    </example>
  </invariant>

  <invariant id="ss7.m3ua.active-ack-has-context" severity="minor" source="RFC 4666 §4.3.4.3">
    <title>If an ASPAC names routing contexts, its acknowledgement does too</title>
    <when protocol="m3ua" message="ASPAC-ACK">
      <preceded-by protocol="m3ua" message="ASPAC" where="m3ua.routing_context" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack">
        <since protocol="m3ua" message="ASPAC" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </when>
    <any-of>
      <require as="a routing context">m3ua.routing_context</require>
      <preceded-by protocol="m3ua" message="ASPAC" where="not m3ua.routing_context" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack"
                   as="another ASPAC, without one">
        <started-by protocol="m3ua" message="ASPUP" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b ASPAC m3ua.routing_context=1
      b > a ASPAC-ACK m3ua.routing_context=1
    </example>
    <example verdict="fail">
      a > b ASPAC m3ua.routing_context=1
      ! b > a ASPAC-ACK
    </example>
  </invariant>

  <invariant id="ss7.m3ua.data-avoids-stream-0" severity="minor" source="RFC 4666 §1.4.7">
    <title>DATA is not sent on SCTP stream 0</title>
    <when protocol="m3ua" message="DATA" where="sctp.data_sid"/>
    <require as="a stream other than 0">sctp.data_sid != 0</require>
    <example verdict="pass">a > b DATA sctp.data_sid=1</example>
    <example verdict="fail">a > b DATA sctp.data_sid=0</example>
  </invariant>
</part>
