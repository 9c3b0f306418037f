<?xml version="1.0" encoding="UTF-8"?>
<!--
  NAS for 5G (3GPP TS 24.501 V19.6.2): mobility management (5GMM) and session management (5GSM). Each message follows its
  table in clause 8. "least" is the shortest value that the known releases allow; a longer value is never a fault.
  An option whose name starts with "Old" has the type that an early version gave it.
-->
<protocol name="nas-5gs" title="Non-Access Stratum for 5G">
  <recognise wireshark="nas-5gs"/>

  <inherit name="ngap.connection" alias="Connection" varies="true"/>
  <inherit name="ngap.RAN_UE_NGAP_ID" alias="RAN-UE-ID" type="number" varies="true"/>
  <inherit name="ngap.AMF_UE_NGAP_ID" alias="AMF-UE-ID" type="number" varies="true"/>
  <inherit name="ngap.tai.tac" type="number"/>
  <inherit name="ngap.tai.network" type="number"/>
  <inherit name="ngap.tai.network_as_in_nas" type="number"/>
  <option-format name="nas_5gs.ie" alias="IE" long="0x70..0x7f"/>

  <!-- The network sends these again, with a new sequence number, each time that its timer runs out. -->
  <repeat within="20s"
          message="Authentication-Request Security-Mode-Command Identity-Request Registration-Accept Configuration-Update-Command
                   Network-Deregistration-Request PDU-Session-Modification-Command PDU-Session-Release-Command"
          same="Copy Connection AMF-UE-ID MM-Type SM-Type RAND eap.id KSI Identity-Type S-TMSI Session PTI"/>

  <binary>
    <!--
      What the outer message tells: whether this one is a copy; its way (1 down, 2 up, 3 up as the first of a connection,
      0 unknown); and, from an outer NAS message, whether all of it is ciphered, that message's type and its security header.
    -->
    <int name="nas_5gs.copy" alias="Copy" form="told"/>
    <int name="way" form="told"/> <int name="all_ciphered" form="told"/> <int name="outer" form="told"/>
    <int name="header" form="told"/>
    <if test="way"> <let name="nas_5gs.uplink" alias="Uplink" value="way / 2"/> <let name="nas_5gs.initial" alias="Initial" value="way / 3"/> </if>
    <if test="outer"> <let name="nas_5gs.outer.message_type" alias="Outer" value="outer"/> </if>
    <!-- A transport message also tells its PDU session id, its request type, and the cause for which it returns this one. -->
    <int name="outer_session" form="told"/> <int name="outer_request" form="told"/> <int name="outer_cause" form="told"/>
    <if test="outer_session"> <let name="nas_5gs.outer.pdu_session_id" alias="Outer-Session" value="outer_session"/> </if>
    <if test="outer_request"> <let name="nas_5gs.outer.req_type" alias="Outer-Request-Type" value="outer_request"/> </if>
    <if test="outer_cause"> <let name="nas_5gs.outer.5gmm_cause" alias="Outer-Cause" value="outer_cause"/> </if>

    <!-- HTTP gives the same media type to other things for the UE, and to parts of a 5GSM message (TS 29.502 §6.1.6.4). -->
    <if test="nas_5gs.copy and not outer">
      <peek> <int name="first"/> <int name="second"/> <int bits="8"/> <int name="fourth"/> </peek>
      <if test="not (first == 0x7e and second le 4) and not (first == 0x2e and fourth ge 0xc0)"> <ignore/> </if>
    </if>
    <ciphered name="nas_5gs.ciphered" single="true" test="all_ciphered"/>
    <int name="nas_5gs.epd" is="0x7e 0x2e"/>
    <if test="nas_5gs.epd == 0x7e">
      <int bits="4"/> <int name="nas_5gs.security_header_type" bits="4" is="0..4"/>
      <if test="not outer"> <let name="header" value="nas_5gs.security_header_type"/> </if>
      <let name="nas_5gs.protection" alias="Protection" single="true" value="header"/>
      <if test="nas_5gs.security_header_type">
        <int name="nas_5gs.msg_auth_code" alias="MAC" single="true" varies="true" bits="32"/>
        <int name="nas_5gs.seq_no" alias="Sequence" single="true" varies="true"/>
        <ciphered name="nas_5gs.ciphered" single="true" test="nas_5gs.security_header_type in {2, 4}"/>
        <int name="nas_5gs.epd" is="0x7e"/> <int bits="4"/> <int name="nas_5gs.security_header_type" bits="4" is="0"/>
      </if>
      <int name="nas_5gs.mm.message_type" alias="MM-Type" single="true"/>
      <use layout="5gmm"/>
    </if>
    <else>
      <let name="nas_5gs.protection" single="true" value="header"/>
      <int name="nas_5gs.session nas_5gs.pdu_session_id" single="true"/>
      <int name="nas_5gs.proc_trans_id" alias="PTI" single="true" varies="true"/>
      <int name="nas_5gs.sm.message_type" alias="SM-Type" single="true"/>
      <!-- Only what the UE sent can be returned. -->
      <if test="outer_cause and not nas_5gs.sm.message_type in {0xc2, 0xc3, 0xc5, 0xc7, 0xca, 0xcb, 0xd2, 0xd3, 0xd8, 0xdb}">
        <let name="nas_5gs.returned_for" alias="Returned-For" single="true" value="outer_cause"/>
      </if>
      <use layout="5gsm"/>
    </else>
  </binary>

  <!-- "Answers" is the type of the request that a message answers, where only one type can be. -->
  <layout name="5gmm">
    <switch on="nas_5gs.mm.message_type">
      <case value="0x42"> <let name="nas_5gs.answers" alias="Answers" single="true" value="0x41"/> </case>
      <case value="0x43"> <let name="nas_5gs.answers" single="true" value="0x42"/> </case>
      <case value="0x46"> <let name="nas_5gs.answers" single="true" value="0x45"/> </case>
      <case value="0x48"> <let name="nas_5gs.answers" single="true" value="0x47"/> </case>
      <case value="0x51"> <let name="nas_5gs.answers" single="true" value="0x50"/> </case>
      <case value="0x55"> <let name="nas_5gs.answers" single="true" value="0x54"/> </case>
      <case value="0x57 0x59"> <let name="nas_5gs.answers" single="true" value="0x56"/> </case>
      <case value="0x5c"> <let name="nas_5gs.answers" single="true" value="0x5b"/> </case>
      <case value="0x5e 0x5f"> <let name="nas_5gs.answers" single="true" value="0x5d"/> </case>
    </switch>
    <switch on="nas_5gs.mm.message_type">
      <case value="0x41"> <!-- Registration-Request -->
        <required name="5GS-Registration-Type" size="1">
          <use layout="key-set-high"/> <int name="nas_5gs.mm.for" bits="1"/>
          <int name="nas_5gs.mm.5gs_reg_type" alias="Registration-Type" single="true" bits="3"/>
        </required>
        <required name="5GS-Mobile-Identity" least="4" long="true">
          <use layout="identity"/> <check test="nas_5gs.mm.type_id in {1..3, 5..7}" says="it is not a SUCI, a 5G-GUTI or a PEI"/>
        </required>
        <options>
          <option name="Non-current-Native-NAS-Key-Set-Identifier" type="0xc0">
            <int name="nas_5gs.mm.tsc" bits="1"/> <int name="nas_5gs.mm.nas_key_set_id" bits="3"/>
          </option>
          <option name="5GMM-Capability" type="0x10" least="1"/>
          <option name="UE-Security-Capability" type="0x2e" least="2"> <use layout="security-capability"/> </option>
          <option name="Requested-NSSAI" type="0x2f" least="2"> <use layout="nssai"/> </option>
          <option name="Last-Visited-Registered-TAI" type="0x52" size="6"/>
          <option name="S1-UE-Network-Capability" type="0x17" least="2"> <use layout="eps-algorithms"/> </option>
          <option name="Uplink-Data-Status" type="0x40" least="2"/>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="MICO-Indication" type="0xb0"/>
          <option name="UE-Status" type="0x2b" least="1"/>
          <option name="Additional-GUTI" type="0x77" least="11">
            <use layout="identity"/> <check test="nas_5gs.mm.type_id == 2" says="it is not a 5G-GUTI"/>
          </option>
          <option name="Allowed-PDU-Session-Status" type="0x25" least="2"/>
          <option name="UE-Usage-Setting" type="0x18" least="1"/>
          <option name="Requested-DRX-Parameters" type="0x51" least="1"/>
          <option name="EPS-NAS-Message-Container" type="0x70" least="1"/>
          <option name="LADN-Indication" type="0x74"/>
          <option name="Payload-Container-Type" type="0x80">
            <int name="nas_5gs.mm.pld_cont_type" alias="Payload-Type" single="true" bits="4" valid="1..15"/>
          </option>
          <option name="Payload-Container" type="0x7b" least="1"/>
          <option name="Network-Slicing-Indication" type="0x90"/>
          <option name="5GS-Update-Type" type="0x53" least="1"/>
          <option name="Mobile-Station-Classmark-2" type="0x41" least="3"/>
          <option name="Supported-Codecs" type="0x42" least="3"/>
          <option name="NAS-Message-Container" type="0x71" least="1"> <use layout="initial-message"/> </option>
          <option name="EPS-Bearer-Context-Status" type="0x60" least="2"/>
          <option name="Requested-Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="UE-Radio-Capability-ID" type="0x67" least="1"/>
          <option name="Requested-Mapped-NSSAI" type="0x35" least="1"/>
          <option name="Additional-Information-Requested" type="0x48" least="1"/>
          <option name="Requested-WUS-Assistance-Information" type="0x1a" least="1"/>
          <option name="N5GC-Indication" type="0xa0"/>
          <option name="Requested-NB-N1-Mode-DRX-Parameters" type="0x30" least="1"/>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="NID" type="0x32" least="6"/>
          <option name="PLMN-With-Disaster-Condition" type="0x16" least="3"/>
          <option name="Requested-PEIPS-Assistance-Information" type="0x2a" least="1"/>
          <option name="Requested-T3512-Value" type="0x3b" least="1"/>
          <option name="Unavailability-Information" type="0x3c" least="1"/>
          <option name="Non-3GPP-Path-Switching-Information" type="0x3f" least="1"/>
          <option name="AUN3-Indication" type="0x56" least="1"/>
          <option name="Requested-LP-WUSPS-Assistance-Information" type="0x64" least="1"/>
        </options>
      </case>
      <case value="0x42"> <!-- Registration-Accept -->
        <required name="5GS-Registration-Result" least="1"> <use layout="registration-result"/> </required>
        <options>
          <option name="5G-GUTI" type="0x77" least="11">
            <use layout="identity"/> <check test="nas_5gs.mm.type_id == 2" says="it is not a 5G-GUTI"/>
          </option>
          <option name="Equivalent-PLMNs" type="0x4a" least="3"> <use layout="plmn-list"/> </option>
          <option name="TAI-List" type="0x54" least="7"> <peek> <use layout="listed-tacs"/> </peek> <use layout="tai-list"/> </option>
          <option name="Allowed-NSSAI" type="0x15" least="2"> <use layout="nssai"/> </option>
          <option name="Rejected-NSSAI" type="0x11" least="2"> <use layout="rejected-nssai"/> </option>
          <option name="Configured-NSSAI" type="0x31" least="2"> <use layout="nssai"/> </option>
          <option name="5GS-Network-Feature-Support" type="0x21" least="1"/>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="PDU-Session-Reactivation-Result" type="0x26" least="2"/>
          <option name="PDU-Session-Reactivation-Result-Error-Cause" type="0x72" least="2"/>
          <option name="LADN-Information" type="0x79" least="9"/>
          <option name="MICO-Indication" type="0xb0"/>
          <option name="Network-Slicing-Indication" type="0x90"/>
          <option name="Service-Area-List" type="0x27" least="4"/>
          <option name="T3512-Value" type="0x5e" least="1"/>
          <option name="Non-3GPP-De-registration-Timer-Value" type="0x5d" least="1"/>
          <option name="T3502-Value" type="0x16" least="1"/>
          <option name="Emergency-Number-List" type="0x34" least="3"/>
          <option name="Extended-Emergency-Number-List" type="0x7a" least="4"/>
          <option name="SOR-Transparent-Container" type="0x73" least="17"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="NSSAI-Inclusion-Mode" type="0xa0"/>
          <option name="Operator-defined-Access-Category-Definitions" type="0x76"/>
          <option name="Negotiated-DRX-Parameters" type="0x51" least="1"/>
          <option name="Non-3GPP-NW-Policies" type="0xd0"/>
          <option name="EPS-Bearer-Context-Status" type="0x60" least="2"/>
          <option name="Negotiated-Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="T3447-Value" type="0x6c" least="1"/>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="UE-Radio-Capability-ID" type="0x67" least="1"/>
          <option name="UE-Radio-Capability-ID-Deletion-Indication" type="0xe0"/>
          <option name="Pending-NSSAI" type="0x39" least="2"> <use layout="nssai"/> </option>
          <option name="Ciphering-Key-Data" type="0x74" least="31"/>
          <option name="CAG-Information-List" type="0x75"/>
          <option name="Truncated-5G-S-TMSI-Configuration" type="0x1b" least="1"/>
          <option name="Negotiated-WUS-Assistance-Information" type="0x1c" least="1"/>
          <option name="Negotiated-NB-N1-Mode-DRX-Parameters" type="0x29" least="1"/>
          <option name="Extended-Rejected-NSSAI" type="0x68" least="3"/>
          <option name="Service-level-AA-Container" type="0x7b" least="1"/>
          <option name="Negotiated-PEIPS-Assistance-Information" type="0x33" least="1"/>
          <option name="5GS-Additional-Request-Result" type="0x35" least="1"/>
          <option name="NSSRG-Information" type="0x70" least="4"/>
          <option name="Disaster-Roaming-Wait-Range" type="0x14" least="2"/>
          <option name="Disaster-Return-Wait-Range" type="0x2c" least="2"/>
          <option name="Disaster-PLMN-List" type="0x13"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="7"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="7"> <use layout="tai-list"/> </option>
          <option name="Extended-CAG-Information-List" type="0x71"/>
          <option name="NSAG-Information" type="0x7c" least="6"/>
          <option name="Equivalent-SNPNs" type="0x3d" least="9"/>
          <option name="NID" type="0x32" least="6"/>
          <option name="Registration-Accept-Type-6-IE-Container" type="0x7d" least="3"/>
          <option name="RAN-Timing-Synchronization" type="0x4b" least="1"/>
          <option name="Alternative-NSSAI" type="0x4c"/>
          <option name="Discontinuous-Coverage-Maximum-Time-Offset" type="0x4f" least="1"/>
          <option name="S-NSSAI-Time-Validity-Information" type="0x5b" least="21"/>
          <option name="Unavailability-Configuration" type="0x3c" least="1"/>
          <option name="Feature-Authorization-Indication" type="0x5c" least="1"/>
          <option name="On-demand-NSSAI" type="0x61" least="3"/>
          <option name="Access-Technology-Utilization-Control" type="0x63" least="2"/>
          <option name="Negotiated-LP-WUSPS-Assistance-Information" type="0x64" least="1"/>
          <option name="LP-WUS-Status" type="0x80"/>
        </options>
      </case>
      <case value="0x43"> <!-- Registration-Complete -->
        <options>
          <option name="SOR-Transparent-Container" type="0x73" least="17"/>
        </options>
      </case>
      <case value="0x44"> <!-- Registration-Reject -->
        <required name="5GMM-Cause" size="1"> <use layout="mm-cause"/> </required>
        <options>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="T3502-Value" type="0x16" least="1"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="Rejected-NSSAI" type="0x69" least="2"> <use layout="rejected-nssai"/> </option>
          <option name="CAG-Information-List" type="0x75"/>
          <option name="Extended-Rejected-NSSAI" type="0x68" least="3"/>
          <option name="Disaster-Return-Wait-Range" type="0x2c" least="2"/>
          <option name="Extended-CAG-Information-List" type="0x71"/>
          <option name="Lower-Bound-Timer-Value" type="0x3a" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="7"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Roaming" type="0x3b" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Regional" type="0x3c" least="7"> <use layout="tai-list"/> </option>
          <option name="N3IWF-Identifier" type="0x3e" least="5"/>
          <option name="TNAN-Information" type="0x4d" least="1"/>
          <option name="Extended-5GMM-Cause" type="0x62" least="1"/>
          <option name="Access-Technology-Utilization-Control" type="0x63" least="2"/>
        </options>
      </case>
      <case value="0x45"> <!-- Deregistration-Request -->
        <required name="De-registration-Type" size="1"> <use layout="key-set-high"/> <use layout="deregistration-type"/> </required>
        <required name="5GS-Mobile-Identity" least="4" long="true">
          <use layout="identity"/> <check test="nas_5gs.mm.type_id in {1..3, 5..7}" says="it is not a SUCI, a 5G-GUTI or a PEI"/>
        </required>
        <options>
          <option name="Unavailability-Information" type="0x3c" least="1"/>
          <option name="NAS-Message-Container" type="0x71" least="1"> <use layout="initial-message"/> </option>
        </options>
      </case>
      <case value="0x46"> <options/> </case> <!-- Deregistration-Accept -->
      <case value="0x47"> <!-- Network-Deregistration-Request -->
        <required name="De-registration-Type" size="1"> <int bits="4"/> <use layout="deregistration-type"/> </required>
        <options>
          <option name="5GMM-Cause" type="0x58" size="1"> <use layout="mm-cause"/> </option>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="Rejected-NSSAI" type="0x6d" least="2"> <use layout="rejected-nssai"/> </option>
          <option name="CAG-Information-List" type="0x75"/>
          <option name="Extended-Rejected-NSSAI" type="0x68" least="3"/>
          <option name="Disaster-Return-Wait-Range" type="0x2c" least="2"/>
          <option name="Extended-CAG-Information-List" type="0x71"/>
          <option name="Lower-Bound-Timer-Value" type="0x3a" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="7"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Roaming" type="0x3b" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Regional" type="0x3c" least="7"> <use layout="tai-list"/> </option>
          <option name="Access-Technology-Utilization-Control" type="0x63" least="2"/>
        </options>
      </case>
      <case value="0x48"> <options/> </case> <!-- Network-Deregistration-Accept -->
      <case value="0x4c"> <!-- Service-Request -->
        <required name="ngKSI" size="1">
          <int name="nas_5gs.mm.serv_type" alias="Service-Type" single="true" bits="4" valid="0..11"/> <use layout="key-set"/>
        </required>
        <required name="5G-S-TMSI" least="7" long="true">
          <use layout="identity"/> <check test="nas_5gs.mm.type_id == 4" says="it is not a 5G-S-TMSI"/>
        </required>
        <options>
          <option name="Uplink-Data-Status" type="0x40" least="2"/>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="Allowed-PDU-Session-Status" type="0x25" least="2"/>
          <option name="NAS-Message-Container" type="0x71" least="1"> <use layout="initial-message"/> </option>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
        </options>
      </case>
      <case value="0x4d"> <!-- Service-Reject -->
        <required name="5GMM-Cause" size="1"> <use layout="mm-cause"/> </required>
        <options>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="CAG-Information-List" type="0x75"/>
          <option name="Disaster-Return-Wait-Range" type="0x2c" least="2"/>
          <option name="Extended-CAG-Information-List" type="0x71"/>
          <option name="Lower-Bound-Timer-Value" type="0x3a" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="7"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Roaming" type="0x3b" least="7"> <use layout="tai-list"/> </option>
          <option name="Old-Forbidden-TAIs-Regional" type="0x3c" least="7"> <use layout="tai-list"/> </option>
          <option name="Access-Technology-Utilization-Control" type="0x63" least="2"/>
        </options>
      </case>
      <case value="0x4e"> <!-- Service-Accept -->
        <options>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="PDU-Session-Reactivation-Result" type="0x26" least="2"/>
          <option name="PDU-Session-Reactivation-Result-Error-Cause" type="0x72" least="2"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="5GS-Additional-Request-Result" type="0x34" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="7"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="7"> <use layout="tai-list"/> </option>
        </options>
      </case>
      <case value="0x4f"> <!-- Control-Plane-Service-Request -->
        <required name="Control-Plane-Service-Type" size="1">
          <use layout="key-set-high"/> <int bits="1"/> <int name="nas_5gs.mm.ctrl_plane_serv_type" bits="3"/>
        </required>
        <options>
          <option name="CIoT-Small-Data-Container" type="0x6f" least="2"/>
          <option name="Payload-Container-Type" type="0x80">
            <int name="nas_5gs.mm.pld_cont_type" alias="Payload-Type" single="true" bits="4" valid="1..15"/>
          </option>
          <option name="Payload-Container" type="0x7b" least="1"/>
          <option name="PDU-Session-ID" type="0x12" size="1"> <use layout="session-id"/> </option>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
          <option name="Release-Assistance-Indication" type="0xf0"/>
          <option name="Uplink-Data-Status" type="0x40" least="2"/>
          <option name="NAS-Message-Container" type="0x71" least="1"/>
          <option name="Additional-Information" type="0x24" least="1"/>
          <option name="Allowed-PDU-Session-Status" type="0x25" least="2"/>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
        </options>
      </case>
      <case value="0x50"> <!-- Network-Slice-Specific-Authentication-Command -->
        <required name="S-NSSAI" least="1"> <use layout="s-nssai"/> </required>
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options/>
      </case>
      <case value="0x51"> <!-- Network-Slice-Specific-Authentication-Complete -->
        <required name="S-NSSAI" least="1"> <use layout="s-nssai"/> </required>
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options/>
      </case>
      <case value="0x52"> <!-- Network-Slice-Specific-Authentication-Result -->
        <required name="S-NSSAI" least="1"> <use layout="s-nssai"/> </required>
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options/>
      </case>
      <case value="0x54"> <!-- Configuration-Update-Command -->
        <options>
          <option name="Configuration-Update-Indication" type="0xd0">
            <int bits="2"/> <int name="nas_5gs.mm.conf_upd_ind.red" bits="1"/>
            <int name="nas_5gs.mm.conf_upd_ind.ack" alias="Ack-Requested" single="true" bits="1"/>
          </option>
          <option name="5G-GUTI" type="0x77" least="11">
            <use layout="identity"/> <check test="nas_5gs.mm.type_id == 2" says="it is not a 5G-GUTI"/>
          </option>
          <option name="TAI-List" type="0x54" least="7"> <peek> <use layout="listed-tacs"/> </peek> <use layout="tai-list"/> </option>
          <option name="Allowed-NSSAI" type="0x15" least="2"> <use layout="nssai"/> </option>
          <option name="Service-Area-List" type="0x27" least="4"/>
          <option name="Full-Name-For-Network" type="0x43" least="1"/>
          <option name="Short-Name-For-Network" type="0x45" least="1"/>
          <option name="Local-Time-Zone" type="0x46" size="1"/>
          <option name="Universal-Time-And-Local-Time-Zone" type="0x47" size="7"/>
          <option name="Network-Daylight-Saving-Time" type="0x49" least="1"/>
          <option name="LADN-Information" type="0x79"/>
          <option name="MICO-Indication" type="0xb0"/>
          <option name="Network-Slicing-Indication" type="0x90"/>
          <option name="Configured-NSSAI" type="0x31" least="2"> <use layout="nssai"/> </option>
          <option name="Rejected-NSSAI" type="0x11" least="2"> <use layout="rejected-nssai"/> </option>
          <option name="Operator-defined-Access-Category-Definitions" type="0x76"/>
          <option name="SMS-Indication" type="0xf0"/>
          <option name="T3447-Value" type="0x6c" least="1"/>
          <option name="CAG-Information-List" type="0x75"/>
          <option name="UE-Radio-Capability-ID" type="0x67" least="1"/>
          <option name="UE-Radio-Capability-ID-Deletion-Indication" type="0xa0"/>
          <option name="5GS-Registration-Result" type="0x44" least="1"/>
          <option name="Truncated-5G-S-TMSI-Configuration" type="0x1b" least="1"/>
          <option name="Additional-Configuration-Indication" type="0xc0"/>
          <option name="Extended-Rejected-NSSAI" type="0x68" least="3"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="NSSRG-Information" type="0x70" least="4"/>
          <option name="Disaster-Roaming-Wait-Range" type="0x14" least="2"/>
          <option name="Disaster-Return-Wait-Range" type="0x2c" least="2"/>
          <option name="Disaster-PLMN-List" type="0x13"/>
          <option name="Extended-CAG-Information-List" type="0x71"/>
          <option name="Updated-PEIPS-Assistance-Information" type="0x1f" least="1"/>
          <option name="NSAG-Information" type="0x73" least="6"/>
          <option name="Priority-Indicator" type="0xe0"/>
          <option name="RAN-Timing-Synchronization" type="0x4b" least="1"/>
          <option name="Extended-LADN-Information" type="0x78"/>
          <option name="Alternative-NSSAI" type="0x4c"/>
          <option name="S-NSSAI-Location-Validity-Information" type="0x7b" least="14"/>
          <option name="S-NSSAI-Time-Validity-Information" type="0x5b" least="21"/>
          <option name="Discontinuous-Coverage-Maximum-Time-Offset" type="0x4f" least="1"/>
          <option name="Partially-Allowed-NSSAI" type="0x74"/>
          <option name="Partially-Rejected-NSSAI" type="0x7a"/>
          <option name="Feature-Authorization-Indication" type="0x5c" least="1"/>
          <option name="On-demand-NSSAI" type="0x61" least="3"/>
          <option name="Access-Technology-Utilization-Control" type="0x63"/>
          <option name="Updated-LP-WUSPS-Assistance-Information" type="0x64"/>
          <option name="LP-WUS-Status" type="0x80"/>
        </options>
      </case>
      <case value="0x55"> <options/> </case> <!-- Configuration-Update-Complete -->
      <case value="0x56"> <!-- Authentication-Request -->
        <required name="ngKSI" size="1">
          <int bits="4"/> <use layout="key-set"/> <check test="nas_5gs.mm.ksi != 7" says="the network cannot give the ngKSI 7"/>
        </required>
        <required name="ABBA" least="2"> <bytes name="nas_5gs.mm.abba_contents"/> </required>
        <options>
          <option name="RAND" type="0x21" size="16">
            <bytes name="gsm_a.dtap.rand" alias="RAND" single="true" varies="true" size="16"/>
          </option>
          <option name="AUTN" type="0x20" least="16"> <use layout="autn"/> </option>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
        </options>
      </case>
      <case value="0x57"> <!-- Authentication-Response -->
        <options>
          <option name="Authentication-Response-Parameter" type="0x2d" least="16">
            <bytes name="nas_eps.emm.res" varies="true"/>
          </option>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
        </options>
      </case>
      <case value="0x58"> <!-- Authentication-Reject -->
        <options>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
        </options>
      </case>
      <case value="0x59"> <!-- Authentication-Failure -->
        <required name="5GMM-Cause" size="1"> <use layout="mm-cause"/> </required>
        <options>
          <option name="Authentication-Failure-Parameter" type="0x30" least="14">
            <bytes name="gsm_a.dtap.auts" varies="true"/>
          </option>
        </options>
      </case>
      <case value="0x5a"> <!-- Authentication-Result -->
        <required name="ngKSI" size="1">
          <int bits="4"/> <use layout="key-set"/> <check test="nas_5gs.mm.ksi != 7" says="the network cannot give the ngKSI 7"/>
        </required>
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options>
          <option name="ABBA" type="0x38" least="2"> <bytes name="nas_5gs.mm.abba_contents"/> </option>
          <option name="AUN3-Device-Security-Key" type="0x55" least="34"/>
        </options>
      </case>
      <case value="0x5b"> <!-- Identity-Request -->
        <required name="Identity-Type" size="1">
          <int bits="4"/> <int bits="1"/> <int name="nas_5gs.mm.type_id" bits="3"/>
        </required>
        <options/>
      </case>
      <case value="0x5c"> <!-- Identity-Response -->
        <required name="Mobile-Identity" least="1" long="true"> <use layout="identity"/> </required>
        <options/>
      </case>
      <case value="0x5d"> <!-- Security-Mode-Command -->
        <required name="Selected-NAS-Security-Algorithms" size="1"> <use layout="algorithms"/> </required>
        <required name="ngKSI" size="1">
          <int bits="4"/> <use layout="key-set"/> <check test="nas_5gs.mm.ksi != 7" says="the network cannot give the ngKSI 7"/>
        </required>
        <required name="Replayed-UE-Security-Capabilities" least="2"> <use layout="security-capability"/> </required>
        <options>
          <option name="IMEISV-Request" type="0xe0">
            <int bits="1"/> <int name="nas_eps.emm.imeisv_req" alias="IMEISV-Requested" single="true" bits="3"/>
          </option>
          <option name="Selected-EPS-NAS-Security-Algorithms" type="0x57" size="1"/>
          <option name="Additional-5G-Security-Information" type="0x36" least="1">
            <int bits="6"/> <int name="nas_5gs.mm.rinmr" alias="RINMR" single="true" bits="1"/>
            <int name="nas_5gs.mm.hdp" bits="1"/>
          </option>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="ABBA" type="0x38" least="2"> <bytes name="nas_5gs.mm.abba_contents"/> </option>
          <option name="Replayed-S1-UE-Security-Capabilities" type="0x19" least="2"> <use layout="eps-algorithms"/> </option>
          <option name="AUN3-Device-Security-Key" type="0x55" least="34"/>
        </options>
      </case>
      <case value="0x5e"> <!-- Security-Mode-Complete -->
        <options>
          <option name="IMEISV" type="0x77" least="9">
            <use layout="identity"/> <check test="nas_5gs.mm.type_id == 5" says="it is not an IMEISV"/>
          </option>
          <option name="NAS-Message-Container" type="0x71" least="1"> <use layout="initial-message"/> </option>
          <option name="Non-IMEISV-PEI" type="0x78" least="4"> <use layout="identity"/> </option>
        </options>
      </case>
      <case value="0x5f"> <!-- Security-Mode-Reject -->
        <required name="5GMM-Cause" size="1"> <use layout="mm-cause"/> </required>
        <options/>
      </case>
      <case value="0x64"> <!-- 5GMM-Status -->
        <required name="5GMM-Cause" size="1"> <use layout="mm-cause"/> </required>
        <options/>
      </case>
      <case value="0x65"> <!-- Notification -->
        <required name="Access-Type" size="1">
          <int bits="4"/> <int bits="2"/> <int name="nas_5gs.cmn.acc_type" bits="2" valid="1..2"/>
        </required>
        <options/>
      </case>
      <case value="0x66"> <!-- Notification-Response -->
        <options>
          <option name="PDU-Session-Status" type="0x50" least="2"> <use layout="session-status"/> </option>
        </options>
      </case>
      <case value="0x67"> <!-- UL-NAS-Transport -->
        <required name="Payload-Container-Type" size="1">
          <int bits="4"/> <int name="nas_5gs.mm.pld_cont_type" alias="Payload-Type" single="true" bits="4" valid="1..15"/>
        </required>
        <required name="Payload-Container" least="1" long="true"> <use layout="payload"/> </required>
        <options>
          <option name="PDU-Session-ID" type="0x12" size="1"> <use layout="session-id"/> </option>
          <option name="Old-PDU-Session-ID" type="0x59" size="1"> <int name="nas_5gs.pdu_session_id"/> </option>
          <option name="Request-Type" type="0x80">
            <int bits="1"/> <int name="nas_5gs.mm.req_type" alias="Request-Type" single="true" bits="3" valid="0..6"/>
          </option>
          <option name="S-NSSAI" type="0x22" least="1"> <use layout="s-nssai"/> </option>
          <option name="DNN" type="0x25" least="1"> <use layout="dnn"/> </option>
          <option name="Additional-Information" type="0x24" least="1"/>
          <option name="MA-PDU-Session-Information" type="0xa0"/>
          <option name="Release-Assistance-Indication" type="0xf0"/>
          <option name="Non-3GPP-Access-Path-Switching-Indication" type="0x4e" least="1"/>
          <option name="Alternative-S-NSSAI" type="0x5a" least="1"> <use layout="s-nssai"/> </option>
          <option name="Payload-Container-Information" type="0x90"/>
        </options>
      </case>
      <case value="0x68"> <!-- DL-NAS-Transport -->
        <required name="Payload-Container-Type" size="1">
          <int bits="4"/> <int name="nas_5gs.mm.pld_cont_type" alias="Payload-Type" single="true" bits="4" valid="1..15"/>
        </required>
        <required name="Payload-Container" least="1" long="true"> <use layout="payload"/> </required>
        <options>
          <option name="PDU-Session-ID" type="0x12" size="1"> <use layout="session-id"/> </option>
          <option name="Additional-Information" type="0x24" least="1"/>
          <option name="5GMM-Cause" type="0x58" size="1"> <use layout="mm-cause"/> </option>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="Lower-Bound-Timer-Value" type="0x3a" least="1"/>
        </options>
      </case>
      <case value="0x69"> <!-- Relay-Key-Request -->
        <required name="PRTI" size="1"/>
        <required name="Relay-Key-Request-Parameters" least="20" long="true"/>
        <options/>
      </case>
      <case value="0x6a"> <!-- Relay-Key-Accept -->
        <required name="PRTI" size="1"/>
        <required name="Relay-Key-Response-Parameters" least="49" long="true"/>
        <options>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
        </options>
      </case>
      <case value="0x6b"> <!-- Relay-Key-Reject -->
        <required name="PRTI" size="1"/>
        <options>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
        </options>
      </case>
      <case value="0x6c"> <!-- Relay-Authentication-Request -->
        <required name="PRTI" size="1"/>
        <required name="EAP-Message" least="5" long="true"> <use layout="eap"/> </required>
        <options/>
      </case>
      <case value="0x6d"> <!-- Relay-Authentication-Response -->
        <required name="PRTI" size="1"/>
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options/>
      </case>
    </switch>
  </layout>

  <layout name="5gsm">
    <switch on="nas_5gs.sm.message_type">
      <case value="0xc2 0xc3"> <let name="nas_5gs.answers" single="true" value="0xc1"/> </case>
      <case value="0xc6"> <let name="nas_5gs.answers" single="true" value="0xc5"/> </case>
      <case value="0xca"> <let name="nas_5gs.answers" single="true" value="0xc9"/> </case>
      <case value="0xcc 0xcd"> <let name="nas_5gs.answers" single="true" value="0xcb"/> </case>
      <case value="0xd2"> <let name="nas_5gs.answers" single="true" value="0xd1"/> </case>
      <case value="0xd4"> <let name="nas_5gs.answers" single="true" value="0xd3"/> </case>
    </switch>
    <switch on="nas_5gs.sm.message_type">
      <case value="0xc1"> <!-- PDU-Session-Establishment-Request -->
        <required name="Integrity-Protection-Maximum-Data-Rate" size="2">
          <int name="nas_5gs.sm.int_prot_max_data_rate_ul"/> <int name="nas_5gs.sm.int_prot_max_data_rate_dl"/>
        </required>
        <options>
          <option name="PDU-Session-Type" type="0x90">
            <int bits="1"/> <int name="nas_5gs.sm.pdu_session_type" alias="Session-Type" single="true" bits="3" valid="0..6"/>
          </option>
          <option name="SSC-Mode" type="0xa0">
            <int bits="1"/> <int name="nas_5gs.sm.sc_mode" alias="SSC-Mode" single="true" bits="3" valid="1..6"/>
          </option>
          <option name="5GSM-Capability" type="0x28" least="1"/>
          <option name="Maximum-Number-Of-Supported-Packet-Filters" type="0x55" size="2"/>
          <option name="Always-on-PDU-Session-Requested" type="0xb0"/>
          <option name="SM-PDU-DN-Request-Container" type="0x39" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="IP-Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="DS-TT-Ethernet-Port-MAC-Address" type="0x6e" least="6"/>
          <option name="UE-DS-TT-Residence-Time" type="0x6f" least="8"/>
          <option name="Port-Management-Information-Container" type="0x74" least="5"/>
          <option name="Ethernet-Header-Compression-Configuration" type="0x1f" least="1"/>
          <option name="Suggested-Interface-Identifier" type="0x29" least="9"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="Requested-MBS-Container" type="0x70" least="5"/>
          <option name="PDU-Session-Pair-ID" type="0x34" least="1"/>
          <option name="RSN" type="0x35" least="1"/>
          <option name="URSP-Rule-Enforcement-Reports" type="0x36" least="2"/>
        </options>
      </case>
      <case value="0xc2"> <!-- PDU-Session-Establishment-Accept -->
        <required name="Selected-PDU-Session-Type" size="1">
          <int bits="1"/> <int name="nas_5gs.sm.sel_sc_mode" alias="Selected-SSC-Mode" single="true" bits="3" valid="1..3"/>
          <int bits="1"/> <int name="nas_5gs.sm.pdu_session_type" alias="Session-Type" single="true" bits="3" valid="0..6"/>
        </required>
        <required name="Authorized-QoS-Rules" least="4" long="true"> <use layout="qos-rules"/> </required>
        <required name="Session-AMBR" least="6"> <use layout="ambr"/> </required>
        <options>
          <option name="5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
          <option name="PDU-Address" type="0x29" least="5"> <use layout="pdu-address"/> </option>
          <option name="RQ-Timer-Value" type="0x56" size="1"/>
          <option name="S-NSSAI" type="0x22" least="1"> <use layout="s-nssai"/> </option>
          <option name="Always-on-PDU-Session-Indication" type="0x80"/>
          <option name="Mapped-EPS-Bearer-Contexts" type="0x75" least="4"> <use layout="mapped-bearers"/> </option>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="Authorized-QoS-Flow-Descriptions" type="0x79" least="3"> <use layout="qos-flows"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="DNN" type="0x25" least="1"> <use layout="dnn"/> </option>
          <option name="5GSM-Network-Feature-Support" type="0x17" least="1"/>
          <option name="Serving-PLMN-Rate-Control" type="0x18" least="2"/>
          <option name="ATSSS-Container" type="0x77"/>
          <option name="Control-Plane-Only-Indication" type="0xc0"/>
          <option name="IP-Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Ethernet-Header-Compression-Configuration" type="0x1f" least="1"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="Received-MBS-Container" type="0x71" least="6"/>
          <option name="N3QAI" type="0x70" least="6"/>
          <option name="Protocol-Description" type="0x73" least="3"/>
          <option name="ECN-Marking-For-L4S-Indication" type="0x38"/>
        </options>
      </case>
      <case value="0xc3"> <!-- PDU-Session-Establishment-Reject -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="Allowed-SSC-Mode" type="0xf0"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="5GSM-Congestion-Re-attempt-Indicator" type="0x61" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Re-attempt-Indicator" type="0x1d" least="1"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="ATSSS-Container" type="0x77"/>
        </options>
      </case>
      <case value="0xc5"> <!-- PDU-Session-Authentication-Command -->
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc6"> <!-- PDU-Session-Authentication-Complete -->
        <required name="EAP-Message" least="4" long="true"> <use layout="eap"/> </required>
        <options>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc7"> <!-- PDU-Session-Authentication-Result -->
        <options>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc9"> <!-- PDU-Session-Modification-Request -->
        <options>
          <option name="5GSM-Capability" type="0x28" least="1"/>
          <option name="5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
          <option name="Maximum-Number-Of-Supported-Packet-Filters" type="0x55" size="2"/>
          <option name="Always-on-PDU-Session-Requested" type="0xb0"/>
          <option name="Integrity-Protection-Maximum-Data-Rate" type="0x13" size="2">
            <int name="nas_5gs.sm.int_prot_max_data_rate_ul"/> <int name="nas_5gs.sm.int_prot_max_data_rate_dl"/>
          </option>
          <option name="Requested-QoS-Rules" type="0x7a" least="4"> <use layout="qos-rules"/> </option>
          <option name="Requested-QoS-Flow-Descriptions" type="0x79" least="3"> <use layout="qos-flows"/> </option>
          <option name="Mapped-EPS-Bearer-Contexts" type="0x75" least="4"> <use layout="mapped-bearers"/> </option>
          <option name="Old-Mapped-EPS-Bearer-Contexts" type="0x7f" least="4"> <use layout="mapped-bearers"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Port-Management-Information-Container" type="0x74" least="1"/>
          <option name="IP-Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Ethernet-Header-Compression-Configuration" type="0x1f" least="1"/>
          <option name="Requested-MBS-Container" type="0x70" least="5"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="Non-3GPP-Delay-Budget" type="0x73" least="3"/>
          <option name="URSP-Rule-Enforcement-Reports" type="0x36" least="2"/>
          <option name="Non-3GPP-Device-Information" type="0x7c" least="4"/>
        </options>
      </case>
      <case value="0xca"> <!-- PDU-Session-Modification-Reject -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="5GSM-Congestion-Re-attempt-Indicator" type="0x61" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Re-attempt-Indicator" type="0x1d" least="1"/>
        </options>
      </case>
      <case value="0xcb"> <!-- PDU-Session-Modification-Command -->
        <options>
          <option name="5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
          <option name="Session-AMBR" type="0x2a" least="6"> <use layout="ambr"/> </option>
          <option name="RQ-Timer-Value" type="0x56" size="1"/>
          <option name="Always-on-PDU-Session-Indication" type="0x80"/>
          <option name="Authorized-QoS-Rules" type="0x7a" least="4"> <use layout="qos-rules"/> </option>
          <option name="Mapped-EPS-Bearer-Contexts" type="0x75" least="4"> <use layout="mapped-bearers"/> </option>
          <option name="Old-Mapped-EPS-Bearer-Contexts" type="0x7f" least="4"> <use layout="mapped-bearers"/> </option>
          <option name="Authorized-QoS-Flow-Descriptions" type="0x79" least="3"> <use layout="qos-flows"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="ATSSS-Container" type="0x77"/>
          <option name="IP-Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Port-Management-Information-Container" type="0x74" least="1"/>
          <option name="Serving-PLMN-Rate-Control" type="0x1e" least="2"/>
          <option name="Ethernet-Header-Compression-Configuration" type="0x1f" least="1"/>
          <option name="Received-MBS-Container" type="0x71" least="6"/>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="Alternative-S-NSSAI" type="0x5a" least="1"> <use layout="s-nssai"/> </option>
          <option name="N3QAI" type="0x70" least="6"/>
          <option name="Protocol-Description" type="0x73" least="3"/>
          <option name="ECN-Marking-For-L4S-Indication" type="0x38"/>
        </options>
      </case>
      <case value="0xcc"> <!-- PDU-Session-Modification-Complete -->
        <options>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Port-Management-Information-Container" type="0x74" least="1"/>
          <option name="Old-5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
        </options>
      </case>
      <case value="0xcd"> <!-- PDU-Session-Modification-Command-Reject -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd1"> <!-- PDU-Session-Release-Request -->
        <options>
          <option name="5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd2"> <!-- PDU-Session-Release-Reject -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd3"> <!-- PDU-Session-Release-Command -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="EAP-Message" type="0x78" least="4"> <use layout="eap"/> </option>
          <option name="5GSM-Congestion-Re-attempt-Indicator" type="0x61" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Access-Type" type="0xd0"> <int bits="2"/> <int name="nas_5gs.cmn.acc_type" bits="2" valid="1..2"/> </option>
          <option name="Service-level-AA-Container" type="0x72" least="1"/>
          <option name="Alternative-S-NSSAI" type="0x5a" least="1"> <use layout="s-nssai"/> </option>
        </options>
      </case>
      <case value="0xd4"> <!-- PDU-Session-Release-Complete -->
        <options>
          <option name="5GSM-Cause" type="0x59" size="1"> <use layout="sm-cause"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd6"> <!-- 5GSM-Status -->
        <required name="5GSM-Cause" size="1"> <use layout="sm-cause"/> </required>
        <options/>
      </case>
      <case value="0xd8"> <!-- Service-Level-Authentication-Command -->
        <required name="Service-level-AA-Container" least="3" long="true"/>
        <options/>
      </case>
      <case value="0xd9"> <!-- Service-Level-Authentication-Complete -->
        <required name="Service-level-AA-Container" least="3" long="true"/>
        <options/>
      </case>
      <case value="0xda"> <!-- Remote-UE-Report -->
        <options>
          <option name="Remote-UE-Context-Connected" type="0x76" least="13"/>
          <option name="Remote-UE-Context-Disconnected" type="0x70" least="13"/>
        </options>
      </case>
      <case value="0xdb"> <options/> </case> <!-- Remote-UE-Report-Response -->
    </switch>
  </layout>

  <!-- A 5GSM message that comes back with a 5GMM cause is a copy. -->
  <layout name="payload">
    <if test="nas_5gs.mm.pld_cont_type == 1">
      <if-more>
        <encloses protocol="nas-5gs"
                  tells="is_copy way 0 nas_5gs.mm.message_type header nas_5gs.session nas_5gs.mm.req_type nas_5gs.mm.5gmm_cause"/>
      </if-more>
    </if>
    <let name="is_copy" value="nas_5gs.copy"/>
    <bytes name="payload"/>
  </layout>
  <!-- The whole of the connection's first message. It is ciphered unless the message around it is. -->
  <layout name="initial-message">
    <if test="header == 1"> <let name="hidden" value="1"/> </if>
    <if-more> <encloses protocol="nas-5gs" tells="1 way hidden nas_5gs.mm.message_type header"/> </if-more>
    <bytes name="value"/>
  </layout>
  <!-- A bit for each PDU session that is not inactive: 1 to 7 from 0x0200 up, and 8 to 15 from 0x0001 up. -->
  <layout name="session-status">
    <int name="status" bits="16"/> <let name="nas_5gs.session_status" alias="Session-Status" single="true" value="status &amp; 0xfeff"/>
  </layout>
  <layout name="mm-cause">
    <int name="nas_5gs.mm.5gmm_cause" alias="MM-Cause" single="true"/> <let name="is_copy" value="1"/>
  </layout>
  <layout name="sm-cause"> <int name="nas_5gs.sm.5gsm_cause" alias="SM-Cause" single="true"/> </layout>
  <layout name="session-id">
    <int name="nas_5gs.session nas_5gs.pdu_session_id" alias="Session" single="true" valid="0..15"/>
  </layout>

  <layout name="identity">
    <int name="first_digit" bits="4"/> <int name="odd" bits="1"/> <int name="nas_5gs.mm.type_id" alias="Identity-Type" bits="3"/>
    <switch on="nas_5gs.mm.type_id">
      <case value="1">
        <let name="nas_5gs.mm.suci.supi_fmt" value="first_digit &amp; 7"/>
        <if test="nas_5gs.mm.suci.supi_fmt in {1..3}"> <text name="nas_5gs.mm.suci.nai"/> </if>
        <else>
          <int name="plmn" bits="24"/> <int name="routing_indicator" bits="16" default="0xf0ff"/>
          <int bits="4"/> <int name="nas_5gs.mm.suci.scheme_id" bits="4"/> <int name="nas_5gs.mm.suci.pki"/>
          <if test="nas_5gs.mm.suci.scheme_id == 0">
            <scattered-digits name="e212.imsi" alias="IMSI" varies="true" back="7" halves="0..2 4 5 3 14.." length="6..15"/>
            <digits name="nas_5gs.mm.suci.msin" varies="true"/>
          </if>
          <else> <bytes name="nas_5gs.mm.suci.scheme_output" varies="true"/> </else>
        </else>
      </case>
      <case value="2"> <int name="plmn" bits="24"/> <int name="nas_5gs.amf_region_id"/> <use layout="s-tmsi"/> </case>
      <case value="3">
        <scattered-digits name="nas_5gs.mm.imei" varies="true" back="1" halves="1.." length="14..15"/> <bytes name="digits"/>
      </case>
      <case value="4"> <use layout="s-tmsi"/> </case>
      <case value="5">
        <scattered-digits name="nas_5gs.mm.imeisv" varies="true" back="1" halves="1.." length="16"/> <bytes name="digits"/>
      </case>
    </switch>
  </layout>
  <layout name="s-tmsi">
    <int name="nas_5gs.amf_set_id" bits="10"/> <int name="nas_5gs.amf_pointer" bits="6"/>
    <int name="nas_5gs.5g_tmsi" bits="32" varies="true"/>
    <let name="nas_5gs.s_tmsi" alias="S-TMSI" varies="true"
         value="(nas_5gs.amf_set_id * 64 + nas_5gs.amf_pointer) * 0x100000000 + nas_5gs.5g_tmsi"/>
  </layout>

  <layout name="key-set">
    <int name="nas_5gs.mm.tsc" bits="1"/> <int name="nas_5gs.mm.nas_key_set_id" bits="3"/>
    <let name="nas_5gs.mm.ksi" alias="KSI" single="true" varies="true" value="nas_5gs.mm.nas_key_set_id"/>
    <let name="nas_5gs.mm.mapped" alias="Mapped" single="true" value="nas_5gs.mm.tsc"/>
  </layout>
  <layout name="key-set-high">
    <int name="nas_5gs.mm.tsc.h1" bits="1"/> <int name="nas_5gs.mm.nas_key_set_id.h1" bits="3"/>
    <let name="nas_5gs.mm.ksi" single="true" value="nas_5gs.mm.nas_key_set_id.h1"/>
    <let name="nas_5gs.mm.mapped" single="true" value="nas_5gs.mm.tsc.h1"/>
  </layout>
  <layout name="algorithms">
    <int name="nas_5gs.mm.nas_sec_algo_enc" alias="Ciphering" single="true" bits="4" valid="0..7" role="cipher"/>
    <int name="nas_5gs.mm.nas_sec_algo_ip" alias="Integrity" single="true" bits="4" valid="0..7"/>
  </layout>
  <!-- Bytes that are left out count as zeros. -->
  <layout name="security-capability">
    <use layout="offered-algorithms"/>
    <int name="algorithms" bits="16"/> <if-more> <int name="eea"/> </if-more> <if-more> <int name="eia"/> </if-more>
    <let name="nas_5gs.mm.security_capability" alias="Capability" single="true" value="algorithms * 0x10000 + eea * 0x100 + eia"/>
  </layout>
  <layout name="eps-algorithms">
    <int name="nas_5gs.mm.s1_security_capability" alias="S1-Capability" single="true" bits="16"/> <bytes name="value"/>
  </layout>
  <layout name="eap">
    <int name="eap.code" single="true" valid="1..4"/> <int name="eap.id" single="true" varies="true"/> <bytes name="value"/>
  </layout>
  <layout name="registration-result">
    <int bits="2"/> <int name="nas_5gs.mm.reg_res.emergency_reg" alias="Emergency" single="true" bits="1"/>
    <int name="nas_5gs.mm.reg_res.nssaa_perf" bits="1"/> <int name="nas_5gs.mm.reg_res.sms_all" bits="1"/>
    <int name="nas_5gs.mm.reg_res.res" bits="3" valid="1..3"/>
  </layout>
  <layout name="deregistration-type">
    <int name="nas_5gs.mm.switch_off" alias="Switch-Off" single="true" bits="1"/> <int name="nas_5gs.mm.re_reg_req" bits="1"/>
    <int name="nas_5gs.mm.acc_type" bits="2" valid="1..3"/>
  </layout>

  <layout name="s-nssai">
    <int name="nas_5gs.mm.sst" alias="SST"/>
    <if-more>
      <peek> <int name="nas_5gs.mm.mm_sd" alias="SD" bits="24"/> </peek> <bytes name="rest_of_slice" length="1 3 4 7"/>
    </if-more>
  </layout>
  <layout name="nssai"> <repeat> <sized> <use layout="s-nssai"/> </sized> </repeat> </layout>
  <layout name="rejected-nssai">
    <repeat>
      <int name="slice_size" bits="4" valid="1 4"/> <int name="nas_5gs.mm.rej_s_nssai.cause" bits="4"/> <int name="nas_5gs.mm.sst"/>
      <if test="slice_size == 4"> <int name="nas_5gs.mm.mm_sd" bits="24"/> </if>
    </repeat>
  </layout>
  <!-- The codes of the tracking areas in which the UE is registered. A list of type 1 has consecutive ones. -->
  <layout name="listed-tacs">
    <repeat>
      <int bits="1"/> <int name="list_type" bits="2"/> <int name="last" bits="5"/> <int bits="24"/>
      <int name="tac nas_5gs.listed.tac" bits="24"/>
      <repeat count="last">
        <if test="list_type == 2"> <int bits="24"/> </if>
        <if test="list_type == 1"> <let name="tac nas_5gs.listed.tac" value="tac + 1"/> </if>
        <else> <int name="nas_5gs.listed.tac" bits="24"/> </else>
      </repeat>
    </repeat>
  </layout>
  <layout name="tai-list">
    <repeat>
      <int bits="1"/> <int name="list_type" bits="2" valid="0..2"/> <int name="last" bits="5" valid="0..15"/>
      <int name="plmn" bits="24"/> <int name="tac" bits="24"/>
      <if test="list_type != 1">
        <repeat count="last"> <if test="list_type == 2"> <int name="plmn" bits="24"/> </if> <int name="tac" bits="24"/> </repeat>
      </if>
    </repeat>
  </layout>
  <layout name="dnn"> <labels name="nas_5gs.cmn.dnn" alias="DNN" length="1..100"/> </layout>

  <layout name="pdu-address">
    <int bits="5"/> <int name="nas_5gs.sm.pdu_ses_type" alias="Address-Type" single="true" bits="3" valid="1..3"/>
    <if test="nas_5gs.sm.pdu_ses_type in {2, 3}"> <bytes name="nas_5gs.sm.pdu_addr_inf_ipv6" size="8" varies="true"/> </if>
    <if test="nas_5gs.sm.pdu_ses_type in {1, 3}">
      <address name="nas_5gs.sm.pdu_addr_inf_ipv4" alias="Address" size="4" varies="true"/>
    </if>
  </layout>
  <layout name="ambr">
    <int name="nas_5gs.sm.unit_for_session_ambr_dl"/> <int name="nas_5gs.sm.session_ambr_dl" bits="16"/>
    <int name="nas_5gs.sm.unit_for_session_ambr_ul"/> <int name="nas_5gs.sm.session_ambr_ul" bits="16"/>
    <let name="unit" value="nas_5gs.sm.unit_for_session_ambr_dl"/> <use layout="rate-unit"/>
    <if test="step"> <let name="nas_5gs.session_rate.downlink" value="step * nas_5gs.sm.session_ambr_dl"/> </if>
    <let name="unit" value="nas_5gs.sm.unit_for_session_ambr_ul"/> <use layout="rate-unit"/>
    <if test="step"> <let name="nas_5gs.session_rate.uplink" value="step * nas_5gs.sm.session_ambr_ul"/> </if>
  </layout>
  <!-- The bits per second that a unit stands for: 1, 4, 16, 64 and 256 times a thousand, a million and so on. 0 above 256 Gbit/s. -->
  <layout name="rate-unit">
    <switch on="unit">
      <case value="1..5"> <let name="step" value="1000"/> </case> <case value="6..10"> <let name="step" value="1000000"/> </case>
      <case value="11..15"> <let name="step" value="1000000000"/> </case> <case> <let name="step" value="0"/> </case>
    </switch>
    <switch on="unit % 5">
      <case value="2"> <let name="step" value="step * 4"/> </case> <case value="3"> <let name="step" value="step * 16"/> </case>
      <case value="4"> <let name="step" value="step * 64"/> </case> <case value="0"> <let name="step" value="step * 256"/> </case>
    </switch>
  </layout>
  <!-- Only a request of the UE may leave an identifier unassigned. -->
  <layout name="qfi">
    <int bits="2"/> <int name="nas_5gs.sm.qfi" alias="QFI" bits="6"/>
    <check test="nas_5gs.sm.qfi or nas_5gs.sm.message_type == 0xc9" says="the network cannot give the QFI 0"/>
  </layout>
  <layout name="qos-rules">
    <repeat>
      <int name="nas_5gs.sm.qos_rule_id" alias="Rule-ID"/>
      <check test="nas_5gs.sm.qos_rule_id or nas_5gs.sm.message_type == 0xc9" says="the network cannot give the QoS rule identifier 0"/>
      <sized bits="16">
        <int name="nas_5gs.sm.rop" alias="Rule-Operation" bits="3" valid="1..6"/> <int name="nas_5gs.sm.dqr" alias="Default-Rule" bits="1"/>
        <int name="nas_5gs.sm.nof_pkt_filters" bits="4"/>
        <check test="nas_5gs.sm.nof_pkt_filters == 0 or not nas_5gs.sm.rop in {2, 6}" says="this operation takes no packet filters"/>
        <check test="nas_5gs.sm.nof_pkt_filters or not nas_5gs.sm.rop in {3, 5}" says="this operation needs a packet filter"/>
        <repeat count="nas_5gs.sm.nof_pkt_filters">
          <if test="nas_5gs.sm.rop == 5"> <int bits="4"/> <int name="nas_5gs.sm.pkt_flt_id" bits="4"/> </if>
          <else>
            <int bits="2"/> <int name="nas_5gs.sm.pkt_flt_dir" bits="2" valid="1..3"/> <int name="nas_5gs.sm.pkt_flt_id" bits="4"/>
            <sized> <use layout="filter-components"/> </sized>
          </else>
        </repeat>
        <if test="nas_5gs.sm.rop == 1">
          <int name="nas_5gs.sm.qos_rule_precedence"/> <use layout="qfi"/>
          <let name="nas_5gs.sm.new_rule.precedence" alias="New-Precedence" value="nas_5gs.sm.qos_rule_precedence"/>
          <let name="nas_5gs.sm.new_rule.qfi" alias="New-Rule-QFI" value="nas_5gs.sm.qfi"/>
        </if>
        <else>
          <if-more> <int name="nas_5gs.sm.qos_rule_precedence"/> </if-more> <if-more> <use layout="qfi"/> </if-more>
        </else>
      </sized>
    </repeat>
  </layout>
  <layout name="qos-flows">
    <repeat>
      <use layout="qfi"/> <let name="nas_5gs.sm.flow.qfi" alias="Flow-QFI" value="nas_5gs.sm.qfi"/>
      <int name="nas_5gs.sm.flow.operation" alias="Flow-Operation" bits="3" valid="1..3"/> <int bits="6"/>
      <int name="nas_5gs.sm.e" bits="1"/> <int name="nas_5gs.sm.nof_params" bits="6"/>
      <check test="nas_5gs.sm.nof_params or nas_5gs.sm.flow.operation == 2" says="a flow description needs a parameter"/>
      <check test="nas_5gs.sm.nof_params == 0 or nas_5gs.sm.flow.operation != 2" says="a deleted flow description takes no parameters"/>
      <repeat count="nas_5gs.sm.nof_params">
        <int name="nas_5gs.sm.param_id"/>
        <sized> <if test="nas_5gs.sm.param_id == 1"> <int name="nas_5gs.sm.5qi"/> </if> <else> <bytes name="parameter"/> </else> </sized>
      </repeat>
    </repeat>
  </layout>
  <layout name="mapped-bearers">
    <repeat> <int name="bearer" bits="4"/> <int bits="4"/> <sized bits="16"> <bytes name="context"/> </sized> </repeat>
  </layout>
  <layout name="autn">
    <peek> <int bits="48"/> <int name="nas_5gs.separation_bit" alias="Separation-Bit" single="true" bits="1"/> </peek>
    <bytes name="gsm_a.dtap.autn" alias="AUTN" single="true" varies="true"/>
  </layout>
  <!-- The numbers of the algorithms that two bytes of a capability offer. -->
  <layout name="offered-algorithms">
    <peek>
      <let name="algorithm" value="0"/>
      <repeat count="16">
        <int name="offered" bits="1"/>
        <if test="offered and algorithm lt 8"> <let name="nas_5gs.offered.ciphering" alias="Offered-Ciphering" value="algorithm"/> </if>
        <if test="offered and algorithm ge 8"> <let name="nas_5gs.offered.integrity" alias="Offered-Integrity" value="algorithm - 8"/> </if>
        <let name="algorithm" value="algorithm + 1"/>
      </repeat>
    </peek>
  </layout>
  <layout name="plmn-list"> <repeat> <int name="plmn" bits="24"/> </repeat> </layout>
  <!-- Some containers from 0x23 on have a length of two bytes, so the reading ends at any of those. -->
  <layout name="pco">
    <int name="pco_flags" default="0x80"/>
    <repeat>
      <int name="container" bits="16"/>
      <!-- 1 and 12 hold the address of a P-CSCF. What follows a container that may have a long length is not read. -->
      <if test="container in {1, 12, 0x23..0xff}"> <let name="nas_5gs.pco.may_name_pcscf" value="1"/> </if>
      <if test="container in {0x23..0xff}"> <bytes name="contents"/> </if> <else> <sized> <bytes name="contents"/> </sized> </else>
    </repeat>
  </layout>
  <layout name="filter-components">
    <repeat>
      <int name="component"/>
      <switch on="component">
        <case value="0x01"/>
        <case value="0x30 0x85 0x86"> <bytes name="operand" size="1"/> </case>
        <case value="0x40 0x50 0x70 0x83 0x84 0x87"> <bytes name="operand" size="2"/> </case>
        <case value="0x80"> <bytes name="operand" size="3"/> </case>
        <case value="0x41 0x51 0x60"> <bytes name="operand" size="4"/> </case>
        <case value="0x81 0x82"> <bytes name="operand" size="6"/> </case>
        <case value="0x10 0x11"> <bytes name="operand" size="8"/> </case>
        <case value="0x21 0x23"> <bytes name="operand" size="17"/> </case>
        <case value="0x20"> <bytes name="operand" size="32"/> </case>
        <case>
          <check test="component in {0x88..0x9f}" says="a packet filter has a component of no known type"/> <bytes name="operand"/>
        </case>
      </switch>
    </repeat>
  </layout>

  <names by="nas_5gs.mm.message_type" classes="5gmm" otherwise="5GMM-">
    <name is="Registration-Request" value="65" also="from-ue"/>
    <name is="Registration-Accept" value="66" also="from-network"/>
    <name is="Registration-Complete" value="67" also="from-ue"/>
    <name is="Registration-Reject" value="68" also="from-network"/>
    <name is="Deregistration-Request" value="69" also="from-ue"/>
    <name is="Deregistration-Accept" value="70" also="from-network"/>
    <name is="Network-Deregistration-Request" value="71" also="from-network"/>
    <name is="Network-Deregistration-Accept" value="72" also="from-ue"/>
    <name is="Service-Request" value="76" also="from-ue"/>
    <name is="Service-Reject" value="77" also="from-network"/>
    <name is="Service-Accept" value="78" also="from-network"/>
    <name is="Control-Plane-Service-Request" value="79" also="from-ue"/>
    <name is="Network-Slice-Specific-Authentication-Command" value="80" also="from-network"/>
    <name is="Network-Slice-Specific-Authentication-Complete" value="81" also="from-ue"/>
    <name is="Network-Slice-Specific-Authentication-Result" value="82" also="from-network"/>
    <name is="Configuration-Update-Command" value="84" also="from-network"/>
    <name is="Configuration-Update-Complete" value="85" also="from-ue"/>
    <name is="Authentication-Request" value="86" also="from-network"/>
    <name is="Authentication-Response" value="87" also="from-ue"/>
    <name is="Authentication-Reject" value="88" also="from-network"/>
    <name is="Authentication-Failure" value="89" also="from-ue"/>
    <name is="Authentication-Result" value="90" also="from-network"/>
    <name is="Identity-Request" value="91" also="from-network"/>
    <name is="Identity-Response" value="92" also="from-ue"/>
    <name is="Security-Mode-Command" value="93" also="from-network"/>
    <name is="Security-Mode-Complete" value="94" also="from-ue"/>
    <name is="Security-Mode-Reject" value="95" also="from-ue"/>
    <name is="5GMM-Status" value="100"/>
    <name is="Notification" value="101" also="from-network"/>
    <name is="Notification-Response" value="102" also="from-ue"/>
    <name is="UL-NAS-Transport" value="103" also="from-ue"/>
    <name is="DL-NAS-Transport" value="104" also="from-network"/>
    <name is="Relay-Key-Request" value="105" also="from-ue"/>
    <name is="Relay-Key-Accept" value="106" also="from-network"/>
    <name is="Relay-Key-Reject" value="107" also="from-network"/>
    <name is="Relay-Authentication-Request" value="108" also="from-network"/>
    <name is="Relay-Authentication-Response" value="109" also="from-ue"/>
  </names>
  <names by="nas_5gs.sm.message_type" classes="5gsm" otherwise="5GSM-">
    <name is="PDU-Session-Establishment-Request" value="193" also="from-ue"/>
    <name is="PDU-Session-Establishment-Accept" value="194" also="from-network"/>
    <name is="PDU-Session-Establishment-Reject" value="195" also="from-network"/>
    <name is="PDU-Session-Authentication-Command" value="197" also="from-network"/>
    <name is="PDU-Session-Authentication-Complete" value="198" also="from-ue"/>
    <name is="PDU-Session-Authentication-Result" value="199" also="from-network"/>
    <name is="PDU-Session-Modification-Request" value="201" also="from-ue"/>
    <name is="PDU-Session-Modification-Reject" value="202" also="from-network"/>
    <name is="PDU-Session-Modification-Command" value="203" also="from-network"/>
    <name is="PDU-Session-Modification-Complete" value="204" also="from-ue"/>
    <name is="PDU-Session-Modification-Command-Reject" value="205" also="from-ue"/>
    <name is="PDU-Session-Release-Request" value="209" also="from-ue"/>
    <name is="PDU-Session-Release-Reject" value="210" also="from-network"/>
    <name is="PDU-Session-Release-Command" value="211" also="from-network"/>
    <name is="PDU-Session-Release-Complete" value="212" also="from-ue"/>
    <name is="5GSM-Status" value="214"/>
    <name is="Service-Level-Authentication-Command" value="216" also="from-network"/>
    <name is="Service-Level-Authentication-Complete" value="217" also="from-ue"/>
    <name is="Remote-UE-Report" value="218" also="from-ue"/>
    <name is="Remote-UE-Report-Response" value="219" also="from-network"/>
  </names>
  <names by="nas_5gs.ciphered"> <name is="Ciphered-Message" value="1"/> </names>

  <!--
    A timeout is the timer of §10.2 or §10.3 and two seconds. The UE sends a 5GSM request five times, and is given time for all.
    A copy starts and ends nothing, except a request that the AMF returns.
  -->
  <procedures endings="Request Response Accept Reject Failure Complete Command">
    <procedure id="registration" request="Registration-Request" where="Copy == 0" timeout="17s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Registration-Accept" outcome="succeeded"/>
      <answer message="Registration-Reject" where="Copy == 0" outcome="rejected"/>
      <answer message="Authentication-Reject" where="Copy == 0" outcome="rejected" name="Authentication"/>
    </procedure>
    <procedure id="completion" request="Registration-Accept" where="Copy == 0 and S-TMSI" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Registration-Complete" outcome="succeeded"/>
    </procedure>
    <procedure id="service" request="Service-Request" where="Copy == 0 and not Service-Type == 4" timeout="17s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Service-Accept" outcome="succeeded"/>
      <answer message="Service-Reject" where="Copy == 0" outcome="rejected"/>
    </procedure>
    <procedure id="deregistration" request="Deregistration-Request" where="Copy == 0 and Switch-Off == 0" timeout="17s"
               same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Deregistration-Accept" outcome="succeeded"/>
    </procedure>
    <procedure id="network-deregistration" request="Network-Deregistration-Request" where="Copy == 0 and not MM-Cause" timeout="8s"
               same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Network-Deregistration-Accept" outcome="succeeded"/>
    </procedure>
    <procedure id="authentication" request="Authentication-Request" where="Copy == 0" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Authentication-Response" outcome="succeeded"/>
      <answer message="Authentication-Failure" where="MM-Cause == 21" outcome="normal"/>
      <answer message="Authentication-Failure" where="Copy == 0 and not MM-Cause == 21" outcome="rejected"/>
    </procedure>
    <procedure id="security" request="Security-Mode-Command" where="Copy == 0" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Security-Mode-Complete" outcome="succeeded"/>
      <!-- Only a Security Mode Complete has this header, so it is known though it is ciphered. -->
      <answer message="Ciphered-Message" where="Protection == 4" outcome="succeeded"/>
      <answer message="Security-Mode-Reject" where="Copy == 0" outcome="rejected"/>
    </procedure>
    <procedure id="identity" request="Identity-Request" where="Copy == 0" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Identity-Response" outcome="succeeded"/>
    </procedure>
    <procedure id="configuration" request="Configuration-Update-Command" where="Copy == 0 and Ack-Requested == 1" timeout="8s"
               same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Configuration-Update-Complete" outcome="succeeded"/>
    </procedure>
    <procedure id="session-request" where="Copy == 0" timeout="82s" transmissions="2"
               request="PDU-Session-Establishment-Request PDU-Session-Modification-Request PDU-Session-Release-Request"
               same="Connection Session PTI msg.src=msg.dst msg.dst=msg.src">
      <answer message="PDU-Session-Establishment-Accept PDU-Session-Modification-Command PDU-Session-Release-Command"
              where="Copy == 0 and PTI != 0" outcome="succeeded"/>
      <answer message="PDU-Session-Establishment-Reject PDU-Session-Modification-Reject PDU-Session-Release-Reject"
              where="Copy == 0 or (Outer-Cause and Connection)" outcome="rejected"/>
      <answer message="5gsm" where="Returned-For and Connection" outcome="rejected"/>
      <stray message="5gsm" where="Uplink == 0" same="Connection Session"/>
    </procedure>
    <procedure id="session-command" where="Copy == 0" timeout="18s" same="Connection Session msg.src=msg.dst msg.dst=msg.src"
               request="PDU-Session-Modification-Command PDU-Session-Release-Command PDU-Session-Authentication-Command" overlaps="true">
      <answer message="PDU-Session-Modification-Complete PDU-Session-Release-Complete PDU-Session-Authentication-Complete"
              where="Copy == 0" outcome="succeeded"/>
      <answer message="PDU-Session-Modification-Command-Reject" where="Copy == 0" outcome="rejected"/>
      <interruption message="PDU-Session-Release-Request PDU-Session-Release-Complete" same="Connection Session"/>
    </procedure>

    <error message="5GMM-Status 5GSM-Status" where="Copy == 0"/>
    <error message="Network-Deregistration-Request" where="Copy == 0 and MM-Cause"/>
    <error message="DL-NAS-Transport" where="Copy == 0 and MM-Cause and Payload-Type != 1"/>
    <!-- 36 is the regular end of a session, and 39 asks the UE to set it up again. -->
    <error message="PDU-Session-Release-Command" where="Copy == 0 and PTI == 0 and not SM-Cause in {36, 39}" name="PDU Session"/>
    <fault message="PDU-Session-Establishment-Accept" name="IMS Session" text="the UE is not given the address of a P-CSCF"
           where='Copy == 0 and not nas_5gs.pco.may_name_pcscf and DNN matches "^ims(\.|$)"'/>
    <interruption message="Deregistration-Request Network-Deregistration-Request Registration-Request Registration-Reject
                           Service-Reject Authentication-Reject 5GMM-Status 5GSM-Status" where="Copy == 0" same="Connection"/>

    <title is="Registration Completion" message="Registration-Accept"/>
    <title is="Service Request" message="Service-Request Service-Reject"/>
    <title is="Identification" message="Identity-Request"/>
    <title is="PDU Session Modification Command" message="PDU-Session-Modification-Command PDU-Session-Modification-Command-Reject"/>
    <title is="PDU Session Release Command" message="PDU-Session-Release-Command"/>
    <cause field="max(nas_5gs.mm.5gmm_cause, nas_5gs.returned_for)">
      3 Illegal UE; 5 PEI not accepted; 6 Illegal ME; 7 5GS services not allowed;
      9 UE identity cannot be derived by the network; 10 Implicitly deregistered; 11 PLMN not allowed;
      12 Tracking area not allowed; 13 Roaming not allowed in this tracking area; 15 No suitable cells in tracking area;
      20 MAC failure; 21 Synch failure; 22 Congestion; 23 UE security capabilities mismatch;
      24 Security mode rejected, unspecified; 26 Non-5G authentication unacceptable; 27 N1 mode not allowed;
      28 Restricted service area; 31 Redirection to EPC required; 43 LADN not available; 62 No network slices available;
      65 Maximum number of PDU sessions reached; 67 Insufficient resources for specific slice and DNN;
      69 Insufficient resources for specific slice; 71 ngKSI already in use; 72 Non-3GPP access to 5GCN not allowed;
      73 Serving network not authorized; 74 Temporarily not authorized for this SNPN;
      75 Permanently not authorized for this SNPN; 76 Not authorized for this CAG or authorized for CAG cells only;
      77 Wireline access area not allowed; 90 Payload was not forwarded;
      91 DNN not supported or not subscribed in the slice; 92 Insufficient user-plane resources for the PDU session;
      95 Semantically incorrect message; 96 Invalid mandatory information; 97 Message type non-existent or not implemented;
      98 Message type not compatible with the protocol state; 99 Information element non-existent or not implemented;
      100 Conditional IE error; 101 Message not compatible with the protocol state; 111 Protocol error, unspecified
    </cause>
    <cause field="nas_5gs.sm.5gsm_cause">
      8 Operator determined barring; 26 Insufficient resources; 27 Missing or unknown DNN; 28 Unknown PDU session type;
      29 User authentication or authorization failed; 31 Request rejected, unspecified; 32 Service option not supported;
      33 Requested service option not subscribed; 34 Service option temporarily out of order; 35 PTI already in use;
      36 Regular deactivation; 38 Network failure; 39 Reactivation requested; 41 Semantic error in the TFT operation;
      42 Syntactical error in the TFT operation; 43 Invalid PDU session identity; 44 Semantic errors in packet filter(s);
      45 Syntactical error in packet filter(s); 46 Out of LADN service area; 47 PTI mismatch;
      50 PDU session type IPv4 only allowed; 51 PDU session type IPv6 only allowed; 54 PDU session does not exist;
      57 PDU session type IPv4v6 only allowed; 58 PDU session type Unstructured only allowed; 59 Unsupported 5QI value;
      61 PDU session type Ethernet only allowed; 67 Insufficient resources for specific slice and DNN;
      68 Not supported SSC mode; 69 Insufficient resources for specific slice; 70 Missing or unknown DNN in a slice;
      81 Invalid PTI value; 82 Maximum data rate per UE for user-plane integrity protection is too low;
      83 Semantic error in the QoS operation; 84 Syntactical error in the QoS operation;
      85 Invalid mapped EPS bearer identity; 95 Semantically incorrect message; 96 Invalid mandatory information;
      97 Message type non-existent or not implemented; 98 Message type not compatible with the protocol state;
      99 Information element non-existent or not implemented; 100 Conditional IE error;
      101 Message not compatible with the protocol state; 111 Protocol error, unspecified
    </cause>
    <detail is="DNN" value="nas_5gs.cmn.dnn"/> <detail is="SST" value="nas_5gs.mm.sst"/> <detail is="SD" value="nas_5gs.mm.mm_sd"/>
    <detail is="PDU session type" value="nas_5gs.sm.pdu_session_type"/>
  </procedures>

  <sessions kind="subscriber" with-carrier="true">
    <id name="imsi" title="IMSI" role="subject" value="IMSI"/>
    <id name="5g-s-tmsi" title="5G-S-TMSI" role="link" value="S-TMSI" none="0" idle="4h"
        assigned-by="Registration-Accept Configuration-Update-Command"/>
    <id name="suci" title="SUCI" role="link" value="nas_5gs.mm.suci.scheme_output" idle="2m"/>
    <id name="res-star" title="RES*" role="link" value="nas_eps.emm.res" message="Authentication-Response" listed="false"
        assigned-by="Authentication-Response" idle="30s"/>
    <!-- NAS does not always show the end of an address, so it does not hold one. -->
    <id name="address" role="reference" value="Address" none="0.0.0.0"/>
    <id name="address" role="label" value="Address" none="0.0.0.0"/>
    <id name="imei" role="label" value="nas_5gs.mm.imeisv"/>
    <id name="imei" role="label" value="nas_5gs.mm.imei"/>
    <release ids="res-star" message="Security-Mode-Command Authentication-Reject"/>
  </sessions>
</protocol>
