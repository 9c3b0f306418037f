<?xml version="1.0" encoding="UTF-8"?>
<part title="Protection, authentication and security mode">
  <invariant id="nas-5gs.is-protected" severity="critical" source="3GPP TS 24.501 §4.4.4.2, §4.4.4.3">
    <title>Only the few messages that may come before security are sent without integrity protection</title>
    <when message="from-ue from-network 5GMM-Status 5GSM-Status"
          where="Connection and not Outer and not msg.missing and (Uplink == 0 or not msg.name == &quot;from-network&quot;)"/>
    <require as="integrity protection">
      Protection != 0 or MM-Type in {0x41, 0x45, 0x46, 0x48, 0x56..0x5a, 0x5f} or (MM-Type in {0x5b, 0x5c} and Identity-Type
      in {0, 1}) or (MM-Type == 0x44 and not MM-Cause in {76, 78, 81, 82}) or (MM-Type == 0x4d and not MM-Cause in {76, 78})
    </require>
    <example verdict="pass">amf > ue Authentication-Request Protection=0</example>
    <example verdict="pass">amf > ue Identity-Request Protection=0 Identity-Type=1</example>
    <example verdict="fail">amf > ue Identity-Request Protection=0 Identity-Type=3</example>
    <example verdict="fail">amf > ue Registration-Accept Protection=0</example>
  </invariant>

  <invariant id="nas-5gs.stays-protected" severity="critical" source="3GPP TS 24.501 §4.4.4.1, §4.4.4.2, §4.4.4.3">
    <title>Once a connection is secure, no message on it is sent without protection</title>
    <!-- A UE that has deleted its keys starts again without protection, and so does the network's answer. -->
    <when where="Connection and not Outer and Protection == 0 and Initial == 0 and MM-Type != 0x41"/>
    <any-of>
      <not-preceded-by where="Protection in {2, 4}" as="a ciphered message" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
      <preceded-by message="Registration-Request" where="Protection == 0 and Initial == 0" as="a new start without keys"
                   same="Connection" within="$nas-procedure">
        <since where="Protection in {2, 4}" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      ue > amf Registration-Request Protection=0
      amf > ue Authentication-Request Protection=0
    </example>
    <example verdict="pass">
      ue > amf Security-Mode-Complete Protection=4
      ue > amf Registration-Request Protection=0
      amf > ue Authentication-Request Protection=0
    </example>
    <example verdict="fail">
      ue > amf Security-Mode-Complete Protection=4
      ! amf > ue Registration-Reject Protection=0
    </example>
  </invariant>

  <invariant id="nas-5gs.stays-ciphered" severity="major" source="3GPP TS 24.501 §4.4.5">
    <title>Once a connection is secure, its messages are marked as ciphered, even with the null algorithm</title>
    <!-- Requests to register, to update and for service are left out, as some are never ciphered. -->
    <when where="Connection and not Outer and Protection == 1 and not MM-Type in {0x41, 0x4c, 0x4f, 0x5d, 0x5e}"/>
    <not-preceded-by where="Protection in {2, 4}" as="a ciphered message" same="Connection" within="$nas-history">
      <since protocol="ngap" message="opening" same="Connection"/>
    </not-preceded-by>
    <example verdict="pass">ue > amf Authentication-Response Protection=1</example>
    <example verdict="fail">
      ue > amf Security-Mode-Complete Protection=4
      ! amf > ue Registration-Accept Protection=1
    </example>
  </invariant>

  <invariant id="nas-5gs.header-fits-security-mode" severity="major" source="3GPP TS 24.501 §5.4.2.2, §5.4.2.3, §9.3">
    <title>Security Mode Command and Complete, and no other messages, have the headers for a new security context</title>
    <when message="5gmm 5gsm" where="Connection and not Outer and Protection != 0"/>
    <require as="header type 3 on the command, 4 on its completion, and neither elsewhere">
      (MM-Type == 0x5d and Protection == 3) or (MM-Type == 0x5e and Protection == 4) or not (MM-Type in {0x5d, 0x5e} or
      Protection in {3, 4})
    </require>
    <example verdict="pass">amf > ue Security-Mode-Command Protection=3</example>
    <example verdict="fail">amf > ue Security-Mode-Command Protection=1</example>
    <example verdict="fail">amf > ue Registration-Accept Protection=4</example>
  </invariant>

  <invariant id="nas-5gs.first-message-is-not-ciphered" severity="major" source="3GPP TS 24.501 §4.4.6">
    <title>The first message of a connection is not ciphered as a whole</title>
    <when where="Initial == 1 and not Outer and Protection"/>
    <require as="a header that the AMF can read without keys">not Protection in {2, 4}</require>
    <example verdict="pass">ue > amf Registration-Request Initial=1 Protection=1</example>
    <example verdict="fail">ue > amf Registration-Request Initial=1 Protection=2</example>
  </invariant>

  <invariant id="nas-5gs.first-message-has-only-cleartext-ies" severity="minor" source="3GPP TS 24.501 §4.4.6">
    <title>The first message of a connection shows only the IEs that may be sent in the clear</title>
    <when message="Registration-Request Service-Request Deregistration-Request"
          where="Initial == 1 and not Outer and Protection in {0, 1}"/>
    <require as="only cleartext IEs outside the container">
      not IE or all IE in {"UE-Security-Capability", "Additional-GUTI", "UE-Status", "EPS-NAS-Message-Container", "NID",
      "PLMN-With-Disaster-Condition", "NAS-Message-Container"}
    </require>
    <example verdict="pass">ue > amf Registration-Request Initial=1 Protection=0 IE=UE-Security-Capability</example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1 Protection=0 IE=UE-Security-Capability IE=Requested-NSSAI
    </example>
  </invariant>

  <invariant id="nas-5gs.protected-request-names-its-key" severity="major" source="3GPP TS 24.501 §4.4.2.5">
    <title>A request that is integrity protected says with which keys</title>
    <when message="from-ue" where="KSI and not Outer and Protection in {1, 2}"/>
    <require as="the ngKSI of the current security context">KSI != 7</require>
    <example verdict="pass">ue > amf Registration-Request Protection=1 KSI=0</example>
    <example verdict="fail">ue > amf Registration-Request Protection=1 KSI=7</example>
  </invariant>

  <invariant id="nas-5gs.container-repeats-first-message" severity="major" source="3GPP TS 24.501 §4.4.6, §5.4.2.3">
    <title>A message in a NAS message container is the UE's request again, with the same capabilities</title>
    <when message="5gmm" where="Connection and Outer">
      <preceded-by where="Copy == 0 and Uplink == 1 and MM-Type in {0x41, 0x45, 0x4c, 0x4f}" same="Connection"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by where="Copy == 0 and Uplink == 1 and MM-Type in {0x41, 0x45, 0x4c, 0x4f}" as="the request" same="Connection"
                 within="$nas-procedure">
      <require as="the same message">
        MM-Type == ${MM-Type} and ${Copy} == 1 and (not Capability or not ${Capability} or Capability == ${Capability})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request
      ue > amf Registration-Request Copy=1 Outer=0x5e
    </example>
    <example verdict="fail">
      ue > amf Registration-Request
      ! ue > amf Deregistration-Request Copy=1 Outer=0x5e
    </example>
  </invariant>

  <invariant id="nas-5gs.null-cipher-is-readable" severity="critical" source="3GPP TS 24.501 §4.4.5">
    <title>After the null ciphering algorithm is chosen, what follows the security header is a plain message</title>
    <when where="Connection and not Outer and Protection in {2, 4}">
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering == 0" same="Connection"
                   within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering == 0" same="Connection"
                   within="$nas-history">
        <since where="Protection == 3 or (Protection in {0, 1} and MM-Type == 0x5f)" same="Connection"/>
      </preceded-by>
    </when>
    <require as="a readable message">not nas_5gs.ciphered</require>
    <example verdict="pass">
      amf > ue Security-Mode-Command Protection=3 Ciphering=0
      ue > amf Security-Mode-Complete Protection=4
    </example>
    <example verdict="fail">
      amf > ue Security-Mode-Command Protection=3 Ciphering=0
      ! ue > amf Ciphered-Message Protection=4
    </example>
  </invariant>

  <invariant id="nas-5gs.challenge-has-separation-bit" severity="critical" source="3GPP TS 24.501 §5.4.1.3.6">
    <title>The separation bit in AUTN is 1, without which a UE refuses the challenge</title>
    <!-- Unless the UE complains, AUTN was most likely overwritten in the capture. -->
    <when message="Authentication-Request" where="Connection and AUTN"/>
    <any-of>
      <require as="the separation bit">Separation-Bit != 0</require>
      <not-followed-by message="Authentication-Failure" where="MM-Cause == 26" as="an Authentication-Failure with cause 26"
                       same="Connection msg.src=msg.dst msg.dst=msg.src" within="$nas-timer">
        <until message="Authentication-Response" same="Connection"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">amf > ue Authentication-Request AUTN=01 Separation-Bit=1</example>
    <example verdict="fail">
      ! amf > ue Authentication-Request AUTN=01 Separation-Bit=0
      ue > amf Authentication-Failure MM-Cause=26
    </example>
  </invariant>

  <invariant id="nas-5gs.challenge-has-new-key-id" severity="major" source="3GPP TS 24.501 §5.4.1.3.2">
    <title>A challenge does not use the ngKSI that the UE says it already has</title>
    <when message="Authentication-Request" where="Connection and KSI != 7">
      <preceded-by where="Initial == 1 and Copy == 0 and Protection == 1 and KSI != 7 and not (Mapped == 1)"
                   same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by message="Authentication-Request" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <preceded-by where="Initial == 1 and Copy == 0 and KSI" as="the connection's first message" same="Connection"
                 within="$nas-procedure">
      <require as="another ngKSI">KSI != ${KSI}</require>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1 Protection=1 KSI=0
      amf > ue Authentication-Request KSI=1
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1 Protection=1 KSI=0
      ! amf > ue Authentication-Request KSI=0
    </example>
  </invariant>

  <invariant id="nas-5gs.resynchronisation-gives-new-challenge" severity="critical" source="3GPP TS 24.501 §5.4.1.3.7">
    <title>After a synch failure the network sends a new challenge, and the UE accepts its sequence number</title>
    <when message="Authentication-Request Authentication-Failure" where="Connection and (AUTN or MM-Cause == 21)">
      <preceded-by message="Authentication-Failure" where="MM-Cause == 21" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <all-of>
        <require as="a challenge">AUTN</require>
        <not-preceded-by message="Authentication-Request" as="an earlier use of this challenge" same="Connection AUTN"
                         within="$nas-procedure">
          <since protocol="ngap" message="opening" same="Connection"/>
        </not-preceded-by>
      </all-of>
      <all-of>
        <require as="a synch failure">MM-Cause</require>
        <not-preceded-by message="Authentication-Failure" where="MM-Cause == 21" count="2" as="a synch failure"
                         same="Connection" within="$nas-procedure">
          <since protocol="ngap" message="opening" same="Connection"/>
        </not-preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      amf > ue Authentication-Request AUTN=01
      ue > amf Authentication-Failure MM-Cause=21
      amf > ue Authentication-Request AUTN=02
    </example>
    <example verdict="fail">
      amf > ue Authentication-Request AUTN=01
      ue > amf Authentication-Failure MM-Cause=21
      ! amf > ue Authentication-Request AUTN=01
    </example>
    <example verdict="fail">
      ue > amf Authentication-Failure MM-Cause=21
      ue > amf Authentication-Failure MM-Cause=21
      ! ue > amf Authentication-Failure MM-Cause=21
    </example>
  </invariant>

  <invariant id="nas-5gs.security-mode-follows-authentication" severity="critical" source="3GPP TS 24.501 §4.4.4.3, §5.4.2.2">
    <title>A UE that has no keys is authenticated before security is started</title>
    <!-- An emergency needs no authentication, and a mapped context comes from another generation's keys. -->
    <when message="Security-Mode-Command" where="Connection and Integrity != 0 and not (Mapped == 1)">
      <preceded-by message="Registration-Request" where="Initial == 1 and Protection == 0 and KSI == 7" same="Connection"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by protocol="ngap" message="Initial-UE-Message" where="ngap.id in {0, 171}" same="Connection"
                       within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Authentication-Response" same="Connection" within="$nas-procedure">
      <since protocol="ngap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1 Protection=0 KSI=7
      ue > amf Authentication-Response
      amf > ue Security-Mode-Command Integrity=2
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1 Protection=0 KSI=7
      ue > amf Authentication-Failure
      ! amf > ue Security-Mode-Command Integrity=2
    </example>
  </invariant>

  <invariant id="nas-5gs.security-mode-uses-new-keys" severity="critical" source="3GPP TS 24.501 §5.4.2.2">
    <title>The Security Mode Command after an authentication names its keys, and counts from 0</title>
    <when message="Security-Mode-Command" where="Connection and Sequence and KSI and Integrity != 0 and not (Mapped == 1)">
      <preceded-by message="Authentication-Response" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by where="Protection in {2..4}" same="Connection" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <require as="the sequence number 0">Sequence == 0</require>
    <preceded-by message="Authentication-Request" same="Connection" within="$nas-procedure">
      <require as="the ngKSI of the challenge">KSI == ${KSI}</require>
    </preceded-by>
    <example verdict="pass">
      amf > ue Authentication-Request Protection=0 KSI=1
      ue > amf Authentication-Response Protection=0
      amf > ue Security-Mode-Command KSI=1 Integrity=2 Sequence=0
    </example>
    <example verdict="fail">
      amf > ue Authentication-Request Protection=0 KSI=1
      ue > amf Authentication-Response Protection=0
      ! amf > ue Security-Mode-Command KSI=0 Integrity=2 Sequence=0
    </example>
  </invariant>

  <invariant id="nas-5gs.capabilities-are-replayed" severity="critical" source="3GPP TS 24.501 §5.4.2.2, §5.4.2.3">
    <title>The Security Mode Command replays the security capabilities that the UE sent</title>
    <when message="Security-Mode-Command" where="Connection and Capability">
      <preceded-by message="from-ue" where="Capability" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="from-ue" where="Capability" as="the UE's request" same="Connection" within="$nas-procedure">
      <require as="the same capabilities">
        Capability == ${Capability} and (not S1-Capability or not ${S1-Capability} or S1-Capability == ${S1-Capability})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Capability=0xe0e00000
      amf > ue Security-Mode-Command Capability=0xe0e00000
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Capability=0xe0e0c040
      ! amf > ue Security-Mode-Command Capability=0xe0e00000
    </example>
  </invariant>

  <invariant id="nas-5gs.algorithms-are-supported" severity="critical" source="3GPP TS 24.501 §5.4.2.2, §5.4.2.3">
    <title>The network selects algorithms that the UE supports</title>
    <when message="Security-Mode-Command" where="Capability and Copy == 0"/>
    <require as="a ciphering algorithm of the UE">Ciphering == 0 or Ciphering == Offered-Ciphering</require>
    <require as="an integrity algorithm of the UE">Integrity == 0 or Integrity == Offered-Integrity</require>
    <example verdict="pass">
      amf > ue Security-Mode-Command Capability=1 Ciphering=0 Integrity=2 Offered-Integrity=1 Offered-Integrity=2
    </example>
    <example verdict="fail">
      amf > ue Security-Mode-Command Capability=1 Ciphering=0 Integrity=3 Offered-Integrity=1 Offered-Integrity=2
    </example>
  </invariant>

  <invariant id="nas-5gs.integrity-is-not-null" severity="critical" source="3GPP TS 24.501 §4.4.4.1">
    <title>The null integrity algorithm is not selected for an ordinary registration</title>
    <when message="Security-Mode-Command" where="Connection and Integrity">
      <preceded-by message="Registration-Request"
                   where="Registration-Type == 1 and not nas_5gs.mm.suci.supi_fmt in {1..3} and Identity-Type in {1, 2}"
                   same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <require as="a real integrity algorithm">Integrity != 0</require>
    <example verdict="pass">
      ue > amf Registration-Request Registration-Type=1 Identity-Type=1
      amf > ue Security-Mode-Command Integrity=2
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Registration-Type=1 Identity-Type=1
      ! amf > ue Security-Mode-Command Integrity=0
    </example>
  </invariant>

  <invariant id="nas-5gs.completion-has-what-was-asked" severity="major" source="3GPP TS 24.501 §5.4.2.3, §8.2.26">
    <title>Security Mode Complete has the IMEISV and the first message, if the command asked for them</title>
    <when message="Security-Mode-Complete" where="Connection and not msg.malformed">
      <preceded-by message="Security-Mode-Command" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Security-Mode-Command" same="Connection" within="$nas-procedure">
      <require as="what the command asked for">
        (not IMEISV-Requested == 1 or ${IE} in {"IMEISV", "Non-IMEISV-PEI"}) and (not RINMR == 1 or ${IE} ==
        "NAS-Message-Container")
      </require>
    </preceded-by>
    <example verdict="pass">
      amf > ue Security-Mode-Command IMEISV-Requested=1
      ue > amf Security-Mode-Complete IE=IMEISV
    </example>
    <example verdict="fail">
      amf > ue Security-Mode-Command IMEISV-Requested=1
      ! ue > amf Security-Mode-Complete
    </example>
  </invariant>

  <invariant id="nas-5gs.acceptance-follows-security-mode" severity="critical" source="3GPP TS 24.501 §4.4.2.5, §4.4.4.3">
    <title>A UE that came without protection is accepted only after it has completed security mode</title>
    <when message="Registration-Accept" where="Connection and Protection != 0">
      <preceded-by where="Initial == 1 and Protection == 0" same="Connection" within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by protocol="ngap" message="Initial-UE-Message" where="ngap.id in {0, 171}" same="Connection"
                       within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Security-Mode-Complete" same="Connection" within="$nas-procedure">
      <since protocol="ngap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request Initial=1 Protection=0
      ue > amf Security-Mode-Complete
      amf > ue Registration-Accept
    </example>
    <example verdict="fail">
      ue > amf Registration-Request Initial=1 Protection=0
      ue > amf Security-Mode-Reject
      ! amf > ue Registration-Accept
    </example>
  </invariant>

  <invariant id="nas-5gs.sequence-number-is-new" severity="major" source="3GPP TS 24.501 §4.4.3.1, §4.4.3.2">
    <title>A sequence number is not used again with the same keys, unless the counter has gone round</title>
    <when where="Connection and Sequence and Copy == 0 and Protection in {1, 2}">
      <preceded-by where="Copy == 0" same="Connection Uplink Sequence" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
      <preceded-by where="Copy == 0" same="Connection Uplink Sequence" within="$nas-history">
        <since where="Sequence and Protection in {3, 4}" same="Connection Uplink"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by where="Copy == 0 and (Sequence + 1) % 256 == ${Sequence}" as="the number before this one"
                   same="Connection Uplink" within="$nas-history">
        <since where="Copy == 0" same="Connection Uplink Sequence"/>
      </preceded-by>
      <!-- Many cores repeat a message byte for byte. The UE drops it only if it already has the first. -->
      <preceded-by where="Copy == 0 and Uplink == 0" as="the same message" same="Connection Uplink Sequence MAC"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > ue Registration-Accept Sequence=1 MAC=11
      amf > ue Registration-Accept Sequence=1 MAC=11
    </example>
    <example verdict="fail">
      amf > ue Registration-Accept Sequence=1 MAC=11
      ! amf > ue Identity-Request Sequence=1 MAC=12
    </example>
    <example verdict="fail">
      ue > amf Identity-Response Sequence=1 MAC=11
      ! ue > amf Identity-Response Sequence=1 MAC=11
    </example>
  </invariant>

  <invariant id="nas-5gs.sequence-number-goes-up" severity="major" source="3GPP TS 24.501 §4.4.3.1">
    <title>A sequence number does not go back within a connection</title>
    <when message="5gmm 5gsm" where="Connection and Sequence and Copy == 0 and Protection == 2">
      <preceded-by where="Sequence and Copy == 0 and Protection in {2..4}" same="Connection Uplink" within="$nas-history">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by where="Sequence and Copy == 0 and Protection in {2..4}" as="the sender's last message"
                   same="Connection Uplink" within="$nas-history">
        <require as="a lower sequence number">(${Sequence} + 256 - Sequence) % 256 lt 128</require>
      </preceded-by>
      <preceded-by where="Copy == 0 and Uplink == 0" as="the same message" same="Connection Uplink Sequence MAC"
                   within="$nas-procedure">
        <since protocol="ngap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > ue Registration-Accept Sequence=255 MAC=11
      amf > ue Identity-Request Sequence=0 MAC=12
    </example>
    <example verdict="fail">
      amf > ue Registration-Accept Sequence=5 MAC=11
      ! amf > ue Identity-Request Sequence=2 MAC=12
    </example>
  </invariant>

  <invariant id="nas-5gs.keys-are-for-the-serving-network" severity="critical" source="3GPP TS 33.501 §6.1.1.4">
    <title>The AMF asks for authentication in the name of the PLMN that the UE is in, as the keys depend on it</title>
    <when protocol="sbi" message="Nausf-Authenticate" where="sbi.auth.network and sbi.imsi">
      <preceded-by message="Registration-Request Identity-Response" where="ngap.tai.network" same="IMSI=sbi.imsi" within="5s"/>
    </when>
    <preceded-by message="Registration-Request Identity-Response" where="ngap.tai.network" same="IMSI=sbi.imsi" within="5s">
      <require as="the MNC and MCC of the UE's tracking area">
        ngap.tai.network == number(${sbi.auth.network}) or ngap.tai.network_as_in_nas == number(${sbi.auth.network})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > amf nas-5gs/Registration-Request IMSI=001010000000001 ngap.tai.network=1001
      amf > ausf sbi/Nausf-Authenticate sbi.imsi=001010000000001 sbi.auth.network=001001
    </example>
    <example verdict="fail">
      ue > amf nas-5gs/Registration-Request IMSI=001010000000001 ngap.tai.network=1001
      ! amf > ausf sbi/Nausf-Authenticate sbi.imsi=001010000000001 sbi.auth.network=070999
    </example>
  </invariant>
</part>
