<?xml version="1.0" encoding="UTF-8"?>
<part title="Procedures about one UE">
  <invariant id="f1ap.ue-response-has-request" severity="major" source="3GPP TS 38.473 §3.1, §8.1">
    <title>An outcome about a UE follows a request with the same UE ids</title>
    <!-- A reset lists many UEs. -->
    <when message="response" where="CU-UE-ID and not Procedure in {0}"/>
    <preceded-by message="request" as="the request for this UE" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      <require as="the request's DU-UE-ID">not DU-UE-ID or not ${DU-UE-ID} or DU-UE-ID == ${DU-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UE-Context-Setup-Response CU-UE-ID=8 DU-UE-ID=1
    </example>
    <example verdict="fail">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.one-response-per-request" severity="major" source="3GPP TS 38.473 §3.1, §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="CU-UE-ID and not Procedure in {0}">
      <!-- An outcome with a wrong CU-UE-ID does not repeat one of another connection, or one that answered nothing. -->
      <preceded-by message="response" same="Procedure CU-UE-ID msg.src msg.dst" within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <preceded-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="request" as="a new request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$late">
        <since message="response" same="Procedure CU-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="request" count="2" as="the request"
                   same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <started-by message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
        <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                    same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UE-Context-Setup-Failure CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="inconclusive" title="the id of an earlier connection">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=2
      cu > du UE-Context-Setup-Request CU-UE-ID=8 DU-UE-ID=2
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.ue-request-gets-response" severity="critical" source="3GPP TS 38.473 §3.1, §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="CU-UE-ID and not Procedure in {0}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                            Error-Indication" as="a release of the UE, or an error about it" same="CU-UE-ID"
                   within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by message="Error-Indication" where="not CU-UE-ID" as="an error indication"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="pass" title="a reset that crosses the request">
      du > cu Reset
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      cu > du Reset-Acknowledge
    </example>
    <example verdict="fail">
      ! cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=8 DU-UE-ID=2
    </example>
    <example verdict="fail" title="an error about another UE">
      ! cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu Error-Indication CU-UE-ID=8 DU-UE-ID=2
    </example>
  </invariant>
</part>
