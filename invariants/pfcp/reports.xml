<?xml version="1.0" encoding="UTF-8"?>
<part title="Reports">
  <invariant id="pfcp.report-has-what-it-announces" severity="major" source="TS 29.244 §7.5.8.1">
    <title>A Session Report Request holds each report that its Report Type announces</title>
    <when message="Session-Report-Request" where="not msg.malformed"/>
    <require as="a Downlink Data Report">not pfcp.report_type.dldr == 1 or pfcp.reports == 83</require>
    <require as="a Usage Report">not pfcp.report_type.usar == 1 or pfcp.reports == 80</require>
    <require as="an Error Indication Report">not pfcp.report_type.erir == 1 or pfcp.reports == 99</require>
    <example verdict="pass">upf > smf Session-Report-Request pfcp.report_type.usar=1 pfcp.reports=80</example>
    <example verdict="fail">upf > smf Session-Report-Request pfcp.report_type.dldr=1 pfcp.reports=80</example>
  </invariant>

  <invariant id="pfcp.reported-urr-exists" severity="major" source="TS 29.244 §7.5.8.3">
    <title>A usage report is for a URR that the session has had</title>
    <when message="Session-Report-Request" where="msg.repeat == 0 and pfcp.use.urr_id">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <any-of>
      <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                   same="SEID msg.src msg.dst pfcp.request.create.urr_id=first(pfcp.use.urr_id)" within="$session" as="the creation of that URR">
        <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </preceded-by>
      <followed-by message="Session-Modification-Response" same="SEID msg.src msg.dst pfcp.request.create.urr_id=first(pfcp.use.urr_id)" within="1s"
                   as="a creation that the report overtook"/>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      upf > smf Session-Report-Request SEID=7 pfcp.use.urr_id=1
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.urr_id=1
      upf > smf Session-Establishment-Response SEID=7
      ! upf > smf Session-Report-Request SEID=7 pfcp.use.urr_id=0
    </example>
  </invariant>

  <invariant id="pfcp.reported-pdr-exists" severity="major" source="TS 29.244 §7.5.8.2">
    <title>A downlink data report is for a PDR that the session has had</title>
    <when message="Session-Report-Request" where="msg.repeat == 0 and pfcp.use.pdr_id">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst" within="$session"/>
      <!-- Without its request, a response does not tell which rules it created. -->
      <not-preceded-by message="Session-Modification-Response" where="Cause lt 64 and msg.repeat == 0 and not pfcp.request.seid"
                       same="SEID msg.src msg.dst" within="$session">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <any-of>
      <preceded-by message="Session-Establishment-Response Session-Modification-Response" where="Cause lt 64"
                   same="SEID msg.src msg.dst pfcp.request.create.pdr_id=first(pfcp.use.pdr_id)" within="$session" as="the creation of that PDR">
        <started-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.seid" same="SEID msg.src msg.dst"/>
      </preceded-by>
      <followed-by message="Session-Modification-Response" same="SEID msg.src msg.dst pfcp.request.create.pdr_id=first(pfcp.use.pdr_id)" within="1s"
                   as="a creation that the report overtook"/>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      upf > smf Session-Report-Request SEID=7 pfcp.use.pdr_id=1
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request SEID=0 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response SEID=7
      ! upf > smf Session-Report-Request SEID=7 pfcp.use.pdr_id=0
    </example>
  </invariant>

  <invariant id="pfcp.usage-reports-are-numbered" severity="minor" source="TS 29.244 §5.2.2.3.1, §8.2.71">
    <title>Each usage report of a URR has a new UR-SEQN</title>
    <when message="Session-Report-Request" where="msg.repeat == 0 and count(pfcp.ur_seqn) == 1">
      <preceded-by message="Session-Report-Request" where="msg.repeat == 0 and count(pfcp.ur_seqn) == 1" same="SEID msg.src msg.dst pfcp.urr_id" within="$live">
        <since message="Session-Establishment-Response Session-Modification-Response" where="pfcp.msg_type == 51 or pfcp.request.create.urr_id or not pfcp.request.seid"
               same="SEID msg.src msg.dst"/>
      </preceded-by>
    </when>
    <preceded-by message="Session-Report-Request" where="msg.repeat == 0 and count(pfcp.ur_seqn) == 1" same="SEID msg.src msg.dst pfcp.urr_id" within="$live">
      <!-- A report that could not be delivered may be sent again in a new request. -->
      <require as="another UR-SEQN than that of the last report">
        pfcp.ur_seqn != ${pfcp.ur_seqn} or pfcp.end_seconds == ${pfcp.end_seconds}
      </require>
    </preceded-by>
    <example verdict="pass">
      upf > smf Session-Report-Request SEID=7 pfcp.urr_id=1 pfcp.ur_seqn=0
      upf > smf Session-Report-Request SEID=7 Seq=2 pfcp.urr_id=1 pfcp.ur_seqn=1
    </example>
    <example verdict="fail">
      upf > smf Session-Report-Request SEID=7 pfcp.urr_id=1 pfcp.ur_seqn=0
      ! upf > smf Session-Report-Request SEID=7 Seq=2 pfcp.urr_id=1 pfcp.ur_seqn=0
    </example>
  </invariant>

  <invariant id="pfcp.periodic-report-comes" severity="major" source="TS 29.244 §5.2.2.3.1, §7.5.2.4">
    <title>A UP function that accepts a URR with periodic reporting sends the first report when the period is over</title>
    <when message="Session-Establishment-Response Session-Modification-Response"
          where="pfcp.request.create.period and Cause == 1 and msg.repeat == 0"/>
    <any-of>
      <followed-by message="Session-Report-Request Session-Deletion-Response" as="a report, or the end of the session"
                   same="SEID msg.src" within="(min(${pfcp.request.create.period}) + 10) s"/>
      <followed-by message="Session-Modification-Response" where="pfcp.request.change.urr_id or pfcp.request.remove.pdr_id or not pfcp.request.seid"
                   as="a change of its rules" same="SEID msg.src" within="(min(${pfcp.request.create.period}) + 10) s"/>
      <followed-by message="Association-Setup-Request Association-Setup-Response Association-Release-Response Session-Set-Deletion-Response"
                   as="the end of the association" same="msg.src msg.dst" within="(min(${pfcp.request.create.period}) + 10) s"/>
    </any-of>
    <example verdict="pass">
      upf > smf Session-Establishment-Response SEID=7 pfcp.request.create.period=60
      +60s upf > smf Session-Report-Request SEID=7
    </example>
    <example verdict="fail">
      ! upf > smf Session-Establishment-Response SEID=7 pfcp.request.create.period=60
      +100s upf > smf Session-Deletion-Response SEID=7
    </example>
  </invariant>

  <invariant id="pfcp.usage-times-count-from-1900" severity="minor" source="TS 29.244 §8.2.52, §8.2.53">
    <title>The times in a usage report count seconds from 1900, and not from 1970</title>
    <when where="pfcp.end_seconds and msg.repeat == 0"/>
    <require as="an NTP time, and no Unix time">not pfcp.end_seconds in {1000000000..2177452800}</require>
    <example verdict="pass">upf > smf Session-Report-Request pfcp.end_seconds=3900000000</example>
    <example verdict="fail">upf > smf Session-Report-Request pfcp.end_seconds=1700000000</example>
  </invariant>
</part>
