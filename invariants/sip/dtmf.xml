<?xml version="1.0" encoding="UTF-8"?>
<part title="Telephone events">
  <description>
    An event is judged when it is over. One near a lost or late packet is not judged by its packets, and none is in SRTP.
  </description>

  <invariant id="sip.dtmf-keeps-timestamp" severity="critical" source="RFC 4733 §2.5.1.2">
    <title>All packets of a DTMF event have the same timestamp</title>
    <when protocol="media" message="DTMF" where="media.digit.timestamps"/>
    <require as="one timestamp, or the receiver hears several digits">media.digit.timestamps == 1</require>
    <example verdict="pass">a > b media/DTMF media.digit.timestamps=1</example>
    <example verdict="fail">a > b media/DTMF media.digit.timestamps=5</example>
  </invariant>

  <invariant id="sip.dtmf-has-end" severity="major" source="RFC 4733 §2.5.1.2">
    <title>The last packet of a DTMF event has the end bit</title>
    <when protocol="media" message="DTMF" where="media.digit.ended"/>
    <require as="a packet with the end bit">media.digit.ended == 1</require>
    <example verdict="pass">a > b media/DTMF media.digit.ended=1</example>
    <example verdict="fail">a > b media/DTMF media.digit.ended=0</example>
  </invariant>

  <invariant id="sip.dtmf-has-one-marker" severity="minor" source="RFC 4733 §2.5.1.2">
    <title>The first packet of a DTMF event has the marker bit, and no later one has</title>
    <when protocol="media" message="DTMF" where="media.digit.markers"/>
    <require as="the marker bit on the first packet only">media.digit.markers == 1</require>
    <example verdict="pass">a > b media/DTMF media.digit.markers=1</example>
    <example verdict="fail">a > b media/DTMF media.digit.markers=0</example>
  </invariant>

  <invariant id="sip.dtmf-duration-grows" severity="major" source="RFC 4733 §2.3.5, §2.5.1.2">
    <title>The duration of a DTMF event grows from packet to packet</title>
    <!-- Older senders start at 0, which passes. -->
    <when protocol="media" message="DTMF" where='media.digit.shrinks and not media.digit contains "event"'/>
    <require as="a duration that counts from the start of the event">media.digit.shrinks == 0 and media.digit.duration gt 0</require>
    <example verdict="pass">a > b media/DTMF Digit=1 media.digit.shrinks=0 media.digit.duration=80</example>
    <example verdict="fail">a > b media/DTMF Digit=1 media.digit.shrinks=0 media.digit.duration=0</example>
  </invariant>

  <invariant id="sip.dtmf-has-own-timestamp" severity="major" source="RFC 4733 §2.1, §2.5.1.2">
    <title>A new DTMF event has a later timestamp than the one before</title>
    <when protocol="media" message="DTMF" where="media.digit.repeats_timestamp"/>
    <require as="a new timestamp, or the receiver takes it for the earlier digit">media.digit.repeats_timestamp == 0</require>
    <example verdict="pass">a > b media/DTMF media.digit.repeats_timestamp=0</example>
    <example verdict="fail">a > b media/DTMF media.digit.repeats_timestamp=1</example>
  </invariant>

  <invariant id="sip.dtmf-packets-have-own-numbers" severity="minor" source="RFC 4733 §2.5.1.6">
    <title>The repeated last packets of a DTMF event each have the next sequence number</title>
    <!-- This passes if the capture has other packets of the stream twice. -->
    <when protocol="media" message="DTMF" where="media.digit.repeats_number"/>
    <require as="a new sequence number for each packet">media.digit.repeats_number == 0</require>
    <example verdict="pass">a > b media/DTMF media.digit.repeats_number=0</example>
    <example verdict="fail">a > b media/DTMF media.digit.repeats_number=1</example>
  </invariant>

  <invariant id="sip.dtmf-uses-audio-clock" severity="minor" source="RFC 4733 §2.1, §2.5.1.2">
    <title>A DTMF event has the timestamp base of the audio around it</title>
    <when protocol="media" message="DTMF" where="media.digit.offset"/>
    <require as="a timestamp within 5 s of that of the audio">media.digit.offset le 5</require>
    <example verdict="pass">a > b media/DTMF media.digit.offset=0.02</example>
    <example verdict="fail">a > b media/DTMF media.digit.offset=9000</example>
  </invariant>

  <invariant id="sip.dtmf-event-is-listed" severity="minor" source="RFC 4733 §2.5.1.1">
    <title>A telephone event is one that its receiver has listed</title>
    <when protocol="media" message="DTMF" where="media.digit.listed"/>
    <require as="an event from the fmtp of its receiver">media.digit.listed == 1</require>
    <example verdict="pass">a > b media/DTMF media.digit.listed=1</example>
    <example verdict="fail">a > b media/DTMF media.digit.listed=0</example>
  </invariant>
</part>
