<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sbi" title="The 5G service-based interface: what 3GPP TS 29.500, TS 29.501 and the services require" has-parts="true">
  <description>
    A request and its answer have the same connection and stream. The statuses and members of each operation are in the protocol
    definition. HPACK can hide a status or an operation. Such a message is a hole, and no occurrence of a rule about one of them.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its answer</param>
  <param name="patience" default="3s">a client that gives up sooner than this has not waited for an answer</param>
  <param name="deleted" default="10m">how long a deleted resource is watched</param>
  <param name="lifetime" default="720h">the longest that a resource or a subscription lasts in one capture</param>

  <example-defaults>sbi.connection=1 sbi.stream=1 sbi.identified=1</example-defaults>
</invariants>
