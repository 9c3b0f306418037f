<?xml version="1.0" encoding="UTF-8"?>
<part title="Transfers">
  <invariant id="sip.refer-has-target" severity="major" source="RFC 3515 §2.4.1">
    <title>A REFER has exactly one Refer-To</title>
    <when message="REFER"/>
    <require as="exactly one Refer-To">count(Refer-To) == 1</require>
    <example verdict="pass">a > b REFER Refer-To=sip:c</example>
    <example verdict="fail">a > b REFER</example>
  </invariant>

  <invariant id="sip.refer-notify-has-sipfrag" severity="minor" source="RFC 3515 §2.4.5">
    <title>A NOTIFY for a REFER has a message/sipfrag body that starts with a status line</title>
    <when message="NOTIFY" where="Event == refer"/>
    <require as="a body of type message/sipfrag">Body == message/sipfrag</require>
    <require as="a status line at the start of the body">not Sipfrag or Sipfrag matches "^SIP/2\\.0 [1-6]\\d\\d( |$)"</require>
    <example verdict="pass">b > a NOTIFY Event=refer Body=message/sipfrag</example>
    <example verdict="fail">b > a NOTIFY Event=refer</example>
    <example verdict="fail" at-rest="false">b > a NOTIFY Event=refer Body=message/sipfrag Sipfrag="200 OK"</example>
  </invariant>

  <invariant id="sip.refer-result-ends-subscription" severity="major" source="RFC 3515 §2.4.7">
    <title>The NOTIFY with the result of a transfer, or a later one, ends the subscription</title>
    <when message="NOTIFY"
          where="Event == refer and Sipfrag matches &quot;^SIP/2.0 [2-6]&quot; and count(branch) == 1 and msg.repeat == 0"/>
    <any-of>
      <require as="Subscription-State: terminated">State == terminated</require>
      <followed-by message="NOTIFY" where="State == terminated" as="a terminating NOTIFY" same="Call-ID Sender-tag" within="$timeout"/>
    </any-of>
    <example verdict="pass">b > a NOTIFY From-tag=b To-tag=a Event=refer Sipfrag="SIP/2.0 200 OK" State=terminated</example>
    <example verdict="fail">b > a NOTIFY From-tag=b To-tag=a Event=refer Sipfrag="SIP/2.0 200 OK" State=active</example>
  </invariant>

  <invariant id="sip.refer-gets-result" severity="major" source="RFC 3515 §2.4.4, §2.4.7">
    <title>A transfer that is under way is reported again before its subscription expires</title>
    <when message="NOTIFY"
          where="Event == refer and State != terminated and sip.Subscription-State.expires and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="BYE" same="Call-ID" within="$setup">
        <started-by message="REFER" same="Call-ID lower(From-tag)=lower(To-tag)"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="NOTIFY SUBSCRIBE BYE" where="msg.repeat == 0 and count(branch) == 1"
                   as="a further NOTIFY, a SUBSCRIBE or a BYE" same="Call-ID" within="(${sip.Subscription-State.expires} + 4) s"/>
      <followed-by message="failure" as="a refusal of this NOTIFY" same="Call-ID CSeq-method lower(first(branch))" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      b > a NOTIFY From-tag=b To-tag=a Event=refer State=active sip.Subscription-State.expires=60
      +5s b > a NOTIFY From-tag=b To-tag=a CSeq=2 Event=refer State=terminated
    </example>
    <example verdict="fail">b > a NOTIFY From-tag=b To-tag=a Event=refer State=active sip.Subscription-State.expires=60</example>
  </invariant>

  <invariant id="sip.refer-notify-names-refer" severity="major" source="RFC 3515 §2.4.6">
    <title>The id in a transfer's NOTIFY is the CSeq of its REFER</title>
    <when message="NOTIFY" where="Event == refer and Event-id">
      <preceded-by message="REFER" same="Call-ID lower(From-tag)=lower(To-tag)" within="$setup"/>
    </when>
    <preceded-by message="REFER" same="Call-ID lower(From-tag)=lower(To-tag) CSeq=Event-id" within="$ringing">
      <started-by message="REFER" same="Call-ID lower(From-tag)=lower(To-tag)" within="$setup"/>
    </preceded-by>
    <example verdict="pass">
      a > b REFER CSeq=5
      b > a NOTIFY From-tag=b To-tag=a Event=refer Event-id=5
    </example>
    <example verdict="fail" at-rest="false">
      a > b REFER CSeq=5
      ! b > a NOTIFY From-tag=b To-tag=a Event=refer Event-id=1
    </example>
  </invariant>

  <invariant id="sip.second-refer-notify-has-id" severity="minor" source="RFC 3515 §2.4.6">
    <title>The NOTIFY for a second REFER in a dialog has an id</title>
    <when message="NOTIFY" where="Event == refer and To-tag and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="REFER" where="msg.repeat == 0" same="Call-ID lower(From-tag)=lower(To-tag)" within="$setup">
        <preceded-by message="NOTIFY" where="Event == refer and State == terminated" same="Call-ID lower(To-tag)=lower(From-tag)"
                     within="$ringing"/>
      </preceded-by>
    </when>
    <require as="an id in Event">Event-id</require>
    <example verdict="pass">
      b > a NOTIFY From-tag=b To-tag=a Event=refer State=terminated
      a > b REFER CSeq=5
      b > a NOTIFY From-tag=b To-tag=a CSeq=2 Event=refer Event-id=5
    </example>
    <example verdict="fail" at-rest="false">
      b > a NOTIFY From-tag=b To-tag=a Event=refer State=terminated
      a > b REFER CSeq=5
      ! b > a NOTIFY From-tag=b To-tag=a CSeq=2 Event=refer
    </example>
  </invariant>

  <invariant id="sip.replaces-is-well-formed" severity="major" source="RFC 3891 §3, §6.1">
    <title>Replaces comes once, in an INVITE, with one to-tag and one from-tag</title>
    <when message="request" where="Replaces-Call-ID"/>
    <require as="Replaces only in an INVITE">Method in {INVITE, ACK, CANCEL}</require>
    <require as="one Replaces, with one to-tag and one from-tag">
      count(Replaces-Call-ID) == 1 and count(Replaces-to-tag) == 1 and count(Replaces-from-tag) == 1
    </require>
    <example verdict="pass">c > a INVITE Replaces-Call-ID=c Replaces-from-tag=b Replaces-to-tag=a</example>
    <example verdict="fail" at-rest="false" title="it was copied from Refer-To with its escapes">c > a INVITE Replaces-Call-ID=c%3Bto-tag%3Da</example>
  </invariant>

  <invariant id="sip.replaces-has-tags-of-receiver" severity="critical" source="RFC 3891 §3">
    <title>In Replaces, to-tag is the receiver's own tag and from-tag is its peer's</title>
    <when message="INVITE" where="Replaces-to-tag and msg.repeat == 0">
      <any-of>
        <preceded-by where="$gives-contact" same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-from-tag msg.dst" within="$ringing"/>
        <preceded-by where="$gives-contact" same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-to-tag msg.dst" within="$ringing"/>
      </any-of>
    </when>
    <any-of>
      <preceded-by as="a message from the peer" where="$gives-contact"
                   same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-from-tag msg.dst" within="$ringing">
        <started-by where="$gives-contact" same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-to-tag msg.dst"/>
      </preceded-by>
      <not-followed-by message="481" same="Call-ID CSeq-method lower(first(branch))" within="$timeout">
        <until message="final" same="Call-ID CSeq-method lower(first(branch))"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      b > a OK Contact-base=sip:b
      c > a INVITE Call-ID=d Replaces-Call-ID=c Replaces-from-tag=b Replaces-to-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK Contact-base=sip:b
      ! c > a INVITE Call-ID=d Replaces-Call-ID=c Replaces-from-tag=a Replaces-to-tag=b
      a > c 481 Call-ID=d
    </example>
  </invariant>

  <invariant id="sip.replaced-call-is-ended" severity="major" source="RFC 3891 §3">
    <title>Once an INVITE with Replaces is accepted, the call that it replaces is ended</title>
    <when message="INVITE" where="Replaces-to-tag and msg.repeat == 0">
      <preceded-by where="$gives-contact" same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-from-tag msg.dst" within="$ringing"/>
      <not-preceded-by message="BYE" same="Call-ID=Replaces-Call-ID" within="$setup">
        <started-by where="$gives-contact" same="Call-ID=Replaces-Call-ID Sender-tag=Replaces-from-tag msg.dst" within="$ringing"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="BYE CANCEL" same="Call-ID=Replaces-Call-ID" within="$timeout"/>
      <followed-by message="failure" where="CSeq-method == INVITE" as="the failure of that call" same="Call-ID=Replaces-Call-ID"
                   within="$timeout"/>
      <not-followed-by message="2xx" same="Call-ID CSeq-method lower(first(branch))" within="$prompt"/>
    </any-of>
    <example verdict="pass">
      b > a OK Contact-base=sip:b
      c > a INVITE Call-ID=d Replaces-Call-ID=c Replaces-from-tag=b Replaces-to-tag=a
      a > c OK Call-ID=d
      a > b BYE
    </example>
    <example verdict="fail">
      b > a OK Contact-base=sip:b
      ! c > a INVITE Call-ID=d Replaces-Call-ID=c Replaces-from-tag=b Replaces-to-tag=a
      a > c OK Call-ID=d
    </example>
  </invariant>
</part>
