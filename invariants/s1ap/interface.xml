<?xml version="1.0" encoding="UTF-8"?>
<part title="Set-up, reset, and procedures of the whole interface">
  <invariant id="s1ap.setup-comes-first" severity="major" source="3GPP TS 36.413 §8.7.3">
    <title>On a new association, nothing else is sent until set-up has succeeded</title>
    <when message="initiating" where="not Procedure in {15, 17}"/>
    <any-of>
      <preceded-by message="S1-Setup-Response" as="the peer's acceptance of set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="S1-Setup-Response" as="its own acceptance of set-up" same="msg.src msg.dst"
                   within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme S1-Setup-Request
      mme > enb S1-Setup-Response
      enb > mme Initial-UE-Message eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme sctp/INIT
      enb > mme S1-Setup-Request
      mme > enb S1-Setup-Failure
      ! enb > mme Initial-UE-Message eNB-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">enb > mme Initial-UE-Message eNB-UE-ID=1</example>
  </invariant>

  <invariant id="s1ap.response-has-request" severity="major" source="3GPP TS 36.413 §3.1, §8.1">
    <title>An outcome follows the message that starts its procedure</title>
    <when message="response"/>
    <preceded-by message="initiating" as="the start of this procedure" same="Procedure msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme S1-Setup-Request
      mme > enb S1-Setup-Response
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme sctp/INIT
      ! enb > mme S1-Setup-Response
    </example>
  </invariant>

  <invariant id="s1ap.request-gets-response" severity="critical" source="3GPP TS 36.413 §3.1, §8.1">
    <title>A request gets an outcome, unless the interface is reset or lost</title>
    <when message="request" where="not MME-UE-ID or Procedure in {3, 14}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      enb > mme S1-Setup-Request
      mme > enb S1-Setup-Failure
    </example>
    <example verdict="pass">
      enb > mme S1-Setup-Request
      mme > enb sctp/ABORT
    </example>
    <example verdict="fail">enb > mme S1-Setup-Request</example>
  </invariant>

  <invariant id="s1ap.setup-waits" severity="minor" source="3GPP TS 36.413 §8.7.3.3, §8.7.4.3, §8.7.5.3">
    <title>After a failure with a Time to Wait, set-up or a configuration update is not tried again before that time</title>
    <when message="S1-Setup-Request ENB-Configuration-Update MME-Configuration-Update">
      <preceded-by message="failure" where="s1ap.TimeToWait"
                   same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"/>
    </when>
    <preceded-by message="failure" where="s1ap.TimeToWait"
                 same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"
                 as="the failure">
      <!-- The values 0 to 5 stand for 1, 2, 5, 10, 20 and 60 s. A tenth is allowed for the clocks. -->
      <require as="that its Time to Wait has passed">
        ${msg.time} - msg.time ge 0.9
        and (s1ap.TimeToWait != 1 or ${msg.time} - msg.time ge 1.8)
        and (s1ap.TimeToWait != 2 or ${msg.time} - msg.time ge 4.5)
        and (s1ap.TimeToWait != 3 or ${msg.time} - msg.time ge 9)
        and (s1ap.TimeToWait != 4 or ${msg.time} - msg.time ge 18)
        and (s1ap.TimeToWait != 5 or ${msg.time} - msg.time ge 54)
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > enb S1-Setup-Failure s1ap.TimeToWait=2
      +5s enb > mme S1-Setup-Request
    </example>
    <example verdict="fail">
      mme > enb S1-Setup-Failure s1ap.TimeToWait=0
      ! enb > mme S1-Setup-Request
    </example>
    <example verdict="fail">
      mme > enb S1-Setup-Failure s1ap.TimeToWait=5
      ! +30s enb > mme S1-Setup-Request
    </example>
  </invariant>

  <invariant id="s1ap.reset-ack-lists-ues" severity="major" source="3GPP TS 36.413 §8.7.1.2">
    <title>The acknowledgement of a partial reset lists each UE of the reset</title>
    <when message="Reset-Acknowledge">
      <preceded-by message="Reset" where="MME-UE-ID or eNB-UE-ID" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Reset" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout" as="the reset">
        <require as="each of its UE ids">not without(MME-UE-ID, ${MME-UE-ID}) and not without(eNB-UE-ID, ${eNB-UE-ID})</require>
      </preceded-by>
      <preceded-by message="Reset" count="2" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"
                   as="another reset that may be meant">
        <started-by message="Reset" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme Reset MME-UE-ID=7 eNB-UE-ID=1 MME-UE-ID=8
      mme > enb Reset-Acknowledge MME-UE-ID=7 eNB-UE-ID=1 MME-UE-ID=8
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Reset MME-UE-ID=7 eNB-UE-ID=1 MME-UE-ID=8
      ! mme > enb Reset-Acknowledge MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>
</part>
