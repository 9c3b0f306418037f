<?xml version="1.0" encoding="UTF-8"?>
<part title="The ids of a UE's connection">
  <invariant id="s1ap.uplink-has-connection" severity="major" source="3GPP TS 36.413 §10.6">
    <title>The eNB uses a UE id only between opening its connection and completing its release</title>
    <when message="Uplink-NAS-Transport Initial-Context-Setup-Response E-RAB-Setup-Response E-RAB-Release-Indication
                   E-RAB-Modification-Indication Handover-Required Handover-Notify UE-Context-Release-Request
                   UE-Capability-Info-Indication"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="eNB-UE-ID msg.src" within="$connection">
      <since message="UE-Context-Release-Complete" same="eNB-UE-ID MME-UE-ID msg.src msg.dst"/>
      <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      +25h enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1</example>
  </invariant>

  <invariant id="s1ap.downlink-has-connection" severity="critical" source="3GPP TS 36.413 §10.6">
    <title>The MME addresses a UE by an id that the eNB gave out since the last set-up</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request E-RAB-Setup-Request E-RAB-Modify-Request
                   E-RAB-Release-Command UE-Context-Modification-Request"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="eNB-UE-ID msg.src=msg.dst" within="$connection">
      <since message="S1-Setup-Response" where="not IE == 228" same="msg.src msg.dst msg.sport msg.dport"/>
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
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb S1-Setup-Response
      ! mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.downlink-stops-at-release" severity="major" source="3GPP TS 36.413 §10.6">
    <title>The MME sends nothing on a connection whose release is complete</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request E-RAB-Setup-Request E-RAB-Modify-Request
                   E-RAB-Release-Command UE-Context-Modification-Request">
      <preceded-by message="UE-Context-Release-Complete"
                   same="MME-UE-ID eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late"/>
    </when>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
                 as="the opening of a new connection with this id" same="eNB-UE-ID msg.src=msg.dst" within="$late">
      <since message="UE-Context-Release-Complete"
             same="MME-UE-ID eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.uplink-stops-at-reset" severity="major" source="3GPP TS 36.413 §8.7.1.2, §8.7.3.1">
    <title>After a full reset or a new set-up, the eNB uses no connection from before it</title>
    <when message="Uplink-NAS-Transport E-RAB-Release-Indication E-RAB-Modification-Indication Handover-Required
                   UE-Context-Release-Request UE-Capability-Info-Indication">
      <preceded-by message="Reset-Acknowledge S1-Setup-Response" where="not MME-UE-ID and not eNB-UE-ID and not IE == 228"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$connection">
        <preceded-by message="Reset S1-Setup-Request" where="not s1ap.ResetType == 1"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="eNB-UE-ID msg.src" within="$connection">
      <since message="Reset S1-Setup-Request" where="not s1ap.ResetType == 1 and not IE == 228"
             same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Reset
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Reset-Acknowledge
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      enb > mme Reset
      mme > enb Reset-Acknowledge
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.uplink-stops-at-core-reset" severity="major" source="3GPP TS 36.413 §8.7.1.2">
    <title>Once it has acknowledged a full reset, the eNB uses no connection from before it</title>
    <when message="Uplink-NAS-Transport E-RAB-Release-Indication E-RAB-Modification-Indication Handover-Required
                   UE-Context-Release-Request UE-Capability-Info-Indication">
      <preceded-by message="Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport" within="$connection">
        <preceded-by message="Reset" where="s1ap.ResetType == 0"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                            ENB-CP-Relocation-Indication" as="the opening of this UE's connection" same="eNB-UE-ID msg.src"
                   within="$connection">
        <since message="Reset" where="s1ap.ResetType == 0"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
      <preceded-by message="Reset" as="a further reset that is under way" where="s1ap.ResetType == 0"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
        <since message="Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > enb Reset s1ap.ResetType=0
      enb > mme Reset-Acknowledge
      enb > mme Initial-UE-Message eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Reset s1ap.ResetType=0
      enb > mme Reset-Acknowledge
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 36.413 §10.6">
    <title>The eNB pairs its UE id with the one that the MME gave</title>
    <when message="Uplink-NAS-Transport E-RAB-Release-Indication E-RAB-Modification-Indication Handover-Required
                   UE-Context-Release-Request UE-Capability-Info-Indication">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
               same="eNB-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   as="the last message for this UE"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the MME-UE-ID that came with it">MME-UE-ID == ${MME-UE-ID}</require>
      </preceded-by>
      <!-- That message may itself be wrong, or be late for an earlier connection with this eNB-UE-ID. -->
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   as="an earlier one with this pair of ids"
                   same="MME-UE-ID eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
               same="eNB-UE-ID msg.src"/>
        <started-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                    same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command" as="the release of an earlier connection with this eNB-UE-ID"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
               same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="pass" title="a late message for an earlier connection">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=6 eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=8 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.downlink-keeps-ue-ids" severity="critical" source="3GPP TS 36.413 §10.6">
    <title>The MME keeps its UE id for as long as the connection lasts</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request E-RAB-Setup-Request E-RAB-Modify-Request
                   E-RAB-Release-Command UE-Context-Modification-Request">
      <preceded-by message="Uplink-NAS-Transport"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication"
               same="eNB-UE-ID msg.src=msg.dst"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Uplink-NAS-Transport" as="the UE's last message"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the MME-UE-ID that it has">MME-UE-ID == ${MME-UE-ID}</require>
      </preceded-by>
      <!-- The eNB may be the one that is wrong, or the MME may have announced a new id. -->
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   as="an earlier message with this pair of ids"
                   same="MME-UE-ID eNB-UE-ID msg.src msg.dst msg.sport msg.dport" within="$late">
        <started-by message="Uplink-NAS-Transport"
                    same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="pass" title="the fault is in the uplink">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=8 eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb Downlink-NAS-Transport MME-UE-ID=8 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.radio-id-is-unique" severity="critical" source="3GPP TS 36.413 §8.6.2.1">
    <title>The eNB does not open a connection with a UE id that is in use</title>
    <when message="Initial-UE-Message">
      <preceded-by message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport" within="$late"/>
      <preceded-by message="Downlink-NAS-Transport" where="count(eNB-UE-ID) == 1"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <!-- Once it has a context, a UE may leave by a handover that this interface does not show. -->
    <any-of>
      <preceded-by message="UE-Context-Release-Request UE-Context-Release-Complete Error-Indication
                            Initial-Context-Setup-Response Initial-Context-Setup-Failure Handover-Request-Acknowledge
                            Path-Switch-Request" as="the release of that connection, or the set-up of its context"
                   same="eNB-UE-ID msg.src msg.dst" within="$late">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command Reroute-NAS-Request Error-Indication" as="the MME's ending it"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-UE-Message eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Initial-UE-Message eNB-UE-ID=1
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Initial-UE-Message eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.core-id-is-unique" severity="critical" source="3GPP TS 36.413 §8.6.2.2, §10.6">
    <title>The MME does not give a UE id that is in use to a second connection</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request">
      <preceded-by message="Downlink-NAS-Transport Initial-Context-Setup-Request"
                   same="MME-UE-ID msg.src msg.dst msg.sport msg.dport" within="$timeout">
        <require>eNB-UE-ID != ${eNB-UE-ID}</require>
      </preceded-by>
      <preceded-by message="Initial-UE-Message"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="MME-UE-ID eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="UE-Context-Release-Command UE-Context-Release-Complete Error-Indication Reroute-NAS-Request
                            Path-Switch-Request Handover-Request-Acknowledge" as="the release of the other connection"
                   same="MME-UE-ID" within="$late">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="MME-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="MME-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-UE-Message eNB-UE-ID=2
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=2
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Initial-UE-Message eNB-UE-ID=2
      ! mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.release-has-both-ids" severity="minor" source="3GPP TS 36.413 §8.3.3.2">
    <title>UE Context Release Command has both UE ids if the MME knows both</title>
    <when message="UE-Context-Release-Command">
      <preceded-by message="Uplink-NAS-Transport"
                   same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="UE-Context-Release-Complete"
               same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </when>
    <require as="the eNB-UE-ID too">eNB-UE-ID</require>
    <example verdict="pass">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      mme > enb UE-Context-Release-Command MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb UE-Context-Release-Command MME-UE-ID=7
    </example>
  </invariant>

  <invariant id="s1ap.error-names-the-ue" severity="minor" source="3GPP TS 36.413 §8.7.2.2, §10.6">
    <title>An Error Indication about a wrong UE id has the ids that were received</title>
    <when message="Error-Indication" where="s1ap.radioNetwork in {13..15}"/>
    <require as="a UE id">MME-UE-ID or eNB-UE-ID</require>
    <!-- A few messages have only one id, and so has an error about them. -->
    <any-of>
      <require as="both UE ids">MME-UE-ID and eNB-UE-ID</require>
      <preceded-by where="MME-UE-ID xor eNB-UE-ID" as="a message with only one id" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$reaction">
        <started-by where="MME-UE-ID and eNB-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command Path-Switch-Request" as="a message that names an id alone"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <started-by where="MME-UE-ID and eNB-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Error-Indication MME-UE-ID=7 eNB-UE-ID=1 s1ap.radioNetwork=13
    </example>
    <example verdict="fail">mme > enb Error-Indication s1ap.radioNetwork=13</example>
    <example verdict="fail" at-rest="false">
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb Error-Indication eNB-UE-ID=1 s1ap.radioNetwork=13
    </example>
  </invariant>

  <invariant id="s1ap.wrong-id-gets-error" severity="minor" source="3GPP TS 36.413 §10.6">
    <title>The MME answers an uplink message that has a wrong eNB-UE-ID with an Error Indication</title>
    <when message="Uplink-NAS-Transport">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="MME-UE-ID and eNB-UE-ID"
                   same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request ENB-CP-Relocation-Indication
                        UE-Context-Release-Complete" same="eNB-UE-ID msg.src msg.dst"/>
        <require>eNB-UE-ID != ${eNB-UE-ID}</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                            ENB-CP-Relocation-Indication" as="the opening of this UE's connection" same="eNB-UE-ID msg.src"
                   within="$connection">
        <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src=msg.dst msg.dst=msg.src"
                    within="$association"/>
      </preceded-by>
      <followed-by message="Error-Indication" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=2
      mme > enb Error-Indication MME-UE-ID=7 eNB-UE-ID=2
    </example>
    <example verdict="fail">
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Uplink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=2
      mme > enb Downlink-NAS-Transport MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>
</part>
