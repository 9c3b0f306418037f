<?xml version="1.0" encoding="UTF-8"?>
<part title="PFCP with the tunnels that it controls">
  <invariant id="user-plane.forwarded-data-follows-far" severity="critical" source="TS 29.244 §5.2.3.1, §8.2.56">
    <title>A UP function sends data only to a TEID that a FAR of its own gave it</title>
    <when message="Data-Starts">
      <preceded-by protocol="pfcp" same="pfcp.local_tunnel.address=gtpu.outer_src" within="$session"/>
      <any-of>
        <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv4=gtpu.inner_dst" within="$session"/>
        <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_dst[0:8]" within="$session"/>
      </any-of>
    </when>
    <preceded-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=gtpu.teid" within="$session" as="an Outer Header Creation with this TEID">
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response"
                  same="pfcp.ue_ip_addr_ipv4=gtpu.inner_dst"/>
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response" where="not pfcp.ue_ip_address_flag.v6pl == 1"
                  same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_dst[0:8]"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.ue_ip_addr_ipv4=10.45.0.2 pfcp.outer_hdr_creation.teid=8
      upf > gnb gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.inner_dst=10.45.0.2 gtpu.teid=8
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.ue_ip_addr_ipv4=10.45.0.2 pfcp.outer_hdr_creation.teid=8
      ! upf > gnb gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.inner_dst=10.45.0.2 gtpu.teid=9
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=2001:db8::2 pfcp.ue_ip_addr_ipv6=2001:db8:45:2::1 pfcp.outer_hdr_creation.teid=8
      ! upf > gnb gtpu/Data-Starts gtpu.outer_src=2001:db8::2 gtpu.inner_dst=2001:db8:45:2::abcd gtpu.teid=9
    </example>
  </invariant>

  <invariant id="user-plane.received-data-has-pdr" severity="critical" source="TS 29.244 §5.2.1, §5.5.3; TS 29.281 §5.1">
    <title>Uplink data goes to a TEID that its UP function has in a PDR</title>
    <when message="Data-Starts">
      <preceded-by protocol="pfcp" same="pfcp.local_tunnel.address=gtpu.outer_dst" within="$session"/>
      <any-of>
        <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv4=gtpu.inner_src" within="$session"/>
        <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_src[0:8]" within="$session"/>
      </any-of>
    </when>
    <preceded-by protocol="pfcp" same="pfcp.local_tunnel.teid=gtpu.teid pfcp.local_tunnel.address=gtpu.outer_dst" within="$session"
                 as="a local F-TEID with this TEID">
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response"
                  same="pfcp.ue_ip_addr_ipv4=gtpu.inner_src"/>
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response" where="not pfcp.ue_ip_address_flag.v6pl == 1"
                  same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_src[0:8]"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.local_tunnel.teid=5 pfcp.ue_ip_addr_ipv4=10.45.0.2
      gnb > upf gtpu/Data-Starts gtpu.outer_dst=192.0.2.2 gtpu.inner_src=10.45.0.2 gtpu.teid=5
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.local_tunnel.teid=5 pfcp.ue_ip_addr_ipv4=10.45.0.2
      ! gnb > upf gtpu/Data-Starts gtpu.outer_dst=192.0.2.2 gtpu.inner_src=10.45.0.2 gtpu.teid=6
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=2001:db8::2 pfcp.local_tunnel.teid=5 pfcp.ue_ip_addr_ipv6=2001:db8:45:2::1
      ! gnb > upf gtpu/Data-Starts gtpu.outer_dst=2001:db8::2 gtpu.inner_src=2001:db8:45:2::abcd gtpu.teid=6
    </example>
  </invariant>

  <invariant id="user-plane.ue-is-told-its-address" severity="critical" source="TS 23.502 §4.3.2.2.1; TS 29.244 §5.21">
    <title>The address that a UE is told is the one in the PDRs of its tunnel</title>
    <when protocol="nas-5gs" message="PDU-Session-Establishment-Accept" where="nas_5gs.sm.pdu_addr_inf_ipv4 != 0.0.0.0">
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Request" same="frame.number" within="1ms">
        <preceded-by protocol="pfcp" where="pfcp.ue_ip_addr_ipv4 or pfcp.request.downlink_ipv4" within="$step"
                     same="pfcp.local_tunnel.teid=ngap.uplink.teid pfcp.local_tunnel.address=ngap.uplink.address"/>
      </preceded-by>
    </when>
    <preceded-by protocol="pfcp" same="pfcp.ue_ip_addr_ipv4=nas_5gs.sm.pdu_addr_inf_ipv4" within="$step" as="a PDR with this address">
      <started-by protocol="ngap" message="PDU-Session-Resource-Setup-Request" same="frame.number"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.local_tunnel.teid=5 pfcp.ue_ip_addr_ipv4=10.45.0.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 frame.number=2
      +0s amf > gnb nas-5gs/PDU-Session-Establishment-Accept nas_5gs.sm.pdu_addr_inf_ipv4=10.45.0.2 frame.number=2
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.address=192.0.2.2 pfcp.local_tunnel.teid=5 pfcp.ue_ip_addr_ipv4=10.45.0.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 frame.number=2
      ! +0s amf > gnb nas-5gs/PDU-Session-Establishment-Accept nas_5gs.sm.pdu_addr_inf_ipv4=2.0.45.10 frame.number=2
    </example>
  </invariant>

  <invariant id="user-plane.sgw-passes-enb-tunnel-on" severity="critical" source="TS 23.214 §6.3.1.3; TS 29.244 §5.2.3.1">
    <title>An SGW-C that accepts an eNB's tunnel has given it to its user plane</title>
    <when protocol="gtpv2" message="MBReq" where="gtpv2.bearer.interface_type === 0 and gtpv2.bearer.address and msg.repeat == 0">
      <preceded-by protocol="gtpv2" message="CSResp" where="gtpv2.core_tunnel.address" same="gtpv2.sender.teid=gtpv2.teid msg.src=msg.dst"
                   within="$session">
        <preceded-by protocol="pfcp" within="$step"
                     same="pfcp.local_tunnel.teid=first(gtpv2.core_tunnel.teid) pfcp.local_tunnel.address=first(gtpv2.core_tunnel.address)"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=last(gtpv2.bearer.teid)" within="$step" as="a FAR with this TEID"/>
      <preceded-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=last(gtpv2.bearer.teid)" within="$session" as="a FAR that has it already">
        <started-by protocol="gtpv2" message="CSResp" same="gtpv2.sender.teid=gtpv2.teid msg.src=msg.dst"/>
      </preceded-by>
      <not-followed-by protocol="gtpv2" message="MBResp" where="gtpv2.message.cause == 16" same="gtpv2.seq msg.src=msg.dst" within="$step"
                       as="acceptance"/>
    </any-of>
    <example verdict="pass">
      sgwu > sgw pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      sgw > mme gtpv2/CSResp gtpv2.sender.teid=9 gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      mme > sgw gtpv2/MBReq gtpv2.teid=9 gtpv2.seq=2 gtpv2.bearer.interface_type=0 gtpv2.bearer.teid=8 gtpv2.bearer.address=192.0.2.1
      sgw > sgwu pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=8
      sgw > mme gtpv2/MBResp gtpv2.seq=2 gtpv2.message.cause=16
    </example>
    <example verdict="fail">
      sgwu > sgw pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      sgw > mme gtpv2/CSResp gtpv2.sender.teid=9 gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      ! mme > sgw gtpv2/MBReq gtpv2.teid=9 gtpv2.seq=2 gtpv2.bearer.interface_type=0 gtpv2.bearer.teid=8 gtpv2.bearer.address=192.0.2.1
      sgw > sgwu pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=7
      sgw > mme gtpv2/MBResp gtpv2.seq=2 gtpv2.message.cause=16
    </example>
  </invariant>
</part>
