<?xml version="1.0" encoding="UTF-8"?>
<!-- The service information octet and the routing label (Q.704 §2.2, §14.2; T1.111.4). -->
<protocol name="mtp3" title="SS7 signalling network (MTP level 3)">
  <recognise dlt="141"/>

  <binary variants="itu ansi">
    <int name="mtp3.network_indicator" bits="2"/>
    <if test="ansi"> <int name="mtp3.priority" bits="2"/> </if>
    <else> <int name="mtp3.spare" bits="2"/> </else>
    <int name="mtp3.service_indicator" bits="4"/>
    <lsb-first>
      <if test="ansi">
        <int name="mtp3.dpc mtp3.pc" alias="dpc" bits="24" role="destination"/>
        <int name="mtp3.opc mtp3.pc" alias="opc" bits="24" role="source"/>
        <int name="mtp3.sls" alias="sls" varies="true"/>
      </if>
      <else>
        <int name="mtp3.dpc" bits="14" role="destination"/>
        <int name="mtp3.opc mtp3.pc" bits="14" role="source"/>
        <let name="mtp3.pc" value="mtp3.dpc"/>
        <int name="mtp3.sls" bits="4"/>
      </else>
    </lsb-first>
    <switch on="mtp3.service_indicator">
      <case value="0..2"> <carries protocol="mtp3mg" tells="mtp3.service_indicator mtp3.sls"/> </case>
      <case value="3"> <carries protocol="sccp"/> </case>
      <case value="5"> <carries protocol="isup"/> </case>
    </switch>
  </binary>

  <names by="mtp3.service_indicator" classes="MSU" otherwise="Service-">
    <name is="SNM" value="0"/>
    <name is="MTN" value="1"/>
    <name is="MTNS" value="2"/>
    <name is="SCCP" value="3"/>
    <name is="TUP" value="4"/>
    <name is="ISUP" value="5"/>
    <name is="DUP-Call" value="6"/>
    <name is="DUP-Facility" value="7"/>
    <name is="MTP-Test" value="8"/>
    <name is="B-ISUP" value="9"/>
    <name is="Satellite-ISUP" value="10"/>
    <name is="ALCAP" value="12"/>
    <name is="BICC" value="13"/>
    <name is="GCP" value="14"/>
  </names>
</protocol>
