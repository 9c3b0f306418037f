<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="SIP: what RFC 3261, 3262, 3264, 3311, 3515 and 6665 require">
  <description>
    These hold wherever the capture was made. A transaction is told by its top Via branch and not by addresses, so
    several hops, forks and nodes on one address stay apart. Rules about what a user agent does in order look only at
    messages with one Via, since a proxy may reorder or re-send what it forwards. Rules that wait for a message in the
    dialog leave out responses that passed a proxy which does not record-route, since the dialog then goes around it.
  </description>

  <param name="timeout" default="32s">64 times T1: how long a transaction waits</param>
  <param name="late" default="64s">how late a response or an ACK may still be matched</param>
  <param name="setup" default="4m">how far back an INVITE is compared with what follows from it</param>
  <param name="ringing" default="1h">the longest that an INVITE stays unanswered</param>
  <param name="dialog" default="24h">the longest that a call or subscription goes without a refresh</param>

  <example-defaults>
    Call-ID=c From-tag=a CSeq=1 branch=z9hG4bK1 tag=@From-tag tag=@To-tag msg.sport=5060 msg.dport=5060
    sip.Via=v sip.From=f sip.To=t sip.CSeq=n From=sip:a To=sip:b
  </example-defaults>
  <example-defaults message="request">CSeq-method=@msg.name Max-Forwards=70 Request-URI=sip:b</example-defaults>
  <example-defaults message="ACK BYE PRACK UPDATE INFO">To-tag=b</example-defaults>
  <example-defaults message="response">CSeq-method=INVITE To-tag=b</example-defaults>

  <!-- The form of a message -->

  <invariant id="sip.well-formed" severity="major" source="RFC 3261 §7, §18.3, §25.1">
    <title>A message follows the grammar, and its body is as long as it says</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">a > b INVITE</example>
    <example verdict="fail">a > b INVITE msg.malformed="no empty line ends the headers"</example>
  </invariant>

  <invariant id="sip.request-has-mandatory-headers" severity="minor" source="RFC 3261 §8.1.1">
    <title>A request has To, From, CSeq, Call-ID, Max-Forwards and Via</title>
    <when message="request"/>
    <require as="all six mandatory headers">sip.To and sip.From and sip.CSeq and Call-ID and Max-Forwards and sip.Via</require>
    <example verdict="pass">a > b OPTIONS</example>
    <example verdict="fail">a > b OPTIONS Max-Forwards=</example>
  </invariant>

  <invariant id="sip.response-has-mandatory-headers" severity="critical" source="RFC 3261 §8.2.6.2">
    <title>A response has To, From, CSeq, Call-ID and Via</title>
    <when message="response"/>
    <require as="all five mandatory headers">sip.To and sip.From and sip.CSeq and Call-ID and sip.Via</require>
    <example verdict="pass">b > a OK</example>
    <example verdict="fail">b > a OK Call-ID=</example>
  </invariant>

  <invariant id="sip.single-headers-once" severity="minor" source="RFC 3261 §7.3.1">
    <title>A header that is no list comes only once</title>
    <when/>
    <require as="at most one each of To, From, CSeq, Call-ID, Max-Forwards and Content-Length">
      count(sip.To) le 1 and count(sip.From) le 1 and count(sip.CSeq) le 1 and count(Call-ID) le 1
      and count(Max-Forwards) le 1 and count(Content-Length) le 1
    </require>
    <require as="at most one each of Content-Type, User-Agent and Server">
      count(Content-Type) le 1 and count(sip.User-Agent) le 1 and count(sip.Server) le 1
    </require>
    <example verdict="pass">a > b INVITE</example>
    <example verdict="fail">a > b INVITE Call-ID=c Call-ID=d</example>
    <example verdict="fail">a > b INVITE sip.User-Agent=x sip.User-Agent=x</example>
  </invariant>

  <invariant id="sip.cseq-fits-request" severity="major" source="RFC 3261 §8.1.1.5">
    <title>A request's CSeq has its method, and a number below 2^31</title>
    <when message="request" where="sip.CSeq"/>
    <require as="the request's own method in CSeq">CSeq-method == Method</require>
    <require as="a CSeq number below 2^31">CSeq lt 2147483648</require>
    <example verdict="pass">a > b BYE CSeq=2147483647</example>
    <example verdict="fail">a > b BYE CSeq-method=INVITE</example>
    <example verdict="fail">a > b BYE CSeq=2147483648</example>
  </invariant>

  <invariant id="sip.branch-has-cookie" severity="minor" source="RFC 3261 §8.1.1.7">
    <title>A request's top Via has a branch that starts with z9hG4bK</title>
    <when message="request" where="sip.Via"/>
    <require as="a branch that starts with z9hG4bK">first(branch)[0:7] == "z9hG4bK"</require>
    <example verdict="pass">p > b INVITE branch=z9hG4bK2 branch=old</example>
    <example verdict="fail">a > b INVITE branch=1234567890</example>
    <example verdict="fail">a > b INVITE branch=</example>
  </invariant>

  <invariant id="sip.from-has-tag" severity="minor" source="RFC 3261 §8.1.1.3">
    <title>A request's From has a tag</title>
    <when message="request" where="sip.From"/>
    <require as="a tag in From">From-tag</require>
    <example verdict="pass">a > b INVITE</example>
    <example verdict="fail">a > b INVITE From-tag=</example>
  </invariant>

  <invariant id="sip.response-has-to-tag" severity="minor" source="RFC 3261 §8.2.6.2">
    <title>A response other than 100 has a tag in To</title>
    <when message="response" where="Status != 100 and sip.To"/>
    <require as="a tag in To">To-tag</require>
    <example verdict="pass">
      b > a Trying To-tag=
      b > a Ringing
    </example>
    <example verdict="fail">b > a Ringing To-tag=</example>
  </invariant>

  <invariant id="sip.dialog-request-has-to-tag" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>A request that exists only in a dialog has a tag in To</title>
    <when message="BYE PRACK UPDATE" where="sip.To"/>
    <require as="the peer's tag in To">To-tag</require>
    <example verdict="pass">a > b BYE</example>
    <example verdict="fail">a > b BYE To-tag=</example>
  </invariant>

  <invariant id="sip.initial-request-has-contact" severity="major" source="RFC 3261 §8.1.1.8">
    <title>A request that can start a dialog has exactly one Contact</title>
    <when message="INVITE SUBSCRIBE REFER" where="not To-tag"/>
    <require as="exactly one Contact URI">count(sip.contact.uri) == 1</require>
    <example verdict="pass">a > b INVITE sip.contact.uri=sip:a</example>
    <example verdict="fail">a > b INVITE</example>
  </invariant>

  <invariant id="sip.answer-has-contact" severity="critical" source="RFC 3261 §12.1.1">
    <title>A 2xx response to INVITE has a Contact</title>
    <when message="2xx" where="CSeq-method == INVITE"/>
    <require as="a Contact">sip.contact.uri</require>
    <example verdict="pass">b > a OK sip.contact.uri=sip:b</example>
    <example verdict="fail">b > a OK</example>
  </invariant>

  <invariant id="sip.body-has-content-type" severity="minor" source="RFC 3261 §20.15">
    <title>A message with a body has a Content-Type</title>
    <when where="Content-Length gt 0"/>
    <require as="a Content-Type">Content-Type</require>
    <example verdict="pass">a > b MESSAGE Content-Length=2 Content-Type=text/plain</example>
    <example verdict="fail">a > b MESSAGE Content-Length=2</example>
  </invariant>

  <invariant id="sip.stream-has-content-length" severity="critical" source="RFC 3261 §18.3">
    <title>A message over TCP has a Content-Length</title>
    <when where="msg.transport == tcp and not upper(first(sip.Via.transport)) in {WS, WSS}"/>
    <require as="a Content-Length">Content-Length</require>
    <example verdict="pass">a > b BYE msg.transport=tcp Content-Length=0</example>
    <example verdict="fail">a > b BYE msg.transport=tcp</example>
  </invariant>

  <invariant id="sip.rejection-gives-details" severity="minor" source="RFC 3261 §8.2.1, §8.2.2.3, §10.3">
    <title>405 lists the allowed methods, 420 the unsupported extensions, and 423 the shortest expiry</title>
    <when message="405 420 423"/>
    <require as="Allow in a 405, Unsupported in a 420 or Min-Expires in a 423">
      (Status == 405 and sip.Allow) or (Status == 420 and sip.Unsupported) or (Status == 423 and sip.Min-Expires)
    </require>
    <example verdict="pass">b > a 405 sip.Allow=INVITE</example>
    <example verdict="fail">b > a 423 sip.Allow=INVITE</example>
  </invariant>

  <!-- Transactions -->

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

  <!-- ACK -->

  <invariant id="sip.ack-follows-final" severity="major" source="RFC 3261 §13.2.2.4, §17.1.1.3">
    <title>An ACK acknowledges a final response to its INVITE</title>
    <when message="ACK"/>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE"
                 same="Call-ID CSeq From-tag" within="$late">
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
  </invariant>

  <invariant id="sip.ack-has-tag-of-response" severity="critical" source="RFC 3261 §12.2.1.1, §17.1.1.3">
    <title>An ACK has the To tag of the response that it acknowledges</title>
    <when message="ACK">
      <preceded-by message="final" where="CSeq-method == INVITE and To-tag" same="Call-ID CSeq msg.dst=msg.src" within="$timeout"/>
    </when>
    <require as="the response's tag in To">To-tag</require>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID To-tag" within="$late">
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
                   same="Call-ID CSeq To-tag msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="failure" where="CSeq-method == INVITE" as="a failure response" same="Call-ID CSeq first(branch)" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      b > a 486
      ! a > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.failure-gets-ack" severity="major" source="RFC 3261 §17.1.1.3">
    <title>A failure response to INVITE is acknowledged</title>
    <when message="failure" where="CSeq-method == INVITE and msg.repeat == 0"/>
    <followed-by message="ACK" same="Call-ID CSeq msg.src=msg.dst" within="$timeout"/>
    <example verdict="pass">
      b > a 486
      a > b ACK
    </example>
    <example verdict="fail">
      b > p 486 branch=z9hG4bK2 branch=z9hG4bK1
      ! p > a 486
      p > b ACK branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.answer-gets-ack" severity="critical" source="RFC 3261 §13.2.2.4">
    <title>A 2xx response to INVITE is acknowledged</title>
    <when message="2xx" where="CSeq-method == INVITE and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID To-tag" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
      </not-preceded-by>
    </when>
    <followed-by message="ACK" same="Call-ID CSeq To-tag" within="$timeout"/>
    <example verdict="pass">
      b > a OK
      a > b ACK branch=z9hG4bK2
    </example>
    <example verdict="fail">
      ! b > a OK
      +500ms b > a OK
    </example>
    <example verdict="inconclusive" title="the ACK goes around the proxy">
      b > p OK branch=z9hG4bK2 branch=z9hG4bK1
      p > a OK
    </example>
  </invariant>

  <!-- CANCEL -->

  <invariant id="sip.cancel-has-invite" severity="critical" source="RFC 3261 §9.1">
    <title>A CANCEL has the Call-ID, CSeq number and branch of an INVITE that its sender sent</title>
    <when message="CANCEL"/>
    <any-of>
      <preceded-by message="INVITE" same="Call-ID CSeq first(branch) msg.src" within="$ringing">
        <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
      </preceded-by>
      <preceded-by message="request" where="not Method in {INVITE, ACK, CANCEL, BYE}" as="another request"
                   same="Call-ID CSeq first(branch) msg.src" within="$timeout">
        <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b INVITE
      a > b CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! a > b CANCEL branch=z9hG4bK2
      ! a > b CANCEL CSeq=2
    </example>
  </invariant>

  <invariant id="sip.cancel-copies-invite" severity="major" source="RFC 3261 §9.1">
    <title>A CANCEL has the Request-URI and tags of its INVITE</title>
    <when message="CANCEL">
      <preceded-by message="INVITE" same="first(branch) msg.src" within="$late"/>
    </when>
    <preceded-by message="INVITE" same="first(branch) msg.src" within="$late">
      <require as="the same Request-URI and tags as the INVITE">
        lower(Request-URI) == lower(${Request-URI}) and not From-tag != ${From-tag}
        and count(To-tag) == count(${To-tag}) and not To-tag != ${To-tag}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      a > b CANCEL
    </example>
    <example verdict="fail">
      a > b INVITE
      b > a Ringing
      ! a > b CANCEL To-tag=b
    </example>
  </invariant>

  <invariant id="sip.cancel-waits-for-provisional" severity="minor" source="RFC 3261 §9.1">
    <title>A CANCEL is not sent before the INVITE has had a response</title>
    <when message="CANCEL">
      <preceded-by message="INVITE" same="first(branch) msg.src" within="$late"/>
    </when>
    <preceded-by message="response" where="CSeq-method == INVITE" as="a response to the INVITE"
                 same="first(branch) msg.dst=msg.src" within="$late">
      <started-by message="INVITE" same="first(branch) msg.src"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a Trying
      a > b CANCEL
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! a > b CANCEL
    </example>
  </invariant>

  <!-- Dialogs -->

  <invariant id="sip.bye-has-dialog" severity="critical" source="RFC 3261 §12.2.1.1, §15">
    <title>A BYE ends a dialog that exists; only the caller may end an early one</title>
    <when message="BYE"/>
    <any-of>
      <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(tag) max(tag)" within="$dialog">
        <started-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
      </preceded-by>
      <preceded-by message="1xx" as="a provisional response" same="Call-ID From-tag To-tag" within="$setup">
        <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a OK
      +2h b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="pass">
      b > a Ringing
      a > b BYE CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! b > a BYE From-tag=b To-tag=a
      b > a OK
      ! a > b BYE CSeq=2 To-tag=x
    </example>
  </invariant>

  <invariant id="sip.callee-bye-waits-for-ack" severity="major" source="RFC 3261 §15">
    <title>The callee sends no BYE while it waits for the ACK of its 2xx</title>
    <description>It may give up when its timer runs out, so only a BYE in the first 16 s is judged.</description>
    <when message="BYE" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="CSeq-method == INVITE and msg.repeat == 0 and (count(branch) == 1 or Record-Route)"
                   same="Call-ID To-tag=From-tag msg.src" within="16s">
        <preceded-by message="INVITE" where="not To-tag" same="first(branch) msg.src=msg.dst" within="$late"/>
      </preceded-by>
    </when>
    <preceded-by message="ACK" same="Call-ID To-tag=From-tag" within="16s">
      <started-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK
      a > b ACK
      b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="inconclusive" title="the callee gives up">
      a > b INVITE
      b > a OK
      +32s b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a OK
      ! b > a BYE From-tag=b To-tag=a
      a > b ACK
    </example>
  </invariant>

  <invariant id="sip.nothing-after-bye" severity="major" source="RFC 3261 §15.1.1, §15.1.2">
    <title>Once a BYE is answered, neither side goes on with the session</title>
    <when message="INVITE UPDATE INFO BYE" where="To-tag and count(branch) == 1 and msg.repeat == 0"/>
    <not-preceded-by message="2xx" where="CSeq-method == BYE and count(branch) == 1" as="2xx to its own BYE"
                     same="Call-ID From-tag To-tag msg.dst=msg.src" within="$timeout">
      <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
    </not-preceded-by>
    <any-of>
      <require as="a BYE that crossed the peer's">Method == BYE</require>
      <not-preceded-by message="2xx" where="CSeq-method == BYE and count(branch) == 1" as="2xx to the peer's BYE"
                       same="Call-ID From-tag=To-tag To-tag=From-tag msg.dst" within="$timeout">
        <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
      </not-preceded-by>
    </any-of>
    <example verdict="pass" title="both hang up at once">
      a > b BYE CSeq=2
      b > a OK CSeq=2 CSeq-method=BYE
      b > a BYE From-tag=b To-tag=a branch=z9hG4bK2
    </example>
    <example verdict="fail">
      a > b BYE CSeq=2
      b > a OK CSeq=2 CSeq-method=BYE
      ! a > b INVITE CSeq=3 To-tag=b branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.cseq-above-initial" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>A request in a dialog has a higher CSeq than the one that started it</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID From-tag msg.src" within="$ringing"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID From-tag msg.src" within="$ringing">
      <require as="a higher CSeq than the request that started the dialog">CSeq lt ${CSeq}</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE CSeq=10
      a > b BYE CSeq=11
    </example>
    <example verdict="fail">
      a > b INVITE CSeq=10
      ! a > b BYE CSeq=10
    </example>
  </invariant>

  <invariant id="sip.cseq-increases" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>Each new request in a dialog has a higher CSeq than its sender's last</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="request" where="To-tag and not Method in {ACK, CANCEL, BYE} and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID From-tag To-tag msg.src msg.dst" within="$ringing"/>
    </when>
    <preceded-by message="request" where="To-tag and not Method in {ACK, CANCEL, BYE} and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID From-tag To-tag msg.src msg.dst" within="$ringing">
      <require as="a higher CSeq than the last request in the dialog">CSeq lt ${CSeq}</require>
    </preceded-by>
    <example verdict="pass" title="each fork counts for itself, and a retransmission does not count">
      a > p PRACK CSeq=2
      a > p PRACK CSeq=2 To-tag=c branch=z9hG4bK2
      a > p UPDATE CSeq=3 branch=z9hG4bK3
      a > p PRACK CSeq=2
    </example>
    <example verdict="fail">
      a > b UPDATE CSeq=5
      ! a > b BYE CSeq=4
    </example>
  </invariant>

  <invariant id="sip.one-invite-at-a-time" severity="major" source="RFC 3261 §14.1">
    <title>A re-INVITE waits for the final response to the one before</title>
    <when message="INVITE" where="To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE" where="To-tag and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID From-tag To-tag msg.src msg.dst" within="30s"/>
    </when>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID To-tag" within="30s">
      <since message="INVITE" where="To-tag and count(branch) == 1 and msg.repeat == 0" same="Call-ID From-tag To-tag msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE CSeq=2 To-tag=b
      b > a OK CSeq=2
      a > b INVITE CSeq=3 To-tag=b
    </example>
    <example verdict="fail">
      a > b INVITE CSeq=2 To-tag=b
      ! a > b INVITE CSeq=3 To-tag=b
    </example>
  </invariant>

  <!-- Registration and challenges -->

  <invariant id="sip.register-cseq-increases" severity="major" source="RFC 3261 §10.2">
    <title>Each new REGISTER with the same Call-ID has a higher CSeq</title>
    <when message="REGISTER" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst" within="$ringing"/>
    </when>
    <preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst" within="$ringing">
      <require as="a higher CSeq than the last REGISTER">CSeq lt ${CSeq}</require>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER
      a > r REGISTER CSeq=2 branch=z9hG4bK2
    </example>
    <example verdict="fail">
      a > r REGISTER
      ! a > r REGISTER branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.challenge-has-header" severity="critical" source="RFC 3261 §22.2, §22.3">
    <title>A 401 has WWW-Authenticate, and a 407 has Proxy-Authenticate</title>
    <when message="401 407"/>
    <require as="the challenge header that goes with the status">
      (Status == 401 and sip.WWW-Authenticate) or (Status == 407 and sip.Proxy-Authenticate)
    </require>
    <example verdict="pass">r > a 401 sip.WWW-Authenticate=Digest</example>
    <example verdict="fail">p > a 407 sip.WWW-Authenticate=Digest</example>
  </invariant>

  <invariant id="sip.retry-increments-cseq" severity="major" source="RFC 3261 §22.2">
    <title>A request sent again with credentials has a higher CSeq than the one that was challenged</title>
    <when message="request"
          where="(sip.Authorization or sip.Proxy-Authorization) and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method From-tag msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method From-tag msg.dst=msg.src" within="$timeout">
      <require as="a higher CSeq than the challenged request">CSeq lt ${CSeq} or first(branch) == first(${branch})</require>
    </preceded-by>
    <example verdict="pass">
      p > a 407
      a > p INVITE CSeq=2 branch=z9hG4bK2 sip.Proxy-Authorization=Digest
    </example>
    <example verdict="fail">
      p > a 407
      ! a > p INVITE branch=z9hG4bK2 sip.Proxy-Authorization=Digest
    </example>
  </invariant>

  <!-- Reliable provisional responses -->

  <invariant id="sip.reliable-provisional-has-rseq" severity="major" source="RFC 3262 §3">
    <title>A reliable provisional response has both Require: 100rel and RSeq, and is not a 100</title>
    <when message="1xx" where="Require == 100rel or RSeq"/>
    <require as="a status above 100 with Require: 100rel and an RSeq from 1">Status gt 100 and Require == 100rel and RSeq ge 1</require>
    <example verdict="pass">b > a 183 Require=100rel RSeq=1</example>
    <example verdict="fail">b > a 183 Require=100rel</example>
  </invariant>

  <invariant id="sip.reliable-only-if-supported" severity="critical" source="RFC 3262 §3">
    <title>A provisional response is reliable only if the INVITE supports 100rel</title>
    <when message="1xx" where="RSeq">
      <preceded-by message="INVITE" same="first(branch) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="INVITE" same="first(branch) msg.src=msg.dst" within="$late">
      <require as="100rel in the INVITE's Supported or Require">Supported == 100rel or Require == 100rel</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Supported=timer Supported=100rel
      b > a 183 RSeq=1
    </example>
    <example verdict="fail">
      a > b INVITE Supported=timer
      ! b > a 183 RSeq=1
    </example>
  </invariant>

  <invariant id="sip.reliable-if-required" severity="major" source="RFC 3262 §3">
    <title>If the INVITE requires 100rel, ringing and progress are sent reliably</title>
    <when message="180 183">
      <preceded-by message="INVITE" where="Require == 100rel" same="first(branch) msg.src=msg.dst" within="$setup"/>
    </when>
    <require as="an RSeq">RSeq</require>
    <example verdict="pass">
      a > b INVITE Require=100rel
      b > a Ringing RSeq=1
    </example>
    <example verdict="fail">
      a > b INVITE Require=100rel
      ! b > a Ringing
    </example>
  </invariant>

  <invariant id="sip.rseq-increases-by-one" severity="critical" source="RFC 3262 §3">
    <title>Each reliable provisional response has the next RSeq</title>
    <when message="1xx" where="RSeq and msg.repeat == 0">
      <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="To-tag first(branch) msg.dst" within="$setup"/>
    </when>
    <preceded-by message="1xx" where="RSeq and msg.repeat == 0" same="To-tag first(branch) msg.dst" within="$setup">
      <require as="an RSeq one higher than the last">RSeq + 1 == ${RSeq}</require>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      +500ms b > a 183 RSeq=7
      b > a Ringing RSeq=8
    </example>
    <example verdict="fail">
      b > a 183 RSeq=7
      ! b > a Ringing RSeq=9
    </example>
  </invariant>

  <invariant id="sip.prack-has-provisional" severity="critical" source="RFC 3262 §4, §7.2">
    <title>A PRACK names a reliable provisional response in its RAck</title>
    <when message="PRACK"/>
    <require as="an RAck with two numbers and INVITE">RAck-RSeq and RAck-CSeq and sip.RAck.CSeq.method == INVITE</require>
    <preceded-by message="1xx" where="RSeq" as="a reliable provisional response"
                 same="Call-ID To-tag RSeq=RAck-RSeq CSeq=RAck-CSeq" within="$late">
      <started-by message="INVITE" same="Call-ID msg.src msg.dst msg.dport" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      b > a 183 RSeq=7
      a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1 sip.RAck.CSeq.method=INVITE
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 183 RSeq=7
      ! a > b PRACK CSeq=2 RAck-RSeq=8 RAck-CSeq=1 sip.RAck.CSeq.method=INVITE
      ! a > b PRACK CSeq=3
    </example>
  </invariant>

  <invariant id="sip.provisional-gets-prack" severity="critical" source="RFC 3262 §4">
    <title>A reliable provisional response gets a PRACK, unless the final response overtakes it</title>
    <when message="1xx" where="RSeq and Require == 100rel and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID To-tag" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="PRACK" same="Call-ID To-tag RAck-RSeq=RSeq RAck-CSeq=CSeq" within="$timeout"/>
      <followed-by message="final" where="CSeq-method == INVITE" as="the final response" same="Call-ID CSeq" within="500ms"/>
    </any-of>
    <example verdict="pass">
      b > a 183 RSeq=7 Require=100rel
      a > b PRACK CSeq=2 RAck-RSeq=7 RAck-CSeq=1
    </example>
    <example verdict="fail">
      ! b > a 183 RSeq=7 Require=100rel
      +32s b > a 504
    </example>
  </invariant>

  <!-- Offer and answer -->

  <invariant id="sip.offer-gets-answer" severity="critical" source="RFC 3261 §13.3.1.4; RFC 3262 §5; RFC 3311 §5.2">
    <title>An accepted offer is answered, in the 2xx or in a reliable provisional response</title>
    <when message="2xx">
      <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method first(branch) msg.src=msg.dst" within="$late"/>
    </when>
    <any-of>
      <require as="an SDP answer in the 2xx">sdp</require>
      <preceded-by message="1xx" where="RSeq and sdp" as="a reliable provisional response with SDP"
                   same="Call-ID CSeq CSeq-method To-tag" within="$late">
        <started-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method first(branch) msg.src=msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b INVITE sdp=1
      b > a 183 RSeq=1 sdp=1
      b > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE sdp=1
      b > a 183 sdp=1
      ! b > a OK
    </example>
  </invariant>

  <invariant id="sip.answer-mirrors-offer" severity="critical" source="RFC 3264 §6">
    <title>An answer has as many media lines as its offer, of the same kinds</title>
    <when message="1xx 2xx" where="count(sdp) == 1">
      <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method first(branch) msg.src=msg.dst" within="$late"/>
      <not-preceded-by message="1xx" where="RSeq and sdp" same="Call-ID CSeq CSeq-method To-tag" within="$late">
        <started-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method first(branch) msg.src=msg.dst"/>
      </not-preceded-by>
    </when>
    <preceded-by message="INVITE UPDATE" where="count(sdp) == 1" same="CSeq-method first(branch) msg.src=msg.dst" within="$late">
      <require as="one media line for each in the offer, in the same order">
        count(Media) == count(${Media}) and not first(Media) != first(${Media}) and not last(Media) != last(${Media})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE sdp=1 Media=audio Media=video
      b > a OK sdp=1 Media=audio Media=video
    </example>
    <example verdict="fail">
      a > b INVITE sdp=1 Media=audio Media=video
      ! b > a OK sdp=1 Media=audio
    </example>
  </invariant>

  <invariant id="sip.ack-carries-answer" severity="critical" source="RFC 3261 §13.2.2.4">
    <title>If the offer came in the 2xx, the ACK carries the answer</title>
    <when message="ACK">
      <preceded-by message="2xx" where="CSeq-method == INVITE and sdp" same="Call-ID CSeq To-tag msg.dst=msg.src" within="$timeout">
        <preceded-by message="INVITE" where="not sdp" same="first(branch) msg.src=msg.dst" within="$late"/>
        <not-preceded-by message="1xx" where="RSeq and sdp" same="Call-ID CSeq CSeq-method To-tag" within="$late">
          <started-by message="INVITE" where="not sdp" same="first(branch) msg.src=msg.dst"/>
        </not-preceded-by>
      </preceded-by>
    </when>
    <require as="an SDP answer in the ACK">sdp</require>
    <example verdict="pass">
      a > b INVITE
      b > a OK sdp=1
      a > b ACK sdp=1
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a OK sdp=1
      ! a > b ACK
    </example>
  </invariant>

  <invariant id="sip.offer-keeps-media-lines" severity="major" source="RFC 3264 §8">
    <title>A new offer has at least as many media lines as the session had</title>
    <when message="INVITE UPDATE" where="To-tag and count(sdp) == 1 and msg.repeat == 0 and count(branch) == 1">
      <preceded-by message="2xx" where="count(Media) gt 1 and count(sdp) == 1 and CSeq-method in {INVITE, UPDATE} and count(branch) == 1"
                   same="Call-ID min(tag) max(tag)" within="$ringing"/>
    </when>
    <preceded-by message="2xx" where="count(Media) gt 1 and count(sdp) == 1 and CSeq-method in {INVITE, UPDATE} and count(branch) == 1"
                 same="Call-ID min(tag) max(tag)" within="$ringing">
      <require as="a media line for each that the session had; one that is dropped gets port 0">count(Media) le count(${Media})</require>
    </preceded-by>
    <example verdict="pass">
      b > a OK sdp=1 Media=audio Media=video
      b > a INVITE From-tag=b To-tag=a sdp=1 Media=audio Media=video
    </example>
    <example verdict="fail">
      b > a OK sdp=1 Media=audio Media=video
      ! a > b UPDATE CSeq=2 sdp=1 Media=audio
    </example>
  </invariant>

  <!-- Subscriptions and transfers -->

  <invariant id="sip.subscribe-has-event" severity="major" source="RFC 6665 §3.1.2">
    <title>A SUBSCRIBE has exactly one Event</title>
    <when message="SUBSCRIBE"/>
    <require as="exactly one Event">count(Event) == 1</require>
    <example verdict="pass">a > b SUBSCRIBE Event=presence</example>
    <example verdict="fail">a > b SUBSCRIBE</example>
  </invariant>

  <invariant id="sip.subscription-has-expiry" severity="minor" source="RFC 6665 §3.1.1">
    <title>A 2xx to SUBSCRIBE has an Expires</title>
    <when message="2xx" where="CSeq-method == SUBSCRIBE"/>
    <require as="an Expires">Expires</require>
    <example verdict="pass">b > a OK CSeq-method=SUBSCRIBE Expires=600</example>
    <example verdict="fail">b > a OK CSeq-method=SUBSCRIBE</example>
  </invariant>

  <invariant id="sip.subscription-not-lengthened" severity="minor" source="RFC 6665 §4.2.1.1">
    <title>A notifier grants no longer a subscription than was asked for</title>
    <when message="2xx" where="CSeq-method == SUBSCRIBE and Expires">
      <preceded-by message="SUBSCRIBE" where="Expires" same="first(branch) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="SUBSCRIBE" where="Expires" same="first(branch) msg.src=msg.dst" within="$late">
      <require as="an Expires no higher than the SUBSCRIBE's">Expires ge ${Expires}</require>
    </preceded-by>
    <example verdict="pass">
      a > b SUBSCRIBE Expires=600
      b > a OK CSeq-method=SUBSCRIBE Expires=300
    </example>
    <example verdict="fail">
      a > b SUBSCRIBE Expires=600
      ! b > a OK CSeq-method=SUBSCRIBE Expires=3600
    </example>
  </invariant>

  <invariant id="sip.subscription-gets-notify" severity="major" source="RFC 6665 §4.2.1.2; RFC 3515 §2.4.4">
    <title>An accepted SUBSCRIBE or REFER leads to a NOTIFY at once</title>
    <when message="2xx" where="CSeq-method in {SUBSCRIBE, REFER} and Status != 204 and not lower(sip.Refer-Sub) == &quot;false&quot;
                               and not Require in {nosub, explicitsub} and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID To-tag" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="first(branch) msg.src=msg.dst" within="$timeout"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="NOTIFY" same="Call-ID To-tag=From-tag" within="$timeout"/>
      <preceded-by message="NOTIFY" same="Call-ID To-tag=From-tag" within="$timeout">
        <since message="SUBSCRIBE REFER" where="msg.repeat == 0" same="first(branch) msg.src=msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="the NOTIFY overtakes the 200">
      a > b SUBSCRIBE
      b > a NOTIFY From-tag=b To-tag=a branch=z9hG4bK2
      b > a OK CSeq-method=SUBSCRIBE
    </example>
    <example verdict="fail">
      a > b REFER
      ! b > a 202 CSeq-method=REFER
    </example>
  </invariant>

  <invariant id="sip.notify-has-state" severity="major" source="RFC 6665 §4.2.2, §8.2.1, §8.2.3">
    <title>A NOTIFY has an Event and a Subscription-State</title>
    <when message="NOTIFY"/>
    <require as="an Event and a Subscription-State">Event and State</require>
    <example verdict="pass">b > a NOTIFY Event=presence State=active</example>
    <example verdict="fail">b > a NOTIFY Event=presence</example>
  </invariant>

  <invariant id="sip.notify-has-subscription" severity="major" source="RFC 6665 §3.2, §4.4.1, §8.2.1">
    <title>A NOTIFY in a dialog belongs to a SUBSCRIBE for its event, or to a REFER</title>
    <when message="NOTIFY" where="To-tag"/>
    <any-of>
      <preceded-by message="SUBSCRIBE" same="Call-ID From-tag=To-tag Event" within="$dialog">
        <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$late"/>
      </preceded-by>
      <all-of>
        <require>Event == refer</require>
        <preceded-by message="REFER" same="Call-ID From-tag=To-tag" within="$dialog">
          <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$late"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b REFER
      b > a NOTIFY From-tag=b To-tag=a Event=refer
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE Event=presence
      b > a NOTIFY From-tag=b To-tag=a Event=presence
      ! b > a NOTIFY From-tag=b To-tag=a Event=dialog CSeq=2
    </example>
  </invariant>

  <invariant id="sip.no-notify-after-termination" severity="major" source="RFC 6665 §4.2.2, §4.4.1">
    <title>A subscription that was terminated gets no further state</title>
    <when message="NOTIFY" where="State != terminated and To-tag and count(branch) == 1 and msg.repeat == 0"/>
    <not-preceded-by message="NOTIFY" where="State == terminated and count(branch) == 1" as="NOTIFY that terminated it"
                     same="Call-ID From-tag To-tag sip.Event msg.src" within="$ringing">
      <since message="SUBSCRIBE REFER" where="msg.repeat == 0" same="Call-ID From-tag=To-tag"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=active
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=terminated CSeq=2
    </example>
    <example verdict="fail">
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=terminated
      ! b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=active CSeq=2
    </example>
  </invariant>

  <invariant id="sip.refer-has-target" severity="major" source="RFC 3515 §2.4.1">
    <title>A REFER has exactly one Refer-To</title>
    <when message="REFER"/>
    <require as="exactly one Refer-To">count(Refer-To) == 1</require>
    <example verdict="pass">a > b REFER Refer-To=sip:c</example>
    <example verdict="fail">a > b REFER</example>
  </invariant>

  <invariant id="sip.refer-notify-has-sipfrag" severity="minor" source="RFC 3515 §2.4.5">
    <title>A NOTIFY for a REFER has a message/sipfrag body</title>
    <when message="NOTIFY" where="Event == refer"/>
    <require as="a body of type message/sipfrag">Body == message/sipfrag</require>
    <example verdict="pass">b > a NOTIFY Event=refer Body=message/sipfrag</example>
    <example verdict="fail">b > a NOTIFY Event=refer</example>
  </invariant>
</invariants>
