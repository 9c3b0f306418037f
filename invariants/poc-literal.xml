<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="Push-to-talk set-up, in the notation and with the false alarms of the published invariants" opt-in="true">
  <description>
    The six invariants of Lalanne et al., "An Automated Passive Testing Approach for the IMS PoC Service", as they are
    printed. 4 and 5 take every 200 OK for an answer to INVITE, and so fail on presence traffic. To test a server, use
    the pack "poc".
  </description>

  <param name="conference">the conference-factory URI that ad-hoc sessions are requested from</param>
  <param name="setup" default="3m">how far back each looks</param>

  <example-defaults>CSeq=1 From=sip:alice To=sip:conf</example-defaults>

  <invariant id="poc-literal-1" severity="critical" source="Lalanne et al. §IV-B, invariant 1">
    <title>The server invites a user only after an INVITE to the conference that lists that user</title>
    <sequence within="$setup">
      INVITE(CSeq=c0, From=u0, To=$conference, Invitees={u1})/θ, *, θ/INVITE(CSeq=c1, From=u0, To=u1, Invitees={})
    </sequence>
    <example verdict="pass" params="conference=sip:conf">
      alice > iut INVITE Invitees=sip:bob Invitees=sip:carol
      iut > bob INVITE CSeq=5 To=sip:bob
    </example>
    <example verdict="fail" params="conference=sip:conf">
      alice > iut INVITE Invitees=sip:bob
      ! iut > carol INVITE To=sip:carol
    </example>
  </invariant>

  <invariant id="poc-literal-2" severity="major" source="Lalanne et al. §IV-B, invariant 2">
    <title>A Ringing that the server receives follows an INVITE that it sent</title>
    <sequence within="$setup">θ/INVITE(CSeq=c1, From=u0, To=u1), *, Ringing(CSeq=c1, From=u0, To=u1)/θ</sequence>
    <example verdict="pass">
      iut > bob INVITE To=sip:bob
      bob > iut Ringing To=sip:bob
    </example>
    <example verdict="fail">bob > iut Ringing To=sip:bob</example>
  </invariant>

  <invariant id="poc-literal-3" severity="major" source="Lalanne et al. §IV-B, invariant 3">
    <title>A Ringing that the server sends follows an INVITE to the conference</title>
    <sequence within="$setup">INVITE(CSeq=c0, From=u0, To=$conference)/θ, *, θ/Ringing(CSeq=c0, From=u0, To=$conference)</sequence>
    <example verdict="pass" params="conference=sip:conf">
      alice > iut INVITE
      iut > alice Ringing
    </example>
    <example verdict="fail" params="conference=sip:conf">iut > alice Ringing</example>
  </invariant>

  <invariant id="poc-literal-4" severity="critical" source="Lalanne et al. §IV-B, invariant 4">
    <title>An OK that the server sends follows an INVITE that it received</title>
    <sequence within="$setup">INVITE(CSeq=c0, From=u0, To=u1)/θ, *, θ/OK(CSeq=c0, From=u0, To=u1)</sequence>
    <example verdict="pass">
      alice > iut INVITE
      iut > alice OK
    </example>
    <example verdict="fail" title="the false alarm">
      alice > iut SUBSCRIBE
      ! iut > alice OK
    </example>
  </invariant>

  <invariant id="poc-literal-5" severity="critical" source="Lalanne et al. §IV-B, invariant 5">
    <title>An OK that the server receives follows an INVITE that it sent</title>
    <sequence within="$setup">θ/INVITE(CSeq=c0, From=u0, To=u1), *, OK(CSeq=c0, From=u0, To=u1)/θ</sequence>
    <example verdict="pass">
      iut > bob INVITE
      bob > iut OK
    </example>
    <example verdict="fail" title="the false alarm">
      iut > bob NOTIFY
      ! bob > iut OK
    </example>
  </invariant>

  <invariant id="poc-literal-6" severity="major" source="Lalanne et al. §IV-B, invariant 6">
    <title>An ACK that the server receives follows an OK that it sent</title>
    <sequence within="$setup">θ/OK(CSeq=c0, From=u0, To=$conference), *, ACK(CSeq=c2, From=u0, To=$conference)/θ</sequence>
    <example verdict="pass" params="conference=sip:conf">
      iut > alice OK
      alice > iut ACK
    </example>
    <example verdict="fail" params="conference=sip:conf">alice > iut ACK</example>
  </invariant>
</invariants>
