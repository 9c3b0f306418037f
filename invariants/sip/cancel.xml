<?xml version="1.0" encoding="UTF-8"?>
<part title="CANCEL">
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
</part>
