<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" title="OMA Push-to-talk over Cellular: an ad-hoc session and its talk bursts" opt-in="true">
  <description>
    Give the PoC server as --iut, and its conference-factory URI as the parameter "conference". poc-1 to poc-6 are the
    properties of Lalanne et al., "An Automated Passive Testing Approach for the IMS PoC Service". Here a response is
    tied to its request by Call-ID and by the method in CSeq, so that presence traffic raises no false alarm. The rules
    named poc.… are about talk burst control (TBCP).
  </description>

  <param name="conference">the conference-factory URI that ad-hoc sessions are requested from</param>
  <param name="setup" default="3m">the longest that setting up a session takes</param>
  <param name="queue" default="10m">the longest that a request for a talk burst stays queued</param>
  <param name="burst" default="2m">how far back a grant is compared with the one before</param>
  <param name="answer" default="10s">how long a request for a talk burst waits for its answer</param>

  <example-defaults>Call-ID=c CSeq=1 CSeq-method=INVITE From=sip:alice To=sip:conf</example-defaults>
  <example-defaults protocol="tbcp">
    SSRC=1 msg.sport=5001 msg.dport=5001
  </example-defaults>

  <invariant id="poc-1" severity="critical" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc-2" severity="major" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc-3" severity="major" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc-4" severity="critical" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc-5" severity="critical" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc-6" severity="major" source="Lalanne et al. §IV-B, after OMA PoC Control Plane 1.0">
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

  <invariant id="poc.grant-follows-request" severity="major" source="OMA PoC User Plane 1.0 §6.4">
    <title>The server grants a talk burst only to a client that asked for it, or that is setting up the session</title>
    <when protocol="tbcp" message="Talk-Burst-Granted" direction="out"/>
    <any-of>
      <preceded-by protocol="tbcp" message="Talk-Burst-Request"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$queue">
        <since protocol="tbcp" message="Talk-Burst-Release"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="sdp.connection_info.address=msg.dst"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="msg.dst"/>
      </preceded-by>
      <!-- Behind a SIP core, only the INVITE's media address tells who sent it. -->
      <preceded-by protocol="sip" message="INVITE" direction="in" as="an INVITE with the client's media address"
                   same="sdp.connection_info.address=msg.dst" within="$setup">
        <since protocol="tbcp" message="Talk-Burst-Release"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="sdp.connection_info.address=msg.dst"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="msg.dst"/>
      </preceded-by>
      <preceded-by protocol="sip" message="INVITE REFER" direction="in" as="an INVITE or REFER from the client"
                   same="msg.src=msg.dst" within="$setup">
        <since protocol="tbcp" message="Talk-Burst-Release"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="sdp.connection_info.address=msg.dst"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="msg.dst"/>
      </preceded-by>
      <preceded-by protocol="sip" message="REFER" direction="in" where="count(branch) gt 1"
                   as="a REFER through a SIP core" within="$answer">
        <since protocol="tbcp" message="Talk-Burst-Release"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="sdp.connection_info.address=msg.dst"
                    within="$setup"/>
        <started-by protocol="sip" message="INVITE" where="not To-tag" same="msg.dst" within="$setup"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      alice > iut sip/INVITE
      iut > alice Talk-Burst-Granted
      bob > iut Talk-Burst-Request
      iut > bob Talk-Burst-Granted
    </example>
    <example verdict="fail" at-rest="false">
      alice > iut sip/INVITE
      iut > bob sip/INVITE Call-ID=d
      ! iut > bob Talk-Burst-Granted
    </example>
    <example verdict="fail" at-rest="false">
      alice > iut Talk-Burst-Request
      iut > alice Talk-Burst-Granted
      alice > iut Talk-Burst-Release
      ! iut > alice Talk-Burst-Granted
    </example>
    <example verdict="inconclusive" at-rest="false">iut > bob Talk-Burst-Granted</example>
  </invariant>

  <invariant id="poc.one-talker" severity="critical" source="OMA PoC User Plane 1.0 §6.4">
    <title>The server grants a talk burst to another client only when the one before has ended</title>
    <!-- The server's SSRC tells the session. With a queue, the next grant may follow a release with no Idle between. -->
    <when protocol="tbcp" message="Talk-Burst-Granted" direction="out">
      <preceded-by protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src" within="$burst"/>
    </when>
    <any-of>
      <preceded-by protocol="tbcp" message="Talk-Burst-Idle Talk-Burst-Revoke Disconnect"
                   as="the server's ending the last talk burst" same="SSRC msg.src" within="$burst">
        <since protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
      </preceded-by>
      <preceded-by protocol="tbcp" message="Talk-Burst-Release" as="a release by a client that held a grant"
                   same="msg.dst=msg.src" within="$burst">
        <since protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
        <preceded-by protocol="tbcp" message="Talk-Burst-Granted"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$burst">
          <since protocol="tbcp" message="Talk-Burst-Taken Talk-Burst-Idle"
                 same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
      <preceded-by protocol="tbcp" message="Talk-Burst-Granted" as="the same grant to the same client"
                   same="SSRC msg.src msg.dst msg.sport msg.dport" within="$burst">
        <since protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
      </preceded-by>
      <preceded-by protocol="sip" message="BYE" as="the leaving of a client that held a grant" within="$burst">
        <since protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
        <!-- A BYE mostly comes through a proxy, and then does not tell whose it is. -->
        <any-of>
          <preceded-by protocol="tbcp" message="Talk-Burst-Granted" same="msg.dst=msg.src" within="$burst"/>
          <preceded-by protocol="tbcp" message="Talk-Burst-Granted" same="msg.dst" within="$burst"/>
          <all-of>
            <not-preceded-by protocol="tbcp" message="Talk-Burst-Taken" same="msg.dst=msg.src" within="$burst"/>
            <not-preceded-by protocol="tbcp" message="Talk-Burst-Taken" same="msg.dst" within="$burst"/>
          </all-of>
        </any-of>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      iut > alice Talk-Burst-Granted
      iut > alice Talk-Burst-Granted
      alice > iut Talk-Burst-Release
      iut > bob Talk-Burst-Granted
      iut > bob Talk-Burst-Revoke
      iut > carol Talk-Burst-Granted
    </example>
    <example verdict="fail" at-rest="false">
      iut > alice Talk-Burst-Granted
      bob > iut Talk-Burst-Request
      ! iut > bob Talk-Burst-Granted
    </example>
    <example verdict="fail" at-rest="false">
      iut > alice Talk-Burst-Granted
      iut > carol Talk-Burst-Taken
      carol > iut Talk-Burst-Release
      ! iut > bob Talk-Burst-Granted
    </example>
    <example verdict="pass" title="the talker leaves">
      iut > alice Talk-Burst-Granted
      alice > iut sip/BYE
      iut > bob Talk-Burst-Granted
    </example>
    <example verdict="fail" title="a listener leaves">
      iut > alice Talk-Burst-Granted
      iut > carol Talk-Burst-Taken
      carol > iut sip/BYE
      ! iut > bob Talk-Burst-Granted
    </example>
  </invariant>

  <invariant id="poc.release-is-the-talkers" severity="critical" source="OMA PoC User Plane 1.0 §6.4">
    <title>A release lets the server grant the talk burst to another client only if it is the talker's own</title>
    <!-- A release does not name its session. Only the grant that it follows knows both the session and the talker. -->
    <when protocol="tbcp" message="Talk-Burst-Granted" direction="out"/>
    <any-of>
      <not-followed-by protocol="tbcp" message="Talk-Burst-Granted" as="the next grant" same="SSRC msg.src" within="$burst">
        <until protocol="tbcp" message="Talk-Burst-Release"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </not-followed-by>
      <not-followed-by protocol="tbcp" message="Talk-Burst-Granted" as="the next grant" same="SSRC msg.src" within="$burst">
        <until protocol="tbcp" message="Talk-Burst-Idle Talk-Burst-Revoke Disconnect" same="SSRC msg.src"/>
      </not-followed-by>
      <followed-by protocol="tbcp" message="Talk-Burst-Granted" as="the same grant to the same client"
                   same="SSRC msg.src msg.dst msg.sport msg.dport" within="$burst">
        <until protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
      </followed-by>
      <followed-by protocol="sip" message="BYE" as="a client's leaving" within="$burst">
        <until protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
      </followed-by>
      <not-followed-by protocol="tbcp" message="Talk-Burst-Release" as="another client's release" same="msg.dst=msg.src"
                       within="$burst">
        <until protocol="tbcp" message="Talk-Burst-Granted" same="SSRC msg.src"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      iut > alice Talk-Burst-Granted SSRC=1
      iut > carol Talk-Burst-Granted SSRC=2
      carol > iut Talk-Burst-Release
      alice > iut Talk-Burst-Release
      iut > bob Talk-Burst-Granted SSRC=1
    </example>
    <example verdict="fail">
      ! iut > alice Talk-Burst-Granted SSRC=1
      iut > carol Talk-Burst-Granted SSRC=2
      carol > iut Talk-Burst-Release
      iut > bob Talk-Burst-Granted SSRC=1
    </example>
  </invariant>

  <invariant id="poc.deny-has-request" severity="major" source="OMA PoC User Plane 1.0 §6.4">
    <title>The server denies a talk burst only to a client that asked for it</title>
    <when protocol="tbcp" message="Talk-Burst-Deny" direction="out"/>
    <preceded-by protocol="tbcp" message="Talk-Burst-Request"
                 same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$queue">
      <started-by protocol="sip" message="INVITE" where="not To-tag" same="sdp.connection_info.address=msg.dst"/>
      <started-by protocol="sip" message="INVITE" where="not To-tag" same="msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      bob > iut Talk-Burst-Request
      iut > bob Talk-Burst-Deny
    </example>
    <example verdict="fail">
      bob > iut Talk-Burst-Request
      ! iut > carol Talk-Burst-Deny
    </example>
  </invariant>

  <invariant id="poc.request-gets-answer" severity="critical" source="OMA PoC User Plane 1.0 §6.4">
    <title>The server grants, denies or queues a request for a talk burst</title>
    <when protocol="tbcp" message="Talk-Burst-Request" direction="in"/>
    <any-of>
      <followed-by protocol="tbcp"
                   message="Talk-Burst-Granted Talk-Burst-Deny Talk-Burst-Taken Queue-Status-Response Disconnect"
                   as="an answer" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$answer"/>
      <followed-by protocol="tbcp" message="Talk-Burst-Release" as="the client's giving up"
                   same="msg.src msg.dst msg.sport msg.dport" within="$answer"/>
    </any-of>
    <example verdict="pass">
      bob > iut Talk-Burst-Request
      iut > bob Talk-Burst-Deny
    </example>
    <example verdict="fail">
      ! bob > iut Talk-Burst-Request
      iut > carol Talk-Burst-Granted
    </example>
  </invariant>

  <invariant id="poc.tbcp-well-formed" severity="critical" source="OMA PoC User Plane 1.0 §6.5">
    <title>A TBCP message has the fields of its type</title>
    <when protocol="tbcp"/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <require as="the talker in Taken, a reason in Deny and Revoke, and a sequence number in Release">
      not Subtype in {2, 3, 4, 6, 18} or Talker or Reason or rtcp.app.poc1.last.pkt.seq.no
    </require>
    <example verdict="pass">iut > bob Talk-Burst-Deny Reason=1</example>
    <example verdict="fail">iut > bob Talk-Burst-Deny</example>
  </invariant>
</invariants>
