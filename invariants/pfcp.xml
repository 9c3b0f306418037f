<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="pfcp" title="PFCP: what 3GPP TS 29.244 requires">
  <description>
    A transaction is told by its sequence number, its two nodes and the requester's port. Which IEs a message must have, and
    what form each must take, is in the protocol definition.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its response, with all retransmissions</param>
  <param name="late" default="60s">how late a response may still be matched</param>
  <param name="t1" default="3s">T1: how long a request is outstanding for certain</param>
  <param name="n1" default="5">N1: how often a request may be sent again</param>
  <param name="deleted" default="10m">how long a deleted SEID is watched</param>
  <param name="session" default="24h">the longest that a session lasts</param>
  <param name="association" default="720h">the longest that an association lasts in one capture</param>

  <example-defaults>Seq=1 msg.sport=8805 msg.dport=8805</example-defaults>
  <example-defaults message="outcome">Cause=1</example-defaults>

  <!-- The form of a message -->

  <invariant id="pfcp.well-formed" severity="critical" source="TS 29.244 §7.2.2, §7.6.3, §8.1.1">
    <title>A message's length and the lengths of its IEs agree with its bytes</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">smf > upf Heartbeat-Request</example>
    <example verdict="fail">smf > upf Heartbeat-Request msg.malformed="the element Cause has the length 9, and 1 bytes are left"</example>
  </invariant>

  <invariant id="pfcp.mandatory-ies-present" severity="critical" source="TS 29.244 §7.2.3.2, §7.6.6">
    <title>A message has every mandatory IE, also in each rule and report</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">smf > upf Session-Establishment-Request</example>
    <example verdict="fail">smf > upf Session-Establishment-Request msg.missing=Create-FAR/Apply-Action</example>
  </invariant>

  <invariant id="pfcp.mandatory-ies-correct" severity="critical" source="TS 29.244 §7.6.7, §7.6.8">
    <title>Every mandatory IE has its length and a legal value</title>
    <when/>
    <require as="a valid form in every mandatory IE">not msg.incorrect</require>
    <example verdict="pass">smf > upf Session-Establishment-Request msg.invalid=PDN-Type</example>
    <example verdict="fail">smf > upf Session-Establishment-Request msg.incorrect=F-SEID</example>
  </invariant>

  <invariant id="pfcp.other-ies-correct" severity="minor" source="TS 29.244 §8.2">
    <title>Every conditional and optional IE has its length and a legal value</title>
    <when where="not msg.incorrect"/>
    <require as="a valid form in every conditional and optional IE">not msg.invalid</require>
    <example verdict="pass">smf > upf Session-Establishment-Request</example>
    <example verdict="fail">smf > upf Session-Establishment-Request msg.invalid=Create-PDR/PDI/F-TEID</example>
  </invariant>

  <invariant id="pfcp.seid-flag-fits-message" severity="critical" source="TS 29.244 §7.2.2.2, §7.2.2.3">
    <title>The header has a SEID in a session message, and none in a node message</title>
    <when message="node session"/>
    <require as="the S flag set in session messages only">
      (pfcp.s == 1 and pfcp.msg_type ge 50) or (pfcp.s == 0 and pfcp.msg_type lt 50)
    </require>
    <example verdict="pass">smf > upf Heartbeat-Request pfcp.s=0</example>
    <example verdict="fail">smf > upf Heartbeat-Request pfcp.s=1</example>
    <example verdict="fail">smf > upf Session-Deletion-Request pfcp.s=0</example>
  </invariant>

  <invariant id="pfcp.acceptance-is-complete" severity="critical" source="TS 29.244 §7.4.4, §7.5.3.1">
    <title>A response that accepts an association or session names its node, and gives its recovery time or its F-SEID</title>
    <when message="Association-Setup-Response Association-Update-Response Association-Release-Response Session-Establishment-Response"
          where="Cause in {1..63} and not msg.malformed"/>
    <require as="a Node ID">pfcp.sender.node_type</require>
    <require as="a Recovery Time Stamp">pfcp.msg_type != 6 or pfcp.recovery_seconds</require>
    <require as="the UP function's F-SEID">pfcp.msg_type != 51 or Sender-SEID</require>
    <example verdict="pass">upf > smf Session-Establishment-Response pfcp.sender.node_type=0 Sender-SEID=9</example>
    <example verdict="fail">upf > smf Session-Establishment-Response pfcp.sender.node_type=0</example>
    <example verdict="fail">upf > smf Association-Setup-Response pfcp.sender.node_type=0</example>
  </invariant>

  <invariant id="pfcp.report-has-what-it-announces" severity="major" source="TS 29.244 §7.5.8.1">
    <title>A Session Report Request holds each report that its Report Type announces</title>
    <when message="Session-Report-Request" where="not msg.malformed"/>
    <require as="a Downlink Data Report">not pfcp.report_type.dldr == 1 or pfcp.reports == 83</require>
    <require as="a Usage Report">not pfcp.report_type.usar == 1 or pfcp.reports == 80</require>
    <require as="an Error Indication Report">not pfcp.report_type.erir == 1 or pfcp.reports == 99</require>
    <example verdict="pass">upf > smf Session-Report-Request pfcp.report_type.usar=1 pfcp.reports=80</example>
    <example verdict="fail">upf > smf Session-Report-Request pfcp.report_type.dldr=1 pfcp.reports=80</example>
  </invariant>

  <!-- Transactions -->

  <invariant id="pfcp.response-has-request" severity="major" source="TS 29.244 §4.2, §6.4">
    <title>A response answers a request of its kind, with that sequence number, from the address and port it goes to</title>
    <when message="response"/>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late" as="a request">
      <started-by message="Session-Establishment-Request" same="Sender-SEID=SEID msg.src=msg.dst"/>
      <require as="a request of the kind that this answers">pfcp.msg_type + 1 == ${pfcp.msg_type}</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
    </example>
    <example verdict="fail">
      smf > upf Heartbeat-Request
      ! upf > smf Heartbeat-Response Seq=2
      ! upf > smf Session-Deletion-Response
    </example>
    <example verdict="fail" at-rest="false" title="a wrong sequence number shows even in a short capture">
      smf > upf Session-Establishment-Request Sender-SEID=7
      ! upf > smf Session-Establishment-Response SEID=7 Seq=2
    </example>
    <example verdict="inconclusive" at-rest="false">upf > smf Heartbeat-Response</example>
  </invariant>

  <invariant id="pfcp.request-gets-response" severity="critical" source="TS 29.244 §6.4">
    <title>A request gets a response</title>
    <when message="request" where="msg.repeat == 0 and not msg.malformed"/>
    <followed-by message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst" within="$timeout" as="a response"/>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
    </example>
    <example verdict="fail">
      ! smf > upf Heartbeat-Request
      +31s upf > smf Heartbeat-Response
    </example>
  </invariant>

  <invariant id="pfcp.sequence-number-is-unique" severity="critical" source="TS 29.244 §6.4">
    <title>While a request is outstanding, its sequence number is used only to send the same bytes again</title>
    <when message="request" where="msg.repeat == 0"/>
    <not-preceded-by message="request" same="Seq msg.src msg.sport msg.dst" within="$t1" as="other outstanding request with this number">
      <since message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
      smf > upf Session-Deletion-Request
    </example>
    <example verdict="fail">
      smf > upf Heartbeat-Request
      ! smf > upf Session-Deletion-Request
    </example>
  </invariant>

  <invariant id="pfcp.retransmissions-are-limited" severity="minor" source="TS 29.244 §6.4">
    <title>A request is sent again at most N1 times</title>
    <when message="request" where="msg.repeat == 1 and pfcp.msg_type != 1"/>
    <not-preceded-by message="request" where="msg.repeat == 1" count="$n1"
                     same="Seq pfcp.msg_type msg.src msg.sport msg.dst" within="$late" as="further retransmission">
      <started-by message="request" same="Seq msg.src msg.sport msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      smf > upf Session-Deletion-Request
      +3s smf > upf Session-Deletion-Request msg.repeat=1
    </example>
    <example verdict="fail">
      smf > upf Session-Deletion-Request
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      ! +3s smf > upf Session-Deletion-Request msg.repeat=1
    </example>
  </invariant>

  <!-- Acceptance and rejection -->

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

  <invariant id="pfcp.missing-ie-rejection-is-justified" severity="major" source="TS 29.244 §7.6.6">
    <title>"Mandatory IE missing" answers a request that lacks one, and names it or a group that may hold it</title>
    <when message="outcome" where="Cause == 66">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <!-- Precedence (29) is mandatory on all interfaces but Sxa, and a message does not tell its interface. -->
      <require as="a request that lacks the offending IE">
        msg.missing.type == ${Offending-IE} or msg.malformed or ${Offending-IE} == 29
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

  <!-- Associations and sessions -->

  <invariant id="pfcp.session-needs-association" severity="major" source="TS 29.244 §5.8, §6.2.6">
    <title>A UP function accepts a session only once it has set up an association</title>
    <when message="Session-Establishment-Response" where="Cause in {1..63} and pfcp.sender.node_type">
      <!-- Heartbeats with no set-up tell of an association from before the capture, which even a system at rest keeps. -->
      <any-of>
        <preceded-by message="Association-Setup-Request Association-Setup-Response Association-Release-Response" same="msg.src"
                     within="$association"/>
        <not-preceded-by message="Heartbeat-Request Heartbeat-Response" same="msg.src" within="$association"/>
      </any-of>
    </when>
    <!-- A node is known by its Node ID, which has three forms, since sessions may use another of its addresses. -->
    <any-of>
      <all-of>
        <require as="an IPv4 address as Node ID">pfcp.node_id_ipv4</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_ipv4" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_ipv4 msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="an IPv6 address as Node ID">pfcp.node_id_ipv6</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_ipv6" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_ipv6 msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="a name as Node ID">pfcp.node_id_fqdn</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_fqdn" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_fqdn msg.dst"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      upf > smf Association-Setup-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf2 > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
    </example>
    <example verdict="fail">upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1</example>
    <example verdict="fail" at-rest="false">
      upf > smf Association-Setup-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf > smf Association-Release-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      ! upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
    </example>
  </invariant>

  <invariant id="pfcp.recovery-time-does-not-go-back" severity="major" source="TS 29.244 §6.2.2, §8.2.65">
    <title>A node's Recovery Time Stamp stays, or after a restart grows</title>
    <when message="Heartbeat-Response" where="pfcp.recovery_seconds">
      <preceded-by message="Heartbeat-Response" where="pfcp.recovery_seconds" same="msg.src msg.sport msg.dst" within="$session"/>
    </when>
    <preceded-by message="Heartbeat-Response" where="pfcp.recovery_seconds" same="msg.src msg.sport msg.dst" within="$session">
      <require as="a Recovery Time Stamp no older than the last">pfcp.recovery_seconds le ${pfcp.recovery_seconds}</require>
    </preceded-by>
    <example verdict="pass">
      upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
      upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000500
    </example>
    <example verdict="fail">
      upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000500
      ! upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
    </example>
  </invariant>

  <invariant id="pfcp.seid-is-zero-only-at-first" severity="major" source="TS 29.244 §7.2.2.4.2">
    <title>The header's SEID is 0 in a Session Establishment Request, and otherwise only in a rejection</title>
    <when message="session" where="pfcp.s == 1 and not Cause ge 64"/>
    <require as="the SEID 0 in a Session Establishment Request and in no other">
      (SEID == 0 and pfcp.msg_type == 50) or (SEID != 0 and pfcp.msg_type != 50)
    </require>
    <example verdict="pass">smf > upf Session-Establishment-Request pfcp.s=1 SEID=0</example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.s=1 SEID=7</example>
    <example verdict="fail">smf > upf Session-Deletion-Request pfcp.s=1 SEID=0</example>
  </invariant>

  <invariant id="pfcp.session-response-fits-request" severity="critical" source="TS 29.244 §7.2.2.4">
    <title>A Session Establishment Response has the SEID that the request gave; a rejection may have 0</title>
    <when message="Session-Establishment-Response" where="Cause in {1..63} or SEID != 0">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the SEID of the request's F-SEID">not Sender-SEID != ${SEID}</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request Sender-SEID=7
      upf > smf Session-Establishment-Response SEID=7
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request Sender-SEID=7
      ! upf > smf Session-Establishment-Response SEID=8
      ! upf > smf Session-Establishment-Response SEID=8 Cause=75
    </example>
  </invariant>

  <invariant id="pfcp.seid-was-assigned" severity="critical" source="TS 29.244 §5.6.2, §7.2.2.4">
    <title>A message within a session goes to a SEID that its receiver gave out, or that its sender was told</title>
    <when message="session" where="pfcp.msg_type in {52..57} and SEID != 0"/>
    <any-of>
      <preceded-by same="Sender-SEID=SEID msg.src=msg.dst" within="$session" as="an F-SEID"/>
      <preceded-by same="Sender-SEID=SEID msg.dst=msg.src" within="$session" as="an F-SEID"/>
    </any-of>
    <example verdict="pass">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
    </example>
    <example verdict="fail">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      ! smf > upf Session-Modification-Request SEID=7
    </example>
    <example verdict="inconclusive" at-rest="false">smf > upf Session-Modification-Request SEID=7</example>
  </invariant>

  <invariant id="pfcp.seid-is-not-deleted" severity="major" source="TS 29.244 §6.3.4">
    <title>A CP function that has deleted a session sends no more requests to its SEID</title>
    <when message="Session-Modification-Request Session-Deletion-Request" where="msg.repeat == 0 and SEID != 0"/>
    <any-of>
      <not-preceded-by message="Session-Deletion-Request" same="SEID msg.src msg.dst" within="$deleted" as="deletion of the session">
        <since same="Sender-SEID=SEID msg.dst=msg.src"/>
      </not-preceded-by>
      <preceded-by message="Session-Deletion-Response" where="Cause ge 64 and Cause != 65" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$deleted" as="a refusal to delete">
        <since message="Session-Deletion-Request" same="SEID msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="the SEID is given out again">
      smf > upf Session-Deletion-Request SEID=9
      upf > smf Session-Establishment-Response Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Deletion-Request SEID=9
      upf > smf Session-Deletion-Response
      ! smf > upf Session-Modification-Request SEID=9 Seq=2
    </example>
  </invariant>
</invariants>
