<?xml version="1.0" encoding="UTF-8"?>
<!--
  NAS for 4G (3GPP TS 24.301 V19.6.0): mobility management (EMM) and session management (ESM). Each message follows its
  table in clause 8. "least" is the shortest value that the known releases allow; a longer value is never a fault.
-->
<protocol name="nas-eps" title="Non-Access Stratum for 4G">
  <recognise wireshark="nas-eps nas-eps_plain"/>

  <inherit name="s1ap.connection" alias="Connection" varies="true"/>
  <inherit name="s1ap.ENB_UE_S1AP_ID" alias="eNB-UE-ID" type="number" varies="true"/>
  <inherit name="s1ap.MME_UE_S1AP_ID" alias="MME-UE-ID" type="number" varies="true"/>
  <inherit name="s1ap.tai.tac" type="number"/>
  <inherit name="s1ap.tai.plmn"/>
  <inherit name="s1ap.tai.plmn_as_in_nas" type="number"/>
  <option-format name="nas_eps.ie" alias="IE" long="0x78..0x7f"/>

  <!-- The network sends these again, with a new sequence number, each time that its timer runs out. -->
  <repeat within="10s"
          message="Authentication-Request Security-Mode-Command Identity-Request Attach-Accept Tracking-Area-Update-Accept
                   GUTI-Reallocation-Command ESM-Information-Request Activate-Default-EPS-Bearer-Context-Request
                   Activate-Dedicated-EPS-Bearer-Context-Request Deactivate-EPS-Bearer-Context-Request"
          same="Copy Connection MME-UE-ID MM-Type SM-Type RAND KSI Requested-Identity S-TMSI Bearer PTI"/>

  <binary>
    <!--
      What the outer message tells: whether this one is a copy; its way (1 down, 2 up, 3 up as the first of a connection,
      0 unknown); and, from an outer NAS message, whether all of it is ciphered, that message's type and its security header.
    -->
    <int name="nas_eps.copy" alias="Copy" form="told"/>
    <int name="way" form="told"/> <int name="all_ciphered" form="told"/> <int name="outer" form="told"/>
    <int name="header" form="told"/>
    <if test="way"> <let name="nas_eps.uplink" alias="Uplink" value="way / 2"/> <let name="nas_eps.initial" alias="Initial" value="way / 3"/> </if>
    <if test="outer"> <let name="nas_eps.outer.message_type" alias="Outer" value="outer"/> </if>

    <ciphered name="nas_eps.ciphered" single="true" test="all_ciphered"/>
    <int name="high" bits="4"/> <int name="discriminator" bits="4" is="7 2 15"/>
    <if test="discriminator == 7 and not outer"> <let name="header" value="high"/> </if>
    <let name="nas_eps.protection" alias="Protection" single="true" value="header"/>
    <if test="discriminator == 7 and high"> <let name="nas_eps.security_header_type" value="high"/> </if>
    <if test="discriminator == 7 and high ge 12">
      <let name="nas_eps.short_message" single="true" value="12"/>
      <int name="nas_eps.emm.nas_key_set_id" bits="3"/> <int name="nas_eps.seq_no_short" bits="5" varies="true"/>
      <int name="nas_eps.emm.short_mac" bits="16" varies="true"/>
    </if>
    <else>
      <if test="discriminator == 7 and high">
        <check test="high in {1..5, 11}" says="the security header type is a reserved one"/>
        <int name="nas_eps.msg_auth_code" alias="MAC" single="true" varies="true" bits="32"/>
        <int name="nas_eps.seq_no" alias="Sequence" single="true" varies="true"/>
        <ciphered name="nas_eps.ciphered" single="true" test="high in {2, 4}"/>
        <if test="high == 11">
          <let name="nas_eps.short_message" single="true" value="11"/> <let name="discriminator" value="0"/>
        </if>
        <else> <int name="high" bits="4"/> <int name="discriminator" bits="4" is="7 2 15"/> </else>
      </if>
      <use layout="plain"/>
    </else>
  </binary>

  <layout name="plain">
    <switch on="discriminator">
      <case value="7">
        <let name="nas_eps.security_header_type" value="high"/>
        <check test="high == 0" says="it has a second security header"/>
        <if test="high == 0"> <int name="nas_eps.nas_msg_emm_type" alias="MM-Type" single="true"/> <use layout="emm"/> </if>
      </case>
      <case value="2">
        <let name="nas_eps.bearer_id" alias="Bearer" single="true" value="high"/>
        <int name="nas_eps.esm.proc_trans_id" alias="PTI" single="true" varies="true"/>
        <int name="nas_eps.nas_msg_esm_type" alias="SM-Type" single="true"/>
        <use layout="esm"/>
      </case>
      <!-- What follows its type is not read, so it is no evidence of the null cipher. -->
      <case value="15">
        <int name="test_type"/> <peek> <end/> </peek>
        <if test="high == 0 and test_type in {0x80..0xaf}"> <let name="nas_eps.short_message" single="true" value="15"/> </if>
      </case>
    </switch>
  </layout>

  <!-- "Answers" is the type of the request that a message answers, where only one type can be. -->
  <layout name="emm">
    <switch on="nas_eps.nas_msg_emm_type">
      <case value="0x42"> <let name="nas_eps.answers" alias="Answers" single="true" value="0x41"/> </case>
      <case value="0x43"> <let name="nas_eps.answers" single="true" value="0x42"/> </case>
      <case value="0x46"> <let name="nas_eps.answers" single="true" value="0x45"/> </case>
      <case value="0x49"> <let name="nas_eps.answers" single="true" value="0x48"/> </case>
      <case value="0x4a"> <let name="nas_eps.answers" single="true" value="0x49"/> </case>
      <case value="0x51"> <let name="nas_eps.answers" single="true" value="0x50"/> </case>
      <case value="0x53 0x5c"> <let name="nas_eps.answers" single="true" value="0x52"/> </case>
      <case value="0x56"> <let name="nas_eps.answers" single="true" value="0x55"/> </case>
      <case value="0x5e 0x5f"> <let name="nas_eps.answers" single="true" value="0x5d"/> </case>
    </switch>
    <switch on="nas_eps.nas_msg_emm_type">
      <case value="0x41"> <!-- Attach-Request -->
        <required name="EPS-Attach-Type" size="1">
          <use layout="key-set"/> <int bits="1"/> <int name="nas_eps.emm.eps_att_type" alias="Attach-Type" single="true" bits="3"/>
        </required>
        <required name="EPS-Mobile-Identity" least="4"> <use layout="eps-identity"/> </required>
        <required name="UE-Network-Capability" least="2"> <use layout="network-capability"/> </required>
        <required name="ESM-Message-Container" least="3" long="true"> <use layout="esm-message"/> </required>
        <options>
          <option name="Old-P-TMSI-Signature" type="0x19" size="3"/>
          <option name="Additional-GUTI" type="0x50" least="11">
            <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
          </option>
          <option name="Last-Visited-Registered-TAI" type="0x52" size="5"/>
          <option name="DRX-Parameter" type="0x5c" size="2"/>
          <option name="MS-Network-Capability" type="0x31" least="2"> <use layout="gprs-capability"/> </option>
          <option name="Old-Location-Area-Identification" type="0x13" size="5"/>
          <option name="TMSI-Status" type="0x90"/>
          <option name="Mobile-Station-Classmark-2" type="0x11" least="3"/>
          <option name="Mobile-Station-Classmark-3" type="0x20"/>
          <option name="Supported-Codecs" type="0x40" least="3"/>
          <option name="Additional-Update-Type" type="0xf0"/>
          <option name="Voice-Domain-Preference" type="0x5d" least="1"/>
          <option name="Device-Properties" type="0xd0"/>
          <option name="Old-GUTI-Type" type="0xe0"/>
          <option name="MS-Network-Feature-Support" type="0xc0"/>
          <option name="TMSI-Based-NRI-Container" type="0x10" least="2"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="T3412-Extended-Value" type="0x5e" least="1"/>
          <option name="Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="UE-Additional-Security-Capability" type="0x6f" least="4"/>
          <option name="UE-Status" type="0x6d" least="1"/>
          <option name="Additional-Information-Requested" type="0x17" size="1"/>
          <option name="N1-UE-Network-Capability" type="0x32" least="1"/>
          <option name="UE-Radio-Capability-ID-Availability" type="0x34" least="1"/>
          <option name="Requested-WUS-Assistance-Information" type="0x35" least="1"/>
          <option name="DRX-Parameter-In-NB-S1-Mode" type="0x36" least="1"/>
          <option name="Requested-IMSI-Offset" type="0x38" least="2"/>
          <option name="PLMN-With-Disaster-Condition" type="0x26" least="3"/>
        </options>
      </case>
      <case value="0x42"> <!-- Attach-Accept -->
        <required name="EPS-Attach-Result" size="1">
          <int bits="4"/> <int bits="1"/>
          <int name="nas_eps.emm.EPS_attach_result" alias="Attach-Result" single="true" bits="3" valid="1..2"/>
        </required>
        <required name="T3412-Value" size="1"/>
        <required name="TAI-List" least="6"> <peek> <use layout="listed-tacs"/> </peek> <use layout="tai-list"/> </required>
        <required name="ESM-Message-Container" least="3" long="true"> <use layout="esm-message"/> </required>
        <options>
          <option name="GUTI" type="0x50" least="11">
            <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
          </option>
          <option name="Location-Area-Identification" type="0x13" size="5"/>
          <option name="MS-Identity" type="0x23" least="5"> <use layout="identity"/> </option>
          <option name="EMM-Cause" type="0x53" size="1"> <use layout="emm-cause"/> </option>
          <option name="T3402-Value" type="0x17" size="1"/>
          <option name="T3423-Value" type="0x59" size="1"/>
          <option name="Equivalent-PLMNs" type="0x4a" least="3"> <use layout="plmn-list"/> </option>
          <option name="Emergency-Number-List" type="0x34" least="3"/>
          <option name="EPS-Network-Feature-Support" type="0x64" least="1"/>
          <option name="Additional-Update-Result" type="0xf0"/>
          <option name="T3412-Extended-Value" type="0x5e" least="1"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="DCN-ID" type="0x65" least="2"/>
          <option name="SMS-Services-Status" type="0xe0"/>
          <option name="Non-3GPP-NW-Provided-Policies" type="0xd0"/>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="Network-Policy" type="0xc0"/>
          <option name="T3447-Value" type="0x6c" least="1"/>
          <option name="Extended-Emergency-Number-List" type="0x7a" least="4"/>
          <option name="Ciphering-Key-Data" type="0x7c" least="32"/>
          <option name="UE-Radio-Capability-ID" type="0x66" least="1"/>
          <option name="UE-Radio-Capability-ID-Deletion-Indication" type="0xb0"/>
          <option name="Negotiated-WUS-Assistance-Information" type="0x35" least="1"/>
          <option name="Negotiated-DRX-Parameter-In-NB-S1-Mode" type="0x36" least="1"/>
          <option name="Negotiated-IMSI-Offset" type="0x38" least="2"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="Unavailability-Configuration" type="0x1f" least="1"/>
          <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
          <option name="Disaster-Roaming-Wait-Range" type="0x22" least="2"/>
          <option name="Disaster-Return-Wait-Range" type="0x24" least="2"/>
          <option name="Disaster-PLMN-List" type="0x25"/>
        </options>
      </case>
      <case value="0x43"> <!-- Attach-Complete -->
        <required name="ESM-Message-Container" least="3" long="true"> <use layout="esm-message"/> </required>
        <options/>
      </case>
      <case value="0x44"> <!-- Attach-Reject -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options>
          <option name="ESM-Message-Container" type="0x78" least="3"> <use layout="esm-message"/> </option>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="T3402-Value" type="0x16" least="1"/>
          <option name="Extended-EMM-Cause" type="0xa0"/>
          <option name="Lower-Bound-Timer-Value" type="0x1c" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
        </options>
      </case>
      <case value="0x45"> <!-- Detach-Request -->
        <if test="way ge 2">
          <required name="Detach-Type" size="1"> <use layout="key-set"/> <use layout="detach-type"/> </required>
          <required name="EPS-Mobile-Identity" least="4"> <use layout="eps-identity"/> </required>
          <options/>
        </if>
        <if test="way == 1">
          <required name="Detach-Type" size="1">
            <int bits="4"/> <int bits="1"/>
            <int name="nas_eps.emm.detach_type_dl" alias="Network-Detach-Type" single="true" bits="3" valid="0..5"/>
          </required>
          <options>
            <option name="EMM-Cause" type="0x53" size="1"> <use layout="emm-cause"/> </option>
            <option name="Lower-Bound-Timer-Value" type="0x1c" least="1"/>
            <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
            <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
            <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
            <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
            <option name="Disaster-Return-Wait-Range" type="0x24" least="2"/>
          </options>
        </if>
        <if test="way == 0"> <use layout="detach-of-either-side"/> </if>
      </case>
      <case value="0x46"> <options/> </case> <!-- Detach-Accept -->
      <case value="0x48"> <!-- Tracking-Area-Update-Request -->
        <required name="EPS-Update-Type" size="1">
          <use layout="key-set"/> <int name="nas_eps.emm.active_flg" alias="Active" single="true" bits="1"/>
          <int name="nas_eps.emm.update_type_value" alias="Update-Type" single="true" bits="3"/>
        </required>
        <required name="Old-GUTI" least="11">
          <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
        </required>
        <options>
          <option name="Non-current-Native-NAS-Key-Set-Identifier" type="0xb0">
            <int name="nas_eps.emm.tsc" bits="1"/> <int name="nas_eps.emm.nas_key_set_id" bits="3"/>
          </option>
          <option name="GPRS-Ciphering-Key-Sequence-Number" type="0x80"/>
          <option name="Old-P-TMSI-Signature" type="0x19" size="3"/>
          <option name="Additional-GUTI" type="0x50" least="11">
            <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
          </option>
          <option name="NonceUE" type="0x55" size="4"/>
          <option name="UE-Network-Capability" type="0x58" least="2"> <use layout="network-capability"/> </option>
          <option name="Last-Visited-Registered-TAI" type="0x52" size="5"/>
          <option name="DRX-Parameter" type="0x5c" size="2"/>
          <option name="UE-Radio-Capability-Information-Update-Needed" type="0xa0"/>
          <option name="EPS-Bearer-Context-Status" type="0x57" least="2"> <use layout="bearer-status"/> </option>
          <option name="MS-Network-Capability" type="0x31" least="2"> <use layout="gprs-capability"/> </option>
          <option name="Old-Location-Area-Identification" type="0x13" size="5"/>
          <option name="TMSI-Status" type="0x90"/>
          <option name="Mobile-Station-Classmark-2" type="0x11" least="3"/>
          <option name="Mobile-Station-Classmark-3" type="0x20"/>
          <option name="Supported-Codecs" type="0x40" least="3"/>
          <option name="Additional-Update-Type" type="0xf0"/>
          <option name="Voice-Domain-Preference" type="0x5d" least="1"/>
          <option name="Old-GUTI-Type" type="0xe0"/>
          <option name="Device-Properties" type="0xd0"/>
          <option name="MS-Network-Feature-Support" type="0xc0"/>
          <option name="TMSI-Based-NRI-Container" type="0x10" least="2"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="T3412-Extended-Value" type="0x5e" least="1"/>
          <option name="Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="UE-Additional-Security-Capability" type="0x6f" least="4"/>
          <option name="UE-Status" type="0x6d" least="1"/>
          <option name="Additional-Information-Requested" type="0x17" size="1"/>
          <option name="N1-UE-Network-Capability" type="0x32" least="1"/>
          <option name="UE-Radio-Capability-ID-Availability" type="0x34" least="1"/>
          <option name="Requested-WUS-Assistance-Information" type="0x35" least="1"/>
          <option name="DRX-Parameter-In-NB-S1-Mode" type="0x36" least="1"/>
          <option name="Requested-IMSI-Offset" type="0x38" least="2"/>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
          <option name="Unavailability-Information" type="0x30" least="1"/>
          <option name="PLMN-With-Disaster-Condition" type="0x26" least="3"/>
        </options>
      </case>
      <case value="0x49"> <!-- Tracking-Area-Update-Accept -->
        <required name="EPS-Update-Result" size="1">
          <int bits="4"/> <int bits="1"/>
          <int name="nas_eps.emm.eps_update_result_value" alias="Update-Result" single="true" bits="3" valid="0..1 4..5"/>
        </required>
        <options>
          <option name="T3412-Value" type="0x5a" size="1"/>
          <option name="GUTI" type="0x50" least="11">
            <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
          </option>
          <option name="TAI-List" type="0x54" least="6"> <peek> <use layout="listed-tacs"/> </peek> <use layout="tai-list"/> </option>
          <option name="EPS-Bearer-Context-Status" type="0x57" least="2"> <use layout="bearer-status"/> </option>
          <option name="Location-Area-Identification" type="0x13" size="5"/>
          <option name="MS-Identity" type="0x23" least="5"> <use layout="identity"/> </option>
          <option name="EMM-Cause" type="0x53" size="1"> <use layout="emm-cause"/> </option>
          <option name="T3402-Value" type="0x17" size="1"/>
          <option name="T3423-Value" type="0x59" size="1"/>
          <option name="Equivalent-PLMNs" type="0x4a" least="3"> <use layout="plmn-list"/> </option>
          <option name="Emergency-Number-List" type="0x34" least="3"/>
          <option name="EPS-Network-Feature-Support" type="0x64" least="1"/>
          <option name="Additional-Update-Result" type="0xf0"/>
          <option name="T3412-Extended-Value" type="0x5e" least="1"/>
          <option name="T3324-Value" type="0x6a" least="1"/>
          <option name="Extended-DRX-Parameters" type="0x6e" least="1"/>
          <option name="Header-Compression-Configuration-Status" type="0x68" least="2"/>
          <option name="DCN-ID" type="0x65" least="2"/>
          <option name="SMS-Services-Status" type="0xe0"/>
          <option name="Non-3GPP-NW-Policies" type="0xd0"/>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="Network-Policy" type="0xc0"/>
          <option name="T3447-Value" type="0x6c" least="1"/>
          <option name="Extended-Emergency-Number-List" type="0x7a" least="4"/>
          <option name="Ciphering-Key-Data" type="0x7c" least="32"/>
          <option name="UE-Radio-Capability-ID" type="0x66" least="1"/>
          <option name="UE-Radio-Capability-ID-Deletion-Indication" type="0xb0"/>
          <option name="Negotiated-WUS-Assistance-Information" type="0x35" least="1"/>
          <option name="Negotiated-DRX-Parameter-In-NB-S1-Mode" type="0x36" least="1"/>
          <option name="Negotiated-IMSI-Offset" type="0x38" least="2"/>
          <option name="EPS-Additional-Request-Result" type="0x37" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="Maximum-Time-Offset" type="0x39" least="1"/>
          <option name="Unavailability-Configuration" type="0x1f" least="1"/>
          <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
          <option name="Disaster-Roaming-Wait-Range" type="0x22" least="2"/>
          <option name="Disaster-Return-Wait-Range" type="0x24" least="2"/>
          <option name="Disaster-PLMN-List" type="0x25"/>
        </options>
      </case>
      <case value="0x4a"> <options/> </case> <!-- Tracking-Area-Update-Complete -->
      <case value="0x4b"> <!-- Tracking-Area-Update-Reject -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="Extended-EMM-Cause" type="0xa0"/>
          <option name="Lower-Bound-Timer-Value" type="0x1c" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
          <option name="Disaster-Return-Wait-Range" type="0x24" least="2"/>
        </options>
      </case>
      <case value="0x4c"> <!-- Extended-Service-Request -->
        <required name="Service-Type" size="1">
          <use layout="key-set"/>
          <int name="nas_eps.emm.service_type" alias="Service-Type" single="true" bits="4" valid="0..4 8..11"/>
        </required>
        <required name="M-TMSI" least="5"> <use layout="identity"/> </required>
        <options>
          <option name="CSFB-Response" type="0xb0"/>
          <option name="EPS-Bearer-Context-Status" type="0x57" least="2"> <use layout="bearer-status"/> </option>
          <option name="Device-Properties" type="0xd0"/>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
        </options>
      </case>
      <case value="0x4d"> <!-- Control-Plane-Service-Request -->
        <required name="Control-Plane-Service-Type" size="1">
          <use layout="key-set"/> <int name="nas_eps.emm.active_flg" single="true" bits="1"/>
          <int name="nas_eps.emm.ctrl_plane_serv_type" bits="3"/>
        </required>
        <options>
          <option name="ESM-Message-Container" type="0x78"> <use layout="esm-message"/> </option>
          <option name="NAS-Message-Container" type="0x67" least="2"/>
          <option name="EPS-Bearer-Context-Status" type="0x57" least="2"> <use layout="bearer-status"/> </option>
          <option name="Device-Properties" type="0xd0"/>
          <option name="UE-Request-Type" type="0x29" least="1"/>
          <option name="Paging-Restriction" type="0x28" least="1"/>
        </options>
      </case>
      <case value="0x4e"> <!-- Service-Reject -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options>
          <option name="T3442-Value" type="0x5b" size="1"/>
          <option name="T3346-Value" type="0x5f" least="1"/>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="Lower-Bound-Timer-Value" type="0x1c" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="Access-Technology-Utilization-Control" type="0x20" least="2"/>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
          <option name="Disaster-Return-Wait-Range" type="0x24" least="2"/>
        </options>
      </case>
      <case value="0x4f"> <!-- Service-Accept -->
        <options>
          <option name="EPS-Bearer-Context-Status" type="0x57" least="2"> <use layout="bearer-status"/> </option>
          <option name="T3448-Value" type="0x6b" least="1"/>
          <option name="EPS-Additional-Request-Result" type="0x37" least="1"/>
          <option name="Forbidden-TAIs-Roaming" type="0x1d" least="6"> <use layout="tai-list"/> </option>
          <option name="Forbidden-TAIs-Regional" type="0x1e" least="6"> <use layout="tai-list"/> </option>
          <option name="SF-Satellite-Operation-Parameters" type="0x21" least="1"/>
        </options>
      </case>
      <case value="0x50"> <!-- GUTI-Reallocation-Command -->
        <required name="GUTI" least="11">
          <use layout="eps-identity"/> <check test="nas_eps.emm.type_of_id == 6" says="it is not a GUTI"/>
        </required>
        <options>
          <option name="TAI-List" type="0x54" least="6"> <peek> <use layout="listed-tacs"/> </peek> <use layout="tai-list"/> </option>
          <option name="DCN-ID" type="0x65" least="2"/>
          <option name="UE-Radio-Capability-ID" type="0x66" least="1"/>
          <option name="UE-Radio-Capability-ID-Deletion-Indication" type="0xb0"/>
          <option name="Access-Technology-Utilization-Control" type="0x20"/>
        </options>
      </case>
      <case value="0x51"> <options/> </case> <!-- GUTI-Reallocation-Complete -->
      <case value="0x52"> <!-- Authentication-Request -->
        <required name="NAS-Key-Set-Identifier" size="1">
          <int bits="4"/> <use layout="key-set"/>
          <check test="nas_eps.emm.ksi != 7" says="the network cannot give the key set identifier 7"/>
        </required>
        <required name="RAND" size="16">
          <bytes name="gsm_a.dtap.rand" alias="RAND" single="true" varies="true" size="16"/>
        </required>
        <required name="AUTN" least="16"> <use layout="autn"/> </required>
        <options/>
      </case>
      <case value="0x53"> <!-- Authentication-Response -->
        <required name="Authentication-Response-Parameter" least="4"> <bytes name="nas_eps.emm.res" varies="true"/> </required>
        <options/>
      </case>
      <case value="0x54"> <options/> </case> <!-- Authentication-Reject -->
      <case value="0x55"> <!-- Identity-Request -->
        <required name="Identity-Type" size="1">
          <int bits="4"/> <int bits="1"/> <int name="nas_eps.emm.id_type2" alias="Requested-Identity" single="true" bits="3"/>
        </required>
        <options/>
      </case>
      <case value="0x56"> <!-- Identity-Response -->
        <required name="Mobile-Identity" least="3"> <use layout="identity"/> </required>
        <options/>
      </case>
      <case value="0x5c"> <!-- Authentication-Failure -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options>
          <option name="Authentication-Failure-Parameter" type="0x30" least="14">
            <bytes name="gsm_a.dtap.auts" varies="true"/>
          </option>
        </options>
      </case>
      <case value="0x5d"> <!-- Security-Mode-Command -->
        <required name="Selected-NAS-Security-Algorithms" size="1"> <use layout="algorithms"/> </required>
        <required name="NAS-Key-Set-Identifier" size="1">
          <int bits="4"/> <use layout="key-set"/>
          <check test="nas_eps.emm.ksi != 7" says="the network cannot give the key set identifier 7"/>
        </required>
        <required name="Replayed-UE-Security-Capabilities" least="2"> <use layout="security-capability"/> </required>
        <options>
          <option name="IMEISV-Request" type="0xc0">
            <int bits="1"/> <int name="nas_eps.emm.imeisv_req" alias="IMEISV-Requested" single="true" bits="3"/>
          </option>
          <option name="Replayed-NonceUE" type="0x55" size="4"/>
          <option name="NonceMME" type="0x56" size="4"/>
          <option name="HashMME" type="0x4f" least="8"/>
          <option name="Replayed-UE-Additional-Security-Capability" type="0x6f" least="4"/>
          <option name="UE-Radio-Capability-ID-Request" type="0x37" least="1"/>
          <option name="UE-Coarse-Location-Information-Request" type="0xd0"/>
        </options>
      </case>
      <case value="0x5e"> <!-- Security-Mode-Complete -->
        <options>
          <option name="IMEISV" type="0x23" least="9">
            <use layout="identity"/> <check test="gsm_a.ie.mobileid.type == 3" says="it is not an IMEISV"/>
          </option>
          <option name="Replayed-NAS-Message-Container" type="0x79"> <use layout="initial-message"/> </option>
          <option name="UE-Radio-Capability-ID" type="0x66" least="1"/>
          <option name="UE-Coarse-Location-Information" type="0x67" least="6"/>
        </options>
      </case>
      <case value="0x5f"> <!-- Security-Mode-Reject -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options/>
      </case>
      <case value="0x60"> <!-- EMM-Status -->
        <required name="EMM-Cause" size="1"> <use layout="emm-cause"/> </required>
        <options/>
      </case>
      <case value="0x61"> <!-- EMM-Information -->
        <options>
          <option name="Full-Name-For-Network" type="0x43" least="1"/>
          <option name="Short-Name-For-Network" type="0x45" least="1"/>
          <option name="Local-Time-Zone" type="0x46" size="1"/>
          <option name="Universal-Time-And-Local-Time-Zone" type="0x47" size="7"/>
          <option name="Network-Daylight-Saving-Time" type="0x49" least="1"/>
        </options>
      </case>
      <case value="0x62"> <!-- Downlink-NAS-Transport -->
        <required name="NAS-Message-Container" least="2"/>
        <options/>
      </case>
      <case value="0x63"> <!-- Uplink-NAS-Transport -->
        <required name="NAS-Message-Container" least="2"/>
        <options/>
      </case>
      <case value="0x64"> <!-- CS-Service-Notification -->
        <required name="Paging-Identity" size="1"/>
        <options>
          <option name="CLI" type="0x60" least="1"/>
          <option name="SS-Code" type="0x61" size="1"/>
          <option name="LCS-Indicator" type="0x62" size="1"/>
          <option name="LCS-Client-Identity" type="0x63" least="1"/>
        </options>
      </case>
      <case value="0x68"> <!-- Downlink-Generic-NAS-Transport -->
        <required name="Generic-Message-Container-Type" size="1"/>
        <required name="Generic-Message-Container" least="1" long="true"/>
        <options>
          <option name="Additional-Information" type="0x65" least="1"/>
        </options>
      </case>
      <case value="0x69"> <!-- Uplink-Generic-NAS-Transport -->
        <required name="Generic-Message-Container-Type" size="1"/>
        <required name="Generic-Message-Container" least="1" long="true"/>
        <options>
          <option name="Additional-Information" type="0x65" least="1"/>
        </options>
      </case>
    </switch>
  </layout>

  <layout name="esm">
    <switch on="nas_eps.nas_msg_esm_type">
      <case value="0xc1 0xd1"> <let name="nas_eps.answers" single="true" value="0xd0"/> </case>
      <case value="0xc2 0xc3"> <let name="nas_eps.answers" single="true" value="0xc1"/> </case>
      <case value="0xc6 0xc7"> <let name="nas_eps.answers" single="true" value="0xc5"/> </case>
      <case value="0xca 0xcb"> <let name="nas_eps.answers" single="true" value="0xc9"/> </case>
      <case value="0xce"> <let name="nas_eps.answers" single="true" value="0xcd"/> </case>
      <case value="0xd3"> <let name="nas_eps.answers" single="true" value="0xd2"/> </case>
      <case value="0xd5"> <let name="nas_eps.answers" single="true" value="0xd4"/> </case>
      <case value="0xd7"> <let name="nas_eps.answers" single="true" value="0xd6"/> </case>
      <case value="0xda"> <let name="nas_eps.answers" single="true" value="0xd9"/> </case>
    </switch>
    <switch on="nas_eps.nas_msg_esm_type">
      <case value="0xc1"> <!-- Activate-Default-EPS-Bearer-Context-Request -->
        <required name="EPS-QoS" least="1"> <use layout="qos"/> </required>
        <required name="Access-Point-Name" least="1"> <use layout="apn"/> </required>
        <required name="PDN-Address" least="5"> <use layout="pdn-address"/> </required>
        <options>
          <option name="Transaction-Identifier" type="0x5d" least="1"/>
          <option name="Negotiated-QoS" type="0x30" least="11"/>
          <option name="Negotiated-LLC-SAPI" type="0x32" size="1"/>
          <option name="Radio-Priority" type="0x80"/>
          <option name="Packet-Flow-Identifier" type="0x34" least="1"/>
          <option name="APN-AMBR" type="0x5e" least="2"/>
          <option name="ESM-Cause" type="0x58" size="1"> <use layout="esm-cause"/> </option>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Connectivity-Type" type="0xb0"/>
          <option name="WLAN-Offload-Indication" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Control-Plane-Only-Indication" type="0x90"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Serving-PLMN-Rate-Control" type="0x6e" least="2"/>
          <option name="Extended-APN-AMBR" type="0x5f" least="6"/>
        </options>
      </case>
      <case value="0xc2"> <!-- Activate-Default-EPS-Bearer-Context-Accept -->
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc3"> <!-- Activate-Default-EPS-Bearer-Context-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc5"> <!-- Activate-Dedicated-EPS-Bearer-Context-Request -->
        <required name="Linked-EPS-Bearer-Identity" size="1"> <int bits="4"/> <use layout="linked-bearer"/> </required>
        <required name="EPS-QoS" least="1"> <use layout="qos"/> </required>
        <required name="TFT" least="1"> <use layout="tft"/> </required>
        <options>
          <option name="Transaction-Identifier" type="0x5d" least="1"/>
          <option name="Negotiated-QoS" type="0x30" least="11"/>
          <option name="Negotiated-LLC-SAPI" type="0x32" size="1"/>
          <option name="Radio-Priority" type="0x80"/>
          <option name="Packet-Flow-Identifier" type="0x34" least="1"/>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="WLAN-Offload-Indication" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Extended-EPS-QoS" type="0x5c" least="10"/>
        </options>
      </case>
      <case value="0xc6"> <!-- Activate-Dedicated-EPS-Bearer-Context-Accept -->
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc7"> <!-- Activate-Dedicated-EPS-Bearer-Context-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xc9"> <!-- Modify-EPS-Bearer-Context-Request -->
        <options>
          <option name="New-EPS-QoS" type="0x5b" least="1"> <use layout="qos"/> </option>
          <option name="TFT" type="0x36" least="1"> <use layout="tft"/> </option>
          <option name="New-QoS" type="0x30" least="11"/>
          <option name="Negotiated-LLC-SAPI" type="0x32" size="1"/>
          <option name="Radio-Priority" type="0x80"/>
          <option name="Packet-Flow-Identifier" type="0x34" least="1"/>
          <option name="APN-AMBR" type="0x5e" least="2"/>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="WLAN-Offload-Indication" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Extended-APN-AMBR" type="0x5f" least="6"/>
          <option name="Extended-EPS-QoS" type="0x5c" least="10"/>
        </options>
      </case>
      <case value="0xca"> <!-- Modify-EPS-Bearer-Context-Accept -->
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xcb"> <!-- Modify-EPS-Bearer-Context-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xcd"> <!-- Deactivate-EPS-Bearer-Context-Request -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="T3396-Value" type="0x37" least="1"/>
          <option name="WLAN-Offload-Indication" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xce"> <!-- Deactivate-EPS-Bearer-Context-Accept -->
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd0"> <!-- PDN-Connectivity-Request -->
        <required name="Request-Type" size="1">
          <int bits="1"/> <int name="nas_eps.esm_pdn_type" alias="PDN-Type" single="true" bits="3" valid="1..6"/>
          <int name="nas_eps.esm_request_type" alias="Request-Type" single="true" bits="4"/>
        </required>
        <options>
          <option name="ESM-Information-Transfer-Flag" type="0xd0">
            <int bits="3"/> <int name="nas_eps.esm.eit" alias="Information-Held-Back" single="true" bits="1"/>
          </option>
          <option name="Access-Point-Name" type="0x28" least="1"> <use layout="apn"/> </option>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Device-Properties" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd1"> <!-- PDN-Connectivity-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="Re-attempt-Indicator" type="0x6b" least="1"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd2"> <!-- PDN-Disconnect-Request -->
        <required name="Linked-EPS-Bearer-Identity" size="1"> <int bits="4"/> <use layout="linked-bearer"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd3"> <!-- PDN-Disconnect-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd4"> <!-- Bearer-Resource-Allocation-Request -->
        <required name="Linked-EPS-Bearer-Identity" size="1"> <int bits="4"/> <use layout="linked-bearer"/> </required>
        <required name="Traffic-Flow-Aggregate" least="1"/>
        <required name="Required-Traffic-Flow-QoS" least="1"> <use layout="qos"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Device-Properties" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Extended-EPS-QoS" type="0x5c" least="10"/>
        </options>
      </case>
      <case value="0xd5"> <!-- Bearer-Resource-Allocation-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="Re-attempt-Indicator" type="0x6b" least="1"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd6"> <!-- Bearer-Resource-Modification-Request -->
        <required name="EPS-Bearer-Identity-For-Packet-Filter" size="1"> <int bits="4"/> <use layout="linked-bearer"/> </required>
        <required name="Traffic-Flow-Aggregate" least="1"/>
        <options>
          <option name="Required-Traffic-Flow-QoS" type="0x5b" least="1"> <use layout="qos"/> </option>
          <option name="ESM-Cause" type="0x58" size="1"> <use layout="esm-cause"/> </option>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Device-Properties" type="0xc0"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Header-Compression-Configuration" type="0x66" least="3"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
          <option name="Extended-EPS-QoS" type="0x5c" least="10"/>
        </options>
      </case>
      <case value="0xd7"> <!-- Bearer-Resource-Modification-Reject -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Back-off-Timer-Value" type="0x37" least="1"/>
          <option name="Re-attempt-Indicator" type="0x6b" least="1"/>
          <option name="NBIFOM-Container" type="0x33" least="1"/>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xd9"> <options/> </case> <!-- ESM-Information-Request -->
      <case value="0xda"> <!-- ESM-Information-Response -->
        <options>
          <option name="Access-Point-Name" type="0x28" least="1"> <use layout="apn"/> </option>
          <option name="Protocol-Configuration-Options" type="0x27" least="1"> <use layout="pco"/> </option>
          <option name="Extended-Protocol-Configuration-Options" type="0x7b" least="1"> <use layout="pco"/> </option>
        </options>
      </case>
      <case value="0xdb"> <!-- Notification -->
        <required name="Notification-Indicator" least="1"/>
        <options/>
      </case>
      <case value="0xdc"> <options/> </case> <!-- ESM-Dummy-Message -->
      <case value="0xe8"> <!-- ESM-Status -->
        <required name="ESM-Cause" size="1"> <use layout="esm-cause"/> </required>
        <options/>
      </case>
      <case value="0xe9"> <!-- Remote-UE-Report -->
        <options>
          <option name="Remote-UE-Context-Connected" type="0x79"/>
          <option name="Remote-UE-Context-Disconnected" type="0x7a"/>
          <option name="ProSe-Key-Management-Function-Address" type="0x6f" least="1"/>
        </options>
      </case>
      <case value="0xea"> <options/> </case> <!-- Remote-UE-Report-Response -->
      <case value="0xeb"> <!-- ESM-Data-Transport -->
        <required name="User-Data-Container" long="true"/>
        <options>
          <option name="Release-Assistance-Indication" type="0xf0"/>
        </options>
      </case>
    </switch>
  </layout>

  <layout name="esm-message">
    <if test="header == 5"> <let name="hidden" value="1"/> </if>
    <if-more> <encloses protocol="nas-eps" tells="nas_eps.copy way hidden nas_eps.nas_msg_emm_type header"/> </if-more>
    <bytes name="value"/>
  </layout>
  <layout name="initial-message">
    <if-more> <encloses protocol="nas-eps" tells="1 way 0 nas_eps.nas_msg_emm_type header"/> </if-more> <bytes name="value"/>
  </layout>
  <layout name="emm-cause"> <int name="nas_eps.emm.cause" alias="MM-Cause" single="true"/> </layout>
  <layout name="esm-cause"> <int name="nas_eps.esm.cause" alias="SM-Cause" single="true"/> </layout>

  <layout name="eps-identity">
    <int name="first_digit" bits="4"/> <int name="odd" bits="1"/>
    <int name="nas_eps.emm.type_of_id" alias="EPS-Identity-Type" bits="3" valid="1 3 6"/>
    <switch on="nas_eps.emm.type_of_id">
      <case value="1"> <use layout="imsi"/> </case>
      <case value="3">
        <scattered-digits name="nas_eps.emm.imei" varies="true" back="1" halves="1.." length="14..15"/> <bytes name="digits"/>
      </case>
      <case value="6">
        <int name="plmn" bits="24"/> <int name="nas_eps.emm.mme_grp_id" bits="16"/> <int name="nas_eps.emm.mme_code"/>
        <int name="nas_eps.emm.m_tmsi" bits="32" varies="true"/>
        <let name="nas_eps.s_tmsi" alias="S-TMSI" varies="true" value="nas_eps.emm.mme_code * 0x100000000 + nas_eps.emm.m_tmsi"/>
      </case>
    </switch>
  </layout>
  <layout name="identity">
    <int name="first_digit" bits="4"/> <int name="odd" bits="1"/> <int name="gsm_a.ie.mobileid.type" alias="Identity-Type" bits="3"/>
    <switch on="gsm_a.ie.mobileid.type">
      <case value="1"> <use layout="imsi"/> </case>
      <case value="2">
        <scattered-digits name="gsm_a.imei" varies="true" back="1" halves="1.." length="14..15"/> <bytes name="digits"/>
      </case>
      <case value="3">
        <scattered-digits name="gsm_a.imeisv" varies="true" back="1" halves="1.." length="16"/> <bytes name="digits"/>
      </case>
      <case> <bytes name="digits"/> </case>
    </switch>
  </layout>
  <!-- A bit for each bearer that is not inactive: 1 to 7 from 0x0200 up, and 8 to 15 from 0x0001 up. -->
  <layout name="bearer-status">
    <int name="status" bits="16"/> <let name="nas_eps.bearer_status" alias="Bearer-Status" single="true" value="status &amp; 0xfeff"/>
  </layout>
  <layout name="imsi">
    <scattered-digits name="e212.imsi" alias="IMSI" varies="true" back="1" halves="1.." length="6..15" odd="odd"/>
    <bytes name="digits"/>
  </layout>

  <layout name="key-set">
    <int name="nas_eps.emm.tsc" bits="1"/> <int name="nas_eps.emm.nas_key_set_id" bits="3"/>
    <let name="nas_eps.emm.ksi" alias="KSI" single="true" varies="true" value="nas_eps.emm.nas_key_set_id"/>
    <let name="nas_eps.emm.mapped" alias="Mapped" single="true" value="nas_eps.emm.tsc"/>
  </layout>
  <layout name="algorithms">
    <int bits="1"/> <int name="nas_eps.emm.toc" alias="Ciphering" single="true" bits="3" role="cipher"/>
    <int bits="1"/> <int name="nas_eps.emm.toi" alias="Integrity" single="true" bits="3"/>
  </layout>
  <!-- The algorithms of EPS and of UMTS, where bytes that are left out count as zeros. The two other bits are no algorithms. -->
  <layout name="eps-and-umts-algorithms">
    <use layout="offered-algorithms"/>
    <int name="algorithms" bits="16"/> <if-more> <int name="uea"/> </if-more> <if-more> <int name="uia"/> </if-more>
    <let name="nas_eps.emm.security_capability" alias="Capability" single="true"
         value="(algorithms &amp; 0xfffe) * 0x10000 + uea * 0x100 + (uia &amp; 0x7f)"/>
  </layout>
  <layout name="network-capability"> <use layout="eps-and-umts-algorithms"/> <bytes name="features"/> </layout>
  <layout name="security-capability">
    <use layout="eps-and-umts-algorithms"/> <if-more> <int name="gea"/> </if-more>
    <let name="nas_eps.emm.gprs_capability" alias="GPRS-Capability" single="true" value="gea &amp; 0x7f"/>
  </layout>
  <layout name="gprs-capability">
    <int name="gea1" bits="1"/> <int bits="8"/> <int name="gea" bits="6"/> <int bits="1"/> <bytes name="features"/>
    <let name="nas_eps.emm.gprs_capability" single="true" value="gea1 * 0x40 + gea"/>
  </layout>
  <layout name="detach-type">
    <int name="nas_eps.emm.switch_off" alias="Switch-Off" single="true" bits="1"/>
    <int name="nas_eps.emm.detach_type_ul" bits="3" valid="0..5"/>
  </layout>
  <!-- Where the way is not known, a Detach Request is the UE's if the length of an identity follows its type. -->
  <layout name="detach-of-either-side">
    <peek>
      <peek> <int bits="8"/> <int name="next"/> </peek>
      <if test="next in {4..11}">
        <use layout="key-set"/> <use layout="detach-type"/> <sized> <use layout="eps-identity"/> </sized>
      </if>
      <else>
        <int bits="5"/> <int name="nas_eps.emm.detach_type_dl" single="true" bits="3"/> <int bits="8"/>
        <if test="next == 0x53"> <use layout="emm-cause"/> </if>
      </else>
    </peek>
  </layout>
  <!-- The codes of the tracking areas in which the UE is registered. A list of type 1 has consecutive ones. -->
  <layout name="listed-tacs">
    <repeat>
      <int bits="1"/> <int name="list_type" bits="2"/> <int name="last" bits="5"/> <int bits="24"/>
      <int name="tac nas_eps.listed.tac" bits="16"/>
      <repeat count="last">
        <if test="list_type == 2"> <int bits="24"/> </if>
        <if test="list_type == 1"> <let name="tac nas_eps.listed.tac" value="tac + 1"/> </if>
        <else> <int name="nas_eps.listed.tac" bits="16"/> </else>
      </repeat>
    </repeat>
  </layout>
  <layout name="tai-list">
    <repeat>
      <int bits="1"/> <int name="list_type" bits="2" valid="0..2"/> <int name="last" bits="5" valid="0..15"/>
      <int name="plmn" bits="24"/> <int name="tac" bits="16"/>
      <if test="list_type != 1">
        <repeat count="last"> <if test="list_type == 2"> <int name="plmn" bits="24"/> </if> <int name="tac" bits="16"/> </repeat>
      </if>
    </repeat>
  </layout>

  <layout name="linked-bearer"> <int name="nas_eps.esm.linked_bearer_id" alias="Linked-Bearer" single="true" bits="4"/> </layout>
  <layout name="qos"> <int name="nas_eps.esm.qci" alias="QCI" single="true"/> <bytes name="rates"/> </layout>
  <layout name="apn"> <labels name="gsm_a.gm.sm.apn" alias="APN" length="1..100"/> </layout>
  <layout name="pdn-address">
    <int bits="5"/> <int name="nas_eps.esm_pdn_type" single="true" bits="3" valid="1..3 5..6"/>
    <if test="nas_eps.esm_pdn_type in {2, 3}"> <bytes name="nas_eps.esm.pdn_ipv6_if_id" size="8" varies="true"/> </if>
    <if test="nas_eps.esm_pdn_type in {1, 3}"> <address name="nas_eps.esm.pdn_ipv4" alias="Address" size="4" varies="true"/> </if>
  </layout>
  <layout name="tft">
    <int name="nas_eps.esm.tft.operation" alias="TFT-Operation" single="true" bits="3" valid="0..6"/> <int bits="1"/>
    <int name="filters" bits="4"/>
    <check test="filters or not nas_eps.esm.tft.operation in {1, 3..5}" says="this operation needs a packet filter"/>
    <check test="filters == 0 or not nas_eps.esm.tft.operation in {2, 6}" says="this operation takes no packet filters"/>
    <repeat count="filters">
      <int bits="2"/> <int name="nas_eps.esm.tft.direction" alias="Filter-Direction" bits="2"/>
      <int name="nas_eps.esm.tft.filter_id" alias="Filter-ID" bits="4"/>
      <if test="nas_eps.esm.tft.operation != 5">
        <int name="nas_eps.esm.tft.precedence" alias="Filter-Precedence"/> <sized> <use layout="filter-components"/> </sized>
      </if>
    </repeat>
  </layout>
  <layout name="autn">
    <peek> <int bits="48"/> <int name="nas_eps.separation_bit" alias="Separation-Bit" single="true" bits="1"/> </peek>
    <bytes name="gsm_a.dtap.autn" alias="AUTN" single="true" varies="true"/>
  </layout>
  <!-- The numbers of the algorithms that two bytes of a capability offer. -->
  <layout name="offered-algorithms">
    <peek>
      <let name="algorithm" value="0"/>
      <repeat count="16">
        <int name="offered" bits="1"/>
        <if test="offered and algorithm lt 8"> <let name="nas_eps.offered.ciphering" alias="Offered-Ciphering" value="algorithm"/> </if>
        <if test="offered and algorithm ge 8"> <let name="nas_eps.offered.integrity" alias="Offered-Integrity" value="algorithm - 8"/> </if>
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
      <if test="container in {1, 12, 0x23..0xff}"> <let name="nas_eps.pco.may_name_pcscf" value="1"/> </if>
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

  <names by="nas_eps.nas_msg_emm_type" classes="emm" otherwise="EMM-">
    <name is="Attach-Request" value="65" also="from-ue"/>
    <name is="Attach-Accept" value="66" also="from-network"/>
    <name is="Attach-Complete" value="67" also="from-ue"/>
    <name is="Attach-Reject" value="68" also="from-network"/>
    <name is="Detach-Request" value="69"/>
    <name is="Detach-Accept" value="70"/>
    <name is="Tracking-Area-Update-Request" value="72" also="from-ue"/>
    <name is="Tracking-Area-Update-Accept" value="73" also="from-network"/>
    <name is="Tracking-Area-Update-Complete" value="74" also="from-ue"/>
    <name is="Tracking-Area-Update-Reject" value="75" also="from-network"/>
    <name is="Extended-Service-Request" value="76" also="from-ue"/>
    <name is="Control-Plane-Service-Request" value="77" also="from-ue"/>
    <name is="Service-Reject" value="78" also="from-network"/>
    <name is="Service-Accept" value="79" also="from-network"/>
    <name is="GUTI-Reallocation-Command" value="80" also="from-network"/>
    <name is="GUTI-Reallocation-Complete" value="81" also="from-ue"/>
    <name is="Authentication-Request" value="82" also="from-network"/>
    <name is="Authentication-Response" value="83" also="from-ue"/>
    <name is="Authentication-Reject" value="84" also="from-network"/>
    <name is="Identity-Request" value="85" also="from-network"/>
    <name is="Identity-Response" value="86" also="from-ue"/>
    <name is="Authentication-Failure" value="92" also="from-ue"/>
    <name is="Security-Mode-Command" value="93" also="from-network"/>
    <name is="Security-Mode-Complete" value="94" also="from-ue"/>
    <name is="Security-Mode-Reject" value="95" also="from-ue"/>
    <name is="EMM-Status" value="96"/>
    <name is="EMM-Information" value="97" also="from-network"/>
    <name is="Downlink-NAS-Transport" value="98" also="from-network"/>
    <name is="Uplink-NAS-Transport" value="99" also="from-ue"/>
    <name is="CS-Service-Notification" value="100" also="from-network"/>
    <name is="Downlink-Generic-NAS-Transport" value="104" also="from-network"/>
    <name is="Uplink-Generic-NAS-Transport" value="105" also="from-ue"/>
  </names>
  <names by="nas_eps.nas_msg_esm_type" classes="esm" otherwise="ESM-">
    <name is="Activate-Default-EPS-Bearer-Context-Request" value="193" also="from-network"/>
    <name is="Activate-Default-EPS-Bearer-Context-Accept" value="194" also="from-ue"/>
    <name is="Activate-Default-EPS-Bearer-Context-Reject" value="195" also="from-ue"/>
    <name is="Activate-Dedicated-EPS-Bearer-Context-Request" value="197" also="from-network"/>
    <name is="Activate-Dedicated-EPS-Bearer-Context-Accept" value="198" also="from-ue"/>
    <name is="Activate-Dedicated-EPS-Bearer-Context-Reject" value="199" also="from-ue"/>
    <name is="Modify-EPS-Bearer-Context-Request" value="201" also="from-network"/>
    <name is="Modify-EPS-Bearer-Context-Accept" value="202" also="from-ue"/>
    <name is="Modify-EPS-Bearer-Context-Reject" value="203" also="from-ue"/>
    <name is="Deactivate-EPS-Bearer-Context-Request" value="205" also="from-network"/>
    <name is="Deactivate-EPS-Bearer-Context-Accept" value="206" also="from-ue"/>
    <name is="PDN-Connectivity-Request" value="208" also="from-ue"/>
    <name is="PDN-Connectivity-Reject" value="209" also="from-network"/>
    <name is="PDN-Disconnect-Request" value="210" also="from-ue"/>
    <name is="PDN-Disconnect-Reject" value="211" also="from-network"/>
    <name is="Bearer-Resource-Allocation-Request" value="212" also="from-ue"/>
    <name is="Bearer-Resource-Allocation-Reject" value="213" also="from-network"/>
    <name is="Bearer-Resource-Modification-Request" value="214" also="from-ue"/>
    <name is="Bearer-Resource-Modification-Reject" value="215" also="from-network"/>
    <name is="ESM-Information-Request" value="217" also="from-network"/>
    <name is="ESM-Information-Response" value="218" also="from-ue"/>
    <name is="Notification" value="219" also="from-network"/>
    <name is="ESM-Dummy-Message" value="220"/>
    <name is="ESM-Status" value="232"/>
    <name is="Remote-UE-Report" value="233" also="from-ue"/>
    <name is="Remote-UE-Report-Response" value="234" also="from-network"/>
    <name is="ESM-Data-Transport" value="235"/>
  </names>
  <!-- The messages that have no type of EMM or ESM. Test control is that of TS 36.509, and is not opened. -->
  <names by="nas_eps.short_message">
    <name is="EMM-Transport" value="11" also="emm"/>
    <name is="Service-Request" value="12" also="emm from-ue"/>
    <name is="Test-Control" value="15"/>
  </names>
  <names by="nas_eps.ciphered"> <name is="Ciphered-Message" value="1"/> </names>

  <!--
    A timeout is the timer of §10.2 or §10.3 and two seconds. The UE sends an ESM request five times, and is given time for all.
    A copy starts and ends nothing.
  -->
  <recall request="Attach-Request Identity-Response" answer="Attach-Reject" same="s1ap.ENB_UE_S1AP_ID" within="60s">
    <field name="nas_eps.request.imsi" of="e212.imsi"/>
  </recall>

  <procedures endings="Request Response Accept Reject Failure Complete Command">
    <procedure id="attach" request="Attach-Request" where="Copy == 0" timeout="17s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Attach-Accept" outcome="succeeded"/>
      <answer message="Attach-Reject" outcome="rejected"/>
      <answer message="Authentication-Reject" outcome="rejected" name="Authentication"/>
    </procedure>
    <procedure id="update" request="Tracking-Area-Update-Request" where="Copy == 0" timeout="17s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Tracking-Area-Update-Accept" outcome="succeeded"/>
      <answer message="Tracking-Area-Update-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="completion" request="Attach-Accept Tracking-Area-Update-Accept GUTI-Reallocation-Command"
               where="S-TMSI or Attach-Result" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Attach-Complete Tracking-Area-Update-Complete GUTI-Reallocation-Complete" outcome="succeeded"/>
      <interruption message="Activate-Default-EPS-Bearer-Context-Reject" same="Connection"/>
    </procedure>
    <!-- The usual answer is not in NAS: the bearers are set up. -->
    <procedure id="service" request="Service-Request Extended-Service-Request Control-Plane-Service-Request" optional="true"
               timeout="7s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Service-Accept" outcome="succeeded"/>
      <answer message="Service-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="detach" request="Detach-Request" where="not Switch-Off == 1 and not MM-Cause" timeout="17s"
               same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Detach-Accept" outcome="succeeded"/>
    </procedure>
    <procedure id="authentication" request="Authentication-Request" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Authentication-Response" outcome="succeeded"/>
      <answer message="Authentication-Failure" where="MM-Cause == 21" outcome="normal"/>
      <answer message="Authentication-Failure" where="not MM-Cause == 21" outcome="rejected"/>
    </procedure>
    <procedure id="security" request="Security-Mode-Command" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Security-Mode-Complete" outcome="succeeded"/>
      <!-- Only a Security Mode Complete has this header, so it is known though it is ciphered. -->
      <answer message="Ciphered-Message" where="Protection == 4" outcome="succeeded"/>
      <answer message="Security-Mode-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="identity" request="Identity-Request" timeout="8s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="Identity-Response" outcome="succeeded"/>
    </procedure>
    <procedure id="information" request="ESM-Information-Request" timeout="6s" same="Connection msg.src=msg.dst msg.dst=msg.src">
      <answer message="ESM-Information-Response" outcome="succeeded"/>
    </procedure>
    <!-- If an attach is not answered, that is the trouble, and not the request inside it. -->
    <procedure id="first-connectivity" request="PDN-Connectivity-Request" where="Outer and Copy == 0" optional="true" timeout="17s"
               same="Connection PTI msg.src=msg.dst msg.dst=msg.src">
      <answer message="Activate-Default-EPS-Bearer-Context-Request" outcome="succeeded"/>
      <answer message="PDN-Connectivity-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="bearer-request" where="Copy == 0" timeout="42s" transmissions="2" same="Connection PTI msg.src=msg.dst msg.dst=msg.src"
               request="PDN-Connectivity-Request PDN-Disconnect-Request Bearer-Resource-Allocation-Request
                        Bearer-Resource-Modification-Request">
      <answer message="Activate-Default-EPS-Bearer-Context-Request Activate-Dedicated-EPS-Bearer-Context-Request
                       Modify-EPS-Bearer-Context-Request Deactivate-EPS-Bearer-Context-Request" where="PTI != 0" outcome="succeeded"/>
      <answer message="PDN-Connectivity-Reject PDN-Disconnect-Reject Bearer-Resource-Allocation-Reject
                       Bearer-Resource-Modification-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="first-bearer" request="Activate-Default-EPS-Bearer-Context-Request" where="Outer" optional="true" timeout="10s"
               same="Connection Bearer msg.src=msg.dst msg.dst=msg.src">
      <answer message="Activate-Default-EPS-Bearer-Context-Accept" outcome="succeeded"/>
      <answer message="Activate-Default-EPS-Bearer-Context-Reject" outcome="rejected"/>
    </procedure>
    <procedure id="bearer" timeout="10s" overlaps="true" same="Connection Bearer msg.src=msg.dst msg.dst=msg.src"
               request="Activate-Default-EPS-Bearer-Context-Request Activate-Dedicated-EPS-Bearer-Context-Request
                        Modify-EPS-Bearer-Context-Request Deactivate-EPS-Bearer-Context-Request">
      <answer message="Activate-Default-EPS-Bearer-Context-Accept Activate-Dedicated-EPS-Bearer-Context-Accept
                       Modify-EPS-Bearer-Context-Accept Deactivate-EPS-Bearer-Context-Accept" outcome="succeeded"/>
      <answer message="Activate-Default-EPS-Bearer-Context-Reject Activate-Dedicated-EPS-Bearer-Context-Reject
                       Modify-EPS-Bearer-Context-Reject" outcome="rejected"/>
      <interruption message="PDN-Disconnect-Request Deactivate-EPS-Bearer-Context-Accept" same="Connection"/>
    </procedure>

    <error message="EMM-Status ESM-Status"/>
    <error message="Detach-Request" where="MM-Cause"/>
    <!-- 36 is the regular end of a bearer, and 39 asks the UE to set it up again. -->
    <error message="Deactivate-EPS-Bearer-Context-Request" where="PTI == 0 and not SM-Cause in {36, 39}" name="EPS Bearer"/>
    <fault message="Activate-Default-EPS-Bearer-Context-Request" name="IMS Session" text="the UE is not given the address of a P-CSCF"
           where='Copy == 0 and not nas_eps.pco.may_name_pcscf and APN matches "^ims(\.|$)"'/>
    <interruption message="Detach-Request Attach-Request Attach-Reject Tracking-Area-Update-Request Tracking-Area-Update-Reject
                           Extended-Service-Request Service-Reject Authentication-Reject EMM-Status ESM-Status"
                  where="Copy == 0" same="Connection"/>

    <title is="Attach Completion" message="Attach-Accept"/>
    <title is="Tracking Area Update Completion" message="Tracking-Area-Update-Accept"/>
    <title is="Service Request" message="Service-Request Extended-Service-Request Control-Plane-Service-Request Service-Reject"/>
    <title is="Identification" message="Identity-Request"/>
    <cause field="nas_eps.emm.cause">
      2 IMSI unknown in HSS; 3 Illegal UE; 5 IMEI not accepted; 6 Illegal ME; 7 EPS services not allowed;
      8 EPS services and non-EPS services not allowed; 9 UE identity cannot be derived by the network;
      10 Implicitly detached; 11 PLMN not allowed; 12 Tracking Area not allowed;
      13 Roaming not allowed in this tracking area; 14 EPS services not allowed in this PLMN;
      15 No Suitable Cells In tracking area; 16 MSC temporarily not reachable; 17 Network failure;
      18 CS domain not available; 19 ESM failure; 20 MAC failure; 21 Synch failure; 22 Congestion;
      23 UE security capabilities mismatch; 24 Security mode rejected, unspecified; 25 Not authorized for this CSG;
      26 Non-EPS authentication unacceptable; 31 Redirection to 5GCN required;
      35 Requested service option not authorized in this PLMN; 39 CS service temporarily not available;
      40 No EPS bearer context activated; 42 Severe network failure; 95 Semantically incorrect message;
      96 Invalid mandatory information; 97 Message type non-existent or not implemented;
      98 Message type not compatible with the protocol state; 99 Information element non-existent or not implemented;
      100 Conditional IE error; 101 Message not compatible with the protocol state; 111 Protocol error, unspecified
    </cause>
    <cause field="nas_eps.esm.cause">
      8 Operator Determined Barring; 26 Insufficient resources; 27 Missing or unknown APN; 28 Unknown PDN type;
      29 User authentication failed; 30 Request rejected by Serving GW or PDN GW; 31 Request rejected, unspecified;
      32 Service option not supported; 33 Requested service option not subscribed;
      34 Service option temporarily out of order; 35 PTI already in use; 36 Regular deactivation; 37 EPS QoS not accepted;
      38 Network failure; 39 Reactivation requested; 41 Semantic error in the TFT operation;
      42 Syntactical error in the TFT operation; 43 Invalid EPS bearer identity; 44 Semantic errors in packet filter(s);
      45 Syntactical errors in packet filter(s); 46 Unused; 47 PTI mismatch; 49 Last PDN disconnection not allowed;
      50 PDN type IPv4 only allowed; 51 PDN type IPv6 only allowed; 52 Single address bearers only allowed;
      53 ESM information not received; 54 PDN connection does not exist;
      55 Multiple PDN connections for a given APN not allowed; 56 Collision with network initiated request;
      57 PDN type IPv4v6 only allowed; 58 PDN type non IP only allowed; 59 Unsupported QCI value;
      60 Bearer handling not supported; 61 PDN type Ethernet only allowed; 65 Maximum number of EPS bearers reached;
      66 Requested APN not supported in current RAT and PLMN combination; 81 Invalid PTI value;
      95 Semantically incorrect message; 96 Invalid mandatory information; 97 Message type non-existent or not implemented;
      98 Message type not compatible with the protocol state; 99 Information element non-existent or not implemented;
      100 Conditional IE error; 101 Message not compatible with the protocol state; 111 Protocol error, unspecified;
      112 APN restriction value incompatible with active EPS bearer context;
      113 Multiple accesses to a PDN connection not allowed
    </cause>
    <detail is="APN" value="gsm_a.gm.sm.apn"/> <detail is="PDN type" value="nas_eps.esm_pdn_type"/>
  </procedures>

  <sessions kind="subscriber" with-carrier="true">
    <id name="imsi" title="IMSI" role="subject" value="IMSI"/>
    <id name="s-tmsi" title="S-TMSI" role="link" value="S-TMSI" none="0" idle="4h"
        assigned-by="Attach-Accept Tracking-Area-Update-Accept GUTI-Reallocation-Command"/>
    <!-- NAS does not always show the end of an address, so it does not hold one. -->
    <id name="address" role="reference" value="Address" none="0.0.0.0"/>
    <id name="address" role="label" value="Address" none="0.0.0.0"/>
    <id name="imei" role="label" value="gsm_a.imeisv"/>
    <id name="imei" role="label" value="gsm_a.imei"/>
    <id name="imei" role="label" value="nas_eps.emm.imei"/>
  </sessions>
</protocol>
