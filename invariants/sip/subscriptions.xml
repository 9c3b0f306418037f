<?xml version="1.0" encoding="UTF-8"?>
<part title="Subscriptions and publications">
  <invariant id="sip.subscribe-has-event" severity="major" source="RFC 6665 §3.1.2">
    <title>A SUBSCRIBE has exactly one Event</title>
    <when message="SUBSCRIBE"/>
    <require as="exactly one Event">count(Event) == 1</require>
    <example verdict="pass">a > b SUBSCRIBE Event=presence</example>
    <example verdict="fail">a > b SUBSCRIBE</example>
  </invariant>

  <invariant id="sip.subscription-has-expiry" severity="minor" source="RFC 6665 §3.1.1">
    <title>A 2xx to SUBSCRIBE has an Expires</title>
    <when message="2xx" where="CSeq-method == SUBSCRIBE"/>
    <require as="an Expires">Expires</require>
    <example verdict="pass">b > a OK CSeq-method=SUBSCRIBE Expires=600</example>
    <example verdict="fail">b > a OK CSeq-method=SUBSCRIBE</example>
  </invariant>

  <invariant id="sip.subscription-not-lengthened" severity="minor" source="RFC 6665 §4.2.1.1">
    <title>A notifier grants no longer a subscription than was asked for</title>
    <when message="2xx" where="CSeq-method == SUBSCRIBE and Expires">
      <preceded-by message="SUBSCRIBE" where="Expires" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="SUBSCRIBE" where="Expires" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="an Expires no higher than the SUBSCRIBE's">Expires ge ${Expires}</require>
    </preceded-by>
    <example verdict="pass">
      a > b SUBSCRIBE Expires=600
      b > a OK CSeq-method=SUBSCRIBE Expires=300
    </example>
    <example verdict="fail">
      a > b SUBSCRIBE Expires=600
      ! b > a OK CSeq-method=SUBSCRIBE Expires=3600
    </example>
  </invariant>

  <invariant id="sip.subscription-gets-notify" severity="major" source="RFC 6665 §4.2.1.2; RFC 3515 §2.4.4">
    <title>An accepted SUBSCRIBE or REFER leads to a NOTIFY at once</title>
    <when message="2xx"
          where="CSeq-method in {SUBSCRIBE, REFER} and Status != 204 and not lower(sip.Refer-Sub) == &quot;false&quot;
                 and not Require in {nosub, explicitsub} and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="NOTIFY" same="Call-ID lower(To-tag)=lower(From-tag)" within="$timeout"/>
      <preceded-by message="NOTIFY" same="Call-ID lower(To-tag)=lower(From-tag)" within="$timeout">
        <since message="SUBSCRIBE REFER" where="msg.repeat == 0" same="lower(first(branch)) msg.src=msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="the NOTIFY overtakes the 200">
      a > b SUBSCRIBE
      b > a NOTIFY From-tag=b To-tag=a branch=z9hG4bK2
      b > a OK CSeq-method=SUBSCRIBE
    </example>
    <example verdict="fail">
      a > b REFER
      ! b > a 202 CSeq-method=REFER
    </example>
  </invariant>

  <invariant id="sip.notify-has-state" severity="major" source="RFC 6665 §4.2.2, §8.2.1, §8.2.3">
    <title>A NOTIFY has an Event and a Subscription-State</title>
    <when message="NOTIFY"/>
    <require as="an Event and a Subscription-State">Event and State</require>
    <example verdict="pass">b > a NOTIFY Event=presence State=active</example>
    <example verdict="fail">b > a NOTIFY Event=presence</example>
  </invariant>

  <invariant id="sip.notify-has-subscription" severity="major" source="RFC 6665 §3.2, §4.4.1, §8.2.1">
    <title>A NOTIFY in a dialog belongs to a SUBSCRIBE for its event, or to a REFER</title>
    <when message="NOTIFY" where="To-tag"/>
    <any-of>
      <preceded-by message="SUBSCRIBE" same="Call-ID lower(From-tag)=lower(To-tag) Event" within="$dialog">
        <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$late"/>
      </preceded-by>
      <all-of>
        <require>Event == refer</require>
        <preceded-by message="REFER" same="Call-ID lower(From-tag)=lower(To-tag)" within="$dialog">
          <started-by message="INVITE SUBSCRIBE REFER" where="not To-tag" same="Call-ID" within="$late"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      a > b REFER
      b > a NOTIFY From-tag=b To-tag=a Event=refer
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE Event=presence
      b > a NOTIFY From-tag=b To-tag=a Event=presence
      ! b > a NOTIFY From-tag=b To-tag=a Event=dialog CSeq=2
    </example>
  </invariant>

  <invariant id="sip.notify-fits-subscription" severity="minor" source="RFC 6665 §3.2.1, §4.2.2, §4.5.2">
    <title>A NOTIFY has its SUBSCRIBE's id and a body that it accepts, and does not lengthen it</title>
    <when message="NOTIFY" where="To-tag and Event != refer">
      <preceded-by message="SUBSCRIBE" same="Call-ID lower(From-tag)=lower(To-tag) Event" within="$dialog"/>
    </when>
    <preceded-by message="SUBSCRIBE" same="Call-ID lower(From-tag)=lower(To-tag) Event" within="$dialog">
      <require as="the SUBSCRIBE's Event id, a body type from its Accept, and an expiry within its Expires">
        (not Event-id or ${Event-id})
        and (not Accept or not ${Body} or Accept == ${Body} or Accept contains "*")
        and (Expires == 0 or not Expires lt ${sip.Subscription-State.expires})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b SUBSCRIBE Event=presence Expires=600
      b > a NOTIFY From-tag=b To-tag=a Event=presence sip.Subscription-State.expires=600
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE Event=presence Expires=600
      ! b > a NOTIFY From-tag=b To-tag=a Event=presence sip.Subscription-State.expires=3600
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE Event=dialog Event-id=7
      ! b > a NOTIFY From-tag=b To-tag=a Event=dialog
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE Event=presence Accept=application/pidf+xml
      ! b > a NOTIFY From-tag=b To-tag=a Event=presence Body=text/plain
    </example>
  </invariant>

  <invariant id="sip.unsubscribe-is-confirmed" severity="minor" source="RFC 6665 §4.1.2.3, §4.2.1.4">
    <title>An accepted SUBSCRIBE with Expires 0 leads to a NOTIFY that says terminated</title>
    <when message="2xx" where="CSeq-method == SUBSCRIBE and Expires == 0 and Status != 204 and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="NOTIFY" where="State == terminated" as="a terminating NOTIFY" same="Call-ID Receiver-tag" within="$timeout"/>
      <preceded-by message="NOTIFY" where="State == terminated" as="a terminating NOTIFY" same="Call-ID Receiver-tag" within="$timeout">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a OK CSeq-method=SUBSCRIBE Expires=0
      b > a NOTIFY From-tag=b To-tag=a State=terminated
    </example>
    <example verdict="fail">
      ! b > a OK CSeq-method=SUBSCRIBE Expires=0
      b > a NOTIFY From-tag=b To-tag=a State=active
    </example>
  </invariant>

  <invariant id="sip.no-notify-after-termination" severity="major" source="RFC 6665 §4.2.2, §4.4.1">
    <title>A subscription that was terminated gets no further state</title>
    <when message="NOTIFY" where="State != terminated and To-tag and count(branch) == 1 and msg.repeat == 0"/>
    <not-preceded-by message="NOTIFY" where="State == terminated and count(branch) == 1" as="NOTIFY that terminated it"
                     same="Call-ID lower(From-tag) lower(To-tag) sip.Event msg.src" within="$ringing">
      <since message="SUBSCRIBE REFER" where="msg.repeat == 0" same="Call-ID lower(From-tag)=lower(To-tag)"/>
    </not-preceded-by>
    <example verdict="pass">
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=active
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=terminated CSeq=2
    </example>
    <example verdict="fail">
      b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=terminated
      ! b > a NOTIFY From-tag=b To-tag=a sip.Event=presence State=active CSeq=2
    </example>
  </invariant>

  <invariant id="sip.subscription-is-refreshed" severity="major" source="RFC 6665 §4.1.2.2, §4.2.1.4">
    <title>A subscription is refreshed before it expires</title>
    <when message="SUBSCRIBE" where="To-tag and not Expires == 0 and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="CSeq-method == SUBSCRIBE and Expires and count(branch) == 1 and msg.repeat == 0"
                   same="Call-ID Receiver-tag=Sender-tag msg.dst=msg.src" within="$dialog"/>
    </when>
    <preceded-by message="2xx" where="CSeq-method == SUBSCRIBE and Expires and count(branch) == 1 and msg.repeat == 0"
                 same="Call-ID Receiver-tag=Sender-tag msg.dst=msg.src" within="$dialog">
      <require as="a SUBSCRIBE within the seconds that the notifier granted">${msg.time} - msg.time - 2 le Expires</require>
    </preceded-by>
    <example verdict="pass">
      b > a OK CSeq-method=SUBSCRIBE Expires=60
      +50s a > b SUBSCRIBE To-tag=b CSeq=2
    </example>
    <example verdict="fail" at-rest="false">
      b > a OK CSeq-method=SUBSCRIBE Expires=60
      ! +10m a > b SUBSCRIBE To-tag=b CSeq=2
    </example>
  </invariant>

  <invariant id="sip.publication-is-complete" severity="major" source="RFC 3903 §4.1, §6">
    <title>A PUBLISH has an Event, and its 200 has a SIP-ETag and an Expires</title>
    <when message="PUBLISH OK" where="CSeq-method == PUBLISH"/>
    <require as="exactly one Event">Status or count(Event) == 1</require>
    <require as="an Expires, and a SIP-ETag unless that is 0">Method or Expires == 0 or (Expires and sip.ETag)</require>
    <example verdict="pass">
      a > b PUBLISH Event=presence
      b > a OK CSeq-method=PUBLISH Expires=60 sip.ETag=x
    </example>
    <example verdict="fail" at-rest="false">
      ! a > b PUBLISH
      ! b > a OK CSeq-method=PUBLISH Expires=60
    </example>
  </invariant>

  <invariant id="sip.resubscribe-has-to-tag" severity="major" source="RFC 3261 §8.1.1.4, §12.2.1.1; RFC 6665 §4.1.2.2">
    <title>A SUBSCRIBE with the Call-ID and From tag of an accepted subscription has its To tag too</title>
    <when message="SUBSCRIBE" where="not To-tag and count(branch) == 1 and msg.repeat == 0 and not msg.dst in {224.0.0.0/4, ff00::/8}">
      <preceded-by message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"
                   within="$ringing">
        <require>CSeq lt ${CSeq}</require>
      </preceded-by>
    </when>
    <not-preceded-by message="2xx" where="CSeq-method == SUBSCRIBE and Expires and count(branch) == 1 and msg.repeat == 0"
                     as="2xx to SUBSCRIBE" same="Call-ID Receiver-tag=Sender-tag msg.dst=msg.src" within="$ringing">
      <since message="INVITE SUBSCRIBE REFER" where="not To-tag and count(branch) == 1" same="Call-ID lower(From-tag) msg.src"/>
    </not-preceded-by>
    <example verdict="pass">
      a > b SUBSCRIBE
      b > a 401 CSeq-method=SUBSCRIBE
      a > b SUBSCRIBE CSeq=2 branch=z9hG4bK2
    </example>
    <example verdict="fail" at-rest="false">
      a > b SUBSCRIBE
      b > a OK CSeq-method=SUBSCRIBE Expires=60
      ! +50s a > b SUBSCRIBE CSeq=2 branch=z9hG4bK2
    </example>
  </invariant>
</part>
