<?xml version="1.0" encoding="UTF-8"?>
<part title="Messages that their receiver cannot read">
  <invariant id="nas-eps.marked-message-is-ciphered" severity="critical" source="3GPP TS 24.301 §4.4.5">
    <title>A message that is marked as ciphered is ciphered, unless the null algorithm was chosen</title>
    <description>
      Its receiver deciphers it, and gets nonsense. The connection must have messages that are really ciphered, so a capture
      that was deciphered does not fail. Short messages are left out, since ciphered bytes may look like one.
    </description>
    <when message="Attach-Accept Attach-Complete Detach-Request Tracking-Area-Update-Accept Tracking-Area-Update-Request"
          where="Connection and not Outer and Protection == 2 and (Uplink == 1 or nas_eps.listed.tac or S-TMSI)">
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering != 0" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <not-preceded-by message="Ciphered-Message" as="a message that is really ciphered" same="Connection" within="$nas-history">
      <since where="Protection == 3" same="Connection"/>
    </not-preceded-by>
    <example verdict="pass" title="a capture that was deciphered">
      mme > ue Security-Mode-Command Protection=3 Ciphering=2
      ue > mme Security-Mode-Complete Protection=4
      ue > mme Detach-Request Uplink=1
    </example>
    <example verdict="fail">
      mme > ue Security-Mode-Command Protection=3 Ciphering=2
      ue > mme Ciphered-Message Protection=4
      ! ue > mme Detach-Request Uplink=1
    </example>
    <example verdict="inconclusive" title="three ciphered bytes look like a request of the network">
      mme > ue Security-Mode-Command Protection=3 Ciphering=2
      ue > mme Ciphered-Message Protection=4
      mme > ue Detach-Request Uplink=0
    </example>
  </invariant>

  <invariant id="nas-eps.completion-stops-timer" severity="critical" source="3GPP TS 24.301 §5.4.3.4, §5.5.1.2.4">
    <title>The network does not repeat what the UE has completed; it does so if the UE's message fails its integrity check</title>
    <when message="Security-Mode-Command Attach-Accept" where="Connection and Copy == 0">
      <preceded-by message="Security-Mode-Command Attach-Accept" where="Copy == 0" same="Connection MM-Type" after="3s" within="10s"
                   as="the same message">
        <!-- A command with other contents is a new procedure. -->
        <require>not without(${IE}, IE) and not KSI != ${KSI} and not Ciphering != ${Ciphering} and not Integrity != ${Integrity}</require>
      </preceded-by>
    </when>
    <not-preceded-by where="Copy == 0 and (Protection == 4 or MM-Type == 0x43)" as="a completion" same="Connection" after="3s" within="10s">
      <since where="Copy == 0 and (Uplink == 0 or MM-Type == 0x41)" same="Connection"/>
      <started-by message="Security-Mode-Command Attach-Accept" where="Copy == 0" same="Connection MM-Type"/>
    </not-preceded-by>
    <example verdict="pass">
      mme > ue Security-Mode-Command MM-Type=0x5d Protection=3
      +6s mme > ue Security-Mode-Command MM-Type=0x5d Protection=3
    </example>
    <example verdict="fail" at-rest="false">
      mme > ue Security-Mode-Command MM-Type=0x5d Protection=3
      ue > mme Security-Mode-Complete Protection=4
      ! +6s mme > ue Security-Mode-Command MM-Type=0x5d Protection=3
    </example>
    <example verdict="inconclusive" title="a second command changes the algorithm">
      mme > ue Security-Mode-Command MM-Type=0x5d Protection=3 Ciphering=0
      ue > mme Security-Mode-Complete Protection=4
      +6s mme > ue Security-Mode-Command MM-Type=0x5d Protection=3 Ciphering=2
    </example>
  </invariant>
</part>
