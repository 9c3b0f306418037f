<?xml version="1.0" encoding="UTF-8"?>
<part title="Registration">
  <example-defaults>From-party=sip:a To-party=sip:a</example-defaults>

  <invariant id="sip.register-is-well-addressed" severity="minor" source="RFC 3261 §10.2, §10.2.2">
    <title>A REGISTER names no user in its Request-URI, and uses Contact: * only to remove all bindings</title>
    <when message="REGISTER"/>
    <require as="a Request-URI without a user">not sip.r-uri.user</require>
    <require as="Expires: 0, and no other Contact, with Contact: *">
      not sip.Contact == "*" or (Expires == 0 and count(sip.Contact) == 1)
    </require>
    <example verdict="pass">a > r REGISTER sip.Contact=* Expires=0</example>
    <example verdict="fail" at-rest="false">
      ! a > r REGISTER sip.r-uri.user=a
      ! a > r REGISTER sip.Contact=* Expires=60
    </example>
  </invariant>

  <invariant id="sip.register-cseq-increases" severity="major" source="RFC 3261 §10.2">
    <title>Each new REGISTER with the same Call-ID has a higher CSeq</title>
    <description>After a failure, the same request may go to another address, port or transport (RFC 3263 §4.3).</description>
    <when message="REGISTER" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst msg.dport"
                   within="$ringing"/>
    </when>
    <preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst msg.dport"
                 within="$ringing">
      <require as="a higher CSeq than the last REGISTER">
        CSeq lt ${CSeq} or (CSeq == ${CSeq} and msg.transport != ${msg.transport})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER
      a > r REGISTER CSeq=2 branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER
      ! a > r REGISTER branch=z9hG4bK2
    </example>
    <example verdict="inconclusive" title="the next server is tried">
      a > r REGISTER
      r > a 503 CSeq-method=REGISTER
      a > r REGISTER branch=z9hG4bK2 msg.dport=5062
    </example>
  </invariant>

  <invariant id="sip.one-register-at-a-time" severity="minor" source="RFC 3261 §10.2">
    <title>A REGISTER waits for the final response to the one before</title>
    <when message="REGISTER" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst msg.dport"
                   within="$prompt">
        <require>CSeq lt ${CSeq} and msg.sport == ${msg.sport}</require>
      </preceded-by>
    </when>
    <preceded-by message="final" where="CSeq-method == REGISTER" as="a final response" same="Call-ID msg.dst=msg.src" within="$prompt">
      <since message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID To msg.src msg.dst msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER
      r > a 401 CSeq-method=REGISTER
      a > r REGISTER CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER
      ! a > r REGISTER CSeq=2
    </example>
  </invariant>

  <invariant id="sip.registrar-lists-binding" severity="major" source="RFC 3261 §10.3">
    <title>The 200 to a REGISTER lists the new binding with its expiry</title>
    <description>
      The Contact may be rewritten for NAT, so it is not compared. Clients also read an Expires header (§10.2.4).
    </description>
    <when message="2xx" where="CSeq-method == REGISTER">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
        <require>Contact-base and (Contact-expires gt 0 or (not Contact-expires and not Expires == 0))</require>
      </preceded-by>
    </when>
    <require as="a Contact for the binding">Contact-base</require>
    <require as="an expiry for each Contact">count(Contact-expires) ge count(Contact-base) or Expires</require>
    <example verdict="pass">
      a > r REGISTER Contact-base=sip:a
      r > a OK CSeq-method=REGISTER Contact-base=sip:a Contact-expires=60
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER Contact-base=sip:a
      ! r > a OK CSeq-method=REGISTER
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER Contact-base=sip:a
      ! r > a OK CSeq-method=REGISTER Contact-base=sip:a
    </example>
  </invariant>

  <invariant id="sip.registrar-removes-binding" severity="major" source="RFC 3261 §10.3">
    <title>A binding that a REGISTER removes is not listed as alive in the 200</title>
    <when message="2xx" where="CSeq-method == REGISTER">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
        <require>count(sip.contact.uri) == 1 and (Contact-expires == 0 or (not Contact-expires and Expires == 0))</require>
      </preceded-by>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
      <require as="no expiry above 0 for the Contact that was removed">
        not (sip.contact.uri == ${sip.contact.uri} and count(${sip.contact.uri}) == count(${Contact-expires})
             and min(${Contact-expires}) gt 0)
      </require>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER sip.contact.uri=sip:a Expires=0
      r > a OK CSeq-method=REGISTER sip.contact.uri=sip:other Contact-expires=60
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER sip.contact.uri=sip:a Expires=0
      ! r > a OK CSeq-method=REGISTER sip.contact.uri=sip:a Contact-expires=60
    </example>
  </invariant>

  <invariant id="sip.registrar-response-is-plain" severity="minor" source="RFC 3261 §10.3">
    <title>A response to REGISTER has no Record-Route, and is no 6xx</title>
    <when message="final" where="CSeq-method == REGISTER"/>
    <require as="no Record-Route">not Record-Route</require>
    <require as="a status below 600">Status lt 600</require>
    <example verdict="pass">r > a OK CSeq-method=REGISTER</example>
    <example verdict="fail" at-rest="false">
      ! r > a OK CSeq-method=REGISTER Record-Route=sip:p
      ! r > a 603 CSeq-method=REGISTER
    </example>
  </invariant>

  <invariant id="sip.retry-meets-min-expires" severity="major" source="RFC 3261 §10.2.8">
    <title>A REGISTER that follows a 423 asks for at least its Min-Expires</title>
    <when message="REGISTER" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="423" where="Min-Expires" same="Call-ID CSeq-method msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="423" where="Min-Expires" same="Call-ID CSeq-method msg.dst=msg.src" within="$timeout">
      <require as="an expiry no lower than the Min-Expires of the 423">
        ${Contact-expires} == 0 or ${Contact-expires} ge Min-Expires
        or (not ${Contact-expires} and (${Expires} == 0 or not ${Expires} lt Min-Expires))
      </require>
    </preceded-by>
    <example verdict="pass">
      r > a 423 CSeq-method=REGISTER Min-Expires=600
      a > r REGISTER CSeq=2 Expires=600
    </example>
    <example verdict="fail" at-rest="false">
      r > a 423 CSeq-method=REGISTER Min-Expires=600
      ! a > r REGISTER CSeq=2 Expires=600 Contact-expires=60
    </example>
  </invariant>

  <invariant id="sip.registration-is-refreshed" severity="major" source="RFC 3261 §10.2.4">
    <title>A client that is still active refreshes its registration before it expires</title>
    <description>
      A client may be switched off, so only its next request shows that the registration lapsed. Two seconds are allowed
      for delay. If its own Contact is among the first five, that one's expiry counts, and otherwise the longest.
    </description>
    <when message="REGISTER INVITE SUBSCRIBE MESSAGE PUBLISH OPTIONS" where="not To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="CSeq-method == REGISTER and count(branch) == 1 and msg.repeat == 0"
                   same="To-party=From-party msg.dst=msg.src msg.dport=msg.sport" within="$dialog">
        <require>Contact-base and (Contact-expires gt 0 or Expires gt 0) and (Call-ID == ${Call-ID} or ${Method} != REGISTER)</require>
      </preceded-by>
      <not-preceded-by message="REGISTER" where="count(branch) == 1 and msg.repeat == 0" same="To-party=From-party msg.src"
                       within="$dialog">
        <since message="2xx" where="CSeq-method == REGISTER and count(branch) == 1 and msg.repeat == 0"
               same="To-party=From-party msg.dst=msg.src msg.dport=msg.sport"/>
      </not-preceded-by>
    </when>
    <preceded-by message="2xx" where="CSeq-method == REGISTER and count(branch) == 1 and msg.repeat == 0"
                 same="To-party=From-party msg.dst=msg.src msg.dport=msg.sport" within="$dialog">
      <require as="a REGISTER within the seconds that the registrar granted">
        (${msg.time} - msg.time - 2 le Contact-expires or (not Contact-expires and ${msg.time} - msg.time - 2 le Expires))
        and not (count(sip.contact.uri) == count(Contact-expires) and min(Contact-expires) gt 0 and not repeated(sip.contact.uri) and (
          (nth(sip.contact.uri, 1) == ${sip.contact.uri} and ${msg.time} - msg.time - 2 gt nth(Contact-expires, 1)) or
          (nth(sip.contact.uri, 2) == ${sip.contact.uri} and ${msg.time} - msg.time - 2 gt nth(Contact-expires, 2)) or
          (nth(sip.contact.uri, 3) == ${sip.contact.uri} and ${msg.time} - msg.time - 2 gt nth(Contact-expires, 3)) or
          (nth(sip.contact.uri, 4) == ${sip.contact.uri} and ${msg.time} - msg.time - 2 gt nth(Contact-expires, 4)) or
          (nth(sip.contact.uri, 5) == ${sip.contact.uri} and ${msg.time} - msg.time - 2 gt nth(Contact-expires, 5))))
      </require>
    </preceded-by>
    <example verdict="pass">
      r > a OK CSeq-method=REGISTER Contact-base=sip:a Contact-expires=120
      +90s a > r REGISTER CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      r > a OK CSeq-method=REGISTER Contact-base=sip:a Contact-expires=120
      ! +45m a > r REGISTER CSeq=2
    </example>
    <example verdict="fail" at-rest="false" title="the client goes by the expiry of another Contact">
      r > a OK CSeq-method=REGISTER Contact-base=sip:a sip.contact.uri=sip:x Contact-expires=3600 sip.contact.uri=sip:a Contact-expires=60
      ! +45m a > r REGISTER CSeq=2 sip.contact.uri=sip:a
    </example>
    <example verdict="inconclusive" title="the phone was switched off and on">
      r > a OK CSeq-method=REGISTER Contact-base=sip:a Contact-expires=120
      +45m a > r REGISTER Call-ID=d
    </example>
  </invariant>
</part>
