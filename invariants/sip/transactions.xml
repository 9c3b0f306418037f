<?xml version="1.0" encoding="UTF-8"?>
<part title="Transactions">
  <example-defaults>msg.transport=udp</example-defaults>

  <invariant id="sip.response-has-request" severity="major" source="RFC 3261 §8.2.6.2, §17.1.3">
    <title>A response answers a request that its receiver sent</title>
    <when message="response" where="branch"/>
    <any-of>
      <all-of>
        <require>CSeq-method == INVITE</require>
        <preceded-by message="INVITE" same="Call-ID CSeq lower(first(branch)) msg.src=msg.dst" within="$ringing">
          <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                      within="$timeout"/>
          <started-by message="INVITE" where="count(branch) == 1" same="Call-ID msg.dst=msg.src msg.dport=msg.sport CSeq"
                      within="$timeout"/>
          <started-by message="INVITE" where="count(branch) == 1" same="Call-ID msg.dst msg.dport CSeq" within="$timeout"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require>not CSeq-method == INVITE</require>
        <preceded-by message="request" where="not Method in {INVITE, ACK}" as="a request"
                     same="Call-ID CSeq CSeq-method lower(first(branch)) msg.src=msg.dst" within="$late">
          <started-by message="request" where="not Method in {INVITE, ACK}" same="CSeq-method lower(first(branch)) msg.src=msg.dst"/>
          <started-by message="request" where="not Method in {INVITE, ACK} and count(branch) == 1"
                      same="Call-ID CSeq CSeq-method lower(From-tag) msg.dst=msg.src msg.dport=msg.sport"/>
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
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                   within="$timeout"/>
      <any-of>
        <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                     within="$timeout">
          <require>CSeq == ${CSeq} and Call-ID == ${Call-ID}</require>
        </preceded-by>
        <!-- If the branch was used twice, the response may be a correct one to the earlier request. -->
        <all-of>
          <not-preceded-by message="INVITE" same="Call-ID CSeq lower(first(branch)) msg.src=msg.dst" within="$timeout">
            <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
          </not-preceded-by>
          <not-preceded-by message="request" where="not Method in {INVITE, ACK}"
                           same="Call-ID CSeq CSeq-method lower(first(branch)) msg.src=msg.dst" within="$timeout">
            <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
          </not-preceded-by>
        </all-of>
      </any-of>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
      <require as="the same Call-ID, CSeq, From, To and Vias as the request">
        not Call-ID != ${Call-ID} and not CSeq != ${CSeq} and not CSeq-method != ${CSeq-method}
        and (not From-tag or From-tag == ${From-tag} or lower(From-tag) == lower(${From-tag}))
        and (not To-tag or To-tag == ${To-tag} or lower(To-tag) == lower(${To-tag}))
        and (not From != ${From} or From-party == ${From-party} or (not From-party and lower(From) == lower(${From})))
        and (not To != ${To} or To-party == ${To-party} or (not To-party and lower(To) == lower(${To})))
        and count(branch) == count(${branch})
        and (count(branch) == 1 or lower(join(branch)) == lower(join(${branch})))
        and (not first(Via-host) != first(${Via-host}) or lower(first(Via-host)) == lower(first(${Via-host})))
        and not first(Via-port) != first(${Via-port})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK
    </example>
    <example verdict="pass" title="a port in To, and the case of a tag or a host, do not count">
      a > b INVITE To=sip:b@x:5060 To-party=sip:b@x
      b > a OK From-tag=A To=sip:b@X To-party=sip:b@x
    </example>
    <example verdict="fail" at-rest="false">
      p > b INVITE branch=z9hG4bK2 branch=z9hG4bK1
      ! b > p Ringing branch=z9hG4bK2
      ! b > p OK branch=z9hG4bK2 branch=z9hG4bK1 From-tag=x
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Via-host=a
      ! b > a OK Via-host=b
    </example>
    <example verdict="fail" at-rest="false" title="the case of a user counts">
      a > b INVITE To=sip:b@x To-party=sip:b@x
      ! b > a OK To=sip:B@x To-party=sip:B@x
    </example>
  </invariant>

  <invariant id="sip.response-goes-back" severity="critical" source="RFC 3261 §18.2.2; RFC 3581 §4">
    <title>A response over UDP goes to the address that its request came from, and to the right port</title>
    <when message="response" where="msg.transport == udp and CSeq-method != CANCEL and not sip.Via.maddr">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.dst=msg.src" within="$timeout">
        <require>msg.transport == udp and Call-ID == ${Call-ID} and CSeq == ${CSeq}</require>
      </preceded-by>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.dst=msg.src" within="$timeout">
      <require as="the request's source address, and its source port (with rport) or the port in its Via">
        msg.src == ${msg.dst}
        and (msg.sport == ${msg.dport} or first(Via-port) == ${msg.dport}
             or (${msg.dport} == 5060 and (not Via-port or count(branch) gt 1)))
        and (msg.sport == ${msg.dport} or not ${Via-rport} == msg.sport or count(branch) gt 1 or sip.Security-Verify)
      </require>
    </preceded-by>
    <example verdict="pass" title="without rport, to the port in Via">
      a > b INVITE msg.sport=40000 Via-port=5060
      b > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE msg.sport=40000 Via-port=5060
      ! b > a Ringing Via-rport=40000
      ! b > private OK msg.dport=40000
    </example>
  </invariant>

  <invariant id="sip.response-comes-from-same-port" severity="major" source="RFC 3581 §4">
    <title>With rport, a response is sent from the address and port that its request reached</title>
    <when message="response"
          where="msg.transport == udp and CSeq-method != CANCEL and first(Via-rport) == msg.dport
                 and count(Via-rport) == count(branch)">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
        <require>msg.transport == udp and not msg.dst in {224.0.0.0/4, ff00::/8} and not sip.Security-Verify</require>
      </preceded-by>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
      <require as="the address and port that the request went to as its source">
        msg.dst == ${msg.src} and msg.dport == ${msg.sport}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK Via-rport=5060
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a OK Via-rport=5060 msg.sport=5080
    </example>
  </invariant>

  <invariant id="sip.response-keeps-transport" severity="critical" source="RFC 3261 §18.2.2">
    <title>A request that came over TCP is not answered over UDP</title>
    <when message="response" where="msg.transport == udp and first(sip.Via.transport) in {TCP, tcp}">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                   within="$timeout"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
      <require as="the transport of the request">msg.transport == udp</require>
    </preceded-by>
    <example verdict="pass" title="a mirror that writes everything as UDP">
      a > b INVITE
      b > a OK sip.Via.transport=TCP
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE msg.transport=tcp
      ! b > a OK sip.Via.transport=TCP
    </example>
  </invariant>

  <invariant id="sip.branch-is-unique" severity="major" source="RFC 3261 §8.1.1.7">
    <title>A sender uses a branch again only to retransmit, cancel or acknowledge</title>
    <when message="request" where="not Method in {ACK, CANCEL} and first(branch)[0:7] == z9hG4bK">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src" within="$timeout"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src" within="$timeout">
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

  <invariant id="sip.invite-gets-response" severity="critical" source="RFC 3261 §17.2.1, §17.1.1.2">
    <title>An INVITE gets a response before its transaction times out</title>
    <description>
      Seven transmissions are all that the transaction has, so they are proof even if the capture ends before its timer.
    </description>
    <when message="INVITE" where="msg.repeat == 0 and not msg.dst in {224.0.0.0/4, ff00::/8}"/>
    <followed-by message="response" where="CSeq-method == INVITE" as="a response"
                 same="Call-ID CSeq lower(first(branch)) msg.dst=msg.src"
                 within="$timeout"/>
    <not-followed-by message="request" where="msg.repeat == 1 and Method != ACK" as="the same request"
                     same="Call-ID CSeq-method lower(first(branch)) msg.src msg.dst" count="6" within="$timeout">
      <until message="response" where="CSeq-method == INVITE" as="a response"
             same="Call-ID CSeq lower(first(branch)) msg.dst=msg.src"/>
    </not-followed-by>
    <example verdict="pass">
      a > b INVITE
      b > a Trying
    </example>
    <example verdict="fail">
      ! a > b INVITE
      +500ms a > b INVITE
    </example>
    <example verdict="fail" at-rest="false" title="the last transmission ends the capture">
      ! a > b INVITE
      +500ms a > b INVITE
      +1s a > b INVITE
      +2s a > b INVITE
      +4s a > b INVITE
      +8s a > b INVITE
      +16s a > b INVITE
    </example>
  </invariant>

  <invariant id="sip.invite-gets-more-than-trying" severity="major" source="RFC 3261 §13.3.1.1">
    <title>An INVITE that got a 100 gets ringing or a final response within a minute</title>
    <when message="Trying" where="CSeq-method == INVITE and msg.repeat == 0">
      <not-preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst" within="$timeout">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
      </not-preceded-by>
    </when>
    <followed-by message="response" where="CSeq-method == INVITE and Status gt 100" as="another response"
                 same="Call-ID lower(first(branch)) msg.dst" within="$late"/>
    <example verdict="pass">
      b > a Trying
      +20s b > a Ringing
    </example>
    <example verdict="fail">
      ! b > a Trying
      +2m b > a 408
    </example>
  </invariant>

  <invariant id="sip.request-gets-final-response" severity="critical" source="RFC 3261 §8.2, §17.1.2.2">
    <title>Any other request but ACK gets a final response before its transaction times out</title>
    <description>
      No one sentence demands this: each step of §8.2 ends in a response, and without one the transaction fails. A proxy
      whose own request is unanswered stays silent (RFC 4320 §4.2), so the fault lies on the last hop that fails.
    </description>
    <when message="request" where="not msg.name in {INVITE, ACK} and msg.repeat == 0 and not msg.dst in {224.0.0.0/4, ff00::/8}"/>
    <followed-by message="final" as="a final response" same="Call-ID CSeq CSeq-method lower(first(branch)) msg.dst=msg.src"
                 within="$timeout"/>
    <not-followed-by message="request" where="msg.repeat == 1 and Method != ACK" as="the same request"
                     same="Call-ID CSeq-method lower(first(branch)) msg.src msg.dst" count="10" within="$timeout">
      <until message="final" as="a final response" same="Call-ID CSeq CSeq-method lower(first(branch)) msg.dst=msg.src"/>
    </not-followed-by>
    <example verdict="pass">
      a > b BYE
      b > a 481 CSeq-method=BYE
    </example>
    <example verdict="fail">
      ! a > b BYE
      b > a Trying CSeq-method=BYE
      +33s b > a OK CSeq-method=BYE
    </example>
    <example verdict="fail" at-rest="false" title="the last transmission ends the capture">
      ! a > b BYE
      +500ms a > b BYE
      +1s a > b BYE
      +2s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
      +4s a > b BYE
    </example>
    <example verdict="inconclusive" title="nobody owes an answer to multicast">a > 224.0.1.75 REGISTER</example>
  </invariant>

  <invariant id="sip.response-stops-request" severity="major" source="RFC 3261 §17.1.1.2, §17.1.2.2">
    <title>A request is not sent again and again after its response</title>
    <description>
      The response does not reach the sender, as when a NAT or a firewall drops it, or the sender does not accept it.
    </description>
    <when message="request" where="msg.repeat == 1 and Method != ACK"/>
    <not-preceded-by message="request" where="msg.repeat == 1 and Method != ACK" as="an answered request again"
                     same="Call-ID CSeq-method lower(first(branch)) msg.src msg.dst" count="3" within="$timeout">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src"/>
      <any-of>
        <preceded-by message="final" same="Call-ID CSeq CSeq-method lower(first(branch)) msg.src=msg.dst msg.dst=msg.src"
                     within="$timeout">
          <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src"/>
        </preceded-by>
        <preceded-by message="response" where="CSeq-method == INVITE" same="lower(first(branch)) msg.dst=msg.src" within="$timeout">
          <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src"/>
          <require>${Method} == INVITE</require>
        </preceded-by>
      </any-of>
    </not-preceded-by>
    <example verdict="pass" title="one response is lost">
      a > b BYE
      b > a OK CSeq-method=BYE
      +500ms a > b BYE
      b > a OK CSeq-method=BYE
    </example>
    <example verdict="fail" at-rest="false">
      a > b BYE
      b > a OK CSeq-method=BYE
      +500ms a > b BYE
      +1s a > b BYE
      +2s a > b BYE
      ! +4s a > b BYE
    </example>
  </invariant>

  <invariant id="sip.retransmissions-back-off" severity="minor" source="RFC 3261 §17.1.1.2, §17.1.2.2">
    <title>The wait between retransmissions grows</title>
    <when message="request" where="msg.repeat == 1 and Method != ACK"/>
    <not-preceded-by message="request" where="msg.repeat == 1 and Method != ACK" as="the same request"
                     same="Call-ID CSeq-method lower(first(branch)) msg.src msg.dst" count="7" within="1s">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src" within="$timeout"/>
    </not-preceded-by>
    <not-preceded-by message="request" where="msg.repeat == 1 and Method != ACK" as="the same request"
                     same="Call-ID CSeq-method lower(first(branch)) msg.src msg.dst" count="14" within="$timeout">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b BYE
      +500ms a > b BYE
      +1s a > b BYE
    </example>
    <example verdict="fail" at-rest="false">
      a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      +100ms a > b BYE
      ! +100ms a > b BYE
    </example>
  </invariant>

  <invariant id="sip.one-final-response" severity="critical" source="RFC 3261 §17.2.1, §17.2.2">
    <title>A transaction has one final response, apart from the 2xx of a forked INVITE</title>
    <when message="final" where="msg.repeat == 0 and not (Status lt 300 and CSeq-method == INVITE)"/>
    <not-preceded-by message="final" as="other final response" same="Call-ID CSeq CSeq-method lower(first(branch)) msg.src msg.dst"
                     within="$timeout">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a 486
      +500ms b > a 486
    </example>
    <example verdict="fail">
      b > a OK
      ! b > a 487
    </example>
    <example verdict="pass" title="two servers answer a multicast request">
      a > 224.0.1.75 REGISTER
      b > a OK CSeq-method=REGISTER
      c > a OK CSeq-method=REGISTER To-tag=c
    </example>
  </invariant>

  <invariant id="sip.no-answer-after-failure" severity="critical" source="RFC 3261 §17.2.1">
    <title>Who has refused an INVITE does not accept it afterwards</title>
    <when message="2xx" where="CSeq-method == INVITE and msg.repeat == 0"/>
    <not-preceded-by message="failure" where="CSeq-method == INVITE" as="failure response"
                     same="Call-ID lower(first(branch)) lower(To-tag) msg.src"
                     within="$timeout">
      <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
    </not-preceded-by>
    <example verdict="pass" title="a proxy forwards a late 2xx">
      a > p INVITE
      p > a 408 To-tag=p
      p > a OK
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a 487
      ! b > a OK
    </example>
  </invariant>

  <invariant id="sip.only-invite-rings" severity="minor" source="RFC 4320 §4.1">
    <title>Only an INVITE gets a provisional response other than 100</title>
    <when message="1xx" where="CSeq-method != INVITE"/>
    <require as="100, or a final response">Status == 100</require>
    <example verdict="pass">b > a Trying CSeq-method=REGISTER</example>
    <example verdict="fail" at-rest="false">b > a Ringing CSeq-method=OPTIONS</example>
  </invariant>

  <invariant id="sip.redirect-leads-elsewhere" severity="major" source="RFC 3261 §8.3">
    <title>A redirection names another URI than the one that was asked for</title>
    <when message="300 301 302" where="count(sip.contact.uri) == 1">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                   within="$timeout"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
      <require as="a Contact that differs from the Request-URI">Request-URI != ${sip.contact.uri}</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 302 sip.contact.uri=sip:c
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a 302 sip.contact.uri=sip:b
    </example>
  </invariant>
</part>
