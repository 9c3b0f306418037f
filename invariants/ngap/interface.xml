<?xml version="1.0" encoding="UTF-8"?>
<part title="Set-up, reset, and procedures of the whole interface">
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

  <invariant id="ngap.response-has-request" severity="major" source="3GPP TS 38.413 §3.1, §8.1">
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

  <invariant id="ngap.request-gets-response" severity="critical" source="3GPP TS 38.413 §3.1, §8.1">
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

  <invariant id="ngap.setup-waits" severity="minor" source="3GPP TS 38.413 §8.7.1.3, §8.7.2.3, §8.7.3.3">
    <title>After a failure with a Time to Wait, set-up or a configuration update is not tried again before that time</title>
    <when message="NG-Setup-Request RAN-Configuration-Update AMF-Configuration-Update">
      <preceded-by message="failure" where="ngap.TimeToWait"
                   same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"/>
    </when>
    <preceded-by message="failure" where="ngap.TimeToWait"
                 same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"
                 as="the failure">
      <!-- The values 0 to 5 stand for 1, 2, 5, 10, 20 and 60 s. A tenth is allowed for the clocks. -->
      <require as="that its Time to Wait has passed">
        ${msg.time} - msg.time ge 0.9
        and (ngap.TimeToWait != 1 or ${msg.time} - msg.time ge 1.8)
        and (ngap.TimeToWait != 2 or ${msg.time} - msg.time ge 4.5)
        and (ngap.TimeToWait != 3 or ${msg.time} - msg.time ge 9)
        and (ngap.TimeToWait != 4 or ${msg.time} - msg.time ge 18)
        and (ngap.TimeToWait != 5 or ${msg.time} - msg.time ge 54)
      </require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb NG-Setup-Failure ngap.TimeToWait=2
      +5s gnb > amf NG-Setup-Request
    </example>
    <example verdict="fail">
      amf > gnb NG-Setup-Failure ngap.TimeToWait=0
      ! gnb > amf NG-Setup-Request
    </example>
    <example verdict="fail">
      amf > gnb NG-Setup-Failure ngap.TimeToWait=5
      ! +30s gnb > amf NG-Setup-Request
    </example>
  </invariant>

  <invariant id="ngap.reset-ack-lists-ues" severity="major" source="3GPP TS 38.413 §8.7.4.2">
    <title>The acknowledgement of a partial reset lists each UE of the reset</title>
    <when message="NG-Reset-Acknowledge">
      <preceded-by message="NG-Reset" where="AMF-UE-ID or RAN-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout">
        <since message="NG-Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="NG-Reset" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout" as="the reset">
        <require as="each of its UE ids">not without(AMF-UE-ID, ${AMF-UE-ID}) and not without(RAN-UE-ID, ${RAN-UE-ID})</require>
      </preceded-by>
      <preceded-by message="NG-Reset" count="2" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"
                   as="another reset that may be meant">
        <started-by message="NG-Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf NG-Reset AMF-UE-ID=7 RAN-UE-ID=1 AMF-UE-ID=8
      amf > gnb NG-Reset-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1 AMF-UE-ID=8
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf NG-Reset AMF-UE-ID=7 RAN-UE-ID=1 AMF-UE-ID=8
      ! amf > gnb NG-Reset-Acknowledge AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.setup-shares-plmn" severity="critical" source="3GPP TS 38.413 §8.7.1.4">
    <title>The AMF accepts set-up only if it supports a PLMN of the RAN node</title>
    <when message="NG-Setup-Response" where="ngap.plmns.supported">
      <preceded-by message="NG-Setup-Request" where="ngap.plmns.broadcast"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
    </when>
    <preceded-by message="NG-Setup-Request" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                 within="$timeout" as="the request">
      <require as="a PLMN in common">ngap.plmns.broadcast == ${ngap.plmns.supported}</require>
    </preceded-by>
    <example verdict="pass">
      gnb > amf NG-Setup-Request ngap.plmns.broadcast=00f110
      amf > gnb NG-Setup-Response ngap.plmns.supported=99f907 ngap.plmns.supported=00f110
    </example>
    <example verdict="fail">
      gnb > amf NG-Setup-Request ngap.plmns.broadcast=00f110
      ! amf > gnb NG-Setup-Response ngap.plmns.supported=99f907
    </example>
  </invariant>
</part>
