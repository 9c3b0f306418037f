<?xml version="1.0" encoding="UTF-8"?>
<!-- RFC 4165 §2 -->
<protocol name="m2pa" title="MTP2 peer-to-peer adaptation">
  <recognise sctp="3565" ppid="5" content="sctp"/>

  <binary>
    <int name="m2pa.version" is="1"/> <int name="m2pa.spare"/> <int name="m2pa.class" is="11"/>
    <int name="m2pa.type" valid="1 2"/> <int name="m2pa.length" bits="32" role="length" varies="true"/>
    <int/> <int name="m2pa.bsn" bits="24" varies="true"/>
    <int/> <int name="m2pa.fsn" bits="24" varies="true"/>
    <switch on="m2pa.type">
      <case value="1">
        <if-more> <int name="m2pa.priority" bits="2"/> <int bits="6"/> <carries protocol="mtp3"/> </if-more>
      </case>
      <case value="2"> <int name="m2pa.status" bits="32" valid="1..9" single="true"/> </case>
    </switch>
  </binary>

  <names by="m2pa.status" classes="Link-Status" otherwise="Link-Status-">
    <name is="Alignment" value="1"/>
    <name is="Proving-Normal" value="2" also="Proving"/>
    <name is="Proving-Emergency" value="3" also="Proving"/>
    <name is="Ready" value="4"/>
    <name is="Processor-Outage" value="5"/>
    <name is="Processor-Recovered" value="6"/>
    <name is="Busy" value="7"/>
    <name is="Busy-Ended" value="8"/>
    <name is="Out-of-Service" value="9"/>
  </names>
  <names by="m2pa.type" otherwise="Type-"> <name is="User-Data" value="1"/> </names>
</protocol>
