<?xml version="1.0" encoding="UTF-8"?>
<!-- PFCP (3GPP TS 29.244). Clause numbers are that standard's. -->
<protocol name="pfcp" title="Packet Forwarding Control Protocol">
  <recognise udp="8805"/>
  <repeat within="60s"/>

  <binary more="pfcp.fo_flag">
    <int name="pfcp.version" bits="3" is="1"/>
    <int bits="2"/>
    <int name="pfcp.fo_flag" bits="1" single="true"/>
    <int name="pfcp.mp_flag" bits="1" single="true"/>
    <int name="pfcp.s" bits="1" single="true"/>
    <int name="pfcp.msg_type" single="true"/>
    <int name="pfcp.length" bits="16" role="length" uncounted="4" single="true" varies="true"/>
    <if test="pfcp.s"><int name="pfcp.header.seid pfcp.seid" alias="SEID" bits="64" varies="true"/></if>
    <int name="pfcp.seqno" alias="Seq" bits="24" single="true" varies="true"/>
    <if test="pfcp.mp_flag"><int name="pfcp.mp" bits="4"/> <int bits="4"/></if>
    <else><int/></else>
    <elements of="ie"/>
  </binary>

  <element-set name="ie">
    <header><int bits="16" role="type"/> <int bits="16" role="length"/></header>
    <element name="Create-PDR" type="1"><elements of="ie"/></element>
    <element name="PDI" type="2"><elements of="ie"/></element>
    <element name="Create-FAR" type="3"><elements of="ie"/></element>
    <element name="Forwarding-Parameters" type="4"><elements of="ie"/></element>
    <element name="Duplicating-Parameters" type="5"><elements of="ie"/></element>
    <element name="Create-URR" type="6"><elements of="ie"/></element>
    <element name="Create-QER" type="7"><elements of="ie"/></element>
    <element name="Created-PDR" type="8"><elements of="ie"/></element>
    <element name="Update-PDR" type="9"><elements of="ie"/></element>
    <element name="Update-FAR" type="10"><elements of="ie"/></element>
    <element name="Update-Forwarding-Parameters" type="11"><elements of="ie"/></element>
    <element name="Update-BAR-In-Report" type="12"><elements of="ie"/></element>
    <element name="Update-URR" type="13"><elements of="ie"/></element>
    <element name="Update-QER" type="14"><elements of="ie"/></element>
    <element name="Remove-PDR" type="15"><elements of="ie"/></element>
    <element name="Remove-FAR" type="16"><elements of="ie"/></element>
    <element name="Remove-URR" type="17"><elements of="ie"/></element>
    <element name="Remove-QER" type="18"><elements of="ie"/></element>
    <element name="Load-Control-Information" type="51"><elements of="ie"/></element>
    <element name="Overload-Control-Information" type="54"><elements of="ie"/></element>
    <element name="Application-PFDs" type="58"><elements of="ie"/></element>
    <element name="PFD-Context" type="59"><elements of="ie"/></element>
    <element name="Application-Detection-Information" type="68"><elements of="ie"/></element>
    <element name="Query-URR" type="77"><elements of="ie"/></element>
    <element name="Usage-Report-In-Modification" type="78"><elements of="ie"/></element>
    <element name="Usage-Report-In-Deletion" type="79"><elements of="ie"/></element>
    <element name="Usage-Report" type="80"><elements of="ie"/></element>
    <element name="Downlink-Data-Report" type="83"><elements of="ie"/></element>
    <element name="Create-BAR" type="85"><elements of="ie"/></element>
    <element name="Update-BAR" type="86"><elements of="ie"/></element>
    <element name="Remove-BAR" type="87"><elements of="ie"/></element>
    <element name="Error-Indication-Report" type="99"><elements of="ie"/></element>
    <element name="User-Plane-Path-Failure-Report" type="102"><elements of="ie"/></element>
    <element name="Update-Duplicating-Parameters" type="105"><elements of="ie"/></element>
    <element name="Aggregated-URRs" type="118"><elements of="ie"/></element>
    <element name="Create-Traffic-Endpoint" type="127"><elements of="ie"/></element>
    <element name="Created-Traffic-Endpoint" type="128"><elements of="ie"/></element>
    <element name="Update-Traffic-Endpoint" type="129"><elements of="ie"/></element>
    <element name="Remove-Traffic-Endpoint" type="130"><elements of="ie"/></element>
    <element name="Ethernet-Packet-Filter" type="132"><elements of="ie"/></element>
    <element name="Ethernet-Traffic-Information" type="143"><elements of="ie"/></element>
    <element name="Additional-Monitoring-Time" type="147"><elements of="ie"/></element>
    <element name="Updated-PDR" type="256"><elements of="ie"/></element>

    <element name="Cause" type="19"><int name="pfcp.cause" valid="1..255"/></element>
    <element name="Source-Interface" type="20"><int bits="4"/> <int name="pfcp.source_interface" bits="4"/></element>
    <element name="F-TEID" type="21">
      <int bits="4"/> <int name="pfcp.f_teid_flags.ch_id" bits="1"/> <int name="pfcp.f_teid_flags.ch" bits="1"/>
      <int name="pfcp.f_teid_flags.v6" bits="1"/> <int name="pfcp.f_teid_flags.v4" bits="1" default="1"/>
      <if test="pfcp.f_teid_flags.ch">
        <if test="pfcp.f_teid_flags.ch_id"><bytes name="pfcp.f_teid.choose_id" size="1"/></if>
      </if>
      <else>
        <int name="pfcp.f_teid.teid" bits="32" varies="true"/>
        <if test="pfcp.f_teid_flags.v4"><address name="pfcp.f_teid.ipv4_addr" size="4" varies="true"/></if>
        <if test="pfcp.f_teid_flags.v6"><address name="pfcp.f_teid.ipv6_addr" size="16" varies="true"/></if>
      </else>
      <check test="pfcp.f_teid_flags.v4 or pfcp.f_teid_flags.v6" says="the F-TEID is for neither IPv4 nor IPv6"/>
    </element>
    <element name="Network-Instance" type="22"><bytes name="pfcp.network_instance_value"/></element>
    <element name="Gate-Status" type="25">
      <int bits="4"/> <int name="pfcp.gate_status.ulgate" bits="2"/> <int name="pfcp.gate_status.dlgate" bits="2"/>
    </element>
    <element name="MBR" type="26"><int name="pfcp.ul_mbr" bits="40"/> <int name="pfcp.dl_mbr" bits="40"/></element>
    <element name="GBR" type="27"><int name="pfcp.ul_gbr" bits="40"/> <int name="pfcp.dl_gbr" bits="40"/></element>
    <element name="Precedence" type="29"><int name="pfcp.precedence" bits="32"/></element>
    <element name="Volume-Threshold" type="31">
      <int bits="5"/> <int name="pfcp.volume_threshold_flags.dlvol" bits="1"/>
      <int name="pfcp.volume_threshold_flags.ulvol" bits="1"/> <int name="pfcp.volume_threshold_flags.tovol" bits="1"/>
      <if test="pfcp.volume_threshold_flags.tovol"><int name="pfcp.volume_threshold.tovol" bits="64"/></if>
      <if test="pfcp.volume_threshold_flags.ulvol"><int name="pfcp.volume_threshold.ulvol" bits="64"/></if>
      <if test="pfcp.volume_threshold_flags.dlvol"><int name="pfcp.volume_threshold.dlvol" bits="64"/></if>
    </element>
    <element name="Time-Threshold" type="32"><int name="pfcp.time_threshold" bits="32"/></element>
    <element name="Reporting-Triggers" type="37">
      <int name="pfcp.reporting_triggers_flags.liusa" bits="1"/> <int name="pfcp.reporting_triggers_flags.droth" bits="1"/>
      <int name="pfcp.reporting_triggers_flags.stopt" bits="1"/> <int name="pfcp.reporting_triggers_flags.start" bits="1"/>
      <int name="pfcp.reporting_triggers_flags.quhti" bits="1"/> <int name="pfcp.reporting_triggers_flags.timth" bits="1"/>
      <int name="pfcp.reporting_triggers_flags.volth" bits="1"/> <int name="pfcp.reporting_triggers_flags.perio" bits="1"/>
      <int/>
    </element>
    <element name="Report-Type" type="39">
      <int bits="1"/> <int name="pfcp.report_type.uisr" bits="1"/> <int name="pfcp.report_type.sesr" bits="1"/>
      <int name="pfcp.report_type.tmir" bits="1"/> <int name="pfcp.report_type.upir" bits="1"/>
      <int name="pfcp.report_type.erir" bits="1"/> <int name="pfcp.report_type.usar" bits="1"/>
      <int name="pfcp.report_type.dldr" bits="1"/>
    </element>
    <element name="Offending-IE" type="40"><int name="pfcp.offending_ie" alias="Offending-IE" bits="16"/></element>
    <element name="Destination-Interface" type="42"><int bits="4"/> <int name="pfcp.dst_interface" bits="4"/></element>
    <element name="Apply-Action" type="44">
      <int name="pfcp.apply_action.dfrt" bits="1"/> <int name="pfcp.apply_action.ipmd" bits="1"/>
      <int name="pfcp.apply_action.ipma" bits="1"/> <int name="pfcp.apply_action.dupl" bits="1"/>
      <int name="pfcp.apply_action.nocp" bits="1"/> <int name="pfcp.apply_action.buff" bits="1"/>
      <int name="pfcp.apply_action.forw" bits="1"/> <int name="pfcp.apply_action.drop" bits="1"/>
      <check test="pfcp.apply_action.drop + pfcp.apply_action.forw + pfcp.apply_action.buff le 1"
             says="more than one of DROP, FORW and BUFF is set"/>
    </element>
    <element name="PDR-ID" type="56"><int name="pfcp.pdr_id" bits="16"/></element>
    <element name="F-SEID" type="57">
      <int bits="6"/> <int name="pfcp.f_seid_flags.v4" bits="1" default="1"/> <int name="pfcp.f_seid_flags.v6" bits="1"/>
      <int name="pfcp.seid" bits="64" varies="true"/>
      <if test="pfcp.f_seid_flags.v4"><address name="pfcp.f_seid.ipv4" size="4" varies="true"/></if>
      <if test="pfcp.f_seid_flags.v6"><address name="pfcp.f_seid.ipv6" size="16" varies="true"/></if>
      <check test="pfcp.f_seid_flags.v4 or pfcp.f_seid_flags.v6" says="the F-SEID has no address"/>
    </element>
    <element name="Node-ID" type="60">
      <int bits="4"/> <int name="pfcp.node_id_type" bits="4" valid="0..2"/>
      <switch on="pfcp.node_id_type">
        <case value="0"><address name="pfcp.node_id_ipv4" size="4"/></case>
        <case value="1"><address name="pfcp.node_id_ipv6" size="16"/></case>
        <case value="2"><labels name="pfcp.node_id_fqdn"/></case>
      </switch>
    </element>
    <element name="Measurement-Method" type="62">
      <int bits="5"/> <int name="pfcp.measurement_method_flags.event" bits="1"/>
      <int name="pfcp.measurement_method_flags.volume" bits="1"/> <int name="pfcp.measurement_method_flags.durat" bits="1"/>
    </element>
    <element name="Usage-Report-Trigger" type="63">
      <int name="pfcp.usage_report_trigger.immer" bits="1"/> <int name="pfcp.usage_report_trigger_flags.droth" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.stopt" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.start" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.quhti" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.timth" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.volth" bits="1"/>
      <int name="pfcp.usage_report_trigger_flags.perio" bits="1"/> <int bits="4"/>
      <int name="pfcp.usage_report_trigger.term" bits="1"/> <int bits="3"/>
    </element>
    <element name="Measurement-Period" type="64"><int name="pfcp.measurement_period" bits="32"/></element>
    <element name="Volume-Measurement" type="66">
      <int bits="5"/> <int name="pfcp.volume_measurement_flags.dlvol" bits="1"/>
      <int name="pfcp.volume_measurement_flags.ulvol" bits="1"/> <int name="pfcp.volume_measurement_flags.tovol" bits="1"/>
      <if test="pfcp.volume_measurement_flags.tovol"><int name="pfcp.volume_measurement.tovol" bits="64" varies="true"/></if>
      <if test="pfcp.volume_measurement_flags.ulvol"><int name="pfcp.volume_measurement.ulvol" bits="64" varies="true"/></if>
      <if test="pfcp.volume_measurement_flags.dlvol"><int name="pfcp.volume_measurement.dlvol" bits="64" varies="true"/></if>
    </element>
    <element name="Duration-Measurement" type="67"><int name="pfcp.duration_measurement" bits="32" varies="true"/></element>
    <element name="Volume-Quota" type="73">
      <int bits="5"/> <int name="pfcp.volume_quota_flags.dlvol" bits="1"/>
      <int name="pfcp.volume_quota_flags.ulvol" bits="1"/> <int name="pfcp.volume_quota_flags.tovol" bits="1"/>
      <if test="pfcp.volume_quota_flags.tovol"><int name="pfcp.volume_quota.tovol" bits="64"/></if>
      <if test="pfcp.volume_quota_flags.ulvol"><int name="pfcp.volume_quota.ulvol" bits="64"/></if>
      <if test="pfcp.volume_quota_flags.dlvol"><int name="pfcp.volume_quota.dlvol" bits="64"/></if>
    </element>
    <element name="URR-ID" type="81"><use layout="urr"/></element>
    <element name="Linked-URR-ID" type="82"><use layout="urr"/></element>
    <element name="Outer-Header-Creation" type="84">
      <int name="pfcp.outer_hdr_desc" bits="16" default="256"/>
      <if test="pfcp.outer_hdr_desc &amp; 0x0300"><int name="pfcp.outer_hdr_creation.teid" bits="32" varies="true"/></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x1500"><address name="pfcp.outer_hdr_creation.ipv4" size="4" varies="true"/></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x2a00"><address name="pfcp.outer_hdr_creation.ipv6" size="16" varies="true"/></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x0c00"><int name="pfcp.outer_hdr_creation.port" bits="16"/></if>
    </element>
    <element name="BAR-ID" type="88"><int name="pfcp.bar_id"/></element>
    <element name="UE-IP-Address" type="93">
      <int bits="1"/> <int name="pfcp.ue_ip_address_flag.v6pl" bits="1"/> <int name="pfcp.ue_ip_address_flag.chv6" bits="1"/>
      <int name="pfcp.ue_ip_address_flag.chv4" bits="1"/> <int name="pfcp.ue_ip_address_flag.v6d" bits="1"/>
      <int name="pfcp.ue_ip_address_flag.sd" bits="1"/> <int name="pfcp.ue_ip_address_flag.v4" bits="1"/>
      <int name="pfcp.ue_ip_address_flag.v6" bits="1"/>
      <if test="pfcp.ue_ip_address_flag.v4 and not pfcp.ue_ip_address_flag.chv4">
        <address name="pfcp.ue_ip_addr_ipv4" size="4" varies="true"/>
      </if>
      <if test="pfcp.ue_ip_address_flag.v6 and not pfcp.ue_ip_address_flag.chv6">
        <address name="pfcp.ue_ip_addr_ipv6" size="16" varies="true"/>
      </if>
    </element>
    <element name="Outer-Header-Removal" type="95"><int name="pfcp.out_hdr_desc"/></element>
    <element name="Recovery-Time-Stamp" type="96"><int name="pfcp.recovery_seconds" bits="32" varies="true"/></element>
    <element name="Node-Report-Type" type="101"><int bits="7"/> <int name="pfcp.node_report_type.upfr" bits="1"/></element>
    <element name="Remote-GTP-U-Peer" type="103">
      <int bits="6"/> <int name="pfcp.remote_gtp_u_peer_flags.v4" bits="1"/> <int name="pfcp.remote_gtp_u_peer_flags.v6" bits="1"/>
      <if test="pfcp.remote_gtp_u_peer_flags.v4"><address name="pfcp.node_id_ipv4" size="4"/></if>
      <if test="pfcp.remote_gtp_u_peer_flags.v6"><address name="pfcp.node_id_ipv6" size="16"/></if>
    </element>
    <element name="UR-SEQN" type="104"><int name="pfcp.ur_seqn" bits="32" varies="true"/></element>
    <element name="FAR-ID" type="108"><use layout="far"/></element>
    <element name="QER-ID" type="109"><use layout="qer"/></element>
    <element name="PDN-Type" type="113"><int bits="5"/> <int name="pfcp.pdn_type" bits="3"/></element>
    <element name="Failed-Rule-ID" type="114">
      <int bits="3"/> <int name="pfcp.failed_rule_id_type" bits="5"/>
      <switch on="pfcp.failed_rule_id_type">
        <case value="0"><int name="pfcp.pdr_id" bits="16"/></case>
        <case value="1"><use layout="far"/></case>
        <case value="2"><use layout="qer"/></case>
        <case value="3"><use layout="urr"/></case>
        <case value="4"><int name="pfcp.bar_id"/></case>
      </switch>
    </element>
    <element name="Aggregated-URR-ID" type="120"><use layout="urr"/></element>
    <element name="QFI" type="124"><int bits="1"/> <int name="pfcp.qfi_value" bits="7"/></element>
    <element name="User-ID" type="141">
      <int bits="5"/> <int name="pfcp.user_id.flags.msisdnf" bits="1"/> <int name="pfcp.user_id.flags.imeif" bits="1"/>
      <int name="pfcp.user_id.flags.imsif" bits="1"/>
      <if test="pfcp.user_id.flags.imsif"><sized><digits name="e212.imsi" alias="IMSI" varies="true"/></sized></if>
      <if test="pfcp.user_id.flags.imeif"><sized><digits name="pfcp.user_id.imei" varies="true"/></sized></if>
      <if test="pfcp.user_id.flags.msisdnf"><sized><digits name="e164.msisdn" alias="MSISDN" varies="true"/></sized></if>
    </element>
    <element name="APN-DNN" type="159"><labels name="pfcp.apn_dnn" alias="APN"/></element>
  </element-set>

  <!-- The first bit of a rule's id tells a predefined rule. -->
  <layout name="far"><int name="pfcp.far_id_flg" bits="1"/> <int name="pfcp.far_id" bits="31"/></layout>
  <layout name="qer"><int name="pfcp.qer_id_flg" bits="1"/> <int name="pfcp.qer_id" bits="31"/></layout>
  <layout name="urr"><int name="pfcp.urr_id_flg" bits="1"/> <int name="pfcp.urr_id" bits="31"/></layout>

  <field name="pfcp.message.cause" alias="Cause" path="Cause" of="pfcp.cause" single="true"/>
  <field name="pfcp.sender.seid" alias="Sender-SEID" path="F-SEID" of="pfcp.seid" single="true" varies="true"/>
  <field name="pfcp.sender.node_type" path="Node-ID" of="pfcp.node_id_type" single="true"/>
  <field name="pfcp.created.teid" path="Created-PDR/F-TEID" of="pfcp.f_teid.teid" varies="true"/>
  <field name="pfcp.reports" path="Downlink-Data-Report|Usage-Report|Error-Indication-Report"/>

  <!-- An outcome is a response that has a Cause. -->
  <names by="pfcp.msg_type" otherwise="Type-">
    <name is="Heartbeat-Request" value="1" also="request"/>
    <name is="Heartbeat-Response" value="2" also="response"/>
    <name is="PFD-Management-Request" value="3" also="request"/>
    <name is="PFD-Management-Response" value="4" also="response outcome"/>
    <name is="Association-Setup-Request" value="5" also="request"/>
    <name is="Association-Setup-Response" value="6" also="response outcome"/>
    <name is="Association-Update-Request" value="7" also="request"/>
    <name is="Association-Update-Response" value="8" also="response outcome"/>
    <name is="Association-Release-Request" value="9" also="request"/>
    <name is="Association-Release-Response" value="10" also="response outcome"/>
    <name is="Version-Not-Supported-Response" value="11" also="indication"/>
    <name is="Node-Report-Request" value="12" also="request"/>
    <name is="Node-Report-Response" value="13" also="response outcome"/>
    <name is="Session-Set-Deletion-Request" value="14" also="request"/>
    <name is="Session-Set-Deletion-Response" value="15" also="response outcome"/>
    <name is="Session-Set-Modification-Request" value="16" also="request"/>
    <name is="Session-Set-Modification-Response" value="17" also="response outcome"/>
    <name is="Session-Establishment-Request" value="50" also="creates-rules request"/>
    <name is="Session-Establishment-Response" value="51" also="response outcome"/>
    <name is="Session-Modification-Request" value="52" also="creates-rules request"/>
    <name is="Session-Modification-Response" value="53" also="response outcome"/>
    <name is="Session-Deletion-Request" value="54" also="request"/>
    <name is="Session-Deletion-Response" value="55" also="response outcome"/>
    <name is="Session-Report-Request" value="56" also="request"/>
    <name is="Session-Report-Response" value="57" also="response outcome"/>
    <class is="node" value="1..49"/>
    <class is="session" value="50..99"/>
  </names>

  <!-- T1 and N1 are set by the operator (§6.4). Causes from 64 on are rejections (§8.2.1). -->
  <procedures endings="Request Response">
    <procedure id="request" request="request" timeout="30s" transmissions="6"
               same="pfcp.seqno msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport">
      <answer message="Version-Not-Supported-Response" outcome="rejected" text="the peer does not support this version"/>
      <answer message="response" where="pfcp.message.cause == 78" outcome="normal"/>
      <answer message="response" where="pfcp.message.cause >= 64" outcome="rejected"/>
      <answer message="response" outcome="succeeded"/>
      <!-- A response from another address, or through a NAT. -->
      <stray message="response" same="pfcp.seqno pfcp.msg_type=pfcp.msg_type+1"/>
    </procedure>
    <cause field="pfcp.message.cause">
      64 Request rejected (reason not specified); 65 Session context not found; 66 Mandatory IE missing;
      67 Conditional IE missing; 68 Invalid length; 69 Mandatory IE incorrect; 70 Invalid Forwarding Policy;
      71 Invalid F-TEID allocation option; 72 No established PFCP Association; 73 Rule creation/modification Failure;
      74 PFCP entity in congestion; 75 No resources available; 76 Service not supported; 77 System failure;
      78 Redirection Requested; 79 All dynamic addresses are occupied; 80 Unknown Pre-defined Rule;
      81 Unknown Application ID; 82 L2TP tunnel Establishment failure; 83 L2TP session Establishment failure;
      84 L2TP tunnel release; 85 L2TP session release;
      86 PFCP session restoration failure due to requested resource not available;
      87 L2TP tunnel Establishment failure - Tunnel Auth Failure;
      88 L2TP Session Establishment failure - Session Auth Failure; 89 L2TP tunnel Establishment failure - LNS not reachable;
      90 PFD Contents Syntax Error; 91 PFD Contents Semantics Error; 92 PFD Application Id Unknown
    </cause>
    <after-answer message="request" where="pfcp.seid != 0"/>
  </procedures>

  <!-- The IEs marked M in the tables of §7.4 and §7.5, less those that a rejection may leave out (§7.2.3.2). -->
  <mandatory message="outcome" elements="Cause"/>
  <mandatory message="Heartbeat-Request Heartbeat-Response" elements="Recovery-Time-Stamp"/>
  <mandatory message="Association-Setup-Request" elements="Node-ID Recovery-Time-Stamp"/>
  <mandatory message="Association-Update-Request Association-Release-Request Session-Set-Deletion-Request
                      Session-Set-Modification-Request" elements="Node-ID"/>
  <mandatory message="Node-Report-Request" elements="Node-ID Node-Report-Type"/>
  <mandatory message="Session-Establishment-Request" elements="Node-ID F-SEID Create-PDR Create-FAR"/>
  <mandatory message="Session-Modification-Request"
             elements="Update-PDR/PDR-ID Update-PDR/PDI/Source-Interface Update-FAR/FAR-ID Update-URR/URR-ID Update-QER/QER-ID
                       Update-BAR/BAR-ID Remove-PDR/PDR-ID Remove-FAR/FAR-ID Remove-URR/URR-ID Remove-QER/QER-ID
                       Remove-BAR/BAR-ID Query-URR/URR-ID"/>
  <mandatory message="creates-rules"
             elements="Create-PDR/PDR-ID Create-PDR/PDI Create-PDR/PDI/Source-Interface Create-FAR/FAR-ID Create-FAR/Apply-Action
                       Create-FAR/Forwarding-Parameters/Destination-Interface Create-URR/URR-ID Create-URR/Measurement-Method
                       Create-URR/Reporting-Triggers Create-QER/QER-ID Create-QER/Gate-Status Create-BAR/BAR-ID"/>
  <mandatory message="Session-Establishment-Response" elements="Created-PDR/PDR-ID"/>
  <mandatory message="Session-Modification-Response"
             elements="Created-PDR/PDR-ID Usage-Report-In-Modification/URR-ID Usage-Report-In-Modification/UR-SEQN
                       Usage-Report-In-Modification/Usage-Report-Trigger"/>
  <mandatory message="Session-Deletion-Response"
             elements="Usage-Report-In-Deletion/URR-ID Usage-Report-In-Deletion/UR-SEQN Usage-Report-In-Deletion/Usage-Report-Trigger"/>
  <mandatory message="Session-Report-Request"
             elements="Report-Type Downlink-Data-Report/PDR-ID Usage-Report/URR-ID Usage-Report/UR-SEQN
                       Usage-Report/Usage-Report-Trigger Error-Indication-Report/F-TEID"/>

  <!-- The tunnels that end at the UP function. -->
  <field name="pfcp.local_tunnel.teid" of="pfcp.f_teid.teid" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>
  <field name="pfcp.local_tunnel.ipv4" of="pfcp.f_teid.ipv4_addr" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>
  <field name="pfcp.local_tunnel.ipv6" of="pfcp.f_teid.ipv6_addr" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>

  <sessions kind="subscriber" except="node">
    <id name="imsi" title="IMSI" role="subject" value="e212.imsi" none="000000000000000"/>
    <transaction value="pfcp.seqno" request="request" answer="response"/>
    <id name="seid" title="SEID" value="pfcp.header.seid" scope="receiver" none="0"/>
    <id name="seid" title="SEID" value="pfcp.sender.seid" scope="sender" none="0" assigned-by="request response"/>
    <!-- A node may send from one address, and name another for what is sent to it. -->
    <id name="seid" title="SEID" value="pfcp.sender.seid" at="pfcp.f_seid.ipv4" none="0" assigned-by="request response"/>
    <id name="seid" title="SEID" value="pfcp.sender.seid" at="pfcp.f_seid.ipv6" none="0" assigned-by="request response"/>
    <id name="tunnel" role="link" value="pfcp.local_tunnel.teid" at="pfcp.local_tunnel.ipv4" none="0" assigned-by="session"/>
    <id name="tunnel" role="link" value="pfcp.local_tunnel.teid" at="pfcp.local_tunnel.ipv6" none="0" assigned-by="session"/>
    <id name="address" role="link" value="pfcp.ue_ip_addr_ipv4" none="0.0.0.0" assigned-by="session"/>
    <id name="address" role="link" value="pfcp.ue_ip_addr_ipv6" none="::" assigned-by="session"/>
    <id name="number" role="label" value="e164.msisdn"/>
    <id name="imei" role="label" value="pfcp.user_id.imei"/>
    <release ids="seid" message="Session-Deletion-Request"/>
    <release ids="seid tunnel address" message="Session-Deletion-Response"/>
  </sessions>
</protocol>
