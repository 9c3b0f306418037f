<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of one message">
  <invariant id="nas-eps.well-formed" severity="critical" source="3GPP TS 24.301 §7.2, §7.5.1, §9.1">
    <title>A message can be read to its end</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">mme > ue Attach-Reject</example>
    <example verdict="fail">
      mme > ue Attach-Reject msg.malformed="the element T3346-Value has the length 9, and 1 byte is left"
    </example>
  </invariant>

  <invariant id="nas-eps.has-mandatory-ies" severity="critical" source="3GPP TS 24.301 §7.5.1, §8.2, §8.3">
    <title>A message has its mandatory IEs, with legal values</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <require as="valid mandatory IEs">not msg.incorrect</require>
    <example verdict="pass">mme > ue Attach-Reject</example>
    <example verdict="fail">mme > ue Attach-Reject msg.missing=EMM-Cause</example>
  </invariant>

  <invariant id="nas-eps.optional-ies-are-valid" severity="minor" source="3GPP TS 24.301 §7.6.2, §7.7.1">
    <title>An optional IE has a legal value and stands in its place, or the receiver ignores it</title>
    <when where="not msg.incorrect"/>
    <require as="valid optional IEs">not msg.invalid</require>
    <example verdict="pass">mme > ue Attach-Accept</example>
    <example verdict="fail">mme > ue Attach-Accept msg.invalid=GUTI</example>
  </invariant>

  <invariant id="nas-eps.ies-belong" severity="minor" source="3GPP TS 24.301 §7.6.1, §7.6.3">
    <title>A message has only the IEs of its table, each once</title>
    <when where="not msg.malformed"/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <require as="no IE twice">not msg.duplicate</require>
    <example verdict="pass">mme > ue Attach-Accept</example>
    <example verdict="fail">mme > ue Attach-Accept msg.duplicate=GUTI</example>
  </invariant>

  <invariant id="nas-eps.type-is-defined" severity="major" source="3GPP TS 24.301 §7.4, §9.8">
    <title>A message has a type that the standard defines</title>
    <when where="MM-Type or SM-Type"/>
    <require as="a defined message type">not msg.name matches "^E[MS]M-[0-9]"</require>
    <example verdict="pass">mme > ue Attach-Accept</example>
    <example verdict="fail">mme > ue EMM-255 MM-Type=255</example>
  </invariant>

  <invariant id="nas-eps.sent-by-the-right-side" severity="major" source="3GPP TS 24.301 §7.4">
    <title>A message goes in the direction for which it is defined</title>
    <when message="from-ue from-network" where="Connection and Copy == 0 and Initial == 0"/>
    <require as="a message that this side may send">
      (msg.name == "from-ue" and Uplink == 1) or (msg.name == "from-network" and Uplink == 0)
    </require>
    <example verdict="pass">mme > ue Attach-Accept</example>
    <example verdict="fail">ue > mme Attach-Accept Uplink=1</example>
  </invariant>

  <invariant id="nas-eps.connection-starts-with-request" severity="major" source="3GPP TS 24.301 §5.3.1.1">
    <title>The first message of a connection is a request that can start one</title>
    <when message="from-ue" where="Initial == 1 and not Outer"/>
    <require as="a request to attach, to detach, to update the tracking area or for service">
      MM-Type in {0x41, 0x45, 0x48, 0x4c, 0x4d} or nas_eps.short_message
    </require>
    <example verdict="pass">ue > mme Attach-Request Initial=1</example>
    <example verdict="fail">ue > mme Authentication-Response Initial=1</example>
  </invariant>

  <invariant id="nas-eps.cause-is-defined" severity="minor" source="3GPP TS 24.301 §9.9.3.9, §9.9.4.4">
    <title>A cause is in the range that the standard uses</title>
    <when where="(MM-Cause or SM-Cause) and Copy == 0"/>
    <require as="a defined cause">MM-Cause in {1..111} or SM-Cause in {1..113}</require>
    <example verdict="pass">mme > ue Attach-Reject MM-Cause=3</example>
    <example verdict="fail">mme > ue Attach-Reject MM-Cause=0</example>
  </invariant>

  <invariant id="nas-eps.synch-failure-has-auts" severity="major" source="3GPP TS 24.301 §8.2.5.2">
    <title>An Authentication Failure has AUTS if its cause is a synch failure, and only then</title>
    <when message="Authentication-Failure" where="MM-Cause and not msg.malformed"/>
    <require as="AUTS with cause 21 only">
      (MM-Cause == 21 and gsm_a.dtap.auts) or (MM-Cause != 21 and not gsm_a.dtap.auts)
    </require>
    <example verdict="pass">ue > mme Authentication-Failure MM-Cause=20</example>
    <example verdict="fail">ue > mme Authentication-Failure MM-Cause=21</example>
  </invariant>
</part>
