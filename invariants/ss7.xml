<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="isup" other-protocols="m3ua mtp3mg sccp sctp tcap" has-parts="true"
            title="SS7: network management, link test, ISUP, SCCP, TCAP and M3UA">
  <description>
    These hold for ITU and ANSI networks, in a capture that has every link between the signalling points that it shows,
    in both directions. A message that a transfer point relays, or a link sends again, is a repeat and is judged once.
  </description>

  <param name="late" default="60s">how late an acknowledgement may still be matched</param>
  <param name="crossing" default="2s">how long two messages may be under way in opposite directions</param>
  <param name="test" default="12s">T1 of Q.707: the wait for an SLTA</param>
  <param name="changeover" default="2s">T2 of Q.704: the wait for a changeover acknowledgement</param>
  <param name="changeback" default="3s">T4 and T5 of Q.704: the wait for a CBA, with one repetition</param>
  <param name="inhibit" default="6s">twice T14 of Q.704: the wait for an LIA, with one repetition</param>
  <param name="route-test" default="2m">twice T10 of Q.704: how long after a TFA or TFP a route-set test is judged</param>
  <param name="T1" default="60s">T1 of Q.764 and its like: the wait for an RLC or another acknowledgement</param>
  <param name="T7" default="35s">T7 of Q.764, and a margin: the wait for an ACM</param>
  <param name="ringing" default="1h">the longest that a call stays unanswered or suspended</param>
  <param name="call" default="24h">the longest call</param>
  <param name="connect" default="2m">T(conn est) of Q.714: the wait for a CC, and for an RLC</param>
  <param name="dialogue" default="2h">the longest silence in a TCAP transaction</param>
  <param name="ack" default="10s">several times T(ack) of RFC 4666</param>
  <param name="association" default="8760h">the longest that an M3UA association lasts</param>

  <example-defaults>cic=1</example-defaults>
  <example-defaults protocol="mtp3mg">slc=0</example-defaults>
  <example-defaults protocol="tcap">sccp.called.address=4206</example-defaults>
  <example-defaults protocol="m3ua">msg.sport=2905 msg.dport=2905</example-defaults>
  <example-defaults protocol="sctp">msg.sport=2905 msg.dport=2905</example-defaults>
</invariants>
