<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="e2ap.well-formed" severity="critical" source="O-RAN.WG3.E2AP §9.3, §9.4">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">node > ric E2-Setup-Request</example>
    <example verdict="fail">node > ric E2-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="e2ap.has-mandatory-ies" severity="critical" source="O-RAN.WG3.E2AP §9.1">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">ric > node E2-Setup-Failure</example>
    <example verdict="fail">ric > node E2-Setup-Failure msg.missing=Cause</example>
  </invariant>

  <invariant id="e2ap.has-conditional-ies" severity="critical" source="O-RAN.WG3.E2AP §9.3">
    <title>A message has the IEs that its other IEs call for</title>
    <when/>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">node > ric E2-Setup-Request</example>
    <example verdict="fail">node > ric E2-Setup-Request msg.omitted=RANfunctionsAdded</example>
  </invariant>

  <invariant id="e2ap.ies-belong" severity="minor" source="O-RAN.WG3.E2AP §9.3">
    <title>A message has no IE that is only defined for other messages</title>
    <when/>
    <require as="only IEs of this message">not msg.unexpected</require>
    <example verdict="pass">node > ric E2-Setup-Request</example>
    <example verdict="fail">node > ric E2-Setup-Request msg.unexpected=Cause</example>
  </invariant>

  <invariant id="e2ap.ies-are-single" severity="major" source="O-RAN.WG3.E2AP §9.3">
    <title>A message has no IE twice</title>
    <when/>
    <require as="each IE once">not msg.duplicate</require>
    <example verdict="pass">ric > node E2-Setup-Failure</example>
    <example verdict="fail">ric > node E2-Setup-Failure msg.duplicate=Cause</example>
  </invariant>

  <invariant id="e2ap.ies-are-in-order" severity="minor" source="O-RAN.WG3.E2AP §9.3">
    <title>The IEs of a message are in the order of its definition</title>
    <when/>
    <require as="the IEs in order">not msg.misplaced</require>
    <example verdict="pass">ric > node E2-Setup-Failure</example>
    <example verdict="fail">ric > node E2-Setup-Failure msg.misplaced=Cause</example>
  </invariant>
</part>
