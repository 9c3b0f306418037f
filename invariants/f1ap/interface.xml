<?xml version="1.0" encoding="UTF-8"?>
<part title="Set-up, reset, and procedures of the whole interface">
  <invariant id="f1ap.setup-comes-first" severity="major" source="3GPP TS 38.473 §8.2.3">
    <title>On a new association, nothing else is sent until set-up has succeeded</title>
    <!-- A further association of the same two nodes starts with a configuration update instead. -->
    <when message="initiating" where="not Procedure in {1..3}"/>
    <any-of>
      <preceded-by message="F1-Setup-Response GNB-DU-Configuration-Update-Acknowledge"
                   as="the peer's acceptance of set-up" same="msg.src=msg.dst msg.dst=msg.src" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="F1-Setup-Response GNB-DU-Configuration-Update-Acknowledge" as="its own acceptance of set-up"
                   same="msg.src msg.dst" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      du > cu F1-Setup-Request
      cu > du F1-Setup-Response
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu sctp/INIT
      du > cu F1-Setup-Request
      cu > du F1-Setup-Failure
      ! du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1</example>
  </invariant>

  <invariant id="f1ap.response-has-request" severity="major" source="3GPP TS 38.473 §3.1, §8.1">
    <title>An outcome follows the message that starts its procedure</title>
    <when message="response"/>
    <preceded-by message="initiating" as="the start of this procedure" same="Procedure msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      du > cu F1-Setup-Request
      cu > du F1-Setup-Response
    </example>
    <example verdict="fail" at-rest="false">
      du > cu sctp/INIT
      ! du > cu F1-Setup-Response
    </example>
  </invariant>

  <invariant id="f1ap.request-gets-response" severity="critical" source="3GPP TS 38.473 §3.1, §8.1">
    <title>A request gets an outcome, unless the interface is reset or lost</title>
    <when message="request" where="not CU-UE-ID or Procedure in {0}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      du > cu F1-Setup-Request
      cu > du F1-Setup-Failure
    </example>
    <example verdict="pass">
      du > cu F1-Setup-Request
      cu > du sctp/ABORT
    </example>
    <example verdict="fail">du > cu F1-Setup-Request</example>
  </invariant>

  <invariant id="f1ap.setup-waits" severity="minor" source="3GPP TS 38.473 §8.2.3.3, §8.2.4.3, §8.2.5.3">
    <title>After a failure with a Time to Wait, set-up or a configuration update is not tried again before that time</title>
    <when message="F1-Setup-Request GNB-DU-Configuration-Update GNB-CU-Configuration-Update">
      <preceded-by message="failure" where="f1ap.TimeToWait"
                   same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"/>
    </when>
    <preceded-by message="failure" where="f1ap.TimeToWait"
                 same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"
                 as="the failure">
      <!-- The values 0 to 5 stand for 1, 2, 5, 10, 20 and 60 s. A tenth is allowed for the clocks. -->
      <require as="that its Time to Wait has passed">
        ${msg.time} - msg.time ge 0.9
        and (f1ap.TimeToWait != 1 or ${msg.time} - msg.time ge 1.8)
        and (f1ap.TimeToWait != 2 or ${msg.time} - msg.time ge 4.5)
        and (f1ap.TimeToWait != 3 or ${msg.time} - msg.time ge 9)
        and (f1ap.TimeToWait != 4 or ${msg.time} - msg.time ge 18)
        and (f1ap.TimeToWait != 5 or ${msg.time} - msg.time ge 54)
      </require>
    </preceded-by>
    <example verdict="pass">
      cu > du F1-Setup-Failure f1ap.TimeToWait=2
      +5s du > cu F1-Setup-Request
    </example>
    <example verdict="fail">
      cu > du F1-Setup-Failure f1ap.TimeToWait=0
      ! du > cu F1-Setup-Request
    </example>
    <example verdict="fail">
      cu > du F1-Setup-Failure f1ap.TimeToWait=5
      ! +30s du > cu F1-Setup-Request
    </example>
  </invariant>

  <invariant id="f1ap.response-keeps-transaction" severity="critical" source="3GPP TS 38.473 §9.3.1.23">
    <title>An outcome has the transaction id of its request</title>
    <when message="response" where="Transaction"/>
    <preceded-by message="initiating" as="a request with this transaction id"
                 same="Procedure Transaction msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      du > cu F1-Setup-Request Transaction=1
      cu > du F1-Setup-Response Transaction=1
    </example>
    <example verdict="fail">
      du > cu F1-Setup-Request Transaction=1
      ! cu > du F1-Setup-Response Transaction=2
    </example>
  </invariant>

  <invariant id="f1ap.reset-ack-lists-ues" severity="major" source="3GPP TS 38.473 §8.2.1.2">
    <title>The acknowledgement of a partial reset lists each UE of the reset</title>
    <when message="Reset-Acknowledge">
      <preceded-by message="Reset" where="CU-UE-ID or DU-UE-ID" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Reset" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout" as="the reset">
        <require as="each of its UE ids">not without(CU-UE-ID, ${CU-UE-ID}) and not without(DU-UE-ID, ${DU-UE-ID})</require>
      </preceded-by>
      <preceded-by message="Reset" count="2" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"
                   as="another reset that may be meant">
        <started-by message="Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      du > cu Reset CU-UE-ID=7 DU-UE-ID=1 CU-UE-ID=8
      cu > du Reset-Acknowledge CU-UE-ID=7 DU-UE-ID=1 CU-UE-ID=8
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Reset CU-UE-ID=7 DU-UE-ID=1 CU-UE-ID=8
      ! cu > du Reset-Acknowledge CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>
</part>
