<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="ngap.well-formed" severity="critical" source="3GPP TS 38.413 §9.4, §9.5">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">gnb > amf NG-Setup-Request</example>
    <example verdict="fail">gnb > amf NG-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="ngap.has-mandatory-ies" severity="critical" source="3GPP TS 38.413 §9.2, §10.3.5">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">amf > gnb NG-Setup-Failure</example>
    <example verdict="fail">amf > gnb NG-Setup-Failure msg.missing=Cause</example>
  </invariant>

  <invariant id="ngap.has-conditional-ies" severity="critical"
             source="3GPP TS 38.413 §8.2.1.4, §8.4.1.2, §9.2.2.1, §9.2.3.2">
    <title>A message has the IEs that its other IEs call for</title>
    <when/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">gnb > amf NG-Setup-Request</example>
    <example verdict="fail">amf > gnb Initial-Context-Setup-Request msg.omitted=UEAggregateMaximumBitRate</example>
  </invariant>

  <invariant id="ngap.ies-belong" severity="minor" source="3GPP TS 38.413 §9.4, §10.3.6">
    <title>A message has no IE that is only defined for other messages</title>
    <when/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <example verdict="pass">gnb > amf NG-Setup-Request</example>
    <example verdict="fail">gnb > amf NG-Setup-Request msg.unexpected=Cause</example>
  </invariant>

  <invariant id="ngap.ies-are-single" severity="major" source="3GPP TS 38.413 §9.4, §10.3.6">
    <title>A message has no IE twice</title>
    <when/>
    <require as="each IE once">not msg.duplicate</require>
    <example verdict="pass">amf > gnb NG-Setup-Failure</example>
    <example verdict="fail">amf > gnb NG-Setup-Failure msg.duplicate=Cause</example>
  </invariant>

  <invariant id="ngap.ies-are-in-order" severity="minor" source="3GPP TS 38.413 §9.4, §10.3.6">
    <title>The IEs of a message are in the order of its definition</title>
    <when/>
    <require as="the IEs in order">not msg.misplaced</require>
    <example verdict="pass">amf > gnb NG-Setup-Failure</example>
    <example verdict="fail">amf > gnb NG-Setup-Failure msg.misplaced=Cause</example>
  </invariant>

  <invariant id="ngap.error-has-cause" severity="major" source="3GPP TS 38.413 §8.7.5.2">
    <title>An Error Indication has a Cause or Criticality Diagnostics</title>
    <when message="Error-Indication"/>
    <require as="a Cause or Criticality Diagnostics">IE in {15, 19} or Cause</require>
    <example verdict="pass">amf > gnb Error-Indication IE=15</example>
    <example verdict="fail">amf > gnb Error-Indication</example>
  </invariant>

  <invariant id="ngap.false-request-is-refused" severity="minor" source="3GPP TS 38.413 §10.3.6">
    <title>A request that has an IE twice is not accepted</title>
    <when message="request" where="msg.duplicate"/>
    <any-of>
      <all-of>
        <require>AMF-UE-ID</require>
        <not-followed-by message="success" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <until message="request" same="Procedure AMF-UE-ID msg.src msg.dst"/>
        </not-followed-by>
      </all-of>
      <all-of>
        <require>not AMF-UE-ID</require>
        <not-followed-by message="success"
                         same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                         within="$timeout">
          <until message="request" same="Procedure msg.src msg.dst msg.sport msg.dport"/>
        </not-followed-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      gnb > amf NG-Setup-Request msg.duplicate=Cause
      amf > gnb NG-Setup-Failure
    </example>
    <example verdict="fail">
      ! gnb > amf NG-Setup-Request msg.duplicate=Cause
      amf > gnb NG-Setup-Response
    </example>
    <example verdict="fail">
      ! amf > gnb UE-Context-Modification-Request AMF-UE-ID=7 RAN-UE-ID=1 msg.duplicate=RAN-UE-ID
      gnb > amf UE-Context-Modification-Response AMF-UE-ID=7 RAN-UE-ID=1
    </example>
  </invariant>

  <invariant id="ngap.false-request-has-cause" severity="minor" source="3GPP TS 38.413 §10.3.6">
    <title>The failure of a request that has an IE twice says that it is falsely constructed</title>
    <when message="failure" where="AMF-UE-ID and not Procedure in {20, 25}">
      <preceded-by message="request" same="Procedure AMF-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <require>msg.duplicate and not msg.malformed and not msg.invalid and not msg.missing</require>
      </preceded-by>
    </when>
    <require as="the cause abstract-syntax-error-falsely-constructed-message">ngap.protocol == 5</require>
    <example verdict="pass">
      amf > gnb UE-Context-Modification-Request AMF-UE-ID=7 RAN-UE-ID=1 msg.duplicate=RAN-UE-ID
      gnb > amf UE-Context-Modification-Failure AMF-UE-ID=7 RAN-UE-ID=1 ngap.protocol=5
    </example>
    <example verdict="fail">
      amf > gnb UE-Context-Modification-Request AMF-UE-ID=7 RAN-UE-ID=1 msg.duplicate=RAN-UE-ID
      ! gnb > amf UE-Context-Modification-Failure AMF-UE-ID=7 RAN-UE-ID=1 ngap.misc=0
    </example>
  </invariant>

  <invariant id="ngap.criticality-draws-no-error" severity="major" source="3GPP TS 38.413 §9.4.3, §9.4.4, §10.3.2">
    <title>A message that the peer calls a protocol error has the specified criticalities</title>
    <!-- Most peers put up with a wrong criticality. The pack access-advice reports each one. -->
    <when where="(msg.misflagged or ngap.procedure_criticality_due) and not msg.name == Error-Indication"/>
    <any-of>
      <all-of>
        <require as="the specified criticality of each IE">not msg.misflagged</require>
        <require as="the specified criticality of the procedure">not ngap.procedure_criticality_due</require>
      </all-of>
      <not-followed-by message="Error-Indication failure" where="ngap.protocol in {0..2, 4..6}" as="a protocol error"
                       same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <until same="msg.src msg.dst"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      gnb > amf NG-Setup-Request msg.misflagged=Cause
      amf > gnb NG-Setup-Response
    </example>
    <example verdict="fail">
      ! amf > gnb NG-Setup-Response ngap.procedure_criticality_due=0
      gnb > amf Error-Indication ngap.protocol=1
    </example>
  </invariant>
</part>
