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
    <title>A request that has an IE twice is not accepted</title>
    <when message="request" where="msg.duplicate"/>
    <any-of>
      <all-of>
        <require>MME-UE-ID</require>
        <not-followed-by message="success" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <until message="request" same="Procedure MME-UE-ID msg.src msg.dst"/>
        </not-followed-by>
      </all-of>
      <all-of>
        <require>not MME-UE-ID</require>
        <not-followed-by message="success"
                         same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                         within="$timeout">
          <until message="request" same="Procedure msg.src msg.dst msg.sport msg.dport"/>
        </not-followed-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      enb > mme S1-Setup-Request msg.duplicate=Cause
      mme > enb S1-Setup-Failure
    </example>
    <example verdict="fail">
      ! enb > mme S1-Setup-Request msg.duplicate=Cause
      mme > enb S1-Setup-Response
    </example>
    <example verdict="fail">
      ! mme > enb UE-Context-Modification-Request MME-UE-ID=7 eNB-UE-ID=1 msg.duplicate=eNB-UE-ID
      enb > mme UE-Context-Modification-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.false-request-has-cause" severity="minor" source="3GPP TS 36.413 §10.3.6">
    <title>The failure of a request that has an IE twice says that it is falsely constructed</title>
    <when message="failure" where="MME-UE-ID and not Procedure in {3, 14}">
      <preceded-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <require>msg.duplicate and not msg.malformed and not msg.invalid and not msg.missing</require>
      </preceded-by>
    </when>
    <require as="the cause abstract-syntax-error-falsely-constructed-message">s1ap.protocol == 5</require>
    <example verdict="pass">
      mme > enb UE-Context-Modification-Request MME-UE-ID=7 eNB-UE-ID=1 msg.duplicate=eNB-UE-ID
      enb > mme UE-Context-Modification-Failure MME-UE-ID=7 eNB-UE-ID=1 s1ap.protocol=5
    </example>
    <example verdict="fail">
      mme > enb UE-Context-Modification-Request MME-UE-ID=7 eNB-UE-ID=1 msg.duplicate=eNB-UE-ID
      ! enb > mme UE-Context-Modification-Failure MME-UE-ID=7 eNB-UE-ID=1 s1ap.misc=0
    </example>
  </invariant>

  <invariant id="s1ap.criticality-draws-no-error" severity="major" source="3GPP TS 36.413 §9.3.2, §9.3.3, §10.3.2">
    <title>A message that the peer calls a protocol error has the specified criticalities</title>
    <!-- Most peers put up with a wrong criticality. The pack access-advice reports each one. -->
    <when where="(msg.misflagged or s1ap.procedure_criticality_due) and not msg.name == Error-Indication"/>
    <any-of>
      <all-of>
        <require as="the specified criticality of each IE">not msg.misflagged</require>
        <require as="the specified criticality of the procedure">not s1ap.procedure_criticality_due</require>
      </all-of>
      <not-followed-by message="Error-Indication failure" where="s1ap.protocol in {0..2, 4..6}" as="a protocol error"
                       same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <until same="msg.src msg.dst"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      enb > mme S1-Setup-Request msg.misflagged=Cause
      mme > enb S1-Setup-Response
    </example>
    <example verdict="fail">
      ! mme > enb S1-Setup-Response s1ap.procedure_criticality_due=0
      enb > mme Error-Indication s1ap.protocol=1
    </example>
  </invariant>
</part>
