<?xml version="1.0" encoding="UTF-8"?>
<!--
  The signalling of GTP version 1: GTPv1-C (3GPP TS 29.060, whose clause numbers these are) and GTP-U (TS 29.281).
  The packets that carry user data are the flows of gtpu.xml.
-->
<protocol name="gtp" title="GPRS Tunnelling Protocol, version 1: GTPv1-C, and the signalling of GTP-U">
  <recognise udp="2123 2152"/>
  <repeat within="60s"/>

  <binary>
    <int name="gtp.flags.version" bits="3" is="1" single="true"/>
    <int name="gtp.flags.payload" bits="1" is="1" single="true"/>
    <int bits="1"/>
    <int name="gtp.flags.e" bits="1" single="true"/>
    <int name="gtp.flags.s" bits="1" single="true" default="1"/>
    <int name="gtp.flags.pn" bits="1" single="true"/>
    <int name="gtp.message" is="1..254" single="true"/>
    <int name="gtp.length" bits="16" role="length" uncounted="8" single="true" varies="true"/>
    <int name="gtp.header.teid" alias="TEID" bits="32" single="true" varies="true"/>
    <if test="gtp.flags.e or gtp.flags.s or gtp.flags.pn">
      <if test="gtp.flags.s"><int name="gtp.seq_number" alias="Seq" bits="16" single="true" varies="true"/></if>
      <else><int bits="16"/></else>
      <int/> <int name="next_header"/>
    </if>
    <!-- Each extension header starts with its length in words, and ends with the type of the next (§6.1). -->
    <if test="gtp.flags.e">
      <repeat count="16">
        <if test="next_header"><int name="words" valid="1..255"/> <bytes size="4 * words - 2"/> <int name="next_header"/></if>
      </repeat>
    </if>
    <elements of="ie"/>
  </binary>

  <element-set name="ie">
    <!-- An IE of a type below 128 has no length field. Its type gives its length (Table 37). -->
    <header>
      <int name="gtp.ie_type" role="type"/>
      <switch on="gtp.ie_type">
        <case value="141"><int role="length"/></case>
        <case value="128..255"><int bits="16" role="length"/></case>
        <case value="1 8 11 13..15 19..21 23 24 29"><let name="size" value="1" role="length"/></case>
        <case value="25..28"><let name="size" value="2" role="length"/></case>
        <case value="12"><let name="size" value="3" role="length"/></case>
        <case value="4 5 16 17 127"><let name="size" value="4" role="length"/></case>
        <case value="18"><let name="size" value="5" role="length"/></case>
        <case value="3"><let name="size" value="6" role="length"/></case>
        <case value="2"><let name="size" value="8" role="length"/></case>
        <case value="22"><let name="size" value="9" role="length"/></case>
        <case value="9"><let name="size" value="28" role="length"/></case>
        <!-- Nothing can be read after an IE of unknown length (§11.1.9). -->
        <case><let name="size" value="65535" role="length"/></case>
      </switch>
      <if test="gtp.ie_type lt previous_type"><let name="gtp.unsorted_ie" value="gtp.ie_type"/></if>
      <let name="previous_type" value="gtp.ie_type"/>
    </header>
    <element name="Cause" type="1"><int name="gtp.cause" alias="Cause" single="true"/></element>
    <element name="IMSI" type="2"><digits name="e212.imsi" alias="IMSI" size="8" varies="true"/></element>
    <element name="RAI" type="3"><bytes size="6"/></element>
    <element name="P-TMSI" type="5"><bytes size="4"/></element>
    <element name="Reordering-Required" type="8"><int bits="7"/> <int name="gtp.reorder" bits="1"/></element>
    <element name="Recovery" type="14"><int name="gtp.recovery" varies="true"/></element>
    <element name="Selection-Mode" type="15"><int bits="6"/> <int name="gtp.sel_mode" bits="2"/></element>
    <element name="TEID-Data-I" type="16"><int name="gtp.teid_data" bits="32" single="true" varies="true"/></element>
    <element name="TEID-Control-Plane" type="17">
      <int name="gtp.teid_cp" alias="Sender-TEID" bits="32" single="true" varies="true"/>
    </element>
    <element name="Teardown-Ind" type="19"><int bits="7"/> <int name="gtp.tear_ind" bits="1"/></element>
    <element name="NSAPI" type="20"><int bits="4"/> <int name="gtp.nsapi" alias="NSAPI" bits="4" default="5"/></element>
    <element name="RANAP-Cause" type="21"><int/></element>
    <element name="RAB-Context" type="22"><bytes size="9"/></element>
    <element name="Charging-ID" type="127"><int name="gtp.chrg_id" bits="32" varies="true"/></element>
    <element name="End-User-Address" type="128">
      <int bits="4" default="15"/> <int name="gtp.user_addr_pdp_org" bits="4" default="1"/>
      <int name="gtp.user_addr_pdp_type" default="0x21"/>
      <!-- The types are IPv4, IPv6 and both. An address that is yet to be given is left out (§7.7.27). -->
      <if-more>
        <switch on="256 * gtp.user_addr_pdp_org + gtp.user_addr_pdp_type">
          <case value="0x121"><address name="gtp.user_ipv4" size="4" varies="true"/> <end/></case>
          <case value="0x157"><address name="gtp.user_ipv6" size="16" varies="true"/> <end/></case>
          <case value="0x18d">
            <let name="has_ipv6" value="0"/> <let name="has_both" value="0"/>
            <peek><bytes size="16"/> <let name="has_ipv6" value="1"/> <int bits="32"/> <let name="has_both" value="1"/></peek>
            <if test="has_both or not has_ipv6"><address name="gtp.user_ipv4" size="4" varies="true"/></if>
            <if-more><address name="gtp.user_ipv6" size="16" varies="true"/></if-more>
            <end/>
          </case>
        </switch>
      </if-more>
    </element>
    <element name="MM-Context" type="129"/>
    <element name="APN" type="131"><labels name="gtp.apn" alias="APN" length="1..100"/></element>
    <element name="PCO" type="132"><bytes name="gtp.pco_value"/></element>
    <element name="GSN-Address" type="133"><address name="gtp.gsn_address" varies="true"/></element>
    <element name="MSISDN" type="134"><int default="0x91"/> <digits name="e164.msisdn" alias="MSISDN" varies="true"/></element>
    <element name="QoS-Profile" type="135"><bytes size="4"/></element>
    <element name="TFT" type="137"/>
    <element name="Target-Identification" type="138"/>
    <element name="UTRAN-Transparent-Container" type="139"/>
    <element name="Extension-Header-Type-List" type="141"/>
    <element name="RAN-Transparent-Container" type="144"/>
    <element name="RAT-Type" type="151"><int name="gtp.ext_rat_type"/></element>
    <element name="IMEI" type="154"><digits name="gtp.ext_imeisv" alias="IMEI" size="8" varies="true"/></element>
    <element name="Correlation-ID" type="183"><int/></element>
  </element-set>

  <recall request="request" answer="outcome" same="gtp.seq_number" within="60s">
    <field name="gtp.request.teid" of="gtp.header.teid"/>
  </recall>

  <!-- An outcome is a response that has a Cause. An indication gets no reply. -->
  <names by="gtp.message" otherwise="Type-">
    <name is="Echo-Request" value="1" also="request"/>
    <name is="Echo-Response" value="2" also="response"/>
    <name is="Version-Not-Supported" value="3" also="indication"/>
    <name is="Create-PDP-Context-Request" value="16" also="CPCReq request"/>
    <name is="Create-PDP-Context-Response" value="17" also="CPCResp response outcome"/>
    <name is="Update-PDP-Context-Request" value="18" also="UPCReq request"/>
    <name is="Update-PDP-Context-Response" value="19" also="UPCResp response outcome"/>
    <name is="Delete-PDP-Context-Request" value="20" also="DPCReq request"/>
    <name is="Delete-PDP-Context-Response" value="21" also="DPCResp response outcome"/>
    <name is="Initiate-PDP-Context-Activation-Request" value="22" also="request"/>
    <name is="Initiate-PDP-Context-Activation-Response" value="23" also="response outcome"/>
    <name is="Error-Indication" value="26" also="indication"/>
    <name is="PDU-Notification-Request" value="27" also="request"/>
    <name is="PDU-Notification-Response" value="28" also="response outcome"/>
    <name is="PDU-Notification-Reject-Request" value="29" also="request"/>
    <name is="PDU-Notification-Reject-Response" value="30" also="response outcome"/>
    <name is="Supported-Extension-Headers-Notification" value="31" also="indication"/>
    <name is="Send-Routeing-Information-For-GPRS-Request" value="32" also="request"/>
    <name is="Send-Routeing-Information-For-GPRS-Response" value="33" also="response outcome"/>
    <name is="Failure-Report-Request" value="34" also="request"/>
    <name is="Failure-Report-Response" value="35" also="response outcome"/>
    <name is="Note-MS-GPRS-Present-Request" value="36" also="request"/>
    <name is="Note-MS-GPRS-Present-Response" value="37" also="response outcome"/>
    <name is="Identification-Request" value="48" also="request"/>
    <name is="Identification-Response" value="49" also="response outcome"/>
    <name is="SGSN-Context-Request" value="50" also="request"/>
    <name is="SGSN-Context-Response" value="51" also="response outcome"/>
    <name is="SGSN-Context-Acknowledge" value="52" also="response outcome"/>
    <name is="Forward-Relocation-Request" value="53" also="request"/>
    <name is="Forward-Relocation-Response" value="54" also="response outcome"/>
    <name is="Forward-Relocation-Complete" value="55" also="request"/>
    <name is="Relocation-Cancel-Request" value="56" also="request"/>
    <name is="Relocation-Cancel-Response" value="57" also="response outcome"/>
    <name is="Forward-SRNS-Context" value="58" also="request"/>
    <name is="Forward-Relocation-Complete-Acknowledge" value="59" also="response outcome"/>
    <name is="Forward-SRNS-Context-Acknowledge" value="60" also="response outcome"/>
    <name is="UE-Registration-Query-Request" value="61" also="request"/>
    <name is="UE-Registration-Query-Response" value="62" also="response outcome"/>
    <name is="RAN-Information-Relay" value="70" also="indication"/>
    <name is="MBMS-Notification-Request" value="96" also="request"/>
    <name is="MBMS-Notification-Response" value="97" also="response outcome"/>
    <name is="MBMS-Notification-Reject-Request" value="98" also="request"/>
    <name is="MBMS-Notification-Reject-Response" value="99" also="response outcome"/>
    <name is="Create-MBMS-Context-Request" value="100" also="request"/>
    <name is="Create-MBMS-Context-Response" value="101" also="response outcome"/>
    <name is="Update-MBMS-Context-Request" value="102" also="request"/>
    <name is="Update-MBMS-Context-Response" value="103" also="response outcome"/>
    <name is="Delete-MBMS-Context-Request" value="104" also="request"/>
    <name is="Delete-MBMS-Context-Response" value="105" also="response outcome"/>
    <name is="MBMS-Registration-Request" value="112" also="request"/>
    <name is="MBMS-Registration-Response" value="113" also="response outcome"/>
    <name is="MBMS-De-Registration-Request" value="114" also="request"/>
    <name is="MBMS-De-Registration-Response" value="115" also="response outcome"/>
    <name is="MBMS-Session-Start-Request" value="116" also="request"/>
    <name is="MBMS-Session-Start-Response" value="117" also="response outcome"/>
    <name is="MBMS-Session-Stop-Request" value="118" also="request"/>
    <name is="MBMS-Session-Stop-Response" value="119" also="response outcome"/>
    <name is="MBMS-Session-Update-Request" value="120" also="request"/>
    <name is="MBMS-Session-Update-Response" value="121" also="response outcome"/>
    <name is="MS-Info-Change-Notification-Request" value="128" also="request"/>
    <name is="MS-Info-Change-Notification-Response" value="129" also="response outcome"/>
    <name is="Tunnel-Status" value="253" also="indication"/>
    <name is="End-Marker" value="254" also="indication"/>
  </names>

  <!-- Causes from 192 on are rejections (§7.7.1). -->
  <procedures endings="Request Response Acknowledge">
    <!-- Another SGSN of the pool may answer these (§7.6). -->
    <procedure id="context" request="SGSN-Context-Request Identification-Request" timeout="30s" transmissions="6"
               same="gtp.seq_number gtp.message=gtp.message+1"/>
    <procedure id="request" request="request" where="gtp.seq_number" timeout="30s" transmissions="6"
               same="gtp.seq_number msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport"/>
    <answer message="Version-Not-Supported" outcome="rejected" text="the peer does not support this version"/>
    <answer message="response" where="gtp.cause >= 192" outcome="rejected"/>
    <answer message="response" outcome="succeeded"/>
    <!-- A response from another address, or through a NAT. -->
    <stray message="response" same="gtp.seq_number gtp.message=gtp.message+1"/>
    <error message="Error-Indication" name="User data" text="Error Indication: it went to a tunnel that its receiver does not know"/>
    <error message="Supported-Extension-Headers-Notification" name="Extension header"
           text="the receiver does not know an extension header that it must understand"/>
    <cause field="gtp.cause">
      192 Non-existent; 193 Invalid message format; 194 IMSI/IMEI not known; 195 MS is GPRS Detached;
      196 MS is not GPRS Responding; 197 MS Refuses; 198 Version not supported; 199 No resources available;
      200 Service not supported; 201 Mandatory IE incorrect; 202 Mandatory IE missing; 203 Optional IE incorrect;
      204 System failure; 205 Roaming restriction; 206 P-TMSI Signature mismatch; 207 GPRS connection suspended;
      208 Authentication failure; 209 User authentication failed; 210 Context not found;
      211 All dynamic PDP addresses are occupied; 212 No memory is available; 213 Relocation failure;
      214 Unknown mandatory extension header; 215 Semantic error in the TFT operation;
      216 Syntactic error in the TFT operation; 217 Semantic errors in packet filter(s);
      218 Syntactic errors in packet filter(s); 219 Missing or unknown APN; 220 Unknown PDP address or PDP type;
      221 PDP context without TFT already activated; 222 APN access denied - no subscription;
      223 APN Restriction type incompatibility with currently active PDP Contexts; 224 MS MBMS Capabilities Insufficient;
      225 Invalid Correlation-ID; 226 MBMS Bearer Context Superseded; 227 Bearer Control Mode violation;
      228 Collision with network initiated request; 229 APN Congestion; 230 Bearer handling not supported;
      231 Target access restricted for the subscriber; 232 UE is temporarily not reachable due to power saving;
      233 Relocation failure due to NAS message redirection
    </cause>
    <fault message="Echo-Response" where="msg.sport == 2123" changes="gtp.recovery" name="Restart"
           text="a new restart counter says that its sender has restarted"/>
  </procedures>

  <!-- On the control plane the second GSN Address is that of the user plane. An Error Indication has only that one. -->
  <sessions kind="subscriber" except="Echo-Request Echo-Response">
    <id name="imsi" title="IMSI" role="subject" value="e212.imsi" none="000000000000000"/>
    <transaction value="gtp.seq_number" request="request" answer="response"/>
    <id name="pdp-teid" title="TEID" value="gtp.header.teid" scope="receiver" none="0" message="request outcome"/>
    <id name="pdp-teid" title="TEID" value="gtp.teid_cp" scope="sender" none="0" assigned-by="CPCReq CPCResp"/>
    <id name="pdp-teid" title="TEID" value="gtp.teid_cp" at="first(gtp.gsn_address)" none="0" message="CPCReq CPCResp"
        assigned-by="CPCReq CPCResp"/>
    <id name="tunnel" role="link" value="gtp.teid_data" at="nth(gtp.gsn_address, 2)" none="0" message="CPCReq CPCResp UPCReq UPCResp"
        assigned-by="CPCReq CPCResp"/>
    <id name="tunnel" role="reference" value="gtp.teid_data" at="gtp.gsn_address" none="0" message="Error-Indication"/>
    <id name="tunnel" role="reference" value="gtp.header.teid" scope="receiver" none="0" message="End-Marker"/>
    <id name="address" role="link" value="gtp.user_ipv4" none="0.0.0.0" message="CPCResp" assigned-by="CPCResp"/>
    <id name="address" role="link" value="gtp.user_ipv6" none="::" message="CPCResp" assigned-by="CPCResp"/>
    <id name="number" role="label" value="e164.msisdn"/>
    <id name="imei" role="label" value="gtp.ext_imeisv"/>
    <release ids="tunnel address" message="DPCResp"/>
  </sessions>

  <!-- The mandatory IEs of §7, but for the messages of MBMS, and of TS 29.281 §7. A rejection needs only its Cause. -->
  <mandatory message="outcome" elements="Cause"/>
  <mandatory message="Echo-Response" elements="Recovery"/>
  <mandatory message="Error-Indication" elements="TEID-Data-I GSN-Address"/>
  <mandatory message="Supported-Extension-Headers-Notification" elements="Extension-Header-Type-List"/>
  <mandatory message="Create-PDP-Context-Request" elements="TEID-Data-I NSAPI GSN-Address QoS-Profile"/>
  <mandatory message="Update-PDP-Context-Request Delete-PDP-Context-Request" elements="NSAPI"/>
  <!-- An SGSN gives its addresses and its TEID together; a GGSN gives neither. -->
  <mandatory message="Update-PDP-Context-Request" elements="TEID-Data-I QoS-Profile" if="GSN-Address"/>
  <mandatory message="Update-PDP-Context-Request" elements="GSN-Address" if="TEID-Data-I"/>
  <mandatory message="PDU-Notification-Request" elements="IMSI TEID-Control-Plane End-User-Address APN GSN-Address"/>
  <mandatory message="PDU-Notification-Reject-Request" elements="Cause TEID-Control-Plane End-User-Address APN"/>
  <mandatory message="Initiate-PDP-Context-Activation-Request" elements="NSAPI QoS-Profile Correlation-ID"/>
  <mandatory message="Send-Routeing-Information-For-GPRS-Request Failure-Report-Request UE-Registration-Query-Request"
             elements="IMSI"/>
  <mandatory message="Send-Routeing-Information-For-GPRS-Response UE-Registration-Query-Response"
             elements="IMSI"
             if="Cause" where="gtp.cause in {128..191}"/>
  <mandatory message="Note-MS-GPRS-Present-Request" elements="IMSI GSN-Address"/>
  <mandatory message="Identification-Request" elements="RAI P-TMSI"/>
  <mandatory message="SGSN-Context-Request" elements="RAI TEID-Control-Plane GSN-Address"/>
  <mandatory message="Forward-Relocation-Request"
             elements="TEID-Control-Plane RANAP-Cause MM-Context GSN-Address Target-Identification UTRAN-Transparent-Container"/>
  <mandatory message="Forward-SRNS-Context" elements="RAB-Context"/>
  <mandatory message="RAN-Information-Relay" elements="RAN-Transparent-Container"/>
  <mandatory message="MS-Info-Change-Notification-Request" elements="RAT-Type"/>
  <conditional message="Create-PDP-Context-Response" elements="TEID-Data-I GSN-Address" because="it accepts"
               if="Cause" where="gtp.cause in {128..191}"/>
</protocol>
