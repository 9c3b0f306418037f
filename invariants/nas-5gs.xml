<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="nas-5gs" other-protocols="ngap sctp sbi" has-parts="true"
            title="NAS for 5G: what 3GPP TS 24.501 requires of the UE and of the core">
  <description>
    A rule about several messages holds within one connection of a UE, which begins with a message of the class "opening" in
    NGAP. A copy of a message, such as one that is replayed or is passed on over HTTP, is checked only by the rules about
    one message.
  </description>

  <param name="nas-timer" default="17s">how long the network may take to go on: the UE's timer, and two seconds</param>
  <param name="nas-retries" default="80s">how long the network repeats a request of session management</param>
  <param name="nas-patience" default="30s">how long the network repeats any other request</param>
  <param name="nas-procedure" default="2m">the longest that a procedure lasts</param>
  <param name="nas-release" default="10s">how soon the radio node is told to release what a UE has given up</param>
  <param name="nas-history" default="1h">how far back a connection is remembered</param>

  <example-defaults>Connection=1/1 AMF-UE-ID=7 Copy=0 Initial=0 Protection=2 msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults message="from-ue">Uplink=1</example-defaults>
  <example-defaults message="from-network">Uplink=0</example-defaults>
  <example-defaults message="5gsm">Session=1 Outer=103 PTI=1</example-defaults>
  <example-defaults protocol="ngap">Connection=1/1 AMF-UE-ID=7 msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>
</invariants>
