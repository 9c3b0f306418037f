<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtpu" other-protocols="ngap s1ap nas-5gs nas-eps pfcp gtpv2 gtp" has-parts="true"
            title="The user plane: all interfaces agree on the ends of a tunnel">
  <description>
    A rule applies only where the capture shows both of its interfaces for the same node or session, so a capture of one
    interface fails none for lack of another. A tunnel end may have an IPv4 address, an IPv6 address or both. A UE's
    IPv6 address is compared by its first 64 bits, as the UE chooses the rest (TS 23.501 §5.8.2.2.3).
  </description>

  <param name="step" default="5s">the longest that a tunnel end takes from one interface to the next</param>
  <param name="session" default="720h">the longest that a tunnel lasts</param>

  <invariant id="user-plane.data-header-is-well-formed" severity="critical" source="TS 29.281 §5.1, §5.2.1">
    <title>The length and the extension headers of a packet of user data agree with its bytes</title>
    <when message="Data-Header"/>
    <require as="a well-formed header">not gtpu.fault</require>
    <example verdict="pass">gnb > upf Data-Header gtpu.container=1</example>
    <example verdict="fail">gnb > upf Data-Header gtpu.fault="its length field does not agree with its bytes"</example>
  </invariant>
</invariants>
