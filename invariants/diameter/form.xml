<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="diameter.well-formed" severity="critical" source="RFC 6733 §3, §4">
    <title>A message's length is a multiple of 4, and agrees with the lengths of its AVPs</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b CCR</example>
    <example verdict="fail">a > b CCR msg.malformed="the element Session-Id has the length 90, and 12 bytes are left"</example>
  </invariant>

  <invariant id="diameter.mandatory-avps-present" severity="critical" source="RFC 6733 §3.2, §4.4, §6.3, §6.4, §7.2">
    <title>A message has every AVP that its command and its grouped AVPs require; an error answer at least its origin</title>
    <!-- A Failed-AVP holds copies of what was wrong, and Supported-Features has a rule of its own. -->
    <when/>
    <require as="every required AVP">
      not msg.missing or all msg.missing matches "^(Failed-AVP|Supported-Features)/"
      or (diameter.flags.error == 1 and diameter.flags.request == 0 and not msg.missing in {"Origin-Host", "Origin-Realm"})
    </require>
    <example verdict="pass">b > a CCA diameter.flags.error=1 msg.missing=CC-Request-Type</example>
    <example verdict="fail">b > a CCA msg.missing=CC-Request-Type</example>
    <example verdict="fail">b > a CCA diameter.flags.error=1 msg.missing=Origin-Host</example>
    <example verdict="pass">b > a CCA msg.missing=Failed-AVP/Subscription-Id/Subscription-Id-Data</example>
  </invariant>

  <invariant id="diameter.supported-features-are-complete" severity="minor" source="TS 29.229 §6.3.29">
    <title>Supported-Features has its Vendor-Id, Feature-List-ID and Feature-List</title>
    <when where="diameter.Feature-List or diameter.Feature-List-ID or msg.missing.type == 630"/>
    <require as="all three members of Supported-Features">not msg.missing matches "^Supported-Features/"</require>
    <example verdict="pass">pgw > pcrf CCR diameter.Feature-List=3</example>
    <example verdict="fail">pgw > pcrf CCR diameter.Feature-List=3 msg.missing=Supported-Features/Vendor-Id</example>
  </invariant>

  <invariant id="diameter.conditional-avps-present" severity="major" source="TS 29.272 §5.2.1.1.3; TS 29.228 §6.3">
    <title>A ULA with APN configurations has their bit rates and QoS, and a successful MAA its user and number of items</title>
    <when message="ULA MAA"/>
    <require as="every conditional AVP that it needs">not msg.omitted</require>
    <example verdict="pass">hss > mme ULA</example>
    <example verdict="fail">hss > mme ULA msg.omitted=Subscription-Data/AMBR</example>
  </invariant>

  <invariant id="diameter.single-avps-once" severity="major" source="RFC 6733 §3.2, §6.11, §10">
    <title>An AVP that its command or group allows once, such as Session-Id or Result-Code, is not there twice</title>
    <when/>
    <require as="each such AVP at most once">not msg.duplicate or all msg.duplicate contains "Failed-AVP/"</require>
    <example verdict="pass">b > a CCA msg.duplicate=Failed-AVP/Subscription-Id/Subscription-Id-Type</example>
    <example verdict="fail">b > a CCA msg.duplicate=Origin-Host</example>
  </invariant>

  <invariant id="diameter.avps-correct" severity="major" source="RFC 6733 §4.2, §4.3">
    <title>Every AVP has its type's length and a legal value, but for the copies in a Failed-AVP</title>
    <when/>
    <require as="a valid form in every AVP">not msg.invalid or all msg.invalid contains "Failed-AVP/"</require>
    <example verdict="pass">b > a CCA msg.invalid=Failed-AVP/CC-Request-Type diameter.message.failed_avp=279</example>
    <example verdict="fail">a > b CCR msg.invalid=CC-Request-Type msg.incorrect=CC-Request-Type</example>
  </invariant>

  <invariant id="diameter.session-id-comes-first" severity="minor" source="RFC 6733 §3.2, §8.8">
    <title>Session-Id is the first AVP, where the formats of all commands fix it</title>
    <when where="diameter.message.session and not msg.malformed"/>
    <require as="Session-Id (263) as the first AVP">first(diameter.avp.code) == 263</require>
    <example verdict="pass">a > b CCR diameter.message.session=263 diameter.avp.code=263 diameter.avp.code=264</example>
    <example verdict="fail">a > b CCR diameter.message.session=263 diameter.avp.code=264 diameter.avp.code=263</example>
  </invariant>

  <invariant id="diameter.flags-fit-message" severity="minor" source="RFC 6733 §3">
    <title>No request has the E bit, no answer the T bit, and no message a reserved bit</title>
    <when/>
    <require as="the E bit clear in a request">diameter.flags.error == 0 or diameter.flags.request == 0</require>
    <require as="the T bit clear in an answer">diameter.flags.T == 0 or diameter.flags.request == 1</require>
    <require as="the reserved bits clear">not diameter.flags.reserved != 0</require>
    <example verdict="pass">a > b CCR diameter.flags.T=1</example>
    <example verdict="fail">a > b CCR diameter.flags.error=1</example>
    <example verdict="fail">b > a CCA diameter.flags.T=1</example>
  </invariant>

  <invariant id="diameter.peer-message-stays-local" severity="minor" source="RFC 6733 §2.4, §5.3, §5.4, §5.5">
    <title>Capabilities, watchdog and disconnect messages are of application 0, and not proxiable</title>
    <when message="CER CEA DWR DWA DPR DPA"/>
    <require as="the application id 0">Application == 0</require>
    <require as="the P bit clear">diameter.flags.proxyable == 0</require>
    <example verdict="pass">a > b DWR Application=0 diameter.flags.proxyable=0</example>
    <example verdict="fail">a > b DWR Application=0</example>
  </invariant>

  <invariant id="diameter.application-ids-agree" severity="major" source="RFC 6733 §3, §6.8, §6.11">
    <title>Auth-Application-Id is the header's application, except in a capabilities exchange</title>
    <when where="(diameter.message.application or diameter.message.vendor_application) and diameter.cmd.code != 257"/>
    <require as="the header's application in Auth-Application-Id">
      not diameter.message.application != Application and not diameter.message.vendor_application != Application
    </require>
    <example verdict="pass">a > b CCR diameter.message.application=4</example>
    <example verdict="fail">a > b CCR diameter.message.application=16777238</example>
    <example verdict="fail">a > b ULR Application=0 diameter.message.vendor_application=16777251</example>
  </invariant>

  <invariant id="diameter.command-fits-application" severity="major" source="TS 29.272 §7.1.8, §7.2.2; RFC 6733 §3">
    <title>A command of S6a, Cx or credit control does not have the application id 0 of the base protocol</title>
    <when message="S6a-request Cx-request CCR"/>
    <require as="the id of its application in the header">Application != 0</require>
    <example verdict="pass">mme > hss ULR Application=16777251</example>
    <example verdict="fail">mme > hss ULR Application=0</example>
  </invariant>
</part>
