<?xml version="1.0" encoding="UTF-8"?>
<part title="The ids of a UE's connection">
  <invariant id="ngap.uplink-has-connection" severity="major" source="3GPP TS 38.413 §10.6">
    <title>The RAN node uses a UE id only between opening its connection and completing its release</title>
    <when message="Uplink-NAS-Transport Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response
                   PDU-Session-Resource-Notify PDU-Session-Resource-Modify-Indication Handover-Required Handover-Notify
                   UE-Context-Release-Request UE-Radio-Capability-Info-Indication"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="RAN-UE-ID msg.src" within="$connection">
      <since message="UE-Context-Release-Complete" same="RAN-UE-ID AMF-UE-ID msg.src msg.dst"/>
      <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      +25h gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1</example>
  </invariant>

  <invariant id="ngap.downlink-has-connection" severity="critical" source="3GPP TS 38.413 §10.6">
    <title>The AMF addresses a UE by an id that the RAN node gave out since the last set-up</title>
    <!-- With an Old AMF IE, the connection was opened to another AMF. -->
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request
                   PDU-Session-Resource-Modify-Request PDU-Session-Resource-Release-Command
                   UE-Context-Modification-Request" where="not IE == 48"/>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="RAN-UE-ID msg.src=msg.dst" within="$connection">
      <since message="NG-Setup-Response" where="not IE == 147" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb NG-Setup-Response
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb NG-Setup-Response
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.downlink-stops-at-release" severity="major" source="3GPP TS 38.413 §10.6">
    <title>The AMF sends nothing on a connection whose release is complete</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request
                   PDU-Session-Resource-Modify-Request PDU-Session-Resource-Release-Command
                   UE-Context-Modification-Request">
      <preceded-by message="UE-Context-Release-Complete"
                   same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late"/>
    </when>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
                 as="the opening of a new connection with this id" same="RAN-UE-ID msg.src=msg.dst" within="$late">
      <since message="UE-Context-Release-Complete"
             same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.uplink-stops-at-reset" severity="major" source="3GPP TS 38.413 §8.7.4.2, §8.7.1.1">
    <title>After a full reset or a new set-up, the RAN node uses no connection from before it</title>
    <when message="Uplink-NAS-Transport PDU-Session-Resource-Notify PDU-Session-Resource-Modify-Indication
                   Handover-Required UE-Context-Release-Request UE-Radio-Capability-Info-Indication">
      <preceded-by message="NG-Reset-Acknowledge NG-Setup-Response"
                   where="not AMF-UE-ID and not RAN-UE-ID and not IE == 147"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$connection">
        <preceded-by message="NG-Reset NG-Setup-Request" where="not ngap.ResetType == 1"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="NG-Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
                 as="the opening of this UE's connection" same="RAN-UE-ID msg.src" within="$connection">
      <since message="NG-Reset NG-Setup-Request" where="not ngap.ResetType == 1 and not IE == 147"
             same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf NG-Reset
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb NG-Reset-Acknowledge
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      gnb > amf NG-Reset
      amf > gnb NG-Reset-Acknowledge
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.uplink-stops-at-core-reset" severity="major" source="3GPP TS 38.413 §8.7.4.2">
    <title>Once it has acknowledged a full reset, the RAN node uses no connection from before it</title>
    <when message="Uplink-NAS-Transport PDU-Session-Resource-Notify PDU-Session-Resource-Modify-Indication
                   Handover-Required UE-Context-Release-Request UE-Radio-Capability-Info-Indication">
      <preceded-by message="NG-Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport" within="$connection">
        <preceded-by message="NG-Reset" where="ngap.ResetType == 0"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="NG-Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                            RAN-CP-Relocation-Indication" as="the opening of this UE's connection" same="RAN-UE-ID msg.src"
                   within="$connection">
        <since message="NG-Reset" where="ngap.ResetType == 0"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
      <preceded-by message="NG-Reset" as="a further reset that is under way" where="ngap.ResetType == 0"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
        <since message="NG-Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > gnb NG-Reset ngap.ResetType=0
      gnb > amf NG-Reset-Acknowledge
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb NG-Reset ngap.ResetType=0
      gnb > amf NG-Reset-Acknowledge
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 38.413 §10.6">
    <title>The RAN node pairs its UE id with the one that the AMF gave</title>
    <when message="Uplink-NAS-Transport PDU-Session-Resource-Notify PDU-Session-Resource-Modify-Indication
                   Handover-Required UE-Context-Release-Request UE-Radio-Capability-Info-Indication">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
               same="RAN-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   as="the last message for this UE"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the AMF-UE-ID that came with it">AMF-UE-ID == ${AMF-UE-ID}</require>
      </preceded-by>
      <!-- That message may itself be wrong, or be late for an earlier connection with this RAN-UE-ID. -->
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   as="an earlier one with this pair of ids"
                   same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
               same="RAN-UE-ID msg.src"/>
        <started-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                    same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command" as="the release of an earlier connection with this RAN-UE-ID"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
               same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="pass" title="a late message for an earlier connection">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=6 RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=8 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.downlink-keeps-ue-ids" severity="critical" source="3GPP TS 38.413 §10.6">
    <title>The AMF keeps its UE id for as long as the connection lasts</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request
                   PDU-Session-Resource-Modify-Request PDU-Session-Resource-Release-Command
                   UE-Context-Modification-Request" where="not IE == 48">
      <preceded-by message="Uplink-NAS-Transport"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication"
               same="RAN-UE-ID msg.src=msg.dst"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Uplink-NAS-Transport" as="the UE's last message"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the AMF-UE-ID that it has">AMF-UE-ID == ${AMF-UE-ID}</require>
      </preceded-by>
      <!-- The RAN node may be the one that is wrong, or the AMF may have announced a new id. -->
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   as="an earlier message with this pair of ids"
                   same="AMF-UE-ID RAN-UE-ID msg.src msg.dst msg.sport msg.dport" within="$late">
        <started-by message="Uplink-NAS-Transport"
                    same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="pass" title="the fault is in the uplink">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=8 RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=8 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.radio-id-is-unique" severity="critical" source="3GPP TS 38.413 §8.6.1.2; TS 38.401 §6.2.1">
    <title>The RAN node does not open a connection with a UE id that is in use</title>
    <when message="Initial-UE-Message">
      <preceded-by message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport" within="$late"/>
      <preceded-by message="Downlink-NAS-Transport" where="count(RAN-UE-ID) == 1"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <!-- Once it has a context, a UE may leave by a handover that this interface does not show. -->
    <any-of>
      <preceded-by message="UE-Context-Release-Request UE-Context-Release-Complete Error-Indication
                            Initial-Context-Setup-Response Initial-Context-Setup-Failure Handover-Request-Acknowledge
                            Path-Switch-Request" as="the release of that connection, or the set-up of its context"
                   same="RAN-UE-ID msg.src msg.dst" within="$late">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command Reroute-NAS-Request Error-Indication" as="the AMF's ending it"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="Initial-UE-Message" same="RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-UE-Message RAN-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf Initial-UE-Message RAN-UE-ID=1
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Initial-UE-Message RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.core-id-is-unique" severity="critical" source="3GPP TS 38.413 §8.6.2.2; TS 38.401 §6.2.1">
    <title>The AMF does not give a UE id that is in use to a second connection</title>
    <when message="Downlink-NAS-Transport Initial-Context-Setup-Request" where="not IE == 48">
      <preceded-by message="Downlink-NAS-Transport Initial-Context-Setup-Request"
                   same="AMF-UE-ID msg.src msg.dst msg.sport msg.dport" within="$timeout">
        <require>RAN-UE-ID != ${RAN-UE-ID}</require>
      </preceded-by>
      <preceded-by message="Initial-UE-Message"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="AMF-UE-ID RAN-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="UE-Context-Release-Command UE-Context-Release-Complete Error-Indication Reroute-NAS-Request
                            Path-Switch-Request Handover-Request-Acknowledge" as="the release of the other connection"
                   same="AMF-UE-ID" within="$late">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="AMF-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="Downlink-NAS-Transport Initial-Context-Setup-Request"
               same="AMF-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=2
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Initial-UE-Message RAN-UE-ID=2
      ! amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=2
    </example>
  </invariant>

  <invariant id="ngap.release-has-both-ids" severity="minor" source="3GPP TS 38.413 §8.3.3.2">
    <title>UE Context Release Command has both UE ids if the AMF knows both</title>
    <when message="UE-Context-Release-Command">
      <preceded-by message="Uplink-NAS-Transport"
                   same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="UE-Context-Release-Complete"
               same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </when>
    <require as="the RAN-UE-ID too">RAN-UE-ID</require>
    <example verdict="pass">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb UE-Context-Release-Command AMF-UE-ID=7 RAN-UE-ID=1
    </example>
    <example verdict="fail">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb UE-Context-Release-Command AMF-UE-ID=7
    </example>
  </invariant>

  <invariant id="ngap.error-names-the-ue" severity="minor" source="3GPP TS 38.413 §8.7.5.2, §10.6">
    <title>An Error Indication about a wrong UE id has the ids that were received</title>
    <when message="Error-Indication" where="ngap.radioNetwork in {14, 15}"/>
    <require as="a UE id">AMF-UE-ID or RAN-UE-ID</require>
    <!-- A few messages have only one id, and so has an error about them. -->
    <any-of>
      <require as="both UE ids">AMF-UE-ID and RAN-UE-ID</require>
      <preceded-by where="AMF-UE-ID xor RAN-UE-ID" as="a message with only one id" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$reaction">
        <started-by where="AMF-UE-ID and RAN-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command Path-Switch-Request" as="a message that names an id alone"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <started-by where="AMF-UE-ID and RAN-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      amf > gnb Error-Indication AMF-UE-ID=7 RAN-UE-ID=1 ngap.radioNetwork=14
    </example>
    <example verdict="fail">amf > gnb Error-Indication ngap.radioNetwork=14</example>
    <example verdict="fail" at-rest="false">
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! amf > gnb Error-Indication RAN-UE-ID=1 ngap.radioNetwork=14
    </example>
  </invariant>

  <invariant id="ngap.wrong-id-gets-error" severity="minor" source="3GPP TS 38.413 §10.6">
    <title>The AMF answers an uplink message that has a wrong RAN-UE-ID with an Error Indication</title>
    <when message="Uplink-NAS-Transport">
      <preceded-by message="initiating Path-Switch-Request-Acknowledge" where="AMF-UE-ID and RAN-UE-ID"
                   same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request RAN-CP-Relocation-Indication
                        UE-Context-Release-Complete" same="RAN-UE-ID msg.src msg.dst"/>
        <require>RAN-UE-ID != ${RAN-UE-ID}</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request
                            RAN-CP-Relocation-Indication" as="the opening of this UE's connection" same="RAN-UE-ID msg.src"
                   within="$connection">
        <started-by message="NG-Setup-Response" where="not IE == 147" same="msg.src=msg.dst msg.dst=msg.src"
                    within="$association"/>
      </preceded-by>
      <followed-by message="Error-Indication" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="NG-Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=2
      amf > gnb Error-Indication AMF-UE-ID=7 RAN-UE-ID=2
    </example>
    <example verdict="fail">
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
      ! gnb > amf Uplink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=2
      amf > gnb Downlink-NAS-Transport AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>
</part>
