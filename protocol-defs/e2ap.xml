<?xml version="1.0" encoding="UTF-8"?>
<!--
  E2AP (O-RAN.WG3.E2AP, versions 1 to 3) in aligned PER (X.691): the envelope, and the IEs that tie messages together.
  An IE whose content is "value" is known by its id and not opened. A list starts with its number of items less one,
  here called "last".
-->
<protocol name="e2ap" title="E2 Application Protocol">
  <recognise sctp="36421" ppid="70-72"/>

  <binary>
    <int bits="1" is="0"/>
    <int name="e2ap.E2AP_PDU" alias="PDU" bits="2" valid="0..2"/>
    <int bits="5" is="0"/>
    <int name="e2ap.procedureCode" alias="Procedure" bits="8"/>
    <int name="e2ap.procedure_criticality" bits="2" valid="0..2"/>
    <align/>
    <sized form="per-length">
      <int bits="8"/> <int bits="16" role="count"/> <elements of="ie"/>
    </sized>
    <end/>
  </binary>

  <!-- A list of RAN functions may be empty in version 1 only. Later versions show by the transaction id before it. -->
  <layout name="functions">
    <if test="later_version"> <int name="last" bits="8"/> </if>
    <else> <int bits="16" role="count"/> </else>
    <elements of="item"/>
  </layout>
  <layout name="list-of-1024"> <int name="last" bits="16"/> <elements of="item"/> </layout>

  <element-set name="ie">
    <header>
      <int name="e2ap.id" alias="IE" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
      <if test="e2ap.id == 49"> <let name="later_version" value="1"/> </if>
    </header>
    <element name="Cause" type="1">
      <int bits="1" valid="0"/> <int name="e2ap.Cause" alias="Cause" bits="3"/>
      <!-- Version 2 put a group in third place, so the later groups are only read where the version shows. -->
      <peek>
        <int name="extended" bits="1"/>
        <if test="not extended and (e2ap.Cause le 1 or later_version)">
          <switch on="e2ap.Cause">
            <case value="0"> <int name="e2ap.ricRequest" bits="4"/> </case>
            <case value="1"> <int name="e2ap.ricService" bits="2"/> </case>
            <case value="3"> <int name="e2ap.transport" bits="1"/> </case>
            <case value="4"> <int name="e2ap.protocol" bits="3"/> </case>
            <case value="5"> <int name="e2ap.misc" bits="2"/> </case>
          </switch>
        </if>
      </peek>
      <int name="reason" bits="4"/> <bytes name="value"/>
    </element>
    <element name="CriticalityDiagnostics" type="2"> <bytes name="value"/> </element>
    <element name="GlobalE2node-ID" type="3"> <bytes name="value"/> </element>
    <element name="GlobalRIC-ID" type="4"> <bytes name="value"/> </element>
    <element name="RANfunctionID" type="5">
      <int name="e2ap.RANfunctionID" alias="RAN-Function" bits="16" valid="0..4095" single="true"/>
    </element>
    <element name="RANfunctionsAccepted" type="9"> <use layout="functions"/> </element>
    <element name="RANfunctionsAdded" type="10"> <use layout="functions"/> </element>
    <element name="RANfunctionsDeleted" type="11"> <use layout="functions"/> </element>
    <element name="RANfunctionsModified" type="12"> <use layout="functions"/> </element>
    <element name="RANfunctionsRejected" type="13"> <use layout="functions"/> </element>
    <element name="RICactionID" type="15"> <int name="e2ap.RICactionID" alias="Action" bits="8" single="true"/> </element>
    <element name="RICactions-Admitted" type="17"> <int name="last" bits="4"/> <align/> <elements of="item"/> </element>
    <element name="RICactions-NotAdmitted" type="18"> <int bits="5" role="count"/> <align/> <elements of="item"/> </element>
    <element name="RICcallProcessID" type="20">
      <sized form="per-length"> <bytes name="e2ap.RICcallProcessID" varies="true"/> </sized>
    </element>
    <element name="RICcontrolAckRequest" type="21"> <bytes name="value"/> </element>
    <element name="RICcontrolHeader" type="22"> <sized form="per-length"> <bytes name="value"/> </sized> </element>
    <element name="RICcontrolMessage" type="23"> <sized form="per-length"> <bytes name="value"/> </sized> </element>
    <element name="RICcontrolStatus" type="24"> <bytes name="value"/> </element>
    <element name="RICindicationHeader" type="25"> <sized form="per-length"> <bytes name="value"/> </sized> </element>
    <element name="RICindicationMessage" type="26"> <sized form="per-length"> <bytes name="value"/> </sized> </element>
    <element name="RICindicationSN" type="27">
      <int name="e2ap.RICindicationSN" bits="16" single="true" varies="true"/>
    </element>
    <element name="RICindicationType" type="28">
      <int bits="1" valid="0"/> <int name="e2ap.RICindicationType" bits="1" single="true"/>
    </element>
    <element name="RICrequestID" type="29">
      <int bits="8"/>
      <int name="e2ap.ricRequestorID" alias="Requestor" bits="16" single="true" varies="true"/>
      <int name="e2ap.ricInstanceID" alias="Instance" bits="16" single="true" varies="true"/>
    </element>
    <element name="RICsubscriptionDetails" type="30">
      <int bits="8"/> <sized form="per-length"> <bytes name="trigger"/> </sized>
      <int name="last" bits="4"/> <align/> <elements of="item"/>
    </element>
    <element name="TimeToWait" type="31">
      <int name="extended" bits="1"/>
      <if test="extended"> <int name="added" bits="7"/> <let name="e2ap.TimeToWait" value="6 + added"/> </if>
      <else> <int name="e2ap.TimeToWait" bits="3"/> </else>
    </element>
    <element name="RICcontrolOutcome" type="32"> <sized form="per-length"> <bytes name="value"/> </sized> </element>
    <element name="E2nodeComponentConfigUpdate" type="33"> <use layout="list-of-1024"/> </element>
    <element name="E2nodeComponentConfigUpdateAck" type="35"> <use layout="list-of-1024"/> </element>
    <element name="TransactionID" type="49">
      <int bits="1" valid="0"/> <align/> <int name="e2ap.TransactionID" alias="Transaction" bits="8" single="true" varies="true"/>
    </element>
    <element name="E2nodeComponentConfigAddition" type="50"> <use layout="list-of-1024"/> </element>
    <element name="E2nodeComponentConfigAdditionAck" type="52"> <use layout="list-of-1024"/> </element>
    <element name="E2nodeComponentConfigRemoval" type="54"> <use layout="list-of-1024"/> </element>
    <element name="E2nodeComponentConfigRemovalAck" type="56"> <use layout="list-of-1024"/> </element>
    <element name="RICsubscriptionToBeRemoved" type="60"> <use layout="list-of-1024"/> </element>

    <!-- The IEs that are only known by their id. -->
    <element name="E2connectionSetup" type="39"/> <element name="E2connectionSetupFailed" type="40"/>
    <element name="E2connectionUpdateAdd" type="44"/> <element name="E2connectionUpdateModify" type="45"/>
    <element name="E2connectionUpdateRemove" type="46"/> <element name="TNLinformation" type="48"/>
    <element name="E2nodeTNLassociationRemoval" type="58"/>
    <element name="RICeventTriggerDefinitionToBeModified" type="64"/>
    <element name="RICactionsToBeRemovedForModification-List" type="65"/>
    <element name="RICactionsToBeModifiedForModification-List" type="67"/>
    <element name="RICactionsToBeAddedForModification-List" type="69"/>
    <element name="RICactionsRemovedForModification-List" type="71"/>
    <element name="RICactionsFailedToBeRemovedForModification-List" type="73"/>
    <element name="RICactionsModifiedForModification-List" type="75"/>
    <element name="RICactionsFailedToBeModifiedForModification-List" type="77"/>
    <element name="RICactionsAddedForModification-List" type="79"/>
    <element name="RICactionsFailedToBeAddedForModification-List" type="81"/>
    <element name="RICactionsRequiredToBeModified-List" type="83"/>
    <element name="RICactionsRequiredToBeRemoved-List" type="85"/>
    <element name="RICactionsConfirmedForModification-List" type="87"/>
    <element name="RICactionsRefusedToBeModified-List" type="89"/>
    <element name="RICactionsConfirmedForRemoval-List" type="91"/>
    <element name="RICactionsRefusedToBeRemoved-List" type="93"/> <element name="RICqueryHeader" type="95"/>
    <element name="RICqueryDefinition" type="96"/> <element name="RICqueryOutcome" type="97"/>
  </element-set>

  <element-set name="item">
    <header>
      <int name="e2ap.id" bits="16" role="type"/> <int name="criticality" bits="2"/> <align/>
      <int form="per-length" role="length"/>
    </header>
    <element name="RANfunctionID-Item" type="6">
      <int name="options" bits="8"/> <int name="e2ap.ranFunctionID" bits="16"/> <int name="revision" bits="16"/>
    </element>
    <element name="RANfunctionIEcause-Item" type="7">
      <int name="options" bits="8"/> <int name="e2ap.ranFunctionID" bits="16"/> <bytes name="value"/>
    </element>
    <element name="RANfunction-Item" type="8">
      <int name="options" bits="8"/> <int name="e2ap.ranFunctionID" bits="16"/>
      <sized form="per-length"> <bytes name="definition"/> </sized> <int name="revision" bits="16"/>
    </element>
    <element name="RICaction-Admitted-Item" type="14">
      <int name="options" bits="8"/> <int name="e2ap.ricActionID" bits="8"/>
    </element>
    <element name="RICaction-NotAdmitted-Item" type="16">
      <int name="options" bits="8"/> <int name="e2ap.ricActionID" bits="8"/>
      <peek> <int name="group" bits="5"/> <if test="group == 0"> <int name="e2ap.ricRequest" bits="4"/> </if> </peek>
      <bytes name="value"/>
    </element>
    <element name="RICaction-ToBeSetup-Item" type="19">
      <int name="options" bits="8"/> <int name="e2ap.ricActionID" bits="8"/>
      <int bits="1"/> <int name="e2ap.ricActionType" bits="2"/>
    </element>
  </element-set>

  <field name="e2ap.functions.offered" alias="Offered-Functions" of="e2ap.ranFunctionID"
         path="RANfunctionsAdded|RANfunctionsModified/RANfunction-Item"/>
  <field name="e2ap.functions.accepted" alias="Accepted-Functions" of="e2ap.ranFunctionID"
         path="RANfunctionsAccepted/RANfunctionID-Item"/>
  <field name="e2ap.actions.requested" alias="Requested-Actions" of="e2ap.ricActionID"
         path="RICsubscriptionDetails/RICaction-ToBeSetup-Item"/>
  <field name="e2ap.actions.admitted" alias="Admitted-Actions" of="e2ap.ricActionID"
         path="RICactions-Admitted/RICaction-Admitted-Item"/>

  <names by="e2ap.E2AP_PDU e2ap.procedureCode" otherwise="Procedure-">
    <class is="initiating" value="0 *"/>
    <class is="response" value="1..2 *" also="outcome"/>
    <class is="success" value="1 *"/>
    <class is="failure" value="2 *"/>
    <name is="E2-Setup-Request" value="0 1" also="E2setupRequest request"/>
    <name is="E2-Setup-Response" value="1 1" also="E2setupResponse"/>
    <name is="E2-Setup-Failure" value="2 1" also="E2setupFailure"/>
    <name is="Error-Indication" value="0 2" also="ErrorIndication"/>
    <name is="Reset-Request" value="0 3" also="ResetRequest request"/>
    <name is="Reset-Response" value="1 3" also="ResetResponse"/>
    <name is="RIC-Control-Request" value="0 4" also="RICcontrolRequest request"/>
    <name is="RIC-Control-Acknowledge" value="1 4" also="RICcontrolAcknowledge"/>
    <name is="RIC-Control-Failure" value="2 4" also="RICcontrolFailure"/>
    <name is="RIC-Indication" value="0 5" also="RICindication"/>
    <name is="RIC-Service-Query" value="0 6" also="RICserviceQuery"/>
    <name is="RIC-Service-Update" value="0 7" also="RICserviceUpdate request"/>
    <name is="RIC-Service-Update-Acknowledge" value="1 7" also="RICserviceUpdateAcknowledge"/>
    <name is="RIC-Service-Update-Failure" value="2 7" also="RICserviceUpdateFailure"/>
    <name is="RIC-Subscription-Request" value="0 8" also="RICsubscriptionRequest request"/>
    <name is="RIC-Subscription-Response" value="1 8" also="RICsubscriptionResponse"/>
    <name is="RIC-Subscription-Failure" value="2 8" also="RICsubscriptionFailure"/>
    <name is="RIC-Subscription-Delete-Request" value="0 9" also="RICsubscriptionDeleteRequest request"/>
    <name is="RIC-Subscription-Delete-Response" value="1 9" also="RICsubscriptionDeleteResponse"/>
    <name is="RIC-Subscription-Delete-Failure" value="2 9" also="RICsubscriptionDeleteFailure"/>
    <name is="E2-Node-Configuration-Update" value="0 10" also="E2nodeConfigurationUpdate request"/>
    <name is="E2-Node-Configuration-Update-Acknowledge" value="1 10" also="E2nodeConfigurationUpdateAcknowledge"/>
    <name is="E2-Node-Configuration-Update-Failure" value="2 10" also="E2nodeConfigurationUpdateFailure"/>
    <name is="E2-Connection-Update" value="0 11" also="E2connectionUpdate request"/>
    <name is="E2-Connection-Update-Acknowledge" value="1 11" also="E2connectionUpdateAcknowledge"/>
    <name is="E2-Connection-Update-Failure" value="2 11" also="E2connectionUpdateFailure"/>
    <name is="RIC-Subscription-Delete-Required" value="0 12" also="RICsubscriptionDeleteRequired"/>
    <name is="E2-Removal-Request" value="0 13" also="E2RemovalRequest request"/>
    <name is="E2-Removal-Response" value="1 13" also="E2RemovalResponse"/>
    <name is="E2-Removal-Failure" value="2 13" also="E2RemovalFailure"/>
    <name is="RIC-Subscription-Modification-Request" value="0 14" also="RICsubscriptionModificationRequest request"/>
    <name is="RIC-Subscription-Modification-Response" value="1 14" also="RICsubscriptionModificationResponse"/>
    <name is="RIC-Subscription-Modification-Failure" value="2 14" also="RICsubscriptionModificationFailure"/>
    <name is="RIC-Subscription-Modification-Required" value="0 15" also="RICsubscriptionModificationRequired request"/>
    <name is="RIC-Subscription-Modification-Confirm" value="1 15" also="RICsubscriptionModificationConfirm"/>
    <name is="RIC-Subscription-Modification-Refuse" value="2 15" also="RICsubscriptionModificationRefuse"/>
    <name is="RIC-Query-Request" value="0 16" also="RICQueryRequest RICqueryRequest request"/>
    <name is="RIC-Query-Response" value="1 16" also="RICQueryResponse RICqueryResponse"/>
    <name is="RIC-Query-Failure" value="2 16" also="RICQueryFailure RICqueryFailure"/>
  </names>

  <!-- The standard sets no timers. A request needs no outcome once the interface is gone. -->
  <procedures endings="Request Response Failure Acknowledge Command Complete Confirm Refuse">
    <!-- The RIC says whether it wants an acknowledgement. -->
    <procedure id="control" request="RIC-Control-Request" timeout="30s" overlaps="true" optional="true"
               same="e2ap.procedureCode e2ap.ricRequestorID e2ap.ricInstanceID e2ap.RANfunctionID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="service" request="request" where="e2ap.ricRequestorID" timeout="30s"
               same="e2ap.procedureCode e2ap.ricRequestorID e2ap.ricInstanceID e2ap.RANfunctionID msg.src=msg.dst msg.dst=msg.src"/>
    <procedure id="interface" request="request" timeout="30s" overlaps="true" same="e2ap.procedureCode msg.src=msg.dst msg.dst=msg.src"/>
    <answer message="failure" outcome="rejected"/>
    <answer message="success" outcome="succeeded"/>
    <error message="Error-Indication"/>
    <interruption message="Reset-Request Reset-Response E2-Setup-Request E2-Setup-Response Error-Indication"
                  same="msg.src=msg.dst msg.dst=msg.src"/>
    <cause field="e2ap.ricRequest" group="ricRequest">
      0 ran-function-id-invalid; 1 action-not-supported; 2 excessive-actions; 3 duplicate-action; 4 duplicate-event-trigger;
      5 function-resource-limit; 6 request-id-unknown; 7 inconsistent-action-subsequent-action-sequence;
      8 control-message-invalid; 9 ric-call-process-id-invalid; 10 control-timer-expired (unspecified in version 1);
      11 control-failed-to-execute; 12 system-not-ready; 13 unspecified
    </cause>
    <cause field="e2ap.ricService" group="ricService">
      0 ran-function-not-supported; 1 excessive-functions; 2 ric-resource-limit
    </cause>
    <cause field="e2ap.transport" group="transport">0 unspecified; 1 transport-resource-unavailable</cause>
    <cause field="e2ap.protocol" group="protocol">
      0 transfer-syntax-error; 1 abstract-syntax-error-reject; 2 abstract-syntax-error-ignore-and-notify;
      3 message-not-compatible-with-receiver-state; 4 semantic-error; 5 abstract-syntax-error-falsely-constructed-message;
      6 unspecified
    </cause>
    <cause field="e2ap.misc" group="misc">
      0 control-processing-overload; 1 hardware-failure; 2 om-intervention; 3 unspecified
    </cause>
    <after-answer message="RIC-Indication RIC-Subscription-Delete-Request"/>
  </procedures>

  <sessions kind="subscription">
    <kind is="control" message="RIC-Control-Request RIC-Control-Acknowledge RIC-Control-Failure"/>
    <transaction value="e2ap.TransactionID" request="request" answer="response"/>
    <id name="ric-request" title="RIC request" value="e2ap.ricRequestorID * 65536 + e2ap.ricInstanceID" scope="pair"
        assigned-by="RIC-Subscription-Request"/>
    <release ids="ric-request" message="RIC-Subscription-Delete-Response RIC-Subscription-Failure"/>
  </sessions>

  <conditional message="E2-Setup-Request" elements="RANfunctionsAdded E2nodeComponentConfigAddition"
               if="TransactionID" because="it is of version 2 or later, having a transaction id"/>
  <conditional message="E2-Setup-Response" elements="E2nodeComponentConfigAdditionAck"
               if="TransactionID" because="it is of version 2 or later, having a transaction id"/>
  <conditional message="RIC-Service-Update-Failure" elements="Cause"
               if="TransactionID" because="it is of version 2 or later, having a transaction id"/>

  <!--
    For each message, the IEs that every release makes mandatory, and all its IEs in their order. An "optional" list has
    those that only earlier versions have, or have in another place.
  -->
  <mandatory message="E2-Setup-Request" elements="GlobalE2node-ID"/>
  <order message="E2-Setup-Request" elements="TransactionID GlobalE2node-ID RANfunctionsAdded E2nodeComponentConfigAddition"/>
  <optional message="E2-Setup-Request" elements="E2nodeComponentConfigUpdate"/>
  <mandatory message="E2-Setup-Response" elements="GlobalRIC-ID"/>
  <order message="E2-Setup-Response"
         elements="TransactionID GlobalRIC-ID RANfunctionsAccepted RANfunctionsRejected E2nodeComponentConfigAdditionAck"/>
  <optional message="E2-Setup-Response" elements="E2nodeComponentConfigUpdateAck"/>
  <mandatory message="E2-Setup-Failure" elements="Cause"/>
  <order message="E2-Setup-Failure" elements="TransactionID Cause TimeToWait CriticalityDiagnostics TNLinformation"/>
  <order message="Error-Indication" elements="TransactionID RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
  <mandatory message="Reset-Request" elements="Cause"/>
  <order message="Reset-Request" elements="TransactionID Cause"/>
  <order message="Reset-Response" elements="TransactionID CriticalityDiagnostics"/>
  <mandatory message="RIC-Control-Request" elements="RICrequestID RANfunctionID RICcontrolHeader RICcontrolMessage"/>
  <order message="RIC-Control-Request"
         elements="RICrequestID RANfunctionID RICcallProcessID RICcontrolHeader RICcontrolMessage RICcontrolAckRequest"/>
  <mandatory message="RIC-Control-Acknowledge" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Control-Acknowledge" elements="RICrequestID RANfunctionID RICcallProcessID RICcontrolOutcome"/>
  <optional message="RIC-Control-Acknowledge" elements="RICcontrolStatus"/>
  <mandatory message="RIC-Control-Failure" elements="RICrequestID RANfunctionID Cause"/>
  <order message="RIC-Control-Failure" elements="RICrequestID RANfunctionID RICcallProcessID Cause RICcontrolOutcome"/>
  <optional message="RIC-Control-Failure" elements="CriticalityDiagnostics"/>
  <mandatory message="RIC-Indication"
             elements="RICrequestID RANfunctionID RICactionID RICindicationType RICindicationHeader RICindicationMessage"/>
  <order message="RIC-Indication"
         elements="RICrequestID RANfunctionID RICactionID RICindicationSN RICindicationType RICindicationHeader
                   RICindicationMessage RICcallProcessID"/>
  <order message="RIC-Service-Query" elements="TransactionID RANfunctionsAccepted"/>
  <order message="RIC-Service-Update" elements="TransactionID RANfunctionsAdded RANfunctionsModified RANfunctionsDeleted"/>
  <order message="RIC-Service-Update-Acknowledge" elements="TransactionID RANfunctionsAccepted RANfunctionsRejected"/>
  <order message="RIC-Service-Update-Failure" elements="TransactionID Cause TimeToWait CriticalityDiagnostics"/>
  <optional message="RIC-Service-Update-Failure" elements="RANfunctionsRejected"/>
  <mandatory message="RIC-Subscription-Request" elements="RICrequestID RANfunctionID RICsubscriptionDetails"/>
  <order message="RIC-Subscription-Request" elements="RICrequestID RANfunctionID RICsubscriptionDetails"/>
  <mandatory message="RIC-Subscription-Response" elements="RICrequestID RANfunctionID RICactions-Admitted"/>
  <order message="RIC-Subscription-Response"
         elements="RICrequestID RANfunctionID RICactions-Admitted RICactions-NotAdmitted"/>
  <mandatory message="RIC-Subscription-Failure" elements="RICrequestID RANfunctionID Cause|RICactions-NotAdmitted"/>
  <order message="RIC-Subscription-Failure" elements="RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
  <optional message="RIC-Subscription-Failure" elements="RICactions-NotAdmitted"/>
  <mandatory message="RIC-Subscription-Delete-Request" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Delete-Request" elements="RICrequestID RANfunctionID"/>
  <mandatory message="RIC-Subscription-Delete-Response" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Delete-Response" elements="RICrequestID RANfunctionID"/>
  <mandatory message="RIC-Subscription-Delete-Failure" elements="RICrequestID RANfunctionID Cause"/>
  <order message="RIC-Subscription-Delete-Failure" elements="RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
  <order message="E2-Node-Configuration-Update"
         elements="TransactionID GlobalE2node-ID E2nodeComponentConfigAddition E2nodeComponentConfigUpdate
                   E2nodeComponentConfigRemoval E2nodeTNLassociationRemoval"/>
  <order message="E2-Node-Configuration-Update-Acknowledge"
         elements="TransactionID E2nodeComponentConfigAdditionAck E2nodeComponentConfigUpdateAck
                   E2nodeComponentConfigRemovalAck"/>
  <mandatory message="E2-Node-Configuration-Update-Failure" elements="Cause"/>
  <order message="E2-Node-Configuration-Update-Failure" elements="TransactionID Cause TimeToWait CriticalityDiagnostics"/>
  <order message="E2-Connection-Update"
         elements="TransactionID E2connectionUpdateAdd E2connectionUpdateRemove E2connectionUpdateModify"/>
  <order message="E2-Connection-Update-Acknowledge" elements="TransactionID E2connectionSetup E2connectionSetupFailed"/>
  <order message="E2-Connection-Update-Failure" elements="TransactionID Cause TimeToWait CriticalityDiagnostics"/>
  <order message="RIC-Subscription-Delete-Required" elements="RICsubscriptionToBeRemoved"/>
  <mandatory message="E2-Removal-Request" elements="TransactionID"/>
  <order message="E2-Removal-Request" elements="TransactionID"/>
  <order message="E2-Removal-Response" elements="TransactionID CriticalityDiagnostics"/>
  <order message="E2-Removal-Failure" elements="TransactionID Cause CriticalityDiagnostics"/>
  <mandatory message="RIC-Subscription-Modification-Request" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Modification-Request"
         elements="RICrequestID RANfunctionID RICeventTriggerDefinitionToBeModified
                   RICactionsToBeRemovedForModification-List RICactionsToBeModifiedForModification-List
                   RICactionsToBeAddedForModification-List"/>
  <mandatory message="RIC-Subscription-Modification-Response" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Modification-Response"
         elements="RICrequestID RANfunctionID RICactionsRemovedForModification-List
                   RICactionsFailedToBeRemovedForModification-List RICactionsModifiedForModification-List
                   RICactionsFailedToBeModifiedForModification-List RICactionsAddedForModification-List
                   RICactionsFailedToBeAddedForModification-List"/>
  <mandatory message="RIC-Subscription-Modification-Failure" elements="RICrequestID RANfunctionID Cause"/>
  <order message="RIC-Subscription-Modification-Failure" elements="RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
  <mandatory message="RIC-Subscription-Modification-Required" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Modification-Required"
         elements="RICrequestID RANfunctionID RICactionsRequiredToBeModified-List RICactionsRequiredToBeRemoved-List"/>
  <mandatory message="RIC-Subscription-Modification-Confirm" elements="RICrequestID RANfunctionID"/>
  <order message="RIC-Subscription-Modification-Confirm"
         elements="RICrequestID RANfunctionID RICactionsConfirmedForModification-List RICactionsRefusedToBeModified-List
                   RICactionsConfirmedForRemoval-List RICactionsRefusedToBeRemoved-List"/>
  <mandatory message="RIC-Subscription-Modification-Refuse" elements="RICrequestID RANfunctionID Cause"/>
  <order message="RIC-Subscription-Modification-Refuse" elements="RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
  <mandatory message="RIC-Query-Request" elements="RICrequestID RANfunctionID RICqueryHeader RICqueryDefinition"/>
  <order message="RIC-Query-Request" elements="RICrequestID RANfunctionID RICqueryHeader RICqueryDefinition"/>
  <mandatory message="RIC-Query-Response" elements="RICrequestID RANfunctionID RICqueryOutcome"/>
  <order message="RIC-Query-Response" elements="RICrequestID RANfunctionID RICqueryOutcome"/>
  <mandatory message="RIC-Query-Failure" elements="RICrequestID RANfunctionID Cause"/>
  <order message="RIC-Query-Failure" elements="RICrequestID RANfunctionID Cause CriticalityDiagnostics"/>
</protocol>
