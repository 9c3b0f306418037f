<?xml version="1.0" encoding="UTF-8"?>
<!--
  The Talk Burst Control Protocol (OMA PoC User Plane 1.0 §6.5): RTCP APP packets (RFC 3550 §6.7) with the name PoC1.
  The other parts of a compound RTCP packet are passed over.
-->
<protocol name="tbcp" title="Talk Burst Control Protocol" session="rtcp.ssrc.identifier">
  <recognise content="udp" wireshark="rtcp"/>

  <binary more="always">
    <int bits="2" is="2"/>
    <int bits="1"/>
    <int name="rtcp.app.subtype" alias="Subtype" bits="5"/>
    <int name="packet_type" bits="8" is="192..223" default="204"/>
    <int bits="16" role="length" unit="4" uncounted="4"/>
    <if test="packet_type != 204"> <ignore/> </if>
    <int name="rtcp.ssrc.identifier" alias="SSRC" bits="32" varies="true"/>
    <peek> <int name="application" bits="32"/> </peek>
    <text name="rtcp.app.name" size="4" single="true"/>
    <!-- "PoC1" -->
    <if test="application != 0x506f4331"> <ignore/> </if>

    <!-- A fault here would hide the message from recognition by content, so one that ends early just lacks fields. -->
    <switch on="rtcp.app.subtype">
      <case value="0 1"> <elements of="item"/> </case>
      <case value="2 18">
        <if-more> <int name="rtcp.app.poc1.ssrc.granted" alias="Talker" bits="32" single="true" varies="true"/> </if-more>
        <elements of="item"/>
      </case>
      <case value="3">
        <if-more>
          <int name="rtcp.app.poc1.reason.code" alias="Reason" bits="8" single="true"/>
          <sized bits="8"> <if-more> <text name="rtcp.app.poc1.reason.phrase"/> </if-more> </sized>
        </if-more>
      </case>
      <case value="4">
        <if-more>
          <int name="rtcp.app.poc1.last.pkt.seq.no" bits="16" single="true" varies="true"/>
          <int name="rtcp.app.poc1.ignore.seq.no" bits="1" single="true"/> <int bits="15"/>
        </if-more>
      </case>
      <case value="6">
        <if-more>
          <int name="rtcp.app.poc1.reason.code" bits="16" single="true"/>
          <if test="rtcp.app.poc1.reason.code == 2"> <int name="rtcp.app.poc1.new.time.request" bits="16"/> </if>
        </if-more>
      </case>
      <case value="7">
        <if-more>
          <int name="rtcp.app.poc1.ack.subtype" bits="5" single="true"/>
          <if test="rtcp.app.poc1.ack.subtype == 15"> <int name="rtcp.app.poc1.ack.reason.code" bits="11"/> </if>
        </if-more>
      </case>
      <case value="9">
        <if-more>
          <int name="rtcp.app.poc1.qsresp.priority" bits="8"/> <int name="rtcp.app.poc1.qsresp.position" bits="16"/>
        </if-more>
      </case>
      <case value="15"> <if-more> <use layout="connect"/> </if-more> </case>
    </switch>
  </binary>

  <layout name="connect">
    <int name="has_inviter" bits="1"/> <int name="has_nickname" bits="1"/> <int name="has_session" bits="1"/>
    <int name="has_group_name" bits="1"/> <int name="has_group" bits="1"/> <int bits="11"/>
    <int name="rtcp.app.poc1.conn.session.type" bits="8"/>
    <int name="rtcp.app.poc1.conn.add.ind.mao" bits="1"/> <int bits="7"/>
    <if test="has_inviter"> <int default="1"/> <sized> <text name="rtcp.app.poc1.conn.sdes.a.id"/> </sized> </if>
    <if test="has_nickname"> <int default="2"/> <sized> <text name="rtcp.app.poc1.conn.sdes.a.dn"/> </sized> </if>
    <if test="has_session"> <int default="1"/> <sized> <text name="rtcp.app.poc1.conn.sdes.sess.id"/> </sized> </if>
    <if test="has_group_name"> <int default="2"/> <sized> <text name="rtcp.app.poc1.conn.sdes.grp.dn"/> </sized> </if>
    <if test="has_group"> <int default="1"/> <sized> <text name="rtcp.app.poc1.conn.sdes.grp.id"/> </sized> </if>
  </layout>

  <element-set name="item">
    <!-- Zero bytes pad the items, also between them, and have no length. -->
    <header>
      <int name="item" bits="8" role="type"/>
      <if test="item == 0"> <let name="no_length" value="0" role="length"/> </if>
      <else> <int bits="8" role="length"/> </else>
    </header>
    <element name="CNAME" type="1"> <text name="rtcp.app.poc1.sip.uri" alias="Talker-URI"/> </element>
    <element name="NAME" type="2"> <text name="rtcp.app.poc1.disp.name"/> </element>
    <element name="Participants" type="100"> <int name="rtcp.app.poc1.participants" bits="16"/> <end/> </element>
    <element name="Stop-Talking-Timer" type="101"> <int name="rtcp.app.poc1.stt" bits="16"/> <end/> </element>
    <element name="Priority" type="102"> <int name="rtcp.app.poc1.priority" bits="16"/> <end/> </element>
    <element name="Time-Stamp" type="103"> <int name="tbcp.request_time" bits="64" varies="true"/> <end/> </element>
  </element-set>

  <names by="rtcp.app.subtype" otherwise="Subtype-">
    <name is="Talk-Burst-Request" value="0" also="TB-Request"/>
    <name is="Talk-Burst-Granted" value="1" also="TB-Granted Granted"/>
    <name is="Talk-Burst-Taken" value="2" also="TB-Taken Taken"/>
    <name is="Talk-Burst-Deny" value="3" also="TB-Deny Deny"/>
    <name is="Talk-Burst-Release" value="4" also="TB-Release Release"/>
    <name is="Talk-Burst-Idle" value="5" also="TB-Idle Idle"/>
    <name is="Talk-Burst-Revoke" value="6" also="TB-Revoke Revoke"/>
    <name is="Talk-Burst-Acknowledgement" value="7" also="TB-Ack"/>
    <name is="Queue-Status-Request" value="8"/>
    <name is="Queue-Status-Response" value="9"/>
    <name is="Disconnect" value="11"/>
    <name is="Connect" value="15"/>
    <name is="Talk-Burst-Taken" value="18" also="TB-Taken Taken"/>
  </names>
</protocol>
