<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtpu" other-protocols="ngap s1ap nas-5gs nas-eps pfcp gtpv2" has-parts="true"
            title="The user plane: all interfaces agree on the ends of a tunnel">
  <description>
    A rule applies only where the capture shows both of its interfaces for the same node or session, so a capture of one
    interface fails none for lack of another. The rules compare IPv4 addresses.
  </description>

  <param name="step" default="5s">the longest that a tunnel end takes from one interface to the next</param>
  <param name="session" default="720h">the longest that a tunnel lasts</param>
</invariants>
