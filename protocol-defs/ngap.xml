<?xml version="1.0" encoding="UTF-8"?>
<!--
  NGAP (3GPP TS 38.413) in aligned PER (X.691): the envelope, and the IEs that tie messages together. An IE whose
  content is "value" is known by its id and not opened. A list starts with its number of items less one, here called
  "last".
-->
<protocol name="ngap" title="NG Application Protocol">
  <recognise sctp="38412" ppid="60"/>

  <binary>
    <int bits="1" is="0"/>
    <int name="ngap.NGAP_PDU" alias="PDU" bits="2" valid="0..2"/>
    <int bits="5" is="0"/>
    <int name="ngap.procedureCode" alias="Procedure" bits="8"/>
    <int name="ngap.procedure_criticality" bits="2" valid="0..2"/>
    <align/>
    <sized form="per-length">
      <!-- A private message has another kind of list. -->
      <if test="ngap.procedureCode != 31"> <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/> </if>
    </sized>
    <end/>
  </binary>

  <!-- The rules of NAS look for these connections, and for the classes "opening" and "closing". -->
  <connection name="ngap.connection" alias="Connection" varies="true" id="ngap.RAN_UE_NGAP_ID" opened-by="opening"/>
  <!-- NAS is told that it is no copy, and its way: 1 down, 2 up, 3 up as the first. What was not delivered is not read again. -->
  <layout name="nas">
    <switch on="ngap.procedureCode">
      <case value="15"> <encloses protocol="nas-5gs" tells="0 3"/> </case>
      <case value="46"> <encloses protocol="nas-5gs" tells="0 2"/> </case>
      <case value="19"/>
      <case> <encloses protocol="nas-5gs" tells="0 1"/> </case>
    </switch>
  </layout>

  <layout name="amf-id"> <int name="ngap.AMF_UE_NGAP_ID" alias="AMF-UE-ID" form="counted" bits="3" varies="true"/> </layout>
  <layout name="ran-id"> <int name="ngap.RAN_UE_NGAP_ID" alias="RAN-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="connections">
    <int name="connections" form="per-length"/>
    <repeat count="connections">
      <int bits="1"/> <int name="has_first" bits="1"/> <int name="has_second" bits="1"/> <int name="has_extensions" bits="1"/>
      <if test="has_first"> <use layout="amf-id"/> </if> <if test="has_second"> <use layout="ran-id"/> </if>
      <if test="has_extensions"> <align/> <use layout="extensions"/> </if>
    </repeat>
  </layout>

  <element-set name="ie">
    <header>
      <int name="ngap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="AllowedNSSAI" type="0"> <bytes name="value"/> </element>
    <element name="AMFName" type="1">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="ngap.AMFName" size="last + 1"/>
    </element>
    <element name="AMF-UE-NGAP-ID" type="10"> <use layout="amf-id"/> </element>
    <element name="Cause" type="15">
      <int name="ngap.Cause" alias="Cause" bits="3"/>
      <switch on="ngap.Cause">
        <case value="0">
          <int name="extended" bits="1"/>
          <if test="extended"> <int name="added" bits="7"/> <let name="ngap.radioNetwork" value="45 + added"/> </if>
          <else> <int name="ngap.radioNetwork" bits="6"/> </else>
        </case>
        <case value="1">
          <int name="extended" bits="1"/>
          <if test="extended"> <int name="added" bits="7"/> <let name="ngap.transport" value="2 + added"/> </if>
          <else> <int name="ngap.transport" bits="1"/> </else>
        </case>
        <case value="2">
          <int name="extended" bits="1"/>
          <if test="extended"> <int name="added" bits="7"/> <let name="ngap.nas" value="4 + added"/> </if>
          <else> <int name="ngap.nas" bits="2"/> </else>
        </case>
        <case value="3">
          <int name="extended" bits="1"/>
          <if test="extended"> <int name="added" bits="7"/> <let name="ngap.protocol" value="7 + added"/> </if>
          <else> <int name="ngap.protocol" bits="3"/> </else>
        </case>
        <case value="4">
          <int name="extended" bits="1"/>
          <if test="extended"> <int name="added" bits="7"/> <let name="ngap.misc" value="6 + added"/> </if>
          <else> <int name="ngap.misc" bits="3"/> </else>
        </case>
      </switch>
    </element>
    <element name="CriticalityDiagnostics" type="19"> <bytes name="value"/> </element>
    <element name="DefaultPagingDRX" type="21"> <bytes name="value"/> </element>
    <element name="FiveG-S-TMSI" type="26"> <bytes name="value"/> </element>
    <element name="GlobalRANNodeID" type="27"> <bytes name="value"/> </element>
    <element name="GUAMI" type="28"> <bytes name="value"/> </element>
    <element name="HandoverType" type="29">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="ngap.HandoverType" value="3 + added"/> </if>
      <else> <int name="ngap.HandoverType" bits="2"/> </else>
    </element>
    <element name="NAS-PDU" type="38">
      <sized form="per-length"> <use layout="nas"/> <bytes name="ngap.NAS_PDU" varies="true"/> </sized>
    </element>
    <element name="NewAMF-UE-NGAP-ID" type="40"> <use layout="amf-id"/> </element>
    <element name="PDUSessionResourceAdmittedList" type="53"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceHandoverList" type="59"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceListHORqd" type="61"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceModifyListModReq" type="64">
      <peek> <use layout="sessions-to-modify"/> </peek> <bytes name="value"/>
    </element>
    <element name="PDUSessionResourceReleasedListRelRes" type="70"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceSetupListCxtReq" type="71"> <use layout="sessions-to-set-up"/> </element>
    <element name="PDUSessionResourceSetupListHOReq" type="73">
      <peek> <use layout="sessions-to-hand-over"/> </peek> <bytes name="value"/>
    </element>
    <element name="PDUSessionResourceSetupListSUReq" type="74"> <use layout="sessions-to-set-up"/> </element>
    <element name="PDUSessionResourceSetupListSURes" type="75"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceToBeSwitchedDLList" type="76"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceSwitchedList" type="77"> <bytes name="value"/> </element>
    <element name="PDUSessionResourceToReleaseListRelCmd" type="79"> <bytes name="value"/> </element>
    <element name="PLMNSupportList" type="80"> <bytes name="value"/> </element>
    <element name="RANNodeName" type="82">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="ngap.RANNodeName" size="last + 1"/>
    </element>
    <element name="RAN-UE-NGAP-ID" type="85"> <use layout="ran-id"/> </element>
    <element name="RelativeAMFCapacity" type="86"> <int name="ngap.RelativeAMFCapacity" bits="8"/> </element>
    <element name="ResetType" type="88">
      <int name="ngap.ResetType" bits="2"/> <if test="ngap.ResetType == 1"> <use layout="connections"/> </if>
    </element>
    <element name="RRCEstablishmentCause" type="90">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="ngap.RRCEstablishmentCause" value="10 + added"/> </if>
      <else> <int name="ngap.RRCEstablishmentCause" bits="4"/> </else>
    </element>
    <element name="SecurityContext" type="93"> <bytes name="value"/> </element>
    <element name="SecurityKey" type="94"> <bytes name="value"/> </element>
    <element name="ServedGUAMIList" type="96"> <bytes name="value"/> </element>
    <element name="SourceAMF-UE-NGAP-ID" type="100"> <use layout="amf-id"/> </element>
    <element name="SourceToTarget-TransparentContainer" type="101"> <bytes name="value"/> </element>
    <element name="SupportedTAList" type="102"> <bytes name="value"/> </element>
    <element name="TAIListForPaging" type="103"> <bytes name="value"/> </element>
    <element name="TargetID" type="105"> <bytes name="value"/> </element>
    <element name="TargetToSource-TransparentContainer" type="106"> <bytes name="value"/> </element>
    <element name="TimeToWait" type="107">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="ngap.TimeToWait" value="6 + added"/> </if>
      <else> <int name="ngap.TimeToWait" bits="3"/> </else>
    </element>
    <element name="UEAggregateMaximumBitRate" type="110"> <bytes name="value"/> </element>
    <element name="UE-associatedLogicalNG-connectionList" type="111"> <use layout="connections"/> </element>
    <element name="UEContextRequest" type="112"> <bytes name="value"/> </element>
    <element name="UE-NGAP-IDs" type="114">
      <int name="ngap.UE_NGAP_IDs" bits="2"/>
      <switch on="ngap.UE_NGAP_IDs">
        <case value="0"> <int bits="2"/> <use layout="amf-id"/> <use layout="ran-id"/> </case>
        <case value="1"> <use layout="amf-id"/> </case>
      </switch>
    </element>
    <element name="UEPagingIdentity" type="115">
      <peek>
        <int name="other_identity" bits="1"/> <int bits="2"/> <int name="amf" bits="16"/> <align/> <int name="tmsi" bits="32"/>
        <if test="not other_identity"> <let name="ngap.s_tmsi" value="amf * 0x100000000 + tmsi" varies="true"/> </if>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="UERadioCapability" type="117"> <bytes name="value"/> </element>
    <element name="UESecurityCapabilities" type="119"> <bytes name="value"/> </element>
    <element name="UserLocationInformation" type="121"> <bytes name="value"/> </element>
    <element name="UERetentionInformation" type="147"> <bytes name="value"/> </element>
  </element-set>

  <!-- The transfer of each session is itself a list of IEs. -->
  <layout name="sessions-to-set-up">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_nas" bits="1"/> <int name="has_extensions" bits="1"/> <align/>
      <int name="session" bits="8"/>
      <if test="has_nas"> <sized form="per-length"> <use layout="nas"/> <bytes name="nas"/> </sized> </if>
      <int bits="1"/> <int name="has_sd" bits="1"/> <int name="slice_has_extensions" bits="1"/> <int name="sst" bits="8"/>
      <align/>
      <if test="has_sd"> <int name="sd" bits="24"/> </if>
      <if test="slice_has_extensions"> <use layout="extensions"/> </if>
      <sized form="per-length"> <int bits="8"/> <int bits="16" role="count"/> <elements of="transfer"/> </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="sessions-to-modify">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_nas" bits="1"/> <int name="has_extensions" bits="1"/> <align/> <int bits="8"/>
      <if test="has_nas"> <sized form="per-length"> <use layout="nas"/> </sized> </if>
      <sized form="per-length"/>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="extensions">
    <int name="last_extension" bits="16" valid="0..15"/>
    <repeat count="last_extension + 1">
      <int name="ngap.id" bits="16"/> <int bits="8"/> <sized form="per-length"> <bytes name="extension"/> </sized>
    </repeat>
  </layout>
  <element-set name="transfer">
    <header>
      <int name="ngap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="PDUSessionAggregateMaximumBitRate" type="130"> <bytes name="value"/> </element>
    <element name="PDUSessionType" type="134"> <bytes name="value"/> </element>
    <element name="QosFlowSetupRequestList" type="136"> <bytes name="value"/> </element>
    <element name="UL-NGU-UP-TNLInformation" type="139">
      <peek> <int bits="4"/> <use layout="uplink-tunnel"/> </peek> <bytes name="value"/>
    </element>
  </element-set>

  <names by="ngap.NGAP_PDU ngap.procedureCode" otherwise="Procedure-">
    <class is="initiating" value="0 *"/>
    <class is="response" value="1..2 *" also="outcome"/>
    <class is="success" value="1 *"/>
    <class is="failure" value="2 *"/>
    <class is="opening" value="0 15"/>
    <class is="opening" value="1 13"/>
    <class is="opening" value="0 25"/>
    <class is="opening" value="0 57"/>
    <class is="closing" value="0 41..42"/>
    <class is="closing" value="1 41"/>
    <class is="closing" value="0 12"/>
    <class is="closing" value="0 19"/>
    <class is="closing" value="0 9"/>
    <class is="closing" value="2 14"/>
    <class is="closing" value="0 36"/>
    <class is="closing" value="0 59"/>
    <name is="AMF-Configuration-Update" value="0 0" also="AMFConfigurationUpdate request"/>
    <name is="AMF-Configuration-Update-Acknowledge" value="1 0" also="AMFConfigurationUpdateAcknowledge"/>
    <name is="AMF-Configuration-Update-Failure" value="2 0" also="AMFConfigurationUpdateFailure"/>
    <name is="AMF-Status-Indication" value="0 1" also="AMFStatusIndication"/>
    <name is="Cell-Traffic-Trace" value="0 2" also="CellTrafficTrace"/>
    <name is="Deactivate-Trace" value="0 3" also="DeactivateTrace"/>
    <name is="Downlink-NAS-Transport" value="0 4" also="DownlinkNASTransport"/>
    <name is="Downlink-Non-UE-Associated-NRPPa-Transport" value="0 5" also="DownlinkNonUEAssociatedNRPPaTransport"/>
    <name is="Downlink-RAN-Configuration-Transfer" value="0 6" also="DownlinkRANConfigurationTransfer"/>
    <name is="Downlink-RAN-Status-Transfer" value="0 7" also="DownlinkRANStatusTransfer"/>
    <name is="Downlink-UE-Associated-NRPPa-Transport" value="0 8" also="DownlinkUEAssociatedNRPPaTransport"/>
    <name is="Error-Indication" value="0 9" also="ErrorIndication"/>
    <name is="Handover-Cancel" value="0 10" also="HandoverCancel request"/>
    <name is="Handover-Cancel-Acknowledge" value="1 10" also="HandoverCancelAcknowledge"/>
    <name is="Handover-Notify" value="0 11" also="HandoverNotify"/>
    <name is="Handover-Required" value="0 12" also="HandoverRequired request"/>
    <name is="Handover-Command" value="1 12" also="HandoverCommand"/>
    <name is="Handover-Preparation-Failure" value="2 12" also="HandoverPreparationFailure"/>
    <name is="Handover-Request" value="0 13" also="HandoverRequest request"/>
    <name is="Handover-Request-Acknowledge" value="1 13" also="HandoverRequestAcknowledge"/>
    <name is="Handover-Failure" value="2 13" also="HandoverFailure"/>
    <name is="Initial-Context-Setup-Request" value="0 14" also="InitialContextSetupRequest request"/>
    <name is="Initial-Context-Setup-Response" value="1 14" also="InitialContextSetupResponse"/>
    <name is="Initial-Context-Setup-Failure" value="2 14" also="InitialContextSetupFailure"/>
    <name is="Initial-UE-Message" value="0 15" also="InitialUEMessage"/>
    <name is="Location-Reporting-Control" value="0 16" also="LocationReportingControl"/>
    <name is="Location-Reporting-Failure-Indication" value="0 17" also="LocationReportingFailureIndication"/>
    <name is="Location-Report" value="0 18" also="LocationReport"/>
    <name is="NAS-Non-Delivery-Indication" value="0 19" also="NASNonDeliveryIndication"/>
    <name is="NG-Reset" value="0 20" also="NGReset request"/>
    <name is="NG-Reset-Acknowledge" value="1 20" also="NGResetAcknowledge"/>
    <name is="NG-Setup-Request" value="0 21" also="NGSetupRequest request"/>
    <name is="NG-Setup-Response" value="1 21" also="NGSetupResponse"/>
    <name is="NG-Setup-Failure" value="2 21" also="NGSetupFailure"/>
    <name is="Overload-Start" value="0 22" also="OverloadStart"/>
    <name is="Overload-Stop" value="0 23" also="OverloadStop"/>
    <name is="Paging" value="0 24"/>
    <name is="Path-Switch-Request" value="0 25" also="PathSwitchRequest request"/>
    <name is="Path-Switch-Request-Acknowledge" value="1 25" also="PathSwitchRequestAcknowledge"/>
    <name is="Path-Switch-Request-Failure" value="2 25" also="PathSwitchRequestFailure"/>
    <name is="PDU-Session-Resource-Modify-Request" value="0 26" also="PDUSessionResourceModifyRequest request"/>
    <name is="PDU-Session-Resource-Modify-Response" value="1 26" also="PDUSessionResourceModifyResponse"/>
    <name is="PDU-Session-Resource-Modify-Indication" value="0 27" also="PDUSessionResourceModifyIndication request"/>
    <name is="PDU-Session-Resource-Modify-Confirm" value="1 27" also="PDUSessionResourceModifyConfirm"/>
    <name is="PDU-Session-Resource-Release-Command" value="0 28" also="PDUSessionResourceReleaseCommand request"/>
    <name is="PDU-Session-Resource-Release-Response" value="1 28" also="PDUSessionResourceReleaseResponse"/>
    <name is="PDU-Session-Resource-Setup-Request" value="0 29" also="PDUSessionResourceSetupRequest request"/>
    <name is="PDU-Session-Resource-Setup-Response" value="1 29" also="PDUSessionResourceSetupResponse"/>
    <name is="PDU-Session-Resource-Notify" value="0 30" also="PDUSessionResourceNotify"/>
    <name is="Private-Message" value="0 31" also="PrivateMessage"/>
    <name is="PWS-Cancel-Request" value="0 32" also="PWSCancelRequest request"/>
    <name is="PWS-Cancel-Response" value="1 32" also="PWSCancelResponse"/>
    <name is="PWS-Failure-Indication" value="0 33" also="PWSFailureIndication"/>
    <name is="PWS-Restart-Indication" value="0 34" also="PWSRestartIndication"/>
    <name is="RAN-Configuration-Update" value="0 35" also="RANConfigurationUpdate request"/>
    <name is="RAN-Configuration-Update-Acknowledge" value="1 35" also="RANConfigurationUpdateAcknowledge"/>
    <name is="RAN-Configuration-Update-Failure" value="2 35" also="RANConfigurationUpdateFailure"/>
    <name is="Reroute-NAS-Request" value="0 36" also="RerouteNASRequest"/>
    <name is="RRC-Inactive-Transition-Report" value="0 37" also="RRCInactiveTransitionReport"/>
    <name is="Trace-Failure-Indication" value="0 38" also="TraceFailureIndication"/>
    <name is="Trace-Start" value="0 39" also="TraceStart"/>
    <name is="UE-Context-Modification-Request" value="0 40" also="UEContextModificationRequest request"/>
    <name is="UE-Context-Modification-Response" value="1 40" also="UEContextModificationResponse"/>
    <name is="UE-Context-Modification-Failure" value="2 40" also="UEContextModificationFailure"/>
    <name is="UE-Context-Release-Command" value="0 41" also="UEContextReleaseCommand request"/>
    <name is="UE-Context-Release-Complete" value="1 41" also="UEContextReleaseComplete"/>
    <name is="UE-Context-Release-Request" value="0 42" also="UEContextReleaseRequest"/>
    <name is="UE-Radio-Capability-Check-Request" value="0 43" also="UERadioCapabilityCheckRequest request"/>
    <name is="UE-Radio-Capability-Check-Response" value="1 43" also="UERadioCapabilityCheckResponse"/>
    <name is="UE-Radio-Capability-Info-Indication" value="0 44" also="UERadioCapabilityInfoIndication"/>
    <name is="UE-TNLA-Binding-Release-Request" value="0 45" also="UETNLABindingReleaseRequest"/>
    <name is="Uplink-NAS-Transport" value="0 46" also="UplinkNASTransport"/>
    <name is="Uplink-Non-UE-Associated-NRPPa-Transport" value="0 47" also="UplinkNonUEAssociatedNRPPaTransport"/>
    <name is="Uplink-RAN-Configuration-Transfer" value="0 48" also="UplinkRANConfigurationTransfer"/>
    <name is="Uplink-RAN-Status-Transfer" value="0 49" also="UplinkRANStatusTransfer"/>
    <name is="Uplink-UE-Associated-NRPPa-Transport" value="0 50" also="UplinkUEAssociatedNRPPaTransport"/>
    <name is="Write-Replace-Warning-Request" value="0 51" also="WriteReplaceWarningRequest request"/>
    <name is="Write-Replace-Warning-Response" value="1 51" also="WriteReplaceWarningResponse"/>
    <name is="Secondary-RAT-Data-Usage-Report" value="0 52" also="SecondaryRATDataUsageReport"/>
    <name is="Uplink-RIM-Information-Transfer" value="0 53" also="UplinkRIMInformationTransfer"/>
    <name is="Downlink-RIM-Information-Transfer" value="0 54" also="DownlinkRIMInformationTransfer"/>
    <name is="Retrieve-UE-Information" value="0 55" also="RetrieveUEInformation"/>
    <name is="UE-Information-Transfer" value="0 56" also="UEInformationTransfer"/>
    <name is="RAN-CP-Relocation-Indication" value="0 57" also="RANCPRelocationIndication"/>
    <name is="UE-Context-Resume-Request" value="0 58" also="UEContextResumeRequest request"/>
    <name is="UE-Context-Resume-Response" value="1 58" also="UEContextResumeResponse"/>
    <name is="UE-Context-Resume-Failure" value="2 58" also="UEContextResumeFailure"/>
    <name is="UE-Context-Suspend-Request" value="0 59" also="UEContextSuspendRequest request"/>
    <name is="UE-Context-Suspend-Response" value="1 59" also="UEContextSuspendResponse"/>
    <name is="UE-Context-Suspend-Failure" value="2 59" also="UEContextSuspendFailure"/>
    <name is="UE-Radio-Capability-ID-Mapping-Request" value="0 60" also="UERadioCapabilityIDMappingRequest request"/>
    <name is="UE-Radio-Capability-ID-Mapping-Response" value="1 60" also="UERadioCapabilityIDMappingResponse"/>
    <name is="Handover-Success" value="0 61" also="HandoverSuccess"/>
    <name is="Uplink-RAN-Early-Status-Transfer" value="0 62" also="UplinkRANEarlyStatusTransfer"/>
    <name is="Downlink-RAN-Early-Status-Transfer" value="0 63" also="DownlinkRANEarlyStatusTransfer"/>
    <name is="AMF-CP-Relocation-Indication" value="0 64" also="AMFCPRelocationIndication"/>
    <name is="Connection-Establishment-Indication" value="0 65" also="ConnectionEstablishmentIndication"/>
    <name is="Broadcast-Session-Modification-Request" value="0 66" also="BroadcastSessionModificationRequest request"/>
    <name is="Broadcast-Session-Modification-Response" value="1 66" also="BroadcastSessionModificationResponse"/>
    <name is="Broadcast-Session-Modification-Failure" value="2 66" also="BroadcastSessionModificationFailure"/>
    <name is="Broadcast-Session-Release-Request" value="0 67" also="BroadcastSessionReleaseRequest request"/>
    <name is="Broadcast-Session-Release-Response" value="1 67" also="BroadcastSessionReleaseResponse"/>
    <name is="Broadcast-Session-Setup-Request" value="0 68" also="BroadcastSessionSetupRequest request"/>
    <name is="Broadcast-Session-Setup-Response" value="1 68" also="BroadcastSessionSetupResponse"/>
    <name is="Broadcast-Session-Setup-Failure" value="2 68" also="BroadcastSessionSetupFailure"/>
    <name is="Distribution-Setup-Request" value="0 69" also="DistributionSetupRequest request"/>
    <name is="Distribution-Setup-Response" value="1 69" also="DistributionSetupResponse"/>
    <name is="Distribution-Setup-Failure" value="2 69" also="DistributionSetupFailure"/>
    <name is="Distribution-Release-Request" value="0 70" also="DistributionReleaseRequest request"/>
    <name is="Distribution-Release-Response" value="1 70" also="DistributionReleaseResponse"/>
    <name is="Multicast-Session-Activation-Request" value="0 71" also="MulticastSessionActivationRequest request"/>
    <name is="Multicast-Session-Activation-Response" value="1 71" also="MulticastSessionActivationResponse"/>
    <name is="Multicast-Session-Activation-Failure" value="2 71" also="MulticastSessionActivationFailure"/>
    <name is="Multicast-Session-Deactivation-Request" value="0 72" also="MulticastSessionDeactivationRequest request"/>
    <name is="Multicast-Session-Deactivation-Response" value="1 72" also="MulticastSessionDeactivationResponse"/>
    <name is="Multicast-Session-Update-Request" value="0 73" also="MulticastSessionUpdateRequest request"/>
    <name is="Multicast-Session-Update-Response" value="1 73" also="MulticastSessionUpdateResponse"/>
    <name is="Multicast-Session-Update-Failure" value="2 73" also="MulticastSessionUpdateFailure"/>
    <name is="Multicast-Group-Paging" value="0 74" also="MulticastGroupPaging"/>
    <name is="Broadcast-Session-Release-Required" value="0 75" also="BroadcastSessionReleaseRequired"/>
  </names>

  <!-- The standard sets no timers. A request needs no outcome once its UE or the interface is gone. -->
  <procedures endings="Request Response Failure Acknowledge Command Complete Confirm Refuse">
    <!-- The core's id of the UE may change on the way. -->
    <procedure id="new-id" request="Path-Switch-Request UE-Context-Modification-Request" timeout="30s"
               same="ngap.procedureCode ngap.RAN_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="ue" request="request" where="ngap.AMF_UE_NGAP_ID and ngap.procedureCode != 20" timeout="30s" overlaps="true"
               same="ngap.procedureCode ngap.AMF_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="interface" request="request" timeout="30s" same="ngap.procedureCode msg.src=msg.dst msg.dst=msg.src">
      <interruption message="Error-Indication" where="not ngap.AMF_UE_NGAP_ID" same="msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <answer message="success" where="ngap.id in {54, 55, 58}" outcome="rejected" text="a PDU session could not be set up or modified"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <!-- An outcome with a wrong id. -->
    <stray message="response" same="ngap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                           Handover-Required Handover-Cancel Error-Indication" where="ngap.AMF_UE_NGAP_ID" same="ngap.AMF_UE_NGAP_ID"/>
    <interruption message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src"/>
    <title is="Handover Preparation" message="Handover-Required Handover-Preparation-Failure"/>
    <title is="Handover Resource Allocation" message="Handover-Request Handover-Failure"/>
    <cause field="ngap.radioNetwork" group="radioNetwork">
      0 unspecified; 1 txnrelocoverall-expiry; 2 successful-handover; 3 release-due-to-ngran-generated-reason;
      4 release-due-to-5gc-generated-reason; 5 handover-cancelled; 6 partial-handover;
      7 ho-failure-in-target-5GC-ngran-node-or-target-system; 8 ho-target-not-allowed; 9 tngrelocoverall-expiry;
      10 tngrelocprep-expiry; 11 cell-not-available; 12 unknown-targetID; 13 no-radio-resources-available-in-target-cell;
      14 unknown-local-UE-NGAP-ID; 15 inconsistent-remote-UE-NGAP-ID; 16 handover-desirable-for-radio-reason;
      17 time-critical-handover; 18 resource-optimisation-handover; 19 reduce-load-in-serving-cell; 20 user-inactivity;
      21 radio-connection-with-ue-lost; 22 radio-resources-not-available; 23 invalid-qos-combination;
      24 failure-in-radio-interface-procedure; 25 interaction-with-other-procedure; 26 unknown-PDU-session-ID;
      27 unkown-qos-flow-ID; 28 multiple-PDU-session-ID-instances; 29 multiple-qos-flow-ID-instances;
      30 encryption-and-or-integrity-protection-algorithms-not-supported; 31 ng-intra-system-handover-triggered;
      32 ng-inter-system-handover-triggered; 33 xn-handover-triggered; 34 not-supported-5QI-value; 35 ue-context-transfer;
      36 ims-voice-eps-fallback-or-rat-fallback-triggered; 37 up-integrity-protection-not-possible;
      38 up-confidentiality-protection-not-possible; 39 slice-not-supported; 40 ue-in-rrc-inactive-state-not-reachable;
      41 redirection; 42 resources-not-available-for-the-slice; 43 ue-max-integrity-protected-data-rate-reason;
      44 release-due-to-cn-detected-mobility; 45 n26-interface-not-available; 46 release-due-to-pre-emption;
      47 multiple-location-reporting-reference-ID-instances; 48 rsn-not-available-for-the-up; 49 npn-access-denied;
      50 cag-only-access-denied; 51 insufficient-ue-capabilities; 52 redcap-ue-not-supported; 53 unknown-MBS-Session-ID;
      54 indicated-MBS-session-area-information-not-served-by-the-gNB; 55 inconsistent-slice-info-for-the-session;
      56 misaligned-association-for-multicast-unicast; 57 eredcap-ue-not-supported; 58 two-rx-xr-ue-not-supported;
      59 aerial-ue-flight-information-reporting-initiation-failure; 60 unknown-RAN-AIoT-Device-NGAP-ID;
      61 requested-AIoT-service-area-information-not-served-by-the-gNB; 62 unknown-AIoT-session;
      63 aiot-device-not-reachable; 64 multiple-AIoT-session-ID-instances
    </cause>
    <cause field="ngap.transport" group="transport">0 transport-resource-unavailable; 1 unspecified</cause>
    <cause field="ngap.nas" group="nas">
      0 normal-release; 1 authentication-failure; 2 deregister; 3 unspecified; 4 uE-not-in-PLMN-serving-area;
      5 mobile-IAB-not-authorized; 6 iAB-not-authorized; 7 no-aiot-NAS-response
    </cause>
    <cause field="ngap.protocol" group="protocol">
      0 transfer-syntax-error; 1 abstract-syntax-error-reject; 2 abstract-syntax-error-ignore-and-notify;
      3 message-not-compatible-with-receiver-state; 4 semantic-error; 5 abstract-syntax-error-falsely-constructed-message;
      6 unspecified
    </cause>
    <cause field="ngap.misc" group="misc">
      0 control-processing-overload; 1 not-enough-user-plane-processing-resources; 2 hardware-failure; 3 om-intervention;
      4 unknown-PLMN-or-SNPN; 5 unspecified
    </cause>
    <after-answer where="ngap.AMF_UE_NGAP_ID and ngap.RAN_UE_NGAP_ID"/>
    <procedure id="connection" request="Initial-UE-Message" timeout="10s" counted="false" optional="true"
               same="ngap.RAN_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src">
      <answer message="Downlink-NAS-Transport Initial-Context-Setup-Request" outcome="succeeded"/>
    </procedure>
  </procedures>

  <mandatory message="NG-Setup-Request" elements="GlobalRANNodeID SupportedTAList DefaultPagingDRX"/>
  <mandatory message="NG-Setup-Response" elements="AMFName ServedGUAMIList RelativeAMFCapacity PLMNSupportList"/>
  <mandatory message="NG-Setup-Failure AMF-Configuration-Update-Failure RAN-Configuration-Update-Failure" elements="Cause"/>
  <mandatory message="NG-Reset" elements="Cause ResetType"/>
  <mandatory message="Paging" elements="UEPagingIdentity TAIListForPaging"/>
  <mandatory message="Initial-UE-Message" elements="RAN-UE-NGAP-ID NAS-PDU UserLocationInformation RRCEstablishmentCause"/>
  <mandatory message="Downlink-NAS-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NAS-PDU"/>
  <mandatory message="Uplink-NAS-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NAS-PDU UserLocationInformation"/>
  <mandatory message="Initial-Context-Setup-Request"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID GUAMI AllowedNSSAI UESecurityCapabilities SecurityKey"/>
  <mandatory message="PDU-Session-Resource-Setup-Request"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceSetupListSUReq"/>
  <mandatory message="Initial-Context-Setup-Response UE-Context-Release-Complete UE-Context-Modification-Request
                      UE-Context-Modification-Response PDU-Session-Resource-Setup-Response PDU-Session-Resource-Modify-Request
                      PDU-Session-Resource-Modify-Response PDU-Session-Resource-Release-Command
                      PDU-Session-Resource-Release-Response Handover-Command Handover-Request-Acknowledge Handover-Notify
                      Handover-Cancel-Acknowledge Path-Switch-Request-Acknowledge Path-Switch-Request-Failure"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <mandatory message="Initial-Context-Setup-Failure UE-Context-Release-Request UE-Context-Modification-Failure
                      Handover-Required Handover-Preparation-Failure Handover-Cancel"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <mandatory message="Handover-Request Handover-Failure" elements="AMF-UE-NGAP-ID Cause"/>
  <mandatory message="Path-Switch-Request" elements="RAN-UE-NGAP-ID SourceAMF-UE-NGAP-ID"/>
  <mandatory message="UE-Context-Release-Command" elements="UE-NGAP-IDs Cause"/>

  <!-- Where the core takes a bearer's uplink packets: an IPv4 address, an IPv6 address or both, and a TEID. -->
  <layout name="uplink-tunnel">
    <int name="last_bit" bits="8"/> <align/>
    <if test="last_bit in {31, 159}"> <address name="ngap.uplink.ipv4" size="4" varies="true"/> </if>
    <if test="last_bit in {127, 159}"> <address name="ngap.uplink.ipv6" size="16" varies="true"/> </if>
    <if test="last_bit in {31, 127, 159}"> <int name="ngap.uplink.teid" bits="32" varies="true"/> </if>
  </layout>
  <layout name="sessions-to-hand-over">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_extensions" bits="1"/> <align/> <int bits="8"/>
      <int bits="1"/> <int name="has_sd" bits="1"/> <int name="slice_has_extensions" bits="1"/> <int bits="8"/> <align/>
      <if test="has_sd"> <int bits="24"/> </if>
      <if test="slice_has_extensions"> <use layout="extensions"/> </if>
      <sized form="per-length">
        <int bits="8"/> <int name="members" bits="16"/>
        <repeat count="members">
          <int name="member" bits="16"/> <int bits="8"/>
          <sized form="per-length"> <if test="member == 139"> <int bits="4"/> <use layout="uplink-tunnel"/> </if> </sized>
        </repeat>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>

  <sessions kind="subscriber" except="NG-Reset NG-Reset-Acknowledge">
    <id name="ran-ue-id" title="RAN UE id" value="RAN-UE-ID" scope="pair"
        assigned-by="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request"/>
    <id name="amf-ue-id" title="AMF UE id" value="AMF-UE-ID" scope="pair" assigned-by="Handover-Request Path-Switch-Request"/>
    <!-- After a handover between two radio nodes, the new one names the UE by the core's id. -->
    <id name="amf-ue-id" title="AMF UE id" value="AMF-UE-ID" scope="receiver"
        message="Uplink-NAS-Transport Initial-Context-Setup-Response Handover-Notify Path-Switch-Request"
        assigned-by="Uplink-NAS-Transport Initial-Context-Setup-Response Handover-Notify"/>
    <id name="amf-ue-id" title="AMF UE id" value="AMF-UE-ID" scope="sender"
        message="Path-Switch-Request-Acknowledge" assigned-by="Path-Switch-Request-Acknowledge"/>
    <id name="tunnel" role="link" value="ngap.uplink.teid" at="ngap.uplink.ipv4" none="0"
        restated-by="Initial-Context-Setup-Request" assigned-by="PDU-Session-Resource-Setup-Request"/>
    <id name="tunnel" role="link" value="ngap.uplink.teid" at="ngap.uplink.ipv6" none="0"
        restated-by="Initial-Context-Setup-Request" assigned-by="PDU-Session-Resource-Setup-Request"/>
    <id name="5g-s-tmsi" title="5G-S-TMSI" role="reference" value="ngap.s_tmsi"/>
    <release ids="ran-ue-id amf-ue-id tunnel" message="UE-Context-Release-Complete"/>
    <release ids="tunnel" message="PDU-Session-Resource-Release-Response"/>
  </sessions>
</protocol>
