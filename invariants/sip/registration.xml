<?xml version="1.0" encoding="UTF-8"?>
<part title="Registration and challenges">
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
</part>
