<?xml version="1.0" encoding="UTF-8"?>
<!-- Signalling network management (Q.704 §15, T1.111.4 §15) and the link test (Q.707 §5, T1.111.7). -->
<protocol name="mtp3mg" title="SS7 network management and link test" session="mtp3mg.apc mtp3mg.link_code" about="mtp3mg.apc">
  <repeat within="500ms"/>

  <binary variants="itu ansi">
    <int name="mtp3mg.service" form="told" valid="0..2"/>
    <int name="sls" form="told"/>
    <if test="mtp3mg.service == 0"> <int name="mtp3mg.h1" bits="4"/> <int name="mtp3mg.h0" bits="4"/> </if>
    <else> <int name="mtp3mg.test.h1" bits="4"/> <int name="mtp3mg.test.h0" bits="4"/> </else>
    <lsb-first>
      <if test="mtp3mg.service == 0"> <use layout="management"/> </if>
      <else>
        <if test="mtp3mg.test.h0 == 1">
          <use layout="link"/>
          <if test="itu"> <int bits="4"/> </if>
          <sized name="mtp3mg.test.length" bits="4"> <bytes name="mtp3mg.test_pattern" alias="pattern" varies="true" single="true"/> </sized>
          <end/>
        </if>
      </else>
    </lsb-first>
  </binary>

  <layout name="management">
    <switch on="mtp3mg.h0 * 16 + mtp3mg.h1">
      <case value="0x11 0x12"> <use layout="link"/> <int name="mtp3mg.fsn" bits="7" varies="true"/> <align/> <end/> </case>
      <case value="0x13 0x14"> <use layout="link"/> <int name="mtp3mg.fsn" bits="24"/> <align/> <end/> </case>
      <case value="0x15 0x16"> <use layout="link"/> <int name="mtp3mg.cbc" varies="true" single="true"/> <align/> <end/> </case>
      <case value="0x21 0x22 0x61..0x68 0x82..0x84"> <use layout="link"/> <align/> <end/> </case>
      <case value="0x31 0x71 0x72"> <end/> </case>
      <case value="0x32"> <use layout="affected"/> <int name="mtp3mg.status" bits="2"/> <align/> <end/> </case>
      <case value="0x41..0x46 0x51..0x54"> <use layout="affected"/> <align/> <end/> </case>
      <case value="0x81">
        <use layout="link"/>
        <if test="ansi"> <int name="mtp3mg.link" bits="14"/> </if> <else> <int name="mtp3mg.link" bits="12"/> </else>
        <align/> <end/>
      </case>
      <case value="0xa1..0xa3">
        <use layout="affected"/> <align/> <int name="mtp3mg.user" bits="4"/> <int name="mtp3mg.cause" bits="4"/> <end/>
      </case>
    </switch>
  </layout>
  <!-- ITU has the code of the link in the routing label, and ANSI in the message. -->
  <layout name="link">
    <if test="ansi"> <int name="mtp3mg.link_code mtp3mg.slc" alias="slc" bits="4" single="true"/> </if>
    <else> <let name="mtp3mg.link_code" value="sls &amp; 15" single="true"/> </else>
  </layout>
  <layout name="affected">
    <if test="ansi">
      <int name="mtp3mg.apc" alias="apc" bits="24" single="true"/>
      <let name="mtp3mg.apc.network" value="mtp3mg.apc / 65536"/>
      <let name="mtp3mg.apc.cluster" value="mtp3mg.apc / 256 % 256"/>
      <let name="mtp3mg.apc.member" value="mtp3mg.apc % 256"/>
    </if>
    <else> <int name="mtp3mg.apc" bits="14" single="true"/> </else>
  </layout>

  <names by="mtp3mg.h0 mtp3mg.h1" classes="management" otherwise="Management-">
    <name is="COO" value="1 1" also="changeover-order"/>
    <name is="COA" value="1 2" also="changeover-ack"/>
    <name is="XCO" value="1 3" also="changeover-order"/>
    <name is="XCA" value="1 4" also="changeover-ack"/>
    <name is="CBD" value="1 5"/>
    <name is="CBA" value="1 6"/>
    <name is="ECO" value="2 1" also="changeover-order"/>
    <name is="ECA" value="2 2" also="changeover-ack"/>
    <name is="RCT" value="3 1"/>
    <name is="TFC" value="3 2"/>
    <name is="TFP" value="4 1" also="transfer"/>
    <name is="TCP" value="4 2" also="transfer"/>
    <name is="TFR" value="4 3" also="transfer"/>
    <name is="TCR" value="4 4" also="transfer"/>
    <name is="TFA" value="4 5" also="transfer"/>
    <name is="TCA" value="4 6" also="transfer"/>
    <name is="RSP" value="5 1" also="RST route-set-test"/>
    <name is="RSR" value="5 2" also="route-set-test"/>
    <name is="RCP" value="5 3" also="route-set-test"/>
    <name is="RCR" value="5 4" also="route-set-test"/>
    <name is="LIN" value="6 1"/>
    <name is="LUN" value="6 2"/>
    <name is="LIA" value="6 3"/>
    <name is="LUA" value="6 4"/>
    <name is="LID" value="6 5"/>
    <name is="LFU" value="6 6"/>
    <name is="LLT" value="6 7" also="LLI"/>
    <name is="LRT" value="6 8" also="LRI"/>
    <name is="TRA" value="7 1"/>
    <name is="TRW" value="7 2"/>
    <name is="DLC" value="8 1"/>
    <name is="CSS" value="8 2"/>
    <name is="CNS" value="8 3"/>
    <name is="CNP" value="8 4"/>
    <name is="UPU" value="10 1"/>
    <name is="UPA" value="10 2"/>
    <name is="UPT" value="10 3"/>
  </names>
  <names by="mtp3mg.test.h0 mtp3mg.test.h1" classes="link-test" otherwise="Test-">
    <name is="SLTM" value="1 1"/>
    <name is="SLTA" value="1 2"/>
  </names>

  <!-- These pairs show whether the probe saw both directions, and in the right order. -->
  <procedures>
    <procedure id="test" request="SLTM" timeout="10s" counted="false"
               same="slc msg.src=msg.dst msg.dst=msg.src">
      <answer message="SLTA" outcome="succeeded"/>
    </procedure>
    <procedure id="changeover" request="changeover-order" timeout="10s" counted="false"
               same="slc msg.src=msg.dst msg.dst=msg.src">
      <answer message="changeover-ack" outcome="succeeded"/>
    </procedure>
    <procedure id="changeback" request="CBD" timeout="10s" counted="false"
               same="slc mtp3mg.cbc msg.src=msg.dst msg.dst=msg.src">
      <answer message="CBA" outcome="succeeded"/>
    </procedure>
    <procedure id="inhibit" request="LIN" timeout="10s" counted="false"
               same="slc msg.src=msg.dst msg.dst=msg.src">
      <answer message="LIA LID" outcome="succeeded"/>
    </procedure>
    <after-answer message="TRA CBD LUN LLT"/>
    <link-selector field="slc" values="16"/>
  </procedures>
</protocol>
