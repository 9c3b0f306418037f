<?xml version="1.0" encoding="UTF-8"?>
<part title="Handover">
  <invariant id="ngap.path-switch-keeps-ue-id" severity="critical" source="3GPP TS 38.413 §8.4.4">
    <title>The outcome of a path switch has the RAN-UE-ID of its request</title>
    <when message="Path-Switch-Request-Acknowledge Path-Switch-Request-Failure"/>
    <preceded-by message="Path-Switch-Request" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src msg.dst" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Path-Switch-Request AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Path-Switch-Request-Acknowledge AMF-UE-ID=8 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      gnb > amf Path-Switch-Request AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.one-handover-at-a-time" severity="major" source="3GPP TS 38.413 §8.4.1.1">
    <title>A handover is not asked for while another is being prepared for the UE</title>
    <when message="Handover-Required">
      <preceded-by message="Handover-Required" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst" within="$timeout"/>
    </when>
    <any-of>
      <preceded-by message="Handover-Command Handover-Preparation-Failure Handover-Cancel-Acknowledge Error-Indication"
                   as="the outcome of the earlier one" same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Handover-Required" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="Handover-Cancel UE-Context-Release-Complete" as="its cancellation"
                   same="AMF-UE-ID msg.src msg.dst" within="$timeout">
        <since message="Handover-Required" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf Handover-Required AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Handover-Preparation-Failure AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Handover-Required AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Handover-Required AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Handover-Required AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.notify-follows-handover" severity="major" source="3GPP TS 38.413 §8.4.3">
    <title>Handover Notify has the UE ids of a handover that its sender accepted</title>
    <when message="Handover-Notify"/>
    <preceded-by message="Handover-Request-Acknowledge" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst" within="$late">
      <started-by message="Handover-Request" same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
      <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      amf > gnb Handover-Request AMF-UE-ID=7
      gnb > amf Handover-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Handover-Notify AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb Handover-Request AMF-UE-ID=7
      gnb > amf Handover-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Handover-Notify AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.path-switch-corrects-capabilities" severity="major"
             source="3GPP TS 38.413 §8.4.4.2; TS 33.501 §6.7.3.1">
    <title>If a path switch has other NR security capabilities than the UE, the AMF sends the right ones</title>
    <when message="Path-Switch-Request-Acknowledge">
      <preceded-by message="Path-Switch-Request" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <preceded-by message="Initial-Context-Setup-Request Handover-Request UE-Context-Modification-Request"
                     where="ngap.algorithms.nea" same="AMF-UE-ID msg.src=msg.dst" within="$late">
          <require>ngap.algorithms.nea != ${ngap.algorithms.nea} or ngap.algorithms.nia != ${ngap.algorithms.nia}</require>
        </preceded-by>
      </preceded-by>
    </when>
    <require as="UE Security Capabilities">ngap.algorithms.nea</require>
    <example verdict="pass">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 ngap.algorithms.nea=0xe000
      other > amf Path-Switch-Request AMF-UE-ID=7 RAN-UE-ID=2 ngap.algorithms.nea=0
      amf > other Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=2 ngap.algorithms.nea=0xe000
    </example>
    <example verdict="fail">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 ngap.algorithms.nea=0xe000
      other > amf Path-Switch-Request AMF-UE-ID=7 RAN-UE-ID=2 ngap.algorithms.nea=0
      ! amf > other Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.path-switch-has-fresh-key" severity="critical" source="3GPP TS 38.413 §8.4.4.2; TS 33.501 §6.9.2.3.2">
    <title>Each path switch gives the RAN node a new Next Hop Chaining Count</title>
    <!-- With a New Security Context Indicator, the count starts again. -->
    <when message="Path-Switch-Request-Acknowledge" where="not IE == 41">
      <preceded-by message="Path-Switch-Request-Acknowledge Handover-Request" same="AMF-UE-ID msg.src" within="$late">
        <since message="Initial-Context-Setup-Request UE-Context-Modification-Request" same="AMF-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <preceded-by message="Path-Switch-Request-Acknowledge Handover-Request" as="the last handover" same="AMF-UE-ID msg.src"
                 within="$late">
      <require as="another count">not ngap.nextHopChainingCount == ${ngap.nextHopChainingCount}</require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1 ngap.nextHopChainingCount=2
      amf > other Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1 ngap.nextHopChainingCount=3
    </example>
    <example verdict="fail">
      amf > gnb Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1 ngap.nextHopChainingCount=2
      ! amf > other Path-Switch-Request-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1 ngap.nextHopChainingCount=2
    </example>
  </invariant>

  <invariant id="ngap.configuration-is-transferred" severity="major" source="3GPP TS 38.413 §8.8.1.2">
    <title>The AMF passes a configuration transfer on to its target, which the gNBs need to find each other</title>
    <when message="Uplink-RAN-Configuration-Transfer" where="ngap.node.target">
      <preceded-by message="NG-Setup-Request" same="ngap.node.own=ngap.node.target msg.dst" within="$association"/>
    </when>
    <any-of>
      <followed-by message="Downlink-RAN-Configuration-Transfer" same="msg.src=msg.dst" within="$timeout"/>
      <preceded-by message="NG-Setup-Failure" as="a refusal of the target's set-up" same="msg.src=msg.dst" within="$association">
        <since message="NG-Setup-Request" same="ngap.node.own=ngap.node.target msg.dst"/>
      </preceded-by>
      <preceded-by protocol="sctp" message="ABORT SHUTDOWN" as="the end of an association" within="$association">
        <since protocol="ngap" message="NG-Setup-Request" same="ngap.node.own=ngap.node.target msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      other > amf NG-Setup-Request ngap.node.own=2
      gnb > amf Uplink-RAN-Configuration-Transfer ngap.node.target=2
      amf > other Downlink-RAN-Configuration-Transfer
    </example>
    <example verdict="fail">
      other > amf NG-Setup-Request ngap.node.own=2
      ! gnb > amf Uplink-RAN-Configuration-Transfer ngap.node.target=2
    </example>
  </invariant>
</part>
