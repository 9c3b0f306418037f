<?xml version="1.0" encoding="UTF-8"?>
<part title="Sessions and their TEIDs">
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

  <invariant id="gtpv2.new-connection-is-complete" severity="major" source="TS 29.274 §7.2.2">
    <title>The response to a request for a new PDN connection has the UE's address and the gateways' F-TEIDs</title>
    <!-- An MME or SGSN does not know the PGW's TEID yet. An SGW, ePDG or TWAN always asks for a new connection. -->
    <when message="CSResp" where="Cause in {16..63} and not msg.malformed">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>(gtpv2.pgw.teid == 0 and gtpv2.pgw.interface_type == 7) or gtpv2.sender.interface_type in {6, 30, 35}</require>
      </preceded-by>
    </when>
    <require as="a PDN Address Allocation">gtpv2.paa.pdn_type or msg.invalid.type == 79</require>
    <require as="the SGW's F-TEID for the user plane">
      not gtpv2.sender.interface_type == 11 or gtpv2.bearer.interface_type in {1, 3, 16, 39} or gtpv2.misplaced.instance
    </require>
    <require as="the PGW's F-TEID for the control plane, as instance 1">gtpv2.pgw.teid</require>
    <require as="the PGW's F-TEID for the user plane">gtpv2.bearer.interface_type in {5, 33, 37} or gtpv2.misplaced.instance</require>
    <example verdict="pass">
      mme > sgw CSReq gtpv2.pgw.teid=0 gtpv2.pgw.interface_type=7
      sgw > mme CSResp gtpv2.paa.pdn_type=1 gtpv2.pgw.teid=5 gtpv2.bearer.interface_type=1 gtpv2.bearer.interface_type=5
    </example>
    <example verdict="fail">
      mme > sgw CSReq gtpv2.pgw.teid=0 gtpv2.pgw.interface_type=7
      ! sgw > mme CSResp gtpv2.paa.pdn_type=1 gtpv2.pgw.teid=5 gtpv2.bearer.interface_type=1
      ! sgw > mme CSResp gtpv2.pgw.teid=5 gtpv2.bearer.interface_type=5
    </example>
  </invariant>

  <invariant id="gtpv2.pdn-type-fits-request" severity="major" source="TS 29.274 §7.2.2, §8.4; TS 23.401 §5.3.1.1">
    <title>A new PDN connection has the type that was asked for; one of IPv4 and IPv6 in place of both needs the cause 18 or 19</title>
    <when message="CSResp" where="Cause in {16..63} and gtpv2.paa.pdn_type">
      <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>gtpv2.wanted.pdn_type</require>
      </preceded-by>
    </when>
    <preceded-by message="request command" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the PDN type of the request, or a cause that says why not">
        gtpv2.wanted.pdn_type == ${gtpv2.paa.pdn_type}
        or (gtpv2.wanted.pdn_type == 3 and ${gtpv2.paa.pdn_type} in {1, 2} and ${Cause} != 16)
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq gtpv2.wanted.pdn_type=3
      sgw > mme CSResp Cause=18 gtpv2.paa.pdn_type=1
    </example>
    <example verdict="fail">
      mme > sgw CSReq gtpv2.wanted.pdn_type=3
      ! sgw > mme CSResp gtpv2.paa.pdn_type=1
    </example>
    <example verdict="fail">
      mme > sgw CSReq gtpv2.wanted.pdn_type=2
      ! sgw > mme CSResp Cause=18 gtpv2.paa.pdn_type=1
    </example>
  </invariant>

  <invariant id="gtpv2.tunnel-end-is-usable" severity="critical" source="TS 29.274 §5.5.2, §8.22; TS 29.281 §5.1">
    <title>An F-TEID that a node gives for a session or bearer has an address and a TEID other than 0</title>
    <!-- A bearer that is refused may have placeholders. -->
    <when message="CSReq CSResp MBReq CBReq CBResp Modify-Access-Bearers-Request"
          where='not gtpv2.cause ge 64 and (((Sender-TEID or gtpv2.bearer.teid) and not msg.invalid.type == 87)
                 or (msg.invalid.why contains "F-TEID has no address" and msg.invalid contains "/F-TEID" and not msg.incorrect))'/>
    <require as="an address in each F-TEID">not msg.invalid.why contains "F-TEID has no address"</require>
    <require as="no address 0.0.0.0 or ::">
      not (gtpv2.sender.ipv4 == 0.0.0.0 and not gtpv2.sender.ipv6) and not (gtpv2.bearer.ipv4 == 0.0.0.0 and not gtpv2.bearer.ipv6)
      and not (gtpv2.sender.ipv6 == :: and not gtpv2.sender.ipv4) and not (gtpv2.bearer.ipv6 == :: and not gtpv2.bearer.ipv4)
    </require>
    <require as="an address of the PGW in its answer">
      not (gtpv2.message_type == 33 and gtpv2.pgw.ipv4 == 0.0.0.0 and not gtpv2.pgw.ipv6)
    </require>
    <require as="no TEID 0">not Sender-TEID == 0 and not gtpv2.bearer.teid == 0</require>
    <example verdict="pass">mme > sgw MBReq gtpv2.bearer.teid=1 gtpv2.bearer.ipv4=192.0.2.1</example>
    <example verdict="fail">mme > sgw MBReq gtpv2.bearer.teid=1 gtpv2.bearer.ipv4=0.0.0.0</example>
    <example verdict="fail">sgw > mme CSResp Sender-TEID=9 gtpv2.bearer.teid=0</example>
    <example verdict="fail">mme > sgw MBReq msg.invalid=Bearer-Context/F-TEID msg.invalid.why="the F-TEID has no address"</example>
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

  <invariant id="gtpv2.response-goes-to-its-session" severity="critical" source="TS 29.274 §4.1, §5.5.1">
    <title>A response has the TEID that the requester gave for the request's session</title>
    <when message="MBResp DSResp RABResp Modify-Access-Bearers-Response"
          where="Cause in {16..63} and TEID != 0 and gtpv2.request.teid != 0 and not gtpv2.request.sender_teid">
      <preceded-by message="CSResp" where="Cause in {16..63}" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst" within="$session"/>
    </when>
    <any-of>
      <preceded-by message="CSResp" where="Cause in {16..63}" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst" within="$session">
        <require as="the TEID that the session began with">TEID == ${TEID}</require>
      </preceded-by>
      <preceded-by message="CSReq MBReq Modify-Access-Bearers-Request" as="a request that changes the TEID"
                   same="TEID=gtpv2.request.teid Sender-TEID=TEID msg.dst=msg.src" within="$session">
        <since message="CSResp" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      sgw > mme CSResp TEID=7 Sender-TEID=9
      mme > sgw MBReq TEID=9
      sgw > mme MBResp TEID=7
      mme > sgw MBReq TEID=9 Seq=2 Sender-TEID=8
      mme > sgw DSReq TEID=9 Seq=3
      sgw > mme DSResp TEID=8 Seq=3
    </example>
    <example verdict="fail" at-rest="false">
      sgw > mme CSResp TEID=7 Sender-TEID=9
      mme > sgw MBReq TEID=9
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

  <invariant id="gtpv2.teid-is-unique" severity="critical" source="TS 29.274 §4.1, §5.5.1">
    <title>A gateway does not give two subscribers the same TEID at once</title>
    <when message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi and Sender-TEID != 0">
      <preceded-by message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" same="Sender-TEID msg.src" within="$live">
        <require>gtpv2.request.imsi != ${gtpv2.request.imsi}</require>
      </preceded-by>
    </when>
    <!-- The other session ends when it is deleted from either side, or when its subscriber attaches anew. -->
    <any-of>
      <measure of="count" message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" as="other live session"
               same="Sender-TEID msg.src" within="$live" at-most="0">
        <since message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi"/>
        <ended-by message="DSReq DBResp" as="a deletion"
                  same="TEID=Sender-TEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" as="other live session"
               same="Sender-TEID msg.src" within="$live" at-most="0">
        <since message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi"/>
        <ended-by message="CSReq" as="a new Create-Session-Request"
                  same="IMSI=gtpv2.request.imsi msg.dst=msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      mme > sgw CSReq IMSI=001010000000001 APN=a
      sgw > mme CSResp Sender-TEID=9
      mme > sgw DSReq TEID=9 Seq=2
      mme > sgw CSReq Seq=3 IMSI=001010000000002 APN=a
      sgw > mme CSResp Seq=3 Sender-TEID=9
    </example>
    <example verdict="fail" at-rest="false">
      mme > sgw CSReq IMSI=001010000000001 APN=a
      sgw > mme CSResp Sender-TEID=9
      mme > sgw CSReq Seq=3 IMSI=001010000000002 APN=a
      ! sgw > mme CSResp Seq=3 Sender-TEID=9
    </example>
  </invariant>

  <invariant id="gtpv2.address-is-unique" severity="critical" source="TS 23.401 §5.3.1.1; TS 23.203 §3.1">
    <title>A gateway does not give two subscribers of one APN the same IPv4 address at once</title>
    <when message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi and gtpv2.pdn_addr_and_prefix.ipv4 != 0.0.0.0">
      <preceded-by message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" same="gtpv2.pdn_addr_and_prefix.ipv4 gtpv2.request.apn msg.src" within="$live">
        <!-- An SGW passes on the addresses of several PGWs, whose private ranges may overlap (TS 29.214 §4.4.1). -->
        <require>
          gtpv2.request.imsi != ${gtpv2.request.imsi} and not gtpv2.pgw.ipv4 != ${gtpv2.pgw.ipv4} and not gtpv2.pgw.ipv6 != ${gtpv2.pgw.ipv6}
        </require>
      </preceded-by>
    </when>
    <!-- The other session ends when it is deleted from either side, or when its subscriber attaches anew. -->
    <any-of>
      <measure of="count" message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" as="other live session"
               same="gtpv2.pdn_addr_and_prefix.ipv4 gtpv2.request.apn msg.src" within="$live" at-most="0">
        <since message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi"/>
        <ended-by message="DSReq DBResp" as="a deletion"
                  same="TEID=Sender-TEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi" as="other live session"
               same="gtpv2.pdn_addr_and_prefix.ipv4 gtpv2.request.apn msg.src" within="$live" at-most="0">
        <since message="CSResp" where="Cause in {16..63} and gtpv2.request.imsi"/>
        <ended-by message="CSReq" as="a new Create-Session-Request"
                  same="IMSI=gtpv2.request.imsi msg.dst=msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      mme > sgw CSReq IMSI=001010000000001 APN=a
      sgw > mme CSResp Sender-TEID=9 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
      mme > sgw DSReq TEID=9 Seq=2
      mme > sgw CSReq Seq=3 IMSI=001010000000002 APN=a
      sgw > mme CSResp Seq=3 Sender-TEID=10 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
    </example>
    <example verdict="fail" at-rest="false">
      mme > sgw CSReq IMSI=001010000000001 APN=a
      sgw > mme CSResp Sender-TEID=9 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
      mme > sgw CSReq Seq=3 IMSI=001010000000002 APN=a
      ! sgw > mme CSResp Seq=3 Sender-TEID=10 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
    </example>
    <example verdict="inconclusive" title="two PGWs">
      mme > sgw CSReq IMSI=001010000000001 APN=a
      sgw > mme CSResp Sender-TEID=9 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2 gtpv2.pgw.ipv4=192.0.2.1
      mme > sgw CSReq Seq=3 IMSI=001010000000002 APN=a
      sgw > mme CSResp Seq=3 Sender-TEID=10 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2 gtpv2.pgw.ipv4=192.0.2.2
    </example>
  </invariant>

  <invariant id="gtpv2.response-goes-to-new-teid" severity="critical" source="TS 29.274 §4.1, §5.5.1">
    <title>The acceptance of a request that gives a new TEID for its sender goes to that TEID</title>
    <when message="MBResp Modify-Access-Bearers-Response" where="Cause in {16..63} and gtpv2.request.sender_teid != 0"/>
    <require as="the TEID in the request's Sender F-TEID">TEID == gtpv2.request.sender_teid</require>
    <example verdict="pass">pgw > sgw MBResp TEID=8 gtpv2.request.sender_teid=8</example>
    <example verdict="fail">pgw > sgw MBResp TEID=7 gtpv2.request.sender_teid=8</example>
  </invariant>

  <invariant id="gtpv2.refused-request-went-to-f-teid" severity="major" source="TS 29.274 §4.2.2.1">
    <title>A request that finds no context went to the address in its session's F-TEID</title>
    <description>A NAT may stand between the two addresses. So this needs the rejection, and no acceptance before it.</description>
    <when message="outcome" where="Cause == 64 and not gtpv2.message.cause_source == 1 and gtpv2.request.teid != 0 and msg.repeat == 0">
      <preceded-by message="CSResp" where="Cause in {16..63}" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst" within="$session"/>
    </when>
    <any-of>
      <not-preceded-by message="CSResp" as="an acceptance that names another address" within="$deleted"
                       where="(gtpv2.sender.ipv4 and gtpv2.sender.ipv4 != ip.src) or (not gtpv2.sender.ipv4 and gtpv2.pgw.ipv4 != ip.src)"
                       same="Sender-TEID=gtpv2.request.teid msg.src msg.dst">
        <started-by message="CSResp" where="Cause in {16..63}" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst"/>
      </not-preceded-by>
      <preceded-by message="MBResp DSResp RABResp" where="Cause in {16..63}" as="an acceptance at this address" same="msg.src msg.dst"
                   within="$deleted">
        <started-by message="CSResp" where="Cause in {16..63}" same="Sender-TEID=gtpv2.request.teid msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      pgw > sgw CSResp Sender-TEID=9 gtpv2.sender.ipv4=192.0.2.1 ip.src=192.0.2.1
      pgw > sgw DSResp Cause=64 gtpv2.request.teid=9
    </example>
    <example verdict="fail">
      pgw > sgw CSResp Sender-TEID=9 gtpv2.sender.ipv4=192.0.2.2 ip.src=192.0.2.1
      ! pgw > sgw DSResp Cause=64 gtpv2.request.teid=9
    </example>
    <example verdict="inconclusive" title="the SGW has the context, and the PGW has not">
      sgw > mme CSResp Sender-TEID=9 gtpv2.sender.ipv4=192.0.2.2 ip.src=192.0.2.1
      sgw > mme DSResp Cause=64 gtpv2.message.cause_source=1 gtpv2.request.teid=9
    </example>
  </invariant>
</part>
