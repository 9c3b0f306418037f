<?xml version="1.0" encoding="UTF-8"?>
<part title="What an answer may say">
  <description>
    An answer is compared with its offer on the same hop, media line by media line, wherever the two were carried.
  </description>

  <invariant id="sip.late-answer-mirrors-offer" severity="critical" source="RFC 3264 §6">
    <title>An answer in an ACK or PRACK has as many media lines as its offer, of the same kinds</title>
    <when where='sdp.role == "answer" and CSeq-method in {ACK, PRACK} and msg.repeat == 0'/>
    <require as="one media line for each in the offer, in the same order">not sdp.mismatch.lines</require>
    <example verdict="pass">
      a > b INVITE
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
      a > b ACK SDP="m=audio 4000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE
      b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP="m=video 4002 RTP/AVP 31"
      ! a > b ACK SDP="m=audio 4000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.answer-keeps-stream-disabled" severity="major" source="RFC 3264 §8.2">
    <title>A stream that is offered with port 0 has port 0 in the answer</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="port 0 where the offer has it">not sdp.mismatch.port</require>
    <example verdict="pass">
      a > b INVITE SDP="m=video 0 RTP/AVP 31"
      b > a OK SDP="m=video 0 RTP/AVP 31"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=video 0 RTP/AVP 31"
      ! b > a OK SDP="m=video 4002 RTP/AVP 31"
    </example>
  </invariant>

  <invariant id="sip.answer-direction-fits-offer" severity="major" source="RFC 3264 §6.1, §6.2">
    <title>An answer sends only if the offer receives, and receives only if the offer sends</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="a direction that the offer allows">not sdp.mismatch.direction</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
      b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=recvonly
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=sendonly
      ! b > a OK SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.answer-has-offered-codec" severity="critical" source="RFC 3264 §6.1">
    <title>Each accepted stream has a codec of the offer</title>
    <!-- Telephone events and comfort noise are no codecs. -->
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="a codec of the offer, or port 0">not sdp.mismatch.codecs</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0 8"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      ! b > a OK SDP="m=audio 5000 RTP/AVP 8"
    </example>
  </invariant>

  <invariant id="sip.answer-keeps-format-parameters" severity="critical" source="RFC 3264 §6.1; RFC 4867 §8.3.1; RFC 6184 §8.2.2">
    <title>An answer keeps the packing and the modes of AMR, and the packetization of H.264</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="the parameters of the offer">not sdp.mismatch.parameters</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000"
      b > a OK SDP="m=audio 5000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000"
      ! b > a OK SDP="m=audio 5000 RTP/AVP 0 96" SDP="a=rtpmap:96 AMR/8000" SDP="a=fmtp:96 octet-align=1"
    </example>
  </invariant>

  <invariant id="sip.answer-keeps-transport" severity="critical" source="RFC 4568 §5.1.2, §7.1.2; RFC 5124 §3.3.1; RFC 3264 §6.1">
    <title>An accepted stream is encrypted if it was offered so, and only then</title>
    <!-- An offer of a plain profile with keys leaves the choice to the answer. AVP may answer AVPF. -->
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="the kind of transport that was offered, or port 0">not sdp.mismatch.transport</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      b > a OK SDP="m=audio 5000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      ! b > a OK SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.answer-picks-offered-crypto" severity="critical" source="RFC 4568 §5.1.2, §7.1.2">
    <title>An answer has one crypto attribute, with the tag and suite of an offered one and its own key</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="one of the offered tags with its suite, and a new key">not sdp.mismatch.crypto</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      b > a OK SDP="m=audio 5000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/SAVP 0" SDP="a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
      ! b > a OK SDP="m=audio 5000 RTP/SAVP 0" SDP="a=crypto:2 AES_CM_128_HMAC_SHA1_80 inline:bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
    </example>
  </invariant>

  <invariant id="sip.answer-address-fits-offer" severity="critical" source="RFC 3264 §6.1, §6.2; RFC 6157 §4.1">
    <title>An answer has the kind of address that its offer has: IPv4 or IPv6, unicast or multicast</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="the same kind of address">not sdp.mismatch.address</require>
    <example verdict="pass">
      a > b INVITE SDP="c=IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="c=IN IP4 192.0.2.2" SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="c=IN IP4 192.0.2.1" SDP="m=audio 4000 RTP/AVP 0"
      ! b > a OK SDP="c=IN IP6 2001:db8::2" SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.answer-multiplexes-only-if-offered" severity="major" source="RFC 8035 §3.1">
    <title>An answer has rtcp-mux only if its offer has</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="no rtcp-mux">not sdp.mismatch.mux</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      ! b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=rtcp-mux
    </example>
  </invariant>

  <invariant id="sip.answer-takes-other-setup-role" severity="critical" source="RFC 4145 §4.1; RFC 5763 §5">
    <title>An answer takes the setup role that the offer leaves to it</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="the other role, active or passive">not sdp.mismatch.setup</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=setup:actpass
      b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=setup:active
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0" SDP=a=setup:actpass
      ! b > a OK SDP="m=audio 5000 RTP/AVP 0" SDP=a=setup:actpass
    </example>
  </invariant>

  <invariant id="sip.answer-keeps-time" severity="minor" source="RFC 3264 §6">
    <title>An answer has the t= line of its offer</title>
    <when where='sdp.role in {"answer", "preview"} and msg.repeat == 0'/>
    <require as="the same t= line">not sdp.mismatch.time</require>
    <example verdict="pass">
      a > b INVITE SDP="t=0 0" SDP="m=audio 4000 RTP/AVP 0"
      b > a OK SDP="t=0 0" SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="t=0 0" SDP="m=audio 4000 RTP/AVP 0"
      ! b > a OK SDP="t=3900000000 0" SDP="m=audio 5000 RTP/AVP 0"
    </example>
  </invariant>

  <invariant id="sip.answer-stays-the-same" severity="major" source="RFC 3261 §13.2.1; RFC 6337 §3.1.1">
    <title>All responses to one INVITE in one dialog describe the same media</title>
    <!-- A new version number alone, or the result of an UPDATE in between, does no harm and passes. -->
    <when where='sdp.follows == "response" and msg.repeat == 0'/>
    <require as="the same media as in the earlier response, since the caller keeps to that">not sdp.fault.changed_answer</require>
    <example verdict="pass">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a 183 SDP="c=IN IP4 192.0.2.2" SDP="m=audio 5000 RTP/AVP 0"
      b > a OK SDP="c=IN IP4 192.0.2.2" SDP="m=audio 5000 RTP/AVP 0"
    </example>
    <example verdict="fail">
      a > b INVITE SDP="m=audio 4000 RTP/AVP 0"
      b > a 183 SDP="c=IN IP4 192.0.2.2" SDP="m=audio 5000 RTP/AVP 0"
      ! b > a OK SDP="c=IN IP4 192.0.2.2" SDP="m=audio 5002 RTP/AVP 0"
    </example>
  </invariant>
</part>
