<?xml version="1.0" encoding="UTF-8"?>
<!-- Link type 139: a pseudo-header before each signal unit. It also announces the long sequence numbers of Q.703 Annex A. -->
<protocol name="mtp2-phdr" title="MTP2 with a pseudo-header">
  <recognise dlt="139"/>

  <binary>
    <int name="mtp2.sent"/> <int name="annex_a"/> <int name="mtp2.link" bits="16"/>
    <if test="annex_a != 1"> <carries protocol="mtp2"/> </if>
    <else>
      <lsb-first>
        <int name="mtp2.bsn" bits="12" varies="true"/> <int bits="3"/> <int name="mtp2.bib" bits="1" varies="true"/>
        <int name="mtp2.fsn" bits="12" varies="true"/> <int bits="3"/> <int name="mtp2.fib" bits="1" varies="true"/>
        <int name="mtp2.li" bits="9" varies="true"/> <int bits="7"/>
      </lsb-first>
      <if test="mtp2.li lt 3"> <ignore/> </if>
      <carries protocol="mtp3" size="mtp2.li" sequence="mtp2.fsn"/>
    </else>
  </binary>
</protocol>
