<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="isup" other-protocols="m3ua mtp3mg sccp tcap" title="SS7: network management, link test, ISUP, SCCP, TCAP and M3UA">
  <description>
    These hold for ITU and ANSI networks, in a capture that has every link between the signalling points that it shows,
    in both directions. A message that a transfer point relays, or a link sends again, is a repeat and is judged once.
  </description>

  <param name="late" default="60s">how late an acknowledgement may still be matched</param>
  <param name="crossing" default="2s">how long two messages may be under way in opposite directions</param>
  <param name="test" default="12s">T1 of Q.707: the wait for an SLTA</param>
  <param name="changeover" default="2s">T2 of Q.704: the wait for a changeover acknowledgement</param>
  <param name="changeback" default="3s">T4 and T5 of Q.704: the wait for a CBA, with one repetition</param>
  <param name="inhibit" default="6s">twice T14 of Q.704: the wait for an LIA, with one repetition</param>
  <param name="route-test" default="2m">twice T10 of Q.704: how long after a TFA or TFP a route-set test is judged</param>
  <param name="T1" default="60s">T1 of Q.764 and its like: the wait for an RLC or another acknowledgement</param>
  <param name="T7" default="35s">T7 of Q.764, and a margin: the wait for an ACM</param>
  <param name="ringing" default="1h">the longest that a call stays unanswered or suspended</param>
  <param name="call" default="24h">the longest call</param>
  <param name="connect" default="2m">T(conn est) of Q.714: the wait for a CC, and for an RLC</param>
  <param name="dialogue" default="2h">the longest silence in a TCAP transaction</param>
  <param name="ack" default="10s">several times T(ack) of RFC 4666</param>

  <example-defaults>cic=1</example-defaults>
  <example-defaults protocol="mtp3mg">slc=0</example-defaults>
  <example-defaults protocol="tcap">sccp.called.address=4206</example-defaults>
  <example-defaults protocol="m3ua">msg.sport=2905 msg.dport=2905</example-defaults>

  <!-- Link test and network management -->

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

  <!-- ISUP -->

  <invariant id="ss7.isup.well-formed" severity="critical" source="Q.763 §1">
    <title>An ISUP message has its mandatory parts, and its pointers and lengths stay inside it</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b IAM</example>
    <example verdict="fail">a > b IAM msg.malformed="a length runs past the end"</example>
  </invariant>

  <invariant id="ss7.isup.response-has-request" severity="major" source="Q.764 §2.1, §2.3, §2.8, §2.9.3">
    <title>A backward message answers an IAM, an RLC a release, and an acknowledgement its request</title>
    <when message="ACM CON ANM RLC BLA UBA GRA CGBA CGUA" where="msg.repeat == 0"/>
    <any-of>
      <all-of>
        <require>msg.name in {ACM, CON, ANM}</require>
        <preceded-by message="IAM" same="cic msg.src=msg.dst msg.dst=msg.src" within="$ringing" as="an IAM for a call that is not yet released">
          <since message="REL RLC" where="msg.repeat == 0" same="cic msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {RLC}</require>
        <preceded-by message="REL RSC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a REL or RSC">
          <since message="RLC" where="msg.repeat == 0" same="cic msg.src msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>msg.name in {BLA}</require>
        <preceded-by message="BLO" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a BLO"/>
      </all-of>
      <all-of>
        <require>msg.name in {UBA}</require>
        <preceded-by message="UBL" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a UBL"/>
      </all-of>
      <all-of>
        <require>msg.name in {GRA}</require>
        <preceded-by message="GRS" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a GRS"/>
      </all-of>
      <all-of>
        <require>msg.name in {CGBA}</require>
        <preceded-by message="CGB" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a CGB"/>
      </all-of>
      <all-of>
        <require>msg.name in {CGUA}</require>
        <preceded-by message="CGU" same="cic msg.src=msg.dst msg.dst=msg.src" within="$late" as="a CGU"/>
      </all-of>
    </any-of>
    <example verdict="pass" title="relayed by a transfer point">
      a > b IAM
      a > b IAM
      b > a ACM
      b > a ACM
      +2m b > a ANM
      a > b REL
      b > a RLC
      b > a RLC
    </example>
    <example verdict="pass" title="a release that crosses the answer">
      a > b IAM
      a > b REL
      b > a ACM
      b > a RLC
    </example>
    <example verdict="pass">
      a > b BLO
      b > a BLA
      a > b UBL
      b > a UBA
      a > b GRS
      b > a GRA
      a > b CGB
      b > a CGBA
      a > b CGU
      b > a CGUA
    </example>
    <example verdict="fail" at-rest="false">
      a > b IAM
      a > b REL
      b > a RLC
      ! +1s b > a ANM
    </example>
    <example verdict="fail">
      a > b IAM
      ! b > a ACM cic=2
      ! b > a RLC
    </example>
    <example verdict="inconclusive" at-rest="false">b > a ANM</example>
  </invariant>

  <invariant id="ss7.isup.call-proceeds" severity="critical" source="Q.764 §2.1.4, §2.9">
    <title>An IAM is answered or given up within T7</title>
    <when message="IAM"/>
    <any-of>
      <followed-by message="ACM CON ANM REL RSC BLO UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T7" as="an ACM, CON, ANM or release"/>
      <followed-by message="REL RSC SAM COT ACM CON ANM" same="cic msg.src msg.dst" within="$T7" as="the caller's release, more digits, or its giving way in a dual seizure"/>
      <followed-by message="group" same="msg.src msg.dst" within="$T7" as="a reset or blocking of a group of circuits"/>
    </any-of>
    <example verdict="pass">
      a > b IAM
      b > a ACM
    </example>
    <example verdict="pass" title="dual seizure">
      a > b IAM
      b > a IAM
      a > b ACM
    </example>
    <example verdict="pass">
      a > b IAM
      +30s a > b REL
    </example>
    <example verdict="fail">
      ! a > b IAM
      +40s b > a ACM
    </example>
  </invariant>

  <invariant id="ss7.isup.release-completed" severity="critical" source="Q.764 §2.3, §2.9.3">
    <title>A REL or RSC is answered by an RLC</title>
    <when message="REL RSC"/>
    <any-of>
      <followed-by message="RLC RSC UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="an RLC"/>
      <followed-by message="group" same="msg.src msg.dst" within="$T1" as="a reset or blocking of a group of circuits"/>
    </any-of>
    <example verdict="pass">
      a > b REL
      b > a RLC
    </example>
    <example verdict="pass">
      a > b REL
      a > b GRS cic=0
    </example>
    <example verdict="fail">
      ! a > b REL
      b > a RLC cic=2
    </example>
  </invariant>

  <invariant id="ss7.isup.circuit-idle" severity="critical" source="Q.764 §2.3">
    <title>An IAM does not seize a circuit whose call has not been released</title>
    <when message="IAM" where="msg.repeat == 0">
      <any-of>
        <preceded-by message="ACM CON ANM" same="cic msg.src=msg.dst msg.dst=msg.src" within="$call"/>
        <preceded-by message="ACM CON ANM" same="cic msg.src msg.dst" within="$call"/>
      </any-of>
    </when>
    <any-of>
      <preceded-by message="REL RLC RSC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$call" as="the release of the last call">
        <since message="ACM CON ANM" same="cic msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
      <not-preceded-by message="ACM CON ANM" same="cic msg.src=msg.dst msg.dst=msg.src" within="$call" as="an earlier call">
        <started-by message="IAM" same="cic msg.src=msg.dst msg.dst=msg.src"/>
      </not-preceded-by>
      <preceded-by message="group" same="msg.src msg.dst" within="$call" as="a reset or blocking of a group of circuits">
        <since message="ACM CON ANM" same="cic msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <any-of>
      <preceded-by message="REL RLC RSC" same="cic msg.src msg.dst" within="$call" as="the release of the last call">
        <since message="ACM CON ANM" same="cic msg.src msg.dst"/>
      </preceded-by>
      <not-preceded-by message="ACM CON ANM" same="cic msg.src msg.dst" within="$call" as="an earlier call">
        <started-by message="IAM" same="cic msg.src msg.dst"/>
      </not-preceded-by>
      <preceded-by message="group" same="msg.src msg.dst" within="$call" as="a reset or blocking of a group of circuits">
        <since message="ACM CON ANM" same="cic msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b IAM
      b > a ACM
      a > b REL
      b > a RLC
      +1s b > a IAM
    </example>
    <example verdict="pass">
      a > b IAM
      b > a ANM
      b > a GRS
      a > b GRA
      +1s a > b IAM
    </example>
    <example verdict="fail" at-rest="false">
      a > b IAM
      b > a ANM
      ! +1s a > b IAM
    </example>
    <example verdict="fail">
      a > b IAM
      b > a ANM
      ! +1s b > a IAM
    </example>
  </invariant>

  <invariant id="ss7.isup.address-complete-once" severity="major" source="Q.764 §2.1.4">
    <title>A call has one ACM or CON, and none after the answer</title>
    <when message="ACM CON" where="msg.repeat == 0"/>
    <not-preceded-by message="ACM CON ANM" same="cic msg.src msg.dst" within="$ringing" as="an ACM, CON or ANM in this call">
      <since message="IAM" same="cic msg.src=msg.dst msg.dst=msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b IAM
      b > a ACM
      b > a ANM
    </example>
    <example verdict="fail">
      a > b IAM
      b > a ANM
      ! b > a ACM
    </example>
  </invariant>

  <invariant id="ss7.isup.answered-once" severity="major" source="Q.764 §2.1.7">
    <title>A call is answered once</title>
    <when message="ANM" where="msg.repeat == 0"/>
    <not-preceded-by message="CON ANM" same="cic msg.src msg.dst" within="$ringing" as="an answer to this call">
      <since message="IAM" same="cic msg.src=msg.dst msg.dst=msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b IAM
      b > a ACM
      b > a ANM
    </example>
    <example verdict="fail">
      a > b IAM
      b > a CON
      ! b > a ANM
    </example>
  </invariant>

  <invariant id="ss7.isup.resume-follows-suspend" severity="major" source="Q.764 §2.4">
    <title>A RES follows its sender's SUS in the same call</title>
    <when message="RES"/>
    <preceded-by message="SUS" same="cic msg.src msg.dst" within="$ringing" as="a SUS">
      <since message="IAM ACM CON" same="cic msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      b > a ACM
      b > a ANM
      b > a SUS
      b > a RES
    </example>
    <example verdict="fail" at-rest="false">
      b > a ACM
      b > a ANM
      ! b > a RES
    </example>
  </invariant>

  <invariant id="ss7.isup.supervision-answered" severity="major" source="Q.764 §2.8.2, §2.9.3">
    <title>Blocking, unblocking and a group reset are acknowledged</title>
    <when message="BLO UBL GRS CGB CGU"/>
    <any-of>
      <all-of>
        <require>msg.name == BLO</require>
        <followed-by message="BLA UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="a BLA"/>
      </all-of>
      <all-of>
        <require>msg.name == UBL</require>
        <followed-by message="UBA UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="a UBA"/>
      </all-of>
      <all-of>
        <require>msg.name == GRS</require>
        <followed-by message="GRA UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="a GRA"/>
      </all-of>
      <all-of>
        <require>msg.name == CGB</require>
        <followed-by message="CGBA UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="a CGBA"/>
      </all-of>
      <all-of>
        <require>msg.name == CGU</require>
        <followed-by message="CGUA UCIC" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1" as="a CGUA"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b BLO
      b > a BLA
      a > b GRS
      b > a GRA
    </example>
    <example verdict="fail">
      ! a > b UBL
      b > a BLA
    </example>
  </invariant>

  <invariant id="ss7.isup.group-range-echoed" severity="major" source="Q.764 §2.8.2, §2.9.3">
    <title>The acknowledgement of a group message has its range</title>
    <when message="GRA CGBA CGUA">
      <preceded-by message="GRS CGB CGU" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1"/>
    </when>
    <preceded-by message="GRS CGB CGU" same="cic isup.range msg.src=msg.dst msg.dst=msg.src" within="$late" as="a request with this range">
      <started-by message="GRS CGB CGU" same="cic msg.src=msg.dst msg.dst=msg.src" within="$T1"/>
    </preceded-by>
    <example verdict="pass">
      a > b GRS isup.range=30
      b > a GRA isup.range=30
    </example>
    <example verdict="fail" at-rest="false">
      a > b GRS isup.range=30
      ! b > a GRA isup.range=14
    </example>
  </invariant>

  <!-- SCCP and TCAP. Relays change point codes, so references and transaction ids alone tie messages together. -->

  <invariant id="ss7.sccp.well-formed" severity="critical" source="Q.713 §4">
    <title>An SCCP message has its mandatory parts, and a protocol class that fits its type</title>
    <when protocol="sccp"/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b UDT</example>
    <example verdict="fail">a > b UDT msg.malformed="a length runs past the end"</example>
  </invariant>

  <invariant id="ss7.sccp.response-has-request" severity="major" source="Q.714 §3.1, §3.2, §3.3">
    <title>A CC or CREF answers a CR, and an RLC an RLSD</title>
    <when protocol="sccp" message="CC CREF RLC"/>
    <any-of>
      <all-of>
        <require>msg.name in {CC, CREF}</require>
        <preceded-by protocol="sccp" message="CR" same="slr=dlr" within="$connect" as="a CR"/>
      </all-of>
      <all-of>
        <require>msg.name == RLC</require>
        <preceded-by protocol="sccp" message="RLSD" same="slr=dlr dlr=slr" within="$connect" as="an RLSD"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b CR slr=1
      b > a CC dlr=1 slr=2
      a > b RLSD dlr=2 slr=1
      b > a RLC dlr=1 slr=2
    </example>
    <example verdict="fail">
      a > b CR slr=1
      ! b > a CC dlr=3 slr=2
    </example>
  </invariant>

  <invariant id="ss7.sccp.connection-answered" severity="critical" source="Q.714 §3.1, §3.2">
    <title>A CR is confirmed or refused</title>
    <when protocol="sccp" message="CR"/>
    <followed-by protocol="sccp" message="CC CREF" same="dlr=slr" within="$connect" as="a CC or CREF"/>
    <example verdict="pass">
      a > b CR slr=1
      b > a CREF dlr=1
    </example>
    <example verdict="fail">a > b CR slr=1</example>
  </invariant>

  <invariant id="ss7.sccp.release-completed" severity="major" source="Q.714 §3.3">
    <title>An RLSD is answered by an RLC, or crossed by the peer's own</title>
    <when protocol="sccp" message="RLSD"/>
    <any-of>
      <followed-by protocol="sccp" message="RLC RLSD ERR" same="dlr=slr" within="$connect" as="an RLC"/>
      <preceded-by protocol="sccp" message="RLSD" same="slr=dlr dlr=slr" within="$connect" as="the peer's own RLSD"/>
    </any-of>
    <example verdict="pass">
      a > b RLSD dlr=2 slr=1
      b > a RLC dlr=1 slr=2
    </example>
    <example verdict="fail">a > b RLSD dlr=2 slr=1</example>
  </invariant>

  <invariant id="ss7.tcap.well-formed" severity="critical" source="Q.773 §4.2, T1.114.3">
    <title>A TCAP message has the transaction ids that its type calls for</title>
    <when protocol="tcap"/>
    <require as="a well-formed message">not msg.malformed</require>
    <require as="every mandatory transaction id, and valid">not msg.missing and not msg.incorrect</require>
    <example verdict="pass">a > b Begin</example>
    <example verdict="fail">a > b Begin msg.malformed="a length runs past the end"</example>
    <example verdict="fail">a > b Begin msg.missing=OTID</example>
  </invariant>

  <invariant id="ss7.tcap.response-has-request" severity="major" source="Q.774 §3.3, T1.114.4">
    <title>A message goes to a transaction that its receiver opened, and that its sender has not ended</title>
    <when protocol="tcap" message="continuing closing aborting" where="dtid and msg.repeat == 0"/>
    <any-of>
      <preceded-by protocol="tcap" message="opening continuing" same="otid=dtid" within="$dialogue" as="a message with this originating id">
        <since protocol="tcap" message="closing" where="msg.repeat == 0" same="dtid sccp.called.address msg.src msg.dst"/>
      </preceded-by>
      <all-of>
        <!-- An abort may answer a message that crossed the end. -->
        <require>msg.name == aborting</require>
        <preceded-by protocol="tcap" message="opening continuing" same="otid=dtid" within="$dialogue" as="a message with this originating id"/>
      </all-of>
    </any-of>
    <example verdict="pass" title="through a relay">
      a > s Begin otid=01
      s > b Begin otid=01
      b > s Continue otid=02 dtid=01
      s > a Continue otid=02 dtid=01
      a > b End dtid=02
    </example>
    <example verdict="pass">
      a > b Query-With-Permission otid=00000001
      b > a Response dtid=00000001
    </example>
    <example verdict="fail">
      a > b Begin otid=01
      ! b > a End dtid=02
    </example>
    <example verdict="fail" at-rest="false">
      a > b Begin otid=01
      b > a End dtid=01
      ! +1s b > a Continue otid=02 dtid=01
    </example>
  </invariant>

  <!-- M3UA -->

  <invariant id="ss7.m3ua.well-formed" severity="critical" source="RFC 4666 §3">
    <title>An M3UA message has a true length and its mandatory parameters</title>
    <when protocol="m3ua"/>
    <require as="a well-formed message">not msg.malformed</require>
    <require as="every mandatory parameter, and valid">not msg.missing and not msg.incorrect</require>
    <example verdict="pass">a > b DUNA</example>
    <example verdict="fail">a > b DUNA msg.malformed="a length runs past the end"</example>
    <example verdict="fail">a > b DUNA msg.missing=Affected-Point-Code</example>
  </invariant>

  <invariant id="ss7.m3ua.response-has-request" severity="major" source="RFC 4666 §4.3.4, §4.4">
    <title>An acknowledgement that may not come unasked follows its request</title>
    <when protocol="m3ua" message="ASPUP-ACK ASPAC-ACK BEAT-ACK REG-RSP DEREG-RSP"/>
    <any-of>
      <all-of>
        <require>msg.name == ASPUP-ACK</require>
        <preceded-by protocol="m3ua" message="ASPUP" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="an ASPUP"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPAC-ACK</require>
        <preceded-by protocol="m3ua" message="ASPAC" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="an ASPAC"/>
      </all-of>
      <all-of>
        <require>msg.name == BEAT-ACK</require>
        <preceded-by protocol="m3ua" message="BEAT" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a BEAT"/>
      </all-of>
      <all-of>
        <require>msg.name == REG-RSP</require>
        <preceded-by protocol="m3ua" message="REG-REQ" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a REG-REQ"/>
      </all-of>
      <all-of>
        <require>msg.name == DEREG-RSP</require>
        <preceded-by protocol="m3ua" message="DEREG-REQ" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$late" as="a DEREG-REQ"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b ASPUP
      b > a ASPUP-ACK
      a > b BEAT
      b > a BEAT-ACK
    </example>
    <example verdict="fail">
      a > b ASPUP
      ! b > a ASPAC-ACK
    </example>
  </invariant>

  <invariant id="ss7.m3ua.request-answered" severity="critical" source="RFC 4666 §4.3.4">
    <title>A change of an ASP's state is acknowledged or refused</title>
    <when protocol="m3ua" message="ASPUP ASPDN ASPAC ASPIA"/>
    <any-of>
      <all-of>
        <require>msg.name == ASPUP</require>
        <followed-by protocol="m3ua" message="ASPUP-ACK ERR" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPUP-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPDN</require>
        <followed-by protocol="m3ua" message="ASPDN-ACK ERR" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPDN-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPAC</require>
        <followed-by protocol="m3ua" message="ASPAC-ACK ERR" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPAC-ACK or ERR"/>
      </all-of>
      <all-of>
        <require>msg.name == ASPIA</require>
        <followed-by protocol="m3ua" message="ASPIA-ACK ERR" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$ack" as="an ASPIA-ACK or ERR"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b ASPUP
      b > a ASPUP-ACK
      a > b ASPAC
      b > a ERR
    </example>
    <example verdict="fail">
      ! a > b ASPAC
      b > a ASPUP-ACK
    </example>
  </invariant>
</invariants>
