<?xml version="1.0" encoding="UTF-8"?>
<part title="Targets and route sets">
  <param name="gives-contact"
         default="count(Contact-base) == 1 and msg.repeat == 0 and (Method or (Status lt 300 and count(branch) == 1))
                  and CSeq-method in {INVITE, UPDATE, SUBSCRIBE, NOTIFY, REFER, PRACK}">
    a filter for the messages whose Contact may become the target of a dialog
  </param>

  <invariant id="sip.answer-copies-record-route" severity="critical" source="RFC 3261 §12.1.1">
    <title>A response that starts a dialog keeps its request's Record-Route, in the same order</title>
    <when message="1xx 2xx" where="Status ge 200 or RSeq">
      <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag"
                   same="CSeq-method lower(first(branch)) msg.src=msg.dst"
                   within="$late"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE" where="Record-Route and not To-tag" same="CSeq-method lower(first(branch)) msg.src=msg.dst"
                 within="$late">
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
      The Contact is the one that reached the sender, so a proxy may have rewritten it. A request that is addressed to the
      record-routing proxy itself passes if the capture shows that proxy forward it.
    </description>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <!-- Left out: the ACK of a failure, a strict route, and what the next two rules judge. -->
      <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and (Contact-base == ${Request-URI-base}
               or ((Record-Route-host or ${Route}
                    or (sip.contact.user and not sip.contact.user == ${sip.r-uri.user} and not sip.contact.host == ${sip.r-uri.host}))
                   and not last(${Route-URI}) contains Contact-base))
        </require>
      </preceded-by>
      <!-- A Contact binds if it starts the dialog, if it is in a 2xx to a refresh, or once its own request is accepted. -->
      <any-of>
        <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require>
            not To-tag or (Status ge 200 and CSeq-method in {INVITE, UPDATE, SUBSCRIBE}) or (RSeq and ${Method} == PRACK)
            or (Contact-base == ${Request-URI-base} and not without(Contact-params, ${Request-URI-params}))
          </require>
        </preceded-by>
        <all-of>
          <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
            <require>Method in {INVITE, UPDATE, SUBSCRIBE}</require>
          </preceded-by>
          <any-of>
            <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID min(lower(tag)) max(lower(tag))" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
            <preceded-by message="2xx" where="CSeq-method in {UPDATE, SUBSCRIBE}" same="Call-ID Sender-tag msg.src" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
          </any-of>
        </all-of>
      </any-of>
    </when>
    <any-of>
      <preceded-by as="the peer's latest Contact" where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                   within="$ringing">
        <require as="the peer's latest Contact as the Request-URI, with all its parameters">
          Contact-base == ${Request-URI-base}
          and (Contact-base != ${Request-URI-base} or not without(Contact-params, ${Request-URI-params}))
        </require>
      </preceded-by>
      <all-of>
        <require>not Route and sip.r-uri.host == sip.to.host</require>
        <preceded-by as="the peer's latest Contact" where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                     within="$ringing">
          <require as="a proxy at that address which finds the way by itself">Record-Route-host == ${Request-URI-host}</require>
        </preceded-by>
        <followed-by message="request" as="the forwarded request" same="Call-ID CSeq-method lower(nth(branch, 2))=lower(first(branch))"
                     within="$prompt"/>
      </all-of>
    </any-of>
    <example verdict="pass">
      b > a OK Contact-base=sip:b@h Contact-params=ob
      a > b ACK Request-URI-base=sip:b@h Request-URI-params=ob
    </example>
    <example verdict="inconclusive" title="a refresh that was refused">
      a > b UPDATE CSeq=2 Contact-base=sip:a@new
      b > a 488 CSeq=2 CSeq-method=UPDATE
      b > a BYE From-tag=b To-tag=a Request-URI-base=sip:a@h Route=sip:p
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b@h Record-Route-host=p
      ! a > p ACK Request-URI-base=sip:b@p Route=sip:p
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b@h Contact-params=transport=tcp
      ! a > b ACK Request-URI-base=sip:b@h
    </example>
    <example verdict="fail" at-rest="false" title="the target was refreshed">
      a > b UPDATE CSeq=2 Contact-base=sip:a@new
      b > a OK CSeq=2 CSeq-method=UPDATE
      ! b > a BYE From-tag=b To-tag=a Request-URI-base=sip:a@h Route=sip:p
    </example>
  </invariant>

  <invariant id="sip.changed-target-is-source" severity="critical" source="RFC 3261 §12.2.1.1, §12.2.1.2">
    <title>Without a route set, a request names the host of the peer's latest Contact, or the address that it came from</title>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          Contact-base != ${Request-URI-base} and not Record-Route-host and not ${Route}
          and (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and (sip.contact.user == ${sip.r-uri.user} or not sip.contact.user)
        </require>
      </preceded-by>
      <!-- A Contact binds if it starts the dialog, if it is in a 2xx to a refresh, or once its own request is accepted. -->
      <any-of>
        <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require>
            not To-tag or (Status ge 200 and CSeq-method in {INVITE, UPDATE, SUBSCRIBE}) or (RSeq and ${Method} == PRACK)
            or (Contact-base == ${Request-URI-base} and not without(Contact-params, ${Request-URI-params}))
          </require>
        </preceded-by>
        <all-of>
          <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
            <require>Method in {INVITE, UPDATE, SUBSCRIBE}</require>
          </preceded-by>
          <any-of>
            <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID min(lower(tag)) max(lower(tag))" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
            <preceded-by message="2xx" where="CSeq-method in {UPDATE, SUBSCRIBE}" same="Call-ID Sender-tag msg.src" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
          </any-of>
        </all-of>
      </any-of>
    </when>
    <preceded-by as="the peer's latest Contact" where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                 within="$ringing">
      <require as="the peer's latest Contact as the Request-URI, or that Contact with its source address and port">
        Contact-base == ${Request-URI-base}
        or (msg.src == ${Request-URI-host} and (msg.sport == ${Request-URI-port} or (msg.sport == 5060 and not ${Request-URI-port})))
      </require>
    </preceded-by>
    <example verdict="pass" title="the caller corrects a Contact from behind a NAT">
      b > a OK Contact-base=sip:private
      a > b ACK Request-URI-base=sip:b Request-URI-host=b
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b:5070 msg.sport=5070
      ! a > b ACK Request-URI-base=sip:b Request-URI-host=b
    </example>
  </invariant>

  <invariant id="sip.refused-request-names-contact" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>A request that reaches the peer's host, and is not accepted, has the user of its Contact</title>
    <description>
      Another user breaks the RFC too, but most peers do not look at it, and the built-in scenarios of SIPp send one. So
      it fails only where the capture shows harm.
    </description>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          Contact-base != ${Request-URI-base} and not Record-Route-host and not ${Route}
          and (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and sip.contact.host == ${sip.r-uri.host}
          and not (sip.contact.user == ${sip.r-uri.user} or not sip.contact.user)
        </require>
      </preceded-by>
      <!-- A Contact binds if it starts the dialog, if it is in a 2xx to a refresh, or once its own request is accepted. -->
      <any-of>
        <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require>
            not To-tag or (Status ge 200 and CSeq-method in {INVITE, UPDATE, SUBSCRIBE}) or (RSeq and ${Method} == PRACK)
            or (Contact-base == ${Request-URI-base} and not without(Contact-params, ${Request-URI-params}))
          </require>
        </preceded-by>
        <all-of>
          <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
            <require>Method in {INVITE, UPDATE, SUBSCRIBE}</require>
          </preceded-by>
          <any-of>
            <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID min(lower(tag)) max(lower(tag))" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
            <preceded-by message="2xx" where="CSeq-method in {UPDATE, SUBSCRIBE}" same="Call-ID Sender-tag msg.src" within="$ringing">
              <since where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
            </preceded-by>
          </any-of>
        </all-of>
      </any-of>
    </when>
    <any-of>
      <preceded-by as="the peer's latest Contact" where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                   within="$ringing">
        <require as="the peer's latest Contact as the Request-URI">Contact-base == ${Request-URI-base}</require>
      </preceded-by>
      <all-of>
        <not-followed-by message="403 404 481" as="refusal" same="Call-ID CSeq" within="$prompt">
          <until message="final" same="Call-ID CSeq"/>
        </not-followed-by>
        <not-followed-by message="request 2xx" where="msg.repeat == 1" as="a retransmission" count="3" same="Call-ID CSeq"
                         within="$prompt">
          <until message="final" where="msg.repeat == 0" same="Call-ID"/>
        </not-followed-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      b > a OK Contact-base=sip:u@b sip.contact.user=u sip.contact.host=b
      a > b BYE CSeq=2 Request-URI-base=sip:v@b sip.r-uri.host=b
      b > a OK CSeq=2 CSeq-method=BYE
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:u@b sip.contact.user=u sip.contact.host=b
      ! a > b BYE CSeq=2 Request-URI-base=sip:v@b sip.r-uri.host=b
      b > a 481 CSeq=2 CSeq-method=BYE
    </example>
  </invariant>

  <invariant id="sip.caller-follows-route-set" severity="critical" source="RFC 3261 §12.1.2, §12.2.1.1">
    <title>The caller's requests have the Record-Route of the answer as their Route, in reverse order</title>
    <description>
      One more entry is allowed, for an outbound proxy. A first entry with a private address may be replaced, as is done
      for NAT. Of a strict route only the length is checked.
    </description>
    <when message="request" where="To-tag and Method != CANCEL and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                   within="$ringing">
        <require>Method == INVITE</require>
      </preceded-by>
      <any-of>
        <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                     within="$dialog"/>
        <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <require>Status lt 200</require>
        </preceded-by>
      </any-of>
      <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and (not Status lt 200 or Record-Route-host)
        </require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="1xx 2xx" where="CSeq-method == INVITE and count(branch) == 1 and (Status ge 200 or Record-Route)"
                   as="the response that started the dialog" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1"
                     same="Call-ID lower(From-tag) msg.src=msg.dst"
                     within="$ringing">
          <require>CSeq == ${CSeq}</require>
        </preceded-by>
        <require as="that response's Record-Route as the Route, last entry first">
          count(${Route-URI}) ge count(Record-Route-URI)
          and count(${Route-URI}) le count(Record-Route-URI) + 1
          and (not Record-Route-URI or count(${Route-URI}) lt count(Record-Route-URI)
               or join(${Route-URI}) contains join(reverse(Record-Route-URI))
               or (last(Record-Route-host) matches $private and not Record-Route-host == first(${Route-host}))
               or not last(Record-Route-URI) contains ";lr")
        </require>
      </preceded-by>
      <all-of>
        <require>not Route and sip.r-uri.host == sip.to.host</require>
        <preceded-by as="the peer's latest Contact" where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                     within="$ringing">
          <require as="a proxy at that address which finds the way by itself">Record-Route-host == ${Request-URI-host}</require>
        </preceded-by>
        <followed-by message="request" as="the forwarded request" same="Call-ID CSeq-method lower(nth(branch, 2))=lower(first(branch))"
                     within="$prompt"/>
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
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                   within="$ringing"/>
      <!-- Left out: the ACK of a failure, and what the proxy itself sends from the callee's address. -->
      <preceded-by where="$gives-contact" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
        <require>
          (${Method} != ACK or (Status ge 200 and CSeq == ${CSeq} and CSeq-method == INVITE))
          and not (first(Record-Route-host) == ${Via-host}
                   and (first(Record-Route-port) == ${Via-port} or (not Record-Route-port and not ${Via-port} != 5060)))
        </require>
      </preceded-by>
      <!-- If several forks reached this node, the request may belong to an earlier one. -->
      <any-of>
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                     within="$ringing">
          <require>not ${Route-URI} or join(Record-Route-URI) == join(${Route-URI})</require>
        </preceded-by>
        <not-preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag"
                         same="Call-ID join(Record-Route-URI)=join(Route-URI) msg.dst=msg.src" within="$ringing">
          <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"/>
        </not-preceded-by>
      </any-of>
    </when>
    <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                 within="$ringing">
      <require as="that request's Record-Route as the Route, in the same order">count(${Route-URI}) ge count(Record-Route-URI)
               and count(${Route-URI}) le count(Record-Route-URI) + 1
               and (not Record-Route-URI or count(${Route-URI}) lt count(Record-Route-URI)
                    or join(${Route-URI}) contains join(Record-Route-URI)
                    or (first(Record-Route-host) matches $private and not Record-Route-host == first(${Route-host}))
                    or not first(Record-Route-URI) contains ";lr")</require>
    </preceded-by>
    <example verdict="pass">
      q > b INVITE Contact-base=sip:a Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      b > q BYE From-tag=b To-tag=a Route-URI=sip:q;lr Route-URI=sip:p;lr
    </example>
    <example verdict="fail" at-rest="false">
      q > b INVITE Contact-base=sip:a Record-Route-URI=sip:q;lr Record-Route-URI=sip:p;lr
      ! b > a BYE From-tag=b To-tag=a
    </example>
  </invariant>

  <invariant id="sip.subscriber-follows-route-set" severity="major" source="RFC 3261 §12.2.1.1; RFC 6665 §4.4.1">
    <title>A SUBSCRIBE in a dialog has a Route if its NOTIFY had a Record-Route</title>
    <when message="SUBSCRIBE" where="To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="NOTIFY" where="Record-Route" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing"/>
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                   within="$ringing">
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

  <invariant id="sip.refused-request-adds-no-route" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>In a dialog without a route set, a request that is refused has no Route</title>
    <description>Many clients add their outbound proxy and get through, so it fails only where the capture shows harm.</description>
    <when message="request" where="To-tag and Route and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <any-of>
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src"
                     within="$ringing">
          <require>not Record-Route-URI</require>
        </preceded-by>
        <preceded-by message="1xx 2xx" where="CSeq-method == INVITE and count(branch) == 1 and (Status ge 200 or Record-Route)"
                     same="Call-ID Sender-tag=Receiver-tag msg.dst=msg.src" within="$ringing">
          <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1"
                       same="Call-ID lower(From-tag) msg.src=msg.dst" within="$ringing">
            <require>CSeq == ${CSeq}</require>
          </preceded-by>
          <require>not Record-Route-URI</require>
        </preceded-by>
      </any-of>
    </when>
    <not-followed-by message="403 404 482 483" as="refusal of its Route" same="Call-ID CSeq-method lower(first(branch))"
                     within="$timeout">
      <until message="final" same="Call-ID CSeq-method lower(first(branch))"/>
    </not-followed-by>
    <example verdict="pass">
      a > p INVITE
      p > a OK
      a > p BYE CSeq=2 Route=sip:p
      p > a OK CSeq=2 CSeq-method=BYE
    </example>
    <example verdict="fail" at-rest="false">
      a > p INVITE
      p > a OK
      ! a > p BYE CSeq=2 Route=sip:p
      p > a 404 CSeq=2 CSeq-method=BYE
    </example>
  </invariant>

  <invariant id="sip.answer-keeps-updated-contact" severity="major" source="RFC 3311 §5.1">
    <title>A callee that changed its Contact with an early UPDATE gives the new one in its 2xx</title>
    <when message="2xx" where="CSeq-method == INVITE and Contact-base and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="UPDATE 2xx" where="CSeq-method == UPDATE and Contact-base" same="Call-ID Sender-tag msg.src msg.dst"
                   within="$setup">
        <preceded-by message="1xx" where="Contact-base" same="Call-ID Sender-tag msg.src msg.dst" within="$setup">
          <require>Contact-base != ${Contact-base}</require>
        </preceded-by>
      </preceded-by>
      <preceded-by message="2xx" where="CSeq-method == UPDATE" same="Call-ID" within="$setup">
        <since message="INVITE" where="msg.repeat == 0" same="lower(first(branch)) msg.src=msg.dst"/>
      </preceded-by>
    </when>
    <preceded-by message="UPDATE 2xx" where="CSeq-method == UPDATE and Contact-base" same="Call-ID Sender-tag msg.src msg.dst"
                 within="$setup">
      <require as="the Contact of the UPDATE">Contact-base == ${Contact-base}</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 183 Contact-base=sip:old
      b > a OK CSeq=2 CSeq-method=UPDATE Contact-base=sip:new
      b > a OK Contact-base=sip:new
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 183 Contact-base=sip:old
      b > a OK CSeq=2 CSeq-method=UPDATE Contact-base=sip:new
      ! b > a OK Contact-base=sip:old
    </example>
  </invariant>
</part>
