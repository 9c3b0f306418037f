<?xml version="1.0" encoding="UTF-8"?>
<!--
  NGAP (3GPP TS 38.413) in aligned PER (X.691): the envelope, and the IEs that tie messages together. An IE whose
  content is "value" is written as given, and read only as far as its <peek> goes. A list starts with its number of items less one, here called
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
      <use layout="criticality"/>
      <!-- A private message has another kind of list. -->
      <if test="ngap.procedureCode != 31"> <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/> </if>
    </sized>
    <end/>
  </binary>

  <!-- The criticality of each procedure: 0 is reject, and 1 ignore. -->
  <layout name="criticality">
    <if test="ngap.procedure_criticality != 0 and ngap.procedureCode in {
                  0, 10, 12..14, 20..21, 23, 25..29, 32, 35..36, 40..41, 43, 51, 55..60, 62, 64..73, 75..76, 78, 80..86}">
      <let name="ngap.procedure_criticality_due" value="0"/>
    </if>
    <if test="ngap.procedure_criticality != 1 and ngap.procedureCode in {
                  1..9, 11, 15..19, 22, 24, 30..31, 33..34, 37..39, 42, 44..50, 52..54, 61, 63, 74, 77, 79}">
      <let name="ngap.procedure_criticality_due" value="1"/>
    </if>
  </layout>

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

  <!-- A Global RAN Node ID. Only that of a gNB is read. -->
  <layout name="gnb">
    <int name="not_gnb" bits="2"/> <int bits="2"/> <align/> <int bits="24"/> <int bits="1"/> <int name="more_bits" bits="4"/> <align/>
    <int name="gnb" bits="22"/>
    <if test="not not_gnb">
      <repeat count="more_bits"> <int name="next_bit" bits="1"/> <let name="gnb" value="gnb * 2 + next_bit"/> </repeat>
    </if>
  </layout>
  <layout name="target-gnb"> <use layout="gnb"/> <if test="not not_gnb"> <let name="ngap.node.target" value="gnb"/> </if> </layout>
  <layout name="amf-id">
    <int name="ngap.AMF_UE_NGAP_ID" alias="AMF-UE-ID" form="counted" bits="3" valid="0..0xffffffffff" varies="true"/>
  </layout>
  <layout name="ran-id"> <int name="ngap.RAN_UE_NGAP_ID" alias="RAN-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="connections">
    <int name="connections" form="per-length"/>
    <repeat count="connections">
      <int bits="1"/> <int name="has_first" bits="1"/> <int name="has_second" bits="1"/> <int name="has_extensions" bits="1"/>
      <if test="has_first"> <use layout="amf-id"/> </if> <if test="has_second"> <use layout="ran-id"/> </if>
      <if test="has_extensions"> <align/> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <!-- A key that was derived does not start with so many zeros. -->
  <layout name="key">
    <int name="key_start" bits="56"/> <if test="key_start == 0"> <let name="ngap.key_is_blank" value="1"/> </if>
  </layout>
  <layout name="reason">
    <switch on="group">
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
  </layout>

  <element-set name="ie">
    <header>
      <int name="ngap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2" role="flags"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="AllowedNSSAI" type="0"> <bytes name="value"/> </element>
    <element name="AMFName" type="1">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="ngap.AMFName" size="last + 1"/>
    </element>
    <element name="AMF-UE-NGAP-ID" type="10"> <use layout="amf-id"/> </element>
    <element name="Cause" type="15">
      <int name="ngap.Cause" alias="Cause" bits="3"/> <let name="group" value="ngap.Cause"/>
      <use layout="reason"/>
    </element>
    <element name="CriticalityDiagnostics" type="19"> <bytes name="value"/> </element>
    <element name="DefaultPagingDRX" type="21"> <bytes name="value"/> </element>
    <element name="FiveG-S-TMSI" type="26">
      <peek>
        <int bits="2"/> <int name="amf" bits="16"/> <align/> <int name="tmsi" bits="32"/>
        <let name="ngap.s_tmsi" value="amf * 0x100000000 + tmsi" varies="true"/>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="GlobalRANNodeID" type="27">
      <peek> <use layout="gnb"/> <if test="not not_gnb"> <let name="ngap.node.own" value="gnb"/> </if> </peek> <bytes name="value"/>
    </element>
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
    <element name="PDUSessionResourceAdmittedList" type="53">
      <peek> <use layout="sessions-admitted"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToModifyListModRes" type="54">
      <let name="may_have_diagnostics" value="1"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToSetupListCxtRes" type="55">
      <let name="may_have_diagnostics" value="1"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToSetupListHOAck" type="56">
      <let name="may_have_diagnostics" value="1"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToSetupListPSReq" type="57">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToSetupListSURes" type="58">
      <let name="may_have_diagnostics" value="1"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceHandoverList" type="59">
      <peek> <use layout="sessions-forwarded"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceListCxtRelCpl" type="60">
      <peek> <use layout="session-ids"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceListHORqd" type="61">
      <peek> <use layout="sessions"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceModifyListModCfm" type="62">
      <peek> <use layout="sessions-confirmed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceModifyListModInd" type="63">
      <peek> <use layout="sessions-indicated"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceModifyListModReq" type="64"> <use layout="sessions-to-modify"/> </element>
    <element name="PDUSessionResourceModifyListModRes" type="65">
      <peek> <use layout="sessions-modified"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceNotifyList" type="66">
      <peek> <use layout="sessions"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceReleasedListNot" type="67">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceReleasedListPSAck" type="68">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceReleasedListPSFail" type="69">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceReleasedListRelRes" type="70">
      <peek> <use layout="sessions"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceSetupListCxtReq" type="71"> <use layout="sessions-to-set-up"/> </element>
    <element name="PDUSessionResourceSetupListCxtRes" type="72">
      <peek> <use layout="sessions-set-up"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceSetupListHOReq" type="73"> <use layout="sessions-to-hand-over"/> </element>
    <element name="PDUSessionResourceSetupListSUReq" type="74"> <use layout="sessions-to-set-up"/> </element>
    <element name="PDUSessionResourceSetupListSURes" type="75">
      <peek> <use layout="sessions-set-up"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceToBeSwitchedDLList" type="76">
      <peek> <use layout="sessions-to-switch"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceSwitchedList" type="77">
      <peek> <use layout="sessions-switched"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceToReleaseListHOCmd" type="78">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceToReleaseListRelCmd" type="79">
      <peek> <use layout="sessions-to-release"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PLMNSupportList" type="80">
      <peek>
        <int name="last" bits="4"/>
        <repeat count="last + 1">
          <int bits="1"/> <int name="plmn_has_extensions" bits="1"/> <bytes name="ngap.plmns.supported" size="3"/>
          <use layout="slices-of-plmn"/>
        </repeat>
      </peek>
      <bytes name="value"/>
    </element>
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
    <element name="SecurityContext" type="93">
      <peek> <int bits="2"/> <int name="ngap.nextHopChainingCount" bits="3"/> <align/> <use layout="key"/> </peek>
      <bytes name="value"/>
    </element>
    <element name="SecurityKey" type="94"> <peek> <use layout="key"/> </peek> <bytes name="value"/> </element>
    <element name="ServedGUAMIList" type="96"> <bytes name="value"/> </element>
    <element name="SONConfigurationTransferUL" type="99"> <peek> <int bits="5"/> <use layout="target-gnb"/> </peek> </element>
    <element name="SourceAMF-UE-NGAP-ID" type="100"> <use layout="amf-id"/> </element>
    <element name="SourceToTarget-TransparentContainer" type="101"> <bytes name="value"/> </element>
    <element name="SupportedTAList" type="102">
      <peek>
        <int name="last" bits="8"/>
        <repeat count="last + 1">
          <int bits="1"/> <int name="has_extensions" bits="1"/> <align/> <int name="ngap.tacs.broadcast" bits="24"/>
          <int name="last_plmn" bits="4"/>
          <repeat count="last_plmn + 1">
            <int bits="1"/> <int name="plmn_has_extensions" bits="1"/> <bytes name="ngap.plmns.broadcast" size="3"/>
            <use layout="slices-of-plmn"/>
          </repeat>
          <if test="has_extensions"> <use layout="extensions"/> </if>
        </repeat>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="TAIListForPaging" type="103"> <bytes name="value"/> </element>
    <element name="TargetID" type="105">
      <peek>
        <int name="other_system" bits="2"/> <int bits="2"/> <if test="not other_system"> <use layout="target-gnb"/> </if>
      </peek>
      <bytes name="value"/>
    </element>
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
    <element name="UESecurityCapabilities" type="119">
      <peek>
        <int bits="3"/> <int name="ngap.algorithms.nea" bits="16"/> <int bits="1"/> <int name="ngap.algorithms.nia" bits="16"/>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="UserLocationInformation" type="121">
      <peek>
        <int name="ngap.UserLocationInformation" bits="2"/> <int bits="3"/> <int name="cell_has_more" bits="2"/>
        <if test="ngap.UserLocationInformation == 1 and not cell_has_more">
          <align/> <int bits="24"/> <int bits="36"/> <int bits="2"/> <align/> <use layout="network"/>
          <int name="ngap.tai.tac" bits="24"/>
        </if>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="PDUSessionResourceFailedToModifyListModCfm" type="131">
      <let name="may_have_diagnostics" value="0"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceFailedToSetupListCxtFail" type="132">
      <let name="may_have_diagnostics" value="1"/>
      <peek> <use layout="sessions-failed"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="PDUSessionResourceListCxtRelReq" type="133">
      <peek> <use layout="session-ids"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="UERetentionInformation" type="147"> <bytes name="value"/> </element>

    <!-- The IEs that are only known by their id. -->
    <element name="AMFOverloadResponse" type="2"/> <element name="AMFSetID" type="3"/>
    <element name="AMF-TNLAssociationFailedToSetupList" type="4"/> <element name="AMF-TNLAssociationSetupList" type="5"/>
    <element name="AMF-TNLAssociationToAddList" type="6"/> <element name="AMF-TNLAssociationToRemoveList" type="7"/>
    <element name="AMF-TNLAssociationToUpdateList" type="8"/> <element name="AMFTrafficLoadReductionIndication" type="9"/>
    <element name="AssistanceDataForPaging" type="11"/> <element name="BroadcastCancelledAreaList" type="12"/>
    <element name="BroadcastCompletedAreaList" type="13"/> <element name="CancelAllWarningMessages" type="14"/>
    <element name="CellIDListForRestart" type="16"/> <element name="ConcurrentWarningMessageInd" type="17"/>
    <element name="CoreNetworkAssistanceInformationForInactive" type="18"/> <element name="DataCodingScheme" type="20"/>
    <element name="DirectForwardingPathAvailability" type="22"/> <element name="EmergencyAreaIDListForRestart" type="23"/>
    <element name="EmergencyFallbackIndicator" type="24"/> <element name="EUTRA-CGI" type="25"/>
    <element name="IMSVoiceSupportIndicator" type="30"/> <element name="IndexToRFSP" type="31"/>
    <element name="InfoOnRecommendedCellsAndRANNodesForPaging" type="32"/>
    <element name="LocationReportingRequestType" type="33"/> <element name="MaskedIMEISV" type="34"/>
    <element name="MessageIdentifier" type="35"/> <element name="MobilityRestrictionList" type="36"/>
    <element name="NASC" type="37"/> <element name="NASSecurityParametersFromNGRAN" type="39"/>
    <element name="NewSecurityContextInd" type="41"/> <element name="NGAP-Message" type="42"/>
    <element name="NGRAN-CGI" type="43"/> <element name="NGRANTraceID" type="44"/> <element name="NRPPa-PDU" type="46"/>
    <element name="NumberOfBroadcastsRequested" type="47"/> <element name="OldAMF" type="48"/>
    <element name="OverloadStartNSSAIList" type="49"/> <element name="PagingDRX" type="50"/>
    <element name="PagingOrigin" type="51"/> <element name="PagingPriority" type="52"/>
    <element name="PWSFailedCellIDList" type="81"/> <element name="RANPagingPriority" type="83"/>
    <element name="RANStatusTransfer-TransparentContainer" type="84"/> <element name="RepetitionPeriod" type="87"/>
    <element name="RoutingID" type="89"/> <element name="RRCInactiveTransitionReportRequest" type="91"/>
    <element name="RRCState" type="92"/> <element name="SerialNumber" type="95"/>
    <element name="SONConfigurationTransferDL" type="98"/>
    <element name="TAIListForRestart" type="104"/> <element name="TraceActivation" type="108"/>
    <element name="TraceCollectionEntityIPAddress" type="109"/> <element name="UEPresenceInAreaOfInterestList" type="116"/>
    <element name="UERadioCapabilityForPaging" type="118"/> <element name="UnavailableGUAMIList" type="120"/>
    <element name="WarningAreaList" type="122"/> <element name="WarningMessageContents" type="123"/>
    <element name="WarningSecurityInfo" type="124"/> <element name="WarningType" type="125"/>
    <element name="WarningAreaCoordinates" type="141"/> <element name="PDUSessionResourceSecondaryRATUsageList" type="142"/>
    <element name="HandoverFlag" type="143"/> <element name="RedirectionVoiceFallback" type="146"/>
    <element name="S-NSSAI" type="148"/> <element name="ENDC-SONConfigurationTransferDL" type="157"/>
    <element name="ENDC-SONConfigurationTransferUL" type="158"/> <element name="NewGUAMI" type="162"/>
    <element name="CNAssistedRANTuning" type="165"/> <element name="NGRAN-TNLAssociationToRemoveList" type="167"/>
    <element name="SourceToTarget-AMFInformationReroute" type="171"/> <element name="SelectedPLMNIdentity" type="174"/>
    <element name="RIMInformationTransfer" type="175"/> <element name="GUAMIType" type="176"/>
    <element name="SRVCCOperationPossible" type="177"/> <element name="IAB-Authorized" type="199"/>
    <element name="IAB-Supported" type="200"/> <element name="IABNodeIndication" type="201"/>
    <element name="NB-IoT-PagingDRX" type="202"/> <element name="NB-IoT-Paging-eDRXInfo" type="203"/>
    <element name="NB-IoT-DefaultPagingDRX" type="204"/> <element name="Enhanced-CoverageRestriction" type="205"/>
    <element name="Extended-ConnectedTime" type="206"/> <element name="PagingAssisDataforCEcapabUE" type="207"/>
    <element name="WUS-Assistance-Information" type="208"/> <element name="UE-DifferentiationInfo" type="209"/>
    <element name="NB-IoT-UEPriority" type="210"/> <element name="UL-CP-SecurityInformation" type="211"/>
    <element name="DL-CP-SecurityInformation" type="212"/> <element name="TAI" type="213"/>
    <element name="LTEV2XServicesAuthorized" type="215"/> <element name="NRV2XServicesAuthorized" type="216"/>
    <element name="LTEUESidelinkAggregateMaximumBitrate" type="217"/>
    <element name="NRUESidelinkAggregateMaximumBitrate" type="218"/> <element name="PC5QoSParameters" type="219"/>
    <element name="CEmodeBrestricted" type="222"/> <element name="EUTRA-PagingeDRXInformation" type="223"/>
    <element name="CEmodeBSupport-Indicator" type="224"/> <element name="LTEM-Indication" type="225"/>
    <element name="EndIndication" type="226"/> <element name="EDT-Session" type="227"/>
    <element name="UECapabilityInfoRequest" type="228"/>
    <element name="PDUSessionResourceFailedToResumeListRESReq" type="229"/>
    <element name="PDUSessionResourceFailedToResumeListRESRes" type="230"/>
    <element name="PDUSessionResourceSuspendListSUSReq" type="231"/>
    <element name="PDUSessionResourceResumeListRESReq" type="232"/>
    <element name="PDUSessionResourceResumeListRESRes" type="233"/> <element name="UE-UP-CIoT-Support" type="234"/>
    <element name="Suspend-Request-Indication" type="235"/> <element name="Suspend-Response-Indication" type="236"/>
    <element name="RRC-Resume-Cause" type="237"/> <element name="RGLevelWirelineAccessCharacteristics" type="238"/>
    <element name="W-AGFIdentityInformation" type="239"/> <element name="AuthenticatedIndication" type="245"/>
    <element name="TNGFIdentityInformation" type="246"/> <element name="TWIFIdentityInformation" type="247"/>
    <element name="IntersystemSONConfigurationTransferDL" type="250"/>
    <element name="IntersystemSONConfigurationTransferUL" type="251"/>
    <element name="ManagementBasedMDTPLMNList" type="254"/> <element name="PrivacyIndicator" type="256"/>
    <element name="TraceCollectionEntityURI" type="257"/> <element name="NPN-AccessInformation" type="259"/>
    <element name="TargettoSource-Failure-TransparentContainer" type="262"/>
    <element name="UERadioCapabilityID" type="264"/> <element name="UERadioCapability-EUTRA-Format" type="265"/>
    <element name="EarlyStatusTransfer-TransparentContainer" type="268"/> <element name="NotifySourceNGRANNode" type="269"/>
    <element name="Extended-RANNodeName" type="273"/> <element name="Extended-AMFName" type="274"/>
    <element name="MBS-AreaSessionID" type="295"/> <element name="MBS-ServiceArea" type="298"/>
    <element name="MBS-SessionID" type="299"/> <element name="MBS-DistributionReleaseRequestTransfer" type="300"/>
    <element name="MBS-DistributionSetupRequestTransfer" type="301"/>
    <element name="MBS-DistributionSetupResponseTransfer" type="302"/>
    <element name="MBS-DistributionSetupUnsuccessfulTransfer" type="303"/>
    <element name="MulticastSessionActivationRequestTransfer" type="304"/>
    <element name="MulticastSessionDeactivationRequestTransfer" type="305"/>
    <element name="MulticastSessionUpdateRequestTransfer" type="306"/>
    <element name="MulticastGroupPagingAreaList" type="307"/> <element name="MBSSessionSetupFailureTransfer" type="314"/>
    <element name="MBSSessionSetupRequestTransfer" type="315"/> <element name="MBSSessionSetupResponseTransfer" type="316"/>
    <element name="TimeSyncAssistanceInfo" type="326"/> <element name="QMCConfigInfo" type="328"/>
    <element name="QMCDeactivation" type="329"/> <element name="NR-PagingeDRXInformation" type="332"/>
    <element name="RedCapIndication" type="333"/> <element name="TargetNSSAIInformation" type="334"/>
    <element name="UESliceMaximumBitRateList" type="335"/> <element name="PagingCause" type="342"/>
    <element name="PEIPSassistanceInformation" type="344"/> <element name="FiveG-ProSeAuthorized" type="345"/>
    <element name="FiveG-ProSeUEPC5AggregateMaximumBitRate" type="346"/>
    <element name="FiveG-ProSePC5QoSParameters" type="347"/>
    <element name="MBSSessionModificationFailureTransfer" type="348"/>
    <element name="MBSSessionModificationRequestTransfer" type="349"/>
    <element name="MBSSessionModificationResponseTransfer" type="350"/>
    <element name="MBSSessionReleaseResponseTransfer" type="358"/>
    <element name="ManagementBasedMDTPLMNModificationList" type="359"/>
    <element name="NetworkControlledRepeaterAuthorized" type="367"/> <element name="SelectedNID" type="371"/>
    <element name="AerialUEsubscriptionInformation" type="373"/> <element name="NR-A2X-ServicesAuthorized" type="374"/>
    <element name="LTE-A2X-ServicesAuthorized" type="375"/>
    <element name="NR-A2X-UE-PC5-AggregateMaximumBitRate" type="376"/>
    <element name="LTE-A2X-UE-PC5-AggregateMaximumBitRate" type="377"/> <element name="A2X-PC5-QoS-Parameters" type="378"/>
    <element name="RANTimingSynchronisationStatusInfo" type="387"/> <element name="RAN-TSSRequestType" type="388"/>
    <element name="RAN-TSSScope" type="389"/> <element name="MobileIAB-Authorized" type="400"/>
    <element name="MobileIABNodeIndication" type="402"/> <element name="NoPDUSessionIndication" type="403"/>
    <element name="MobileIAB-Supported" type="404"/> <element name="FiveGCAction" type="406"/>
    <element name="PagingPolicyDifferentiation" type="407"/> <element name="DL-Signalling" type="408"/>
    <element name="Partially-Allowed-NSSAI" type="414"/> <element name="AssociatedSessionID" type="415"/>
    <element name="BroadcastTransportFailureTransfer" type="417"/>
    <element name="BroadcastTransportRequestTransfer" type="418"/>
    <element name="BroadcastTransportResponseTransfer" type="419"/> <element name="ERedCapIndication" type="427"/>
    <element name="XrDeviceWith2Rx" type="428"/> <element name="SLPositioningRangingServiceInfo" type="430"/>
    <element name="PDUSessionListMTCommHReq" type="431"/> <element name="AUN3DeviceAccessInfo" type="440"/>
    <element name="ExtendedOldAMF" type="443"/>
    <element name="Aerial-UE-FlightInformationOngoingReporting-failed" type="446"/>
    <element name="AMF-UE-NGAP-ID2" type="450"/> <element name="GUAMIList" type="451"/>
    <element name="GW-Context-Release-Indication" type="452"/> <element name="SourceAMF-GUAMI" type="453"/>
    <element name="RequestedNSSAI" type="454"/> <element name="Target-RAN-Node-ID" type="455"/>
    <element name="InventoryRequestTransfer" type="456"/> <element name="InventoryResponseTransfer" type="457"/>
    <element name="InventoryFailureTransfer" type="458"/> <element name="InventoryReportTransfer" type="459"/>
    <element name="CommandRequestTransfer" type="460"/> <element name="CommandResponseTransfer" type="461"/>
    <element name="CommandFailureTransfer" type="462"/> <element name="AIOTSessionReleaseCommandTransfer" type="463"/>
    <element name="AIOTSessionReleaseCompleteTransfer" type="464"/>
    <element name="AIOTSessionReleaseRequestTransfer" type="465"/> <element name="AIoT-CorrelationIdentifier" type="466"/>
    <element name="AIOTFIdentifier" type="467"/> <element name="RAN-AIOT-Device-NGAP-ID" type="472"/>
    <element name="AIoT-Support" type="475"/> <element name="AIOTFName" type="476"/>
    <element name="LPWUSPSAssistanceInformation" type="477"/> <element name="AdditionalULI" type="483"/>
    <element name="LPWUSDisableIndication" type="495"/>
  </element-set>

  <!--
    The lists of PDU sessions. Most are read in a <peek>, where a fault does not count. So "unread" counts the sessions
    whose transfer could not be read to its end.
  -->
  <layout name="session-head">
    <let name="unread" value="unread + 1"/>
    <int bits="1"/> <int name="has_extensions" bits="1"/> <align/> <int name="ngap.pDUSessionID" bits="8"/>
  </layout>
  <layout name="transfer-is-read"> <let name="unread" value="unread - 1"/> </layout>
  <layout name="all-are-read">
    <check test="unread == 0" says="an item of its list is not valid PER"/> <let name="unread" value="0"/> <bytes name="value"/>
  </layout>
  <layout name="requested">
    <let name="ngap.sessions.requested" alias="Requested-Sessions" value="ngap.pDUSessionID"/>
  </layout>
  <layout name="reported"> <let name="ngap.sessions.reported" alias="Reported-Sessions" value="ngap.pDUSessionID"/> </layout>
  <layout name="established">
    <let name="ngap.sessions.established" alias="Established-Sessions" value="ngap.pDUSessionID"/>
  </layout>

  <!-- The transfer of a request is itself a list of IEs. -->
  <layout name="transfer">
    <sized form="per-length"> <int bits="8"/> <int bits="16" role="count"/> <elements of="transfer"/> </sized>
  </layout>
  <layout name="sessions-to-set-up">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_nas" bits="1"/> <int name="has_extensions" bits="1"/> <align/>
      <int name="session ngap.pDUSessionID" bits="8"/> <use layout="requested"/>
      <if test="has_nas"> <sized form="per-length"> <use layout="nas"/> <bytes name="nas"/> </sized> </if>
      <use layout="slice"/> <let name="ngap.sessions.slice" value="slice"/>
      <use layout="transfer"/> <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="sessions-to-modify">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_nas" bits="1"/> <int name="has_extensions" bits="1"/> <align/>
      <int name="session ngap.pDUSessionID" bits="8"/> <use layout="requested"/>
      <if test="has_nas"> <sized form="per-length"> <use layout="nas"/> <bytes name="nas"/> </sized> </if>
      <use layout="transfer"/> <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="sessions-to-hand-over">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <int bits="1"/> <int name="has_extensions" bits="1"/> <align/> <int name="ngap.pDUSessionID" bits="8"/>
      <use layout="requested"/> <use layout="slice"/> <use layout="transfer"/>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="slice">
    <int bits="1"/> <int name="has_sd" bits="1"/> <int name="slice_has_extensions" bits="1"/> <int name="sst" bits="8"/>
    <!-- The SST and the SD as one number. An SD of all ones is the same as none (TS 23.003 §28.4.2). -->
    <let name="slice" value="sst * 0x1000000 + 0xffffff"/>
    <if test="has_sd"> <align/> <int name="sd" bits="24"/> <let name="slice" value="sst * 0x1000000 + sd"/> </if>
    <if test="slice_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <element-set name="transfer">
    <header>
      <int name="ngap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="AdditionalUL-NGU-UP-TNLInformation" type="126">
      <peek>
        <int name="last_tunnel" bits="2"/>
        <repeat count="last_tunnel + 1">
          <int bits="1"/> <int name="item_has_extensions" bits="1"/> <use layout="uplink"/>
          <if test="item_has_extensions"> <use layout="extensions"/> </if>
        </repeat>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="PDUSessionAggregateMaximumBitRate" type="130">
      <peek>
        <int bits="3"/> <int name="ngap.session_rate.downlink" form="counted" bits="3"/>
        <int bits="1"/> <int name="ngap.session_rate.uplink" form="counted" bits="3"/>
      </peek>
      <bytes name="value"/>
    </element>
    <element name="PDUSessionType" type="134">
      <peek> <int bits="1"/> <int name="ngap.PDUSessionType" bits="3"/> </peek> <bytes name="value"/>
    </element>
    <element name="QosFlowAddOrModifyRequestList" type="135">
      <peek> <use layout="flows-to-modify"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="QosFlowSetupRequestList" type="136">
      <peek> <use layout="flows-to-set-up"/> </peek> <use layout="all-are-read"/>
    </element>
    <element name="QosFlowToReleaseList" type="137">
      <peek> <use layout="flows-with-cause"/> </peek> <bytes name="value"/>
    </element>
    <element name="UL-NGU-UP-TNLInformation" type="139">
      <peek> <let name="unread" value="1"/> <use layout="uplink"/> <use layout="transfer-is-read"/> </peek>
      <use layout="all-are-read"/>
    </element>
    <element name="UL-NGU-UP-TNLModifyList" type="140">
      <peek>
        <int name="last_tunnel" bits="2"/>
        <repeat count="last_tunnel + 1">
          <int bits="1"/> <int name="item_has_extensions" bits="1"/> <use layout="uplink"/> <use layout="other-tunnel"/>
          <if test="item_has_extensions"> <use layout="extensions"/> </if>
        </repeat>
      </peek>
      <bytes name="value"/>
    </element>
  </element-set>

  <layout name="sessions-set-up">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_more" bits="1"/> <int name="has_security" bits="1"/> <int name="has_failed" bits="1"/> <int bits="1"/>
        <use layout="flows-of-tunnel"/> <if test="has_more"> <use layout="more-tunnels"/> </if>
        <if test="has_security"> <use layout="security-result"/> </if>
        <if test="has_failed"> <use layout="failed-flows"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/> <use layout="established"/>
    </repeat>
  </layout>
  <layout name="sessions-admitted">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_forwarding" bits="1"/> <int name="has_security" bits="1"/> <int name="has_failed" bits="1"/> <int bits="2"/>
        <use layout="downlink"/> <if test="has_forwarding"> <use layout="other-tunnel"/> </if>
        <if test="has_security"> <use layout="security-result"/> </if>
        <int name="last_flow" bits="6"/>
        <repeat count="last_flow + 1">
          <int bits="1"/> <int name="is_forwarded" bits="1"/> <int name="flow_has_extensions" bits="1"/> <use layout="flow"/>
          <if test="is_forwarded"> <int bits="1"/> </if> <if test="flow_has_extensions"> <use layout="extensions"/> </if>
        </repeat>
        <if test="has_failed"> <use layout="failed-flows"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/> <use layout="established"/>
    </repeat>
  </layout>
  <layout name="sessions-modified">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_downlink" bits="1"/> <int name="has_uplink" bits="1"/> <int name="has_flows" bits="1"/>
        <int name="has_more" bits="1"/> <int name="has_failed" bits="1"/> <int bits="1"/>
        <if test="has_downlink"> <use layout="downlink"/> </if> <if test="has_uplink"> <use layout="other-tunnel"/> </if>
        <if test="has_flows"> <use layout="flows"/> </if> <if test="has_more"> <use layout="more-tunnels"/> </if>
        <if test="has_failed"> <use layout="failed-flows"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/>
    </repeat>
  </layout>
  <layout name="sessions-indicated">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_more" bits="1"/> <int bits="1"/> <use layout="flows-of-tunnel"/>
        <if test="has_more"> <use layout="more-tunnels"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="requested"/>
    </repeat>
  </layout>
  <layout name="sessions-confirmed">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="4"/> <use layout="flows"/> <use layout="uplink"/>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/>
    </repeat>
  </layout>
  <layout name="sessions-to-switch">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="is_reused" bits="1"/> <int name="has_security" bits="1"/> <int bits="1"/> <use layout="downlink"/>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="requested"/>
    </repeat>
  </layout>
  <layout name="sessions-switched">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_uplink" bits="1"/> <int bits="2"/> <if test="has_uplink"> <use layout="uplink"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/>
    </repeat>
  </layout>
  <layout name="sessions-forwarded">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="1"/> <int name="has_forwarding" bits="1"/> <int bits="3"/>
        <if test="has_forwarding"> <use layout="other-tunnel"/> </if>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="sessions-to-release">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="2"/> <use layout="cause"/>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="requested"/>
    </repeat>
  </layout>
  <layout name="sessions-failed">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/>
      <sized form="per-length">
        <int bits="2"/> <if test="may_have_diagnostics"> <int bits="1"/> </if> <use layout="cause"/>
        <use layout="transfer-is-read"/>
      </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
      <use layout="reported"/>
    </repeat>
  </layout>
  <layout name="sessions">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/> <sized form="per-length"> <use layout="transfer-is-read"/> </sized>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="session-ids">
    <int name="last" bits="8"/>
    <repeat count="last + 1">
      <use layout="session-head"/> <use layout="transfer-is-read"/>
      <if test="has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>

  <layout name="flow"> <int bits="1"/> <int name="ngap.qosFlowIdentifier" bits="6"/> </layout>
  <layout name="flows">
    <int name="last_flow" bits="6"/>
    <repeat count="last_flow + 1">
      <int bits="1"/> <int name="flow_has_extensions" bits="1"/> <use layout="flow"/>
      <if test="flow_has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="flows-with-cause">
    <int name="last_flow" bits="6"/>
    <repeat count="last_flow + 1">
      <int bits="1"/> <int name="flow_has_extensions" bits="1"/> <use layout="flow"/> <use layout="cause"/>
      <if test="flow_has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="failed-flows">
    <use layout="flows-with-cause"/> <let name="ngap.qos.failed" value="ngap.pDUSessionID"/>
  </layout>
  <layout name="flows-to-set-up">
    <let name="has_non_gbr" value="0"/>
    <int name="last_flow" bits="6"/>
    <repeat count="last_flow + 1">
      <let name="unread" value="unread + 1"/>
      <int bits="1"/> <int name="has_bearer" bits="1"/> <int name="flow_has_extensions" bits="1"/>
      <use layout="flow"/> <use layout="qos"/>
      <if test="has_bearer"> <int bits="5"/> </if> <if test="flow_has_extensions"> <use layout="extensions"/> </if>
      <use layout="transfer-is-read"/>
    </repeat>
  </layout>
  <layout name="flows-to-modify">
    <int name="last_flow" bits="6"/>
    <repeat count="last_flow + 1">
      <let name="unread" value="unread + 1"/>
      <int bits="1"/> <int name="has_qos" bits="1"/> <int name="has_bearer" bits="1"/> <int name="flow_has_extensions" bits="1"/>
      <use layout="flow"/> <if test="has_qos"> <use layout="qos"/> </if>
      <if test="has_bearer"> <int bits="5"/> </if> <if test="flow_has_extensions"> <use layout="extensions"/> </if>
      <use layout="transfer-is-read"/>
    </repeat>
  </layout>
  <layout name="flows-of-tunnel">
    <int bits="1"/> <int name="list_has_extensions" bits="1"/> <use layout="downlink"/>
    <int name="last_flow" bits="6"/>
    <repeat count="last_flow + 1">
      <int bits="1"/> <int name="has_mapping" bits="1"/> <int name="flow_has_extensions" bits="1"/> <use layout="flow"/>
      <if test="has_mapping"> <int bits="2"/> </if> <if test="flow_has_extensions"> <use layout="extensions"/> </if>
    </repeat>
    <if test="list_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="more-tunnels">
    <int name="last_tunnel" bits="2"/>
    <repeat count="last_tunnel + 1">
      <int bits="1"/> <int name="item_has_extensions" bits="1"/> <use layout="flows-of-tunnel"/>
      <if test="item_has_extensions"> <use layout="extensions"/> </if>
    </repeat>
  </layout>
  <layout name="security-result">
    <int bits="1"/> <int name="result_has_extensions" bits="1"/> <int bits="4"/>
    <if test="result_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="qos">
    <int bits="1"/> <int name="has_rates" bits="1"/> <int name="is_reflective" bits="1"/> <int name="is_likely" bits="1"/>
    <int name="qos_has_extensions" bits="1"/> <int name="is_dynamic" bits="2"/>
    <if test="is_dynamic">
      <int bits="1"/> <int name="has_5qi" bits="1"/> <int name="has_delay_class" bits="1"/> <int name="has_window" bits="1"/>
      <int name="has_burst" bits="1"/> <int name="class_has_extensions" bits="1"/> <int bits="8"/>
      <int bits="1"/> <align/> <int bits="16"/>
      <int bits="1"/> <int name="rate_has_extensions" bits="1"/> <int bits="10"/>
      <if test="rate_has_extensions"> <use layout="extensions"/> </if>
      <if test="has_5qi"> <int bits="1"/> <align/> <int name="ngap.fiveQI" bits="8"/> </if>
      <if test="has_delay_class"> <int bits="2"/> </if>
    </if>
    <else>
      <int bits="1"/> <int name="has_priority" bits="1"/> <int name="has_window" bits="1"/> <int name="has_burst" bits="1"/>
      <int name="class_has_extensions" bits="1"/> <int bits="1"/> <align/> <int name="ngap.fiveQI" bits="8"/>
      <if test="has_priority"> <int bits="8"/> </if>
      <!-- The standardized 5QIs with and without a guaranteed bit rate (TS 23.501 Table 5.7.4-1). -->
      <if test="ngap.fiveQI in {1..4, 65..67, 71..76, 82..90} and not has_rates">
        <let name="ngap.qos.without_rates" value="ngap.qosFlowIdentifier"/>
      </if>
      <if test="ngap.fiveQI in {5..10, 69, 70, 79, 80}"> <let name="has_non_gbr" value="1"/> </if>
    </else>
    <if test="has_window"> <int bits="1"/> <align/> <int bits="16"/> </if>
    <if test="has_burst">
      <int name="is_large" bits="1"/>
      <if test="is_large"> <sized form="per-length"/> </if> <else> <align/> <int bits="16"/> </else>
    </if>
    <if test="class_has_extensions"> <use layout="extensions"/> </if>
    <int bits="1"/> <int name="priority_has_extensions" bits="1"/> <int name="priority" bits="4"/> <int bits="4"/>
    <let name="ngap.priorityLevelARP" value="priority + 1"/>
    <if test="priority == 15"> <let name="unread" value="unread + 1"/> </if>
    <if test="priority_has_extensions"> <use layout="extensions"/> </if>
    <if test="has_rates">
      <int bits="1"/> <int name="has_control" bits="1"/> <int name="has_down_loss" bits="1"/> <int name="has_up_loss" bits="1"/>
      <int name="rates_have_extensions" bits="1"/>
      <repeat count="4"> <int bits="1"/> <int form="counted" bits="3"/> </repeat>
      <if test="has_control"> <int bits="1"/> </if>
      <repeat count="has_down_loss + has_up_loss"> <int bits="1"/> <align/> <int bits="16"/> </repeat>
      <if test="rates_have_extensions"> <use layout="extensions"/> </if>
    </if>
    <repeat count="is_reflective + is_likely"> <int bits="1"/> </repeat>
    <if test="qos_has_extensions"> <use layout="extensions"/> </if>
  </layout>

  <layout name="uplink">
    <int bits="2"/> <int name="tunnel_has_extensions" bits="1"/> <int bits="1"/> <use layout="uplink-tunnel"/>
    <if test="tunnel_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="downlink">
    <int bits="2"/> <int name="tunnel_has_extensions" bits="1"/> <int bits="1"/> <use layout="downlink-tunnel"/>
    <if test="tunnel_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="other-tunnel">
    <int bits="2"/> <int name="tunnel_has_extensions" bits="1"/> <int bits="1"/> <use layout="tunnel"/>
    <if test="tunnel_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <!-- The end of a GTP-U tunnel: an IPv4 address, an IPv6 address or both, and a TEID. -->
  <layout name="tunnel">
    <int name="last_bit" bits="8"/> <align/> <let name="ngap.tunnel.address_bits" value="last_bit + 1"/>
    <peek>
      <if test="last_bit in {31, 159}"> <address name="ngap.TransportLayerAddressIPv4" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="ngap.TransportLayerAddressIPv6" size="16" varies="true"/> </if>
    </peek>
    <bytes name="ngap.transportLayerAddress" size="last_bit / 8 + 1" varies="true"/>
    <bytes name="ngap.gTP_TEID" size="4" varies="true"/>
  </layout>
  <!-- Where the core takes uplink packets, and where the radio node takes downlink ones. -->
  <layout name="uplink-tunnel">
    <peek>
      <int name="last_bit" bits="8"/> <align/>
      <if test="last_bit in {31, 159}"> <address name="ngap.uplink.ipv4 ngap.uplink.address" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="ngap.uplink.ipv6 ngap.uplink.address" size="16" varies="true"/> </if>
      <if test="last_bit in {31, 127, 159}"> <int name="ngap.uplink.teid" bits="32" varies="true"/> </if>
    </peek>
    <use layout="tunnel"/>
  </layout>
  <layout name="downlink-tunnel">
    <peek>
      <int name="last_bit" bits="8"/> <align/>
      <if test="last_bit in {31, 159}"> <address name="ngap.downlink.ipv4 ngap.downlink.address" size="4" varies="true"/> </if>
      <if test="last_bit in {127, 159}"> <address name="ngap.downlink.ipv6 ngap.downlink.address" size="16" varies="true"/> </if>
      <if test="last_bit in {31, 127, 159}"> <int name="ngap.downlink.teid" bits="32" varies="true"/> </if>
    </peek>
    <use layout="tunnel"/>
  </layout>

  <!-- The MNC and then the MCC as one number, as in a serving network name. Nodes write a long MNC in two orders: both are given. -->
  <layout name="network">
    <int name="mcc2" bits="4"/> <int name="mcc1" bits="4"/> <int name="mnc1" bits="4"/> <int name="mcc3" bits="4"/>
    <int name="mnc3" bits="4"/> <int name="mnc2" bits="4"/> <let name="mcc" value="mcc1 * 100 + mcc2 * 10 + mcc3"/>
    <if test="mnc1 == 15"> <let name="ngap.tai.network" value="(mnc2 * 10 + mnc3) * 1000 + mcc"/> </if>
    <else>
      <let name="ngap.tai.network" value="(mnc1 * 100 + mnc2 * 10 + mnc3) * 1000 + mcc"/>
      <let name="ngap.tai.network_as_in_nas" value="(mnc2 * 100 + mnc3 * 10 + mnc1) * 1000 + mcc"/>
    </else>
  </layout>
  <layout name="slices-of-plmn">
    <int name="last_slice" bits="16"/>
    <repeat count="last_slice + 1">
      <int bits="1"/> <int name="item_has_extensions" bits="1"/> <use layout="slice"/>
      <let name="ngap.slices.sst" value="sst"/> <if test="has_sd"> <let name="ngap.slices.sd" value="sd"/> </if>
      <let name="ngap.slices.id" value="slice"/>
      <if test="item_has_extensions"> <use layout="extensions"/> </if>
    </repeat>
    <if test="plmn_has_extensions"> <use layout="extensions"/> </if>
  </layout>
  <layout name="cause"> <int name="group ngap.cause" bits="3"/> <use layout="reason"/> </layout>
  <layout name="extensions">
    <align/> <int name="last_extension" bits="16" valid="0..15"/>
    <repeat count="last_extension + 1">
      <int name="ngap.id" bits="16"/> <int bits="8"/> <sized form="per-length"> <bytes name="extension"/> </sized>
    </repeat>
  </layout>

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
    <name is="Timing-Synchronisation-Status-Request" value="0 76" also="TimingSynchronisationStatusRequest request"/>
    <name is="Timing-Synchronisation-Status-Response" value="1 76" also="TimingSynchronisationStatusResponse"/>
    <name is="Timing-Synchronisation-Status-Failure" value="2 76" also="TimingSynchronisationStatusFailure"/>
    <name is="Timing-Synchronisation-Status-Report" value="0 77" also="TimingSynchronisationStatusReport"/>
    <name is="MT-Communication-Handling-Request" value="0 78" also="MTCommunicationHandlingRequest request"/>
    <name is="MT-Communication-Handling-Response" value="1 78" also="MTCommunicationHandlingResponse"/>
    <name is="MT-Communication-Handling-Failure" value="2 78" also="MTCommunicationHandlingFailure"/>
    <name is="RAN-Paging-Request" value="0 79" also="RANPagingRequest"/>
    <name is="Broadcast-Session-Transport-Request" value="0 80" also="BroadcastSessionTransportRequest request"/>
    <name is="Broadcast-Session-Transport-Response" value="1 80" also="BroadcastSessionTransportResponse"/>
    <name is="Broadcast-Session-Transport-Failure" value="2 80" also="BroadcastSessionTransportFailure"/>
    <name is="NG-Removal-Request" value="0 81" also="NGRemovalRequest request"/>
    <name is="NG-Removal-Response" value="1 81" also="NGRemovalResponse"/>
    <name is="NG-Removal-Failure" value="2 81" also="NGRemovalFailure"/>
    <name is="Inventory-Request" value="0 82" also="InventoryRequest request"/>
    <name is="Inventory-Response" value="1 82" also="InventoryResponse"/>
    <name is="Inventory-Failure" value="2 82" also="InventoryFailure"/>
    <name is="Inventory-Report" value="0 83" also="InventoryReport"/>
    <name is="Command-Request" value="0 84" also="CommandRequest request"/>
    <name is="Command-Response" value="1 84" also="CommandResponse"/>
    <name is="Command-Failure" value="2 84" also="CommandFailure"/>
    <name is="AIoT-Session-Release-Command" value="0 85" also="AIOTSessionReleaseCommand request"/>
    <name is="AIoT-Session-Release-Complete" value="1 85" also="AIOTSessionReleaseComplete"/>
    <name is="AIoT-Session-Release-Request" value="0 86" also="AIOTSessionReleaseRequest"/>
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
    <!-- The core should release the UE, unless it has something more to send to it. -->
    <procedure id="release-request" request="UE-Context-Release-Request" timeout="30s" overlaps="true"
               same="ngap.AMF_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src">
      <answer message="UE-Context-Release-Command" outcome="succeeded"/>
      <interruption message="initiating" where="ngap.AMF_UE_NGAP_ID" same="ngap.AMF_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <!-- A UE in another cell answers there, and is then paged no more. So only paging that goes on is trouble. -->
    <procedure id="paging" request="Paging" where="ngap.s_tmsi" timeout="30s" optional="true" transmissions="3"
               same="ngap.s_tmsi msg.src=msg.dst msg.dst=msg.src">
      <answer message="Initial-UE-Message" where="ngap.s_tmsi" outcome="succeeded"/>
      <interruption message="Initial-UE-Message" where="ngap.s_tmsi" same="ngap.s_tmsi"/>
      <interruption message="Initial-UE-Message" where="not ngap.s_tmsi and ngap.RRCEstablishmentCause == 2" same="msg.dst=msg.src"/>
    </procedure>
    <!-- These causes say that there is a handover, or that voice falls back to LTE instead. -->
    <answer message="success failure" where="first(ngap.radioNetwork) in {31..33, 36}" outcome="normal"/>
    <answer message="success" where="ngap.id in {54, 55, 56, 58, 68, 78, 131} or ngap.qos.failed" outcome="rejected"
            text="a PDU session or QoS flow could not be set up or modified"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <error message="UE-Context-Release-Request" name="Abnormal Release"
           where="ngap.protocol or ngap.transport or ngap.misc in {0..2} or ngap.radioNetwork in {1, 9, 14, 15, 21, 22, 24}"/>
    <error message="NAS-Non-Delivery-Indication" name="NAS Delivery" where="not ngap.radioNetwork in {31..33}"/>
    <fault message="Handover-Cancel" name="Handover" where="ngap.radioNetwork in {9, 10}"/>
    <fault message="PDU-Session-Resource-Notify" name="PDU Session" where="ngap.id == 67 and not ngap.radioNetwork in {20, 31..33, 36}"/>
    <fault message="UE-Context-Release-Command" name="Release after Handover Failure" text="the core releases a UE at the node that has just refused it">
      <after message="Handover-Failure" same="ngap.AMF_UE_NGAP_ID msg.src=msg.dst msg.dst=msg.src" within="2s"/>
    </fault>
    <!-- The causes that give no reason. The others are normal, or an abnormal release in any case. -->
    <fault message="UE-Context-Release-Request" where="ngap.radioNetwork in {0, 3}" name="Context Setup"
           text="the radio node asks to release the UE instead of answering">
      <after message="Initial-Context-Setup-Request Initial-Context-Setup-Response Initial-Context-Setup-Failure"
             same="ngap.AMF_UE_NGAP_ID" within="2s" require="msg.src == ${msg.dst} and msg.dst == ${msg.src}"/>
    </fault>
    <!-- Such a set-up is legal (§8.7.1.4). Many nodes put up with another SD, and one that does not says so when it refuses a UE. -->
    <fault message="NG-Setup-Response" where="ngap.slices.sst" name="Slices" text="the AMF supports none of the slices of the radio node">
      <after message="NG-Setup-Request" where="ngap.slices.sst" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport" within="30s"
             require="not ngap.slices.sst == ${ngap.slices.sst}"/>
    </fault>
    <!-- A reset follows a failure, unless the operator asks for it. -->
    <fault message="NG-Reset" name="Interface Reset" where="not ngap.misc == 3"/>
    <fault message="Overload-Start" name="Overload" text="the core is overloaded"/>
    <fault message="Initial-Context-Setup-Request Handover-Request Path-Switch-Request-Acknowledge" where="ngap.key_is_blank"
           name="Security Key" text="the radio node is given zeros as its key"/>
    <!-- An outcome with a wrong id. -->
    <stray message="response" same="ngap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete
                           Handover-Required Handover-Cancel Error-Indication" where="ngap.AMF_UE_NGAP_ID" same="ngap.AMF_UE_NGAP_ID"/>
    <interruption message="NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src"/>
    <title is="UE Context Release Request" message="UE-Context-Release-Request"/>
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
    <detail is="PLMN" value="ngap.plmns.broadcast"/> <detail is="TAC" value="ngap.tacs.broadcast"/>
    <detail is="SST" value="ngap.slices.sst"/> <detail is="SD" value="ngap.slices.sd"/>
    <detail is="target gNB" value="ngap.node.target"/>
  </procedures>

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
    <!-- The radio node's end of a tunnel finds the subscriber of downlink data, End Markers and Error Indications. -->
    <id name="tunnel" role="link" value="ngap.downlink.teid" at="ngap.downlink.ipv4" none="0" listed="false" assigned-by="initiating response"/>
    <id name="tunnel" role="link" value="ngap.downlink.teid" at="ngap.downlink.ipv6" none="0" listed="false" assigned-by="initiating response"/>
    <id name="5g-s-tmsi" title="5G-S-TMSI" role="reference" value="ngap.s_tmsi"/>
    <release ids="ran-ue-id amf-ue-id tunnel" message="UE-Context-Release-Complete"/>
    <release ids="tunnel" message="PDU-Session-Resource-Release-Response"/>
  </sessions>

  <mandatory in="PDUSessionResourceSetupListSUReq PDUSessionResourceSetupListCxtReq PDUSessionResourceSetupListHOReq"
             elements="UL-NGU-UP-TNLInformation PDUSessionType QosFlowSetupRequestList"/>
  <conditional in="PDUSessionResourceSetupListSUReq PDUSessionResourceSetupListCxtReq PDUSessionResourceSetupListHOReq" elements="PDUSessionAggregateMaximumBitRate"
               if="QosFlowSetupRequestList" where="has_non_gbr" because="it has a non-GBR QoS flow"/>
  <conditional message="Initial-Context-Setup-Request" elements="UEAggregateMaximumBitRate"
               if="PDUSessionResourceSetupListCxtReq" because="it sets up PDU sessions"/>
  <conditional message="Handover-Command" elements="PDUSessionResourceHandoverList"
               if="HandoverType" where="ngap.HandoverType == 0" because="the handover is within 5GS"/>
  <conditional message="Handover-Command" elements="NASSecurityParametersFromNGRAN"
               if="HandoverType" where="ngap.HandoverType in {1, 3}" because="the UE leaves 5GS"/>

  <!--
    For each message, the IEs that every release makes mandatory, and all its IEs in their order. An "optional" list has
    those that only earlier versions have, or have in another place. A criticality is given where all agree on it.
  -->
  <flags name="criticality" values="reject ignore notify"/>
  <order message="AMF-Configuration-Update"
         elements="AMFName=reject ServedGUAMIList=reject RelativeAMFCapacity=ignore PLMNSupportList=reject
                   AMF-TNLAssociationToAddList=ignore AMF-TNLAssociationToRemoveList=ignore
                   AMF-TNLAssociationToUpdateList=ignore Extended-AMFName=ignore"/>
  <order message="AMF-Configuration-Update-Acknowledge"
         elements="AMF-TNLAssociationSetupList=ignore AMF-TNLAssociationFailedToSetupList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="AMF-Configuration-Update-Failure" elements="Cause"/>
  <order message="AMF-Configuration-Update-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="AMF-Status-Indication" elements="UnavailableGUAMIList"/>
  <order message="AMF-Status-Indication" elements="UnavailableGUAMIList=reject"/>
  <mandatory message="Cell-Traffic-Trace"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NGRANTraceID NGRAN-CGI TraceCollectionEntityIPAddress"/>
  <order message="Cell-Traffic-Trace"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject NGRANTraceID=ignore NGRAN-CGI=ignore
                   TraceCollectionEntityIPAddress=ignore PrivacyIndicator=ignore TraceCollectionEntityURI=ignore"/>
  <mandatory message="Deactivate-Trace" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NGRANTraceID"/>
  <order message="Deactivate-Trace" elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject NGRANTraceID=ignore"/>
  <mandatory message="Downlink-NAS-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NAS-PDU"/>
  <order message="Downlink-NAS-Transport"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject OldAMF=reject RANPagingPriority=ignore NAS-PDU=reject
                   MobilityRestrictionList=ignore IndexToRFSP=ignore UEAggregateMaximumBitRate=ignore AllowedNSSAI=reject
                   SRVCCOperationPossible=ignore Enhanced-CoverageRestriction=ignore Extended-ConnectedTime=ignore
                   UE-DifferentiationInfo=ignore CEmodeBrestricted=ignore UERadioCapability=ignore
                   UECapabilityInfoRequest=ignore EndIndication=ignore UERadioCapabilityID=reject
                   TargetNSSAIInformation=ignore MaskedIMEISV=ignore Partially-Allowed-NSSAI=ignore
                   MobileIAB-Authorized=ignore ExtendedOldAMF=ignore"/>
  <mandatory message="Downlink-Non-UE-Associated-NRPPa-Transport" elements="RoutingID NRPPa-PDU"/>
  <order message="Downlink-Non-UE-Associated-NRPPa-Transport" elements="RoutingID=reject NRPPa-PDU=reject"/>
  <order message="Downlink-RAN-Configuration-Transfer"
         elements="SONConfigurationTransferDL=ignore ENDC-SONConfigurationTransferDL=ignore
                   IntersystemSONConfigurationTransferDL=ignore"/>
  <mandatory message="Downlink-RAN-Status-Transfer"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RANStatusTransfer-TransparentContainer"/>
  <order message="Downlink-RAN-Status-Transfer"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="Downlink-UE-Associated-NRPPa-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RoutingID NRPPa-PDU"/>
  <order message="Downlink-UE-Associated-NRPPa-Transport"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RoutingID=reject NRPPa-PDU=reject"/>
  <order message="Error-Indication"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore
                   FiveG-S-TMSI=ignore"/>
  <mandatory message="Handover-Cancel" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="Handover-Cancel" elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject Cause=ignore"/>
  <mandatory message="Handover-Cancel-Acknowledge" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="Handover-Cancel-Acknowledge"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Notify" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="Handover-Notify"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject UserLocationInformation=ignore NotifySourceNGRANNode=ignore"/>
  <mandatory message="Handover-Required"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID HandoverType Cause TargetID PDUSessionResourceListHORqd
                       SourceToTarget-TransparentContainer"/>
  <order message="Handover-Required"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject HandoverType=reject Cause=ignore TargetID=reject
                   DirectForwardingPathAvailability=ignore PDUSessionResourceListHORqd=reject
                   SourceToTarget-TransparentContainer=reject"/>
  <mandatory message="Handover-Command"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID HandoverType TargetToSource-TransparentContainer"/>
  <order message="Handover-Command"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject HandoverType=reject NASSecurityParametersFromNGRAN=reject
                   PDUSessionResourceHandoverList=ignore PDUSessionResourceToReleaseListHOCmd=ignore
                   TargetToSource-TransparentContainer=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Preparation-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="Handover-Preparation-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore
                   TargettoSource-Failure-TransparentContainer=ignore"/>
  <mandatory message="Handover-Request"
             elements="AMF-UE-NGAP-ID HandoverType Cause UEAggregateMaximumBitRate UESecurityCapabilities SecurityContext
                       PDUSessionResourceSetupListHOReq AllowedNSSAI SourceToTarget-TransparentContainer GUAMI"/>
  <order message="Handover-Request"
         elements="AMF-UE-NGAP-ID=reject HandoverType=reject Cause=ignore UEAggregateMaximumBitRate=reject
                   CoreNetworkAssistanceInformationForInactive=ignore UESecurityCapabilities=reject SecurityContext=reject
                   NewSecurityContextInd=reject NASC=reject PDUSessionResourceSetupListHOReq=reject AllowedNSSAI=reject
                   TraceActivation=ignore MaskedIMEISV=ignore SourceToTarget-TransparentContainer=reject
                   MobilityRestrictionList=ignore LocationReportingRequestType=ignore
                   RRCInactiveTransitionReportRequest=ignore GUAMI=reject RedirectionVoiceFallback=ignore
                   CNAssistedRANTuning=ignore SRVCCOperationPossible=ignore IAB-Authorized=reject
                   Enhanced-CoverageRestriction=ignore UE-DifferentiationInfo=ignore NRV2XServicesAuthorized=ignore
                   LTEV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore
                   LTEUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore CEmodeBrestricted=ignore
                   UE-UP-CIoT-Support=ignore ManagementBasedMDTPLMNList=ignore UERadioCapabilityID=reject
                   Extended-ConnectedTime=ignore TimeSyncAssistanceInfo=ignore UESliceMaximumBitRateList=ignore
                   FiveG-ProSeAuthorized=ignore FiveG-ProSeUEPC5AggregateMaximumBitRate=ignore
                   FiveG-ProSePC5QoSParameters=ignore AerialUEsubscriptionInformation=ignore
                   NR-A2X-ServicesAuthorized=ignore LTE-A2X-ServicesAuthorized=ignore
                   NR-A2X-UE-PC5-AggregateMaximumBitRate=ignore LTE-A2X-UE-PC5-AggregateMaximumBitRate=ignore
                   A2X-PC5-QoS-Parameters=ignore MobileIAB-Authorized=ignore NoPDUSessionIndication=ignore
                   Partially-Allowed-NSSAI=ignore SLPositioningRangingServiceInfo=ignore AMF-UE-NGAP-ID2=ignore
                   Target-RAN-Node-ID=ignore"/>
  <mandatory message="Handover-Request-Acknowledge"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceAdmittedList TargetToSource-TransparentContainer"/>
  <order message="Handover-Request-Acknowledge"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceAdmittedList=ignore
                   PDUSessionResourceFailedToSetupListHOAck=ignore TargetToSource-TransparentContainer=reject
                   CriticalityDiagnostics=ignore NPN-AccessInformation=reject RedCapIndication=ignore
                   ERedCapIndication=ignore"/>
  <mandatory message="Handover-Failure" elements="AMF-UE-NGAP-ID Cause"/>
  <order message="Handover-Failure"
         elements="AMF-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore
                   TargettoSource-Failure-TransparentContainer=ignore"/>
  <mandatory message="Initial-Context-Setup-Request"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID GUAMI AllowedNSSAI UESecurityCapabilities SecurityKey"/>
  <order message="Initial-Context-Setup-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject OldAMF=reject UEAggregateMaximumBitRate=reject
                   CoreNetworkAssistanceInformationForInactive=ignore GUAMI=reject PDUSessionResourceSetupListCxtReq=reject
                   AllowedNSSAI=reject UESecurityCapabilities=reject SecurityKey=reject TraceActivation=ignore
                   MobilityRestrictionList=ignore UERadioCapability=ignore IndexToRFSP=ignore MaskedIMEISV=ignore
                   NAS-PDU=ignore EmergencyFallbackIndicator=reject RRCInactiveTransitionReportRequest=ignore
                   UERadioCapabilityForPaging=ignore RedirectionVoiceFallback=ignore LocationReportingRequestType=ignore
                   CNAssistedRANTuning=ignore SRVCCOperationPossible=ignore IAB-Authorized=ignore
                   Enhanced-CoverageRestriction=ignore Extended-ConnectedTime=ignore UE-DifferentiationInfo=ignore
                   NRV2XServicesAuthorized=ignore LTEV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore
                   LTEUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore CEmodeBrestricted=ignore
                   UE-UP-CIoT-Support=ignore RGLevelWirelineAccessCharacteristics=ignore ManagementBasedMDTPLMNList=ignore
                   UERadioCapabilityID=reject TimeSyncAssistanceInfo=ignore QMCConfigInfo=ignore
                   TargetNSSAIInformation=ignore UESliceMaximumBitRateList=ignore FiveG-ProSeAuthorized=ignore
                   FiveG-ProSeUEPC5AggregateMaximumBitRate=ignore FiveG-ProSePC5QoSParameters=ignore
                   NetworkControlledRepeaterAuthorized=ignore AerialUEsubscriptionInformation=ignore
                   NR-A2X-ServicesAuthorized=ignore LTE-A2X-ServicesAuthorized=ignore
                   NR-A2X-UE-PC5-AggregateMaximumBitRate=ignore LTE-A2X-UE-PC5-AggregateMaximumBitRate=ignore
                   A2X-PC5-QoS-Parameters=ignore MobileIAB-Authorized=ignore Partially-Allowed-NSSAI=ignore
                   SLPositioningRangingServiceInfo=ignore ExtendedOldAMF=ignore AMF-UE-NGAP-ID2=ignore"/>
  <mandatory message="Initial-Context-Setup-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="Initial-Context-Setup-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceSetupListCxtRes=ignore
                   PDUSessionResourceFailedToSetupListCxtRes=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Initial-Context-Setup-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="Initial-Context-Setup-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceFailedToSetupListCxtFail=ignore
                   Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Initial-UE-Message" elements="RAN-UE-NGAP-ID NAS-PDU UserLocationInformation RRCEstablishmentCause"/>
  <order message="Initial-UE-Message"
         elements="RAN-UE-NGAP-ID=reject NAS-PDU=reject UserLocationInformation=reject RRCEstablishmentCause=ignore
                   FiveG-S-TMSI=reject AMFSetID=ignore UEContextRequest=ignore AllowedNSSAI=reject
                   SourceToTarget-AMFInformationReroute=ignore SelectedPLMNIdentity=ignore IABNodeIndication=reject
                   CEmodeBSupport-Indicator=reject LTEM-Indication=ignore EDT-Session=ignore AuthenticatedIndication=ignore
                   NPN-AccessInformation=reject RedCapIndication=ignore SelectedNID=ignore MobileIABNodeIndication=reject
                   Partially-Allowed-NSSAI=ignore ERedCapIndication=ignore AUN3DeviceAccessInfo=ignore GUAMI=ignore
                   GUAMIType=ignore RequestedNSSAI=ignore"/>
  <mandatory message="Location-Reporting-Control" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID LocationReportingRequestType"/>
  <order message="Location-Reporting-Control"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject LocationReportingRequestType=ignore"/>
  <mandatory message="Location-Reporting-Failure-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="Location-Reporting-Failure-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject Cause=ignore
                   Aerial-UE-FlightInformationOngoingReporting-failed=ignore"/>
  <mandatory message="Location-Report"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID UserLocationInformation LocationReportingRequestType"/>
  <order message="Location-Report"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject UserLocationInformation=ignore
                   UEPresenceInAreaOfInterestList=ignore LocationReportingRequestType=ignore"/>
  <mandatory message="NAS-Non-Delivery-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NAS-PDU Cause"/>
  <order message="NAS-Non-Delivery-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject NAS-PDU=ignore Cause=ignore"/>
  <mandatory message="NG-Reset" elements="Cause ResetType"/>
  <order message="NG-Reset" elements="Cause=ignore ResetType=reject"/>
  <order message="NG-Reset-Acknowledge"
         elements="UE-associatedLogicalNG-connectionList=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="NG-Setup-Request" elements="GlobalRANNodeID SupportedTAList DefaultPagingDRX"/>
  <order message="NG-Setup-Request"
         elements="GlobalRANNodeID=reject RANNodeName=ignore SupportedTAList=reject DefaultPagingDRX=ignore
                   UERetentionInformation=ignore NB-IoT-DefaultPagingDRX=ignore Extended-RANNodeName=ignore
                   AIoT-Support=reject AdditionalULI=ignore"/>
  <mandatory message="NG-Setup-Response" elements="AMFName ServedGUAMIList RelativeAMFCapacity PLMNSupportList"/>
  <order message="NG-Setup-Response"
         elements="AMFName=reject ServedGUAMIList=reject RelativeAMFCapacity=ignore PLMNSupportList=reject
                   CriticalityDiagnostics=ignore UERetentionInformation=ignore IAB-Supported=ignore Extended-AMFName=ignore
                   MobileIAB-Supported=ignore AIOTFIdentifier=reject AIOTFName=reject"/>
  <mandatory message="NG-Setup-Failure" elements="Cause"/>
  <order message="NG-Setup-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <order message="Overload-Start"
         elements="AMFOverloadResponse=reject AMFTrafficLoadReductionIndication=ignore OverloadStartNSSAIList=ignore
                   GUAMIList=ignore"/>
  <order message="Overload-Stop" elements="GUAMIList=ignore"/>
  <mandatory message="Paging" elements="UEPagingIdentity TAIListForPaging"/>
  <order message="Paging"
         elements="UEPagingIdentity=ignore PagingDRX=ignore TAIListForPaging=ignore PagingPriority=ignore
                   UERadioCapabilityForPaging=ignore PagingOrigin=ignore AssistanceDataForPaging=ignore
                   NB-IoT-Paging-eDRXInfo=ignore NB-IoT-PagingDRX=ignore Enhanced-CoverageRestriction=ignore
                   WUS-Assistance-Information=ignore EUTRA-PagingeDRXInformation=ignore CEmodeBrestricted=ignore
                   NR-PagingeDRXInformation=ignore PagingCause=ignore PEIPSassistanceInformation=ignore
                   LPWUSPSAssistanceInformation=ignore LPWUSDisableIndication=ignore"/>
  <mandatory message="Path-Switch-Request"
             elements="RAN-UE-NGAP-ID SourceAMF-UE-NGAP-ID UserLocationInformation UESecurityCapabilities
                       PDUSessionResourceToBeSwitchedDLList"/>
  <order message="Path-Switch-Request"
         elements="RAN-UE-NGAP-ID=reject SourceAMF-UE-NGAP-ID=reject UserLocationInformation=ignore
                   UESecurityCapabilities=ignore PDUSessionResourceToBeSwitchedDLList=reject
                   PDUSessionResourceFailedToSetupListPSReq=ignore RRC-Resume-Cause=ignore RedCapIndication=ignore
                   ERedCapIndication=ignore SourceAMF-GUAMI=ignore"/>
  <mandatory message="Path-Switch-Request-Acknowledge"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID SecurityContext PDUSessionResourceSwitchedList AllowedNSSAI"/>
  <order message="Path-Switch-Request-Acknowledge"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore UESecurityCapabilities=reject SecurityContext=reject
                   NewSecurityContextInd=reject PDUSessionResourceSwitchedList=ignore
                   PDUSessionResourceReleasedListPSAck=ignore AllowedNSSAI=reject
                   CoreNetworkAssistanceInformationForInactive=ignore RRCInactiveTransitionReportRequest=ignore
                   CriticalityDiagnostics=ignore RedirectionVoiceFallback=ignore CNAssistedRANTuning=ignore
                   SRVCCOperationPossible=ignore Enhanced-CoverageRestriction=ignore Extended-ConnectedTime=ignore
                   UE-DifferentiationInfo=ignore NRV2XServicesAuthorized=ignore LTEV2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrate=ignore LTEUESidelinkAggregateMaximumBitrate=ignore
                   PC5QoSParameters=ignore CEmodeBrestricted=ignore UE-UP-CIoT-Support=ignore UERadioCapabilityID=reject
                   ManagementBasedMDTPLMNList=ignore TimeSyncAssistanceInfo=ignore FiveG-ProSeAuthorized=ignore
                   FiveG-ProSeUEPC5AggregateMaximumBitRate=ignore FiveG-ProSePC5QoSParameters=ignore
                   ManagementBasedMDTPLMNModificationList=ignore IAB-Authorized=ignore
                   AerialUEsubscriptionInformation=ignore NR-A2X-ServicesAuthorized=ignore LTE-A2X-ServicesAuthorized=ignore
                   NR-A2X-UE-PC5-AggregateMaximumBitRate=ignore LTE-A2X-UE-PC5-AggregateMaximumBitRate=ignore
                   A2X-PC5-QoS-Parameters=ignore MobileIAB-Authorized=ignore Partially-Allowed-NSSAI=ignore
                   SLPositioningRangingServiceInfo=ignore AMF-UE-NGAP-ID2=ignore"/>
  <mandatory message="Path-Switch-Request-Failure"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceReleasedListPSFail"/>
  <order message="Path-Switch-Request-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceReleasedListPSFail=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PDU-Session-Resource-Modify-Request"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceModifyListModReq"/>
  <order message="PDU-Session-Resource-Modify-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANPagingPriority=ignore
                   PDUSessionResourceModifyListModReq=reject"/>
  <mandatory message="PDU-Session-Resource-Modify-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="PDU-Session-Resource-Modify-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceModifyListModRes=ignore
                   PDUSessionResourceFailedToModifyListModRes=ignore UserLocationInformation=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PDU-Session-Resource-Modify-Indication"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceModifyListModInd"/>
  <order message="PDU-Session-Resource-Modify-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject PDUSessionResourceModifyListModInd=reject
                   UserLocationInformation=ignore"/>
  <mandatory message="PDU-Session-Resource-Modify-Confirm" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="PDU-Session-Resource-Modify-Confirm"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceModifyListModCfm=ignore
                   PDUSessionResourceFailedToModifyListModCfm=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="PDU-Session-Resource-Release-Command"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceToReleaseListRelCmd"/>
  <order message="PDU-Session-Resource-Release-Command"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANPagingPriority=ignore NAS-PDU=ignore
                   PDUSessionResourceToReleaseListRelCmd=reject"/>
  <mandatory message="PDU-Session-Resource-Release-Response"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceReleasedListRelRes"/>
  <order message="PDU-Session-Resource-Release-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceReleasedListRelRes=ignore
                   UserLocationInformation=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="PDU-Session-Resource-Setup-Request"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceSetupListSUReq"/>
  <order message="PDU-Session-Resource-Setup-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANPagingPriority=ignore NAS-PDU=reject
                   PDUSessionResourceSetupListSUReq=reject UEAggregateMaximumBitRate=ignore UESliceMaximumBitRateList=ignore"/>
  <mandatory message="PDU-Session-Resource-Setup-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="PDU-Session-Resource-Setup-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceSetupListSURes=ignore
                   PDUSessionResourceFailedToSetupListSURes=ignore CriticalityDiagnostics=ignore
                   UserLocationInformation=ignore"/>
  <mandatory message="PDU-Session-Resource-Notify" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="PDU-Session-Resource-Notify"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject PDUSessionResourceNotifyList=reject
                   PDUSessionResourceReleasedListNot=ignore UserLocationInformation=ignore"/>
  <mandatory message="PWS-Cancel-Request" elements="MessageIdentifier SerialNumber"/>
  <order message="PWS-Cancel-Request"
         elements="MessageIdentifier=reject SerialNumber=reject WarningAreaList=ignore CancelAllWarningMessages=reject"/>
  <mandatory message="PWS-Cancel-Response" elements="MessageIdentifier SerialNumber"/>
  <order message="PWS-Cancel-Response"
         elements="MessageIdentifier=reject SerialNumber=reject BroadcastCancelledAreaList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PWS-Failure-Indication" elements="PWSFailedCellIDList GlobalRANNodeID"/>
  <order message="PWS-Failure-Indication" elements="PWSFailedCellIDList=reject GlobalRANNodeID=reject"/>
  <mandatory message="PWS-Restart-Indication" elements="CellIDListForRestart GlobalRANNodeID TAIListForRestart"/>
  <order message="PWS-Restart-Indication"
         elements="CellIDListForRestart=reject GlobalRANNodeID=reject TAIListForRestart=reject
                   EmergencyAreaIDListForRestart=reject"/>
  <order message="RAN-Configuration-Update"
         elements="RANNodeName=ignore SupportedTAList=reject DefaultPagingDRX=ignore GlobalRANNodeID=ignore
                   NGRAN-TNLAssociationToRemoveList=reject NB-IoT-DefaultPagingDRX=ignore Extended-RANNodeName=ignore
                   AdditionalULI=ignore AIoT-Support=reject"/>
  <order message="RAN-Configuration-Update-Acknowledge" elements="CriticalityDiagnostics=ignore"/>
  <mandatory message="RAN-Configuration-Update-Failure" elements="Cause"/>
  <order message="RAN-Configuration-Update-Failure" elements="Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Reroute-NAS-Request" elements="RAN-UE-NGAP-ID NGAP-Message AMFSetID"/>
  <order message="Reroute-NAS-Request"
         elements="RAN-UE-NGAP-ID=reject AMF-UE-NGAP-ID=ignore NGAP-Message=reject AMFSetID=reject AllowedNSSAI=reject
                   SourceToTarget-AMFInformationReroute=ignore Partially-Allowed-NSSAI=ignore"/>
  <mandatory message="RRC-Inactive-Transition-Report"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RRCState UserLocationInformation"/>
  <order message="RRC-Inactive-Transition-Report"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RRCState=ignore UserLocationInformation=ignore"/>
  <mandatory message="Trace-Failure-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NGRANTraceID Cause"/>
  <order message="Trace-Failure-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject NGRANTraceID=ignore Cause=ignore"/>
  <mandatory message="Trace-Start" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID TraceActivation"/>
  <order message="Trace-Start" elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject TraceActivation=ignore"/>
  <mandatory message="UE-Context-Modification-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Modification-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANPagingPriority=ignore SecurityKey=reject
                   IndexToRFSP=ignore UEAggregateMaximumBitRate=ignore UESecurityCapabilities=reject
                   CoreNetworkAssistanceInformationForInactive=ignore EmergencyFallbackIndicator=reject NewAMF-UE-NGAP-ID
                   RRCInactiveTransitionReportRequest=ignore NewGUAMI=reject CNAssistedRANTuning=ignore
                   SRVCCOperationPossible=ignore IAB-Authorized=ignore NRV2XServicesAuthorized=ignore
                   LTEV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore
                   LTEUESidelinkAggregateMaximumBitrate=ignore PC5QoSParameters=ignore UERadioCapabilityID=reject
                   RGLevelWirelineAccessCharacteristics=ignore TimeSyncAssistanceInfo=ignore QMCConfigInfo=ignore
                   QMCDeactivation=ignore UESliceMaximumBitRateList=ignore ManagementBasedMDTPLMNModificationList=ignore
                   FiveG-ProSeAuthorized=ignore FiveG-ProSeUEPC5AggregateMaximumBitRate=ignore
                   FiveG-ProSePC5QoSParameters=ignore NetworkControlledRepeaterAuthorized=ignore
                   AerialUEsubscriptionInformation=ignore NR-A2X-ServicesAuthorized=ignore LTE-A2X-ServicesAuthorized=ignore
                   NR-A2X-UE-PC5-AggregateMaximumBitRate=ignore LTE-A2X-UE-PC5-AggregateMaximumBitRate=ignore
                   A2X-PC5-QoS-Parameters=ignore MobileIAB-Authorized=ignore SLPositioningRangingServiceInfo=ignore"/>
  <optional message="UE-Context-Modification-Request" elements="ManagementBasedMDTPLMNList"/>
  <mandatory message="UE-Context-Modification-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Modification-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore RRCState=ignore UserLocationInformation=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Modification-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="UE-Context-Modification-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Release-Command" elements="UE-NGAP-IDs Cause"/>
  <order message="UE-Context-Release-Command" elements="UE-NGAP-IDs=reject Cause=ignore"/>
  <mandatory message="UE-Context-Release-Complete" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Release-Complete"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore UserLocationInformation=ignore
                   InfoOnRecommendedCellsAndRANNodesForPaging=ignore PDUSessionResourceListCxtRelCpl=reject
                   CriticalityDiagnostics=ignore PagingAssisDataforCEcapabUE=ignore"/>
  <mandatory message="UE-Context-Release-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="UE-Context-Release-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject PDUSessionResourceListCxtRelReq=reject Cause=ignore
                   GW-Context-Release-Indication"/>
  <mandatory message="UE-Radio-Capability-Check-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Radio-Capability-Check-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject UERadioCapability=ignore UERadioCapabilityID=reject"/>
  <mandatory message="UE-Radio-Capability-Check-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID IMSVoiceSupportIndicator"/>
  <order message="UE-Radio-Capability-Check-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore IMSVoiceSupportIndicator=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Radio-Capability-Info-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID UERadioCapability"/>
  <order message="UE-Radio-Capability-Info-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject UERadioCapability=ignore UERadioCapabilityForPaging=ignore
                   UERadioCapability-EUTRA-Format=ignore XrDeviceWith2Rx=ignore"/>
  <mandatory message="UE-TNLA-Binding-Release-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-TNLA-Binding-Release-Request" elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject"/>
  <mandatory message="Uplink-NAS-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID NAS-PDU UserLocationInformation"/>
  <order message="Uplink-NAS-Transport"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject NAS-PDU=reject UserLocationInformation=ignore
                   W-AGFIdentityInformation=reject TNGFIdentityInformation=reject TWIFIdentityInformation=reject"/>
  <mandatory message="Uplink-Non-UE-Associated-NRPPa-Transport" elements="RoutingID NRPPa-PDU"/>
  <order message="Uplink-Non-UE-Associated-NRPPa-Transport" elements="RoutingID=reject NRPPa-PDU=reject"/>
  <order message="Uplink-RAN-Configuration-Transfer"
         elements="SONConfigurationTransferUL=ignore ENDC-SONConfigurationTransferUL=ignore
                   IntersystemSONConfigurationTransferUL=ignore"/>
  <mandatory message="Uplink-RAN-Status-Transfer"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RANStatusTransfer-TransparentContainer"/>
  <order message="Uplink-RAN-Status-Transfer"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RANStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="Uplink-UE-Associated-NRPPa-Transport" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RoutingID NRPPa-PDU"/>
  <order message="Uplink-UE-Associated-NRPPa-Transport"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RoutingID=reject NRPPa-PDU=reject"/>
  <mandatory message="Write-Replace-Warning-Request"
             elements="MessageIdentifier SerialNumber RepetitionPeriod NumberOfBroadcastsRequested"/>
  <order message="Write-Replace-Warning-Request"
         elements="MessageIdentifier=reject SerialNumber=reject WarningAreaList=ignore RepetitionPeriod=reject
                   NumberOfBroadcastsRequested=reject WarningType=ignore WarningSecurityInfo=ignore DataCodingScheme=ignore
                   WarningMessageContents=ignore ConcurrentWarningMessageInd=reject WarningAreaCoordinates=ignore"/>
  <mandatory message="Write-Replace-Warning-Response" elements="MessageIdentifier SerialNumber"/>
  <order message="Write-Replace-Warning-Response"
         elements="MessageIdentifier=reject SerialNumber=reject BroadcastCompletedAreaList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Secondary-RAT-Data-Usage-Report"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceSecondaryRATUsageList"/>
  <order message="Secondary-RAT-Data-Usage-Report"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PDUSessionResourceSecondaryRATUsageList=ignore
                   HandoverFlag=ignore UserLocationInformation=ignore"/>
  <order message="Uplink-RIM-Information-Transfer" elements="RIMInformationTransfer=ignore"/>
  <order message="Downlink-RIM-Information-Transfer" elements="RIMInformationTransfer=ignore"/>
  <mandatory message="Retrieve-UE-Information" elements="FiveG-S-TMSI"/>
  <order message="Retrieve-UE-Information" elements="FiveG-S-TMSI=reject"/>
  <mandatory message="UE-Information-Transfer" elements="FiveG-S-TMSI"/>
  <order message="UE-Information-Transfer"
         elements="FiveG-S-TMSI=reject NB-IoT-UEPriority=ignore UERadioCapability=ignore S-NSSAI=ignore AllowedNSSAI=ignore
                   UE-DifferentiationInfo=ignore MaskedIMEISV=ignore Partially-Allowed-NSSAI=ignore"/>
  <mandatory message="RAN-CP-Relocation-Indication"
             elements="RAN-UE-NGAP-ID FiveG-S-TMSI EUTRA-CGI TAI UL-CP-SecurityInformation"/>
  <order message="RAN-CP-Relocation-Indication"
         elements="RAN-UE-NGAP-ID=reject FiveG-S-TMSI=reject EUTRA-CGI=ignore TAI=ignore UL-CP-SecurityInformation=reject"/>
  <mandatory message="UE-Context-Resume-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID RRC-Resume-Cause"/>
  <order message="UE-Context-Resume-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject RRC-Resume-Cause=ignore
                   PDUSessionResourceResumeListRESReq=reject PDUSessionResourceFailedToResumeListRESReq=reject
                   Suspend-Request-Indication=ignore InfoOnRecommendedCellsAndRANNodesForPaging=ignore
                   PagingAssisDataforCEcapabUE=ignore UserLocationInformation=ignore"/>
  <mandatory message="UE-Context-Resume-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Resume-Response"
         elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID PDUSessionResourceResumeListRESRes=reject
                   PDUSessionResourceFailedToResumeListRESRes=reject SecurityContext=reject
                   Suspend-Response-Indication=ignore Extended-ConnectedTime=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Resume-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="UE-Context-Resume-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Suspend-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Suspend-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject InfoOnRecommendedCellsAndRANNodesForPaging=ignore
                   PagingAssisDataforCEcapabUE=ignore PDUSessionResourceSuspendListSUSReq=reject
                   UserLocationInformation=ignore"/>
  <mandatory message="UE-Context-Suspend-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="UE-Context-Suspend-Response"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore SecurityContext=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Suspend-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="UE-Context-Suspend-Failure"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Radio-Capability-ID-Mapping-Request" elements="UERadioCapabilityID"/>
  <order message="UE-Radio-Capability-ID-Mapping-Request" elements="UERadioCapabilityID=reject"/>
  <mandatory message="UE-Radio-Capability-ID-Mapping-Response" elements="UERadioCapabilityID"/>
  <order message="UE-Radio-Capability-ID-Mapping-Response"
         elements="UERadioCapabilityID=reject UERadioCapability=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Handover-Success" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="Handover-Success" elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject"/>
  <mandatory message="Uplink-RAN-Early-Status-Transfer"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID EarlyStatusTransfer-TransparentContainer"/>
  <order message="Uplink-RAN-Early-Status-Transfer"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject EarlyStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="Downlink-RAN-Early-Status-Transfer"
             elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID EarlyStatusTransfer-TransparentContainer"/>
  <order message="Downlink-RAN-Early-Status-Transfer"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject EarlyStatusTransfer-TransparentContainer=reject"/>
  <mandatory message="AMF-CP-Relocation-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="AMF-CP-Relocation-Indication"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject S-NSSAI=ignore AllowedNSSAI=ignore
                   Partially-Allowed-NSSAI=ignore"/>
  <mandatory message="Connection-Establishment-Indication" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="Connection-Establishment-Indication"
         elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID UERadioCapability=ignore EndIndication=ignore S-NSSAI=ignore
                   AllowedNSSAI=ignore UE-DifferentiationInfo=ignore DL-CP-SecurityInformation=ignore
                   NB-IoT-UEPriority=ignore Enhanced-CoverageRestriction=ignore CEmodeBrestricted=ignore
                   UERadioCapabilityID=reject MaskedIMEISV=ignore OldAMF=reject Partially-Allowed-NSSAI=ignore
                   ExtendedOldAMF=ignore"/>
  <mandatory message="Broadcast-Session-Modification-Request" elements="MBS-SessionID"/>
  <order message="Broadcast-Session-Modification-Request"
         elements="MBS-SessionID=reject MBS-ServiceArea=reject MBSSessionModificationRequestTransfer=reject"/>
  <optional message="Broadcast-Session-Modification-Request" elements="MBSSessionSetupRequestTransfer"/>
  <mandatory message="Broadcast-Session-Modification-Response" elements="MBS-SessionID"/>
  <order message="Broadcast-Session-Modification-Response"
         elements="MBS-SessionID=reject MBSSessionModificationResponseTransfer=reject CriticalityDiagnostics=ignore"/>
  <optional message="Broadcast-Session-Modification-Response" elements="MBSSessionSetupResponseTransfer"/>
  <mandatory message="Broadcast-Session-Modification-Failure" elements="MBS-SessionID Cause"/>
  <order message="Broadcast-Session-Modification-Failure"
         elements="MBS-SessionID=reject MBSSessionModificationFailureTransfer Cause=ignore CriticalityDiagnostics=ignore"/>
  <optional message="Broadcast-Session-Modification-Failure" elements="MBSSessionSetupFailureTransfer"/>
  <mandatory message="Broadcast-Session-Release-Request" elements="MBS-SessionID Cause"/>
  <order message="Broadcast-Session-Release-Request" elements="MBS-SessionID=reject Cause=ignore"/>
  <mandatory message="Broadcast-Session-Release-Response" elements="MBS-SessionID"/>
  <order message="Broadcast-Session-Release-Response"
         elements="MBS-SessionID=reject MBSSessionReleaseResponseTransfer=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Session-Setup-Request"
             elements="MBS-SessionID S-NSSAI MBS-ServiceArea MBSSessionSetupRequestTransfer"/>
  <order message="Broadcast-Session-Setup-Request"
         elements="MBS-SessionID=reject S-NSSAI=reject MBS-ServiceArea=reject MBSSessionSetupRequestTransfer=reject
                   AssociatedSessionID=ignore"/>
  <mandatory message="Broadcast-Session-Setup-Response" elements="MBS-SessionID"/>
  <order message="Broadcast-Session-Setup-Response"
         elements="MBS-SessionID=reject MBSSessionSetupResponseTransfer=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Session-Setup-Failure" elements="MBS-SessionID Cause"/>
  <order message="Broadcast-Session-Setup-Failure"
         elements="MBS-SessionID=reject MBSSessionSetupFailureTransfer Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Distribution-Setup-Request" elements="MBS-SessionID MBS-DistributionSetupRequestTransfer"/>
  <order message="Distribution-Setup-Request"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject MBS-DistributionSetupRequestTransfer=reject"/>
  <mandatory message="Distribution-Setup-Response" elements="MBS-SessionID MBS-DistributionSetupResponseTransfer"/>
  <order message="Distribution-Setup-Response"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject MBS-DistributionSetupResponseTransfer=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Distribution-Setup-Failure" elements="MBS-SessionID MBS-DistributionSetupUnsuccessfulTransfer Cause"/>
  <order message="Distribution-Setup-Failure"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject MBS-DistributionSetupUnsuccessfulTransfer=ignore
                   Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Distribution-Release-Request" elements="MBS-SessionID MBS-DistributionReleaseRequestTransfer Cause"/>
  <order message="Distribution-Release-Request"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject MBS-DistributionReleaseRequestTransfer=reject Cause=ignore"/>
  <mandatory message="Distribution-Release-Response" elements="MBS-SessionID"/>
  <order message="Distribution-Release-Response"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Session-Activation-Request"
             elements="MBS-SessionID MulticastSessionActivationRequestTransfer"/>
  <order message="Multicast-Session-Activation-Request"
         elements="MBS-SessionID=reject MulticastSessionActivationRequestTransfer=reject"/>
  <mandatory message="Multicast-Session-Activation-Response" elements="MBS-SessionID"/>
  <order message="Multicast-Session-Activation-Response" elements="MBS-SessionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Session-Activation-Failure" elements="MBS-SessionID Cause"/>
  <order message="Multicast-Session-Activation-Failure"
         elements="MBS-SessionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Session-Deactivation-Request"
             elements="MBS-SessionID MulticastSessionDeactivationRequestTransfer"/>
  <order message="Multicast-Session-Deactivation-Request"
         elements="MBS-SessionID=reject MulticastSessionDeactivationRequestTransfer=reject"/>
  <mandatory message="Multicast-Session-Deactivation-Response" elements="MBS-SessionID"/>
  <order message="Multicast-Session-Deactivation-Response" elements="MBS-SessionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Session-Update-Request" elements="MBS-SessionID MulticastSessionUpdateRequestTransfer"/>
  <order message="Multicast-Session-Update-Request"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject MulticastSessionUpdateRequestTransfer=reject"/>
  <mandatory message="Multicast-Session-Update-Response" elements="MBS-SessionID"/>
  <order message="Multicast-Session-Update-Response"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Session-Update-Failure" elements="MBS-SessionID Cause"/>
  <order message="Multicast-Session-Update-Failure"
         elements="MBS-SessionID=reject MBS-AreaSessionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Group-Paging" elements="MBS-SessionID MulticastGroupPagingAreaList"/>
  <order message="Multicast-Group-Paging"
         elements="MBS-SessionID=ignore MBS-ServiceArea=ignore MulticastGroupPagingAreaList=ignore"/>
  <mandatory message="Broadcast-Session-Release-Required" elements="MBS-SessionID Cause"/>
  <order message="Broadcast-Session-Release-Required" elements="MBS-SessionID=reject Cause=ignore"/>
  <mandatory message="Timing-Synchronisation-Status-Request" elements="RAN-TSSRequestType"/>
  <order message="Timing-Synchronisation-Status-Request" elements="RoutingID=reject RAN-TSSRequestType=reject"/>
  <order message="Timing-Synchronisation-Status-Response" elements="RoutingID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Timing-Synchronisation-Status-Failure" elements="Cause"/>
  <order message="Timing-Synchronisation-Status-Failure"
         elements="RoutingID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Timing-Synchronisation-Status-Report" elements="RANTimingSynchronisationStatusInfo RAN-TSSScope"/>
  <order message="Timing-Synchronisation-Status-Report"
         elements="RoutingID=ignore RANTimingSynchronisationStatusInfo=ignore RAN-TSSScope=ignore"/>
  <mandatory message="MT-Communication-Handling-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID FiveGCAction"/>
  <order message="MT-Communication-Handling-Request"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject FiveGCAction=reject PDUSessionListMTCommHReq=reject"/>
  <mandatory message="MT-Communication-Handling-Response" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="MT-Communication-Handling-Response"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="MT-Communication-Handling-Failure" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID Cause"/>
  <order message="MT-Communication-Handling-Failure"
         elements="AMF-UE-NGAP-ID=reject RAN-UE-NGAP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="RAN-Paging-Request" elements="AMF-UE-NGAP-ID RAN-UE-NGAP-ID"/>
  <order message="RAN-Paging-Request"
         elements="AMF-UE-NGAP-ID=ignore RAN-UE-NGAP-ID=ignore PagingPolicyDifferentiation=ignore DL-Signalling=ignore"/>
  <mandatory message="Broadcast-Session-Transport-Request" elements="MBS-SessionID BroadcastTransportRequestTransfer"/>
  <order message="Broadcast-Session-Transport-Request"
         elements="MBS-SessionID=reject BroadcastTransportRequestTransfer=reject"/>
  <mandatory message="Broadcast-Session-Transport-Response" elements="MBS-SessionID BroadcastTransportResponseTransfer"/>
  <order message="Broadcast-Session-Transport-Response"
         elements="MBS-SessionID=reject BroadcastTransportResponseTransfer=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Session-Transport-Failure" elements="MBS-SessionID BroadcastTransportFailureTransfer Cause"/>
  <order message="Broadcast-Session-Transport-Failure"
         elements="MBS-SessionID=reject BroadcastTransportFailureTransfer=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="NG-Removal-Request" elements="GlobalRANNodeID"/>
  <order message="NG-Removal-Request" elements="GlobalRANNodeID=reject"/>
  <mandatory message="NG-Removal-Response" elements="AMFName"/>
  <order message="NG-Removal-Response" elements="AMFName=reject CriticalityDiagnostics=ignore Extended-AMFName=ignore"/>
  <mandatory message="NG-Removal-Failure" elements="Cause"/>
  <order message="NG-Removal-Failure" elements="Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Inventory-Request" elements="AIOTFIdentifier AIoT-CorrelationIdentifier InventoryRequestTransfer"/>
  <order message="Inventory-Request"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject InventoryRequestTransfer=reject"/>
  <mandatory message="Inventory-Response" elements="AIOTFIdentifier AIoT-CorrelationIdentifier InventoryResponseTransfer"/>
  <order message="Inventory-Response"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject InventoryResponseTransfer=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Inventory-Failure"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier InventoryFailureTransfer Cause"/>
  <order message="Inventory-Failure"
         elements="AIOTFIdentifier=ignore AIoT-CorrelationIdentifier=ignore InventoryFailureTransfer=ignore Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Inventory-Report" elements="AIOTFIdentifier AIoT-CorrelationIdentifier InventoryReportTransfer"/>
  <order message="Inventory-Report"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject InventoryReportTransfer=reject"/>
  <mandatory message="Command-Request"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier RAN-AIOT-Device-NGAP-ID CommandRequestTransfer"/>
  <order message="Command-Request"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject RAN-AIOT-Device-NGAP-ID=reject
                   CommandRequestTransfer=reject"/>
  <mandatory message="Command-Response"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier RAN-AIOT-Device-NGAP-ID CommandResponseTransfer"/>
  <order message="Command-Response"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject RAN-AIOT-Device-NGAP-ID=reject
                   CommandResponseTransfer=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Command-Failure"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier RAN-AIOT-Device-NGAP-ID CommandFailureTransfer Cause"/>
  <order message="Command-Failure"
         elements="AIOTFIdentifier=ignore AIoT-CorrelationIdentifier=ignore RAN-AIOT-Device-NGAP-ID=ignore
                   CommandFailureTransfer=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="AIoT-Session-Release-Command"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier AIOTSessionReleaseCommandTransfer"/>
  <order message="AIoT-Session-Release-Command"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject AIOTSessionReleaseCommandTransfer=reject"/>
  <mandatory message="AIoT-Session-Release-Complete"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier AIOTSessionReleaseCompleteTransfer"/>
  <order message="AIoT-Session-Release-Complete"
         elements="AIOTFIdentifier=ignore AIoT-CorrelationIdentifier=ignore AIOTSessionReleaseCompleteTransfer=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="AIoT-Session-Release-Request"
             elements="AIOTFIdentifier AIoT-CorrelationIdentifier AIOTSessionReleaseRequestTransfer"/>
  <order message="AIoT-Session-Release-Request"
         elements="AIOTFIdentifier=reject AIoT-CorrelationIdentifier=reject AIOTSessionReleaseRequestTransfer=reject"/>
</protocol>
