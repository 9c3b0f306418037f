<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of one message">
  <invariant id="nas-5gs.well-formed" severity="critical" source="3GPP TS 24.501 §7.2, §7.5.1, §9.1.1">
    <title>A message can be read to its end</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">amf > ue Registration-Reject</example>
    <example verdict="fail">
      amf > ue Registration-Reject msg.malformed="the element T3346-Value has the length 9, and 1 byte is left"
    </example>
  </invariant>

  <invariant id="nas-5gs.has-mandatory-ies" severity="critical" source="3GPP TS 24.501 §7.5.1, §8.2, §8.3">
    <title>A message has its mandatory IEs, with legal values</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <require as="valid mandatory IEs">not msg.incorrect</require>
    <example verdict="pass">amf > ue Registration-Reject</example>
    <example verdict="fail">amf > ue Registration-Reject msg.missing=5GMM-Cause</example>
  </invariant>

  <invariant id="nas-5gs.optional-ies-are-valid" severity="minor" source="3GPP TS 24.501 §7.6.2, §7.7.1">
    <title>An optional IE has a legal value and stands in its place, or the receiver ignores it</title>
    <when where="not msg.incorrect"/>
    <require as="valid optional IEs">not msg.invalid</require>
    <example verdict="pass">amf > ue Registration-Accept</example>
    <example verdict="fail">amf > ue Registration-Accept msg.invalid=5G-GUTI</example>
  </invariant>

  <invariant id="nas-5gs.ies-belong" severity="minor" source="3GPP TS 24.501 §7.6.1, §7.6.3">
    <title>A message has only the IEs of its table, each once</title>
    <when where="not msg.malformed"/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <require as="no IE twice">not msg.duplicate</require>
    <example verdict="pass">amf > ue Registration-Accept</example>
    <example verdict="fail">amf > ue Registration-Accept msg.duplicate=5G-GUTI</example>
  </invariant>

  <invariant id="nas-5gs.type-is-defined" severity="major" source="3GPP TS 24.501 §7.4, §9.7">
    <title>A message has a type that the standard defines</title>
    <when where="MM-Type or SM-Type"/>
    <require as="a defined message type">not msg.name matches "^5G[MS]M-[0-9]"</require>
    <example verdict="pass">amf > ue Registration-Accept</example>
    <example verdict="fail">amf > ue 5GMM-255 MM-Type=255</example>
  </invariant>

  <invariant id="nas-5gs.sent-by-the-right-side" severity="major" source="3GPP TS 24.501 §7.4">
    <title>A message goes in the direction for which it is defined</title>
    <when message="from-ue from-network" where="Connection and Copy == 0 and Initial == 0"/>
    <require as="a message that this side may send">
      (msg.name == "from-ue" and Uplink == 1) or (msg.name == "from-network" and Uplink == 0)
    </require>
    <example verdict="pass">amf > ue Registration-Accept</example>
    <example verdict="fail">ue > amf Registration-Accept Uplink=1</example>
  </invariant>

  <invariant id="nas-5gs.connection-starts-with-request" severity="major" source="3GPP TS 24.501 §5.3.1.1">
    <title>The first message of a connection is a request that can start one</title>
    <when message="from-ue" where="Initial == 1 and not Outer"/>
    <require as="a request to register, to deregister or for service">MM-Type in {0x41, 0x45, 0x4c, 0x4f}</require>
    <example verdict="pass">ue > amf Registration-Request Initial=1</example>
    <example verdict="fail">ue > amf Authentication-Response Initial=1</example>
  </invariant>

  <invariant id="nas-5gs.cause-is-defined" severity="minor" source="3GPP TS 24.501 §9.11.3.2, §9.11.4.2">
    <title>A cause is in the range that the standard uses</title>
    <when where="(MM-Cause or SM-Cause) and Copy == 0"/>
    <require as="a defined cause">MM-Cause in {1..111} or SM-Cause in {1..111}</require>
    <example verdict="pass">amf > ue Registration-Reject MM-Cause=3</example>
    <example verdict="fail">amf > ue Registration-Reject MM-Cause=0</example>
  </invariant>

  <invariant id="nas-5gs.authentication-has-its-data" severity="critical" source="3GPP TS 24.501 §8.2.1, §8.2.2">
    <title>A challenge has RAND and AUTN, and its answer has RES, unless they hold an EAP message</title>
    <when message="Authentication-Request Authentication-Response" where="not msg.malformed and not msg.missing"/>
    <require as="the data of 5G AKA, or an EAP message">
      (IE == "RAND" and IE == "AUTN") or IE in {"Authentication-Response-Parameter", "EAP-Message"}
    </require>
    <example verdict="pass">amf > ue Authentication-Request IE=RAND IE=AUTN</example>
    <example verdict="fail">amf > ue Authentication-Request IE=RAND</example>
  </invariant>

  <invariant id="nas-5gs.synch-failure-has-auts" severity="major" source="3GPP TS 24.501 §8.2.4.2">
    <title>An Authentication Failure has AUTS if its cause is a synch failure, and only then</title>
    <when message="Authentication-Failure" where="MM-Cause and not msg.malformed"/>
    <require as="AUTS with cause 21 only">
      (MM-Cause == 21 and gsm_a.dtap.auts) or (MM-Cause != 21 and not gsm_a.dtap.auts)
    </require>
    <example verdict="pass">ue > amf Authentication-Failure MM-Cause=20</example>
    <example verdict="fail">ue > amf Authentication-Failure MM-Cause=21</example>
  </invariant>

  <invariant id="nas-5gs.registration-has-capability" severity="major" source="3GPP TS 24.501 §8.2.6.4">
    <title>A Registration Request has the UE's security capability, unless it is periodic</title>
    <when message="Registration-Request"
          where="Registration-Type != 3 and Copy == 0 and not msg.malformed and not msg.missing"/>
    <require as="the UE security capability">IE in {"UE-Security-Capability", "NAS-Message-Container"}</require>
    <example verdict="pass">ue > amf Registration-Request Registration-Type=1 IE=UE-Security-Capability</example>
    <example verdict="fail">ue > amf Registration-Request Registration-Type=1</example>
  </invariant>

  <invariant id="nas-5gs.suci-is-an-nai" severity="major" source="3GPP TS 24.501 §9.11.3.4">
    <title>A SUCI that is not made from an IMSI is an NAI: text with a realm</title>
    <when where="nas_5gs.mm.suci.supi_fmt in {1..3}"/>
    <require as="text of the form user@realm">nas_5gs.mm.suci.nai matches r"^[^\x00-\x20@]*@[^\x00-\x20@]+$"</require>
    <example verdict="pass">
      ue > amf Registration-Request nas_5gs.mm.suci.supi_fmt=1 nas_5gs.mm.suci.nai=type1.rid0.schid0.useridanna@example.org
    </example>
    <example verdict="fail">ue > amf Registration-Request nas_5gs.mm.suci.supi_fmt=1 nas_5gs.mm.suci.nai=0123</example>
  </invariant>
</part>
