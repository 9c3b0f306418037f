<?xml version="1.0" encoding="UTF-8"?>
<part title="ACK">
  <invariant id="sip.ack-follows-final" severity="major" source="RFC 3261 §13.2.2.4, §17.1.1.3">
    <title>An ACK acknowledges a final response to its INVITE</title>
    <when message="ACK"/>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID CSeq lower(From-tag)"
                 within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! a > b ACK
      b > a OK
      ! a > b ACK CSeq=2
    </example>
    <example verdict="pass" title="the case of a tag does not count">
      a > b INVITE
      b > a OK From-tag=A
      a > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.ack-has-tag-of-response" severity="critical" source="RFC 3261 §12.2.1.1, §17.1.1.3">
    <title>An ACK has the To tag of the response that it acknowledges</title>
    <when message="ACK">
      <preceded-by message="final" where="CSeq-method == INVITE and To-tag" same="Call-ID CSeq msg.dst=msg.src" within="$timeout"/>
    </when>
    <require as="the response's tag in To">To-tag</require>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID lower(To-tag)"
                 within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass" title="two forks answer">
      p > a OK
      p > a OK To-tag=c
      a > p ACK
      a > p ACK To-tag=c
    </example>
    <example verdict="fail">
      b > a OK
      ! a > b ACK To-tag=x
      ! a > b ACK To-tag=
    </example>
  </invariant>

  <invariant id="sip.ack-of-failure-keeps-branch" severity="major" source="RFC 3261 §17.1.1.3">
    <title>The ACK of a failure response has the INVITE's branch</title>
    <when message="ACK">
      <preceded-by message="failure" where="CSeq-method == INVITE"
                   same="Call-ID CSeq lower(To-tag) msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="INVITE" same="Call-ID CSeq lower(first(branch)) msg.src" within="$ringing">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      a > b INVITE
      b > a 486
      ! a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="pass" title="the fault is in the response">
      a > b INVITE
      b > a 486 branch=
      a > b ACK
    </example>
  </invariant>

  <invariant id="sip.ack-of-failure-copies-invite" severity="major" source="RFC 3261 §17.1.1.3">
    <title>The ACK of a failure response has the INVITE's Request-URI and Route</title>
    <when message="ACK">
      <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup"/>
      <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst=msg.src" within="$timeout">
        <require>Status ge 300</require>
      </preceded-by>
    </when>
    <preceded-by message="INVITE" same="lower(first(branch)) msg.src" within="$setup">
      <require as="the INVITE's Request-URI and Route">(Request-URI == ${Request-URI}
                or (Request-URI-base == ${Request-URI-base} and not without(Request-URI-params, ${Request-URI-params})))
               and (not Route-URI or join(Route-URI) == join(${Route-URI}))</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Route-URI=sip:p;lr
      b > a 486
      a > b ACK Route-URI=sip:p;lr
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Route-URI=sip:p;lr
      b > a 486
      ! a > b ACK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 486
      ! a > b ACK Request-URI=sip:contact
    </example>
  </invariant>

  <invariant id="sip.ack-of-answer-has-new-branch" severity="minor" source="RFC 3261 §8.1.1.7, §13.2.2.4">
    <title>The ACK of a 2xx is a new transaction, with a branch of its own</title>
    <when message="ACK" where="count(branch) == 1 and first(branch)[0:7] == z9hG4bK">
      <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID CSeq lower(To-tag) msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID CSeq lower(To-tag) msg.dst=msg.src" within="$timeout">
      <require as="another branch than the INVITE's">not lower(first(branch)) == lower(first(${branch}))</require>
    </preceded-by>
    <example verdict="pass">
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK
      ! a > b ACK
    </example>
  </invariant>

  <invariant id="sip.failure-gets-ack" severity="major" source="RFC 3261 §17.1.1.3">
    <title>A failure response to INVITE is acknowledged</title>
    <when message="failure" where="CSeq-method == INVITE and msg.repeat == 0"/>
    <followed-by message="ACK" same="Call-ID CSeq msg.src=msg.dst" within="$timeout"/>
    <any-of>
      <followed-by message="ACK" same="Call-ID CSeq msg.src=msg.dst" within="$prompt"/>
      <not-followed-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="6" within="$timeout">
        <until message="ACK" as="an ACK" same="Call-ID CSeq msg.src=msg.dst"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      b > p 486 branch=z9hG4bK2 branch=z9hG4bK1
      ! p > a 486
      p > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false" title="the retransmissions are proof">
      ! b > a 486
      +500ms b > a 486
      +1s b > a 486
      +2s b > a 486
      +4s b > a 486
      +4s b > a 486
      +4s b > a 486
    </example>
  </invariant>

  <invariant id="sip.answer-gets-ack" severity="critical" source="RFC 3261 §13.2.2.4">
    <title>A 2xx response to INVITE is acknowledged</title>
    <when message="2xx"
          where="CSeq-method == INVITE and msg.repeat == 0 and To-tag
                 and (count(branch) == 1 or Record-Route-host == first(Via-host))">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
    </when>
    <followed-by message="ACK" same="Call-ID CSeq lower(To-tag)" within="$timeout"/>
    <any-of>
      <followed-by message="ACK" same="Call-ID CSeq lower(To-tag)" within="$prompt"/>
      <not-followed-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="6" within="$timeout">
        <until message="ACK" as="an ACK" same="Call-ID CSeq lower(To-tag)"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail">
      ! b > a OK
      +500ms b > a OK
    </example>
    <example verdict="fail" at-rest="false" title="with a T1 of 100 ms the callee gives up after 6.4 s">
      a > b INVITE
      ! b > a OK
      +100ms b > a OK
      +200ms b > a OK
      +400ms b > a OK
      +800ms b > a OK
      +1600ms b > a OK
      +3200ms b > a OK
    </example>
    <example verdict="fail" title="behind a proxy">! b > p OK branch=z9hG4bK2 branch=z9hG4bK1 Record-Route=sip:p Record-Route-host=p Via-host=p</example>
    <example verdict="inconclusive" title="the ACK goes around the proxy">
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
  </invariant>

  <invariant id="sip.ack-reaches-callee" severity="critical" source="RFC 3261 §13.3.1.4, §16.6">
    <title>The ACK is passed on to each node that keeps sending the 2xx</title>
    <description>
      The fifth transmission is judged, which proves that the callee still waits. If the capture should have an ACK and
      has none at all, sip.answer-gets-ack fails instead.
    </description>
    <when message="2xx" where="CSeq-method == INVITE and msg.repeat == 1">
      <preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                   same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="3" within="$timeout"/>
      <not-preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="4" within="$timeout">
        <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1"
                    same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
      </not-preceded-by>
      <any-of>
        <preceded-by message="ACK" same="Call-ID CSeq" within="$timeout"/>
        <preceded-by message="2xx"
                     where="CSeq-method == INVITE and msg.repeat == 1 and count(branch) gt 1
                            and not Record-Route-host == first(Via-host)" same="Call-ID CSeq lower(To-tag) msg.src msg.dst"
                     within="$timeout"/>
      </any-of>
    </when>
    <preceded-by message="ACK" same="Call-ID CSeq msg.dst=msg.src" within="$timeout">
      <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      b > a OK
      +500ms b > a OK
      +1s b > a OK
      +2s b > a OK
      a > b ACK
      +4s b > a OK
    </example>
    <example verdict="fail" at-rest="false" title="the proxy drops the ACK">
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      a > p ACK
      +500ms b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      +1s b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      +2s b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      ! +4s b > p OK branch=z9hG4bK2 branch=z9hG4bK1
    </example>
    <example verdict="fail" at-rest="false" title="the ACK goes to another address">
      b > a OK
      a > private ACK
      +500ms b > a OK
      +1s b > a OK
      +2s b > a OK
      ! +4s b > a OK
    </example>
  </invariant>

  <invariant id="sip.ack-stops-response" severity="critical" source="RFC 3261 §13.3.1.4, §17.2.1">
    <title>A final response to INVITE stops once its ACK has been sent</title>
    <description>
      The fifth transmission is judged. Three ACKs or more had no effect: they are lost or misrouted beyond the probe, or
      the callee does not accept them. A response that a proxy is seen to forward is judged on the hop that it came from.
    </description>
    <when message="final" where="CSeq-method == INVITE and msg.repeat == 1">
      <not-preceded-by message="2xx" where="CSeq-method == INVITE and msg.repeat == 1 and count(branch) gt 1"
                       same="Call-ID lower(nth(branch, 2))=lower(first(branch))" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
      <preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                   same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="3" within="$timeout"/>
      <not-preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="4" within="$timeout">
        <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1"
                    same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <not-preceded-by message="ACK" as="an ACK without effect" same="Call-ID CSeq lower(To-tag) msg.dst=msg.src" count="3" within="$timeout">
      <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
    </not-preceded-by>
    <example verdict="pass" title="a late ACK crosses the 200">
      a > b INVITE
      b > a OK
      +500ms b > a OK
      +1s b > a OK
      +2s b > a OK
      a > b ACK
      +4s b > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a OK
      a > b ACK
      +500ms b > a OK
      a > b ACK
      +1s b > a OK
      a > b ACK
      +2s b > a OK
      a > b ACK
      ! +4s b > a OK
    </example>
  </invariant>

  <invariant id="sip.repeated-response-gets-ack" severity="critical" source="RFC 3261 §13.2.2.4, §17.1.1.2">
    <title>A final response to INVITE that comes again is acknowledged again</title>
    <description>One retransmission may cross the ACK, so the rule fails only if two more follow.</description>
    <when message="final" where="CSeq-method == INVITE and msg.repeat == 1">
      <preceded-by message="ACK" same="Call-ID CSeq lower(To-tag) msg.src=msg.dst" within="$timeout"/>
    </when>
    <any-of>
      <followed-by message="ACK" same="Call-ID CSeq lower(To-tag) msg.src=msg.dst" within="$prompt"/>
      <not-followed-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="2" within="$timeout">
        <until message="ACK" as="an ACK" same="Call-ID CSeq lower(To-tag) msg.src=msg.dst"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      b > a OK
      a > b ACK
      +500ms b > a OK
      a > b ACK
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK
      a > b ACK
      ! +500ms b > a OK
      +1s b > a OK
      +2s b > a OK
      +4s a > b BYE
    </example>
  </invariant>

  <invariant id="sip.unacknowledged-answer-is-reachable" severity="critical" source="RFC 3261 §12.1.1, §16.6">
    <title>A 2xx that gets no ACK does not name a private address to a public peer</title>
    <description>
      This is the usual cause of a call that drops after 32 s. A private address alone is no fault, as many peers correct
      it.
    </description>
    <when message="2xx" where="CSeq-method == INVITE and msg.repeat == 1">
      <preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                   same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="3" within="$timeout"/>
      <not-preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                       same="Call-ID CSeq lower(To-tag) msg.src msg.dst" count="4" within="$timeout">
        <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1"
                    same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
      </not-preceded-by>
      <preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" as="the same response"
                   same="Call-ID CSeq lower(To-tag) msg.src msg.dst" within="$timeout">
        <require>
          (first(Via-host) matches "^[0-9.]+$" and not first(Via-host) matches $private)
          or (count(branch) == 1 and sip.Via.received and not sip.Via.received matches $private)
        </require>
      </preceded-by>
      <not-preceded-by message="ACK" same="Call-ID CSeq msg.dst=msg.src" within="$timeout">
        <started-by message="final" where="CSeq-method == INVITE and msg.repeat == 1"
                    same="Call-ID CSeq lower(To-tag) msg.src msg.dst"/>
      </not-preceded-by>
    </when>
    <require as="a Contact that the peer can send its ACK to, not a private address">
      not sip.contact.host matches $private or (Record-Route and count(branch) == 1)
    </require>
    <require as="a Record-Route that the caller can send its ACK to, not a private address">
      count(branch) gt 1 or not last(Record-Route-host) matches $private
    </require>
    <example verdict="pass">
      b > a OK Via-host=192.0.2.1 sip.contact.host=198.51.100.1
      b > a OK Via-host=192.0.2.1 sip.contact.host=198.51.100.1
      b > a OK Via-host=192.0.2.1 sip.contact.host=198.51.100.1
      b > a OK Via-host=192.0.2.1 sip.contact.host=198.51.100.1
      b > a OK Via-host=192.0.2.1 sip.contact.host=198.51.100.1
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Via-host=192.0.2.1 sip.contact.host=10.0.0.7
      b > a OK Via-host=192.0.2.1 sip.contact.host=10.0.0.7
      b > a OK Via-host=192.0.2.1 sip.contact.host=10.0.0.7
      b > a OK Via-host=192.0.2.1 sip.contact.host=10.0.0.7
      ! b > a OK Via-host=192.0.2.1 sip.contact.host=10.0.0.7
    </example>
  </invariant>
</part>
