<?xml version="1.0" encoding="UTF-8"?>
<part title="Protection, authentication and security mode">
  <invariant id="nas-eps.is-protected" severity="critical" source="3GPP TS 24.301 §4.4.4.2, §4.4.4.3">
    <title>Only the few messages that may come before security are sent without integrity protection</title>
    <when message="from-ue from-network EMM-Status ESM-Status Detach-Request Detach-Accept"
          where="Connection and not Outer and not msg.missing and (Uplink == 0 or not msg.name == &quot;from-network&quot;)"/>
    <require as="integrity protection">
      Protection != 0 or MM-Type in {0x41, 0x46, 0x48, 0x52..0x54, 0x5c, 0x5f} or (MM-Type == 0x45 and Uplink == 1) or
      Requested-Identity == 1 or (MM-Type == 0x56 and Identity-Type in {0, 1}) or (MM-Type in {0x44, 0x4b, 0x4e} and not
      MM-Cause in {25, 78})
    </require>
    <example verdict="pass">mme > ue Authentication-Request Protection=0</example>
    <example verdict="pass">mme > ue Identity-Request Protection=0 Requested-Identity=1</example>
    <example verdict="fail">mme > ue Identity-Request Protection=0 Requested-Identity=3</example>
    <example verdict="fail">mme > ue Attach-Accept Protection=0</example>
  </invariant>

  <invariant id="nas-eps.stays-protected" severity="critical" source="3GPP TS 24.301 §4.4.4.1, §4.4.4.2, §4.4.4.3">
    <title>Once a connection is secure, no message on it is sent without protection</title>
    <!-- A UE that has deleted its keys starts again without protection, and so does the network's answer. -->
    <when where="Connection and not Outer and Protection == 0 and Initial == 0 and MM-Type != 0x41"/>
    <any-of>
      <not-preceded-by where="Protection in {2, 4}" as="a ciphered message" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </not-preceded-by>
      <preceded-by message="Attach-Request" where="Protection == 0 and Initial == 0" as="a new start without keys"
                   same="Connection" within="$nas-procedure">
        <since where="Protection in {2, 4}" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      ue > mme Attach-Request Protection=0
      mme > ue Authentication-Request Protection=0
    </example>
    <example verdict="pass">
      ue > mme Security-Mode-Complete Protection=4
      ue > mme Attach-Request Protection=0
      mme > ue Authentication-Request Protection=0
    </example>
    <example verdict="fail">
      ue > mme Security-Mode-Complete Protection=4
      ! mme > ue Attach-Reject Protection=0
    </example>
  </invariant>

  <invariant id="nas-eps.stays-ciphered" severity="major" source="3GPP TS 24.301 §4.4.5">
    <title>Once a connection is secure, its messages are marked as ciphered, even with the null algorithm</title>
    <!-- Requests to register, to update and for service are left out, as some are never ciphered. -->
    <when where="Connection and not Outer and Protection == 1 and not MM-Type in {0x41, 0x48, 0x4d, 0x4c, 0x5d, 0x5e}"/>
    <not-preceded-by where="Protection in {2, 4}" as="a ciphered message" same="Connection" within="$nas-history">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </not-preceded-by>
    <example verdict="pass">ue > mme Authentication-Response Protection=1</example>
    <example verdict="fail">
      ue > mme Security-Mode-Complete Protection=4
      ! mme > ue Attach-Accept Protection=1
    </example>
  </invariant>

  <invariant id="nas-eps.header-fits-security-mode" severity="major" source="3GPP TS 24.301 §5.4.3.2, §5.4.3.3, §9.3.1">
    <title>Security Mode Command and Complete, and no other messages, have the headers for a new security context</title>
    <when message="emm esm" where="Connection and not Outer and Protection != 0"/>
    <require as="header type 3 on the command, 4 on its completion, and neither elsewhere">
      (MM-Type == 0x5d and Protection == 3) or (MM-Type == 0x5e and Protection == 4) or not (MM-Type in {0x5d, 0x5e} or
      Protection in {3, 4})
    </require>
    <example verdict="pass">mme > ue Security-Mode-Command Protection=3</example>
    <example verdict="fail">mme > ue Security-Mode-Command Protection=1</example>
    <example verdict="fail">mme > ue Attach-Accept Protection=4</example>
  </invariant>

  <invariant id="nas-eps.first-message-is-not-ciphered" severity="major" source="3GPP TS 24.301 §4.4.5">
    <title>The first message of a connection is not ciphered as a whole</title>
    <when where="Initial == 1 and not Outer and Protection"/>
    <require as="a header that the MME can read without keys">not Protection in {2, 4}</require>
    <example verdict="pass">ue > mme Attach-Request Initial=1 Protection=1</example>
    <example verdict="fail">ue > mme Attach-Request Initial=1 Protection=2</example>
  </invariant>

  <invariant id="nas-eps.protected-request-names-its-key" severity="major" source="3GPP TS 24.301 §4.4.2.3">
    <title>A request that is integrity protected says with which keys</title>
    <when message="from-ue" where="KSI and not Outer and Protection in {1, 2}"/>
    <require as="the key set identifier of the current security context">KSI != 7</require>
    <example verdict="pass">ue > mme Attach-Request Protection=1 KSI=0</example>
    <example verdict="fail">ue > mme Attach-Request Protection=1 KSI=7</example>
  </invariant>

  <invariant id="nas-eps.container-repeats-first-message" severity="major" source="3GPP TS 24.301 §5.4.3.3">
    <title>A message in a NAS message container is the UE's request again</title>
    <when message="emm" where="Connection and Outer == 0x5e">
      <preceded-by where="Copy == 0 and Uplink == 1 and MM-Type in {0x41, 0x48}" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by where="Copy == 0 and Uplink == 1 and MM-Type in {0x41, 0x48}" as="the request" same="Connection"
                 within="$nas-procedure">
      <require as="the same message">MM-Type == ${MM-Type}</require>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request
      ue > mme Attach-Request Copy=1 Outer=0x5e
    </example>
    <example verdict="fail">
      ue > mme Attach-Request
      ! ue > mme Detach-Request Copy=1 Outer=0x5e
    </example>
  </invariant>

  <invariant id="nas-eps.null-cipher-is-readable" severity="critical" source="3GPP TS 24.301 §4.4.5">
    <title>After the null ciphering algorithm is chosen, what follows the security header is a plain message</title>
    <when where="Connection and not Outer and Protection in {2, 4}">
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering == 0" same="Connection"
                   within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
      <preceded-by message="Security-Mode-Command" where="Protection == 3 and Ciphering == 0" same="Connection"
                   within="$nas-history">
        <since where="Protection == 3 or (Protection in {0, 1} and MM-Type == 0x5f)" same="Connection"/>
      </preceded-by>
    </when>
    <require as="a readable message">not nas_eps.ciphered</require>
    <example verdict="pass">
      mme > ue Security-Mode-Command Protection=3 Ciphering=0
      ue > mme Security-Mode-Complete Protection=4
    </example>
    <example verdict="fail">
      mme > ue Security-Mode-Command Protection=3 Ciphering=0
      ! ue > mme Ciphered-Message Protection=4
    </example>
  </invariant>

  <invariant id="nas-eps.challenge-has-separation-bit" severity="critical" source="3GPP TS 24.301 §5.4.2.6">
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
    <example verdict="pass">mme > ue Authentication-Request AUTN=01 Separation-Bit=1</example>
    <example verdict="fail">
      ! mme > ue Authentication-Request AUTN=01 Separation-Bit=0
      ue > mme Authentication-Failure MM-Cause=26
    </example>
  </invariant>

  <invariant id="nas-eps.resynchronisation-gives-new-challenge" severity="critical" source="3GPP TS 24.301 §5.4.2.7">
    <title>After a synch failure the network sends a new challenge, and the UE accepts its sequence number</title>
    <when message="Authentication-Request Authentication-Failure" where="Connection and (AUTN or MM-Cause == 21)">
      <preceded-by message="Authentication-Failure" where="MM-Cause == 21" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <all-of>
        <require as="a challenge">AUTN</require>
        <not-preceded-by message="Authentication-Request" as="an earlier use of this challenge" same="Connection AUTN"
                         within="$nas-procedure">
          <since protocol="s1ap" message="opening" same="Connection"/>
        </not-preceded-by>
      </all-of>
      <all-of>
        <require as="a synch failure">MM-Cause</require>
        <not-preceded-by message="Authentication-Failure" where="MM-Cause == 21" count="2" as="a synch failure"
                         same="Connection" within="$nas-procedure">
          <since protocol="s1ap" message="opening" same="Connection"/>
        </not-preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      mme > ue Authentication-Request AUTN=01
      ue > mme Authentication-Failure MM-Cause=21
      mme > ue Authentication-Request AUTN=02
    </example>
    <example verdict="fail">
      mme > ue Authentication-Request AUTN=01
      ue > mme Authentication-Failure MM-Cause=21
      ! mme > ue Authentication-Request AUTN=01
    </example>
    <example verdict="fail">
      ue > mme Authentication-Failure MM-Cause=21
      ue > mme Authentication-Failure MM-Cause=21
      ! ue > mme Authentication-Failure MM-Cause=21
    </example>
  </invariant>

  <invariant id="nas-eps.security-mode-follows-authentication" severity="critical" source="3GPP TS 24.301 §4.4.4.3, §5.4.3.2">
    <title>A UE that has no keys is authenticated before security is started</title>
    <!-- An emergency needs no authentication, and a mapped context comes from another generation's keys. -->
    <when message="Security-Mode-Command" where="Connection and Integrity != 0 and not (Mapped == 1)">
      <preceded-by message="Attach-Request" where="Initial == 1 and Protection == 0 and KSI == 7" same="Connection"
                   within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Authentication-Response" same="Connection" within="$nas-procedure">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1 Protection=0 KSI=7
      ue > mme Authentication-Response
      mme > ue Security-Mode-Command Integrity=2
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Initial=1 Protection=0 KSI=7
      ue > mme Authentication-Failure
      ! mme > ue Security-Mode-Command Integrity=2
    </example>
  </invariant>

  <invariant id="nas-eps.security-mode-uses-new-keys" severity="critical" source="3GPP TS 24.301 §5.4.3.2">
    <title>The Security Mode Command after an authentication names its keys, and counts from 0</title>
    <when message="Security-Mode-Command" where="Connection and Sequence and KSI and Integrity != 0 and not (Mapped == 1)">
      <preceded-by message="Authentication-Response" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by where="Protection in {2..4}" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <require as="the sequence number 0">Sequence == 0</require>
    <preceded-by message="Authentication-Request" same="Connection" within="$nas-procedure">
      <require as="the key set identifier of the challenge">KSI == ${KSI}</require>
    </preceded-by>
    <example verdict="pass">
      mme > ue Authentication-Request Protection=0 KSI=1
      ue > mme Authentication-Response Protection=0
      mme > ue Security-Mode-Command KSI=1 Integrity=2 Sequence=0
    </example>
    <example verdict="fail">
      mme > ue Authentication-Request Protection=0 KSI=1
      ue > mme Authentication-Response Protection=0
      ! mme > ue Security-Mode-Command KSI=0 Integrity=2 Sequence=0
    </example>
  </invariant>

  <invariant id="nas-eps.capabilities-are-replayed" severity="critical" source="3GPP TS 24.301 §5.4.3.2, §5.4.3.3">
    <title>The Security Mode Command replays the security capabilities that the UE sent</title>
    <when message="Security-Mode-Command" where="Connection and Capability">
      <preceded-by message="from-ue" where="Capability" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="from-ue" where="Capability" as="the UE's request" same="Connection" within="$nas-procedure">
      <require as="the same capabilities">
        Capability == ${Capability} and (not GPRS-Capability or GPRS-Capability == ${GPRS-Capability})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Capability=0xe0e00000
      mme > ue Security-Mode-Command Capability=0xe0e00000
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Capability=0xe0e0c040
      ! mme > ue Security-Mode-Command Capability=0xe0e00000
    </example>
  </invariant>

  <invariant id="nas-eps.algorithms-are-supported" severity="critical" source="3GPP TS 24.301 §5.4.3.2, §5.4.3.3">
    <title>The network selects algorithms that the UE supports</title>
    <when message="Security-Mode-Command" where="Capability and Copy == 0"/>
    <require as="a ciphering algorithm of the UE">Ciphering == 0 or Ciphering == Offered-Ciphering</require>
    <require as="an integrity algorithm of the UE">Integrity == 0 or Integrity == Offered-Integrity</require>
    <example verdict="pass">
      mme > ue Security-Mode-Command Capability=1 Ciphering=0 Integrity=2 Offered-Integrity=1 Offered-Integrity=2
    </example>
    <example verdict="fail">
      mme > ue Security-Mode-Command Capability=1 Ciphering=0 Integrity=3 Offered-Integrity=1 Offered-Integrity=2
    </example>
  </invariant>

  <invariant id="nas-eps.integrity-is-not-null" severity="critical" source="3GPP TS 24.301 §4.4.4.1">
    <title>The null integrity algorithm is not selected for an ordinary attach</title>
    <when message="Security-Mode-Command" where="Connection and Integrity">
      <preceded-by message="Attach-Request" where="Attach-Type in {1, 2}" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
      <not-preceded-by message="PDN-Connectivity-Request" where="Request-Type in {3, 4, 6}" same="Connection"
                       within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </not-preceded-by>
    </when>
    <require as="a real integrity algorithm">Integrity != 0</require>
    <example verdict="pass">
      ue > mme Attach-Request Attach-Type=1
      mme > ue Security-Mode-Command Integrity=2
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Attach-Type=1
      ! mme > ue Security-Mode-Command Integrity=0
    </example>
  </invariant>

  <invariant id="nas-eps.completion-has-what-was-asked" severity="major" source="3GPP TS 24.301 §5.4.3.3, §8.2.21.2">
    <title>Security Mode Complete has the IMEISV, if the command asked for it</title>
    <when message="Security-Mode-Complete" where="Connection and not msg.malformed">
      <preceded-by message="Security-Mode-Command" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Security-Mode-Command" same="Connection" within="$nas-procedure">
      <require as="what the command asked for">not IMEISV-Requested == 1 or ${IE} == "IMEISV"</require>
    </preceded-by>
    <example verdict="pass">
      mme > ue Security-Mode-Command IMEISV-Requested=1
      ue > mme Security-Mode-Complete IE=IMEISV
    </example>
    <example verdict="fail">
      mme > ue Security-Mode-Command IMEISV-Requested=1
      ! ue > mme Security-Mode-Complete
    </example>
  </invariant>

  <invariant id="nas-eps.acceptance-follows-security-mode" severity="critical" source="3GPP TS 24.301 §4.4.2.3, §4.4.4.3">
    <title>A UE that came without protection is accepted only after it has completed security mode</title>
    <when message="Attach-Accept Tracking-Area-Update-Accept ESM-Information-Request" where="Connection and Protection != 0">
      <preceded-by where="Initial == 1 and Protection == 0" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="Security-Mode-Complete" same="Connection" within="$nas-procedure">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1 Protection=0
      ue > mme Security-Mode-Complete
      mme > ue Attach-Accept
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Initial=1 Protection=0
      ue > mme Security-Mode-Reject
      ! mme > ue Attach-Accept
    </example>
  </invariant>

  <invariant id="nas-eps.sequence-number-is-new" severity="major" source="3GPP TS 24.301 §4.4.3.1, §4.4.3.2">
    <title>A sequence number is not used again with the same keys, unless the counter has gone round</title>
    <when where="Connection and Sequence and Copy == 0 and Protection in {1, 2}">
      <preceded-by where="Copy == 0" same="Connection Uplink Sequence" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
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
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > ue Attach-Accept Sequence=1 MAC=11
      mme > ue Attach-Accept Sequence=1 MAC=11
    </example>
    <example verdict="fail">
      mme > ue Attach-Accept Sequence=1 MAC=11
      ! mme > ue Identity-Request Sequence=1 MAC=12
    </example>
    <example verdict="fail">
      ue > mme Identity-Response Sequence=1 MAC=11
      ! ue > mme Identity-Response Sequence=1 MAC=11
    </example>
  </invariant>

  <invariant id="nas-eps.sequence-number-goes-up" severity="major" source="3GPP TS 24.301 §4.4.3.1">
    <title>A sequence number does not go back within a connection</title>
    <when message="emm esm" where="Connection and Sequence and Copy == 0 and Protection == 2">
      <preceded-by where="Sequence and Copy == 0 and Protection in {2..4}" same="Connection Uplink" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by where="Sequence and Copy == 0 and Protection in {2..4}" as="the sender's last message"
                   same="Connection Uplink" within="$nas-history">
        <require as="a lower sequence number">(${Sequence} + 256 - Sequence) % 256 lt 128</require>
      </preceded-by>
      <preceded-by where="Copy == 0 and Uplink == 0" as="the same message" same="Connection Uplink Sequence MAC"
                   within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > ue Attach-Accept Sequence=255 MAC=11
      mme > ue Identity-Request Sequence=0 MAC=12
    </example>
    <example verdict="fail">
      mme > ue Attach-Accept Sequence=5 MAC=11
      ! mme > ue Identity-Request Sequence=2 MAC=12
    </example>
  </invariant>

  <invariant id="nas-eps.keys-are-for-the-serving-network" severity="critical" source="3GPP TS 29.272 §5.2.3.1.1, §5.2.3.1.3, §7.3.9">
    <title>The MME asks for vectors in the name of the PLMN that the UE is in, as the keys depend on it</title>
    <!-- AVP 1408 asks for vectors for E-UTRAN. -->
    <when protocol="diameter" message="AIR" where="diameter.avp.code == 1408 and diameter.Visited-PLMN-Id and e212.imsi">
      <preceded-by message="Attach-Request Identity-Response" where="s1ap.tai.plmn" same="e212.imsi" within="5s"/>
    </when>
    <preceded-by message="Attach-Request Identity-Response" where="s1ap.tai.plmn" same="e212.imsi" within="5s">
      <require as="the PLMN of the UE's tracking area">
        string(s1ap.tai.plmn) == string(${diameter.Visited-PLMN-Id})
        or s1ap.tai.plmn_as_in_nas == number(${diameter.Visited-PLMN-Id})
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > mme nas-eps/Attach-Request IMSI=001010000000001 s1ap.tai.plmn="00f110"
      mme > hss diameter/AIR diameter.avp.code=1408 e212.imsi=001010000000001 diameter.Visited-PLMN-Id=00:f1:10
    </example>
    <example verdict="fail">
      ue > mme nas-eps/Attach-Request IMSI=001010000000001 s1ap.tai.plmn="00f110"
      ! mme > hss diameter/AIR diameter.avp.code=1408 e212.imsi=001010000000001 diameter.Visited-PLMN-Id=64:f0:00
    </example>
  </invariant>
</part>
