<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="ngap" other-protocols="sctp" title="NGAP: what 3GPP TS 38.413 requires of the order of messages and of their ids">
  <description>
    An interface is told by its two addresses. A rule that needs a message from long ago fails only if the association,
    or its set-up, is seen to begin in the capture.
  </description>

  <param name="timeout" default="30s">how long a request waits for its outcome</param>
  <param name="late" default="2m">how late an outcome may still be matched</param>
  <param name="association" default="8760h">the longest that an association lasts</param>
  <param name="connection" default="24h">the longest that a UE stays connected</param>

  <example-defaults>msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>

  <invariant id="ngap.well-formed" severity="critical" source="3GPP TS 38.413 §9.4, §9.5">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">gnb > amf NG-Setup-Request</example>
    <example verdict="fail">gnb > amf NG-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="ngap.has-mandatory-ies" severity="critical" source="3GPP TS 38.413 §9.2, §10.3.5">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">amf > gnb NG-Setup-Failure</example>
    <example verdict="fail">amf > gnb NG-Setup-Failure msg.missing=Cause</example>
  </invariant>

  <invariant id="ngap.setup-comes-first" severity="major" source="3GPP TS 38.413 §8.7.1">
    <title>On a new association, nothing else is sent until set-up has succeeded</title>
    <!-- A further association of the same two nodes starts with a configuration update instead. -->
    <when message="initiating" where="not Procedure in {9, 21, 35}"/>
    <any-of>
      <preceded-by message="NG-Setup-Response RAN-Configuration-Update-Acknowledge" as="the peer's acceptance of set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="NG-Setup-Response RAN-Configuration-Update-Acknowledge" as="its own acceptance of set-up"
                   same="msg.src msg.dst" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf NG-Setup-Request
      amf > gnb NG-Setup-Response
      gnb > amf Initial-UE-Message RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf sctp/INIT
      gnb > amf NG-Setup-Request
      amf > gnb NG-Setup-Failure
      ! gnb > amf Initial-UE-Message RAN-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">gnb > amf Initial-UE-Message RAN-UE-ID=1</example>
  </invariant>

  <invariant id="ngap.response-has-request" severity="major" source="3GPP TS 38.413 §8.1">
    <title>An outcome follows the message that starts its procedure</title>
    <when message="response"/>
    <preceded-by message="initiating" as="the start of this procedure" same="Procedure msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf NG-Setup-Request
      amf > gnb NG-Setup-Response
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf sctp/INIT
      ! gnb > amf NG-Setup-Response
    </example>
  </invariant>

  <invariant id="ngap.request-gets-response" severity="critical" source="3GPP TS 38.413 §8.1">
    <title>A request gets an outcome, unless the interface is reset or lost</title>
    <when message="request" where="not AMF-UE-ID or Procedure in {20, 25}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      gnb > amf NG-Setup-Request
      amf > gnb NG-Setup-Failure
    </example>
    <example verdict="pass">
      gnb > amf NG-Setup-Request
      amf > gnb sctp/ABORT
    </example>
    <example verdict="fail">gnb > amf NG-Setup-Request</example>
  </invariant>

  <invariant id="ngap.setup-waits" severity="minor" source="3GPP TS 38.413 §8.7.1">
    <title>After a set-up failure with a time to wait, set-up is not tried again at once</title>
    <!-- The shortest time on offer is 1 s, of which a tenth is allowed for the clocks. -->
    <when message="NG-Setup-Failure" where="ngap.TimeToWait"/>
    <not-followed-by message="NG-Setup-Request"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="900ms"/>
    <example verdict="pass">
      amf > gnb NG-Setup-Failure ngap.TimeToWait=0
      +1s gnb > amf NG-Setup-Request
    </example>
    <example verdict="fail">
      ! amf > gnb NG-Setup-Failure ngap.TimeToWait=0
      gnb > amf NG-Setup-Request
    </example>
  </invariant>

  <invariant id="ngap.ue-response-has-request" severity="major" source="3GPP TS 38.413 §8.1">
    <title>An outcome about a UE follows a request with the same UE ids</title>
    <!-- A reset lists many UEs, and a path switch may change the AMF-UE-ID. -->
    <when message="response" where="AMF-UE-ID and not Procedure in {20, 25}"/>
    <preceded-by message="request" as="the request for this UE" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      <require as="the request's RAN-UE-ID">not RAN-UE-ID or not ${RAN-UE-ID} or RAN-UE-ID == ${RAN-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Initial-Context-Setup-Response AMF-UE-ID=8 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.one-response-per-request" severity="major" source="3GPP TS 38.413 §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="AMF-UE-ID and not Procedure in {20, 25}">
      <preceded-by message="response" same="Procedure AMF-UE-ID msg.src msg.dst" within="$timeout"/>
    </when>
    <any-of>
      <preceded-by message="request" as="a new request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$late">
        <since message="response" same="Procedure AMF-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="request" count="2" as="the request"
                   same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <started-by message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                    same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Initial-Context-Setup-Failure AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.ue-request-gets-response" severity="critical" source="3GPP TS 38.413 §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="AMF-UE-ID and not Procedure in {20, 25}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                            Handover-Required Handover-Cancel" as="a release or a handover of the UE" same="AMF-UE-ID"
                   within="$timeout"/>
      <followed-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      ! amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.path-switch-keeps-ue-id" severity="critical" source="3GPP TS 38.413 §8.4.4">
    <title>The outcome of a path switch has the RAN-UE-ID of its request</title>
    <when message="Path-Switch-Request-Acknowledge Path-Switch-Request-Failure"/>
    <preceded-by message="Path-Switch-Request" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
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

  <invariant id="ngap.uplink-has-connection" severity="major" source="3GPP TS 38.413 §3.1, §10.6">
    <title>The RAN node uses a UE id only between opening its connection and completing its release</title>
    <when message="Uplink-NAS-Transport Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response
                   Handover-Required Handover-Notify UE-Context-Release-Request UE-Radio-Capability-Info-Indication"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                          RAN-CP-Relocation-Indication" as="the opening of this UE's connection" same="RAN-UE-ID msg.src"
                 within="$connection">
      <since message="UE-Context-Release-Complete" same="RAN-UE-ID AMF-UE-ID msg.src msg.dst"/>
      <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1</example>
  </invariant>

  <invariant id="ngap.downlink-has-connection" severity="critical" source="3GPP TS 38.413 §3.1, §10.6">
    <title>The AMF addresses a UE by an id that the RAN node gave out</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request
                   PDU-Session-Resource-Modify-Request PDU-Session-Resource-Release-Command
                   UE-Context-Modification-Request"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                          RAN-CP-Relocation-Indication" as="the opening of this UE's connection"
                 same="RAN-UE-ID msg.src=msg.dst" within="$connection">
      <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src msg.dst" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb NG-Setup-Response
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 38.413 §3.1, §10.6">
    <title>The RAN node pairs its UE id with the one that the AMF gave</title>
    <when message="Uplink-NAS-Transport">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
               same="RAN-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <preceded-by as="a message for this UE" message="initiating Path-Switch-Request-Acknowledge"
                 where="AMF-UE-ID and RAN-UE-ID"
                 same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                 within="$timeout">
      <require as="the AMF-UE-ID that came with it">AMF-UE-ID == ${AMF-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=8 RAN-UE-ID=1
    </example>
  </invariant>
</invariants>
