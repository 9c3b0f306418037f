<?xml version="1.0" encoding="UTF-8"?>
<part title="Transactions">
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
        <require as="one of the responses that a pool may pass on">gtpv2.message_type in {129, 131, 132, 134, 163}</require>
        <preceded-by message="Identification-Request Context-Request Context-Response Forward-Relocation-Request Suspend-Notification"
                     where="gtpv2.message_type + 1 == ${gtpv2.message_type}" same="Seq msg.src=msg.dst" within="$late"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      mme > sgw MBReq
      sgw > mme MBResp
      new > old Context-Request
      other > new Context-Response
      new > other Context-Acknowledge
      new > old Suspend-Notification Seq=2
      other > new Suspend-Acknowledge Seq=2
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
    <when message="request" where="msg.repeat == 0 and not msg.malformed and not gtpv2.message_type in {128, 130, 133, 162}"/>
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

  <invariant id="gtpv2.context-request-gets-response" severity="critical" source="TS 29.274 §4.2.2, §7.6">
    <title>A request that a pool may pass on, such as a Context Request, gets a response from some node</title>
    <when message="Context-Request Identification-Request Forward-Relocation-Request Suspend-Notification"
          where="msg.repeat == 0 and not msg.malformed and (gtpv2.message_type == 133 or not gtpv2.ip_address)"/>
    <followed-by message="Context-Response Identification-Response Forward-Relocation-Response Suspend-Acknowledge"
                 same="Seq" within="$timeout" as="a response"/>
    <example verdict="pass">
      new > old Context-Request
      other > new Context-Response
    </example>
    <example verdict="fail">new > old Context-Request</example>
  </invariant>

  <invariant id="gtpv2.context-acknowledge-follows-acceptance" severity="minor" source="TS 29.274 §7.3.7">
    <title>A Context Acknowledge answers only a Context Response that accepts</title>
    <when message="Context-Acknowledge">
      <preceded-by message="Context-Response" where="Cause" same="Seq msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="Context-Response" where="Cause" same="Seq msg.dst=msg.src" within="$late">
      <require as="a Context Response that accepts">Cause lt 64</require>
    </preceded-by>
    <example verdict="pass">
      old > new Context-Response
      new > old Context-Acknowledge
    </example>
    <example verdict="fail">
      old > new Context-Response Cause=96
      ! new > old Context-Acknowledge
    </example>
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

  <invariant id="gtpv2.one-response" severity="major" source="TS 29.274 §7.6">
    <title>A request, also when it is sent again, gets responses that say the same</title>
    <when message="outcome" where="msg.repeat == 0 and Cause">
      <preceded-by message="outcome" where="Cause" same="Seq gtpv2.message_type msg.src msg.dst msg.dport" within="$held">
        <since message="request command Context-Response" where="msg.repeat == 0" same="Seq msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <preceded-by message="outcome" where="Cause" same="Seq gtpv2.message_type msg.src msg.dst msg.dport" within="$held">
      <require as="the cause, TEID and address of the first response">
        Cause == ${Cause} and not Sender-TEID != ${Sender-TEID}
        and not gtpv2.pdn_addr_and_prefix.ipv4 != ${gtpv2.pdn_addr_and_prefix.ipv4}
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > sgw CSReq
      sgw > mme CSResp Sender-TEID=9
      +3s mme > sgw CSReq msg.repeat=1
      sgw > mme CSResp Sender-TEID=9 gtpv2.rec=1
    </example>
    <example verdict="fail" title="a retransmission is taken for a new request">
      mme > sgw CSReq
      sgw > mme CSResp Sender-TEID=9
      +3s mme > sgw CSReq msg.repeat=1
      ! sgw > mme CSResp Sender-TEID=10
    </example>
    <example verdict="fail">
      mme > sgw DSReq
      sgw > mme DSResp
      ! sgw > mme DSResp Cause=64
    </example>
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
                     same="Seq gtpv2.message_type msg.src msg.sport msg.dst" within="$late" as="an earlier retransmission">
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

  <invariant id="gtpv2.piggyback-is-response-then-request" severity="major" source="TS 29.274 §5.5.1">
    <title>Only a Create Session or Create Bearer Response has the P flag, and its own kind of request follows it in the datagram</title>
    <when where="gtpv2.p == 1"/>
    <require as="the P flag only on a Create Session or Create Bearer Response">msg.name in {"CSResp", "CBResp"}</require>
    <followed-by message="request" where="gtpv2.p == 0" same="frame.number" within="1ms" as="a piggybacked request">
      <require as="Create Bearer after Create Session, or Modify Bearer after Create Bearer">
        (${gtpv2.message_type} == 33 and gtpv2.message_type == 95) or (${gtpv2.message_type} == 96 and gtpv2.message_type == 34)
      </require>
    </followed-by>
    <example verdict="pass">
      sgw > mme CSResp gtpv2.p=1 frame.number=1
      +0s sgw > mme CBReq frame.number=1
    </example>
    <example verdict="fail">
      ! sgw > mme CSResp gtpv2.p=1
      +1s sgw > mme CBReq
    </example>
    <example verdict="fail">
      ! sgw > mme CSResp gtpv2.p=1 frame.number=1
      +0s sgw > mme DBReq frame.number=1
    </example>
    <example verdict="fail">mme > sgw Echo-Request gtpv2.p=1</example>
  </invariant>
</part>
