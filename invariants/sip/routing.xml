<?xml version="1.0" encoding="UTF-8"?>
<part title="Targets and route sets">
  <invariant id="sip.answer-copies-record-route" severity="critical" source="RFC 3261 §12.1.1">
    <title>A response that starts a dialog keeps its request's Record-Route, in the same order</title>
    <when message="1xx 2xx" where="Status ge 200 or RSeq">
      <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag" same="CSeq-method first(branch) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag" same="CSeq-method first(branch) msg.src=msg.dst" within="$late">
      <require as="every Record-Route entry of the request, unchanged and in order">
        count(Record-Route) le count(${Record-Route})
        and (not Record-Route-URI or join(${Record-Route-URI}) contains join(Record-Route-URI))
      </require>
    </preceded-by>
    <example verdict="pass">
      p > b INVITE Record-Route=sip:p
      b > p OK Record-Route=sip:p
    </example>
    <example verdict="fail" at-rest="false">
      p > b INVITE Record-Route=sip:p
      ! b > p OK
    </example>
    <example verdict="fail" at-rest="false">
      q > b INVITE Record-Route=sip:q Record-Route=sip:p Record-Route-URI=@Record-Route
      ! b > q OK Record-Route=sip:p Record-Route=sip:q Record-Route-URI=@Record-Route
    </example>
  </invariant>

  <invariant id="sip.request-goes-to-target" severity="critical" source="RFC 3261 §12.2.1.1, §12.2.1.2, §19.1.5; RFC 6141 §4.6, §4.7">
    <title>A request in a dialog is addressed to the peer's latest Contact</title>
    <description>
      The Contact is the one that reached the sender, so a proxy may have rewritten it. Without a route set, the sender
      may put the address that the Contact came from in its place. A strict route has the Contact last in Route.
    </description>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <!-- Left out: the ACK of a failure, and a new Contact that the request may have crossed or that need not count. -->
      <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
      where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
             and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
      same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and (Contact-base == ${Request-URI-base} or not To-tag or (Status and ${Method} in {ACK, PRACK})
               or (CSeq-method in {INVITE, UPDATE, SUBSCRIBE} and not Status lt 200 and ${msg.time} - msg.time gt 0.5))
        </require>
      </preceded-by>
      <not-preceded-by message="failure" where="CSeq-method in {INVITE, UPDATE, SUBSCRIBE}"
                       same="Call-ID Sender-tag msg.src" within="$ringing">
        <since message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx"
        where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
               and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
        same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
      </not-preceded-by>
    </when>
    <any-of>
      <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
      where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
             and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
      same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require as="the peer's latest Contact as the Request-URI, with all its parameters">
          (Contact-base == ${Request-URI-base} and not without(Contact-params, ${Request-URI-params}))
          or last(${Route-URI}) contains Contact-base
          or (not Record-Route and not ${Route} and msg.src == ${Request-URI-host}
              and (msg.sport == ${Request-URI-port} or (msg.sport == 5060 and not ${Request-URI-port}))
              and (not sip.contact.user or (Contact-base != ${Request-URI-base} and sip.contact.user == ${sip.r-uri.user})))
        </require>
      </preceded-by>
      <all-of>
        <require>not Route and Request-URI-host == msg.dst</require>
        <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
        where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
               and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
        same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require as="a proxy at that address which finds the way by itself">Record-Route-host == ${msg.dst}</require>
        </preceded-by>
        <followed-by message="request" as="the forwarded request" same="Call-ID CSeq-method nth(branch, 2)=first(branch)" within="$prompt"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      b > a OK Contact-base=sip:b@h Contact-params=ob
      a > b ACK Request-URI-base=sip:b@h Request-URI-params=ob
    </example>
    <example verdict="pass" title="the caller corrects a Contact from behind a NAT">
      b > a OK Contact-base=sip:u@private sip.contact.user=u
      a > b ACK Request-URI-base=sip:u@b Request-URI-host=b sip.r-uri.user=u
    </example>
    <example verdict="inconclusive" title="a refresh that was refused">
      a > b INVITE Contact-base=sip:a@h
      a > b INVITE To-tag=b CSeq=2 Contact-base=sip:a@new
      b > a 488 CSeq=2
      +1s b > a BYE From-tag=b To-tag=a Request-URI-base=sip:a@h
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b@h
      ! a > b ACK Request-URI-base=sip:b@example.com
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b@h Contact-params=transport=tcp
      ! a > b ACK Request-URI-base=sip:b@h
    </example>
    <example verdict="fail" at-rest="false" title="the target was refreshed">
      a > b INVITE Contact-base=sip:a@h
      a > b UPDATE CSeq=2 Contact-base=sip:a@new
      ! +1s b > a BYE From-tag=b To-tag=a Request-URI-base=sip:a@h
    </example>
  </invariant>

  <invariant id="sip.caller-follows-route-set" severity="critical" source="RFC 3261 §12.1.2, §12.2.1.1">
    <title>The caller's requests have the Record-Route of the answer as their Route, in reverse order</title>
    <description>
      One more entry is allowed, for an outbound proxy. The first entry may be replaced by the address that the response
      came from, as is done for NAT. A strict router is named in the Request-URI.
    </description>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID From-tag msg.src" within="$ringing">
        <require>Method == INVITE</require>
      </preceded-by>
      <any-of>
        <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE"
        same="Call-ID min(lower(tag)) max(lower(tag))" within="$dialog"/>
        <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
        where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
               and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
        same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require>Status lt 200</require>
        </preceded-by>
      </any-of>
      <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
      where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
             and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
      same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and (not Status lt 200 or Record-Route)
        </require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="1xx 2xx" where="CSeq-method == INVITE and count(branch) == 1 and (Status ge 200 or Record-Route)"
                   as="the response that started the dialog" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1"
                     same="Call-ID From-tag msg.src=msg.dst" within="$ringing">
          <require>CSeq == ${CSeq}</require>
        </preceded-by>
        <require as="that response's Record-Route as the Route, last entry first">
          (not Record-Route-URI and count(${Route-URI}) le 1)
          or (join(${Route-URI}) contains join(reverse(Record-Route-URI)) and count(${Route-URI}) le count(Record-Route-URI) + 1)
          or (count(${Route-URI}) == count(Record-Route-URI)
              and ((first(${Route-host}) == msg.src and last(Record-Route-host) != msg.src
                    and (count(Record-Route-URI) == 1 or last(${Route-URI}) == first(Record-Route-URI)))
                   or (not last(Record-Route-URI) contains ";lr" and last(Record-Route-URI) contains ${Request-URI-base})))
        </require>
      </preceded-by>
      <all-of>
        <require>not Route and Request-URI-host == msg.dst</require>
        <preceded-by message="INVITE UPDATE SUBSCRIBE NOTIFY REFER 1xx 2xx" as="the peer's latest Contact"
        where="count(Contact-base) == 1 and msg.repeat == 0 and (Method or count(branch) == 1)
               and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER}"
        same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require as="a proxy at that address which finds the way by itself">Record-Route-host == ${msg.dst}</require>
        </preceded-by>
        <followed-by message="request" as="the forwarded request" same="Call-ID CSeq-method nth(branch, 2)=first(branch)" within="$prompt"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > p INVITE
      p > a OK Contact-base=sip:b Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      a > p ACK Route-URI=sip:p;lr Route-URI=sip:q;lr
    </example>
    <example verdict="pass" title="an outbound proxy">
      a > p INVITE
      p > a OK Contact-base=sip:b
      a > p ACK Route-URI=sip:p;lr
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE
      p > a OK Contact-base=sip:b Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      ! a > p ACK Route-URI=sip:q;lr Route-URI=sip:p;lr
    </example>
    <example verdict="fail" at-rest="false" title="a re-INVITE does not change the route set">
      a > p INVITE
      p > a OK Contact-base=sip:b Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      p > a OK CSeq=2 Contact-base=sip:b
      ! a > b BYE CSeq=3
    </example>
  </invariant>

  <invariant id="sip.callee-follows-route-set" severity="critical" source="RFC 3261 §12.1.1, §12.2.1.1">
    <title>The callee's requests have the Record-Route of the first request as their Route</title>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
      <require as="that request's Record-Route as the Route, in the same order">(not Record-Route-URI and count(${Route-URI}) le 1)
               or (join(${Route-URI}) contains join(Record-Route-URI) and count(${Route-URI}) le count(Record-Route-URI) + 1)
               or (count(${Route-URI}) == count(Record-Route-URI)
                   and ((first(${Route-host}) == msg.src and first(Record-Route-host) != msg.src
                         and (count(Record-Route-URI) == 1 or last(${Route-URI}) == last(Record-Route-URI)))
                        or (not first(Record-Route-URI) contains ";lr" and first(Record-Route-URI) contains ${Request-URI-base})))</require>
    </preceded-by>
    <example verdict="pass">
      q > b INVITE Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      b > q BYE From-tag=b To-tag=a Route-URI=sip:q;lr Route-URI=sip:p;lr
    </example>
    <example verdict="fail" at-rest="false">
      q > b INVITE Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      ! b > a BYE From-tag=b To-tag=a
    </example>
  </invariant>

  <invariant id="sip.subscriber-follows-route-set" severity="major" source="RFC 3261 §12.2.1.1; RFC 6665 §4.4.1">
    <title>A SUBSCRIBE in a dialog has a Route if its NOTIFY had a Record-Route</title>
    <when message="SUBSCRIBE" where="To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="NOTIFY" where="Record-Route" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing"/>
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID From-tag msg.src" within="$ringing">
        <require>Method == SUBSCRIBE</require>
      </preceded-by>
    </when>
    <preceded-by message="NOTIFY" where="Record-Route" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
      <require as="a Route entry for each in the NOTIFY's Record-Route">count(${Route}) ge count(Record-Route)</require>
    </preceded-by>
    <example verdict="pass">
      a > p SUBSCRIBE
      p > a NOTIFY From-tag=b To-tag=a Record-Route=sip:p
      a > p SUBSCRIBE To-tag=b CSeq=2 Route=sip:p
    </example>
    <example verdict="fail" at-rest="false">
      a > p SUBSCRIBE
      p > a NOTIFY From-tag=b To-tag=a Record-Route=sip:p
      ! a > b SUBSCRIBE To-tag=b CSeq=2
    </example>
  </invariant>
</part>
