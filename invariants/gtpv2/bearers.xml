<?xml version="1.0" encoding="UTF-8"?>
<part title="Bearers">
  <invariant id="gtpv2.response-covers-bearers" severity="major" source="TS 29.274 §7.2.2, §7.2.4, §7.2.8, §7.2.10.2, §7.2.16, §7.2.25">
    <title>A response that accepts in full has a bearer context for each bearer of its request</title>
    <when message="CSResp MBResp CBResp UBResp DBResp Modify-Access-Bearers-Response" where="Cause == 16 and not msg.malformed">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>gtpv2.message_type + 1 == ${gtpv2.message_type} and not msg.malformed and not msg.missing and not msg.invalid</require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <!-- New bearers have the id 0 in the request. The contexts in a Delete Bearer Request are those that stay. -->
      <require as="a bearer context for each bearer of the request">
        not without(without(gtpv2.listed.ebi, 0), ${gtpv2.listed.ebi})
        or (gtpv2.dedicated_ebi and gtpv2.message_type == 99 and not without(gtpv2.dedicated_ebi, ${gtpv2.listed.ebi}))
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw MBReq gtpv2.listed.ebi=5 gtpv2.listed.ebi=6
      sgw > mme MBResp gtpv2.listed.ebi=6 gtpv2.listed.ebi=5
    </example>
    <example verdict="fail">
      mme > sgw MBReq gtpv2.listed.ebi=5 gtpv2.listed.ebi=6
      ! sgw > mme MBResp gtpv2.listed.ebi=5
    </example>
    <example verdict="fail">
      sgw > mme DBReq gtpv2.listed.ebi=6
      ! mme > sgw DBResp
    </example>
    <example verdict="pass" title="one bearer of a command could not be deleted">
      sgw > mme DBReq gtpv2.dedicated_ebi=6 gtpv2.listed.ebi=6 gtpv2.listed.ebi=7
      mme > sgw DBResp gtpv2.listed.ebi=6
    </example>
  </invariant>

  <invariant id="gtpv2.new-connection-has-one-bearer" severity="major" source="TS 29.274 §7.2.1">
    <title>A request for a new PDN connection has one bearer context</title>
    <!-- The PGW's TEID is not known yet. A handover may bring several bearers, and so may a restoration, which names the default. -->
    <when message="CSReq" where="(gtpv2.pgw.teid == 0 or gtpv2.sender.interface_type == 6) and not gtpv2.hi == 1 and not LBI"/>
    <require as="one bearer to be created">count(gtpv2.bearer.ebi) le 1</require>
    <example verdict="pass">mme > sgw CSReq gtpv2.pgw.teid=0 gtpv2.bearer.ebi=5</example>
    <example verdict="fail">mme > sgw CSReq gtpv2.pgw.teid=0 gtpv2.bearer.ebi=5 gtpv2.bearer.ebi=6</example>
  </invariant>

  <invariant id="gtpv2.bearer-ids-differ" severity="major" source="TS 29.274 §7.2, §8.8">
    <title>No bearer is listed twice in a message, and an accepted new one has an id</title>
    <when message="CSReq CSResp MBReq MBResp CBResp UBReq UBResp" where="gtpv2.bearer.ebi"/>
    <require as="each bearer id once">not without(repeated(gtpv2.bearer.ebi), 0)</require>
    <require as="a bearer id other than 0">not gtpv2.bearer.ebi == 0 or gtpv2.cause ge 64 or gtpv2.message_type != 96</require>
    <example verdict="pass">mme > sgw MBReq gtpv2.bearer.ebi=5 gtpv2.bearer.ebi=6</example>
    <example verdict="fail">mme > sgw MBReq gtpv2.bearer.ebi=5 gtpv2.bearer.ebi=5</example>
    <example verdict="fail">mme > sgw CBResp gtpv2.bearer.ebi=0</example>
  </invariant>

  <invariant id="gtpv2.bearer-exists" severity="minor" source="TS 29.274 §7.2.7, §7.2.14.1, §7.2.17.1, §8.4">
    <title>A request to modify or delete a bearer names one that was created in its session</title>
    <when message="MBReq Modify-Access-Bearers-Request Modify-Bearer-Command Delete-Bearer-Command" where="msg.repeat == 0 and gtpv2.bearer.ebi">
      <preceded-by message="CSResp" where="gtpv2.request.teid == 0" same="Sender-TEID=TEID msg.src=msg.dst" within="$session"/>
    </when>
    <any-of>
      <preceded-by message="CSResp" same="Sender-TEID=TEID msg.src=msg.dst gtpv2.bearer.ebi=last(gtpv2.bearer.ebi)" within="$session"
                   as="a Create Session Response with this bearer">
        <since message="CSResp" where="gtpv2.request.teid == 0" same="Sender-TEID=TEID msg.src=msg.dst"/>
      </preceded-by>
      <preceded-by message="CBResp" same="TEID msg.dst gtpv2.bearer.ebi=last(gtpv2.bearer.ebi)" within="$session"
                   as="a Create Bearer Response with this bearer">
        <since message="CSResp" where="gtpv2.request.teid == 0" same="Sender-TEID=TEID msg.src=msg.dst"/>
      </preceded-by>
      <!-- An MME may hear of the new radio bearer before it has answered the request to create it. -->
      <followed-by message="CBResp" same="TEID msg.dst gtpv2.bearer.ebi=last(gtpv2.bearer.ebi)" within="1s" as="a late Create Bearer Response"/>
    </any-of>
    <example verdict="pass">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.bearer.ebi=5
      mme > sgw CBResp TEID=9 gtpv2.bearer.ebi=6
      mme > sgw MBReq TEID=9 gtpv2.bearer.ebi=5 gtpv2.bearer.ebi=6
    </example>
    <example verdict="fail">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.bearer.ebi=5
      ! mme > sgw MBReq TEID=9 gtpv2.bearer.ebi=6
    </example>
  </invariant>

  <invariant id="gtpv2.linked-bearer-is-default" severity="major" source="TS 29.274 §7.2.5, §7.2.9.1">
    <title>The linked bearer of a Delete Session Request or Bearer Resource Command is one that began a session</title>
    <when message="DSReq Bearer-Resource-Command" where="msg.repeat == 0 and LBI">
      <preceded-by message="CSResp" where="gtpv2.request.teid == 0" same="Sender-TEID=TEID msg.src=msg.dst" within="$session"/>
    </when>
    <preceded-by message="CSResp" same="Sender-TEID=TEID msg.src=msg.dst gtpv2.bearer.ebi=LBI" within="$session"
                 as="a Create Session Response with this bearer">
      <since message="CSResp" where="gtpv2.request.teid == 0" same="Sender-TEID=TEID msg.src=msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.bearer.ebi=5
      mme > sgw DSReq TEID=9 LBI=5
    </example>
    <example verdict="fail" at-rest="false">
      mme > sgw CSReq TEID=0
      sgw > mme CSResp Sender-TEID=9 gtpv2.bearer.ebi=5
      ! mme > sgw DSReq TEID=9 LBI=6
    </example>
  </invariant>

  <invariant id="gtpv2.new-bearer-has-no-id" severity="minor" source="TS 29.274 §7.2.3">
    <title>A Create Bearer Request leaves the bearer id 0, for the MME to choose</title>
    <when message="CBReq" where="gtpv2.bearer.ebi"/>
    <require as="the bearer id 0">gtpv2.bearer.ebi === 0</require>
    <example verdict="pass">sgw > mme CBReq gtpv2.bearer.ebi=0</example>
    <example verdict="fail">sgw > mme CBReq gtpv2.bearer.ebi=6</example>
  </invariant>

  <invariant id="gtpv2.new-bearer-echoes-tunnel" severity="critical" source="TS 29.274 §7.2.4">
    <title>A Create Bearer Response repeats a TEID of its request, by which the gateway knows the bearer</title>
    <when message="CBResp" where="Cause in {16..63} and gtpv2.bearer.teid and not msg.omitted">
      <preceded-by message="CBReq" where="gtpv2.bearer.teid" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="CBReq" where="gtpv2.bearer.teid" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a TEID of the request">gtpv2.bearer.teid == ${gtpv2.bearer.teid}</require>
    </preceded-by>
    <example verdict="pass">
      sgw > mme CBReq gtpv2.bearer.teid=3
      mme > sgw CBResp gtpv2.bearer.teid=8 gtpv2.bearer.teid=3
    </example>
    <example verdict="fail">
      sgw > mme CBReq gtpv2.bearer.teid=3
      ! mme > sgw CBResp gtpv2.bearer.teid=8 gtpv2.bearer.teid=4
    </example>
  </invariant>

  <invariant id="gtpv2.deletion-names-its-bearers" severity="major" source="TS 29.274 §7.2.9.2">
    <title>A Delete Bearer Request has either the default bearer or dedicated ones, and not both</title>
    <when message="DBReq" where="not msg.malformed and not msg.invalid"/>
    <require as="either a Linked EPS Bearer ID or EPS Bearer IDs">(LBI and not gtpv2.dedicated_ebi) or (gtpv2.dedicated_ebi and not LBI)</require>
    <example verdict="pass">sgw > mme DBReq LBI=5</example>
    <example verdict="fail">sgw > mme DBReq</example>
    <example verdict="fail">sgw > mme DBReq LBI=5 gtpv2.dedicated_ebi=6</example>
  </invariant>

  <invariant id="gtpv2.triggered-request-echoes-pti" severity="major" source="TS 29.274 §7.2.3, §7.2.6, §7.2.9.2, §7.2.15">
    <title>What answers a Bearer Resource Command has the command's PTI</title>
    <when message="CBReq UBReq DBReq Bearer-Resource-Failure-Indication" where="Seq ge 0x800000 and (gtpv2.pti or gtpv2.message_type in {95, 97})">
      <preceded-by message="command" same="Seq msg.src=msg.dst msg.dst=msg.src" within="$late">
        <require>gtpv2.message_type == 68 and gtpv2.pti</require>
      </preceded-by>
    </when>
    <preceded-by message="command" same="Seq msg.src=msg.dst msg.dst=msg.src" within="$late">
      <require as="the PTI of the command">gtpv2.pti == ${gtpv2.pti}</require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw Bearer-Resource-Command Seq=0x800001 gtpv2.pti=3
      sgw > mme CBReq Seq=0x800001 gtpv2.pti=3
    </example>
    <example verdict="fail">
      mme > sgw Bearer-Resource-Command Seq=0x800001 gtpv2.pti=3
      ! sgw > mme CBReq Seq=0x800001
    </example>
  </invariant>

  <invariant id="gtpv2.qos-is-possible" severity="minor" source="TS 29.274 §8.15; TS 29.212 §5.3.45; TS 23.401 §4.7.3">
    <title>A bearer's priority level is 1 to 15, and its guaranteed bit rate is not above its maximum</title>
    <when message="CSReq CSResp CBReq UBReq" where="gtpv2.bearer_qos_pl"/>
    <require as="a priority level from 1 to 15">not gtpv2.bearer_qos_pl == 0</require>
    <require as="no QCI with a GBR above its MBR">not gtpv2.bearer.gbr_above_mbr</require>
    <example verdict="pass">sgw > mme CBReq gtpv2.bearer_qos_pl=2</example>
    <example verdict="fail">sgw > mme CBReq gtpv2.bearer_qos_pl=0</example>
    <example verdict="fail">sgw > mme CBReq gtpv2.bearer_qos_pl=2 gtpv2.bearer.gbr_above_mbr=1</example>
  </invariant>
</part>
