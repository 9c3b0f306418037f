<?xml version="1.0" encoding="UTF-8"?>
<!-- The transaction portion and the heads of components, of ITU (Q.773) and ANSI (T1.114.3). The first tag tells which. -->
<protocol name="tcap" title="Transaction capabilities">
  <recognise wireshark="tcap ansi_tcap"/>
  <repeat within="500ms"/>

  <binary>
    <int name="tcap.package" is="0x61 0x62 0x64 0x65 0x67 0xe1..0xe6 0xf6"/>
    <!-- The application context tells MAP (1) from CAMEL (2). A message without one is told by its subsystems. -->
    <int name="called" form="told"/> <int name="calling" form="told"/>
    <if test="called in {6..10, 145, 147..150, 248} or calling in {6..10, 145, 147..150, 248}"> <let name="application" value="1"/> </if>
    <if test="called == 146 or calling == 146"> <let name="application" value="2"/> </if>
    <sized form="ber-length"> <elements of="portion"/> </sized>
  </binary>

  <element-set name="portion">
    <header> <int form="ber-tag" role="type"/> <int form="ber-length" role="length"/> </header>
    <element name="OTID" type="0x48">
      <peek> <bytes name="tcap.tid" varies="true"/> </peek>
      <bytes name="tcap.originating_id tcap.otid" alias="otid" length="1..4" varies="true" single="true"/>
    </element>
    <element name="DTID" type="0x49">
      <peek> <bytes name="tcap.tid"/> </peek>
      <bytes name="tcap.responding_id tcap.dtid" alias="dtid" length="1..4" varies="true" single="true"/>
    </element>
    <element name="P-Abort-Cause" type="0x4a"> <int name="tcap.p_abortCause" bits="rest"/> </element>
    <element name="Dialogue" type="0x6b"> <peek> <bytes name="tcap.dialogue" varies="true"/> </peek> <elements of="dialogue"/> </element>
    <element name="Components" type="0x6c"> <elements of="component"/> </element>

    <element name="Transaction-ID" type="0xc7">
      <peek> <bytes name="ansi_tcap.identifier" varies="true" single="true"/> </peek>
      <if test="tcap.package in {0xe2, 0xe3, 0xe5, 0xe6}"> <bytes name="tcap.originating_id" size="4" single="true"/> </if>
      <if test="tcap.package in {0xe4, 0xe5, 0xe6, 0xf6}"> <bytes name="tcap.responding_id" size="4" single="true"/> </if>
      <end/>
    </element>
    <element name="Abort-Cause" type="0xd7"> <int name="ansi_tcap.abortCause" bits="rest"/> </element>
    <element name="Component-Sequence" type="0xe8"> <elements of="component"/> </element>
  </element-set>

  <element-set name="dialogue">
    <header> <int form="ber-tag" role="type"/> <int form="ber-length" role="length"/> </header>
    <element name="External" type="0x28"> <elements of="dialogue"/> </element>
    <element name="Encoding" type="0xa0"> <elements of="dialogue"/> </element>
    <element name="Dialogue-Request" type="0x60"> <elements of="association"/> </element>
    <element name="Dialogue-Response" type="0x61"> <elements of="association"/> </element>
  </element-set>
  <element-set name="association">
    <header> <int form="ber-tag" role="type"/> <int form="ber-length" role="length"/> </header>
    <element name="Application-Context" type="0xa1">
      <int valid="6"/>
      <sized form="ber-length">
        <let name="application" value="0"/>
        <peek>
          <!-- Both are under 0.4.0.0.1. CAMEL has 0.50 to 0.52 there up to phase 2, and then 20 to 23. -->
          <int name="root" bits="32"/> <int name="branch"/> <int name="context"/>
          <if test="root == 0x04000001 and branch == 0"> <let name="application" value="1"/> </if>
          <if test="root == 0x04000001 and (branch in {20..23} or (branch == 0 and context in {50..52}))">
            <let name="application" value="2"/>
          </if>
        </peek>
        <bytes name="tcap.context" single="true"/>
      </sized>
    </element>
    <element name="Association-Result" type="0xa2">
      <int valid="2"/> <sized form="ber-length"> <int name="tcap.result" bits="rest"/> </sized>
    </element>
    <element name="Diagnostic" type="0xa3">
      <int name="source" valid="0xa1 0xa2"/>
      <sized form="ber-length">
        <int valid="2"/>
        <sized form="ber-length">
          <if test="source == 0xa1"> <int name="tcap.dialogue_service_user" bits="rest"/> </if>
          <else> <int name="tcap.dialogue_service_provider" bits="rest"/> </else>
        </sized>
      </sized>
      <if test="tcap.result and source == 0xa1"> <let name="tcap.refusal.user" value="tcap.dialogue_service_user"/> </if>
      <if test="tcap.result and source == 0xa2"> <let name="tcap.refusal.provider" value="tcap.dialogue_service_provider"/> </if>
    </element>
  </element-set>

  <element-set name="component">
    <header> <int name="tcap.component" form="ber-tag" role="type"/> <int form="ber-length" role="length"/> </header>
    <element name="Invoke" type="0xa1">
      <use layout="invoke-id"/>
      <int name="tag" default="2"/>
      <if test="tag == 0x80"> <sized form="ber-length"> <int name="tcap.linked_id" bits="rest" signed="true"/> </sized> <int name="tag"/> </if>
      <if test="tag == 2">
        <sized form="ber-length"> <int name="tcap.operation" alias="operation" bits="rest" signed="true"/> </sized>
        <if test="application == 1"> <let name="tcap.map.operation" value="tcap.operation"/> </if>
        <if test="application == 2"> <let name="tcap.cap.operation" value="tcap.operation"/> </if>
      </if>
    </element>
    <element name="Return-Result" type="0xa2"> <use layout="invoke-id"/> </element>
    <element name="Return-Error" type="0xa3">
      <use layout="invoke-id"/>
      <int name="tag" default="2"/>
      <if test="tag == 2">
        <sized form="ber-length"> <int name="tcap.error" bits="rest" signed="true"/> </sized>
        <if test="application == 1"> <let name="tcap.map.error" value="tcap.error"/> </if>
        <if test="application == 2"> <let name="tcap.cap.error" value="tcap.error"/> </if>
      </if>
    </element>
    <element name="Reject" type="0xa4">
      <int valid="2 5"/> <sized form="ber-length"/>
      <int name="problem" valid="0x80..0x83"/>
      <sized form="ber-length">
        <switch on="problem">
          <case value="0x80"> <int name="tcap.problem.general" bits="rest"/> </case>
          <case value="0x81"> <int name="tcap.problem.invoke" bits="rest"/> </case>
          <case value="0x82"> <int name="tcap.problem.result" bits="rest"/> </case>
          <case value="0x83"> <int name="tcap.problem.error" bits="rest"/> </case>
        </switch>
      </sized>
    </element>
    <element name="Return-Result-Not-Last" type="0xa7"> <use layout="invoke-id"/> </element>
    <element name="Invoke-Last" type="0xe9"> <use layout="ansi-invoke"/> </element>
    <element name="Return-Result-Last" type="0xea"> <use layout="component-ids"/> <use layout="parameters"/> </element>
    <element name="Invoke-Not-Last" type="0xed"> <use layout="ansi-invoke"/> </element>
  </element-set>
  <layout name="invoke-id">
    <int valid="2"/> <sized form="ber-length"> <int name="tcap.invoke_id" bits="rest" signed="true" varies="true"/> </sized>
  </layout>
  <layout name="component-ids">
    <int valid="0xcf"/> <sized form="ber-length"> <if-more> <int name="tcap.invoke_id" signed="true"/> </if-more> </sized>
  </layout>
  <layout name="ansi-invoke">
    <use layout="component-ids"/>
    <int valid="0xd0 0xd1" default="0xd1"/> <sized form="ber-length"> <int name="tcap.operation" bits="rest"/> </sized>
    <use layout="parameters"/>
  </layout>
  <layout name="parameters"> <if-more> <bytes name="tcap.parameters" varies="true"/> </if-more> </layout>

  <field name="tcap.invoked_id" path="Components/Invoke" of="tcap.invoke_id" varies="true"/>
  <field name="tcap.answered_id" path="Components/Return-Result|Return-Result-Not-Last|Return-Error" of="tcap.invoke_id" varies="true"/>

  <mandatory message="Unidirectional" elements="Components"/>
  <mandatory message="Begin" elements="OTID"/>
  <mandatory message="Continue" elements="OTID DTID"/>
  <mandatory message="End Abort" elements="DTID"/>
  <mandatory message="ansi" elements="Transaction-ID"/>

  <names by="tcap.package">
    <name is="Unidirectional" value="97"/>
    <name is="Begin" value="98" also="opening"/>
    <name is="End" value="100" also="closing"/>
    <name is="Continue" value="101" also="continuing"/>
    <name is="Abort" value="103" also="aborting"/>
    <name is="ANSI-Unidirectional" value="225" also="ansi"/>
    <name is="Query-With-Permission" value="226" also="Query opening ansi"/>
    <name is="Query-Without-Permission" value="227" also="Query opening ansi"/>
    <name is="Response" value="228" also="closing ansi"/>
    <name is="Conversation-With-Permission" value="229" also="Conversation continuing ansi"/>
    <name is="Conversation-Without-Permission" value="230" also="Conversation continuing ansi"/>
    <name is="ANSI-Abort" value="246" also="aborting ansi"/>
  </names>

  <!-- An attempt is named after the first operation of its message. An error or abort that answers none counts by itself. -->
  <procedures>
    <!-- The operations of MAP that have a result, and a timer of at most 30 s (TS 29.002 §17.1.2). -->
    <procedure id="query" request="Begin Continue" timeout="30s"
               where="first(tcap.map.operation) in {2..8, 10..15, 20, 22..26, 36, 39, 43, 45, 47, 50, 51, 53, 55..58, 62,
                                                    64..74, 76, 77, 84..89}"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id">
      <answer message="Continue" where="not tcap.component in {0xa2..0xa4}" outcome="open"/>
    </procedure>
    <!-- Those that wait for a handset or its user. -->
    <procedure id="slow-query" request="Begin Continue" timeout="10m"
               where="first(tcap.map.operation) in {17, 18, 21, 44, 46, 59..61, 75, 83}"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id">
      <answer message="Continue" where="not tcap.component in {0xa2..0xa4}" outcome="open"/>
    </procedure>
    <!-- CAMEL asks for instructions, or tests the peer. Operation 0 is InitialDP in INAP too. -->
    <procedure id="service" request="Begin Continue" timeout="30s"
               where="first(tcap.cap.operation) in {16, 32, 55, 60, 70, 78} or (msg.name == Begin and first(tcap.operation) == 0)"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id"/>
    <!-- Its other operations need not be answered if all is well. -->
    <procedure id="instruction" request="Continue" where="tcap.cap.operation" timeout="10s" optional="true"
               same="tcap.responding_id=tcap.originating_id tcap.answered_id=first(tcap.invoked_id)"/>
    <!-- Other dialogues may take minutes, or have no answer at all. They succeed with their first answer. -->
    <procedure id="dialogue" request="opening" timeout="10m" optional="true"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id"/>
    <interruption message="End Abort" same="tcap.responding_id=tcap.originating_id"/>
    <interruption message="End Abort" same="tcap.responding_id msg.src msg.dst"/>
    <answer message="aborting" outcome="rejected" text="aborted by the user"/>
    <answer message="continuing closing" where="tcap.component in {0xa3, 0xeb}" outcome="rejected" text="Return Error"
            name="Operation"/>
    <answer message="continuing closing" where="tcap.component in {0xa4, 0xec}" outcome="rejected" text="Reject" name="Operation"/>
    <answer message="continuing closing" outcome="succeeded"/>
    <!-- TS 29.002 §17.5 and §17.6, and TS 29.078 §5.3 and §5.4. -->
    <titles field="tcap.map.operation" group="MAP">
      2 updateLocation; 3 cancelLocation; 4 provideRoamingNumber; 5 noteSubscriberDataModified; 6 resumeCallHandling;
      7 insertSubscriberData; 8 deleteSubscriberData; 9 sendParameters; 10 registerSS; 11 eraseSS; 12 activateSS;
      13 deactivateSS; 14 interrogateSS; 15 authenticationFailureReport; 17 registerPassword; 18 getPassword;
      19 processUnstructuredSS-Data; 20 releaseResources; 21 mt-ForwardSM-VGCS; 22 sendRoutingInfo; 23 updateGprsLocation;
      24 sendRoutingInfoForGprs; 25 failureReport; 26 noteMsPresentForGprs; 28 performHandover; 29 sendEndSignal;
      30 performSubsequentHandover; 31 provideSIWFSNumber; 32 siwfs-SignallingModify; 33 processAccessSignalling;
      34 forwardAccessSignalling; 35 noteInternalHandover; 36 cancelVcsgLocation; 37 reset; 38 forwardCheckSS-Indication;
      39 prepareGroupCall; 40 sendGroupCallEndSignal; 41 processGroupCallSignalling; 42 forwardGroupCallSignalling;
      43 checkIMEI; 44 mt-ForwardSM; 45 sendRoutingInfoForSM; 46 mo-ForwardSM; 47 reportSM-DeliveryStatus;
      48 noteSubscriberPresent; 49 alertServiceCentreWithoutResult; 50 activateTraceMode; 51 deactivateTraceMode;
      52 traceSubscriberActivity; 53 updateVcsgLocation; 54 beginSubscriberActivity; 55 sendIdentification;
      56 sendAuthenticationInfo; 57 restoreData; 58 sendIMSI; 59 processUnstructuredSS-Request; 60 unstructuredSS-Request;
      61 unstructuredSS-Notify; 62 anyTimeSubscriptionInterrogation; 63 informServiceCentre; 64 alertServiceCentre;
      65 anyTimeModification; 66 readyForSM; 67 purgeMS; 68 prepareHandover; 69 prepareSubsequentHandover;
      70 provideSubscriberInfo; 71 anyTimeInterrogation; 72 ss-InvocationNotification; 73 setReportingState;
      74 statusReport; 75 remoteUserFree; 76 registerCC-Entry; 77 eraseCC-Entry; 83 provideSubscriberLocation;
      84 sendGroupCallInfo; 85 sendRoutingInfoForLCS; 86 subscriberLocationReport; 87 ist-Alert; 88 ist-Command;
      89 noteMM-Event
    </titles>
    <titles field="tcap.cap.operation" group="CAMEL">
      0 initialDP; 16 assistRequestInstructions; 17 establishTemporaryConnection; 18 disconnectForwardConnection;
      19 connectToResource; 20 connect; 22 releaseCall; 23 requestReportBCSMEvent; 24 eventReportBCSM;
      27 collectInformation; 31 continue; 32 initiateCallAttempt; 33 resetTimer; 34 furnishChargingInformation;
      35 applyCharging; 36 applyChargingReport; 41 callGap; 44 callInformationReport; 45 callInformationRequest;
      46 sendChargingInformation; 47 playAnnouncement; 48 promptAndCollectUserInformation; 49 specializedResourceReport;
      53 cancel; 55 activityTest; 60 initialDPSMS; 61 furnishChargingInformationSMS; 62 connectSMS;
      63 requestReportSMSEvent; 64 eventReportSMS; 65 continueSMS; 66 releaseSMS; 67 resetTimerSMS; 70 activityTestGPRS;
      71 applyChargingGPRS; 72 applyChargingReportGPRS; 73 cancelGPRS; 74 connectGPRS; 75 continueGPRS;
      76 entityReleasedGPRS; 77 furnishChargingInformationGPRS; 78 initialDPGPRS; 79 releaseGPRS; 80 eventReportGPRS;
      81 requestReportGPRSEvent; 82 resetTimerGPRS; 83 sendChargingInformationGPRS;
      86 disconnectForwardConnectionWithArgument; 88 continueWithArgument; 90 disconnectLeg; 93 moveLeg; 95 splitLeg;
      96 entityReleased; 97 playTone
    </titles>
    <title is="Dialogue" message="opening"/>
    <title is="Dialogue Abort" message="aborting"/>
    <title is="Operation"/>
    <cause field="tcap.p_abortCause" group="abort">
      0 unrecognizedMessageType; 1 unrecognizedTransactionID; 2 badlyFormattedTransactionPortion;
      3 incorrectTransactionPortion; 4 resourceLimitation
    </cause>
    <cause field="ansi_tcap.abortCause" group="abort">
      1 unrecognizedPackageType; 2 incorrectTransactionPortion; 3 badlyStructuredTransactionPortion;
      4 unassignedRespondingTransactionID; 5 permissionToReleaseProblem; 6 resourceUnavailable;
      7 unrecognizedDialoguePortionID; 8 badlyStructuredDialoguePortion; 9 missingDialoguePortion;
      10 inconsistentDialoguePortion
    </cause>
    <cause field="tcap.refusal.user" group="dialogue refused">0 null; 1 no-reason-given; 2 application-context-name-not-supported</cause>
    <cause field="tcap.refusal.provider" group="dialogue refused">0 null; 1 no-reason-given; 2 no-common-dialogue-portion</cause>
    <cause field="tcap.map.error">
      1 unknownSubscriber; 2 unknownBaseStation; 3 unknownMSC; 5 unidentifiedSubscriber; 6 absentSubscriberSM;
      7 unknownEquipment; 8 roamingNotAllowed; 9 illegalSubscriber; 10 bearerServiceNotProvisioned;
      11 teleserviceNotProvisioned; 12 illegalEquipment; 13 callBarred; 14 forwardingViolation; 15 cug-Reject;
      16 illegalSS-Operation; 17 ss-ErrorStatus; 18 ss-NotAvailable; 19 ss-SubscriptionViolation; 20 ss-Incompatibility;
      21 facilityNotSupported; 22 ongoingGroupCall; 23 invalidTargetBaseStation; 24 noRadioResourceAvailable;
      25 noHandoverNumberAvailable; 26 subsequentHandoverFailure; 27 absentSubscriber; 28 incompatibleTerminal;
      29 shortTermDenial; 30 longTermDenial; 31 subscriberBusyForMT-SMS; 32 sm-DeliveryFailure; 33 messageWaitingListFull;
      34 systemFailure; 35 dataMissing; 36 unexpectedDataValue; 37 pw-RegistrationFailure; 38 negativePW-Check;
      39 noRoamingNumberAvailable; 40 tracingBufferFull; 42 targetCellOutsideGroupCallArea; 43 numberOfPW-AttemptsViolation;
      44 numberChanged; 45 busySubscriber; 46 noSubscriberReply; 47 forwardingFailed; 48 or-NotAllowed; 49 ati-NotAllowed;
      50 noGroupCallNumberAvailable; 51 resourceLimitation; 52 unauthorizedRequestingNetwork; 53 unauthorizedLCSClient;
      54 positionMethodFailure; 58 unknownOrUnreachableLCSClient; 59 mm-EventNotSupported; 60 atsi-NotAllowed;
      61 atm-NotAllowed; 62 informationNotAvailable; 71 unknownAlphabet; 72 ussd-Busy
    </cause>
    <cause field="tcap.cap.error">
      0 canceled; 1 cancelFailed; 3 eTCFailed; 4 improperCallerResponse; 6 missingCustomerRecord; 7 missingParameter;
      8 parameterOutOfRange; 10 requestedInfoError; 11 systemFailure; 12 taskRefused; 13 unavailableResource;
      14 unexpectedComponentSequence; 15 unexpectedDataValue; 16 unexpectedParameter; 17 unknownLegID; 50 unknownPDPID;
      51 unknownCSID
    </cause>
    <cause field="tcap.error"/>
    <cause field="tcap.problem.general" group="Reject">0 unrecognizedPDU; 1 mistypedPDU; 2 badlyStructuredPDU</cause>
    <cause field="tcap.problem.invoke" group="Reject of an Invoke">
      0 duplicateInvocation; 1 unrecognizedOperation; 2 mistypedArgument; 3 resourceLimitation; 4 releaseInProgress;
      5 unrecognizedLinkedId; 6 linkedResponseUnexpected; 7 unexpectedLinkedOperation
    </cause>
    <cause field="tcap.problem.result" group="Reject of a result">
      0 unrecognizedInvocation; 1 resultResponseUnexpected; 2 mistypedResult
    </cause>
    <cause field="tcap.problem.error" group="Reject of an error">
      0 unrecognizedInvocation; 1 errorResponseUnexpected; 2 unrecognizedError; 3 unexpectedError; 4 mistypedParameter
    </cause>
    <link-selector field="mtp3.sls" values="256"/>
  </procedures>

  <sessions kind="dialogue">
    <id name="tid" title="transaction" value="tcap.responding_id" scope="receiver"/>
    <id name="tid" title="transaction" value="tcap.originating_id" scope="sender" assigned-by="opening"/>
    <release ids="tid" message="closing aborting"/>
  </sessions>
</protocol>
