<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtpv2" title="Across protocols: the order of an EPS attach (3GPP TS 23.401, TS 23.214)" opt-in="true">
  <description>
    Each rule needs a capture of two interfaces, and a network that uses both: S6a with S11, Gx or Sx with S5 or S11.
    Leave out the rules whose interfaces the capture lacks.
  </description>

  <param name="attached" default="24h">the longest from a location update to a new session</param>
  <param name="procedure" default="30s">the longest from a Create Session Request to its response</param>

  <invariant id="cross-protocol.session-follows-location-update" severity="major" source="TS 23.401 §5.3.2.1">
    <title>An MME creates a session for an IMSI only after its Update Location</title>
    <!-- Interface 10 is the MME's on S11. An IMSI that is not authenticated, or a session that moves in, needs no update first. -->
    <when message="Create-Session-Request"
          where="gtpv2.sender.interface_type == 10 and IMSI and not gtpv2.uimsi == 1 and not gtpv2.bearer.teid and not gtpv2.oi == 1"/>
    <preceded-by protocol="diameter" message="ULR" same="User-Name=e212.imsi" within="$attached" as="an Update-Location-Request"/>
    <example verdict="pass">
      mme > hss diameter/ULR User-Name=001010000000001
      mme > sgw CSReq gtpv2.sender.interface_type=10 IMSI=001010000000001
    </example>
    <example verdict="fail">
      mme > hss diameter/ULR User-Name=001010000000002
      ! mme > sgw CSReq gtpv2.sender.interface_type=10 IMSI=001010000000001
    </example>
  </invariant>

  <invariant id="cross-protocol.policy-follows-session-request" severity="major" source="TS 23.401 §5.3.2.1; TS 23.203 §7.2">
    <title>A Gx session for an IMSI follows a Create Session Request for it</title>
    <when protocol="diameter" message="CCR"
          where="Application == 16777238 and CC-Request-Type == 1 and e212.imsi and diameter.IP-CAN-Type == 5"/>
    <preceded-by message="Create-Session-Request" same="e212.imsi" within="$procedure"/>
    <example verdict="pass">
      sgw > pgw gtpv2/CSReq IMSI=001010000000001
      pgw > pcrf diameter/CCR Application=16777238 CC-Request-Type=1 diameter.IP-CAN-Type=5 e212.imsi=001010000000001
    </example>
    <example verdict="fail">
      pgw > pcrf diameter/CCR Application=16777238 CC-Request-Type=1 diameter.IP-CAN-Type=5 e212.imsi=001010000000001
    </example>
  </invariant>

  <invariant id="cross-protocol.address-is-known-to-policy" severity="major" source="TS 23.203 §7.2">
    <title>The IPv4 address that a session is given has been told to the PCRF</title>
    <when message="Create-Session-Response" where="gtpv2.message.cause in {16..63} and gtpv2.pdn_addr_and_prefix.ipv4 != 0.0.0.0"/>
    <preceded-by protocol="diameter" message="CCR" where="Application == 16777238" as="a Gx CCR with the address"
                 same="diameter.Framed-IP-Address.IPv4=gtpv2.pdn_addr_and_prefix.ipv4" within="$attached"/>
    <example verdict="pass">
      pgw > pcrf diameter/CCR Application=16777238 diameter.Framed-IP-Address.IPv4=10.45.0.2
      pgw > sgw CSResp gtpv2.message.cause=16 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
    </example>
    <example verdict="fail">
      pgw > pcrf diameter/CCR Application=16777238 diameter.Framed-IP-Address.IPv4=10.45.0.3
      ! pgw > sgw CSResp gtpv2.message.cause=16 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
    </example>
  </invariant>

  <invariant id="cross-protocol.address-is-known-to-user-plane" severity="critical" source="TS 23.214 §6.3.1">
    <title>The IPv4 address that a session is given has been set up in the user plane</title>
    <when message="Create-Session-Response" where="gtpv2.message.cause in {16..63} and gtpv2.pdn_addr_and_prefix.ipv4 != 0.0.0.0"/>
    <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv4=gtpv2.pdn_addr_and_prefix.ipv4" within="$attached"
                 as="a PFCP rule with the address"/>
    <example verdict="pass">
      pgw > upf pfcp/Session-Establishment-Request pfcp.ue_ip_addr_ipv4=10.45.0.2
      pgw > sgw CSResp gtpv2.message.cause=16 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2
    </example>
    <example verdict="fail">pgw > sgw CSResp gtpv2.message.cause=16 gtpv2.pdn_addr_and_prefix.ipv4=10.45.0.2</example>
  </invariant>
</invariants>
