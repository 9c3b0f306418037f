<?xml version="1.0" encoding="UTF-8"?>
<model name="PoC ad-hoc session" protocol="sip" iut="server">
  <description>
    A client asks the server for a session with any of the others. The server invites them; they ring and accept, and
    the first to accept gets the inviter its 200 OK and the floor. SIP goes through the IMS core; talk burst control goes straight to the clients.
  </description>

  <param name="clients" default="3"/>
  <param name="conference" default="sip:conference@poc.example.com"/>
  <param name="presence" default="0">1 adds a watcher, whose SUBSCRIBE and NOTIFY pass the same interface</param>
  <param name="contention" default="0">1 lets every client ask for a session at once, so that some are busy or turned away</param>
  <param name="bursts" default="0">1 lets a talker release the floor, and each client ask for it once</param>
  <param name="fault" default="none">
    invite-stranger: the server invites every client; early-ack: the inviter acknowledges Ringing; two-talkers: the
    server grants a floor that is taken
  </param>

  <role name="client" count="$clients" initial="idle" final="idle talking listening done">
    <var name="asked" in="0 1"/>

    <transition from="idle" to="calling" where="not list == self and ($contention == 1 or self == &quot;client1&quot;)">
      <choose name="list" subset-of="client"/>
      <output to="core" message="INVITE">
        Call-ID=from-{self} CSeq=1 CSeq-method=INVITE From={self} To=$conference Invitees={list} sdp.connection_info.address={self}
      </output>
    </transition>
    <transition from="calling" input="Ringing">
      <output to="core" message="ACK" where="$fault == &quot;early-ack&quot;">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
    </transition>
    <transition from="calling" to="accepted" input="OK">
      <output to="core" message="ACK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
    </transition>
    <transition from="calling" to="done" input="failure">
      <output to="core" message="ACK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
    </transition>
    <transition from="accepted asking" to="talking" protocol="tbcp" input="Granted"/>

    <transition from="idle" to="answered" input="INVITE">
      <output to="core" message="Ringing">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=INVITE From={From} To={To}</output>
      <output to="core" message="OK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=INVITE From={From} To={To} To-tag={self}</output>
    </transition>
    <transition from="calling done" input="INVITE">
      <output to="core" message="Busy-Here">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=INVITE From={From} To={To} To-tag={self}</output>
    </transition>
    <transition from="answered" to="joined" input="ACK"/>
    <transition from="calling done" input="ACK"/>
    <transition from="joined" to="listening" protocol="tbcp" input="Taken Idle"/>

    <transition from="talking" to="joined" where="$bursts == 1">
      <output to="server" protocol="tbcp" message="Release">SSRC=1 msg.sport=5001 msg.dport=5001 rtcp.app.poc1.last.pkt.seq.no=1</output>
    </transition>
    <transition from="listening" to="asking" where="$bursts == 1 and asked == 0">
      <set var="asked" value="1"/>
      <output to="server" protocol="tbcp" message="TB-Request">SSRC=1 msg.sport=5001 msg.dport=5001</output>
    </transition>
    <transition from="asking" to="listening" protocol="tbcp" input="Deny"/>
  </role>

  <role name="watcher" count="$presence" initial="idle" final="idle subscribed">
    <transition from="idle" to="asking">
      <output to="core" message="SUBSCRIBE">Call-ID=presence CSeq=7 CSeq-method=SUBSCRIBE From={self} To=client1</output>
    </transition>
    <transition from="asking" to="waiting" input="OK"/>
    <transition from="waiting" to="subscribed" input="NOTIFY">
      <output to="core" message="OK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=NOTIFY From={From} To={To}</output>
    </transition>
  </role>

  <!-- Requests from the server go to their To, its responses to their From, and everything else to the server. -->
  <role name="core" initial="routing" queue="8">
    <transition input="request response" where="msg.src != server">
      <forward to="server"/>
    </transition>
    <transition input="request" where="msg.src == server">
      <forward to="{To}"/>
    </transition>
    <transition input="response" where="msg.src == server">
      <forward to="{From}"/>
    </transition>
  </role>

  <role name="server" initial="idle" final="idle active refused" queue="8">
    <var name="inviter" in="client"/>
    <var name="pending" subset-of="client"/>
    <var name="rang" in="0 1"/>
    <var name="talker" subset-of="client"/>

    <transition from="idle" to="inviting" input="INVITE">
      <set var="inviter" value="{From}"/>
      <set var="pending" value="{Invitees}"/>
      <set var="pending" value="client" where="$fault == &quot;invite-stranger&quot;"/>
      <remove var="pending" value="{From}"/>
      <output to="core" for="{pending}" each="user" message="INVITE">Call-ID=to-{user} CSeq=2 CSeq-method=INVITE From={inviter} To={user}</output>
    </transition>
    <transition from="inviting active refused" input="INVITE">
      <output to="core" message="Busy-Here">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=INVITE From={From} To={To} To-tag=server</output>
    </transition>
    <transition input="Ringing">
      <output to="core" message="Ringing" where="rang == 0">Call-ID=from-{inviter} CSeq=1 CSeq-method=INVITE From={inviter} To=$conference</output>
      <set var="rang" value="1"/>
    </transition>
    <transition from="inviting" to="active" input="OK" where="CSeq-method == INVITE">
      <remove var="pending" value="{To}"/>
      <output to="core" message="ACK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
      <output to="core" message="OK">Call-ID=from-{inviter} CSeq=1 CSeq-method=INVITE From={inviter} To=$conference To-tag=server</output>
      <set var="talker" value="{inviter}"/>
      <output to="{inviter}" protocol="tbcp" message="Granted">SSRC=1 msg.sport=5001 msg.dport=5001</output>
      <output to="{To}" protocol="tbcp" message="Taken">SSRC=1 msg.sport=5001 msg.dport=5001 Talker=2</output>
    </transition>
    <transition from="active" input="OK" where="CSeq-method == INVITE">
      <remove var="pending" value="{To}"/>
      <output to="core" message="ACK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
      <output to="{To}" protocol="tbcp" message="Taken" where="talker">SSRC=1 msg.sport=5001 msg.dport=5001 Talker=2</output>
      <output to="{To}" protocol="tbcp" message="Idle" where="not talker">SSRC=1 msg.sport=5001 msg.dport=5001</output>
    </transition>
    <transition from="inviting active" input="failure">
      <remove var="pending" value="{To}"/>
      <output to="core" message="ACK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=ACK From={From} To={To}</output>
    </transition>
    <transition from="inviting" to="refused" where="not pending">
      <output to="core" message="Temporarily-Unavailable">
        Call-ID=from-{inviter} CSeq=1 CSeq-method=INVITE From={inviter} To=$conference To-tag=server
      </output>
    </transition>
    <transition input="ACK"/>

    <transition protocol="tbcp" input="Release">
      <remove var="talker" value="{msg.src}"/>
      <output to="{msg.src}" protocol="tbcp" message="Idle">SSRC=1 msg.sport=5001 msg.dport=5001</output>
    </transition>
    <transition protocol="tbcp" input="TB-Request" where="not talker or $fault == &quot;two-talkers&quot;">
      <set var="talker" value="{msg.src}"/>
      <output to="{msg.src}" protocol="tbcp" message="Granted">SSRC=1 msg.sport=5001 msg.dport=5001</output>
    </transition>
    <transition protocol="tbcp" input="TB-Request" where="talker">
      <output to="{msg.src}" protocol="tbcp" message="Deny">SSRC=1 msg.sport=5001 msg.dport=5001 Reason=1</output>
    </transition>

    <transition input="SUBSCRIBE">
      <output to="core" message="OK">Call-ID={Call-ID} CSeq={CSeq} CSeq-method=SUBSCRIBE From={From} To={To}</output>
      <output to="core" message="NOTIFY">Call-ID={Call-ID} CSeq=8 CSeq-method=NOTIFY From={To} To={From}</output>
    </transition>
    <transition input="OK" where="CSeq-method == NOTIFY"/>
  </role>
</model>
