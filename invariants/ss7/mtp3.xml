<?xml version="1.0" encoding="UTF-8"?>
<part title="Link test and network management">
  <invariant id="ss7.mtp3mg.well-formed" severity="major" source="Q.704 §15, Q.707 §5">
    <title>A management or test message has the length that its heading calls for</title>
    <when protocol="mtp3mg"/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b TFP apc=7</example>
    <example verdict="fail">a > b TFP apc=7 msg.malformed="a length runs past the end"</example>
  </invariant>

  <invariant id="ss7.mtp3mg.response-has-request" severity="major" source="Q.704 §5.4, §6.3, §10.2, §10.3; Q.707 §2.2">
    <title>An acknowledgement answers a request about the same link</title>
    <when protocol="mtp3mg" message="SLTA changeover-ack CBA LIA LID LUA" where="msg.repeat == 0"/>
    <any-of>
      <all-of>
        <require>msg.name in {SLTA}</require>
        <preceded-by protocol="mtp3mg" message="SLTM" same="slc msg.src=msg.dst msg.dst=msg.src" within="$late" as="an SLTM">
          <since protocol="mtp3mg" message="SLTA" where="msg.repeat == 0" same="slc msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {COA, XCA, ECA}</require>
        <preceded-by protocol="mtp3mg" message="changeover-order" same="slc msg.src=msg.dst msg.dst=msg.src" within="$late" as="a changeover order">
          <since protocol="mtp3mg" message="COA XCA ECA" where="msg.repeat == 0" same="slc msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {CBA}</require>
        <preceded-by protocol="mtp3mg" message="CBD" same="slc mtp3mg.cbc msg.src=msg.dst msg.dst=msg.src" within="$late" as="a CBD with this changeback code">
          <since protocol="mtp3mg" message="CBA" where="msg.repeat == 0" same="slc mtp3mg.cbc msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {LIA, LID}</require>
        <preceded-by protocol="mtp3mg" message="LIN" same="slc msg.src=msg.dst msg.dst=msg.src" within="$late" as="an LIN">
          <since protocol="mtp3mg" message="LIA LID" where="msg.repeat == 0" same="slc msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {LUA}</require>
        <preceded-by protocol="mtp3mg" message="LUN" same="slc msg.src=msg.dst msg.dst=msg.src" within="$late" as="an LUN">
          <since protocol="mtp3mg" message="LUA" where="msg.repeat == 0" same="slc msg.src msg.dst"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b SLTM
      b > a SLTA
      a > b COO
      b > a ECA
      a > b CBD mtp3mg.cbc=1
      b > a CBA mtp3mg.cbc=1
      a > b LIN
      b > a LIA
      a > b LUN
      b > a LUA
    </example>
    <example verdict="fail">
      a > b COO slc=1
      ! b > a COA slc=2
    </example>
    <example verdict="fail">
      a > b CBD mtp3mg.cbc=1
      ! b > a CBA mtp3mg.cbc=2
    </example>
    <example verdict="fail">
      a > b SLTM
      b > a SLTA
      ! +30s b > a SLTA
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.test-pattern-echoed" severity="critical" source="Q.707 §2.2">
    <title>An SLTA has the pattern of an SLTM on its link</title>
    <when protocol="mtp3mg" message="SLTA">
      <preceded-by protocol="mtp3mg" message="SLTM" same="slc msg.src=msg.dst msg.dst=msg.src" within="$test"/>
    </when>
    <preceded-by protocol="mtp3mg" message="SLTM" same="slc pattern msg.src=msg.dst msg.dst=msg.src" within="$late" as="an SLTM with this pattern">
      <started-by protocol="mtp3mg" message="SLTM" same="slc msg.src=msg.dst msg.dst=msg.src" within="$test"/>
    </preceded-by>
    <example verdict="pass">
      a > b SLTM pattern=01ab
      b > a SLTA pattern=01ab
    </example>
    <example verdict="fail" at-rest="false">
      a > b SLTM pattern=01ab
      ! b > a SLTA pattern=01ac
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.test-answered" severity="critical" source="Q.707 §2.2, §5.5">
    <title>An SLTM is acknowledged, unless its link fails</title>
    <when protocol="mtp3mg" message="SLTM"/>
    <any-of>
      <followed-by protocol="mtp3mg" message="SLTA" same="slc msg.src=msg.dst msg.dst=msg.src" within="$test" as="an SLTA"/>
      <followed-by protocol="mtp3mg" message="changeover-order changeover-ack" same="slc msg.src msg.dst" within="$test" as="a changeover from the link"/>
    </any-of>
    <example verdict="pass">
      a > b SLTM
      b > a SLTA
    </example>
    <example verdict="pass">
      a > b SLTM
      +1s a > b COO
    </example>
    <example verdict="fail">
      ! a > b SLTM
      +13s b > a SLTA
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.changeover-answered" severity="critical" source="Q.704 §5.4, §5.6">
    <title>A changeover order is acknowledged, or crossed by the peer's own</title>
    <when protocol="mtp3mg" message="changeover-order"/>
    <any-of>
      <followed-by protocol="mtp3mg" message="changeover-ack changeover-order" same="slc msg.src=msg.dst msg.dst=msg.src" within="$changeover" as="a COA, XCA or ECA"/>
      <preceded-by protocol="mtp3mg" message="changeover-order" same="slc msg.src=msg.dst msg.dst=msg.src" within="$changeover" as="the peer's own order"/>
    </any-of>
    <example verdict="pass">
      a > b XCO
      b > a XCA
    </example>
    <example verdict="pass">
      a > b COO
      b > a COO
    </example>
    <example verdict="fail">
      ! a > b COO slc=1
      b > a COA slc=2
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.changeback-answered" severity="major" source="Q.704 §6.3">
    <title>A changeback declaration is acknowledged with its code</title>
    <when protocol="mtp3mg" message="CBD"/>
    <followed-by protocol="mtp3mg" message="CBA" same="slc mtp3mg.cbc msg.src=msg.dst msg.dst=msg.src" within="$changeback" as="a CBA with this changeback code"/>
    <example verdict="pass">
      a > b CBD mtp3mg.cbc=1
      +1s a > b CBD mtp3mg.cbc=1
      b > a CBA mtp3mg.cbc=1
    </example>
    <example verdict="fail">
      ! a > b CBD mtp3mg.cbc=1
      a > b CBD mtp3mg.cbc=2
      b > a CBA mtp3mg.cbc=2
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.inhibit-answered" severity="major" source="Q.704 §10.2">
    <title>A request to inhibit a link is granted or denied</title>
    <when protocol="mtp3mg" message="LIN"/>
    <followed-by protocol="mtp3mg" message="LIA LID" same="slc msg.src=msg.dst msg.dst=msg.src" within="$inhibit" as="an LIA or LID"/>
    <example verdict="pass">
      a > b LIN
      b > a LID
    </example>
    <example verdict="fail">a > b LIN</example>
  </invariant>

  <invariant id="ss7.mtp3mg.route-test-stops" severity="minor" source="Q.704 §13.5">
    <title>Route-set tests for a destination stop once it is allowed again</title>
    <when protocol="mtp3mg" message="RSP RSR">
      <preceded-by protocol="mtp3mg" message="TFA" same="apc msg.src=msg.dst msg.dst=msg.src" within="$route-test">
        <since protocol="mtp3mg" message="TFP TFR" same="apc msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="mtp3mg" message="TFA" same="apc msg.src=msg.dst msg.dst=msg.src" within="$crossing" as="a TFA so recent that the two crossed"/>
      <preceded-by protocol="mtp3mg" message="TCP TCR TRA TRW" same="msg.src=msg.dst msg.dst=msg.src" within="$route-test" as="a cluster prohibited, or a restart, since the TFA">
        <since protocol="mtp3mg" message="TFA" same="apc msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="a test that crosses the TFA">
      b > a TFP apc=7
      +30s b > a TFA apc=7
      a > b RSP apc=7
    </example>
    <example verdict="fail">
      b > a TFP apc=7
      +30s a > b RSP apc=7
      b > a TFA apc=7
      ! +30s a > b RSP apc=7
    </example>
  </invariant>

  <invariant id="ss7.mtp3mg.route-test-matches-status" severity="minor" source="Q.704 §13.5">
    <title>After a TFP, a route is tested as prohibited and not as restricted</title>
    <when protocol="mtp3mg" message="RSR">
      <preceded-by protocol="mtp3mg" message="TFP" same="apc msg.src=msg.dst msg.dst=msg.src" within="$route-test">
        <since protocol="mtp3mg" message="TFA TFR" same="apc msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="mtp3mg" message="TFP" same="apc msg.src=msg.dst msg.dst=msg.src" within="$crossing" as="a TFP so recent that the two crossed"/>
      <preceded-by protocol="mtp3mg" message="TCR TRA TRW" same="msg.src=msg.dst msg.dst=msg.src" within="$route-test" as="a cluster restricted, or a restart, since the TFP">
        <since protocol="mtp3mg" message="TFP" same="apc msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a TFR apc=7
      +30s b > a TFP apc=7
      a > b RSR apc=7
    </example>
    <example verdict="fail">
      b > a TFP apc=7
      ! +30s a > b RSR apc=7
    </example>
  </invariant>
</part>
