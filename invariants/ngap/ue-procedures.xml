<?xml version="1.0" encoding="UTF-8"?>
<part title="Procedures about one UE">
  <invariant id="ngap.ue-response-has-request" severity="major" source="3GPP TS 38.413 §3.1, §8.1">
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

  <invariant id="ngap.one-response-per-request" severity="major" source="3GPP TS 38.413 §3.1, §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="AMF-UE-ID and not Procedure in {20, 25}">
      <!-- An outcome with a wrong AMF-UE-ID does not repeat one of another connection, or one that answered nothing. -->
      <preceded-by message="response" same="Procedure AMF-UE-ID msg.src msg.dst" within="$timeout">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <preceded-by message="request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late"/>
      </preceded-by>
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
    <example verdict="inconclusive" title="the id of an earlier connection">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=8 RAN-UE-ID=2
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.ue-request-gets-response" severity="critical" source="3GPP TS 38.413 §3.1, §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="AMF-UE-ID and not Procedure in {20, 25}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                            Error-Indication Handover-Required Handover-Cancel Path-Switch-Request"
                   as="a release or a handover of the UE, or an error about it" same="AMF-UE-ID" within="$timeout"/>
      <followed-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="NG-Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by message="Error-Indication" where="not AMF-UE-ID" as="an error indication"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="pass" title="a reset that crosses the request">
      gnb > amf NG-Reset
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb NG-Reset-Acknowledge
    </example>
    <example verdict="fail">
      ! amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2
    </example>
    <example verdict="fail" title="an error about another UE">
      ! amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Error-Indication AMF-UE-ID=8 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.context-request-is-met" severity="major" source="3GPP TS 38.413 §8.6.1.2">
    <title>If the RAN node asks for a UE context, the AMF sets one up or ends the connection</title>
    <when message="Initial-UE-Message" where="IE == 112"/>
    <any-of>
      <followed-by message="Initial-Context-Setup-Request UE-Context-Release-Command Reroute-NAS-Request Error-Indication
                            Connection-Establishment-Indication" as="an Initial Context Setup Request, or a release"
                   same="RAN-UE-ID msg.dst=msg.src" within="$late"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Complete Error-Indication Initial-UE-Message"
                   as="the RAN node's giving up" same="RAN-UE-ID msg.src" within="$late"/>
      <followed-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$late"/>
      <followed-by message="NG-Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$late"/>
      <followed-by message="Error-Indication" where="not AMF-UE-ID" as="an error indication"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$late"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$late"/>
    </any-of>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1 IE=112
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      ! gnb > amf Initial-UE-Message RAN-UE-ID=1 IE=112
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.context-comes-before-resources" severity="critical" source="3GPP TS 38.413 §8.3.1.1, §8.6.1.2">
    <title>The core sets up the UE's context, with its keys, before it asks for a PDU session</title>
    <!-- Some nodes put up with the other order, so only a refusal is examined. IE 58 lists what could not be set up. -->
    <when message="Error-Indication NAS-Non-Delivery-Indication PDU-Session-Resource-Setup-Response"
          where="RAN-UE-ID and (not msg.name == &quot;PDU-Session-Resource-Setup-Response&quot; or IE == 58)">
      <preceded-by message="PDU-Session-Resource-Setup-Request" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <since message="opening" same="RAN-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="opening" same="RAN-UE-ID msg.src msg.dst" within="$late">
        <require>msg.name == "Initial-UE-Message"</require>
      </preceded-by>
    </when>
    <preceded-by message="Initial-Context-Setup-Request" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <since message="opening" same="RAN-UE-ID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Initial-Context-Setup-Request RAN-UE-ID=1
      amf > gnb PDU-Session-Resource-Setup-Request RAN-UE-ID=1
      gnb > amf Error-Indication RAN-UE-ID=1
    </example>
    <example verdict="fail">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb PDU-Session-Resource-Setup-Request RAN-UE-ID=1
      ! gnb > amf Error-Indication RAN-UE-ID=1
    </example>
  </invariant>
</part>
