<?xml version="1.0" encoding="UTF-8"?>
<!-- Q.713 and T1.112.3. Data that comes back in a service message is not decoded, since its sender did not send it again. -->
<protocol name="sccp" title="Signalling connection control part">
  <repeat within="500ms"/>

  <binary variants="itu ansi">
    <int name="sccp.message_type"/>
    <switch on="sccp.message_type">
      <case value="1">
        <use layout="slr"/> <use layout="connection-class"/>
        <pointer valid="1..255"> <sized> <use layout="called"/> </sized> </pointer> <use layout="optional"/>
      </case>
      <case value="2"> <use layout="dlr"/> <use layout="slr"/> <use layout="connection-class"/> <use layout="optional"/> </case>
      <case value="3"> <use layout="dlr"/> <int name="sccp.refusal_cause"/> <use layout="optional"/> </case>
      <case value="4"> <use layout="dlr"/> <use layout="slr"/> <int name="sccp.release_cause"/> <use layout="optional"/> </case>
      <case value="5 14"> <use layout="dlr"/> <use layout="slr"/> </case>
      <case value="6">
        <use layout="dlr"/> <int bits="7"/> <int name="sccp.more" bits="1"/>
        <pointer valid="1..255">
          <sized>
            <segment name="sccp.reassembled_data" varies="true" same="sccp.dlr" more="sccp.more"/> <use layout="connection-data"/>
          </sized>
        </pointer>
      </case>
      <case value="7"> <use layout="dlr"/> <int bits="16"/> <use layout="opaque"/> </case>
      <case value="8"> <use layout="dlr"/> <int/> <int name="sccp.credit"/> </case>
      <case value="9"> <use layout="unitdata-class"/> <use layout="addresses"/> <use layout="data"/> </case>
      <case value="10"> <int name="sccp.return_cause"/> <use layout="addresses"/> <use layout="opaque"/> </case>
      <case value="11"> <use layout="dlr"/> <use layout="opaque"/> </case>
      <case value="12"> <use layout="dlr"/> </case>
      <case value="13"> <use layout="dlr"/> <use layout="slr"/> <int name="sccp.reset_cause"/> </case>
      <case value="15"> <use layout="dlr"/> <int name="sccp.error_cause"/> </case>
      <case value="16"> <use layout="dlr"/> <use layout="slr"/> <use layout="connection-class"/> <int bits="16"/> <int name="sccp.credit"/> </case>
      <case value="17">
        <use layout="unitdata-class"/> <use layout="hops"/> <use layout="addresses"/> <use layout="data"/> <use layout="optional"/>
      </case>
      <case value="18">
        <int name="sccp.return_cause"/> <use layout="hops"/> <use layout="addresses"/> <use layout="opaque"/> <use layout="optional"/>
      </case>
      <case value="19 20">
        <if test="sccp.message_type == 19"> <use layout="unitdata-class"/> </if> <else> <int name="sccp.return_cause"/> </else>
        <use layout="hops"/>
        <lsb-first>
          <pointer bits="16" valid="1.."> <sized> <use layout="called"/> </sized> </pointer>
          <pointer bits="16" valid="1.."> <sized> <use layout="calling"/> </sized> </pointer>
          <pointer bits="16" valid="1.."> <lsb-first> <sized bits="16"> <use layout="user"/> </sized> </lsb-first> </pointer>
          <pointer bits="16"> <elements of="parameter"/> </pointer>
        </lsb-first>
      </case>
    </switch>
    <peek> <end/> </peek>
  </binary>

  <layout name="dlr"> <lsb-first> <int name="sccp.dlr sccp.lr" alias="dlr" bits="24" varies="true"/> </lsb-first> </layout>
  <layout name="slr"> <lsb-first> <int name="sccp.slr sccp.lr" alias="slr" bits="24" varies="true"/> </lsb-first> </layout>
  <layout name="connection-class"> <int bits="4"/> <int name="sccp.class" bits="4" valid="2 3"/> </layout>
  <layout name="unitdata-class"> <int name="sccp.handling" bits="4"/> <int name="sccp.class" bits="4" valid="0 1"/> </layout>
  <layout name="hops"> <int name="sccp.hops" default="15"/> </layout>
  <layout name="optional"> <pointer> <elements of="parameter"/> </pointer> </layout>
  <layout name="opaque"> <pointer valid="1..255"> <sized> <bytes name="sccp.user_data" varies="true"/> </sized> </pointer> </layout>
  <layout name="data"> <pointer valid="1..255"> <sized> <use layout="user"/> </sized> </pointer> </layout>
  <layout name="user">
    <segment name="sccp.reassembled_data" varies="true" if="segmented and sccp.message_type != 20"
             same="sccp.segmentation.slr caller" first="sccp.segmentation.first" more="sccp.segmentation.remaining"
             remaining="sccp.segmentation.remaining"/>
    <carries protocol="tcap" tells="sccp.called.ssn sccp.calling.ssn" unless="sccp.message_type == 20"/>
  </layout>
  <!-- An extension can put a <carries> here, for the protocol on its connections. -->
  <layout name="connection-data"> <bytes name="sccp.user_data" varies="true"/> </layout>
  <layout name="addresses">
    <pointer valid="1..255"> <sized> <use layout="called"/> </sized> </pointer>
    <pointer valid="1..255"> <sized> <use layout="calling"/> </sized> </pointer>
  </layout>
  <layout name="called">
    <peek> <bytes name="sccp.called.address" single="true" varies="true"/> </peek>
    <int name="national" bits="1"/> <int name="sccp.called.ri" bits="1" default="1"/> <int name="sccp.called.gti gti" bits="4"/>
    <peek> <check test="national == ansi" says="ANSI marks its addresses as national"/> </peek>
    <if test="ansi and national">
      <int name="sccp.called.pci" bits="1"/> <int name="sccp.called.ssni" bits="1" default="1"/>
      <if test="sccp.called.ssni"> <int name="sccp.called.ssn sccp.ssn"/> </if>
      <if test="sccp.called.pci"> <lsb-first> <int name="sccp.called.pc" bits="24"/> </lsb-first> </if>
      <if test="gti == 1"> <let name="gti" value="3"/> </if>
    </if>
    <else>
      <int name="sccp.called.ssni" bits="1" default="1"/> <int name="sccp.called.pci" bits="1"/>
      <if test="sccp.called.pci"> <lsb-first> <int name="sccp.called.pc" bits="14"/> <int bits="2"/> </lsb-first> </if>
      <if test="sccp.called.ssni"> <int name="sccp.called.ssn sccp.ssn"/> </if>
    </else>
    <let name="scheme" value="0"/>
    <if test="gti == 1"> <int name="scheme" bits="1"/> <int name="sccp.called.nai" bits="7"/> </if>
    <if test="gti in {2..4}"> <int name="sccp.called.tt"/> </if>
    <if test="gti in {3, 4}"> <int name="sccp.called.np" bits="4" default="1"/> <int name="sccp.called.es scheme" bits="4" default="2"/> </if>
    <if test="gti == 4"> <int bits="1"/> <int name="sccp.called.nai" bits="7" default="4"/> </if>
    <if test="gti in {1..4}"> <digits name="sccp.called.digits sccp.digits" alias="called" odd="scheme == 1" varies="true"/> </if>
  </layout>
  <layout name="calling">
    <peek> <bytes name="sccp.calling.address" single="true" varies="true"/> </peek>
    <!-- Each caller chooses its own segmentation references, so a digest of its address goes with them. -->
    <if test="sccp.message_type in {17, 19}">
      <peek> <repeat> <int name="byte"/> <let name="caller" value="(caller * 257 + byte) % 1000000000000037"/> </repeat> </peek>
    </if>
    <int name="national" bits="1"/> <int name="sccp.calling.ri" bits="1" default="1"/> <int name="sccp.calling.gti gti" bits="4"/>
    <peek> <check test="national == ansi" says="ANSI marks its addresses as national"/> </peek>
    <if test="ansi and national">
      <int name="sccp.calling.pci" bits="1"/> <int name="sccp.calling.ssni" bits="1" default="1"/>
      <if test="sccp.calling.ssni"> <int name="sccp.calling.ssn sccp.ssn"/> </if>
      <if test="sccp.calling.pci"> <lsb-first> <int name="sccp.calling.pc" bits="24"/> </lsb-first> </if>
      <if test="gti == 1"> <let name="gti" value="3"/> </if>
    </if>
    <else>
      <int name="sccp.calling.ssni" bits="1" default="1"/> <int name="sccp.calling.pci" bits="1"/>
      <if test="sccp.calling.pci"> <lsb-first> <int name="sccp.calling.pc" bits="14"/> <int bits="2"/> </lsb-first> </if>
      <if test="sccp.calling.ssni"> <int name="sccp.calling.ssn sccp.ssn"/> </if>
    </else>
    <let name="scheme" value="0"/>
    <if test="gti == 1"> <int name="scheme" bits="1"/> <int name="sccp.calling.nai" bits="7"/> </if>
    <if test="gti in {2..4}"> <int name="sccp.calling.tt"/> </if>
    <if test="gti in {3, 4}"> <int name="sccp.calling.np" bits="4" default="1"/> <int name="sccp.calling.es scheme" bits="4" default="2"/> </if>
    <if test="gti == 4"> <int bits="1"/> <int name="sccp.calling.nai" bits="7" default="4"/> </if>
    <if test="gti in {1..4}"> <digits name="sccp.calling.digits sccp.digits" alias="calling" odd="scheme == 1" varies="true"/> </if>
  </layout>

  <element-set name="parameter" terminator="0">
    <header> <int role="type"/> <int role="length"/> </header>
    <element name="Called-Party-Address" type="3"> <use layout="called"/> </element>
    <element name="Calling-Party-Address" type="4"> <use layout="calling"/> </element>
    <element name="Credit" type="9"> <int name="sccp.credit"/> </element>
    <element name="Data" type="15"> <bytes name="sccp.user_data"/> </element>
    <element name="Segmentation" type="16">
      <let name="segmented" value="1"/>
      <int name="sccp.segmentation.first" bits="1"/> <int name="sccp.segmentation.class" bits="1"/> <int bits="2"/>
      <int name="sccp.segmentation.remaining" bits="4"/>
      <lsb-first> <int name="sccp.segmentation.slr" bits="24" varies="true"/> </lsb-first>
    </element>
    <element name="Hop-Counter" type="17"> <use layout="hops"/> </element>
    <element name="Importance" type="18"> <int bits="5"/> <int name="sccp.importance" bits="3"/> </element>
  </element-set>

  <names by="sccp.message_type" otherwise="Type-">
    <name is="CR" value="1"/>
    <name is="CC" value="2"/>
    <name is="CREF" value="3"/>
    <name is="RLSD" value="4"/>
    <name is="RLC" value="5"/>
    <name is="DT1" value="6"/>
    <name is="DT2" value="7"/>
    <name is="AK" value="8"/>
    <name is="UDT" value="9" also="unitdata"/>
    <name is="UDTS" value="10" also="returned"/>
    <name is="ED" value="11"/>
    <name is="EA" value="12"/>
    <name is="RSR" value="13"/>
    <name is="RSC" value="14"/>
    <name is="ERR" value="15"/>
    <name is="IT" value="16"/>
    <name is="XUDT" value="17" also="unitdata"/>
    <name is="XUDTS" value="18" also="returned"/>
    <name is="LUDT" value="19" also="unitdata"/>
    <name is="LUDTS" value="20" also="returned"/>
  </names>

  <procedures>
    <procedure id="connection" request="CR" timeout="2m" same="sccp.dlr=sccp.slr" across="sccp.dlr=sccp.slr">
      <answer message="CC" outcome="succeeded"/>
      <answer message="CREF" outcome="rejected"/>
    </procedure>
    <error message="returned" name="Message Returned"/>
    <error message="ERR" name="Protocol Error"/>
    <title is="Connection" message="CR CREF"/>
    <cause field="sccp.return_cause">
      0 No translation for an address of such nature; 1 No translation for this specific address; 2 Subsystem congestion;
      3 Subsystem failure; 4 Unequipped user; 5 MTP failure; 6 Network congestion; 7 Unqualified; 8 Error in message transport;
      9 Error in local processing; 10 Destination cannot perform reassembly; 11 SCCP failure; 12 Hop counter violation;
      13 Segmentation not supported; 14 Segmentation failure
    </cause>
    <cause field="sccp.refusal_cause">
      0 End user originated; 1 End user congestion; 2 End user failure; 3 SCCP user originated; 4 Destination address unknown;
      5 Destination inaccessible; 6 QoS not available, non-transient; 7 QoS not available, transient; 8 Access failure;
      9 Access congestion; 10 Subsystem failure; 11 Subsystem congestion; 12 Expiration of connection establishment timer;
      13 Incompatible user data; 15 Unqualified; 16 Hop counter violation; 17 SCCP failure;
      18 No translation for an address of such nature; 19 Unequipped user
    </cause>
    <cause field="sccp.error_cause">
      0 Unassigned destination local reference; 1 Inconsistent source local reference; 2 Point code mismatch;
      3 Service class mismatch; 4 Unqualified
    </cause>
  </procedures>

  <sessions kind="connection">
    <id name="reference" value="sccp.dlr" scope="receiver"/>
    <id name="reference" value="sccp.slr" scope="sender" assigned-by="CR CC"/>
    <release ids="reference" message="RLC CREF"/>
  </sessions>
</protocol>
