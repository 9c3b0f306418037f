<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="ngap" other-protocols="nas-5gs sctp" has-parts="true"
            title="NGAP: what 3GPP TS 38.413 requires of the order of messages and of their ids">
  <description>
    An interface is told by its two addresses. A rule that needs a message from long ago fails only if the association,
    or its set-up, is seen to begin in the capture.
  </description>

  <param name="timeout" default="30s">how long a request waits for its outcome</param>
  <param name="late" default="2m">how late an outcome may still be matched</param>
  <param name="reaction" default="1s">how soon a node reports an error in a message</param>
  <param name="association" default="8760h">the longest that an association lasts</param>
  <param name="connection" default="8760h">the longest that a UE stays connected</param>

  <example-defaults>msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>
</invariants>
