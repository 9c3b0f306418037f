<?xml version="1.0" encoding="UTF-8"?>
<part title="Session descriptions">
  <description>
    Each of these looks at one description by itself. Media lines with port 0 are left out.
  </description>

  <invariant id="sip.sdp-is-well-formed" severity="major" source="RFC 8866 §5, §6.6, §6.7, §9">
    <title>SDP follows its grammar, and does not contradict itself</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="SDP that can be read in one way">not sdp.fault.grammar</require>
    <example verdict="pass">a > b INVITE SDP=v=0 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"</example>
    <example verdict="fail">a > b INVITE SDP=v=0 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="c=IN IP4 2001:db8::1" SDP="m=audio 4000 RTP/AVP 0"</example>
    <example verdict="fail">a > b INVITE SDP=v=0 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 18" SDP="a=fmtp:18 annexb=noa=sendrecv"</example>
  </invariant>

  <invariant id="sip.sdp-has-exact-form" severity="minor" source="RFC 8866 §5, §5.3, §6.6, §6.7, §9; RFC 3264 §5, §5.1">
    <title>SDP has its s= and t= lines, all lines in their order, and no spaces or attributes too many</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="SDP in its exact form">not sdp.fault.form</require>
    <example verdict="pass">a > b INVITE SDP=v=0 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP=s=- SDP="c=IN IP4 192.0.2.1" SDP="t=0 0"</example>
    <example verdict="fail">a > b INVITE SDP=v=0 SDP="o=- 7 1 IN IP4 192.0.2.1" SDP=s=- SDP="t=0 0" SDP="c=IN IP4 192.0.2.1"</example>
  </invariant>

  <invariant id="sip.sdp-has-address" severity="critical" source="RFC 8866 §5.7">
    <title>Each media line has a connection address</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="a c= line for the session or for each media line">not sdp.fault.no_address</require>
    <example verdict="pass">a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP="c=IN IP4 192.0.2.1"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP="c=IN IP4 192.0.2.1" SDP="m=video 4002 RTP/AVP 31"</example>
  </invariant>

  <invariant id="sip.sdp-maps-dynamic-types" severity="major" source="RFC 8866 §8.2.3; RFC 3264 §6.1">
    <title>Each dynamic payload type has an rtpmap</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="an rtpmap for each payload type from 96">not sdp.fault.no_rtpmap</require>
    <example verdict="pass">a > b INVITE SDP="m=audio 4000 RTP/AVP 0 101" SDP="a=rtpmap:101 telephone-event/8000"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/AVP 0 101"</example>
  </invariant>

  <invariant id="sip.sdp-has-codec-clock-rate" severity="major" source="RFC 3551 §4.5.2, §6; RFC 7587 §7">
    <title>An rtpmap has the clock rate that its codec is registered with</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="the registered clock rate">not sdp.fault.clock_rate</require>
    <example verdict="pass">a > b INVITE SDP="m=audio 4000 RTP/AVP 0 9" SDP="a=rtpmap:9 G722/8000"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/AVP 0 9" SDP="a=rtpmap:9 G722/16000"</example>
  </invariant>

  <invariant id="sip.sdp-secure-media-has-keys" severity="critical" source="RFC 4568 §7.1.1, §7.1.2; RFC 5763 §5">
    <title>A media line with a secure profile has a crypto attribute or a fingerprint</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="a way to get keys">not sdp.fault.no_keys</require>
    <example verdict="pass">a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/SAVP 0"</example>
  </invariant>

  <invariant id="sip.sdp-crypto-is-valid" severity="critical" source="RFC 4568 §4, §4.1, §6.2">
    <title>A crypto attribute is in a media line, with its own tag and a key of the right length</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="valid crypto attributes">not sdp.fault.crypto</require>
    <example verdict="pass">a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaa"</example>
  </invariant>

  <invariant id="sip.sdp-ice-has-credentials" severity="critical" source="RFC 8839 §5.4">
    <title>A media line with ICE candidates has an ice-ufrag and an ice-pwd</title>
    <when where="sdp.text and msg.repeat == 0"/>
    <require as="ICE credentials">not sdp.fault.ice</require>
    <example verdict="pass">a > b INVITE SDP=a=ice-ufrag:abcd SDP=a=ice-pwd:xxxxxxxxxxxxxxxxxxxxxx SDP="m=audio 4000 RTP/AVP 0" SDP="a=candidate:1 1 UDP 9 192.0.2.1 4000 typ host"</example>
    <example verdict="fail">a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP="a=candidate:1 1 UDP 9 192.0.2.1 4000 typ host"</example>
  </invariant>

  <invariant id="sip.refused-offer-suits-webrtc" severity="critical" source="RFC 8834 §4.2, §4.5">
    <title>An offer that a WebRTC endpoint refuses has a secure profile, a fingerprint and rtcp-mux</title>
    <description>
      Nothing on the wire proves that the receiver is a browser. So an offer over WebSocket, or with DTLS and ICE, fails
      only if it is refused as not acceptable.
    </description>
    <when message="INVITE UPDATE"
          where='sdp.media.proto and msg.repeat == 0
                 and ((upper(first(sip.Via.transport)) in {WS, WSS} and not first(Via-host) contains ".invalid")
                      or (sdp.media.proto == "UDP/TLS/RTP/SAVPF" and sdp.media_attr[0:9] == "ice-ufrag"))'/>
    <any-of>
      <all-of>
        <require as="a secure profile">sdp.media.proto contains "SAVP"</require>
        <require as="a=fingerprint">sdp.media_attr[0:11] == "fingerprint"</require>
        <require as="a=rtcp-mux">sdp.media_attr == "rtcp-mux"</require>
      </all-of>
      <not-followed-by message="488 606" as="refusal" same="Call-ID CSeq-method lower(first(branch))" within="$setup">
        <until message="final" same="Call-ID CSeq-method lower(first(branch))"/>
      </not-followed-by>
    </any-of>
    <example verdict="pass">
      p > b INVITE sip.Via.transport=WSS sdp.media.proto=RTP/AVP
      b > p OK
    </example>
    <example verdict="fail" at-rest="false">
      ! p > b INVITE sip.Via.transport=WSS sdp.media.proto=RTP/SAVPF sdp.media_attr=fingerprint:x
      b > p 488
    </example>
  </invariant>
</part>
