<?xml version="1.0" encoding="UTF-8"?>
<part title="Sessions and their SEIDs">
  <invariant id="pfcp.seid-is-zero-only-at-first" severity="major" source="TS 29.244 §7.2.2.4.2">
    <title>The header's SEID is 0 in a Session Establishment Request, and otherwise only in a rejection or a report to another SMF</title>
    <!-- A report to another SMF of the set names the old F-SEID (§7.5.8.1). -->
    <when message="session" where="pfcp.s == 1 and not Cause ge 64 and not (pfcp.msg_type == 56 and pfcp.f_seid_flags.v4)"/>
    <require as="the SEID 0 in a Session Establishment Request and in no other">
      (SEID == 0 and pfcp.msg_type == 50) or (SEID != 0 and pfcp.msg_type != 50)
    </require>
    <example verdict="pass">
      smf > upf Session-Establishment-Request pfcp.s=1 SEID=0
      upf > smf2 Session-Report-Request pfcp.s=1 SEID=0 pfcp.f_seid_flags.v4=1
    </example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.s=1 SEID=7</example>
    <example verdict="fail">smf > upf Session-Deletion-Request pfcp.s=1 SEID=0</example>
    <example verdict="fail">upf > smf Session-Report-Request pfcp.s=1 SEID=0</example>
  </invariant>

  <invariant id="pfcp.session-response-fits-request" severity="critical" source="TS 29.244 §7.2.2.4">
    <title>A Session Establishment Response has the SEID that the request gave; a rejection may have 0</title>
    <when message="Session-Establishment-Response" where="Cause in {1..63} or SEID != 0">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the SEID of the request's F-SEID">not Sender-SEID != ${SEID}</require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request Sender-SEID=7
      upf > smf Session-Establishment-Response SEID=7
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request Sender-SEID=7
      ! upf > smf Session-Establishment-Response SEID=8
      ! upf > smf Session-Establishment-Response SEID=8 Cause=75
    </example>
  </invariant>

  <invariant id="pfcp.response-goes-to-its-session" severity="critical" source="TS 29.244 §5.6.2, §7.2.2.4.1">
    <title>A UP function's response has the SEID that the CP function gave for the request's session</title>
    <when message="Session-Modification-Response Session-Deletion-Response"
          where="Cause lt 64 and SEID != 0 and pfcp.request.seid and not pfcp.request.sender_seid">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64" same="Sender-SEID=pfcp.request.seid msg.src msg.dst" within="$session"/>
    </when>
    <any-of>
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64" same="Sender-SEID=pfcp.request.seid msg.src msg.dst" within="$session">
        <require as="the SEID that the session began with">SEID == ${SEID}</require>
      </preceded-by>
      <preceded-by message="Session-Modification-Request Session-Report-Response" as="a new F-SEID of the CP function"
                   same="SEID=pfcp.request.seid Sender-SEID=SEID msg.dst=msg.src" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64" same="Sender-SEID=pfcp.request.seid msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
      upf > smf Session-Modification-Response SEID=7
    </example>
    <example verdict="fail" at-rest="false">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
      ! upf > smf Session-Modification-Response SEID=9
    </example>
  </invariant>

  <invariant id="pfcp.report-goes-to-its-session" severity="critical" source="TS 29.244 §5.6.2, §7.2.2.4.1">
    <title>A report has the CP function's SEID, and not the UP function's own</title>
    <when message="Session-Report-Request" where="SEID != 0">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64" same="Sender-SEID=SEID msg.src msg.dst" within="$session"/>
      <preceded-by message="Association-Setup-Request Association-Setup-Response" same="msg.src msg.dst" within="$association"/>
    </when>
    <preceded-by same="Sender-SEID=SEID msg.dst=msg.src" within="$session" as="this SEID in an F-SEID of the CP function">
      <started-by message="Association-Setup-Request Association-Setup-Response" same="msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      upf > smf Association-Setup-Response
      smf > upf Session-Establishment-Request Sender-SEID=7
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=7
      upf > smf Session-Report-Request SEID=7
    </example>
    <example verdict="fail" at-rest="false">
      upf > smf Association-Setup-Response
      smf > upf Session-Establishment-Request Sender-SEID=7
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      ! upf > smf Session-Report-Request SEID=9
    </example>
  </invariant>

  <invariant id="pfcp.seid-was-assigned" severity="critical" source="TS 29.244 §5.6.2, §7.2.2.4">
    <title>A message within a session goes to a SEID that its receiver gave out, or that its sender was told</title>
    <when message="session" where="pfcp.msg_type in {52..57} and SEID != 0"/>
    <any-of>
      <preceded-by same="Sender-SEID=SEID msg.src=msg.dst" within="$session" as="an F-SEID"/>
      <preceded-by same="Sender-SEID=SEID msg.dst=msg.src" within="$session" as="an F-SEID"/>
    </any-of>
    <example verdict="pass">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
    </example>
    <example verdict="fail">
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      ! smf > upf Session-Modification-Request SEID=7
    </example>
    <example verdict="inconclusive" at-rest="false">smf > upf Session-Modification-Request SEID=7</example>
  </invariant>

  <invariant id="pfcp.seid-is-not-deleted" severity="major" source="TS 29.244 §5.6.2, §7.2.2.4.1">
    <title>A CP function that has deleted a session sends no more requests to its SEID</title>
    <when message="Session-Modification-Request Session-Deletion-Request" where="msg.repeat == 0 and SEID != 0"/>
    <any-of>
      <not-preceded-by message="Session-Deletion-Request" same="SEID msg.src msg.dst" within="$deleted" as="deletion of the session">
        <since same="Sender-SEID=SEID msg.dst=msg.src"/>
      </not-preceded-by>
      <preceded-by message="Session-Deletion-Response" where="Cause ge 64 and Cause != 65" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$deleted" as="a refusal to delete">
        <since message="Session-Deletion-Request" same="SEID msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="the SEID is given out again">
      smf > upf Session-Deletion-Request SEID=9
      upf > smf Session-Establishment-Response Sender-SEID=9
      smf > upf Session-Modification-Request SEID=9
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Deletion-Request SEID=9
      upf > smf Session-Deletion-Response
      ! smf > upf Session-Modification-Request SEID=9 Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.deleted-session-is-unknown" severity="major" source="TS 29.244 §6.3.3.3, §6.3.4.3">
    <title>A UP function accepts no request for a session that it has deleted</title>
    <when message="Session-Modification-Response Session-Deletion-Response" where="Cause lt 64 and msg.repeat == 0 and pfcp.request.seid">
      <preceded-by message="Session-Deletion-Response" where="Cause == 1" same="pfcp.request.seid msg.src msg.dst" within="$deleted">
        <since message="Session-Establishment-Response" same="Sender-SEID=pfcp.request.seid msg.src"/>
      </preceded-by>
    </when>
    <not-preceded-by message="request" where="msg.repeat == 0" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"
                     as="request that came after the deletion">
      <since message="Session-Deletion-Response" where="Cause == 1" same="pfcp.request.seid msg.src msg.dst"/>
    </not-preceded-by>
    <example verdict="pass" title="the responses cross">
      smf > upf Session-Modification-Request SEID=9
      smf > upf Session-Deletion-Request SEID=9 Seq=2
      upf > smf Session-Deletion-Response Seq=2
      upf > smf Session-Modification-Response
    </example>
    <example verdict="fail">
      smf > upf Session-Deletion-Request SEID=9
      upf > smf Session-Deletion-Response
      smf > upf Session-Modification-Request SEID=9 Seq=2
      ! upf > smf Session-Modification-Response Seq=2
    </example>
  </invariant>

  <invariant id="pfcp.up-seid-is-unique" severity="critical" source="TS 29.244 §5.6.2">
    <title>A UP function does not give two sessions the same SEID at once</title>
    <!-- A new association, and the deletion of a set of sessions, end sessions without a word. -->
    <when message="Session-Establishment-Response" where="Cause lt 64 and msg.repeat == 0 and Sender-SEID != 0">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and Sender-SEID != 0"
                   same="Sender-SEID msg.src msg.dst" within="$live">
        <since message="Association-Setup-Request Association-Setup-Response Session-Set-Deletion-Request Session-Set-Deletion-Response"
               same="msg.src"/>
        <require>Seq != ${Seq}</require>
      </preceded-by>
    </when>
    <any-of>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and Sender-SEID != 0" as="other live session"
               same="Sender-SEID msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and Sender-SEID != 0"/>
        <ended-by message="Session-Deletion-Request" same="SEID=Sender-SEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and Sender-SEID != 0" as="other live session"
               same="Sender-SEID msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and Sender-SEID != 0"/>
        <ended-by message="Session-Report-Request" as="a deletion by the UP function"
                  where="pfcp.srreq_flags.psdbu == 1" same="SEID msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Deletion-Request SEID=9 Seq=2
      smf > upf Session-Establishment-Request Seq=3
      upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=9
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Establishment-Request Seq=3
      ! upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=9
    </example>
  </invariant>

  <invariant id="pfcp.cp-seid-is-unique" severity="critical" source="TS 29.244 §5.6.2, §6.3.2.2">
    <title>A CP function does not give two sessions on one UP function the same SEID at once</title>
    <!-- A new association, and the deletion of a set of sessions, end sessions without a word. -->
    <when message="Session-Establishment-Response" where="Cause lt 64 and msg.repeat == 0 and SEID != 0">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and SEID != 0"
                   same="SEID msg.src msg.dst" within="$live">
        <since message="Association-Setup-Request Association-Setup-Response Session-Set-Deletion-Request Session-Set-Deletion-Response"
               same="msg.src"/>
        <require>Seq != ${Seq}</require>
      </preceded-by>
    </when>
    <any-of>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and SEID != 0" as="other live session"
               same="SEID msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and SEID != 0"/>
        <ended-by message="Session-Deletion-Request Session-Modification-Request" as="a deletion or a change"
                  where="pfcp.msg_type == 54 or Sender-SEID"
                  same="SEID=Sender-SEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and SEID != 0" as="other live session"
               same="SEID msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and SEID != 0"/>
        <ended-by message="Session-Report-Request" as="a deletion by the UP function"
                  where="pfcp.srreq_flags.psdbu == 1" same="SEID msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Deletion-Request SEID=9 Seq=2
      smf > upf Session-Establishment-Request Seq=3
      upf > smf Session-Establishment-Response Seq=3 SEID=7 Sender-SEID=10
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Establishment-Request Seq=3
      ! upf > smf Session-Establishment-Response Seq=3 SEID=7 Sender-SEID=10
    </example>
  </invariant>
</part>
