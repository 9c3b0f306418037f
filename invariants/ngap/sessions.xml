<?xml version="1.0" encoding="UTF-8"?>
<part title="PDU sessions and QoS flows">
  <invariant id="ngap.result-for-each-session" severity="critical"
             source="3GPP TS 38.413 §8.2.1.2, §8.2.3.2, §8.2.5.2, §8.3.1.2, §8.4.2.2">
    <title>An outcome reports on each PDU session of its request, and on no other</title>
    <when message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response PDU-Session-Resource-Modify-Response
                   PDU-Session-Resource-Modify-Confirm Handover-Request-Acknowledge">
      <preceded-by message="request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="request" as="the request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout">
        <require as="the same PDU session ids">not without(Requested-Sessions, ${Reported-Sessions}) and not without(${Reported-Sessions}, Requested-Sessions)</require>
      </preceded-by>
      <!-- Requests may overlap. -->
      <all-of>
        <require>Reported-Sessions</require>
        <preceded-by message="request" as="an earlier request for them"
                     same="Procedure AMF-UE-ID Requested-Sessions=first(Reported-Sessions) msg.src=msg.dst msg.dst=msg.src"
                     within="$timeout">
          <started-by message="request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
          <require as="the same PDU session ids">not without(Requested-Sessions, ${Reported-Sessions}) and not without(${Reported-Sessions}, Requested-Sessions)</require>
        </preceded-by>
      </all-of>
      <all-of>
        <require>not Reported-Sessions</require>
        <preceded-by message="request" where="not Requested-Sessions" as="an earlier request for none"
                     same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <since message="response" same="Procedure AMF-UE-ID msg.src msg.dst"/>
          <started-by message="request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass" title="requests that overlap">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=6
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Reported-Sessions=5
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Reported-Sessions=6
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5 Requested-Sessions=6
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Reported-Sessions=5
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Reported-Sessions=6
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="inconclusive" title="the id of an earlier connection">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=8 RAN-UE-ID=2 Requested-Sessions=6
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=2 Reported-Sessions=6
    </example>
  </invariant>

  <invariant id="ngap.session-ids-differ" severity="major" source="3GPP TS 38.413 §8.2.1.4, §8.2.3.4, §8.4.4.4">
    <title>A request does not list a PDU session twice</title>
    <when message="request" where="Requested-Sessions and not msg.name == PDU-Session-Resource-Release-Command"/>
    <require as="each PDU session id once">not repeated(Requested-Sessions)</require>
    <example verdict="pass">amf > gnb PDU-Session-Resource-Setup-Request Requested-Sessions=5 Requested-Sessions=6</example>
    <example verdict="fail">amf > gnb PDU-Session-Resource-Setup-Request Requested-Sessions=5 Requested-Sessions=5</example>
  </invariant>

  <invariant id="ngap.active-session-is-refused" severity="major" source="3GPP TS 38.413 §8.2.1.4">
    <title>The RAN node does not set up a PDU session whose id is active</title>
    <when message="PDU-Session-Resource-Setup-Response" where="Established-Sessions">
      <preceded-by message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response
                            Handover-Request-Acknowledge" same="AMF-UE-ID RAN-UE-ID Established-Sessions msg.src msg.dst"
                   within="$connection">
        <since message="Initial-UE-Message Path-Switch-Request" same="RAN-UE-ID msg.src msg.dst"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="PDU-Session-Resource-Release-Response PDU-Session-Resource-Notify UE-Context-Resume-Request
                            UE-Context-Release-Complete" as="its release" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst"
                   within="$connection">
        <since message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response Handover-Request-Acknowledge"
               same="AMF-UE-ID RAN-UE-ID Established-Sessions msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="PDU-Session-Resource-Release-Command PDU-Session-Resource-Modify-Confirm"
                   as="an order to release it" same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$connection">
        <since message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response Handover-Request-Acknowledge"
               same="AMF-UE-ID RAN-UE-ID Established-Sessions msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5
      amf > gnb PDU-Session-Resource-Release-Command AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5
    </example>
  </invariant>

  <invariant id="ngap.guaranteed-rate-is-given" severity="critical"
             source="3GPP TS 38.413 §8.2.1.4, §8.2.3.4; TS 23.501 Table 5.7.4-1">
    <title>A QoS flow with a GBR 5QI comes with its bit rates</title>
    <when message="request" where="ngap.fiveQI"/>
    <require as="GBR QoS information">not ngap.qos.without_rates</require>
    <example verdict="pass">amf > gnb PDU-Session-Resource-Setup-Request ngap.fiveQI=1</example>
    <example verdict="fail">amf > gnb PDU-Session-Resource-Setup-Request ngap.fiveQI=1 ngap.qos.without_rates=1</example>
  </invariant>

  <invariant id="ngap.flows-were-requested" severity="major" source="3GPP TS 38.413 §8.2.1.2">
    <title>The RAN node reports on the QoS flows that it was asked to set up</title>
    <when message="PDU-Session-Resource-Setup-Response Initial-Context-Setup-Response"
          where="count(Established-Sessions) == 1 and count(Reported-Sessions) == 1">
      <preceded-by message="request" where="count(Requested-Sessions) == 1"
                   same="Procedure AMF-UE-ID Requested-Sessions=Established-Sessions msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
    </when>
    <preceded-by message="request" where="count(Requested-Sessions) == 1" as="the request"
                 same="Procedure AMF-UE-ID Requested-Sessions=Established-Sessions msg.src=msg.dst msg.dst=msg.src"
                 within="$timeout">
      <require as="the same QoS flow ids">
        not without(ngap.qosFlowIdentifier, ${ngap.qosFlowIdentifier})
        and not without(${ngap.qosFlowIdentifier}, ngap.qosFlowIdentifier)
      </require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5 ngap.qosFlowIdentifier=1
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5 Reported-Sessions=5 ngap.qosFlowIdentifier=1
    </example>
    <example verdict="fail">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5 ngap.qosFlowIdentifier=9
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 Established-Sessions=5 Reported-Sessions=5 ngap.qosFlowIdentifier=1
    </example>
  </invariant>

  <invariant id="ngap.accepted-session-gets-resources" severity="critical"
             source="3GPP TS 38.413 §8.2.1; TS 23.502 §4.3.2.2.1; TS 23.501 §5.31.1">
    <title>A PDU session that is accepted for a UE on NR is also set up in the RAN node</title>
    <!-- On E-UTRA, a session may use the control plane alone. -->
    <when protocol="nas-5gs" message="PDU-Session-Establishment-Accept" where="AMF-UE-ID">
      <preceded-by message="Uplink-NAS-Transport" where="ngap.UserLocationInformation == 1"
                   same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
    </when>
    <any-of>
      <preceded-by message="Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request" where="Requested-Sessions"
                   as="a request to set up a session" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst" within="$timeout">
        <started-by message="Uplink-NAS-Transport" same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
      <followed-by message="Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request" where="Requested-Sessions"
                   as="a request to set up a session" same="AMF-UE-ID RAN-UE-ID msg.src msg.dst" within="$reaction"/>
    </any-of>
    <example verdict="pass">
      gnb > amf ngap/Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1 ngap.UserLocationInformation=1
      amf > gnb ngap/PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 Requested-Sessions=5
      amf > gnb PDU-Session-Establishment-Accept AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      gnb > amf ngap/Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1 ngap.UserLocationInformation=1
      amf > gnb ngap/Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb PDU-Session-Establishment-Accept AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>
</part>
