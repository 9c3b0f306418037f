<?xml version="1.0" encoding="UTF-8"?>
<part title="Dialogs">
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
</part>
