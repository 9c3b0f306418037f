<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="pfcp" title="PFCP: what 3GPP TS 29.244 requires" has-parts="true">
  <description>
    A transaction is told by its sequence number, its two nodes and the requester's port. Which IEs a message must have, and
    what form each must take, is in the protocol definition.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its response, with all retransmissions</param>
  <param name="late" default="60s">how late a response may still be matched</param>
  <param name="t1" default="3s">T1: how long a request is outstanding for certain</param>
  <param name="n1" default="5">N1: how often a request may be sent again</param>
  <param name="held" default="15s">how long a node surely remembers its response, to send it again</param>
  <param name="live" default="10m">how long a SEID, F-TEID or address that was not released is surely in use</param>
  <param name="deleted" default="10m">how long a deleted SEID is watched</param>
  <param name="session" default="720h">the longest that a session lasts</param>
  <param name="association" default="8760h">the longest that an association lasts in one capture</param>

  <example-defaults>Seq=1 msg.sport=8805 msg.dport=8805</example-defaults>
  <example-defaults message="outcome">Cause=1</example-defaults>
</invariants>
