<?xml version="1.0" encoding="UTF-8"?>
<part title="Proxies">
  <invariant id="sip.proxy-decrements-max-forwards" severity="major" source="RFC 3261 §16.3, §16.6">
    <title>A proxy lowers Max-Forwards</title>
    <when message="request" where="count(branch) gt 1 and Max-Forwards">
      <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout"/>
    </when>
    <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
      <require as="a lower Max-Forwards than the proxy received">not Max-Forwards le ${Max-Forwards}</require>
    </preceded-by>
    <example verdict="pass">
      a > p INVITE
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1 Max-Forwards=69
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE
      ! p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>

  <invariant id="sip.proxy-keeps-request" severity="major" source="RFC 3261 §16.6">
    <title>A proxy keeps the Vias and the Record-Route of a request that it forwards</title>
    <when message="request" where="count(branch) gt 1 and msg.repeat == 0">
      <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout"/>
    </when>
    <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
      <require as="every Via and Record-Route entry that the proxy received">
        count(branch) lt count(${branch}) and count(Record-Route) le count(${Record-Route})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > p INVITE Record-Route=sip:o
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1 Record-Route=sip:p Record-Route=sip:o
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE Record-Route=sip:o
      ! p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>

  <invariant id="sip.proxy-removes-own-route" severity="major" source="RFC 3261 §16.4">
    <title>A proxy takes itself out of the Route of a request that it forwards</title>
    <when message="request" where="count(branch) gt 1 and msg.repeat == 0">
      <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
        <require>
          first(Route-host) == first(${Via-host})
          and ((first(Route-port) == first(${Via-port}) and count(Route-port) == count(Route-host))
               or (not Route-port and not first(${Via-port}) != 5060))
        </require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
      <require as="a Route without the proxy's own entry">
        first(Route-URI) != first(${Route-URI}) or count(Route-URI) gt count(${Route-URI}) or not ${Route-URI}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > p BYE Route-URI=sip:p;lr Route-host=p
      p > b BYE branch=z9hG4bK2 branch=z9hG4bK1 Via-host=p
    </example>
    <example verdict="fail" at-rest="false">
      a > p BYE Route-URI=sip:p;lr Route-host=p
      ! p > b BYE branch=z9hG4bK2 branch=z9hG4bK1 Via-host=p Route-URI=sip:p;lr
    </example>
  </invariant>

  <invariant id="sip.record-route-is-loose" severity="minor" source="RFC 3261 §16.6">
    <title>The URI that a proxy puts in Record-Route has the parameter lr</title>
    <when message="request" where="Record-Route-URI"/>
    <require as="lr inside the angle brackets of the first Record-Route">first(Record-Route-URI) contains ";lr"</require>
    <example verdict="pass">p > b INVITE Record-Route-URI=sip:p;lr</example>
    <example verdict="fail" at-rest="false">p > b INVITE Record-Route-URI=sip:p</example>
  </invariant>

  <invariant id="sip.proxy-forwards-answer" severity="critical" source="RFC 3261 §16.7">
    <title>A proxy forwards each 2xx to INVITE at once</title>
    <description>It is judged only where the capture shows an earlier response of the proxy on the hop before.</description>
    <when message="2xx" where="CSeq-method == INVITE and count(branch) gt 1 and msg.repeat == 0">
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch))=lower(nth(branch, 2)) msg.src=msg.dst"
                   within="$setup"/>
    </when>
    <followed-by message="2xx" as="the 2xx on the hop before" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))"
                 within="$prompt"/>
    <example verdict="pass">
      p > a Trying
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
    <example verdict="fail" at-rest="false">
      p > a Trying
      ! b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      +5s p > a 408
    </example>
    <example verdict="inconclusive" title="only one hop is captured">b > p OK branch=z9hG4bK2 branch=z9hG4bK1</example>
  </invariant>

  <invariant id="sip.proxy-passes-on-failure" severity="critical" source="RFC 3261 §16.7">
    <title>A proxy whose INVITE was refused tries another branch, or gives its caller a final response</title>
    <description>A branch that is not captured may still ring, so the window is longer than timer C.</description>
    <when message="failure" where="CSeq-method == INVITE and count(branch) gt 1 and msg.repeat == 0">
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch))=lower(nth(branch, 2)) msg.src=msg.dst"
                   within="$setup">
        <require>Status lt 200</require>
      </preceded-by>
      <not-preceded-by message="INVITE" where="count(branch) gt 1 and msg.repeat == 0" count="2" same="Call-ID lower(nth(branch, 2))"
                       within="$setup">
        <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
      </not-preceded-by>
    </when>
    <followed-by message="INVITE response" where="msg.repeat == 0 and CSeq-method == INVITE" as="a response or a new INVITE"
                 same="Call-ID" within="$setup"/>
    <example verdict="pass">
      a > p INVITE
      p > a Trying
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
      b > p 486 branch=z9hG4bK2 branch=z9hG4bK1
      p > a 486
    </example>
    <example verdict="fail">
      a > p INVITE
      p > a Trying
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
      ! b > p 486 branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>

  <invariant id="sip.proxy-cancels-branches" severity="major" source="RFC 3261 §16.7, §16.10">
    <title>A proxy cancels a branch that still rings when the call is answered elsewhere, or cancelled</title>
    <when message="180 183" where="CSeq-method == INVITE and count(branch) gt 1 and msg.repeat == 0"/>
    <any-of>
      <not-followed-by message="CANCEL final" as="end of the call on the hop before"
                       same="Call-ID lower(first(branch))=lower(nth(branch, 2))"
                       within="$setup">
        <until message="CANCEL final" same="Call-ID lower(first(branch))"/>
      </not-followed-by>
      <followed-by message="CANCEL final" as="the end of the call on the hop before"
                   same="Call-ID lower(first(branch))=lower(nth(branch, 2))"
                   within="$setup">
        <then>
          <any-of>
            <followed-by message="CANCEL" where="msg.repeat == 0" as="a CANCEL" same="Call-ID" within="$prompt"/>
            <followed-by message="final" where="CSeq-method == INVITE and msg.repeat == 0" as="a final response on a branch"
                         same="Call-ID lower(nth(branch, 2))=lower(first(branch))" within="$prompt"/>
          </any-of>
        </then>
      </followed-by>
    </any-of>
    <example verdict="pass">
      b > p Ringing branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK To-tag=c
      p > b CANCEL branch=z9hG4bK2
    </example>
    <example verdict="pass">
      b > p Ringing branch=z9hG4bK2 branch=z9hG4bK1
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
    <example verdict="fail" at-rest="false">
      ! b > p Ringing branch=z9hG4bK2 branch=z9hG4bK1
      a > p CANCEL
      p > a OK CSeq-method=CANCEL
      p > a 487
      +20s b > p OK branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>

  <invariant id="sip.proxy-keeps-body" severity="critical" source="RFC 3261 §16.6">
    <title>A proxy does not remove the SDP of a request that it forwards</title>
    <when message="request" where="count(branch) gt 1 and msg.repeat == 0 and Content-Length == 0 and CSeq-method in {INVITE, UPDATE, PRACK}">
      <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout"/>
    </when>
    <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
      <require as="the SDP that the proxy received">not sdp.media</require>
    </preceded-by>
    <example verdict="pass">
      a > p INVITE Content-Length=0
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1 Content-Length=0
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE sdp.media="audio 4000 RTP/AVP 0"
      ! p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1 Content-Length=0
    </example>
  </invariant>

  <invariant id="sip.reinvite-has-no-old-via" severity="critical" source="RFC 3261 §8.1.1.7, §8.1.3.3, §12.2.1.1">
    <title>A re-INVITE does not have the Via of the INVITE that began the call</title>
    <when message="INVITE" where="count(branch) gt 1 and To-tag and msg.repeat == 0">
      <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout"/>
    </when>
    <preceded-by message="request" same="Call-ID CSeq-method lower(first(branch))=lower(nth(branch, 2))" within="$timeout">
      <require as="only Vias of its own transaction">To-tag or From-tag == ${From-tag}</require>
    </preceded-by>
    <example verdict="pass">
      a > p INVITE To-tag=b
      p > b INVITE To-tag=b branch=z9hG4bK2 branch=z9hG4bK1
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a INVITE From-tag=b To-tag=a branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>
</part>
