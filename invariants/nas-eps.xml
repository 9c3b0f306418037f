<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="nas-eps" other-protocols="s1ap sctp diameter" has-parts="true"
            title="NAS for 4G: what 3GPP TS 24.301 requires of the UE and of the core">
  <description>
    A rule about several messages holds within one connection of a UE, which begins with a message of the class "opening" in
    S1AP. A copy of a message, such as one that is replayed, is checked only by the rules about one message.
  </description>

  <param name="nas-timer" default="17s">how long the network may take to go on: the UE's timer, and two seconds</param>
  <param name="nas-retries" default="40s">how long the network repeats a request of session management</param>
  <param name="nas-patience" default="30s">how long the network repeats any other request</param>
  <param name="nas-procedure" default="2m">the longest that a procedure lasts</param>
  <param name="nas-release" default="10s">how soon the radio node is told to release what a UE has given up</param>
  <param name="nas-history" default="1h">how far back a connection is remembered</param>

  <example-defaults>Connection=1/1 MME-UE-ID=7 Copy=0 Initial=0 Protection=2 msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults message="from-ue">Uplink=1</example-defaults>
  <example-defaults message="from-network">Uplink=0</example-defaults>
  <example-defaults message="esm">PTI=1</example-defaults>
  <example-defaults protocol="s1ap">Connection=1/1 MME-UE-ID=7 msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>
</invariants>
