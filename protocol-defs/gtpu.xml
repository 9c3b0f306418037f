<?xml version="1.0" encoding="UTF-8"?>
<!-- The user data in GTP-U (3GPP TS 29.281 §5): each direction of a tunnel is a flow. Its other messages are in gtp.xml. -->
<protocol name="gtpu" title="User data in GTP-U tunnels">
  <recognise flows="2152"/>

  <flow tunnel="true" analysis="gtpu" pause="30s" end="30s" report="300s">
    <int bits="3" is="1"/> <int bits="1" is="1"/> <int bits="4"/> <int is="255"/> <int bits="16"/>
    <int name="gtpu.teid" alias="TEID" bits="32" role="key" varies="true"/>
    <field name="gtpu.event" is="event"/>
    <field name="gtpu.packets" alias="Packets" is="packets" varies="true"/>
    <field name="gtpu.bytes" is="bytes" varies="true"/>
    <field name="gtpu.duration" is="duration" varies="true"/>
    <field name="gtpu.silence" is="silence" varies="true"/>
    <field name="gtpu.outer_src" is="source" varies="true"/>
    <field name="gtpu.outer_dst" is="destination" varies="true"/>
    <field name="gtpu.inner_src" is="inner-source" varies="true"/>
    <field name="gtpu.inner_dst" is="inner-destination" varies="true"/>
    <field name="gtpu.answered" is="answered"/>
    <field name="gtpu.unicast" is="unicast" varies="true"/>
    <field name="gtpu.container" is="container"/>
    <field name="gtpu.qfi" alias="QFI" is="qfi"/>
    <field name="gtpu.fault" is="fault"/>
  </flow>

  <names by="gtpu.event">
    <name is="Data-Starts" value="start"/>
    <name is="Data-Header" value="header"/>
    <name is="Data-Goes-On" value="report"/>
    <name is="Data-Ends" value="end"/>
  </names>

  <!-- A few packets prove nothing, and multicast and link-local ones need no answer. -->
  <procedures rejection-is="fault">
    <error message="Data-Ends" name="User data" text="it goes one way only: no tunnel carries a packet back"
           where="gtpu.answered == 0 and gtpu.unicast ge 3 and gtpu.duration + gtpu.silence ge 1"/>
  </procedures>

  <sessions kind="subscriber">
    <id name="tunnel" role="reference" value="gtpu.teid" scope="receiver" none="0"/>
    <id name="address" role="reference" value="gtpu.inner_src"/>
    <id name="address" role="reference" value="gtpu.inner_dst"/>
  </sessions>
</protocol>
