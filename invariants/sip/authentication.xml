<?xml version="1.0" encoding="UTF-8"?>
<part title="Authentication">
  <invariant id="sip.challenge-has-header" severity="critical" source="RFC 3261 §22.2, §22.3">
    <title>A 401 has WWW-Authenticate, and a 407 has Proxy-Authenticate</title>
    <when message="401 407"/>
    <require as="the challenge header that goes with the status">
      (Status == 401 and sip.WWW-Authenticate) or (Status == 407 and sip.Proxy-Authenticate)
    </require>
    <example verdict="pass">r > a 401 sip.WWW-Authenticate=Digest</example>
    <example verdict="fail">p > a 407 sip.WWW-Authenticate=Digest</example>
  </invariant>

  <invariant id="sip.challenge-is-complete" severity="critical" source="RFC 3261 §22, §22.1; RFC 2617 §3.2.1">
    <title>A challenge has a realm and a nonce, is not Basic, and is not made to a CANCEL</title>
    <when message="401 407" where="sip.challenge.scheme"/>
    <require as="another scheme than Basic">sip.challenge.scheme != basic</require>
    <require as="a realm and a nonce">sip.challenge.scheme != digest or (sip.challenge.realm and sip.challenge.nonce)</require>
    <require as="no challenge, as a CANCEL cannot be sent again">not CSeq-method == CANCEL</require>
    <example verdict="pass">r > a 401 sip.challenge.scheme=digest sip.challenge.realm=r sip.challenge.nonce=n</example>
    <example verdict="fail" at-rest="false">
      ! r > a 401 sip.challenge.scheme=basic
      ! r > a 401 sip.challenge.scheme=digest sip.challenge.realm=r
    </example>
  </invariant>

  <invariant id="sip.credentials-are-complete" severity="critical" source="RFC 2617 §3.2.2; RFC 7616 §3.4">
    <title>Digest credentials have all their parts</title>
    <description>The first REGISTER in IMS has an empty nonce, and is not judged.</description>
    <when message="request" where="sip.credentials.scheme == digest and sip.credentials.nonce != &quot;&quot;"/>
    <require as="a realm, a uri and a response">sip.credentials.realm and sip.credentials.uri and sip.credentials.response</require>
    <require as="a username">
      sip.credentials.username or sip.Authorization contains "username*" or sip.Proxy-Authorization contains "username*"
    </require>
    <require as="a cnonce and an nc with qop">not sip.credentials.qop or (sip.credentials.cnonce and sip.credentials.nc)</require>
    <example verdict="pass">a > r REGISTER sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0</example>
    <example verdict="fail" at-rest="false">a > r REGISTER sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.qop=auth</example>
  </invariant>

  <invariant id="sip.credentials-are-well-written" severity="minor" source="RFC 3261 §22.4, §25.1; RFC 7616 §3.4">
    <title>In credentials the uri is quoted, qop is one bare word, and nc is eight bare hexadecimal digits</title>
    <when message="request" where="sip.credentials.scheme == digest and sip.credentials.nonce != &quot;&quot;"/>
    <require as="a uri in quotes">not sip.credentials.uri.written[0:3] == "sip"</require>
    <require as="one qop, without quotes">not sip.credentials.qop.written contains "\""</require>
    <require as="an nc of eight digits, without quotes">not len(sip.credentials.nc.written) != 8</require>
    <example verdict="pass">a > r REGISTER sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.nc.written=00000001</example>
    <example verdict="fail" at-rest="false">
      ! a > r REGISTER sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.nc.written=1
      ! a > r REGISTER sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.uri.written=sip:r
    </example>
  </invariant>

  <invariant id="sip.credentials-fit-challenge" severity="major" source="RFC 3261 §22.4; RFC 2617 §3.2.2">
    <title>Credentials have the realm, opaque, algorithm and qop that their challenge gave</title>
    <when message="request"
          where="count(sip.credentials.nonce) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="401 407" same="Call-ID sip.challenge.nonce=sip.credentials.nonce msg.dst=msg.src" within="$timeout"/>
    </when>
    <preceded-by message="401 407" same="Call-ID sip.challenge.nonce=sip.credentials.nonce msg.dst=msg.src" within="$timeout">
      <require as="the challenge's realm, opaque and algorithm, and a qop if and only if it offers one">
        sip.challenge.realm == ${sip.credentials.realm}
        and (not sip.challenge.opaque or sip.challenge.opaque == "" or sip.challenge.opaque == ${sip.credentials.opaque} or count(sip.challenge.nonce) gt count(sip.challenge.opaque))
        and (sip.challenge.algorithm == ${sip.credentials.algorithm}
             or ((sip.challenge.algorithm == md5 or count(sip.challenge.algorithm) lt count(sip.challenge.nonce))
                 and not ${sip.credentials.algorithm} != md5))
        and (sip.challenge.qop == ${sip.credentials.qop} or (not sip.challenge.qop and not ${sip.credentials.qop})
             or count(sip.challenge.nonce) gt 1)
      </require>
    </preceded-by>
    <example verdict="pass">
      r > a 401 sip.challenge.realm=r sip.challenge.nonce=n sip.challenge.qop=auth
      a > r INVITE sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.qop=auth sip.credentials.algorithm=md5
    </example>
    <example verdict="fail" at-rest="false">
      r > a 401 sip.challenge.realm=r sip.challenge.nonce=n sip.challenge.opaque=o
      ! a > r INVITE sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0
    </example>
    <example verdict="fail" at-rest="false">
      r > a 401 sip.challenge.realm=r sip.challenge.nonce=n sip.challenge.algorithm=sha-256
      ! a > r INVITE sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 sip.credentials.algorithm=md5
    </example>
  </invariant>

  <invariant id="sip.retry-answers-challenge" severity="critical" source="RFC 3261 §22.2, §22.3; RFC 2617 §3.2.2">
    <title>A request sent again after a challenge answers it, in the right header and with its nonce</title>
    <when message="request"
          where="(Method == INVITE or not To-tag) and not Method in {ACK, CANCEL, OPTIONS} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"
                   within="$prompt">
        <require>CSeq + 1 == ${CSeq} and sip.challenge.nonce and not sip.challenge.algorithm contains aka</require>
      </preceded-by>
    </when>
    <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"
                 within="$prompt">
      <require as="Authorization after a 401, or Proxy-Authorization after a 407">
        (sip.WWW-Authenticate and ${sip.Authorization}) or (sip.Proxy-Authenticate and ${sip.Proxy-Authorization})
      </require>
    </preceded-by>
    <preceded-by message="401 407" as="the challenge that it answers" where="CSeq + 1 == ${CSeq}"
                 same="Call-ID sip.challenge.nonce=sip.credentials.nonce" within="$prompt">
      <started-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"/>
    </preceded-by>
    <example verdict="pass">
      r > a 401 sip.WWW-Authenticate=x sip.challenge.nonce=n
      a > r INVITE CSeq=2 sip.Authorization=x sip.credentials.nonce=n
    </example>
    <example verdict="fail" at-rest="false">
      p > a 407 sip.Proxy-Authenticate=x sip.challenge.nonce=n
      ! a > p INVITE CSeq=2 sip.Authorization=x sip.credentials.nonce=n
    </example>
    <example verdict="fail" at-rest="false">
      r > a 401 sip.WWW-Authenticate=x sip.challenge.nonce=new
      ! a > r INVITE CSeq=2 sip.Authorization=x sip.credentials.nonce=old
    </example>
  </invariant>

  <invariant id="sip.retry-increments-cseq" severity="major" source="RFC 3261 §22.2">
    <title>A request sent again with credentials has a higher CSeq than the one that was challenged</title>
    <when message="request"
          where="(sip.Authorization or sip.Proxy-Authorization) and not Method in {ACK, CANCEL} and count(branch) == 1
                 and msg.repeat == 0">
      <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"
                   within="$timeout"/>
    </when>
    <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"
                 within="$timeout">
      <require as="a higher CSeq than the challenged request">CSeq lt ${CSeq} or lower(first(branch)) == lower(first(${branch}))</require>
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

  <invariant id="sip.refused-credentials-name-request-uri" severity="major" source="RFC 2617 §3.2.2.5; RFC 7616 §3.4.6">
    <title>Credentials that are refused have the Request-URI as their uri</title>
    <description>
      A SIP server need not mind a difference (RFC 3261 §22.4), so it fails only where the capture shows harm.
    </description>
    <when message="request"
          where="sip.credentials.response and sip.credentials.uri and not Method in {ACK, CANCEL} and count(branch) == 1
                 and msg.repeat == 0">
      <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"
                   within="$timeout"/>
    </when>
    <any-of>
      <require as="the Request-URI as the uri">sip.credentials.uri == Request-URI-base</require>
      <not-followed-by message="400 401 403 407" as="refusal" same="Call-ID CSeq-method lower(first(branch))" within="$timeout">
        <until message="final" same="Call-ID CSeq-method lower(first(branch))"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      r > a 401
      a > r INVITE CSeq=2 sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 Request-URI-base=sip:b
      r > a OK CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      r > a 401
      ! a > r INVITE CSeq=2 sip.credentials.scheme=digest sip.credentials.username=a sip.credentials.realm=r sip.credentials.nonce=n sip.credentials.uri=sip:r sip.credentials.response=0 Request-URI-base=sip:b
      r > a 401 CSeq=2
    </example>
  </invariant>

  <invariant id="sip.nonce-count-increases" severity="major" source="RFC 2617 §3.2.2; RFC 7616 §3.4">
    <title>Each request with the same Call-ID and nonce has a higher nonce count</title>
    <description>
      Some servers make the nonce from the time in seconds. A client that is given the same one again at once may count
      anew.
    </description>
    <when message="request"
          where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="request"
                   where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID sip.credentials.nonce msg.src msg.dst msg.dport" within="$ringing"/>
      <any-of>
        <preceded-by message="request"
                     where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0"
                     same="Call-ID sip.credentials.nonce msg.src msg.dst msg.dport" within="$ringing">
          <require>sip.credentials.nc lt ${sip.credentials.nc}</require>
        </preceded-by>
        <not-preceded-by message="request"
                         where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1
                                and msg.repeat == 0" same="Call-ID sip.credentials.nonce msg.src msg.dst msg.dport" within="2s"/>
        <not-preceded-by message="401 407" same="Call-ID sip.challenge.nonce=sip.credentials.nonce msg.dst=msg.src" within="$timeout">
          <since message="request"
                 where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID sip.credentials.nonce msg.src msg.dst msg.dport"/>
        </not-preceded-by>
      </any-of>
    </when>
    <preceded-by message="request"
                 where="count(sip.credentials.nc) == 1 and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID sip.credentials.nonce msg.src msg.dst msg.dport" within="$ringing">
      <require as="a higher nc than the last request with this nonce">sip.credentials.nc lt ${sip.credentials.nc}</require>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER CSeq=1 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=00000009
      +1m a > r REGISTER CSeq=2 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=0000000a
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER CSeq=1 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=00000001
      ! +1m a > r REGISTER CSeq=2 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=00000001
    </example>
    <example verdict="inconclusive" title="the same nonce is given out twice in a second">
      a > r REGISTER CSeq=1 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=00000001
      r > a 401 sip.challenge.nonce=n
      a > r REGISTER CSeq=2 sip.credentials.username=a sip.credentials.nonce=n sip.credentials.nc=00000001
    </example>
  </invariant>

  <invariant id="sip.rejected-credentials-are-not-retried" severity="major" source="RFC 3261 §22.1">
    <title>Credentials that were refused are not tried again and again</title>
    <description>
      A stale nonce and a second realm each explain one more challenge, so the rule fails after the third.
    </description>
    <when message="request"
          where="sip.credentials.response and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src" count="2"
                   within="$timeout"/>
    </when>
    <not-preceded-by message="401 407" where="count(branch) == 1 and msg.repeat == 0" as="a challenge to a request with credentials"
                     same="Call-ID CSeq-method msg.dst=msg.src" count="3" within="$timeout">
      <since message="2xx" where="count(branch) == 1" same="Call-ID CSeq-method msg.dst=msg.src"/>
      <started-by message="401 407" where="count(branch) == 1" same="Call-ID CSeq-method lower(From-tag) msg.dst=msg.src"/>
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$timeout">
        <require>sip.credentials.response != ""</require>
      </preceded-by>
    </not-preceded-by>
    <example verdict="pass" title="a stale nonce">
      r > a 401 CSeq-method=REGISTER
      a > r REGISTER CSeq=2 branch=z9hG4bK2 sip.credentials.response=0
      r > a 401 CSeq=2 CSeq-method=REGISTER branch=z9hG4bK2
      a > r REGISTER CSeq=3 sip.credentials.response=0
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER CSeq=1 branch=z9hG4bK1 sip.credentials.response=0
      r > a 401 CSeq=1 CSeq-method=REGISTER branch=z9hG4bK1
      a > r REGISTER CSeq=2 branch=z9hG4bK2 sip.credentials.response=0
      r > a 401 CSeq=2 CSeq-method=REGISTER branch=z9hG4bK2
      a > r REGISTER CSeq=3 branch=z9hG4bK3 sip.credentials.response=0
      r > a 401 CSeq=3 CSeq-method=REGISTER branch=z9hG4bK3
      ! a > r REGISTER CSeq=4 sip.credentials.response=0
    </example>
  </invariant>

  <invariant id="sip.authentication-info-echoes-request" severity="major" source="RFC 2617 §3.2.3">
    <title>Authentication-Info has the cnonce and nonce count of its request</title>
    <when message="2xx" where="sip.authentication-info.cnonce or sip.authentication-info.nc">
      <preceded-by message="request" where="sip.credentials.cnonce" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="request" where="sip.credentials.cnonce" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="the request's cnonce and nc">
        not sip.credentials.cnonce != ${sip.authentication-info.cnonce} and not sip.credentials.nc != ${sip.authentication-info.nc}
      </require>
    </preceded-by>
    <example verdict="pass">
      a > r REGISTER sip.credentials.cnonce=x
      r > a OK CSeq-method=REGISTER sip.authentication-info.cnonce=x
    </example>
    <example verdict="fail" at-rest="false">
      a > r REGISTER sip.credentials.cnonce=x
      ! r > a OK CSeq-method=REGISTER sip.authentication-info.cnonce=y
    </example>
  </invariant>
</part>
