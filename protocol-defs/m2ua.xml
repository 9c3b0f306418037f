<?xml version="1.0" encoding="UTF-8"?>
<!-- RFC 3331 §3 -->
<protocol name="m2ua" title="MTP2 user adaptation">
  <recognise sctp="2904" ppid="2" content="sctp"/>

  <binary pad="4">
    <int name="m2ua.version" is="1"/> <int name="m2ua.reserved"/>
    <int name="m2ua.message_class" is="0 3 4 6 10"/> <int name="m2ua.message_type"/>
    <int name="m2ua.message_length" bits="32" role="length" varies="true"/>
    <elements of="parameter"/>
  </binary>

  <element-set name="parameter" length-counts="all" pad="4">
    <header> <int name="m2ua.parameter_tag" bits="16" role="type"/> <int bits="16" role="length"/> </header>
    <element name="Info-String" type="4"> <text name="m2ua.info_string"/> </element>
    <element name="Diagnostic-Information" type="7"> <bytes name="m2ua.diagnostic_information" varies="true"/> </element>
    <element name="Heartbeat-Data" type="9"> <bytes name="m2ua.heartbeat_data" varies="true" single="true"/> </element>
    <element name="Traffic-Mode-Type" type="11"> <int name="m2ua.traffic_mode_type" bits="32" valid="1..3"/> </element>
    <element name="Error-Code" type="12"> <int name="m2ua.error_code" bits="32"/> </element>
    <element name="Status" type="13"> <int name="m2ua.status_type" bits="16"/> <int name="m2ua.status_info" bits="16"/> </element>
    <element name="ASP-Identifier" type="17"> <int name="m2ua.asp_identifier" bits="32"/> </element>
    <element name="Correlation-Id" type="19"> <int name="m2ua.correlation_identifier" bits="32" varies="true"/> </element>
    <element name="Interface-Identifier" type="1"> <int name="m2ua.interface_identifier_int" bits="32"/> </element>
    <element name="Interface-Name" type="3"> <text name="m2ua.interface_identifier_text"/> </element>
    <element name="Protocol-Data" type="0x300"> <carries protocol="mtp3"/> </element>
    <element name="TTC-Protocol-Data" type="0x301"> <int name="m2ua.data_2_li"/> <carries protocol="mtp3"/> </element>
    <element name="State" type="0x302"> <int name="m2ua.state" bits="32"/> </element>
    <element name="Event" type="0x303"> <int name="m2ua.event" bits="32"/> </element>
    <element name="Congestion-Status" type="0x304"> <int name="m2ua.congestion_status" bits="32"/> </element>
    <element name="Discard-Status" type="0x305"> <int name="m2ua.discard_status" bits="32"/> </element>
    <element name="Action" type="0x306"> <int name="m2ua.action" bits="32"/> </element>
    <element name="Sequence-Number" type="0x307"> <int name="m2ua.sequence_number" bits="32"/> </element>
    <element name="Retrieval-Result" type="0x308"> <int name="m2ua.retrieval_result" bits="32"/> </element>
  </element-set>

  <mandatory message="DATA" elements="Interface-Identifier|Interface-Name Protocol-Data|TTC-Protocol-Data"/>
  <mandatory message="ERR" elements="Error-Code"/>
  <mandatory message="NTFY" elements="Status"/>

  <names by="m2ua.message_class m2ua.message_type" otherwise="Message-">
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
    <name is="DATA" value="6 1"/>
    <name is="Establish-Request" value="6 2"/>
    <name is="Establish-Confirm" value="6 3"/>
    <name is="Release-Request" value="6 4"/>
    <name is="Release-Confirm" value="6 5"/>
    <name is="Release-Indication" value="6 6"/>
    <name is="State-Request" value="6 7"/>
    <name is="State-Confirm" value="6 8"/>
    <name is="State-Indication" value="6 9"/>
    <name is="Retrieval-Request" value="6 10"/>
    <name is="Retrieval-Confirm" value="6 11"/>
    <name is="Retrieval-Indication" value="6 12"/>
    <name is="Retrieval-Complete-Indication" value="6 13"/>
    <name is="Congestion-Indication" value="6 14"/>
    <name is="Data-Acknowledge" value="6 15"/>
    <name is="REG-REQ" value="10 1" also="request"/>
    <name is="REG-RSP" value="10 2" also="response"/>
    <name is="DEREG-REQ" value="10 3" also="request"/>
    <name is="DEREG-RSP" value="10 4" also="response"/>
  </names>
</protocol>
