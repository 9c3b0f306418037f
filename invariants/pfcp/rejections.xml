<?xml version="1.0" encoding="UTF-8"?>
<part title="Acceptance and rejection">
  <invariant id="pfcp.invalid-request-is-not-accepted" severity="major" source="TS 29.244 §7.6.3, §7.6.6, §7.6.7, §7.6.8">
    <title>A request that is malformed, or has a mandatory IE missing or incorrect, is not accepted</title>
    <when message="outcome" where="Cause in {1..63}">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a valid request behind an acceptance">not msg.missing and not msg.incorrect and not msg.malformed</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request msg.missing=Create-FAR
      ! upf > smf Session-Establishment-Response
    </example>
  </invariant>

  <invariant id="pfcp.missing-ie-gets-its-cause" severity="minor" source="TS 29.244 §7.6.6">
    <title>A request that lacks a mandatory IE is rejected with "Mandatory IE missing"</title>
    <!-- An unknown session (65), no association (72) and congestion (74) may be noticed before the IEs are read. -->
    <when message="outcome" where="Cause ge 64 and not Cause in {65, 72, 74}">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>msg.missing and not msg.malformed and not msg.invalid and not msg.incorrect and not msg.omitted</require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the cause 66, or 67 or 73 for an IE inside a rule">${Cause} == 66 or (${Cause} in {67, 73} and msg.missing contains "/")</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request msg.missing=F-SEID
      upf > smf Session-Establishment-Response Cause=66
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request msg.missing=F-SEID
      ! upf > smf Session-Establishment-Response Cause=77
    </example>
  </invariant>

  <invariant id="pfcp.missing-ie-rejection-is-justified" severity="major" source="TS 29.244 §7.6.6">
    <title>"Mandatory IE missing" answers a request that lacks one, and names it or a group that may hold it</title>
    <when message="outcome" where="Cause == 66">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <!-- Precedence (29) is mandatory on all interfaces but Sxa, and a message does not tell its interface. -->
      <require as="a request that lacks the offending IE">
        msg.missing.type == ${Offending-IE} or msg.omitted.type == ${Offending-IE} or msg.malformed or ${Offending-IE} == 29
        or (msg.missing contains "/" and ${Offending-IE} in {1..18, 77, 80, 83, 85..87, 99})
      </require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request msg.missing=F-SEID msg.missing.type=57
      upf > smf Session-Establishment-Response Cause=66 Offending-IE=57
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request msg.missing=F-SEID msg.missing.type=57
      ! upf > smf Session-Establishment-Response Cause=66 Offending-IE=60
      smf > upf Session-Establishment-Request Seq=2
      ! upf > smf Session-Establishment-Response Seq=2 Cause=66 Offending-IE=57
    </example>
  </invariant>

  <invariant id="pfcp.incorrect-ie-rejection-names-the-ie" severity="minor" source="TS 29.244 §7.6.8">
    <title>"Mandatory IE incorrect" names an IE: if the request has an invalid one, that one or a group that may hold it</title>
    <when message="outcome" where="Cause == 69 and pfcp.msg_type ge 50">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the type of the faulty IE as the offending IE">
        msg.invalid.type == ${Offending-IE} or (${Offending-IE} and not msg.incorrect)
        or (msg.invalid contains "/" and ${Offending-IE} in {1..18, 77, 80, 83, 85..87, 99})
      </require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request msg.incorrect=F-SEID msg.invalid.type=57
      upf > smf Session-Establishment-Response Cause=69 Offending-IE=57
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request msg.incorrect=F-SEID msg.invalid.type=57
      ! upf > smf Session-Establishment-Response Cause=69 Offending-IE=60
      ! upf > smf Session-Establishment-Response Cause=69
    </example>
  </invariant>

  <invariant id="pfcp.unknown-session-gets-seid-zero" severity="minor" source="TS 29.244 §7.2.2.4.2">
    <title>"Session context not found" has the SEID 0</title>
    <when message="session" where="Cause == 65 and SEID"/>
    <require as="the SEID 0">SEID == 0</require>
    <example verdict="pass">upf > smf Session-Modification-Response Cause=65 SEID=0</example>
    <example verdict="fail">upf > smf Session-Modification-Response Cause=65 SEID=9</example>
  </invariant>

  <invariant id="pfcp.rejection-has-seid" severity="minor" source="TS 29.244 §7.2.2.4">
    <title>A rejection goes to the requester's SEID, unless it is for a protocol error or an unknown session or node</title>
    <when message="outcome" where="Cause ge 70 and not Cause in {72, 74} and (pfcp.request.seid != 0 or pfcp.request.sender_seid != 0)"/>
    <require as="a SEID other than 0">not SEID == 0</require>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 Sender-SEID=7
      upf > smf Session-Establishment-Response Cause=73 SEID=7
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 Sender-SEID=7
      ! upf > smf Session-Establishment-Response Cause=73 SEID=0
    </example>
  </invariant>
</part>
