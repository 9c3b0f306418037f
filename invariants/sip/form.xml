<?xml version="1.0" encoding="UTF-8"?>
<part title="The form of a message">
  <invariant id="sip.well-formed" severity="major" source="RFC 3261 §7, §18.3, §20.14, §25.1">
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
    <require as="at most one each of Expires, Session-Expires, Min-SE, RSeq, RAck and Subscription-State">
      count(Expires) le 1 and count(Session-Expires) le 1 and count(Min-SE) le 1 and count(RSeq) le 1
      and count(RAck-RSeq) le 1 and count(State) le 1
    </require>
    <example verdict="pass">a > b INVITE</example>
    <example verdict="fail">a > b INVITE Call-ID=c Call-ID=d</example>
    <example verdict="fail">a > b INVITE sip.User-Agent=x sip.User-Agent=x</example>
    <example verdict="fail" at-rest="false">a > b INVITE Session-Expires=90 Session-Expires=1800</example>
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
    <when message="BYE PRACK UPDATE INFO" where="sip.To"/>
    <any-of>
      <require as="the peer's tag in To">To-tag</require>
      <preceded-by message="INVITE 2xx" where="not From-tag or (Status and not To-tag)" as="a message in which the peer gave no tag"
                   same="Call-ID" within="$ringing">
        <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">a > b BYE</example>
    <example verdict="fail">a > b BYE To-tag=</example>
    <example verdict="pass" title="the fault is in the response">
      b > a OK To-tag=
      a > b BYE To-tag=
    </example>
  </invariant>

  <invariant id="sip.request-outside-dialog-has-no-to-tag" severity="minor" source="RFC 3261 §8.1.1.2, §10.2">
    <title>A REGISTER, which is never in a dialog, has no tag in To</title>
    <when message="REGISTER"/>
    <require as="no tag in To">not To-tag</require>
    <example verdict="pass">a > r REGISTER</example>
    <example verdict="fail" at-rest="false">a > r REGISTER To-tag=r</example>
  </invariant>

  <invariant id="sip.initial-request-has-contact" severity="major" source="RFC 3261 §8.1.1.8">
    <title>A request that can start a dialog has exactly one Contact</title>
    <when message="INVITE SUBSCRIBE REFER" where="not To-tag"/>
    <require as="exactly one Contact URI">count(sip.contact.uri) == 1</require>
    <example verdict="pass">a > b INVITE sip.contact.uri=sip:a</example>
    <example verdict="fail">a > b INVITE</example>
  </invariant>

  <invariant id="sip.answer-has-contact" severity="critical" source="RFC 3261 §12.1.1, §20">
    <title>A 2xx response to INVITE has a Contact</title>
    <when message="2xx" where="CSeq-method == INVITE"/>
    <require as="a Contact">sip.contact.uri</require>
    <example verdict="pass">b > a OK sip.contact.uri=sip:b</example>
    <example verdict="fail">b > a OK</example>
  </invariant>

  <invariant id="sip.refresh-has-contact" severity="minor" source="RFC 3261 §20; RFC 3311 §7; RFC 3515 §2.2">
    <title>A re-INVITE, an UPDATE and a REFER in a dialog have one Contact</title>
    <when message="INVITE UPDATE REFER" where="To-tag"/>
    <require as="exactly one Contact URI">count(sip.contact.uri) == 1</require>
    <example verdict="pass">a > b UPDATE sip.contact.uri=sip:a</example>
    <example verdict="fail" at-rest="false">a > b INVITE To-tag=b</example>
  </invariant>

  <invariant id="sip.contact-is-sip-uri" severity="major" source="RFC 3261 §8.1.1.8, §12.1.1">
    <title>The Contact of a call is one SIP URI, and a SIPS URI if the call is to one</title>
    <when message="INVITE 2xx" where="CSeq-method == INVITE and Contact-base"/>
    <require as="one sip: or sips: URI in Contact">count(Contact-base) == 1 and Contact-base[0:3] == "sip"</require>
    <require as="a sips: URI in Contact, as in the Request-URI">
      not Request-URI-base[0:4] == "sips" or Contact-base[0:4] == "sips"
    </require>
    <example verdict="pass">a > b INVITE Contact-base=sip:a</example>
    <example verdict="fail" at-rest="false">b > a OK Contact-base=tel:+1555</example>
    <example verdict="fail" at-rest="false">a > b INVITE Request-URI-base=sips:b Contact-base=sip:a</example>
  </invariant>

  <invariant id="sip.body-has-content-type" severity="minor" source="RFC 3261 §20.15">
    <title>A message with a body has a Content-Type</title>
    <when where="Content-Length gt 0 or Body"/>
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

  <invariant id="sip.via-names-transport" severity="major" source="RFC 3261 §18.1.1, §18.2.2">
    <title>A request over TCP does not say UDP in its Via, which keeps its response off the connection</title>
    <!-- Most servers answer on the connection all the same. sip-advice has the rule without this condition. -->
    <when message="request" where="msg.transport == tcp and lower(first(sip.Via.transport)) == udp and sip.Method != ACK"/>
    <followed-by message="response" where="msg.transport == tcp" same="Call-ID CSeq msg.dst=msg.src" within="32s"
                 as="a response on the connection, though the Via says UDP"/>
    <example verdict="pass">
      a > b OPTIONS msg.transport=tcp sip.Via.transport=UDP
      b > a 200 msg.transport=tcp
    </example>
    <example verdict="fail">
      ! a > b OPTIONS msg.transport=tcp sip.Via.transport=UDP
      b > a 200 msg.transport=udp
    </example>
  </invariant>

  <invariant id="sip.rejection-gives-details" severity="minor" source="RFC 3261 §8.2.1, §8.2.2.3, §8.2.3, §8.2.4, §10.3; RFC 4028 §6">
    <title>A 405, 415, 420, 421, 422 or 423 says what would be accepted</title>
    <when message="405 415 420 421 422 423"/>
    <require as="Allow in a 405">Status != 405 or sip.Allow</require>
    <require as="Accept, Accept-Encoding or Accept-Language in a 415">
      Status != 415 or sip.Accept or sip.Accept-Encoding or sip.Accept-Language
    </require>
    <require as="Unsupported in a 420">Status != 420 or sip.Unsupported</require>
    <require as="Require in a 421">Status != 421 or Require</require>
    <require as="Min-SE in a 422">Status != 422 or Min-SE</require>
    <require as="Min-Expires in a 423">Status != 423 or sip.Min-Expires</require>
    <example verdict="pass">b > a 405 sip.Allow=INVITE</example>
    <example verdict="fail" at-rest="false">
      ! b > a 423 sip.Allow=INVITE
      ! b > a 422
      ! b > a 415
    </example>
  </invariant>

  <invariant id="sip.extension-is-supported" severity="major" source="RFC 3261 §8.2.4">
    <title>A response requires only an extension that its request supports</title>
    <when message="1xx 2xx" where="Require and not RSeq and CSeq-method in {INVITE, REGISTER, SUBSCRIBE, REFER}">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="each option of its Require in the request's Supported or Require">
        not without(without(${Require}, Supported), Require)
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Supported=timer
      b > a OK Require=timer
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Supported=100rel
      ! b > a OK Require=timer
    </example>
  </invariant>
</part>
