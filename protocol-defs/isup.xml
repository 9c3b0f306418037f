<?xml version="1.0" encoding="UTF-8"?>
<!-- Q.763 and T1.113.3: a fixed part, pointers to the mandatory parameters of variable length, and optional parameters. -->
<protocol name="isup" title="ISDN user part">
  <!-- A transfer point relays a message unchanged, so a capture of both its links has it twice. -->
  <repeat within="500ms"/>

  <binary variants="itu ansi">
    <lsb-first>
      <if test="ansi"> <int name="isup.cic" alias="cic" bits="14" varies="true"/> <int name="spare" bits="2"/> </if>
      <else> <int name="isup.cic" bits="12"/> <int name="spare" bits="4"/> </else>
    </lsb-first>
    <int name="isup.message_type"/>
    <switch on="isup.message_type">
      <case value="1">
        <use layout="connection"/>
        <int name="isup.forw_call_preferences_indicator" bits="2"/> <int name="isup.forw_call_isdn_user_part_indicator" bits="1"/>
        <int bits="1"/> <int name="isup.forw_call_interworking_indicator" bits="1"/>
        <int bits="2"/> <int name="isup.forw_call_natnl_inatnl_call_indicator" bits="1"/>
        <int bits="7"/> <int name="isup.forw_call_isdn_access_indicator" bits="1"/>
        <int name="isup.calling_partys_category" default="10"/>
        <if test="itu"> <int name="isup.transmission_medium_requirement"/> </if>
        <else> <pointer valid="1..255"> <sized> <bytes name="isup.bearer" length="2..255"/> </sized> </pointer> </else>
        <pointer valid="1..255"> <sized> <use layout="called"/> </sized> </pointer>
        <use layout="optional"/>
      </case>
      <case value="2">
        <pointer valid="1..255">
          <sized> <use layout="odd"/> <int bits="7"/> <digits name="isup.subsequent_number" odd="odd" varies="true"/> </sized>
        </pointer>
        <use layout="optional"/>
      </case>
      <case value="3 4 235"> <int bits="16"/> <use layout="optional"/> </case>
      <case value="5"> <int bits="7"/> <int name="isup.continuity_indicator" bits="1"/> </case>
      <case value="6 7"> <use layout="backward"/> <use layout="optional"/> </case>
      <case value="8 9 50..56 64..67 237"> <use layout="optional"/> </case>
      <case value="12 47"> <pointer valid="1..255"> <sized> <use layout="cause"/> </sized> </pointer> <use layout="optional"/> </case>
      <case value="13 14"> <int bits="7"/> <int name="isup.suspend_resume_indicator" bits="1"/> <use layout="optional"/> </case>
      <case value="16"> <if test="itu"> <use layout="optional"/> </if> </case>
      <case value="23 41..43"> <pointer valid="1..255"> <sized> <use layout="range"/> </sized> </pointer> </case>
      <case value="24..27">
        <int bits="6"/> <int name="isup.cgs_message_type" bits="2"/>
        <pointer valid="1..255"> <sized> <use layout="range"/> </sized> </pointer>
      </case>
      <case value="31 32"> <int/> <use layout="optional"/> </case>
      <case value="33"> <int/> <pointer valid="1..255"> <sized> <use layout="cause"/> </sized> </pointer> <use layout="optional"/> </case>
      <case value="44">
        <int name="isup.event_presentation_restr_ind" bits="1"/> <int name="isup.event_ind" bits="7" default="1"/>
        <use layout="optional"/>
      </case>
      <case value="45"> <pointer valid="1..255"> <sized> <bytes name="isup.user_information"/> </sized> </pointer> <use layout="optional"/> </case>
      <case value="234"> <use layout="connection"/> </case>
    </switch>
    <peek> <check test="spare == 0" says="the bits above the CIC are spare"/> <end/> </peek>
  </binary>

  <layout name="optional"> <pointer> <elements of="parameter"/> </pointer> </layout>
  <layout name="connection">
    <int bits="3"/> <int name="isup.echo_control_device_indicator" bits="1"/>
    <int name="isup.continuity_check_indicator" bits="2"/> <int name="isup.satellite_indicator" bits="2"/>
  </layout>
  <layout name="backward">
    <int bits="2"/> <int name="isup.called_partys_category_indicator" bits="2"/>
    <int name="isup.called_partys_status_indicator" bits="2"/> <int name="isup.charge_indicator" bits="2"/>
    <int bits="3"/> <int name="isup.backw_call_isdn_access_indicator" bits="1"/>
    <int bits="1"/> <int name="isup.backw_call_isdn_user_part_indicator" bits="1"/>
    <int bits="1"/> <int name="isup.backw_call_interworking_indicator" bits="1"/>
  </layout>
  <layout name="odd"> <int name="odd" bits="1"/> </layout>
  <layout name="number"> <use layout="odd"/> <int bits="7" default="3"/> <int default="0x10"/> </layout>
  <layout name="called">
    <use layout="odd"/> <int name="isup.called_nature" bits="7" default="3"/> <int default="0x10"/>
    <digits name="isup.called" alias="called" odd="odd" varies="true" single="true"/>
  </layout>
  <!-- Q.850 §2.1 -->
  <layout name="cause">
    <int name="last" bits="1" default="1"/> <int bits="3"/> <int name="isup.location" bits="4"/>
    <if test="not last"> <int default="0x80"/> </if>
    <int bits="1" default="1"/> <int name="isup.cause_indicator" alias="cause" bits="7" default="16"/>
  </layout>
  <layout name="range">
    <int name="isup.range" single="true"/> <let name="isup.range_indicator" value="isup.range + 1" single="true"/>
    <if-more> <bytes name="isup.status"/> </if-more>
  </layout>

  <element-set name="parameter" terminator="0">
    <header> <int name="isup.optional_parameter" role="type"/> <int role="length"/> </header>
    <element name="Calling-Party-Number" type="10">
      <use layout="odd"/> <int name="isup.calling_nature" bits="7" default="3"/> <int bits="4" default="1"/>
      <int name="isup.calling_presentation" bits="2"/> <int name="isup.calling_screening" bits="2" default="3"/>
      <digits name="isup.calling" alias="calling" odd="odd" varies="true" single="true"/>
    </element>
    <element name="Redirecting-Number" type="11"> <use layout="number"/> <digits name="isup.redirecting" odd="odd" varies="true"/> </element>
    <element name="Redirection-Number" type="12"> <use layout="number"/> <digits name="isup.redirection_number" odd="odd" varies="true"/> </element>
    <element name="Backward-Call-Indicators" type="17"> <use layout="backward"/> </element>
    <element name="Cause-Indicators" type="18"> <use layout="cause"/> </element>
    <element name="Connected-Number" type="33"> <use layout="number"/> <digits name="isup.connected_number" odd="odd" varies="true"/> </element>
    <element name="Automatic-Congestion-Level" type="39"> <int name="isup.automatic_congestion_level"/> </element>
    <element name="Original-Called-Number" type="40"> <use layout="number"/> <digits name="isup.original_called_number" odd="odd" varies="true"/> </element>
    <element name="Hop-Counter" type="61"> <int bits="3"/> <int name="isup.hop_counter" bits="5"/> </element>
    <element name="Location-Number" type="63"> <use layout="number"/> <digits name="isup.location_number" odd="odd" varies="true"/> </element>
    <element name="Generic-Number" type="192">
      <int/> <use layout="number"/> <digits name="isup.generic_number" odd="odd" varies="true"/>
    </element>
  </element-set>

  <names by="isup.message_type" otherwise="Type-">
    <name is="IAM" value="1"/>
    <name is="SAM" value="2"/>
    <name is="INR" value="3"/>
    <name is="INF" value="4"/>
    <name is="COT" value="5"/>
    <name is="ACM" value="6"/>
    <name is="CON" value="7"/>
    <name is="FOT" value="8"/>
    <name is="ANM" value="9"/>
    <name is="REL" value="12"/>
    <name is="SUS" value="13"/>
    <name is="RES" value="14"/>
    <name is="RLC" value="16"/>
    <name is="CCR" value="17"/>
    <name is="RSC" value="18"/>
    <name is="BLO" value="19"/>
    <name is="UBL" value="20"/>
    <name is="BLA" value="21"/>
    <name is="UBA" value="22"/>
    <name is="GRS" value="23" also="group"/>
    <name is="CGB" value="24" also="group"/>
    <name is="CGU" value="25" also="group"/>
    <name is="CGBA" value="26" also="group"/>
    <name is="CGUA" value="27" also="group"/>
    <name is="FAR" value="31"/>
    <name is="FAA" value="32"/>
    <name is="FRJ" value="33"/>
    <name is="LPA" value="36"/>
    <name is="PAM" value="40"/>
    <name is="GRA" value="41" also="group"/>
    <name is="CQM" value="42"/>
    <name is="CQR" value="43"/>
    <name is="CPG" value="44"/>
    <name is="USR" value="45"/>
    <name is="UCIC" value="46"/>
    <name is="CFN" value="47"/>
    <name is="OLM" value="48"/>
    <name is="CRG" value="49"/>
    <name is="NRM" value="50"/>
    <name is="FAC" value="51"/>
    <name is="UPT" value="52"/>
    <name is="UPA" value="53"/>
    <name is="IDR" value="54"/>
    <name is="IRS" value="55"/>
    <name is="SGM" value="56"/>
    <name is="LOP" value="64"/>
    <name is="APM" value="65"/>
    <name is="PRI" value="66"/>
    <name is="SDN" value="67"/>
    <name is="CRA" value="233"/>
    <name is="CRM" value="234"/>
    <name is="CVR" value="235"/>
    <name is="CVT" value="236"/>
    <name is="EXM" value="237"/>
  </names>

  <!-- The timeouts are T7 and T1 of Q.764, with a margin. The causes are those of Q.850; 16 and 31 are normal, and 23 redirects. -->
  <procedures>
    <procedure id="call" request="IAM" timeout="35s" overlaps="true" same="isup.cic msg.src=msg.dst msg.dst=msg.src">
      <answer message="ACM CPG" outcome="open"/>
      <answer message="ANM CON" outcome="succeeded"/>
      <answer message="REL" where="isup.cause_indicator in {16, 23, 31}" outcome="normal"/>
      <answer message="REL" where="isup.cause_indicator in {1..5, 17..22, 28, 34}" outcome="rejected" name="Call"/>
      <answer message="REL" outcome="rejected" name="Abnormal Release"/>
      <answer message="UCIC" outcome="rejected" name="Unequipped Circuit"/>
      <answer message="RSC" outcome="normal"/>
      <!-- The caller's side gives up. -->
      <answer message="REL" where="isup.cause_indicator in {16, 31}" outcome="normal" same="isup.cic msg.dst msg.src"/>
      <answer message="REL" outcome="rejected" same="isup.cic msg.dst msg.src"/>
      <!-- More digits restart the timer, a dual seizure is lost, or the circuit is taken out of use. -->
      <answer message="SAM COT" outcome="open" same="isup.cic msg.dst msg.src"/>
      <interruption message="ACM CON ANM RSC" same="isup.cic msg.src msg.dst"/>
      <interruption message="BLO" same="isup.cic msg.src=msg.dst msg.dst=msg.src"/>
      <interruption message="CGB" same="msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <procedure id="release" request="REL RSC" timeout="60s" same="isup.cic msg.src=msg.dst msg.dst=msg.src">
      <answer message="RLC" outcome="succeeded"/>
      <answer message="UCIC" outcome="rejected"/>
      <interruption message="RSC" same="isup.cic msg.src=msg.dst msg.dst=msg.src"/>
      <interruption message="RSC" same="isup.cic msg.src msg.dst"/>
    </procedure>
    <procedure id="blocking" request="BLO UBL CGB CGU" timeout="60s"
               same="isup.cic msg.src=msg.dst msg.dst=msg.src isup.message_type=isup.message_type+2">
      <answer message="BLA UBA CGBA CGUA" outcome="succeeded"/>
      <interruption message="UCIC" same="isup.cic msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <procedure id="group-reset" request="GRS" timeout="60s" same="isup.cic msg.src=msg.dst msg.dst=msg.src">
      <answer message="GRA" outcome="succeeded"/>
      <answer message="UCIC" outcome="rejected"/>
    </procedure>
    <interruption message="GRS" same="msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="GRS" same="msg.src msg.dst"/>
    <error message="CFN" name="Confusion"/>
    <error message="FRJ" name="Facility"/>
    <title is="Call" message="IAM"/>
    <title is="Release" message="REL"/>
    <title is="Circuit Reset" message="RSC GRS"/>
    <title is="Blocking" message="BLO CGB"/>
    <title is="Unblocking" message="UBL CGU"/>
    <cause field="isup.cause_indicator">
      1 Unallocated (unassigned) number; 2 No route to specified transit network; 3 No route to destination;
      4 Send special information tone; 5 Misdialled trunk prefix; 6 Channel unacceptable; 8 Preemption;
      9 Preemption - circuit reserved for reuse; 17 User busy; 18 No user responding; 19 No answer from user (user alerted);
      20 Subscriber absent; 21 Call rejected; 22 Number changed; 23 Redirection to new destination;
      25 Exchange routing error; 26 Non-selected user clearing; 27 Destination out of order;
      28 Invalid number format (address incomplete); 29 Facility rejected; 34 No circuit/channel available;
      38 Network out of order; 41 Temporary failure; 42 Switching equipment congestion; 43 Access information discarded;
      44 Requested circuit/channel not available; 46 Precedence call blocked; 47 Resources unavailable, unspecified;
      50 Requested facility not subscribed; 53 Outgoing calls barred within CUG; 55 Incoming calls barred within CUG;
      57 Bearer capability not authorized; 58 Bearer capability not presently available;
      63 Service or option not available, unspecified; 65 Bearer capability not implemented;
      69 Requested facility not implemented; 70 Only restricted digital information bearer capability is available;
      79 Service or option not implemented, unspecified; 87 Called user not member of CUG; 88 Incompatible destination;
      90 Non-existing CUG; 91 Invalid transit network selection (national use); 95 Invalid message, unspecified;
      97 Message type non-existent or not implemented; 99 Information element nonexistent or not implemented;
      102 Recovery on timer expiry; 103 Parameter non-existent or not implemented - passed on;
      110 Message with unrecognized parameter discarded; 111 Protocol error, unspecified; 127 Interworking, unspecified
    </cause>
    <after-answer message="REL" where="isup.cause_indicator == 16"/>
    <link-selector field="isup.cic" values="16"/>
    <link-selector field="mtp3.sls" values="256"/>
  </procedures>

  <sessions kind="call" except="group CQM CQR">
    <kind is="circuit" message="RSC BLO BLA UBL UBA CCR UCIC"/>
    <id name="cic" title="CIC" value="isup.cic" scope="pair" assigned-by="IAM" idle="12h"/>
    <id name="from" role="label" value="isup.calling"/>
    <id name="to" role="label" value="isup.called"/>
    <release ids="cic" message="RLC"/>
  </sessions>
</protocol>
