<?xml version="1.0" encoding="UTF-8"?>
<part title="The ids of rules">
  <invariant id="pfcp.rule-ids-differ" severity="major" source="TS 29.244 §5.2.1, §7.5.2">
    <title>No request creates two rules of one kind with the same id</title>
    <when message="Session-Establishment-Request Session-Modification-Request"/>
    <require as="each PDR ID once">not repeated(pfcp.create.pdr_id)</require>
    <require as="each FAR ID once">not repeated(pfcp.create.far_id)</require>
    <require as="each QER ID once">not repeated(pfcp.create.qer_id)</require>
    <require as="each URR ID once">not repeated(pfcp.create.urr_id)</require>
    <example verdict="pass">smf > upf Session-Establishment-Request pfcp.create.far_id=1 pfcp.create.far_id=2</example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.create.qer_id=1 pfcp.create.qer_id=1</example>
  </invariant>

  <invariant id="pfcp.one-change-for-each-rule" severity="minor" source="TS 29.244 §6.3.3.2">
    <title>A Session Modification Request creates, updates or removes each rule only once</title>
    <when message="Session-Modification-Request"/>
    <require as="one change for each PDR">not repeated(pfcp.change.pdr_id) and not pfcp.create.pdr_id == pfcp.change.pdr_id</require>
    <require as="one change for each FAR">not repeated(pfcp.change.far_id) and not pfcp.create.far_id == pfcp.change.far_id</require>
    <require as="one change for each QER">not repeated(pfcp.change.qer_id) and not pfcp.create.qer_id == pfcp.change.qer_id</require>
    <require as="one change for each URR">not repeated(pfcp.change.urr_id) and not pfcp.create.urr_id == pfcp.change.urr_id</require>
    <example verdict="pass">smf > upf Session-Modification-Request pfcp.create.far_id=1 pfcp.change.far_id=2</example>
    <example verdict="fail">smf > upf Session-Modification-Request pfcp.create.pdr_id=1 pfcp.change.pdr_id=1</example>
  </invariant>

  <invariant id="pfcp.new-session-has-its-rules" severity="critical" source="TS 29.244 §5.2.1, §7.5.2.1, §7.5.2.2">
    <title>The PDRs of a new session refer only to FARs, QERs and URRs that the request creates</title>
    <when message="Session-Establishment-Request" where="not msg.malformed and not msg.missing and not msg.incorrect"/>
    <require as="a Create FAR for each FAR ID">not without(pfcp.use.far_id, pfcp.create.far_id)</require>
    <require as="a Create QER for each QER ID">not without(pfcp.use.qer_id, pfcp.create.qer_id)</require>
    <require as="a Create URR for each URR ID">not without(pfcp.use.urr_id, pfcp.create.urr_id)</require>
    <example verdict="pass">smf > upf Session-Establishment-Request pfcp.use.far_id=1 pfcp.create.far_id=1</example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.use.far_id=1 pfcp.use.far_id=2 pfcp.create.far_id=1</example>
  </invariant>

  <invariant id="pfcp.changed-pdr-exists" severity="major" source="TS 29.244 §6.3.3.3">
    <title>A UP function accepts the update or removal of a PDR only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.change.pdr_id, pfcp.request.create.pdr_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.pdr_id=first(without(pfcp.request.change.pdr_id, pfcp.request.create.pdr_id))"
                 within="$session" as="the creation of that PDR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.pdr_id=first(without(pfcp.request.change.pdr_id, pfcp.request.create.pdr_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.pdr_id=last(without(pfcp.request.change.pdr_id, pfcp.request.create.pdr_id))"
                 within="$session" as="the creation of that PDR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.pdr_id=last(without(pfcp.request.change.pdr_id, pfcp.request.create.pdr_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.pdr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.pdr_id=1 pfcp.change.pdr_id=2
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.changed-far-exists" severity="major" source="TS 29.244 §6.3.3.3">
    <title>A UP function accepts the update or removal of a FAR only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.change.far_id, pfcp.request.create.far_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.far_id=first(without(pfcp.request.change.far_id, pfcp.request.create.far_id))"
                 within="$session" as="the creation of that FAR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.far_id=first(without(pfcp.request.change.far_id, pfcp.request.create.far_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.far_id=last(without(pfcp.request.change.far_id, pfcp.request.create.far_id))"
                 within="$session" as="the creation of that FAR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.far_id=last(without(pfcp.request.change.far_id, pfcp.request.create.far_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.far_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.far_id=1 pfcp.change.far_id=2
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.changed-qer-exists" severity="major" source="TS 29.244 §6.3.3.3">
    <title>A UP function accepts the update or removal of a QER only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.change.qer_id, pfcp.request.create.qer_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.qer_id=first(without(pfcp.request.change.qer_id, pfcp.request.create.qer_id))"
                 within="$session" as="the creation of that QER">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.qer_id=first(without(pfcp.request.change.qer_id, pfcp.request.create.qer_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.qer_id=last(without(pfcp.request.change.qer_id, pfcp.request.create.qer_id))"
                 within="$session" as="the creation of that QER">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.qer_id=last(without(pfcp.request.change.qer_id, pfcp.request.create.qer_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.qer_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.qer_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.qer_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.qer_id=1 pfcp.change.qer_id=2
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.changed-urr-exists" severity="major" source="TS 29.244 §6.3.3.3">
    <title>A UP function accepts the update or removal of a URR only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.change.urr_id, pfcp.request.create.urr_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.urr_id=first(without(pfcp.request.change.urr_id, pfcp.request.create.urr_id))"
                 within="$session" as="the creation of that URR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.urr_id=first(without(pfcp.request.change.urr_id, pfcp.request.create.urr_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.urr_id=last(without(pfcp.request.change.urr_id, pfcp.request.create.urr_id))"
                 within="$session" as="the creation of that URR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.urr_id=last(without(pfcp.request.change.urr_id, pfcp.request.create.urr_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.urr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.urr_id=1 pfcp.change.urr_id=2
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.used-far-exists" severity="major" source="TS 29.244 §5.2.1, §6.3.3.3">
    <title>A UP function accepts a PDR that refers to a FAR only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.use.far_id, pfcp.request.create.far_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.far_id=last(without(pfcp.request.use.far_id, pfcp.request.create.far_id))"
                 within="$session" as="the creation of that FAR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.far_id=last(without(pfcp.request.use.far_id, pfcp.request.create.far_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.use.far_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.far_id=1 pfcp.remove.far_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
      smf > upf Session-Modification-Request SEID=9 Seq=3 pfcp.use.far_id=1
      ! upf > smf Session-Modification-Response SEID=7 Seq=3
    </example>
  </invariant>

  <invariant id="pfcp.used-qer-exists" severity="major" source="TS 29.244 §5.2.1, §6.3.3.3">
    <title>A UP function accepts a PDR that refers to a QER only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.use.qer_id, pfcp.request.create.qer_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.qer_id=last(without(pfcp.request.use.qer_id, pfcp.request.create.qer_id))"
                 within="$session" as="the creation of that QER">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.qer_id=last(without(pfcp.request.use.qer_id, pfcp.request.create.qer_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.qer_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.use.qer_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.qer_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.qer_id=1 pfcp.remove.qer_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
      smf > upf Session-Modification-Request SEID=9 Seq=3 pfcp.use.qer_id=1
      ! upf > smf Session-Modification-Response SEID=7 Seq=3
    </example>
  </invariant>

  <invariant id="pfcp.used-urr-exists" severity="major" source="TS 29.244 §5.2.1, §6.3.3.3">
    <title>A UP function accepts a query or a PDR that refers to a URR only if the session has it</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.use.urr_id, pfcp.request.create.urr_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                 same="SEID msg.src msg.dst pfcp.request.create.urr_id=last(without(pfcp.request.use.urr_id, pfcp.request.create.urr_id))"
                 within="$session" as="the creation of that URR">
      <since message="Session-Modification-Response" where="Cause == 1"
             same="SEID msg.src msg.dst pfcp.request.remove.urr_id=last(without(pfcp.request.use.urr_id, pfcp.request.create.urr_id))"/>
      <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.use.urr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.change.urr_id=1 pfcp.remove.urr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
      smf > upf Session-Modification-Request SEID=9 Seq=3 pfcp.use.urr_id=1
      ! upf > smf Session-Modification-Response SEID=7 Seq=3
    </example>
  </invariant>

  <invariant id="pfcp.created-pdr-is-new" severity="major" source="TS 29.244 §5.2.1, §7.5.4.1">
    <title>A PDR that is added to a session has an id that no other PDR of the session has</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.create.pdr_id, pfcp.request.remove.pdr_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <any-of>
      <not-preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause == 1"
                       same="SEID msg.src msg.dst pfcp.request.create.pdr_id=first(without(pfcp.request.create.pdr_id, pfcp.request.remove.pdr_id))"
                       within="$session" as="earlier PDR with this id">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
      <not-preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause == 1"
                       same="SEID msg.src msg.dst pfcp.request.create.pdr_id=first(without(pfcp.request.create.pdr_id, pfcp.request.remove.pdr_id))"
                       within="$session" as="earlier PDR with this id">
        <since message="Session-Modification-Response" where="Cause lt 64"
               same="SEID msg.src msg.dst pfcp.request.remove.pdr_id=first(without(pfcp.request.create.pdr_id, pfcp.request.remove.pdr_id))"/>
        <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.remove.pdr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
      smf > upf Session-Modification-Request SEID=9 Seq=3 pfcp.create.pdr_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=3
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.create.pdr_id=1
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.created-far-is-new" severity="major" source="TS 29.244 §5.2.1, §7.5.4.1">
    <title>A FAR that is added to a session has an id that no other FAR of the session has</title>
    <when message="Session-Modification-Response" where="Cause == 1 and without(pfcp.request.create.far_id, pfcp.request.remove.far_id)">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <any-of>
      <not-preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause == 1"
                       same="SEID msg.src msg.dst pfcp.request.create.far_id=first(without(pfcp.request.create.far_id, pfcp.request.remove.far_id))"
                       within="$session" as="earlier FAR with this id">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
      <not-preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause == 1"
                       same="SEID msg.src msg.dst pfcp.request.create.far_id=first(without(pfcp.request.create.far_id, pfcp.request.remove.far_id))"
                       within="$session" as="earlier FAR with this id">
        <since message="Session-Modification-Response" where="Cause lt 64"
               same="SEID msg.src msg.dst pfcp.request.remove.far_id=first(without(pfcp.request.create.far_id, pfcp.request.remove.far_id))"/>
        <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.remove.far_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=2
      smf > upf Session-Modification-Request SEID=9 Seq=3 pfcp.create.far_id=1
      upf > smf Session-Modification-Response SEID=7 Seq=3
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.far_id=1
      upf > smf Session-Establishment-Response SEID=7
      smf > upf Session-Modification-Request SEID=9 Seq=2 pfcp.create.far_id=1
      ! upf > smf Session-Modification-Response SEID=7 Seq=2
    </example>
  </invariant>
</part>
