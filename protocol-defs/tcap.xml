<?xml version="1.0" encoding="UTF-8"?>
<!-- The transaction portion and the heads of components, of ITU (Q.773) and ANSI (T1.114.3). The first tag tells which. -->
<protocol name="tcap" title="Transaction capabilities">
  <recognise wireshark="tcap ansi_tcap"/>
  <repeat within="500ms"/>

  <binary>
    <int name="tcap.package" is="0x61 0x62 0x64 0x65 0x67 0xe1..0xe6 0xf6"/>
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
    <element name="Dialogue" type="0x6b"> <bytes name="tcap.dialogue" varies="true"/> </element>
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

  <element-set name="component">
    <header> <int name="tcap.component" form="ber-tag" role="type"/> <int form="ber-length" role="length"/> </header>
    <element name="Invoke" type="0xa1">
      <use layout="invoke-id"/>
      <int name="tag" default="2"/>
      <if test="tag == 0x80"> <sized form="ber-length"> <int name="tcap.linked_id" bits="rest" signed="true"/> </sized> <int name="tag"/> </if>
      <if test="tag == 2"> <sized form="ber-length"> <int name="tcap.operation" alias="operation" bits="rest" signed="true"/> </sized> </if>
    </element>
    <element name="Return-Result" type="0xa2"> <use layout="invoke-id"/> </element>
    <element name="Return-Error" type="0xa3">
      <use layout="invoke-id"/>
      <int name="tag" default="2"/>
      <if test="tag == 2"> <sized form="ber-length"> <int name="tcap.error" bits="rest" signed="true"/> </sized> </if>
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

  <!-- A dialogue succeeds with its first answer. A later error or abort counts by itself. -->
  <procedures>
    <!-- Operations that are sure to be answered soon: InitialDP, and those of MAP that locate or authenticate a subscriber. -->
    <procedure id="query" request="Begin" where="first(tcap.operation) in {0, 2, 3, 4, 22, 23, 45, 56, 71}" timeout="30s"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id"/>
    <!-- Other operations may take minutes, or have no answer at all. -->
    <procedure id="dialogue" request="opening" timeout="10m" optional="true"
               same="tcap.responding_id=tcap.originating_id" across="tcap.responding_id=tcap.originating_id"/>
    <answer message="aborting" outcome="rejected" text="aborted by the user"/>
    <answer message="continuing closing" where="tcap.component in {0xa3, 0xeb}" outcome="rejected" text="Return Error"/>
    <answer message="continuing closing" where="tcap.component in {0xa4, 0xec}" outcome="rejected" text="Reject"/>
    <answer message="continuing closing" outcome="succeeded"/>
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
    <!-- The meaning of an error code depends on the application, such as MAP or CAP. -->
    <cause field="tcap.error"/>
  </procedures>

  <sessions kind="dialogue">
    <id name="tid" title="transaction" value="tcap.responding_id" scope="receiver"/>
    <id name="tid" title="transaction" value="tcap.originating_id" scope="sender" assigned-by="opening"/>
    <release ids="tid" message="closing aborting"/>
  </sessions>
</protocol>
