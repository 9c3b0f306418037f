<?xml version="1.0" encoding="UTF-8"?>
<part title="Dialogs">
  <invariant id="sip.bye-has-dialog" severity="critical" source="RFC 3261 §12.2.1.1, §15">
    <title>A BYE ends a dialog that exists; only the caller may end an early one</title>
    <when message="BYE" where="count(tag) == 2"/>
    <any-of>
      <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                   within="$dialog">
        <started-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
      </preceded-by>
      <preceded-by message="1xx" as="a provisional response" same="Call-ID lower(From-tag) lower(To-tag)" within="$setup">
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

  <invariant id="sip.request-has-dialog" severity="critical" source="RFC 3261 §8.1.1.2, §12.2.1.1">
    <title>Any other request with a To tag belongs to a dialog that exists</title>
    <when message="INVITE UPDATE INFO REFER SUBSCRIBE" where="count(tag) == 2 and msg.repeat == 0">
      <any-of>
        <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                     within="$dialog"/>
        <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$setup"/>
      </any-of>
    </when>
    <any-of>
      <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                   within="$dialog">
        <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$setup"/>
      </preceded-by>
      <preceded-by message="1xx 2xx NOTIFY" where="Status in {101..199} or CSeq-method in {SUBSCRIBE, REFER, NOTIFY}"
                   as="another message that starts a dialog" same="Call-ID min(lower(tag)) max(lower(tag))" within="$setup">
        <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$setup"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b INVITE
      b > a 183
      b > a UPDATE From-tag=b To-tag=a
    </example>
    <example verdict="pass">
      a > b SUBSCRIBE
      b > a OK CSeq-method=SUBSCRIBE
      a > b SUBSCRIBE To-tag=b CSeq=2
    </example>
    <example verdict="fail" at-rest="false" title="a challenge starts no dialog">
      a > b INVITE
      b > a 401
      ! a > b INVITE CSeq=2 To-tag=b
    </example>
  </invariant>

  <invariant id="sip.request-has-own-tag-in-from" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>The callee's requests have its own tag in From, and the caller's in To</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=lower(tag) msg.dst=msg.src"
                   within="$ringing">
        <require>msg.src == ${msg.dst} and msg.src != msg.dst</require>
      </preceded-by>
      <not-preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID msg.src" within="$ringing">
        <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=lower(tag) msg.dst=msg.src"/>
      </not-preceded-by>
    </when>
    <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID Sender-tag=lower(tag) msg.dst=msg.src"
                 within="$ringing">
      <require as="From and To the other way round than in the caller's request">lower(From-tag) == lower(${To-tag})</require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a BYE
    </example>
  </invariant>

  <invariant id="sip.reinvite-has-to-tag" severity="critical" source="RFC 3261 §8.1.1.4, §12.2.1.1">
    <title>An INVITE with the Call-ID and From tag of an answered call has its To tag too</title>
    <when message="INVITE" where="not To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                   within="$setup"/>
    </when>
    <not-preceded-by message="2xx" where="CSeq-method == INVITE and count(branch) == 1 and msg.repeat == 0" as="2xx to INVITE"
                     same="Call-ID lower(From-tag) msg.dst=msg.src" within="$setup">
      <since message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a 401
      a > b INVITE CSeq=2 branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a OK
      ! a > b INVITE CSeq=2 branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.callee-bye-waits-for-ack" severity="major" source="RFC 3261 §15">
    <title>The callee sends no BYE while it waits for the ACK of its 2xx</title>
    <description>It may give up when its timer runs out, so a BYE after 16 s or seven transmissions is not judged.</description>
    <when message="BYE" where="count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="CSeq-method == INVITE and msg.repeat == 0 and (count(branch) == 1 or Record-Route)"
                   same="Call-ID lower(To-tag)=lower(From-tag) msg.src" within="16s">
        <preceded-by message="INVITE" where="not To-tag" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
      </preceded-by>
      <not-preceded-by message="final" where="CSeq-method == INVITE and msg.repeat == 1" count="6"
                       same="Call-ID lower(To-tag)=lower(From-tag) msg.src" within="16s">
        <started-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
      </not-preceded-by>
    </when>
    <preceded-by message="ACK" same="Call-ID lower(To-tag)=lower(From-tag)" within="16s">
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
    <example verdict="inconclusive" title="it gives up sooner with a T1 of 100 ms">
      a > b INVITE
      b > a OK
      +100ms b > a OK
      +200ms b > a OK
      +400ms b > a OK
      +800ms b > a OK
      +1600ms b > a OK
      +3200ms b > a OK
      b > a BYE From-tag=b To-tag=a
    </example>
  </invariant>

  <invariant id="sip.nothing-after-bye" severity="major" source="RFC 3261 §15.1.1, §15.1.2">
    <title>Once a BYE is answered, neither side goes on with the session</title>
    <when message="INVITE UPDATE INFO BYE" where="To-tag and count(branch) == 1 and msg.repeat == 0"/>
    <not-preceded-by message="2xx" where="CSeq-method == BYE and count(branch) == 1" as="2xx to its own BYE"
                     same="Call-ID lower(From-tag) lower(To-tag) msg.dst=msg.src" within="$timeout">
      <started-by message="INVITE" where="not To-tag" same="Call-ID"/>
    </not-preceded-by>
    <any-of>
      <require as="a BYE that crossed the peer's">Method == BYE</require>
      <not-preceded-by message="2xx" where="CSeq-method == BYE and count(branch) == 1" as="2xx to the peer's BYE"
                       same="Call-ID lower(From-tag)=lower(To-tag) lower(To-tag)=lower(From-tag) msg.dst" within="$timeout">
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
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                   within="$ringing"/>
    </when>
    <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                 within="$ringing">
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
    <example verdict="pass" title="a PRACK of the first try is sent again after a redirection">
      a > b INVITE
      b > a 183 RSeq=1
      a > b PRACK CSeq=2 branch=z9hG4bK2
      b > a 302
      a > c INVITE CSeq=3 branch=z9hG4bK3
      +500ms a > b PRACK CSeq=2 branch=z9hG4bK2
    </example>
  </invariant>

  <invariant id="sip.cseq-increases" severity="critical" source="RFC 3261 §12.2.1.1">
    <title>Each new request in a dialog has a higher CSeq than its sender's last</title>
    <when message="request" where="To-tag and not Method in {ACK, CANCEL} and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="request" where="To-tag and not Method in {ACK, CANCEL, BYE} and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID lower(From-tag) lower(To-tag) msg.src msg.dst msg.dport" within="$ringing"/>
    </when>
    <preceded-by message="request" where="To-tag and not Method in {ACK, CANCEL, BYE} and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID lower(From-tag) lower(To-tag) msg.src msg.dst msg.dport" within="$ringing">
      <require as="a higher CSeq than the last request in the dialog">
        CSeq lt ${CSeq} or (CSeq == ${CSeq} and msg.transport != ${msg.transport})
      </require>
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
                   same="Call-ID lower(From-tag) lower(To-tag) msg.src msg.dst msg.dport" within="30s"/>
    </when>
    <preceded-by message="final" where="CSeq-method == INVITE" as="a final response to INVITE" same="Call-ID lower(To-tag)"
                 within="30s">
      <since message="INVITE" where="To-tag and count(branch) == 1 and msg.repeat == 0"
             same="Call-ID lower(From-tag) lower(To-tag) msg.src msg.dst msg.dport"/>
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

  <invariant id="sip.retry-waits-after-491" severity="major" source="RFC 3261 §14.1; RFC 3311 §5.3">
    <title>A request that got a 491 is not tried again and again without a pause</title>
    <description>The pause is a SHOULD, and is random. Without it two requests that crossed once cross for ever.</description>
    <when message="INVITE UPDATE" where="To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="491" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID lower(From-tag) msg.dst=msg.src"
                   within="$timeout"/>
    </when>
    <not-preceded-by message="491" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID lower(From-tag) msg.dst=msg.src"
                     as="a 491" count="5" within="1s">
      <started-by message="491" where="count(branch) == 1 and msg.repeat == 0" same="Call-ID lower(From-tag) msg.dst=msg.src"
                  within="$timeout"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a 491
      +3s a > b INVITE CSeq=2 To-tag=b
    </example>
    <example verdict="fail" at-rest="false">
      b > a 491 CSeq=1
      b > a 491 CSeq=2
      b > a 491 CSeq=3
      b > a 491 CSeq=4
      b > a 491 CSeq=5
      ! a > b INVITE CSeq=6 To-tag=b
    </example>
  </invariant>

  <invariant id="sip.reinvite-waits-for-answer" severity="major" source="RFC 3261 §14.1">
    <title>A re-INVITE waits until the first INVITE has been answered</title>
    <when message="INVITE" where="To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
      <preceded-by message="1xx 2xx NOTIFY" where="Status in {101..199} or CSeq-method in {SUBSCRIBE, REFER, NOTIFY}"
                   same="Call-ID min(lower(tag)) max(lower(tag))" within="$setup"/>
    </when>
    <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                 within="$dialog">
      <started-by message="INVITE" where="not To-tag" same="Call-ID" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE
      b > a Ringing
      b > a OK
      a > b INVITE CSeq=2 To-tag=b
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      b > a Ringing
      ! a > b INVITE CSeq=2 To-tag=b
    </example>
  </invariant>
</part>
