<?xml version="1.0" encoding="UTF-8"?>
<!-- The chunks that start and end an SCTP association (RFC 9260 §3.3). The SCTP layer hands over each as a message. -->
<protocol name="sctp" title="SCTP association events" recorded="false">
  <recognise wireshark="sctp.chunk"/>
  <repeat within="120s"/>

  <binary>
    <int name="sctp.chunk_type" bits="8"/>
    <int name="sctp.chunk_flags" bits="8"/>
    <int name="sctp.chunk_length" bits="16" role="length" varies="true"/>
    <switch on="sctp.chunk_type">
      <case value="1">
        <int name="sctp.init_initiate_tag sctp.initiate_tag" bits="32" varies="true"/>
        <int name="sctp.init_credit" bits="32" varies="true"/>
        <int name="sctp.init_nr_out_streams" bits="16"/>
        <int name="sctp.init_nr_in_streams" bits="16"/>
        <int bits="32"/>
      </case>
      <case value="2">
        <int name="sctp.initack_initiate_tag sctp.initiate_tag" bits="32" varies="true"/>
        <int name="sctp.initack_credit" bits="32" varies="true"/>
        <int name="sctp.initack_nr_out_streams" bits="16"/>
        <int name="sctp.initack_nr_in_streams" bits="16"/>
        <int bits="32"/>
      </case>
    </switch>
  </binary>

  <names by="sctp.chunk_type" otherwise="Chunk-">
    <name is="INIT" value="1"/>
    <name is="INIT-ACK" value="2"/>
    <name is="ABORT" value="6"/>
    <name is="SHUTDOWN" value="7"/>
    <name is="SHUTDOWN-ACK" value="8"/>
    <name is="COOKIE-ECHO" value="10"/>
    <name is="COOKIE-ACK" value="11"/>
    <name is="SHUTDOWN-COMPLETE" value="14"/>
  </names>

  <!-- The steps of the handshakes are quick, so they show well how far two clocks differ. -->
  <procedures>
    <procedure id="init" request="INIT" timeout="10s"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
      <answer message="INIT-ACK" outcome="succeeded"/>
      <answer message="ABORT" outcome="rejected" text="ABORT"/>
      <!-- A multi-homed peer may answer from another address. -->
      <stray message="INIT-ACK" same="msg.sport=msg.dport msg.dport=msg.sport"/>
    </procedure>
    <procedure id="cookie" request="INIT-ACK" timeout="10s" counted="false"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
      <answer message="COOKIE-ECHO" outcome="succeeded"/>
    </procedure>
    <procedure id="echo" request="COOKIE-ECHO" timeout="10s" counted="false"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
      <answer message="COOKIE-ACK" outcome="succeeded"/>
    </procedure>
    <procedure id="shutdown" request="SHUTDOWN" timeout="10s" counted="false"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
      <answer message="SHUTDOWN-ACK" outcome="succeeded"/>
    </procedure>
    <procedure id="complete" request="SHUTDOWN-ACK" timeout="10s" counted="false"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
      <answer message="SHUTDOWN-COMPLETE" outcome="succeeded"/>
    </procedure>
    <title is="Association"/>
    <after-answer message="COOKIE-ECHO COOKIE-ACK"/>
  </procedures>
</protocol>
