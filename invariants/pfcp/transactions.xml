<?xml version="1.0" encoding="UTF-8"?>
<part title="Transactions">
  <invariant id="pfcp.response-has-request" severity="major" source="TS 29.244 §4.2, §6.4">
    <title>A response answers a request of its kind, with that sequence number, from the address and port it goes to</title>
    <when message="response"/>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late" as="a request">
      <started-by message="Session-Establishment-Request" same="Sender-SEID=SEID msg.src=msg.dst"/>
      <require as="a request of the kind that this answers">pfcp.msg_type + 1 == ${pfcp.msg_type}</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
    </example>
    <example verdict="fail">
      smf > upf Heartbeat-Request
      ! upf > smf Heartbeat-Response Seq=2
      ! upf > smf Session-Deletion-Response
    </example>
    <example verdict="fail" at-rest="false" title="a wrong sequence number shows even in a short capture">
      smf > upf Session-Establishment-Request Sender-SEID=7
      ! upf > smf Session-Establishment-Response SEID=7 Seq=2
    </example>
    <example verdict="inconclusive" at-rest="false">upf > smf Heartbeat-Response</example>
  </invariant>

  <invariant id="pfcp.request-gets-response" severity="critical" source="TS 29.244 §6.4">
    <title>A request gets a response</title>
    <when message="request" where="msg.repeat == 0 and not msg.malformed"/>
    <followed-by message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst" within="$timeout" as="a response"/>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
    </example>
    <example verdict="fail">
      ! smf > upf Heartbeat-Request
      +31s upf > smf Heartbeat-Response
    </example>
  </invariant>

  <invariant id="pfcp.one-response" severity="major" source="TS 29.244 §6.4">
    <title>A request, also when it is sent again, gets responses that say the same</title>
    <when message="outcome" where="msg.repeat == 0 and Cause">
      <preceded-by message="outcome" where="Cause" same="Seq pfcp.msg_type msg.src msg.dst msg.dport" within="$held">
        <since message="request" where="msg.repeat == 0" same="Seq msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <preceded-by message="outcome" where="Cause" same="Seq pfcp.msg_type msg.src msg.dst msg.dport" within="$held">
      <require as="the cause and the F-SEID of the first response">Cause == ${Cause} and not Sender-SEID != ${Sender-SEID}</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response Sender-SEID=9
      +3s smf > upf Session-Establishment-Request msg.repeat=1
      upf > smf Session-Establishment-Response Sender-SEID=9 pfcp.created.teid=1
    </example>
    <example verdict="fail" title="a retransmission is taken for a new request">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response Sender-SEID=9
      +3s smf > upf Session-Establishment-Request msg.repeat=1
      ! upf > smf Session-Establishment-Response Sender-SEID=10
    </example>
  </invariant>

  <invariant id="pfcp.sequence-number-is-unique" severity="critical" source="TS 29.244 §6.4">
    <title>While a request is outstanding, its sequence number is used only to send the same bytes again</title>
    <when message="request" where="msg.repeat == 0"/>
    <not-preceded-by message="request" same="Seq msg.src msg.sport msg.dst" within="$t1" as="other outstanding request with this number">
      <since message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      smf > upf Heartbeat-Request
      upf > smf Heartbeat-Response
      smf > upf Session-Deletion-Request
    </example>
    <example verdict="fail">
      smf > upf Heartbeat-Request
      ! smf > upf Session-Deletion-Request
    </example>
  </invariant>

  <invariant id="pfcp.retransmissions-are-limited" severity="minor" source="TS 29.244 §6.4">
    <title>A request is sent again at most N1 times</title>
    <when message="request" where="msg.repeat == 1 and pfcp.msg_type != 1"/>
    <not-preceded-by message="request" where="msg.repeat == 1" count="$n1"
                     same="Seq pfcp.msg_type msg.src msg.sport msg.dst" within="$late" as="an earlier retransmission">
      <started-by message="request" same="Seq msg.src msg.sport msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      smf > upf Session-Deletion-Request
      +3s smf > upf Session-Deletion-Request msg.repeat=1
    </example>
    <example verdict="fail">
      smf > upf Session-Deletion-Request
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      +3s smf > upf Session-Deletion-Request msg.repeat=1
      ! +3s smf > upf Session-Deletion-Request msg.repeat=1
    </example>
  </invariant>
</part>
