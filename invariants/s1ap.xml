<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="s1ap" other-protocols="sctp" title="S1AP: what 3GPP TS 36.413 requires of the order of messages and of their ids">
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

  <invariant id="s1ap.well-formed" severity="critical" source="3GPP TS 36.413 §9.3, §9.4">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">enb > mme S1-Setup-Request</example>
    <example verdict="fail">enb > mme S1-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="s1ap.has-mandatory-ies" severity="critical" source="3GPP TS 36.413 §9.1, §10.3.5">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">mme > enb S1-Setup-Failure</example>
    <example verdict="fail">mme > enb S1-Setup-Failure msg.missing=Cause</example>
  </invariant>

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

  <invariant id="s1ap.response-has-request" severity="major" source="3GPP TS 36.413 §8.1">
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

  <invariant id="s1ap.request-gets-response" severity="critical" source="3GPP TS 36.413 §8.1">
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

  <invariant id="s1ap.setup-waits" severity="minor" source="3GPP TS 36.413 §8.7.3">
    <title>After a set-up failure with a time to wait, set-up is not tried again at once</title>
    <!-- The shortest time on offer is 1 s, of which a tenth is allowed for the clocks. -->
    <when message="S1-Setup-Failure" where="s1ap.TimeToWait"/>
    <not-followed-by message="S1-Setup-Request"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="900ms"/>
    <example verdict="pass">
      mme > enb S1-Setup-Failure s1ap.TimeToWait=0
      +1s enb > mme S1-Setup-Request
    </example>
    <example verdict="fail">
      ! mme > enb S1-Setup-Failure s1ap.TimeToWait=0
      enb > mme S1-Setup-Request
    </example>
  </invariant>

  <invariant id="s1ap.ue-response-has-request" severity="major" source="3GPP TS 36.413 §8.1">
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

  <invariant id="s1ap.one-response-per-request" severity="major" source="3GPP TS 36.413 §8.1">
    <title>A request about a UE has one outcome</title>
    <when message="response" where="MME-UE-ID and not Procedure in {3, 14}">
      <preceded-by message="response" same="Procedure MME-UE-ID msg.src msg.dst" within="$timeout"/>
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
  </invariant>

  <invariant id="s1ap.ue-request-gets-response" severity="critical" source="3GPP TS 36.413 §8.1">
    <title>A request about a UE gets an outcome, unless the UE or the interface goes first</title>
    <when message="request" where="MME-UE-ID and not Procedure in {3, 14}"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                            Handover-Required Handover-Cancel" as="a release or a handover of the UE" same="MME-UE-ID"
                   within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      ! mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-Context-Setup-Response MME-UE-ID=8 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.path-switch-keeps-ue-id" severity="critical" source="3GPP TS 36.413 §8.4.4">
    <title>The outcome of a path switch has the eNB-UE-ID of its request</title>
    <when message="Path-Switch-Request-Acknowledge Path-Switch-Request-Failure"/>
    <preceded-by message="Path-Switch-Request" same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Path-Switch-Request MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Path-Switch-Request-Acknowledge MME-UE-ID=8 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      enb > mme Path-Switch-Request MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb Path-Switch-Request-Acknowledge MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.uplink-has-connection" severity="major" source="3GPP TS 36.413 §3.1, §10.6">
    <title>The eNB uses a UE id only between opening its connection and completing its release</title>
    <when message="Uplink-NAS-Transport Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Required
                   Handover-Notify UE-Context-Release-Request UE-Capability-Info-Indication"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                          ENB-CP-Relocation-Indication" as="the opening of this UE's connection" same="eNB-UE-ID msg.src"
                 within="$connection">
      <since message="UE-Context-Release-Complete" same="eNB-UE-ID MME-UE-ID msg.src msg.dst"/>
      <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1</example>
  </invariant>

  <invariant id="s1ap.downlink-has-connection" severity="critical" source="3GPP TS 36.413 §3.1, §10.6">
    <title>The MME addresses a UE by an id that the eNB gave out</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request E-RAB-Setup-Request E-RAB-Modify-Request
                   E-RAB-Release-Command UE-Context-Modification-Request"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                          ENB-CP-Relocation-Indication" as="the opening of this UE's connection"
                 same="eNB-UE-ID msg.src=msg.dst" within="$connection">
      <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src msg.dst" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb S1-Setup-Response
      enb > mme Initial-UE-Message eNB-UE-ID=2
      ! mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 36.413 §3.1, §10.6">
    <title>The eNB pairs its UE id with the one that the MME gave</title>
    <when message="Uplink-NAS-Transport">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
               same="eNB-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <preceded-by as="a message for this UE" message="initiating Path-Switch-Request-Acknowledge"
                 where="MME-UE-ID and eNB-UE-ID"
                 same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                 within="$timeout">
      <require as="the MME-UE-ID that came with it">MME-UE-ID == ${MME-UE-ID}</require>
    </preceded-by>
    <example verdict="pass">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=8 eNB-UE-ID=1
    </example>
  </invariant>
</invariants>
