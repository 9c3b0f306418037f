<?xml version="1.0" encoding="UTF-8"?>
<part title="Answers and their results">
  <invariant id="diameter.answer-has-result" severity="critical" source="RFC 6733 §7.1, §7.6">
    <title>An answer has a Result-Code or an Experimental-Result</title>
    <when message="answer" where="not msg.malformed"/>
    <require as="a Result-Code or an Experimental-Result">Result or Experimental-Result</require>
    <example verdict="pass">b > a ULA Result= Experimental-Result=5001</example>
    <example verdict="fail">b > a ULA Result=</example>
  </invariant>

  <invariant id="diameter.one-kind-of-result" severity="minor" source="RFC 6733 §7.6; TS 29.272 §7.4; TS 29.229 §6.2">
    <title>An answer has a Result-Code or an Experimental-Result and not both, and 3GPP's own codes go in the latter</title>
    <when message="answer" where="Result or Experimental-Result"/>
    <require as="only one of Result-Code and Experimental-Result">not (Result and Experimental-Result)</require>
    <require as="a code of S6a in Experimental-Result, and not in Result-Code">
      not (Application == 16777251 and Result in {4181, 4182, 5420..5423})
    </require>
    <require as="the vendor 10415 with a result of S6a or Cx">
      not (Application in {16777216, 16777251} and diameter.message.result_vendor == 0)
    </require>
    <example verdict="pass">hss > mme ULA Application=16777251 Result= Experimental-Result=5420</example>
    <example verdict="fail">hss > mme ULA Experimental-Result=5001</example>
    <example verdict="fail">hss > mme ULA Application=16777251 Result=5420</example>
  </invariant>

  <invariant id="diameter.error-bit-fits-result" severity="minor" source="RFC 6733 §7.1.3, §7.1.4, §7.2">
    <title>A protocol error (3xxx) has the E bit, and a success or a transient failure (4xxx) does not</title>
    <when message="answer" where="Result lt 5000"/>
    <require as="the E bit with a 3xxx result, and not with this one">
      (not Result in {3000..3999} and diameter.flags.error == 0) or (Result in {3000..3999} and diameter.flags.error == 1)
    </require>
    <example verdict="pass">b > a CCA Result=3002 diameter.flags.error=1</example>
    <example verdict="fail">b > a CCA Result=3002</example>
    <example verdict="fail">b > a CCA diameter.flags.error=1</example>
    <example verdict="fail">b > a CCA Result=4012 diameter.flags.error=1</example>
  </invariant>

  <invariant id="diameter.rejection-names-the-avp" severity="minor" source="RFC 6733 §7.1.5">
    <title>A rejection for an unsupported, invalid, forbidden or repeated AVP has a Failed-AVP</title>
    <when message="answer" where="Result in {5001, 5004, 5008, 5009, 5014}"/>
    <require as="a Failed-AVP">diameter.message.failed_avp</require>
    <example verdict="pass">b > a CCA Result=5004 diameter.message.failed_avp=279</example>
    <example verdict="fail">b > a CCA Result=5004</example>
  </invariant>

  <invariant id="diameter.answer-has-no-destination" severity="minor" source="RFC 6733 §6.2">
    <title>An answer has no Destination-Host and no Destination-Realm</title>
    <when message="answer"/>
    <require as="no Destination-Host (293) or Destination-Realm (283)">not diameter.message.destination</require>
    <example verdict="pass">b > a CCA</example>
    <example verdict="fail">b > a CCA diameter.message.destination=293</example>
  </invariant>

  <invariant id="diameter.answer-echoes-request" severity="major" source="RFC 6733 §3, §6.2">
    <title>An answer repeats its request's command, application, end-to-end id, P bit and Session-Id</title>
    <when message="answer">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the request's command, application, end-to-end id, P bit and Session-Id">
        diameter.cmd.code == ${diameter.cmd.code} and Application == ${Application} and End-to-End == ${End-to-End}
        and diameter.flags.proxyable == ${diameter.flags.proxyable} and (not Session-Id or Session-Id == ${Session-Id})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b ULR
      b > a ULA
    </example>
    <example verdict="fail">
      a > b ULR
      ! b > a AIA
      ! b > a ULA End-to-End=2
      ! b > a ULA Session-Id=t
      ! b > a ULA diameter.flags.proxyable=0
    </example>
  </invariant>

  <invariant id="diameter.answer-keeps-proxy-info" severity="major" source="RFC 6733 §6.2">
    <title>An answer has its request's Proxy-Info, in the same order</title>
    <when message="answer" where="not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>diameter.message.proxy_host and not msg.malformed</require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the Proxy-Info of the request">
        join(diameter.message.proxy_host) == join(${diameter.message.proxy_host})
        and not join(diameter.message.proxy_state) != join(${diameter.message.proxy_state})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b CCR diameter.message.proxy_host=p
      b > a CCA diameter.message.proxy_host=p
    </example>
    <example verdict="fail">
      a > b CCR diameter.message.proxy_host=p
      ! b > a CCA
    </example>
  </invariant>

  <invariant id="diameter.invalid-request-does-not-succeed" severity="major" source="RFC 6733 §7, §7.1.5">
    <title>A request that is malformed, or has a required AVP missing or incorrect, does not succeed</title>
    <when message="answer" where="Result in {2000..2999}">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a valid request behind a success">
        (not msg.missing or all msg.missing matches "^Supported-Features/") and not msg.incorrect and not msg.malformed
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b ULR
      b > a ULA
    </example>
    <example verdict="fail">
      a > b ULR msg.missing=Visited-PLMN-Id
      ! b > a ULA
    </example>
  </invariant>
</part>
