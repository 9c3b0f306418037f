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
      <!-- A private message has another kind of list. -->
      <if test="f1ap.procedureCode != 14"> <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/> </if>
    </sized>
    <end/>
  </binary>

  <layout name="cu-id"> <int name="f1ap.GNB_CU_UE_F1AP_ID" alias="CU-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="du-id"> <int name="f1ap.GNB_DU_UE_F1AP_ID" alias="DU-UE-ID" form="counted" bits="2" varies="true"/> </layout>
  <layout name="list-of-8"> <int name="last" bits="3"/> <align/> <elements of="item"/> </layout>
  <layout name="list-of-64"> <int name="last" bits="6"/> <align/> <elements of="item"/> </layout>
  <layout name="list-of-512"> <int name="last" bits="16"/> <align/> <elements of="item"/> </layout>
  <layout name="connections"> <int name="connections" form="per-length"/> <elements of="item"/> </layout>

  <element-set name="ie">
    <header>
      <int name="f1ap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="Cause" type="0">
      <int name="f1ap.Cause" alias="Cause" bits="3"/>
      <switch on="f1ap.Cause">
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
  </element-set>

  <element-set name="item">
    <header>
      <int name="f1ap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="UE-associatedLogicalF1-ConnectionItem" type="80">
      <int bits="1"/> <int name="has_first" bits="1"/> <int name="has_second" bits="1"/> <int bits="1"/>
      <if test="has_first"> <use layout="cu-id"/> </if> <if test="has_second"> <use layout="du-id"/> </if>
    </element>
  </element-set>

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
                    same="f1ap.GNB_CU_UE_F1AP_ID"/>
    </procedure>
    <answer message="success" where="f1ap.id in {13, 15, 17, 66, 68}" outcome="rejected"
            text="a radio bearer could not be set up or modified"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <!-- An outcome with a wrong id. -->
    <stray message="response" same="f1ap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <interruption message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src"/>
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
    <procedure id="connection" request="Initial-UL-RRC-Message-Transfer" timeout="10s" counted="false" optional="true"
               same="f1ap.GNB_DU_UE_F1AP_ID msg.src=msg.dst msg.dst=msg.src">
      <answer message="DL-RRC-Message-Transfer" outcome="succeeded"/>
    </procedure>
  </procedures>

  <mandatory message="F1-Setup-Request" elements="TransactionID gNB-DU-ID"/>
  <mandatory message="F1-Setup-Response Reset-Acknowledge GNB-DU-Configuration-Update GNB-DU-Configuration-Update-Acknowledge
                      GNB-CU-Configuration-Update GNB-CU-Configuration-Update-Acknowledge F1-Removal-Request
                      F1-Removal-Response"
             elements="TransactionID"/>
  <mandatory message="F1-Setup-Failure GNB-DU-Configuration-Update-Failure GNB-CU-Configuration-Update-Failure
                      F1-Removal-Failure"
             elements="TransactionID Cause"/>
  <mandatory message="Reset" elements="TransactionID Cause ResetType"/>
  <mandatory message="Initial-UL-RRC-Message-Transfer" elements="gNB-DU-UE-F1AP-ID NRCGI C-RNTI RRCContainer"/>
  <mandatory message="DL-RRC-Message-Transfer UL-RRC-Message-Transfer"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID SRBID RRCContainer"/>
  <mandatory message="UE-Context-Setup-Request" elements="gNB-CU-UE-F1AP-ID SpCell-ID ServCellIndex CUtoDURRCInformation"/>
  <mandatory message="UE-Context-Setup-Response" elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID DUtoCURRCInformation"/>
  <mandatory message="UE-Context-Setup-Failure" elements="gNB-CU-UE-F1AP-ID Cause"/>
  <mandatory message="UE-Context-Modification-Request UE-Context-Modification-Response UE-Context-Modification-Confirm
                      UE-Context-Release-Complete"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID"/>
  <mandatory message="UE-Context-Modification-Failure UE-Context-Modification-Required UE-Context-Release-Request
                      UE-Context-Release-Command"
             elements="gNB-CU-UE-F1AP-ID gNB-DU-UE-F1AP-ID Cause"/>

  <sessions kind="subscriber" except="Reset Reset-Acknowledge">
    <transaction value="f1ap.TransactionID" request="request" answer="response"/>
    <id name="du-ue-id" title="DU UE id" value="DU-UE-ID" scope="pair" assigned-by="Initial-UL-RRC-Message-Transfer"/>
    <id name="cu-ue-id" title="CU UE id" value="CU-UE-ID" scope="pair"/>
    <release ids="du-ue-id cu-ue-id" message="UE-Context-Release-Complete"/>
  </sessions>
</protocol>
