<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" other-protocols="media" title="SDP and RTP: faults that peers put up with" opt-in="true">
  <description>
    Many common systems break these rules in every call, and no call fails for it.
  </description>

  <param name="max-jitter" default="50">the most jitter that passes, in milliseconds</param>

  <example-defaults>Call-ID=c From-tag=a CSeq=1 CSeq-method=INVITE</example-defaults>
  <example-defaults message="response">To-tag=b</example-defaults>

  <invariant id="media-advice.answer-has-own-origin" severity="minor" source="RFC 3264 §6">
    <title>An answer that differs from its offer has another o= line</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="an o= line of its own">not sdp.mismatch.origin</require>
    <example verdict="pass">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="o=- 8 1 IN IP4 192.0.2.1" SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      ! b > a OK SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="media-advice.rtcp-starts-with-report" severity="minor" source="RFC 3550 §6.1">
    <title>A compound RTCP packet starts with a sender or receiver report</title>
    <!-- Application and feedback packets are often sent alone, and are left out. -->
    <when protocol="media" message="RTCP" where="first(media.rtcp.type) le 203"/>
    <require as="a report first">first(media.rtcp.type) in {200, 201}</require>
    <example verdict="pass">a > b media/RTCP media.rtcp.type=201 media.rtcp.type=203</example>
    <example verdict="fail">a > b media/RTCP media.rtcp.type=203</example>
  </invariant>

  <invariant id="media-advice.rtcp-has-cname" severity="minor" source="RFC 3550 §6.1, §6.5.1">
    <title>A compound RTCP packet has a CNAME</title>
    <when protocol="media" message="RTCP" where="media.rtcp.cname and first(media.rtcp.type) le 201"/>
    <require as="a source description with a CNAME">media.rtcp.cname == 1</require>
    <example verdict="pass">a > b media/RTCP media.rtcp.type=200 media.rtcp.cname=1</example>
    <example verdict="fail">a > b media/RTCP media.rtcp.type=200 media.rtcp.cname=0</example>
  </invariant>

  <invariant id="media-advice.media-has-low-jitter" severity="minor" source="RFC 3550 §6.4.1">
    <title>The jitter of a stream stays within a limit</title>
    <!-- The standard defines the measure and sets no limit. -->
    <when protocol="media" message="Stream-End" where="media.max_jitter"/>
    <require as="jitter within the limit">media.max_jitter le $max-jitter</require>
    <example verdict="pass">a > b media/Stream-End media.max_jitter=4</example>
    <example verdict="fail">a > b media/Stream-End media.max_jitter=120</example>
  </invariant>

  <invariant id="media-advice.held-party-offers-to-send" severity="minor" source="RFC 6337 §5.3; RFC 3261 §14.2">
    <title>A party that was put on hold offers sendrecv when it is asked for an offer</title>
    <description>If it only repeats its recvonly, the peer cannot take the call off hold.</description>
    <when message="2xx" where='sdp.role == "offer" and sdp.follows == "exchange" and msg.repeat == 0'>
      <preceded-by where='sdp.role == "offer" and first(sdp.line.direction) == "sendonly"' same="Call-ID msg.dst=msg.src" within="1h"/>
    </when>
    <require as="sendrecv, or sendonly if it holds the call itself">first(sdp.line.direction) != "recvonly"</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
      b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=recvonly
      a > b ACK To-tag=b
      a > b INVITE CSeq=2 To-tag=b
      b > a OK CSeq=2 SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
      b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=recvonly
      a > b ACK To-tag=b
      a > b INVITE CSeq=2 To-tag=b
      ! b > a OK CSeq=2 SDP="m=audio 5000 RTP/AVP 0" SDP=a=recvonly
    </example>
  </invariant>
</invariants>
