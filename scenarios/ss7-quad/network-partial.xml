<?xml version="1.0" encoding="UTF-8"?>
<!-- The same lab as network.xml, with no monitor on one link. -->
<network>
  <node name="STP_A" point-code="101"><timer name="T11" value="30s"/></node>
  <node name="STP_B" point-code="102"/>
  <node name="STP_C" point-code="103"><timer name="T10" value="30s"/></node>
  <node name="STP_D" point-code="104"><timer name="T10" value="30s"/></node>
  <node name="SSP_1" point-code="201"/>
  <node name="SSP_2" point-code="202"/>
  <node name="SCP" point-code="301"/>
  <group name="SSPS" nodes="SSP_1 SSP_2"/>
  <group name="FAR_PAIR" nodes="STP_C STP_D"/>
  <group name="END_POINTS" nodes="SSPS SCP"/>
  <group name="NEIGHBOURS" nodes="FAR_PAIR END_POINTS"/>

  <link between="STP_A STP_D" monitored="false"/>
  <probe name="east" files="east*.pcap">
    <link between="STP_A STP_B"/>
    <link between="STP_A NEIGHBOURS"/>
  </probe>
  <probe name="west" files="west*.pcap" offset="-2500ms">
    <link between="STP_B NEIGHBOURS"/>
  </probe>
</network>
