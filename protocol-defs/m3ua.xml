<?xml version="1.0" encoding="UTF-8"?>
<!-- RFC 4666 §3. As in Wireshark, the routing label also fills the fields of MTP3. -->
<protocol name="m3ua" title="MTP3 user adaptation">
  <recognise sctp="2905" tcp="2905" ppid="3" content="sctp" ignored-is="draft M3UA, from before RFC 3332"/>

  <binary pad="4" variants="itu ansi">
    <int name="m3ua.version" is="1"/> <int name="m3ua.reserved"/>
    <int name="m3ua.message_class" is="0..4 9"/> <int name="m3ua.message_type"/>
    <int name="m3ua.message_length" bits="32" role="length" varies="true"/>
    <!-- Drafts 5 to 7 had other tags, which RFC 4666 §3.2 does not give to M3UA. -->
    <if-more>
      <peek> <int name="first_tag" bits="16"/> </peek>
      <if test="first_tag in {1..3, 5, 0x80..0x83}"> <ignore/> </if>
    </if-more>
    <elements of="parameter"/>
  </binary>

  <element-set name="parameter" length-counts="all" pad="4">
    <header> <int name="m3ua.parameter_tag" bits="16" role="type"/> <int bits="16" role="length"/> </header>
    <element name="Info-String" type="4"> <text name="m3ua.info_string"/> </element>
    <element name="Diagnostic-Information" type="7"> <bytes name="m3ua.diagnostic_information" varies="true"/> </element>
    <element name="Heartbeat-Data" type="9"> <bytes name="m3ua.heartbeat_data" varies="true" single="true"/> </element>
    <element name="Traffic-Mode-Type" type="11"> <int name="m3ua.traffic_mode_type" bits="32" valid="1..3"/> </element>
    <element name="Error-Code" type="12"> <int name="m3ua.error_code" bits="32"/> </element>
    <element name="Status" type="13"> <int name="m3ua.status_type" bits="16"/> <int name="m3ua.status_info" bits="16"/> </element>
    <element name="ASP-Identifier" type="17"> <int name="m3ua.asp_identifier" bits="32"/> </element>
    <element name="Correlation-Id" type="19"> <int name="m3ua.correlation_identifier" bits="32" varies="true"/> </element>
    <element name="Routing-Context" type="6">
      <int name="m3ua.routing_context" bits="32"/> <repeat> <int name="m3ua.routing_context" bits="32"/> </repeat>
    </element>
    <element name="Affected-Point-Code" type="18"> <use layout="affected"/> <repeat> <use layout="affected"/> </repeat> </element>
    <element name="Network-Appearance" type="0x200"> <int name="m3ua.network_appearance" bits="32"/> </element>
    <element name="User-Cause" type="0x204">
      <int name="m3ua.unavailability_cause" bits="16"/> <int name="m3ua.user_identity" bits="16"/>
    </element>
    <element name="Congestion-Indications" type="0x205"> <int bits="24"/> <int name="m3ua.congestion_level"/> </element>
    <element name="Concerned-Destination" type="0x206"> <int/> <int name="m3ua.concerned_dpc" bits="24"/> </element>
    <element name="Routing-Key" type="0x207"> <elements of="parameter"/> </element>
    <element name="Registration-Result" type="0x208"> <elements of="parameter"/> </element>
    <element name="Deregistration-Result" type="0x209"> <elements of="parameter"/> </element>
    <element name="Local-Routing-Key-Identifier" type="0x20a"> <int name="m3ua.local_rk_identifier" bits="32"/> </element>
    <element name="Destination-Point-Code" type="0x20b"> <int name="m3ua.dpc_mask"/> <int name="m3ua.dpc_pc" bits="24"/> </element>
    <element name="Protocol-Data" type="0x210">
      <int name="m3ua.protocol_data_opc mtp3.opc mtp3.pc" bits="32" role="source"/>
      <int name="m3ua.protocol_data_dpc mtp3.dpc mtp3.pc" bits="32" role="destination"/>
      <peek> <check test="ansi or (mtp3.opc lt 16384 and mtp3.dpc lt 16384)" says="ITU point codes have 14 bits"/> </peek>
      <int name="m3ua.protocol_data_si"/> <int name="m3ua.protocol_data_ni mtp3.ni"/> <int name="m3ua.protocol_data_mp"/>
      <int name="m3ua.protocol_data_sls mtp3.sls" varies="true"/>
      <switch on="m3ua.protocol_data_si">
        <case value="0..2"> <carries protocol="mtp3mg" tells="m3ua.protocol_data_si mtp3.sls"/> </case>
        <case value="3"> <carries protocol="sccp"/> </case>
        <case value="5"> <carries protocol="isup"/> </case>
      </switch>
    </element>
    <element name="Registration-Status" type="0x212"> <int name="m3ua.registration_status" bits="32"/> </element>
    <element name="Deregistration-Status" type="0x213"> <int name="m3ua.deregistration_status" bits="32"/> </element>
  </element-set>
  <layout name="affected">
    <int name="m3ua.affected_point_code_mask"/> <int name="m3ua.affected_point_code_pc" alias="apc" bits="24"/>
  </layout>

  <mandatory message="DATA" elements="Protocol-Data"/>
  <mandatory message="DUNA DAVA DAUD SCON DRST" elements="Affected-Point-Code"/>
  <mandatory message="DUPU" elements="Affected-Point-Code User-Cause"/>
  <mandatory message="ERR" elements="Error-Code"/>
  <mandatory message="NTFY" elements="Status"/>
  <mandatory message="REG-REQ" elements="Routing-Key Routing-Key/Local-Routing-Key-Identifier Routing-Key/Destination-Point-Code"/>
  <mandatory message="REG-RSP" elements="Registration-Result Registration-Result/Registration-Status"/>
  <mandatory message="DEREG-REQ" elements="Routing-Context"/>
  <mandatory message="DEREG-RSP" elements="Deregistration-Result Deregistration-Result/Deregistration-Status"/>

  <names by="m3ua.message_class m3ua.message_type" otherwise="Message-">
    <name is="ERR" value="0 0"/>
    <name is="NTFY" value="0 1"/>
    <name is="ASPUP" value="3 1" also="request"/>
    <name is="ASPDN" value="3 2" also="request"/>
    <name is="BEAT" value="3 3" also="request"/>
    <name is="ASPUP-ACK" value="3 4" also="response"/>
    <name is="ASPDN-ACK" value="3 5" also="response"/>
    <name is="BEAT-ACK" value="3 6" also="response"/>
    <name is="ASPAC" value="4 1" also="request"/>
    <name is="ASPIA" value="4 2" also="request"/>
    <name is="ASPAC-ACK" value="4 3" also="response"/>
    <name is="ASPIA-ACK" value="4 4" also="response"/>
    <name is="DATA" value="1 1"/>
    <name is="DUNA" value="2 1"/>
    <name is="DAVA" value="2 2"/>
    <name is="DAUD" value="2 3"/>
    <name is="SCON" value="2 4"/>
    <name is="DUPU" value="2 5"/>
    <name is="DRST" value="2 6"/>
    <name is="REG-REQ" value="9 1" also="request"/>
    <name is="REG-RSP" value="9 2" also="response"/>
    <name is="DEREG-REQ" value="9 3" also="request"/>
    <name is="DEREG-RSP" value="9 4" also="response"/>
  </names>

  <!-- T(ack) is 2 s by default, and a request may be sent again (RFC 4666 §4.3.4). -->
  <procedures endings="REQ RSP">
    <procedure id="state" request="ASPUP ASPDN BEAT" timeout="10s"
               same="m3ua.message_type=m3ua.message_type+3 msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport">
      <answer message="ASPUP-ACK ASPDN-ACK BEAT-ACK" outcome="succeeded"/>
    </procedure>
    <procedure id="traffic" request="ASPAC ASPIA" timeout="10s"
               same="m3ua.message_type=m3ua.message_type+2 msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport">
      <answer message="ASPAC-ACK ASPIA-ACK" outcome="succeeded"/>
    </procedure>
    <procedure id="routing-key" request="REG-REQ DEREG-REQ" timeout="10s" overlaps="true"
               same="m3ua.message_type=m3ua.message_type+1 msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport">
      <answer message="REG-RSP DEREG-RSP" where="m3ua.registration_status > 0 or m3ua.deregistration_status > 0" outcome="rejected"/>
      <answer message="REG-RSP DEREG-RSP" outcome="succeeded"/>
    </procedure>
    <interruption message="ERR" same="msg.src=msg.dst msg.dst=msg.src"/>
    <!-- A multi-homed peer may answer from another address. -->
    <stray message="response" same="m3ua.message_class msg.sport=msg.dport msg.dport=msg.sport"/>
    <error message="ERR" name="Error"/>
    <error message="DUPU" name="User Part Unavailable"/>
    <title is="ASP Up" message="ASPUP"/>
    <title is="ASP Down" message="ASPDN"/>
    <title is="ASP Active" message="ASPAC"/>
    <title is="ASP Inactive" message="ASPIA"/>
    <title is="Heartbeat" message="BEAT"/>
    <title is="Registration" message="REG-REQ REG-RSP"/>
    <title is="Deregistration" message="DEREG-REQ DEREG-RSP"/>
    <cause field="m3ua.error_code">
      1 Invalid Version; 3 Unsupported Message Class; 4 Unsupported Message Type; 5 Unsupported Traffic Mode Type;
      6 Unexpected Message; 7 Protocol Error; 9 Invalid Stream Identifier; 13 Refused - Management Blocking;
      14 ASP Identifier Required; 15 Invalid ASP Identifier; 17 Invalid Parameter Value; 18 Parameter Field Error;
      19 Unexpected Parameter; 20 Destination Status Unknown; 21 Invalid Network Appearance; 22 Missing Parameter;
      25 Invalid Routing Context; 26 No Configured AS for ASP
    </cause>
    <cause field="max(m3ua.registration_status)">
      1 Unknown; 2 Invalid DPC; 3 Invalid Network Appearance; 4 Invalid Routing Key; 5 Permission Denied;
      6 Cannot Support Unique Routing; 7 Routing Key not Currently Provisioned; 8 Insufficient Resources;
      9 Unsupported RK parameter Field; 10 Unsupported/Invalid Traffic Handling Mode; 11 Routing Key Change Refused;
      12 Routing Key Already Registered
    </cause>
    <cause field="max(m3ua.deregistration_status)">
      1 Unknown; 2 Invalid Routing Context; 3 Permission Denied; 4 Not Registered;
      5 ASP Currently Active for Routing Context
    </cause>
    <cause field="m3ua.unavailability_cause">0 Unknown; 1 Unequipped remote user; 2 Inaccessible remote user</cause>
    <after-answer message="ASPAC"/>
  </procedures>
</protocol>
