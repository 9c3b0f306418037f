<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="pfcp" opt-in="true" title="PFCP: what TS 29.244 requires and most peers put up without">

  <invariant id="core-advice.usage-report-has-times" severity="minor" source="TS 29.244 §7.5.5.2, §7.5.7.2, §7.5.8.3">
    <title>A usage report says when its measurement started and ended</title>
    <when where="pfcp.ur_seqn and not without(without(msg.omitted.type, 75), 76)"/>
    <require as="a Start Time and an End Time">not msg.omitted</require>
    <example verdict="pass">upf > smf Session-Report-Request pfcp.ur_seqn=0</example>
    <example verdict="fail">upf > smf Session-Report-Request pfcp.ur_seqn=0 msg.omitted=Usage-Report/Start-Time msg.omitted.type=75</example>
  </invariant>
</invariants>
