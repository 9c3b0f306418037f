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

  <!-- The interface types (§8.22) that each row of the tables stands for. A place is the instance, plus 100 in a bearer context. -->
  <layout name="f-teid-place">
    <let name="place" value="100 * in_bearer + gtpv2.instance"/> <let name="kind" value="gtpv2.f_teid_interface_type"/>
    <let name="fits" value="0"/>
    <switch on="gtpv2.message_type">
      <case value="32">
        <if test="(place == 0 and kind in {6, 10, 17, 30, 35}) or (place == 1 and kind in {7, 9}) or (place == 100 and kind in {0, 15})
                  or (place == 101 and kind == 15) or (place == 102 and kind == 4) or (place == 103 and kind in {5, 9})
                  or (place == 104 and kind == 2) or (place == 105 and kind == 31) or (place == 106 and kind == 34)
                  or (place == 107 and kind == 38)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="33">
        <if test="(place == 0 and kind in {7, 11, 32, 36}) or (place == 1 and kind in {7, 9, 32, 36}) or (place == 100 and kind == 1)
                  or (place == 101 and kind == 16) or (place == 102 and kind in {5, 9}) or (place == 103 and kind == 3)
                  or (place == 104 and kind == 33) or (place == 105 and kind == 37) or (place == 106 and kind == 39)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="34">
        <if test="(place == 0 and kind in {6, 10, 17, 30, 35}) or (place == 100 and kind == 0) or (place == 101 and kind == 4)
                  or (place == 102 and kind == 2) or (place == 103 and kind == 15) or (place == 104 and kind == 38)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="35">
        <if test="(place == 100 and kind == 1) or (place == 101 and kind == 3) or (place == 102 and kind == 16)
                  or (place == 103 and kind == 39)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="95">
        <if test="(place == 0 and kind in {7, 11, 32}) or (place == 100 and kind == 1) or (place == 101 and kind in {5, 9})
                  or (place == 102 and kind == 3) or (place == 103 and kind == 16) or (place == 104 and kind == 33)
                  or (place == 105 and kind == 37)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="96">
        <if test="(place == 100 and kind == 0) or (place == 101 and kind == 1) or (place == 102 and kind == 4)
                  or (place == 103 and kind == 5) or (place == 104 and kind == 2) or (place == 105 and kind == 3)
                  or (place == 106 and kind == 15) or (place == 107 and kind == 16) or (place == 108 and kind == 31)
                  or (place == 109 and kind == 33) or (place == 110 and kind == 34) or (place == 111 and kind == 37)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="211">
        <if test="(place == 0 and kind == 10) or (place == 100 and kind == 0) or (place == 101 and kind == 38)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case value="212">
        <if test="(place == 100 and kind == 1) or (place == 101 and kind == 39)">
          <let name="fits" value="1"/>
        </if>
      </case>
      <case><let name="fits" value="1"/></case>
    </switch>
    <if test="not fits">
      <let name="gtpv2.misplaced.interface_type" value="kind"/> <let name="gtpv2.misplaced.instance" value="gtpv2.instance"/>
    </if>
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
      <if test="gtpv2.f_teid_v4"><address name="gtpv2.f_teid_ipv4 gtpv2.f_teid_address" size="4" varies="true"/></if>
      <if test="gtpv2.f_teid_v6"><address name="gtpv2.f_teid_ipv6 gtpv2.f_teid_address" size="16" varies="true"/></if>
      <check test="gtpv2.f_teid_v4 or gtpv2.f_teid_v6" says="the F-TEID has no address"/>
      <use layout="f-teid-place"/>
    </element>
    <element name="Delay-Value" type="92"><int name="gtpv2.delay_value"/></element>
    <element name="Bearer-Context" type="93">
      <let name="in_bearer" value="1"/> <elements of="ie"/> <let name="in_bearer" value="0"/>
    </element>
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

    <!-- These are known by their type and their least length (Table 8.1-1). -->
    <element name="STN-SR" type="51"/>
    <element name="SRVCC-Cause" type="56"/>
    <element name="TMSI" type="88"/>
    <element name="Global-CN-Id" type="89"/>
    <element name="S103PDF" type="90"/>
    <element name="S1UDF" type="91"/>
    <element name="Trace-Information" type="96"/>
    <element name="MM-Context-GSM-Triplets" type="103"/>
    <element name="MM-Context-UMTS-Cipher" type="104"/>
    <element name="MM-Context-GSM-Quintuplets" type="105"/>
    <element name="MM-Context-UMTS" type="106"/>
    <element name="MM-Context-EPS" type="107"/>
    <element name="MM-Context-UMTS-Quadruplets" type="108"/>
    <element name="PDU-Numbers" type="110"><bytes size="9"/></element>
    <element name="P-TMSI" type="111"/>
    <element name="P-TMSI-Signature" type="112"/>
    <element name="Hop-Counter" type="113"><bytes size="1"/></element>
    <element name="Trace-Reference" type="115"><bytes size="6"/></element>
    <element name="Complete-Request-Message" type="116"/>
    <element name="GUTI" type="117"/>
    <element name="F-Container" type="118"/>
    <element name="F-Cause" type="119"/>
    <element name="PLMN-ID" type="120"/>
    <element name="Target-Identification" type="121"/>
    <element name="Packet-Flow-ID" type="123"/>
    <element name="RAB-Context" type="124"><bytes size="9"/></element>
    <element name="Source-RNC-PDCP-Context-Info" type="125"/>
    <element name="Source-Identification" type="129"/>
    <element name="Change-Reporting-Action" type="131"/>
    <element name="FQ-CSID" type="132"/>
    <element name="Channel-Needed" type="133"/>
    <element name="EMLPP-Priority" type="134"/>
    <element name="FQDN" type="136"/>
    <element name="TI" type="137"/>
    <element name="MBMS-Session-Duration" type="138"><bytes size="3"/></element>
    <element name="MBMS-Service-Area" type="139"/>
    <element name="MBMS-Session-Identifier" type="140"><bytes size="1"/></element>
    <element name="MBMS-Flow-Identifier" type="141"><bytes size="2"/></element>
    <element name="MBMS-IP-Multicast-Distribution" type="142"/>
    <element name="MBMS-Distribution-Acknowledge" type="143"><bytes size="1"/></element>
    <element name="RFSP-Index" type="144"><bytes size="2"/></element>
    <element name="UCI" type="145"><bytes size="8"/></element>
    <element name="CSG-Information-Reporting-Action" type="146"><bytes size="1"/></element>
    <element name="CSG-ID" type="147"><bytes size="4"/></element>
    <element name="CMI" type="148"><bytes size="1"/></element>
    <element name="Service-Indicator" type="149"><bytes size="1"/></element>
    <element name="Detach-Type" type="150"><bytes size="1"/></element>
    <element name="LDN" type="151"/>
    <element name="MBMS-Time-To-Data-Transfer" type="153"><bytes size="1"/></element>
    <element name="Throttling" type="154"><bytes size="2"/></element>
    <element name="EPC-Timer" type="156"><bytes size="1"/></element>
    <element name="Signalling-Priority-Indication" type="157"><bytes size="1"/></element>
    <element name="TMGI" type="158"><bytes size="6"/></element>
    <element name="Additional-MM-Context-For-SRVCC" type="159"/>
    <element name="Additional-Flags-For-SRVCC" type="160"><bytes size="1"/></element>
    <element name="MDT-Configuration" type="162"/>
    <element name="APCO" type="163"/>
    <element name="Absolute-Time-Of-MBMS-Data-Transfer" type="164"><bytes size="8"/></element>
    <element name="HeNB-Information-Reporting" type="165"><bytes size="1"/></element>
    <element name="IP4CP" type="166"><bytes size="5"/></element>
    <element name="Change-To-Report-Flags" type="167"><bytes size="1"/></element>
    <element name="Action-Indication" type="168"><bytes size="1"/></element>
    <element name="TWAN-Identifier" type="169"/>
    <element name="ULI-Timestamp" type="170"><bytes size="4"/></element>
    <element name="MBMS-Flags" type="171"><bytes size="1"/></element>
    <element name="RAN-NAS-Cause" type="172"/>
    <element name="CN-Operator-Selection-Entity" type="173"><bytes size="1"/></element>
    <element name="Trusted-WLAN-Mode-Indication" type="174"><bytes size="1"/></element>
    <element name="Node-Number" type="175"/>
    <element name="Node-Identifier" type="176"/>
    <element name="Presence-Reporting-Area-Action" type="177"/>
    <element name="Presence-Reporting-Area-Information" type="178"><bytes size="4"/></element>
    <element name="TWAN-Identifier-Timestamp" type="179"><bytes size="4"/></element>
    <element name="Metric" type="182"><bytes size="1"/></element>
    <element name="Sequence-Number" type="183"><bytes size="4"/></element>
    <element name="APN-And-Relative-Capacity" type="184"/>
    <element name="WLAN-Offloadability-Indication" type="185"><bytes size="1"/></element>
    <element name="Paging-And-Service-Information" type="186"/>
    <element name="Integer-Number" type="187"/>
    <element name="Millisecond-Time-Stamp" type="188"><bytes size="6"/></element>
    <element name="Monitoring-Event-Information" type="189"/>
    <element name="ECGI-List" type="190"/>
    <element name="Remote-User-ID" type="192"/>
    <element name="Remote-UE-IP-Information" type="193"/>
    <element name="CIoT-Optimizations-Support-Indication" type="194"><bytes size="1"/></element>
    <element name="Header-Compression-Configuration" type="196"><bytes size="4"/></element>
    <element name="ePCO" type="197"/>
    <element name="Serving-PLMN-Rate-Control" type="198"><bytes size="4"/></element>
    <element name="Counter" type="199"><bytes size="5"/></element>
    <element name="Mapped-UE-Usage-Type" type="200"><bytes size="2"/></element>
    <element name="Secondary-RAT-Usage-Data-Report" type="201"><bytes size="27"/></element>
    <element name="UP-Function-Selection-Indication-Flags" type="202"><bytes size="1"/></element>
    <element name="Maximum-Packet-Loss-Rate" type="203"><bytes size="1"/></element>
    <element name="APN-Rate-Control-Status" type="204"><bytes size="20"/></element>
    <element name="Extended-Trace-Information" type="205"/>
    <element name="Monitoring-Event-Extension-Information" type="206"/>
    <element name="Additional-RRM-Policy-Index" type="207"><bytes size="4"/></element>
    <element name="V2X-Context" type="208"><elements of="ie"/></element>
    <element name="PC5-QoS-Parameters" type="209"><elements of="ie"/></element>
    <element name="Services-Authorized" type="210"><bytes size="2"/></element>
    <element name="Bit-Rate" type="211"><bytes size="4"/></element>
    <element name="PC5-QoS-Flow" type="212"><bytes size="11"/></element>
    <element name="SGi-PtP-Tunnel-Address" type="213"><bytes size="1"/></element>
    <element name="PGW-Change-Info" type="214"><elements of="ie"/></element>
    <element name="PGW-FQDN" type="215"/>
    <element name="Group-Id" type="216"/>
    <element name="PSCell-ID" type="217"><bytes size="8"/></element>
    <element name="UP-Security-Policy" type="218"><bytes size="1"/></element>
    <element name="Alternative-IMSI" type="219"/>
    <element name="NF-Instance-ID" type="220"><bytes size="36"/></element>
    <element name="Timer-In-Seconds" type="221"><bytes size="3"/></element>
    <element name="MDT-Configuration-NR" type="222"/>
    <element name="URI" type="223"/>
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

  <field name="gtpv2.dedicated_ebi" path="EBI:1" of="gtpv2.ebi"/>
  <field name="gtpv2.listed.ebi" path="Bearer-Context/EBI EBI:1" of="gtpv2.ebi"/>
  <field name="gtpv2.bearer.interface_type" path="Bearer-Context:0/F-TEID" of="gtpv2.f_teid_interface_type"/>
  <field name="gtpv2.bearer.ipv4" path="Bearer-Context:0/F-TEID" of="gtpv2.f_teid_ipv4" varies="true"/>
  <field name="gtpv2.bearer.ipv6" path="Bearer-Context:0/F-TEID" of="gtpv2.f_teid_ipv6" varies="true"/>
  <field name="gtpv2.bearer.address" path="Bearer-Context:0/F-TEID" of="gtpv2.f_teid_address" varies="true"/>
  <field name="gtpv2.bearer.gbr_above_mbr" path="Bearer-Context/Bearer-QoS" of="gtpv2.bearer_qos_label_qci"
         where="gtpv2.bearer_qos_gbr_up gt gtpv2.bearer_qos_mbr_up or gtpv2.bearer_qos_gbr_down gt gtpv2.bearer_qos_mbr_down"/>
  <field name="gtpv2.pgw.teid" path="F-TEID:1" of="gtpv2.f_teid_gre_key" single="true" varies="true"/>
  <field name="gtpv2.pgw.ipv4" path="F-TEID:1" of="gtpv2.f_teid_ipv4" single="true" varies="true"/>
  <field name="gtpv2.pgw.ipv6" path="F-TEID:1" of="gtpv2.f_teid_ipv6" single="true" varies="true"/>
  <field name="gtpv2.pgw.interface_type" path="F-TEID:1" of="gtpv2.f_teid_interface_type" single="true"/>
  <field name="gtpv2.paa.pdn_type" path="PAA:0" of="gtpv2.pdn_type" single="true"/>
  <field name="gtpv2.wanted.pdn_type" path="PDN-Type:0" of="gtpv2.pdn_type" single="true"/>

  <recall request="request" answer="outcome" same="gtpv2.seq" within="60s">
    <field name="gtpv2.request.teid" of="gtpv2.teid"/>
    <field name="gtpv2.request.sender_teid" of="gtpv2.sender.teid"/>
    <field name="gtpv2.request.imsi" of="e212.imsi"/>
    <field name="gtpv2.request.apn" of="gtpv2.apn"/>
  </recall>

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
    <!-- Another node of the pool may answer these (§4.2.2.2). -->
    <procedure id="context" request="Context-Request Identification-Request Suspend-Notification Forward-Relocation-Request"
               timeout="30s" transmissions="6"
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
    <answer message="response" where="gtpv2.bearer.cause >= 64" outcome="rejected" text="one of its bearers is refused"/>
    <answer message="response" outcome="succeeded"/>
    <!-- A response from another address, or through a NAT. -->
    <stray message="response" same="gtpv2.seq gtpv2.message_type=gtpv2.message_type+1"/>
    <error message="Downlink-Data-Notification-Failure-Indication"/>
    <fault message="Echo-Request Echo-Response" changes="gtpv2.rec" name="Restart"
           text="a new restart counter says that its sender has restarted"/>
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
    <detail is="APN" value="gtpv2.apn"/> <detail is="offending IE" value="gtpv2.message.offending_ie"/>
  </procedures>

  <!-- The user-plane tunnels that end in the core (§8.22). They last as long as the bearer, unlike those of the eNB. -->
  <field name="gtpv2.core_tunnel.teid" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_gre_key" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>
  <field name="gtpv2.core_tunnel.ipv4" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_ipv4" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>
  <field name="gtpv2.core_tunnel.ipv6" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_ipv6" varies="true"
         where="gtpv2.f_teid_interface_type in {1, 4, 5}"/>
  <field name="gtpv2.core_tunnel.address" path="Bearer-Context/F-TEID" of="gtpv2.f_teid_address" varies="true"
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
    <id name="teid" title="TEID" value="gtpv2.pgw.teid" at="gtpv2.pgw.ipv4" none="0"
        message="Create-Session-Response" where="not gtpv2.sender.interface_type" assigned-by="response"/>
    <id name="teid" title="TEID" value="gtpv2.pgw.teid" at="gtpv2.pgw.ipv6" none="0"
        message="Create-Session-Response" where="not gtpv2.sender.interface_type" assigned-by="response"/>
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

  <!-- The IEs marked M in the tables of §7, in every release from 13 to 19. -->
  <mandatory message="outcome" elements="Cause:0"/>
  <mandatory message="Echo-Request Echo-Response" elements="Recovery:0"/>
  <mandatory message="Create-Session-Request"
             elements="RAT-Type:0 F-TEID:0 APN:0 Bearer-Context:0 Bearer-Context:0/EBI:0 Bearer-Context:0/Bearer-QoS:0
                       Bearer-Context:1/EBI:0 Remote-UE-Context:0/Remote-UE-IP-Information:0"/>
  <mandatory message="Create-Session-Response Modify-Bearer-Response Modify-Access-Bearers-Response"
             elements="Bearer-Context:0/Cause:0 Bearer-Context:1/Cause:0"/>
  <mandatory message="Create-Bearer-Request"
             elements="EBI:0 Bearer-Context:0 Bearer-Context:0/EBI:0 Bearer-Context:0/Bearer-TFT:0
                       Bearer-Context:0/Bearer-QoS:0"/>
  <mandatory message="Create-Bearer-Response Delete-Bearer-Request Delete-Bearer-Response Update-Bearer-Response
                      Delete-Bearer-Failure-Indication Create-Indirect-Data-Forwarding-Tunnel-Response"
             elements="Bearer-Context:0/Cause:0"/>
  <mandatory message="Bearer-Resource-Command" elements="EBI:0 PTI:0 TAD:0"/>
  <mandatory message="Modify-Bearer-Request Modify-Access-Bearers-Request"
             elements="Bearer-Context:0/EBI:0 Bearer-Context:1/EBI:0"/>
  <mandatory message="Downlink-Data-Notification-Failure-Indication Detach-Notification" elements="Cause:0"/>
  <mandatory message="Modify-Bearer-Command" elements="AMBR:0 Bearer-Context:0 Bearer-Context:0/EBI:0"/>
  <mandatory message="Update-Bearer-Request" elements="Bearer-Context:0 AMBR:0 Bearer-Context:0/EBI:0"/>
  <mandatory message="Delete-Bearer-Command Create-Indirect-Data-Forwarding-Tunnel-Request"
             elements="Bearer-Context:0 Bearer-Context:0/EBI:0"/>
  <mandatory message="Remote-UE-Report-Notification" elements="Remote-UE-Context:0/Remote-UE-IP-Information:0"/>
  <mandatory message="Forward-Relocation-Request"
             elements="F-TEID:0
                       MM-Context-GSM-Triplets|MM-Context-UMTS-Cipher|MM-Context-GSM-Quintuplets|MM-Context-UMTS|MM-Context-EPS|MM-Context-UMTS-Quadruplets:0
                       PDN-Connection:0/APN:0 PDN-Connection:0/EBI:0 PDN-Connection:0/F-TEID:0 PDN-Connection:0/AMBR:0
                       PDN-Connection:0/Bearer-Context:0/EBI:0 PDN-Connection:0/Bearer-Context:0/F-TEID:0
                       PDN-Connection:0/Bearer-Context:0/Bearer-QoS:0
                       PDN-Connection:0/Remote-UE-Context:0/Remote-UE-IP-Information:0"/>
  <mandatory message="Context-Response"
             elements="PDN-Connection:0/APN:0 PDN-Connection:0/EBI:0 PDN-Connection:0/F-TEID:0
                       PDN-Connection:0/Bearer-Context:0 PDN-Connection:0/AMBR:0 PDN-Connection:0/Bearer-Context:0/EBI:0
                       PDN-Connection:0/Bearer-Context:0/Bearer-QoS:0
                       PDN-Connection:0/Remote-UE-Context:0/Remote-UE-IP-Information:0"/>
  <mandatory message="Context-Acknowledge" elements="Bearer-Context:0/EBI:0 Bearer-Context:0/F-TEID:0"/>
  <mandatory message="Change-Notification-Request" elements="RAT-Type:0"/>
  <mandatory message="Configuration-Transfer-Tunnel" elements="F-Container:0 Target-Identification:0"/>
  <mandatory message="RAN-Information-Relay" elements="F-Container:0"/>
  <mandatory message="ISR-Status-Indication" elements="Action-Indication:0"/>
  <mandatory message="UE-Registration-Query-Request UE-Registration-Query-Response Resume-Notification
                      PGW-Downlink-Triggering-Notification"
             elements="IMSI:0"/>
  <mandatory message="CS-Paging-Indication" elements="IMSI:0 FQDN:0"/>
  <mandatory message="Create-Forwarding-Tunnel-Request" elements="S103PDF:0"/>
  <mandatory message="PGW-Restart-Notification" elements="IP-Address:0 IP-Address:1"/>
  <mandatory message="Trace-Session-Activation" elements="Trace-Information:0"/>
  <mandatory message="Trace-Session-Deactivation" elements="Trace-Reference:0"/>
  <mandatory message="MBMS-Session-Start-Request"
             elements="F-TEID:0 TMGI:0 MBMS-Session-Duration:0 MBMS-Service-Area:0 Bearer-QoS:0
                       MBMS-IP-Multicast-Distribution:0"/>
  <mandatory message="MBMS-Session-Update-Request" elements="TMGI:0 MBMS-Session-Duration:0 Bearer-QoS:0"/>
  <mandatory in="Overload-Control-Information" elements="Sequence-Number:0 Metric:0 EPC-Timer:0"/>
  <mandatory in="Remote-UE-Context" elements="Remote-User-ID:0"/>
  <mandatory in="Load-Control-Information" elements="Sequence-Number:0 Metric:0"/>
  <mandatory in="SCEF-PDN-Connection" elements="APN:0 EBI:0 Node-Identifier:0"/>
  <mandatory in="PC5-QoS-Parameters" elements="PC5-QoS-Flow:0"/>

  <!-- A message or a bearer context that rejects needs only its Cause (§6.1.1). -->
  <mandatory message="Create-Session-Response"
             elements="Bearer-Context:0 Bearer-Context:0/EBI:0 Bearer-Context:1/EBI:0"
             if="Cause:0" where="gtpv2.cause lt 64"/>
  <mandatory message="Create-Bearer-Response Update-Bearer-Response Create-Indirect-Data-Forwarding-Tunnel-Response"
             elements="Bearer-Context:0 Bearer-Context:0/EBI:0"
             if="Cause:0" where="gtpv2.cause lt 64"/>
  <mandatory message="UE-Registration-Query-Response" elements="PLMN-ID:0" if="Cause:0" where="gtpv2.cause lt 64"/>
  <mandatory message="MBMS-Session-Start-Response" elements="F-TEID:0" if="Cause:0" where="gtpv2.cause lt 64"/>
  <mandatory message="Modify-Bearer-Response Modify-Access-Bearers-Response"
             elements="Bearer-Context:0/EBI:0 Bearer-Context:1/EBI:0"
             if="Cause:0" where="gtpv2.cause lt 64"/>
  <mandatory message="Delete-Bearer-Request Delete-Bearer-Response Delete-Bearer-Failure-Indication"
             elements="Bearer-Context:0/EBI:0"
             if="Cause:0" where="gtpv2.cause lt 64"/>

  <!-- The conditional IEs whose condition shows in the message itself. The interface types are those of §8.22. -->
  <conditional message="Create-Session-Request" elements="Selection-Mode:0 PDN-Type:0 PAA:0 AMBR:0 Serving-Network:0"
               because="it asks for a new PDN connection"
               if="F-TEID:1" where="gtpv2.f_teid_interface_type == 7 and gtpv2.f_teid_gre_key == 0"/>
  <conditional message="Create-Bearer-Request" elements="Bearer-Context:0/F-TEID" because="a new bearer needs a tunnel"
               if="Bearer-QoS:0"/>
  <conditional message="Create-Bearer-Response" elements="Bearer-Context:0/F-TEID" because="it accepts the bearer"
               if="Cause:0" where="gtpv2.cause lt 64"/>
  <conditional message="Create-Bearer-Response" elements="Bearer-Context:0/F-TEID:1" because="it gives the eNB's tunnel on S11"
               if="F-TEID:0" where="gtpv2.f_teid_interface_type == 0"/>
  <conditional message="Create-Bearer-Response" elements="Bearer-Context:0/F-TEID:3" because="it gives the SGW's tunnel on S5 or S8"
               if="F-TEID:2" where="gtpv2.f_teid_interface_type == 4"/>
  <conditional message="Delete-Session-Request" elements="EBI:0" because="the SGW is to pass it on"
               if="Indication:0" where="gtpv2.oi"/>
  <conditional message="Context-Response" because="it accepts" if="Cause:0" where="gtpv2.cause == 16"
               elements="F-TEID:0
                         MM-Context-GSM-Triplets|MM-Context-UMTS-Cipher|MM-Context-GSM-Quintuplets|MM-Context-UMTS|MM-Context-EPS|MM-Context-UMTS-Quadruplets"/>

  <!-- The other IEs that some release allows. -->
  <optional message="Echo-Request Echo-Response" elements="Node-Features:0 Private-Extension"/>
  <optional message="Create-Session-Request"
            elements="IMSI:0 MSISDN:0 MEI:0 ULI:0 Serving-Network:0 Indication:0 F-TEID:1 Selection-Mode:0 PDN-Type:0 PAA:0
                      APN-Restriction:0 AMBR:0 EBI:0 Trusted-WLAN-Mode-Indication:0 PCO:0 Bearer-Context:1 Trace-Information:0
                      Recovery:0 FQ-CSID:0 FQ-CSID:1 FQ-CSID:2 FQ-CSID:3 UE-Time-Zone:0 UCI:0 Charging-Characteristics:0 LDN:0
                      LDN:1 LDN:2 LDN:3 Signalling-Priority-Indication:0 IP-Address:0 Port-Number:0 APCO:0 IP-Address:1
                      Port-Number:1 IP-Address:2 TWAN-Identifier:0 IP-Address:3 CN-Operator-Selection-Entity:0
                      Presence-Reporting-Area-Information:0 Overload-Control-Information:0 Overload-Control-Information:1
                      Overload-Control-Information:2 Millisecond-Time-Stamp:0 Integer-Number:0 TWAN-Identifier:1
                      TWAN-Identifier-Timestamp:0 F-Container:0 Remote-UE-Context:0 Node-Identifier:0 ePCO:0
                      Serving-PLMN-Rate-Control:0 Counter:0 Port-Number:2 Mapped-UE-Usage-Type:0 ULI:1 FQDN:0
                      Secondary-RAT-Usage-Data-Report:0 UP-Function-Selection-Indication-Flags:0 APN-Rate-Control-Status:0
                      PSCell-ID:0 URI:0 Bearer-Context:0/Bearer-TFT:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1
                      Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5
                      Bearer-Context:0/F-TEID:6 Bearer-Context:0/F-TEID:7 Bearer-Context:1/F-TEID:0 Private-Extension"/>
  <optional message="Create-Session-Response"
            elements="Change-Reporting-Action:0 CSG-Information-Reporting-Action:0 HeNB-Information-Reporting:0 F-TEID:0
                      F-TEID:1 PAA:0 APN-Restriction:0 AMBR:0 EBI:0 PCO:0 Bearer-Context:1 Recovery:0 FQDN:0 IP-Address:0
                      FQ-CSID:0 FQ-CSID:1 LDN:0 LDN:1 EPC-Timer:0 APCO:0 IP4CP:0 Indication:0 Presence-Reporting-Area-Action:0
                      Load-Control-Information:0 Load-Control-Information:1 Load-Control-Information:2
                      Overload-Control-Information:0 Overload-Control-Information:1 F-Container:0 Charging-ID:0 ePCO:0 FQDN:1
                      SGi-PtP-Tunnel-Address:0 PGW-Change-Info:0 FQDN:3 IP-Address:1 UP-Security-Policy:0
                      Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3
                      Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5 Bearer-Context:0/Bearer-QoS:0
                      Bearer-Context:0/Charging-ID:0 Bearer-Context:0/Bearer-Flags:0 Bearer-Context:0/F-TEID:6
                      Private-Extension
                      Bearer-Context:0/Bearer-TFT:0"/>
  <optional message="Create-Bearer-Request"
            elements="PTI:0 PCO:0 FQ-CSID:0 FQ-CSID:1 Change-Reporting-Action:0 CSG-Information-Reporting-Action:0
                      HeNB-Information-Reporting:0 Presence-Reporting-Area-Action:0 Indication:0 Load-Control-Information:0
                      Load-Control-Information:1 Load-Control-Information:2 Overload-Control-Information:0
                      Overload-Control-Information:1 F-Container:0 PGW-Change-Info:0 F-TEID:0 Bearer-Context:0/F-TEID:0
                      Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4
                      Bearer-Context:0/F-TEID:5 Bearer-Context:0/Charging-ID:0 Bearer-Context:0/Bearer-Flags:0
                      Bearer-Context:0/PCO:0 Bearer-Context:0/ePCO:0 Bearer-Context:0/Maximum-Packet-Loss-Rate:0
                      Private-Extension"/>
  <optional message="Create-Bearer-Response"
            elements="Recovery:0 FQ-CSID:0 FQ-CSID:1 FQ-CSID:2 FQ-CSID:3 PCO:0 UE-Time-Zone:0 ULI:0 TWAN-Identifier:0
                      Overload-Control-Information:0 Overload-Control-Information:1 Presence-Reporting-Area-Information:0
                      IP-Address:0 Overload-Control-Information:2 TWAN-Identifier:1 TWAN-Identifier-Timestamp:1 Port-Number:0
                      F-Container:0 Port-Number:1 PSCell-ID:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1
                      Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5
                      Bearer-Context:0/F-TEID:6 Bearer-Context:0/F-TEID:7 Bearer-Context:0/F-TEID:8 Bearer-Context:0/F-TEID:9
                      Bearer-Context:0/F-TEID:10 Bearer-Context:0/F-TEID:11 Bearer-Context:0/PCO:0
                      Bearer-Context:0/RAN-NAS-Cause:0 Bearer-Context:0/ePCO:0 Private-Extension"/>
  <optional message="Bearer-Resource-Command"
            elements="Flow-QoS:0 RAT-Type:0 Serving-Network:0 ULI:0 EBI:1 Indication:0 F-TEID:0 F-TEID:1 PCO:0
                      Signalling-Priority-Indication:0 Overload-Control-Information:0 Overload-Control-Information:1
                      F-Container:0 ePCO:0 F-TEID:2 PSCell-ID:0 Private-Extension"/>
  <optional message="Bearer-Resource-Failure-Indication"
            elements="EBI:0 PTI:0 Indication:0 Overload-Control-Information:0 Overload-Control-Information:1 Recovery:0
                      F-Container:0 Private-Extension"/>
  <optional message="Modify-Bearer-Request"
            elements="MEI:0 ULI:0 Serving-Network:0 RAT-Type:0 Indication:0 F-TEID:0 AMBR:0 Delay-Value:0 Bearer-Context:0
                      Bearer-Context:1 Recovery:0 UE-Time-Zone:0 FQ-CSID:0 FQ-CSID:1 UCI:0 IP-Address:1 Port-Number:1 LDN:0
                      LDN:1 IP-Address:0 Port-Number:0 IP-Address:2 CN-Operator-Selection-Entity:0
                      Presence-Reporting-Area-Information:0 Overload-Control-Information:0 Overload-Control-Information:1
                      Overload-Control-Information:2 Serving-PLMN-Rate-Control:0 Counter:0 IMSI:0 ULI:1 TWAN-Identifier:0
                      TWAN-Identifier-Timestamp:0 Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Bearer-Context:0/F-TEID:0
                      Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4
                      Private-Extension
                      Bearer-Context:0/Bearer-QoS:0"/>
  <optional message="Modify-Bearer-Response"
            elements="MSISDN:0 EBI:0 APN-Restriction:0 PCO:0 Bearer-Context:0 Bearer-Context:1 Change-Reporting-Action:0
                      CSG-Information-Reporting-Action:0 HeNB-Information-Reporting:0 FQDN:0 IP-Address:0 FQ-CSID:0 FQ-CSID:1
                      Recovery:0 LDN:0 LDN:1 Indication:0 Presence-Reporting-Area-Action:0 Load-Control-Information:0
                      Load-Control-Information:1 Load-Control-Information:2 Overload-Control-Information:0
                      Overload-Control-Information:1 Charging-ID:0 PGW-Change-Info:0 Bearer-Context:0/F-TEID:0
                      Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2 Bearer-Context:0/Charging-ID:0
                      Bearer-Context:0/Bearer-Flags:0 Bearer-Context:0/F-TEID:3 Private-Extension
                      AMBR:0"/>
  <optional message="Delete-Session-Request"
            elements="Cause:0 EBI:0 ULI:0 Indication:0 PCO:0 Node-Type:0 F-TEID:0 UE-Time-Zone:0 ULI-Timestamp:0
                      RAN-NAS-Cause:0 TWAN-Identifier:0 TWAN-Identifier-Timestamp:0 Overload-Control-Information:0
                      Overload-Control-Information:1 Overload-Control-Information:2 TWAN-Identifier:1
                      TWAN-Identifier-Timestamp:1 IP-Address:0 Port-Number:0 ePCO:0 Port-Number:1
                      Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Private-Extension"/>
  <optional message="Delete-Bearer-Request"
            elements="EBI:0 EBI:1 Bearer-Context:0 PTI:0 PCO:0 FQ-CSID:0 FQ-CSID:1 Cause:0 Indication:0
                      Load-Control-Information:0 Load-Control-Information:1 Load-Control-Information:2
                      Overload-Control-Information:0 Overload-Control-Information:1 F-Container:0 APN-Rate-Control-Status:0
                      ePCO:0 PGW-Change-Info:0 F-TEID:0 Private-Extension"/>
  <optional message="Delete-Session-Response"
            elements="Recovery:0 PCO:0 Indication:0 Load-Control-Information:0 Load-Control-Information:1
                      Load-Control-Information:2 Overload-Control-Information:0 Overload-Control-Information:1 ePCO:0
                      APN-Rate-Control-Status:0 Private-Extension"/>
  <optional message="Delete-Bearer-Response"
            elements="EBI:0 Bearer-Context:0 Recovery:0 FQ-CSID:0 FQ-CSID:1 FQ-CSID:2 FQ-CSID:3 PCO:0 UE-Time-Zone:0 ULI:0
                      ULI-Timestamp:0 TWAN-Identifier:0 TWAN-Identifier-Timestamp:0 Overload-Control-Information:0
                      Overload-Control-Information:1 IP-Address:0 Overload-Control-Information:2 TWAN-Identifier:1
                      TWAN-Identifier-Timestamp:1 Port-Number:0 F-Container:0 Port-Number:1 Secondary-RAT-Usage-Data-Report:0
                      PSCell-ID:0 Bearer-Context:0/PCO:0 Bearer-Context:0/RAN-NAS-Cause:0 Bearer-Context:0/ePCO:0
                      Private-Extension"/>
  <optional message="Downlink-Data-Notification"
            elements="Cause:0 EBI:0 ARP:0 IMSI:0 F-TEID:0 Indication:0 Load-Control-Information:0
                      Overload-Control-Information:0 Paging-And-Service-Information:0 Integer-Number:0 Private-Extension"/>
  <optional message="Downlink-Data-Notification-Acknowledge"
            elements="Delay-Value:0 Recovery:0 Throttling:0 IMSI:0 EPC-Timer:0 Integer-Number:0 Private-Extension"/>
  <optional message="Downlink-Data-Notification-Failure-Indication" elements="Node-Type:0 IMSI:0 Private-Extension"/>
  <optional message="Delete-Indirect-Data-Forwarding-Tunnel-Request Remote-UE-Report-Acknowledge
                     Forward-Access-Context-Acknowledge Relocation-Cancel-Response ISR-Status-Indication UE-Registration-Query-Request
                     UE-Registration-Query-Response Suspend-Acknowledge Resume-Acknowledge Alert-MME-Notification Alert-MME-Acknowledge
                     UE-Activity-Notification UE-Activity-Acknowledge Create-Forwarding-Tunnel-Request PGW-Restart-Notification-Acknowledge
                     Trace-Session-Deactivation"
            elements="Private-Extension"/>
  <optional message="Delete-Indirect-Data-Forwarding-Tunnel-Response Detach-Acknowledge
                     Delete-PDN-Connection-Set-Response MBMS-Session-Stop-Response"
            elements="Recovery:0 Private-Extension"/>
  <optional message="Modify-Bearer-Command"
            elements="Overload-Control-Information:0 Overload-Control-Information:1 Overload-Control-Information:2 F-TEID:0
                      Bearer-Context:0/Bearer-QoS:0 Private-Extension"/>
  <optional message="Modify-Bearer-Failure-Indication"
            elements="Recovery:0 Indication:0 Overload-Control-Information:0 Overload-Control-Information:1 Private-Extension"/>
  <optional message="Update-Bearer-Request"
            elements="PTI:0 PCO:0 Change-Reporting-Action:0 CSG-Information-Reporting-Action:0 HeNB-Information-Reporting:0
                      Indication:0 FQ-CSID:0 FQ-CSID:1 Presence-Reporting-Area-Action:0 Load-Control-Information:0
                      Load-Control-Information:1 Load-Control-Information:2 Overload-Control-Information:0
                      Overload-Control-Information:1 F-Container:0 PGW-Change-Info:0 F-TEID:0 Bearer-Context:0/Bearer-TFT:0
                      Bearer-Context:0/Bearer-QoS:0 Bearer-Context:0/Bearer-Flags:0 Bearer-Context:0/PCO:0
                      Bearer-Context:0/APCO:0 Bearer-Context:0/ePCO:0 Bearer-Context:0/Maximum-Packet-Loss-Rate:0
                      Private-Extension"/>
  <optional message="Update-Bearer-Response"
            elements="PCO:0 Recovery:0 FQ-CSID:0 FQ-CSID:1 FQ-CSID:2 FQ-CSID:3 Indication:0 UE-Time-Zone:0 ULI:0
                      TWAN-Identifier:0 Overload-Control-Information:0 Overload-Control-Information:1
                      Presence-Reporting-Area-Information:0 IP-Address:0 Overload-Control-Information:2 TWAN-Identifier:1
                      TWAN-Identifier-Timestamp:1 Port-Number:0 F-Container:0 Port-Number:1 PSCell-ID:0
                      Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1 Bearer-Context:0/PCO:0
                      Bearer-Context:0/RAN-NAS-Cause:0 Bearer-Context:0/ePCO:0 Private-Extension"/>
  <optional message="Delete-Bearer-Command"
            elements="ULI:0 ULI-Timestamp:0 UE-Time-Zone:0 Overload-Control-Information:0 Overload-Control-Information:1
                      F-TEID:0 Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Bearer-Context:0/Bearer-Flags:0
                      Bearer-Context:0/RAN-NAS-Cause:0 Private-Extension"/>
  <optional message="Delete-Bearer-Failure-Indication"
            elements="Bearer-Context:0 Recovery:0 Indication:0 Overload-Control-Information:0 Overload-Control-Information:1
                      Private-Extension"/>
  <optional message="Create-Indirect-Data-Forwarding-Tunnel-Request"
            elements="IMSI:0 MEI:0 Indication:0 F-TEID:0 Recovery:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1
                      Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5
                      Bearer-Context:0/F-TEID:6 Private-Extension"/>
  <optional message="Create-Indirect-Data-Forwarding-Tunnel-Response"
            elements="F-TEID:0 Recovery:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2
                      Bearer-Context:0/F-TEID:3 Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5 Private-Extension"/>
  <optional message="Release-Access-Bearers-Request"
            elements="EBI:0 Node-Type:0 Indication:0 Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Private-Extension"/>
  <optional message="Release-Access-Bearers-Response"
            elements="Recovery:0 Indication:0 Load-Control-Information:0 Overload-Control-Information:0 Private-Extension"/>
  <optional message="Stop-Paging-Indication" elements="IMSI:0 Private-Extension"/>
  <optional message="Modify-Access-Bearers-Request"
            elements="Indication:0 F-TEID:0 Delay-Value:0 Bearer-Context:0 Bearer-Context:1 Recovery:0
                      Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1
                      Private-Extension"/>
  <optional message="Modify-Access-Bearers-Response"
            elements="Bearer-Context:0 Bearer-Context:1 Recovery:0 Indication:0 Load-Control-Information:0
                      Overload-Control-Information:0 Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1 Private-Extension"/>
  <optional message="Remote-UE-Report-Notification" elements="Remote-UE-Context:0 Remote-UE-Context:1 Private-Extension"/>
  <optional message="Forward-Relocation-Request"
            elements="IMSI:0 PDN-Connection:0 F-TEID:1 FQDN:0 Indication:0 F-Container:0 F-Container:1 F-Container:2
                      Target-Identification:0 IP-Address:0 IP-Address:1 F-Cause:0 F-Cause:1 F-Cause:2 Source-Identification:0
                      PLMN-ID:0 Recovery:0 Trace-Information:0 RFSP-Index:0 RFSP-Index:1 Timer-In-Seconds:0 CSG-ID:0 CMI:0
                      UE-Time-Zone:0 Serving-Network:0 LDN:0 Additional-MM-Context-For-SRVCC:0 Additional-Flags-For-SRVCC:0
                      STN-SR:0 MSISDN:0 MDT-Configuration:0 FQDN:1 FQDN:2 UCI:0 Monitoring-Event-Information:0
                      Monitoring-Event-Extension-Information:0 Integer-Number:0 SCEF-PDN-Connection:0 MSISDN:1 Port-Number:0
                      Serving-PLMN-Rate-Control:0 Extended-Trace-Information:0 Additional-RRM-Policy-Index:0
                      Additional-RRM-Policy-Index:1 V2X-Context:0 Node-Identifier:0 Alternative-IMSI:0 MDT-Configuration-NR:0
                      URI:0 PLMN-ID:1 PDN-Connection:0/APN-Restriction:0 PDN-Connection:0/Selection-Mode:0
                      PDN-Connection:0/IP-Address:0 PDN-Connection:0/IP-Address:1 PDN-Connection:0/FQDN:0
                      PDN-Connection:0/Bearer-Context:0 PDN-Connection:0/Charging-Characteristics:0
                      PDN-Connection:0/Change-Reporting-Action:0 PDN-Connection:0/CSG-Information-Reporting-Action:0
                      PDN-Connection:0/HeNB-Information-Reporting:0 PDN-Connection:0/Indication:0
                      PDN-Connection:0/Signalling-Priority-Indication:0 PDN-Connection:0/Change-To-Report-Flags:0
                      PDN-Connection:0/FQDN:1 PDN-Connection:0/Presence-Reporting-Area-Action:0
                      PDN-Connection:0/WLAN-Offloadability-Indication:0 PDN-Connection:0/Remote-UE-Context:0
                      PDN-Connection:0/PDN-Type:0 PDN-Connection:0/Header-Compression-Configuration:0
                      PDN-Connection:0/PGW-Change-Info:0 PDN-Connection:0/IP-Address:2 PDN-Connection:0/FQDN:2
                      PDN-Connection:0/UP-Security-Policy:0 PDN-Connection:0/Bearer-Context:0/Bearer-TFT:0
                      PDN-Connection:0/Bearer-Context:0/F-TEID:1 PDN-Connection:0/Bearer-Context:0/F-Container:0
                      PDN-Connection:0/Bearer-Context:0/TI:0 PDN-Connection:0/Bearer-Context:0/Bearer-Flags:0
                      PDN-Connection:0/Bearer-Context:0/F-TEID:2 Private-Extension"/>
  <optional message="Forward-Relocation-Response"
            elements="F-TEID:0 Indication:0 Bearer-Context:0 Bearer-Context:1 Bearer-Context:2 F-Cause:0 F-Cause:1 F-Cause:2
                      F-Container:0 F-Container:1 F-Container:2 LDN:0 FQDN:0 FQDN:1 Node-Number:0 Node-Identifier:0
                      Node-Identifier:1 Node-Number:1 Node-Identifier:2 Node-Identifier:3 Bearer-Context:3 SRVCC-Cause:0
                      Node-Number:2 NF-Instance-ID:0 Bearer-Context:0/EBI:0 Bearer-Context:0/Packet-Flow-ID:0
                      Bearer-Context:0/F-TEID:0 Bearer-Context:0/F-TEID:1 Bearer-Context:0/F-TEID:2 Bearer-Context:0/F-TEID:3
                      Bearer-Context:0/F-TEID:4 Bearer-Context:0/F-TEID:5 Bearer-Context:1/EBI:0
                      Bearer-Context:1/Packet-Flow-ID:0 Bearer-Context:1/F-TEID:0 Bearer-Context:1/F-TEID:1
                      Bearer-Context:1/F-TEID:2 Bearer-Context:1/F-TEID:3 Bearer-Context:1/F-TEID:4 Bearer-Context:1/F-TEID:5
                      Bearer-Context:2/EBI:0 Bearer-Context:2/Packet-Flow-ID:0 Bearer-Context:2/F-TEID:0
                      Bearer-Context:2/F-TEID:1 Bearer-Context:2/F-TEID:2 Bearer-Context:2/F-TEID:3 Bearer-Context:2/F-TEID:4
                      Bearer-Context:2/F-TEID:5 Bearer-Context:3/EBI:0 Bearer-Context:3/Packet-Flow-ID:0
                      Bearer-Context:3/F-TEID:0 Bearer-Context:3/F-TEID:1 Bearer-Context:3/F-TEID:2 Bearer-Context:3/F-TEID:3
                      Bearer-Context:3/F-TEID:4 Bearer-Context:3/F-TEID:5 Private-Extension"/>
  <optional message="Forward-Relocation-Complete-Notification" elements="Indication:0 Private-Extension"/>
  <optional message="Forward-Relocation-Complete-Acknowledge"
            elements="Recovery:0 Secondary-RAT-Usage-Data-Report:0 Secondary-RAT-Usage-Data-Report:1 Private-Extension"/>
  <optional message="Context-Request"
            elements="IMSI:0 GUTI:0 ULI:0 P-TMSI:0 P-TMSI-Signature:0 Complete-Request-Message:0 F-TEID:0 Port-Number:0
                      RAT-Type:0 Indication:0 Hop-Counter:0 Serving-Network:0 LDN:0 FQDN:0 FQDN:1 Node-Number:0
                      Node-Identifier:0 Node-Identifier:1 CIoT-Optimizations-Support-Indication:0 Private-Extension"/>
  <optional message="Context-Response"
            elements="IMSI:0
                      MM-Context-GSM-Triplets|MM-Context-UMTS-Cipher|MM-Context-GSM-Quintuplets|MM-Context-UMTS|MM-Context-EPS|MM-Context-UMTS-Quadruplets:0
                      PDN-Connection:0 F-TEID:0 F-TEID:1 FQDN:0 Indication:0 Trace-Information:0 IP-Address:0 IP-Address:1
                      RFSP-Index:0 RFSP-Index:1 Timer-In-Seconds:0 UE-Time-Zone:0 LDN:0 MDT-Configuration:0 FQDN:1 FQDN:2
                      UCI:0 Monitoring-Event-Information:0 Monitoring-Event-Extension-Information:0 Integer-Number:0
                      SCEF-PDN-Connection:0 RAT-Type:0 Serving-PLMN-Rate-Control:0 Counter:0 Integer-Number:1
                      Extended-Trace-Information:0 Additional-RRM-Policy-Index:0 Additional-RRM-Policy-Index:1
                      Node-Identifier:0 Alternative-IMSI:0 MSISDN:0 MDT-Configuration-NR:0 URI:0 PLMN-ID:0
                      PDN-Connection:0/APN-Restriction:0 PDN-Connection:0/Selection-Mode:0 PDN-Connection:0/IP-Address:0
                      PDN-Connection:0/IP-Address:1 PDN-Connection:0/FQDN:0 PDN-Connection:0/Charging-Characteristics:0
                      PDN-Connection:0/Change-Reporting-Action:0 PDN-Connection:0/CSG-Information-Reporting-Action:0
                      PDN-Connection:0/HeNB-Information-Reporting:0 PDN-Connection:0/Indication:0
                      PDN-Connection:0/Signalling-Priority-Indication:0 PDN-Connection:0/Change-To-Report-Flags:0
                      PDN-Connection:0/FQDN:1 PDN-Connection:0/Presence-Reporting-Area-Action:0
                      PDN-Connection:0/WLAN-Offloadability-Indication:0 PDN-Connection:0/Remote-UE-Context:0
                      PDN-Connection:0/PDN-Type:0 PDN-Connection:0/Header-Compression-Configuration:0
                      PDN-Connection:0/PGW-Change-Info:0 PDN-Connection:0/IP-Address:2 PDN-Connection:0/FQDN:2
                      PDN-Connection:0/UP-Security-Policy:0 PDN-Connection:0/Bearer-Context:0/Bearer-TFT:0
                      PDN-Connection:0/Bearer-Context:0/F-TEID:0 PDN-Connection:0/Bearer-Context:0/F-TEID:1
                      PDN-Connection:0/Bearer-Context:0/F-Container:0 PDN-Connection:0/Bearer-Context:0/TI:0
                      PDN-Connection:0/Bearer-Context:0/F-TEID:2 Private-Extension"/>
  <optional message="Context-Acknowledge"
            elements="Indication:0 F-TEID:0 Bearer-Context:0 Node-Number:0 Node-Number:1 Node-Identifier:0 Node-Identifier:1
                      Private-Extension"/>
  <optional message="Identification-Request"
            elements="GUTI:0 ULI:0 P-TMSI:0 P-TMSI-Signature:0 Complete-Request-Message:0 IP-Address:0 Port-Number:0
                      Hop-Counter:0 Serving-Network:0 Private-Extension"/>
  <optional message="Identification-Response"
            elements="IMSI:0
                      MM-Context-GSM-Triplets|MM-Context-UMTS-Cipher|MM-Context-GSM-Quintuplets|MM-Context-UMTS|MM-Context-EPS|MM-Context-UMTS-Quadruplets:0
                      Trace-Information:0 Integer-Number:0 Monitoring-Event-Information:0
                      Monitoring-Event-Extension-Information:0 Extended-Trace-Information:0 URI:0 Private-Extension"/>
  <optional message="Forward-Access-Context-Notification"
            elements="RAB-Context:0 Source-RNC-PDCP-Context-Info:0 PDU-Numbers:0 F-Container:0 F-Container:1 Private-Extension"/>
  <optional message="Detach-Notification" elements="Detach-Type:0 Private-Extension"/>
  <optional message="Change-Notification-Request"
            elements="IMSI:0 MEI:0 Indication:0 ULI:0 UCI:0 IP-Address:0 EBI:0 Presence-Reporting-Area-Information:0 Counter:0
                      Secondary-RAT-Usage-Data-Report:0 PSCell-ID:0 Private-Extension"/>
  <optional message="Change-Notification-Response"
            elements="IMSI:0 MEI:0 Change-Reporting-Action:0 CSG-Information-Reporting-Action:0
                      Presence-Reporting-Area-Action:0 Private-Extension"/>
  <optional message="Relocation-Cancel-Request" elements="IMSI:0 MEI:0 Indication:0 F-Cause:0 Private-Extension"/>
  <optional message="Configuration-Transfer-Tunnel" elements="Target-Identification:1 Private-Extension"/>
  <optional message="RAN-Information-Relay" elements="Target-Identification:0 Private-Extension"/>
  <optional message="Suspend-Notification"
            elements="IMSI:0 ULI:0 EBI:0 P-TMSI:0 Node-Type:0 IP-Address:0 Port-Number:0 Hop-Counter:0 F-TEID:0
                      Private-Extension"/>
  <optional message="Resume-Notification" elements="EBI:0 Node-Type:0 F-TEID:0 Private-Extension"/>
  <optional message="CS-Paging-Indication"
            elements="TMSI:0 ULI:0 Global-CN-Id:0 Channel-Needed:0 EMLPP-Priority:0 Service-Indicator:0 Private-Extension"/>
  <optional message="Create-Forwarding-Tunnel-Response" elements="S1UDF:0 Private-Extension"/>
  <optional message="Delete-PDN-Connection-Set-Request"
            elements="FQ-CSID:0 FQ-CSID:1 FQ-CSID:2 FQ-CSID:3 FQ-CSID:4 Private-Extension"/>
  <optional message="Update-PDN-Connection-Set-Request" elements="FQ-CSID:0 FQ-CSID:1 Private-Extension"/>
  <optional message="Update-PDN-Connection-Set-Response" elements="FQ-CSID:0 Recovery:0 Private-Extension"/>
  <optional message="PGW-Restart-Notification" elements="Cause:0 Private-Extension"/>
  <optional message="PGW-Downlink-Triggering-Notification" elements="IP-Address:0 F-TEID:0 Private-Extension"/>
  <optional message="PGW-Downlink-Triggering-Acknowledge" elements="IMSI:0 IP-Address:0 Private-Extension"/>
  <optional message="Trace-Session-Activation" elements="IMSI:0 MEI:0 URI:0 Private-Extension"/>
  <optional message="MBMS-Session-Start-Request"
            elements="MBMS-Session-Identifier:0 MBMS-Flow-Identifier:0 Recovery:0 MBMS-Time-To-Data-Transfer:0
                      Absolute-Time-Of-MBMS-Data-Transfer:0 MBMS-Flags:0 MBMS-IP-Multicast-Distribution:1 ECGI-List:0
                      Private-Extension"/>
  <optional message="MBMS-Session-Start-Response"
            elements="MBMS-Distribution-Acknowledge:0 F-TEID:1 Recovery:0 Private-Extension"/>
  <optional message="MBMS-Session-Update-Request"
            elements="MBMS-Service-Area:0 F-TEID:0 MBMS-Session-Identifier:0 MBMS-Flow-Identifier:0
                      MBMS-Time-To-Data-Transfer:0 Absolute-Time-Of-MBMS-Data-Transfer:0 ECGI-List:0 Private-Extension"/>
  <optional message="MBMS-Session-Update-Response"
            elements="MBMS-Distribution-Acknowledge:0 F-TEID:0 Recovery:0 Private-Extension"/>
  <optional message="MBMS-Session-Stop-Request"
            elements="MBMS-Flow-Identifier:0 Absolute-Time-Of-MBMS-Data-Transfer:0 MBMS-Flags:0 Private-Extension"/>
  <optional message="Version-Not-Supported-Indication" elements=""/>
  <optional in="Overload-Control-Information" elements="APN:0"/>
  <optional in="Remote-UE-Context" elements="Remote-UE-IP-Information:0"/>
  <optional in="Load-Control-Information" elements="APN-And-Relative-Capacity:0"/>
  <optional in="PGW-Change-Info"
            elements="PGW-FQDN:0 IP-Address:0 PGW-FQDN:1 Group-Id:0 IP-Address:1 IP-Address:3 FQ-CSID:0 IP-Address:2
                      Group-Id:1"/>
  <optional in="SCEF-PDN-Connection" elements=""/>
  <optional in="V2X-Context" elements="Services-Authorized:0 Services-Authorized:1 Bit-Rate:0 Bit-Rate:1 PC5-QoS-Parameters:0"/>
  <optional in="PC5-QoS-Parameters" elements="Bit-Rate:0"/>
</protocol>
