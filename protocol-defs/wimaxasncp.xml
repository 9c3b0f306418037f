<?xml version="1.0" encoding="UTF-8"?>
<!--
  The control plane of a WiMAX access service network, on R6 and R4 (WiMAX Forum NWG Stage 3, Release 1.0). Messages and
  TLVs have the numbers of version 1.2.1, which is also Wireshark's default.
-->
<protocol name="wimaxasncp" title="WiMAX ASN Control Plane (R6)">
  <recognise udp="2231"/>

  <repeat within="30s"/>

  <binary>
    <int name="wimaxasncp.version" bits="8" is="1"/>
    <int name="wimaxasncp.flags" alias="Flags" bits="8"/>
    <int name="wimaxasncp.function_type" alias="Function" bits="8"/>
    <int name="wimaxasncp.opid" alias="OpID" bits="3" default="1"/>
    <int name="wimaxasncp.message_type" alias="Type" bits="5"/>
    <int name="wimaxasncp.length" bits="16" role="length" varies="true"/>
    <bytes name="wimaxasncp.msid" alias="MSID" size="6"/>
    <int name="wimaxasncp.reserved1" bits="32"/>
    <int name="wimaxasncp.transaction_id" alias="Transaction" bits="16" varies="true"/>
    <int name="wimaxasncp.reserved2" bits="16"/>
    <elements of="tlv"/>
  </binary>

  <element-set name="tlv">
    <header>
      <int name="wimaxasncp.tlv.type" alias="TLV" bits="16" role="type"/>
      <int name="wimaxasncp.tlv.length" bits="16" role="length" varies="true"/>
    </header>
    <element name="Accept-Reject-Indicator" type="1">
      <int name="wimaxasncp.tlv.Accept_Reject_Indicator.value" bits="8"/> <end/>
    </element>
    <element name="Action-Code" type="3"> <int name="wimaxasncp.tlv.Action_Code.value" bits="16"/> <end/> </element>
    <element name="AK" type="5"> <bytes name="wimaxasncp.tlv.AK.value" varies="true"/> </element>
    <element name="AK-Context" type="6"> <elements of="tlv"/> </element>
    <element name="AK-ID" type="7"> <bytes name="wimaxasncp.tlv.AK_ID.value" varies="true"/> </element>
    <element name="AK-SN" type="9"> <int name="wimaxasncp.tlv.AK_SN.value" bits="8" varies="true"/> <end/> </element>
    <element name="Anchor-MM-Context" type="11"> <elements of="tlv"/> </element>
    <element name="Authentication-Complete" type="17"> <elements of="tlv"/> </element>
    <element name="Authentication-Result" type="18">
      <int name="wimaxasncp.tlv.Authentication_Result.value" bits="8"/> <end/>
    </element>
    <element name="Authenticator-Identifier" type="19">
      <bytes name="wimaxasncp.authenticator_identifier" length="4 6 16"/>
    </element>
    <element name="BE-Data-Delivery-Service" type="24"> <elements of="tlv"/> </element>
    <element name="BS-ID" type="25"> <bytes name="wimaxasncp.bs_id" length="4 6 16"/> </element>
    <element name="BS-Info" type="26"> <elements of="tlv"/> </element>
    <element name="CID" type="29"> <int name="wimaxasncp.tlv.CID.value" bits="16" varies="true"/> <end/> </element>
    <element name="CMAC-KEY-COUNT" type="34">
      <int name="wimaxasncp.tlv.CMAC_KEY_COUNT.value" bits="16" varies="true"/> <end/>
    </element>
    <element name="Context-Purpose-Indicator" type="36">
      <int name="wimaxasncp.tlv.Context_Purpose_Indicator.value" bits="32"/> <end/>
    </element>
    <element name="Data-Path-ID" type="44">
      <int name="wimaxasncp.tlv.Data_Path_ID.value" bits="32" varies="true"/> <end/>
    </element>
    <element name="Data-Path-Info" type="45"> <elements of="tlv"/> </element>
    <element name="Data-Path-Type" type="47"> <int name="wimaxasncp.tlv.Data_Path_Type.value" bits="8"/> <end/> </element>
    <element name="DCD-Setting" type="49"> <elements of="tlv"/> </element>
    <element name="DHCP-Proxy-Info" type="54"> <elements of="tlv"/> </element>
    <element name="DHCP-Relay-Info" type="56"> <elements of="tlv"/> </element>
    <element name="DHCP-Server-List" type="58"> <elements of="tlv"/> </element>
    <element name="EAP-Payload" type="62"> <bytes name="wimaxasncp.tlv.EAP_Payload.value" varies="true"/> </element>
    <element name="ERT-VR-Data-Delivery-Service" type="64"> <elements of="tlv"/> </element>
    <element name="PPAC" type="65"> <elements of="tlv"/> </element>
    <element name="Failure-Indication" type="69">
      <int name="wimaxasncp.tlv.Failure_Indication.value" bits="8" alias="Failure"/> <end/>
    </element>
    <element name="Full-DCD-Setting" type="72"> <elements of="tlv"/> </element>
    <element name="Full-UCD-Setting" type="73"> <elements of="tlv"/> </element>
    <element name="HO-Type" type="79"> <int name="wimaxasncp.tlv.HO_Type.value" bits="32"/> <end/> </element>
    <element name="IDLE-Mode-Info" type="80"> <elements of="tlv"/> </element>
    <element name="Key-Change-Indicator" type="86">
      <int name="wimaxasncp.tlv.Key_Change_Indicator.value" bits="8"/> <end/>
    </element>
    <element name="MIP4-Info" type="96"> <elements of="tlv"/> </element>
    <element name="MS-Authorization-Context" type="100"> <elements of="tlv"/> </element>
    <element name="MS-FA-Context" type="101"> <elements of="tlv"/> </element>
    <element name="MS-ID" type="102"> <bytes name="wimaxasncp.tlv.MS_ID.value" length="6"/> </element>
    <element name="MS-Info" type="103"> <elements of="tlv"/> </element>
    <element name="MS-NAI" type="105"> <text name="wimaxasncp.tlv.MS_NAI.value" alias="NAI"/> </element>
    <element name="MS-Security-Context" type="107"> <elements of="tlv"/> </element>
    <element name="MS-Security-History" type="108"> <elements of="tlv"/> </element>
    <element name="Network-Exit-Indicator" type="109">
      <int name="wimaxasncp.tlv.Network_Exit_Indicator.value" bits="8"/> <end/>
    </element>
    <element name="Newer-TEK-Parameters" type="110"> <elements of="tlv"/> </element>
    <element name="NRT-VR-Data-Delivery-Service" type="111"> <elements of="tlv"/> </element>
    <element name="Older-TEK-Parameters" type="112"> <elements of="tlv"/> </element>
    <element name="Packet-Classification-Rule-Media-Flow-Description" type="114"> <elements of="tlv"/> </element>
    <element name="Paging-Information" type="119"> <elements of="tlv"/> </element>
    <element name="PHS-Rule" type="127"> <elements of="tlv"/> </element>
    <element name="PPAQ" type="131"> <elements of="tlv"/> </element>
    <element name="QoS-Parameters" type="141"> <elements of="tlv"/> </element>
    <element name="REG-Context" type="144"> <elements of="tlv"/> </element>
    <element name="Registration-Type" type="145">
      <int name="wimaxasncp.tlv.Registration_Type.value" bits="32"/> <end/>
    </element>
    <element name="Reservation-Action" type="151">
      <int name="wimaxasncp.tlv.Reservation_Action.value" bits="16"/> <end/>
    </element>
    <element name="Reservation-Result" type="152">
      <int name="wimaxasncp.tlv.Reservation_Result.value" bits="16"/> <end/>
    </element>
    <element name="Response-Code" type="153"> <int name="wimaxasncp.tlv.Response_Code.value" bits="8"/> <end/> </element>
    <element name="Result-Code" type="154"> <int name="wimaxasncp.tlv.Result_Code.value" bits="8"/> <end/> </element>
    <element name="RRM-BS-Info" type="159"> <elements of="tlv"/> </element>
    <element name="RRM-BS-MS-PHY-Quality-Info" type="160"> <elements of="tlv"/> </element>
    <element name="RT-VR-Data-Delivery-Service" type="165"> <elements of="tlv"/> </element>
    <element name="SA-Descriptor" type="170"> <elements of="tlv"/> </element>
    <element name="SBC-Context" type="174"> <elements of="tlv"/> </element>
    <element name="SDU-Info" type="176"> <elements of="tlv"/> </element>
    <element name="Serving-Target-Indicator" type="182">
      <int name="wimaxasncp.tlv.Serving_Target_Indicator.value" bits="8"/> <end/>
    </element>
    <element name="SFID" type="184">
      <int name="wimaxasncp.tlv.SFID.value" bits="32" alias="SFID" varies="true"/> <end/>
    </element>
    <element name="SF-Info" type="185"> <elements of="tlv"/> </element>
    <element name="UGS-Data-Delivery-Service" type="196"> <elements of="tlv"/> </element>
    <element name="Accounting-Context" type="204"> <elements of="tlv"/> </element>
    <element name="Accounting-Session-Flow-Volume-Counts" type="244"> <elements of="tlv"/> </element>
    <element name="Accounting-Bulk-Session-Flow" type="246"> <elements of="tlv"/> </element>
    <element name="Time-of-Day-Tariff-Switch" type="253"> <elements of="tlv"/> </element>
    <element name="MIP4-Security-Info" type="266"> <elements of="tlv"/> </element>
    <element name="Destination-Identifier" type="271">
      <bytes name="wimaxasncp.destination_identifier" length="4 6 16"/>
    </element>
    <element name="Source-Identifier" type="272"> <bytes name="wimaxasncp.source_identifier" length="4 6 16"/> </element>
    <element name="Maximum-MAC-Data-per-Frame-Support" type="296"> <elements of="tlv"/> </element>
    <element name="Security-Negotiation-Parameters" type="321"> <elements of="tlv"/> </element>
    <element name="ARQ-Context" type="344"> <elements of="tlv"/> </element>
  </element-set>

  <names by="wimaxasncp.function_type wimaxasncp.message_type" otherwise="Message-">
    <name is="RR-Req" value="1 1" also="RR_Req request"/>
    <name is="RR-Rsp" value="1 2" also="RR_Rsp response"/>
    <name is="RR-Ack" value="1 3" also="RR_Ack ack"/>
    <name is="HO-Req" value="2 1" also="HO_Req request"/>
    <name is="HO-Rsp" value="2 2" also="HO_Rsp response"/>
    <name is="HO-Ack" value="2 3" also="HO_Ack ack"/>
    <name is="HO-Cnf" value="2 4" also="HO_Cnf"/>
    <name is="HO-Complete" value="2 5" also="HO_Complete"/>
    <name is="HO-Directive" value="2 6" also="HO_Directive"/>
    <name is="HO-Directive-Rsp" value="2 7" also="HO_Directive_Rsp response"/>
    <name is="Path-Dereg-Req" value="3 1" also="Path_Dereg_Req request"/>
    <name is="Path-Dereg-Rsp" value="3 2" also="Path_Dereg_Rsp response"/>
    <name is="Path-Dereg-Ack" value="3 3" also="Path_Dereg_Ack ack"/>
    <name is="Path-Modification-Req" value="3 4" also="Path_Modification_Req request"/>
    <name is="Path-Modification-Rsp" value="3 5" also="Path_Modification_Rsp response"/>
    <name is="Path-Modification-Ack" value="3 6" also="Path_Modification_Ack ack"/>
    <name is="Path-Prereg-Req" value="3 7" also="Path_Prereg_Req request"/>
    <name is="Path-Prereg-Rsp" value="3 8" also="Path_Prereg_Rsp response"/>
    <name is="Path-Prereg-Ack" value="3 9" also="Path_Prereg_Ack ack"/>
    <name is="Path-Reg-Req" value="3 10" also="Path_Reg_Req request"/>
    <name is="Path-Reg-Rsp" value="3 11" also="Path_Reg_Rsp response"/>
    <name is="Path-Reg-Ack" value="3 12" also="Path_Reg_Ack ack"/>
    <name is="Context-Req" value="4 1" also="Context_Req request"/>
    <name is="Context-Rpt" value="4 2" also="Context_Rpt"/>
    <name is="Context-Ack" value="4 3" also="Context_Ack ack"/>
    <name is="CMAC-Key-Count-Update" value="4 4" also="CMAC_Key_Count_Update"/>
    <name is="CMAC-Key-Count-Update-Ack" value="4 5" also="CMAC_Key_Count_Update_Ack ack"/>
    <name is="Prepaid-Request" value="4 8" also="Prepaid_Request"/>
    <name is="Prepaid-Notify" value="4 9" also="Prepaid_Notify"/>
    <name is="Anchor-DPF-HO-Req" value="5 1" also="Anchor_DPF_HO_Req request"/>
    <name is="Anchor-DPF-HO-Trigger" value="5 2" also="Anchor_DPF_HO_Trigger"/>
    <name is="Anchor-DPF-HO-Rsp" value="5 3" also="Anchor_DPF_HO_Rsp response"/>
    <name is="Anchor-DPF-Relocate-Req" value="5 4" also="Anchor_DPF_Relocate_Req request"/>
    <name is="Anchor-DPF-Relocate-Rsp" value="5 5" also="Anchor_DPF_Relocate_Rsp response"/>
    <name is="FA-Register-Req" value="5 6" also="FA_Register_Req request"/>
    <name is="FA-Register-Rsp" value="5 7" also="FA_Register_Rsp response"/>
    <name is="FA-Revoke-Req" value="5 8" also="FA_Revoke_Req request"/>
    <name is="FA-Revoke-Rsp" value="5 9" also="FA_Revoke_Rsp response"/>
    <name is="Anchor-DPF-Release-Req" value="5 10" also="Anchor_DPF_Release_Req request"/>
    <name is="Relocation-Ready-Req" value="5 11" also="Relocation_Ready_Req request"/>
    <name is="Relocation-Ready-Rsp" value="5 12" also="Relocation_Ready_Rsp response"/>
    <name is="Paging-Announce" value="6 1" also="Paging_Announce"/>
    <name is="Delete-MS-Entry-Req" value="6 2" also="Delete_MS_Entry_Req request"/>
    <name is="PC-Relocation-Ind" value="6 3" also="PC_Relocation_Ind"/>
    <name is="PC-Relocation-Ack" value="6 4" also="PC_Relocation_Ack ack"/>
    <name is="PHY-Parameters-Req" value="7 1" also="PHY_Parameters_Req request"/>
    <name is="PHY-Parameters-Rpt" value="7 2" also="PHY_Parameters_Rpt"/>
    <name is="Spare-Capacity-Req" value="7 3" also="Spare_Capacity_Req request"/>
    <name is="Spare-Capacity-Rpt" value="7 4" also="Spare_Capacity_Rpt"/>
    <name is="Neighbor-BS-Resource-Status-Update" value="7 5" also="Neighbor_BS_Resource_Status_Update"/>
    <name is="Radio-Config-Update-Req" value="7 6" also="Radio_Config_Update_Req request"/>
    <name is="Radio-Config-Update-Rpt" value="7 7" also="Radio_Config_Update_Rpt"/>
    <name is="Radio-Config-Update-Ack" value="7 8" also="Radio_Config_Update_Ack ack"/>
    <name is="AR-EAP-Start" value="8 1" also="AR_EAP_Start"/>
    <name is="AR-EAP-Transfer" value="8 2" also="AR_EAP_Transfer AuthRelay_EAP_Transfer"/>
    <name is="Bulk-Interim-Update" value="8 3" also="Bulk_Interim_Update"/>
    <name is="Bulk-Interim-Update-Ack" value="8 4" also="Bulk_Interim_Update_Ack ack"/>
    <name is="MS-PreAttachment-Req" value="9 1" also="MS_PreAttachment_Req request"/>
    <name is="MS-PreAttachment-Rsp" value="9 2" also="MS_PreAttachment_Rsp response"/>
    <name is="MS-PreAttachment-Ack" value="9 3" also="MS_PreAttachment_Ack ack"/>
    <name is="MS-Attachment-Req" value="9 4" also="MS_Attachment_Req request"/>
    <name is="MS-Attachment-Rsp" value="9 5" also="MS_Attachment_Rsp response"/>
    <name is="MS-Attachment-Ack" value="9 6" also="MS_Attachment_Ack ack"/>
    <name is="Key-Change-Directive" value="9 7" also="Key_Change_Directive"/>
    <name is="Key-Change-Cnf" value="9 8" also="Key_Change_Cnf"/>
    <name is="Key-Change-Ack" value="9 9" also="Key_Change_Ack ack"/>
    <name is="Relocation-Complete-Req" value="9 10" also="Relocation_Complete_Req request"/>
    <name is="Relocation-Complete-Rsp" value="9 11" also="Relocation_Complete_Rsp response"/>
    <name is="Relocation-Complete-Ack" value="9 12" also="Relocation_Complete_Ack ack"/>
    <name is="Relocation-Notify" value="9 13" also="Relocation_Notify"/>
    <name is="Relocation-Req" value="9 14" also="Relocation_Req request"/>
    <name is="Relocation-Rsp" value="9 15" also="Relocation_Rsp response"/>
    <name is="NetExit-MS-State-Change-Req" value="9 16" also="NetExit_MS_State_Change_Req request"/>
    <name is="NetExit-MS-State-Change-Rsp" value="9 17" also="NetExit_MS_State_Change_Rsp response"/>
    <name is="IM-Entry-State-Change-Req" value="10 1" also="IM_Entry_State_Change_Req request"/>
    <name is="IM-Entry-State-Change-Rsp" value="10 2" also="IM_Entry_State_Change_Rsp response"/>
    <name is="IM-Entry-State-Change-Ack" value="10 3" also="IM_Entry_State_Change_Ack ack"/>
    <name is="IM-Exit-State-Change-Req" value="10 4" also="IM_Exit_State_Change_Req request"/>
    <name is="IM-Exit-State-Change-Rsp" value="10 5" also="IM_Exit_State_Change_Rsp response"/>
    <name is="Initiate-Paging-Req" value="10 6" also="Initiate_Paging_Req request"/>
    <name is="Initiate-Paging-Rsp" value="10 7" also="Initiate_Paging_Rsp response"/>
    <name is="LU-Req" value="10 8" also="LU_Req request"/>
    <name is="LU-Rsp" value="10 9" also="LU_Rsp response"/>
    <name is="LU-Cnf" value="10 10" also="LU_Cnf"/>
    <name is="Hot-lining-Req" value="11 1" also="Hot_lining_Req request"/>
    <name is="Hot-lining-Rsp" value="11 2" also="Hot_lining_Rsp response"/>
  </names>

  <!-- Any message may come back with a Failure Indication. -->
  <procedures endings="Req Rsp Rpt Ack">
    <procedure id="unconfirmed" request="Delete-MS-Entry-Req Anchor-DPF-Release-Req" where="not wimaxasncp.tlv.Failure_Indication.value"
               timeout="10s" optional="true"
               same="wimaxasncp.msid wimaxasncp.function_type wimaxasncp.transaction_id msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="request" request="request" where="not wimaxasncp.tlv.Failure_Indication.value" timeout="10s"
               same="wimaxasncp.msid wimaxasncp.function_type wimaxasncp.transaction_id msg.src=msg.dst msg.dst=msg.src"/>
    <answer where="wimaxasncp.tlv.Failure_Indication.value" outcome="rejected"/>
    <answer message="response" outcome="rejected"
            where="wimaxasncp.tlv.Reservation_Result.value > 0 or wimaxasncp.tlv.Result_Code.value in {1, 2, 4, 5}
                   or wimaxasncp.tlv.Accept_Reject_Indicator.value == 1"/>
    <answer message="response ack Context-Rpt PHY-Parameters-Rpt Spare-Capacity-Rpt Radio-Config-Update-Rpt" outcome="succeeded"/>
    <error where="wimaxasncp.tlv.Authentication_Result.value == 1" name="Authentication" text="the authentication failed"/>
    <cause field="wimaxasncp.tlv.Failure_Indication.value">
      0 Unspecified error; 1 Incompatible version number; 2 Invalid function type; 3 Invalid message type; 4 Unknown MSID;
      5 Transaction failure; 6 Unknown source identifier; 7 Unknown destination identifier; 8 Invalid message header;
      16 Invalid message format; 17 Mandatory TLV missing; 18 TLV value invalid; 19 Unsupported options;
      32 Timer expired without response; 48 Requested context unavailable; 49 Authorization failure; 50 Registration failure;
      51 No resources; 52 Rejected by the MS; 53 Authenticator relocated
    </cause>
    <cause field="max(wimaxasncp.tlv.Reservation_Result.value)" group="reservation">
      1 No resources; 2 Denied by policy; 3 Requests for other flows failed; 4 Unspecified; 5 Denied because of the MS
    </cause>
    <cause field="max(wimaxasncp.tlv.Result_Code.value)" group="result">
      1 No resources; 2 Not supported; 4 Multiple not supported; 5 Request failure
    </cause>
    <procedure id="ack" request="response" timeout="10s" counted="false" optional="true"
               same="wimaxasncp.msid wimaxasncp.function_type wimaxasncp.transaction_id msg.src=msg.dst msg.dst=msg.src">
      <answer message="ack" outcome="succeeded"/>
    </procedure>
  </procedures>

  <mandatory message="MS-PreAttachment-Req MS-Attachment-Req" elements="MS-Info"/>
  <mandatory message="AR-EAP-Transfer" elements="EAP-Payload"/>

  <sessions kind="subscriber">
    <id name="msid" title="MSID" value="MSID" none="000000000000"/>
  </sessions>
</protocol>
