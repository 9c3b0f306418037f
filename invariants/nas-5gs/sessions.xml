<?xml version="1.0" encoding="UTF-8"?>
<part title="Session management">
  <invariant id="nas-5gs.pti-is-valid" severity="critical" source="3GPP TS 24.501 §6.2.1, §7.3.1">
    <title>A request of the UE and its answer have an assigned PTI, and no message has the reserved one</title>
    <when message="5gsm" where="SM-Type and not SM-Type == 0xd6"/>
    <require as="a PTI other than 255">PTI != 255</require>
    <require as="an assigned PTI">PTI != 0 or not SM-Type in {0xc1..0xc3, 0xc9, 0xca, 0xd1, 0xd2}</require>
    <require as="no PTI in an authentication">PTI == 0 or not SM-Type in {0xc5..0xc7, 0xd8, 0xd9}</require>
    <example verdict="pass">amf > ue PDU-Session-Establishment-Reject PTI=1</example>
    <example verdict="fail">amf > ue PDU-Session-Establishment-Reject PTI=0</example>
  </invariant>

  <invariant id="nas-5gs.session-id-is-valid" severity="critical" source="3GPP TS 24.501 §5.4.5.2.2, §5.4.5.3.2, §7.3.2">
    <title>A 5GSM message has a PDU session id from 1 to 15, which its transport message repeats</title>
    <when message="5gsm" where="SM-Type and not SM-Cause == 43"/>
    <require as="a PDU session id from 1 to 15">Session in {1..15}</require>
    <require as="the id that the transport message has">not Outer or Outer-Session == Session</require>
    <example verdict="pass">ue > amf PDU-Session-Release-Request Session=5 Outer-Session=5</example>
    <example verdict="fail">ue > amf PDU-Session-Release-Request Session=5 Outer-Session=6</example>
    <example verdict="fail">ue > amf PDU-Session-Release-Request Session=5</example>
  </invariant>

  <invariant id="nas-5gs.establishment-has-request-type" severity="critical" source="3GPP TS 24.501 §8.2.10.4">
    <title>The transport of a PDU Session Establishment Request has a request type</title>
    <when message="PDU-Session-Establishment-Request" where="Outer and Copy == 0"/>
    <require as="a request type">Outer-Request-Type</require>
    <example verdict="pass">ue > amf PDU-Session-Establishment-Request Outer-Request-Type=1</example>
    <example verdict="fail">ue > amf PDU-Session-Establishment-Request</example>
  </invariant>

  <invariant id="nas-5gs.answer-has-pti-of-request" severity="critical" source="3GPP TS 24.501 §6.2.1, §7.3.1">
    <title>A PTI from the network is that of a request of the UE, for the same PDU session</title>
    <when message="5gsm" where="Connection and Copy == 0 and Uplink == 0 and PTI in {1..254} and not SM-Type in {0xd6}">
      <preceded-by where="Initial == 1 and MM-Type == 0x41" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="PDU-Session-Establishment-Request PDU-Session-Modification-Request PDU-Session-Release-Request
                          Remote-UE-Report" as="a request with this PTI" same="Connection Session PTI" within="$nas-history">
      <since protocol="ngap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1
      ue > amf PDU-Session-Release-Request PTI=3
      amf > ue PDU-Session-Release-Reject PTI=3
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1
      ue > amf PDU-Session-Release-Request PTI=3
      ! amf > ue PDU-Session-Release-Reject PTI=4
    </example>
  </invariant>

  <invariant id="nas-5gs.answer-fits-request" severity="critical" source="3GPP TS 24.501 §6.2.1, §7.3.1, §7.3.2">
    <title>An answer has the PDU session id and the PTI of its request</title>
    <when message="5gsm" where="Connection and Copy == 0 and Answers and (PTI != 0 or Uplink == 1)">
      <preceded-by where="Copy == 0" same="Connection SM-Type=Answers" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by where="Copy == 0" as="the request" same="Connection SM-Type=Answers Session PTI" within="$nas-procedure">
      <since protocol="ngap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      amf > ue PDU-Session-Release-Command PTI=3
      ue > amf PDU-Session-Release-Complete Answers=0xd3 PTI=3
    </example>
    <example verdict="fail">
      amf > ue PDU-Session-Release-Command PTI=3
      ! ue > amf PDU-Session-Release-Complete Answers=0xd3 PTI=0
    </example>
  </invariant>

  <invariant id="nas-5gs.session-request-is-answered" severity="critical"
             source="3GPP TS 24.501 §6.4.1, §6.4.2, §6.4.3, §10.3">
    <title>The network answers a request of session management before the UE's timer runs out</title>
    <when message="PDU-Session-Establishment-Request PDU-Session-Modification-Request PDU-Session-Release-Request"
          where="Connection and Copy == 0 and Uplink == 1"/>
    <any-of>
      <followed-by message="5gsm" where="Uplink == 0" as="an answer"
                   same="Connection Session msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by message="Deregistration-Request Network-Deregistration-Request 5GMM-Status"
                   as="the UE's leaving, or a status" same="Connection" within="$nas-timer"/>
      <followed-by protocol="ngap" message="closing" as="the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="ngap" message="Path-Switch-Request" as="a move to another radio node" same="AMF-UE-ID"
                   within="$nas-timer"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > amf PDU-Session-Establishment-Request
      amf > ue PDU-Session-Establishment-Reject
    </example>
    <example verdict="fail">ue > amf PDU-Session-Establishment-Request</example>
  </invariant>

  <invariant id="nas-5gs.session-command-is-answered" severity="major" source="3GPP TS 24.501 §6.3.1, §6.3.2, §6.3.3, §10.3">
    <title>The UE answers a request of session management before the network gives up</title>
    <when message="PDU-Session-Modification-Command PDU-Session-Release-Command PDU-Session-Authentication-Command"
          where="Connection and Copy == 0 and msg.repeat == 0"/>
    <any-of>
      <followed-by message="5gsm" where="Uplink == 1" as="an answer"
                   same="Connection Session msg.src=msg.dst msg.dst=msg.src" within="$nas-retries"/>
      <followed-by message="Deregistration-Request Network-Deregistration-Request 5GMM-Status"
                   as="the UE's leaving, or a status" same="Connection" within="$nas-retries"/>
      <followed-by protocol="ngap" message="closing" as="the end of the connection" same="Connection" within="$nas-retries"/>
      <followed-by protocol="ngap" message="Path-Switch-Request" as="a move to another radio node" same="AMF-UE-ID"
                   within="$nas-retries"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-retries"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-retries"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-retries"/>
    </any-of>
    <example verdict="pass">
      amf > ue PDU-Session-Release-Command
      ue > amf PDU-Session-Release-Complete
    </example>
    <example verdict="fail">amf > ue PDU-Session-Release-Command</example>
  </invariant>

  <invariant id="nas-5gs.session-has-address" severity="critical" source="3GPP TS 24.501 §6.4.1.3, §8.3.2.3">
    <title>An accepted IP session has an address of its type</title>
    <when message="PDU-Session-Establishment-Accept" where="Session-Type in {1..3} and not msg.malformed and not msg.missing"/>
    <require as="a PDU address of the selected type">Address-Type == Session-Type</require>
    <example verdict="pass">amf > ue PDU-Session-Establishment-Accept Session-Type=1 Address-Type=1</example>
    <example verdict="fail">amf > ue PDU-Session-Establishment-Accept Session-Type=3 Address-Type=1</example>
  </invariant>

  <invariant id="nas-5gs.session-gets-radio-resources" severity="major" source="3GPP TS 23.502 §4.3.2.2.1">
    <title>The radio node is asked to set up a session that the network has accepted</title>
    <when message="PDU-Session-Establishment-Accept"
          where="Connection and Copy == 0 and not IE in {&quot;Control-Plane-Only-Indication&quot;,
                 &quot;ATSSS-Container&quot;}">
      <preceded-by message="PDU-Session-Establishment-Request" where="Outer-Request-Type == 1" same="Connection Session PTI"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request"
                   as="a request for this session's resources" same="Connection Requested-Sessions=Session"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <followed-by protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request"
                   as="a later one" same="Connection Requested-Sessions=Session" within="$nas-timer"/>
      <followed-by protocol="ngap" message="closing" as="the end of the connection" same="Connection" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > amf PDU-Session-Establishment-Request Outer-Request-Type=1
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1
      amf > ue PDU-Session-Establishment-Accept
    </example>
    <example verdict="fail">
      ue > amf PDU-Session-Establishment-Request Outer-Request-Type=1
      ! amf > ue PDU-Session-Establishment-Accept
    </example>
  </invariant>

  <invariant id="nas-5gs.session-has-sound-qos-rules" severity="critical" source="3GPP TS 24.501 §6.4.1.3">
    <title>An accepted session has one default QoS rule, and only new rules and flows that differ from each other</title>
    <when message="PDU-Session-Establishment-Accept" where="Rule-ID and not msg.incorrect"/>
    <require as="exactly one default rule">sum(Default-Rule) == 1</require>
    <require as="only rules and flows to create">not (any Rule-Operation != 1) and not (any Flow-Operation != 1)</require>
    <require as="different identifiers and precedences">
      not repeated(Rule-ID) and not repeated(New-Precedence) and not repeated(Flow-QFI)
    </require>
    <require as="a packet filter in each rule, unless the session is unstructured">
      Session-Type == 4 or not nas_5gs.sm.nof_pkt_filters == 0
    </require>
    <example verdict="pass">amf > ue PDU-Session-Establishment-Accept Rule-ID=1 Default-Rule=1 Rule-Operation=1</example>
    <example verdict="fail">amf > ue PDU-Session-Establishment-Accept Rule-ID=1 Default-Rule=0 Rule-Operation=1</example>
    <example verdict="fail">
      amf > ue PDU-Session-Establishment-Accept Rule-ID=1 Default-Rule=1 Rule-Operation=1 Rule-Operation=2
    </example>
  </invariant>

  <invariant id="nas-5gs.new-qos-rules-differ" severity="major" source="3GPP TS 24.501 §6.3.2.4">
    <title>The QoS rules that one command creates have different precedences</title>
    <when message="PDU-Session-Modification-Command" where="New-Precedence"/>
    <require as="different precedences">not repeated(New-Precedence)</require>
    <example verdict="pass">amf > ue PDU-Session-Modification-Command New-Precedence=1 New-Precedence=2</example>
    <example verdict="fail">amf > ue PDU-Session-Modification-Command New-Precedence=1 New-Precedence=1</example>
  </invariant>

  <invariant id="nas-5gs.session-is-the-one-asked-for" severity="critical" source="3GPP TS 24.501 §6.4.1.3">
    <title>An accepted session has the type and the SSC mode that the UE asked for</title>
    <when message="PDU-Session-Establishment-Accept" where="Connection and Session-Type">
      <preceded-by message="PDU-Session-Establishment-Request" same="Connection Session PTI" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="PDU-Session-Establishment-Request" same="Connection Session PTI" within="$nas-procedure">
      <require as="the requested type, or one half of IPv4v6, and the requested SSC mode">
        (not Session-Type in {1..5} or Session-Type == ${Session-Type} or (Session-Type == 3 and ${Session-Type} in {1, 2}))
        and (not SSC-Mode in {1..3} or SSC-Mode == ${Selected-SSC-Mode})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > amf PDU-Session-Establishment-Request Session-Type=3
      amf > ue PDU-Session-Establishment-Accept Session-Type=1
    </example>
    <example verdict="fail">
      ue > amf PDU-Session-Establishment-Request Session-Type=1
      ! amf > ue PDU-Session-Establishment-Accept Session-Type=3
    </example>
  </invariant>

  <invariant id="nas-5gs.narrowed-session-has-cause" severity="minor" source="3GPP TS 24.501 §6.4.1.3, §8.3.2.2">
    <title>A UE that asked for IPv4v6 and gets one of them is told why</title>
    <when message="PDU-Session-Establishment-Accept" where="Connection and Session-Type in {1, 2} and not msg.malformed">
      <preceded-by message="PDU-Session-Establishment-Request" where="Session-Type == 3" same="Connection Session PTI"
                   within="$nas-procedure">
        <since message="PDU-Session-Establishment-Request" same="Connection Session PTI"/>
      </preceded-by>
    </when>
    <require as="a cause">SM-Cause</require>
    <example verdict="pass">
      ue > amf PDU-Session-Establishment-Request Session-Type=3
      amf > ue PDU-Session-Establishment-Accept Session-Type=1 SM-Cause=50
    </example>
    <example verdict="fail">
      ue > amf PDU-Session-Establishment-Request Session-Type=3
      ! amf > ue PDU-Session-Establishment-Accept Session-Type=1
    </example>
  </invariant>

  <invariant id="nas-5gs.qos-rules-have-their-flows" severity="critical" source="3GPP TS 23.501 §5.7.1.1; TS 23.502 §4.3.2.2.1">
    <title>The QoS rules of an accepted session use QoS flows that the radio node is asked to set up</title>
    <!-- A session over two accesses may have a flow on only one of them. -->
    <when message="PDU-Session-Establishment-Accept"
          where="Connection and Copy == 0 and New-Rule-QFI and not msg.incorrect and not IE == &quot;ATSSS-Container&quot;">
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request"
                   where="ngap.qosFlowIdentifier" same="Connection Requested-Sessions=Session" within="0s"/>
    </when>
    <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request"
                 same="Connection Requested-Sessions=Session" within="0s">
      <require as="a QoS flow for the QFI of each rule">not without(${New-Rule-QFI}, ngap.qosFlowIdentifier)</require>
    </preceded-by>
    <example verdict="pass">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.qosFlowIdentifier=5
      +0s amf > ue PDU-Session-Establishment-Accept New-Rule-QFI=5
    </example>
    <example verdict="fail">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.qosFlowIdentifier=5
      ! +0s amf > ue PDU-Session-Establishment-Accept New-Rule-QFI=6
    </example>
  </invariant>

  <invariant id="nas-5gs.only-returned-message-has-cause" severity="major" source="3GPP TS 24.501 §8.2.11.4">
    <title>A DL NAS Transport has a 5GMM cause only if it returns a message of the UE, and not with one from the SMF</title>
    <when message="5gsm" where="Outer == 0x68 and SM-Type and Outer-Cause"/>
    <require as="no 5GMM cause, or a message that the UE sent">Returned-For == Outer-Cause</require>
    <example verdict="pass">amf > ue PDU-Session-Establishment-Request Outer=0x68 Outer-Cause=90 Returned-For=90</example>
    <example verdict="fail">amf > ue PDU-Session-Establishment-Reject Outer=0x68 Outer-Cause=7</example>
  </invariant>
</part>
