<?xml version="1.0" encoding="UTF-8"?>
<!-- GTPv2-C (3GPP TS 29.274). Clause numbers are that standard's. -->
<protocol name="gtpv2" title="GPRS Tunnelling Protocol for the control plane, version 2">
  <recognise udp="2123" tcp="2123" content="udp"/>
  <repeat within="60s"/>

  <binary more="gtpv2.p">
    <int name="gtpv2.version" bits="3" is="2"/>
    <int name="gtpv2.p" bits="1" single="true"/>
    <int name="gtpv2.t" bits="1" single="true"/>
    <int name="gtpv2.mp" bits="1"/>
    <int bits="2"/>
    <int name="gtpv2.message_type" single="true"/>
    <int name="gtpv2.msg_length" bits="16" role="length" uncounted="4" single="true" varies="true"/>
    <if test="gtpv2.t"><int name="gtpv2.teid" alias="TEID" bits="32" single="true" varies="true"/></if>
    <int name="gtpv2.seq" alias="Seq" bits="24" single="true" varies="true"/>
    <!-- Wireshark gives the priority the name of its flag. -->
    <if test="gtpv2.mp"><int name="gtpv2.priority gtpv2.mp" bits="4"/> <int bits="4"/></if>
    <else><int/></else>
    <elements of="ie"/>
  </binary>

  <!-- MCC and MNC, a digit in each half byte (§8.18). -->
  <layout name="plmn">
    <int name="mcc2" bits="4" valid="0..9"/> <int name="mcc1" bits="4" valid="0..9"/>
    <int name="mnc3" bits="4" valid="0..9 15" default="15"/> <int name="mcc3" bits="4" valid="0..9" default="1"/>
    <int name="mnc2" bits="4" valid="0..9" default="1"/> <int name="mnc1" bits="4" valid="0..9"/>
  </layout>

  <element-set name="ie">
    <header>
      <int name="gtpv2.ie_type" role="type"/> <int name="gtpv2.ie_len" bits="16" role="length" varies="true"/>
      <int bits="4"/> <int name="gtpv2.instance" bits="4" role="instance"/>
    </header>
    <element name="IMSI" type="1"><digits name="e212.imsi" alias="IMSI" length="6..15" varies="true"/></element>
    <element name="Cause" type="2">
      <int name="gtpv2.cause" valid="1..255"/> <int bits="5"/>
      <int name="gtpv2.pce" bits="1"/> <int name="gtpv2.bce" bits="1"/> <int name="gtpv2.cs" bits="1"/>
      <if-more><int name="gtpv2.cause_off_ie_t"/> <int bits="24"/></if-more>
    </element>
    <element name="Recovery" type="3"><int name="gtpv2.rec" varies="true"/></element>
    <element name="APN" type="71"><labels name="gtpv2.apn" alias="APN" length="1..100"/></element>
    <element name="AMBR" type="72"><int name="gtpv2.ambr_up" bits="32"/> <int name="gtpv2.ambr_down" bits="32"/></element>
    <element name="EBI" type="73">
      <int bits="4"/> <int name="gtpv2.ebi" alias="EBI" bits="4" default="5"/>
      <!-- A dedicated bearer has the id 0 until the MME gives it one (§7.2.3). -->
      <check test="gtpv2.ebi != 0 or gtpv2.message_type in {95, 96}" says="the bearer id is reserved"/>
    </element>
    <element name="IP-Address" type="74"><address name="gtpv2.ip_address" varies="true"/></element>
    <element name="MEI" type="75"><digits name="gtpv2.mei" alias="MEI" length="15..16" varies="true"/></element>
    <element name="MSISDN" type="76"><digits name="e164.msisdn" alias="MSISDN" length="1..15" varies="true"/></element>
    <element name="Indication" type="77">
      <int name="gtpv2.daf" bits="1"/> <int name="gtpv2.dtf" bits="1"/> <int name="gtpv2.hi" bits="1"/>
      <int name="gtpv2.dfi" bits="1"/> <int name="gtpv2.oi" bits="1"/> <int name="gtpv2.isrsi" bits="1"/>
      <int name="gtpv2.israi" bits="1"/> <int name="gtpv2.sgwci" bits="1"/>
      <if-more>
        <int name="gtpv2.sqci" bits="1"/> <int name="gtpv2.uimsi" bits="1"/> <int name="gtpv2.cfsi" bits="1"/>
        <int name="gtpv2.crsi" bits="1"/> <int name="gtpv2.ps" bits="1"/> <int name="gtpv2.pt" bits="1"/>
        <int name="gtpv2.si" bits="1"/> <int name="gtpv2.msv" bits="1"/>
      </if-more>
    </element>
    <element name="PCO" type="78"><bytes name="gtpv2.pco_value"/></element>
    <element name="PAA" type="79">
      <int bits="5"/> <int name="gtpv2.pdn_type" bits="3" valid="1..5"/>
      <if test="gtpv2.pdn_type in {2, 3}">
        <int name="gtpv2.pdn_ipv6_len" valid="0..128" default="64"/>
        <address name="gtpv2.pdn_addr_and_prefix.ipv6" size="16" varies="true"/>
      </if>
      <if test="gtpv2.pdn_type in {1, 3}"><address name="gtpv2.pdn_addr_and_prefix.ipv4" size="4" varies="true"/></if>
    </element>
    <element name="Bearer-QoS" type="80">
      <int bits="1"/> <int name="gtpv2.bearer_qos_pci" bits="1"/> <int name="gtpv2.bearer_qos_pl" bits="4"/>
      <int bits="1"/> <int name="gtpv2.bearer_qos_pvi" bits="1"/> <int name="gtpv2.bearer_qos_label_qci" alias="QCI"/>
      <int name="gtpv2.bearer_qos_mbr_up" bits="40"/> <int name="gtpv2.bearer_qos_mbr_down" bits="40"/>
      <int name="gtpv2.bearer_qos_gbr_up" bits="40"/> <int name="gtpv2.bearer_qos_gbr_down" bits="40"/>
    </element>
    <element name="Flow-QoS" type="81"><int name="gtpv2.flow_qos_label_qci"/> <bytes size="20"/></element>
    <element name="RAT-Type" type="82"><int name="gtpv2.rat_type" valid="1..255"/></element>
    <element name="Serving-Network" type="83">
      <use layout="plmn"/>
      <let name="gtpv2.serving.mcc" value="100 * mcc1 + 10 * mcc2 + mcc3"/>
      <if test="mnc3 == 15"><let name="gtpv2.serving.mnc" value="10 * mnc1 + mnc2"/></if>
      <else><let name="gtpv2.serving.mnc" value="100 * mnc1 + 10 * mnc2 + mnc3"/></else>
    </element>
    <element name="Bearer-TFT" type="84"><bytes name="gtpv2.tft_value" length="1..255"/></element>
    <element name="TAD" type="85"><bytes name="gtpv2.tad_value"/></element>
    <element name="ULI" type="86">
      <int name="gtpv2.uli_ext_macro_enb_id_flg" bits="1"/> <int name="gtpv2.uli_macro_enb_id_flg" bits="1"/>
      <int name="gtpv2.uli_lai_flg" bits="1"/> <int name="gtpv2.uli_ecgi_flg" bits="1"/>
      <int name="gtpv2.uli_tai_flg" bits="1"/> <int name="gtpv2.uli_rai_flg" bits="1"/>
      <int name="gtpv2.uli_sai_flg" bits="1"/> <int name="gtpv2.uli_cgi_flg" bits="1"/>
      <if test="gtpv2.uli_cgi_flg">
        <use layout="plmn"/> <int name="gtpv2.uli_cgi_lac" bits="16"/> <int name="gtpv2.uli_cgi_ci" bits="16"/>
      </if>
      <if test="gtpv2.uli_sai_flg">
        <use layout="plmn"/> <int name="gtpv2.sai_lac" bits="16"/> <int name="gtpv2.sai_sac" bits="16"/>
      </if>
      <if test="gtpv2.uli_rai_flg"><use layout="plmn"/> <int name="gtpv2.rai_lac" bits="16"/> <int bits="16"/></if>
      <if test="gtpv2.uli_tai_flg"><use layout="plmn"/> <int name="gtpv2.tai_tac" bits="16"/></if>
      <if test="gtpv2.uli_ecgi_flg"><use layout="plmn"/> <int name="gtpv2.ecgi_eci" bits="32"/></if>
      <if test="gtpv2.uli_lai_flg"><use layout="plmn"/> <int name="gtpv2.uli_lai_lac" bits="16"/></if>
    </element>
    <element name="F-TEID" type="87">
      <int name="gtpv2.f_teid_v4" bits="1" default="1"/> <int name="gtpv2.f_teid_v6" bits="1"/>
      <int name="gtpv2.f_teid_interface_type" bits="6"/> <int name="gtpv2.f_teid_gre_key" bits="32" varies="true"/>
      <if test="gtpv2.f_teid_v4"><address name="gtpv2.f_teid_ipv4" size="4" varies="true"/></if>
      <if test="gtpv2.f_teid_v6"><address name="gtpv2.f_teid_ipv6" size="16" varies="true"/></if>
      <check test="gtpv2.f_teid_v4 or gtpv2.f_teid_v6" says="the F-TEID has no address"/>
    </element>
    <element name="Delay-Value" type="92"><int name="gtpv2.delay_value"/></element>
    <element name="Bearer-Context" type="93"><elements of="ie"/></element>
    <element name="Charging-ID" type="94"><int name="gtpv2.charging_id" bits="32" varies="true"/></element>
    <element name="Charging-Characteristics" type="95"><int name="gtpv2.charging_characteristic" bits="16"/></element>
    <element name="Bearer-Flags" type="97"><int/></element>
    <element name="PDN-Type" type="99"><int bits="5"/> <int name="gtpv2.pdn_type" bits="3" valid="1..5"/></element>
    <element name="PTI" type="100"><int name="gtpv2.pti" varies="true"/></element>
    <element name="PDN-Connection" type="109"><elements of="ie"/></element>
    <element name="UE-Time-Zone" type="114"><int/> <int bits="6"/> <int name="gtpv2.ue_time_zone_dst" bits="2"/></element>
    <element name="Port-Number" type="126"><int bits="16"/></element>
    <element name="APN-Restriction" type="127"><int name="gtpv2.apn_rest" valid="0..4"/></element>
    <element name="Selection-Mode" type="128"><int bits="6"/> <int name="gtpv2.selec_mode" bits="2"/></element>
    <element name="Node-Type" type="135"><int name="gtpv2.node_type"/></element>
    <element name="Node-Features" type="152"><int/></element>
    <element name="ARP" type="155">
      <int bits="1"/> <int name="gtpv2.arp_pci" bits="1"/> <int name="gtpv2.arp_pl" bits="4"/>
      <int bits="1"/> <int name="gtpv2.arp_pvi" bits="1"/>
    </element>
    <element name="Overload-Control-Information" type="180"><elements of="ie"/></element>
    <element name="Load-Control-Information" type="181"><elements of="ie"/></element>
    <element name="Remote-UE-Context" type="191"><elements of="ie"/></element>
    <element name="SCEF-PDN-Connection" type="195"><elements of="ie"/></element>
    <element name="Private-Extension" type="255"><int name="gtpv2.enterprise_id" bits="16"/></element>
  </element-set>

  <field name="gtpv2.message.cause" alias="Cause" path="Cause:0" of="gtpv2.cause" single="true"/>
  <field name="gtpv2.message.cause_source" path="Cause:0" of="gtpv2.cs" single="true"/>
  <field name="gtpv2.message.offending_ie" alias="Offending-IE" path="Cause:0" of="gtpv2.cause_off_ie_t" single="true"/>
  <field name="gtpv2.linked_ebi" alias="LBI" path="EBI:0" of="gtpv2.ebi"/>
  <field name="gtpv2.bearer.ebi" path="Bearer-Context:0/EBI" of="gtpv2.ebi"/>
  <field name="gtpv2.bearer.cause" path="Bearer-Context:0/Cause" of="gtpv2.cause"/>
  <field name="gtpv2.bearer.teid" path="Bearer-Context:0/F-TEID" of="gtpv2.f_teid_gre_key" varies="true"/>
  <field name="gtpv2.sender.interface_type" path="F-TEID:0" of="gtpv2.f_teid_interface_type"/>
  <field name="gtpv2.sender.ipv4" path="F-TEID:0" of="gtpv2.f_teid_ipv4" single="true" varies="true"/>
  <field name="gtpv2.sender.ipv6" path="F-TEID:0" of="gtpv2.f_teid_ipv6" single="true" varies="true"/>
  <!-- A PGW gives its own F-TEID as instance 1, and then none as instance 0 (§7.2.2). -->
  <field name="gtpv2.sender.teid" alias="Sender-TEID" path="F-TEID:0 F-TEID:1" of="gtpv2.f_teid_gre_key" single="true" varies="true"/>
  <field name="gtpv2.control.teid" path="F-TEID PDN-Connection/F-TEID" of="gtpv2.f_teid_gre_key" varies="true"/>

  <!-- An outcome is a response that has a Cause. An indication gets no reply. -->
  <names by="gtpv2.message_type" otherwise="Type-">
    <name is="Echo-Request" value="1" also="request"/>
    <name is="Echo-Response" value="2" also="response"/>
    <name is="Version-Not-Supported-Indication" value="3" also="indication"/>
    <name is="SRVCC-PS-to-CS-Request" value="25" also="request"/>
    <name is="SRVCC-PS-to-CS-Response" value="26" also="response outcome"/>
    <name is="SRVCC-PS-to-CS-Complete-Notification" value="27" also="request"/>
    <name is="SRVCC-PS-to-CS-Complete-Acknowledge" value="28" also="response outcome"/>
    <name is="SRVCC-PS-to-CS-Cancel-Notification" value="29" also="request"/>
    <name is="SRVCC-PS-to-CS-Cancel-Acknowledge" value="30" also="response outcome"/>
    <name is="SRVCC-CS-to-PS-Request" value="31" also="request"/>
    <name is="Create-Session-Request" value="32" also="CSReq request"/>
    <name is="Create-Session-Response" value="33" also="CSResp response outcome"/>
    <name is="Modify-Bearer-Request" value="34" also="MBReq request"/>
    <name is="Modify-Bearer-Response" value="35" also="MBResp response outcome"/>
    <name is="Delete-Session-Request" value="36" also="DSReq request"/>
    <name is="Delete-Session-Response" value="37" also="DSResp response outcome"/>
    <name is="Change-Notification-Request" value="38" also="request"/>
    <name is="Change-Notification-Response" value="39" also="response outcome"/>
    <name is="Remote-UE-Report-Notification" value="40" also="request"/>
    <name is="Remote-UE-Report-Acknowledge" value="41" also="response outcome"/>
    <name is="Modify-Bearer-Command" value="64" also="command"/>
    <name is="Modify-Bearer-Failure-Indication" value="65" also="response outcome"/>
    <name is="Delete-Bearer-Command" value="66" also="command"/>
    <name is="Delete-Bearer-Failure-Indication" value="67" also="response outcome"/>
    <name is="Bearer-Resource-Command" value="68" also="command"/>
    <name is="Bearer-Resource-Failure-Indication" value="69" also="response outcome"/>
    <name is="Downlink-Data-Notification-Failure-Indication" value="70" also="indication"/>
    <name is="Trace-Session-Activation" value="71" also="indication"/>
    <name is="Trace-Session-Deactivation" value="72" also="indication"/>
    <name is="Stop-Paging-Indication" value="73" also="indication"/>
    <name is="Create-Bearer-Request" value="95" also="CBReq request"/>
    <name is="Create-Bearer-Response" value="96" also="CBResp response outcome"/>
    <name is="Update-Bearer-Request" value="97" also="UBReq request"/>
    <name is="Update-Bearer-Response" value="98" also="UBResp response outcome"/>
    <name is="Delete-Bearer-Request" value="99" also="DBReq request"/>
    <name is="Delete-Bearer-Response" value="100" also="DBResp response outcome"/>
    <name is="Delete-PDN-Connection-Set-Request" value="101" also="request"/>
    <name is="Delete-PDN-Connection-Set-Response" value="102" also="response outcome"/>
    <name is="PGW-Downlink-Triggering-Notification" value="103" also="request"/>
    <name is="PGW-Downlink-Triggering-Acknowledge" value="104" also="response outcome"/>
    <name is="Identification-Request" value="128" also="request"/>
    <name is="Identification-Response" value="129" also="response outcome"/>
    <name is="Context-Request" value="130" also="request"/>
    <name is="Context-Response" value="131" also="response outcome"/>
    <name is="Context-Acknowledge" value="132" also="response outcome"/>
    <name is="Forward-Relocation-Request" value="133" also="request"/>
    <name is="Forward-Relocation-Response" value="134" also="response outcome"/>
    <name is="Forward-Relocation-Complete-Notification" value="135" also="request"/>
    <name is="Forward-Relocation-Complete-Acknowledge" value="136" also="response outcome"/>
    <name is="Forward-Access-Context-Notification" value="137" also="request"/>
    <name is="Forward-Access-Context-Acknowledge" value="138" also="response outcome"/>
    <name is="Relocation-Cancel-Request" value="139" also="request"/>
    <name is="Relocation-Cancel-Response" value="140" also="response outcome"/>
    <name is="Configuration-Transfer-Tunnel" value="141" also="indication"/>
    <name is="Detach-Notification" value="149" also="request"/>
    <name is="Detach-Acknowledge" value="150" also="response outcome"/>
    <name is="CS-Paging-Indication" value="151" also="indication"/>
    <name is="RAN-Information-Relay" value="152" also="indication"/>
    <name is="Alert-MME-Notification" value="153" also="request"/>
    <name is="Alert-MME-Acknowledge" value="154" also="response outcome"/>
    <name is="UE-Activity-Notification" value="155" also="request"/>
    <name is="UE-Activity-Acknowledge" value="156" also="response outcome"/>
    <name is="ISR-Status-Indication" value="157" also="indication"/>
    <name is="UE-Registration-Query-Request" value="158" also="request"/>
    <name is="UE-Registration-Query-Response" value="159" also="response outcome"/>
    <name is="Create-Forwarding-Tunnel-Request" value="160" also="request"/>
    <name is="Create-Forwarding-Tunnel-Response" value="161" also="response outcome"/>
    <name is="Suspend-Notification" value="162" also="request"/>
    <name is="Suspend-Acknowledge" value="163" also="response outcome"/>
    <name is="Resume-Notification" value="164" also="request"/>
    <name is="Resume-Acknowledge" value="165" also="response outcome"/>
    <name is="Create-Indirect-Data-Forwarding-Tunnel-Request" value="166" also="request"/>
    <name is="Create-Indirect-Data-Forwarding-Tunnel-Response" value="167" also="response outcome"/>
    <name is="Delete-Indirect-Data-Forwarding-Tunnel-Request" value="168" also="request"/>
    <name is="Delete-Indirect-Data-Forwarding-Tunnel-Response" value="169" also="response outcome"/>
    <name is="Release-Access-Bearers-Request" value="170" also="RABReq request"/>
    <name is="Release-Access-Bearers-Response" value="171" also="RABResp response outcome"/>
    <name is="Downlink-Data-Notification" value="176" also="DDN request"/>
    <name is="Downlink-Data-Notification-Acknowledge" value="177" also="DDNAck response outcome"/>
    <name is="PGW-Restart-Notification" value="179" also="request"/>
    <name is="PGW-Restart-Notification-Acknowledge" value="180" also="response outcome"/>
    <name is="Update-PDN-Connection-Set-Request" value="200" also="request"/>
    <name is="Update-PDN-Connection-Set-Response" value="201" also="response outcome"/>
    <name is="Modify-Access-Bearers-Request" value="211" also="request"/>
    <name is="Modify-Access-Bearers-Response" value="212" also="response outcome"/>
    <name is="MBMS-Session-Start-Request" value="231" also="request"/>
    <name is="MBMS-Session-Start-Response" value="232" also="response outcome"/>
    <name is="MBMS-Session-Update-Request" value="233" also="request"/>
    <name is="MBMS-Session-Update-Response" value="234" also="response outcome"/>
    <name is="MBMS-Session-Stop-Request" value="235" also="request"/>
    <name is="MBMS-Session-Stop-Response" value="236" also="response outcome"/>
    <name is="SRVCC-CS-to-PS-Response" value="240" also="response outcome"/>
    <name is="SRVCC-CS-to-PS-Complete-Notification" value="241" also="request"/>
    <name is="SRVCC-CS-to-PS-Complete-Acknowledge" value="242" also="response outcome"/>
    <name is="SRVCC-CS-to-PS-Cancel-Notification" value="243" also="request"/>
    <name is="SRVCC-CS-to-PS-Cancel-Acknowledge" value="244" also="response outcome"/>
  </names>

  <!-- T3 and N3 are set by the operator (§7.6). Causes from 64 on are rejections (§8.4). -->
  <procedures endings="Request Response Acknowledge">
    <!-- Another node of the pool may answer these (§7.3.5, §7.3.8). -->
    <procedure id="context" request="Context-Request Identification-Request" timeout="30s" transmissions="6"
               same="gtpv2.seq gtpv2.message_type=gtpv2.message_type+1"/>
    <procedure id="request" request="request" timeout="30s" transmissions="6"
               same="gtpv2.seq msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport"/>
    <procedure id="command" request="command" timeout="30s" transmissions="6" same="gtpv2.seq msg.src=msg.dst msg.dst=msg.src">
      <answer message="Create-Bearer-Request Update-Bearer-Request Delete-Bearer-Request" outcome="succeeded"/>
    </procedure>
    <answer message="Version-Not-Supported-Indication" outcome="rejected" text="the peer does not support this version"/>
    <answer message="response" where="gtpv2.message.cause >= 64" outcome="rejected"/>
    <answer message="Modify-Bearer-Failure-Indication Delete-Bearer-Failure-Indication Bearer-Resource-Failure-Indication"
            outcome="rejected"/>
    <answer message="response" outcome="succeeded"/>
    <!-- A response from another address, or through a NAT. -->
    <stray message="response" same="gtpv2.seq gtpv2.message_type=gtpv2.message_type+1"/>
    <error message="Downlink-Data-Notification-Failure-Indication"/>
    <title is="Modify Bearer Command" message="Modify-Bearer-Failure-Indication"/>
    <title is="Delete Bearer Command" message="Delete-Bearer-Failure-Indication"/>
    <title is="Bearer Resource Command" message="Bearer-Resource-Failure-Indication"/>
    <cause field="gtpv2.message.cause">
      64 Context Not Found; 65 Invalid Message Format; 66 Version not supported by next peer; 67 Invalid length;
      68 Service not supported; 69 Mandatory IE incorrect; 70 Mandatory IE missing; 72 System failure;
      73 No resources available; 74 Semantic error in the TFT operation; 75 Syntactic error in the TFT operation;
      76 Semantic errors in packet filter(s); 77 Syntactic errors in packet filter(s); 78 Missing or unknown APN;
      80 GRE key not found; 81 Relocation failure; 82 Denied in RAT; 83 Preferred PDN type not supported;
      84 All dynamic addresses are occupied; 85 UE context without TFT already activated; 86 Protocol type not supported;
      87 UE not responding; 88 UE refuses; 89 Service denied; 90 Unable to page UE; 91 No memory available;
      92 User authentication failed; 93 APN access denied - no subscription; 94 Request rejected (reason not specified);
      95 P-TMSI Signature mismatch; 96 IMSI/IMEI not known; 97 Semantic error in the TAD operation;
      98 Syntactic error in the TAD operation; 100 Remote peer not responding; 101 Collision with network initiated request;
      102 Unable to page UE due to Suspension; 103 Conditional IE missing;
      104 APN Restriction type Incompatible with currently active PDN connection;
      105 Invalid overall length of the triggered response message and a piggybacked initial message;
      106 Data forwarding not supported; 107 Invalid reply from remote peer; 108 Fallback to GTPv1; 109 Invalid peer;
      110 Temporarily rejected due to handover/TAU/RAU procedure in progress; 111 Modifications not limited to S1-U bearers;
      112 Request rejected for a PMIPv6 reason; 113 APN Congestion; 114 Bearer handling not supported;
      115 UE already re-attached; 116 Multiple PDN connections for a given APN not allowed;
      117 Target access restricted for the subscriber; 119 MME/SGSN refuses due to VPLMN Policy; 120 GTP-C Entity Congestion;
      121 Late Overlapping Request; 122 Timed out Request; 123 UE is temporarily not reachable due to power saving;
      124 Relocation failure due to NAS message redirection; 125 UE not authorised by OCS or external AAA Server;
      126 Multiple accesses to a PDN connection not allowed; 127 Request rejected due to UE capability;
      128 S1-U Path Failure; 129 5GC not allowed; 130 PGW mismatch with network slice subscribed by the UE;
      131 Rejection due to paging restriction
    </cause>
    <after-answer message="request command" where="gtpv2.teid != 0"/>
  </procedures>

  <!-- The IEs marked M in the tables of §7. A rejection needs only its Cause (§6.1.1), so no response's list asks for more. -->
  <mandatory message="Echo-Request Echo-Response" elements="Recovery:0"/>
  <mandatory message="outcome Downlink-Data-Notification-Failure-Indication" elements="Cause:0"/>
  <mandatory message="Create-Session-Request"
             elements="RAT-Type:0 F-TEID:0 APN:0 Bearer-Context:0 Bearer-Context:0/EBI:0 Bearer-Context:0/Bearer-QoS:0
                       Bearer-Context:1/EBI:0"/>
  <mandatory message="Modify-Bearer-Request Modify-Access-Bearers-Request" elements="Bearer-Context:0/EBI:0 Bearer-Context:1/EBI:0"/>
  <mandatory message="Create-Session-Response Modify-Bearer-Response Modify-Access-Bearers-Response"
             elements="Bearer-Context:0/EBI:0 Bearer-Context:0/Cause:0 Bearer-Context:1/EBI:0 Bearer-Context:1/Cause:0"/>
  <mandatory message="Create-Bearer-Request"
             elements="EBI:0 Bearer-Context:0 Bearer-Context:0/EBI:0 Bearer-Context:0/Bearer-TFT:0 Bearer-Context:0/Bearer-QoS:0"/>
  <mandatory message="Update-Bearer-Request Modify-Bearer-Command" elements="AMBR:0 Bearer-Context:0 Bearer-Context:0/EBI:0"/>
  <mandatory message="Delete-Bearer-Command Create-Indirect-Data-Forwarding-Tunnel-Request"
             elements="Bearer-Context:0 Bearer-Context:0/EBI:0"/>
  <mandatory message="Create-Bearer-Response Update-Bearer-Response Delete-Bearer-Request Delete-Bearer-Response
                      Delete-Bearer-Failure-Indication Create-Indirect-Data-Forwarding-Tunnel-Response"
             elements="Bearer-Context:0/EBI:0 Bearer-Context:0/Cause:0"/>
  <mandatory message="Bearer-Resource-Command" elements="EBI:0 PTI:0"/>
  <mandatory message="Change-Notification-Request" elements="RAT-Type:0"/>
  <mandatory message="Forward-Relocation-Request" elements="F-TEID:0"/>

  <!-- The user-plane tunnels that end in the core (§8.22). They last as long as the bearer, unlike those of the eNB. -->
  <field name="gtpv2.core_tunnel.teid" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_gre_key" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>
  <field name="gtpv2.core_tunnel.ipv4" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_ipv4" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>
  <field name="gtpv2.core_tunnel.ipv6" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_ipv6" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>

  <!-- Delete Session does not release a TEID, because all PDN connections of a UE share one on S11 (§4.1). -->
  <sessions kind="subscriber">
    <id name="imsi" title="IMSI" role="subject" value="e212.imsi" none="000000000000000"/>
    <transaction value="gtpv2.seq" request="request command" answer="response"/>
    <id name="teid" title="TEID" value="gtpv2.teid" scope="receiver" none="0"/>
    <id name="teid" title="TEID" value="gtpv2.sender.teid" scope="sender" none="0"
        message="Create-Session-Request Create-Session-Response Modify-Bearer-Request Modify-Access-Bearers-Request
                 Context-Request Context-Response Forward-Relocation-Request Forward-Relocation-Response"
        assigned-by="request response"/>
    <!-- A node may send from one address, and name another for what is sent to it. -->
    <id name="teid" title="TEID" value="gtpv2.sender.teid" at="gtpv2.sender.ipv4" none="0"
        message="Create-Session-Request Create-Session-Response" assigned-by="request response"/>
    <id name="teid" title="TEID" value="gtpv2.sender.teid" at="gtpv2.sender.ipv6" none="0"
        message="Create-Session-Request Create-Session-Response" assigned-by="request response"/>
    <!-- Requests and responses both give out tunnels, so a tunnel only joins other protocols to this one. -->
    <id name="tunnel" role="link" value="gtpv2.core_tunnel.teid" at="gtpv2.core_tunnel.ipv4" none="0"
        assigned-by="request response"/>
    <id name="tunnel" role="link" value="gtpv2.core_tunnel.teid" at="gtpv2.core_tunnel.ipv6" none="0"
        assigned-by="request response"/>
    <id name="address" role="link" value="gtpv2.pdn_addr_and_prefix.ipv4" none="0.0.0.0"
        message="Create-Session-Response" assigned-by="Create-Session-Response"/>
    <id name="address" role="link" value="gtpv2.pdn_addr_and_prefix.ipv6" none="::"
        message="Create-Session-Response" assigned-by="Create-Session-Response"/>
    <id name="number" role="label" value="e164.msisdn"/>
    <id name="imei" role="label" value="gtpv2.mei"/>
    <release ids="tunnel address" message="Delete-Session-Response"/>
    <release ids="tunnel" message="Delete-Bearer-Response"/>
  </sessions>
</protocol>
