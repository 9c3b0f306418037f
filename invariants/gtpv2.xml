<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtpv2" title="GTPv2-C: what 3GPP TS 29.274 requires">
  <description>
    A transaction is told by its sequence number, its two nodes and the requester's port. Which IEs a message must have, and
    what form each must take, is in the protocol definition; a vendor's profile changes the lists there, not these rules.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its response, with all retransmissions</param>
  <param name="late" default="60s">how late a response may still be matched</param>
  <param name="t3" default="3s">T3-RESPONSE: how long a request is outstanding for certain</param>
  <param name="n3" default="5">N3-REQUESTS: how often a request may be sent again</param>
  <param name="deleted" default="10m">how long a deleted TEID is watched</param>
  <param name="lowest-ebi" default="1">the lowest EPS bearer id: 5 in a network without support of 15 bearers</param>
  <param name="session" default="24h">the longest that a session lasts</param>

  <example-defaults>Seq=1 gtpv2.p=0 gtpv2.t=1 msg.sport=2123 msg.dport=2123 msg.transport=udp</example-defaults>
  <example-defaults message="outcome">Cause=16</example-defaults>

  <!-- The form of a message -->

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

  <invariant id="gtpv2.other-ies-correct" severity="minor" source="TS 29.274 §8">
    <title>Every conditional and optional IE, such as IMSI, MEI or PAA, has its length and a legal value</title>
    <when where="not msg.incorrect"/>
    <require as="a valid form in every conditional and optional IE">not msg.invalid</require>
    <example verdict="pass">mme > sgw CSReq</example>
    <example verdict="fail">mme > sgw CSReq msg.invalid=IMSI</example>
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

  <!-- Transactions -->

  <invariant id="gtpv2.response-has-request" severity="major" source="TS 29.274 §4.2.2, §7.6">
    <title>A response answers a request of its kind, with that sequence number, from the address and port it goes to</title>
    <when message="response"/>
    <any-of>
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late" as="a request">
        <started-by message="Create-Session-Request" where="TEID == 0" same="Sender-TEID=TEID msg.src=msg.dst"/>
        <require as="a request of the kind that this answers">
          gtpv2.message_type + 1 == ${gtpv2.message_type} or (gtpv2.message_type == 31 and ${gtpv2.message_type} == 240)
        </require>
      </preceded-by>
      <!-- Another node of a pool may answer these. -->
      <all-of>
        <require as="one of the responses that a pool may pass on">gtpv2.message_type in {129, 131, 132}</require>
        <preceded-by message="Identification-Request Context-Request Context-Response"
                     where="gtpv2.message_type + 1 == ${gtpv2.message_type}" same="Seq msg.src=msg.dst" within="$late"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      mme > sgw MBReq
      sgw > mme MBResp
      new > old Context-Request
      other > new Context-Response
      new > other Context-Acknowledge
    </example>
    <example verdict="fail">
      mme > sgw MBReq
      ! sgw > mme MBResp Seq=2
      ! sgw > mme DSResp
      ! sgw > mme MBResp msg.dport=4000
    </example>
    <example verdict="fail" at-rest="false" title="a wrong sequence number shows even in a short capture">
      mme > sgw CSReq TEID=0 Sender-TEID=7
      ! sgw > mme CSResp TEID=7 Seq=2
    </example>
    <example verdict="inconclusive" at-rest="false">sgw > mme MBResp TEID=7</example>
  </invariant>

  <invariant id="gtpv2.request-gets-response" severity="critical" source="TS 29.274 §4.2.5, §7.6">
    <title>A request gets a response</title>
    <when message="request" where="msg.repeat == 0 and not msg.malformed and not gtpv2.message_type in {128, 130}"/>
    <followed-by message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst" within="$timeout" as="a response"/>
    <example verdict="pass">
      sgw > mme DDN
      +3s sgw > mme DDN
      mme > sgw DDNAck
    </example>
    <example verdict="fail">
      ! sgw > mme DDN
      mme > sgw DDNAck Seq=2
    </example>
  </invariant>

  <invariant id="gtpv2.context-request-gets-response" severity="critical" source="TS 29.274 §4.2.2, §7.3.5, §7.3.8">
    <title>A Context or Identification Request gets a response from some node of the pool</title>
    <when message="Context-Request Identification-Request" where="msg.repeat == 0 and not msg.malformed and not gtpv2.ip_address"/>
    <followed-by message="Context-Response Identification-Response" same="Seq" within="$timeout"/>
    <example verdict="pass">
      new > old Context-Request
      other > new Context-Response
    </example>
    <example verdict="fail">new > old Context-Request</example>
  </invariant>

  <invariant id="gtpv2.command-gets-reply" severity="critical" source="TS 29.274 §4.2.5, §7.6">
    <title>A command triggers a bearer request or a failure indication with its sequence number</title>
    <when message="command" where="msg.repeat == 0 and not msg.malformed"/>
    <followed-by where="gtpv2.message_type in {65, 67, 69, 95, 97, 99}" as="a bearer request or a failure indication"
                 same="Seq msg.dst=msg.src msg.src=msg.dst" within="$timeout"/>
    <example verdict="pass">
      mme > sgw Delete-Bearer-Command Seq=0x800001
      sgw > mme DBReq Seq=0x800001
    </example>
    <example verdict="fail">
      ! mme > sgw Delete-Bearer-Command Seq=0x800001
      sgw > mme DBReq
    </example>
  </invariant>

  <invariant id="gtpv2.triggered-request-has-command" severity="major" source="TS 29.274 §7.6">
    <title>A bearer request with the top bit of its sequence number set follows a command with that number</title>
    <when message="Create-Bearer-Request Update-Bearer-Request Delete-Bearer-Request" where="Seq ge 0x800000"/>
    <preceded-by message="command" same="Seq msg.src=msg.dst msg.dst=msg.src" within="$late" as="a command"/>
    <example verdict="pass">
      mme > sgw Modify-Bearer-Command Seq=0x800001
      sgw > mme UBReq Seq=0x800001
    </example>
    <example verdict="fail">sgw > mme UBReq Seq=0x800001</example>
  </invariant>

  <invariant id="gtpv2.sequence-number-is-unique" severity="critical" source="TS 29.274 §7.6">
    <title>While a request is outstanding, its sequence number is used only to send the same bytes again</title>
    <when message="request" where="msg.repeat == 0"/>
    <not-preceded-by message="request command" same="Seq msg.src msg.sport msg.dst" within="$t3" as="other outstanding request with this number">
      <since message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      mme > sgw CSReq
      sgw > mme CSResp
      mme > sgw DSReq
    </example>
    <example verdict="fail">
      mme > sgw MBReq
      ! mme > sgw DSReq
    </example>
  </invariant>

  <invariant id="gtpv2.retransmissions-are-limited" severity="minor" source="TS 29.274 §7.6">
    <title>A request is sent again at most N3-REQUESTS times</title>
    <when message="request command" where="msg.repeat == 1 and gtpv2.message_type != 1"/>
    <not-preceded-by message="request command" where="msg.repeat == 1" count="$n3"
                     same="Seq gtpv2.message_type msg.src msg.sport msg.dst" within="$late" as="further retransmission">
      <started-by message="request command" same="Seq msg.src msg.sport msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      mme > sgw MBReq
      +3s mme > sgw MBReq msg.repeat=1
    </example>
    <example verdict="fail">
      mme > sgw MBReq
      +3s mme > sgw MBReq msg.repeat=1
      +3s mme > sgw MBReq msg.repeat=1
      +3s mme > sgw MBReq msg.repeat=1
      +3s mme > sgw MBReq msg.repeat=1
      +3s mme > sgw MBReq msg.repeat=1
      ! +3s mme > sgw MBReq msg.repeat=1
    </example>
  </invariant>

  <invariant id="gtpv2.piggyback-is-response-then-request" severity="major" source="TS 29.274 §5.5.1, Annex F">
    <title>A message with the P flag is a response, and a request without the flag follows it in the datagram</title>
    <when where="gtpv2.p == 1"/>
    <require as="the P flag only on a response">msg.name == response</require>
    <followed-by message="request" where="gtpv2.p == 0" same="frame.number" within="1ms" as="a piggybacked request"/>
    <example verdict="pass">
      sgw > mme CSResp gtpv2.p=1 frame.number=1
      +0s sgw > mme CBReq frame.number=1
    </example>
    <example verdict="fail">
      ! sgw > mme CSResp gtpv2.p=1
      +1s sgw > mme CBReq
    </example>
    <example verdict="fail">mme > sgw Echo-Request gtpv2.p=1</example>
  </invariant>

  <!-- Acceptance and rejection. A cause with the CS flag is another node's verdict on another request. -->

  <invariant id="gtpv2.invalid-request-is-not-accepted" severity="major" source="TS 29.274 §7.7.3, §7.7.6, §7.7.7, §7.7.8">
    <title>A request that is malformed, or has a mandatory IE missing or incorrect, is not accepted</title>
    <when message="outcome" where="Cause in {16..63}">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a valid request behind an acceptance">not msg.missing and not msg.incorrect and not msg.malformed</require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq msg.invalid=UE-Time-Zone
      sgw > mme CSResp
    </example>
    <example verdict="fail">
      mme > sgw CSReq msg.missing=APN:0
      ! sgw > mme CSResp
      mme > sgw CSReq Seq=2 msg.incorrect=F-TEID:0
      ! sgw > mme CSResp Seq=2 Cause=18
    </example>
  </invariant>

  <invariant id="gtpv2.missing-ie-rejection-is-justified" severity="critical" source="TS 29.274 §7.7.6">
    <title>"Mandatory IE missing" answers a request that lacks one</title>
    <when message="outcome" where="Cause == 70 and gtpv2.message_type in {33..100, 171..177, 212} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a request that lacks a mandatory IE">msg.missing or msg.malformed</require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq msg.missing=APN:0
      sgw > mme CSResp Cause=70
      mme > sgw CSReq Seq=2
      sgw > mme CSResp Seq=2 Cause=70 gtpv2.message.cause_source=1
    </example>
    <example verdict="fail">
      mme > sgw CSReq
      ! sgw > mme CSResp Cause=70
    </example>
  </invariant>

  <invariant id="gtpv2.incorrect-ie-rejection-is-justified" severity="critical" source="TS 29.274 §7.7.8">
    <title>"Mandatory IE incorrect" answers a request with an invalid mandatory or conditional IE</title>
    <when message="outcome" where="Cause == 69 and gtpv2.message_type in {33..100, 171..177, 212} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a request with an invalid mandatory or conditional IE">
        msg.incorrect or msg.malformed or msg.missing contains "/" or EBI in {1..4}
        or msg.invalid in {"IMSI", "MEI", "MSISDN", ULI, Serving-Network, Indication, PAA, PDN-Type, Selection-Mode, "F-TEID:1", "EBI:1"}
        or msg.invalid contains "/F-TEID"
        or (msg.invalid in {"EBI", F-TEID, RAT-Type} and gtpv2.message_type in {34, 36, 99})
        or (msg.invalid == AMBR and gtpv2.message_type in {32, 34})
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq msg.incorrect=F-TEID:0
      sgw > mme CSResp Cause=69
      mme > sgw CSReq Seq=2 msg.invalid=IMSI
      sgw > mme CSResp Seq=2 Cause=69
    </example>
    <example verdict="fail">
      mme > sgw CSReq
      ! sgw > mme CSResp Cause=69
      mme > sgw CSReq Seq=2 msg.invalid=UE-Time-Zone
      ! sgw > mme CSResp Seq=2 Cause=69
    </example>
  </invariant>

  <invariant id="gtpv2.bearer-id-is-supported" severity="critical" source="TS 29.274 §8.8">
    <title>The bearer ids 1 to 4 go only to a node that supports 15 bearers</title>
    <when message="request" where="EBI in {1..4}"/>
    <require as="no bearer id below the network's lowest">not EBI lt $lowest-ebi</require>
    <not-followed-by message="outcome" where="Cause == 69 and Offending-IE == 73" as="a rejection of the bearer id"
                     same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <until message="outcome" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src"/>
    </not-followed-by>
    <example verdict="pass">
      mme > sgw CSReq EBI=3
      sgw > mme CSResp Cause=16
    </example>
    <example verdict="fail">
      ! mme > sgw CSReq EBI=3
      sgw > mme CSResp Cause=69 Offending-IE=73
    </example>
    <example verdict="fail" params="lowest-ebi=5">mme > sgw CSReq EBI=3</example>
  </invariant>

  <invariant id="gtpv2.rejection-names-the-ie" severity="minor" source="TS 29.274 §7.7.6, §7.7.8, §8.4">
    <title>A rejection for a missing or incorrect IE names that IE, or the bearer context that holds it</title>
    <when message="outcome" where="Cause in {69, 70} and gtpv2.message_type in {33..100, 171..177, 212} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>(msg.missing or msg.invalid) and not msg.malformed</require>
      </preceded-by>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the type of the faulty IE as the offending IE">
        (${Cause} == 70 and msg.missing.type == ${Offending-IE}) or (${Cause} == 69 and msg.invalid.type == ${Offending-IE})
        or (${Cause} == 69 and ${Offending-IE} in {73, 93} and EBI in {1..4})
        or (${Offending-IE} == 93 and (msg.missing contains "/" or msg.invalid contains "/"))
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq msg.missing=Bearer-Context:0/EBI:0 msg.missing.type=73
      sgw > mme CSResp Cause=70 Offending-IE=73
      sgw > mme CSResp Cause=69 Offending-IE=93
    </example>
    <example verdict="fail">
      mme > sgw CSReq msg.missing=APN:0 msg.missing.type=71
      ! sgw > mme CSResp Cause=70 Offending-IE=82
      ! sgw > mme CSResp Cause=70
    </example>
  </invariant>

  <invariant id="gtpv2.bad-optional-ie-is-ignored" severity="critical" source="TS 29.274 §7.7.7, §7.7.8">
    <title>A request whose only fault is an invalid optional IE is not rejected for its form</title>
    <when message="outcome" where="gtpv2.message_type in {33..100, 171..177, 212} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request" where="msg.invalid and not msg.incorrect and not msg.missing and not msg.malformed"
                   same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>not (
        msg.invalid in {"IMSI", "MEI", "MSISDN", ULI, Serving-Network, Indication, PAA, PDN-Type, Selection-Mode, "F-TEID:1", "EBI:1"}
        or msg.invalid contains "/F-TEID"
        or (msg.invalid in {"EBI", F-TEID, RAT-Type} and gtpv2.message_type in {34, 36, 99})
        or (msg.invalid == AMBR and gtpv2.message_type in {32, 34}) or EBI in {1..4})
        </require>
      </preceded-by>
    </when>
    <require as="no rejection for format, length or a mandatory IE">not Cause in {65, 67, 69, 70}</require>
    <example verdict="pass">
      mme > sgw CSReq msg.invalid=UE-Time-Zone
      sgw > mme CSResp Cause=73
    </example>
    <example verdict="fail">
      mme > sgw CSReq msg.invalid=UE-Time-Zone
      ! sgw > mme CSResp Cause=67
    </example>
  </invariant>

  <invariant id="gtpv2.repeated-ie-is-ignored" severity="critical" source="TS 29.274 §7.7.10">
    <title>A valid request that repeats an IE is not rejected for its form</title>
    <when message="outcome" where="gtpv2.message_type in {33..100, 171..177, 212} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"
                   where="(count(IMSI) gt 1 or count(APN) gt 1 or count(gtpv2.rat_type) gt 1 or count(gtpv2.ambr_up) gt 1
                           or count(gtpv2.sender.interface_type) gt 1 or (count(LBI) gt 1 and gtpv2.message_type in {36, 68, 95}))
                          and not msg.incorrect and not msg.missing and not msg.malformed"/>
    </when>
    <require as="no rejection for format, length or a mandatory IE">not Cause in {65, 67, 69, 70}</require>
    <example verdict="pass">
      mme > sgw CSReq gtpv2.rat_type=6 gtpv2.rat_type=6
      sgw > mme CSResp
    </example>
    <example verdict="fail">
      mme > sgw CSReq APN=internet APN=ims
      ! sgw > mme CSResp Cause=65
    </example>
  </invariant>

  <!-- Tunnels -->

  <invariant id="gtpv2.session-message-has-teid" severity="critical" source="TS 29.274 §5.5.2">
    <title>A request within a session, and a response that accepts one, has a TEID other than 0</title>
    <when where="gtpv2.t == 1 and (gtpv2.message_type in {34, 36, 64, 66, 68, 95, 97, 99, 170, 211}
                 or (gtpv2.message_type in {35, 37, 96, 98, 100, 171, 212} and Cause in {16..63}))"/>
    <require as="a TEID other than 0">TEID != 0</require>
    <example verdict="pass">
      mme > sgw MBReq TEID=9
      sgw > mme MBResp TEID=0 Cause=64
    </example>
    <example verdict="fail">mme > sgw MBReq TEID=0</example>
  </invariant>

  <invariant id="gtpv2.session-response-fits-request" severity="critical" source="TS 29.274 §5.5.1, §7.2.2">
    <title>A Create Session Response has the TEID that the request gave (a rejection may have 0), and a bearer that it asked for</title>
    <when message="Create-Session-Response" where="Cause in {16..63} or TEID != 0">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>gtpv2.message_type == 32 and not msg.missing and not msg.malformed</require>
      </preceded-by>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the TEID and the bearer of the request">
        not Sender-TEID != ${TEID} and not gtpv2.bearer.ebi != ${gtpv2.bearer.ebi}
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq Sender-TEID=7 gtpv2.bearer.ebi=5
      sgw > mme CSResp TEID=7 gtpv2.bearer.ebi=5
    </example>
    <example verdict="fail">
      mme > sgw CSReq Sender-TEID=7 gtpv2.bearer.ebi=5
      ! sgw > mme CSResp TEID=8 gtpv2.bearer.ebi=5
      ! sgw > mme CSResp TEID=8 Cause=73
      ! sgw > mme CSResp TEID=7 gtpv2.bearer.ebi=6
    </example>
  </invariant>

  <invariant id="gtpv2.teid-was-assigned" severity="critical" source="TS 29.274 §4.1, §5.5.1">
    <title>A request goes to a TEID that its receiver gave out, or that its sender was told</title>
    <when message="request command" where="TEID != 0 and gtpv2.message_type in {32, 34, 36, 64, 66, 68, 95, 97, 99, 170, 176, 211}"/>
    <any-of>
      <preceded-by same="gtpv2.control.teid=TEID msg.dst=msg.src" within="$session" as="an F-TEID">
        <require as="an F-TEID other than one that the receiver passed on beside its own">
          not (msg.src == ${msg.dst} and Sender-TEID)
        </require>
      </preceded-by>
      <preceded-by same="Sender-TEID=TEID msg.src=msg.dst" within="$session" as="a sender's F-TEID"/>
    </any-of>
    <example verdict="pass">
      sgw > mme CSResp Sender-TEID=9 gtpv2.control.teid=9
      mme > sgw MBReq TEID=9
      new > sgw MBReq TEID=9
    </example>
    <example verdict="fail">
      mme > sgw CSReq TEID=0 Sender-TEID=7 gtpv2.control.teid=7
      sgw > mme CSResp TEID=7 Sender-TEID=9 gtpv2.control.teid=9
      ! mme > sgw MBReq TEID=7
    </example>
    <example verdict="fail" title="the PGW's TEID is used towards the SGW">
      sgw > mme CSResp Sender-TEID=9 gtpv2.control.teid=5
      ! mme > sgw DSReq TEID=5
    </example>
    <example verdict="pass" title="a PGW gives no sender's F-TEID">
      pgw > sgw CSResp gtpv2.control.teid=5
      sgw > pgw DSReq TEID=5
    </example>
    <example verdict="inconclusive" at-rest="false">mme > sgw MBReq TEID=9</example>
  </invariant>

  <invariant id="gtpv2.response-teid-was-assigned" severity="critical" source="TS 29.274 §4.1, §5.5.1">
    <title>A response within a session goes to a TEID that its receiver gave out, or that its sender was told</title>
    <when message="outcome" where="TEID != 0 and gtpv2.message_type in {35, 37, 96, 98, 100, 171, 177, 212}"/>
    <any-of>
      <preceded-by same="gtpv2.control.teid=TEID msg.dst=msg.src" within="$session" as="an F-TEID">
        <require as="an F-TEID other than one that the receiver passed on beside its own">
          not (msg.src == ${msg.dst} and Sender-TEID)
        </require>
      </preceded-by>
      <preceded-by same="Sender-TEID=TEID msg.src=msg.dst" within="$session" as="a sender's F-TEID"/>
    </any-of>
    <example verdict="pass">
      mme > sgw CSReq TEID=0 Sender-TEID=7 gtpv2.control.teid=7
      sgw > mme MBResp TEID=7
    </example>
    <example verdict="fail">
      mme > sgw CSReq TEID=0 Sender-TEID=7 gtpv2.control.teid=7
      ! sgw > mme MBResp TEID=9
    </example>
  </invariant>

  <invariant id="gtpv2.teid-is-not-deleted" severity="major" source="TS 29.274 §4.1, §7.2.9">
    <title>A node that has deleted a subscriber's only session sends no more requests to its TEID</title>
    <when message="request command" where="msg.repeat == 0 and TEID != 0 and gtpv2.message_type in {34, 36, 64, 66, 68, 170, 211}"/>
    <any-of>
      <not-preceded-by message="Delete-Session-Request" same="TEID msg.src msg.dst" within="$deleted" as="deletion of the session">
        <since same="gtpv2.control.teid=TEID msg.dst=msg.src"/>
        <!-- A subscriber's sessions share one TEID on S11, so this asks that the last to be created was also the first. -->
        <preceded-by message="Create-Session-Response" same="Sender-TEID=TEID msg.src=msg.dst" within="$session">
          <since same="Sender-TEID=TEID msg.src=msg.dst"/>
          <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
            <require>TEID == 0</require>
          </preceded-by>
        </preceded-by>
      </not-preceded-by>
      <preceded-by message="Delete-Session-Response" where="Cause gt 64" same="msg.src=msg.dst msg.dst=msg.src" within="$deleted"
                   as="a refusal to delete">
        <since message="Delete-Session-Request" same="TEID msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="one of two sessions is deleted">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.control.teid=9
      mme > sgw CSReq TEID=9 Seq=2
      sgw > mme CSResp Seq=2 Sender-TEID=9 gtpv2.control.teid=9
      mme > sgw DSReq TEID=9 Seq=3
      mme > sgw MBReq TEID=9 Seq=4
    </example>
    <example verdict="pass" title="the deletion is refused">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.control.teid=9
      mme > sgw DSReq TEID=9 Seq=2
      sgw > mme DSResp Seq=2 Cause=110
      mme > sgw MBReq TEID=9 Seq=3
    </example>
    <example verdict="fail" at-rest="false">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.control.teid=9
      mme > sgw DSReq TEID=9 Seq=2
      sgw > mme DSResp Seq=2
      ! mme > sgw MBReq TEID=9 Seq=3
    </example>
  </invariant>
</invariants>
