<?xml version="1.0" encoding="UTF-8"?>
<part title="Procedures about one UE">
  <invariant id="s1ap.ue-response-has-request" severity="major" source="3GPP TS 36.413 §3.1, §8.1">
    <title>An outcome about a UE follows a request with the same UE ids</title>
    <!-- A reset lists many UEs, and a path switch may change the MME-UE-ID. -->
    <when message="response" where="MME-UE-ID and not Procedure in {3, 14}"/>
    <preceded-by message="request" as="the request for this UE" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      <require as="the request's eNB-UE-ID">not eNB-UE-ID or not ${eNB-UE-ID} or eNB-UE-ID == ${eNB-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Initial-Context-Setup-Response MME-UE-ID=8 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.one-response-per-request" severity="major" source="3GPP TS 36.413 §3.1, §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="MME-UE-ID and not Procedure in {3, 14}">
      <!-- An outcome with a wrong MME-UE-ID does not repeat one of another connection, or one that answered nothing. -->
      <preceded-by message="response" same="Procedure MME-UE-ID msg.src msg.dst" within="$timeout">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <preceded-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="request" as="a new request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$late">
        <since message="response" same="Procedure MME-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="request" count="2" as="the request"
                   same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <started-by message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                    same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Initial-Context-Setup-Failure MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="inconclusive" title="the id of an earlier connection">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-UE-Message eNB-UE-ID=2
      mme > enb Initial-Context-Setup-Request MME-UE-ID=8 eNB-UE-ID=2
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.ue-request-gets-response" severity="critical" source="3GPP TS 36.413 §3.1, §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="MME-UE-ID and not Procedure in {3, 14}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                            Error-Indication Handover-Required Handover-Cancel Path-Switch-Request"
                   as="a release or a handover of the UE, or an error about it" same="MME-UE-ID" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by message="Error-Indication" where="not MME-UE-ID" as="an error indication"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="pass" title="a reset that crosses the request">
      enb > mme Reset
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Reset-Acknowledge
    </example>
    <example verdict="fail">
      ! mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=8 eNB-UE-ID=2
    </example>
    <example verdict="fail" title="an error about another UE">
      ! mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Error-Indication MME-UE-ID=8 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.context-comes-before-resources" severity="critical" source="3GPP TS 36.413 §8.3.1.1">
    <title>The core sets up the UE's context, with its keys, before it asks for an E-RAB</title>
    <!-- Some nodes put up with the other order, so only a refusal is examined. IE 29 lists what could not be set up. -->
    <when message="Error-Indication NAS-Non-Delivery-Indication E-RAB-Setup-Response"
          where="eNB-UE-ID and (not msg.name == &quot;E-RAB-Setup-Response&quot; or IE == 29)">
      <preceded-by message="E-RAB-Setup-Request" same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <since message="opening" same="eNB-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="opening" same="eNB-UE-ID msg.src msg.dst" within="$late">
        <require>msg.name == "Initial-UE-Message"</require>
      </preceded-by>
    </when>
    <preceded-by message="Initial-Context-Setup-Request" same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <since message="opening" same="eNB-UE-ID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Initial-Context-Setup-Request eNB-UE-ID=1
      mme > enb E-RAB-Setup-Request eNB-UE-ID=1
      enb > mme Error-Indication eNB-UE-ID=1
    </example>
    <example verdict="fail">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb E-RAB-Setup-Request eNB-UE-ID=1
      ! enb > mme Error-Indication eNB-UE-ID=1
    </example>
  </invariant>
</part>
