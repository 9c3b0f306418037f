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
    <title>A request that has an IE twice is refused as falsely constructed</title>
    <when message="response" where="CU-UE-ID and not Procedure in {0}">
      <preceded-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <require>msg.duplicate</require>
      </preceded-by>
    </when>
    <require as="a failure with the cause abstract-syntax-error-falsely-constructed-message">f1ap.protocol == 5</require>
    <example verdict="pass">
      cu > du UE-Context-Modification-Request CU-UE-ID=7 DU-UE-ID=1 msg.duplicate=DU-UE-ID
      du > cu UE-Context-Modification-Failure CU-UE-ID=7 DU-UE-ID=1 f1ap.protocol=5
    </example>
    <example verdict="fail">
      cu > du UE-Context-Modification-Request CU-UE-ID=7 DU-UE-ID=1 msg.duplicate=DU-UE-ID
      ! du > cu UE-Context-Modification-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>
</part>
