<?xml version="1.0" encoding="UTF-8"?>
<!-- Signal units (Q.703 §2). The length indicator tells a trailing checksum from the message, up to 62 bytes. A longer
     message is handed on with the checksum, which the user parts, being laid out by pointers, never reach. -->
<protocol name="mtp2" title="SS7 signalling link (MTP level 2)">
  <recognise dlt="140"/>

  <binary>
    <int name="mtp2.bib" bits="1" varies="true"/> <int name="mtp2.bsn" bits="7" varies="true"/>
    <int name="mtp2.fib" bits="1" varies="true"/> <int name="mtp2.fsn" bits="7" varies="true"/>
    <int name="mtp2.spare" bits="2"/> <int name="mtp2.li" bits="6" varies="true"/>
    <switch on="mtp2.li">
      <case value="0"> <ignore/> </case>
      <case value="1 2"> <int name="mtp2.sf" single="true"/> </case>
      <case value="63"> <carries protocol="mtp3" sequence="mtp2.fsn"/> </case>
      <case> <carries protocol="mtp3" size="mtp2.li" sequence="mtp2.fsn"/> </case>
    </switch>
  </binary>

  <names by="mtp2.sf" classes="LSSU" otherwise="Status-">
    <name is="SIO" value="0"/>
    <name is="SIN" value="1"/>
    <name is="SIE" value="2"/>
    <name is="SIOS" value="3"/>
    <name is="SIPO" value="4"/>
    <name is="SIB" value="5"/>
  </names>
  <names by="mtp2.li"> <name is="MSU" value="*"/> </names>
</protocol>
