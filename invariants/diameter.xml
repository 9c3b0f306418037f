<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="diameter" other-protocols="sctp" title="Diameter: what RFC 6733 and RFC 8506 require, with S6a, Gx, Rx and Cx" has-parts="true">
  <description>
    A transaction is told by its hop-by-hop id on its connection, so each hop through an agent is judged by itself.
    An SCTP association may answer over another pair of addresses; there the two ids and the ports are enough.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its answer</param>
  <param name="late" default="60s">how late an answer may still be matched</param>
  <param name="ended" default="10m">how long an ended session is watched</param>
  <param name="session" default="720h">the longest that a session lasts</param>
  <param name="connection" default="8760h">the longest that a connection lasts in one capture</param>

  <example-defaults>
    Hop-by-Hop=1 End-to-End=1 Application=4 Session-Id=s msg.sport=3868 msg.dport=3868 msg.transport=tcp
    diameter.flags.proxyable=1 diameter.flags.error=0 diameter.flags.T=0 diameter.flags.reserved=0
  </example-defaults>
  <example-defaults message="answer">Result=2001</example-defaults>
</invariants>
