<?xml version="1.0" encoding="UTF-8"?>
<part title="Media streams">
  <description>
    A sample is a packet from a run of its payload type, a second or more after the last change of the SDP. There is none
    while an exchange is open, or after a part of it was missed. A sample that SDP follows at once is excused, since the
    probe may have missed the offer that came before it.
  </description>

  <param name="media-lead" default="200ms">how far media may run ahead of the answer that allows it</param>

  <invariant id="sip.media-has-agreed-payload-type" severity="critical" source="RFC 3264 §6.1, §7, §8.3.2">
    <title>RTP has a payload type that its receiver has listed, and a codec of the answer</title>
    <!-- Comfort noise and keep-alives are never samples. -->
    <when protocol="media" message="Stream-Sample" where='media.agreed.state == "open"'/>
    <any-of>
      <require as="a payload type that the latest offer and answer allow">media.payload_type == media.agreed.payload_type</require>
      <followed-by protocol="sip" message="response ACK" where="sdp.role and To-tag and msg.repeat == 0" same="Call-ID=media.call_id"
                   within="$media-lead" as="SDP that allows it"/>
    </any-of>
    <example verdict="pass">a > b media/Stream-Sample media.agreed.state=open Payload-type=8 media.agreed.payload_type=0 media.agreed.payload_type=8</example>
    <example verdict="fail">
      ! a > b media/Stream-Sample media.call_id=c media.agreed.state=open Payload-type=9 media.agreed.payload_type=0
      +1s a > b sip/BYE
    </example>
  </invariant>

  <invariant id="sip.media-goes-to-latest-address" severity="critical" source="RFC 3264 §8.3.1, §8.3.4">
    <title>RTP goes to the address and port in the latest SDP of its receiver</title>
    <!-- With ICE, or while the receiver still sends from the old port, nothing is judged. -->
    <when protocol="media" message="Stream-Sample"/>
    <any-of>
      <require as="the address and port of the latest SDP">not (media.agreed.state == "moved" and media.agreed.reason)</require>
      <followed-by protocol="sip" message="response ACK" where="sdp.role and To-tag and msg.repeat == 0" same="Call-ID=media.call_id"
                   within="$media-lead" as="SDP that allows it"/>
    </any-of>
    <example verdict="pass">a > b media/Stream-Sample media.agreed.state=open</example>
    <example verdict="fail">
      ! a > b media/Stream-Sample media.call_id=c media.agreed.state=moved media.agreed.reason=…
      +1s a > b sip/BYE
    </example>
  </invariant>

  <invariant id="sip.media-follows-direction" severity="major" source="RFC 3264 §6.1, §7, §8.3.4, §8.4">
    <title>No RTP is sent to a party that is not receiving, or by one that said it would not send</title>
    <when protocol="media" message="Stream-Sample"/>
    <any-of>
      <require as="a stream that both directions allow">not (media.agreed.state == "held" and media.agreed.reason)</require>
      <followed-by protocol="sip" message="response ACK" where="sdp.role and To-tag and msg.repeat == 0" same="Call-ID=media.call_id"
                   within="$media-lead" as="SDP that allows it"/>
    </any-of>
    <example verdict="pass">a > b media/Stream-Sample media.agreed.state=open</example>
    <example verdict="fail">
      ! a > b media/Stream-Sample media.call_id=c media.agreed.state=held media.agreed.reason=…
      +1s a > b sip/BYE
    </example>
  </invariant>

  <invariant id="sip.no-media-on-closed-stream" severity="major" source="RFC 3264 §6, §8.2">
    <title>No RTP is sent on a stream that was rejected or removed</title>
    <when protocol="media" message="Stream-Sample"/>
    <any-of>
      <require as="a stream that both parties have accepted">not (media.agreed.state == "closed" and media.agreed.reason)</require>
      <followed-by protocol="sip" message="response ACK" where="sdp.role and To-tag and msg.repeat == 0" same="Call-ID=media.call_id"
                   within="$media-lead" as="SDP that allows it"/>
    </any-of>
    <example verdict="pass">a > b media/Stream-Sample media.agreed.state=open</example>
    <example verdict="fail">
      ! a > b media/Stream-Sample media.call_id=c media.agreed.state=closed media.agreed.reason=…
      +1s a > b sip/BYE
    </example>
  </invariant>

  <invariant id="sip.no-media-after-own-bye" severity="major" source="RFC 3261 §15.1.1">
    <title>A party that has sent BYE stops sending RTP</title>
    <when protocol="media" message="Stream-Sample"/>
    <require as="no media after its BYE">media.agreed.state != "hung-up"</require>
    <example verdict="pass">a > b media/Stream-Sample media.agreed.state=open</example>
    <example verdict="fail">a > b media/Stream-Sample media.agreed.state=hung-up</example>
  </invariant>

  <invariant id="sip.media-clock-fits-codec" severity="critical" source="RFC 3550 §5.1; RFC 3551 §4.1, §4.5.2">
    <title>The timestamps of audio run at the clock rate of its codec</title>
    <!-- The limits are wide, as the faults are a rate that is twice or half the right one, or none. -->
    <when protocol="media" message="Stream-End" where="media.clock_percent"/>
    <require as="timestamps at 100% of the clock rate">media.clock_percent in {60..160}</require>
    <example verdict="pass">a > b media/Stream-End media.clock_percent=100</example>
    <example verdict="fail">a > b media/Stream-End media.clock_percent=200</example>
  </invariant>

  <invariant id="sip.media-timestamps-continue" severity="minor" source="RFC 3550 §5.1">
    <title>The timestamps of one source never go back, and never leap ahead of the time that has passed</title>
    <when protocol="media" message="Stream-Jump Stream-End"/>
    <require as="a timestamp that continues, or a new SSRC">not media.timestamp_jump</require>
    <example verdict="pass">a > b media/Stream-Jump </example>
    <example verdict="fail">a > b media/Stream-Jump media.timestamp_jump=-20</example>
  </invariant>

  <invariant id="sip.media-sequence-continues" severity="minor" source="RFC 3550 §5.1">
    <title>The sequence numbers of one source do not jump</title>
    <!-- Only a jump counts that loss cannot explain, because too little time has passed. -->
    <when protocol="media" message="Stream-Jump Stream-End"/>
    <require as="a sequence number that continues, or a new SSRC">not media.sequence_jump</require>
    <example verdict="pass">a > b media/Stream-Jump </example>
    <example verdict="fail">a > b media/Stream-Jump media.sequence_jump=20000</example>
  </invariant>

  <invariant id="sip.rtcp-multiplexed-only-if-agreed" severity="minor" source="RFC 3550 §11; RFC 8035 §3.1">
    <title>RTCP goes to the RTP port only if its receiver has asked for that</title>
    <when protocol="media" message="RTCP" where="media.rtcp.mux_agreed"/>
    <require as="rtcp-mux in the SDP of its receiver">media.rtcp.mux_agreed == 1</require>
    <example verdict="pass">a > b media/RTCP media.rtcp.mux_agreed=1</example>
    <example verdict="fail">a > b media/RTCP media.rtcp.mux_agreed=0</example>
  </invariant>
</part>
