<?xml version="1.0" encoding="UTF-8"?>
<part title="Messages that their receiver cannot read">
  <invariant id="nas-5gs.marked-message-is-ciphered" severity="critical" source="3GPP TS 24.501 §4.4.5">
    <title>A message that is marked as ciphered is ciphered, unless the null algorithm was chosen</title>
    <description>
      Its receiver deciphers it, and gets nonsense. The connection must have messages that are really ciphered, so a capture
      that was deciphered does not fail. Short messages are left out, since ciphered bytes may look like one.
    </description>
    <when message="Registration-Accept Deregistration-Request Service-Request Service-Accept UL-NAS-Transport DL-NAS-Transport
                   Configuration-Update-Command"
          where="Connection and not Outer and Protection == 2">
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering != 0" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <not-preceded-by message="Ciphered-Message" as="a message that is really ciphered" same="Connection" within="$nas-history">
      <since where="Protection == 3" same="Connection"/>
    </not-preceded-by>
    <example verdict="pass" title="a capture that was deciphered">
      amf > ue Security-Mode-Command Protection=3 Ciphering=2
      ue > amf Security-Mode-Complete Protection=4
      ue > amf Deregistration-Request
    </example>
    <example verdict="fail">
      amf > ue Security-Mode-Command Protection=3 Ciphering=2
      ue > amf Ciphered-Message Protection=4
      ! ue > amf Deregistration-Request
    </example>
  </invariant>

  <invariant id="nas-5gs.completion-stops-timer" severity="critical" source="3GPP TS 24.501 §5.4.2.4, §5.5.1.2.4">
    <title>The network does not repeat what the UE has completed; it does so if the UE's message fails its integrity check</title>
    <when message="Security-Mode-Command Registration-Accept" where="Connection and Copy == 0">
      <preceded-by message="Security-Mode-Command Registration-Accept" where="Copy == 0" same="Connection MM-Type" after="3s" within="10s"
                   as="the same message">
        <!-- A command with other contents is a new procedure. -->
        <require>not without(${IE}, IE) and not KSI != ${KSI} and not Ciphering != ${Ciphering} and not Integrity != ${Integrity}</require>
      </preceded-by>
    </when>
    <not-preceded-by where="Copy == 0 and (Protection == 4 or MM-Type == 0x43)" as="a completion" same="Connection" after="3s" within="10s">
      <since where="Copy == 0 and (Uplink == 0 or MM-Type == 0x41)" same="Connection"/>
      <started-by message="Security-Mode-Command Registration-Accept" where="Copy == 0" same="Connection MM-Type"/>
    </not-preceded-by>
    <example verdict="pass">
      amf > ue Security-Mode-Command MM-Type=0x5d Protection=3
      +6s amf > ue Security-Mode-Command MM-Type=0x5d Protection=3
    </example>
    <example verdict="fail" at-rest="false">
      amf > ue Security-Mode-Command MM-Type=0x5d Protection=3
      ue > amf Security-Mode-Complete Protection=4
      ! +6s amf > ue Security-Mode-Command MM-Type=0x5d Protection=3
    </example>
    <example verdict="inconclusive" title="a second command changes the algorithm">
      amf > ue Security-Mode-Command MM-Type=0x5d Protection=3 Ciphering=0
      ue > amf Security-Mode-Complete Protection=4
      +6s amf > ue Security-Mode-Command MM-Type=0x5d Protection=3 Ciphering=2
    </example>
    <example verdict="inconclusive" title="a second command gives the algorithms for 4G">
      amf > ue Security-Mode-Command MM-Type=0x5d Protection=3
      ue > amf Security-Mode-Complete Protection=4
      +6s amf > ue Security-Mode-Command MM-Type=0x5d Protection=3 IE=0x57
    </example>
  </invariant>
</part>
