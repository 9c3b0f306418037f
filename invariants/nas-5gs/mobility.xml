<?xml version="1.0" encoding="UTF-8"?>
<part title="Procedures of mobility management">
  <invariant id="nas-5gs.network-answers" severity="critical"
             source="3GPP TS 24.501 §5.5.1.2, §5.5.1.3, §5.5.2.2, §5.6.1, §10.2">
    <title>The network reacts to a request before the UE's timer runs out</title>
    <!-- A request to leave may be ignored if it starts a connection, as its UE may be unknown. -->
    <when message="Registration-Request Service-Request Deregistration-Request"
          where="Connection and Copy == 0 and (not MM-Type == 0x45 or (Switch-Off == 0 and Initial == 0))"/>
    <any-of>
      <followed-by where="Uplink == 0" as="any message to the UE" same="Connection msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-timer"/>
      <followed-by protocol="ngap" message="Initial-Context-Setup-Request UE-Context-Modification-Request closing"
                   as="the set-up or the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > amf Registration-Request
      amf > ue Authentication-Request
    </example>
    <example verdict="fail">
      ! ue > amf Registration-Request
      +20s amf > ue Authentication-Request
    </example>
  </invariant>

  <invariant id="nas-5gs.network-goes-on" severity="critical" source="3GPP TS 24.501 §5.5.1.2.4, §5.5.1.2.5, §10.2">
    <title>When the UE has done its part of a procedure, the network goes on with it</title>
    <when message="Authentication-Response Authentication-Failure Identity-Response Security-Mode-Complete"
          where="Connection and Initial == 0">
      <preceded-by message="Registration-Request" same="Connection" within="$nas-procedure">
        <since message="Registration-Accept Registration-Reject Service-Accept Service-Reject Authentication-Reject"
               same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by where="Uplink == 0" as="any message to the UE" same="Connection msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-timer"/>
      <followed-by protocol="ngap" message="Initial-Context-Setup-Request closing"
                   as="the set-up or the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="ngap" message="Path-Switch-Request" as="a move to another radio node" same="AMF-UE-ID"
                   within="$nas-timer"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > amf Registration-Request
      ue > amf Security-Mode-Complete
      amf > ue Registration-Accept
    </example>
    <example verdict="fail">
      ue > amf Registration-Request
      amf > ue Security-Mode-Command
      ! ue > amf Security-Mode-Complete
    </example>
  </invariant>

  <invariant id="nas-5gs.refusal-is-told" severity="major" source="3GPP TS 24.501 §5.5.1.2.5, §5.6.1.5">
    <title>The network does not release a UE that waits for its answer, without a rejection</title>
    <when protocol="ngap" message="UE-Context-Release-Command" where="Connection and not ngap.radioNetwork in {2, 35, 44}">
      <preceded-by protocol="nas-5gs" message="Registration-Request Service-Request" where="Copy == 0" same="Connection"
                   within="$nas-procedure">
        <since protocol="nas-5gs"
               message="Registration-Accept Registration-Reject Service-Accept Service-Reject Authentication-Reject
                        Deregistration-Request 5GMM-Status" same="Connection"/>
      </preceded-by>
      <not-preceded-by protocol="ngap" message="Initial-Context-Setup-Request closing" same="Connection"
                       within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
      <preceded-by protocol="nas-5gs" where="Initial == 1" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by protocol="nas-5gs" where="Copy == 0" as="the last NAS message" same="Connection" within="$nas-procedure">
      <require as="a message to the UE, or a refusal from it">Uplink == 0 or MM-Cause</require>
    </preceded-by>
    <example verdict="pass">
      ue > amf nas-5gs/Registration-Request Initial=1
      amf > ue nas-5gs/Authentication-Request
      amf > ue ngap/UE-Context-Release-Command
    </example>
    <example verdict="fail">
      ue > amf nas-5gs/Registration-Request Initial=1
      ! amf > ue ngap/UE-Context-Release-Command
    </example>
  </invariant>

  <invariant id="nas-5gs.ue-answers" severity="major"
             source="3GPP TS 24.501 §5.4.1, §5.4.2, §5.4.3, §5.4.4, §5.5.1.2.4, §5.5.2.3, §10.2">
    <title>The UE answers a request before the network gives up, unless the radio link is lost</title>
    <when message="Authentication-Request Security-Mode-Command Identity-Request Registration-Accept
                   Configuration-Update-Command Network-Deregistration-Request"
          where="Connection and msg.repeat == 0 and (MM-Type != 0x42 or S-TMSI) and (MM-Type != 0x54 or Ack-Requested == 1)">
      <preceded-by message="from-ue" where="Initial == 1" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by as="its answer" same="Connection Answers=MM-Type msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by message="Deregistration-Request Registration-Request 5GMM-Status" where="Initial == 0"
                   as="another step of the UE" same="Connection msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by protocol="ngap" message="closing" as="the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="ngap" message="UE-Context-Release-Request" where="not ngap.radioNetwork == 20"
                   as="the loss of the radio link" same="Connection" within="$nas-patience"/>
      <followed-by protocol="ngap" message="Path-Switch-Request" as="a move to another radio node" same="AMF-UE-ID"
                   within="$nas-patience"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-patience"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-patience"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-patience"/>
    </any-of>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1
      amf > ue Security-Mode-Command
      ue > amf Security-Mode-Complete Answers=0x5d
    </example>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1
      amf > ue Security-Mode-Command
      +20s ue > amf ngap/UE-Context-Release-Request ngap.radioNetwork=21
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1
      ! amf > ue Security-Mode-Command
      +30s amf > ue ngap/UE-Context-Release-Command
    </example>
  </invariant>

  <invariant id="nas-5gs.answer-has-request" severity="major" source="3GPP TS 24.501 §7.4">
    <title>An answer follows its request on the same connection</title>
    <when message="5gmm" where="Connection and Answers and Copy == 0 and Initial == 0">
      <preceded-by message="from-ue" where="Initial == 1" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by as="the request" same="Connection MM-Type=Answers" within="$nas-history">
      <since protocol="ngap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1
      amf > ue Authentication-Request
      ue > amf Authentication-Response Answers=0x56
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1
      ! ue > amf Authentication-Response Answers=0x56
    </example>
  </invariant>

  <invariant id="nas-5gs.identity-is-the-one-asked-for" severity="major" source="3GPP TS 24.501 §5.4.3.3">
    <title>An Identity Response has the kind of identity that was asked for, or none</title>
    <when message="Identity-Response" where="Connection and Identity-Type != 0">
      <preceded-by message="Identity-Request" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Identity-Request" same="Connection" within="$nas-procedure">
      <require as="the same kind of identity">Identity-Type == ${Identity-Type} or Identity-Type == 0</require>
    </preceded-by>
    <example verdict="pass">
      amf > ue Identity-Request Identity-Type=1
      ue > amf Identity-Response Identity-Type=1
    </example>
    <example verdict="fail">
      amf > ue Identity-Request Identity-Type=1
      ! ue > amf Identity-Response Identity-Type=2
    </example>
  </invariant>

  <invariant id="nas-5gs.acceptance-is-complete" severity="major" source="3GPP TS 24.501 §5.5.1.2.4, §8.2.7.5">
    <title>The acceptance of an initial registration gives a 5G-GUTI, a TAI list and the allowed slices</title>
    <when message="Registration-Accept" where="Connection and not msg.malformed and not msg.missing">
      <preceded-by message="Registration-Request" where="Registration-Type == 1" same="Connection" within="$nas-procedure">
        <since message="Registration-Request" same="Connection"/>
      </preceded-by>
      <not-preceded-by message="Configuration-Update-Command" where="S-TMSI" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <require as="a 5G-GUTI">IE == "5G-GUTI"</require>
    <require as="a TAI list">IE in {"TAI-List", "MICO-Indication"}</require>
    <require as="allowed or pending slices">
      IE in {"Allowed-NSSAI", "Pending-NSSAI", "Registration-Accept-Type-6-IE-Container"} or Emergency == 1
    </require>
    <example verdict="pass">
      ue > amf Registration-Request Registration-Type=1
      amf > ue Registration-Accept IE=5G-GUTI IE=TAI-List IE=Allowed-NSSAI
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Registration-Type=1
      ! amf > ue Registration-Accept IE=5G-GUTI IE=TAI-List
    </example>
  </invariant>

  <invariant id="nas-5gs.session-status-is-agreed" severity="major" source="3GPP TS 24.501 §5.5.1.3.4, §5.6.1.4.1">
    <title>The AMF answers a PDU session status with its own, and keeps no session that the UE no longer has</title>
    <when message="Registration-Accept Service-Accept" where="Connection and Copy == 0 and not msg.malformed and not msg.invalid">
      <preceded-by message="Registration-Request Service-Request" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
        <require>Session-Status and not Registration-Type in {1, 4..7}</require>
      </preceded-by>
    </when>
    <preceded-by message="Registration-Request Service-Request" same="Connection" within="$nas-procedure">
      <require as="a PDU session status with none but the UE's sessions">
        (Session-Status &amp; ${Session-Status}) == ${Session-Status}
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > amf Service-Request Session-Status=0x0600
      amf > ue Service-Accept Session-Status=0x0200
    </example>
    <example verdict="fail">
      ue > amf Service-Request Session-Status=0x0200
      ! amf > ue Service-Accept Session-Status=0x0600
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Registration-Type=2 Session-Status=0x0200
      ! amf > ue Registration-Accept
    </example>
  </invariant>
</part>
