<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="f1ap.well-formed" severity="critical" source="3GPP TS 38.473 §9.4, §9.5">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">du > cu F1-Setup-Request</example>
    <example verdict="fail">du > cu F1-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="f1ap.has-mandatory-ies" severity="critical" source="3GPP TS 38.473 §9.2, §10">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">cu > du F1-Setup-Failure</example>
    <example verdict="fail">cu > du F1-Setup-Failure msg.missing=Cause</example>
  </invariant>

  <invariant id="f1ap.has-conditional-ies" severity="critical" source="3GPP TS 38.473 §9.2.1.20, §9.2.2.5">
    <title>A message has the IEs that its other IEs call for</title>
    <when/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">du > cu F1-Setup-Request</example>
    <example verdict="fail">cu > du UE-Context-Release-Command msg.omitted=SRBID</example>
  </invariant>

  <invariant id="f1ap.ies-belong" severity="minor" source="3GPP TS 38.473 §9.4, §10; TS 38.413 §10.3.6">
    <title>A message has no IE that is only defined for other messages</title>
    <when/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <example verdict="pass">du > cu F1-Setup-Request</example>
    <example verdict="fail">du > cu F1-Setup-Request msg.unexpected=Cause</example>
  </invariant>

  <invariant id="f1ap.ies-are-single" severity="major" source="3GPP TS 38.473 §9.4, §10; TS 38.413 §10.3.6">
    <title>A message has no IE twice</title>
    <when/>
    <require as="each IE once">not msg.duplicate</require>
    <example verdict="pass">cu > du F1-Setup-Failure</example>
    <example verdict="fail">cu > du F1-Setup-Failure msg.duplicate=Cause</example>
  </invariant>

  <invariant id="f1ap.ies-are-in-order" severity="minor" source="3GPP TS 38.473 §9.4, §10; TS 38.413 §10.3.6">
    <title>The IEs of a message are in the order of its definition</title>
    <when/>
    <require as="the IEs in order">not msg.misplaced</require>
    <example verdict="pass">cu > du F1-Setup-Failure</example>
    <example verdict="fail">cu > du F1-Setup-Failure msg.misplaced=Cause</example>
  </invariant>

  <invariant id="f1ap.error-has-cause" severity="major" source="3GPP TS 38.473 §8.2.2.2">
    <title>An Error Indication has a Cause or Criticality Diagnostics</title>
    <when message="Error-Indication"/>
    <require as="a Cause or Criticality Diagnostics">IE in {0, 7} or Cause</require>
    <example verdict="pass">cu > du Error-Indication IE=0</example>
    <example verdict="fail">cu > du Error-Indication</example>
  </invariant>

  <invariant id="f1ap.false-request-is-refused" severity="minor" source="3GPP TS 38.473 §10; TS 38.413 §10.3.6">
    <title>A request that has an IE twice is not accepted</title>
    <when message="request" where="msg.duplicate"/>
    <any-of>
      <all-of>
        <require>CU-UE-ID</require>
        <not-followed-by message="success" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <until message="request" same="Procedure CU-UE-ID msg.src msg.dst"/>
        </not-followed-by>
      </all-of>
      <all-of>
        <require>not CU-UE-ID</require>
        <not-followed-by message="success"
                         same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                         within="$timeout">
          <until message="request" same="Procedure msg.src msg.dst msg.sport msg.dport"/>
        </not-followed-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      du > cu F1-Setup-Request msg.duplicate=Cause
      cu > du F1-Setup-Failure
    </example>
    <example verdict="fail">
      ! du > cu F1-Setup-Request msg.duplicate=Cause
      cu > du F1-Setup-Response
    </example>
    <example verdict="fail">
      ! cu > du UE-Context-Modification-Request CU-UE-ID=7 DU-UE-ID=1 msg.duplicate=DU-UE-ID
      du > cu UE-Context-Modification-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.false-request-has-cause" severity="minor" source="3GPP TS 38.473 §10; TS 38.413 §10.3.6">
    <title>The failure of a request that has an IE twice says that it is falsely constructed</title>
    <when message="failure" where="CU-UE-ID and not Procedure in {0}">
      <preceded-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <require>msg.duplicate and not msg.malformed and not msg.invalid and not msg.missing</require>
      </preceded-by>
    </when>
    <require as="the cause abstract-syntax-error-falsely-constructed-message">f1ap.protocol == 5</require>
    <example verdict="pass">
      cu > du UE-Context-Modification-Request CU-UE-ID=7 DU-UE-ID=1 msg.duplicate=DU-UE-ID
      du > cu UE-Context-Modification-Failure CU-UE-ID=7 DU-UE-ID=1 f1ap.protocol=5
    </example>
    <example verdict="fail">
      cu > du UE-Context-Modification-Request CU-UE-ID=7 DU-UE-ID=1 msg.duplicate=DU-UE-ID
      ! du > cu UE-Context-Modification-Failure CU-UE-ID=7 DU-UE-ID=1 f1ap.misc=0
    </example>
  </invariant>

  <invariant id="f1ap.criticality-draws-no-error" severity="major" source="3GPP TS 38.473 §9.4.3, §9.4.4, §10">
    <title>A message that the peer calls a protocol error has the specified criticalities</title>
    <!-- Most peers put up with a wrong criticality. The pack access-advice reports each one. -->
    <when where="(msg.misflagged or f1ap.procedure_criticality_due) and not msg.name == Error-Indication"/>
    <any-of>
      <all-of>
        <require as="the specified criticality of each IE">not msg.misflagged</require>
        <require as="the specified criticality of the procedure">not f1ap.procedure_criticality_due</require>
      </all-of>
      <not-followed-by message="Error-Indication failure" where="f1ap.protocol in {0..2, 4..6}" as="a protocol error"
                       same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <until same="msg.src msg.dst"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      du > cu F1-Setup-Request msg.misflagged=Cause
      cu > du F1-Setup-Response
    </example>
    <example verdict="fail">
      ! cu > du F1-Setup-Response f1ap.procedure_criticality_due=0
      du > cu Error-Indication f1ap.protocol=1
    </example>
  </invariant>
</part>
