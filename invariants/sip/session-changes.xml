<?xml version="1.0" encoding="UTF-8"?>
<part title="Changing a session">
  <description>
    A description is compared with the earlier offers and answers of its sender, in the same dialog and on the same hop.
    Offers that were rejected do not count.
  </description>

  <invariant id="sip.changed-sdp-has-new-version" severity="critical" source="RFC 3264 §8; RFC 6337 §5.2.5">
    <title>SDP that has changed has a higher version</title>
    <when where='sdp.follows == "exchange" and msg.repeat == 0'/>
    <require as="a higher version, or the peer may ignore the change">not sdp.fault.stale_version</require>
    <example verdict="pass">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="o=- 7 2 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
    </example>
    <example verdict="fail">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      ! a > b UPDATE CSeq=2 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
    </example>
  </invariant>

  <invariant id="sip.sdp-version-goes-up-by-one" severity="minor" source="RFC 3264 §8; RFC 6337 §5.2.5">
    <title>The version of SDP goes up by one</title>
    <!-- This passes if anything shows that the capture may lack an exchange. -->
    <when where='sdp.follows == "exchange" and msg.repeat == 0'/>
    <require as="the next version">not sdp.fault.skipped_version</require>
    <example verdict="pass">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="o=- 7 2 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      ! a > b UPDATE CSeq=2 SDP="o=- 7 3 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.sdp-keeps-origin" severity="major" source="RFC 3264 §8; RFC 6337 §5.2.5">
    <title>Only the version changes in the o= line of a session</title>
    <when where='sdp.follows == "exchange" and msg.repeat == 0'/>
    <require as="the same name, session id and address">not sdp.fault.changed_origin</require>
    <example verdict="pass">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="o=- 7 2 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      ! a > b UPDATE CSeq=2 SDP="o=- 8 2 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.relayed-offer-keeps-media-lines" severity="major" source="RFC 3264 §8">
    <title>A new offer in a response, or behind a proxy, has at least as many media lines as the session had</title>
    <when where='sdp.role == "offer" and sdp.follows and (sip.Status-Code or count(branch) gt 1) and msg.repeat == 0'/>
    <require as="a media line for each that the session had; one that is dropped gets port 0">not sdp.fault.dropped_lines</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      b > a INVITE From-tag=b To-tag=a branch=z9hG4bK2
      a > b OK From-tag=b To-tag=a branch=z9hG4bK2 SDP="m=audio 4000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP="m=video 4002 RTP/AVP 31"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      b > a INVITE From-tag=b To-tag=a branch=z9hG4bK2
      ! a > b OK From-tag=b To-tag=a branch=z9hG4bK2 SDP="m=audio 4000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.payload-type-keeps-codec" severity="major" source="RFC 3264 §8.3.2; RFC 6337 §5.2.5">
    <title>A payload type means the same codec in the offer, in its answer and in later SDP</title>
    <when where='(sdp.role in {"answer", "preview"} or sdp.follows) and msg.repeat == 0'/>
    <require as="one codec for each payload type">not sdp.fault.remapped</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0 97" SDP="a=rtpmap:97 iLBC/8000"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      ! a > b UPDATE CSeq=2 SDP="m=audio 4000 RTP/AVP 0 96" SDP="a=rtpmap:96 iLBC/8000"
    </example>
  </invariant>

  <invariant id="sip.moved-stream-has-new-key" severity="minor" source="RFC 4568 §7.1.4">
    <title>A stream that moves to another address or port has a new key</title>
    <when where='sdp.follows == "exchange" and msg.repeat == 0'/>
    <require as="a new master key">not sdp.fault.reused_key</require>
    <example verdict="pass">
      a > b INVITE SDP="c=IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      a > b UPDATE CSeq=2 SDP="c=IN IP4 192.0.2.2" SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="c=IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK
      ! a > b UPDATE CSeq=2 SDP="c=IN IP4 192.0.2.2" SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
    </example>
  </invariant>
</part>
