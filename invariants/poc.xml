<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="OMA Push-to-talk over Cellular: setting up an ad-hoc session" opt-in="true">
  <description>
    Give the PoC server as --iut, and its conference-factory URI as the parameter "conference". poc-1 to poc-6 are the
    properties of Lalanne et al., "An Automated Passive Testing Approach for the IMS PoC Service". Here a response is
    tied to its request by Call-ID and by the method in CSeq, so that presence traffic raises no false alarm.
  </description>

  <param name="conference">the conference-factory URI that ad-hoc sessions are requested from</param>
  <param name="setup" default="3m">the longest that setting up a session takes</param>

  <example-defaults>Call-ID=c CSeq=1 CSeq-method=INVITE From=sip:alice To=sip:conf</example-defaults>

  <invariant id="poc-1" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>The server invites only users on the recipient list of an ad-hoc request from the inviter</title>
    <when message="INVITE" direction="out" where="not To-tag and not Invitees"/>
    <preceded-by message="INVITE" direction="in" where="To == $conference" as="an INVITE to the conference URI"
                 same="From Invitees=To" within="$setup">
      <started-by message="INVITE" direction="in" where="To == $conference and not To-tag" same="From"/>
    </preceded-by>
    <example verdict="pass" params="conference=sip:conf">
      alice > iut INVITE Invitees=sip:bob Invitees=sip:carol
      iut > carol INVITE Call-ID=d To=sip:carol
    </example>
    <example verdict="fail" params="conference=sip:conf" at-rest="false">
      alice > iut INVITE Invitees=sip:bob
      iut > bob INVITE Call-ID=d To=sip:bob
      ! iut > mallory INVITE Call-ID=e To=sip:mallory
    </example>
  </invariant>

  <invariant id="poc-2" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>An invited client rings only for an INVITE that the server sent it</title>
    <when message="Ringing" direction="in"/>
    <preceded-by message="INVITE" direction="out" same="Call-ID CSeq From To" within="$setup">
      <started-by message="INVITE" direction="out" where="not To-tag" same="Call-ID"/>
    </preceded-by>
    <example verdict="pass">
      iut > bob INVITE To=sip:bob
      bob > iut Ringing To=sip:bob
    </example>
    <example verdict="fail">
      iut > bob INVITE To=sip:bob
      ! carol > iut Ringing Call-ID=d To=sip:carol
    </example>
  </invariant>

  <invariant id="poc-3" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>The server reports ringing only for an INVITE to the conference URI</title>
    <when message="Ringing" direction="out" where="To == $conference"/>
    <preceded-by message="INVITE" direction="in" same="Call-ID CSeq From To" within="$setup">
      <started-by message="INVITE" direction="in" where="not To-tag" same="Call-ID"/>
    </preceded-by>
    <example verdict="pass" params="conference=sip:conf">
      alice > iut INVITE
      iut > alice Ringing
    </example>
    <example verdict="fail" params="conference=sip:conf">
      alice > iut INVITE
      ! iut > alice Ringing CSeq=2
    </example>
  </invariant>

  <invariant id="poc-4" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>The server accepts only an INVITE that it received</title>
    <when message="OK" direction="out" where="CSeq-method == INVITE"/>
    <preceded-by message="INVITE" direction="in" same="Call-ID CSeq From To" within="$setup">
      <started-by message="INVITE" direction="in" where="not To-tag" same="Call-ID"/>
    </preceded-by>
    <example verdict="pass">
      alice > iut INVITE
      iut > alice OK
      iut > alice OK Call-ID=p CSeq-method=SUBSCRIBE
    </example>
    <example verdict="fail">! iut > alice OK</example>
  </invariant>

  <invariant id="poc-5" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>An invited client accepts only an INVITE that the server sent it</title>
    <when message="OK" direction="in" where="CSeq-method == INVITE"/>
    <preceded-by message="INVITE" direction="out" same="Call-ID CSeq From To" within="$setup">
      <started-by message="INVITE" direction="out" where="not To-tag" same="Call-ID"/>
    </preceded-by>
    <example verdict="pass">
      iut > bob INVITE To=sip:bob
      bob > iut OK To=sip:bob
      bob > iut OK Call-ID=p CSeq-method=NOTIFY
    </example>
    <example verdict="fail">! bob > iut OK To=sip:bob</example>
  </invariant>

  <invariant id="poc-6" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
    <title>The inviter acknowledges only after the server has accepted, or refused, its INVITE</title>
    <when message="ACK" direction="in" where="To == $conference"/>
    <preceded-by message="final" direction="out" where="CSeq-method == INVITE" as="a final response from the server"
                 same="Call-ID From To" within="$setup">
      <started-by message="INVITE" direction="in" where="not To-tag" same="Call-ID"/>
    </preceded-by>
    <example verdict="pass" params="conference=sip:conf">
      iut > alice OK
      alice > iut ACK CSeq-method=ACK
    </example>
    <example verdict="fail" params="conference=sip:conf" at-rest="false">
      alice > iut INVITE
      iut > alice Ringing
      ! alice > iut ACK CSeq-method=ACK
    </example>
  </invariant>
</invariants>
