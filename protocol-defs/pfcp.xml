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

  <!-- An empty IE removes what was set before (§5.6.3, §8.1.2). A rule or a report cannot be empty. -->
  <element-set name="ie" empty="not ie_type in {1..10, 13..18, 77..80, 83, 99}">
    <header><int name="ie_type" bits="16" role="type"/> <int bits="16" role="length"/></header>
    <element name="Create-PDR" type="1"><elements of="ie"/></element>
    <element name="PDI" type="2">
      <let name="has_tunnel has_address has_filter" value="0"/>
      <elements of="ie"/>
      <!-- Interface 0 is the access side, and 1 and 2 are the network's. S/D is 1 if the UE's address is the destination. -->
      <if test="has_address and not has_tunnel">
        <let name="pfcp.pdi.by_address" value="pfcp.source_interface"/>
        <if test="pfcp.source_interface in {1, 2} and not pfcp.ue_ip_address_flag.sd">
          <let name="pfcp.pdi.reversed" value="pfcp.source_interface"/>
        </if>
      </if>
      <if test="has_filter and not has_tunnel and not has_address and pfcp.source_interface le 2">
        <let name="pfcp.pdi.filter_only" value="pfcp.source_interface"/>
      </if>
      <if test="has_address and pfcp.source_interface == 0 and pfcp.ue_ip_address_flag.sd">
        <let name="pfcp.pdi.reversed" value="0"/>
      </if>
    </element>
    <element name="Create-FAR" type="3">
      <let name="forwards has_header" value="0"/>
      <elements of="ie"/>
      <use layout="forwarded"/>
    </element>
    <element name="Forwarding-Parameters" type="4"><elements of="ie"/></element>
    <element name="Duplicating-Parameters" type="5"><elements of="ie"/></element>
    <element name="Create-URR" type="6">
      <let name="periodic period inactive" value="0"/>
      <elements of="ie"/>
      <if test="periodic and period and not inactive"> <let name="pfcp.create.period" value="period"/> </if>
    </element>
    <element name="Create-QER" type="7"><elements of="ie"/></element>
    <element name="Created-PDR" type="8"><elements of="ie"/></element>
    <element name="Update-PDR" type="9"><elements of="ie"/></element>
    <element name="Update-FAR" type="10">
      <let name="forwards has_header" value="0"/>
      <elements of="ie"/>
      <use layout="forwarded"/>
    </element>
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
    <element name="Create-MAR" type="165"><elements of="ie"/></element>
    <element name="3GPP-Access-Forwarding-Action-Information" type="166"><elements of="ie"/></element>
    <element name="Non-3GPP-Access-Forwarding-Action-Information" type="167"><elements of="ie"/></element>
    <element name="Remove-MAR" type="168"><elements of="ie"/></element>
    <element name="Update-MAR" type="169"><elements of="ie"/></element>
    <element name="Update-3GPP-Access-Forwarding-Action-Information" type="175"><elements of="ie"/></element>
    <element name="Update-Non-3GPP-Access-Forwarding-Action-Information" type="176"><elements of="ie"/></element>
    <element name="PFCP-Session-Retention-Information" type="183"><elements of="ie"/></element>
    <element name="User-Plane-Path-Recovery-Report" type="187"><elements of="ie"/></element>
    <element name="IP-Multicast-Addressing-Info" type="188"><elements of="ie"/></element>
    <element name="Join-IP-Multicast-Information" type="189"><elements of="ie"/></element>
    <element name="Leave-IP-Multicast-Information" type="190"><elements of="ie"/></element>
    <element name="Created-Bridge-Router-Info" type="195"><elements of="ie"/></element>
    <element name="TSC-Management-Information-In-Request" type="199"><elements of="ie"/></element>
    <element name="TSC-Management-Information-In-Response" type="200"><elements of="ie"/></element>
    <element name="TSC-Management-Information-In-Report" type="201"><elements of="ie"/></element>
    <element name="Clock-Drift-Control-Information" type="203"><elements of="ie"/></element>
    <element name="Clock-Drift-Report" type="205"><elements of="ie"/></element>
    <element name="Remove-SRR" type="211"><elements of="ie"/></element>
    <element name="Create-SRR" type="212"><elements of="ie"/></element>
    <element name="Update-SRR" type="213"><elements of="ie"/></element>
    <element name="Session-Report" type="214"><elements of="ie"/></element>
    <element name="Access-Availability-Control-Information" type="216"><elements of="ie"/></element>
    <element name="Access-Availability-Report" type="218"><elements of="ie"/></element>
    <element name="Provide-ATSSS-Control-Information" type="220"><elements of="ie"/></element>
    <element name="ATSSS-Control-Parameters" type="221"><elements of="ie"/></element>
    <element name="MPTCP-Parameters" type="225"><elements of="ie"/></element>
    <element name="ATSSS-LL-Parameters" type="226"><elements of="ie"/></element>
    <element name="PMF-Parameters" type="227"><elements of="ie"/></element>
    <element name="UE-IP-Address-Pool-Information" type="233"><elements of="ie"/></element>
    <element name="GTP-U-Path-QoS-Control-Information" type="238"><elements of="ie"/></element>
    <element name="GTP-U-Path-QoS-Report" type="239"><elements of="ie"/></element>
    <element name="QoS-Information" type="240"><elements of="ie"/></element>
    <element name="QoS-Monitoring-Per-QoS-Flow-Control-Information" type="242"><elements of="ie"/></element>
    <element name="QoS-Monitoring-Report" type="247"><elements of="ie"/></element>
    <element name="Packet-Rate-Status-Report" type="252"><elements of="ie"/></element>
    <element name="Ethernet-Context-Information" type="254"><elements of="ie"/></element>
    <element name="Redundant-Transmission-Parameters" type="255"><elements of="ie"/></element>
    <element name="Provide-RDS-Configuration-Information" type="261"><elements of="ie"/></element>
    <element name="Query-Packet-Rate-Status" type="263"><elements of="ie"/></element>
    <element name="Packet-Rate-Status-Report-In-Modification" type="264"><elements of="ie"/></element>
    <element name="UE-IP-Address-Usage-Information" type="267"><elements of="ie"/></element>
    <element name="Redundant-Transmission-Forwarding-Parameters" type="270"><elements of="ie"/></element>
    <element name="Transport-Delay-Reporting" type="271"><elements of="ie"/></element>
    <element name="Partial-Failure-Information" type="272"><elements of="ie"/></element>
    <element name="L2TP-Tunnel-Information" type="276"><elements of="ie"/></element>
    <element name="L2TP-Session-Information" type="277"><elements of="ie"/></element>
    <element name="Created-L2TP-Session" type="279"><elements of="ie"/></element>
    <element name="PFCP-Session-Change-Info" type="290"><elements of="ie"/></element>
    <element name="Direct-Reporting-Information" type="295"><elements of="ie"/></element>
    <element name="MBS-Session-N4mb-Control-Information" type="300"><elements of="ie"/></element>
    <element name="MBS-Multicast-Parameters" type="301"><elements of="ie"/></element>
    <element name="Add-MBS-Unicast-Parameters" type="302"><elements of="ie"/></element>
    <element name="MBS-Session-N4mb-Information" type="303"><elements of="ie"/></element>
    <element name="Remove-MBS-Unicast-Parameters" type="304"><elements of="ie"/></element>
    <element name="MBS-Session-N4-Control-Information" type="310"><elements of="ie"/></element>
    <element name="MBS-Session-N4-Information" type="311"><elements of="ie"/></element>
    <element name="Peer-UP-Restart-Report" type="315"><elements of="ie"/></element>
    <element name="DSCP-To-PPI-Control-Information" type="316"><elements of="ie"/></element>
    <element name="Traffic-Parameter-Measurement-Control-Information" type="323"><elements of="ie"/></element>
    <element name="Traffic-Parameter-Measurement-Report" type="324"><elements of="ie"/></element>
    <element name="MPQUIC-Parameters" type="331"><elements of="ie"/></element>
    <element name="Protocol-Description" type="334"><elements of="ie"/></element>
    <element name="RTP-Header-Extension-Information" type="340"><elements of="ie"/></element>
    <element name="RTP-Payload-Information" type="341"><elements of="ie"/></element>
    <element name="N6-Delay-Measurement-Control-Information" type="355"><elements of="ie"/></element>
    <element name="N6-Delay-Measurement-Report" type="356"><elements of="ie"/></element>
    <element name="Header-Handling-Control-Rule" type="361"><elements of="ie"/></element>
    <element name="Header-Handling-Reporting-Control-Info" type="362"><elements of="ie"/></element>
    <element name="Header-Handling-Control-Information" type="363"><elements of="ie"/></element>
    <element name="Protocol-Specific-Configuration-Parameters" type="378"><elements of="ie"/></element>
    <element name="Extended-Transport-Level-Marking" type="383"><elements of="ie"/></element>
    <element name="MoQ-Information" type="386"><elements of="ie"/></element>
    <element name="PFD-Partial-Failure-Information" type="397"><elements of="ie"/></element>
    <element name="Redundant-N3-N9-Transmission-Information" type="399"><elements of="ie"/></element>
    <element name="Local-N3-N9-Tunnel-Information" type="400"><elements of="ie"/></element>
    <element name="Remote-N3-N9-Tunnel-Information" type="401"><elements of="ie"/></element>

    <element name="Cause" type="19"><int name="pfcp.cause" valid="1..255"/></element>
    <element name="Source-Interface" type="20"><int bits="4"/> <int name="pfcp.source_interface" bits="4"/></element>
    <element name="F-TEID" type="21">
      <let name="has_tunnel" value="1"/>
      <int bits="4"/> <int name="pfcp.f_teid_flags.ch_id" bits="1"/> <int name="pfcp.f_teid_flags.ch" bits="1"/>
      <int name="pfcp.f_teid_flags.v6" bits="1"/> <int name="pfcp.f_teid_flags.v4" bits="1" default="1"/>
      <if test="pfcp.f_teid_flags.ch">
        <if test="pfcp.f_teid_flags.ch_id"><bytes name="pfcp.f_teid.choose_id" size="1"/></if>
      </if>
      <else>
        <int name="pfcp.f_teid.teid" bits="32" varies="true"/>
        <if test="pfcp.f_teid_flags.v4"><address name="pfcp.f_teid.ipv4_addr pfcp.f_teid.address" size="4" varies="true"/></if>
        <if test="pfcp.f_teid_flags.v6"><address name="pfcp.f_teid.ipv6_addr pfcp.f_teid.address" size="16" varies="true"/></if>
      </else>
      <check test="pfcp.f_teid_flags.v4 or pfcp.f_teid_flags.v6" says="the F-TEID is for neither IPv4 nor IPv6"/>
      <check test="pfcp.f_teid_flags.ch or not pfcp.f_teid_flags.ch_id" says="CHID is set without CH"/>
      <check test="pfcp.msg_type in {50, 52} or not pfcp.f_teid_flags.ch" says="CH is set, which only a CP function may do"/>
    </element>
    <element name="Network-Instance" type="22"><bytes name="pfcp.network_instance_value"/></element>
    <element name="SDF-Filter" type="23">
      <let name="has_filter" value="1"/>
      <int bits="3"/> <int name="has_id" bits="1"/> <int name="has_label" bits="1"/> <int name="has_spi" bits="1"/>
      <int name="has_class" bits="1"/> <int name="pfcp.sdf_filter.fd" bits="1"/> <int/>
      <if test="pfcp.sdf_filter.fd"><sized bits="16"><text name="pfcp.flow_desc"/></sized></if>
      <bytes size="2 * has_class + 4 * has_spi + 3 * has_label + 4 * has_id"/>
    </element>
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
      <int name="pfcp.reporting_triggers_flags.volth" bits="1"/> <int name="pfcp.reporting_triggers_flags.perio periodic" bits="1"/>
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
      <int name="pfcp.apply_action.forw forwards" bits="1"/> <int name="pfcp.apply_action.drop" bits="1"/>
      <let name="multicast" value="0"/>
      <if-more><int bits="3"/> <int name="multicast" bits="2"/> <int bits="3"/></if-more>
      <let name="actions" value="pfcp.apply_action.drop + pfcp.apply_action.forw + pfcp.apply_action.buff
                                 + pfcp.apply_action.ipma + pfcp.apply_action.ipmd"/>
      <check test="actions le 1" says="more than one of DROP, FORW and BUFF is set"/>
      <check test="actions or multicast" says="none of DROP, FORW and BUFF is set"/>
      <check test="pfcp.apply_action.buff or not pfcp.apply_action.nocp" says="NOCP is set without BUFF"/>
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
      <int name="pfcp.usage_report_trigger_flags.perio" bits="1"/> <int bits="1"/> <int name="mac_report" bits="1"/> <int bits="2"/>
      <int name="pfcp.usage_report_trigger.term" bits="1"/> <int bits="3"/>
    </element>
    <element name="Measurement-Period" type="64"><int name="pfcp.measurement_period period" bits="32"/></element>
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
    <element name="Start-Time" type="75"><int name="pfcp.start_seconds" bits="32" varies="true"/></element>
    <element name="End-Time" type="76"><int name="pfcp.end_seconds" bits="32" varies="true"/></element>
    <element name="URR-ID" type="81"><use layout="urr"/></element>
    <element name="Linked-URR-ID" type="82"><use layout="urr"/></element>
    <element name="Outer-Header-Creation" type="84">
      <int name="pfcp.outer_hdr_desc" bits="16" default="256"/>
      <if test="pfcp.outer_hdr_desc &amp; 0x0300"><int name="pfcp.outer_hdr_creation.teid" bits="32" varies="true"/></if>
      <let name="has_header" value="pfcp.outer_hdr_desc &amp; 0x0300"/> <let name="peer" value="1"/>
      <if test="(pfcp.outer_hdr_desc &amp; 0x0300) == 0x0100"><peek><int name="peer" bits="32"/></peek></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x1500"><address name="pfcp.outer_hdr_creation.ipv4 pfcp.outer_hdr_creation.address" size="4" varies="true"/></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x2a00"><address name="pfcp.outer_hdr_creation.ipv6 pfcp.outer_hdr_creation.address" size="16" varies="true"/></if>
      <if test="pfcp.outer_hdr_desc &amp; 0x0c00"><int name="pfcp.outer_hdr_creation.port" bits="16"/></if>
      <check test="pfcp.outer_hdr_desc != 0" says="it describes no header"/>
    </element>
    <element name="BAR-ID" type="88"><int name="pfcp.bar_id"/></element>
    <element name="UE-IP-Address" type="93">
      <let name="has_address" value="1"/>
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
    <element name="PFCPSRReq-Flags" type="161"><int bits="7"/> <int name="pfcp.srreq_flags.psdbu" bits="1"/></element>

    <!-- These are known by their type and their least length (Table 8.1.2-1). -->
    <element name="Application-ID" type="24"/>
    <element name="QER-Correlation-ID" type="28"><bytes size="4"/></element>
    <element name="Transport-Level-Marking" type="30"><bytes size="2"/></element>
    <element name="Monitoring-Time" type="33"><bytes size="4"/></element>
    <element name="Subsequent-Volume-Threshold" type="34">
      <int bits="5"/> <int name="has_down" bits="1"/> <int name="has_up" bits="1"/> <int name="has_total" bits="1"/>
      <bytes size="8 * (has_down + has_up + has_total)"/>
    </element>
    <element name="Subsequent-Time-Threshold" type="35"><bytes size="4"/></element>
    <element name="Inactivity-Detection-Time" type="36"><bytes size="4"/></element>
    <element name="Redirect-Information" type="38"><int/> <sized bits="16"><bytes name="address"/></sized></element>
    <element name="Forwarding-Policy" type="41"><bytes size="1"/></element>
    <element name="UP-Function-Features" type="43"><bytes size="1"/></element>
    <element name="Downlink-Data-Service-Information" type="45">
      <int bits="6"/> <int name="has_qfi" bits="1"/> <int name="has_policy" bits="1"/>
      <bytes size="has_qfi + has_policy"/>
    </element>
    <element name="Downlink-Data-Notification-Delay" type="46"><bytes size="1"/></element>
    <element name="DL-Buffering-Duration" type="47"><bytes size="1"/></element>
    <element name="DL-Buffering-Suggested-Packet-Count" type="48"/>
    <element name="PFCPSMReq-Flags" type="49"><bytes size="1"/></element>
    <element name="PFCPSRRsp-Flags" type="50"><bytes size="1"/></element>
    <element name="Sequence-Number" type="52"><bytes size="4"/></element>
    <element name="Metric" type="53"><bytes size="1"/></element>
    <element name="Timer" type="55"><bytes size="1"/></element>
    <element name="PFD-Contents" type="61"><bytes size="2"/></element>
    <element name="FQ-CSID" type="65"><bytes size="1"/></element>
    <element name="Time-Of-First-Packet" type="69"><bytes size="4"/></element>
    <element name="Time-Of-Last-Packet" type="70"><bytes size="4"/></element>
    <element name="Quota-Holding-Time" type="71"><bytes size="4"/></element>
    <element name="Dropped-DL-Traffic-Threshold" type="72">
      <int bits="6"/> <int name="has_bytes" bits="1"/> <int name="has_packets" bits="1"/>
      <bytes size="8 * (has_bytes + has_packets)"/>
    </element>
    <element name="Time-Quota" type="74"><bytes size="4"/></element>
    <element name="CP-Function-Features" type="89"><bytes size="1"/></element>
    <element name="Usage-Information" type="90"><bytes size="1"/></element>
    <element name="Application-Instance-ID" type="91"/>
    <element name="Flow-Information" type="92"><int/> <sized bits="16"><bytes name="description"/></sized></element>
    <element name="Packet-Rate" type="94">
      <int bits="6"/> <int name="has_down" bits="1"/> <int name="has_up" bits="1"/>
      <bytes size="3 * (has_down + has_up)"/>
    </element>
    <element name="DL-Flow-Level-Marking" type="97">
      <int bits="6"/> <int name="has_service" bits="1"/> <int name="has_class" bits="1"/>
      <bytes size="2 * (has_service + has_class)"/>
    </element>
    <element name="Header-Enrichment" type="98"><bytes size="1"/></element>
    <element name="Measurement-Information" type="100"><int bits="6"/> <int name="inactive" bits="1"/> <int bits="1"/></element>
    <element name="Activate-Predefined-Rules" type="106"/>
    <element name="Deactivate-Predefined-Rules" type="107"/>
    <element name="OCI-Flags" type="110"><bytes size="1"/></element>
    <element name="Association-Release-Request" type="111"><bytes size="1"/></element>
    <element name="Graceful-Release-Period" type="112"><bytes size="1"/></element>
    <element name="Time-Quota-Mechanism" type="115"><bytes size="5"/></element>
    <element name="User-Plane-Inactivity-Timer" type="117"><bytes size="4"/></element>
    <element name="Multiplier" type="119"><bytes size="12"/></element>
    <element name="Subsequent-Volume-Quota" type="121">
      <int bits="5"/> <int name="has_down" bits="1"/> <int name="has_up" bits="1"/> <int name="has_total" bits="1"/>
      <bytes size="8 * (has_down + has_up + has_total)"/>
    </element>
    <element name="Subsequent-Time-Quota" type="122"><bytes size="4"/></element>
    <element name="RQI" type="123"><bytes size="1"/></element>
    <element name="Query-URR-Reference" type="125"><bytes size="4"/></element>
    <element name="Additional-Usage-Reports-Information" type="126"><bytes size="2"/></element>
    <element name="Traffic-Endpoint-ID" type="131"><let name="has_tunnel" value="1"/> <int/></element>
    <element name="MAC-Address" type="133">
      <int bits="4"/> <int name="upper_to" bits="1"/> <int name="upper_from" bits="1"/> <int name="has_to" bits="1"/> <int name="has_from" bits="1"/>
      <bytes size="6 * (upper_to + upper_from + has_to + has_from)"/>
    </element>
    <element name="C-TAG" type="134"><bytes size="3"/></element>
    <element name="S-TAG" type="135"><bytes size="3"/></element>
    <element name="Ethertype" type="136"><bytes size="2"/></element>
    <element name="Proxying" type="137"><bytes size="1"/></element>
    <element name="Ethernet-Filter-ID" type="138"><bytes size="4"/></element>
    <element name="Ethernet-Filter-Properties" type="139"><bytes size="1"/></element>
    <element name="Suggested-Buffering-Packets-Count" type="140"><bytes size="1"/></element>
    <element name="Ethernet-PDU-Session-Information" type="142"><bytes size="1"/></element>
    <element name="MAC-Addresses-Detected" type="144"><bytes size="7"/></element>
    <element name="MAC-Addresses-Removed" type="145"><bytes size="7"/></element>
    <element name="Ethernet-Inactivity-Timer" type="146"><bytes size="4"/></element>
    <element name="Event-Quota" type="148"><bytes size="4"/></element>
    <element name="Event-Threshold" type="149"><bytes size="4"/></element>
    <element name="Subsequent-Event-Quota" type="150"><bytes size="4"/></element>
    <element name="Subsequent-Event-Threshold" type="151"><bytes size="4"/></element>
    <element name="Trace-Information" type="152"><bytes size="7"/></element>
    <element name="Framed-Route" type="153"/>
    <element name="Framed-Routing" type="154"><bytes size="4"/></element>
    <element name="Framed-IPv6-Route" type="155"/>
    <element name="Time-Stamp" type="156"><bytes size="4"/></element>
    <element name="Averaging-Window" type="157"><bytes size="4"/></element>
    <element name="Paging-Policy-Indicator" type="158"><bytes size="1"/></element>
    <element name="3GPP-Interface-Type" type="160"><bytes size="1"/></element>
    <element name="PFCPAUReq-Flags" type="162"><bytes size="1"/></element>
    <element name="Activation-Time" type="163"><bytes size="4"/></element>
    <element name="Deactivation-Time" type="164"><bytes size="4"/></element>
    <element name="MAR-ID" type="170"><bytes size="2"/></element>
    <element name="Steering-Functionality" type="171"><bytes size="1"/></element>
    <element name="Steering-Mode" type="172"><bytes size="1"/></element>
    <element name="Weight" type="173"><bytes size="1"/></element>
    <element name="Priority" type="174"><bytes size="1"/></element>
    <element name="UE-IP-Address-Pool-Identity" type="177"><bytes size="2"/></element>
    <element name="Alternative-SMF-IP-Address" type="178">
      <int bits="6"/> <int name="has_v4" bits="1"/> <int name="has_v6" bits="1"/>
      <bytes size="4 * has_v4 + 16 * has_v6"/>
    </element>
    <element name="Packet-Replication-And-Detection-Carry-On-Information" type="179"><bytes size="1"/></element>
    <element name="SMF-Set-ID" type="180"><bytes size="1"/></element>
    <element name="Quota-Validity-Time" type="181"><bytes size="4"/></element>
    <element name="Number-Of-Reports" type="182"><bytes size="2"/></element>
    <element name="PFCPASRsp-Flags" type="184"><bytes size="1"/></element>
    <element name="CP-PFCP-Entity-IP-Address" type="185"><bytes size="1"/></element>
    <element name="PFCPSEReq-Flags" type="186"><bytes size="1"/></element>
    <element name="IP-Multicast-Address" type="191"><bytes size="1"/></element>
    <element name="Source-IP-Address" type="192">
      <int bits="5"/> <int name="has_mask" bits="1"/> <int name="has_v4" bits="1"/> <int name="has_v6" bits="1"/>
      <bytes size="has_mask + 4 * has_v4 + 16 * has_v6"/>
    </element>
    <element name="Packet-Rate-Status" type="193"><bytes size="1"/></element>
    <element name="Create-Bridge-Router-Info" type="194"><bytes size="1"/></element>
    <element name="Port-Number" type="196"><bytes size="4"/></element>
    <element name="NW-TT-Port-Number" type="197"><bytes size="4"/></element>
    <element name="5GS-User-Plane-Node-ID" type="198"/>
    <element name="Port-Management-Information-Container" type="202"/>
    <element name="Requested-Clock-Drift-Information" type="204"><bytes size="1"/></element>
    <element name="Time-Domain-Number" type="206"><bytes size="1"/></element>
    <element name="Time-Offset-Threshold" type="207"><bytes size="8"/></element>
    <element name="Cumulative-RateRatio-Threshold" type="208"><bytes size="4"/></element>
    <element name="Time-Offset-Measurement" type="209"><bytes size="8"/></element>
    <element name="Cumulative-RateRatio-Measurement" type="210"><bytes size="4"/></element>
    <element name="SRR-ID" type="215"><bytes size="1"/></element>
    <element name="Requested-Access-Availability-Information" type="217"><bytes size="1"/></element>
    <element name="Access-Availability-Information" type="219"><bytes size="1"/></element>
    <element name="MPTCP-Control-Information" type="222"><bytes size="1"/></element>
    <element name="ATSSS-LL-Control-Information" type="223"><bytes size="1"/></element>
    <element name="PMF-Control-Information" type="224"><bytes size="1"/></element>
    <element name="MPTCP-Address-Information" type="228"><bytes size="4"/></element>
    <element name="Link-Specific-Multipath-IP-Address" type="229"><bytes size="1"/></element>
    <element name="PMF-Address-Information" type="230"><bytes size="1"/></element>
    <element name="ATSSS-LL-Information" type="231"><bytes size="1"/></element>
    <element name="Data-Network-Access-Identifier" type="232"/>
    <element name="Average-Packet-Delay" type="234"><bytes size="4"/></element>
    <element name="Minimum-Packet-Delay" type="235"><bytes size="4"/></element>
    <element name="Maximum-Packet-Delay" type="236"><bytes size="4"/></element>
    <element name="QoS-Report-Trigger" type="237"><bytes size="1"/></element>
    <element name="GTP-U-Path-Interface-Type" type="241"><bytes size="1"/></element>
    <element name="Requested-QoS-Monitoring" type="243"><bytes size="1"/></element>
    <element name="Reporting-Frequency" type="244"><bytes size="1"/></element>
    <element name="Packet-Delay-Thresholds" type="245">
      <int bits="5"/> <int name="has_both" bits="1"/> <int name="has_up" bits="1"/> <int name="has_down" bits="1"/>
      <bytes size="4 * (has_both + has_up + has_down)"/>
    </element>
    <element name="Minimum-Wait-Time" type="246"><bytes size="4"/></element>
    <element name="QoS-Monitoring-Measurement" type="248"><bytes size="1"/></element>
    <element name="MT-EDT-Control-Information" type="249"><bytes size="1"/></element>
    <element name="DL-Data-Packets-Size" type="250"><bytes size="2"/></element>
    <element name="QER-Control-Indications" type="251"><bytes size="1"/></element>
    <element name="NF-Instance-ID" type="253"><bytes size="16"/></element>
    <element name="S-NSSAI" type="257"><bytes size="4"/></element>
    <element name="IP-Version" type="258"><bytes size="1"/></element>
    <element name="PFCPASReq-Flags" type="259"><bytes size="1"/></element>
    <element name="Data-Status" type="260"><bytes size="1"/></element>
    <element name="RDS-Configuration-Information" type="262"><bytes size="1"/></element>
    <element name="Multipath-Applicable-Indication" type="265"><bytes size="1"/></element>
    <element name="User-Plane-Node-Management-Information-Container" type="266"/>
    <element name="Number-Of-UE-IP-Addresses" type="268"><bytes size="1"/></element>
    <element name="Validity-Timer" type="269"><bytes size="2"/></element>
    <element name="Offending-IE-Information" type="274"/>
    <element name="RAT-Type" type="275"><bytes size="1"/></element>
    <element name="L2TP-User-Authentication" type="278"><bytes size="1"/></element>
    <element name="LNS-Address" type="280"><bytes size="4"/></element>
    <element name="Tunnel-Preference" type="281"><bytes size="3"/></element>
    <element name="Calling-Number" type="282"/>
    <element name="Called-Number" type="283"/>
    <element name="L2TP-Session-Indications" type="284"><bytes size="1"/></element>
    <element name="DNS-Server-Address" type="285"><bytes size="4"/></element>
    <element name="NBNS-Server-Address" type="286"><bytes size="4"/></element>
    <element name="Maximum-Receive-Unit" type="287"><bytes size="2"/></element>
    <element name="Thresholds" type="288"><bytes size="1"/></element>
    <element name="Steering-Mode-Indicator" type="289"><bytes size="1"/></element>
    <element name="Group-ID" type="291"/>
    <element name="CP-IP-Address" type="292"/>
    <element name="IP-Address-And-Port-Number-Replacement" type="293"><bytes size="2"/></element>
    <element name="DNS-Query-Response-Filter" type="294"><bytes size="2"/></element>
    <element name="Event-Notification-URI" type="296"/>
    <element name="Notification-Correlation-ID" type="297"/>
    <element name="Reporting-Flags" type="298"><bytes size="1"/></element>
    <element name="Predefined-Rules-Name" type="299"/>
    <element name="MBS-Session-Identifier" type="305"><bytes size="1"/></element>
    <element name="Multicast-Transport-Information" type="306"><bytes size="5"/></element>
    <element name="MBSN4mbReq-Flags" type="307"><bytes size="1"/></element>
    <element name="Local-Ingress-Tunnel" type="308"><bytes size="1"/></element>
    <element name="MBS-Unicast-Parameters-ID" type="309"><bytes size="2"/></element>
    <element name="MBSN4Resp-Flags" type="312"><bytes size="1"/></element>
    <element name="Tunnel-Password" type="313"/>
    <element name="Area-Session-ID" type="314"><bytes size="2"/></element>
    <element name="DSCP-To-PPI-Mapping-Information" type="317"><bytes size="2"/></element>
    <element name="PFCPSDRsp-Flags" type="318"><bytes size="1"/></element>
    <element name="QER-Indications" type="319"><bytes size="1"/></element>
    <element name="Vendor-Specific-Node-Report-Type" type="320"><bytes size="3"/></element>
    <element name="Configured-Time-Domain" type="321"><bytes size="1"/></element>
    <element name="Metadata" type="322"/>
    <element name="Traffic-Parameter-Threshold" type="325"><bytes size="1"/></element>
    <element name="DL-Periodicity" type="326"><bytes size="5"/></element>
    <element name="N6-Jitter-Measurement" type="327"><bytes size="1"/></element>
    <element name="Traffic-Parameter-Measurement-Indication" type="328"><bytes size="1"/></element>
    <element name="UL-Periodicity" type="329"><bytes size="5"/></element>
    <element name="MPQUIC-Control-Information" type="330"><bytes size="1"/></element>
    <element name="MPQUIC-Address-Information" type="332"><bytes size="4"/></element>
    <element name="Transport-Mode" type="333"><bytes size="1"/></element>
    <element name="Reporting-Suggestion-Info" type="335"><bytes size="1"/></element>
    <element name="TL-Container" type="336"/>
    <element name="Measurement-Indication" type="337"><bytes size="1"/></element>
    <element name="HPLMN-S-NSSAI" type="338"><bytes size="4"/></element>
    <element name="Media-Transport-Protocol" type="339"><bytes size="1"/></element>
    <element name="RTP-Header-Extension-Type" type="342"><bytes size="1"/></element>
    <element name="RTP-Header-Extension-ID" type="343"><bytes size="1"/></element>
    <element name="RTP-Payload-Type" type="344"><bytes size="1"/></element>
    <element name="RTP-Payload-Format" type="345"><bytes size="1"/></element>
    <element name="Extended-DL-Buffering-Notification-Policy" type="346"><bytes size="1"/></element>
    <element name="MT-SDT-Control-Information" type="347"><bytes size="1"/></element>
    <element name="Reporting-Thresholds" type="348"><bytes size="1"/></element>
    <element name="RTP-Header-Extension-Additional-Information" type="349"><bytes size="2"/></element>
    <element name="Mapped-N6-IP-Address" type="350"><bytes size="1"/></element>
    <element name="N6-Routing-Information" type="351"><bytes size="1"/></element>
    <element name="URI" type="352"/>
    <element name="UE-Level-Measurements-Configuration" type="353"><bytes size="2"/></element>
    <element name="N6-Delay-Measurement-Protocols" type="354"><bytes size="1"/></element>
    <element name="N6-Delay-Measurement-Information" type="357"><bytes size="1"/></element>
    <element name="Measurement-Endpoint-Address" type="358"><bytes size="1"/></element>
    <element name="Operator-Configurable-UPF-Capability" type="359"/>
    <element name="Packet-Inspection-Functionality" type="360"><bytes size="1"/></element>
    <element name="Header-Detection-Reference" type="364"/>
    <element name="Header-Detection-Support-Information" type="365"/>
    <element name="Reporting-Endpoint-ID" type="366"><bytes size="1"/></element>
    <element name="Header-Handling-Control-Reference" type="367"/>
    <element name="Header-Handling-Action" type="368"><bytes size="1"/></element>
    <element name="Header-Information" type="369"/>
    <element name="Header-Value" type="370"/>
    <element name="Header-Handling-Condition" type="371"><bytes size="1"/></element>
    <element name="Header-Handling-Control-ID" type="372"><bytes size="1"/></element>
    <element name="Header-Handling-Control-Rule-ID" type="373"><bytes size="1"/></element>
    <element name="On-path-N6-Connection-Information" type="374"><bytes size="1"/></element>
    <element name="Measurement-Reporting-Type" type="375"><bytes size="1"/></element>
    <element name="N6-Delay-Measurement-Failure-Information" type="376"><bytes size="1"/></element>
    <element name="N6-Delay-Measurement-Control-Information-ID" type="377"><bytes size="2"/></element>
    <element name="Measurement-Endpoint-Port-Number" type="379"><bytes size="2"/></element>
    <element name="Header-Handling-Reporting-Indication" type="380"><bytes size="1"/></element>
    <element name="SMF-Change-Reason" type="382"><bytes size="1"/></element>
    <element name="PDU-Set-Importance" type="384"><bytes size="2"/></element>
    <element name="MoQ-Control-Information" type="385"><bytes size="1"/></element>
    <element name="MoQ-Relay-IP-Address" type="387"><bytes size="1"/></element>
    <element name="Media-Related-Information-Transfer-Info" type="388"><bytes size="1"/></element>
    <element name="Reporting-Control-Information" type="389"><bytes size="1"/></element>
    <element name="Security-Mode-STAMP" type="390"><bytes size="1"/></element>
    <element name="HMAC-Key" type="391"/>
    <element name="Security-Mode-OWAMP" type="392"><bytes size="4"/></element>
    <element name="Key-ID-And-Shared-Secret" type="393"><bytes size="1"/></element>
    <element name="Remaining-Data-Reporting-Indication" type="394"><bytes size="1"/></element>
    <element name="Expedited-Transfer-Indication" type="395"><bytes size="1"/></element>
    <element name="Session-Reflector-Mode" type="396"><bytes size="1"/></element>
    <element name="Transport-Level-Marking-Indications" type="398"><bytes size="1"/></element>
    <element name="Binding-Indication" type="402"/>
  </element-set>

  <!-- The TEID to which a FAR forwards, and the same again if its address is 0.0.0.0. -->
  <layout name="forwarded">
    <if test="forwards and has_header">
      <let name="pfcp.forwarded.teid" value="pfcp.outer_hdr_creation.teid" varies="true"/>
      <if test="peer == 0"><let name="pfcp.forwarded.nowhere" value="pfcp.outer_hdr_creation.teid" varies="true"/></if>
    </if>
  </layout>

  <!-- The first bit of a rule's id tells a predefined rule. -->
  <layout name="far"><int name="pfcp.far_id_flg" bits="1"/> <int name="pfcp.far_id" bits="31"/></layout>
  <layout name="qer"><int name="pfcp.qer_id_flg" bits="1"/> <int name="pfcp.qer_id" bits="31"/></layout>
  <layout name="urr"><int name="pfcp.urr_id_flg" bits="1"/> <int name="pfcp.urr_id" bits="31"/></layout>

  <field name="pfcp.message.cause" alias="Cause" path="Cause" of="pfcp.cause" single="true"/>
  <field name="pfcp.sender.seid" alias="Sender-SEID" path="F-SEID" of="pfcp.seid" single="true" varies="true"/>
  <field name="pfcp.sender.node_type" path="Node-ID" of="pfcp.node_id_type" single="true"/>
  <field name="pfcp.created.teid" path="Created-PDR/F-TEID" of="pfcp.f_teid.teid" varies="true"/>
  <field name="pfcp.reports" path="Downlink-Data-Report|Usage-Report|Error-Indication-Report"/>

  <!-- The rules that a message creates, updates or removes, and refers to. Predefined ones are left out. -->
  <field name="pfcp.create.pdr_id" path="Create-PDR/PDR-ID" of="pfcp.pdr_id"/>
  <field name="pfcp.change.pdr_id" path="Update-PDR|Remove-PDR/PDR-ID" of="pfcp.pdr_id"/>
  <field name="pfcp.remove.pdr_id" path="Remove-PDR/PDR-ID" of="pfcp.pdr_id"/>
  <field name="pfcp.use.pdr_id" path="Downlink-Data-Report/PDR-ID" of="pfcp.pdr_id"/>
  <field name="pfcp.create.far_id" path="Create-FAR/FAR-ID" of="pfcp.far_id" where="not pfcp.far_id_flg"/>
  <field name="pfcp.change.far_id" path="Update-FAR|Remove-FAR/FAR-ID" of="pfcp.far_id" where="not pfcp.far_id_flg"/>
  <field name="pfcp.remove.far_id" path="Remove-FAR/FAR-ID" of="pfcp.far_id" where="not pfcp.far_id_flg"/>
  <field name="pfcp.use.far_id" path="Create-PDR|Update-PDR/FAR-ID" of="pfcp.far_id" where="not pfcp.far_id_flg"/>
  <field name="pfcp.create.qer_id" path="Create-QER/QER-ID" of="pfcp.qer_id" where="not pfcp.qer_id_flg"/>
  <field name="pfcp.change.qer_id" path="Update-QER|Remove-QER/QER-ID" of="pfcp.qer_id" where="not pfcp.qer_id_flg"/>
  <field name="pfcp.remove.qer_id" path="Remove-QER/QER-ID" of="pfcp.qer_id" where="not pfcp.qer_id_flg"/>
  <field name="pfcp.use.qer_id" path="Create-PDR|Update-PDR/QER-ID" of="pfcp.qer_id" where="not pfcp.qer_id_flg"/>
  <field name="pfcp.create.urr_id" path="Create-URR/URR-ID" of="pfcp.urr_id" where="not pfcp.urr_id_flg"/>
  <field name="pfcp.change.urr_id" path="Update-URR|Remove-URR/URR-ID" of="pfcp.urr_id" where="not pfcp.urr_id_flg"/>
  <field name="pfcp.remove.urr_id" path="Remove-URR/URR-ID" of="pfcp.urr_id" where="not pfcp.urr_id_flg"/>
  <field name="pfcp.use.urr_id" path="Create-PDR|Update-PDR|Query-URR|Usage-Report/URR-ID" of="pfcp.urr_id" where="not pfcp.urr_id_flg"/>
  <field name="pfcp.created.ipv4" path="Created-PDR/UE-IP-Address" of="pfcp.ue_ip_addr_ipv4" varies="true"/>
  <field name="pfcp.created.pdr_id" path="Created-PDR/PDR-ID" of="pfcp.pdr_id"/>
  <field name="pfcp.other_match"
         path="Create-PDR|Update-PDR/PDI/Framed-Route|Framed-IPv6-Route|Ethernet-Packet-Filter|Ethernet-PDU-Session-Information
               Create-PDR|Update-PDR/PDI/IP-Multicast-Addressing-Info|MBS-Session-Identifier|Local-Ingress-Tunnel"/>
  <field name="pfcp.choose.tunnel" path="Create-PDR/PDI/F-TEID Create-Traffic-Endpoint/F-TEID" where="pfcp.f_teid_flags.ch"/>
  <field name="pfcp.choose.address" path="Create-PDR/PDI/UE-IP-Address Create-Traffic-Endpoint/UE-IP-Address"
         where="pfcp.ue_ip_address_flag.chv4 or pfcp.ue_ip_address_flag.chv6"/>
  <field name="pfcp.downlink.ipv4" path="Create-PDR/PDI/UE-IP-Address" of="pfcp.ue_ip_addr_ipv4" varies="true"
         where="pfcp.ue_ip_address_flag.sd"/>

  <recall request="Session-Establishment-Request Session-Modification-Request Session-Deletion-Request Session-Report-Request"
          answer="outcome" same="pfcp.seqno" within="60s">
    <field name="pfcp.request.seid" of="pfcp.header.seid"/>
    <field name="pfcp.request.sender_seid" of="pfcp.sender.seid"/>
    <field name="pfcp.request.downlink_ipv4" of="pfcp.downlink.ipv4"/>
    <field name="pfcp.request.by_address" of="pfcp.pdi.by_address"/>
    <field name="pfcp.request.network_instance" of="pfcp.network_instance_value"/>
    <field name="pfcp.request.create.pdr_id" of="pfcp.create.pdr_id"/>
    <field name="pfcp.request.change.pdr_id" of="pfcp.change.pdr_id"/>
    <field name="pfcp.request.remove.pdr_id" of="pfcp.remove.pdr_id"/>
    <field name="pfcp.request.create.far_id" of="pfcp.create.far_id"/>
    <field name="pfcp.request.change.far_id" of="pfcp.change.far_id"/>
    <field name="pfcp.request.remove.far_id" of="pfcp.remove.far_id"/>
    <field name="pfcp.request.use.far_id" of="pfcp.use.far_id"/>
    <field name="pfcp.request.create.qer_id" of="pfcp.create.qer_id"/>
    <field name="pfcp.request.change.qer_id" of="pfcp.change.qer_id"/>
    <field name="pfcp.request.remove.qer_id" of="pfcp.remove.qer_id"/>
    <field name="pfcp.request.use.qer_id" of="pfcp.use.qer_id"/>
    <field name="pfcp.request.create.urr_id" of="pfcp.create.urr_id"/>
    <field name="pfcp.request.change.urr_id" of="pfcp.change.urr_id"/>
    <field name="pfcp.request.remove.urr_id" of="pfcp.remove.urr_id"/>
    <field name="pfcp.request.use.urr_id" of="pfcp.use.urr_id"/>
    <field name="pfcp.request.create.period" of="pfcp.create.period"/>
  </recall>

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
    <fault message="Session-Report-Request" where="pfcp.report_type.erir == 1" name="User data"
           text="the peer of a tunnel has sent an Error Indication"/>
    <fault message="Node-Report-Request" where="pfcp.node_report_type.upfr == 1" name="User data"
           text="the path to a peer has failed"/>
    <fault message="Heartbeat-Request Heartbeat-Response" changes="pfcp.recovery_seconds" name="Restart"
           text="a new Recovery Time Stamp says that its sender has restarted"/>
    <after-answer message="request" where="pfcp.seid != 0"/>
    <detail is="offending IE" value="pfcp.offending_ie"/>
  </procedures>

  <!-- The tunnels that end at the UP function. -->
  <field name="pfcp.local_tunnel.teid" of="pfcp.f_teid.teid" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>
  <field name="pfcp.local_tunnel.ipv4" of="pfcp.f_teid.ipv4_addr" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>
  <field name="pfcp.local_tunnel.ipv6" of="pfcp.f_teid.ipv6_addr" varies="true"
         path="Create-PDR|Update-PDR/PDI/F-TEID Created-PDR|Updated-PDR|Create-Traffic-Endpoint|Created-Traffic-Endpoint/F-TEID"/>
  <field name="pfcp.local_tunnel.address" of="pfcp.f_teid.address" varies="true"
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

  <!-- The IEs marked M in the tables of §7.4 and §7.5, in every release from 15 to 19. A rejection keeps its Node ID (§7.2.3.2). -->
  <mandatory message="outcome" elements="Cause"/>
  <mandatory message="Heartbeat-Request Heartbeat-Response" elements="Recovery-Time-Stamp"/>
  <mandatory message="Association-Setup-Request" elements="Node-ID Recovery-Time-Stamp"/>
  <mandatory message="Association-Setup-Response Association-Update-Request Association-Update-Response
                      Association-Release-Request Association-Release-Response Node-Report-Response Session-Set-Deletion-Request
                      Session-Set-Deletion-Response Session-Set-Modification-Response Session-Establishment-Response"
             elements="Node-ID"/>
  <mandatory message="Node-Report-Request" elements="Node-ID Node-Report-Type"/>
  <mandatory message="Session-Set-Modification-Request" elements="Node-ID PFCP-Session-Change-Info"/>
  <mandatory message="Session-Establishment-Request" elements="Node-ID F-SEID Create-PDR Create-FAR"/>
  <mandatory message="Session-Report-Request" elements="Report-Type"/>
  <mandatory message="Association-Setup-Response" elements="Recovery-Time-Stamp" if="Cause" where="pfcp.cause lt 64"/>
  <mandatory in="Application-PFDs Application-Detection-Information" elements="Application-ID"/>
  <mandatory in="PFD-Context" elements="PFD-Contents"/>
  <mandatory in="PFD-Partial-Failure-Information" elements="Application-ID Cause"/>
  <mandatory in="UE-IP-Address-Pool-Information" elements="UE-IP-Address-Pool-Identity"/>
  <mandatory in="Clock-Drift-Control-Information" elements="Requested-Clock-Drift-Information"/>
  <mandatory in="GTP-U-Path-QoS-Control-Information" elements="QoS-Report-Trigger"/>
  <mandatory in="N6-Delay-Measurement-Control-Information"
             elements="N6-Delay-Measurement-Control-Information-ID Measurement-Endpoint-Address Network-Instance
                       N6-Delay-Measurement-Protocols Measurement-Reporting-Type"/>
  <mandatory in="Protocol-Specific-Configuration-Parameters" elements="N6-Delay-Measurement-Protocols"/>
  <mandatory in="UE-IP-Address-Usage-Information"
             elements="Sequence-Number Metric Validity-Timer Number-Of-UE-IP-Addresses Network-Instance"/>
  <mandatory in="User-Plane-Path-Failure-Report User-Plane-Path-Recovery-Report Peer-UP-Restart-Report
                      Transport-Delay-Reporting"
             elements="Remote-GTP-U-Peer"/>
  <mandatory in="Clock-Drift-Report" elements="Time-Domain-Number"/>
  <mandatory in="GTP-U-Path-QoS-Report" elements="Remote-GTP-U-Peer QoS-Report-Trigger Time-Stamp QoS-Information"/>
  <mandatory in="QoS-Information" elements="Average-Packet-Delay"/>
  <mandatory in="N6-Delay-Measurement-Report"
             elements="Measurement-Endpoint-Address Network-Instance Measurement-Reporting-Type Time-Stamp"/>
  <mandatory in="PFCP-Session-Change-Info" elements="Alternative-SMF-IP-Address"/>
  <mandatory in="L2TP-Tunnel-Information" elements="LNS-Address"/>
  <mandatory in="MBS-Session-N4mb-Control-Information MBS-Session-N4-Control-Information MBS-Session-N4-Information"
             elements="MBS-Session-Identifier"/>
  <mandatory in="DSCP-To-PPI-Control-Information" elements="DSCP-To-PPI-Mapping-Information"/>
  <mandatory in="Create-PDR" elements="PDR-ID PDI"/>
  <mandatory in="PDI" elements="Source-Interface"/>
  <mandatory in="IP-Multicast-Addressing-Info Join-IP-Multicast-Information Leave-IP-Multicast-Information"
             elements="IP-Multicast-Address"/>
  <mandatory in="Redundant-Transmission-Parameters Error-Indication-Report Local-N3-N9-Tunnel-Information
                      Remote-N3-N9-Tunnel-Information"
             elements="F-TEID"/>
  <mandatory in="Create-FAR" elements="FAR-ID Apply-Action"/>
  <mandatory in="Forwarding-Parameters Duplicating-Parameters" elements="Destination-Interface"/>
  <mandatory in="Redundant-Transmission-Forwarding-Parameters" elements="Outer-Header-Creation"/>
  <mandatory in="MBS-Multicast-Parameters" elements="Destination-Interface Outer-Header-Creation"/>
  <mandatory in="Add-MBS-Unicast-Parameters" elements="Destination-Interface MBS-Unicast-Parameters-ID Outer-Header-Creation"/>
  <mandatory in="Header-Handling-Control-Rule"
             elements="Header-Handling-Control-Rule-ID Header-Detection-Reference Header-Handling-Control-Information"/>
  <mandatory in="Header-Handling-Reporting-Control-Info"
             elements="Reporting-Endpoint-ID Event-Notification-URI Notification-Correlation-ID"/>
  <mandatory in="Header-Handling-Control-Information" elements="Header-Handling-Control-ID"/>
  <mandatory in="Extended-Transport-Level-Marking" elements="Transport-Level-Marking PDU-Set-Importance"/>
  <mandatory in="Create-URR" elements="URR-ID Measurement-Method Reporting-Triggers"/>
  <mandatory in="Aggregated-URRs" elements="Aggregated-URR-ID Multiplier"/>
  <mandatory in="Additional-Monitoring-Time" elements="Monitoring-Time"/>
  <mandatory in="Create-QER" elements="QER-ID Gate-Status"/>
  <mandatory in="Create-BAR Update-BAR Remove-BAR Update-BAR-In-Report" elements="BAR-ID"/>
  <mandatory in="Create-Traffic-Endpoint Created-Traffic-Endpoint Update-Traffic-Endpoint Remove-Traffic-Endpoint"
             elements="Traffic-Endpoint-ID"/>
  <mandatory in="Create-MAR" elements="MAR-ID Steering-Functionality Steering-Mode"/>
  <mandatory in="3GPP-Access-Forwarding-Action-Information Update-FAR Remove-FAR
                      Non-3GPP-Access-Forwarding-Action-Information"
             elements="FAR-ID"/>
  <mandatory in="Create-SRR Remove-SRR Update-SRR Session-Report" elements="SRR-ID"/>
  <mandatory in="Access-Availability-Control-Information" elements="Requested-Access-Availability-Information"/>
  <mandatory in="QoS-Monitoring-Per-QoS-Flow-Control-Information" elements="QFI Requested-QoS-Monitoring Reporting-Frequency"/>
  <mandatory in="Direct-Reporting-Information" elements="Event-Notification-URI"/>
  <mandatory in="Traffic-Parameter-Measurement-Control-Information" elements="QFI Traffic-Parameter-Measurement-Indication"/>
  <mandatory in="Partial-Failure-Information" elements="Failed-Rule-ID Cause Offending-IE-Information"/>
  <mandatory in="Created-PDR Update-PDR Remove-PDR Updated-PDR Downlink-Data-Report" elements="PDR-ID"/>
  <mandatory in="Load-Control-Information" elements="Sequence-Number Metric"/>
  <mandatory in="Overload-Control-Information" elements="Sequence-Number Metric Timer"/>
  <mandatory in="MPTCP-Parameters" elements="MPTCP-Address-Information Link-Specific-Multipath-IP-Address"/>
  <mandatory in="ATSSS-LL-Parameters" elements="ATSSS-LL-Information"/>
  <mandatory in="PMF-Parameters" elements="PMF-Address-Information"/>
  <mandatory in="MPQUIC-Parameters" elements="MPQUIC-Address-Information Link-Specific-Multipath-IP-Address"/>
  <mandatory in="Remove-MBS-Unicast-Parameters" elements="MBS-Unicast-Parameters-ID"/>
  <mandatory in="Update-URR Remove-URR Query-URR" elements="URR-ID"/>
  <mandatory in="Update-QER Query-Packet-Rate-Status Remove-QER" elements="QER-ID"/>
  <mandatory in="Remove-MAR Update-MAR" elements="MAR-ID"/>
  <mandatory in="Ethernet-Context-Information" elements="MAC-Addresses-Detected"/>
  <mandatory in="Usage-Report-In-Modification Usage-Report-In-Deletion Usage-Report"
             elements="URR-ID UR-SEQN Usage-Report-Trigger"/>
  <mandatory in="Packet-Rate-Status-Report-In-Modification Packet-Rate-Status-Report" elements="QER-ID Packet-Rate-Status"/>
  <mandatory in="Access-Availability-Report" elements="Access-Availability-Information"/>
  <mandatory in="QoS-Monitoring-Report" elements="QFI QoS-Monitoring-Measurement Time-Stamp"/>
  <mandatory in="Traffic-Parameter-Measurement-Report" elements="QFI Time-Stamp"/>
  <mandatory in="Redundant-N3-N9-Transmission-Information"
             elements="Local-N3-N9-Tunnel-Information Remote-N3-N9-Tunnel-Information"/>
  <!-- Precedence is mandatory on all interfaces but Sxa, which has none of these IEs. -->
  <mandatory in="Create-PDR" elements="Precedence" if="PDI/UE-IP-Address|SDF-Filter|QFI"/>

  <!-- The conditional IEs whose condition shows in the message itself. -->
  <conditional in="Create-PDR" elements="FAR-ID|MAR-ID|Activate-Predefined-Rules" because="a PDR must say what to do with its packets"
               if="PDI"/>
  <conditional in="Create-FAR" elements="Forwarding-Parameters" because="its action is to forward"
               if="Apply-Action" where="pfcp.apply_action.forw"/>
  <conditional in="Create-FAR" elements="Duplicating-Parameters" because="its action is to duplicate"
               if="Apply-Action" where="pfcp.apply_action.dupl"/>
  <conditional in="Create-URR" elements="Measurement-Period" because="it asks for periodic reports"
               if="Reporting-Triggers" where="pfcp.reporting_triggers_flags.perio"/>
  <conditional in="Create-URR" elements="Volume-Threshold" because="it asks for a report at that threshold"
               if="Reporting-Triggers" where="pfcp.reporting_triggers_flags.volth"/>
  <conditional in="Create-URR" elements="Time-Threshold" because="it asks for a report at that threshold"
               if="Reporting-Triggers" where="pfcp.reporting_triggers_flags.timth"/>
  <conditional in="Usage-Report Usage-Report-In-Modification Usage-Report-In-Deletion"
               elements="Start-Time End-Time" because="it reports a measurement"
               if="Usage-Report-Trigger" where="not (pfcp.usage_report_trigger_flags.start or pfcp.usage_report_trigger_flags.stopt or mac_report)"/>
  <conditional message="Session-Establishment-Response Session-Modification-Response"
               elements="Failed-Rule-ID" because="its cause is that a rule failed"
               if="Cause" where="pfcp.cause == 73"/>
  <conditional message="Session-Establishment-Response Session-Modification-Response Session-Deletion-Response Session-Report-Response"
               elements="Offending-IE" because="its cause is that an IE is missing"
               if="Cause" where="pfcp.cause == 67"/>
  <conditional message="Session-Establishment-Response Session-Modification-Response"
               elements="Partial-Failure-Information" because="it accepts in part"
               if="Cause" where="pfcp.cause == 3"/>
  <conditional message="Node-Report-Request" elements="User-Plane-Path-Failure-Report" because="its type announces one"
               if="Node-Report-Type" where="pfcp.node_report_type.upfr"/>

  <!-- The other IEs that some release allows. -->
  <optional message="Heartbeat-Request" elements="Source-IP-Address"/>
  <optional message="Heartbeat-Response Association-Release-Request Association-Release-Response
                     Session-Set-Modification-Request Version-Not-Supported-Response"
            elements=""/>
  <optional message="PFD-Management-Request" elements="Application-PFDs Node-ID"/>
  <optional message="PFD-Management-Response" elements="Offending-IE Node-ID PFD-Partial-Failure-Information"/>
  <optional message="Association-Setup-Request"
            elements="UP-Function-Features CP-Function-Features Alternative-SMF-IP-Address SMF-Set-ID
                      PFCP-Session-Retention-Information UE-IP-Address-Pool-Information GTP-U-Path-QoS-Control-Information
                      Clock-Drift-Control-Information NF-Instance-ID PFCPASReq-Flags N6-Delay-Measurement-Control-Information
                      N6-Delay-Measurement-Protocols Operator-Configurable-UPF-Capability Packet-Inspection-Functionality
                      UE-IP-Address-Pool-Identity"/>
  <optional message="Association-Setup-Response"
            elements="Recovery-Time-Stamp UP-Function-Features CP-Function-Features Alternative-SMF-IP-Address SMF-Set-ID
                      PFCPASRsp-Flags Clock-Drift-Control-Information UE-IP-Address-Pool-Information
                      GTP-U-Path-QoS-Control-Information NF-Instance-ID N6-Delay-Measurement-Control-Information
                      N6-Delay-Measurement-Protocols Operator-Configurable-UPF-Capability Packet-Inspection-Functionality"/>
  <optional message="Association-Update-Request"
            elements="UP-Function-Features CP-Function-Features Association-Release-Request Graceful-Release-Period
                      PFCPAUReq-Flags Alternative-SMF-IP-Address SMF-Set-ID Clock-Drift-Control-Information
                      UE-IP-Address-Pool-Information GTP-U-Path-QoS-Control-Information UE-IP-Address-Usage-Information
                      N6-Delay-Measurement-Control-Information N6-Delay-Measurement-Protocols
                      Operator-Configurable-UPF-Capability Packet-Inspection-Functionality"/>
  <optional message="Association-Update-Response"
            elements="UP-Function-Features CP-Function-Features UE-IP-Address-Usage-Information N6-Delay-Measurement-Protocols
                      Operator-Configurable-UPF-Capability Packet-Inspection-Functionality"/>
  <optional message="Node-Report-Request"
            elements="Vendor-Specific-Node-Report-Type User-Plane-Path-Failure-Report User-Plane-Path-Recovery-Report
                      Clock-Drift-Report GTP-U-Path-QoS-Report Peer-UP-Restart-Report N6-Delay-Measurement-Report"/>
  <optional message="Node-Report-Response Session-Set-Deletion-Response Session-Set-Modification-Response"
            elements="Offending-IE"/>
  <optional message="Session-Set-Deletion-Request" elements="FQ-CSID"/>
  <optional message="Session-Establishment-Request"
            elements="Create-URR Create-QER Create-BAR Create-Traffic-Endpoint PDN-Type FQ-CSID User-Plane-Inactivity-Timer
                      User-ID Trace-Information APN-DNN Create-MAR PFCPSEReq-Flags Create-Bridge-Router-Info Create-SRR
                      Provide-ATSSS-Control-Information Recovery-Time-Stamp S-NSSAI HPLMN-S-NSSAI
                      Provide-RDS-Configuration-Information RAT-Type L2TP-Tunnel-Information L2TP-Session-Information Group-ID
                      MBS-Session-N4mb-Control-Information MBS-Session-N4-Control-Information DSCP-To-PPI-Control-Information
                      TL-Container URI UE-Level-Measurements-Configuration Alternative-SMF-IP-Address MoQ-Control-Information"/>
  <optional message="Session-Establishment-Response"
            elements="Offending-IE F-SEID Created-PDR Load-Control-Information Overload-Control-Information FQ-CSID
                      Failed-Rule-ID Created-Traffic-Endpoint Created-Bridge-Router-Info ATSSS-Control-Parameters
                      RDS-Configuration-Information Partial-Failure-Information Created-L2TP-Session
                      MBS-Session-N4mb-Information MBS-Session-N4-Information TL-Container MoQ-Information"/>
  <optional message="Session-Modification-Request"
            elements="F-SEID Remove-PDR Remove-FAR Remove-URR Remove-QER Remove-BAR Remove-Traffic-Endpoint Create-PDR
                      Create-FAR Create-URR Create-QER Create-BAR Create-Traffic-Endpoint Update-PDR Update-FAR Update-URR
                      Update-QER Update-BAR Update-Traffic-Endpoint PFCPSMReq-Flags Query-URR FQ-CSID
                      User-Plane-Inactivity-Timer Query-URR-Reference Trace-Information Remove-MAR Update-MAR Create-MAR
                      Node-ID TSC-Management-Information-In-Request Remove-SRR Create-SRR Update-SRR
                      Provide-ATSSS-Control-Information Ethernet-Context-Information Access-Availability-Information
                      Query-Packet-Rate-Status S-NSSAI HPLMN-S-NSSAI APN-DNN Group-ID MBS-Session-N4-Control-Information
                      DSCP-To-PPI-Control-Information TL-Container URI UE-Level-Measurements-Configuration
                      Alternative-SMF-IP-Address MoQ-Control-Information"/>
  <optional message="Session-Modification-Response"
            elements="Offending-IE Created-PDR Load-Control-Information Overload-Control-Information
                      Usage-Report-In-Modification Failed-Rule-ID Additional-Usage-Reports-Information
                      Created-Traffic-Endpoint TSC-Management-Information-In-Response ATSSS-Control-Parameters Updated-PDR
                      Packet-Rate-Status-Report Partial-Failure-Information MBS-Session-N4-Information TL-Container
                      MoQ-Information"/>
  <optional message="Session-Deletion-Request" elements="TL-Container Node-ID F-SEID"/>
  <optional message="Session-Deletion-Response"
            elements="Offending-IE Load-Control-Information Overload-Control-Information Usage-Report-In-Deletion
                      Additional-Usage-Reports-Information Packet-Rate-Status-Report MBS-Session-N4-Information
                      PFCPSDRsp-Flags TL-Container Session-Report"/>
  <optional message="Session-Report-Request"
            elements="Downlink-Data-Report Usage-Report Error-Indication-Report Load-Control-Information
                      Overload-Control-Information Additional-Usage-Reports-Information PFCPSRReq-Flags F-SEID
                      SMF-Change-Reason Packet-Rate-Status-Report TSC-Management-Information-In-Report Session-Report Cause"/>
  <optional message="Session-Report-Response"
            elements="Offending-IE Update-BAR-In-Report PFCPSRRsp-Flags F-SEID F-TEID Alternative-SMF-IP-Address FQ-CSID
                      Group-ID Node-ID"/>
  <optional in="Application-PFDs" elements="PFD-Context"/>
  <optional in="PFD-Context PFD-Partial-Failure-Information User-Plane-Path-Failure-Report
                     User-Plane-Path-Recovery-Report Peer-UP-Restart-Report Extended-Transport-Level-Marking Aggregated-URRs
                     Access-Availability-Control-Information Partial-Failure-Information Load-Control-Information MPTCP-Parameters
                     ATSSS-LL-Parameters MPQUIC-Parameters Remove-MBS-Unicast-Parameters Remove-PDR Remove-FAR Remove-URR Query-URR
                     Remove-BAR Remove-Traffic-Endpoint Remove-MAR Remove-SRR Ethernet-Context-Information Query-Packet-Rate-Status
                     Packet-Rate-Status-Report-In-Modification Packet-Rate-Status-Report Error-Indication-Report Access-Availability-Report
                     Redundant-N3-N9-Transmission-Information Remove-QER"
            elements=""/>
  <optional in="PFCP-Session-Retention-Information" elements="CP-PFCP-Entity-IP-Address"/>
  <optional in="UE-IP-Address-Pool-Information" elements="Network-Instance S-NSSAI IP-Version"/>
  <optional in="Clock-Drift-Control-Information"
            elements="Time-Domain-Number Configured-Time-Domain Time-Offset-Threshold Cumulative-RateRatio-Threshold"/>
  <optional in="GTP-U-Path-QoS-Control-Information"
            elements="Remote-GTP-U-Peer GTP-U-Path-Interface-Type Transport-Level-Marking Measurement-Period
                      Average-Packet-Delay Minimum-Packet-Delay Maximum-Packet-Delay Timer"/>
  <optional in="N6-Delay-Measurement-Control-Information"
            elements="Protocol-Specific-Configuration-Parameters Measurement-Period Average-Packet-Delay Minimum-Packet-Delay
                      Maximum-Packet-Delay Timer"/>
  <optional in="Protocol-Specific-Configuration-Parameters"
            elements="Measurement-Endpoint-Port-Number Security-Mode-STAMP HMAC-Key Session-Reflector-Mode Security-Mode-OWAMP
                      Key-ID-And-Shared-Secret"/>
  <optional in="UE-IP-Address-Usage-Information" elements="UE-IP-Address-Pool-Identity S-NSSAI"/>
  <optional in="Clock-Drift-Report"
            elements="Time-Offset-Measurement Cumulative-RateRatio-Measurement Time-Stamp Network-Instance APN-DNN S-NSSAI"/>
  <optional in="GTP-U-Path-QoS-Report" elements="GTP-U-Path-Interface-Type Start-Time"/>
  <optional in="QoS-Information" elements="Minimum-Packet-Delay Maximum-Packet-Delay Transport-Level-Marking"/>
  <optional in="N6-Delay-Measurement-Report"
            elements="Start-Time N6-Delay-Measurement-Information N6-Delay-Measurement-Failure-Information
                      Measurement-Endpoint-Port-Number"/>
  <optional in="PFCP-Session-Change-Info" elements="FQ-CSID Group-ID CP-IP-Address"/>
  <optional in="L2TP-Tunnel-Information" elements="Tunnel-Password Tunnel-Preference"/>
  <optional in="L2TP-Session-Information"
            elements="Calling-Number Called-Number Maximum-Receive-Unit L2TP-Session-Indications L2TP-User-Authentication"/>
  <optional in="MBS-Session-N4mb-Control-Information"
            elements="Area-Session-ID MBSN4mbReq-Flags Multicast-Transport-Information"/>
  <optional in="MBS-Session-N4-Control-Information" elements="Area-Session-ID Multicast-Transport-Information"/>
  <optional in="DSCP-To-PPI-Control-Information PMF-Parameters" elements="QFI"/>
  <optional in="Create-PDR"
            elements="Precedence Outer-Header-Removal FAR-ID URR-ID QER-ID Activate-Predefined-Rules Activation-Time
                      Deactivation-Time MAR-ID Packet-Replication-And-Detection-Carry-On-Information
                      IP-Multicast-Addressing-Info UE-IP-Address-Pool-Identity Multipath-Applicable-Indication
                      Transport-Delay-Reporting RAT-Type"/>
  <optional in="PDI"
            elements="F-TEID Local-Ingress-Tunnel Network-Instance Redundant-Transmission-Parameters UE-IP-Address
                      Mapped-N6-IP-Address N6-Routing-Information Traffic-Endpoint-ID SDF-Filter Application-ID
                      Ethernet-PDU-Session-Information Ethernet-Packet-Filter QFI Framed-Route Framed-Routing
                      Framed-IPv6-Route 3GPP-Interface-Type IP-Multicast-Addressing-Info DNS-Query-Response-Filter
                      MBS-Session-Identifier Area-Session-ID Protocol-Description Expedited-Transfer-Indication"/>
  <optional in="Ethernet-Packet-Filter"
            elements="Ethernet-Filter-ID Ethernet-Filter-Properties MAC-Address Ethertype C-TAG S-TAG SDF-Filter"/>
  <optional in="IP-Multicast-Addressing-Info Join-IP-Multicast-Information Leave-IP-Multicast-Information"
            elements="Source-IP-Address"/>
  <optional in="Redundant-Transmission-Parameters Redundant-Transmission-Forwarding-Parameters
                     Local-N3-N9-Tunnel-Information Remote-N3-N9-Tunnel-Information"
            elements="Network-Instance"/>
  <optional in="Transport-Delay-Reporting" elements="Transport-Level-Marking"/>
  <optional in="Protocol-Description"
            elements="Media-Transport-Protocol RTP-Header-Extension-Information RTP-Payload-Information
                      Media-Related-Information-Transfer-Info"/>
  <optional in="RTP-Header-Extension-Information"
            elements="RTP-Header-Extension-Type RTP-Header-Extension-ID RTP-Header-Extension-Additional-Information"/>
  <optional in="RTP-Payload-Information" elements="RTP-Payload-Type RTP-Payload-Format"/>
  <optional in="Create-FAR"
            elements="Forwarding-Parameters Duplicating-Parameters BAR-ID Redundant-Transmission-Forwarding-Parameters
                      MBS-Multicast-Parameters Add-MBS-Unicast-Parameters"/>
  <optional in="Forwarding-Parameters"
            elements="Network-Instance Redirect-Information Outer-Header-Creation Transport-Level-Marking
                      Extended-Transport-Level-Marking Transport-Level-Marking-Indications Forwarding-Policy Metadata
                      Header-Enrichment Traffic-Endpoint-ID Proxying 3GPP-Interface-Type Data-Network-Access-Identifier
                      IP-Address-And-Port-Number-Replacement N6-Routing-Information Header-Handling-Control-Rule
                      On-path-N6-Connection-Information"/>
  <optional in="Duplicating-Parameters" elements="Outer-Header-Creation Transport-Level-Marking Forwarding-Policy"/>
  <optional in="MBS-Multicast-Parameters Add-MBS-Unicast-Parameters"
            elements="Network-Instance Transport-Level-Marking 3GPP-Interface-Type"/>
  <optional in="Header-Handling-Control-Rule"
            elements="Header-Detection-Support-Information Header-Handling-Reporting-Control-Info"/>
  <optional in="Header-Handling-Reporting-Control-Info"
            elements="Minimum-Wait-Time Reporting-Suggestion-Info Binding-Indication Header-Handling-Reporting-Indication"/>
  <optional in="Header-Handling-Control-Information"
            elements="Header-Handling-Control-Reference Header-Handling-Action Header-Information Header-Value
                      Header-Handling-Condition Reporting-Endpoint-ID"/>
  <optional in="Create-URR"
            elements="Measurement-Period Volume-Threshold Volume-Quota Event-Threshold Event-Quota Time-Threshold Time-Quota
                      Quota-Holding-Time Dropped-DL-Traffic-Threshold Quota-Validity-Time Monitoring-Time
                      Subsequent-Volume-Threshold Subsequent-Time-Threshold Subsequent-Volume-Quota Subsequent-Time-Quota
                      Subsequent-Event-Threshold Subsequent-Event-Quota Inactivity-Detection-Time Linked-URR-ID
                      Measurement-Information Time-Quota-Mechanism Aggregated-URRs FAR-ID Ethernet-Inactivity-Timer
                      Additional-Monitoring-Time Number-Of-Reports Application-ID SDF-Filter User-Plane-Inactivity-Timer"/>
  <optional in="Additional-Monitoring-Time"
            elements="Subsequent-Volume-Threshold Subsequent-Time-Threshold Subsequent-Volume-Quota Subsequent-Time-Quota
                      Event-Threshold Event-Quota"/>
  <optional in="Create-QER"
            elements="QER-Correlation-ID MBR GBR Packet-Rate Packet-Rate-Status DL-Flow-Level-Marking QFI RQI
                      Paging-Policy-Indicator Averaging-Window QER-Control-Indications QER-Indications"/>
  <optional in="Create-BAR"
            elements="Downlink-Data-Notification-Delay Suggested-Buffering-Packets-Count MT-EDT-Control-Information
                      MT-SDT-Control-Information DL-Buffering-Duration DL-Buffering-Suggested-Packet-Count"/>
  <optional in="Create-Traffic-Endpoint"
            elements="F-TEID Network-Instance Redundant-Transmission-Parameters UE-IP-Address Mapped-N6-IP-Address
                      N6-Routing-Information Ethernet-PDU-Session-Information Framed-Route Framed-Routing Framed-IPv6-Route
                      QFI 3GPP-Interface-Type Local-Ingress-Tunnel IP-Multicast-Addressing-Info MBS-Session-Identifier
                      Area-Session-ID RAT-Type"/>
  <optional in="Create-MAR"
            elements="3GPP-Access-Forwarding-Action-Information Non-3GPP-Access-Forwarding-Action-Information Thresholds
                      Steering-Mode-Indicator Transport-Mode"/>
  <optional in="3GPP-Access-Forwarding-Action-Information Non-3GPP-Access-Forwarding-Action-Information"
            elements="Weight Priority URR-ID RAT-Type"/>
  <optional in="Create-SRR"
            elements="Access-Availability-Control-Information QoS-Monitoring-Per-QoS-Flow-Control-Information
                      Direct-Reporting-Information Traffic-Parameter-Measurement-Control-Information
                      Reporting-Control-Information"/>
  <optional in="QoS-Monitoring-Per-QoS-Flow-Control-Information"
            elements="Packet-Delay-Thresholds Minimum-Wait-Time Measurement-Period Reporting-Suggestion-Info
                      Measurement-Indication Reporting-Thresholds Remaining-Data-Reporting-Indication"/>
  <optional in="Direct-Reporting-Information" elements="Notification-Correlation-ID Binding-Indication Reporting-Flags"/>
  <optional in="Traffic-Parameter-Measurement-Control-Information"
            elements="Measurement-Period DL-Periodicity Traffic-Parameter-Threshold"/>
  <optional in="Provide-ATSSS-Control-Information"
            elements="MPTCP-Control-Information ATSSS-LL-Control-Information PMF-Control-Information
                      MPQUIC-Control-Information"/>
  <optional in="Provide-RDS-Configuration-Information" elements="RDS-Configuration-Information"/>
  <optional in="Created-L2TP-Session" elements="DNS-Server-Address NBNS-Server-Address LNS-Address"/>
  <optional in="MBS-Session-N4mb-Information" elements="Multicast-Transport-Information"/>
  <optional in="MBS-Session-N4-Information" elements="Area-Session-ID F-TEID MBSN4Resp-Flags"/>
  <optional in="MoQ-Information" elements="MoQ-Relay-IP-Address"/>
  <optional in="Created-PDR Created-Traffic-Endpoint"
            elements="F-TEID UE-IP-Address Mapped-N6-IP-Address Local-Ingress-Tunnel"/>
  <optional in="Overload-Control-Information" elements="OCI-Flags"/>
  <optional in="Created-Bridge-Router-Info" elements="Port-Number 5GS-User-Plane-Node-ID"/>
  <optional in="ATSSS-Control-Parameters" elements="MPTCP-Parameters ATSSS-LL-Parameters PMF-Parameters MPQUIC-Parameters"/>
  <optional in="Update-PDR"
            elements="Outer-Header-Removal Precedence PDI FAR-ID URR-ID QER-ID Activate-Predefined-Rules
                      Deactivate-Predefined-Rules Activation-Time Deactivation-Time IP-Multicast-Addressing-Info
                      Transport-Delay-Reporting RAT-Type"/>
  <optional in="Update-FAR"
            elements="Apply-Action Update-Forwarding-Parameters Update-Duplicating-Parameters
                      Redundant-Transmission-Forwarding-Parameters BAR-ID Add-MBS-Unicast-Parameters
                      Remove-MBS-Unicast-Parameters"/>
  <optional in="Update-Forwarding-Parameters"
            elements="Destination-Interface Network-Instance Redirect-Information Outer-Header-Creation
                      Transport-Level-Marking Extended-Transport-Level-Marking Transport-Level-Marking-Indications
                      Forwarding-Policy Metadata Header-Enrichment PFCPSMReq-Flags Traffic-Endpoint-ID 3GPP-Interface-Type
                      Data-Network-Access-Identifier IP-Address-And-Port-Number-Replacement Header-Handling-Control-Rule"/>
  <optional in="Update-Duplicating-Parameters"
            elements="Destination-Interface Outer-Header-Creation Transport-Level-Marking Forwarding-Policy"/>
  <optional in="Update-URR"
            elements="Measurement-Method Reporting-Triggers Measurement-Period Volume-Threshold Volume-Quota Time-Threshold
                      Time-Quota Event-Threshold Event-Quota Quota-Holding-Time Dropped-DL-Traffic-Threshold
                      Quota-Validity-Time Monitoring-Time Subsequent-Volume-Threshold Subsequent-Time-Threshold
                      Subsequent-Volume-Quota Subsequent-Time-Quota Subsequent-Event-Threshold Subsequent-Event-Quota
                      Inactivity-Detection-Time Linked-URR-ID Measurement-Information Time-Quota-Mechanism Aggregated-URRs
                      FAR-ID Ethernet-Inactivity-Timer Additional-Monitoring-Time Number-Of-Reports Application-ID SDF-Filter
                      User-Plane-Inactivity-Timer"/>
  <optional in="Update-QER"
            elements="QER-Correlation-ID Gate-Status MBR GBR Packet-Rate DL-Flow-Level-Marking QFI RQI Paging-Policy-Indicator
                      Averaging-Window QER-Control-Indications QER-Indications"/>
  <optional in="Update-BAR"
            elements="Downlink-Data-Notification-Delay Suggested-Buffering-Packets-Count DL-Buffering-Duration
                      DL-Buffering-Suggested-Packet-Count MT-EDT-Control-Information MT-SDT-Control-Information
                      Extended-DL-Buffering-Notification-Policy"/>
  <optional in="Update-Traffic-Endpoint"
            elements="F-TEID Network-Instance Redundant-Transmission-Parameters UE-IP-Address Framed-Route Framed-Routing
                      Framed-IPv6-Route QFI 3GPP-Interface-Type RAT-Type"/>
  <optional in="Update-MAR"
            elements="Steering-Functionality Steering-Mode Update-3GPP-Access-Forwarding-Action-Information
                      Update-Non-3GPP-Access-Forwarding-Action-Information 3GPP-Access-Forwarding-Action-Information
                      Non-3GPP-Access-Forwarding-Action-Information Thresholds Steering-Mode-Indicator Transport-Mode"/>
  <optional in="Update-3GPP-Access-Forwarding-Action-Information Update-Non-3GPP-Access-Forwarding-Action-Information"
            elements="FAR-ID Weight Priority URR-ID RAT-Type"/>
  <optional in="TSC-Management-Information-In-Request"
            elements="Port-Management-Information-Container User-Plane-Node-Management-Information-Container NW-TT-Port-Number
                      Direct-Reporting-Information"/>
  <optional in="Update-SRR"
            elements="Access-Availability-Control-Information QoS-Monitoring-Per-QoS-Flow-Control-Information
                      Direct-Reporting-Information Traffic-Parameter-Measurement-Control-Information"/>
  <optional in="Usage-Report-In-Modification"
            elements="Start-Time End-Time Volume-Measurement Duration-Measurement Time-Of-First-Packet Time-Of-Last-Packet
                      Usage-Information Query-URR-Reference Ethernet-Traffic-Information"/>
  <optional in="TSC-Management-Information-In-Response TSC-Management-Information-In-Report"
            elements="Port-Management-Information-Container User-Plane-Node-Management-Information-Container NW-TT-Port-Number"/>
  <optional in="Updated-PDR" elements="F-TEID UE-IP-Address"/>
  <optional in="Usage-Report-In-Deletion"
            elements="Start-Time End-Time Volume-Measurement Duration-Measurement Time-Of-First-Packet Time-Of-Last-Packet
                      Usage-Information Ethernet-Traffic-Information"/>
  <optional in="Session-Report"
            elements="QoS-Monitoring-Report Access-Availability-Report Traffic-Parameter-Measurement-Report"/>
  <optional in="Downlink-Data-Report" elements="Downlink-Data-Service-Information DL-Data-Packets-Size Data-Status"/>
  <optional in="Usage-Report"
            elements="Start-Time End-Time Volume-Measurement Duration-Measurement Application-Detection-Information
                      UE-IP-Address Network-Instance Time-Of-First-Packet Time-Of-Last-Packet Usage-Information
                      Query-URR-Reference Time-Stamp Ethernet-Traffic-Information Join-IP-Multicast-Information
                      Leave-IP-Multicast-Information Predefined-Rules-Name"/>
  <optional in="Application-Detection-Information" elements="Application-Instance-ID Flow-Information PDR-ID"/>
  <optional in="Ethernet-Traffic-Information" elements="MAC-Addresses-Detected MAC-Addresses-Removed"/>
  <optional in="QoS-Monitoring-Report" elements="Redundant-N3-N9-Transmission-Information Start-Time"/>
  <optional in="Traffic-Parameter-Measurement-Report" elements="N6-Jitter-Measurement UL-Periodicity Start-Time"/>
  <optional in="Update-BAR-In-Report"
            elements="Downlink-Data-Notification-Delay DL-Buffering-Duration DL-Buffering-Suggested-Packet-Count
                      Suggested-Buffering-Packets-Count Extended-DL-Buffering-Notification-Policy"/>
</protocol>
