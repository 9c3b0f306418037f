<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="f1ap" other-protocols="sctp" title="F1AP: what 3GPP TS 38.473 requires of the order of messages and of their ids">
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

  <invariant id="f1ap.well-formed" severity="critical" source="3GPP TS 38.473 §9.4, §9.5">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">du > cu F1-Setup-Request</example>
    <example verdict="fail">du > cu F1-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="f1ap.has-mandatory-ies" severity="critical" source="3GPP TS 38.473 §9.2, §10">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">cu > du F1-Setup-Failure</example>
    <example verdict="fail">cu > du F1-Setup-Failure msg.missing=Cause</example>
  </invariant>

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

  <invariant id="f1ap.response-has-request" severity="major" source="3GPP TS 38.473 §8.1">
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

  <invariant id="f1ap.request-gets-response" severity="critical" source="3GPP TS 38.473 §8.1">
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

  <invariant id="f1ap.setup-waits" severity="minor" source="3GPP TS 38.473 §8.2.3">
    <title>After a set-up failure with a time to wait, set-up is not tried again at once</title>
    <!-- The shortest time on offer is 1 s, of which a tenth is allowed for the clocks. -->
    <when message="F1-Setup-Failure" where="f1ap.TimeToWait"/>
    <not-followed-by message="F1-Setup-Request"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="900ms"/>
    <example verdict="pass">
      cu > du F1-Setup-Failure f1ap.TimeToWait=0
      +1s du > cu F1-Setup-Request
    </example>
    <example verdict="fail">
      ! cu > du F1-Setup-Failure f1ap.TimeToWait=0
      du > cu F1-Setup-Request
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

  <invariant id="f1ap.ue-response-has-request" severity="major" source="3GPP TS 38.473 §8.1">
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

  <invariant id="f1ap.one-response-per-request" severity="major" source="3GPP TS 38.473 §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="CU-UE-ID and not Procedure in {0}">
      <preceded-by message="response" same="Procedure CU-UE-ID msg.src msg.dst" within="$timeout"/>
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
  </invariant>

  <invariant id="f1ap.ue-request-gets-response" severity="critical" source="3GPP TS 38.473 §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="CU-UE-ID and not Procedure in {0}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete"
                   as="a release of the UE" same="CU-UE-ID" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail">
      ! cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Setup-Response CU-UE-ID=8 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.uplink-has-connection" severity="major" source="3GPP TS 38.473 §8.3, §8.4">
    <title>The DU uses a UE id only between opening its connection and completing its release</title>
    <when message="UL-RRC-Message-Transfer UE-Context-Modification-Response UE-Context-Modification-Required
                   UE-Context-Release-Request UE-Inactivity-Notification"/>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response"
                 as="the opening of this UE's connection" same="DU-UE-ID msg.src" within="$connection">
      <since message="UE-Context-Release-Complete" same="DU-UE-ID CU-UE-ID msg.src msg.dst"/>
      <started-by message="F1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1</example>
  </invariant>

  <invariant id="f1ap.downlink-has-connection" severity="critical" source="3GPP TS 38.473 §8.3, §8.4">
    <title>The CU addresses a UE by an id that the DU gave out</title>
    <when message="DL-RRC-Message-Transfer UE-Context-Modification-Request"/>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response"
                 as="the opening of this UE's connection" same="DU-UE-ID msg.src=msg.dst" within="$connection">
      <started-by message="F1-Setup-Response" same="msg.src msg.dst" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      cu > du F1-Setup-Response
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=2
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 38.473 §8.3, §8.4">
    <title>The DU pairs its UE id with the one that the CU gave</title>
    <when message="UL-RRC-Message-Transfer">
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response" same="DU-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <preceded-by as="a message for this UE" message="initiating" where="CU-UE-ID and DU-UE-ID"
                 same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                 within="$timeout">
      <require as="the CU-UE-ID that came with it">CU-UE-ID == ${CU-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=8 DU-UE-ID=1
    </example>
  </invariant>
</invariants>
