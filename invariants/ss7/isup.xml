<?xml version="1.0" encoding="UTF-8"?>
<part title="ISUP">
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
</part>
