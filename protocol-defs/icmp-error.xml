<?xml version="1.0" encoding="UTF-8"?>
<!--
An ICMP (RFC 792) or ICMPv6 (RFC 4443) error about a UDP or SCTP packet of a known protocol. What it quotes was sent
earlier, so it is not read as a message. Like a layer that only carries a message, the error is not counted as one.
-->
<protocol name="icmp-error" title="ICMP errors about signalling">
  <recognise wireshark="icmp.error"/>
  <!-- Each retransmission brings another error. -->
  <repeat within="64s" same="icmp_error.type icmp_error.code icmp_error.dst icmp_error.dstport"/>

  <binary>
    <int name="icmp_error.type"/> <int name="icmp_error.code"/> <bytes name="unused" size="6"/>
    <int name="icmp_error.ip_version" bits="4" valid="4 6"/>
    <if test="icmp_error.ip_version == 4">
      <int name="words" bits="4" valid="5..15" default="5"/>
      <bytes name="header" size="15"/> <address name="icmp_error.dst" size="4"/> <bytes name="options" size="4 * words - 20"/>
    </if>
    <else> <int bits="4"/> <bytes name="header" size="23"/> <address name="icmp_error.dst" size="16"/> </else>
    <int name="icmp_error.srcport" bits="16" varies="true"/> <int name="icmp_error.dstport" bits="16"/>
  </binary>

  <names by="icmp_error.ip_version icmp_error.type icmp_error.code" otherwise="Error-">
    <name is="Network-Unreachable" value="4 3 0"/>
    <name is="Host-Unreachable" value="4 3 1"/>
    <name is="Protocol-Unreachable" value="4 3 2"/>
    <name is="Port-Unreachable" value="4 3 3"/>
    <name is="Fragmentation-Needed" value="4 3 4"/>
    <name is="Administratively-Prohibited" value="4 3 9..10"/>
    <name is="Administratively-Prohibited" value="4 3 13"/>
    <name is="Destination-Unreachable" value="4 3 *"/>
    <name is="Time-Exceeded" value="4 11 *"/>
    <name is="Parameter-Problem" value="4 12 *"/>
    <name is="Network-Unreachable" value="6 1 0"/>
    <name is="Administratively-Prohibited" value="6 1 1"/>
    <name is="Host-Unreachable" value="6 1 3"/>
    <name is="Port-Unreachable" value="6 1 4"/>
    <name is="Destination-Unreachable" value="6 1 *"/>
    <name is="Fragmentation-Needed" value="6 2 *"/>
    <name is="Time-Exceeded" value="6 3 *"/>
    <name is="Parameter-Problem" value="6 4 *"/>
  </names>

  <procedures rejection-is="error">
    <!-- Fragmentation-Needed only teaches the sender the MTU of the path. -->
    <error message="Network-Unreachable Host-Unreachable Protocol-Unreachable Port-Unreachable
                    Administratively-Prohibited Destination-Unreachable Time-Exceeded Parameter-Problem"/>
    <title is="SIP Delivery" where="icmp_error.dstport == 5060"/>
    <title is="GTP Delivery" where="icmp_error.dstport == 2123"/>
    <title is="PFCP Delivery" where="icmp_error.dstport == 8805"/>
    <title is="Diameter Delivery" where="icmp_error.dstport == 3868"/>
    <title is="S1AP Delivery" where="icmp_error.dstport == 36412"/>
    <title is="NGAP Delivery" where="icmp_error.dstport == 38412"/>
    <title is="Delivery"/>
    <cause field="icmp_error.code"/>
    <delivery-error/>
  </procedures>
</protocol>
