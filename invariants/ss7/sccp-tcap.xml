<?xml version="1.0" encoding="UTF-8"?>
<part title="SCCP and TCAP">
  <!-- Relays change point codes, so references and transaction ids alone tie messages together. -->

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

  <invariant id="ss7.tcap.result-has-invoke" severity="major" source="Q.773, module TCAPMessages; X.880, ReturnResult and ReturnError">
    <title>A result or an error has the invoke id of an operation that its receiver invoked in this transaction</title>
    <when protocol="tcap" message="Continue End" where="tcap.answered_id and msg.repeat == 0">
      <preceded-by protocol="tcap" message="Begin" same="otid=dtid msg.src=msg.dst" within="$dialogue"/>
    </when>
    <preceded-by protocol="tcap" message="Begin Continue" same="otid=dtid tcap.invoked_id=first(tcap.answered_id)"
                 within="$dialogue" as="an Invoke with this id">
      <since protocol="tcap" message="Begin" same="otid=dtid msg.src=msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      a > b Begin otid=01 tcap.invoked_id=1
      b > a End dtid=01 tcap.answered_id=1
    </example>
    <example verdict="fail" at-rest="false">
      a > b Begin otid=01 tcap.invoked_id=1
      ! b > a End dtid=01 tcap.answered_id=2
    </example>
  </invariant>
</part>
