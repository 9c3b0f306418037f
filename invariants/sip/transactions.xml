<?xml version="1.0" encoding="UTF-8"?>
<part title="Transactions">
  <invariant id="sip.response-has-request" severity="major" source="RFC 3261 §8.2.6.2, §17.1.3">
    <title>A response answers a request that its receiver sent</title>
    <when message="response"/>
    <any-of>
      <all-of>
        <require>CSeq-method == INVITE</require>
        <preceded-by message="INVITE" same="Call-ID CSeq first(branch) msg.src=msg.dst" within="$ringing">
          <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
          <started-by message="INVITE" where="count(branch) == 1" same="Call-ID msg.dst=msg.src msg.dport=msg.sport CSeq" within="$timeout"/>
          <started-by message="INVITE" where="count(branch) == 1" same="Call-ID msg.dst msg.dport CSeq" within="$timeout"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>not CSeq-method == INVITE</require>
        <preceded-by message="request" where="not Method in {INVITE, ACK}" as="a request"
                     same="Call-ID CSeq CSeq-method first(branch) msg.src=msg.dst" within="$late">
          <started-by message="request" where="not Method in {INVITE, ACK}" same="CSeq-method first(branch) msg.src=msg.dst"/>
          <started-by message="request" where="not Method in {INVITE, ACK} and count(branch) == 1"
                      same="Call-ID CSeq CSeq-method From-tag msg.dst=msg.src msg.dport=msg.sport"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass" title="a long ring, and a proxy that forks">
      a > p INVITE
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
      p > b INVITE branch=z9hG4bK3 branch=z9hG4bK1
      +10m b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
    <example verdict="fail">
      a > b INVITE
      b > a OK
      ! b > a OK CSeq=2 CSeq-method=BYE branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false" title="a wrong branch or CSeq shows even in a short capture">
      a > b INVITE
      ! b > a Ringing branch=z9hG4bK9
      ! b > a OK CSeq=2
    </example>
    <example verdict="inconclusive" at-rest="false">b > a OK</example>
  </invariant>

  <invariant id="sip.response-echoes-request" severity="major" source="RFC 3261 §8.2.6.2">
    <title>A response repeats its request's Call-ID, CSeq, From, To and Vias</title>
    <when message="response" where="CSeq-method != CANCEL and first(branch)[0:7] == z9hG4bK">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout">
      <require as="the same Call-ID, CSeq, From, To and Vias as the request">
        not Call-ID != ${Call-ID} and not CSeq != ${CSeq} and not CSeq-method != ${CSeq-method}
        and (not From-tag or From-tag == ${From-tag})
        and (not To-tag or To-tag == ${To-tag})
        and (From == ${From} or not lower(From) != lower(${From}))
        and (To == ${To} or not lower(To) != lower(${To}))
        and count(branch) == count(${branch}) and last(branch) == last(${branch})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK
    </example>
    <example verdict="fail">
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
      ! b > p Ringing branch=z9hG4bK2
      ! b > p OK branch=z9hG4bK2 branch=z9hG4bK1 From-tag=x
    </example>
  </invariant>

  <invariant id="sip.branch-is-unique" severity="major" source="RFC 3261 §8.1.1.7">
    <title>A sender uses a branch again only to retransmit, cancel or acknowledge</title>
    <when message="request" where="not Method in {ACK, CANCEL} and first(branch)[0:7] == z9hG4bK">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src" within="$timeout"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src" within="$timeout">
      <require as="a new branch for a new request">
        not Call-ID != ${Call-ID} and not CSeq != ${CSeq} and not CSeq-method != ${CSeq-method}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      +500ms a > b INVITE
    </example>
    <example verdict="fail">
      a > b INVITE
      ! a > b BYE CSeq=2
    </example>
  </invariant>

  <invariant id="sip.invite-gets-response" severity="critical" source="RFC 3261 §8.2.6, §17.1.1.2">
    <title>An INVITE gets a response before its transaction times out</title>
    <when message="INVITE" where="msg.repeat == 0"/>
    <followed-by message="response" where="CSeq-method == INVITE" as="a response"
                 same="Call-ID CSeq first(branch) msg.dst=msg.src" within="$timeout"/>
    <example verdict="pass">
      a > b INVITE
      b > a Trying
    </example>
    <example verdict="fail">
      ! a > b INVITE
      +500ms a > b INVITE
    </example>
  </invariant>

  <invariant id="sip.request-gets-final-response" severity="critical" source="RFC 3261 §8.2.6, §17.1.2.2">
    <title>Any other request but ACK gets a final response before its transaction times out</title>
    <when message="request" where="not Method in {INVITE, ACK} and msg.repeat == 0"/>
    <followed-by message="final" as="a final response"
                 same="Call-ID CSeq CSeq-method first(branch) msg.dst=msg.src" within="$timeout"/>
    <example verdict="pass">
      a > b BYE
      b > a 481 CSeq-method=BYE
    </example>
    <example verdict="fail">
      ! a > b BYE
      b > a Trying CSeq-method=BYE
      +33s b > a OK CSeq-method=BYE
    </example>
  </invariant>

  <invariant id="sip.one-final-response" severity="critical" source="RFC 3261 §17.2.1, §17.2.2">
    <title>A transaction has one final response, apart from the 2xx of a forked INVITE</title>
    <when message="final" where="msg.repeat == 0 and not (Status lt 300 and CSeq-method == INVITE)"/>
    <not-preceded-by message="final" as="other final response"
                     same="Call-ID CSeq CSeq-method first(branch) msg.dst" within="$timeout">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a 486
      +500ms b > a 486
    </example>
    <example verdict="fail">
      b > a OK
      ! b > a 487
    </example>
  </invariant>

  <invariant id="sip.proxy-decrements-max-forwards" severity="major" source="RFC 3261 §16.6">
    <title>A proxy lowers Max-Forwards</title>
    <when message="request" where="count(branch) gt 1 and Max-Forwards">
      <preceded-by message="request" where="Max-Forwards and count(branch) + 1 == count(${branch})"
                   same="Method last(branch) msg.dst=msg.src" within="2s"/>
    </when>
    <preceded-by message="request" where="Max-Forwards and count(branch) + 1 == count(${branch})"
                 same="Method last(branch) msg.dst=msg.src" within="2s">
      <require as="a lower Max-Forwards than the proxy received">Max-Forwards gt ${Max-Forwards}</require>
    </preceded-by>
    <example verdict="pass">
      a > p INVITE
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1 Max-Forwards=69
    </example>
    <example verdict="fail">
      a > p INVITE
      ! p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
    </example>
  </invariant>

  <invariant id="sip.answer-copies-record-route" severity="critical" source="RFC 3261 §12.1.1">
    <title>A 2xx that starts a dialog keeps its request's Record-Route</title>
    <when message="2xx">
      <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag" same="CSeq-method first(branch) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag" same="CSeq-method first(branch) msg.src=msg.dst" within="$late">
      <require as="every Record-Route entry of the request">count(Record-Route) le count(${Record-Route})</require>
    </preceded-by>
    <example verdict="pass">
      p > b INVITE Record-Route=sip:p
      b > p OK Record-Route=sip:p
    </example>
    <example verdict="fail">
      p > b INVITE Record-Route=sip:p
      ! b > p OK
    </example>
  </invariant>
</part>
