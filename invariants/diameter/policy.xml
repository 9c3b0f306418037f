<?xml version="1.0" encoding="UTF-8"?>
<part title="Policy, on Gx and Rx">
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

  <invariant id="diameter.gx-initial-request-names-subscriber" severity="major" source="TS 29.212 §4.5.1, §4.5.15.2">
    <title>The initial request on Gx has a Subscription-Id, or for an emergency call without one the equipment's id</title>
    <when message="CCR" where="Application == 16777238 and CC-Request-Type == 1 and not msg.malformed"/>
    <require as="a Subscription-Id or User-Equipment-Info">diameter.message.subscriber or diameter.avp.code == 653</require>
    <example verdict="pass">pgw > pcrf CCR Application=16777238 CC-Request-Type=1 diameter.message.subscriber=443</example>
    <example verdict="fail">pgw > pcrf CCR Application=16777238 CC-Request-Type=1</example>
  </invariant>

  <invariant id="diameter.gx-flow-description-is-well-formed" severity="minor" source="TS 29.212 §5.3.53, §5.4.2">
    <title>A flow description on Gx reads "permit out", a protocol, a source and a destination</title>
    <!-- Before Flow-Direction, an uplink filter was written with "in". -->
    <when where="Application == 16777238 and diameter.directed_flow"/>
    <require as="permit out PROTOCOL from ADDRESS [PORTS] to ADDRESS [PORTS]">
      all diameter.directed_flow matches
      "^permit +(in|out) +(ip|\\d+) +from +(any|assigned|[0-9a-f.:]+(/\\d+)?)( +\\d[0-9,-]*)? +to +(any|assigned|[0-9a-f.:]+(/\\d+)?)( +\\d[0-9,-]*)? *$"
      and not (diameter.Flow-Direction and diameter.directed_flow matches "^permit +in")
    </require>
    <example verdict="pass">
      pcrf > pgw RAR Application=16777238 diameter.directed_flow="permit out 17 from 192.0.2.1 5000 to assigned"
    </example>
    <example verdict="fail">pcrf > pgw RAR Application=16777238 diameter.directed_flow="permit out udp from any to any"</example>
    <example verdict="fail">
      pcrf > pgw RAR Application=16777238 diameter.Flow-Direction=2 diameter.directed_flow="permit in ip from any to any"
    </example>
  </invariant>

  <invariant id="diameter.rx-session-starts-with-aar" severity="major" source="TS 29.214 §4.4.1, §4.4.4, §4.4.6">
    <title>A termination, RAR or ASR on Rx belongs to a session that an AA-Request began</title>
    <when message="STR RAR ASR" where="Application == 16777236"/>
    <preceded-by message="AAR" same="Session-Id" within="$session" as="an AA-Request"/>
    <example verdict="pass">
      pcscf > pcrf AAR Application=16777236
      pcscf > pcrf STR Application=16777236
    </example>
    <example verdict="fail">pcscf > pcrf STR Application=16777236</example>
  </invariant>

  <invariant id="diameter.rx-flow-description-is-well-formed" severity="major" source="TS 29.214 §5.3.8">
    <title>A flow description on Rx permits one flow: no port ranges, options or "assigned"</title>
    <when message="AAR" where="Application == 16777236 and diameter.Flow-Description"/>
    <require as="permit in|out PROTOCOL from ADDRESS [PORT] to ADDRESS [PORT]">
      all diameter.Flow-Description matches
      "^permit +(in|out) +(ip|\\d+) +from +(any|[0-9a-f.:]+(/\\d+)?)( +\\d+)? +to +(any|[0-9a-f.:]+(/\\d+)?)( +\\d+)? *$"
    </require>
    <example verdict="pass">
      pcscf > pcrf AAR Application=16777236 diameter.Flow-Description="permit in 17 from 10.45.0.2 to 192.0.2.1 5000"
    </example>
    <example verdict="fail">
      pcscf > pcrf AAR Application=16777236 diameter.Flow-Description="permit out 17 from  to 10.45.0.2 5000-5001"
    </example>
  </invariant>
</part>
