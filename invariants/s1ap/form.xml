<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="s1ap.well-formed" severity="critical" source="3GPP TS 36.413 §9.3, §9.4">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">enb > mme S1-Setup-Request</example>
    <example verdict="fail">enb > mme S1-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="s1ap.has-mandatory-ies" severity="critical" source="3GPP TS 36.413 §9.1, §10.3.5">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">mme > enb S1-Setup-Failure</example>
    <example verdict="fail">mme > enb S1-Setup-Failure msg.missing=Cause</example>
  </invariant>

  <invariant id="s1ap.has-conditional-ies" severity="critical"
             source="3GPP TS 36.413 §9.1.4.1, §9.1.4.8, §9.1.5.1, §9.1.5.2, §9.1.5.4">
    <title>A message has the IEs that its other IEs call for</title>
    <when/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">enb > mme S1-Setup-Request</example>
    <example verdict="fail">enb > mme Handover-Required msg.omitted=MSClassmark2</example>
  </invariant>

  <invariant id="s1ap.ies-belong" severity="minor" source="3GPP TS 36.413 §9.3, §10.3.6">
    <title>A message has no IE that is only defined for other messages</title>
    <when/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <example verdict="pass">enb > mme S1-Setup-Request</example>
    <example verdict="fail">enb > mme S1-Setup-Request msg.unexpected=Cause</example>
  </invariant>

  <invariant id="s1ap.ies-are-single" severity="major" source="3GPP TS 36.413 §9.3, §10.3.6">
    <title>A message has no IE twice</title>
    <when/>
    <require as="each IE once">not msg.duplicate</require>
    <example verdict="pass">mme > enb S1-Setup-Failure</example>
    <example verdict="fail">mme > enb S1-Setup-Failure msg.duplicate=Cause</example>
  </invariant>

  <invariant id="s1ap.ies-are-in-order" severity="minor" source="3GPP TS 36.413 §9.3, §10.3.6">
    <title>The IEs of a message are in the order of its definition</title>
    <when/>
    <require as="the IEs in order">not msg.misplaced</require>
    <example verdict="pass">mme > enb S1-Setup-Failure</example>
    <example verdict="fail">mme > enb S1-Setup-Failure msg.misplaced=Cause</example>
  </invariant>

  <invariant id="s1ap.error-has-cause" severity="major" source="3GPP TS 36.413 §8.7.2.2">
    <title>An Error Indication has a Cause or Criticality Diagnostics</title>
    <when message="Error-Indication"/>
    <require as="a Cause or Criticality Diagnostics">IE in {2, 58} or Cause</require>
    <example verdict="pass">mme > enb Error-Indication IE=2</example>
    <example verdict="fail">mme > enb Error-Indication</example>
  </invariant>

  <invariant id="s1ap.false-request-is-refused" severity="minor" source="3GPP TS 36.413 §10.3.6">
    <title>A request that has an IE twice is refused as falsely constructed</title>
    <when message="response" where="MME-UE-ID and not Procedure in {3, 14}">
      <preceded-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <require>msg.duplicate</require>
      </preceded-by>
    </when>
    <require as="a failure with the cause abstract-syntax-error-falsely-constructed-message">s1ap.protocol == 5</require>
    <example verdict="pass">
      mme > enb UE-Context-Modification-Request MME-UE-ID=7 eNB-UE-ID=1 msg.duplicate=eNB-UE-ID
      enb > mme UE-Context-Modification-Failure MME-UE-ID=7 eNB-UE-ID=1 s1ap.protocol=5
    </example>
    <example verdict="fail">
      mme > enb UE-Context-Modification-Request MME-UE-ID=7 eNB-UE-ID=1 msg.duplicate=eNB-UE-ID
      ! enb > mme UE-Context-Modification-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>
</part>
