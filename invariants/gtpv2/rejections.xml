<?xml version="1.0" encoding="UTF-8"?>
<part title="Acceptance and rejection">
  <!-- A cause with the CS flag is another node's verdict on another request. -->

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

  <invariant id="gtpv2.missing-ie-gets-its-cause" severity="minor" source="TS 29.274 §7.7.6">
    <title>A request that lacks a mandatory IE is rejected with "Mandatory IE missing"</title>
    <!-- An unknown TEID (64) and overload (113, 120) may be noticed before the IEs are read. -->
    <when message="outcome" where="Cause gt 64 and not Cause in {113, 120} and not gtpv2.message.cause_source == 1">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>msg.missing and not msg.malformed and not msg.invalid and not msg.omitted</require>
      </preceded-by>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the cause 70, or 103 for an IE inside a group">${Cause} == 70 or (${Cause} == 103 and msg.missing contains "/")</require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq msg.missing=APN:0
      sgw > mme CSResp Cause=70
    </example>
    <example verdict="fail">
      mme > sgw CSReq msg.missing=APN:0
      ! sgw > mme CSResp Cause=72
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

  <invariant id="gtpv2.rejection-has-teid" severity="major" source="TS 29.274 §5.5.1, §5.5.2">
    <title>A rejection goes to the requester's TEID, unless it is for a protocol error or an unknown context</title>
    <when message="CSResp MBResp DSResp CBResp UBResp DBResp RABResp Modify-Access-Bearers-Response"
          where="Cause ge 64 and not Cause in {64..70, 103, 105, 109}
                 and (gtpv2.request.teid != 0 or gtpv2.request.sender_teid != 0)"/>
    <require as="a TEID other than 0">not TEID == 0</require>
    <example verdict="pass">
      mme > sgw CSReq TEID=0 Sender-TEID=7
      sgw > mme CSResp TEID=7 Cause=100
    </example>
    <example verdict="fail">
      mme > sgw CSReq TEID=0 Sender-TEID=7
      ! sgw > mme CSResp TEID=0 Cause=100
    </example>
  </invariant>
</part>
