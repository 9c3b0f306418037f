<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="gtpv2.well-formed" severity="critical" source="TS 29.274 §5.5.1, §7.7.3, §8.2.1">
    <title>A message's length and the lengths of its IEs agree with its bytes</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.malformed="the element APN has the length 90, and 9 bytes are left"</example>
  </invariant>

  <invariant id="gtpv2.mandatory-ies-present" severity="critical" source="TS 29.274 §6.1.1, §7.7.6">
    <title>A message has every mandatory IE, also in each bearer context</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.missing=Bearer-Context:0/EBI:0</example>
  </invariant>

  <invariant id="gtpv2.mandatory-ies-correct" severity="critical" source="TS 29.274 §7.7.7, §7.7.8">
    <title>Every mandatory IE has its length and a legal value</title>
    <when/>
    <require as="a valid form in every mandatory IE">not msg.incorrect</require>
    <example verdict="pass">mme > sgw CSReq msg.invalid=MEI</example>
    <example verdict="fail">mme > sgw CSReq msg.incorrect=F-TEID:0</example>
  </invariant>

  <invariant id="gtpv2.conditional-ies-present" severity="major" source="TS 29.274 §7.2.1 to §7.2.4, §7.2.9.1, §7.3.6, §7.7.6">
    <title>A message has each conditional IE whose condition it shows itself</title>
    <when/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.omitted=PAA:0</example>
  </invariant>

  <invariant id="gtpv2.other-ies-correct" severity="minor" source="TS 29.274 §8">
    <title>Every conditional and optional IE, such as IMSI, MEI or PAA, has its length and a legal value</title>
    <when where="not msg.incorrect"/>
    <require as="a valid form in every conditional and optional IE">not msg.invalid</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.invalid=IMSI</example>
  </invariant>

  <invariant id="gtpv2.ies-belong" severity="minor" source="TS 29.274 §7, §7.7.9">
    <title>Each IE has a type and an instance that its message or group allows; a receiver discards any other</title>
    <when/>
    <require as="only IEs of its table">not msg.unexpected</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.unexpected=APN:1</example>
  </invariant>

  <invariant id="gtpv2.f-teid-fits-instance" severity="minor" source="TS 29.274 §7.2, §8.22">
    <title>An F-TEID's interface type is the one that its instance stands for</title>
    <when message="CSReq CSResp MBReq MBResp CBReq CBResp Modify-Access-Bearers-Request Modify-Access-Bearers-Response"/>
    <require as="no F-TEID of another interface">not (gtpv2.misplaced.interface_type and gtpv2.misplaced.instance)</require>
    <example verdict="pass">mme > sgw MBReq</example>
    <example verdict="fail">mme > sgw MBReq gtpv2.misplaced.interface_type=1 gtpv2.misplaced.instance=0</example>
  </invariant>

  <invariant id="gtpv2.teid-flag-fits-message" severity="critical" source="TS 29.274 §5.3, §5.4">
    <title>The header has a TEID, except in Echo and Version Not Supported</title>
    <when message="request response command indication"/>
    <require as="the T flag clear in Echo and Version Not Supported, and set in all else">
      (gtpv2.t == 1 and gtpv2.message_type gt 3) or (gtpv2.t == 0 and gtpv2.message_type le 3)
    </require>
    <example verdict="pass">mme > sgw Echo-Request gtpv2.t=0</example>
    <example verdict="fail">mme > sgw Echo-Request</example>
    <example verdict="fail">mme > sgw CSReq gtpv2.t=0</example>
  </invariant>

  <invariant id="gtpv2.sequence-number-marks-command" severity="minor" source="TS 29.274 §7.6">
    <title>A sequence number's top bit is set in a command, and clear in a request that no command can trigger</title>
    <when message="request command" where="not gtpv2.message_type in {1, 95, 97, 99}"/>
    <require as="the top bit of the sequence number set only in a command">
      (Seq lt 0x800000 and not gtpv2.message_type in {64, 66, 68}) or (Seq ge 0x800000 and gtpv2.message_type in {64, 66, 68})
    </require>
    <example verdict="pass">mme > sgw Delete-Bearer-Command Seq=0x800001</example>
    <example verdict="fail">mme > sgw Delete-Bearer-Command</example>
    <example verdict="fail">mme > sgw MBReq Seq=0x800001</example>
  </invariant>

  <invariant id="gtpv2.response-cause-is-outcome" severity="major" source="TS 29.274 §8.4">
    <title>A response's cause accepts or rejects; the values below 16 are for requests</title>
    <when message="outcome" where="Cause"/>
    <require as="a cause of 16 or more">Cause ge 16</require>
    <example verdict="pass">sgw > mme DSResp Cause=64</example>
    <example verdict="fail">sgw > mme DSResp Cause=8</example>
  </invariant>

  <invariant id="gtpv2.session-request-names-subscriber" severity="critical" source="TS 29.274 §7.2.1">
    <title>A Create Session Request has an IMSI, or for an emergency call without one an MEI</title>
    <when message="Create-Session-Request" where="not msg.malformed and not msg.invalid.type in {1, 75}"/>
    <require as="an IMSI or an MEI">IMSI or MEI</require>
    <example verdict="pass">mme > sgw CSReq IMSI=001010000000001</example>
    <example verdict="fail">mme > sgw CSReq</example>
  </invariant>

  <invariant id="gtpv2.acceptance-is-complete" severity="critical" source="TS 29.274 §7.2.2, §7.2.4, §7.2.16">
    <title>A response that accepts a session or bearer has a bearer context, and for a session the sender's F-TEID</title>
    <when message="Create-Session-Response Create-Bearer-Response Update-Bearer-Response" where="Cause in {16..63} and not msg.malformed"/>
    <require as="a bearer context">gtpv2.bearer.ebi</require>
    <require as="the sender's F-TEID for the control plane">gtpv2.message_type != 33 or Sender-TEID</require>
    <example verdict="pass">sgw > mme CSResp gtpv2.bearer.ebi=5 Sender-TEID=2</example>
    <example verdict="fail">sgw > mme CSResp gtpv2.bearer.ebi=5</example>
    <example verdict="fail">mme > sgw CBResp</example>
  </invariant>
</part>
