<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="pfcp.well-formed" severity="critical" source="TS 29.244 §7.2.2, §7.6.3, §8.1.1">
    <title>A message's length and the lengths of its IEs agree with its bytes</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">smf > upf Heartbeat-Request</example>
    <example verdict="fail">smf > upf Heartbeat-Request msg.malformed="the element Cause has the length 9, and 1 byte is left"</example>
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

  <invariant id="pfcp.conditional-ies-present" severity="major" source="TS 29.244 §7.5, §7.6.6">
    <title>A message or rule has each conditional IE whose condition it shows itself</title>
    <!-- The times of usage reports (75, 76) have a rule of their own. -->
    <when where="not msg.omitted or without(without(msg.omitted.type, 75), 76)"/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">smf > upf Session-Establishment-Request</example>
    <example verdict="fail">smf > upf Session-Establishment-Request msg.omitted=Create-FAR/Forwarding-Parameters msg.omitted.type=4</example>
  </invariant>

  <invariant id="pfcp.other-ies-correct" severity="minor" source="TS 29.244 §5.6.3, §8.1.2, §8.2">
    <title>Every conditional and optional IE is empty, or has its length and a legal value</title>
    <when where="not msg.incorrect"/>
    <require as="a valid form in every conditional and optional IE">not msg.invalid</require>
    <example verdict="pass">smf > upf Session-Establishment-Request</example>
    <example verdict="fail">smf > upf Session-Establishment-Request msg.invalid=Create-PDR/PDI/F-TEID</example>
  </invariant>

  <invariant id="pfcp.ies-belong" severity="minor" source="TS 29.244 §7.4, §7.5, §7.6.9">
    <title>Each IE is one that its message or group allows; a receiver discards any other</title>
    <when/>
    <require as="only IEs of its table">not msg.unexpected</require>
    <example verdict="pass">smf > upf Session-Establishment-Request</example>
    <example verdict="fail">smf > upf Session-Modification-Request msg.unexpected=Update-FAR/Forwarding-Parameters</example>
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
</part>
