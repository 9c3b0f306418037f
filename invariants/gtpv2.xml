<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtpv2" title="GTPv2-C: what 3GPP TS 29.274 requires" has-parts="true">
  <description>
    A transaction is told by its sequence number, its two nodes and the requester's port. Which IEs a message must have, and
    what form each must take, is in the protocol definition; a vendor's profile changes the lists there, not these rules.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its response, with all retransmissions</param>
  <param name="late" default="60s">how late a response may still be matched</param>
  <param name="t3" default="3s">T3-RESPONSE: how long a request is outstanding for certain</param>
  <param name="n3" default="5">N3-REQUESTS: how often a request may be sent again</param>
  <param name="held" default="15s">how long a node surely remembers its response, to send it again</param>
  <param name="live" default="30s">how long an address or TEID that was not released is surely in use</param>
  <param name="deleted" default="10m">how long a deleted TEID is watched</param>
  <param name="lowest-ebi" default="1">the lowest EPS bearer id: 5 in a network without support of 15 bearers</param>
  <param name="session" default="720h">the longest that a session lasts</param>

  <example-defaults>Seq=1 gtpv2.p=0 gtpv2.t=1 msg.sport=2123 msg.dport=2123 msg.transport=udp</example-defaults>
  <example-defaults message="outcome">Cause=16</example-defaults>
</invariants>
