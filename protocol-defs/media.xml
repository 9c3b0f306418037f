<?xml version="1.0" encoding="UTF-8"?>
<!--
  RTP and SRTP streams (RFC 3550), with their telephone events (RFC 4733) and RTCP. A stream is one SSRC from one socket to
  another. Its packets are no messages; for rules about each packet, use the protocol "rtp" with tshark or PDML.
-->
<protocol name="media" title="RTP streams">
  <!-- What Wireshark calls "media" is a message body of some media type, and no stream. -->
  <recognise wireshark="media.flow" flows="any"/>

  <flow analysis="rtp" confirm="4" pause="3s" end="30s" report="10s">
    <int bits="2" is="2"/> <int bits="7"/>
    <!-- The types between these are RTCP on the same port (RFC 5761 §4). -->
    <int bits="7" is="0..63 96..127"/>
    <int bits="16" role="sequence"/>
    <int bits="32"/>
    <int name="media.ssrc" bits="32" role="key" varies="true"/>

    <field name="media.event" is="event" single="true"/>
    <field name="media.stream" is="number" single="true" varies="true"/>
    <field name="media.call_id" is="call-id" single="true" varies="true"/>
    <field name="media.payload_type" is="payload-type" single="true" alias="Payload-type"/>
    <field name="media.codec" is="codec" single="true" alias="Codec"/>
    <!-- "payload-type"; or in a stream that takes over from another, "ssrc" or "destination". -->
    <field name="media.changed" is="changed" single="true"/>

    <!-- From the start of the stream. Times are in seconds, and jitter is in milliseconds. -->
    <field name="media.packets" is="packets" single="true" varies="true"/>
    <field name="media.bytes" is="bytes" single="true" varies="true"/>
    <field name="media.duration" is="duration" single="true" varies="true"/>
    <field name="media.silence" is="silence" single="true" varies="true"/>
    <field name="media.lost" is="lost" single="true" varies="true"/>
    <field name="media.reordered" is="reordered" single="true" varies="true"/>
    <field name="media.duplicates" is="duplicates" single="true" varies="true"/>
    <field name="media.jitter" is="jitter" single="true" varies="true"/>
    <field name="media.max_jitter" is="max-jitter" single="true" varies="true"/>
    <!-- Without the gaps at a change of the SDP and the jumps of the numbers. Absent if the probe has dropped packets. -->
    <field name="media.loss_percent" is="loss-percent" single="true" varies="true"/>
    <!-- The mean of the receiver's RTCP reports, if there are two or more. -->
    <field name="media.reported_loss_percent" is="reported-loss-percent" single="true" varies="true"/>
    <!-- Of audio: how fast the timestamps run, against the codec's clock rate. -->
    <field name="media.clock_percent" is="clock-percent" single="true" varies="true"/>
    <field name="media.timestamp_jump" is="timestamp-jump" single="true" varies="true"/>
    <field name="media.sequence_jump" is="sequence-jump" single="true" varies="true"/>
    <field name="media.missing_for" is="missing-for" single="true" varies="true"/>

    <!-- In a sample: what the SDP says of its destination. The state is open, held, closed, moved, released or hung-up. -->
    <field name="media.agreed.state" is="agreed-state" single="true"/>
    <field name="media.agreed.reason" is="agreed-reason" single="true" varies="true"/>
    <field name="media.agreed.payload_type" is="agreed-types"/>

    <!-- A telephone event. The duration is in milliseconds, and the offset from the audio's timestamps in seconds. -->
    <field name="media.digit" is="digit" single="true" alias="Digit"/>
    <field name="media.digit.duration" is="digit-duration" single="true" varies="true"/>
    <field name="media.digit.offset" is="digit-offset" single="true" varies="true"/>
    <field name="media.digit.listed" is="digit-listed" single="true"/>
    <!-- These are absent if a packet near the event is missing or late. -->
    <field name="media.digit.markers" is="digit-markers" single="true"/>
    <field name="media.digit.ended" is="digit-ended" single="true"/>
    <field name="media.digit.timestamps" is="digit-timestamps" single="true"/>
    <field name="media.digit.shrinks" is="digit-shrinks" single="true"/>
    <field name="media.digit.repeats_number" is="digit-repeats-number" single="true"/>
    <field name="media.digit.repeats_timestamp" is="digit-repeats-timestamp" single="true"/>

    <!-- RTCP: the types of its parts, whether it has a CNAME and, if it goes to an RTP port, whether that was agreed. -->
    <field name="media.rtcp.type" is="rtcp-types"/>
    <field name="media.rtcp.cname" is="rtcp-cname" single="true"/>
    <field name="media.rtcp.mux_agreed" is="agreed-rtcp" single="true"/>
  </flow>

  <names by="media.event">
    <name is="Stream-Start" value="start" also="stream"/>
    <name is="Stream-Change" value="change" also="stream"/>
    <name is="Stream-Sample" value="sample" also="stream"/>
    <name is="Stream-Jump" value="jump" also="stream"/>
    <name is="Stream-Goes-On" value="report" also="stream"/>
    <name is="Stream-Pause" value="pause" also="stream"/>
    <name is="Stream-Resume" value="resume" also="stream"/>
    <name is="Stream-End" value="end" also="stream"/>
    <name is="DTMF" value="digit"/>
    <name is="RTCP" value="control"/>
    <name is="No-Audio" value="no-audio" also="silence"/>
    <name is="One-Way-Audio" value="one-way" also="silence"/>
    <name is="Audio-Stops" value="stopped" also="silence"/>
    <name is="Audio-To-Private-Address" value="behind-nat" also="silence"/>
    <name is="Audio-Without-Address" value="no-address" also="silence"/>
    <name is="Audio-Astray" value="astray" also="silence"/>
  </names>

  <procedures rejection-is="fault">
    <error message="No-Audio" name="Audio" text="no audio in either direction"/>
    <error message="One-Way-Audio" name="Audio" text="one-way audio, with none in this direction"/>
    <error message="Audio-Stops" name="Audio" text="the audio in this direction stops, and the other goes on"/>
    <error message="Audio-To-Private-Address" name="Audio" text="audio is sent to the private address of a party behind NAT"/>
    <error message="Audio-Without-Address" name="Audio" text="the answer gives 0.0.0.0 as its address, so no audio is sent"/>
    <error message="Audio-Astray" name="Audio" text="audio is sent to an address or port that no SDP names"/>
    <error message="Stream-End" where="media.loss_percent ge 5 and media.lost ge 10" name="Stream"
           text="heavy loss, 5% of the packets or more"/>
    <error message="Stream-End" where="media.reported_loss_percent ge 5" name="Stream"
           text="heavy loss, by the RTCP reports of its receiver"/>
    <error message="Stream-Sample" where='media.agreed.state == "released"' name="Stream"
           text="media goes on after its sender has accepted a BYE"/>
    <!-- The two directions of a call end together, and share one port only. That is legal, but NAT and many nodes drop such RTP. -->
    <fault message="Stream-End" where="media.call_id and media.duration ge 2" name="Ports"
           text="asymmetric RTP: the other direction goes to another port than this one comes from">
      <after message="Stream-End" where="media.call_id and media.duration ge 2" within="1s"
             same="media.call_id msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport" require="msg.dport != ${msg.sport}"/>
    </fault>
    <fault message="Stream-End" where="media.call_id and media.duration ge 2" name="Ports"
           text="asymmetric RTP: this direction goes to another port than the other comes from">
      <after message="Stream-End" where="media.call_id and media.duration ge 2" within="1s"
             same="media.call_id msg.src=msg.dst msg.dst=msg.src msg.dport=msg.sport" require="msg.sport != ${msg.dport}"/>
    </fault>
    <detail is="it goes from a public address to a private one, which NAT may hide" message="One-Way-Audio No-Audio"
            where="ip.dst in {10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 100.64.0.0/10}
                   and not ip.src in {10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 100.64.0.0/10}"/>
  </procedures>

  <sessions kind="stream">
    <id name="call-id" title="Call-ID" value="media.call_id" idle="5m"/>
    <id name="stream" value="media.stream" where="not media.call_id" idle="1m"/>
  </sessions>
</protocol>
