<?xml version="1.0" encoding="UTF-8"?>
<part title="Procedures of mobility management">
  <invariant id="nas-eps.network-answers" severity="critical"
             source="3GPP TS 24.301 §5.5.1.2, §5.5.2.2, §5.5.3.2, §5.6.1, §10.2">
    <title>The network reacts to a request before the UE's timer runs out</title>
    <!-- A request to leave may be ignored if it starts a connection, as its UE may be unknown. -->
    <when message="Attach-Request Tracking-Area-Update-Request Service-Request Detach-Request"
          where="Connection and Copy == 0 and (not MM-Type == 0x45 or (Switch-Off == 0 and Initial == 0))"/>
    <any-of>
      <followed-by where="Uplink == 0" as="any message to the UE" same="Connection msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Initial-Context-Setup-Request UE-Context-Modification-Request closing"
                   as="the set-up or the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > mme Attach-Request
      mme > ue Authentication-Request
    </example>
    <example verdict="fail">
      ! ue > mme Attach-Request
      +20s mme > ue Authentication-Request
    </example>
  </invariant>

  <invariant id="nas-eps.network-goes-on" severity="critical" source="3GPP TS 24.301 §5.5.1.2.4, §5.5.1.2.5, §10.2">
    <title>When the UE has done its part of a procedure, the network goes on with it</title>
    <when message="Authentication-Response Authentication-Failure Identity-Response Security-Mode-Complete
                   ESM-Information-Response" where="Connection and Initial == 0">
      <preceded-by message="Attach-Request Tracking-Area-Update-Request" same="Connection" within="$nas-procedure">
        <since message="Attach-Accept Attach-Reject Tracking-Area-Update-Accept Tracking-Area-Update-Reject Service-Accept
                        Service-Reject Authentication-Reject" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by where="Uplink == 0" as="any message to the UE" same="Connection msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Initial-Context-Setup-Request closing"
                   as="the set-up or the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Path-Switch-Request" as="a move to another radio node" same="MME-UE-ID"
                   within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > mme Attach-Request
      ue > mme Security-Mode-Complete
      mme > ue Attach-Accept
    </example>
    <example verdict="fail">
      ue > mme Attach-Request
      mme > ue Security-Mode-Command
      ! ue > mme Security-Mode-Complete
    </example>
  </invariant>

  <invariant id="nas-eps.refusal-is-told" severity="major" source="3GPP TS 24.301 §5.5.1.2.5, §5.6.1.5">
    <title>The network does not release a UE that waits for its answer, without a rejection</title>
    <when protocol="s1ap" message="UE-Context-Release-Command" where="Connection and not s1ap.radioNetwork in {2, 22, 23}">
      <preceded-by protocol="nas-eps" message="Attach-Request Tracking-Area-Update-Request Service-Request" where="Copy == 0"
                   same="Connection" within="$nas-procedure">
        <since protocol="nas-eps"
               message="Attach-Accept Attach-Reject Tracking-Area-Update-Accept Tracking-Area-Update-Reject Service-Accept
                        Service-Reject Authentication-Reject Detach-Request EMM-Status" same="Connection"/>
      </preceded-by>
      <not-preceded-by protocol="s1ap" message="Initial-Context-Setup-Request closing" same="Connection"
                       within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </not-preceded-by>
      <preceded-by protocol="nas-eps" where="Initial == 1" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by protocol="nas-eps" where="Copy == 0" as="the last NAS message" same="Connection" within="$nas-procedure">
      <require as="a message to the UE, or a refusal from it">Uplink == 0 or MM-Cause</require>
    </preceded-by>
    <example verdict="pass">
      ue > mme nas-eps/Attach-Request Initial=1
      mme > ue nas-eps/Authentication-Request
      mme > ue s1ap/UE-Context-Release-Command
    </example>
    <example verdict="fail">
      ue > mme nas-eps/Attach-Request Initial=1
      ! mme > ue s1ap/UE-Context-Release-Command
    </example>
  </invariant>

  <invariant id="nas-eps.ue-answers" severity="major"
             source="3GPP TS 24.301 §5.4.1, §5.4.2, §5.4.3, §5.4.4, §5.5.1.2.4, §5.5.3.2.4, §10.2">
    <title>The UE answers a request before the network gives up, unless the radio link is lost</title>
    <when message="Authentication-Request Security-Mode-Command Identity-Request Attach-Accept Tracking-Area-Update-Accept
                   GUTI-Reallocation-Command" where="Connection and msg.repeat == 0 and (MM-Type != 0x49 or S-TMSI)">
      <preceded-by message="from-ue" where="Initial == 1" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by as="its answer" same="Connection Answers=MM-Type msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by message="Detach-Request Attach-Request Tracking-Area-Update-Request
                            Activate-Default-EPS-Bearer-Context-Reject EMM-Status" where="Initial == 0"
                   as="another step of the UE" same="Connection msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by protocol="s1ap" message="closing" as="the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="s1ap" message="UE-Context-Release-Request" where="not s1ap.radioNetwork == 20"
                   as="the loss of the radio link" same="Connection" within="$nas-patience"/>
      <followed-by protocol="s1ap" message="Path-Switch-Request" as="a move to another radio node" same="MME-UE-ID"
                   within="$nas-patience"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-patience"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-patience"/>
    </any-of>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1
      mme > ue Security-Mode-Command
      ue > mme Security-Mode-Complete Answers=0x5d
    </example>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1
      mme > ue Security-Mode-Command
      +20s ue > mme s1ap/UE-Context-Release-Request s1ap.radioNetwork=21
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Initial=1
      ! mme > ue Security-Mode-Command
      +30s mme > ue s1ap/UE-Context-Release-Command
    </example>
  </invariant>

  <invariant id="nas-eps.answer-has-request" severity="major" source="3GPP TS 24.301 §7.4">
    <title>An answer follows its request on the same connection</title>
    <when message="emm" where="Connection and Answers and Copy == 0 and Initial == 0">
      <preceded-by message="from-ue" where="Initial == 1" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by as="the request" same="Connection MM-Type=Answers" within="$nas-history">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1
      mme > ue Authentication-Request
      ue > mme Authentication-Response Answers=0x52
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Initial=1
      ! ue > mme Authentication-Response Answers=0x52
    </example>
  </invariant>

  <invariant id="nas-eps.identity-is-the-one-asked-for" severity="major" source="3GPP TS 24.301 §5.4.4.3">
    <title>An Identity Response has the kind of identity that was asked for, or none</title>
    <when message="Identity-Response" where="Connection and Identity-Type != 0">
      <preceded-by message="Identity-Request" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Identity-Request" same="Connection" within="$nas-procedure">
      <require as="the same kind of identity">
        Requested-Identity == ${Identity-Type} or not Requested-Identity in {1..4}
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > ue Identity-Request Requested-Identity=1
      ue > mme Identity-Response Identity-Type=1
    </example>
    <example verdict="fail">
      mme > ue Identity-Request Requested-Identity=1
      ! ue > mme Identity-Response Identity-Type=2
    </example>
  </invariant>

  <invariant id="nas-eps.acceptance-is-complete" severity="major" source="3GPP TS 24.301 §5.5.1.2.4, §5.5.1.3.4, §8.2.1.5">
    <title>
      An Attach Accept fits its request: a GUTI for an IMSI, and a combined result or a cause for a combined attach only
    </title>
    <when message="Attach-Accept" where="Connection and not msg.malformed and not msg.missing">
      <preceded-by message="Attach-Request" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Attach-Request" same="Connection" within="$nas-procedure">
      <require as="a GUTI for a UE that gave none">S-TMSI or ${IE} == "GUTI"</require>
    </preceded-by>
    <preceded-by message="Attach-Request" same="Connection" within="$nas-procedure">
      <require as="a combined result only for a combined attach">Attach-Type == 2 or not ${Attach-Result} == 2</require>
    </preceded-by>
    <preceded-by message="Attach-Request" same="Connection" within="$nas-procedure">
      <require as="a cause, if a combined attach succeeds for EPS only">
        Attach-Type != 2 or ${Attach-Result} != 1 or ${IE} in {"EMM-Cause", "Additional-Update-Result",
        "SMS-Services-Status"}
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Attach-Type=2
      mme > ue Attach-Accept Attach-Result=1 IE=GUTI IE=EMM-Cause
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Attach-Type=1
      ! mme > ue Attach-Accept Attach-Result=2 IE=GUTI
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Attach-Type=1
      ! mme > ue Attach-Accept Attach-Result=1
    </example>
  </invariant>

  <invariant id="nas-eps.attach-holds-its-esm-message" severity="critical"
             source="3GPP TS 24.301 §5.5.1.2.2, §5.5.1.2.4, §5.5.1.2.5">
    <title>Each message of an attach holds the ESM message that goes with it</title>
    <when message="esm" where="Outer in {0x41..0x44} and SM-Type != 0xdc"/>
    <require as="the ESM message of this step">
      (Outer == 0x41 and SM-Type == 0xd0) or (Outer == 0x42 and SM-Type == 0xc1) or (Outer == 0x43 and SM-Type in {0xc2,
      0xc3}) or (Outer == 0x44 and SM-Type == 0xd1)
    </require>
    <example verdict="pass">ue > mme PDN-Connectivity-Request Outer=0x41</example>
    <example verdict="fail">ue > mme ESM-Information-Response Outer=0x41</example>
  </invariant>

  <invariant id="nas-eps.bearer-status-is-agreed" severity="major" source="3GPP TS 24.301 §5.5.3.2.4, §9.9.2.1">
    <title>The MME answers an EPS bearer context status with its own, and keeps no bearer that the UE no longer has</title>
    <when message="Tracking-Area-Update-Accept" where="Connection and Copy == 0 and not msg.malformed and not msg.invalid">
      <preceded-by message="Tracking-Area-Update-Request" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
        <require>Bearer-Status</require>
      </preceded-by>
    </when>
    <any-of>
      <!-- An MME that has no bearer may leave the status out. -->
      <preceded-by message="Tracking-Area-Update-Request" same="Connection" within="$nas-procedure">
        <require as="a bearer status with none but the UE's bearers">
          (Bearer-Status &amp; ${Bearer-Status}) == ${Bearer-Status} or (Bearer-Status == 0 and not ${Bearer-Status})
        </require>
      </preceded-by>
      <preceded-by where="SM-Type in {0xc1..0xc3, 0xc5..0xc7}" as="an activation that is under way" same="Connection"
                   within="$nas-retries">
        <since protocol="s1ap" message="opening" same="Connection"/>
        <require as="a request for a new bearer that is not yet answered">SM-Type in {0xc1, 0xc5}</require>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      ue > mme Tracking-Area-Update-Request Bearer-Status=0x6000
      mme > ue Tracking-Area-Update-Accept Bearer-Status=0x2000
    </example>
    <example verdict="pass">
      mme > ue Activate-Dedicated-EPS-Bearer-Context-Request
      ue > mme Tracking-Area-Update-Request Bearer-Status=0x2000
      mme > ue Tracking-Area-Update-Accept Bearer-Status=0x6000
    </example>
    <example verdict="fail">
      ue > mme Tracking-Area-Update-Request Bearer-Status=0x2000
      ! mme > ue Tracking-Area-Update-Accept Bearer-Status=0x6000
    </example>
  </invariant>

  <invariant id="nas-eps.rejection-fits-hss-error" severity="minor" source="3GPP TS 29.272 Annex A">
    <title>An Attach Reject has a cause that stands for the error from the HSS, as the cause decides what the UE tries next</title>
    <when message="Attach-Reject" where="MM-Cause and nas_eps.request.imsi">
      <preceded-by protocol="diameter" message="AIA ULA" same="diameter.request.imsi=nas_eps.request.imsi" within="1s">
        <require>Experimental-Result in {4181, 5001, 5004, 5420, 5421} or Result in {3002, 3003, 5001, 5003..5006, 5009, 5012}</require>
      </preceded-by>
    </when>
    <!-- An HSS that cannot be reached also allows the causes 14 and 111. -->
    <preceded-by protocol="diameter" message="AIA ULA" same="diameter.request.imsi=nas_eps.request.imsi" within="1s">
      <require as="a cause that Table A.1 gives for this result, such as 8 for an unknown user">
        (Experimental-Result == 5001 and ${MM-Cause} == 8)
        or (Experimental-Result == 5420 and ${MM-Cause} in {7, 15})
        or (Experimental-Result == 5421 and ${MM-Cause} in {12, 13, 15})
        or (Experimental-Result == 5004 and ${MM-Cause} in {11, 14, 15})
        or (Result in {3002, 3003} and ${MM-Cause} in {14, 15, 17, 42, 111})
        or (Result == 5003 and ${MM-Cause} in {15, 17, 42})
        or ((Experimental-Result == 4181 or Result in {5001, 5004..5006, 5009, 5012}) and ${MM-Cause} in {17, 42})
      </require>
    </preceded-by>
    <example verdict="pass">
      hss > mme diameter/AIA Experimental-Result=5001 diameter.request.imsi=001010000000001
      mme > ue Attach-Reject MM-Cause=8 nas_eps.request.imsi=001010000000001
    </example>
    <example verdict="fail">
      hss > mme diameter/AIA Experimental-Result=5001 diameter.request.imsi=001010000000001
      ! mme > ue Attach-Reject MM-Cause=11 nas_eps.request.imsi=001010000000001
    </example>
  </invariant>
</part>
