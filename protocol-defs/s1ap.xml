<?xml version="1.0" encoding="UTF-8"?>
<!--
  S1AP (3GPP TS 36.413) in aligned PER (X.691): the envelope, and the IEs that tie messages together. An IE whose
  content is "value" is written as given, and read only as far as its <peek> goes. A list starts with its number of items less one, here called
  "last".
-->
<protocol name="s1ap" title="S1 Application Protocol">
  <recognise sctp="36412" ppid="18"/>

  <binary>
    <int bits="1" is="0"/>
    <int name="s1ap.S1AP_PDU" alias="PDU" bits="2" valid="0..2"/>
    <int bits="5" is="0"/>
    <int name="s1ap.procedureCode" alias="Procedure" bits="8"/>
    <int name="s1ap.procedure_criticality" bits="2" valid="0..2"/>
    <align/>
    <sized form="per-length">
      <use layout="criticality"/>
      <!-- A private message has another kind of list. -->
      <if test="s1ap.procedureCode != 39"> <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/> </if>
    </sized>
    <end/>
  </binary>

  <!-- The criticality of each procedure: 0 is reject, and 1 ignore. -->
  <layout name="criticality">
    <if test="s1ap.procedure_criticality != 0 and s1ap.procedureCode in {
                  0..1, 3..7, 9, 14, 17, 21, 23, 29..30, 35..36, 43, 48, 50, 52..56, 58..61, 63, 65, 67}">
      <let name="s1ap.procedure_criticality_due" value="0"/>
    </if>
    <if test="s1ap.procedure_criticality != 1 and s1ap.procedureCode in {
                  2, 8, 10..13, 15..16, 18..20, 22, 24..28, 31..34, 37..42, 44..47, 49, 51, 57, 62, 64, 66}">
      <let name="s1ap.procedure_criticality_due" value="1"/>
    </if>
  </layout>

  <!-- The rules of NAS look for these connections, and for the classes "opening" and "closing". -->
  <connection name="s1ap.connection" alias="Connection" varies="true" id="s1ap.ENB_UE_S1AP_ID" opened-by="opening"/>
  <!-- NAS is told that it is no copy, and its way: 1 down, 2 up, 3 up as the first. What was not delivered is not read again. -->
  <layout name="nas">
    <switch on="s1ap.procedureCode">
      <case value="12"> <encloses protocol="nas-eps" tells="0 3"/> </case>
      <case value="13"> <encloses protocol="nas-eps" tells="0 2"/> </case>
      <case value="16"/>
      <case> <encloses protocol="nas-eps" tells="0 1"/> </case>
    </switch>
  </layout>
  <layout name="s-tmsi">
    <int bits="2"/> <int name="mme_code" bits="8"/> <align/> <int name="m_tmsi" bits="32"/>
    <let name="s1ap.s_tmsi" value="mme_code * 0x100000000 + m_tmsi" varies="true"/>
  </layout>
  <!-- A Global eNB ID, after the bits that lead to it. The id is that of a macro or of a home eNB. -->
  <layout name="enb">
    <int bits="8"/> <int bits="24"/> <int name="enb_kind" bits="2"/> <align/> <int name="enb" bits="20"/>
    <if test="enb_kind == 1"> <int name="low_bits" bits="8"/> <let name="enb" value="enb * 256 + low_bits"/> </if>
  </layout>
  <layout name="target-enb"> <use layout="enb"/> <if test="enb_kind le 1"> <let name="s1ap.node.target" value="enb"/> </if> </layout>
  <layout name="nas-of-bearer"> <sized form="per-length"> <use layout="nas"/> </sized> </layout>

  <layout name="mme-id"> <int name="s1ap.MME_UE_S1AP_ID" alias="MME-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="enb-id">
    <int name="s1ap.ENB_UE_S1AP_ID" alias="eNB-UE-ID" form="counted" bits="2" valid="0..0xffffff" varies="true"/>
  </layout>
  <layout name="list"> <int name="last" bits="8"/> <elements of="item"/> </layout>
  <!-- A key that was derived does not start with so many zeros. -->
  <layout name="key">
    <int name="key_start" bits="56"/> <if test="key_start == 0"> <let name="s1ap.key_is_blank" value="1"/> </if>
  </layout>
  <layout name="reason">
    <switch on="group">
      <case value="0">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.radioNetwork" value="36 + added"/> </if>
        <else> <int name="s1ap.radioNetwork" bits="6"/> </else>
      </case>
      <case value="1">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.transport" value="2 + added"/> </if>
        <else> <int name="s1ap.transport" bits="1"/> </else>
      </case>
      <case value="2">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.nas" value="4 + added"/> </if>
        <else> <int name="s1ap.nas" bits="2"/> </else>
      </case>
      <case value="3">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.protocol" value="7 + added"/> </if>
        <else> <int name="s1ap.protocol" bits="3"/> </else>
      </case>
      <case value="4">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.misc" value="6 + added"/> </if>
        <else> <int name="s1ap.misc" bits="3"/> </else>
      </case>
    </switch>
  </layout>

  <element-set name="ie">
    <header>
      <int name="s1ap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2" role="flags"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="MME-UE-S1AP-ID" type="0"> <use layout="mme-id"/> </element>
    <element name="HandoverType" type="1">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.HandoverType" value="5 + added"/> </if>
      <else> <int name="s1ap.HandoverType" bits="3"/> </else>
    </element>
    <element name="Cause" type="2">
      <int bits="1" valid="0"/> <int name="s1ap.Cause" alias="Cause" bits="3"/> <let name="group" value="s1ap.Cause"/>
      <use layout="reason"/>
    </element>
    <element name="TargetID" type="4">
      <peek> <int name="other_system" bits="3"/> </peek> <peek> <if test="not other_system"> <use layout="target-enb"/> </if> </peek>
      <bytes name="value"/>
    </element>
    <element name="eNB-UE-S1AP-ID" type="8"> <use layout="enb-id"/> </element>
    <element name="E-RABSubjecttoDataForwardingList" type="12"> <use layout="list"/> </element>
    <element name="E-RABtoReleaseListHOCmd" type="13"> <use layout="list"/> </element>
    <element name="E-RABToBeSetupListBearerSUReq" type="16"> <use layout="list"/> </element>
    <element name="E-RABAdmittedList" type="18"> <use layout="list"/> </element>
    <element name="E-RABFailedToSetupListHOReqAck" type="19"> <use layout="list"/> </element>
    <element name="E-RABToBeSwitchedDLList" type="22"> <use layout="list"/> </element>
    <element name="E-RABToBeSetupListCtxtSUReq" type="24"> <use layout="list"/> </element>
    <element name="NAS-PDU" type="26">
      <sized form="per-length"> <use layout="nas"/> <bytes name="s1ap.NAS_PDU" varies="true"/> </sized>
    </element>
    <element name="E-RABSetupListBearerSURes" type="28"> <use layout="list"/> </element>
    <element name="E-RABFailedToSetupListBearerSURes" type="29"> <use layout="list"/> </element>
    <element name="E-RABToBeModifiedListBearerModReq" type="30"> <use layout="list"/> </element>
    <element name="E-RABModifyListBearerModRes" type="31"> <use layout="list"/> </element>
    <element name="E-RABFailedToModifyList" type="32"> <use layout="list"/> </element>
    <element name="E-RABToBeReleasedList" type="33"> <use layout="list"/> </element>
    <element name="E-RABFailedToReleaseList" type="34"> <use layout="list"/> </element>
    <element name="SecurityContext" type="40"> <peek> <int bits="8"/> <use layout="key"/> </peek> <bytes name="value"/> </element>
    <element name="UEPagingID" type="43">
      <peek> <int name="by_imsi" bits="2"/> <if test="not by_imsi"> <use layout="s-tmsi"/> </if> </peek> <bytes name="value"/>
    </element>
    <element name="TAIList" type="46"> <use layout="list"/> </element>
    <element name="E-RABFailedToSetupListCtxtSURes" type="48"> <use layout="list"/> </element>
    <element name="E-RABSetupListCtxtSURes" type="51"> <use layout="list"/> </element>
    <element name="E-RABToBeSetupListHOReq" type="53"> <use layout="list"/> </element>
    <element name="CriticalityDiagnostics" type="58"> <bytes name="value"/> </element>
    <element name="Global-ENB-ID" type="59">
      <peek> <use layout="enb"/> <if test="enb_kind le 1"> <let name="s1ap.node.own" value="enb"/> </if> </peek> <bytes name="value"/>
    </element>
    <element name="eNBname" type="60">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="s1ap.ENBname" size="last + 1"/>
    </element>
    <element name="MMEname" type="61">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="s1ap.MMEname" size="last + 1"/>
    </element>
    <element name="SupportedTAs" type="64">
      <peek>
        <int name="last" bits="8"/>
        <repeat count="last + 1">
          <int bits="1"/> <int name="has_extensions" bits="1"/> <int name="s1ap.tacs.broadcast" bits="16"/>
          <int name="last_plmn" bits="3"/> <align/>
          <repeat count="last_plmn + 1"> <bytes name="s1ap.plmns.broadcast" size="3"/> </repeat>
          <if test="has_extensions"> <use layout="extensions"/> </if>
        </repeat>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="TimeToWait" type="65">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.TimeToWait" value="6 + added"/> </if>
      <else> <int name="s1ap.TimeToWait" bits="3"/> </else>
    </element>
    <element name="uEaggregateMaximumBitrate" type="66"> <bytes name="value"/> </element>
    <element name="TAI" type="67">
      <peek> <int bits="8"/> <bytes name="s1ap.tai.plmn" size="3"/> <int name="s1ap.tai.tac" bits="16"/> </peek>
      <!-- NAS and Diameter put the digits of a long MNC in another order. -->
      <peek>
        <int bits="8"/> <int name="mcc" bits="8"/> <int name="mnc1" bits="4"/> <int name="mcc3" bits="4"/>
        <int name="mnc3" bits="4"/> <int name="mnc2" bits="4"/>
        <if test="mnc1 != 15">
          <let name="s1ap.tai.plmn_as_in_nas" value="mcc * 65536 + mnc3 * 4096 + mcc3 * 256 + mnc2 * 16 + mnc1"/>
        </if>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="E-RABReleaseListBearerRelComp" type="69"> <use layout="list"/> </element>
    <element name="SecurityKey" type="73"> <peek> <use layout="key"/> </peek> <bytes name="value"/> </element>
    <element name="UERadioCapability" type="74"> <bytes name="value"/> </element>
    <element name="GUMMEI-ID" type="75"> <bytes name="value"/> </element>
    <element name="UEIdentityIndexValue" type="80"> <bytes name="value"/> </element>
    <element name="RelativeMMECapacity" type="87"> <int name="s1ap.RelativeMMECapacity" bits="8"/> </element>
    <element name="SourceMME-UE-S1AP-ID" type="88"> <use layout="mme-id"/> </element>
    <element name="ResetType" type="92">
      <int bits="1" valid="0"/> <int name="s1ap.ResetType" bits="1"/>
      <if test="s1ap.ResetType == 1"> <align/> <use layout="list"/> </if>
    </element>
    <element name="UE-associatedLogicalS1-ConnectionListResAck" type="93"> <use layout="list"/> </element>
    <element name="E-RABToBeSwitchedULList" type="95"> <use layout="list"/> </element>
    <element name="S-TMSI" type="96"> <peek> <use layout="s-tmsi"/> </peek> <bytes name="value"/> </element>
    <element name="UE-S1AP-IDs" type="99">
      <int bits="1" valid="0"/> <int name="s1ap.UE_S1AP_IDs" bits="1"/>
      <if test="s1ap.UE_S1AP_IDs == 0"> <int bits="2"/> <use layout="mme-id"/> <use layout="enb-id"/> </if>
      <else> <use layout="mme-id"/> </else>
    </element>
    <element name="EUTRAN-CGI" type="100"> <bytes name="value"/> </element>
    <element name="E-RABFailedToBeReleasedList" type="103"> <use layout="list"/> </element>
    <element name="Source-ToTarget-TransparentContainer" type="104"> <bytes name="value"/> </element>
    <element name="ServedGUMMEIs" type="105"> <bytes name="value"/> </element>
    <element name="UESecurityCapabilities" type="107"> <bytes name="value"/> </element>
    <element name="CSFallbackIndicator" type="108">
      <peek> <int name="is_high_priority" bits="1"/> </peek> <bytes name="value"/>
    </element>
    <element name="CNDomain" type="109"> <bytes name="value"/> </element>
    <element name="E-RABReleasedList" type="110"> <use layout="list"/> </element>
    <element name="Target-ToSource-TransparentContainer" type="123"> <bytes name="value"/> </element>
    <element name="SRVCCHOIndication" type="125"> <bytes name="value"/> </element>
    <element name="SONConfigurationTransferECT" type="129"> <peek> <use layout="target-enb"/> </peek> </element>
    <element name="RRC-Establishment-Cause" type="134">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="s1ap.RRC_Establishment_Cause" value="5 + added"/> </if>
      <else> <int name="s1ap.RRC_Establishment_Cause" bits="3"/> </else>
    </element>
    <element name="DefaultPagingDRX" type="137"> <bytes name="value"/> </element>
    <element name="MME-UE-S1AP-ID-2" type="158"> <use layout="mme-id"/> </element>
    <element name="E-RABToBeModifiedListBearerModInd" type="199"> <use layout="list"/> </element>
    <element name="E-RABNotToBeModifiedListBearerModInd" type="201"> <use layout="list"/> </element>
    <element name="E-RABModifyListBearerModConf" type="203"> <use layout="list"/> </element>
    <element name="E-RABFailedToModifyListBearerModConf" type="205"> <use layout="list"/> </element>
    <element name="E-RABToBeReleasedListBearerModConf" type="210"> <use layout="list"/> </element>
    <element name="UE-RetentionInformation" type="228"> <bytes name="value"/> </element>

    <!-- The IEs that are only known by their id. -->
    <element name="TraceActivation" type="25"/> <element name="HandoverRestrictionList" type="41"/>
    <element name="pagingDRX" type="44"/> <element name="cdma2000PDU" type="70"/>
    <element name="cdma2000RATType" type="71"/> <element name="cdma2000SectorID" type="72"/>
    <element name="Direct-Forwarding-Path-Availability" type="79"/> <element name="cdma2000HOStatus" type="83"/>
    <element name="cdma2000HORequiredIndication" type="84"/> <element name="E-UTRAN-Trace-ID" type="86"/>
    <element name="eNB-StatusTransfer-TransparentContainer" type="90"/> <element name="cdma2000OneXRAND" type="97"/>
    <element name="RequestType" type="98"/> <element name="OverloadResponse" type="101"/>
    <element name="cdma2000OneXSRVCCInfo" type="102"/> <element name="SubscriberProfileIDforRFP" type="106"/>
    <element name="MessageIdentifier" type="111"/> <element name="SerialNumber" type="112"/>
    <element name="WarningAreaList" type="113"/> <element name="RepetitionPeriod" type="114"/>
    <element name="NumberofBroadcastRequest" type="115"/> <element name="WarningType" type="116"/>
    <element name="WarningSecurityInfo" type="117"/> <element name="DataCodingScheme" type="118"/>
    <element name="WarningMessageContents" type="119"/> <element name="BroadcastCompletedAreaList" type="120"/>
    <element name="Inter-SystemInformationTransferTypeEDT" type="121"/>
    <element name="Inter-SystemInformationTransferTypeMDT" type="122"/> <element name="SRVCCOperationPossible" type="124"/>
    <element name="CSG-Id" type="127"/> <element name="CSG-IdList" type="128"/>
    <element name="SONConfigurationTransferMCT" type="130"/>
    <element name="TraceCollectionEntityIPAddress" type="131"/> <element name="MSClassmark2" type="132"/>
    <element name="MSClassmark3" type="133"/> <element name="NASSecurityParametersfromE-UTRAN" type="135"/>
    <element name="NASSecurityParameterstoE-UTRAN" type="136"/>
    <element name="Source-ToTarget-TransparentContainer-Secondary" type="138"/>
    <element name="Target-ToSource-TransparentContainer-Secondary" type="139"/>
    <element name="EUTRANRoundTripDelayEstimationInfo" type="140"/> <element name="BroadcastCancelledAreaList" type="141"/>
    <element name="ConcurrentWarningMessageIndicator" type="142"/> <element name="ExtendedRepetitionPeriod" type="144"/>
    <element name="CellAccessMode" type="145"/> <element name="CSGMembershipStatus" type="146"/>
    <element name="LPPa-PDU" type="147"/> <element name="Routing-ID" type="148"/>
    <element name="PS-ServiceNotAvailable" type="150"/> <element name="PagingPriority" type="151"/>
    <element name="GUMMEIList" type="154"/> <element name="GW-TransportLayerAddress" type="155"/>
    <element name="SourceMME-GUMMEI" type="157"/> <element name="RegisteredLAI" type="159"/>
    <element name="RelayNode-Indicator" type="160"/> <element name="TrafficLoadReductionIndication" type="161"/>
    <element name="MMERelaySupportIndicator" type="163"/> <element name="GWContextReleaseIndication" type="164"/>
    <element name="ManagementBasedMDTAllowed" type="165"/> <element name="PrivacyIndicator" type="166"/>
    <element name="VoiceSupportMatchIndicator" type="169"/> <element name="GUMMEIType" type="170"/>
    <element name="Tunnel-Information-for-BBF" type="176"/> <element name="ManagementBasedMDTPLMNList" type="177"/>
    <element name="ECGIListForRestart" type="182"/> <element name="SIPTO-L-GW-TransportLayerAddress" type="184"/>
    <element name="LHN-ID" type="186"/> <element name="AdditionalCSFallbackIndicator" type="187"/>
    <element name="TAIListForRestart" type="188"/> <element name="UserLocationInformation" type="189"/>
    <element name="EmergencyAreaIDListForRestart" type="190"/> <element name="KillAllWarningMessages" type="191"/>
    <element name="Masked-IMEISV" type="192"/> <element name="ProSeAuthorized" type="195"/>
    <element name="ExpectedUEBehaviour" type="196"/> <element name="UERadioCapabilityForPaging" type="198"/>
    <element name="AssistanceDataForPaging" type="211"/>
    <element name="CellIdentifierAndCELevelForCECapableUEs" type="212"/>
    <element name="InformationOnRecommendedCellsAndENBsForPaging" type="213"/>
    <element name="PWSfailedECGIList" type="222"/> <element name="MME-Group-ID" type="223"/>
    <element name="Additional-GUTI" type="224"/> <element name="S1-Message" type="225"/>
    <element name="CSGMembershipInfo" type="226"/> <element name="Paging-eDRXInformation" type="227"/>
    <element name="UE-Usage-Type" type="230"/> <element name="extended-UEIdentityIndexValue" type="231"/>
    <element name="NB-IoT-DefaultPagingDRX" type="234"/> <element name="E-RABFailedToResumeListResumeReq" type="235"/>
    <element name="E-RABFailedToResumeListResumeRes" type="237"/> <element name="NB-IoT-Paging-eDRXInformation" type="239"/>
    <element name="V2XServicesAuthorized" type="240"/> <element name="UEUserPlaneCIoTSupportIndicator" type="241"/>
    <element name="CE-mode-B-SupportIndicator" type="242"/> <element name="SRVCCOperationNotPossible" type="243"/>
    <element name="NB-IoT-UEIdentityIndexValue" type="244"/> <element name="RRC-Resume-Cause" type="245"/>
    <element name="DCN-ID" type="246"/> <element name="ServedDCNs" type="247"/>
    <element name="UESidelinkAggregateMaximumBitrate" type="248"/> <element name="DLNASPDUDeliveryAckRequest" type="249"/>
    <element name="Coverage-Level" type="250"/> <element name="EnhancedCoverageRestricted" type="251"/>
    <element name="UE-Level-QoS-Parameters" type="252"/> <element name="DL-CP-SecurityInformation" type="253"/>
    <element name="UL-CP-SecurityInformation" type="254"/>
    <element name="UE-Application-Layer-Measurement-Capability" type="263"/>
    <element name="SecondaryRATDataUsageReportList" type="264"/> <element name="HandoverFlag" type="266"/>
    <element name="SecondaryRATDataUsageRequest" type="268"/> <element name="NRUESecurityCapabilities" type="269"/>
    <element name="CE-ModeBRestricted" type="271"/> <element name="LTE-M-Indication" type="272"/>
    <element name="UECapabilityInfoRequest" type="275"/> <element name="AerialUEsubscriptionInformation" type="277"/>
    <element name="Subscription-Based-UE-DifferentiationInfo" type="278"/> <element name="EndIndication" type="280"/>
    <element name="EDT-Session" type="281"/> <element name="PendingDataIndication" type="283"/>
    <element name="WarningAreaCoordinates" type="286"/> <element name="PSCellInformation" type="288"/>
    <element name="ConnectedengNBList" type="291"/> <element name="ConnectedengNBToAddList" type="292"/>
    <element name="ConnectedengNBToRemoveList" type="293"/> <element name="EN-DCSONConfigurationTransfer-ECT" type="294"/>
    <element name="EN-DCSONConfigurationTransfer-MCT" type="295"/>
    <element name="TimeSinceSecondaryNodeRelease" type="297"/> <element name="AdditionalRRMPriorityIndex" type="299"/>
    <element name="IAB-Authorized" type="301"/> <element name="IAB-Node-Indication" type="302"/>
    <element name="IAB-Supported" type="303"/> <element name="DataSize" type="304"/>
    <element name="NRV2XServicesAuthorized" type="306"/> <element name="NRUESidelinkAggregateMaximumBitrate" type="307"/>
    <element name="PC5QoSParameters" type="308"/> <element name="IntersystemSONConfigurationTransferMCT" type="309"/>
    <element name="IntersystemSONConfigurationTransferECT" type="310"/> <element name="UERadioCapabilityID" type="314"/>
    <element name="UERadioCapability-NR-Format" type="315"/> <element name="NotifySourceeNB" type="320"/>
    <element name="eNB-EarlyStatusTransfer-TransparentContainer" type="321"/>
    <element name="WUS-Assistance-Information" type="323"/> <element name="NB-IoT-PagingDRX" type="324"/>
    <element name="UERadioCapabilityForPaging-NR-Format" type="327"/> <element name="PagingCause" type="331"/>
    <element name="LTE-NTN-TAI-Information" type="339"/> <element name="E-RABToBeUpdatedList" type="341"/>
    <element name="CoarseUELocationRequested" type="353"/> <element name="CoarseUELocation" type="354"/>
    <element name="TimeRefDistribution" type="355"/>
  </element-set>

  <!-- An item of a list of bearers starts with an extension bit, a bit for each optional member, and the bearer's id. -->
  <element-set name="item">
    <header>
      <int name="s1ap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="E-RABDataForwardingItem" type="14">
      <int name="options" bits="6"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" alias="E-RAB-ID" bits="4"/>
      <int name="next" bits="5"/> <bytes name="value"/>
    </element>
    <element name="E-RABReleaseItemBearerRelComp" type="15">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/> <bytes name="value"/>
    </element>
    <element name="E-RABToBeSetupItemBearerSUReq" type="17">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="qos"/> <int bits="1"/> <use layout="uplink-tunnel"/> <use layout="nas-of-bearer"/> </peek>
      <bytes name="value"/>
    </element>
    <element name="E-RABAdmittedItem" type="20">
      <int name="options" bits="6"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/>
      <peek> <int bits="1"/> <use layout="downlink-tunnel"/> </peek>
      <int name="next" bits="5"/> <bytes name="value"/>
    </element>
    <element name="E-RABFailedtoSetupItemHOReqAck" type="21">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="cause"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABToBeSwitchedDLItem" type="23">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="downlink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABToBeSetupItemHOReq" type="27">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="uplink-tunnel"/> <int bits="1"/> <use layout="qos"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABItem" type="35">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="cause"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABToBeModifiedItemBearerModReq" type="36">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="qos"/> <use layout="nas-of-bearer"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABModifyItemBearerModRes" type="37">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/> <bytes name="value"/>
    </element>
    <element name="E-RABSetupItemBearerSURes" type="39">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="downlink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABSetupItemCtxtSURes" type="50">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="downlink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABToBeSetupItemCtxtSUReq" type="52">
      <int name="options" bits="3"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/>
      <peek>
        <int bits="1"/> <use layout="qos"/> <int bits="1"/> <use layout="uplink-tunnel"/>
        <if test="options &amp; 2"> <use layout="nas-of-bearer"/> </if>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="E-RABToBeSwitchedULItem" type="94">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="uplink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABToBeModifiedItemBearerModInd" type="200">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="downlink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABNotToBeModifiedItemBearerModInd" type="202">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/>
      <peek> <use layout="downlink-tunnel"/> </peek> <bytes name="value"/>
    </element>
    <element name="E-RABModifyItemBearerModConf" type="204">
      <int name="options" bits="2"/> <int bits="1"/> <int name="s1ap.e_RAB_ID" bits="4"/> <int name="next" bits="1"/> <bytes name="value"/>
    </element>
    <element name="TAIItem" type="47"> <bytes name="value"/> </element>
    <element name="UE-associatedLogicalS1-ConnectionItem" type="91">
      <int bits="1"/> <int name="has_first" bits="1"/> <int name="has_second" bits="1"/> <int bits="1"/>
      <if test="has_first"> <use layout="mme-id"/> </if> <if test="has_second"> <use layout="enb-id"/> </if>
    </element>
  </element-set>

  <field name="s1ap.bearers.requested" alias="Requested-Bearers" of="s1ap.e_RAB_ID"
         path="E-RABToBeSetupListBearerSUReq/E-RABToBeSetupItemBearerSUReq
               E-RABToBeSetupListCtxtSUReq/E-RABToBeSetupItemCtxtSUReq E-RABToBeSetupListHOReq/E-RABToBeSetupItemHOReq
               E-RABToBeModifiedListBearerModReq/E-RABToBeModifiedItemBearerModReq E-RABToBeReleasedList/E-RABItem
               E-RABToBeSwitchedDLList/E-RABToBeSwitchedDLItem"/>
  <field name="s1ap.bearers.established" alias="Established-Bearers" of="s1ap.e_RAB_ID"
         path="E-RABSetupListBearerSURes/E-RABSetupItemBearerSURes E-RABSetupListCtxtSURes/E-RABSetupItemCtxtSURes
               E-RABAdmittedList/E-RABAdmittedItem"/>
  <field name="s1ap.bearers.reported" alias="Reported-Bearers" of="s1ap.e_RAB_ID"
         path="E-RABSetupListBearerSURes/E-RABSetupItemBearerSURes E-RABSetupListCtxtSURes/E-RABSetupItemCtxtSURes
               E-RABAdmittedList/E-RABAdmittedItem E-RABModifyListBearerModRes/E-RABModifyItemBearerModRes
               E-RABReleaseListBearerRelComp/E-RABReleaseItemBearerRelComp
               E-RABFailedToSetupListHOReqAck/E-RABFailedtoSetupItemHOReqAck
               E-RABFailedToSetupListBearerSURes|E-RABFailedToSetupListCtxtSURes/E-RABItem
               E-RABFailedToModifyList|E-RABFailedToReleaseList/E-RABItem"/>

  <names by="s1ap.S1AP_PDU s1ap.procedureCode" otherwise="Procedure-">
    <class is="initiating" value="0 *"/>
    <class is="response" value="1..2 *" also="outcome"/>
    <class is="success" value="1 *"/>
    <class is="failure" value="2 *"/>
    <class is="opening" value="0 12"/>
    <class is="opening" value="1 1"/>
    <class is="opening" value="0 3"/>
    <class is="opening" value="0 60"/>
    <class is="closing" value="0 18"/>
    <class is="closing" value="0..1 23"/>
    <class is="closing" value="0 0"/>
    <class is="closing" value="0 15..16"/>
    <class is="closing" value="2 9"/>
    <class is="closing" value="0 52"/>
    <class is="closing" value="0 55"/>
    <name is="Handover-Required" value="0 0" also="HandoverRequired request"/>
    <name is="Handover-Command" value="1 0" also="HandoverCommand"/>
    <name is="Handover-Preparation-Failure" value="2 0" also="HandoverPreparationFailure"/>
    <name is="Handover-Request" value="0 1" also="HandoverRequest request"/>
    <name is="Handover-Request-Acknowledge" value="1 1" also="HandoverRequestAcknowledge"/>
    <name is="Handover-Failure" value="2 1" also="HandoverFailure"/>
    <name is="Handover-Notify" value="0 2" also="HandoverNotify"/>
    <name is="Path-Switch-Request" value="0 3" also="PathSwitchRequest request"/>
    <name is="Path-Switch-Request-Acknowledge" value="1 3" also="PathSwitchRequestAcknowledge"/>
    <name is="Path-Switch-Request-Failure" value="2 3" also="PathSwitchRequestFailure"/>
    <name is="Handover-Cancel" value="0 4" also="HandoverCancel request"/>
    <name is="Handover-Cancel-Acknowledge" value="1 4" also="HandoverCancelAcknowledge"/>
    <name is="E-RAB-Setup-Request" value="0 5" also="E-RABSetupRequest request"/>
    <name is="E-RAB-Setup-Response" value="1 5" also="E-RABSetupResponse"/>
    <name is="E-RAB-Modify-Request" value="0 6" also="E-RABModifyRequest request"/>
    <name is="E-RAB-Modify-Response" value="1 6" also="E-RABModifyResponse"/>
    <name is="E-RAB-Release-Command" value="0 7" also="E-RABReleaseCommand request"/>
    <name is="E-RAB-Release-Response" value="1 7" also="E-RABReleaseResponse"/>
    <name is="E-RAB-Release-Indication" value="0 8" also="E-RABReleaseIndication"/>
    <name is="Initial-Context-Setup-Request" value="0 9" also="InitialContextSetupRequest request"/>
    <name is="Initial-Context-Setup-Response" value="1 9" also="InitialContextSetupResponse"/>
    <name is="Initial-Context-Setup-Failure" value="2 9" also="InitialContextSetupFailure"/>
    <name is="Paging" value="0 10"/>
    <name is="Downlink-NAS-Transport" value="0 11" also="DownlinkNASTransport"/>
    <name is="Initial-UE-Message" value="0 12" also="InitialUEMessage"/>
    <name is="Uplink-NAS-Transport" value="0 13" also="UplinkNASTransport"/>
    <name is="Reset" value="0 14" also="request"/>
    <name is="Reset-Acknowledge" value="1 14" also="ResetAcknowledge"/>
    <name is="Error-Indication" value="0 15" also="ErrorIndication"/>
    <name is="NAS-Non-Delivery-Indication" value="0 16" also="NASNonDeliveryIndication"/>
    <name is="S1-Setup-Request" value="0 17" also="S1SetupRequest request"/>
    <name is="S1-Setup-Response" value="1 17" also="S1SetupResponse"/>
    <name is="S1-Setup-Failure" value="2 17" also="S1SetupFailure"/>
    <name is="UE-Context-Release-Request" value="0 18" also="UEContextReleaseRequest"/>
    <name is="Downlink-S1-Cdma2000tunnelling" value="0 19" also="DownlinkS1cdma2000tunnelling"/>
    <name is="Uplink-S1-Cdma2000tunnelling" value="0 20" also="UplinkS1cdma2000tunnelling"/>
    <name is="UE-Context-Modification-Request" value="0 21" also="UEContextModificationRequest request"/>
    <name is="UE-Context-Modification-Response" value="1 21" also="UEContextModificationResponse"/>
    <name is="UE-Context-Modification-Failure" value="2 21" also="UEContextModificationFailure"/>
    <name is="UE-Capability-Info-Indication" value="0 22" also="UECapabilityInfoIndication"/>
    <name is="UE-Context-Release-Command" value="0 23" also="UEContextReleaseCommand request"/>
    <name is="UE-Context-Release-Complete" value="1 23" also="UEContextReleaseComplete"/>
    <name is="ENB-Status-Transfer" value="0 24" also="ENBStatusTransfer"/>
    <name is="MME-Status-Transfer" value="0 25" also="MMEStatusTransfer"/>
    <name is="Deactivate-Trace" value="0 26" also="DeactivateTrace"/>
    <name is="Trace-Start" value="0 27" also="TraceStart"/>
    <name is="Trace-Failure-Indication" value="0 28" also="TraceFailureIndication"/>
    <name is="ENB-Configuration-Update" value="0 29" also="ENBConfigurationUpdate request"/>
    <name is="ENB-Configuration-Update-Acknowledge" value="1 29" also="ENBConfigurationUpdateAcknowledge"/>
    <name is="ENB-Configuration-Update-Failure" value="2 29" also="ENBConfigurationUpdateFailure"/>
    <name is="MME-Configuration-Update" value="0 30" also="MMEConfigurationUpdate request"/>
    <name is="MME-Configuration-Update-Acknowledge" value="1 30" also="MMEConfigurationUpdateAcknowledge"/>
    <name is="MME-Configuration-Update-Failure" value="2 30" also="MMEConfigurationUpdateFailure"/>
    <name is="Location-Reporting-Control" value="0 31" also="LocationReportingControl"/>
    <name is="Location-Reporting-Failure-Indication" value="0 32" also="LocationReportingFailureIndication"/>
    <name is="Location-Report" value="0 33" also="LocationReport"/>
    <name is="Overload-Start" value="0 34" also="OverloadStart"/>
    <name is="Overload-Stop" value="0 35" also="OverloadStop"/>
    <name is="Write-Replace-Warning-Request" value="0 36" also="WriteReplaceWarningRequest request"/>
    <name is="Write-Replace-Warning-Response" value="1 36" also="WriteReplaceWarningResponse"/>
    <name is="ENB-Direct-Information-Transfer" value="0 37" also="ENBDirectInformationTransfer"/>
    <name is="MME-Direct-Information-Transfer" value="0 38" also="MMEDirectInformationTransfer"/>
    <name is="Private-Message" value="0 39" also="PrivateMessage"/>
    <name is="ENB-Configuration-Transfer" value="0 40" also="ENBConfigurationTransfer"/>
    <name is="MME-Configuration-Transfer" value="0 41" also="MMEConfigurationTransfer"/>
    <name is="Cell-Traffic-Trace" value="0 42" also="CellTrafficTrace"/>
    <name is="Kill-Request" value="0 43" also="KillRequest request"/>
    <name is="Kill-Response" value="1 43" also="KillResponse"/>
    <name is="Downlink-UE-Associated-LPPa-Transport" value="0 44" also="DownlinkUEAssociatedLPPaTransport"/>
    <name is="Uplink-UE-Associated-LPPa-Transport" value="0 45" also="UplinkUEAssociatedLPPaTransport"/>
    <name is="Downlink-Non-UE-Associated-LPPa-Transport" value="0 46" also="DownlinkNonUEAssociatedLPPaTransport"/>
    <name is="Uplink-Non-UE-Associated-LPPa-Transport" value="0 47" also="UplinkNonUEAssociatedLPPaTransport"/>
    <name is="UE-Radio-Capability-Match-Request" value="0 48" also="UERadioCapabilityMatchRequest request"/>
    <name is="UE-Radio-Capability-Match-Response" value="1 48" also="UERadioCapabilityMatchResponse"/>
    <name is="PWS-Restart-Indication" value="0 49" also="PWSRestartIndication"/>
    <name is="E-RAB-Modification-Indication" value="0 50" also="E-RABModificationIndication request"/>
    <name is="E-RAB-Modification-Confirm" value="1 50" also="E-RABModificationConfirm"/>
    <name is="PWS-Failure-Indication" value="0 51" also="PWSFailureIndication"/>
    <name is="Reroute-NAS-Request" value="0 52" also="RerouteNASRequest"/>
    <name is="UE-Context-Modification-Indication" value="0 53" also="UEContextModificationIndication request"/>
    <name is="UE-Context-Modification-Confirm" value="1 53" also="UEContextModificationConfirm"/>
    <name is="Connection-Establishment-Indication" value="0 54" also="ConnectionEstablishmentIndication"/>
    <name is="UE-Context-Suspend-Request" value="0 55" also="UEContextSuspendRequest request"/>
    <name is="UE-Context-Suspend-Response" value="1 55" also="UEContextSuspendResponse"/>
    <name is="UE-Context-Resume-Request" value="0 56" also="UEContextResumeRequest request"/>
    <name is="UE-Context-Resume-Response" value="1 56" also="UEContextResumeResponse"/>
    <name is="UE-Context-Resume-Failure" value="2 56" also="UEContextResumeFailure"/>
    <name is="NAS-Delivery-Indication" value="0 57" also="NASDeliveryIndication"/>
    <name is="Retrieve-UE-Information" value="0 58" also="RetrieveUEInformation"/>
    <name is="UE-Information-Transfer" value="0 59" also="UEInformationTransfer"/>
    <name is="ENB-CP-Relocation-Indication" value="0 60" also="ENBCPRelocationIndication"/>
    <name is="MME-CP-Relocation-Indication" value="0 61" also="MMECPRelocationIndication"/>
    <name is="Secondary-RAT-Data-Usage-Report" value="0 62" also="SecondaryRATDataUsageReport"/>
    <name is="UE-Radio-Capability-ID-Mapping-Request" value="0 63" also="UERadioCapabilityIDMappingRequest request"/>
    <name is="UE-Radio-Capability-ID-Mapping-Response" value="1 63" also="UERadioCapabilityIDMappingResponse"/>
    <name is="Handover-Success" value="0 64" also="HandoverSuccess"/>
    <name is="ENB-Early-Status-Transfer" value="0 65" also="ENBEarlyStatusTransfer"/>
    <name is="MME-Early-Status-Transfer" value="0 66" also="MMEEarlyStatusTransfer"/>
    <name is="S1-Removal-Request" value="0 67" also="S1RemovalRequest request"/>
    <name is="S1-Removal-Response" value="1 67" also="S1RemovalResponse"/>
    <name is="S1-Removal-Failure" value="2 67" also="S1RemovalFailure"/>
  </names>

  <!-- The standard sets no timers. A request needs no outcome once its UE or the interface is gone. -->
  <procedures endings="Request Response Failure Acknowledge Command Complete Confirm Refuse">
    <!-- The core's id of the UE may change on the way. -->
    <procedure id="new-id" request="Path-Switch-Request" timeout="30s"
               same="s1ap.procedureCode s1ap.ENB_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="ue" request="request" where="s1ap.MME_UE_S1AP_ID and s1ap.procedureCode != 14" timeout="30s" overlaps="true"
               same="s1ap.procedureCode s1ap.MME_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="interface" request="request" timeout="30s" same="s1ap.procedureCode msg.src=msg.dst msg.dst=msg.src">
      <interruption message="Error-Indication" where="not s1ap.MME_UE_S1AP_ID" same="msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <!-- The core should release the UE, unless it has something more to send to it. -->
    <procedure id="release-request" request="UE-Context-Release-Request" timeout="30s" overlaps="true"
               same="s1ap.MME_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src">
      <answer message="UE-Context-Release-Command" outcome="succeeded"/>
      <interruption message="initiating" where="s1ap.MME_UE_S1AP_ID" same="s1ap.MME_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <!-- A UE in another cell answers there, and is then paged no more. So only paging that goes on is trouble. -->
    <procedure id="paging" request="Paging" where="s1ap.s_tmsi" timeout="30s" optional="true" transmissions="3"
               same="s1ap.s_tmsi msg.src=msg.dst msg.dst=msg.src">
      <answer message="Initial-UE-Message" where="s1ap.s_tmsi" outcome="succeeded"/>
      <interruption message="Initial-UE-Message" where="s1ap.s_tmsi" same="s1ap.s_tmsi"/>
      <interruption message="Initial-UE-Message" where="not s1ap.s_tmsi and s1ap.RRC_Establishment_Cause == 2" same="msg.dst=msg.src"/>
    </procedure>
    <!-- These causes say that there is a handover instead. -->
    <answer message="success failure" where="first(s1ap.radioNetwork) in {33..35}" outcome="normal"/>
    <answer message="success" where="s1ap.id in {13, 19, 29, 32, 33, 48, 205}" outcome="rejected"
            text="an E-RAB could not be set up or modified"/>
    <answer message="success" where="s1ap.id == 34" outcome="rejected" text="an E-RAB could not be released"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <error message="UE-Context-Release-Request" name="Abnormal Release"
           where="s1ap.protocol or s1ap.transport or s1ap.misc in {0..2} or s1ap.radioNetwork in {1, 8, 13..15, 21, 25, 26}"/>
    <error message="NAS-Non-Delivery-Indication" name="NAS Delivery" where="not s1ap.radioNetwork in {33..35}"/>
    <fault message="Handover-Cancel" name="Handover" where="s1ap.radioNetwork in {8, 9}"/>
    <fault message="E-RAB-Release-Indication" name="E-RAB" where="not s1ap.radioNetwork in {20, 23, 28, 33..35} and not s1ap.nas"/>
    <fault message="UE-Context-Release-Command" name="Release after Handover Failure" text="the core releases a UE at the node that has just refused it">
      <after message="Handover-Failure" same="s1ap.MME_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src" within="2s"/>
    </fault>
    <!-- The causes that give no reason. The others are normal, or an abnormal release in any case. -->
    <fault message="UE-Context-Release-Request" where="s1ap.radioNetwork in {0, 3}" name="Context Setup"
           text="the radio node asks to release the UE instead of answering">
      <after message="Initial-Context-Setup-Request Initial-Context-Setup-Response Initial-Context-Setup-Failure"
             same="s1ap.MME_UE_S1AP_ID" within="2s" require="msg.src == ${msg.dst} and msg.dst == ${msg.src}"/>
    </fault>
    <!-- A reset follows a failure, unless the operator asks for it. -->
    <fault message="Reset" name="Interface Reset" where="not s1ap.misc == 3"/>
    <fault message="Overload-Start" name="Overload" text="the core is overloaded"/>
    <fault message="Initial-Context-Setup-Request Handover-Request Path-Switch-Request-Acknowledge" where="s1ap.key_is_blank"
           name="Security Key" text="the radio node is given zeros as its key"/>
    <!-- An outcome with a wrong id. -->
    <stray message="response" same="s1ap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                           Handover-Required Handover-Cancel Error-Indication" where="s1ap.MME_UE_S1AP_ID" same="s1ap.MME_UE_S1AP_ID"/>
    <interruption message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src"/>
    <title is="UE Context Release Request" message="UE-Context-Release-Request"/>
    <title is="Handover Preparation" message="Handover-Required Handover-Preparation-Failure"/>
    <title is="Handover Resource Allocation" message="Handover-Request Handover-Failure"/>
    <cause field="s1ap.radioNetwork" group="radioNetwork">
      0 unspecified; 1 tx2relocoverall-expiry; 2 successful-handover; 3 release-due-to-eutran-generated-reason;
      4 handover-cancelled; 5 partial-handover; 6 ho-failure-in-target-EPC-eNB-or-target-system; 7 ho-target-not-allowed;
      8 tS1relocoverall-expiry; 9 tS1relocprep-expiry; 10 cell-not-available; 11 unknown-targetID;
      12 no-radio-resources-available-in-target-cell; 13 unknown-mme-ue-s1ap-id; 14 unknown-enb-ue-s1ap-id;
      15 unknown-pair-ue-s1ap-id; 16 handover-desirable-for-radio-reason; 17 time-critical-handover;
      18 resource-optimisation-handover; 19 reduce-load-in-serving-cell; 20 user-inactivity;
      21 radio-connection-with-ue-lost; 22 load-balancing-tau-required; 23 cs-fallback-triggered;
      24 ue-not-available-for-ps-service; 25 radio-resources-not-available; 26 failure-in-radio-interface-procedure;
      27 invalid-qos-combination; 28 interrat-redirection; 29 interaction-with-other-procedure; 30 unknown-E-RAB-ID;
      31 multiple-E-RAB-ID-instances; 32 encryption-and-or-integrity-protection-algorithms-not-supported;
      33 s1-intra-system-handover-triggered; 34 s1-inter-system-handover-triggered; 35 x2-handover-triggered;
      36 redirection-towards-1xRTT; 37 not-supported-QCI-value; 38 invalid-CSG-Id; 39 release-due-to-pre-emption;
      40 n26-interface-not-available; 41 insufficient-ue-capabilities; 42 maximum-bearer-pre-emption-rate-exceeded;
      43 up-integrity-protection-not-possible; 44 release-due-to-discontinuous-coverage
    </cause>
    <cause field="s1ap.transport" group="transport">0 transport-resource-unavailable; 1 unspecified</cause>
    <cause field="s1ap.nas" group="nas">
      0 normal-release; 1 authentication-failure; 2 detach; 3 unspecified; 4 csg-subscription-expiry;
      5 uE-not-in-PLMN-serving-area; 6 iab-not-authorized
    </cause>
    <cause field="s1ap.protocol" group="protocol">
      0 transfer-syntax-error; 1 abstract-syntax-error-reject; 2 abstract-syntax-error-ignore-and-notify;
      3 message-not-compatible-with-receiver-state; 4 semantic-error; 5 abstract-syntax-error-falsely-constructed-message;
      6 unspecified
    </cause>
    <cause field="s1ap.misc" group="misc">
      0 control-processing-overload; 1 not-enough-user-plane-processing-resources; 2 hardware-failure; 3 om-intervention;
      4 unspecified; 5 unknown-PLMN
    </cause>
    <after-answer where="s1ap.MME_UE_S1AP_ID and s1ap.ENB_UE_S1AP_ID"/>
    <procedure id="connection" request="Initial-UE-Message" timeout="10s" counted="false" optional="true"
               same="s1ap.ENB_UE_S1AP_ID msg.src=msg.dst msg.dst=msg.src">
      <answer message="Downlink-NAS-Transport Initial-Context-Setup-Request" outcome="succeeded"/>
    </procedure>
    <detail is="PLMN" value="s1ap.plmns.broadcast"/> <detail is="TAC" value="s1ap.tacs.broadcast"/>
    <detail is="target eNB" value="s1ap.node.target"/>
  </procedures>

  <!-- The end of a GTP-U tunnel: an IPv4 address, an IPv6 address or both, and a TEID. -->
  <layout name="tunnel">
    <int name="last_bit" bits="8"/> <align/> <let name="s1ap.tunnel.address_bits" value="last_bit + 1"/>
    <peek>
      <if test="last_bit in {31, 159}"> <address name="s1ap.transportLayerAddressIPv4" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="s1ap.transportLayerAddressIPv6" size="16" varies="true"/> </if>
    </peek>
    <bytes name="s1ap.transportLayerAddress" size="last_bit / 8 + 1" varies="true"/>
    <if test="s1ap.procedureCode == 50"> <bytes name="s1ap.dL_GTP_TEID" size="4" varies="true"/> </if>
    <else> <bytes name="s1ap.gTP_TEID" size="4" varies="true"/> </else>
  </layout>
  <!-- Where the core takes uplink packets, and where the radio node takes downlink ones. -->
  <layout name="uplink-tunnel">
    <peek>
      <int name="last_bit" bits="8"/> <align/>
      <if test="last_bit in {31, 159}"> <address name="s1ap.uplink.ipv4 s1ap.uplink.address" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="s1ap.uplink.ipv6 s1ap.uplink.address" size="16" varies="true"/> </if>
      <if test="last_bit in {31, 127, 159}"> <int name="s1ap.uplink.teid" bits="32" varies="true"/> </if>
    </peek>
    <use layout="tunnel"/>
  </layout>
  <layout name="downlink-tunnel">
    <peek>
      <int name="last_bit" bits="8"/> <align/>
      <if test="last_bit in {31, 159}"> <address name="s1ap.downlink.ipv4 s1ap.downlink.address" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="s1ap.downlink.ipv6 s1ap.downlink.address" size="16" varies="true"/> </if>
      <if test="last_bit in {31, 127, 159}"> <int name="s1ap.downlink.teid" bits="32" varies="true"/> </if>
    </peek>
    <use layout="tunnel"/>
  </layout>
  <layout name="cause"> <int name="group s1ap.cause" bits="3"/> <use layout="reason"/> </layout>
  <layout name="qos">
    <int name="has_rates" bits="1"/> <int name="has_qos_extensions" bits="1"/> <align/>
    <int name="s1ap.qCI" bits="8"/> <int name="priority_options" bits="2"/> <int name="s1ap.priorityLevel" bits="4"/> <int bits="2"/>
    <!-- The standardized QCIs with a guaranteed bit rate (TS 23.203 Table 6.1.7). -->
    <if test="s1ap.qCI in {1..4, 65..67, 71..76, 82..85} and not has_rates">
      <let name="s1ap.qos.without_rates" value="s1ap.e_RAB_ID"/>
    </if>
    <if test="priority_options &amp; 1"> <use layout="extensions"/> </if>
    <if test="has_rates">
      <int name="rate_options" bits="2"/> <repeat count="4"> <int form="counted" bits="3"/> </repeat>
      <if test="rate_options &amp; 1"> <use layout="extensions"/> </if>
    </if>
    <if test="has_qos_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="extensions">
    <int name="last_extension" bits="16" valid="0..15"/>
    <repeat count="last_extension + 1"> <int bits="24"/> <sized form="per-length"/> </repeat>
  </layout>

  <sessions kind="subscriber" except="Reset Reset-Acknowledge">
    <id name="enb-ue-id" title="eNB UE id" value="eNB-UE-ID" scope="pair"
        assigned-by="Initial-UE-Message Handover-Request-Acknowledge Path-Switch-Request"/>
    <id name="mme-ue-id" title="MME UE id" value="MME-UE-ID" scope="pair" assigned-by="Handover-Request Path-Switch-Request"/>
    <!-- After a handover between two radio nodes, the new one names the UE by the core's id. -->
    <id name="mme-ue-id" title="MME UE id" value="MME-UE-ID" scope="receiver"
        message="Uplink-NAS-Transport Initial-Context-Setup-Response Handover-Notify Path-Switch-Request"
        assigned-by="Uplink-NAS-Transport Initial-Context-Setup-Response Handover-Notify"/>
    <id name="mme-ue-id" title="MME UE id" value="MME-UE-ID" scope="sender"
        message="Path-Switch-Request-Acknowledge" assigned-by="Path-Switch-Request-Acknowledge"/>
    <id name="tunnel" role="link" value="s1ap.uplink.teid" at="s1ap.uplink.ipv4" none="0"
        restated-by="Initial-Context-Setup-Request" assigned-by="E-RAB-Setup-Request"/>
    <id name="tunnel" role="link" value="s1ap.uplink.teid" at="s1ap.uplink.ipv6" none="0"
        restated-by="Initial-Context-Setup-Request" assigned-by="E-RAB-Setup-Request"/>
    <!-- The radio node's end of a tunnel finds the subscriber of downlink data, End Markers and Error Indications. -->
    <id name="tunnel" role="link" value="s1ap.downlink.teid" at="s1ap.downlink.ipv4" none="0" listed="false" assigned-by="initiating response"/>
    <id name="tunnel" role="link" value="s1ap.downlink.teid" at="s1ap.downlink.ipv6" none="0" listed="false" assigned-by="initiating response"/>
    <id name="s-tmsi" title="S-TMSI" role="reference" value="s1ap.s_tmsi"/>
    <release ids="enb-ue-id mme-ue-id tunnel" message="UE-Context-Release-Complete"/>
    <release ids="tunnel" message="E-RAB-Release-Response E-RAB-Release-Indication"/>
  </sessions>

  <conditional message="Initial-Context-Setup-Request UE-Context-Modification-Request" elements="AdditionalCSFallbackIndicator"
               if="CSFallbackIndicator" where="is_high_priority" because="the CS fallback has high priority"/>
  <conditional message="Handover-Command" elements="NASSecurityParametersfromE-UTRAN"
               if="HandoverType" where="s1ap.HandoverType in {1, 2}" because="the UE goes to UTRAN or GERAN"/>
  <conditional message="Handover-Request" elements="NASSecurityParameterstoE-UTRAN"
               if="HandoverType" where="s1ap.HandoverType in {3, 4}" because="the UE comes from UTRAN or GERAN"/>
  <conditional message="Handover-Required" elements="MSClassmark2 MSClassmark3"
               if="SRVCCHOIndication" where="s1ap.HandoverType == 2" because="it is an SRVCC handover to GERAN"/>

  <!--
    For each message, the IEs that every release makes mandatory, and all its IEs in their order. An "optional" list has
    those that only earlier versions have, or have in another place. A criticality is given where all agree on it.
  -->
  <flags name="criticality" values="reject ignore notify"/>
  <mandatory message="Handover-Required"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID HandoverType Cause TargetID Source-ToTarget-TransparentContainer"/>
  <order message="Handover-Required"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject HandoverType=reject Cause=ignore TargetID=reject
                   Direct-Forwarding-Path-Availability=ignore SRVCCHOIndication=reject
                   Source-ToTarget-TransparentContainer=reject Source-ToTarget-TransparentContainer-Secondary=reject
                   MSClassmark2=reject MSClassmark3=ignore CSG-Id=reject CellAccessMode=reject PS-ServiceNotAvailable=ignore"/>
  <mandatory message="Handover-Command"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID HandoverType Target-ToSource-TransparentContainer"/>
  <order message="Handover-Command"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject HandoverType=reject NASSecurityParametersfromE-UTRAN=reject
                   E-RABSubjecttoDataForwardingList=ignore E-RABtoReleaseListHOCmd=ignore
                   Target-ToSource-TransparentContainer=reject Target-ToSource-TransparentContainer-Secondary=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Preparation-Failure" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="Handover-Preparation-Failure"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Request"
             elements="MME-UE-S1AP-ID HandoverType Cause uEaggregateMaximumBitrate E-RABToBeSetupListHOReq
                       Source-ToTarget-TransparentContainer UESecurityCapabilities SecurityContext"/>
  <order message="Handover-Request"
         elements="MME-UE-S1AP-ID=reject HandoverType=reject Cause=ignore uEaggregateMaximumBitrate=reject
                   E-RABToBeSetupListHOReq=reject Source-ToTarget-TransparentContainer=reject UESecurityCapabilities=reject
                   HandoverRestrictionList=ignore TraceActivation=ignore RequestType=ignore SRVCCOperationPossible=ignore
                   SecurityContext=reject NASSecurityParameterstoE-UTRAN=reject CSG-Id=reject CSGMembershipStatus=ignore
                   GUMMEI-ID=ignore MME-UE-S1AP-ID-2=ignore ManagementBasedMDTAllowed=ignore
                   ManagementBasedMDTPLMNList=ignore Masked-IMEISV=ignore ExpectedUEBehaviour=ignore ProSeAuthorized=ignore
                   UEUserPlaneCIoTSupportIndicator=ignore V2XServicesAuthorized=ignore
                   UESidelinkAggregateMaximumBitrate=ignore EnhancedCoverageRestricted=ignore
                   NRUESecurityCapabilities=ignore CE-ModeBRestricted=ignore AerialUEsubscriptionInformation=ignore
                   PendingDataIndication=ignore Subscription-Based-UE-DifferentiationInfo=ignore
                   AdditionalRRMPriorityIndex=ignore IAB-Authorized=reject NRV2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore UERadioCapabilityID=reject
                   TimeRefDistribution=ignore"/>
  <mandatory message="Handover-Request-Acknowledge"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABAdmittedList Target-ToSource-TransparentContainer"/>
  <order message="Handover-Request-Acknowledge"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABAdmittedList=ignore
                   E-RABFailedToSetupListHOReqAck=ignore Target-ToSource-TransparentContainer=reject CSG-Id=ignore
                   CriticalityDiagnostics=ignore CellAccessMode=ignore CE-mode-B-SupportIndicator=ignore"/>
  <mandatory message="Handover-Failure" elements="MME-UE-S1AP-ID Cause"/>
  <order message="Handover-Failure" elements="MME-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Notify" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID EUTRAN-CGI TAI"/>
  <order message="Handover-Notify"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject EUTRAN-CGI=ignore TAI=ignore
                   Tunnel-Information-for-BBF=ignore LHN-ID=ignore PSCellInformation=ignore NotifySourceeNB=ignore
                   LTE-NTN-TAI-Information=ignore"/>
  <mandatory message="Path-Switch-Request"
             elements="eNB-UE-S1AP-ID E-RABToBeSwitchedDLList SourceMME-UE-S1AP-ID EUTRAN-CGI TAI UESecurityCapabilities"/>
  <order message="Path-Switch-Request"
         elements="eNB-UE-S1AP-ID=reject E-RABToBeSwitchedDLList=reject SourceMME-UE-S1AP-ID=reject EUTRAN-CGI=ignore
                   TAI=ignore UESecurityCapabilities=ignore CSG-Id=ignore CellAccessMode=ignore SourceMME-GUMMEI=ignore
                   CSGMembershipStatus=ignore Tunnel-Information-for-BBF=ignore LHN-ID=ignore RRC-Resume-Cause=ignore
                   NRUESecurityCapabilities=ignore PSCellInformation=ignore LTE-NTN-TAI-Information=ignore"/>
  <mandatory message="Path-Switch-Request-Acknowledge" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID SecurityContext"/>
  <order message="Path-Switch-Request-Acknowledge"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore uEaggregateMaximumBitrate=ignore
                   E-RABToBeSwitchedULList=ignore E-RABToBeReleasedList=ignore SecurityContext=reject
                   CriticalityDiagnostics=ignore MME-UE-S1AP-ID-2=ignore CSGMembershipStatus=ignore ProSeAuthorized=ignore
                   UEUserPlaneCIoTSupportIndicator=ignore V2XServicesAuthorized=ignore
                   UESidelinkAggregateMaximumBitrate=ignore EnhancedCoverageRestricted=ignore
                   NRUESecurityCapabilities=ignore CE-ModeBRestricted=ignore AerialUEsubscriptionInformation=ignore
                   PendingDataIndication=ignore Subscription-Based-UE-DifferentiationInfo=ignore
                   HandoverRestrictionList=ignore AdditionalRRMPriorityIndex=ignore NRV2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore UERadioCapabilityID=reject
                   UESecurityCapabilities=ignore E-RABToBeUpdatedList=ignore TimeRefDistribution=ignore"/>
  <mandatory message="Path-Switch-Request-Failure" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="Path-Switch-Request-Failure"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Cancel" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="Handover-Cancel" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject Cause=ignore"/>
  <mandatory message="Handover-Cancel-Acknowledge" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="Handover-Cancel-Acknowledge"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="E-RAB-Setup-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABToBeSetupListBearerSUReq"/>
  <order message="E-RAB-Setup-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject uEaggregateMaximumBitrate=reject
                   E-RABToBeSetupListBearerSUReq=reject"/>
  <mandatory message="E-RAB-Setup-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="E-RAB-Setup-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABSetupListBearerSURes=ignore
                   E-RABFailedToSetupListBearerSURes=ignore CriticalityDiagnostics=ignore UserLocationInformation=ignore"/>
  <mandatory message="E-RAB-Modify-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABToBeModifiedListBearerModReq"/>
  <order message="E-RAB-Modify-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject uEaggregateMaximumBitrate=reject
                   E-RABToBeModifiedListBearerModReq=reject SecondaryRATDataUsageRequest=ignore"/>
  <mandatory message="E-RAB-Modify-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="E-RAB-Modify-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABModifyListBearerModRes=ignore
                   E-RABFailedToModifyList=ignore CriticalityDiagnostics=ignore SecondaryRATDataUsageReportList=ignore
                   UserLocationInformation=ignore"/>
  <mandatory message="E-RAB-Release-Command" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABToBeReleasedList"/>
  <order message="E-RAB-Release-Command"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject uEaggregateMaximumBitrate=reject E-RABToBeReleasedList=ignore
                   NAS-PDU=ignore"/>
  <mandatory message="E-RAB-Release-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="E-RAB-Release-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABReleaseListBearerRelComp=ignore
                   E-RABFailedToReleaseList=ignore CriticalityDiagnostics=ignore UserLocationInformation=ignore
                   SecondaryRATDataUsageReportList=ignore"/>
  <mandatory message="E-RAB-Release-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABReleasedList"/>
  <order message="E-RAB-Release-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-RABReleasedList=ignore UserLocationInformation=ignore
                   SecondaryRATDataUsageReportList=ignore"/>
  <mandatory message="Initial-Context-Setup-Request"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID uEaggregateMaximumBitrate E-RABToBeSetupListCtxtSUReq
                       UESecurityCapabilities SecurityKey"/>
  <order message="Initial-Context-Setup-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject uEaggregateMaximumBitrate=reject
                   E-RABToBeSetupListCtxtSUReq=reject UESecurityCapabilities=reject SecurityKey=reject
                   TraceActivation=ignore HandoverRestrictionList=ignore UERadioCapability=ignore
                   SubscriberProfileIDforRFP=ignore CSFallbackIndicator=reject SRVCCOperationPossible=ignore
                   CSGMembershipStatus=ignore RegisteredLAI=ignore GUMMEI-ID=ignore MME-UE-S1AP-ID-2=ignore
                   ManagementBasedMDTAllowed=ignore ManagementBasedMDTPLMNList=ignore AdditionalCSFallbackIndicator=ignore
                   Masked-IMEISV=ignore ExpectedUEBehaviour=ignore ProSeAuthorized=ignore
                   UEUserPlaneCIoTSupportIndicator=ignore V2XServicesAuthorized=ignore
                   UESidelinkAggregateMaximumBitrate=ignore EnhancedCoverageRestricted=ignore
                   NRUESecurityCapabilities=ignore CE-ModeBRestricted=ignore AerialUEsubscriptionInformation=ignore
                   PendingDataIndication=ignore Subscription-Based-UE-DifferentiationInfo=ignore
                   AdditionalRRMPriorityIndex=ignore IAB-Authorized=ignore NRV2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore UERadioCapabilityID=reject
                   CoarseUELocation=ignore TimeRefDistribution=ignore"/>
  <mandatory message="Initial-Context-Setup-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABSetupListCtxtSURes"/>
  <order message="Initial-Context-Setup-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABSetupListCtxtSURes=ignore
                   E-RABFailedToSetupListCtxtSURes=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Initial-Context-Setup-Failure" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="Initial-Context-Setup-Failure"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Paging" elements="UEIdentityIndexValue UEPagingID CNDomain TAIList"/>
  <order message="Paging"
         elements="UEIdentityIndexValue=ignore UEPagingID=ignore pagingDRX=ignore CNDomain=ignore TAIList=ignore
                   CSG-IdList=ignore PagingPriority=ignore UERadioCapabilityForPaging=ignore AssistanceDataForPaging=ignore
                   Paging-eDRXInformation=ignore extended-UEIdentityIndexValue=ignore NB-IoT-Paging-eDRXInformation=ignore
                   NB-IoT-UEIdentityIndexValue=ignore EnhancedCoverageRestricted=ignore CE-ModeBRestricted=ignore
                   DataSize=ignore WUS-Assistance-Information=ignore NB-IoT-PagingDRX=ignore PagingCause=ignore"/>
  <mandatory message="Downlink-NAS-Transport" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID NAS-PDU"/>
  <order message="Downlink-NAS-Transport"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject NAS-PDU=reject HandoverRestrictionList=ignore
                   SubscriberProfileIDforRFP=ignore SRVCCOperationPossible=ignore UERadioCapability=ignore
                   DLNASPDUDeliveryAckRequest=ignore EnhancedCoverageRestricted=ignore NRUESecurityCapabilities=ignore
                   CE-ModeBRestricted=ignore UECapabilityInfoRequest=ignore EndIndication=ignore
                   PendingDataIndication=ignore Subscription-Based-UE-DifferentiationInfo=ignore
                   AdditionalRRMPriorityIndex=ignore UERadioCapabilityID=reject Masked-IMEISV=ignore CoarseUELocation=ignore"/>
  <mandatory message="Initial-UE-Message" elements="eNB-UE-S1AP-ID NAS-PDU TAI EUTRAN-CGI RRC-Establishment-Cause"/>
  <order message="Initial-UE-Message"
         elements="eNB-UE-S1AP-ID=reject NAS-PDU=reject TAI=reject EUTRAN-CGI=ignore RRC-Establishment-Cause=ignore
                   S-TMSI=reject CSG-Id=reject GUMMEI-ID=reject CellAccessMode=reject GW-TransportLayerAddress=ignore
                   RelayNode-Indicator=reject GUMMEIType=ignore Tunnel-Information-for-BBF=ignore
                   SIPTO-L-GW-TransportLayerAddress=ignore LHN-ID=ignore MME-Group-ID=ignore UE-Usage-Type=ignore
                   CE-mode-B-SupportIndicator=ignore DCN-ID=ignore Coverage-Level=ignore
                   UE-Application-Layer-Measurement-Capability=ignore EDT-Session=ignore IAB-Node-Indication=reject
                   LTE-NTN-TAI-Information=ignore CoarseUELocationRequested=ignore"/>
  <mandatory message="Uplink-NAS-Transport" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID NAS-PDU EUTRAN-CGI TAI"/>
  <order message="Uplink-NAS-Transport"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject NAS-PDU=reject EUTRAN-CGI=ignore TAI=ignore
                   GW-TransportLayerAddress=ignore SIPTO-L-GW-TransportLayerAddress=ignore LHN-ID=ignore
                   PSCellInformation=ignore LTE-NTN-TAI-Information=ignore"/>
  <mandatory message="Reset" elements="Cause ResetType"/>
  <order message="Reset" elements="Cause=ignore ResetType=reject"/>
  <order message="Reset-Acknowledge"
         elements="UE-associatedLogicalS1-ConnectionListResAck=ignore CriticalityDiagnostics=ignore"/>
  <order message="Error-Indication"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore S-TMSI=ignore"/>
  <mandatory message="NAS-Non-Delivery-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID NAS-PDU Cause"/>
  <order message="NAS-Non-Delivery-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject NAS-PDU=ignore Cause=ignore"/>
  <mandatory message="S1-Setup-Request" elements="Global-ENB-ID SupportedTAs DefaultPagingDRX"/>
  <order message="S1-Setup-Request"
         elements="Global-ENB-ID=reject eNBname=ignore SupportedTAs=reject DefaultPagingDRX=ignore CSG-IdList=reject
                   UE-RetentionInformation=ignore NB-IoT-DefaultPagingDRX=ignore ConnectedengNBList=ignore"/>
  <mandatory message="S1-Setup-Response" elements="ServedGUMMEIs RelativeMMECapacity"/>
  <order message="S1-Setup-Response"
         elements="MMEname=ignore ServedGUMMEIs=reject RelativeMMECapacity=ignore MMERelaySupportIndicator=ignore
                   CriticalityDiagnostics=ignore UE-RetentionInformation=ignore ServedDCNs=ignore IAB-Supported=ignore"/>
  <mandatory message="S1-Setup-Failure" elements="Cause"/>
  <order message="S1-Setup-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Release-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="UE-Context-Release-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject Cause=ignore GWContextReleaseIndication=reject
                   SecondaryRATDataUsageReportList=ignore"/>
  <mandatory message="Downlink-S1-Cdma2000tunnelling" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID cdma2000RATType cdma2000PDU"/>
  <order message="Downlink-S1-Cdma2000tunnelling"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-RABSubjecttoDataForwardingList=ignore
                   cdma2000HOStatus=ignore cdma2000RATType=reject cdma2000PDU=reject"/>
  <mandatory message="Uplink-S1-Cdma2000tunnelling"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID cdma2000RATType cdma2000SectorID cdma2000PDU"/>
  <order message="Uplink-S1-Cdma2000tunnelling"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject cdma2000RATType=reject cdma2000SectorID=reject
                   cdma2000HORequiredIndication=ignore cdma2000OneXSRVCCInfo=reject cdma2000OneXRAND=reject
                   cdma2000PDU=reject EUTRANRoundTripDelayEstimationInfo=ignore"/>
  <mandatory message="UE-Context-Modification-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Modification-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject SecurityKey=reject SubscriberProfileIDforRFP=ignore
                   uEaggregateMaximumBitrate=ignore CSFallbackIndicator=reject UESecurityCapabilities=reject
                   CSGMembershipStatus=ignore RegisteredLAI=ignore AdditionalCSFallbackIndicator=ignore
                   ProSeAuthorized=ignore SRVCCOperationPossible=ignore SRVCCOperationNotPossible=ignore
                   V2XServicesAuthorized=ignore UESidelinkAggregateMaximumBitrate=ignore NRUESecurityCapabilities=ignore
                   AerialUEsubscriptionInformation=ignore AdditionalRRMPriorityIndex=ignore IAB-Authorized=ignore
                   NRV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore
                   UERadioCapabilityID=reject TimeRefDistribution=ignore"/>
  <mandatory message="UE-Context-Modification-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Modification-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Modification-Failure" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="UE-Context-Modification-Failure"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Capability-Info-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID UERadioCapability"/>
  <order message="UE-Capability-Info-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject UERadioCapability=ignore UERadioCapabilityForPaging=ignore
                   UE-Application-Layer-Measurement-Capability=ignore LTE-M-Indication=ignore
                   UERadioCapability-NR-Format=ignore UERadioCapabilityForPaging-NR-Format=ignore"/>
  <mandatory message="UE-Context-Release-Command" elements="UE-S1AP-IDs Cause"/>
  <order message="UE-Context-Release-Command" elements="UE-S1AP-IDs=reject Cause=ignore"/>
  <mandatory message="UE-Context-Release-Complete" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Release-Complete"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore CriticalityDiagnostics=ignore UserLocationInformation=ignore
                   InformationOnRecommendedCellsAndENBsForPaging=ignore CellIdentifierAndCELevelForCECapableUEs=ignore
                   SecondaryRATDataUsageReportList=ignore TimeSinceSecondaryNodeRelease=ignore"/>
  <mandatory message="ENB-Status-Transfer" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID eNB-StatusTransfer-TransparentContainer"/>
  <order message="ENB-Status-Transfer"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject eNB-StatusTransfer-TransparentContainer=reject"/>
  <mandatory message="MME-Status-Transfer" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID eNB-StatusTransfer-TransparentContainer"/>
  <order message="MME-Status-Transfer"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject eNB-StatusTransfer-TransparentContainer=reject"/>
  <mandatory message="Deactivate-Trace" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-UTRAN-Trace-ID"/>
  <order message="Deactivate-Trace" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-UTRAN-Trace-ID=ignore"/>
  <mandatory message="Trace-Start" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID TraceActivation"/>
  <order message="Trace-Start" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject TraceActivation=ignore"/>
  <mandatory message="Trace-Failure-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-UTRAN-Trace-ID Cause"/>
  <order message="Trace-Failure-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-UTRAN-Trace-ID=ignore Cause=ignore"/>
  <order message="ENB-Configuration-Update"
         elements="eNBname=ignore SupportedTAs=reject CSG-IdList=reject DefaultPagingDRX=ignore
                   NB-IoT-DefaultPagingDRX=ignore ConnectedengNBToAddList=ignore ConnectedengNBToRemoveList=ignore"/>
  <order message="ENB-Configuration-Update-Acknowledge" elements="CriticalityDiagnostics=ignore"/>
  <mandatory message="ENB-Configuration-Update-Failure" elements="Cause"/>
  <order message="ENB-Configuration-Update-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <order message="MME-Configuration-Update"
         elements="MMEname=ignore ServedGUMMEIs=reject RelativeMMECapacity=reject ServedDCNs=ignore"/>
  <order message="MME-Configuration-Update-Acknowledge" elements="CriticalityDiagnostics=ignore"/>
  <mandatory message="MME-Configuration-Update-Failure" elements="Cause"/>
  <order message="MME-Configuration-Update-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Location-Reporting-Control" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID RequestType"/>
  <order message="Location-Reporting-Control" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject RequestType=ignore"/>
  <mandatory message="Location-Reporting-Failure-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="Location-Reporting-Failure-Indication" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject Cause=ignore"/>
  <mandatory message="Location-Report" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID EUTRAN-CGI TAI RequestType"/>
  <order message="Location-Report"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject EUTRAN-CGI=ignore TAI=ignore RequestType=ignore
                   PSCellInformation=ignore LTE-NTN-TAI-Information=ignore"/>
  <mandatory message="Overload-Start" elements="OverloadResponse"/>
  <order message="Overload-Start" elements="OverloadResponse=reject GUMMEIList=ignore TrafficLoadReductionIndication=ignore"/>
  <order message="Overload-Stop" elements="GUMMEIList=ignore"/>
  <mandatory message="Write-Replace-Warning-Request"
             elements="MessageIdentifier SerialNumber RepetitionPeriod NumberofBroadcastRequest"/>
  <order message="Write-Replace-Warning-Request"
         elements="MessageIdentifier=reject SerialNumber=reject WarningAreaList=ignore RepetitionPeriod=reject
                   ExtendedRepetitionPeriod=reject NumberofBroadcastRequest=reject WarningType=ignore
                   WarningSecurityInfo=ignore DataCodingScheme=ignore WarningMessageContents=ignore
                   ConcurrentWarningMessageIndicator=reject WarningAreaCoordinates=ignore"/>
  <mandatory message="Write-Replace-Warning-Response" elements="MessageIdentifier SerialNumber"/>
  <order message="Write-Replace-Warning-Response"
         elements="MessageIdentifier=reject SerialNumber=reject BroadcastCompletedAreaList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="ENB-Direct-Information-Transfer" elements="Inter-SystemInformationTransferTypeEDT"/>
  <order message="ENB-Direct-Information-Transfer" elements="Inter-SystemInformationTransferTypeEDT=reject"/>
  <mandatory message="MME-Direct-Information-Transfer" elements="Inter-SystemInformationTransferTypeMDT"/>
  <order message="MME-Direct-Information-Transfer" elements="Inter-SystemInformationTransferTypeMDT=reject"/>
  <order message="ENB-Configuration-Transfer"
         elements="SONConfigurationTransferECT=ignore EN-DCSONConfigurationTransfer-ECT=ignore
                   IntersystemSONConfigurationTransferECT=ignore"/>
  <order message="MME-Configuration-Transfer"
         elements="SONConfigurationTransferMCT=ignore EN-DCSONConfigurationTransfer-MCT=ignore
                   IntersystemSONConfigurationTransferMCT=ignore"/>
  <mandatory message="Cell-Traffic-Trace"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-UTRAN-Trace-ID EUTRAN-CGI TraceCollectionEntityIPAddress"/>
  <order message="Cell-Traffic-Trace"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-UTRAN-Trace-ID=ignore EUTRAN-CGI=ignore
                   TraceCollectionEntityIPAddress=ignore PrivacyIndicator=ignore"/>
  <mandatory message="Kill-Request" elements="MessageIdentifier SerialNumber"/>
  <order message="Kill-Request"
         elements="MessageIdentifier=reject SerialNumber=reject WarningAreaList=ignore KillAllWarningMessages=reject"/>
  <mandatory message="Kill-Response" elements="MessageIdentifier SerialNumber"/>
  <order message="Kill-Response"
         elements="MessageIdentifier=reject SerialNumber=reject BroadcastCancelledAreaList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Downlink-UE-Associated-LPPa-Transport" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Routing-ID LPPa-PDU"/>
  <order message="Downlink-UE-Associated-LPPa-Transport"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject Routing-ID=reject LPPa-PDU=reject"/>
  <mandatory message="Uplink-UE-Associated-LPPa-Transport" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Routing-ID LPPa-PDU"/>
  <order message="Uplink-UE-Associated-LPPa-Transport"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject Routing-ID=reject LPPa-PDU=reject"/>
  <mandatory message="Downlink-Non-UE-Associated-LPPa-Transport" elements="Routing-ID LPPa-PDU"/>
  <order message="Downlink-Non-UE-Associated-LPPa-Transport" elements="Routing-ID=reject LPPa-PDU=reject"/>
  <mandatory message="Uplink-Non-UE-Associated-LPPa-Transport" elements="Routing-ID LPPa-PDU"/>
  <order message="Uplink-Non-UE-Associated-LPPa-Transport" elements="Routing-ID=reject LPPa-PDU=reject"/>
  <mandatory message="UE-Radio-Capability-Match-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Radio-Capability-Match-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject UERadioCapability=ignore UERadioCapabilityID=reject"/>
  <mandatory message="UE-Radio-Capability-Match-Response"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID VoiceSupportMatchIndicator"/>
  <order message="UE-Radio-Capability-Match-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore VoiceSupportMatchIndicator=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PWS-Restart-Indication" elements="ECGIListForRestart Global-ENB-ID TAIListForRestart"/>
  <order message="PWS-Restart-Indication"
         elements="ECGIListForRestart=reject Global-ENB-ID=reject TAIListForRestart=reject
                   EmergencyAreaIDListForRestart=reject"/>
  <mandatory message="E-RAB-Modification-Indication"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID E-RABToBeModifiedListBearerModInd"/>
  <order message="E-RAB-Modification-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-RABToBeModifiedListBearerModInd=reject
                   E-RABNotToBeModifiedListBearerModInd=reject CSGMembershipInfo=reject Tunnel-Information-for-BBF=ignore
                   SecondaryRATDataUsageReportList=ignore UserLocationInformation=ignore"/>
  <mandatory message="E-RAB-Modification-Confirm" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="E-RAB-Modification-Confirm"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABModifyListBearerModConf=ignore
                   E-RABFailedToModifyListBearerModConf=ignore E-RABToBeReleasedListBearerModConf=ignore
                   CriticalityDiagnostics=ignore CSGMembershipStatus=ignore"/>
  <mandatory message="PWS-Failure-Indication" elements="PWSfailedECGIList Global-ENB-ID"/>
  <order message="PWS-Failure-Indication" elements="PWSfailedECGIList=reject Global-ENB-ID=reject"/>
  <mandatory message="Reroute-NAS-Request" elements="eNB-UE-S1AP-ID S1-Message MME-Group-ID"/>
  <order message="Reroute-NAS-Request"
         elements="eNB-UE-S1AP-ID=reject MME-UE-S1AP-ID=ignore S1-Message=reject MME-Group-ID=reject Additional-GUTI=ignore
                   UE-Usage-Type=ignore"/>
  <mandatory message="UE-Context-Modification-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Modification-Indication"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject CSGMembershipInfo=reject"/>
  <mandatory message="UE-Context-Modification-Confirm" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Modification-Confirm"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore CSGMembershipStatus=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Connection-Establishment-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="Connection-Establishment-Indication"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore UERadioCapability=ignore EnhancedCoverageRestricted=ignore
                   DL-CP-SecurityInformation=ignore CE-ModeBRestricted=ignore EndIndication=ignore
                   Subscription-Based-UE-DifferentiationInfo=ignore UE-Level-QoS-Parameters=ignore
                   UERadioCapabilityID=reject Masked-IMEISV=ignore CoarseUELocation=ignore"/>
  <mandatory message="UE-Context-Suspend-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Suspend-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject InformationOnRecommendedCellsAndENBsForPaging=ignore
                   CellIdentifierAndCELevelForCECapableUEs=ignore SecondaryRATDataUsageReportList=ignore
                   UserLocationInformation=ignore TimeSinceSecondaryNodeRelease=ignore"/>
  <mandatory message="UE-Context-Suspend-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Suspend-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore CriticalityDiagnostics=ignore SecurityContext=reject"/>
  <mandatory message="UE-Context-Resume-Request" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Resume-Request"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject E-RABFailedToResumeListResumeReq=reject
                   RRC-Resume-Cause=ignore"/>
  <mandatory message="UE-Context-Resume-Response" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="UE-Context-Resume-Response"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore E-RABFailedToResumeListResumeRes=reject
                   CriticalityDiagnostics=ignore SecurityContext=reject PendingDataIndication=ignore"/>
  <mandatory message="UE-Context-Resume-Failure" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID Cause"/>
  <order message="UE-Context-Resume-Failure"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="NAS-Delivery-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="NAS-Delivery-Indication" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject"/>
  <mandatory message="Retrieve-UE-Information" elements="S-TMSI"/>
  <order message="Retrieve-UE-Information" elements="S-TMSI=reject"/>
  <mandatory message="UE-Information-Transfer" elements="S-TMSI"/>
  <order message="UE-Information-Transfer"
         elements="S-TMSI=reject UE-Level-QoS-Parameters=ignore UERadioCapability=ignore
                   Subscription-Based-UE-DifferentiationInfo=ignore PendingDataIndication=ignore Masked-IMEISV=ignore"/>
  <mandatory message="ENB-CP-Relocation-Indication"
             elements="eNB-UE-S1AP-ID S-TMSI EUTRAN-CGI TAI UL-CP-SecurityInformation"/>
  <order message="ENB-CP-Relocation-Indication"
         elements="eNB-UE-S1AP-ID=reject S-TMSI=reject EUTRAN-CGI=ignore TAI=ignore UL-CP-SecurityInformation=reject
                   LTE-NTN-TAI-Information=ignore"/>
  <mandatory message="MME-CP-Relocation-Indication" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="MME-CP-Relocation-Indication" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject"/>
  <mandatory message="Secondary-RAT-Data-Usage-Report" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="Secondary-RAT-Data-Usage-Report"
         elements="MME-UE-S1AP-ID=ignore eNB-UE-S1AP-ID=ignore SecondaryRATDataUsageReportList=ignore HandoverFlag=ignore
                   UserLocationInformation=ignore TimeSinceSecondaryNodeRelease=ignore"/>
  <mandatory message="UE-Radio-Capability-ID-Mapping-Request" elements="UERadioCapabilityID"/>
  <order message="UE-Radio-Capability-ID-Mapping-Request" elements="UERadioCapabilityID=reject"/>
  <mandatory message="UE-Radio-Capability-ID-Mapping-Response" elements="UERadioCapabilityID UERadioCapability"/>
  <order message="UE-Radio-Capability-ID-Mapping-Response"
         elements="UERadioCapabilityID=reject UERadioCapability=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Success" elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID"/>
  <order message="Handover-Success" elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject"/>
  <mandatory message="ENB-Early-Status-Transfer"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID eNB-EarlyStatusTransfer-TransparentContainer"/>
  <order message="ENB-Early-Status-Transfer"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject eNB-EarlyStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="MME-Early-Status-Transfer"
             elements="MME-UE-S1AP-ID eNB-UE-S1AP-ID eNB-EarlyStatusTransfer-TransparentContainer"/>
  <order message="MME-Early-Status-Transfer"
         elements="MME-UE-S1AP-ID=reject eNB-UE-S1AP-ID=reject eNB-EarlyStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="S1-Removal-Request" elements="Global-ENB-ID"/>
  <order message="S1-Removal-Request" elements="Global-ENB-ID=reject"/>
  <order message="S1-Removal-Response" elements="MMEname=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="S1-Removal-Failure" elements="Cause"/>
  <order message="S1-Removal-Failure" elements="Cause=ignore CriticalityDiagnostics=ignore"/>
</protocol>
