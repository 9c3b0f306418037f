<?xml version="1.0" encoding="UTF-8"?>
<!--
  F1AP (3GPP TS 38.473) in aligned PER (X.691): the envelope, and the IEs that tie messages together. An IE whose
  content is "value" is known by its id and not opened. A list starts with its number of items less one, here called
  "last".
-->
<protocol name="f1ap" title="F1 Application Protocol">
  <recognise sctp="38472" ppid="62"/>

  <binary>
    <int name="f1ap.F1AP_PDU" alias="PDU" bits="2" valid="0..2"/>
    <int bits="6" is="0"/>
    <int name="f1ap.procedureCode" alias="Procedure" bits="8"/>
    <int name="f1ap.procedure_criticality" bits="2" valid="0..2"/>
    <align/>
    <sized form="per-length">
      <use layout="criticality"/>
      <!-- A private message has another kind of list. -->
      <if test="f1ap.procedureCode != 14"> <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/> </if>
    </sized>
    <end/>
  </binary>

  <!-- The criticality of each procedure: 0 is reject, and 1 ignore. -->
  <layout name="criticality">
    <if test="f1ap.procedure_criticality != 0 and f1ap.procedureCode in {
                  0..1, 3..8, 16, 20..21, 26, 32..36, 41, 48..50, 52, 60..62, 64..70, 75..76, 88, 92..94, 96, 99..100}">
      <let name="f1ap.procedure_criticality_due" value="0"/>
    </if>
    <if test="f1ap.procedure_criticality != 1 and f1ap.procedureCode in {
                  2, 10..15, 17..19, 22..25, 27..31, 37..40, 42..47, 51, 53..58, 63, 71, 77..87, 89, 95, 97..98,
                  367..368}">
      <let name="f1ap.procedure_criticality_due" value="1"/>
    </if>
  </layout>

  <layout name="cu-id"> <int name="f1ap.GNB_CU_UE_F1AP_ID" alias="CU-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="du-id"> <int name="f1ap.GNB_DU_UE_F1AP_ID" alias="DU-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="list-of-8"> <int name="last" bits="3"/> <align/> <elements of="item"/> </layout>
  <layout name="list-of-64"> <int name="last" bits="6"/> <align/> <elements of="item"/> </layout>
  <layout name="list-of-512"> <int name="last" bits="16"/> <align/> <elements of="item"/> </layout>
  <layout name="connections"> <int name="connections" form="per-length"/> <elements of="item"/> </layout>
  <layout name="drb"> <int bits="1"/> <int name="drb_index" bits="5"/> <let name="f1ap.drb" value="drb_index + 1"/> </layout>
  <layout name="cause"> <int name="group" bits="3"/> <use layout="reason"/> </layout>
  <layout name="failed-drb">
    <int bits="1"/> <int name="has_cause" bits="1"/> <int bits="1"/> <use layout="drb"/>
    <if test="has_cause"> <use layout="cause"/> </if>
  </layout>
  <layout name="failed-srb">
    <int bits="1"/> <int name="has_cause" bits="1"/> <int bits="4"/> <if test="has_cause"> <use layout="cause"/> </if>
  </layout>
  <layout name="reason">
    <switch on="group">
      <case value="0">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="f1ap.radioNetwork" value="11 + added"/> </if>
        <else> <int name="f1ap.radioNetwork" bits="4"/> </else>
      </case>
      <case value="1">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="f1ap.transport" value="2 + added"/> </if>
        <else> <int name="f1ap.transport" bits="1"/> </else>
      </case>
      <case value="2">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="f1ap.protocol" value="7 + added"/> </if>
        <else> <int name="f1ap.protocol" bits="3"/> </else>
      </case>
      <case value="3">
        <int name="extended" bits="1"/>
        <if test="extended"> <int name="added" bits="7"/> <let name="f1ap.misc" value="5 + added"/> </if>
        <else> <int name="f1ap.misc" bits="3"/> </else>
      </case>
    </switch>
  </layout>

  <element-set name="ie">
    <header>
      <int name="f1ap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2" role="flags"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="Cause" type="0">
      <int name="f1ap.Cause" alias="Cause" bits="3"/> <let name="group" value="f1ap.Cause"/>
      <use layout="reason"/>
    </element>
    <element name="Cells-Failed-to-be-Activated-List" type="1"> <use layout="list-of-512"/> </element>
    <element name="Cells-to-be-Activated-List" type="3"> <use layout="list-of-512"/> </element>
    <element name="Cells-to-be-Deactivated-List" type="5"> <use layout="list-of-512"/> </element>
    <element name="CriticalityDiagnostics" type="7"> <bytes name="value"/> </element>
    <element name="CUtoDURRCInformation" type="9"> <bytes name="value"/> </element>
    <element name="DRBs-FailedToBeModified-List" type="13"> <use layout="list-of-64"/> </element>
    <element name="DRBs-FailedToBeSetup-List" type="15"> <use layout="list-of-64"/> </element>
    <element name="DRBs-FailedToBeSetupMod-List" type="17"> <use layout="list-of-64"/> </element>
    <element name="DRBs-ModifiedConf-List" type="19"> <use layout="list-of-64"/> </element>
    <element name="DRBs-Modified-List" type="21"> <use layout="list-of-64"/> </element>
    <element name="DRBs-Required-ToBeModified-List" type="23"> <use layout="list-of-64"/> </element>
    <element name="DRBs-Required-ToBeReleased-List" type="25"> <use layout="list-of-64"/> </element>
    <element name="DRBs-Setup-List" type="27"> <use layout="list-of-64"/> </element>
    <element name="DRBs-SetupMod-List" type="29"> <use layout="list-of-64"/> </element>
    <element name="DRBs-ToBeModified-List" type="31"> <use layout="list-of-64"/> </element>
    <element name="DRBs-ToBeReleased-List" type="33"> <use layout="list-of-64"/> </element>
    <element name="DRBs-ToBeSetup-List" type="35"> <use layout="list-of-64"/> </element>
    <element name="DRBs-ToBeSetupMod-List" type="37"> <use layout="list-of-64"/> </element>
    <element name="DUtoCURRCInformation" type="39"> <bytes name="value"/> </element>
    <element name="gNB-CU-UE-F1AP-ID" type="40"> <use layout="cu-id"/> </element>
    <element name="gNB-DU-UE-F1AP-ID" type="41"> <use layout="du-id"/> </element>
    <element name="gNB-DU-ID" type="42"> <int name="f1ap.GNB_DU_ID" form="counted" bits="3"/> </element>
    <element name="gNB-DU-Served-Cells-List" type="44"> <use layout="list-of-512"/> </element>
    <element name="gNB-DU-Name" type="45">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="f1ap.GNB_DU_Name" size="last + 1"/>
    </element>
    <element name="oldgNB-DU-UE-F1AP-ID" type="47"> <use layout="du-id"/> </element>
    <element name="ResetType" type="48">
      <int name="f1ap.ResetType" bits="2"/> <if test="f1ap.ResetType == 1"> <use layout="connections"/> </if>
    </element>
    <element name="RRCContainer" type="50">
      <sized form="per-length"> <bytes name="f1ap.RRCContainer" varies="true"/> </sized>
    </element>
    <element name="Served-Cells-To-Add-List" type="58"> <use layout="list-of-512"/> </element>
    <element name="Served-Cells-To-Delete-List" type="60"> <use layout="list-of-512"/> </element>
    <element name="Served-Cells-To-Modify-List" type="62"> <use layout="list-of-512"/> </element>
    <element name="SpCell-ID" type="63"> <bytes name="value"/> </element>
    <element name="SRBID" type="64"> <int bits="1" valid="0"/> <int name="f1ap.SRBID" bits="2"/> </element>
    <element name="SRBs-FailedToBeSetup-List" type="66"> <use layout="list-of-8"/> </element>
    <element name="SRBs-FailedToBeSetupMod-List" type="68"> <use layout="list-of-8"/> </element>
    <element name="SRBs-Required-ToBeReleased-List" type="70"> <use layout="list-of-8"/> </element>
    <element name="SRBs-ToBeReleased-List" type="72"> <use layout="list-of-8"/> </element>
    <element name="SRBs-ToBeSetup-List" type="74"> <use layout="list-of-8"/> </element>
    <element name="SRBs-ToBeSetupMod-List" type="76"> <use layout="list-of-8"/> </element>
    <element name="TimeToWait" type="77">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="f1ap.TimeToWait" value="6 + added"/> </if>
      <else> <int name="f1ap.TimeToWait" bits="3"/> </else>
    </element>
    <element name="TransactionID" type="78">
      <int bits="1" valid="0"/> <align/> <int name="f1ap.TransactionID" alias="Transaction" bits="8" single="true" varies="true"/>
    </element>
    <element name="UE-associatedLogicalF1-ConnectionListResAck" type="81"> <use layout="connections"/> </element>
    <element name="gNB-CU-Name" type="82">
      <int bits="1" valid="0"/> <int name="last" bits="8"/> <align/> <text name="f1ap.GNB_CU_Name" size="last + 1"/>
    </element>
    <element name="Cells-Status-List" type="89"> <use layout="list-of-512"/> </element>
    <element name="Candidate-SpCell-List" type="90"> <use layout="list-of-64"/> </element>
    <element name="Potential-SpCell-List" type="92"> <use layout="list-of-64"/> </element>
    <element name="C-RNTI" type="95">
      <int bits="1" valid="0"/> <align/> <int name="f1ap.C_RNTI" bits="16" varies="true"/>
    </element>
    <element name="DRB-Activity-List" type="100"> <use layout="list-of-64"/> </element>
    <element name="ServCellIndex" type="107"> <bytes name="value"/> </element>
    <element name="NRCGI" type="111"> <bytes name="value"/> </element>
    <element name="PagingCell-List" type="113"> <use layout="list-of-512"/> </element>
    <element name="DUtoCURRCContainer" type="128"> <bytes name="value"/> </element>
    <element name="GNB-CU-RRC-Version" type="170"> <bytes name="value"/> </element>
    <element name="GNB-DU-RRC-Version" type="171"> <bytes name="value"/> </element>
    <element name="new-gNB-CU-UE-F1AP-ID" type="217"> <use layout="cu-id"/> </element>
    <element name="new-gNB-DU-UE-F1AP-ID" type="219"> <use layout="du-id"/> </element>
    <element name="RegistrationRequest" type="347">
      <int bits="1" valid="0"/> <int name="f1ap.RegistrationRequest" bits="2"/>
    </element>

    <!-- The IEs that are only known by their id. -->
    <element name="DRXCycle" type="38"/> <element name="ResourceCoordinationTransferContainer" type="49"/>
    <element name="SCell-ToBeRemoved-List" type="52"/> <element name="SCell-ToBeSetup-List" type="54"/>
    <element name="SCell-ToBeSetupMod-List" type="56"/> <element name="TransmissionActionIndicator" type="79"/>
    <element name="SCell-FailedtoSetup-List" type="83"/> <element name="SCell-FailedtoSetupMod-List" type="85"/>
    <element name="RRCReconfigurationCompleteIndicator" type="87"/> <element name="FullConfiguration" type="94"/>
    <element name="SpCellULConfigured" type="96"/> <element name="InactivityMonitoringRequest" type="97"/>
    <element name="InactivityMonitoringResponse" type="98"/>
    <element name="EUTRA-NR-CellResourceCoordinationReq-Container" type="101"/>
    <element name="EUTRA-NR-CellResourceCoordinationReqAck-Container" type="102"/>
    <element name="Protected-EUTRA-Resources-List" type="105"/> <element name="RequestType" type="106"/>
    <element name="RAT-FrequencyPriorityInformation" type="108"/> <element name="ExecuteDuplication" type="109"/>
    <element name="PagingDRX" type="114"/> <element name="PagingPriority" type="115"/>
    <element name="SItype-List" type="116"/> <element name="UEIdentityIndexValue" type="117"/>
    <element name="GNB-CU-TNL-Association-To-Add-List" type="121"/>
    <element name="GNB-CU-TNL-Association-To-Remove-List" type="123"/>
    <element name="GNB-CU-TNL-Association-To-Update-List" type="125"/> <element name="MaskedIMEISV" type="126"/>
    <element name="PagingIdentity" type="127"/> <element name="Cells-to-be-Barred-List" type="129"/>
    <element name="GNB-CU-TNL-Association-Setup-List" type="132"/>
    <element name="GNB-CU-TNL-Association-Failed-To-Setup-List" type="134"/> <element name="DRB-Notify-List" type="137"/>
    <element name="PWSSystemInformation" type="140"/> <element name="RepetitionPeriod" type="141"/>
    <element name="NumberofBroadcastRequest" type="142"/> <element name="Cells-To-Be-Broadcast-List" type="144"/>
    <element name="Cells-Broadcast-Completed-List" type="146"/> <element name="Broadcast-To-Be-Cancelled-List" type="148"/>
    <element name="Cells-Broadcast-Cancelled-List" type="150"/> <element name="NR-CGI-List-For-Restart-List" type="152"/>
    <element name="PWS-Failed-NR-CGI-List" type="154"/> <element name="ConfirmedUEID" type="156"/>
    <element name="Cancel-all-Warning-Messages-Indicator" type="157"/> <element name="GNB-DU-UE-AMBR-UL" type="158"/>
    <element name="DRXConfigurationIndicator" type="159"/> <element name="GNB-DUConfigurationQuery" type="162"/>
    <element name="ServingPLMN" type="165"/> <element name="GNBDUOverloadInformation" type="172"/>
    <element name="RLCFailureIndication" type="174"/> <element name="UplinkTxDirectCurrentListInformation" type="175"/>
    <element name="SULAccessIndication" type="178"/> <element name="ServingCellMO" type="182"/>
    <element name="RRCDeliveryStatusRequest" type="184"/> <element name="RRCDeliveryStatus" type="185"/>
    <element name="Dedicated-SIDelivery-NeededUE-List" type="189"/>
    <element name="ResourceCoordinationTransferInformation" type="195"/> <element name="Associated-SCell-List" type="198"/>
    <element name="SRBs-Setup-List" type="202"/> <element name="SRBs-SetupMod-List" type="204"/>
    <element name="SRBs-Modified-List" type="206"/> <element name="IgnoreResourceCoordinationContainer" type="213"/>
    <element name="NeedforGap" type="215"/> <element name="PagingOrigin" type="216"/>
    <element name="RedirectedRRCmessage" type="218"/> <element name="NotificationInformation" type="220"/>
    <element name="PLMNAssistanceInfoForNetShar" type="221"/> <element name="UEContextNotRetrievable" type="222"/>
    <element name="SelectedPLMNID" type="224"/> <element name="UAC-Assistance-Info" type="225"/>
    <element name="RANUEID" type="226"/> <element name="GNB-DU-TNL-Association-To-Remove-List" type="228"/>
    <element name="RRCContainer-RRCSetupComplete" type="241"/> <element name="TraceActivation" type="242"/>
    <element name="TraceID" type="243"/> <element name="Neighbour-Cell-Information-List" type="244"/>
    <element name="AdditionalRRMPriorityIndex" type="248"/> <element name="DUCURadioInformationType" type="249"/>
    <element name="CUDURadioInformationType" type="250"/> <element name="LowerLayerPresenceStatusChange" type="253"/>
    <element name="Transport-Layer-Address-Info" type="254"/> <element name="BHChannels-ToBeSetup-List" type="258"/>
    <element name="BHChannels-Setup-List" type="260"/> <element name="BHChannels-ToBeModified-List" type="263"/>
    <element name="BHChannels-ToBeReleased-List" type="265"/> <element name="BHChannels-ToBeSetupMod-List" type="267"/>
    <element name="BHChannels-FailedToBeModified-List" type="269"/>
    <element name="BHChannels-FailedToBeSetupMod-List" type="271"/> <element name="BHChannels-Modified-List" type="273"/>
    <element name="BHChannels-SetupMod-List" type="275"/> <element name="BHChannels-Required-ToBeReleased-List" type="277"/>
    <element name="BHChannels-FailedToBeSetup-List" type="279"/> <element name="BAPAddress" type="281"/>
    <element name="ConfiguredBAPAddress" type="282"/> <element name="BH-Routing-Information-Added-List" type="283"/>
    <element name="BH-Routing-Information-Removed-List" type="285"/>
    <element name="UL-BH-Non-UP-Traffic-Mapping" type="287"/>
    <element name="Activated-Cells-to-be-Updated-List" type="288"/> <element name="Child-Nodes-List" type="289"/>
    <element name="IAB-TNL-Addresses-To-Remove-List" type="292"/>
    <element name="IAB-Allocated-TNL-Address-List" type="294"/> <element name="IABIPv6RequestType" type="296"/>
    <element name="IABv4AddressesRequested" type="297"/> <element name="TrafficMappingInformation" type="299"/>
    <element name="UL-UP-TNL-Information-to-Update-List" type="300"/>
    <element name="UL-UP-TNL-Address-to-Update-List" type="302"/>
    <element name="DL-UP-TNL-Address-to-Update-List" type="304"/> <element name="NRV2XServicesAuthorized" type="306"/>
    <element name="LTEV2XServicesAuthorized" type="307"/> <element name="NRUESidelinkAggregateMaximumBitrate" type="308"/>
    <element name="LTEUESidelinkAggregateMaximumBitrate" type="309"/>
    <element name="SLDRBs-FailedToBeModified-List" type="314"/> <element name="SLDRBs-FailedToBeSetup-List" type="316"/>
    <element name="SLDRBs-Modified-List" type="318"/> <element name="SLDRBs-Required-ToBeModified-List" type="320"/>
    <element name="SLDRBs-Required-ToBeReleased-List" type="322"/> <element name="SLDRBs-Setup-List" type="324"/>
    <element name="SLDRBs-ToBeModified-List" type="326"/> <element name="SLDRBs-ToBeReleased-List" type="328"/>
    <element name="SLDRBs-ToBeSetup-List" type="330"/> <element name="SLDRBs-ToBeSetupMod-List" type="332"/>
    <element name="SLDRBs-SetupMod-List" type="333"/> <element name="SLDRBs-FailedToBeSetupMod-List" type="334"/>
    <element name="SLDRBs-ModifiedConf-List" type="337"/> <element name="PC5LinkAMBR" type="340"/>
    <element name="gNBCUMeasurementID" type="345"/> <element name="gNBDUMeasurementID" type="346"/>
    <element name="ReportCharacteristics" type="348"/> <element name="CellToReportList" type="349"/>
    <element name="CellMeasurementResultList" type="350"/> <element name="HardwareLoadIndicator" type="351"/>
    <element name="ReportingPeriodicity" type="352"/> <element name="TNLCapacityIndicator" type="353"/>
    <element name="RAReportList" type="359"/> <element name="RLFReportInformationList" type="360"/>
    <element name="ReportingRequestType" type="365"/> <element name="TimeReferenceInformation" type="366"/>
    <element name="ConditionalInterDUMobilityInformation" type="373"/>
    <element name="ConditionalIntraDUMobilityInformation" type="374"/> <element name="targetCellsToCancel" type="375"/>
    <element name="requestedTargetCellGlobalID" type="376"/> <element name="ManagementBasedMDTPLMNList" type="377"/>
    <element name="TraceCollectionEntityIPAddress" type="378"/> <element name="PrivacyIndicator" type="379"/>
    <element name="TraceCollectionEntityURI" type="380"/> <element name="ServingNID" type="382"/>
    <element name="RequestedSRSTransmissionCharacteristics" type="391"/>
    <element name="PosAssistance-Information" type="392"/> <element name="PosBroadcast" type="393"/>
    <element name="RoutingID" type="394"/> <element name="PosAssistanceInformationFailureList" type="395"/>
    <element name="PosMeasurementQuantities" type="396"/> <element name="PosMeasurementResultList" type="397"/>
    <element name="TRPInformationTypeListTRPReq" type="398"/> <element name="TRPInformationListTRPResp" type="400"/>
    <element name="LMF-MeasurementID" type="402"/> <element name="SRSType" type="403"/>
    <element name="ActivationTime" type="404"/> <element name="AbortTransmission" type="405"/>
    <element name="PositioningBroadcastCells" type="406"/> <element name="SRSConfiguration" type="407"/>
    <element name="PosReportCharacteristics" type="408"/> <element name="PosMeasurementPeriodicity" type="409"/>
    <element name="TRPList" type="410"/> <element name="RAN-MeasurementID" type="411"/>
    <element name="LMF-UE-MeasurementID" type="412"/> <element name="RAN-UE-MeasurementID" type="413"/>
    <element name="E-CID-MeasurementQuantities" type="414"/> <element name="E-CID-MeasurementPeriodicity" type="416"/>
    <element name="E-CID-MeasurementResult" type="417"/> <element name="Cell-Portion-ID" type="418"/>
    <element name="SFNInitialisationTime" type="419"/> <element name="SystemFrameNumber" type="420"/>
    <element name="SlotNumber" type="421"/> <element name="TRP-MeasurementRequestList" type="422"/>
    <element name="MeasurementBeamInfoRequest" type="423"/> <element name="E-CID-ReportCharacteristics" type="424"/>
    <element name="Extended-GNB-CU-Name" type="426"/> <element name="Extended-GNB-DU-Name" type="427"/>
    <element name="F1CTransferPath" type="428"/> <element name="SCGIndicator" type="432"/>
    <element name="PosMeasurementPeriodicityExtended" type="438"/>
    <element name="SuccessfulHOReportInformationList" type="443"/>
    <element name="Coverage-Modification-Notification" type="446"/> <element name="CCO-Assistance-Information" type="447"/>
    <element name="CellsForSON-List" type="449"/> <element name="gNB-CU-MBS-F1AP-ID" type="451"/>
    <element name="gNB-DU-MBS-F1AP-ID" type="452"/> <element name="MBS-CUtoDURRCInformation" type="454"/>
    <element name="MBS-Session-ID" type="455"/> <element name="SNSSAI" type="456"/>
    <element name="BroadcastMRBs-FailedToBeModified-List" type="458"/>
    <element name="BroadcastMRBs-FailedToBeSetup-List" type="460"/>
    <element name="BroadcastMRBs-FailedToBeSetupMod-List" type="462"/>
    <element name="BroadcastMRBs-Modified-List" type="464"/> <element name="BroadcastMRBs-Setup-List" type="466"/>
    <element name="BroadcastMRBs-SetupMod-List" type="468"/> <element name="BroadcastMRBs-ToBeModified-List" type="470"/>
    <element name="BroadcastMRBs-ToBeReleased-List" type="472"/> <element name="BroadcastMRBs-ToBeSetup-List" type="474"/>
    <element name="BroadcastMRBs-ToBeSetupMod-List" type="476"/>
    <element name="UEIdentity-List-For-Paging-List" type="479"/> <element name="MBS-ServiceArea" type="481"/>
    <element name="MulticastMRBs-FailedToBeModified-List" type="482"/>
    <element name="MulticastMRBs-FailedToBeSetup-List" type="484"/>
    <element name="MulticastMRBs-FailedToBeSetupMod-List" type="486"/>
    <element name="MulticastMRBs-Modified-List" type="488"/> <element name="MulticastMRBs-Setup-List" type="490"/>
    <element name="MulticastMRBs-SetupMod-List" type="492"/> <element name="MulticastMRBs-ToBeModified-List" type="494"/>
    <element name="MulticastMRBs-ToBeReleased-List" type="496"/> <element name="MulticastMRBs-ToBeSetup-List" type="498"/>
    <element name="MulticastMRBs-ToBeSetupMod-List" type="500"/>
    <element name="MBSMulticastF1UContextDescriptor" type="502"/>
    <element name="MulticastF1UContext-ToBeSetup-List" type="503"/>
    <element name="MulticastF1UContext-Setup-List" type="505"/>
    <element name="MulticastF1UContext-FailedToBeSetup-List" type="507"/>
    <element name="IABCongestionIndication" type="509"/>
    <element name="IABConditionalRRCMessageDeliveryIndication" type="510"/> <element name="F1CTransferPathNRDC" type="511"/>
    <element name="BufferSizeThresh" type="512"/> <element name="IAB-TNL-Addresses-Exception" type="513"/>
    <element name="BAP-Header-Rewriting-Added-List" type="514"/> <element name="Re-routingEnableIndicator" type="516"/>
    <element name="Neighbour-Node-Cells-List" type="533"/> <element name="Serving-Cells-List" type="534"/>
    <element name="MDTPollutedMeasurementIndicator" type="536"/> <element name="PDCMeasurementPeriodicity" type="541"/>
    <element name="PDCMeasurementQuantities" type="542"/> <element name="PDCMeasurementResult" type="544"/>
    <element name="PDCReportType" type="545"/> <element name="RAN-UE-PDC-MeasID" type="546"/>
    <element name="SCGActivationRequest" type="547"/> <element name="SCGActivationStatus" type="548"/>
    <element name="PRSTRPList" type="549"/> <element name="PRSTransmissionTRPList" type="550"/>
    <element name="TRP-MeasurementUpdateList" type="553"/> <element name="ResponseTime" type="555"/>
    <element name="TRP-PRS-Info-List" type="569"/> <element name="PRS-Measurement-Info-List" type="570"/>
    <element name="PRSConfigRequestType" type="571"/> <element name="MeasurementTimeOccasion" type="573"/>
    <element name="MeasurementCharacteristicsRequestIndicator" type="574"/>
    <element name="UEReportingInformation" type="575"/> <element name="PosContextRevIndication" type="576"/>
    <element name="NRRedCapUEIndication" type="578"/> <element name="RANUEPagingDRX" type="580"/>
    <element name="CNUEPagingDRX" type="581"/> <element name="NRPagingeDRXInformation" type="582"/>
    <element name="NRPagingeDRXInformationforRRCINACTIVE" type="583"/> <element name="QoEInformation" type="585"/>
    <element name="CG-SDTQueryIndication" type="586"/> <element name="CG-SDTKeptIndicator" type="588"/>
    <element name="CG-SDTSessionInfoOld" type="591"/> <element name="SDTInformation" type="592"/>
    <element name="FiveG-ProSeAuthorized" type="594"/> <element name="FiveG-ProSeUEPC5AggregateMaximumBitrate" type="595"/>
    <element name="FiveG-ProSePC5LinkAMBR" type="596"/> <element name="SRBMappingInfo" type="597"/>
    <element name="UuRLCChannelToBeSetupList" type="599"/> <element name="UuRLCChannelToBeModifiedList" type="600"/>
    <element name="UuRLCChannelToBeReleasedList" type="601"/> <element name="UuRLCChannelSetupList" type="602"/>
    <element name="UuRLCChannelFailedToBeSetupList" type="603"/> <element name="UuRLCChannelModifiedList" type="604"/>
    <element name="UuRLCChannelFailedToBeModifiedList" type="605"/>
    <element name="UuRLCChannelRequiredToBeModifiedList" type="606"/>
    <element name="UuRLCChannelRequiredToBeReleasedList" type="607"/>
    <element name="PC5RLCChannelToBeSetupList" type="608"/> <element name="PC5RLCChannelToBeModifiedList" type="609"/>
    <element name="PC5RLCChannelToBeReleasedList" type="610"/> <element name="PC5RLCChannelSetupList" type="611"/>
    <element name="PC5RLCChannelFailedToBeSetupList" type="612"/>
    <element name="PC5RLCChannelFailedToBeModifiedList" type="613"/>
    <element name="PC5RLCChannelRequiredToBeModifiedList" type="614"/>
    <element name="PC5RLCChannelRequiredToBeReleasedList" type="615"/>
    <element name="PC5RLCChannelModifiedList" type="616"/> <element name="SidelinkRelayConfiguration" type="617"/>
    <element name="UpdatedRemoteUELocalID" type="618"/> <element name="PathSwitchConfiguration" type="619"/>
    <element name="PagingCause" type="620"/> <element name="PEIPSAssistanceInfo" type="622"/>
    <element name="UEPagingCapability" type="623"/> <element name="GNBDUUESliceMaximumBitRateList" type="626"/>
    <element name="UE-MulticastMRBs-ToBeReleased-List" type="628"/>
    <element name="UE-MulticastMRBs-ToBeSetup-List" type="630"/> <element name="MulticastMBSSessionSetupList" type="632"/>
    <element name="MulticastMBSSessionRemoveList" type="633"/> <element name="PosMeasurementAmount" type="634"/>
    <element name="SDT-Termination-Request" type="635"/> <element name="BAP-Header-Rewriting-Removed-List" type="641"/>
    <element name="SLDRXCycleList" type="643"/> <element name="BroadcastAreaScope" type="646"/>
    <element name="ManagementBasedMDTPLMNModificationList" type="647"/> <element name="ActivationRequestType" type="649"/>
    <element name="PosMeasGapPreConfigList" type="650"/>
    <element name="UE-MulticastMRBs-ConfirmedToBeModified-List" type="653"/>
    <element name="UE-MulticastMRBs-RequiredToBeModified-List" type="655"/>
    <element name="UE-MulticastMRBs-RequiredToBeReleased-List" type="657"/>
    <element name="PosMeasurementPeriodicityNR-AoA" type="672"/> <element name="SRSPosRRCInactiveConfig" type="674"/>
    <element name="SDTBearerConfigurationQueryIndication" type="675"/>
    <element name="SDTBearerConfigurationInfo" type="676"/> <element name="UE-MulticastMRBs-Setup-List" type="679"/>
    <element name="MulticastF1UContextReferenceCU" type="681"/> <element name="PosSItypeList" type="682"/>
    <element name="DAPS-HO-Status" type="683"/> <element name="UplinkTxDirectCurrentTwoCarrierListInfo" type="684"/>
    <element name="UE-MulticastMRBs-ToBeSetup-atModify-List" type="685"/> <element name="MC-PagingCell-List" type="687"/>
    <element name="SRSPosRRCInactiveQueryIndication" type="689"/>
    <element name="UlTxDirectCurrentMoreCarrierInformation" type="690"/> <element name="CPACMCGInformation" type="691"/>
    <element name="ExtendedUEIdentityIndexValue" type="694"/> <element name="ServingCellMO-List" type="695"/>
    <element name="ServingCellMO-encoded-in-CGC-List" type="697"/> <element name="HashedUEIdentityIndexValue" type="698"/>
    <element name="UE-MulticastMRBs-Setupnew-List" type="699"/> <element name="DedicatedSIDeliveryIndication" type="708"/>
    <element name="Configured-BWP-List" type="709"/> <element name="NetworkControlledRepeaterAuthorized" type="712"/>
    <element name="MT-SDT-Information" type="713"/> <element name="SDT-Volume-Threshold" type="716"/>
    <element name="SupportedUETypeList" type="717"/> <element name="LTMInformation-Setup" type="720"/>
    <element name="LTMConfigurationIDMappingList" type="721"/> <element name="LTMInformation-Modify" type="722"/>
    <element name="LTMCells-ToBeReleased-List" type="723"/> <element name="LTMConfiguration" type="725"/>
    <element name="EarlySyncInformation-Request" type="726"/> <element name="EarlySyncInformation" type="727"/>
    <element name="EarlySyncCandidateCellInformation-List" type="728"/>
    <element name="LTMCellSwitchInformation" type="729"/> <element name="DUtoCUTAInformation-List" type="730"/>
    <element name="DeactivationIndication" type="733"/> <element name="RAReportIndicationList" type="734"/>
    <element name="SuccessfulPSCellChangeReportInformationList" type="736"/>
    <element name="PathAdditionInformation" type="741"/> <element name="Recommended-SSBs-for-Paging-List" type="743"/>
    <element name="Cells-With-SSBs-Activated-List" type="745"/>
    <element name="Cells-Allowed-to-be-Deactivated-List" type="746"/> <element name="RANTSSRequestType" type="749"/>
    <element name="RANTimingSynchronisationStatusInfo" type="750"/> <element name="Target-gNB-ID" type="755"/>
    <element name="Target-gNB-IP-address" type="756"/> <element name="Target-SeGW-IP-address" type="757"/>
    <element name="Activated-Cells-Mapping-List" type="758"/> <element name="F1SetupOutcome" type="760"/>
    <element name="RRC-Terminating-IAB-Donor-Related-Info" type="761"/>
    <element name="RRC-Terminating-IAB-Donor-gNB-ID" type="762"/> <element name="NCGI-to-be-Updated-List" type="763"/>
    <element name="Mobile-IAB-MTUserLocationInformation" type="765"/> <element name="AssociatedSessionID" type="767"/>
    <element name="IndicationMCInactiveReception" type="768"/> <element name="MulticastCU2DURRCInfo" type="769"/>
    <element name="MBSMulticastSessionReceptionState" type="770"/> <element name="MulticastDU2CURRCInfo" type="772"/>
    <element name="MulticastCU2DUCommonRRCInfo" type="774"/> <element name="NRA2XServicesAuthorized" type="779"/>
    <element name="LTEA2XServicesAuthorized" type="780"/>
    <element name="NRUESidelinkAggregateMaximumBitrateForA2X" type="781"/>
    <element name="LTEUESidelinkAggregateMaximumBitrateForA2X" type="782"/>
    <element name="NReRedCapUEIndication" type="783"/>
    <element name="NRPaginglongeDRXInformationforRRCINACTIVE" type="785"/>
    <element name="Target-F1-Terminating-Donor-gNB-ID" type="787"/>
    <element name="Broadcast-MRBs-Transport-Request-List" type="789"/> <element name="S-CPAC-Configuration" type="792"/>
    <element name="DLLBTFailureInformationRequest" type="794"/> <element name="DLLBTFailureInformationList" type="795"/>
    <element name="CUtoDUTAInformation-List" type="798"/> <element name="SLPositioning-Ranging-Service-Info" type="801"/>
    <element name="TimeWindowInformation-SRS-List" type="802"/>
    <element name="TimeWindowInformation-Measurement-List" type="803"/>
    <element name="SRSPosRRCInactiveValidityAreaConfig" type="811"/> <element name="SRSReservationType" type="813"/>
    <element name="RequestedSRSPreconfigurationCharacteristics-List" type="830"/>
    <element name="SRSPreconfiguration-List" type="831"/> <element name="SRSInformation" type="832"/>
    <element name="TAInformation-List" type="837"/> <element name="NonIntegerDRXCycle" type="838"/>
    <element name="EarlySyncServingCellInformation" type="843"/>
    <element name="RANSharingAssistanceInformation" type="844"/> <element name="LTMCFRAResourceConfig-List" type="845"/>
    <element name="F1U-PathFailure" type="846"/> <element name="LTMResetInformation" type="855"/>
    <element name="PreconfiguredSRSInformation" type="857"/> <element name="MobilityInitiation" type="859"/>
    <element name="PLMNIndexNRAssistanceInfoForNetShar" type="861"/>
    <element name="LTMTCIStatesConfigurationsList" type="863"/> <element name="LPWUSPSAssistanceInfo" type="878"/>
    <element name="FurtherExtendedUEIdentityIndexValue" type="880"/> <element name="CLI-MeasurementResult-List" type="881"/>
    <element name="SRS-Resource-Indication" type="885"/> <element name="FailureReportingWithoutRLFReport" type="888"/>
    <element name="MROForLTM-Information" type="889"/> <element name="LastVisitedLTMCells" type="890"/>
    <element name="OnDemand-SIB1-Cell" type="893"/> <element name="LTMSecurityInformation" type="898"/>
    <element name="LTMInformationSCGAdd" type="905"/> <element name="LTMInformationSCGMod" type="906"/>
    <element name="TARemainingInfoList" type="907"/> <element name="CSI-RSCoordinationRequestList" type="908"/>
    <element name="CSI-RSCoordinationResultList" type="909"/>
    <element name="Future-Coverage-Modification-Notification" type="914"/>
    <element name="Predicted-CCO-Assistance-Information" type="915"/> <element name="NodeAssociatedInfoResult" type="917"/>
    <element name="NeighbourFutureCoverageModNotification" type="918"/>
    <element name="AreaSpecificSemiPersistentSRSPosInfo" type="919"/> <element name="LTMConfig-to-Modify-List" type="921"/>
    <element name="InterSNLTMMCGInformation" type="922"/>
  </element-set>

  <element-set name="item">
    <header>
      <int name="f1ap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="Cells-Failed-to-be-Activated-List-Item" type="2">
      <int bits="3"/> <int name="has_extensions" bits="1"/> <align/> <int bits="60"/>
      <if test="not has_extensions"> <use layout="cause"/> </if>
    </element>
    <element name="DRBs-FailedToBeModified-Item" type="12"> <use layout="failed-drb"/> </element>
    <element name="DRBs-FailedToBeSetup-Item" type="14"> <use layout="failed-drb"/> </element>
    <element name="DRBs-FailedToBeSetupMod-Item" type="16"> <use layout="failed-drb"/> </element>
    <element name="DRBs-Setup-Item" type="26">
      <int name="options" bits="3"/> <use layout="drb"/> <bytes name="value"/>
    </element>
    <element name="DRBs-SetupMod-Item" type="28">
      <int name="options" bits="3"/> <use layout="drb"/> <bytes name="value"/>
    </element>
    <element name="DRBs-ToBeSetup-Item" type="34">
      <int name="options" bits="4"/> <use layout="drb"/> <bytes name="value"/>
    </element>
    <element name="DRBs-ToBeSetupMod-Item" type="36">
      <int name="options" bits="4"/> <use layout="drb"/> <bytes name="value"/>
    </element>
    <element name="SRBs-FailedToBeSetup-Item" type="65"> <use layout="failed-srb"/> </element>
    <element name="SRBs-FailedToBeSetupMod-Item" type="67"> <use layout="failed-srb"/> </element>
    <element name="UE-associatedLogicalF1-ConnectionItem" type="80">
      <int bits="1"/> <int name="has_first" bits="1"/> <int name="has_second" bits="1"/> <int bits="1"/>
      <if test="has_first"> <use layout="cu-id"/> </if> <if test="has_second"> <use layout="du-id"/> </if>
    </element>
  </element-set>

  <field name="f1ap.bearers.requested" alias="Requested-Bearers" of="f1ap.drb"
         path="DRBs-ToBeSetup-List/DRBs-ToBeSetup-Item DRBs-ToBeSetupMod-List/DRBs-ToBeSetupMod-Item"/>
  <field name="f1ap.bearers.reported" alias="Reported-Bearers" of="f1ap.drb"
         path="DRBs-Setup-List/DRBs-Setup-Item DRBs-SetupMod-List/DRBs-SetupMod-Item
               DRBs-FailedToBeSetup-List/DRBs-FailedToBeSetup-Item DRBs-FailedToBeSetupMod-List/DRBs-FailedToBeSetupMod-Item"/>

  <recall request="UE-Context-Release-Command" answer="UE-Context-Release-Complete" same="f1ap.GNB_CU_UE_F1AP_ID" within="30s">
    <field name="f1ap.command.id" of="f1ap.id"/>
  </recall>

  <names by="f1ap.F1AP_PDU f1ap.procedureCode" otherwise="Procedure-">
    <class is="initiating" value="0 *"/>
    <class is="response" value="1..2 *" also="outcome"/>
    <class is="success" value="1 *"/>
    <class is="failure" value="2 *"/>
    <name is="Reset" value="0 0" also="request"/>
    <name is="Reset-Acknowledge" value="1 0" also="ResetAcknowledge"/>
    <name is="F1-Setup-Request" value="0 1" also="F1SetupRequest request"/>
    <name is="F1-Setup-Response" value="1 1" also="F1SetupResponse"/>
    <name is="F1-Setup-Failure" value="2 1" also="F1SetupFailure"/>
    <name is="Error-Indication" value="0 2" also="ErrorIndication"/>
    <name is="GNB-DU-Configuration-Update" value="0 3" also="GNBDUConfigurationUpdate request"/>
    <name is="GNB-DU-Configuration-Update-Acknowledge" value="1 3" also="GNBDUConfigurationUpdateAcknowledge"/>
    <name is="GNB-DU-Configuration-Update-Failure" value="2 3" also="GNBDUConfigurationUpdateFailure"/>
    <name is="GNB-CU-Configuration-Update" value="0 4" also="GNBCUConfigurationUpdate request"/>
    <name is="GNB-CU-Configuration-Update-Acknowledge" value="1 4" also="GNBCUConfigurationUpdateAcknowledge"/>
    <name is="GNB-CU-Configuration-Update-Failure" value="2 4" also="GNBCUConfigurationUpdateFailure"/>
    <name is="UE-Context-Setup-Request" value="0 5" also="UEContextSetupRequest request"/>
    <name is="UE-Context-Setup-Response" value="1 5" also="UEContextSetupResponse"/>
    <name is="UE-Context-Setup-Failure" value="2 5" also="UEContextSetupFailure"/>
    <name is="UE-Context-Release-Command" value="0 6" also="UEContextReleaseCommand request"/>
    <name is="UE-Context-Release-Complete" value="1 6" also="UEContextReleaseComplete"/>
    <name is="UE-Context-Modification-Request" value="0 7" also="UEContextModificationRequest request"/>
    <name is="UE-Context-Modification-Response" value="1 7" also="UEContextModificationResponse"/>
    <name is="UE-Context-Modification-Failure" value="2 7" also="UEContextModificationFailure"/>
    <name is="UE-Context-Modification-Required" value="0 8" also="UEContextModificationRequired request"/>
    <name is="UE-Context-Modification-Confirm" value="1 8" also="UEContextModificationConfirm"/>
    <name is="UE-Context-Modification-Refuse" value="2 8" also="UEContextModificationRefuse"/>
    <name is="UE-Mobility-Command" value="0 9" also="UEMobilityCommand"/>
    <name is="UE-Context-Release-Request" value="0 10" also="UEContextReleaseRequest"/>
    <name is="Initial-UL-RRC-Message-Transfer" value="0 11" also="InitialULRRCMessageTransfer"/>
    <name is="DL-RRC-Message-Transfer" value="0 12" also="DLRRCMessageTransfer"/>
    <name is="UL-RRC-Message-Transfer" value="0 13" also="ULRRCMessageTransfer"/>
    <name is="Private-Message" value="0 14" also="PrivateMessage"/>
    <name is="UE-Inactivity-Notification" value="0 15" also="UEInactivityNotification"/>
    <name is="GNB-DU-Resource-Coordination-Request" value="0 16" also="GNBDUResourceCoordinationRequest request"/>
    <name is="GNB-DU-Resource-Coordination-Response" value="1 16" also="GNBDUResourceCoordinationResponse"/>
    <name is="System-Information-Delivery-Command" value="0 17" also="SystemInformationDeliveryCommand"/>
    <name is="Paging" value="0 18"/>
    <name is="Notify" value="0 19"/>
    <name is="Write-Replace-Warning-Request" value="0 20" also="WriteReplaceWarningRequest request"/>
    <name is="Write-Replace-Warning-Response" value="1 20" also="WriteReplaceWarningResponse"/>
    <name is="PWS-Cancel-Request" value="0 21" also="PWSCancelRequest request"/>
    <name is="PWS-Cancel-Response" value="1 21" also="PWSCancelResponse"/>
    <name is="PWS-Restart-Indication" value="0 22" also="PWSRestartIndication"/>
    <name is="PWS-Failure-Indication" value="0 23" also="PWSFailureIndication"/>
    <name is="GNB-DU-Status-Indication" value="0 24" also="GNBDUStatusIndication"/>
    <name is="RRC-Delivery-Report" value="0 25" also="RRCDeliveryReport"/>
    <name is="F1-Removal-Request" value="0 26" also="F1RemovalRequest request"/>
    <name is="F1-Removal-Response" value="1 26" also="F1RemovalResponse"/>
    <name is="F1-Removal-Failure" value="2 26" also="F1RemovalFailure"/>
    <name is="Network-Access-Rate-Reduction" value="0 27" also="NetworkAccessRateReduction"/>
    <name is="Trace-Start" value="0 28" also="TraceStart"/>
    <name is="Deactivate-Trace" value="0 29" also="DeactivateTrace"/>
    <name is="DU-CU-Radio-Information-Transfer" value="0 30" also="DUCURadioInformationTransfer"/>
    <name is="CU-DU-Radio-Information-Transfer" value="0 31" also="CUDURadioInformationTransfer"/>
    <name is="BAP-Mapping-Configuration" value="0 32" also="BAPMappingConfiguration request"/>
    <name is="BAP-Mapping-Configuration-Acknowledge" value="1 32" also="BAPMappingConfigurationAcknowledge"/>
    <name is="BAP-Mapping-Configuration-Failure" value="2 32" also="BAPMappingConfigurationFailure"/>
    <name is="GNB-DU-Resource-Configuration" value="0 33" also="GNBDUResourceConfiguration request"/>
    <name is="GNB-DU-Resource-Configuration-Acknowledge" value="1 33" also="GNBDUResourceConfigurationAcknowledge"/>
    <name is="GNB-DU-Resource-Configuration-Failure" value="2 33" also="GNBDUResourceConfigurationFailure"/>
    <name is="IAB-TNLA-Ddress-Request" value="0 34" also="IABTNLAddressRequest request"/>
    <name is="IAB-TNLA-Ddress-Response" value="1 34" also="IABTNLAddressResponse"/>
    <name is="IAB-TNLA-Ddress-Failure" value="2 34" also="IABTNLAddressFailure"/>
    <name is="IAB-UP-Configuration-Update-Request" value="0 35" also="IABUPConfigurationUpdateRequest request"/>
    <name is="IAB-UP-Configuration-Update-Response" value="1 35" also="IABUPConfigurationUpdateResponse"/>
    <name is="IAB-UP-Configuration-Update-Failure" value="2 35" also="IABUPConfigurationUpdateFailure"/>
    <name is="Resource-Status-Request" value="0 36" also="ResourceStatusRequest request"/>
    <name is="Resource-Status-Response" value="1 36" also="ResourceStatusResponse"/>
    <name is="Resource-Status-Failure" value="2 36" also="ResourceStatusFailure"/>
    <name is="Resource-Status-Update" value="0 37" also="ResourceStatusUpdate"/>
    <name is="Access-And-Mobility-Indication" value="0 38" also="AccessAndMobilityIndication"/>
    <name is="Access-Success" value="0 39" also="AccessSuccess"/>
    <name is="Cell-Traffic-Trace" value="0 40" also="CellTrafficTrace"/>
    <name is="Positioning-Measurement-Request" value="0 41" also="PositioningMeasurementRequest request"/>
    <name is="Positioning-Measurement-Response" value="1 41" also="PositioningMeasurementResponse"/>
    <name is="Positioning-Measurement-Failure" value="2 41" also="PositioningMeasurementFailure"/>
    <name is="Positioning-Assistance-Information-Control" value="0 42" also="PositioningAssistanceInformationControl"/>
    <name is="Positioning-Assistance-Information-Feedback" value="0 43" also="PositioningAssistanceInformationFeedback"/>
    <name is="Positioning-Measurement-Report" value="0 44" also="PositioningMeasurementReport"/>
    <name is="Positioning-Measurement-Abort" value="0 45" also="PositioningMeasurementAbort"/>
    <name is="Positioning-Measurement-Failure-Indication" value="0 46" also="PositioningMeasurementFailureIndication"/>
    <name is="Positioning-Measurement-Update" value="0 47" also="PositioningMeasurementUpdate"/>
    <name is="TRP-Information-Request" value="0 48" also="TRPInformationRequest request"/>
    <name is="TRP-Information-Response" value="1 48" also="TRPInformationResponse"/>
    <name is="TRP-Information-Failure" value="2 48" also="TRPInformationFailure"/>
    <name is="Positioning-Information-Request" value="0 49" also="PositioningInformationRequest request"/>
    <name is="Positioning-Information-Response" value="1 49" also="PositioningInformationResponse"/>
    <name is="Positioning-Information-Failure" value="2 49" also="PositioningInformationFailure"/>
    <name is="Positioning-Activation-Request" value="0 50" also="PositioningActivationRequest request"/>
    <name is="Positioning-Activation-Response" value="1 50" also="PositioningActivationResponse"/>
    <name is="Positioning-Activation-Failure" value="2 50" also="PositioningActivationFailure"/>
    <name is="Positioning-Deactivation" value="0 51" also="PositioningDeactivation"/>
    <name is="E-CID-Measurement-Initiation-Request" value="0 52" also="E-CIDMeasurementInitiationRequest request"/>
    <name is="E-CID-Measurement-Initiation-Response" value="1 52" also="E-CIDMeasurementInitiationResponse"/>
    <name is="E-CID-Measurement-Initiation-Failure" value="2 52" also="E-CIDMeasurementInitiationFailure"/>
    <name is="E-CID-Measurement-Failure-Indication" value="0 53" also="E-CIDMeasurementFailureIndication"/>
    <name is="E-CID-Measurement-Report" value="0 54" also="E-CIDMeasurementReport"/>
    <name is="E-CID-Measurement-Termination-Command" value="0 55" also="E-CIDMeasurementTerminationCommand"/>
    <name is="Positioning-Information-Update" value="0 56" also="PositioningInformationUpdate"/>
    <name is="Reference-Time-Information-Report" value="0 57" also="ReferenceTimeInformationReport"/>
    <name is="Reference-Time-Information-Reporting-Control" value="0 58" also="ReferenceTimeInformationReportingControl"/>
    <name is="Broadcast-Context-Setup-Request" value="0 59" also="BroadcastContextSetupRequest request"/>
    <name is="Broadcast-Context-Setup-Response" value="1 59" also="BroadcastContextSetupResponse"/>
    <name is="Broadcast-Context-Setup-Failure" value="2 59" also="BroadcastContextSetupFailure"/>
    <name is="Broadcast-Context-Release-Command" value="0 60" also="BroadcastContextReleaseCommand request"/>
    <name is="Broadcast-Context-Release-Complete" value="1 60" also="BroadcastContextReleaseComplete"/>
    <name is="Broadcast-Context-Release-Request" value="0 61" also="BroadcastContextReleaseRequest"/>
    <name is="Broadcast-Context-Modification-Request" value="0 62" also="BroadcastContextModificationRequest request"/>
    <name is="Broadcast-Context-Modification-Response" value="1 62" also="BroadcastContextModificationResponse"/>
    <name is="Broadcast-Context-Modification-Failure" value="2 62" also="BroadcastContextModificationFailure"/>
    <name is="Multicast-Group-Paging" value="0 63" also="MulticastGroupPaging"/>
    <name is="Multicast-Context-Setup-Request" value="0 64" also="MulticastContextSetupRequest request"/>
    <name is="Multicast-Context-Setup-Response" value="1 64" also="MulticastContextSetupResponse"/>
    <name is="Multicast-Context-Setup-Failure" value="2 64" also="MulticastContextSetupFailure"/>
    <name is="Multicast-Context-Release-Command" value="0 65" also="MulticastContextReleaseCommand request"/>
    <name is="Multicast-Context-Release-Complete" value="1 65" also="MulticastContextReleaseComplete"/>
    <name is="Multicast-Context-Release-Request" value="0 66" also="MulticastContextReleaseRequest"/>
    <name is="Multicast-Context-Modification-Request" value="0 67" also="MulticastContextModificationRequest request"/>
    <name is="Multicast-Context-Modification-Response" value="1 67" also="MulticastContextModificationResponse"/>
    <name is="Multicast-Context-Modification-Failure" value="2 67" also="MulticastContextModificationFailure"/>
    <name is="Multicast-Distribution-Setup-Request" value="0 68" also="MulticastDistributionSetupRequest request"/>
    <name is="Multicast-Distribution-Setup-Response" value="1 68" also="MulticastDistributionSetupResponse"/>
    <name is="Multicast-Distribution-Setup-Failure" value="2 68" also="MulticastDistributionSetupFailure"/>
    <name is="Multicast-Distribution-Release-Command" value="0 69" also="MulticastDistributionReleaseCommand request"/>
    <name is="Multicast-Distribution-Release-Complete" value="1 69" also="MulticastDistributionReleaseComplete"/>
    <name is="PDC-Measurement-Initiation-Request" value="0 70" also="PDCMeasurementInitiationRequest request"/>
    <name is="PDC-Measurement-Initiation-Response" value="1 70" also="PDCMeasurementInitiationResponse"/>
    <name is="PDC-Measurement-Initiation-Failure" value="2 70" also="PDCMeasurementInitiationFailure"/>
    <name is="PDC-Measurement-Report" value="0 71" also="PDCMeasurementReport"/>
    <name is="PRS-Configuration-Request" value="0 75" also="PRSConfigurationRequest request"/>
    <name is="PRS-Configuration-Response" value="1 75" also="PRSConfigurationResponse"/>
    <name is="PRS-Configuration-Failure" value="2 75" also="PRSConfigurationFailure"/>
    <name is="Measurement-Preconfiguration-Required" value="0 76" also="MeasurementPreconfigurationRequired request"/>
    <name is="Measurement-Preconfiguration-Confirm" value="1 76" also="MeasurementPreconfigurationConfirm"/>
    <name is="Measurement-Preconfiguration-Refuse" value="2 76" also="MeasurementPreconfigurationRefuse"/>
    <name is="Measurement-Activation" value="0 77" also="MeasurementActivation"/>
    <name is="QoE-Information-Transfer" value="0 78" also="QoEInformationTransfer"/>
    <name is="PDC-Measurement-Termination-Command" value="0 79" also="PDCMeasurementTerminationCommand"/>
    <name is="PDC-Measurement-Failure-Indication" value="0 80" also="PDCMeasurementFailureIndication"/>
    <name is="Pos-System-Information-Delivery-Command" value="0 81" also="PosSystemInformationDeliveryCommand"/>
    <name is="DU-CU-Cell-Switch-Notification" value="0 82" also="DUCUCellSwitchNotification"/>
    <name is="CU-DU-Cell-Switch-Notification" value="0 83" also="CUDUCellSwitchNotification"/>
    <name is="DU-CU-TA-Information-Transfer" value="0 84" also="DUCUTAInformationTransfer"/>
    <name is="CU-DU-TA-Information-Transfer" value="0 85" also="CUDUTAInformationTransfer"/>
    <name is="QoE-Information-Transfer-Control" value="0 86" also="QoEInformationTransferControl"/>
    <name is="RACH-Indication" value="0 87" also="RachIndication"/>
    <name is="Timing-Synchronisation-Status-Request" value="0 88" also="TimingSynchronisationStatusRequest request"/>
    <name is="Timing-Synchronisation-Status-Response" value="1 88" also="TimingSynchronisationStatusResponse"/>
    <name is="Timing-Synchronisation-Status-Failure" value="2 88" also="TimingSynchronisationStatusFailure"/>
    <name is="Timing-Synchronisation-Status-Report" value="0 89" also="TimingSynchronisationStatusReport"/>
    <name is="MIAB-F1-Setup-Triggering" value="0 90" also="MIABF1SetupTriggering"/>
    <name is="MIAB-F1-Setup-Outcome-Notification" value="0 91" also="MIABF1SetupOutcomeNotification"/>
    <name is="Multicast-Context-Notification-Indication" value="0 92" also="MulticastContextNotificationIndication request"/>
    <name is="Multicast-Context-Notification-Confirm" value="1 92" also="MulticastContextNotificationConfirm"/>
    <name is="Multicast-Context-Notification-Refuse" value="2 92" also="MulticastContextNotificationRefuse"/>
    <name is="Multicast-Common-Configuration-Request" value="0 93" also="MulticastCommonConfigurationRequest request"/>
    <name is="Multicast-Common-Configuration-Response" value="1 93" also="MulticastCommonConfigurationResponse"/>
    <name is="Multicast-Common-Configuration-Refuse" value="2 93" also="MulticastCommonConfigurationRefuse"/>
    <name is="Broadcast-Transport-Resource-Request" value="0 94" also="BroadcastTransportResourceRequest"/>
    <name is="DU-CU-Access-And-Mobility-Indication" value="0 95" also="DUCUAccessAndMobilityIndication"/>
    <name is="SRS-Information-Reservation-Notification" value="0 96" also="SRSInformationReservationNotification"/>
    <name is="CU-DU-Mobility-Initiation-Request" value="0 97" also="CUDUMobilityInitiationRequest"/>
    <name is="CLI-Indication" value="0 98"/>
    <name is="DU-CU-CSI-RS-Coordination-Request" value="0 99" also="DUCUCSIRSCoordinationRequest request"/>
    <name is="DU-CU-CSI-RS-Coordination-Response" value="1 99" also="DUCUCSIRSCoordinationResponse"/>
    <name is="CU-DU-CSI-RS-Coordination-Request" value="0 100" also="CUDUCSIRSCoordinationRequest request"/>
    <name is="CU-DU-CSI-RS-Coordination-Response" value="1 100" also="CUDUCSIRSCoordinationResponse"/>
  </names>

  <!-- The standard sets no timers. A request needs no outcome once its UE or the interface is gone. -->
  <procedures endings="Request Response Failure Acknowledge Command Complete Confirm Refuse">
    <procedure id="interface" request="request" where="f1ap.TransactionID" timeout="30s"
               same="f1ap.procedureCode f1ap.TransactionID msg.src=msg.dst msg.dst=msg.src">
      <interruption message="Error-Indication" same="f1ap.TransactionID msg.src=msg.dst msg.dst=msg.src"/>
    </procedure>
    <procedure id="ue" request="request" timeout="30s" overlaps="true"
               same="f1ap.procedureCode f1ap.GNB_CU_UE_F1AP_ID msg.src=msg.dst msg.dst=msg.src">
      <interruption message="UE-Context-Release-Request UE-Context-Release-Command UE-Context-Release-Complete Error-Indication"
                    where="f1ap.GNB_CU_UE_F1AP_ID" same="f1ap.GNB_CU_UE_F1AP_ID"/>
    </procedure>
    <procedure id="connection" request="Initial-UL-RRC-Message-Transfer" timeout="30s" overlaps="true"
               same="first(f1ap.GNB_DU_UE_F1AP_ID) msg.src=msg.dst msg.dst=msg.src">
      <answer message="DL-RRC-Message-Transfer UE-Context-Setup-Request UE-Context-Modification-Request" outcome="succeeded"/>
      <answer message="UE-Context-Release-Command" outcome="normal"/>
      <interruption message="UE-Context-Release-Request Error-Indication" where="f1ap.GNB_DU_UE_F1AP_ID" same="f1ap.GNB_DU_UE_F1AP_ID"/>
    </procedure>
    <answer message="success" where="f1ap.id in {13, 15, 17, 66, 68}" outcome="rejected"
            text="a radio bearer could not be set up or modified"/>
    <answer message="success" where="f1ap.id == 1" outcome="rejected" text="a cell could not be activated"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <error message="UE-Context-Release-Request" name="Abnormal Release"
           where="f1ap.protocol or f1ap.transport or f1ap.misc in {0..2} or f1ap.radioNetwork in {1..4, 8, 12}"/>
    <fault message="Reset" name="Interface Reset" where="not f1ap.misc == 3"/>
    <!-- An outcome with a wrong id. -->
    <stray message="response" same="f1ap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src"/>
    <title is="RRC Connection" message="Initial-UL-RRC-Message-Transfer"/>
    <title is="UE Context Modification Required" message="UE-Context-Modification-Refuse"/>
    <cause field="f1ap.radioNetwork" group="radioNetwork">
      0 unspecified; 1 rl-failure-rlc; 2 unknown-or-already-allocated-gnb-cu-ue-f1ap-id;
      3 unknown-or-already-allocated-gnb-du-ue-f1ap-id; 4 unknown-or-inconsistent-pair-of-ue-f1ap-id;
      5 interaction-with-other-procedure; 6 not-supported-qci-Value; 7 action-desirable-for-radio-reasons;
      8 no-radio-resources-available; 9 procedure-cancelled; 10 normal-release; 11 cell-not-available; 12 rl-failure-others;
      13 ue-rejection; 14 resources-not-available-for-the-slice; 15 amf-initiated-abnormal-release;
      16 release-due-to-pre-emption; 17 plmn-not-served-by-the-gNB-CU; 18 multiple-drb-id-instances; 19 unknown-drb-id;
      20 multiple-bh-rlc-ch-id-instances; 21 unknown-bh-rlc-ch-id; 22 cho-cpc-resources-tobechanged; 23 nPN-not-supported;
      24 nPN-access-denied; 25 gNB-CU-Cell-Capacity-Exceeded; 26 report-characteristics-empty; 27 existing-measurement-ID;
      28 measurement-temporarily-not-available; 29 measurement-not-supported-for-the-object; 30 unknown-bh-address;
      31 unknown-bap-routing-id; 32 insufficient-ue-capabilities; 33 scg-activation-deactivation-failure;
      34 scg-deactivation-failure-due-to-data-transmission; 35 requested-item-not-supported-on-time;
      36 unknown-or-already-allocated-gNB-CU-MBS-F1AP-ID; 37 unknown-or-already-allocated-gNB-DU-MBS-F1AP-ID;
      38 unknown-or-inconsistent-pair-of-MBS-F1AP-ID; 39 unknown-or-inconsistent-MRB-ID; 40 tat-sdt-expiry
    </cause>
    <cause field="f1ap.transport" group="transport">
      0 unspecified; 1 transport-resource-unavailable; 2 unknown-TNL-address-for-IAB; 3 unknown-UP-TNL-information-for-IAB
    </cause>
    <cause field="f1ap.protocol" group="protocol">
      0 transfer-syntax-error; 1 abstract-syntax-error-reject; 2 abstract-syntax-error-ignore-and-notify;
      3 message-not-compatible-with-receiver-state; 4 semantic-error; 5 abstract-syntax-error-falsely-constructed-message;
      6 unspecified
    </cause>
    <cause field="f1ap.misc" group="misc">
      0 control-processing-overload; 1 not-enough-user-plane-processing-resources; 2 hardware-failure; 3 om-intervention;
      4 unspecified
    </cause>
    <after-answer where="f1ap.GNB_CU_UE_F1AP_ID and f1ap.GNB_DU_UE_F1AP_ID"/>
  </procedures>

  <sessions kind="subscriber" except="Reset Reset-Acknowledge">
    <transaction value="f1ap.TransactionID" request="request" answer="response"/>
    <id name="du-ue-id" title="DU UE id" value="DU-UE-ID" scope="pair" assigned-by="Initial-UL-RRC-Message-Transfer"/>
    <id name="cu-ue-id" title="CU UE id" value="CU-UE-ID" scope="pair"/>
    <release ids="du-ue-id cu-ue-id" message="UE-Context-Release-Complete"/>
  </sessions>

  <conditional message="UE-Context-Release-Command" elements="SRBID"
               if="RRCContainer" because="it has an RRC container"/>
  <conditional message="Resource-Status-Request" elements="ReportCharacteristics"
               if="RegistrationRequest" where="f1ap.RegistrationRequest == 0" because="it starts a measurement"/>
  <conditional message="Resource-Status-Request" elements="gNBDUMeasurementID"
               if="RegistrationRequest" where="f1ap.RegistrationRequest != 0" because="it stops a measurement, or adds to one"/>

  <!--
    For each message, the IEs that every release makes mandatory, and all its IEs in their order. An "optional" list has
    those that only earlier versions have, or have in another place. A criticality is given where all agree on it.
  -->
  <flags name="criticality" values="reject ignore notify"/>
  <mandatory message="Reset" elements="TransactionID Cause ResetType"/>
  <order message="Reset" elements="TransactionID=reject Cause=ignore ResetType=reject"/>
  <mandatory message="Reset-Acknowledge" elements="TransactionID"/>
  <order message="Reset-Acknowledge"
         elements="TransactionID=reject UE-associatedLogicalF1-ConnectionListResAck=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="F1-Setup-Request" elements="TransactionID gNB-DU-ID"/>
  <order message="F1-Setup-Request"
         elements="TransactionID=reject gNB-DU-ID=reject gNB-DU-Name=ignore gNB-DU-Served-Cells-List=reject
                   GNB-DU-RRC-Version=reject Transport-Layer-Address-Info=ignore BAPAddress=ignore
                   Extended-GNB-DU-Name=ignore RRC-Terminating-IAB-Donor-gNB-ID Mobile-IAB-MTUserLocationInformation=ignore"/>
  <mandatory message="F1-Setup-Response" elements="TransactionID"/>
  <order message="F1-Setup-Response"
         elements="TransactionID=reject gNB-CU-Name=ignore Cells-to-be-Activated-List=reject GNB-CU-RRC-Version=reject
                   Transport-Layer-Address-Info=ignore UL-BH-Non-UP-Traffic-Mapping=reject BAPAddress=ignore
                   Extended-GNB-CU-Name=ignore NCGI-to-be-Updated-List"/>
  <mandatory message="F1-Setup-Failure" elements="TransactionID Cause"/>
  <order message="F1-Setup-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Error-Indication" elements="TransactionID"/>
  <order message="Error-Indication"
         elements="TransactionID=reject gNB-CU-UE-F1AP-ID=ignore gNB-DU-UE-F1AP-ID=ignore Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="GNB-DU-Configuration-Update" elements="TransactionID"/>
  <order message="GNB-DU-Configuration-Update"
         elements="TransactionID=reject Served-Cells-To-Add-List=reject Served-Cells-To-Modify-List=reject
                   Served-Cells-To-Delete-List=reject Cells-Status-List=reject Dedicated-SIDelivery-NeededUE-List=ignore
                   gNB-DU-ID=reject GNB-DU-TNL-Association-To-Remove-List=reject Transport-Layer-Address-Info=ignore
                   Coverage-Modification-Notification=ignore gNB-DU-Name=ignore Extended-GNB-DU-Name=ignore
                   RRC-Terminating-IAB-Donor-Related-Info Mobile-IAB-MTUserLocationInformation=ignore
                   Future-Coverage-Modification-Notification=ignore"/>
  <mandatory message="GNB-DU-Configuration-Update-Acknowledge" elements="TransactionID"/>
  <order message="GNB-DU-Configuration-Update-Acknowledge"
         elements="TransactionID=reject Cells-to-be-Activated-List=reject CriticalityDiagnostics=ignore
                   Cells-to-be-Deactivated-List=reject Transport-Layer-Address-Info=ignore
                   UL-BH-Non-UP-Traffic-Mapping=reject BAPAddress=ignore CellsForSON-List=ignore"/>
  <mandatory message="GNB-DU-Configuration-Update-Failure" elements="TransactionID Cause"/>
  <order message="GNB-DU-Configuration-Update-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="GNB-CU-Configuration-Update" elements="TransactionID"/>
  <order message="GNB-CU-Configuration-Update"
         elements="TransactionID=reject Cells-to-be-Activated-List=reject Cells-to-be-Deactivated-List=reject
                   GNB-CU-TNL-Association-To-Add-List=ignore GNB-CU-TNL-Association-To-Remove-List=ignore
                   GNB-CU-TNL-Association-To-Update-List=ignore Cells-to-be-Barred-List=ignore
                   Protected-EUTRA-Resources-List=reject Neighbour-Cell-Information-List=ignore
                   Transport-Layer-Address-Info=ignore UL-BH-Non-UP-Traffic-Mapping=reject BAPAddress=ignore
                   CCO-Assistance-Information=ignore CellsForSON-List=ignore gNB-CU-Name=ignore Extended-GNB-CU-Name=ignore
                   Cells-Allowed-to-be-Deactivated-List=ignore OnDemand-SIB1-Cell=ignore
                   Predicted-CCO-Assistance-Information=ignore NeighbourFutureCoverageModNotification=ignore"/>
  <mandatory message="GNB-CU-Configuration-Update-Acknowledge" elements="TransactionID"/>
  <order message="GNB-CU-Configuration-Update-Acknowledge"
         elements="TransactionID=reject Cells-Failed-to-be-Activated-List=reject CriticalityDiagnostics=ignore
                   GNB-CU-TNL-Association-Setup-List=ignore GNB-CU-TNL-Association-Failed-To-Setup-List=ignore
                   Dedicated-SIDelivery-NeededUE-List=ignore Transport-Layer-Address-Info=ignore
                   Cells-With-SSBs-Activated-List=ignore"/>
  <mandatory message="GNB-CU-Configuration-Update-Failure" elements="TransactionID Cause"/>
  <order message="GNB-CU-Configuration-Update-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Setup-Request" elements="gNB-CU-UE-F1AP-ID SpCell-ID ServCellIndex CUtoDURRCInformation"/>
  <order message="UE-Context-Setup-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=ignore SpCell-ID=reject ServCellIndex=reject
                   SpCellULConfigured=ignore CUtoDURRCInformation=reject Candidate-SpCell-List=ignore DRXCycle=ignore
                   ResourceCoordinationTransferContainer=ignore SCell-ToBeSetup-List=ignore SRBs-ToBeSetup-List=reject
                   DRBs-ToBeSetup-List=reject InactivityMonitoringRequest=reject RAT-FrequencyPriorityInformation=reject
                   RRCContainer=ignore MaskedIMEISV=ignore ServingPLMN=ignore GNB-DU-UE-AMBR-UL=ignore
                   RRCDeliveryStatusRequest=ignore ResourceCoordinationTransferInformation=ignore ServingCellMO=ignore
                   new-gNB-CU-UE-F1AP-ID=reject RANUEID=ignore TraceActivation=ignore AdditionalRRMPriorityIndex=ignore
                   BHChannels-ToBeSetup-List=reject ConfiguredBAPAddress=reject NRV2XServicesAuthorized=ignore
                   LTEV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore
                   LTEUESidelinkAggregateMaximumBitrate=ignore PC5LinkAMBR=ignore SLDRBs-ToBeSetup-List=reject
                   ConditionalInterDUMobilityInformation=reject ManagementBasedMDTPLMNList=ignore ServingNID=reject
                   F1CTransferPath=reject F1CTransferPathNRDC=reject MDTPollutedMeasurementIndicator=ignore
                   SCGActivationRequest=ignore CG-SDTSessionInfoOld=ignore FiveG-ProSeAuthorized=ignore
                   FiveG-ProSeUEPC5AggregateMaximumBitrate=ignore FiveG-ProSePC5LinkAMBR=ignore
                   UuRLCChannelToBeSetupList=reject PC5RLCChannelToBeSetupList=reject PathSwitchConfiguration=ignore
                   GNBDUUESliceMaximumBitRateList=ignore MulticastMBSSessionSetupList=reject
                   UE-MulticastMRBs-ToBeSetup-List=reject ServingCellMO-List=ignore
                   NetworkControlledRepeaterAuthorized=ignore SDT-Volume-Threshold=ignore LTMInformation-Setup=reject
                   LTMConfigurationIDMappingList=reject EarlySyncInformation-Request=ignore PathAdditionInformation
                   NRA2XServicesAuthorized=ignore LTEA2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrateForA2X=ignore LTEUESidelinkAggregateMaximumBitrateForA2X=ignore
                   DLLBTFailureInformationRequest=ignore SLPositioning-Ranging-Service-Info=ignore NonIntegerDRXCycle=ignore
                   LTMInformationSCGAdd=reject"/>
  <mandatory message="UE-Context-Setup-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID DUtoCURRCInformation"/>
  <order message="UE-Context-Setup-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject DUtoCURRCInformation=reject C-RNTI=ignore
                   ResourceCoordinationTransferContainer=ignore FullConfiguration=reject DRBs-Setup-List=ignore
                   SRBs-FailedToBeSetup-List=ignore DRBs-FailedToBeSetup-List=ignore SCell-FailedtoSetup-List=ignore
                   InactivityMonitoringResponse=reject CriticalityDiagnostics=ignore SRBs-Setup-List=ignore
                   BHChannels-Setup-List=ignore BHChannels-FailedToBeSetup-List=ignore SLDRBs-Setup-List=ignore
                   SLDRBs-FailedToBeSetup-List=ignore requestedTargetCellGlobalID=reject SCGActivationStatus=ignore
                   UuRLCChannelSetupList=ignore UuRLCChannelFailedToBeSetupList=ignore PC5RLCChannelSetupList=ignore
                   PC5RLCChannelFailedToBeSetupList=ignore ServingCellMO-encoded-in-CGC-List=ignore
                   UE-MulticastMRBs-Setupnew-List=reject DedicatedSIDeliveryIndication=ignore Configured-BWP-List=ignore
                   EarlySyncInformation=ignore LTMConfiguration=ignore S-CPAC-Configuration=ignore"/>
  <mandatory message="UE-Context-Setup-Failure" elements="gNB-CU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Setup-Failure"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore
                   Potential-SpCell-List=ignore requestedTargetCellGlobalID=reject"/>
  <mandatory message="UE-Context-Release-Command" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Release-Command"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore RRCContainer=ignore SRBID=ignore
                   oldgNB-DU-UE-F1AP-ID=ignore ExecuteDuplication=ignore RRCDeliveryStatusRequest=ignore
                   targetCellsToCancel=reject PosContextRevIndication CG-SDTKeptIndicator=ignore LTMCells-ToBeReleased-List
                   DLLBTFailureInformationRequest=ignore"/>
  <mandatory message="UE-Context-Release-Complete" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="UE-Context-Release-Complete"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject CriticalityDiagnostics=ignore
                   Recommended-SSBs-for-Paging-List=ignore"/>
  <mandatory message="UE-Context-Modification-Request" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="UE-Context-Modification-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SpCell-ID=ignore ServCellIndex=reject
                   SpCellULConfigured=ignore DRXCycle=ignore CUtoDURRCInformation=reject TransmissionActionIndicator=ignore
                   ResourceCoordinationTransferContainer=ignore RRCReconfigurationCompleteIndicator=ignore
                   RRCContainer=reject SCell-ToBeSetupMod-List=ignore SCell-ToBeRemoved-List=ignore
                   SRBs-ToBeSetupMod-List=reject DRBs-ToBeSetupMod-List=reject DRBs-ToBeModified-List=reject
                   SRBs-ToBeReleased-List=reject DRBs-ToBeReleased-List=reject InactivityMonitoringRequest=reject
                   RAT-FrequencyPriorityInformation=reject DRXConfigurationIndicator=ignore RLCFailureIndication=ignore
                   UplinkTxDirectCurrentListInformation=ignore GNB-DUConfigurationQuery=reject GNB-DU-UE-AMBR-UL=ignore
                   ExecuteDuplication=ignore RRCDeliveryStatusRequest=ignore ResourceCoordinationTransferInformation=ignore
                   ServingCellMO=ignore NeedforGap=ignore FullConfiguration=reject AdditionalRRMPriorityIndex=ignore
                   LowerLayerPresenceStatusChange=ignore BHChannels-ToBeSetupMod-List=reject
                   BHChannels-ToBeModified-List=reject BHChannels-ToBeReleased-List=reject NRV2XServicesAuthorized=ignore
                   LTEV2XServicesAuthorized=ignore NRUESidelinkAggregateMaximumBitrate=ignore
                   LTEUESidelinkAggregateMaximumBitrate=ignore PC5LinkAMBR=ignore SLDRBs-ToBeSetupMod-List=reject
                   SLDRBs-ToBeModified-List=reject SLDRBs-ToBeReleased-List=reject
                   ConditionalIntraDUMobilityInformation=reject F1CTransferPath=reject SCGIndicator=ignore
                   UplinkTxDirectCurrentTwoCarrierListInfo=ignore IABConditionalRRCMessageDeliveryIndication=reject
                   F1CTransferPathNRDC=reject MDTPollutedMeasurementIndicator=ignore SCGActivationRequest=ignore
                   CG-SDTQueryIndication=ignore FiveG-ProSeAuthorized=ignore FiveG-ProSeUEPC5AggregateMaximumBitrate=ignore
                   FiveG-ProSePC5LinkAMBR=ignore UpdatedRemoteUELocalID=ignore UuRLCChannelToBeSetupList=reject
                   UuRLCChannelToBeModifiedList=reject UuRLCChannelToBeReleasedList=reject PC5RLCChannelToBeSetupList=reject
                   PC5RLCChannelToBeModifiedList=reject PC5RLCChannelToBeReleasedList=reject PathSwitchConfiguration=ignore
                   GNBDUUESliceMaximumBitRateList=ignore MulticastMBSSessionSetupList=reject
                   MulticastMBSSessionRemoveList=reject UE-MulticastMRBs-ToBeSetup-atModify-List=reject
                   UE-MulticastMRBs-ToBeReleased-List=reject SLDRXCycleList=ignore
                   ManagementBasedMDTPLMNModificationList=ignore SDTBearerConfigurationQueryIndication=ignore
                   ServingCellMO-List=ignore UlTxDirectCurrentMoreCarrierInformation=ignore CPACMCGInformation=ignore
                   NetworkControlledRepeaterAuthorized=ignore SDT-Volume-Threshold=ignore LTMInformation-Modify=reject
                   LTMCFRAResourceConfig-List=ignore LTMConfigurationIDMappingList=reject
                   EarlySyncInformation-Request=ignore EarlySyncCandidateCellInformation-List=ignore
                   EarlySyncServingCellInformation=ignore LTMCells-ToBeReleased-List PathAdditionInformation
                   NRA2XServicesAuthorized=ignore LTEA2XServicesAuthorized=ignore
                   NRUESidelinkAggregateMaximumBitrateForA2X=ignore LTEUESidelinkAggregateMaximumBitrateForA2X=ignore
                   DLLBTFailureInformationRequest=ignore SLPositioning-Ranging-Service-Info=ignore NonIntegerDRXCycle=ignore
                   LTMResetInformation=ignore LTMTCIStatesConfigurationsList=reject LTMSecurityInformation=reject
                   LTMInformationSCGMod=reject InterSNLTMMCGInformation=ignore"/>
  <optional message="UE-Context-Modification-Request" elements="DAPS-HO-Status UE-MulticastMRBs-ToBeSetup-List"/>
  <mandatory message="UE-Context-Modification-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="UE-Context-Modification-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject ResourceCoordinationTransferContainer=ignore
                   DUtoCURRCInformation=reject DRBs-SetupMod-List=ignore DRBs-Modified-List=ignore
                   SRBs-FailedToBeSetupMod-List=ignore DRBs-FailedToBeSetupMod-List=ignore
                   SCell-FailedtoSetupMod-List=ignore DRBs-FailedToBeModified-List=ignore
                   InactivityMonitoringResponse=reject CriticalityDiagnostics=ignore C-RNTI=ignore
                   Associated-SCell-List=ignore SRBs-SetupMod-List=ignore SRBs-Modified-List=ignore FullConfiguration=reject
                   BHChannels-SetupMod-List=ignore BHChannels-Modified-List=ignore BHChannels-FailedToBeSetupMod-List=ignore
                   BHChannels-FailedToBeModified-List=ignore SLDRBs-SetupMod-List=ignore SLDRBs-Modified-List=ignore
                   SLDRBs-FailedToBeSetupMod-List=ignore SLDRBs-FailedToBeModified-List=ignore
                   requestedTargetCellGlobalID=reject SCGActivationStatus=ignore UuRLCChannelSetupList=ignore
                   UuRLCChannelFailedToBeSetupList=ignore UuRLCChannelModifiedList=ignore
                   UuRLCChannelFailedToBeModifiedList=ignore PC5RLCChannelSetupList=ignore
                   PC5RLCChannelFailedToBeSetupList=ignore PC5RLCChannelModifiedList=ignore
                   PC5RLCChannelFailedToBeModifiedList=ignore SDTBearerConfigurationInfo=ignore
                   UE-MulticastMRBs-Setup-List=reject ServingCellMO-encoded-in-CGC-List=ignore
                   DedicatedSIDeliveryIndication=ignore Configured-BWP-List=ignore EarlySyncInformation=ignore
                   LTMConfiguration=ignore S-CPAC-Configuration=ignore TARemainingInfoList=ignore"/>
  <mandatory message="UE-Context-Modification-Failure" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Modification-Failure"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore
                   requestedTargetCellGlobalID=reject"/>
  <mandatory message="UE-Context-Modification-Required" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Modification-Required"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject ResourceCoordinationTransferContainer=ignore
                   DUtoCURRCInformation=reject DRBs-Required-ToBeModified-List=reject SRBs-Required-ToBeReleased-List=reject
                   DRBs-Required-ToBeReleased-List=reject Cause=ignore BHChannels-Required-ToBeReleased-List=reject
                   SLDRBs-Required-ToBeModified-List=reject SLDRBs-Required-ToBeReleased-List=reject
                   targetCellsToCancel=reject UuRLCChannelRequiredToBeModifiedList=reject
                   UuRLCChannelRequiredToBeReleasedList=reject PC5RLCChannelRequiredToBeModifiedList=reject
                   PC5RLCChannelRequiredToBeReleasedList=reject UE-MulticastMRBs-RequiredToBeModified-List=reject
                   UE-MulticastMRBs-RequiredToBeReleased-List=reject LTMCells-ToBeReleased-List
                   LTMConfig-to-Modify-List=ignore"/>
  <mandatory message="UE-Context-Modification-Confirm" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="UE-Context-Modification-Confirm"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject ResourceCoordinationTransferContainer=ignore
                   DRBs-ModifiedConf-List=ignore RRCContainer=ignore CriticalityDiagnostics=ignore ExecuteDuplication=ignore
                   ResourceCoordinationTransferInformation=ignore SLDRBs-ModifiedConf-List=ignore
                   UuRLCChannelModifiedList=reject PC5RLCChannelModifiedList=reject
                   UE-MulticastMRBs-ConfirmedToBeModified-List=reject"/>
  <mandatory message="UE-Context-Modification-Refuse" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Modification-Refuse"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="UE-Context-Release-Request" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="UE-Context-Release-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore targetCellsToCancel=reject
                   LTMCells-ToBeReleased-List"/>
  <mandatory message="Initial-UL-RRC-Message-Transfer" elements="gNB-DU-UE-F1AP-ID NRCGI C-RNTI RRCContainer"/>
  <order message="Initial-UL-RRC-Message-Transfer"
         elements="gNB-DU-UE-F1AP-ID=reject NRCGI=reject C-RNTI=reject RRCContainer=reject DUtoCURRCContainer=reject
                   SULAccessIndication=ignore TransactionID=ignore RANUEID=ignore RRCContainer-RRCSetupComplete=ignore
                   NRRedCapUEIndication=ignore SDTInformation=ignore SidelinkRelayConfiguration=ignore
                   NReRedCapUEIndication=ignore"/>
  <mandatory message="DL-RRC-Message-Transfer" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID SRBID RRCContainer"/>
  <order message="DL-RRC-Message-Transfer"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject oldgNB-DU-UE-F1AP-ID=reject SRBID=reject
                   ExecuteDuplication=ignore RRCContainer=reject RAT-FrequencyPriorityInformation=reject
                   RRCDeliveryStatusRequest=ignore UEContextNotRetrievable=reject RedirectedRRCmessage=reject
                   PLMNAssistanceInfoForNetShar=ignore new-gNB-CU-UE-F1AP-ID=reject AdditionalRRMPriorityIndex=ignore
                   SRBMappingInfo=ignore PLMNIndexNRAssistanceInfoForNetShar=ignore
                   AreaSpecificSemiPersistentSRSPosInfo=ignore"/>
  <mandatory message="UL-RRC-Message-Transfer" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID SRBID RRCContainer"/>
  <order message="UL-RRC-Message-Transfer"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SRBID=reject RRCContainer=reject SelectedPLMNID=reject
                   new-gNB-DU-UE-F1AP-ID=reject"/>
  <mandatory message="UE-Inactivity-Notification" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID DRB-Activity-List"/>
  <order message="UE-Inactivity-Notification"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject DRB-Activity-List=reject SDT-Termination-Request=ignore"/>
  <mandatory message="GNB-DU-Resource-Coordination-Request"
             elements="TransactionID RequestType EUTRA-NR-CellResourceCoordinationReq-Container"/>
  <order message="GNB-DU-Resource-Coordination-Request"
         elements="TransactionID=reject RequestType=reject EUTRA-NR-CellResourceCoordinationReq-Container=reject
                   IgnoreResourceCoordinationContainer=reject"/>
  <mandatory message="GNB-DU-Resource-Coordination-Response"
             elements="TransactionID EUTRA-NR-CellResourceCoordinationReqAck-Container"/>
  <order message="GNB-DU-Resource-Coordination-Response"
         elements="TransactionID=reject EUTRA-NR-CellResourceCoordinationReqAck-Container=reject"/>
  <mandatory message="System-Information-Delivery-Command" elements="NRCGI SItype-List ConfirmedUEID"/>
  <order message="System-Information-Delivery-Command"
         elements="TransactionID=reject NRCGI=reject SItype-List=reject ConfirmedUEID=reject"/>
  <mandatory message="Paging" elements="UEIdentityIndexValue"/>
  <order message="Paging"
         elements="UEIdentityIndexValue=reject PagingIdentity=reject PagingDRX=ignore PagingPriority=ignore
                   PagingCell-List=ignore PagingOrigin=ignore RANUEPagingDRX=ignore CNUEPagingDRX=ignore
                   NRPagingeDRXInformation=ignore NRPagingeDRXInformationforRRCINACTIVE=ignore PagingCause=ignore
                   PEIPSAssistanceInfo=ignore UEPagingCapability=ignore ExtendedUEIdentityIndexValue=ignore
                   HashedUEIdentityIndexValue=ignore MT-SDT-Information=ignore
                   NRPaginglongeDRXInformationforRRCINACTIVE=ignore LPWUSPSAssistanceInfo=ignore
                   FurtherExtendedUEIdentityIndexValue=ignore"/>
  <mandatory message="Notify" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID DRB-Notify-List"/>
  <order message="Notify" elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject DRB-Notify-List=reject"/>
  <mandatory message="Write-Replace-Warning-Request"
             elements="TransactionID PWSSystemInformation RepetitionPeriod NumberofBroadcastRequest"/>
  <order message="Write-Replace-Warning-Request"
         elements="TransactionID=reject PWSSystemInformation=reject RepetitionPeriod=reject NumberofBroadcastRequest=reject
                   Cells-To-Be-Broadcast-List=reject"/>
  <mandatory message="Write-Replace-Warning-Response" elements="TransactionID"/>
  <order message="Write-Replace-Warning-Response"
         elements="TransactionID=reject Cells-Broadcast-Completed-List=reject CriticalityDiagnostics=ignore
                   Dedicated-SIDelivery-NeededUE-List=ignore"/>
  <mandatory message="PWS-Cancel-Request" elements="TransactionID NumberofBroadcastRequest"/>
  <order message="PWS-Cancel-Request"
         elements="TransactionID=reject NumberofBroadcastRequest=reject Broadcast-To-Be-Cancelled-List=reject
                   Cancel-all-Warning-Messages-Indicator=reject NotificationInformation=reject"/>
  <mandatory message="PWS-Cancel-Response" elements="TransactionID"/>
  <order message="PWS-Cancel-Response"
         elements="TransactionID=reject Cells-Broadcast-Cancelled-List=reject CriticalityDiagnostics=ignore"/>
  <order message="PWS-Restart-Indication" elements="TransactionID=reject NR-CGI-List-For-Restart-List=reject"/>
  <order message="PWS-Failure-Indication" elements="TransactionID=reject PWS-Failed-NR-CGI-List=reject"/>
  <mandatory message="GNB-DU-Status-Indication" elements="TransactionID GNBDUOverloadInformation"/>
  <order message="GNB-DU-Status-Indication"
         elements="TransactionID=reject GNBDUOverloadInformation=reject IABCongestionIndication=ignore"/>
  <mandatory message="RRC-Delivery-Report" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RRCDeliveryStatus SRBID"/>
  <order message="RRC-Delivery-Report"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RRCDeliveryStatus=ignore SRBID=ignore"/>
  <mandatory message="F1-Removal-Request" elements="TransactionID"/>
  <order message="F1-Removal-Request" elements="TransactionID=reject"/>
  <mandatory message="F1-Removal-Response" elements="TransactionID"/>
  <order message="F1-Removal-Response" elements="TransactionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="F1-Removal-Failure" elements="TransactionID Cause"/>
  <order message="F1-Removal-Failure" elements="TransactionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Network-Access-Rate-Reduction" elements="TransactionID UAC-Assistance-Info"/>
  <order message="Network-Access-Rate-Reduction" elements="TransactionID=reject UAC-Assistance-Info=reject"/>
  <mandatory message="Trace-Start" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID TraceActivation"/>
  <order message="Trace-Start" elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject TraceActivation=ignore"/>
  <mandatory message="Deactivate-Trace" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID TraceID"/>
  <order message="Deactivate-Trace" elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject TraceID=ignore"/>
  <mandatory message="DU-CU-Radio-Information-Transfer" elements="TransactionID DUCURadioInformationType"/>
  <order message="DU-CU-Radio-Information-Transfer" elements="TransactionID=reject DUCURadioInformationType=ignore"/>
  <mandatory message="CU-DU-Radio-Information-Transfer" elements="TransactionID CUDURadioInformationType"/>
  <order message="CU-DU-Radio-Information-Transfer" elements="TransactionID=reject CUDURadioInformationType=ignore"/>
  <mandatory message="BAP-Mapping-Configuration" elements="TransactionID"/>
  <order message="BAP-Mapping-Configuration"
         elements="TransactionID=reject BH-Routing-Information-Added-List=ignore BH-Routing-Information-Removed-List=ignore
                   TrafficMappingInformation=ignore BufferSizeThresh=ignore BAP-Header-Rewriting-Added-List=ignore
                   Re-routingEnableIndicator=ignore BAP-Header-Rewriting-Removed-List=ignore"/>
  <mandatory message="BAP-Mapping-Configuration-Acknowledge" elements="TransactionID"/>
  <order message="BAP-Mapping-Configuration-Acknowledge" elements="TransactionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="BAP-Mapping-Configuration-Failure" elements="TransactionID Cause"/>
  <order message="BAP-Mapping-Configuration-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="GNB-DU-Resource-Configuration" elements="TransactionID"/>
  <order message="GNB-DU-Resource-Configuration"
         elements="TransactionID=reject Activated-Cells-to-be-Updated-List=reject Child-Nodes-List=reject
                   Neighbour-Node-Cells-List=reject Serving-Cells-List=reject"/>
  <mandatory message="GNB-DU-Resource-Configuration-Acknowledge" elements="TransactionID"/>
  <order message="GNB-DU-Resource-Configuration-Acknowledge" elements="TransactionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="GNB-DU-Resource-Configuration-Failure" elements="TransactionID Cause"/>
  <order message="GNB-DU-Resource-Configuration-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="IAB-TNLA-Ddress-Request" elements="TransactionID"/>
  <order message="IAB-TNLA-Ddress-Request"
         elements="TransactionID=reject IABv4AddressesRequested=reject IABIPv6RequestType=reject
                   IAB-TNL-Addresses-To-Remove-List=reject IAB-TNL-Addresses-Exception=reject"/>
  <mandatory message="IAB-TNLA-Ddress-Response" elements="TransactionID IAB-Allocated-TNL-Address-List"/>
  <order message="IAB-TNLA-Ddress-Response" elements="TransactionID=reject IAB-Allocated-TNL-Address-List=reject"/>
  <mandatory message="IAB-TNLA-Ddress-Failure" elements="TransactionID Cause"/>
  <order message="IAB-TNLA-Ddress-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="IAB-UP-Configuration-Update-Request" elements="TransactionID"/>
  <order message="IAB-UP-Configuration-Update-Request"
         elements="TransactionID=reject UL-UP-TNL-Information-to-Update-List=ignore UL-UP-TNL-Address-to-Update-List=ignore"/>
  <mandatory message="IAB-UP-Configuration-Update-Response" elements="TransactionID"/>
  <order message="IAB-UP-Configuration-Update-Response"
         elements="TransactionID=reject CriticalityDiagnostics=ignore DL-UP-TNL-Address-to-Update-List=reject"/>
  <mandatory message="IAB-UP-Configuration-Update-Failure" elements="TransactionID Cause"/>
  <order message="IAB-UP-Configuration-Update-Failure"
         elements="TransactionID=reject Cause=ignore TimeToWait=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Resource-Status-Request" elements="TransactionID gNBCUMeasurementID RegistrationRequest"/>
  <order message="Resource-Status-Request"
         elements="TransactionID=reject gNBCUMeasurementID=reject gNBDUMeasurementID=ignore RegistrationRequest=ignore
                   ReportCharacteristics=ignore CellToReportList=ignore ReportingPeriodicity=ignore"/>
  <mandatory message="Resource-Status-Response" elements="TransactionID gNBCUMeasurementID gNBDUMeasurementID"/>
  <order message="Resource-Status-Response"
         elements="TransactionID=reject gNBCUMeasurementID=reject gNBDUMeasurementID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Resource-Status-Failure" elements="TransactionID gNBCUMeasurementID gNBDUMeasurementID Cause"/>
  <order message="Resource-Status-Failure"
         elements="TransactionID=reject gNBCUMeasurementID=reject gNBDUMeasurementID=ignore Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Resource-Status-Update" elements="TransactionID gNBCUMeasurementID gNBDUMeasurementID"/>
  <order message="Resource-Status-Update"
         elements="TransactionID=reject gNBCUMeasurementID=reject gNBDUMeasurementID=ignore HardwareLoadIndicator=ignore
                   TNLCapacityIndicator=ignore CellMeasurementResultList=ignore NodeAssociatedInfoResult=ignore"/>
  <mandatory message="Access-And-Mobility-Indication" elements="TransactionID"/>
  <order message="Access-And-Mobility-Indication"
         elements="TransactionID=reject RAReportList=ignore RLFReportInformationList=ignore
                   SuccessfulHOReportInformationList=ignore SuccessfulPSCellChangeReportInformationList=ignore
                   FailureReportingWithoutRLFReport=ignore MROForLTM-Information=ignore"/>
  <mandatory message="Access-Success" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID NRCGI"/>
  <order message="Access-Success" elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject NRCGI=reject"/>
  <mandatory message="Cell-Traffic-Trace"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID TraceID TraceCollectionEntityIPAddress"/>
  <order message="Cell-Traffic-Trace"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject TraceID=ignore TraceCollectionEntityIPAddress=ignore
                   PrivacyIndicator=ignore TraceCollectionEntityURI=ignore"/>
  <mandatory message="Positioning-Measurement-Request" elements="TransactionID TRP-MeasurementRequestList"/>
  <order message="Positioning-Measurement-Request"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject TRP-MeasurementRequestList=reject
                   PosReportCharacteristics=reject PosMeasurementPeriodicity=reject PosMeasurementQuantities=reject
                   SFNInitialisationTime SRSConfiguration=ignore MeasurementBeamInfoRequest=ignore SystemFrameNumber
                   SlotNumber=ignore PosMeasurementPeriodicityExtended=reject ResponseTime=ignore
                   MeasurementCharacteristicsRequestIndicator=ignore MeasurementTimeOccasion=ignore
                   PosMeasurementAmount=ignore TimeWindowInformation-Measurement-List=ignore"/>
  <mandatory message="Positioning-Measurement-Response" elements="TransactionID"/>
  <order message="Positioning-Measurement-Response"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject PosMeasurementResultList=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Measurement-Failure" elements="TransactionID Cause"/>
  <order message="Positioning-Measurement-Failure"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Assistance-Information-Control" elements="TransactionID"/>
  <order message="Positioning-Assistance-Information-Control"
         elements="TransactionID=reject PosAssistance-Information=reject PosBroadcast=reject
                   PositioningBroadcastCells=reject RoutingID=reject"/>
  <mandatory message="Positioning-Assistance-Information-Feedback" elements="TransactionID"/>
  <order message="Positioning-Assistance-Information-Feedback"
         elements="TransactionID=reject PosAssistanceInformationFailureList=reject PositioningBroadcastCells=reject
                   RoutingID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Measurement-Report" elements="TransactionID"/>
  <order message="Positioning-Measurement-Report"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject PosMeasurementResultList=reject"/>
  <mandatory message="Positioning-Measurement-Abort" elements="TransactionID"/>
  <order message="Positioning-Measurement-Abort"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject"/>
  <mandatory message="Positioning-Measurement-Failure-Indication" elements="TransactionID Cause"/>
  <order message="Positioning-Measurement-Failure-Indication"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject Cause=ignore"/>
  <mandatory message="Positioning-Measurement-Update" elements="TransactionID"/>
  <order message="Positioning-Measurement-Update"
         elements="TransactionID=reject LMF-MeasurementID=reject RAN-MeasurementID=reject SRSConfiguration=ignore
                   TRP-MeasurementUpdateList=reject MeasurementCharacteristicsRequestIndicator=ignore
                   MeasurementTimeOccasion=ignore"/>
  <mandatory message="TRP-Information-Request" elements="TransactionID"/>
  <order message="TRP-Information-Request"
         elements="TransactionID=reject TRPList=ignore TRPInformationTypeListTRPReq=reject"/>
  <mandatory message="TRP-Information-Response" elements="TransactionID"/>
  <order message="TRP-Information-Response"
         elements="TransactionID=reject TRPInformationListTRPResp=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="TRP-Information-Failure" elements="TransactionID Cause"/>
  <order message="TRP-Information-Failure" elements="TransactionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Information-Request" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Information-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RequestedSRSTransmissionCharacteristics=ignore
                   UEReportingInformation=ignore SRSPosRRCInactiveQueryIndication=ignore
                   TimeWindowInformation-SRS-List=ignore RequestedSRSPreconfigurationCharacteristics-List=ignore"/>
  <mandatory message="Positioning-Information-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Information-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SRSConfiguration=ignore SFNInitialisationTime=ignore
                   CriticalityDiagnostics=ignore SRSPosRRCInactiveConfig=ignore SRSPosRRCInactiveValidityAreaConfig=ignore
                   SRSPreconfiguration-List=ignore"/>
  <mandatory message="Positioning-Information-Failure" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="Positioning-Information-Failure"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Activation-Request" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Activation-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SRSType=reject ActivationTime=ignore"/>
  <mandatory message="Positioning-Activation-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Activation-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SystemFrameNumber=ignore SlotNumber=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Activation-Failure" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="Positioning-Activation-Failure"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Positioning-Deactivation" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Deactivation"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject AbortTransmission=ignore"/>
  <mandatory message="E-CID-Measurement-Initiation-Request"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID E-CID-ReportCharacteristics"/>
  <order message="E-CID-Measurement-Initiation-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject
                   E-CID-ReportCharacteristics=reject E-CID-MeasurementPeriodicity=reject E-CID-MeasurementQuantities=reject
                   PosMeasurementPeriodicityNR-AoA=reject"/>
  <mandatory message="E-CID-Measurement-Initiation-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="E-CID-Measurement-Initiation-Response"
         elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject
                   E-CID-MeasurementResult=ignore Cell-Portion-ID=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="E-CID-Measurement-Initiation-Failure" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="E-CID-Measurement-Initiation-Failure"
         elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="E-CID-Measurement-Failure-Indication" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="E-CID-Measurement-Failure-Indication"
         elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject Cause=ignore"/>
  <mandatory message="E-CID-Measurement-Report" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="E-CID-Measurement-Report"
         elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject
                   E-CID-MeasurementResult=ignore Cell-Portion-ID=ignore"/>
  <mandatory message="E-CID-Measurement-Termination-Command" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="E-CID-Measurement-Termination-Command"
         elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID LMF-UE-MeasurementID=reject RAN-UE-MeasurementID=reject"/>
  <mandatory message="Positioning-Information-Update" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Positioning-Information-Update"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject SRSConfiguration=ignore SFNInitialisationTime=ignore"/>
  <mandatory message="Reference-Time-Information-Report" elements="TransactionID TimeReferenceInformation"/>
  <order message="Reference-Time-Information-Report" elements="TransactionID=ignore TimeReferenceInformation=ignore"/>
  <mandatory message="Reference-Time-Information-Reporting-Control" elements="TransactionID ReportingRequestType"/>
  <order message="Reference-Time-Information-Reporting-Control" elements="TransactionID=reject ReportingRequestType=reject"/>
  <order message="Broadcast-Context-Setup-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject MBS-Session-ID=reject MBS-ServiceArea=reject MBS-CUtoDURRCInformation=reject
                   SNSSAI=reject BroadcastMRBs-ToBeSetup-List=reject SupportedUETypeList=ignore AssociatedSessionID=ignore
                   RANSharingAssistanceInformation=ignore"/>
  <mandatory message="Broadcast-Context-Setup-Response"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID BroadcastMRBs-Setup-List"/>
  <order message="Broadcast-Context-Setup-Response"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject BroadcastMRBs-Setup-List=reject
                   BroadcastMRBs-FailedToBeSetup-List=ignore BroadcastAreaScope=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Context-Setup-Failure" elements="gNB-CU-MBS-F1AP-ID Cause"/>
  <order message="Broadcast-Context-Setup-Failure"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=ignore Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Context-Release-Command" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID Cause"/>
  <order message="Broadcast-Context-Release-Command"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore"/>
  <mandatory message="Broadcast-Context-Release-Complete" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Broadcast-Context-Release-Complete"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Context-Release-Request" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Broadcast-Context-Release-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore"/>
  <mandatory message="Broadcast-Context-Modification-Request" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Broadcast-Context-Modification-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBS-ServiceArea=reject
                   MBS-CUtoDURRCInformation=reject BroadcastMRBs-ToBeSetupMod-List=reject
                   BroadcastMRBs-ToBeModified-List=reject BroadcastMRBs-ToBeReleased-List=reject SupportedUETypeList=ignore"/>
  <mandatory message="Broadcast-Context-Modification-Response" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Broadcast-Context-Modification-Response"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject BroadcastMRBs-SetupMod-List=reject
                   BroadcastMRBs-FailedToBeSetupMod-List=ignore BroadcastMRBs-Modified-List=reject
                   BroadcastMRBs-FailedToBeModified-List=ignore CriticalityDiagnostics=ignore BroadcastAreaScope=ignore"/>
  <mandatory message="Broadcast-Context-Modification-Failure" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID Cause"/>
  <order message="Broadcast-Context-Modification-Failure"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Group-Paging" elements="MBS-Session-ID"/>
  <order message="Multicast-Group-Paging"
         elements="MBS-Session-ID=reject UEIdentity-List-For-Paging-List=ignore MC-PagingCell-List=ignore
                   IndicationMCInactiveReception=ignore"/>
  <optional message="Multicast-Group-Paging" elements="PagingCell-List"/>
  <mandatory message="Multicast-Context-Setup-Request"
             elements="gNB-CU-MBS-F1AP-ID MBS-Session-ID SNSSAI MulticastMRBs-ToBeSetup-List"/>
  <order message="Multicast-Context-Setup-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject MBS-Session-ID=reject MBS-ServiceArea=reject SNSSAI=reject
                   MulticastMRBs-ToBeSetup-List=reject MulticastCU2DURRCInfo=reject MBSMulticastSessionReceptionState=reject"/>
  <optional message="Multicast-Context-Setup-Request" elements="MBS-CUtoDURRCInformation"/>
  <mandatory message="Multicast-Context-Setup-Response"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID MulticastMRBs-Setup-List"/>
  <order message="Multicast-Context-Setup-Response"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MulticastMRBs-Setup-List=reject
                   MulticastMRBs-FailedToBeSetup-List=ignore CriticalityDiagnostics=ignore MulticastDU2CURRCInfo=reject"/>
  <mandatory message="Multicast-Context-Setup-Failure" elements="gNB-CU-MBS-F1AP-ID Cause"/>
  <order message="Multicast-Context-Setup-Failure"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Context-Release-Command" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID Cause"/>
  <order message="Multicast-Context-Release-Command"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore"/>
  <mandatory message="Multicast-Context-Release-Complete" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Release-Complete"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Context-Release-Request" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID Cause"/>
  <order message="Multicast-Context-Release-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore"/>
  <mandatory message="Multicast-Context-Modification-Request" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Modification-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBS-ServiceArea=reject
                   MulticastMRBs-ToBeSetupMod-List=reject MulticastMRBs-ToBeModified-List=reject
                   MulticastMRBs-ToBeReleased-List=reject MulticastCU2DURRCInfo=reject
                   MBSMulticastSessionReceptionState=reject"/>
  <optional message="Multicast-Context-Modification-Request" elements="MBS-CUtoDURRCInformation"/>
  <mandatory message="Multicast-Context-Modification-Response" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Modification-Response"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MulticastMRBs-SetupMod-List=reject
                   MulticastMRBs-FailedToBeSetupMod-List=ignore MulticastMRBs-Modified-List=reject
                   MulticastMRBs-FailedToBeModified-List=ignore CriticalityDiagnostics=ignore MulticastDU2CURRCInfo=reject"/>
  <mandatory message="Multicast-Context-Modification-Failure" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID Cause"/>
  <order message="Multicast-Context-Modification-Failure"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Distribution-Setup-Request"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor
                       MulticastF1UContext-ToBeSetup-List"/>
  <order message="Multicast-Distribution-Setup-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBSMulticastF1UContextDescriptor=reject
                   MulticastF1UContext-ToBeSetup-List=reject"/>
  <mandatory message="Multicast-Distribution-Setup-Response"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor MulticastF1UContext-Setup-List"/>
  <order message="Multicast-Distribution-Setup-Response"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBSMulticastF1UContextDescriptor=reject
                   MulticastF1UContext-Setup-List=reject MulticastF1UContext-FailedToBeSetup-List
                   CriticalityDiagnostics=ignore MulticastF1UContextReferenceCU=reject"/>
  <mandatory message="Multicast-Distribution-Setup-Failure"
             elements="gNB-CU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor Cause"/>
  <order message="Multicast-Distribution-Setup-Failure"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor=reject Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Distribution-Release-Command"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor Cause"/>
  <order message="Multicast-Distribution-Release-Command"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBSMulticastF1UContextDescriptor=reject Cause=ignore"/>
  <mandatory message="Multicast-Distribution-Release-Complete"
             elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID MBSMulticastF1UContextDescriptor"/>
  <order message="Multicast-Distribution-Release-Complete"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MBSMulticastF1UContextDescriptor=reject
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PDC-Measurement-Initiation-Request"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RAN-UE-PDC-MeasID PDCReportType PDCMeasurementQuantities"/>
  <order message="PDC-Measurement-Initiation-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=reject PDCReportType=reject
                   PDCMeasurementPeriodicity=reject PDCMeasurementQuantities=reject"/>
  <mandatory message="PDC-Measurement-Initiation-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RAN-UE-PDC-MeasID"/>
  <order message="PDC-Measurement-Initiation-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=reject PDCMeasurementResult=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PDC-Measurement-Initiation-Failure" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="PDC-Measurement-Initiation-Failure"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=ignore Cause=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="PDC-Measurement-Report"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RAN-UE-PDC-MeasID PDCMeasurementResult"/>
  <order message="PDC-Measurement-Report"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=reject PDCMeasurementResult=ignore"/>
  <mandatory message="PRS-Configuration-Request" elements="PRSConfigRequestType PRSTRPList"/>
  <order message="PRS-Configuration-Request" elements="TransactionID=reject PRSConfigRequestType=reject PRSTRPList=ignore"/>
  <order message="PRS-Configuration-Response"
         elements="TransactionID=reject PRSTransmissionTRPList=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="PRS-Configuration-Failure" elements="Cause"/>
  <order message="PRS-Configuration-Failure" elements="TransactionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Measurement-Preconfiguration-Required"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID TRP-PRS-Info-List"/>
  <order message="Measurement-Preconfiguration-Required"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject TRP-PRS-Info-List=ignore"/>
  <mandatory message="Measurement-Preconfiguration-Confirm" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Measurement-Preconfiguration-Confirm"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject PosMeasGapPreConfigList=ignore
                   CriticalityDiagnostics=ignore"/>
  <mandatory message="Measurement-Preconfiguration-Refuse" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>
  <order message="Measurement-Preconfiguration-Refuse"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Measurement-Activation" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="Measurement-Activation"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject ActivationRequestType=reject
                   PRS-Measurement-Info-List=ignore"/>
  <mandatory message="QoE-Information-Transfer" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="QoE-Information-Transfer"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject QoEInformation=ignore"/>
  <mandatory message="PDC-Measurement-Termination-Command" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RAN-UE-PDC-MeasID"/>
  <order message="PDC-Measurement-Termination-Command"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=ignore"/>
  <mandatory message="PDC-Measurement-Failure-Indication"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID RAN-UE-PDC-MeasID Cause"/>
  <order message="PDC-Measurement-Failure-Indication"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject RAN-UE-PDC-MeasID=ignore Cause=ignore"/>
  <mandatory message="Pos-System-Information-Delivery-Command" elements="TransactionID NRCGI PosSItypeList ConfirmedUEID"/>
  <order message="Pos-System-Information-Delivery-Command"
         elements="TransactionID=reject NRCGI=reject PosSItypeList=reject ConfirmedUEID=reject"/>
  <mandatory message="DU-CU-Cell-Switch-Notification" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID NRCGI"/>
  <order message="DU-CU-Cell-Switch-Notification"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject NRCGI=reject LTMCellSwitchInformation=ignore
                   TAInformation-List=ignore"/>
  <mandatory message="CU-DU-Cell-Switch-Notification" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID NRCGI"/>
  <order message="CU-DU-Cell-Switch-Notification"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject NRCGI=reject LTMCellSwitchInformation=ignore
                   TAInformation-List=ignore LastVisitedLTMCells=ignore"/>
  <order message="DU-CU-TA-Information-Transfer" elements="TransactionID=reject DUtoCUTAInformation-List=ignore"/>
  <order message="CU-DU-TA-Information-Transfer" elements="TransactionID=reject CUtoDUTAInformation-List=ignore"/>
  <optional message="CU-DU-TA-Information-Transfer" elements="DUtoCUTAInformation-List"/>
  <mandatory message="QoE-Information-Transfer-Control" elements="TransactionID"/>
  <order message="QoE-Information-Transfer-Control" elements="TransactionID=reject DeactivationIndication=ignore"/>
  <mandatory message="RACH-Indication" elements="RAReportIndicationList"/>
  <order message="RACH-Indication" elements="TransactionID=reject RAReportIndicationList=reject"/>
  <mandatory message="Timing-Synchronisation-Status-Request" elements="RANTSSRequestType"/>
  <order message="Timing-Synchronisation-Status-Request" elements="TransactionID=reject RANTSSRequestType=reject"/>
  <order message="Timing-Synchronisation-Status-Response" elements="TransactionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Timing-Synchronisation-Status-Failure" elements="Cause"/>
  <order message="Timing-Synchronisation-Status-Failure"
         elements="TransactionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Timing-Synchronisation-Status-Report" elements="RANTimingSynchronisationStatusInfo"/>
  <order message="Timing-Synchronisation-Status-Report"
         elements="TransactionID=reject RANTimingSynchronisationStatusInfo=ignore"/>
  <mandatory message="MIAB-F1-Setup-Triggering" elements="TransactionID Target-gNB-ID"/>
  <order message="MIAB-F1-Setup-Triggering"
         elements="TransactionID=reject Target-gNB-ID=reject Target-gNB-IP-address=ignore Target-SeGW-IP-address=ignore"/>
  <mandatory message="MIAB-F1-Setup-Outcome-Notification" elements="TransactionID F1SetupOutcome"/>
  <order message="MIAB-F1-Setup-Outcome-Notification"
         elements="TransactionID=reject F1SetupOutcome=reject Activated-Cells-Mapping-List=ignore
                   Target-F1-Terminating-Donor-gNB-ID=reject"/>
  <optional message="MIAB-F1-Setup-Outcome-Notification" elements="RRC-Terminating-IAB-Donor-gNB-ID"/>
  <mandatory message="Multicast-Context-Notification-Indication" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Notification-Indication"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject MulticastDU2CURRCInfo=reject"/>
  <mandatory message="Multicast-Context-Notification-Confirm" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Notification-Confirm"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Context-Notification-Refuse" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Multicast-Context-Notification-Refuse"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject CriticalityDiagnostics=ignore Cause=ignore"/>
  <order message="Multicast-Common-Configuration-Request" elements="TransactionID=reject MulticastCU2DUCommonRRCInfo=reject"/>
  <order message="Multicast-Common-Configuration-Response" elements="TransactionID=reject CriticalityDiagnostics=ignore"/>
  <mandatory message="Multicast-Common-Configuration-Refuse" elements="Cause"/>
  <order message="Multicast-Common-Configuration-Refuse"
         elements="TransactionID=reject Cause=ignore CriticalityDiagnostics=ignore"/>
  <mandatory message="Broadcast-Transport-Resource-Request" elements="gNB-CU-MBS-F1AP-ID gNB-DU-MBS-F1AP-ID"/>
  <order message="Broadcast-Transport-Resource-Request"
         elements="gNB-CU-MBS-F1AP-ID=reject gNB-DU-MBS-F1AP-ID=reject Broadcast-MRBs-Transport-Request-List=reject
                   F1U-PathFailure=ignore"/>
  <mandatory message="DU-CU-Access-And-Mobility-Indication" elements="TransactionID"/>
  <order message="DU-CU-Access-And-Mobility-Indication"
         elements="TransactionID=reject DLLBTFailureInformationList=ignore MROForLTM-Information=ignore"/>
  <mandatory message="SRS-Information-Reservation-Notification" elements="TransactionID SRSReservationType"/>
  <order message="SRS-Information-Reservation-Notification"
         elements="TransactionID=reject SRSReservationType SRSInformation=ignore PreconfiguredSRSInformation=ignore"/>
  <mandatory message="CU-DU-Mobility-Initiation-Request" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID MobilityInitiation"/>
  <order message="CU-DU-Mobility-Initiation-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject MobilityInitiation=reject"/>
  <mandatory message="CLI-Indication" elements="TransactionID"/>
  <order message="CLI-Indication"
         elements="TransactionID=reject CLI-MeasurementResult-List=ignore SRS-Resource-Indication=ignore"/>
  <mandatory message="DU-CU-CSI-RS-Coordination-Request"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID CSI-RSCoordinationRequestList"/>
  <order message="DU-CU-CSI-RS-Coordination-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject CSI-RSCoordinationRequestList=ignore"/>
  <mandatory message="DU-CU-CSI-RS-Coordination-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="DU-CU-CSI-RS-Coordination-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject CSI-RSCoordinationResultList=ignore"/>
  <mandatory message="CU-DU-CSI-RS-Coordination-Request"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID CSI-RSCoordinationRequestList"/>
  <order message="CU-DU-CSI-RS-Coordination-Request"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject CSI-RSCoordinationRequestList=ignore"/>
  <mandatory message="CU-DU-CSI-RS-Coordination-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <order message="CU-DU-CSI-RS-Coordination-Response"
         elements="gNB-CU-UE-F1AP-ID=reject gNB-DU-UE-F1AP-ID=reject CSI-RSCoordinationResultList=ignore"/>
</protocol>
